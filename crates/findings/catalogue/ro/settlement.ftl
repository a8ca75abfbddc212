## Fișierele de prețuri

prices-none = Documentul nu conține prețuri.
prices-acknowledgement = Acesta este răspunsul ENTSO-E că nu are date, nu o listă de prețuri. Cereți-le din nou după publicare.
prices-are-capacities = Acest document ENTSO-E conține capacități, nu prețuri.
prices-implausible = { $price } nu poate fi prețul unui MWh.
prices-two-currencies = Tabelul indică mai multe monede pentru prețuri: { $currencies }. Corectați-l, ca să indice una singură.
prices-two-columns = Prețurile publicate ar putea fi atât în „{ $one }”, cât și în „{ $other }”. Ștergeți una dintre cele două coloane.
prices-past-day = Intervalul { $interval } nu este printre cele { $count } ale zilei de { $day }.
prices-repeated = Intervalul { $interval } are două prețuri.
prices-missing = Dintre intervalele zilei de { $day } ({ $count }), nu au preț: { $missing }.
prices-none-yet = Niciun interval al pieței { $market } nu are preț. Este posibil ca rezultatele să nu fi fost încă publicate.
prices-untraded = Piața { $market } nu a stabilit un preț în aceste intervale, deci ofertele dumneavoastră pentru ele nu au fost executate: { $intervals }.
prices-absent = Aceste intervale ale pieței { $market } lipsesc, deci ofertele dumneavoastră pentru ele sunt considerate neexecutate: { $intervals }. Verificați dacă fișierul este complet.
prices-mixed-resolution = Toate prețurile trebuie să fie pentru intervale de aceeași durată: 15, 30 sau 60 de minute.
prices-several-zones = Documentul conține prețurile mai multor zone, dar nu și pe ale României.
prices-other-zone = Prețurile sunt pentru zona { $zone }, nu pentru România.
prices-first-series = Documentul conține mai multe licitații pentru această zi. S-a folosit cea cu numărul { $sequence }.
prices-other-unit = Prețurile sunt pentru un { $unit }, nu pentru un MWh.
prices-other-currency = Prețurile sunt în { $currency }. Se pot deconta doar prețuri în EUR sau RON.
prices-currency-differs = Fișierul arată că prețurile sunt în { $stated }, dar s-a indicat { $given }.
prices-not-of-day = Prețurile sunt pentru { $prices }, dar ofertele sunt pentru { $day }.
prices-not-of-market = Acestea sunt prețurile pieței { $prices }, dar ofertele sunt pentru { $market }.
prices-of-which-market = Nimic nu arată că acestea sunt prețurile pieței { $market }. Puneți IDA1, IDA2 sau IDA3 în numele fișierului fiecărei licitații intrazilnice.
prices-taken-for = Nimic nu arată din ce licitație provin aceste prețuri. Au fost considerate ale pieței { $market }.
prices-from-noon = S-a considerat că cele 48 de intervale se numără de la prânz.
prices-twice = Atât { $one }, cât și { $other } conțin prețuri pentru { $market }. Păstrați unul singur.
prices-unused = { $name } nu se potrivește cu nicio ofertă și nu a fost folosit.
prices-too-coarse = Prețurile sunt pentru intervale de { $prices } min și nu pot deconta o ofertă pe { $offer } min. Folosiți prețurile la acea rezoluție.
prices-indices = bază { $base }, vârf { $peak } și gol { $off_peak } { $currency }/MWh.
prices-index-differs = Antetul dă indicele de { $index ->
        [base] bază
        [peak] vârf
       *[off_peak] gol
    } ca { $stated }, dar din prețuri rezultă { $found }. Este posibil ca unul dintre ele să fi fost modificat.
prices-converted = Prețurile în euro sunt convertite la cursul de { $rate } și rotunjite la 0,01 RON.
published-repeated = Poziția { $position } apare de două ori.

## Refuzuri

settle-needs-offers = Indicați ofertele de decontat, un scenariu sau o sesiune.
settle-needs-prices = Sunt necesare prețurile publicate ale pieței { $market } pentru { $day }.
settle-needs-rate = Prețurile sunt în euro, deci este necesar cursul BNR din { $day }.
settle-needs-day = { $name } nu are o zi de livrare.
settle-faulty = { $name } nu poate fi decontat până nu îi sunt corectate erorile. Prima: { $problem }
settle-continuous-orders = { $name } conține ordine pentru tranzacționarea continuă, ale căror tranzacții nu reies dintr-o listă de prețuri. Decontați sesiunea în care au fost tranzacționate.
settle-two-days = { $one } este pentru { $one_day }, iar { $other } pentru { $other_day }. Decontați câte o zi.
settle-other-day = { $name } este pentru { $day }, dar s-a indicat { $given }.
settle-not-intraday = { $name } este un scenariu pentru ziua următoare. Ca să fie decontat ca { $market }, adăugați-i "auction": "intraday".
settle-other-market = Fișierul conține { $kind ->
        [day-ahead] o întreagă piață pentru ziua următoare, în care "annotations.at_brm" enumeră ordinele de la BRM
        [intraday] o licitație intrazilnică
       *[continuous] o sesiune de tranzacționare continuă
    }, deci nu se poate deconta ca { $market }.
settle-before-session = În { $name }, { $order } se tranzacționează înainte de prânz, ceea ce { $market } nu permite. Intervalele se numără de la miezul nopții.
settle-mixed = { $name } este o piață întreagă, cu prețurile ei. Decontați-o separat de oferte, prețuri și confirmări.
settle-twice = Atât { $one }, cât și { $other } sunt { $market } pentru { $day }. Dacă sunt licitații intrazilnice diferite, puneți IDA1, IDA2 sau IDA3 în numele lor.
settle-nothing-traded = În zona proprie nu s-a tranzacționat nimic, deci nu este nimic de decontat.
settle-no-such-participant = Niciun participant nu se numește „{ $name }”. Există: { $known }.
settle-no-such-paper = Această decontare nu are documentul: { $paper }.
settle-flag = { $need ->
        [prices] Indicați-le cu --prices.
        [currency] Indicați-o cu --prices-currency EUR sau --prices-currency RON.
        [day] Indicați-o cu --day.
        [rate] Indicați-l cu --rate sau --rates.
       *[mending] „licita check” dă detaliile și numește opțiunile de care are nevoie un tabel.
    }
settle-written = S-a scris: { $path }

## Avertismente și observații

settle-refused = Bursa ar fi respins { $name }, așa că niciuna dintre ofertele lui nu este decontată. { $problem }
settle-all-refused = Bursa ar fi respins { $name } și nu rămâne nicio altă ofertă. { $problem } Dacă bursa l-a acceptat totuși, corectați-vă setările pentru acea zi.
settle-replaced = Un fișier ulterior înlocuiește oferte din { $name } ({ $count }), așa că acestea sunt omise.
settle-replaced-unnamed = { $replaced } Dacă fișierele aparțin unor portofolii diferite, indicați setările fiecăruia.
settle-one-rate = S-a indicat un singur curs, dar aceste licitații le folosesc pe cele din { $days }.
vat-lapsed = Se știe că taxarea inversă pentru energia electrică se aplică doar până la 31 decembrie 2026, așa că aici fiecare rând poartă TVA. Dacă a fost prelungită, dați limitei proprii „reverse-charge” valoarea 1.
vat-given-on-sales = Cota de TVA introdusă ({ $vat }%) se aplică fiecărui rând, deci și energiei vândute. Prin taxare inversă, o vânzare către bursă nu poartă TVA: ștergeți cota pentru a o deconta astfel.
settle-partial-blocks = Aceste blocuri au o rată minimă de acceptare sub 1, dar sunt decontate aici ca „totul sau nimic”: { $blocks }. Confirmarea bursei arată cât s-a executat.
settle-coarse-curves = Ofertele cu intervale mai lungi decât ale licitației sunt considerate executate la prețul lor mediu. Algoritmul poate respinge o astfel de ofertă chiar dacă îndeplinește condiția de preț; confirmarea bursei arată dacă a făcut-o.
settle-zone = Se decontează zona { $zone }.
settle-result-unused = Nu a rămas niciun scenariu pentru rezultatul { $path }. Indicați câte un rezultat pentru fiecare scenariu, în aceeași ordine.
settle-best-found = Rezultatul pentru { $name } este valid, dar nu s-a demonstrat că este cel mai bun.
settle-continuous-rate = Tranzacțiile pentru { $day } sunt convertite la cursul de { $rate }, fiecare preț fiind rotunjit la 0,01 RON. Procedura nu indică un curs pentru tranzacționarea continuă, așa că se presupune cel al licitațiilor intrazilnice.
settle-headline = { $way ->
        [pay] De plată
       *[collect] De încasat
    }: { $amount }
settle-totals = Vândut { $sold }, cumpărat { $bought }; { $value } fără tarif și TVA.
settle-uncertain = { $count ->
        [one] Un rând este incert
        [few] { $count } rânduri sunt incerte
       *[other] { $count } de rânduri sunt incerte
    }: prețurile singure nu arată dacă s-a executat un bloc sau o pereche aflată la prețul de închidere.

## Confirmarea bursei

executed-wrong-kind = Fișierul conține { $found }, nu un tabel de cantități executate.
executed-no-table = Nu s-a găsit un cap de tabel cu un interval sau o ofertă și cu o cantitate executată în MW.
executed-too-long = Tabelul are peste { $most } de rânduri.
executed-two-columns = Tabelul poate fi citit după „{ $one }” sau după „{ $other }”. Păstrați una dintre cele două coloane.
executed-passed-over = Aceste coloane ale confirmării nu au fost citite: { $columns }.
executed-eur-unchecked = Prețurile din confirmare sunt în euro și, fără curs, nu au fost comparate cu cele publicate.
executed-other-day = Datele sunt pentru { $other }, dar ofertele sunt pentru { $day }.
executed-offer = { $id } ({ $side ->
        [buy] cumpărare
       *[sell] vânzare
    }, { $minutes } min, { $market })
executed-fits-two = Rândul se potrivește atât cu { $one }, cât și cu { $other }. Adăugați o coloană „Ofertă”, „Sens”, „Minute” sau „Piață”.
executed-in-mwh = Cantitatea este în MWh, care nu este puterea medie decât dacă rândul este pentru o oră. Indicați MW.
executed-blocks-unlisted = Tabelul nu numește niciun bloc, deci cantitățile lui pot include sau nu blocurile dumneavoastră. Indicați intervalele fără blocuri și fiecare bloc pe un rând propriu, cu 0 dacă nu a fost executat.
executed-own-prices = Coloana de prețuri a confirmării conține prețurile ofertelor dumneavoastră, deci prețurile de închidere nu au fost verificate. Pentru a le verifica, adăugați o coloană „PIP”.
executed-price-unread = Coloana „{ $column }” nu a fost citită, deci prețurile din confirmare nu au fost verificate. Pentru a le verifica, denumiți „PIP” coloana prețurilor de închidere.
executed-curtailed = Aceste oferte au fost executate parțial sau deloc când prețul era la capătul scalei, unde bursa le reduce proporțional: { $offers }. Proporția însăși nu poate fi verificată.
executed-coarse-rejected = Aceste oferte îndeplinesc condiția de preț, dar nu au fost executate: { $offers }. Intervalele lor sunt mai lungi decât ale licitației, deci algoritmul de cuplare le poate respinge (Regulile operaționale BRM, III.4.3).
executed-part-of-block = Aceste blocuri au fost executate parțial, așa cum permite rata lor minimă de acceptare: { $blocks }.
executed-paradoxical = Aceste blocuri îndeplinesc condiția de preț, dar nu au fost executate. Regulile permit acest lucru (respingere paradoxală): { $blocks }.
objections-count = { $count ->
        [0] Prețurile publicate explică întreaga confirmare pentru { $day }.
        [one] Prețurile publicate nu pot explica un element din confirmarea pentru { $day }.
        [few] Prețurile publicate nu pot explica { $count } elemente din confirmarea pentru { $day }.
       *[other] Prețurile publicate nu pot explica { $count } de elemente din confirmarea pentru { $day }.
    }
objections-quantities-only = Prețurile publicate explică toate cantitățile din confirmarea pentru { $day }. Prețurile ei nu au fost verificate.
objections-due = La OPCOM, contestațiile se trimit în 20 de minute de la confirmare și nu suspendă nicio obligație (procedura pentru PZU, 6.12.10–13). De aceea nota urmează cantitățile confirmate, la prețurile publicate.
objection-not-offered = S-au executat { $power }, dar nicio ofertă nu se potrivește cu acest rând. Nu apare în notă.
objection-too-little = S-au executat { $executed }, dar la { $price } trebuiau executați cel puțin { $least }.
objection-too-much = S-au executat { $executed }, dar la { $price } se puteau executa cel mult { $most }.
objection-no-price = S-au executat { $executed }, dar licitația nu a stabilit un preț pentru acea perioadă. Nu apare în notă.
objection-other-price = Prețul confirmat este { $confirmed }, dar cel publicat este { $published }.
objection-part-of-block = Blocul a fost executat doar parțial.
objection-at-a-loss = Blocul a fost executat, dar la un preț mediu de { $price } pierde { $loss }, socotind și familia lui executată.
objection-without-parent = Blocul a fost executat fără părintele său, { $parent }.
objection-without-partner = Blocul a fost executat fără { $partner }, celălalt bloc al spreadului.
objection-with-rival = Blocul a fost executat împreună cu { $rival }, din același grup exclusiv.

## Documente

settle-title = Decontare (simulare)
paper = { $kind ->
        [objections] Contestații
        [note] Notă de decontare zilnică
        [confirmations] Confirmări de tranzacții
        [notification] Notificare fizică
        [shipping] Agent de transfer
       *[balance] Bilanț
    }
paper-subject = { $name } · { $market } · livrare în { $day }
paper-market = { $market } · livrare în { $day }
paper-simulation = O simulare Licita. Nu provine de la o bursă și nu obligă pe nimeni.
paper-pair = { $power } MW la { $price }
paper-pairs = { $pairs } { $currency }/MWh
paper-column = { $column ->
        [row] Rând
        [ground] Ce nu pot explica prețurile
        [code] Cod tranzacție
        [concluded] Încheiată
        [offer] Ofertă
        [version] Versiune
        [type] Tip
        [side] Sens
        [interval] Interval
        [cet] CET
        [bucharest] Ora României
        [pairs] Perechi ofertate
        [executed] Executat
        [energy] Energie
        [mcp] PIP
        [price] Preț
        [value] Valoare
        [doubt] Incert
        [item] Element
        [vat] TVA
        [with-vat] Cu TVA
        [sells] Vinde
        [buys] Cumpără
        [parties] Vânzarea netă a PRE-urilor
        [residual] Rest de rotunjire
        [net-position] Poziție netă
        [border] Graniță
        [exported] Exportat
        [imported] Importat
        [for-exports] Pentru export
        [for-imports] Pentru import
        [rent-at-home] Rentă colectată aici
        [day] Ziua
        [month] Luna
        [status] Stare
        [portfolio] Portofoliu
        [market] Piața
        [sold] Vândut
        [bought] Cumpărat
        [earned] Fără TVA
        [tariff] Tarif
        [total] Total
        [achieved] Vândut la
        [paid] Cumpărat la
        [base] Bază
        [peak] Vârf
        [lowest] Minim
        [highest] Maxim
        [second-set] Al doilea set
        [difference] Diferență
        [running] Diferență cumulată
        [sold-below-zero] Vândut sub zero
        [bought-below-zero] Cumpărat sub zero
        [service] Servicii
        [issuer] Emitent
        [vat-adjustment] Diferență de TVA
        [due] Scadență
        [cause] Cauza probabilă
        [ours] Licita
        [theirs] Bursa
        [our-vat] TVA Licita
        [their-vat] TVA bursă
        [reason] Motiv
       *[rent-abroad] Rentă colectată în afară
    }
mechanism = { $mechanism ->
        [opcom-day-ahead] OPCOM PZU
        [brm-day-ahead] BRM PZU
        [opcom-ida] Licitațiile intrazilnice OPCOM
       *[opcom-continuous] Tranzacționarea continuă OPCOM
    }
offer-type = { $code ->
        [curve] Curbă
       *[other] { $code }
    }
shipping-agent = OTS ca agent de transfer
confirmations-exact = O valoare pozitivă se încasează, una negativă se plătește. Nota rotunjește pe interval, nu pe tranzacție, deci sumele ei pot diferi cu câțiva bani. Codurile tranzacțiilor sunt fictive.
confirmations-uncertain = Pe rândurile incerte se presupune varianta cea mai profitabilă. Confirmarea bursei le lămurește.
doubt-at-the-price = La prețul de închidere: între { $least } și { $most }
doubt-may-be-rejected = Poate să fi fost respins paradoxal
doubt-may-be-executed = Poate să fi fost executat
note-item = { $item ->
        [sold] Energie electrică vândută la prețuri pozitive sau zero
        [sold-below-zero] Energie electrică vândută la prețuri negative: serviciu de preluare primit
        [bought] Energie electrică cumpărată la prețuri pozitive sau zero
        [bought-below-zero] Energie electrică cumpărată la prețuri negative: serviciu de preluare prestat
       *[tariff] Tarif de tranzacționare
    }
note-total = { $way ->
        [pay] Net de plată
       *[collect] Net de încasat
    }
note-uncertain = Aceste valori se bazează în parte pe execuții doar presupuse.
note-vat = TVA este de { $vat }% pe fiecare rând.
note-vat-reverse = TVA este de { $vat }% pentru energia cumpărată, servicii și tarif. Energia vândută nu poartă TVA, deoarece bursa aplică taxarea inversă. Forma actuală a Codului fiscal nu a fost consultată.
note-vat-dealer = TVA este de { $vat }% pentru servicii și tarif. Energia nu poartă TVA, deoarece sunteți comerciant persoană impozabilă și se aplică taxarea inversă. Forma actuală a Codului fiscal nu a fost consultată.
note-rounding = Sumele pozitive se încasează, cele negative se plătesc. Ca în nota OPCOM, valoarea și TVA ale fiecărui interval sau ale fiecărei tranzacții continue se rotunjesc înainte de a fi adunate.
note-tariff = Tariful este de { $tariff }.
note-guarantee-left = Garanția rămasă pentru următoarea licitație cât timp nota este neachitată, fără TVA (estimare): { $left }.
notification-with = Acesta este schimbul bloc net cu partea bursei, PRE-{ $party }, însumat pe toate rezoluțiile.
notification-cumulative = Include și licitațiile intrazilnice anterioare ale zilei care au fost indicate.
notification-clock = { $clock ->
        [bucharest] Ziua și intervalele se numără în ora României.
       *[cet] Ziua și intervalele se numără în ore CET.
    }
notification-total = Pe zi, în MWh
net-position-how = Vânzarea netă a PRE-urilor și restul dau împreună poziția netă, pe care o exportă agentul de transfer. Restul aparține bursei și provine din rotunjirea cantităților la 0,1 MW.
shipping-with-exchange = Poziția netă, tranzacționată cu bursa
shipping-euros = Plăți transfrontaliere, fără renta transferată: { $euros } la { $rate }
shipping-result = Rezultat
shipping-exchange-result = Din care câștig sau pierdere față de cursul licitației, { $rate }
shipping-price-rounding = Din care diferențe de rotunjire a prețurilor în lei
shipping-how = OTS tranzacționează în lei la cursul licitației și schimbă euro câteva zile mai târziu. TVA nu este inclusă aici.
borders-title = Plăți transfrontaliere
borders-how = Se consideră că energia se plătește la prețul zonei exportatoare, deci renta de congestie apare de partea importatorului. Împărțirea ei între OTS-uri nu este modelată.
border-region = Regiunea cuplată pe bază de fluxuri
border-unnamed = Vecini nenumiți și rotunjiri
balance-part = { $part ->
        [participants] Participanți
        [residual] Restul de rotunjire al bursei
        [shipping_agent] Agentul de transfer
        [neighbours] Piețele externe
       *[congestion_rent] Renta de congestie
    }
balance-sum = Total (doar diferențe de rotunjire)
balance-how = Sumele nu includ tarife și TVA. Sumele pozitive se încasează, cele negative se plătesc.

## Pagina

settle-welcome = Cât a adus oferta mea?
settle-welcome-how = Trageți aici fișierele de ofertă și prețurile publicate ale zilei: CSV-ul sau XML-ul OPCOM ori un document ENTSO-E. Adăugați confirmarea bursei ca să vedeți ce nu pot explica prețurile.
settle-welcome-market = Un scenariu sau o sesiune se decontează ca piață întreagă, cu OTS ca agent de transfer.
settle-sample = Ziua unui parc solar, la prețuri fictive
settle-role = { $role ->
        [note] Notă
        [against] Al doilea set
        [offer] Ofertă
        [prices] Prețuri
        [executed] Confirmare
       *[trading] Piață întreagă
    }
settle-add = { $role ->
        [note] Adaugă note
        [against] Compară cu…
        [offer] Adaugă oferte
        [prices] Adaugă prețuri
       *[executed] Adaugă confirmarea
    }
settle-files = Fișiere de decontat
settle-clear = Închide tot
settle-terms = Condiții
settle-currency = Moneda prețurilor
settle-choose = Alegeți…
settle-tariff = Tarif de tranzacționare
settle-payment-rate = Cursul din ziua plății
settle-participant = Participant
settle-party = Parte responsabilă cu echilibrarea
settle-documents = Documente
settle-export = { $format ->
        [xlsx] Toate documentele, ca registru Excel
        [csv] Aceste documente, ca CSV
        [html] Toate documentele, ca pagină
        [json] Totul, ca JSON
       *[xml] Notificările, ca programe ENTSO-E
    }
settle-print = Tipărește
settle-chart = Executat pe parcursul zilei
settle-chart-legend = { $series ->
        [sell] Vândut
        [buy] Cumpărat
       *[price] Preț
    }
settle-in-check = Deschide în Verificare
settle-chart-uncertain = { $series }, incert
settle-vat = TVA pe fiecare rând (necompletat: conform setărilor sau legii)
