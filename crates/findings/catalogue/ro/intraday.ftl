## The Intraday view

intraday-untitled = Tranzacționare continuă
intraday-new = O sesiune goală
intraday-sample = Sesiunea exemplu
intraday-save = Sesiunea (JSON)
intraday-export = Tranzacțiile ei (JSON)
intraday-settings = Setările sesiunii
intraday-title = Titlu
intraday-zones = Zone, despărțite prin virgulă
intraday-gate = Închidere înainte de livrare (implicit 60)
intraday-clock = Ceas
intraday-clock-beside = { $date } · { $bucharest } ora României
intraday-first = La început
intraday-back = Un eveniment înapoi
intraday-forward = Un eveniment înainte
intraday-last = La sfârșit
intraday-events = Evenimente parcurse
intraday-place = Evenimentul { $step } din { $count }
intraday-contracts = Contracte
intraday-contract = Contract
intraday-product = { $product ->
        [quarter] 15 min
        [hour] Ore
       *[block] Blocuri
    }
intraday-no-contracts = Niciun contract nu este deschis. Un ordin pe mai multe ore creează un bloc.
intraday-bid = Cerere
intraday-ask = Ofertă
intraday-last-price = Ultimul
intraday-depth = Adâncimea pieței
intraday-seen-from = Văzut din
intraday-ladder = { $contract } văzut din { $zone }
intraday-closes = se închide la { $time } CET
intraday-not-trading = închis
intraday-halted = piață suspendată
intraday-buy-queue = Cumpărători
intraday-sell-queue = Vânzători
intraday-empty-book = Acest registru de ordine este gol.
intraday-spread = Ecart de { $spread }
intraday-out-of-reach = { $volume } inaccesibili
intraday-total = { $total } la acest preț sau la unul mai bun
intraday-take-price = Pune acest preț în formular
intraday-queued = { $id } din { $zone } afișează { $shown }{ $kind ->
        [iceberg] , iar restul este ascuns
       *[plain] { "" }
    }
intraday-prices = Tranzacțiile pe { $contract }
intraday-no-trades = Acest contract nu s-a tranzacționat încă.
intraday-point = { $time } CET: { $volume } la { $price }
intraday-mean = Media { $mean }
intraday-volumes = Volum, total { $energy }
intraday-auction = Licitație
intraday-log = Ce s-a întâmplat și de ce
intraday-nothing-yet = Încă nu s-a întâmplat nimic. Transmiteți un ordin sau dați ceasul înainte.
intraday-trades = Tranzacții
intraday-buyer = Cumpărător
intraday-seller = Vânzător
intraday-why = De ce?
intraday-earlier-events = Evenimente anterioare neafișate: { $count }. Dați ceasul înapoi pentru a le vedea.
intraday-earlier-trades = Tranzacții anterioare neafișate: { $count }. Tranzacțiile salvate le conțin pe toate.
intraday-latest-orders = Lista conține doar ultimele { $count } de ordine.
intraday-orders = Ordine în vigoare
intraday-order = Ordin
intraday-remaining = Rest
intraday-showing = afișează { $peak }
intraday-hibernated = suspendat
intraday-change = Modifică
intraday-hibernate = Suspendă
intraday-activate = Activează
intraday-cancel = Anulează
intraday-capacity = Capacitate rămasă
intraday-capacity-for = Pe toată durata livrării pentru { $contract }
intraday-no-capacity = Nu este stabilită nicio capacitate, deci fiecare zonă tranzacționează singură.
intraday-isolated = decuplat
intraday-guarantee-used = { $participant } folosește { $used } dintr-o garanție de { $guarantee }.

## The operators' controls

operator = Acționează ca operator
operator-from = De la
operator-to = La
operator-mw = Capacitate (MW)
operator-this-contract = Doar această livrare
operator-set-capacity = Stabilește capacitatea
operator-whose = Garanția lui
operator-eur = Sumă (EUR)
operator-set-guarantee = Stabilește garanția
operator-halt = Suspendă piața
operator-resume = Reia tranzacționarea
operator-isolate = Decuplează { $zone }
operator-couple = Recuplează { $zone }

## The ticket

ticket = Formular de ordin
ticket-title = Ordin pentru { $contract } în { $zone }
ticket-changing = Modificarea ordinului { $id }
ticket-price = Preț
ticket-volume = Cantitate
ticket-price-eur = Preț (EUR/MWh)
ticket-volume-mw = Cantitate (MW)
ticket-execution = Execuție
ticket-execution-kind = { $kind ->
        [IOC] IOC: imediat sau anulat
        [FOK] FOK: integral sau anulat
        [AON] AON: totul sau nimic
       *[NON] Fără restricție
    }
ticket-more = Iceberg, bloc, validitate, coș
ticket-more-in-use = în uz
ticket-peak = Vizibil (MW)
ticket-delta = Pas (EUR/MWh)
ticket-block-hours = Bloc de (ore)
ticket-minutes-valid = Valabil (min)
ticket-participant = Participant
ticket-basket = Coș
ticket-basket-kind = { $kind ->
        [none] Independent
        [valid] Valid
        [linked] Linked
       *[off] Fără coș
    }
ticket-hibernated = Introdu-l suspendat
ticket-send = { $side ->
        [buy] Cumpără
       *[sell] Vinde
    }
ticket-apply = Aplică modificarea
ticket-leave = Renunță
ticket-loses-turn = Un ordin modificat trece ultimul la rând.
ticket-collected = { $id }: { $side ->
        [buy] cumpără
       *[sell] vinde
    } { $volume } la { $price } în { $zone }
ticket-send-basket = Transmite coșul ({ $count })
ticket-incomplete = Indicați o cantitate și un preț.
ticket-whole-number = Orele și minutele trebuie să fie numere întregi și nu pot fi negative.
