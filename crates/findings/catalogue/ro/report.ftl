verdict = { $verdict ->
        [passes] Validă
        [incomplete] Verificare incompletă
       *[fails] Invalidă
    }
verdict-meaning = { $verdict ->
        [passes] Nu s-au găsit erori.
        [incomplete] Nu s-au găsit erori, dar nu s-a putut verifica totul.
       *[fails] Bursa ar respinge acest fișier. După o încărcare respinsă rămâne activă ultima dumneavoastră ofertă validă.
    }
severity = { $severity ->
        [error] eroare
        [warning] avertisment
       *[note] notă
    }
count-errors = { $count ->
        [one] 1 eroare
        [few] { $count } erori
       *[other] { $count } de erori
    }
count-warnings = { $count ->
        [one] 1 avertisment
        [few] { $count } avertismente
       *[other] { $count } de avertismente
    }
count-notes = { $count ->
        [one] 1 notă
        [few] { $count } note
       *[other] { $count } de note
    }
caveat-layout = Numele elementelor XML așteptate de Licita sunt neconfirmate: OPCOM oferă schema doar membrilor. Conținutul ofertelor este verificat; OPCOM poate totuși respinge forma fișierului.
caveat-own-layout = Fișierul a fost citit cu structura dumneavoastră. Conținutul ofertelor este verificat; numai schema OPCOM poate confirma forma fișierului.
caveat-overrides = Valorile dumneavoastră înlocuiesc aceste limite publicate: { $limits }.
when = { $count ->
        [one] Intervalul { $first }
       *[other] Intervalele { $first }–{ $last }
    }, { $clock }
side = { $side ->
        [buy] Cumpărare
       *[sell] Vânzare
    }
minutes = { $minutes } min
not-checked = Neverificat
not-checked-needs = necesită { $needs }
summary-orders = { $curves ->
        [one] 1 ofertă pe interval
        [few] { $curves } oferte pe interval
       *[other] { $curves } de oferte pe interval
    }, { $blocks ->
        [one] 1 ofertă bloc
        [few] { $blocks } oferte bloc
       *[other] { $blocks } de oferte bloc
    }
summary-energy = { $side ->
        [buy] Cumpără
       *[sell] Vinde
    } cel mult { $energy }
summary-risk = Garanție necesară: { $value } (estimare); puteți datora cel mult { $most_due }
summary-gate = Închiderea ofertării: { $closes }
summary-rate = Curs: { $rate }, { $reason }
rate-reason = { $origin ->
        [given] așa cum a fost indicat; trebuie să fie cel
       *[dated] cel
    } din { $day }, ultima zi bancară dinaintea zilei de { $basis ->
        [trading] tranzacționare
       *[delivery] livrare
    }
summary-scale = Scala de preț: de la { $floor } la { $cap }
limit = { $limit ->
        [price-floor] Preț minim al scalei
        [price-cap] Preț maxim al scalei
        [gate-closes] Ora de închidere a ofertării
        [gate-open-minutes] Durata ofertării
        [days-ahead] Zile în avans
        [finest-minutes] Cea mai fină rezoluție
        [coarsest-minutes] Cea mai largă rezoluție
        [pairs] Perechi preț-cantitate într-o ofertă
        [strict-prices] Prețuri egale respinse
        [volume-mw] Limita cantitativă, într-un interval
        [block-least-mw] Cea mai mică ofertă bloc
        [block-most-mw] Cea mai mare ofertă bloc
        [block-least-intervals] Intervale într-o ofertă bloc, cel puțin
        [blocks] Oferte bloc
        [linked-blocks] Oferte bloc interdependente
        [children] Oferte „copil” (la BRM: blocuri într-o generație)
        [generations] Generații
        [groups] Grupuri exclusive
        [group-size] Blocuri într-un grup
        [spreads] Perechi spread
        [threshold-low] Prag inferior
        [threshold-high] Prag superior
        [reopened-gate-closes] Cea mai târzie închidere a ofertării redeschise
        [second-auction-closes] Cea mai târzie închidere în licitația secundară
        [gate-opens] Deschidere, în ziua precedentă
        [gate-lead-minutes] Închidere, înainte de livrare
        [order-most-mw] Ordinul maxim
        [peak-least-mw] Cantitatea vizibilă minimă a unui iceberg
        [block-most-hours] Ore într-un ordin bloc, cel mult
        [vat-percent] Cota standard de TVA, în procente, pe toate piețele
        [reverse-charge] Taxare inversă, pe toate piețele
       *[second-auction] Licitație secundară
    }
limit-flag = { $flag ->
        [0] nu
       *[other] da
    }
limit-source = { $source ->
        [slides] Prezentarea OPCOM din 2014 privind cuplarea 4M
        [day-ahead-6] Procedura OPCOM pentru PZU, revizia 6
        [day-ahead-7] Procedura OPCOM pentru PZU, revizia 7 (citită dintr-o scanare slabă)
        [intraday] Procedura OPCOM pentru piața intrazilnică, revizia 5
        [brm] Regulile operaționale BRM pentru PZU
        [notice] Anunț al bursei
        [order-book] Registrul de oferte publicat de OPCOM
        [trading-system] Practica sistemului de tranzacționare
        [unconfirmed] Valoare dedusă, neconfirmată
        [fiscal-code] Codul fiscal (forma actuală nu a fost consultată)
        [lapsed] Presupunere, fiindcă nu se cunoaște nicio prelungire
       *[override] Valoarea dumneavoastră
    }
limits-as-of = Limite cunoscute la data de { $date }. Bursele le modifică prin anunț.
in-file = { $path }: { $message }
