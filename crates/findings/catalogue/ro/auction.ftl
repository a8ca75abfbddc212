## Scenarios

scenario-bad-day = „{ $found }” nu este o zi de livrare. Scrieți-o sub forma 2026-03-10.
scenario-bad-rate = { $found } nu poate fi cursul de schimb. Indicați câți lei face un euro, de exemplu 5.0950.
scenario-bad-range = Indicați prețul mai mic, apoi unul mai mare, ambele cu cel mult două zecimale.
scenario-bad-name = Un nume are între 1 și { $most } de caractere, fără salturi de linie sau alte caractere de control.
scenario-bad-interval = Nu există intervalul { $interval }: intervalele se numără de la 1, iar la această rezoluție { $count ->
        [one] este unul singur
       *[other] sunt { $count }
    }.
scenario-out-of-range = Valoarea { $found } este în afara limitelor: trebuie să fie între { $least } și { $most }.
scenario-too-many = Sunt { $count }, iar licitația poate cuprinde cel mult { $most }.
scenario-too-many-constraints = Într-un interval pot fi cel mult { $most } de restricții.
scenario-no-zones = Un scenariu are nevoie de cel puțin o zonă.
scenario-unknown-zone = Nu există zona „{ $zone }”. Zonele sunt: { $zones }.
scenario-repeated = „{ $name }” este un duplicat: apare deja la { $first }.
scenario-line-to-itself = O linie nu se poate termina în zona din care pleacă.
scenario-capacity-length = Lungimea listei este { $count }. Indicați un singur număr sau câte unul pentru fiecare interval ({ $intervals }).
scenario-not-flow-based = „{ $zone }” nu se află printre zonele cuplate pe bază de fluxuri.
scenario-steps-or-points = O curbă are fie „steps”, fie „points”, nu amândouă.
scenario-finer-order = O ofertă cu rezoluția de { $minutes } min este mai fină decât intervalele scenariului, de { $finest } min.
scenario-points-order = Punctele se scriu în ordinea crescătoare a prețului, dar { $price } urmează după { $before }.
scenario-points-direction = { $side ->
        [sell] O curbă de vânzare nu poate scădea
       *[buy] O curbă de cumpărare nu poate crește
    } când prețul crește, dar { $total } urmează după { $before }.
scenario-not-a-neighbour = „{ $id }” nu poate reprezenta zonele vecine. Le poate reprezenta doar o curbă a scenariului care nu apare în „own” sau în „participants”.
scenario-two-owners = „{ $id }” apare la „{ $listed }”, dar în „owner” are „{ $owner }”. Păstrați doar una dintre cele două.
scenario-needs-version = Acest câmp are nevoie de "version": { $version } la începutul scenariului.
scenario-needs-rate = O ofertă în RON are nevoie de cursul de schimb al scenariului („rate”).
scenario-block-length = Blocul ține până la intervalul { $last }, dar scenariul se încheie cu intervalul { $intervals }.
scenario-block-empty = Un bloc trebuie să aibă cantitate în cel puțin un interval.
scenario-unknown-parent = Nu există blocul „{ $parent }”.
scenario-cycle = Legăturile formează un ciclu: „{ $block }” este propriul său strămoș.
scenario-too-deep = O familie de oferte bloc interdependente poate avea cel mult { $most } de generații.
scenario-spread-legs = Un spread are exact două blocuri, dar „{ $spread }” are { $count }.

## Clearing

auction-more-problems = { $count ->
        [one] Mai este o problemă.
        [few] Mai sunt { $count } probleme.
       *[other] Mai sunt { $count } de probleme.
    }
auction-infeasible = Nu există un rezultat valid: ofertele nu pot respecta restricțiile de flux cu „ram” negativ.
auction-stopped = Căutarea a fost oprită înainte de a găsi un rezultat valid.
auction-numerical = Calculul nu s-a putut încheia din cauza erorilor de rotunjire. Este un defect al programului Licita: vă rugăm să îl semnalați împreună cu scenariul.
auction-unverified = Rezultatul nu a trecut de verificare și nu este afișat. Este un defect al programului Licita: vă rugăm să îl semnalați împreună cu scenariul.
auction-no-such-block = Nu există blocul „{ $id }”.
block-status = { $status ->
        [accepted] acceptat
        [rejected] respins
       *[paradoxically-rejected] respins paradoxal
    }

## Why a price

why-price = Prețul zonei { $zone } în intervalul { $interval } este { $price }.
why-no-trades = În această zonă și în acest interval nu se încheie tranzacții, deci licitația intrazilnică nu stabilește un preț (procedura OPCOM pentru piața intrazilnică, 8.3.7).
why-declared = Nu se încheie tranzacții, deci prețul este declarat ca media dintre { $offers ->
        [both] cea mai mare ofertă de cumpărare, { $low }, și cea mai mică ofertă de vânzare, { $high }
        [buy] cea mai mare ofertă de cumpărare, { $low }, și pragul maxim, { $high }
        [sell] pragul minim, { $low }, și cea mai mică ofertă de vânzare, { $high }
       *[none] cele două praguri, { $low } și { $high }
    } (procedura OPCOM pentru PZU, 6.11.5 și Anexa 3).
why-clipped = Cantitățile ar cere un preț de { $needed }. Acesta este în afara scalei de preț, deci prețul este plafonat.
why-step = Îl stabilește oferta de { $side ->
        [sell] vânzare
       *[buy] cumpărare
    } „{ $curve }” din { $zone }: din treapta ei de la { $limit } se tranzacționează { $filled } din { $offered }.
why-slope = Se stabilește pe o pantă a ofertei de { $side ->
        [sell] vânzare
       *[buy] cumpărare
    } „{ $curve }” din { $zone }: de pe această pantă se tranzacționează { $filled } din { $offered }.
why-coarser-order = Oferta de { $side ->
        [sell] vânzare
       *[buy] cumpărare
    } la { $minutes } min „{ $curve }” din { $zone } se execută parțial, ceea ce fixează media celor { $count } prețuri ale ei la { $limit }.
why-more-orders = { $count ->
        [one] Încă o ofertă se execută parțial.
        [few] Încă { $count } oferte se execută parțial.
       *[other] Încă { $count } de oferte se execută parțial.
    }
why-curtailed = { $side ->
        [sell] Oferta la prețul minim depășește cererea
       *[buy] Cererea la prețul maxim depășește oferta
    }, deci este redusă proporțional: se tranzacționează { $filled } din { $offered }.
why-middle = Curbele zonei permit orice preț între { $low } și { $high }, deci prețul este mijlocul acestui domeniu.
why-off-middle = Curbele zonei permit orice preț între { $low } și { $high }. Prețul este atât de aproape de mijloc, { $middle }, cât permit celelalte zone și oferte.
why-breaks-even = S-a deplasat exact cât este nevoie ca blocul „{ $block }” să nu piardă bani.
why-order-limit = Nu poate trece de { $limit }, un preț limită al ofertei de { $side ->
        [sell] vânzare
       *[buy] cumpărare
    } „{ $curve }” din { $zone }.
why-coupled = Nicio congestie nu desparte zona de { $zones }, deci au același preț.
why-full-line = Linia de la { $from } la { $to } este încărcată la capacitatea de { $capacity }, deci prețurile lor diferă: { $cheaper } și { $dearer }.
why-system-price = În regiunea cuplată pe bază de fluxuri, o zonă care nu ar încărca nicio restricție ar avea prețul de { $price }.
why-marginal-elsewhere = Aceste valori sunt stabilite de ofertele executate parțial în celelalte zone ale regiunii: { $curves }.
why-constraint = Restricția „{ $name }” este activă, cu un preț umbră de { $shadow }, care { $direction ->
        [up] ridică acest preț cu { $effect }
        [down] coboară acest preț cu { $effect }
       *[none] este deja cuprins în acel preț: zona nu are un factor pe ea, dar restricția limitează cât pot trimite sau primi celelalte zone
    }.

## Why a block

why-block = Blocul „{ $id }” oferă spre { $side ->
        [sell] vânzare
       *[buy] cumpărare
    } { $energy } în { $zone } și este { $status ->
        [accepted] acceptat
        [rejected] respins
       *[paradoxically-rejected] respins paradoxal
    }.
why-block-figures = Prețul său limită este { $limit }, iar prețul mediu ponderat cu cantitățile este { $mean }: un surplus de { $surplus }.
why-spread = Formează un spread cu „{ $partner }” și este evaluat după surplusul lor comun, de { $together }.
why-gains = Nu pierde bani și face parte din cea mai bună combinație de blocuri găsită.
why-saved = Singur ar pierde bani. Este salvat de { $savers }: împreună au un surplus de { $together }.
why-saver = „{ $block }” ({ $surplus })
why-rounding-loss = La prețurile nerotunjite nu are nici câștig, nici pierdere. Mica pierdere vine din rotunjirea lor la două zecimale.
why-does-not-gain = La aceste prețuri nu ar câștiga nimic.
why-parent-rejected = Poate fi acceptat numai împreună cu blocul părinte „{ $parent }”, care este respins.
why-sibling-won = Din grupul „{ $group }” poate fi acceptat un singur bloc, iar „{ $sibling }” a câștigat, cu un surplus de { $surplus }.
why-paradoxical = La aceste prețuri ar fi în câștig, dar ele sunt prețurile formate fără el.
why-no-price = Unul dintre intervalele sale nu are preț, fiindcă acolo nu se încheie tranzacții.
acceptance-from = Dacă nimeni altcineva nu își schimbă oferta, ar fi acceptat la prețul limită de { $accepted }, dar nu și la { $rejected }. Alte blocuri pot avea atunci alt rezultat.
acceptance-up-to = Dacă nimeni altcineva nu își schimbă oferta, ar fi încă acceptat la prețul limită de { $accepted }, dar nu și la { $rejected }.
acceptance-always = Dacă nimeni altcineva nu își schimbă oferta, ar fi acceptat la orice preț limită, chiar și la { $accepted }.
acceptance-never = Dacă nimeni altcineva nu își schimbă oferta, nu ar fi acceptat la niciun preț limită, nici măcar la { $rejected }.
acceptance-between = Căutare neterminată: este acceptat la prețul limită de { $accepted } și respins la { $rejected }, iar prețurile dintre ele nu au fost încercate.
acceptance-at-least = Căutare neterminată: este acceptat la prețul limită de { $accepted }, iar prețurile de dincolo de acesta nu au fost încercate.
acceptance-not-yet = Căutare neterminată: este respins la prețul limită de { $rejected }, iar prețurile de dincolo de acesta nu au fost încercate.
acceptance-unproved = Nu s-a demonstrat că rezultatul de la propriul preț limită este optim, așa că nici acest răspuns nu este demonstrat.
acceptance-progress = { $seconds } s: se încearcă alte prețuri pentru „{ $id }”. Ctrl-C oprește căutarea.
forced-undeliverable = Nu poate fi acceptat forțat: celelalte oferte și rețeaua nu îi pot prelua cantitatea.
forced-contradictory = Nu poate fi acceptat forțat: are nevoie de două blocuri din același grup exclusiv.
forced-mean-price = Dacă este acceptat forțat și curbele se corelează din nou, prețul său mediu este { $mean }.
forced-brings-in = Odată cu el trebuie acceptate blocurile: { $blocks }.
forced-pushes-out = Trebuie respinse blocurile: { $blocks }.
forced-prices = { $count ->
        [one] Se schimbă un singur preț:
        [few] Se schimbă { $count } prețuri, cel mai mult
       *[other] Se schimbă { $count } de prețuri, cel mai mult
    } cel al zonei { $zone } în intervalul { $interval }, de la { $before } la { $after }.
forced-loser = „{ $block }” pierde atunci { $loss }.
forced-more-losers = { $count ->
        [one] Încă un bloc pierde bani.
        [few] Încă { $count } blocuri pierd bani.
       *[other] Încă { $count } de blocuri pierd bani.
    }
forced-welfare-barred = Bunăstarea socială ar crește cu { $change }, dar niciun bloc nu poate fi acceptat în pierdere.
forced-welfare-missed = Bunăstarea socială ar crește cu { $change } și niciun bloc nu ar pierde: căutarea a fost oprită înainte de a găsi această variantă.
forced-welfare-same = Bunăstarea socială ar rămâne aceeași.
forced-welfare-falls = Bunăstarea socială ar scădea cu { $change }.

## Verifying a result

result-no-certificate = Rezultatul nu are „certificate”, soluția nerotunjită de care este nevoie pentru verificare.
result-not-in-scenario = Scenariul nu conține acest element.
result-length = Lungimea listei este { $count }, dar numărul de intervale al scenariului este { $intervals }.
result-missing-line = Lipsește linia de la { $from } la { $to }.
result-figure-differs = Valoarea dată este { $found }, dar din rezultat reiese { $expected }.
verify-valid = Rezultatul este valid: este echilibrat, prețurile îl susțin, niciun bloc nu pierde, iar cifrele decurg corect. Aici nu se verifică dacă o altă alegere a blocurilor este mai bună.
verify-invalid = Rezultatul nu este valid: { $count ->
        [one] o abatere
        [few] { $count } abateri
       *[other] { $count } de abateri
    }.
verify-shape = Rezultatul aparține altui scenariu: are alte zone, intervale sau oferte.
verify-welfare = Bunăstarea socială este dată ca { $found } EUR, dar din cantități rezultă { $allowed } EUR.
verify-bound = Marginea superioară este dată ca { $found } EUR, dar bunăstarea și starea nu îi permit să treacă de { $allowed } EUR.
verify-interval = Intervalul { $interval }: { $problem }
verify-in-interval = { $name }, intervalul { $interval }: { $problem }
verify-curve = Curba „{ $id }”: { $problem }
verify-block = Blocul „{ $id }”: { $problem }
verify-curve-volume = tranzacționează { $found } MW, dar prețul ei cere { $allowed } MW.
verify-pro-rata = treapta ei aflată la prețul pieței tranzacționează { $found } MW, dar cota proporțională este { $allowed } MW.
verify-most-volume = la acest preț s-ar mai putea tranzacționa { $found } MW.
verify-balance = oferta, cererea și fluxurile au un dezechilibru de { $found } MW.
verify-line-capacity = fluxul este { $found } MW, dincolo de limita de { $allowed } MW.
verify-line-prices = prețurile de la capete diferă cu { $found } EUR/MWh, ceea ce nu se potrivește cu fluxul.
verify-loop-flow = energia circulă în ambele sensuri sau în buclă.
verify-overload = încărcarea este { $found } MW, peste marja de { $allowed } MW.
verify-shadow-price = prețul umbră de { $found } EUR/MWh este negativ sau restricția nu este activă.
verify-flow-based-price = prețul este { $found } EUR/MWh, dar din prețurile umbră rezultă { $allowed } EUR/MWh.
verify-block-link = este acceptat fără blocul părinte ori fără perechea din spread, sau împreună cu alt bloc din grupul său.
verify-block-loses = este acceptat cu o pierdere de { $loss } EUR.
verify-block-status = starea sa nu decurge din certificat și din prețuri.
verify-published-price = prețul publicat, { $found } EUR/MWh, nu este { $allowed } EUR/MWh rotunjit la două zecimale.
verify-price-mark = prețul este dat, omis sau marcat greșit (declarat, plafonat sau inexistent).
verify-published-volume = cantitatea publicată, { $found } MW, nu este { $allowed } MW rotunjită la 0,1 MW.

## The clear command

clear-progress = { $seconds } s: la cel mult { $gap } de optim. Ctrl-C oprește căutarea.
clear-progress-none = { $seconds } s: încă niciun rezultat valid.
clear-optimal = Rezultatul este demonstrat optim, cu o bunăstare socială de { $welfare }.
clear-best-found = Rezultatul este valid, dar nu s-a demonstrat că este optim: bunăstarea socială este { $welfare } și poate crește cu cel mult { $gap }.
clear-split = Cumpărătorilor le revin { $buyers }, vânzătorilor { $sellers }, iar renta de congestie este { $rent }.
clear-traded = Se tranzacționează { $energy }.
clear-prices = Prețuri, { $unit }
clear-interval = Interval
clear-base = Bază
clear-peak = Vârf
clear-off-peak = Gol
clear-declared = Declarat pe baza pragurilor, fiindcă nu se încheie tranzacții.
clear-clipped = Plafonat la scala de preț.
clear-volumes = Cantități, MWh
clear-zone = Zonă
clear-sold = Vândut
clear-bought = Cumpărat
clear-net-export = Export net
clear-lines = Linii
clear-line = Linie
clear-energy = MWh
clear-largest-flow = Flux maxim, MW
clear-congested = Intervale cu congestie
clear-rent = Rentă, EUR
clear-constraints = Restricții de flux active
clear-constraint = Restricție
clear-shadow-price = Preț umbră maxim, EUR/MWh
clear-blocks = Oferte bloc acceptate: { $accepted } din { $count }; prețuri în EUR/MWh
clear-block = Ofertă bloc
clear-side = Sens
clear-sell = vânzare
clear-buy = cumpărare
clear-status = Stare
clear-intervals = Intervale
clear-limit = Limită
clear-mean-price = Preț mediu
clear-surplus = Surplus, EUR
clear-explain-hint = Pentru a vedea de ce este respins un bloc aflat în câștig, adăugați: --explain { $id }
clear-nothing-to-explain = Nu există oferta „{ $id }”. Indicați identificatorul unui bloc sau al unei curbe ori o zonă și un interval, de exemplu { $example }.
