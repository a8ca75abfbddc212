## A set of files, and its portfolios

board-total = { $parts }
board-ready = { $ready } din { $total } gata
board-count = { $status ->
        [fails] { $count } cu erori
        [asks] { $count } cu întrebări
        [incomplete] { $count } cu verificare incompletă
        [warned] { $count } cu avertismente
       *[missing] { $count } lipsă
    }
board-missing = Lipsește oferta de { $side ->
        [buy] cumpărare
       *[sell] vânzare
    } a portofoliului { $name } pentru { $market }, { $day }
totals-left-out = Totalurile omit, în tot sau în parte, { $count ->
        [one] o ofertă cu erori
        [few] { $count } oferte cu erori
       *[other] { $count } de oferte cu erori
    }.
portfolio-of-file = Portofoliu: { $name }
portfolio-unknown = Expeditorul { $sender } nu este niciunul dintre portofoliile dumneavoastră.
portfolio-unknown-hint = Corectați codul expeditorului sau adăugați un portofoliu cu acest cod.
needs-portfolio = portofoliul căruia îi aparține acest fișier
bundle-has-questions = Tabelul are întrebări fără răspuns.
paths-none = { $path } nu conține niciun fișier de ofertă.
paths-skipped = { $path } a fost omis, deoarece este { $found }.
paths-fixed = { $path } a fost omis, deoarece { $newer } este mai nou.
settle-one-portfolio = O decontare este pentru un singur portofoliu. Indicați un singur fișier de participant.
mapping-no-heading = Această coloană nu are un cap de coloană din care să se ia prețul.
mapping-rows = Indicați începutul și sfârșitul, în această ordine, de exemplu { $example }.
rules-group = { $group ->
        [file] Fișierul și forma lui
        [order] Fiecare ofertă
        [all] Toate ofertele împreună
        [standing] Dreptul de tranzacționare și garanția
       *[gate] Închiderea ofertării și celelalte fișiere
    }
