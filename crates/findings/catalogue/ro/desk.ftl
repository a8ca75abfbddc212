## The first screen

title = { $page ->
        [check] Licita: verificarea ofertelor de energie electrică pentru OPCOM și BRM
       *[other] { $name } · Licita
    }
front = Licita verifică ofertele de energie electrică ale celor care tranzacționează la bursele din România, OPCOM și BRM.
front-earn = Cât a adus oferta?
front-earn-how = Trageți o ofertă împreună cu prețurile publicate și vedeți ce s-a tranzacționat și la ce valoare.
front-earn-go = Decontează o ofertă
front-price = Cum se formează prețul? Trageți de cerere.
front-price-how = Ultima ofertă necesară este „{ $plant }”, deci toți vânzătorii primesc { $price }. Cifrele sunt fictive.
front-plant = { $plant ->
        [wind] Eolian
        [nuclear] Nuclear
        [hydro] Hidro
        [gas] Gaz
       *[coal] Cărbune
    }
front-demand = Cerere: { $mw } MW
front-auction-go = Deschide o licitație întreagă
front-lessons-go = Urmează o lecție
sample-portfolio = { $name ->
        [solar-sell] Parc solar
        [factory-buy] Fabrică
       *[with-mistakes] Hidrocentrală
    }
sample-caveat = Acest exemplu are un portofoliu fictiv propriu.

## Portfolios

portfolio = Portofoliu
portfolios = Portofolii
portfolio-name = Nume
portfolio-number = Portofoliul { $number }
portfolio-add = Adaugă un portofoliu
portfolio-add-sender = Adaugă { $sender } ca portofoliu
portfolio-remove = Șterge acest portofoliu
portfolio-remove-confirm = Ștergeți { $name }, împreună cu limitele și garanțiile sale?
portfolio-name-taken = Alt portofoliu folosește deja { $name }.
settings-brm-code = Portofoliul dumneavoastră la BRM
settings-expected = Fișiere așteptate în fiecare zi
settings-load-plan = Încarcă planul unui tabel
settings-drop-plans = Uită corecturile mele la tabele
field-discard = Renunță la ce am scris

## The board

board-verdict = Verdict
board-file = Fișier
board-collateral = Garanție (est.)
board-gate = Până la închidere
board-row-missing = Lipsește
board-not-checked = Neverificat: { $rule }
board-warned = { $count }: { $rule }
board-replaced = Înlocuit de un fișier ulterior
board-left-out = Totalul omite ofertele cu erori.
more = Mai mult
close-all = Închide toate fișierele
close-unsaved = Aveți modificări nedescărcate. Închideți și le pierdeți?
bundle = Convertește tot…
bundle-title = Toate fișierele, gata de încărcat
bundle-count = Fișiere în arhivă: { $packed } din { $total }
bundle-left-out = Omis
bundle-packed = Inclus ca { $names }
bundle-flags = O arhivă primește fiecare ofertă așa cum este. Pentru a-i da un preț, a o muta sau a-i adăuga ceva, convertiți-o separat.
bundle-download = Descarcă { $name }

## One file

count-questions = { $count ->
        [one] 1 întrebare
        [few] { $count } întrebări
       *[other] { $count } de întrebări
    }
questions-meaning = Tabelul lasă ceva neprecizat. Răspundeți mai jos pentru a primi verdictul.
questions-tomorrow = Mâine, { $day }
incomplete-meaning = Nu s-au găsit erori, dar o verificare a rămas deschisă. Introduceți mai jos ce îi lipsește.
needs = Ce mai este necesar
fact-of-available = din { $value } disponibili
upload = Fișierul de încărcat
upload-how = Tabelul nu are erori, deci poate fi convertit.
upload-download = Descarcă fișierul { $format }
upload-saved = { $name } a fost descărcat.
upload-use-convert = Răspundeți în „Convertește”.
error-and-hint = { $error } { $hint }
findings-unfold = Arată-le pe toate ({ $count })
line-range = Liniile { $first }–{ $last }
interval-ranges = Intervalele { $ranges }
fix-change = modifică oferta cu { $change }
chart-day-how = Alegeți un interval pentru a-i vedea curba.
rules-search = Caută în reguli și limite
rules-none-match = Nicio regulă a acestei piețe nu corespunde căutării.
fix-rule = { $rule ->
        [quantity-decimals] Rotunjește toate cantitățile ({ $count })
        [price-decimals] Rotunjește toate prețurile ({ $count })
       *[other] Aplică toate corecțiile ({ $count })
    }

## How a table was read

mapping = Cum este citit tabelul
mapping-question = Ce conțin coloanele?
mapping-question-how = Alegeți timpul, prețul și cantitatea deasupra celulelor.
mapping-kept = Citit așa cum ați corectat un tabel anterior cu aceeași structură.
mapping-forget = Uită acea corectură
mapping-stated = Precizat în { $cell }
mapping-side = Sens
mapping-currency = Monedă
mapping-clock = Fus orar
mapping-runs = Direcție
mapping-first = De la
mapping-last = Până la
mapping-read-sheet = Citește această foaie
mapping-any-side = Orice sens
mapping-table = Tabelul { $number }
mapping-tables = Tabelele acestei foi
mapping-way = { $way ->
        [down] în jos
       *[across] spre dreapta
    }
mapping-pick = { $part ->
        [role] Rolul pentru { $name }
        [unit] Unitatea pentru { $name }
       *[side] Sensul pentru { $name }
    }
mapping-mark = { $mark ->
        [time] Timp
        [price] Preț
        [quantity] Cantitate
        [fact] Altă informație
        [heading] Titlu
        [unread] Necitit
       *[unexplained] Neexplicat
    }
mapping-role = { $role ->
        [open] Alegeți…
        [unread] Necitit
        [interval] Interval
        [hour] Ora (1–24)
        [quarter] Sfertul orei
        [start] Ora de început
        [end] Ora de sfârșit
        [price] Preț
        [quantity] Cantitate
        [quantity-at-price] Cantitate, preț în titlu
        [day] Zi de livrare
        [side] Sens
        [name] Numele blocului
        [parent] Bloc părinte
        [group] Grup exclusiv
       *[other] Cum s-a detectat
    }
