## The shell

page = { $page ->
        [check] Verificare
        [auction] Licitație
        [lessons] Lecții
        [game] Joc
        [intraday] Intrazilnic
        [settlement] Decontare
        [help] Ajutor
       *[rules] Reguli
    }
views = Secțiuni
language = Limba
theme = Temă luminoasă sau întunecată
footer = Licita rulează integral în acest browser. Este independentă de OPCOM și BRM, iar verdictele ei nu obligă bursele.
help-contents = ← Cuprins
help-in-english = Această pagină există doar în limba engleză.
dismiss = Închide mesajul
close = Închide
remove = Elimină
undo = Anulează
redo = Refă
and-more = … și încă { $count }.
chart-export = Salvează graficul ca SVG
pasted = Text lipit { $number }
file-not-opened = { $name } nu a fost deschis.
files-opening = Se deschid fișierele
file-loaded = { $name } a fost încărcat.
own-file-missing = O parte din Licita ({ $name }) nu a putut fi încărcată. Verificați conexiunea; dacă site-ul a fost actualizat, reîncărcați pagina.
worker-unavailable = Partea de calcul din Licita nu a putut fi pornită. Verificați conexiunea; dacă site-ul a fost actualizat, reîncărcați pagina.
worker-crashed = Calculul s-a oprit neașteptat ({ $cause }). Datele dumneavoastră au rămas: încercați din nou.
worker-misunderstood = O valoare nu a putut fi transmisă pentru calcul: { $cause }
worker-unknown-call = Modulul de calcul „{ $worker }” nu cunoaște cererea „{ $call }”. Este o eroare a aplicației Licita.
clock-wrong = Data acestui calculator este în afara anilor 2000–2099.
store-failed = Modificarea nu a putut fi păstrată în browser: spațiul de stocare este plin, blocat sau conține date ale unei ediții Licita mai noi. Salvați într-un fișier ce doriți să păstrați.
store-newer = { $key } a fost salvat de o ediție Licita mai nouă. Rămâne neschimbat și nu este folosit.
store-unreadable = Unele date păstrate în acest browser nu au putut fi citite. Au fost puse deoparte în memoria browserului, ca { $key }.
saved-list = { $kind ->
        [book] Registrele mele
        [session] Sesiunile mele
       *[game] Jocurile mele
    }
saved-name = Numele celui deschis
saved-copy = Continuă într-o copie
saved-copy-of = { $name } (copie)
saved-untitled = Fără titlu
saved-none = Încă nu există altele.
saved-unstored = Nesalvat: se pierde la închiderea acestei file
saved-remove = Șterge { $name }
saved-remove-question = Ștergeți „{ $name }” din acest browser? Ștergerea nu poate fi anulată.
saved-where = Sunt păstrate doar în acest browser. Salvați într-un fișier ce doriți să păstrați definitiv.
not-a-number = „{ $text }” nu este un număr.
number-ambiguous = Scrieți { $one } sau { $other }.
day-out-of-range = Indicați o zi din anii 2000–2099.
label-market = Piață
label-day = Zi de livrare
label-side = Sens
label-resolution = Rezoluție
label-first-interval = Primul interval
label-last-interval = Ultimul interval
limits = Limite
limit-since = din { $date }

## Settings

settings = Setări
settings-kept = Setările se păstrează în acest browser și nu sunt trimise nicăieri. Toate câmpurile sunt opționale.
settings-code = Codul dumneavoastră la OPCOM
settings-balancing = Responsabilitatea echilibrării, până la
settings-capacity = { $side ->
        [buy] Consum maxim
       *[sell] Livrare maximă
    }
settings-suspended = Suspendat de la tranzacționare
settings-terms = Limite și garanție
settings-volume-limit = Limită cantitativă la { $side ->
        [buy] cumpărare
       *[sell] vânzare
    }
settings-guarantee = Garanție financiară
settings-trading-limit = Limită de tranzacționare valorică, fără TVA
settings-obligations = Obligații
settings-obligations-day = Obligații pentru ziua de livrare
settings-vat = { $basis ->
        [net] TVA (necompletat: nu se scade din limită)
       *[gross] TVA (necompletat: cota zilei)
    }
settings-dealer = Sunt comerciant în sensul TVA, deci cumpăr cu taxare inversă
settings-expires = Scrisoarea de garanție expiră pe
settings-issuer = Emisă de
settings-bank = { $bank ->
        [opcom] Banca cont central a OPCOM
        [other] Altă bancă
       *[unknown] Nu se știe
    }
settings-shared-guarantee = Cele trei licitații intrazilnice au o garanție comună: introduceți-o o singură dată. Treceți la obligații ce s-a tranzacționat în sesiunile anterioare.
settings-periods = Perioade de bloc
settings-add-period = Adaugă perioada cu numele
settings-rates = Cursuri de schimb, după ziua stabilirii
settings-add-rate = Adaugă cursul din
rate-implausible = Cursul este în lei pentru un euro, de exemplu 5,0950.
settings-files = Fișiere
settings-load = Încarcă un fișier de participant
settings-save = Salvează fișierul de participant
settings-drop-layout = Revino la structura implicită

## Checking

welcome = Îmi va accepta bursa oferta?
welcome-how = Trageți fișierele de azi oriunde pe pagină sau lipiți unul: XML, JSON, Excel sau CSV. Vedeți toate problemele înainte de închiderea ofertării.
welcome-private = Fișierele nu părăsesc niciodată acest browser.
choose-files = Alege fișiere
add-files = Adaugă fișiere
samples = Sau încercați un exemplu, datat pentru următoarea zi deschisă la ofertare
sample = { $name ->
        [solar-sell] Ofertă de vânzare: parc solar
        [factory-buy] Ofertă de cumpărare: fabrică
        [desk] O zi cu mai multe portofolii
       *[with-mistakes] O ofertă cu greșeli
    }
open-files = Fișiere deschise
close-file = Închide { $name }
upload-time = Momentul verificării
gate-now = acum
gate-is-reopened = acum, cu ofertarea redeschisă
gate-ignored = oricând
time-none = Ofertare închisă
time-minutes = Au rămas { $minutes } min { $seconds } s
time-hours = Au rămas { $hours } h { $minutes } min
time-days = Au rămas { $days ->
        [few] { $days } zile
       *[other] { $days } de zile
    }
facts = Ce s-a citit
side-as-read = Conform fișierului
rate-of = Cursul din { $day }
try-in-auction = Adaugă la licitație
try-all-in-auction = Adaugă-le pe toate la licitație
offers-faulty = { $name } conține oferte greșite. Corectați întâi erorile.
offers-continuous = Acestea sunt ordine pentru tranzacționarea continuă, pe care nicio licitație nu le acceptă.
offers-unplaced = Intervalele ofertei { $offer } nu sunt cunoscute. Definiți întâi perioada de bloc.
fact-energy = { $side ->
        [buy] Cumpără
       *[sell] Vinde
    } cel mult
fact-risk = Garanție necesară (estimare)
fact-most-due = Puteți datora cel mult
fact-available = Garanție disponibilă
fact-net-of-vat = după scăderea obligațiilor și a TVA
fact-scale = Scala de preț
fact-rate = Curs: { $reason }
fact-sender = Expeditor
period-question = Ce interval orar acoperă perioada de bloc { $name }?
findings = Constatări
findings-none-match = Nicio constatare nu corespunde filtrului.
findings-filter = Filtrează
findings-more = Arată mai multe (au rămas { $count })
line-and-column = Linia { $line }, coloana { $column }
open-settings = Deschide setările
source = Textul fișierului
chart-day = Oferta pe parcursul zilei
chart-curves = Oferte de { $side ->
        [buy] cumpărare
       *[sell] vânzare
    }
chart-blocks = Oferte bloc de { $side ->
        [buy] cumpărare
       *[sell] vânzare
    }
template = Descarcă un tabel de completat
exchange-files = Cursuri, schemă, structură și limite
settle-this = Decontează

## Site-ul

update-ready = O nouă versiune Licita este gata. Actualizarea reîncarcă pagina și închide fișierele de ofertă deschise.
update-now = Actualizează acum
update-later = Mai târziu
forget-title = Datele din acest browser
forget = Șterge toate datele…
forget-what = Se șterg din acest browser portofoliile și celelalte setări, licitația, sesiunea, răspunsurile și corecturile dumneavoastră și copia offline a Licita, iar fișierele se închid în toate filele. Acțiunea nu poate fi anulată.
forget-confirm = Șterge tot acum
forget-done = Licita a șters toate datele.
forget-restart = Începe din nou
