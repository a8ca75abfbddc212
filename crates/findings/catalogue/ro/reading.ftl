## Bytes to text

file-empty = Fișierul este gol.
file-too-large = Fișierul depășește { $most } MB, limita pe care o poate citi Licita.
file-binary = Fișierul este { $kind ->
        [pdf] un document PDF
        [zip] o arhivă ZIP (sau un registru Excel ori un document Word)
        [old-office] un document Office de tip vechi (.xls sau .doc) ori un registru protejat cu parolă
        [image] o imagine
        [archive] o arhivă comprimată
       *[other] binar
    }, nu text.
encoding-broken = Linia { $line } conține octeți care nu sunt { $encoding }.
encoding-unknown = Fișierul declară codificarea „{ $encoding }”, pe care Licita nu o poate citi.
encoding-mismatch = Fișierul declară { $declared }, dar este salvat ca { $actual }.
encoding-hint = Salvați fișierul ca UTF-8 și declarați aceeași codificare pe prima linie.
too-large-hint = Nicio ofertă reală nu se apropie de această limită. Verificați dacă acesta este fișierul potrivit.
too-many-offers = Fișierul are mai mult de { $most } de oferte.
too-many-findings = Verificarea s-a oprit la { $most } de constatări. Din acest fișier sunt afișate cel mult { $shown }.
set-too-large = O verificare cuprinde cel mult { $files } de fișiere, cu { $megabytes } MB și { $entries } de celule, oferte și perechi în total. Verificați mai puține odată.

## Kinds of file

file-kind = { $kind ->
        [opcom-offer] o ofertă OPCOM
        [brm-orders] un set de ordine BRM
        [brm-trades] o listă de tranzacții la BRM
        [continuous-orders] o listă de ordine pentru tranzacționarea continuă
        [scenario] un scenariu de licitație
        [result] rezultatul unei licitații
        [lesson] o lecție
        [game] un joc pentru clasă
        [preset] un model pentru jocul de clasă
        [session] o sesiune de tranzacționare continuă
        [participant] setările unui participant
        [layout] o structură XML
        [plan] un plan de citire a tabelelor
        [limits] o listă de limite modificate
        [prices] o listă de prețuri sau capacități publicate
        [order-book] registrul de oferte publicat de OPCOM
        [rates] cursurile de schimb ale BNR
        [acknowledgement] o confirmare de primire
        [schedule] o notificare fizică
        [schema] o schemă XML
        [web-page] o pagină web
        [xml] un document XML de alt tip
        [json] un document JSON de alt tip
       *[plain] text simplu
    }
wrong-kind = Fișierul conține { $found }, nu { $expected }.
unrecognised = Fișierul conține { $found }, nu o ofertă.
unrecognised-hint = Alegeți fișierul de ofertă pe care urmează să îl încărcați.
unrecognised-root = Documentul XML { $root } nu conține nicio ofertă sub un nume cunoscut de Licita.
unrecognised-root-hint = Dacă OPCOM acceptă astfel de fișiere, încărcați o structură cu numele elementelor lor.
not-for-brm = Acesta este un XML pentru OPCOM, pe care BRM nu îl primește.
not-for-brm-hint = Alegeți una dintre piețele OPCOM. Fișierul a fost verificat pentru OPCOM.
not-for-continuous = Aceasta este o ofertă pentru o licitație, pe care tranzacționarea continuă nu o acceptă.
not-for-continuous-hint = Alegeți ca piață una dintre licitațiile OPCOM. Fișierul a fost verificat ca ofertă pentru licitație.
market-corrected = Fișierul a fost verificat pentru { $given }, așa cum ați cerut, deși antetul lui indică { $stated }.
market-corrected-hint = Asigurați-vă că este fișierul pentru această licitație.

## XML

syntax-hint = Corectați întâi această eroare: nimic de după ea nu a putut fi citit.
xml-truncated = Fișierul este trunchiat: se termină în interiorul elementului { $element }.
xml-truncated-hint = Salvați sau exportați din nou fișierul și așteptați să fie scris complet.
xml-mismatched-tag = Aici se închide { $found }, dar { $expected } este încă deschis.
xml-opened-here = deschis aici
xml-outside-root = Acest conținut se află în afara singurului element rădăcină al documentului.
xml-no-root = Fișierul nu conține niciun element.
xml-dtd = Fișierul conține o declarație de tip de document (DTD), nepermisă într-o ofertă.
xml-dtd-hint = Ștergeți declarația DOCTYPE și scrieți explicit valorile definite în ea.
xml-ampersand = Un & de aici nu începe o secvență XML validă. Un & simplu se scrie &amp;.
xml-attribute = Un atribut de aici este greșit. Fiecare se scrie o singură dată, după un spațiu, ca nume="valoare", cu ghilimele drepte și fără < în interior.
xml-name = „{ $name }” nu poate fi numele unui element.
xml-prefix = Prefixul „{ $prefix }” al spațiului de nume nu este declarat.
xml-character = Aici se află un caracter de control, nepermis în XML.
xml-syntax = Acest fragment nu este XML bine format.
xml-late-declaration = Declarația XML trebuie să fie prima în fișier, dar se află ceva înaintea ei.
xml-late-declaration-hint = Ștergeți liniile goale sau spațiile de la începutul fișierului.
xml-too-deep = Elementele sunt imbricate pe mai mult de { $most } de niveluri.
xml-too-many-elements = Fișierul are mai mult de { $most } de elemente sau atribute.
xml-too-many-attributes = Un element are mai mult de { $most } de atribute.
xml-too-many-prefixes = Sunt declarate deodată mai mult de { $most } de prefixe de spații de nume.
json-too-many-values = Fișierul are mai mult de { $most } de valori.

## Reading JSON

json-field = { $path }: { $problem }
json-field-at = Linia { $line }, { $path }: { $problem }
json-truncated = Fișierul este trunchiat: se termină la linia { $line }, în mijlocul conținutului JSON.
json-syntax = Conținutul JSON este greșit la linia { $line }, coloana { $column }, lângă „{ $near }”. Căutați o virgulă, o ghilimea sau o paranteză lipsă ori în plus.
json-expected = Se aștepta { $kind ->
        [text] un text între ghilimele
        [flag] true sau false
        [number] un număr fără ghilimele
        [smaller] un număr mai mic
        [count] un număr întreg care nu este negativ
        [figure] un număr precum 1210000 sau 0.45, cu punct zecimal și fără separator de mii
        [date] o dată precum "2026-03-10"
        [day] o zi de livrare între anii 2000 și 2099, precum "2026-03-10"
        [minutes] 15, 30 sau 60
        [pair] o listă de două numere
        [list] o listă între paranteze drepte
       *[object] un obiect între acolade
    }, dar s-a găsit { $found }.
json-not-one-of = „{ $found }” nu este permis aici. Folosiți una dintre valorile: { $choices }.
json-misspelt-value = „{ $found }” nu este permis aici. Ați vrut să scrieți „{ $meant }”?
json-missing = Acest câmp lipsește.
json-repeated = Apare de două ori.
json-too-many = Numărul intrărilor este { $count }, iar limita este { $most }.
json-misspelt = Nu există un astfel de câmp. Ați vrut să scrieți „{ $meant }”?
json-unknown = Nu există un astfel de câmp. Câmpurile de aici sunt: { $known }.
json-newer-version = Fișierul are versiunea { $version }, iar această ediție Licita citește cel mult versiunea { $known }. Folosiți o ediție mai nouă.

## Fields and values

field = { $meaning } ({ $name })
field-meaning = { $meaning ->
        [id] identificatorul
        [version] versiunea
        [side] sensul
        [sender] codul participantului
        [receiver] codul destinatarului
        [created] momentul creării
        [day] ziua de livrare
        [resolution] rezoluția
        [type] tipul ofertei
        [zone] zona
        [currency] moneda
        [interval] intervalul
        [period] perioada blocului
        [parent] blocul părinte
        [auction] licitația
        [portfolio] portofoliul
        [contract] contractul
        [position] poziția perechii
        [price] prețul
        [quantity] cantitatea
       *[element] elementul
    }
field-missing = Din { $owner } lipsește { $field }.
field-missing-hint = Adăugați { $name }.
field-missing-hint-stranger = Adăugați { $name }. Dacă la OPCOM acesta se numește { $stranger }, încărcați o structură care precizează acest lucru.
field-repeated = Aici apare a doua oară { $field }.
field-repeated-hint = Păstrați o singură apariție.
field-unstated = Din fișier lipsește { $count ->
        [one] o dată
        [few] de { $count } ori
       *[other] de { $count } de ori
    } { $field }.
field-unstated-hint = Procedura nu cere acest element, dar schema OPCOM l-ar putea cere. Comparați cu un fișier acceptat de OPCOM.
first-here = prima apariție
value-empty = Nu este dată nicio valoare pentru { $field }.
value-empty-hint = Completați valoarea sau ștergeți elementul, dacă nu este necesar.
value-unreadable = „{ $text }” nu este o valoare validă pentru { $field }.
value-respell = Scrieți { $value }: cu punct zecimal și fără separator de mii.
value-ambiguous = Poate însemna { $one } sau { $other }. Scrieți valoarea dorită, cu punct zecimal și fără separator de mii.
value-not-a-number = Scrieți un număr simplu, precum 150.5, fără unitate de măsură.
value-too-many-digits = Are mai mult de 28 de cifre. Scrieți valoarea dorită.
value-too-long = Un nume sau un cod are cel mult { $most } de caractere.
value-not-whole = Scrieți un număr întreg, precum 14.
value-not-a-span = Scrieți începutul și sfârșitul zilei în UTC, de exemplu 2026-03-09T23:00Z/2026-03-10T23:00Z.
value-not-a-moment = Scrieți data și ora, de exemplu 2026-03-09T08:30:00Z.
value-one-of = Scrieți una dintre valorile: { $values }.
position-repeated = Două perechi ale acestei oferte au poziția { $position }.
position-repeated-hint = Numerotați perechile 1, 2, 3 și așa mai departe.
unknown-element = Elementul { $name } nu este recunoscut în acest loc (apare { $count ->
        [one] o dată
        [few] de { $count } ori
       *[other] de { $count } de ori
    } în fișier).
unknown-element-hint = Dacă este scris sau plasat greșit, corectați-l. Dacă există în schema OPCOM, poate fi în regulă, dar conținutul lui nu a fost verificat.
resolution-unheard-of = Nicio licitație nu tranzacționează intervale de { $minutes } min.
resolution-unheard-of-hint = Folosiți 15, 30 sau 60 de minute.
side-corrected = Fișierul a fost verificat ca ofertă de { $given ->
        [buy] cumpărare
       *[sell] vânzare
    }, așa cum ați cerut, deși acest cod pare să însemne { $stated ->
        [buy] cumpărare
       *[sell] vânzare
    }.
side-corrected-hint = OPCOM ține cont de cod. Codurile cunoscute de Licita sunt neconfirmate: comparați cu un fișier acceptat de OPCOM.
fix-write = Scrie { $value }
fix-remove = Șterge

## Settings files

settings-no-version = Fișierul nu precizează versiunea formatului. Adăugați "version": { $newest }.
settings-newer = Fișierul este în versiunea { $version } a formatului; această ediție Licita citește cel mult versiunea { $newest }. Folosiți o ediție mai nouă.
settings-value = Câmpul de la linia { $line }, coloana { $column } nu poate fi folosit: { $cause }.
layout-bad-name = „{ $name }” nu poate fi numele unui element sau atribut XML.
participant-vat = TVA este un procent, precum 21, sau 0 la taxare inversă; { $vat } nu este o astfel de valoare.
participant-negative = O limită, o capacitate, o garanție, o obligație sau un tarif nu poate avea o valoare negativă, precum { $value }.
participant-no-letter = { $market } are o limită de tranzacționare, pentru care nu se verifică expirarea unei scrisori de garanție. Ștergeți acest câmp.
participant-has-extras = Fișierul indică o scrisoare de garanție sau calitatea de comerciant, pe care acest program le-ar omite. Programul trebuie să citească fișierul cu read_participant_with_extras.
participant-period = O perioadă de bloc ține de la { $from } la { $to }. Intervalele se numără de la 1, iar ultimul nu poate fi înaintea primului.
