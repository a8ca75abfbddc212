## The rules of continuous trading

rule-block-too-long = Bloc prea lung
rule-block-too-long-why = Un bloc din tranzacționarea continuă cuprinde mai multe ore decât limita. Poate trece de miezul nopții.
rule-invalid-peak = Cantitate vizibilă invalidă
rule-invalid-peak-why = Partea vizibilă a unui ordin iceberg este sub minimul admis sau depășește întregul ordin.
rule-invalid-peak-delta = Pas de preț invalid
rule-invalid-peak-delta-why = Fiecare felie nouă a unui iceberg se poate doar îndepărta de piață: în jos la cumpărare, în sus la vânzare. Un ordin fără cantitate vizibilă nu are pas de preț.
rule-restriction-not-allowed = Condiții incompatibile
rule-restriction-not-allowed-why = Un iceberg nu are restricție de execuție. Blocurile, și numai ele, sunt AON. Un ordin IOC sau FOK nu are restricție de validitate. Tipul și produsul unui ordin trebuie să corespundă livrării.
rule-invalid-validity = Validitate incorectă
rule-invalid-validity-why = Un ordin GTD expiră înainte de a fi transmis. Este un avertisment dacă data este după închiderea contractului.
rule-invalid-basket = Coș invalid
rule-invalid-basket-why = Un coș Linked conține un ordin care nu este FOK activ. Într-o sesiune, regula marchează și ordinele corecte respinse odată cu un coș Valid sau Linked.
rule-unknown-order = Ordin necunoscut
rule-unknown-order-why = Într-o sesiune, un eveniment numește un ordin pe care bursa nu l-a primit.
rule-order-state = Ordin în altă stare
rule-order-state-why = Într-o sesiune, un eveniment schimbă un ordin încheiat, activează unul activ sau suspendă unul deja suspendat.
rule-market-halted = Tranzacționare suspendată
rule-market-halted-why = Într-o sesiune, un ordin este introdus, modificat sau activat cât timp tranzacționarea este suspendată.
rule-event-out-of-order = Eveniment în afara ordinii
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
order-immediate-validity = Un ordin { $execution } nu rămâne în registru, deci nu poate avea restricție de validitate.
order-restriction-hint = Eliminați sau schimbați una dintre cele două condiții.
order-expired = Ordinul este valabil doar până la { $until }, moment care a trecut.
order-validity-hint = Indicați un moment între acum și închiderea contractului sau lăsați ordinul valabil pe toată sesiunea.
order-not-linkable = Un coș Linked primește numai ordine FOK active.
