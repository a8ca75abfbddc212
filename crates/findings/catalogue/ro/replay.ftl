## Session files

session-zone-count = O sesiune are între 1 și { $most } de zone.
session-too-long = O sesiune are cel mult { $most } de evenimente, socotind fiecare ordin dintr-un coș.
session-too-busy = Până la evenimentul { $event }, sesiunea depășește cât poate relua Licita: { $effects } de tranzacții și alte efecte sau { $steps } de pași de corelare. Scurtați-o.
session-empty-name = Un nume nu poate fi gol.
session-gate-minutes = Un contract se închide cu 0 până la { $most } de minute înainte de livrare.
session-one-action = Un eveniment are exact unul dintre câmpurile: { $actions }.
session-empty-basket = Coșul nu are niciun ordin.
session-empty-change = Indicați un preț nou, o cantitate nouă sau ambele.
session-bad-time = „{ $found }” nu este un moment cu decalaj orar din anii 2000–2099, precum 2026-03-10T14:00:00+01:00.

## What an event asks for

event-order = { $id }: { $side ->
        [buy] cumpără
       *[sell] vinde
    } { $volume } din { $contract } la { $price } în { $zone }
event-qualified = { $plain } ({ $terms })
event-order-execution = { $execution ->
        [IOC] IOC, imediat sau anulat
        [FOK] FOK, integral sau anulat
       *[AON] AON, totul sau nimic
    }
event-order-peak = iceberg cu { $peak } vizibili
event-order-delta = pas de { $delta }
event-order-until = valabil până la { $until }
event-basket = { $restriction ->
        [valid] Coș Valid
        [linked] Coș Linked
       *[none] Coș
    }: { $ids }
event-modify = Modificarea ordinului { $id } la { $changes }
event-cancel = Anularea ordinului { $id }
event-hibernate = Suspendarea ordinului { $id }
event-activate = Activarea ordinului { $id }
event-capacity = Capacitatea { $from } → { $to } este acum de { $mw }
event-capacity-from = pentru livrare de la { $start }
event-capacity-until = până la { $end }
event-guarantee = Garanția participantului { $participant } este acum de { $eur }
event-halt = Tranzacționarea este suspendată
event-resume = Tranzacționarea se reia; participanții trebuie să-și reactiveze ordinele
event-isolate = { $zone } se decuplează de registrul comun al ordinelor și tranzacționează izolat
event-couple = { $zone } se recuplează
event-unreadable = Un eveniment care nu poate fi citit
event-wait = Trece timpul

## What comes of it

notice-traded = Tranzacție: { $buy } cumpără { $volume } de la { $sell } la { $price }.
notice-rested = { $id } rămâne în registrul de ordine cu { $volume } la { $price }.
notice-no-capacity = { $rests } Prețul său se potrivește cu al ordinului { $other } din { $zone }, dar lipsește capacitatea.
notice-other-volume = { $rests } Prețul său se potrivește cu al ordinului { $other }, dar acel bloc este de { $volume }, iar blocurile se tranzacționează numai integral.
notice-replenished = { $id } afișează o felie nouă de { $volume } la { $price }, ultima la rând la acel preț.
notice-rest-cancelled = { $id } este IOC, așa că restul necorelat de { $volume } se anulează.
notice-killed = { $id } este FOK, iar din { $volume } s-ar putea corela doar { $available }: nu se tranzacționează nimic.
notice-killed-with = { $id } se anulează și el: este legat de { $culprit }, care nu se poate executa integral.
notice-uncovered = { $id } este { $state ->
        [killed] anulat
       *[hibernated] suspendat
    }: valorează { $value }, iar din garanție au rămas { $available }.
notice-halted = { $id } este suspendat odată cu piața.
notice-hibernated = { $id } este suspendat: rămâne în afara pieței până la activare.
notice-cancelled = { $id } este anulat, cu { $volume } netranzacționați.
notice-expired = { $id } a expirat la { $time } CET, cu { $volume } netranzacționați: { $cause ->
        [closure] contractul s-a închis
       *[validity] i s-a încheiat validitatea
    }.
why-resting-price = { $incoming } a intrat cu limita de { $limit }. Dintre ordinele cu care se putea corela, { $resting } era primul după preț și apoi după timp, iar prețul este al ordinului existent: { $price }.
why-auction = Capacitatea a crescut, așa că ordinele compatibile s-au corelat prin licitație. Toate perechile ei se tranzacționează la media prețurilor ultimei perechi, { $buy } și { $sell }.
why-whole-block = Blocurile se tranzacționează numai integral, cu un bloc având aceleași ore și aceeași cantitate.
why-routes = Energia circulă { $routes } și eliberează tot atâta capacitate în sens invers.
why-route = { $path } ({ $volume })
why-route-part = { $path } ({ $volume }, { $start }–{ $end } CET)
why-congested = S-ar fi tranzacționat mai mult, dar capacitatea s-a epuizat.

## Refusals

refused = Respins ({ $rule }): { $reason }
refused-order = { $id } este respins ({ $rule }): { $reason }
refused-out-of-order = Evenimentul este datat înaintea unuia care îl precedă în fișier, cel de la { $clock }.
refused-halted = Tranzacționarea este suspendată.
refused-zone = Sesiunea nu are zona „{ $zone }”.
refused-duplicate = Alt ordin din sesiune are deja acest identificator.
refused-unknown-order = Bursa nu a primit niciun ordin cu acest identificator.
refused-state = Ordinul { $state ->
        [active] este deja activ
        [hibernated] este deja suspendat
        [filled] s-a executat integral
        [cancelled] a fost anulat
        [killed] a fost eliminat de restricția sa de execuție
       *[expired] a expirat
    }.
refused-with-basket = Coșul său se acceptă numai în întregime, iar { $culprit } a fost respins.
refused-same-zone = O graniță trebuie să lege două zone diferite.
refused-capacity = O capacitate trebuie să fie un multiplu de 0,1 MW între 0 și { $most }, iar { $capacity } nu este.
refused-period = Perioada unei capacități durează de la un sfert de oră până la unul ulterior.
refused-guarantee = O garanție nu poate fi negativă.
desk-no-contract = Niciun contract nu este deschis la acel moment.

## The command

replay-day = { $date } (ore CET)
replay-turnover = { $contract }: { $energy } la media de { $mean }; ultimul preț { $last }
replay-totals = Evenimente: { $events }. Tranzacții: { $trades }. Respingeri: { $refusals }. Ordine rămase: { $live }.
