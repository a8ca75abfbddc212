## Clauses

clause = { $procedure ->
        [day-ahead-6] Procedura OPCOM pentru PZU, revizia 6
        [day-ahead-7] Procedura OPCOM pentru PZU, revizia 7
        [intraday] Procedura OPCOM pentru piața intrazilnică, revizia 5
       *[brm] Regulile operaționale BRM pentru PZU
    }, { $section }
clause-annex = anexa { $annex }
clause-none = Verificare proprie Licita, nu o regulă a bursei

## What a rule needs

give = Pentru un răspuns sigur, indicați { $needs }.
needs-schema = schema OPCOM (XSD), pusă la dispoziția membrilor
needs-layout = o structură care precizează rolul elementelor necunoscute
needs-code = codul dumneavoastră de participant
needs-day = o zi de livrare validă
needs-time = momentul încărcării
needs-standing = setările dumneavoastră, pentru a ști că nu sunteți suspendat
needs-balancing = ultima zi în care aveți o parte responsabilă cu echilibrarea
needs-periods = intervalele acestor perioade de bloc: { $names }
needs-rate = cursul BNR pentru euro din { $day }
needs-brm-floor = prețul minim actual al BRM în lei, ca limită modificată
needs-volume-limit = limita proprie de tranzacționare cantitativă, dacă ați declarat una (limita bursei, { $technical }, a fost verificată)
needs-guarantee = garanția dumneavoastră pentru { $market }, deoarece oferta necesită o garanție de circa { $value }
needs-obligations = obligațiile pentru această zi de livrare (cele introduse sunt pentru { $entered } și nu au fost folosite)
needs-issuer = banca emitentă a scrisorii de garanție, deoarece o scrisoare care expiră pe { $expires } și nu este emisă de banca cont central a OPCOM poate fi folosită doar până în ziua de tranzacționare { $last }
needs-position = prognoza sau capacitatea dumneavoastră
needs-previous = versiunea anterioară sau fișierul de ieri

## Codes

eic-length = { $code } este marcat drept cod EIC, dar lungimea lui este { $length }. Un cod EIC are 16 caractere.
eic-character = { $code } este marcat drept cod EIC, dar conține „{ $letter }”. Un cod EIC are numai majuscule, cifre și cratime.
eic-check = { $code } nu este un cod EIC valid: ultimul caracter nu corespunde celorlalte.
eic-in-settings = În setări, codul dumneavoastră la OPCOM este { $code }, dar acesta nu este un cod EIC valid.
eic-hint = Copiați codul din documentele de înregistrare. Verificați dacă nu ați scris litera O în locul cifrei 0 și numărați cratimele.
participant-mismatch = Fișierul este de la { $sender }, dar codul dumneavoastră este { $own }.
participant-mismatch-hint = Treceți codul propriu în fișier sau verificați fișierul cu setările acelui participant.
zone-wrong = Zona { $zone } nu este România.
zone-unusual = { $zone } înseamnă România, dar nu se știe dacă această bursă acceptă denumirea.
zone-hint = Scrieți { $zone }.
currency-wrong = Moneda este { $currency }, dar ofertele se fac în lei.
currency-hint = Convertiți prețurile în lei și scrieți RON. Dacă schimbați doar eticheta, prețurile rămân greșite.
receiver-wrong = Fișierul este adresat către { $receiver }, dar Licita presupune că OPCOM are codul { $opcom }.
receiver-hint = Comparați cu un fișier acceptat de OPCOM.

## The day and its gate

day-not-one = Perioada ține de la { $start } până la { $end }, ceea ce nu este o zi de livrare.
day-not-one-hint = Indicați o singură zi, între două miezuri de noapte CET. În UTC înseamnă 23:00–23:00 iarna și 22:00–22:00 vara.
day-half = Perioada începe la { $start }, deci acoperă doar o jumătate de zi.
day-half-hint = Dacă fișierul este pentru IDA3, alegeți această piață. Altfel, începeți perioada la miezul nopții CET.
day-off = Perioada ține de la { $start } până la { $end }. { $cause ->
        [bucharest] Ea urmează miezul nopții din România, dar ziua de livrare începe la miezul nopții CET, cu o oră mai târziu.
        [winter-offset] Are decalajul de iarnă față de UTC, dar această zi este în ora de vară.
        [utc] Ea urmează miezul nopții UTC, dar ziua de livrare începe la miezul nopții CET.
        [clock-change] În această zi se schimbă ora, deci ziua nu are 24 de ore.
       *[other] Ziua de livrare ține de la un miez de noapte CET la următorul.
    }
day-off-hint = Pentru { $day } scrieți { $span } și asigurați-vă că și intervalele sunt numărate în CET.
market-not-yet = Nu se cunosc reguli pentru { $market } în ziua de { $day }: piața nu funcționa încă.
market-not-yet-hint = Verificați ziua de livrare și piața.
resolution-not-allowed = { $market } nu tranzacționează intervale de { $minutes } min pentru { $day }.
resolution-not-allowed-hint = Ofertați la o rezoluție tranzacționată: { $offered } min.
resolution-header = Fișierul indică { $stated } min, dar toate ofertele sunt de tipuri pentru { $own } min.
resolution-header-hint = Stabiliți rezoluția fișierului la { $own } min sau schimbați tipurile.
resolution-mixed = Această ofertă este de un tip pentru { $own } min, într-un fișier de { $stated } min.
resolution-mixed-hint = Corectați tipul sau mutați oferta într-un fișier cu rezoluția ei.
resolution-here = rezoluția fișierului
period-misaligned = Perioada { $name } este definită în intervale de { $defined } min și nu acoperă intervale întregi de { $own } min.
period-misaligned-hint = Folosiți o perioadă cu rezoluția acestui fișier sau corectați definiția din setări.
family-resolution = Blocul { $block } are rezoluția de { $own } min, iar părintele său de { $parent }.
family-resolution-hint = Folosiți aceeași rezoluție pentru întreaga familie.
gate-closed = Ofertarea pentru { $day } s-a închis pe { $closes }. Momentul încărcării este { $now }.
gate-closed-hint = Verificați ziua de livrare: următoarea pentru care se poate oferta este { $next }.
gate-reopened = Ofertarea s-a închis pe { $closes }, iar dumneavoastră ați indicat că a fost redeschisă. Se închide din nou cel târziu pe { $until }.
reopened-gate-closed = Chiar dacă a fost redeschisă, ofertarea pentru { $day } s-a închis cel târziu pe { $until }. Momentul încărcării este { $now }.
gate-reopened-hint = Respectați termenul, intervalele și modificările permise în mesajul bursei.
gate-not-open = Ofertarea pentru { $day } se deschide cel mai devreme pe { $opens }. Momentul încărcării este { $now }.
gate-not-open-hint = Încărcați fișierul atunci sau verificați ziua de livrare.
sender-is-tso = { $code } este Transelectrica, operatorul de transport și de sistem, care nu poate oferta.
sender-is-tso-hint = Treceți aici propriul cod de participant.
suspended = Conform setărilor, sunteți suspendat de la tranzacționare.
suspended-hint = Dacă bursa a ridicat suspendarea, actualizați setările.
balancing-ended = Aveți o parte responsabilă cu echilibrarea doar până la { $until }, dar fișierul este pentru { $day }.
balancing-hint = Dacă responsabilitatea echilibrării a fost prelungită, actualizați setările.
balancing-last-hour = Oferta { $offer } cuprinde ultima oră CET. În România aceasta aparține zilei de după { $until }, când încetează responsabilitatea echilibrării.
balancing-last-hour-hint = Eliminați ora 23:00–24:00 CET. Bursa poate anula și blocurile legate de un bloc care o cuprinde.

## Intervals

counted-from-noon = Fișierul începe la prânz și numără de la 1, așa că intervalul 1 a fost citit ca sfertul de oră { $first } al zilei.
counted-from-noon-hint = Modul în care OPCOM numără aici este neconfirmat: comparați cu un fișier acceptat.
interval-outside = Intervalul { $interval } nu se tranzacționează: licitația are intervalele de { $minutes } min de la { $from } la { $to }.
period-outside = Blocul ține de la intervalul { $first } la { $last }, dar licitația are intervalele de { $minutes } min de la { $from } la { $to }.
interval-before-session-hint = { $market } tranzacționează doar de la { $hour }:00 CET. Eliminați restul.
interval-outside-hint = { $cause ->
        [from-zero] Intervalele se numără de la 1, nu de la 0.
        [short-day] În această zi se trece la ora de vară, deci ziua are 23 de ore. Eliminați o oră și numerotați restul fără goluri.
       *[other] Corectați intervalul sau eliminați oferta.
    }
interval-twice = Intervalul { $interval } este ofertat de două ori.
interval-twice-hint = Puneți toate perechile unui interval într-o singură ofertă sau corectați numărul.
block-interval-twice = Blocul { $block } conține acest interval de două ori.
block-interval-twice-hint = Indicați fiecare interval al blocului o singură dată.
id-twice = Două oferte se numesc { $id }.
id-twice-hint = Dați fiecărei oferte un identificator propriu.
missing-intervals = Nu există oferte pentru { $times } CET.
missing-intervals-hint = Este permis. Asigurați-vă că așa ați dorit.

## Pairs, prices and quantities

too-many-pairs = Numărul de perechi al ofertei este { $count }; limita este { $most }.
too-many-pairs-hint = Comasați perechile cu prețuri apropiate, până rămân cu { $excess ->
        [one] una
       *[other] { $excess }
    } mai puține.
no-offers = Fișierul nu conține nicio ofertă.
no-offers-hint = Adăugați ofertele. Pentru a retrage o ofertă activă, anulați-o în sistemul bursei.
offer-empty = Oferta { $offer } nu are preț și cantitate.
offer-empty-hint = Adăugați cel puțin o pereche sau eliminați oferta.
price-decimals = Prețul { $value } are { $decimals ->
        [few] { $decimals } zecimale
       *[other] { $decimals } de zecimale
    }; sunt permise 2.
quantity-decimals = Cantitatea { $value } are { $decimals ->
        [few] { $decimals } zecimale
       *[other] { $decimals } de zecimale
    }; este permisă una.
decimals-hint = Rotunjiți valoarea, de exemplu la { $rounded }.
quantity-negative = Cantitatea { $value } este negativă.
quantity-negative-hint = Scrieți-o fără semn. Dacă este pentru sensul opus, mutați-o în fișierul acelui sens.
quantity-zero = Această pereche oferă 0 MW.
quantity-zero-hint = Completați cantitatea sau eliminați perechea.
price-outside-at-rate = Prețul { $price } este { $end ->
        [floor] sub minimul
       *[cap] peste maximul
    } de { $limit } ({ $euro } la cursul de { $rate }).
price-outside = Prețul { $price } este { $end ->
        [floor] sub minimul
       *[cap] peste maximul
    } de { $limit }.
price-outside-hint = Ofertați între { $floor } și { $cap }, inclusiv.
price-outside-any-rate = Prețul { $price } este { $end ->
        [floor] sub minimul
       *[cap] peste maximul
    } de { $euro } la orice curs plauzibil.
price-outside-any-rate-hint = Verificați poziția punctului zecimal. Indicați cursul zilei pentru a vedea scala exactă.
price-near-scale = Cursul de schimb decide dacă prețul { $price } respectă { $end ->
        [floor] minimul
       *[cap] maximul
    } de { $euro }.
price-below-known-floor = Prețul { $price } este sub { $limit }, care pare să fie prețul minim al BRM. Valoarea este dedusă, nu confirmată.
prices-out-of-order = { $price } urmează după { $before }, dar { $kind ->
        [buy] prețurile unei oferte de cumpărare trebuie să scadă
        [sell] prețurile unei oferte de vânzare trebuie să crească
       *[points] prețurile unei curbe trebuie să crească
    }.
prices-out-of-order-hint = Ordonați perechile sau corectați prețul.
prices-equal = Două perechi consecutive au prețul { $price }.
prices-equal-hint = { $kind ->
        [points] Pentru o treaptă, măriți al doilea preț cu 0,01.
       *[other] Comasați-le într-o singură pereche, cu suma cantităților.
    }
totals-out-of-order = Volumul trece de la { $before } la prețul de { $low } la { $total } la prețul de { $high }: cumpără mai mult sau vinde mai puțin la prețul mai mare.
totals-out-of-order-hint = Fiecare punct conține totalul la prețul său. La BRM volumul pozitiv cumpără, iar cel negativ vinde.
pair-before = perechea anterioară
fix-sort = Ordonează perechile
curve-end-missing = Curba { $end ->
        [floor] începe
       *[cap] se termină
    } la { $price }, nu la prețul { $end ->
        [floor] minim
       *[cap] maxim
    } de { $limit }.
curve-end-hint = Adăugați un punct la { $limit }, cu volumul dorit la acel preț.
curve-other-floor = Curba începe la { $price }, dar prețul minim al BRM pentru această zi pare să fie { $limit }. Valoarea este dedusă, nu confirmată.
curve-other-floor-hint = Începeți fiecare curbă la { $limit }. Dacă BRM a anunțat alt preț minim, introduceți-l în limitele proprii.
curve-changes-side = Această curbă cumpără la prețuri mici și vinde la prețuri mari.
curve-changes-side-hint = Verificați semnele. Dacă așa ați dorit, întrebați BRM dacă acceptă ambele sensuri într-o singură curbă.

## Totals

volume-limit = Ofertele de { $side ->
        [buy] cumpărare
       *[sell] vânzare
    } { $whose ->
        [own] însumează { $total }, peste limita dumneavoastră
        [files] din toate fișierele însumează { $total }, peste limita dumneavoastră
       *[exchange] însumează { $total }, peste limita bursei
    } de { $most }.
volume-limit-hint = Ofertați aici cu { $excess } mai puțin. Treptele și blocurile se adună.
guarantee-exceeded = Valoarea estimată a ofertei este { $value }{ $others ->
        [none] { "" }
        [days] , din care { $standing } în fișierele anterioare, deoarece toate zilele de livrare deschise folosesc aceeași garanție
       *[some] , din care { $standing } în celelalte fișiere
    }, dar garanția disponibilă este de numai { $available } ({ $basis }).
guarantee-basis = { $constituted } minus obligații de { $obligations }{ $taxed ->
        [no] { "" }
       *[yes] , fără TVA de { $vat }%
    }
guarantee-exceeded-hint = Reduceți valoarea ofertei cu { $excess } sau majorați garanția. Suma maximă datorată efectiv pentru acest fișier este { $most_due }.
guarantee-shared = Dacă se execută ofertele din sesiunile anterioare, garanția poate fi insuficientă. Această sesiune necesită { $value } din disponibilul de { $available }, iar acele oferte pot consuma până la { $earlier }.
guarantee-shared-hint = După publicarea rezultatelor, treceți suma consumată la obligații și verificați separat acest fișier.
letter-expired = Scrisoarea de garanție bancară expiră pe { $expires }, deci ultima zi de tranzacționare în care o puteți folosi este { $last }. Această ofertă s-ar tranzacționa pe { $day }.
letter-expired-hint = Prelungiți sau înlocuiți scrisoarea și introduceți noua dată. Vânzările la prețuri pozitive sau zero nu necesită garanție.
letter-ending = Scrisoarea de garanție bancară expiră pe { $expires }, deci vă puteți baza pe ea doar până în ziua de tranzacționare { $last }.
letter-ending-hint = Prelungiți-o astfel încât OPCOM să primească prelungirea până în acea zi.
position-exceeded = În total ofertați la { $side ->
        [buy] cumpărare
       *[sell] vânzare
    } { $total }, peste { $basis ->
        [forecast] prognoza
       *[capacity] capacitatea
    } de { $most }.
position-exceeded-hint = Dacă se execută totul, rămân descoperiți { $excess }. Reduceți ofertele, dacă depășirea nu este intenționată.

## Blocks

block-volume = Blocul { $block } are { $size }; un bloc are între { $least } și { $most }.
block-volume-hint-large = Reduceți-l sau împărțiți-l în mai multe blocuri.
block-volume-hint-small = Dați-i o cantitate pozitivă sau eliminați-l.
block-too-short = Blocul { $block } cuprinde { $length ->
        [one] un singur interval
       *[other] { $length } intervale
    }; minimul este { $least }.
block-too-short-hint = Prelungiți perioada sau ofertați cantitatea ca treaptă.
too-many-blocks = Numărul ofertelor bloc este { $count }{ $others ->
        [0] { "" }
       *[other] , dintre care { $others } în celelalte fișiere
    }; limita este { $most }.
too-many-linked = Numărul ofertelor bloc interdependente, inclusiv părinții, este { $count }{ $others ->
        [0] { "" }
       *[other] , dintre care { $others } în celelalte fișiere
    }; limita este { $most }.
too-many-linked-brm-hint = Nicio familie nu depășește limita. Regulile BRM nu precizează dacă limita privește familia sau portofoliul.
too-many-groups = Numărul grupurilor exclusive este { $count }{ $others ->
        [0] { "" }
       *[other] , dintre care { $others } în celelalte fișiere
    }; limita este { $most }.
too-many-spreads = Numărul perechilor spread este { $count }{ $others ->
        [0] { "" }
       *[other] , dintre care { $others } în celelalte fișiere
    }; limita este { $most }.
remove-some = Reduceți numărul cu { $excess }, prin eliminare sau comasare.
unlink-some = Dezlegați sau eliminați { $excess ->
        [one] un bloc
        [few] { $excess } blocuri
       *[other] { $excess } de blocuri
    }.
family-too-large = Numărul blocurilor din familia lui { $root } este { $count }; limita este { $most }.
generation-too-wide = Numărul blocurilor din generația { $generation } a familiei lui { $root } este { $count }; limita este { $most }.
group-too-large = Numărul blocurilor din grupul exclusiv { $group } este { $count }; limita este { $most }.
unknown-parent = Blocul { $block } este legat de { $parent }, dar fișierul nu conține un bloc cu acest nume.
unknown-parent-hint = Indicați numele exact al unui bloc din acest fișier sau eliminați legătura.
link-cycle = Legăturile formează un ciclu: { $cycle }.
link-cycle-hint = Eliminați legătura din blocul care trebuie să fie primul.
too-many-children = Numărul copiilor blocului { $parent } este { $count }; limita este { $most }.
too-many-children-hint = Formați un lanț, legând acest bloc de celălalt copil, sau eliminați legătura.
parent-here = părintele
too-many-generations = Blocul { $block } este în generația { $generation } a familiei lui { $root }; limita este { $most }.
too-many-generations-hint = Eliminați această legătură sau comasați două blocuri ale familiei.
family-starts-here = aici începe familia
block-both-sides = Blocul { $block } cumpără într-un interval și vinde în altul.
block-both-sides-hint = Verificați semnele. Pentru a cumpăra și a vinde împreună, folosiți o pereche spread.
family-both-sides = Blocul { $block } este de { $side ->
        [buy] cumpărare
       *[sell] vânzare
    }, dar părintele său { $parent } nu este.
family-both-sides-hint = Legați numai blocuri de același sens.
block-gap = Blocul { $block } are o întrerupere.
block-uneven = Blocul { $block } trece de la { $before } la { $size }.
block-not-flat-hint = OPCOM acceptă o singură cantitate pe intervale consecutive. Împărțiți-l în mai multe blocuri, legate la nevoie.
period-unknown = Licita nu cunoaște intervalele perioadei de bloc { $name }.
period-guessed = Perioada de bloc { $name } a fost citită, după nume, ca intervalele { $first }–{ $last }.
period-perhaps-hours = Perioada de bloc { $name } a fost citită, după nume, ca intervalele { $first }–{ $last }, dar numerele ar putea fi ore.
period-define-hint = Definiți { $name } la perioadele de bloc din setări, așa cum apare în sistemul OPCOM.
partial-block = Blocul { $block } are o rată minimă de acceptare de { $ratio }, dar regulile BRM prevăd numai blocuri de tip „totul sau nimic”.
partial-block-hint = Folosiți valoarea 1, dacă BRM nu a confirmat că acceptă una mai mică.
spread-alone = Blocul spread { $block } nu indică un alt bloc din acest fișier.
spread-one-way = Blocul spread { $block } îl indică pe { $other }, care nu este un bloc spread legat înapoi de el.
spread-one-side = Blocurile spread { $block } și { $other } sunt ambele de { $side ->
        [buy] cumpărare
       *[sell] vânzare
    }.
spread-hint = Asociați un bloc de cumpărare cu unul de vânzare, fiecare legat de celălalt.
never-executed = Blocul { $block } nu poate fi tranzacționat niciodată: se execută doar împreună cu { $other }, dar din grupul lor exclusiv { $group } se execută un singur bloc.
spread-never-executed = Perechea spread formată din { $other } și { $block } nu poate fi tranzacționată niciodată: blocurile se execută împreună, dar din grupul lor exclusiv { $group } se execută un singur bloc.
never-executed-hint = Scoateți unul dintre cele două blocuri din grup sau eliminați legătura.
order-not-offered = { $market } nu acceptă { $kind ->
        [points] curbe interpolate
        [spread] blocuri spread
       *[group] grupuri exclusive
    }.
order-not-offered-hint = Ofertați la BRM sau folosiți trepte și oferte bloc independente ori interdependente.

## Likely slips

side-by-prices = Fișierul este de { $side ->
        [buy] cumpărare
       *[sell] vânzare
    }, dar prețurile tuturor ofertelor sunt ordonate ca pentru sensul opus.
side-by-names = Fișierul este de { $side ->
        [buy] cumpărare
       *[sell] vânzare
    }, dar nume precum { $id } indică sensul opus.
side-hint = Verificați sensul înainte de orice. Dacă fișierul este corect și a fost citit greșit aici, alegeți manual sensul.
side-by-file-name = Toate ofertele din acest fișier sunt de { $side ->
        [buy] cumpărare, dar numele „{ $name }” indică o vânzare.
       *[sell] vânzare, dar numele „{ $name }” indică o cumpărare.
    }
side-by-name = Oferta { $name } este de { $side ->
        [buy] cumpărare, dar numele ei indică o vânzare.
       *[sell] vânzare, dar numele ei indică o cumpărare.
    }
side-name-hint = Verificați sensul înainte de orice; dacă volumele au semn, unul pozitiv înseamnă cumpărare. Dacă sensul este corect, schimbați numele.
replaces-file = Acest fișier înlocuiește { $name }: { $count ->
        [one] oferta
        [few] cele { $count } oferte
       *[other] cele { $count } de oferte
    } de același sens și aceeași rezoluție nu vor mai exista.
replaces-file-hint = Dacă vreți să rămână amândouă active, reuniți-le: dați-le pe amândouă comenzii `licita convert`.
replaces-curves = Acest fișier înlocuiește { $count ->
        [one] o curbă
        [few] { $count } curbe
       *[other] { $count } de curbe
    } din { $name }.
replaces-curves-hint = BRM păstrează ultima curbă pentru fiecare interval. Dacă ambele trebuie să rămână active, însumați-le.
replaces-nothing = Acest fișier ar fi respins, deci ofertele din { $name } rămân active.
replaces-nothing-hint = Corectați-i erorile dacă trebuie să le înlocuiască.
self-crossing = Ofertați la cumpărare până la { $buy } și la vânzare de la { $sell }, deci ați putea tranzacționa cu propria ofertă.
self-crossing-hint = Compensați cele două oferte sau păstrați prețul de cumpărare sub cel de vânzare.
double-block = Blocul { $block } pare să corecteze blocul { $earlier } din { $name }, dar o listă nouă de blocuri se adaugă celei anterioare, deci se pot executa amândouă.{ $more ->
        [0] { "" }
        [one] { " " }În aceeași situație este încă un bloc din acel fișier.
        [few] { " " }În aceeași situație sunt încă { $more } blocuri din acel fișier.
       *[other] { " " }În aceeași situație sunt încă { $more } de blocuri din acel fișier.
    }
blocks-add-up = Aceste blocuri nu le înlocuiesc pe cele din { $name }: se pot executa ambele liste.
double-block-hint = Dacă este o corectură, anulați blocul anterior în sistemul de tranzacționare al BRM și scoateți fișierul lui din verificare. Toate totalurile de aici le includ pe amândouă.
double-offer = Și { $name } ({ $market }, { $minutes } min) ofertează în aceeași perioadă la { $side ->
        [buy] cumpărare
       *[sell] vânzare
    } { $theirs }. Împreună cu { $own } de aici, se pot tranzacționa { $total }.
double-offer-hint = Ambele fișiere rămân active și se suprapun pe { $shared ->
        [one] un sfert de oră
        [few] { $shared } sferturi de oră
       *[other] { $shared } de sferturi de oră
    }. Dacă este aceeași energie, încărcați doar unul.
change-currency = Aproape toate prețurile diferă de cele din { $name } cam cât cursul de schimb: { $currency ->
        [eur] par a fi în euro
       *[twice] par convertite de două ori în lei
    }.
change-currency-hint = Asigurați-vă că prețurile sunt în lei.
change-tenfold = { $now } este cam de { $factor }{ $factor ->
        [few] { "" }
       *[other] { " " }de
    } ori mai { $direction ->
        [up] mult
       *[down] puțin
    } decât { $before } din { $name }.
change-tenfold-hint = Verificați poziția punctului zecimal și dacă nu ați scris kW în loc de MW.

## The second auction

needs-reopened-hours = orele în care s-a atins un prag, dacă ofertarea a fost redeschisă pentru licitația secundară
needs-standing-offer = fișierul activ la prima închidere a ofertării, ca versiune anterioară
second-abolished = Licitația secundară a fost eliminată începând cu ziua de livrare 30 ianuarie 2025.
second-refused = Modificarea ofertei { $order } nu este permisă: { $reason }
second-refused-hint = Lăsați această ofertă așa cum era în { $name }.
second-not-reopened = privește un interval în care nu s-a atins niciun prag.
second-raises = la un anumit preț vinde mai puțin sau cumpără mai mult, ceea ce ar ridica un preț deja prea mare.
second-lowers = la un anumit preț vinde mai mult sau cumpără mai puțin, ceea ce ar coborî un preț deja prea mic.
second-misses-threshold = { $side ->
        [buy] cantitatea unei oferte de cumpărare se poate modifica doar la prețuri peste
       *[sell] cantitatea unei oferte de vânzare se poate modifica doar la prețuri sub
    } pragul de { $threshold }.
