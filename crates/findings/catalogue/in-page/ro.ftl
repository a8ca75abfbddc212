# The page's wording of the messages that name a flag of the command.

ask-hint = Licita nu ghicește niciodată acest lucru.
learn-which = Spuneți ce element are rolul „{ $role }”.
learn-side = Spuneți dacă { $name }, cu codul { $code }, cumpără sau vinde.
brm-other-order-hint = Verificați-l într-un fișier separat.
convert-several-orders = Fișierul conține { $count } ordine, în forma exporturilor BRM. API-ul BRM nu îl acceptă, deoarece o cerere conține un singur ordin de tip curbă sau o singură listă de blocuri.
table-quantities-hint = Dacă nu este așa, scrieți treaptă sau punct într-o coloană Tip.
table-two-senders-hint = Folosiți câte un fișier sau câte o foaie pentru fiecare.
table-unexplained-hint = Dacă ține de { $holds }, precizați ce conține coloana în „Cum a fost citit”. Dacă nu, omiteți.
table-hidden-hint = Spuneți dacă trebuie citite ori afișați-le sau ștergeți-le în foaia de calcul.
table-sheets-hidden-hint = Dacă oferta se află într-una dintre ele, alegeți „Citește această foaie” în „Cum a fost citit”.
table-two-markets-hint = Faceți câte un tabel pentru fiecare licitație sau alegeți piața mai sus.
table-day-bare-hint = Etichetați-o „Ziua de livrare” sau confirmați ziua în „Cum a fost citit”.
table-looks-hourly-hint = Dacă rândurile sunt ore, alegeți 60 de minute în „Cum a fost citit”. Conversia le poate împărți apoi.
table-overrules = Tabelul spune altceva decât răspunsul dumneavoastră, iar tabelul a avut întâietate.
replaces-file-hint = Dacă vreți să rămână amândouă active, alegeți „Reunește…” mai sus.
convert-needs-price = Dacă acest tabel este o prognoză, numai cu cantități, alegeți „Ofertează ca prognoză…”.
