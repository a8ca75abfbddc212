## From a forecast to the file

ladder-unreadable = Dați un singur preț, de exemplu 0, sau prețuri cu cotele lor, de exemplu 0:70%, 300:30%.
ladder-ambiguous = „{ $figure }” poate avea zecimale sau mii. Scrieți numărul fără separator de mii.
ladder-shares = Cotele însumează { $total }% și trebuie să însumeze 100%.
convert-has-prices = S-a dat un preț, dar el se aplică doar unui tabel care are numai cantități, iar aici nu este niciunul: { $names }.
convert-needs-price = Dacă acest tabel este o prognoză, numai cu cantități, indicați-i prețul cu --price.
forecast-gaps = Prognoza nu are nicio valoare pentru { $times } CET, deci atunci nu se ofertează nimic.
forecast-offered = Se ofertează la { $side ->
        [buy] cumpărare
       *[sell] vânzare
    } { $offered } din cei { $whole } ai prognozei; { $lost } rămân neofertați.
forecast-priced = Prețul este { $price } ({ $currency }/MWh).
forecast-lost-capacity = { $lost } rămân neofertați deoarece depășesc capacitatea de { $most }.
forecast-lost-rounding = { $lost } rămân neofertați prin { $how ->
        [lowest] ofertarea celui mai mic sfert de oră din fiecare interval, rotunjit în jos la 0,1 MW
       *[down] rotunjirea în jos la 0,1 MW
    }.
forecast-all-zero = Nu este nimic de ofertat: prognoza este sub 0,1 MW în toate intervalele acestei licitații.
forecast-all-traded = Nu este nimic de corectat: în toate intervalele acestei licitații, tranzacțiile diferă de prognoză cu mai puțin de 0,1 MW.
forecast-nothing-traded = Nu s-au dat tranzacții anterioare, așa că se ofertează întreaga prognoză.
forecast-traded = Deja tranzacționat pe { $markets }: { $sold } vânduți și { $bought } cumpărați{ $source ->
        [assumed] , din câte reiese din prețuri
       *[known] { "" }
    }.
forecast-corrected = Pentru a ajunge la cei { $whole } prognozați în intervalele acestei licitații, se ofertează { $sold } la vânzare și { $bought } la cumpărare.

## Merging

merge-done = Fișiere reunite: { $count }. Cantitățile cu același preț au fost însumate.
merge-renamed = { $name } folosește nume care apar și într-un fișier anterior, așa că au fost schimbate: { $names }.
merge-twice = { $one } și { $other } sunt același fișier, iar reunirea lor i-ar dubla ofertele.
merge-too-many = Se pot reuni cel mult { $most } de fișiere odată.
merge-portfolios = { $one } și { $other } aparțin unor portofolii diferite, deci nu pot fi reunite.
merge-unlike = { $one } și { $other } nu pot fi reunite: { $what ->
        [market] unul este pentru { $own }, iar celălalt pentru { $theirs }
        [day] unul este pentru { $own }, iar celălalt pentru { $theirs }
       *[sender] unul este de la { $own }, iar celălalt de la { $theirs }
    }.
merge-books = Doar ofertele pot fi reunite. Pentru a adăuga un fișier la un registru de oferte, indicați-l cu --add.

## The position

position-exceeded-after = Ofertați la { $side ->
        [buy] cumpărare
       *[sell] vânzare
    } { $total } și ați { $traded ->
        [buy] cumpărat
       *[sell] vândut
    } deja { $used }{ $source ->
        [assumed] { " " }(din câte reiese din prețuri)
       *[known] { "" }
    }. Împreună, depășesc { $basis ->
        [forecast] prognoza
       *[capacity] capacitatea
    } de { $most }.
needs-traded = prețurile sau nota licitației anterioare, pentru a ști ce s-a tranzacționat deja
traded-none = Aceste fișiere nu arată ce s-a tranzacționat. Dați ofertele unei licitații anterioare cu prețurile ei, sau nota bursei pentru acea zi.
traded-no-time = Nota nu arată când se livrează tranzacția { $code }, deci poziția nu poate fi calculată. Denumiți-i contractul prin orele CET, de exemplu 08:00-08:15.
position-title = MW vânduți net înainte de { $markets }, { $day }
position-series = { $series ->
        [forecast] Prognoză
        [executed] Executat
       *[open] Deschis
    }

## Storage

storage-size = Puterea (MW) și capacitatea (MWh) unei instalații de stocare trebuie să fie peste zero.
storage-efficiency = Randamentul este partea pe care stocarea o dă înapoi, peste 0 și cel mult 1, de exemplu 0,88. Nu poate fi { $given }.
storage-start = Încărcarea inițială trebuie să fie între 0 și capacitatea de { $most }.
needs-storage-offers = o ofertă a stocării, iar niciuna din această licitație nu este pe lista ei
needs-storage-trades = ofertele anterioare și prețurile lor, deoarece o notă nu arată care tranzacții sunt ale stocării
needs-fewer-groups = mai puține grupuri exclusive unite prin legături
storage-curves = curbele de { $side ->
        [buy] cumpărare
       *[sell] vânzare
    }
storage-if = Dacă se execută doar acestea ({ $offers })
storage-if-none = Chiar dacă nu se execută niciuna dintre aceste oferte
storage-empty = { $offers }, stocării îi lipsesc { $excess } până la sfârșitul acestui interval. Este cazul cel mai rău.
storage-full = { $offers }, stocarea primește cu { $excess } peste capacitatea de { $most } până la sfârșitul acestui interval. Este cazul cel mai rău.
storage-power = { $offers }, stocarea trebuie să { $side ->
        [buy] preia
       *[sell] livreze
    } { $total }, peste puterea ei de { $most }.
storage-empty-hint = { $spreads ->
        [no] OPCOM nu poate lega o cumpărare de o vânzare (procedura PZU, 6.3.20), deci o vânzare se poate executa fără cumpărarea de care are nevoie. La BRM, un spread le execută pe amândouă sau pe niciuna.
       *[yes] Un spread execută o cumpărare și o vânzare împreună, sau pe niciuna.
    } { $effect }
storage-spread-all = Cu cumpărările legate de aceste vânzări, încărcarea ar ajunge aici.
storage-spread-some = Cu cumpărările legate de aceste vânzări, tot ar lipsi { $left }, așa că vindeți mai puțin sau cumpărați mai mult.
storage-spread-none = Aici nu ar ajuta, deoarece nu mai există altă cumpărare înainte. Vindeți mai puțin sau cumpărați mai întâi.
storage-full-hint = { $spreads ->
        [no] OPCOM nu poate lega o cumpărare de o vânzare (procedura PZU, 6.3.20), deci o cumpărare se poate executa fără vânzarea care îi face loc. Cumpărați mai puțin sau folosiți un spread la BRM, care le execută pe amândouă sau pe niciuna.
       *[yes] Cumpărați mai puțin sau legați cumpărarea de o vânzare anterioară printr-un spread, care le execută pe amândouă sau pe niciuna.
    }
storage-power-hint = Reduceți ofertele care se suprapun aici sau, la BRM, puneți-le în același grup exclusiv.
forecast-offer = Ofertează o prognoză…
forecast-this = Ofertează ca prognoză…
forecast-title = De la prognoză la fișier
forecast-area = Lipiți prognoza: MW pentru fiecare interval al zilei
forecast-pasted = prognoză lipită
forecast-pick = Alege un fișier
forecast-of = Prognoză de
forecast-side = { $side ->
        [buy] Consum, de cumpărat
       *[sell] Producție, de vândut
    }
forecast-price = Preț în RON/MWh, sau trepte
forecast-how = Lipiți o prognoză și dați-i prețul: 0, sau trepte precum 0:70%, 300:30%. După ce descărcați fișierul, prețul rămâne la portofoliu pentru mâine. Pentru o licitație intrazilnică, adăugați rezultatele anterioare, iar Licita scrie vânzarea și cumpărarea care vă corectează poziția.
forecast-results-unusable = Nu se scrie nimic cât timp rezultatele anterioare nu pot fi folosite. Corectați-le sau eliminați-le.
recipe-kept = Prognoza se ofertează la { $side ->
        [buy] cumpărare
       *[sell] vânzare
    } pe { $market }, la { $price } (RON/MWh).
recipe-forget = Uită
merge = Reunește…
merge-these = Reunește într-un fișier pentru fiecare sens și rezoluție: { $names }
merge-with = Reunește cu { $names }
earlier-add = Adaugă rezultate anterioare
earlier-drop = Elimină-le
position-strip = Poziția înaintea acestei licitații
live-left = Rămas de { $side ->
        [buy] cumpărat
       *[sell] vândut
    }
position-open = { $side ->
        [buy] Deschis: de cumpărat
       *[sell] Deschis: de vândut
    }
settings-plant = Stocare și prognoză
settings-storage = Acest portofoliu are o instalație de stocare, de exemplu o baterie
storage-field = { $field ->
        [mw] Putere
        [mwh] Capacitate
        [efficiency] Randament pe ciclu, de exemplu 0,88
        [start] Încărcare la începutul zilei
       *[offers] Ofertele sau fișierele ei, dacă nu toate
    }
charge-title = Încărcarea stocării, în toate modurile de executare a ofertelor
charge-how = Orice bloc poate fi respins și orice curbă se poate executa parțial. Legăturile, grupurile și spreadurile sunt respectate; prețurile nu contează.
charge-legend = { $series ->
        [band] Încărcare posibilă
        [bounds] Goală și plină
       *[excess] Nu se poate livra
    }
charge-tip = După { $clock } CET: între { $least } și { $most }
