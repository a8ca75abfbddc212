## The trainer's page

game-heading = O piață pentru o clasă
game-how = Fiecare jucător primește o centrală și ofertează de pe telefon. Ofertele se întorc sub formă de coduri scurte, prin orice chat, și sunt corelate într-o licitație adevărată. Nu este nevoie de server sau de cont.
game-preset = Ce se joacă
game-names = Numele jucătorilor, câte unul pe rând
game-empty-seats = Calculatorul ia locurile rămase și ofertează la cost.
game-start = Începe jocul
game-start-alone = Joacă singur
# A saved game with this as its only name is played alone, so the text must stay.
game-you = Jucător
game-new = Joc nou
game-save = Jocul, cu cheile locurilor (JSON)
game-export = Punctajele (CSV)
game-stages = Etapele jocului
game-seats = Locuri
game-seat = Loc
game-round = Runda { $round }
game-round-of = Runda { $round } din { $count }
game-built-in = Calculator { $seat }
game-buyers = cumpărători
game-seats-how = Dați fiecărui jucător linkul lui: deschideți un loc pentru a-i arăta codul QR sau tipăriți toate codurile și decupați-le.
game-print = Tipărește codurile QR
game-save-links = Salvează toate linkurile
game-to-round = Treci la rundă
game-player = Jucător
game-link-secret = Oricine are acest link poate oferta pentru acest loc, deci dați-l doar acestui jucător.
game-seat-free = Pentru acest loc ofertează calculatorul. Scrieți un nume pentru a-l da unui jucător.
game-seat-before = Locul anterior
game-seat-after = Locul următor
game-qr = Linkul, sub formă de cod QR
game-qr-too-long = Linkul este prea lung pentru un cod QR. Trimiteți-l ca text.
game-chat = Conversația cu codurile
game-chat-how = Lipiți aici toată conversația, de câte ori doriți.
game-bids-in = Oferte primite: { $count } din { $players }{ $missing ->
        [0] { "" }
        [one] , una lipsește
       *[other] , { $missing } lipsesc
    }
game-missing-rule = O centrală fără ofertă este oferită la cost, iar jucătorul ei nu câștigă nimic în această rundă. Apăsați pe un nume pentru a oferta de aici în locul lui.
game-bid-for = Ofertează pentru { $name }
game-enter-bid = Înregistrează oferta
game-clear = Calculează runda
game-bid-and-clear = Ofertează și calculează runda
game-next-round = Runda următoare
game-results-copy = Copiază linkul rezultatelor
game-results-copied = Linkul a fost copiat. Lipiți-l în conversație, pentru toți.
game-explore = Deschide runda în secțiunea Licitație
game-reopen = Redeschide runda pentru oferte

## What can go wrong

game-none-open = Nu este deschis niciun joc. Începeți sau deschideți unul, apoi lipiți conversația.
game-no-randomness = Acest browser nu oferă numere aleatoare, necesare pentru cheile locurilor.
game-over = S-au jucat toate rundele.
game-no-scores = Încă nu s-a calculat nicio rundă.
game-too-many = Un joc are cel mult { $most } de jucători.
game-long-name = Numele „{ $name }” are peste { $most } de caractere. Puneți câte un nume pe fiecare rând.
game-count = Numărul de elemente este { $count }, dar trebuie să fie între { $least } și { $most }.
game-count-exact = Numărul de elemente este { $count }, dar trebuie să fie { $needed }.
game-no-such-plant = Nicio centrală nu are acest identificator.
game-no-such-seat = Jocul nu are un loc la poziția { $seat }.
game-round-skipped = Are un rezultat, dar o rundă dinaintea ei nu are.
game-no-codes = Textul lipit nu conține niciun cod. Un cod începe cu LICITA1.
game-too-many-codes = Textul are peste { $most } de coduri. Lipiți doar partea din conversație a acestei runde.
game-code-damaged = Ultimul cod de la { $name } este deteriorat sau trunchiat. { $state ->
        [has-bid] Contează o ofertă anterioară, dacă nu trimite codul din nou.
       *[none] Cereți-l din nou.
    }
game-code-forged = Un cod pe numele { $name } nu a fost creat cu linkul acelui loc și este ignorat.
game-code-refused = Oferta de la { $name } este ignorată. { $fault }
game-code-unseated = Un cod este pentru locul { $seat }, ocupat de calculator. Dați acel loc unui jucător și lipiți din nou.
game-code-stale = Codurile pentru runda { $round } nu contează în aceasta: { $names }.
game-codes-left = Coduri { $kind ->
        [foreign] pentru alt joc
        [newer] create de o ediție Licita mai nouă
       *[unreadable] prea deteriorate pentru a afla ale cui sunt
    }: { $count }.

## A seat and its bid

game-cost = cost { $cost }
game-start-cost = { $cost } pentru fiecare pornire
game-storage = stochează { $size } și redă { $efficiency }% din ce cumpără
game-storage-risk = Începe goală fiecare rundă. La OPCOM o vânzare nu poate fi legată de o cumpărare: dacă se execută doar vânzarea, fiecare MWh lipsă costă { $price }.
game-round-choose = Runda
game-demand = Cerere
game-supply = Toate centralele
game-own-mw = Centrala dvs.
game-line = Linia dintre zone transportă cel mult { $capacity } în fiecare sens.
game-buyers-pay = Cumpărătorii plătesc cel mult { $price }, iar unii renunță mai devreme.
game-bid = Ofertă
game-order = { $kind ->
        [buy-step] Treaptă de cumpărare
        [buy-block] Bloc de cumpărare
        [sell-block] Bloc de vânzare
       *[sell-step] Treaptă de vânzare
    }
game-first-hour = De la
game-last-hour = Până la
game-step-or-block = O treaptă este evaluată în fiecare dintre orele ei și se poate executa parțial. Un bloc se execută în toate orele lui sau deloc, după prețul lor mediu.
game-no-orders = Oferta nu are niciun ordin, deci nu se va tranzacționa nimic.
game-reset-bid = Oferă totul la cost
game-row-incomplete = Indicați puterea și prețul.
game-too-many-orders = O ofertă are cel mult { $most } ordine.
game-bad-hours = Orele ordinului nu sunt în această rundă.
game-cannot-buy = Doar o instalație de stocare poate cumpăra.
game-no-mw = Puterea trebuie să fie mai mare decât zero.
game-over-capacity = { $hour }: ordinele însumează { $offered }, dar centrala are { $available }.
game-both-sides = { $hour }: o instalație de stocare nu poate cumpăra și vinde în aceeași oră.
game-store-empty = { $hour }: oferta vinde { $sold }, dar până atunci sunt stocați cel mult { $stored }.
game-store-full = { $hour }: ar trebui stocați { $needed }, dar încap { $size }.
game-make-code = Creează codul pentru runda { $round }
game-code = Codul dumneavoastră pentru runda { $round }
game-code-copy = Copiază codul
game-code-copied = Codul a fost copiat. Lipiți-l în conversație.
game-code-by-hand = Țineți apăsat pe cod pentru a-l copia.
game-code-how = Trimiteți-l în conversația clasei. Niciun alt jucător nu îl poate citi. Pentru a schimba oferta, trimiteți un cod nou: contează ultimul creat.
game-bid-next = Ofertează pentru runda { $round }
game-open-own-link = Pentru a continua, deschideți linkul dumneavoastră și alegeți runda { $round }.

## The results

game-merit-order = Ordinea de merit
game-blocks-apart = Blocurile se execută întregi sau deloc, deci cele acceptate stau primele, iar cele respinse ultimele.
game-hours = Ora, cu prețul ei
game-legend = { $part ->
        [sold] Vândut
        [unsold] Nevândut
        [setter] Stabilește prețul
        [paradox] Respins paradoxal
        [block] Bloc
       *[demand] Cerere
    }
game-bar = { $name }: { $kind ->
        [block] un bloc de
       *[step] o treaptă de
    } { $offered } la { $price }; vândut { $traded }
game-set-by = { $count ->
        [one] Oferta de la { $names } este ultima necesară și stabilește
       *[other] Ofertele de la { $names } sunt ultimele necesare și stabilesc
    } prețul pentru toți: { $price }.
game-set-by-buyers = Prețul, { $price }, este stabilit de cumpărători: la acest preț ar lua mai mult decât se oferă.
game-set-by-nobody = Niciun ordin nu se execută parțial, deci prețul, { $price }, se află între cele executate și cele neexecutate.
game-line-flow = { $state ->
        [out] Linia este scoasă din funcțiune, deci fiecare zonă are prețul ei.
        [full] Linia este plină, cu { $flow } de la { $from } la { $to }, deci zonele pot avea prețuri diferite.
       *[free] Linia transportă { $flow } de la { $from } la { $to } și mai are loc, deci ambele zone au același preț.
    }
game-paradoxes = Respinse paradoxal: { $names }.
game-unproved = Au fost atât de multe blocuri, încât căutarea a fost oprită. Rezultatul este valid, dar el sau o valoare la cost ar putea să nu fie optime.
game-league = Clasament
game-column = { $column ->
        [rank] Loc
        [name] Nume
        [plant] Centrală
        [profit] Runda aceasta
        [at-cost] Ofertând la cost
        [total] Total
        [total-at-cost] Total ofertând la cost
       *[gain] Câștig din ofertare
    }
game-note = { $note ->
        [missing] fără ofertă
        [paradox] paradox
       *[setter] a dat prețul
    }
game-profit-of = { $name }: { $profit }
game-why-missing = Nu a sosit nicio ofertă, deci centrala a fost oferită la cost, iar runda nu se punctează.
game-why-paradox = Blocul pentru { $hours } la { $limit } a fost respins paradoxal. Prețul mediu, { $mean }, i-ar fi ajuns, dar s-a format fără el. Un bloc se execută întreg: acceptarea lui ar fi mutat prețurile și ar fi înlăturat alte ordine, cu o bunăstare mai mică sau cu pierdere pentru un bloc.
game-why-rejected = Blocul pentru { $hours } la { $limit } a fost respins, pentru că prețul mediu a fost { $mean }.
game-why-bought = A cumpărat { $bought } cu { $cost }.
game-why-sold = A vândut { $sold } cu { $sales }, iar funcționarea a costat { $cost }.
game-why-nothing = Nu a vândut nimic.
game-why-starts = Pornirile au costat { $cost }.
game-why-shortfall = A vândut mai mult decât avea stocat, ceea ce a costat { $cost }.
game-why-set-price = A stabilit prețul{ $of ->
        [1] { "" }
       *[other] { " " }({ $hours })
    }.
game-why-too-dear = A cerut peste preț pentru { $energy }, care au rămas nevânduți, deși prețul depășea costul de { $cost }.
game-why-below-cost = A vândut sub costul de { $cost }{ $of ->
        [1] { "" }
       *[other] { " " }({ $hours })
    }.
game-why-at-cost = O ofertă la cost ar fi adus { $direction ->
        [same] la fel de mult
        [better] { $at_cost }, deci aceasta a adus cu { $gain } mai mult
       *[worse] { $at_cost }, deci aceasta a adus cu { $gain } mai puțin
    }.
