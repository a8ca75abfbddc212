## The rules of continuous trading

rule-block-too-long = Ordin bloc prea lung
rule-block-too-long-why = Un ordin bloc cuprinde mai multe ore decât limita. Poate trece de miezul nopții.
rule-invalid-peak = Cantitate vizibilă invalidă
rule-invalid-peak-why = Partea vizibilă a unui ordin iceberg este sub minimul admis sau depășește întregul ordin.
rule-invalid-peak-delta = Pas de preț invalid
rule-invalid-peak-delta-why = Fiecare felie nouă a unui iceberg se poate doar îndepărta de piață: în jos la cumpărare, în sus la vânzare. Un ordin fără cantitate vizibilă nu are pas de preț.
rule-restriction-not-allowed = Restricții incompatibile
rule-restriction-not-allowed-why = Un iceberg nu are restricție de execuție. Blocurile, și numai ele, sunt AON. Un ordin IOC sau FOK nu are restricție de validitate. Tipul și produsul unui ordin trebuie să corespundă livrării.
rule-invalid-validity = Restricție de validitate incorectă
rule-invalid-validity-why = Un ordin GTD expiră înainte de a fi transmis. Este un avertisment dacă data este după închiderea contractului.
rule-invalid-basket = Coș (Basket) invalid
rule-invalid-basket-why = Un coș Linked conține un ordin care nu este FOK activ. Într-o sesiune, regula marchează și ordinele corecte respinse odată cu un coș Valid sau Linked.
rule-unknown-order = Ordin necunoscut
rule-unknown-order-why = Într-o sesiune, un eveniment numește un ordin pe care bursa nu l-a primit.
rule-order-state = Ordin în stare nepotrivită
rule-order-state-why = Într-o sesiune, un eveniment schimbă un ordin încheiat, activează unul activ sau suspendă unul deja suspendat.
rule-market-halted = Tranzacționare suspendată
rule-market-halted-why = Într-o sesiune, un ordin este introdus, modificat sau activat cât timp tranzacționarea este suspendată.
rule-event-out-of-order = Eveniment în afara ordinii cronologice
rule-event-out-of-order-why = Într-o sesiune, un eveniment este datat înaintea unuia care a avut deja loc.

## One order

contract-time = { $date }, { $clock }
order-no-contract = Niciun contract nu durează de la { $start } până la { $end }.
order-no-contract-hint = Un contract este un sfert de oră, o oră sau un bloc de ore întregi.
order-block-too-long = Blocul cuprinde { $hours } h; maximul este de { $most } h.
order-block-too-long-hint = Împărțiți-l în două.
order-not-open = Contractul se deschide abia la { $opens }.
order-not-open-hint = Transmiteți ordinul atunci sau verificați ziua de livrare.
order-closed = Contractul s-a închis la { $closes }.
order-closed-hint = Verificați ziua și dacă ora României nu a fost luată drept CET.
order-price-outside = Prețul { $price } este în afara scalei de la { $floor } la { $cap }.
order-price-outside-hint = Tranzacționarea continuă se face în EUR. Căutați un separator zecimal pus greșit.
order-price-tick = { $price } nu este un număr întreg de cenți.
order-volume-tick = { $volume } nu este multiplu de 0,1 MW.
order-tick-hint = Rotunjiți, de exemplu la { $rounded }.
order-volume-negative = Cantitatea { $volume } este negativă.
order-volume-negative-hint = Cantitățile sunt pozitive; sensul arată dacă ordinul cumpără sau vinde.
order-volume-zero = Cantitatea este zero.
order-volume-zero-hint = Indicați cel puțin 0,1 MW sau eliminați ordinul.
order-volume-large = Cantitatea { $volume } depășește maximul de { $most } pentru un ordin.
order-volume-large-hint = Împărțiți-o în mai multe ordine.
order-peak-small = Cantitatea vizibilă de { $peak } este sub minimul de { $least }.
order-peak-large = Cantitatea vizibilă de { $peak } depășește întreaga cantitate, { $volume }.
order-peak-hint = Schimbați cantitatea vizibilă sau transmiteți un ordin simplu.
order-delta-alone = Ordinul are pas de preț, dar nu are cantitate vizibilă.
order-delta-sign = Pasul de preț este { $delta }, dar la { $side ->
        [buy] cumpărare nu poate fi pozitiv
       *[sell] vânzare nu poate fi negativ
    }.
order-delta-large = Pasul de preț de { $delta } depășește întreaga scală, { $most }.
order-delta-hint = Pasul îndepărtează de piață fiecare felie nouă a unui iceberg: în jos la cumpărare, în sus la vânzare.
order-iceberg-restricted = Un iceberg nu poate fi { $execution }.
order-iceberg-block = Un bloc se tranzacționează numai integral, deci nu poate fi iceberg.
order-block-restricted = Un bloc este AON (totul sau nimic) și nu poate fi { $execution }.
order-aon-outside-block = Numai un bloc poate fi AON (totul sau nimic). Pentru o oră sau un sfert de oră există FOK.
order-immediate-validity = Un ordin { $execution } nu rămâne în registrul de ordine, deci nu poate avea restricție de validitate.
order-restriction-hint = Eliminați sau schimbați una dintre cele două restricții.
order-expired = Ordinul este valabil doar până la { $until }, moment care a trecut.
order-validity-hint = Indicați un moment între acum și închiderea contractului sau lăsați ordinul valabil pe toată sesiunea.
order-not-linkable = Un coș Linked primește numai ordine FOK active.

## M7 messages

m7-namespace = Mesajul nu este în spațiul de nume M7.
m7-namespace-hint = Adăugați xmlns="{ $namespace }" la OrdrEntry, dacă OPCOM nu v-a indicat altceva.
m7-missing = Ordinului îi lipsește { $name }.
m7-no-header = Mesajul nu are StandardHeader.
m7-no-header-hint = Adăugați <StandardHeader marketId="…"/> înainte de OrdrList, cu identificatorul pieței primit de la OPCOM.
m7-account-hint = Scrieți valoarea primită de la OPCOM pentru contul de tranzacționare.
m7-immediate-validity = M7 acceptă un ordin { $execution } doar cu validityRes="NON".
m7-immediate-validity-hint = Adăugați validityRes="NON" la ordin.
not-for-auction = Acestea sunt ordine pentru tranzacționarea continuă și nu sunt acceptate pe piața aleasă, { $market }.
not-for-auction-hint = Alegeți ca piață tranzacționarea continuă. Fișierul a fost verificat pentru aceasta.
m7-unreadable = „{ $text }” nu poate fi citit ca { $name }.
m7-cents-hint = Scrieți un număr întreg de cenți: 5025 pentru 50,25 EUR/MWh.
m7-kilowatts-hint = Scrieți un număr întreg de kW: 12500 pentru 12,5 MW.
m7-product = „{ $name }” nu este unul dintre produsele din procedura OPCOM.
m7-product-hint = Orele și blocurile sunt XBID_Hour_Power, iar sferturile de oră XBID_Quarter_Hour_Power.
m7-unknown = Licita nu recunoaște { $name } în acest loc.
m7-unknown-hint = Dacă este scris greșit, corectați-l: majusculele contează. Dacă există în M7, poate fi corect, dar nu a fost verificat.

## Order tables

orders-none = În acest fișier nu s-a găsit niciun tabel de ordine pentru tranzacționarea continuă.
orders-none-hint = Coloanele sunt Sens, Contract (sau Început și Sfârșit), Preț și Cantitate, iar la nevoie Id, Zi, Execuție, Valabil până la, Vizibil, Delta, Stare și Coș.
orders-time-hint = Scrieți data și ora, de exemplu 2026-03-10 14:00, sau numele unui contract, de exemplu 14-15_XB.
orders-clock-change-hint = La schimbarea orei, acest moment lipsește sau se repetă. Marcați-l pe cel repetat cu A sau B, de exemplu 02:15B.
orders-unknown-word = Licita nu recunoaște „{ $text }” în această coloană.
orders-in-lei = Valoarea este în RON, dar tranzacționarea continuă se face în EUR.
orders-in-lei-hint = Indicați prețurile în EUR/MWh. Ele nu sunt convertite automat.
orders-kilowatts = Coloana este în kW, dar ordinele sunt în MW.
orders-energy = Coloana este în MWh, dar este citită ca putere medie în MW, ceea ce diferă la sferturi de oră și la blocuri.
orders-kilowatts-hint = Indicați puterea medie în MW și precizați unitatea în capul de tabel.

## A file of orders

orders-empty = Fișierul nu conține niciun ordin.
orders-empty-hint = Verificați dacă este fișierul potrivit și dacă a fost salvat.
orders-other = celălalt ordin
orders-same-id = Două ordine au identificatorul { $id }.
orders-same-id-hint = Dacă ordinul apare de două ori, eliminați unul: s-ar tranzacționa amândouă. Altfel, redenumiți-l.
orders-no-balancing = Livrarea trece de { $until }, ora României, când încetează responsabilitatea echilibrării.
orders-block-short = Un bloc cuprinde cel puțin două ore întregi.
orders-block-short-hint = Transmiteți-l ca ordin simplu sau prelungiți-l.
orders-not-a-block = Ordinul cuprinde mai multe ore, dar tipul său nu este bloc.
orders-not-an-iceberg = Ordinul are cantitate vizibilă, dar tipul său nu este iceberg.
orders-no-peak = Ordinul iceberg nu are cantitate vizibilă.
orders-other-product = Produsul este pentru { $product ->
        [quarter] sferturi de oră
       *[hour] ore
    }, dar perioada de livrare nu îi corespunde.
orders-no-date = Ordinul este valabil până la o dată (GTD), dar nu o indică.
orders-no-validity = Ordinul nu are validitate (NON), opțiune destinată ordinelor IOC și FOK.
orders-idle-date = Ordinul indică o dată, dar nu este GTD, deci data nu l-ar face să expire.
orders-late-date = Validitatea ordinului se încheie după închiderea contractului, la { $closes }.
orders-basket-hint = Faceți FOK toate ordinele din coș sau renunțați la legătură.
orders-zone = Ordinul este pentru zona „{ $zone }”, nu pentru România.
orders-zone-hint = România are codul { $code }.
orders-own-limit = Cantitatea { $volume } depășește limita dumneavoastră de { $limit }.
orders-own-limit-hint = Sistemul de tranzacționare cere doar confirmarea unui astfel de ordin. Asigurați-vă că este intenționat.
orders-over-guarantee = Garanția se epuizează la acest ordin. Împreună cu cele din eventualele fișiere anterioare, ordinele valorează aproximativ { $value }, adică { $lei } la { $rate }; sunt disponibili { $available } ({ $basis }).
orders-over-guarantee-hint = Bursa suspendă fiecare ordin neacoperit de garanție. Reduceți valoarea ordinelor sau măriți partea de garanție alocată tranzacționării continue.
needs-known-parts = semnificația părților care nu au fost recunoscute
needs-delivery = dlvryStart și dlvryEnd, deoarece numai sistemul de tranzacționare știe ce înseamnă un contractId
orders-first-closure = Primul contract se închide: { $closes }
caveat-m7 = Formatul este confirmat doar pentru o altă bursă cu același sistem, M7.
caveat-order-table = Tabelul este în forma proprie Licita. Se verifică conținutul ordinelor, nu și dacă ComTrader poate importa fișierul.
caveat-orders-value = Ordinele necesită o garanție de { $value }. Ordinele și tranzacțiile aflate deja la bursă contează doar dacă le-ați inclus în obligații.
orders-fail = Bursa nu ar tranzacționa ordinele greșite. Le-ar primi pe celelalte, dacă nu sunt într-un coș Valid sau Linked.
