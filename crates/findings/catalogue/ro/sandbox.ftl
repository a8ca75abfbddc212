## Published files

at-line = Linia { $line }: { $problem }
published-missing = Din { $owner } lipsește { $name }.
published-outside-day = Acest interval este în afara zilei de { $day }.
book-imported = Registrul de oferte OPCOM este deschis (curbe: { $curves }, blocuri: { $blocks }). El nu cuprinde schimbul cu vecinii: adăugați tabelul de prețuri al zilei sau introduceți exportul net.
prices-need-table = Fișierul conține prețuri, dar nu și volumele cumpărate și vândute. Folosiți CSV-ul OPCOM al aceleiași zile.
prices-no-table = Fișierul nu conține un tabel cu intervalul și prețul.
prices-no-currency = Fișierul nu precizează moneda prețurilor: euro sau lei.
prices-no-day = Nu s-a găsit ziua de livrare deasupra tabelului.
prices-other-day = Prețurile sunt pentru { $prices }, dar registrul de oferte este pentru { $book }.
prices-need-rate = Prețurile publicate sunt în lei. Pentru comparație, indicați cursul registrului de oferte și adăugați din nou fișierul.
figures-count = Numărul de valori este { $count }, dar numărul de intervale al registrului de oferte este { $intervals }.
net-export-from-book = Exportul net este diferența dintre ce vinde și ce cumpără registrul de oferte la prețurile publicate, cu blocurile acceptate de bursă. Volumele dintr-un tabel de prețuri nu cuprind tranzacțiile de la BRM, deci nu sunt folosite.
net-export-coarse = Prețurile sunt pentru intervale de { $prices } min, iar registrul de oferte pentru intervale de { $book } min, deci exportul net al fiecărui interval este doar o estimare.
net-export-needs-rate = Prețurile sunt în lei, iar registrul de oferte este în euro. Indicați cursul din { $day } sau adăugați tabelul OPCOM în limba engleză.
net-export-added = Exportul net al zonei { $zone } a fost introdus în registrul de oferte, ca oferte care se execută la orice preț.
entsoe-other-type = Acest document ENTSO-E conține { $code ->
        [A09] schimburi programate
        [A11] fluxuri fizice
        [A25] rezultatele unei alocări
        [A26] capacitate deja alocată sau nominalizată
       *[other] alt fel de date
    } (tipul { $code }). Se pot folosi doar prețuri (A44) și capacități de interconexiune (A61, A31).
capacities-are-prices = Acest document ENTSO-E conține prețuri, nu capacități.
capacities-missing = De la { $from } la { $to }, din document { $count ->
        [one] lipsește un sfert de oră
        [few] lipsesc { $count } sferturi de oră
       *[other] lipsesc { $count } de sferturi de oră
    } din { $day }.
capacities-added = Capacitățile din { $day } au fost stabilite pentru { $borders }.
capacities-new-zones = Au fost adăugate aceste zone, încă fără oferte: { $zones }.
link-broken = Linkul este deteriorat sau trunchiat. Cereți-l din nou sau cereți fișierul.
link-newer = Linkul a fost creat de o ediție Licita mai nouă.

## Own offers, and comparing

own-need-rate = Oferta este în lei, iar nici ea, nici registrul de oferte nu au un curs. Indicați cursul din { $day }.
own-past-end = Oferta { $offer } se află după ultimul interval al registrului de oferte (numărul { $intervals }, la { $minutes } min).
own-added = { $name } a fost adăugat în registrul de oferte al zonei { $zone }, la cursul de { $rate } (oferte: { $count }).
own-added-all = Ofertele au fost adăugate în registrul de oferte al zonei { $zone }, fiecare pe numele titularului (fișiere: { $count }).
own-other-day = Oferta este pentru { $offer }, iar registrul de oferte pentru { $book }; intervalele au fost potrivite după număr.
own-other-market = Oferta este pentru { $market }, dar acest registru de oferte este al altei licitații. A fost totuși adăugată.
book-of-other-market = { $name } nu aparține pieței alese, { $market }.
own-clamped = Prețurile din afara scalei registrului de oferte au fost aduse la capetele ei.
some-named = { $items }{ $rest ->
        [0] { "" }
       *[other] { " " }și încă { $rest }
    }
remark-own = { $name } vinde { $sold } și cumpără { $bought }, iar în total { $direction ->
        [pays] plătește
       *[collects] încasează
    } { $value }.
remark-finer = Ofertele dumneavoastră sunt la { $own } min, iar toate celelalte curbe la { $others }. Acelea fixează doar prețul mediu pe { $others } min, deci prețurile din interior sunt date numai de ofertele dumneavoastră. Un registru de oferte real are și alte oferte la { $own } min, iar prețurile lui ar oscila mai puțin.
remark-decisions = Blocuri acceptate sau respinse la fel ca în datele bursei: { $same } din { $total }.
remark-differing = Aceste blocuri au aici alt rezultat: { $blocks }.
remark-prices = Prețurile diferă de cele publicate cu { $mean } în medie și cel mai mult în intervalul { $interval }, cu { $largest }.
remark-divisible = { $count ->
        [one] Un bloc pe care bursa îl putea accepta parțial este tratat
        [few] { $count } blocuri pe care bursa le putea accepta parțial sunt tratate
       *[other] { $count } de blocuri pe care bursa le putea accepta parțial sunt tratate
    } aici ca „totul sau nimic”: { $blocks }.
refusal-rule = { $title }.
refusal-steps = BRM acceptă curbe interpolate, nu trepte.
compare-without-own = Față de același registru de oferte, fără cele ale dumneavoastră:
compare-unproved = Rezultatul fără ofertele dumneavoastră este valid, dar nu s-a demonstrat că este cel mai bun. Unele diferențe pot proveni de aici.
exception-unproved = O căutare a fost oprită, așa că unele prețuri din această cronologie provin dintr-un rezultat valid, dar nedemonstrat ca fiind cel mai bun.
lesson-claims-unproved = Afirmațiile nu au fost verificate, deoarece optimul registrului de oferte nu este demonstrat în limita de noduri a căutării ({ $nodes }).
compare-money = { $part ->
        [welfare] Bunăstare socială
        [buyers] Surplusul cumpărătorilor
        [sellers] Surplusul vânzătorilor
       *[rent] Renta de congestie
    }, { $currency }
compare-traded = Tranzacționat, MWh
compare-mean = Prețul mediu în { $zone }, { $currency }/MWh
compare-same-prices = Niciun preț nu s-a schimbat.
compare-largest = Prețul se schimbă cel mai mult în { $zone }, intervalul { $interval }: de la { $before } la { $after }.
compare-flipped = { $change ->
        [in] Acum acceptate
       *[out] Nu mai sunt acceptate
    }: { $blocks }.
line-flow = În intervalul { $interval } transportă { $flow } din { $capacity }.
line-congested = Este plină, deci { $to } rămâne cu { $spread } mai scumpă decât { $from }. Această diferență, înmulțită cu fluxul, este renta de congestie.
line-uphill = { $to } este cu { $spread } mai ieftină decât { $from }, deci nu circulă nimic în acest sens.
line-free = Ambele capete au același preț, { $price }, deci o capacitate mai mare nu ar schimba nimic.
line-day = Pe parcursul zilei este congestionată în { $count ->
        [one] un interval
        [few] { $count } intervale
       *[other] { $count } de intervale
    } și aduce o rentă de { $rent }.

## Lesson files

lesson-steps = O lecție are între 1 și { $most } de pași.
lesson-both = O lecție are un scenariu sau o sesiune, nu amândouă.
lesson-misplaced = „{ $field }” conține ceva folosit doar de celălalt fel de lecție: un fel are un scenariu, celălalt o sesiune.
lesson-in-step = Pasul { $step }: { $problem }
lesson-answer = Răspunsul întrebării trebuie să fie numărul uneia dintre variante, începând de la 1.
lesson-no-order = Nu există oferta { $id }, care ar trebui eliminată.
lesson-false-claim = Pentru { $name } lecția afirmă { $claimed }, dar calculul dă { $found }.
lesson-solution-alone = O soluție are nevoie de un obiectiv.
lesson-goal-given = Obiectivul este atins fără ca nimic să fie schimbat.
lesson-goal-missed = Soluția nu atinge obiectivul.

## The day's exceptions

exception-gate = Ofertarea se închide, iar ofertele devin ferme.
day-capacities = Se publică capacitățile dintre zone.
day-capacities-last-update = Până acum operatorii de transport pot actualiza capacitățile.
day-capacities-updated = Operatorii de transport actualizează capacitățile, cel târziu la această oră. Participanții sunt anunțați și invitați să își revadă ofertele.
day-capacities-same = Încă nu s-a schimbat nicio capacitate. Modificați o linie, apoi ofertele care ar reacționa la ea.
day-capacities-new = S-au schimbat: { $lines }.
day-preliminary = Rezultatele preliminare ajung la operatorii de transport, care compară fluxurile cu capacitățile.
day-results = Rezultatele sunt finale. Se publică prețurile, iar participanții primesc confirmările de tranzacții.
day-welfare = Bunăstarea se schimbă cu { $change } față de registrul de oferte de la începutul acestei cronologii.
day-late-results = Problema se rezolvă înainte de 14:20, deci zonele rămân cuplate. Ofertarea nu se redeschide, iar rezultatele se publică imediat.
day-late-notifications = Este termenul notificărilor fizice, cu o jumătate de oră mai târziu decât de obicei, pentru că s-a trimis ExC_03b.
day-intraday-results = Este termenul rezultatelor finale.
day-intraday-confirmations = Participanții primesc confirmările de tranzacții, iar OPCOM transmite notificările fizice.
brm-delay = Până acum BRM anunță participanții că rezultatele întârzie și că se poate aplica procedura de rezervă. Repetă anunțul până există un rezultat sau o decizie.
brm-fallback = Cuplarea nu are un rezultat valid, deci BRM declară procedura de rezervă: piețele se decuplează, iar BRM organizează o licitație locală, care trebuie să se încheie înainte de 15:25.
brm-fallback-fails = Licitația locală a BRM nu a avut loc la timp, deci ofertele ei se anulează (aici: { $count }). Registrul de oferte OPCOM se corelează fără ele.
exception-earlier-day-other = Așa prevede 6.10.43. Articolul 6.11.6 se raportează la ziua incidentului, { $incident }, și ar da { $earlier }. Nu este confirmat pe care îl aplică OPCOM.
exception-intraday-early = Înainte de închiderea ofertării, participanții sunt anunțați că OPCOM nu poate lua parte la această sesiune. Capacitățile nu se mai publică.
second-too-late = Ofertarea nu se redeschide, deci modificările registrului de oferte nu contează.
exception-delay = Rezultatele cuplării întârzie. Participanții nu au încă nimic de făcut.
exception-further-delay = Încă nu există rezultate finale.
exception-risk-full = Toate piețele ar putea fi decuplate. Comercianții își actualizează ofertele pentru licitația umbră de capacitate.
exception-full = Se declară decuplarea totală: prețul fiecărei zone se va stabili separat.
exception-no-capacities = Este termenul de publicare a capacităților, dar lipsesc cele de la granițele zonei { $zone }.
exception-risk-partial = Granițele zonei { $zone } ar putea fi decuplate. Comercianții își actualizează ofertele pentru licitația umbră.
exception-zero-capacity = Cuplarea continuă, cu capacitate zero la granițele zonei { $zone }.
exception-partial = Se declară decuplarea parțială: { $zone } și granițele ei ies din licitația cuplată.
exception-no-local = Nici licitația locală nu poate avea loc, deci nu se încheie tranzacții.
exception-earlier-day = Ziua de livrare, { $day }, este { $kind ->
        [banking] zi bancară
       *[other] zi nebancară
    }, deci se declară prețurile ultimei zile de același fel, { $earlier }.
exception-earlier-day-unknown = Se declară prețurile zilei bancare anterioare, sau ale zilei nebancare anterioare dacă ziua de livrare este nebancară. Indicați ziua de livrare a registrului de oferte pentru a vedea care.
exception-earlier-pinned = Rezultatul fixat ține locul acelei zile.
exception-earlier-pin = Pentru a le vedea aici, deschideți registrul de oferte al acelei zile și fixați-l.
exception-intraday-open = Ofertarea pentru IDA1 se deschide timp de o oră. Celelalte sesiuni decurg la fel, fiecare după orarul ei.
exception-intraday-decoupled = Un registru de oferte nu a ajuns la algoritm, iar România este decuplată.
exception-intraday-cancelled = Sesiunea este anulată.
exception-intraday-void = Nu are loc o licitație locală. Toate ofertele se anulează, nu se stabilește niciun preț, iar garanțiile se eliberează pentru sesiunea următoare.
exception-welfare-lost = Bunăstare pierdută față de cuplare: { $lost }.
second-first-run = Licitația se calculează, iar prețurile se compară cu pragurile de { $low } și { $high }.
second-not-reached = Niciun preț nu atinge un prag, deci rezultatul este final.
second-reopened = S-a atins un prag. În cel mult 10 minute, fiecare bursă își redeschide registrul de oferte pentru 15 minute.
second-allowed = În { $count ->
        [one] intervalul
       *[other] intervalele
    } { $intervals } prețul este prea { $threshold ->
        [high] mare: participanții pot doar să vândă mai mult sau mai ieftin și să cumpere mai puțin sau mai ieftin
       *[low] mic: participanții pot doar să cumpere mai mult sau mai scump și să vândă mai puțin sau mai scump
    }.
second-no-changes = Nimeni nu a modificat vreo ofertă. Editați acum registrul de oferte, iar fiecare modificare va fi evaluată aici.
second-changes = Ofertarea se închide din nou. O modificare nepermisă lasă oferta așa cum era.
second-admitted = Permise: { $orders }.
second-final = Licitația se calculează din nou. { $count ->
        [0] Toate prețurile sunt acum între praguri și sunt finale.
       *[other] Prețurile sunt finale, deși ating în continuare un prag.
    }
second-welfare = Bunăstarea se schimbă cu { $change } față de prima rulare.
shadow-held = Capacitatea granițelor decuplate se vinde separat, începând cu ofertele cele mai mari, toate la prețul celei mai mici oferte câștigătoare.
shadow-border = { $from } → { $to }: cel mult { $volume } vânduți la cel mult { $price }, pentru { $income }; folosiți în { $used ->
        [one] un interval
        [few] { $used } intervale
       *[other] { $used } de intervale
    }.
shadow-model = Comercianții sunt simulați: folosesc toată capacitatea câștigată oriunde prețurile proprii ale zonelor i-ar avantaja.
shadow-no-borders = Acest registru de oferte nu are o astfel de linie, deci nu este nimic de vândut.
shadow-meshed = Granițele bazate pe fluxuri nu au o capacitate proprie în acest registru de oferte, deci pe ele nu se vinde nimic.
decoupled-reopened = Registrul de oferte se redeschide pentru 15 minute și orice ofertă poate fi modificată.
decoupled-no-changes = Ofertele au rămas neschimbate. Editați registrul de oferte pentru a vedea efectul unei reacții.
decoupled-changed = Registrul de oferte a fost modificat de la începutul acestei cronologii.
decoupled-local = Are loc licitația locală a României, cu importurile și exporturile comercianților ca oferte. Nu urmează o licitație secundară.
decoupled-rest = Licitațiile au loc fără acele granițe, cu importurile și exporturile comercianților ca oferte.
decoupled-books-apart = OPCOM și BRM își corelează separat registrele de oferte, deci { $zone } are două prețuri. Se presupune că acești comercianți folosesc OPCOM.
decoupled-notifications = Este termenul notificărilor fizice.

## The Auction view

open = Deschide
save = Salvează
stop = Oprește
back = Înapoi
next = Înainte
share = Distribuie un link
present = Prezintă
present-stop = Încheie prezentarea
pin = Fixează pentru comparație
unpin = Anulează fixarea
acceptance-ask-rejected = La ce preț ar fi acceptat?
acceptance-ask-accepted = Până unde putea merge prețul?
stop-with-best = Oprește și folosește cel mai bun rezultat
force = Forțează acceptarea
force-stop = Lasă-l respins
force-see-chart = Graficul prețurilor le arată pe linia „cu acceptare forțată”.
clear-again = Calculează din nou
link = Link
link-holds-all = Linkul conține întregul document. Nu se încarcă nimic pe server, iar oricine are linkul poate citi tot.
link-from-disk = Această aplicație rulează dintr-un fișier, așa că un clic pe linkurile ei sau scanarea codurilor lor QR nu deschide nimic. Destinatarul are nevoie și el de Licita, ca fișier sau pe un site, și lipește linkul oriunde în pagina ei.
link-long = Numărul de caractere al linkului este { $length }, iar programele de e-mail sau chat îl pot trunchia. Un fișier, de la „Salvează”, este mai sigur.
link-too-long = Documentul este prea mare pentru un link. Salvați-l ca fișier.
link-copy = Copiază linkul
link-copied = Linkul a fost copiat.
link-copy-by-hand = Selectați linkul și copiați-l cu Ctrl+C.
link-opened = Linkul este deschis. Lucrul dumneavoastră se află la „{ $kind ->
        [book] Registrele mele
       *[session] Sesiunile mele
    }”.
share-secret = Ofertele dumneavoastră se află în acest registru de oferte
share-secret-why = Oricine primește linkul poate citi toate prețurile și cantitățile din { $files }.
share-without = Distribuie fără ele
share-with = Distribuie cu ele
book-untitled = Registru de oferte fără titlu
book-new = Nou
book-default = O zi sintetică în România, Ungaria și Bulgaria
book-blank = Un registru de oferte gol
sample-title = RO–HU–BG (sintetic)
sample-name = { $name ->
        [ro-nuclear-wind-sun] ro-nuclear-vânt-soare
        [ro-hydro-gas] ro-hidro-gaz
        [ro-load] ro-consum
        [brm-sell] brm-vânzare
        [brm-buy] brm-cumpărare
        [hu-supply] hu-producție
        [hu-load] hu-consum
        [bg-supply] bg-producție
        [bg-load] bg-consum
        [lignite] lignit
        [gas-morning] gaz-dimineața
        [gas-evening] gaz-seara
        [gas-evening-more] gaz-seara-plus
        [coal-peak] cărbune-vârf
        [old-coal] cărbune-vechi
        [smelter] topitorie
        [battery] baterie
        [battery-charge] baterie-încărcare
        [battery-discharge] baterie-descărcare
        [hu-gas] hu-gaz
        [pump] pompaj
        [pump-noon] pompaj-prânz
        [pump-night] pompaj-noapte
       *[other] { $name }
    }
converted-at = Licitația se calculează în EUR. Valorile în lei sunt convertite la cursul de { $rate }.
fault-curve = Curba { $id }, { $zone }, intervalul { $interval }
chart-choose = Graficul afișat
chart-kind = { $kind ->
        [prices] Prețuri
        [blocks] Blocuri
        [curves] Curbe
        [network] Fluxuri
        [domain] Domeniu
       *[totals] Totaluri
    }
book-needs-rate = Registrul de oferte nu are un curs de schimb. Indicați unul la „Registru de oferte”, sub grafice.
book-thresholds = Praguri, pentru prețuri declarate
export = { $what ->
        [book] Registrul de oferte (JSON)
        [prices] Prețuri și cantități (CSV)
        [flows] Fluxuri (CSV)
        [orders] Oferte (CSV)
       *[result] Rezultatul complet (JSON)
    }
rules-held-to = Reguli
rules-none = Niciuna
status-clearing = Se calculează…
status-searching = Se caută: la cel mult { $gap }% de optim
status-optimal = ✓ Optim demonstrat
status-best-found = Valid, fără optim demonstrat: cu cel mult { $short } sub optim
status-stopped = Căutarea s-a oprit înainte de un rezultat. Rezultatele afișate sunt ale unui registru de oferte anterior.
status-refused = Registrul de oferte nu poate fi calculat. Rezultatele afișate sunt ale unuia anterior.
editors = Părțile registrului de oferte
tab = { $tab ->
        [blocks] Blocuri
        [curves] Curbe
        [network] Rețea
        [book] Registru de oferte
       *[published] Date reale
    }
label-zone = Zonă
label-interval = Interval, CET
intervals-cut = Ziua se încheie acum cu intervalul { $last }. Oferte eliminate: { $removed }. Blocuri scurtate: { $shortened }. „Anulează” le readuce.
label-intervals = Intervale
label-currency = Monedă
label-price = Preț
label-limit = Preț limită
label-size = Cantitate
label-name = Nume
label-title = Titlu
label-auction = Licitație
label-rate = Curs de schimb
label-shape = Formă
label-parent = Părinte
label-group = Grup exclusiv
label-spread = Pereche spread
auction-kind = { $kind ->
        [day-ahead] Pentru ziua următoare
       *[intraday] Intrazilnică
    }
range-low = { $of ->
        [range] Preț minim
       *[thresholds] Prag inferior
    }
range-high = { $of ->
        [range] Preț maxim
       *[thresholds] Prag superior
    }
value-needed = Este necesară o valoare.
value-between = Indicați un număr întreg între { $least } și { $most }.
name-taken = Numele { $name } este deja folosit.
grid-cell = { $heading }, rândul { $row }
grid-row = Rândul { $row }: { $problem }
grid-too-wide = Celulele lipite au lățimea { $columns }, dar este loc pentru { $room }.
order-owner = Se decontează la
order-at-brm = În registrul de oferte BRM
add-block = Adaugă un bloc de { $side ->
        [buy] cumpărare
       *[sell] vânzare
    }
add-curve = Adaugă o curbă de { $side ->
        [buy] cumpărare
       *[sell] vânzare
    }
add-zone = Adaugă zona cu numele
add-line = Adaugă o linie, în ambele sensuri
add-constraint = Adaugă o restricție
block-how = Trageți un bloc pe grafic sau mutați-l cu săgețile (Shift: de zece ori mai mult).
block-named = Blocul { $id }
block-more = Mai mult
block-shape = Cantitatea din fiecare interval
block-mean = Preț mediu
block-ties = Familie, grup sau spread
block-badge = { $status ->
        [accepted] Acceptat
        [rejected] Respins
       *[paradoxically-rejected] Respins paradoxal
    }
block-tip = { $id }: { $side ->
        [buy] cumpără
       *[sell] vinde
    } { $size } la { $limit }
block-handle = { $part ->
        [start] Primul interval
        [end] Ultimul interval
       *[size] Cantitate
    }: trageți sau folosiți săgețile
block-column = { $column ->
        [id] Bloc
        [zone] Zonă
        [side] Sens
        [intervals] Intervale
        [energy] MWh
        [limit] Limită, { $currency }/MWh
        [mean] Preț mediu, { $currency }/MWh
        [surplus] Surplus, { $currency }
        [status] Stare
       *[recorded] În datele bursei
    }
zone-column = { $column ->
        [base] Bază
        [peak] Vârf
        [sold] Vândut
       *[bought] Cumpărat
    }
curves-how = Curbele zonei { $zone } în intervalul { $interval }. Scrieți într-un tabel sau lipiți celule în el.
curve-trades = Tranzacționează { $volume }.
curve-shape = { $shape ->
        [steps] Trepte, care se adună
       *[points] Totaluri, cu pante între ele
    }
curve-neighbours = Face parte din exportul net
curve-repeat = Copiază în toate intervalele
curve-side = { $side ->
        [buy] Cerere
       *[sell] Ofertă
    }
curve-surplus = Surplusul { $side ->
        [buy] cumpărătorilor
       *[sell] vânzătorilor
    }
curve-part = { $part ->
        [exchange] Import sau export
        [blocks] Blocuri
       *[coarser] Oferte pe intervale mai lungi
    }
zones = Zone
zone-meshed = Bazată pe fluxuri
zone-remove = Elimină, cu ofertele ei
lines = Linii
line-from = De la
line-to = La
line-capacity = Capacitate, pentru toate intervalele sau pentru fiecare
constraints = Restricții de flux în intervalul selectat
constraint-new = Latura { $number }
constraint-margin = Marjă
constraint-interval = Doar în intervalul
price-in = Prețul în { $zone }
price-mark = ({ $mark ->
        [declared] declarat
        [clipped] plafonat
       *[none] fără tranzacții
    })
remarks = Observații despre acest registru de oferte
refusals = { $count ->
        [0] Bursa ar accepta toate ofertele din { $zone }
        [one] Bursa ar respinge o ofertă din { $zone }
        [few] Bursa ar respinge { $count } oferte din { $zone }
       *[other] Bursa ar respinge { $count } de oferte din { $zone }
    }
refused-by-exchange = ⊘ Bursa ar respinge această ofertă
refused-short = ⊘ contra regulilor
compare-pinned-title = Față de rezultatul fixat
chart-prices = Prețuri
chart-curves-of = Ofertă și cerere: { $zone }, intervalul { $interval }
chart-blocks-of = Blocurile din { $zone }
chart-network = Fluxuri în intervalul { $interval }
chart-domain = Domeniul bazat pe fluxuri
chart-welfare = Bunăstare socială
chart-whole = Toată scala
series-pinned = { $zone }, fixat
series-published = { $zone }, publicat
series-forced = { $zone }, cu acceptare forțată
series-coupled = { $zone }, într-o zi normală
network-meshed = pe fluxuri, active: { $count }
network-zone = { $zone }: { $price }; export net { $position }
network-line = { $from } → { $to }: { $flow } din { $capacity }; renta zilei { $rent }. Trageți în sus sau în jos pentru a schimba capacitatea.
network-flow = Flux, MW
network-congested = ! Congestie
network-capacity = Capacitate
domain-export = Export { $zone }, MW
domain-edge = { $name }: { $load } din { $ram }; preț umbră { $shadow }
domain-part = { $part ->
        [allowed] Permis
        [binding] Restricție activă
       *[outcome] Rezultat
    }
welfare-part = { $part ->
        [welfare] Total
        [buyers] Surplusul cumpărătorilor
        [sellers] Surplusul vânzătorilor
       *[rent] Renta de congestie
    }
published-about = { $what ->
        [book] OPCOM publică registrul de oferte anonim al fiecărei zile ca curbe_agregate_RO_AAAALLZZ.xml. El se deschide în locul acestui registru.
        [prices] Tabelul de prețuri OPCOM (CSV) al aceleiași zile dă exportul net din fiecare interval și prețuri pentru comparație.
       *[capacities] Un document ENTSO-E cu capacități stabilește liniile dintre zonele lui.
    }
published-open = { $what ->
        [book] Deschide un registru de oferte
        [prices] Adaugă un tabel de prețuri
       *[capacities] Adaugă capacități
    }
published-own = Pentru a vedea ce ar fi tranzacționat oferta dumneavoastră, verificați-o și alegeți „Adaugă la licitație”.
own-compare = Compară fără ofertele mele
own-remove = Elimină ofertele mele
net-export = Export net, pentru toate intervalele sau pentru fiecare
exception = { $kind ->
        [normal-day] O zi normală
        [updated-capacities] Capacitățile se actualizează
        [late-results] O întârziere care se termină cu bine
        [second-auction] Licitație secundară (eliminată în 2025)
        [capacity-missing] Decuplare parțială: lipsesc capacitățile
        [partial-decoupling] Decuplare parțială în timpul sesiunii
        [early-partial-decoupling] Decuplare parțială timpurie
        [early-full-decoupling] Decuplare totală timpurie
        [full-decoupling] Decuplare totală în timpul sesiunii
        [last-resort] Nici licitația locală nu are loc
        [brm-fallback] Procedura de rezervă a BRM
        [brm-cancelled] Procedura de rezervă a BRM eșuează
        [intraday-normal] Licitație intrazilnică: o zi normală
        [intraday-early-decoupling] Licitație intrazilnică: decuplare timpurie
        [intraday-decoupling] Licitație intrazilnică: decuplare
       *[intraday-cancelled] Licitație intrazilnică: anulare
    }
exception-choose = Cronologie
exception-none = Niciuna
exception-zone = Zona care se separă
exception-earlier = Mai devreme
exception-later = Mai târziu
exception-pending = La acest pas încă nu s-a calculat nimic. Graficele arată ce ar da o zi normală.
exception-void = Nu are loc nicio licitație, deci nu se tranzacționează nimic. Linia întreruptă arată ce ar fi dat o zi normală.
exception-edits = Cum contează modificările
exception-restart = Pornește de la registrul de oferte actual
exception-how = Cronologia pornește de la registrul de oferte așa cum era când ați ales-o. Modificările ulterioare se consideră făcute cât timp ofertarea este deschisă și vă duc la ultimul pas.
exception-then = Apoi
shadow-bids = Ofertele din licitația umbră (fictive; le puteți modifica)

## The Lessons view

lessons-heading = Cum funcționează piața, idee cu idee
lessons-all = Toate lecțiile
lesson-open = Deschide un fișier de lecție
lesson-save = Salvează fișierul
lesson-step = Pasul { $step } din { $count }
lesson-predict = Anticipați:
lesson-again = De la început
lesson-begun = La pasul { $step }
lesson-finished = ✓ Terminată
lesson-goal-open = Încă nu ați ajuns acolo. Fiecare modificare este verificată.
lesson-goal-reached = Ați reușit.
see-check = „licita check { $path }” dă detaliile.
