## The exchanges' notes

as-given = { $text }
note-by-interval = Nota zilnică pe intervale
note-by-interval-how = Denumirile și ordinea sunt cele din nota OPCOM. Intervalele fără tranzacții și tariful nu apar.
notes-wrong-kind = Acest fișier este { $found }, nu o notă zilnică OPCOM și nici o listă de tranzacții la BRM.
notes-no-table = Nu s-a găsit nicio notă zilnică. Ea are coloanele Nume contract, Cantitate, Pret și Valoare livrare.
notes-no-day = Ziua notei nu apare după „Data”.
notes-no-market = Piața notei nu apare după „Piata”: PZU, IDA1, IDA2, IDA3 sau IDCT.
notes-no-side = Acest rând are cifre, dar nu spune nici Vanzare, nici Cumparare.
notes-no-figure = Acestui rând îi lipsește cantitatea, prețul sau valoarea.
notes-no-interval = „{ $contract }” nu este un interval al zilei de { $day }.
notes-row-twice = „{ $contract }” apare de două ori pe acest sens.
notes-figure = „{ $text }” { $how ->
        [ambiguous] poate avea zecimale sau mii
       *[unreadable] nu este un număr
    }.
notes-product = Valoarea nu este cantitatea în MWh înmulțită cu prețul.
notes-total = Totalul de pe rândul celulei { $cell } este { $stated }, dar rândurile de deasupra însumează { $found }.
notes-no-total = Nota se termină fără totalul net, deci poate fi incompletă.
notes-at-line = Linia { $line }: { $problem }
notes-field = „{ $field }” lipsește sau nu poate fi citit. Licita citește tranzacțiile BRM așa cum le dă API-ul, cu sensul scris Buy sau Sell.
notes-trade-twice = Tranzacția { $id } apare de două ori.
notes-no-trades = Fișierul nu conține nicio tranzacție.
prices-which-day = Data poate fi citită ca { $one } sau ca { $other }. Scrieți-o ca an-lună-zi.
prices-series-too-long = O serie de prețuri acoperă peste { $most } de zile.

## Sorting the files

month-too-large = O decontare primește cel mult { $files } de fișiere și { $megabytes } MB în total.
month-too-long = Fișierele merg de la { $first } până la { $last }, iar o decontare acoperă cel mult { $most } de zile.
month-skipped = { $path } a fost omis: { $role ->
        [quantities] are doar cantități. Dacă este o confirmare, adăugați-l ca atare
        [trading] o piață întreagă se decontează separat
       *[other] nu conține nimic ce se decontează aici
    }.
month-no-day = Ziua lui de livrare nu poate fi stabilită.
month-whose = Nu arată pentru ce portofoliu este. Puneți numele sau codul portofoliului în numele fișierului.
month-which-day = Nu numește nicio zi cu oferte. Puneți ziua în numele fișierului, de exemplu 2026-03-10.
month-confirms-nothing = Nu există oferte pentru licitația pe care o confirmă.
month-confirmed-twice = { $other } confirmă aceeași licitație. Puneți licitația fiecăruia în numele fișierului, de exemplu IDA1.
month-notes-twice = { $one } și { $other } sunt note diferite pentru aceeași zi și aceeași piață. Păstrați-o pe cea valabilă.
month-no-prices = Nu există prețuri pentru { $market }.
month-no-day-prices = Nu există prețuri.
month-no-offers = Nu există nicio ofertă și nicio notă.
month-from-note = Ziua de { $day } este preluată din nota bursei, fără verificare față de oferte. { $reason }
month-progress = { $stage ->
        [settling] Se decontează
       *[reading] Se citește
    } { $done } din { $total }…
month-flag = { $need ->
        [prices] Indicați prețurile lipsă cu --prices.
        [currency] Indicați moneda prețurilor cu --prices-currency EUR sau --prices-currency RON.
        [rate] Indicați cursurile BNR cu --rates.
       *[other] Rulați licita check pe un fișier greșit pentru a-i vedea toate erorile.
    }
month-flag-of-one-day = { $flag } este pentru fișierele unei singure zile și ale unui singur portofoliu, date unul câte unul, sau pentru o piață întreagă.
each-day-price-taker = Este o încercare la prețuri date: ofertele sunt comparate cu prețurile publicate ale fiecărei zile, pe care în realitate le-ar fi influențat. Nu este o prognoză și nici o recomandare.
each-day-several = Doar ofertele unei singure zile pot fi încercate în fiecare zi, iar acestea merg de la { $first } până la { $last }.
each-day-documents = O încercare în fiecare zi nu primește note sau confirmări.
each-day-no-prices = O încercare în fiecare zi are nevoie de prețurile acelor zile.

## What it comes to

month-headline = { $way ->
        [did-spent] Ați cheltuit
        [would-earned] Ați fi obținut
        [would-spent] Ați fi cheltuit
       *[did-earned] Ați obținut
    } { $amount } fără TVA
month-traded = { $energy } { $side ->
        [buy] cumpărați
       *[sell] vânduți
    } la { $price }
month-against-base = { $traded }, cu { $gap } { $way ->
        [below] sub
       *[above] peste
    } prețul de bază de { $base }.
month-without-base = { $traded }.
month-total = { $way ->
        [pay] De plată
       *[collect] De încasat
    }: { $total }, după un tarif de { $tariff } și TVA de { $vat }{ $vat_way ->
        [none] { "" }
        [pay] , de plată
       *[collect] , de încasat
    }.
month-period = Zile decontate: { $settled } din { $count }, de la { $first } până la { $last }.
month-compared = În zilele pe care ambele seturi le au complete ({ $count }), primul a obținut cu { $amount } mai { $way ->
        [less] puțin
       *[more] mult
    } decât al doilea.
month-notes-agree = Notele bursei coincid cu cele calculate de Licita în toate intervalele licitațiilor comparate ({ $count }).
month-left-out = Exclus din totaluri, integral sau parțial: { $days }. { $count ->
        [one] { "" }
       *[other] Primul motiv:{ " " }
    }{ $first }
month-strays = { $count ->
        [one] Un fișier este exclus din totaluri.
       *[other] Fișiere excluse din totaluri: { $count }. Primul:
    } { $first }
month-of-second-set = Al doilea set: { $fault }
month-differences = Notele bursei diferă { $count ->
        [one] într-un interval
        [few] în { $count } intervale
       *[other] în { $count } de intervale
    }. După ele primiți cu { $amount } mai { $way ->
        [less] puțin
       *[more] mult
    } decât arată totalurile de aici.
month-objections = Prețurile nu explică { $count ->
        [one] un rând
        [few] { $count } rânduri
       *[other] { $count } de rânduri
    } din confirmări.
month-more-warnings = Alte avertismente: { $count }. Fișierul JSON le conține pe toate.
month-from-notes = Note preluate așa cum le-a scris bursa, deoarece nu s-au dat oferte pentru tranzacțiile lor: { $count }.
month-prices-unused = Zile cu prețuri din afara acestei perioade, care nu sunt folosite: { $count }.
month-prices-headline = Preț de bază { $base } { $currency }/MWh pe { $count ->
        [one] o zi
        [few] { $count } zile
       *[other] { $count } de zile
    }
month-price-range = Prețurile merg de la { $lowest } la { $highest } { $currency }/MWh. Sferturi de oră sub zero: { $negative }.
month-prices-alone = Adăugați oferte pentru a vedea cât au adus.
month-prices-not-shown = Aceste zile nu au o singură listă de prețuri PZU în această monedă și nu sunt afișate: { $days }.
month-no-day-ahead = Niciun preț PZU într-o monedă cunoscută
month-no-notes = Nu s-a tranzacționat nimic, deci nu există nicio notă zilnică.

## Tables

month-paper = { $paper ->
        [days] Pe zile
        [portfolios] Pe portofolii și piețe
        [summary] Centralizator
        [invoices] Facturi
        [differences] Diferențe
        [objections] Contestații
        [left-out] Excluse
        [prices] Prețuri pe zile
       *[price-grid] Prețuri pe intervale
    }
month-paper-subject = { $paper ->
        [days] Sumele de încasat sunt pozitive.
        [portfolios] Sumele de încasat sunt pozitive.
        [summary] Centralizatorul tranzacțiilor (procedura de încasări și plăți, 6.17)
        [invoices] Valorile pentru facturile lunii (procedura de încasări și plăți, 6.17)
        [differences] Notele bursei față de cele calculate de Licita
        [objections] Confirmările față de prețuri
        [left-out] Nimic de aici nu intră în totaluri.
       *[prices] Piața pentru Ziua Următoare
    }
month-row-total = Total
month-summary-how = Energia la preț negativ este o livrare gratuită, iar suma este pentru serviciul de preluare a ei. Tariful nu este inclus.
month-invoices-how = Fiecare factură se transmite în RO e-Factura până pe 10 ale lunii următoare. Facturile de energie cuprind și MWh la prețuri negative, fără valoare. TVA se recalculează la valoarea lunii, iar diferența față de notele zilnice se regularizează odată cu factura. Tariful se facturează separat, iar BRM facturează după propriile reguli.
month-differences-how = Cauza este cea mai probabilă. O notă poate fi contestată în două zile bancare (procedura de încasări și plăți, 7.6). Citirea notelor nu a fost încercată pe o notă reală, așa că verificați dacă a dumneavoastră a fost citită cum vă așteptați.
invoice-issuer = { $issuer ->
        [participant] Participantul
       *[opcom] OPCOM
    }
invoice-item = { $item ->
        [sold] Energie vândută
        [bought-below-zero] Servicii: cumpărare la prețuri negative
        [bought] Energie cumpărată
        [sold-below-zero] Servicii: vânzare la prețuri negative
       *[tariff] Tarif, facturat separat
    }
difference-cause = { $cause ->
        [volume] Cantitatea
        [price] Prețul
        [rate] Cursul de schimb
       *[vat] TVA
    }
day-status = { $status ->
        [settled] Decontată
        [partial] Exclusă parțial
        [bad] Exclusă
       *[missing] Lipsește
    }
calendar-legend = ✓ decontată · ~ exclusă parțial · ✕ exclusă · ? lipsește
calendar-weekday = { $weekday ->
        [1] Lu
        [2] Ma
        [3] Mi
        [4] Jo
        [5] Vi
        [6] Sâ
       *[7] Du
    }
heat-map = Prețurile PZU pe zile și intervale
calendar = Calendar
calendar-month = { $month ->
        [1] ianuarie
        [2] februarie
        [3] martie
        [4] aprilie
        [5] mai
        [6] iunie
        [7] iulie
        [8] august
        [9] septembrie
        [10] octombrie
        [11] noiembrie
       *[12] decembrie
    } { $year }
each-day = Încearcă în fiecare zi cu prețuri
settle-file-count = { $count ->
        [few] { $count } fișiere
       *[other] { $count } de fișiere
    }
settle-welcome-month = Pentru o lună, trageți aici deodată toate ofertele, prețurile și notele ei, sau dosarele lor, împreună cu cursurile BNR.
month-chart = Venituri și prețuri pe zile
month-series = { $series ->
        [earned] Fără TVA
        [achieved] Vândut la
        [base] Preț de bază
        [running] Avans față de al doilea set
       *[left-out] Exclus
    }
thousand-ron = mii RON
month-export = { $format ->
        [xlsx] Toate tabelele, ca registru Excel
        [csv] Toate tabelele, ca CSV
        [html] Toate tabelele, ca pagină
        [json] Totul, ca JSON
       *[zip] Notele zilnice în formatul OPCOM
    }
