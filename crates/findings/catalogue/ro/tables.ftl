## Offer tables

table-none = În acest fișier nu s-a găsit niciun tabel de oferte.
table-none-hint = Un tabel are coloanele Interval, Preț și Cantitate sau un rând de prețuri cu intervalele dedesubt. Șablonul arată cum.
table-sheets-passed-over = În aceste foi nu s-a găsit niciun tabel de oferte: { $names }.
table-unreadable = „{ $text }” nu poate fi citit ca { $meaning ->
        [price] preț
        [quantity] cantitate
        [interval] interval
        [side] sens
        [day] zi
        [resolution] rezoluție
        [unit] unitate de măsură
        [clock] fus orar
        [ratio] rată de acceptare
        [status] stare
       *[type] tip de ofertă
    }.
table-missing = Din acest rând lipsește { $meaning ->
        [side] sensul
        [price] prețul
        [quantity] cantitatea
       *[interval] intervalul
    }.
table-missing-hint = Completați celula sau goliți rândul.
table-formula-hint = Formula nu are rezultat. Corectați-o în foaia de calcul, recalculați și salvați din nou.
table-interval-hint = Scrieți un număr precum 33, o oră precum 08:00 sau 08:00–08:15 ori un șir precum 33–80.
table-day-hint = Scrieți o dată precum 2026-03-10 sau 10.03.2026.
table-overrules = Tabelul spune altceva decât --{ $flag }, iar tabelul a avut întâietate.
table-overrules-hint = Asigurați-vă că acesta este fișierul potrivit.
table-unpaired = Coloanele nu formează perechi: { $prices } de preț, { $quantities } de cantitate.
table-unpaired-sides = O coloană de prețuri și coloana ei de cantități au sensuri diferite în capul de tabel.
table-unpaired-hint = Dați fiecărei coloane de preț o coloană de cantitate și redenumiți-le pe cele care nu țin de ofertă.
table-ends = Orele merg până la sfârșitul zilei, deci fiecare a fost citită ca sfârșit al intervalului ei.
table-ends-hint = Dacă sunt ore de început, ștergeți ultimul rând.
table-other-days = Au fost citite doar rândurile pentru { $day }.
table-other-days-hint = Verificați separat fiecare dintre celelalte zile.
table-time = { $cause ->
        [outside] Această oră este în afara zilei de livrare, care începe la 00:00 CET (01:00 ora României).
        [skipped] În acea zi ceasul sare peste această oră.
        [repeated] În acea zi ceasul arată această oră de două ori, iar tabelul nu spune care este cea dorită.
       *[misaligned] Această oră nu cade la marginea unui interval de { $minutes } min.
    }
table-time-hint = Corectați ora sau numerotați intervalele. Marcați ora repetată ca în 02:15A și 02:15B.
table-outside-hint = În ora României, intervalul 00:00–01:00 este ultima oră a zilei de livrare anterioare. Mutați acele rânduri în oferta acelei zile sau ștergeți-le.
table-step-range = O treaptă este pentru un singur interval, dar acest rând cuprinde mai multe.
table-step-range-hint = Scrieți câte un rând pentru fiecare interval sau faceți din el un bloc.
table-range-as-block = Acest rând cuprinde mai multe intervale, deci a fost citit ca bloc: se tranzacționează tot sau deloc.
table-range-as-block-hint = Dacă așa doriți, dați-i un nume într-o coloană Bloc. Altfel, scrieți câte un rând pentru fiecare interval.
table-cumulated = Cantitățile sunt cumulate, dar la OPCOM fiecare treaptă se adaugă celor dinainte.
table-cumulated-hint = Scrieți cât adaugă fiecare preț.
table-quantities = Cantitățile au fost citite ca { $reading ->
        [steps] trepte care se adună și devin o curbă la convertirea tabelului
       *[totals] totalul la fiecare preț, cu linii drepte între ele
    }.
table-quantities-hint = Dacă nu este așa, scrieți treaptă sau punct într-o coloană Tip ori folosiți --quantities.
table-sign = Un volum negativ vinde, dar această ofertă și cumpără.
table-sign-hint = Indicați sensul fie în cuvinte, fie prin semn.
table-column-unknown = Coloana „{ $heading }” nu a fost citită.
table-row-too-long = Acest rând are mai multe celule decât capul de tabel.
table-row-too-long-hint = O virgulă zecimală desparte numărul într-un fișier cu virgule. Salvați-l cu punct și virgulă sau ca xlsx.
table-row-too-short = Acest rând are mai puține celule decât capul de tabel.
table-row-too-short-hint = Fișierul poate fi trunchiat. Descărcați-l din nou.
table-at = { $cell }: { $problem }
table-clock-assumed = Tabelul nu indică fusul orar. Orele lui au fost considerate CET.
table-two-senders = Tabelul este și pentru { $first }, și pentru { $other }.
table-two-senders-hint = Folosiți câte un fișier pentru fiecare sau alegeți o foaie cu --sheet.
caveat-table = Nicio bursă nu acceptă un tabel: convertiți-l și încărcați fișierul rezultat.

## What a plan does not explain

table-unexplained = { $count ->
        [one] Nimic nu spune ce este „{ $text }”, deci ar putea ține de { $holds }.
       *[other] Nimic nu spune ce sunt celulele din { $cells } ({ $count } la număr), deci ar putea ține de { $holds }. Prima este „{ $text }”.
    }
table-holds = { $content ->
        [forecast] prognoză
        [prices] prețuri
        [executed] confirmare
       *[offers] ofertă
    }
table-unexplained-hint = Dacă ține de { $holds }, adăugați un cap de coloană sau o etichetă. Dacă nu, omiteți: în linia de comandă, cu --unexplained skip.
table-ignored = { $count ->
        [one] O celulă a fost omisă
        [few] { $count } celule au fost omise
       *[other] { $count } de celule au fost omise
    } la cererea dumneavoastră.
table-ignored-hint = Asigurați-vă că printre ele nu este nicio ofertă.
table-lines = { $what ->
        [row] { $count ->
            [one] Rândul
           *[other] Rândurile
        }
       *[column] { $count ->
            [one] Coloana
           *[other] Coloanele
        }
    } { $names }
table-hidden-how = { $how ->
        [hidden] ascunse
       *[struck] tăiate sau marcate ca anulate
    }
table-hidden = { $which }: cantități { $how }. Fac parte din { $holds }?
table-hidden-read = { $which }: cantități { $how }, citite la cererea dumneavoastră.
table-hidden-skipped = { $which }: cantități { $how }, omise la cererea dumneavoastră.
table-hidden-hint = Afișați-le sau ștergeți-le în foaia de calcul. În linia de comandă, răspundeți cu --hidden read|skip.
table-hidden-others = { $count ->
        [one] O celulă ascunsă nu ține de ofertă și nu a fost citită.
        [few] { $count } celule ascunse nu țin de ofertă și nu au fost citite.
       *[other] { $count } de celule ascunse nu țin de ofertă și nu au fost citite.
    }
table-hidden-others-hint = Dacă printre ele este o ofertă, afișați-o în foaia de calcul.
table-faulty-others = { $count ->
        [one] O celulă de lângă ofertă conține
        [few] { $count } celule de lângă ofertă conțin
       *[other] { $count } de celule de lângă ofertă conțin
    } o eroare sau o formulă fără rezultat.
table-disguised-hint = Formatul celulei afișează alt număr decât cel din celulă. Alegeți un format numeric obișnuit.
table-calculated-by-hand = Registrul de calcul se recalculează doar la cerere, deci formulele pot arăta rezultate vechi.
table-calculated-by-hand-hint = Treceți calculul pe automat în foaia de calcul și salvați din nou.
table-column-numbers = Acest rând a fost luat drept numerotarea coloanelor, nu drept ofertă.
table-column-numbers-hint = Dacă nu este o ofertă, ștergeți-l ca să nu rămână nicio îndoială.
table-active = Coloana „{ $heading }” nu spune dacă acest rând se ia în calcul.
table-inactive = { $which }: cantități omise, așa cum cere coloana „{ $heading }”.
table-active-hint = Scrieți „da” pentru un rând care se transmite și „nu” pentru unul care nu se transmite.
table-sheets-hidden = Aceste foi sunt ascunse și nu au fost citite: { $names }.
table-sheets-unread = Aceste foi nu au fost citite ca parte din { $holds }: { $names }.
table-sheets-hidden-hint = Dacă oferta se află într-una dintre ele, alegeți-o: în linia de comandă, cu --sheet.
ask-which-sheet = Aceste foi pot fi copii sau alte versiuni: { $names }. În care foaie se află oferta?

## What a plan is unsure of

table-other-step = Valorile de sub „{ $text }” au fost citite ca trepte ale aceleiași oferte, deși capul lor de coloană este altul.
table-other-step-hint = Dacă sunt trepte, numerotați-le, de exemplu Preț 2. Dacă sunt de sens opus, scrieți sensul în capul de coloană. Dacă nu sunt oferte, ștergeți-le.
table-other-rows = Rândurile de sub „{ $text }” au fost citite ca parte din aceeași ofertă cu celelalte rânduri.
table-other-rows-hint = Dacă așa este, ștergeți acest text. Dacă sunt de sens opus, scrieți sensul în el. Dacă nu sunt oferte, ștergeți-le.
table-other-sheet = Foaia „{ $text }” a fost citită ca parte din aceeași ofertă cu celelalte foi.
table-other-side = „{ $text }” sugerează { $side ->
        [buy] o cumpărare, dar cantitățile ar fi ofertate la vânzare.
       *[sell] o vânzare, dar cantitățile ar fi ofertate la cumpărare.
    }
table-other-side-hint = Scrieți „Cumpărare” sau „Vânzare” în locul acelui cuvânt. Dacă valorile nu sunt oferte, ștergeți-le.
table-other-day = „{ $text }” ar putea indica altă zi decât restul tabelului.
table-helper-read = „{ $text }” a fost citită drept cantitatea ofertată, fiindcă nicio altă coloană nu conține una.
table-helper-read-hint = Dacă așa este, numiți coloana „Cantitate”.
table-hour-numbers = Orele au fost citite ca numere de ordine ale pieței, deci ora 8 începe la 07:00 CET, iar ultima oră este inclusă.
table-group = „{ $text }” a fost citit ca grupul exclusiv al fiecărui bloc, din care se poate tranzacționa unul singur.
table-group-hint = Dacă este un grup generator, numiți coloana „Observații”. Dacă nu, numiți-o „Grup exclusiv”.
table-ratio-percent = „{ $text }” a fost citit ca { $percent }%, deși capul de coloană este în procente.
table-ratio-percent-hint = Scrieți valoarea cu semnul procent, de exemplu 100% sau 1%.
table-helpers = Aceste coloane au fost considerate ajutătoare și nu au fost citite: { $headings }.
table-helpers-hint = Dacă una dintre ele ține de ofertă, scrieți „ofertat” în capul ei de coloană.
table-two-markets = Tabelul are rânduri atât pentru „{ $first }”, cât și pentru „{ $other }”.
table-two-markets-hint = Faceți câte un tabel pentru fiecare licitație sau alegeți una: în linia de comandă, cu --market.
table-other-markets = Au fost citite doar rândurile pentru { $market }.

## Facts that disagree

ask-after = { $cause } { $question }
table-topic = { $topic ->
        [side] sensul
        [minutes] durata intervalelor
        [currency] moneda
       *[clock] fusul orar
    }
table-cell-name = celula { $cell }
table-sheet-name = numele foii
table-facts-disagree = Tabelul se contrazice în ceea ce privește { $topic }: comparați { $one } cu { $other }.
table-answer-followed = S-a ținut cont de răspunsul dumneavoastră. Corectați tabelul, ca să nu se mai contrazică.
table-loose-word = Acest text contrazice { $topic } cu care a fost citit tabelul. Nu s-a ținut cont de el.
table-loose-word-hint = Asigurați-vă că oferta a fost citită așa cum doriți.
table-title-side = Acest titlu indică un sens, dar toate ofertele de sub el au sensul opus.
table-sides-disagree = Aici apare alt sens decât în restul rândului sau în capul de coloană.
table-sides-disagree-hint = Indicați sensul o singură dată.
table-day-bare = Data de { $day } a fost luată drept zi de livrare, deși nu este etichetată astfel.
table-day-bare-hint = Etichetați-o „Ziua de livrare” sau confirmați-o: în linia de comandă, cu --day.
table-day-labelled = Un titlu sau numele foii spune { $other }, dar tabelul a fost citit pentru { $day }, cum spune eticheta lui.
table-days-disagree = Aici scrie { $title }, dar rândurile au data { $row }.
table-total-differs = Acest total nu este suma cantităților citite.
table-total-differs-hint = Căutați o cantitate scrisă greșit sau un rând care lipsește din total.
table-results = Acest tabel nu a fost citit: titlul lui spune că sunt rezultate sau o prognoză.
table-results-hint = Dacă este o ofertă, schimbați-i titlul.
table-day-overruled = În tabel apare data de { $own }, dar el a fost citit pentru { $day }, cum ați cerut.
table-market-overruled = Tabelul este marcat pentru { $own }, dar a fost citit pentru { $market }, cum ați cerut.
table-looks-hourly = Tabelul pare orar, dar a fost citit în intervale de { $minutes } min, cum ați cerut.
table-looks-hourly-hint = Dacă rândurile sunt ore, precizați acest lucru. Conversia le poate împărți apoi: în linia de comandă, cu --minutes 60 --to-minutes 15.
table-times-disagree = „{ $one }” și „{ $other }” din acest rând nu sunt același moment.
table-times-disagree-hint = Intervalul 1 începe la 00:00 CET, adică la 01:00 ora României. Corectați sau ștergeți una dintre cele două coloane.
ask-clock-of-numbers = Orele sunt numerotate, dar tabelul indică ora României. Numărul 1 începe la miezul nopții CET sau la miezul nopții în România?
table-bucharest-numbers = Numerele au fost socotite de la miezul nopții în România, deci ora 9 este 08:00–09:00 ora României, adică ora 8 a pieței.
table-bucharest-numbers-hint = Scrieți ore precum 08:00, ca să nu rămână nicio îndoială.
table-utc-numbers = Intervalele sunt numerotate în UTC, ceea ce se poate citi în mai multe feluri.
table-utc-numbers-hint = Scrieți ore precum 08:00.

## Units

table-converted = { $meaning ->
        [price] Prețurile în { $unit } au fost înmulțite cu { $factor }, ca să rezulte prețul pe MWh.
       *[quantity] Cantitățile în { $unit } au fost înmulțite cu { $factor }, ca să rezulte MW.
    }
table-converted-hint = Dacă nu aceasta este unitatea lor, corectați-o în tabel.
table-unit-loose = De aici reiese că valorile ar fi în { $unit }, dar niciun cap de coloană nu le dă unitatea.
table-units-disagree = Aceleași valori sunt date și în { $one }, și în { $other }.
table-units-disagree-hint = Corectați unitatea greșită.
table-other-unit = O valoare în „{ $unit }” nu poate fi { $meaning ->
        [price] un preț
       *[quantity] o cantitate
    }.
table-other-unit-hint = Verificați formatul numeric al celulei și dacă nu cumva două coloane sunt inversate.
table-energy-spread = Valoarea este în { $unit } și cuprinde mai multe intervale. Poate fi energia fiecăruia sau a tuturor la un loc.
table-energy-spread-hint = Dați-o în MW.
table-merged-quantity = O celulă îmbinată dă această cantitate de mai multe ori în același interval.
table-merged-quantity-hint = Anulați îmbinarea și scrieți fiecare cantitate în celula ei.
table-repeat-differs = „{ $text }” în { $unit } nu corespunde cu { $power } timp de { $minutes } min din acest rând.
table-repeat-differs-hint = Corectați una dintre cele două valori sau durata intervalelor.

## Forecasts

forecast-none = Nu s-au găsit valorile unei prognoze. Dați o coloană de MW, precedată sau nu de intervale.
forecast-count = Numărul de valori din prognoză este { $count }. Pentru { $day } este nevoie de o singură valoare sau de unul dintre aceste numere: { $counts }.
forecast-other-day = Prognoza este pentru { $other }, dar oferta este pentru { $day }.
forecast-gap = Prognoza nu are o valoare pentru { $clock }. Ea trebuie să acopere toată ziua: scrieți 0 pentru un interval fără putere.
forecast-twice = Momentul din { $cell } are deja o valoare.
forecast-outside = Momentul din { $cell } este în afara zilei de livrare.
forecast-columns = Și „{ $one }”, și „{ $other }” ar putea fi prognoza. Păstrați una singură.
forecast-negative = Prognoza conține „{ $text }”. Dați puterea în MW pentru un singur sens, fără semn.

## Plan files

plan-misfit = Planul de citire nu se potrivește cu acest fișier: niciun tabel nu are capetele de coloană din plan în coloanele din plan.
plan-misfit-hint = Citiți fișierul fără plan sau creați un plan nou din el.
plan-no-table = Niciunul dintre aceste fișiere nu este un tabel, deci nu există un plan de scris.
plan-too-many = Fișierul conține mai mult de { $most } de planuri.
plan-answer = Planul răspunde „{ $answer }” la { $topic }, ceea ce nu este un răspuns posibil.
plan-fault = { $cause ->
        [direction] { $at } nu se potrivește cu direcția tabelului. Pe verticală, rândurile sunt numere și coloanele litere; pe orizontală este invers.
        [twice] Planul dă două roluri pentru { $at }.
        [unit] Unitatea de la { $at } nu este una pentru acel fel de valoare.
        [price] Prețurile pentru { $at } trebuie să fie într-o coloană cu rolul price.
       *[repeat] { $at } trebuie să repete o coloană cu rolul quantity.
    }
