## Sheets

sheet-too-many-cells = Fișierul conține mai mult decât poate citi Licita: { $most } de celule sau 100 MB după dezarhivare.
workbook-too-many-sheets = Registrul de calcul are mai mult de { $most } de foi.
table-too-large = Tabelele depășesc cât poate citi Licita: { $columns } de celule completate pe un rând, { $tables } de tabele și { $cells } de celule sub antete, inclusiv cele goale.
sheet-open-quote = Aici se deschid ghilimele care nu se mai închid.
sheet-open-quote-hint = Închideți-le sau ștergeți-le. Dacă fișierul este trunchiat, exportați-l din nou.
workbook-other = Aceasta este o arhivă ZIP sau un document de birou, dar nu un registru de calcul (xlsx, xls, xlsb sau ods).
workbook-other-hint = Dezarhivați-l sau salvați foaia ca xlsx ori CSV.
workbook-markup = Acest tabel este salvat ca pagină web sau ca XML, nu ca registru de calcul, chiar dacă numele se termină în .xls.
workbook-markup-hint = Deschideți-l în programul de calcul tabelar și salvați-l ca xlsx.
workbook-protected = Fișierul este protejat cu parolă și nu poate fi citit.
workbook-protected-hint = Salvați o copie fără parolă sau copiați celulele și lipiți-le.
workbook-broken = Registrul de calcul este deteriorat sau trunchiat ({ $cause }).

## BRM's JSON

brm-syntax = JSON-ul este greșit aici. Căutați o virgulă, ghilimele sau o paranteză lipsă ori în plus, sau o virgulă zecimală.
brm-field-missing = Aici lipsește { $field }.
brm-unknown-hint = Dacă este scris greșit, corectați-l: sistemul de tranzacționare îl poate ignora fără niciun mesaj.
brm-not-a-list = Scrieți o listă de obiecte, între paranteze drepte.
brm-not-text = Scrieți un nume, între ghilimele.
brm-not-a-ratio = Scrieți o fracție între 0 și 1. Un bloc „totul sau nimic” are 1.
brm-other-order = Acest ordin este pentru { $portfolio } în { $auction }, spre deosebire de primul, și nu a fost verificat.
brm-other-order-hint = Verificați-l într-un fișier separat sau alegeți-l cu --sender și --day.
brm-cancelled = { $count ->
        [one] Un ordin sau bloc anulat a fost omis.
        [few] { $count } ordine sau blocuri anulate au fost omise.
       *[other] { $count } de ordine sau blocuri anulate au fost omise.
    }
brm-cancelled-hint = Ordinele și blocurile anulate nu se tranzacționează, deci nu intră în niciun total.
brm-state-unknown = Starea „{ $state }” nu este cunoscută, deci ordinul a fost considerat activ.
brm-state-unknown-hint = Dacă nu mai este activ la BRM, eliminați-l sau treceți-l în starea Cancelled.
brm-auction-unknown = { $id } nu este o licitație BRM pentru ziua următoare.
brm-auction-unknown-hint = Scrieți BRM_QH_DA_1- și ziua de tranzacționare, de exemplu BRM_QH_DA_1-20260309 pentru livrarea din 10 martie 2026.
brm-contract-unknown = { $id } nu este un contract al acestei licitații.
brm-contract-hint = Scrieți ziua de livrare, intervalul cu două cifre și QH, HH sau H: BRM_QH_DA_1-20260310-05_QH.
brm-contract-day = { $count ->
        [one] Acest contract este
        [few] { $count } contracte sunt
       *[other] { $count } de contracte sunt
    } pentru { $own }, dar licitația are livrarea pe { $day }.
brm-contract-day-hint = Codul licitației conține ziua de tranzacționare, iar al contractului ziua de livrare. Dacă doriți { $own }, licitația este { $id }.
fix-contract-day = Mută contractele pe { $day }
brm-resolution-mixed = Acesta este un contract de { $own } min, într-un ordin care începe cu unul de { $first } min.
brm-resolution-mixed-hint = Folosiți câte un ordin pentru fiecare rezoluție.
not-for-opcom = Acestea sunt ordine BRM, pe care OPCOM nu le acceptă.
not-for-opcom-hint = Convertiți fișierul sau alegeți piața BRM. A fost verificat pentru BRM.

## Rates and limits

rates-unreadable = Cursul EUR „{ $rate }” din „{ $date }” nu poate fi citit.
rates-twice = Fișierul are două cursuri EUR diferite pentru { $date }.
rates-none = Fișierul nu are niciun curs pentru EUR.
caveat-no-rate = Cursurile date nu îl includ pe cel din { $day }, folosit de această licitație. Nu s-a folosit în locul lui cursul altei zile.
override-no-such-limit = { $market } nu are o limită numită { $limit }.
override-unusable = { $value } nu poate fi limita { $limit }. O valoare publicată a ei este { $published }.

## Questions

ask = { $topic ->
        [side] Acest tabel cumpără sau vinde?
        [day] Pentru ce zi de livrare este acest tabel?
        [minutes] Cât durează intervalele acestui tabel?
        [currency] În ce monedă sunt prețurile?
        [sender] Cine trimite oferta? OPCOM cere codul de participant, BRM portofoliul.
        [decimal] Care este separatorul zecimal?
        [clock] Orele sunt CET sau ora României?
        [quantities] Ce înseamnă cantitățile?
        [sheet] În ce foaie este oferta?
       *[clock-change] Într-una dintre cele două zile se schimbă ora. Cum se mută oferta?
    }
ask-which-day = Datele din tabel permit mai multe zile de livrare. Care este cea dorită?
ask-decimal-in = „{ $text }” înseamnă { $point } cu punct zecimal și { $comma } cu virgulă zecimală. Pe care îl folosește acest tabel?
ask-hint = Licita nu ghicește niciodată răspunsul. În linia de comandă, răspundeți cu --{ $flag } { $answers }.
answer = { $answer ->
        [buy] Cumpărare
        [sell] Vânzare
        [point] Punct (1,234.5)
        [comma] Virgulă (1.234,5)
        [cet] CET
        [bucharest] Ora României
        [steps] Trepte care se adună
        [totals] Totalul la fiecare preț
        [repeat] După ceas; ora repetată se ofertează de două ori
        [skip] După ceas; ora repetată rămâne goală
        [number] Se păstrează numerele intervalelor
       *[other] { $answer }
    }
answer-day = { $day }
answer-text = { $text }

## A member's schema

caveat-schema = Forma fișierului a fost verificată cu schema dumneavoastră, { $name }. O schemă nu arată ce înseamnă codurile, de exemplu care este cel de vânzare.
schema-includes = Schema folosește alt fișier, { $name }, iar niciun fișier nu este adus din altă parte. Copiați definițiile lui în acesta.
schema-unusable = Schema nu poate fi folosită: { $cause }
schema-too-large = Cu grupurile desfășurate acolo unde sunt numite, schema are mai mult de { $most } de elemente sau un grup se conține pe sine.
schema-file-too-large = Un fișier mai mare de { $most } MB nu este verificat cu o schemă.
schema-violation = Schema dumneavoastră nu permite acest lucru: { $cause }
schema-violation-hint = Corectați fișierul. Dacă a fost scris de Licita, lăsați-o mai întâi să învețe structura dintr-un fișier acceptat de OPCOM.

## The gate and changes

live-title = Active la închiderea ofertării: { $markets }, { $day }
live-line = { $clock }: cumpără { $buys }, vinde { $sells }
changes = Față de { $name }: modificate { $changed }, neschimbate { $unchanged }
change-pair = { $power } la { $price }
change-slice = { $pair } în { $first }–{ $last }
change-tie = legat de { $name }

## Editing

edit-impossible = Această modificare nu poate fi făcută în acest fișier.
edit-undecodable = Fișierul are octeți care nu sunt text și care s-ar pierde la modificare. Salvați-l din nou ca UTF-8.
edit-unencodable = Fișierul este salvat ca { $encoding }, din care lipsește una dintre aceste litere.
edit-read-only = Licita citește registrele xls, xlsb și ods, dar nu le modifică. Corectați registrul în programul de calcul tabelar sau salvați-l ca xlsx.
edit-shared-formula = Celula { $cell } conține o formulă folosită și de alte celule. Modificați-o în foaia de calcul.
grid-interval = Interval
grid-price = Preț { $pair }
grid-quantity = MW { $pair }
fix-offered = Corecție: { $title } ({ $flags })
fix-none = { $path }: nicio corecție de aplicat.
fix-exists = { $path } există deja, cu alt conținut. Ștergeți-l sau indicați un fișier cu --output.
fix-already-copied = { $path } conține deja aceste corecții.
fix-one-output = --output este pentru un singur fișier. Fără el, fiecare primește o copie alături.
wrote = S-a scris { $path }
output-is-input = { $path } este un fișier de intrare și nu se suprascrie niciodată. Indicați alt fișier.
output-twice = Două dintre fișiere s-ar scrie în { $path }. Dați fiecăruia un nume propriu.
output-kind = Numele { $path } nu spune ce să se scrie. Încheiați-l cu una dintre: { $kinds }.
report-title = Verificarea ofertelor
report-rule = Regulă
report-place = Unde
report-finding = Constatare
