questions = Întrebări despre tabel
questions-answered = Citit cu răspunsurile dumneavoastră: { $answers }.
questions-kept = Fusul orar și felul în care se adună cantitățile se păstrează pentru tabelele cu același format.
questions-last = { $answer } (ca data trecută)
questions-again = Întreabă din nou
cells-read = Citește-le
cells-skip = Omite-le
cells-explain = Dacă țin de ofertă, precizați ce conțin în listele de mai jos.
cells-answered = { $answer ->
        [read] cantitățile ascunse sau anulate sunt incluse
        [skip] cantitățile ascunse sau anulate sunt omise
       *[unexplained] celulele neexplicate sunt omise
    }
fix-all = { $count ->
        [one] Aplică corecția sigură
        [few] Aplică { $count } corecții sigure
       *[other] Aplică { $count } de corecții sigure
    }
fix-kind = { $kind ->
        [safe] sigură
       *[own] modifică oferta
    }
save-edited = Descarcă fișierul modificat
compare = Compară cu un fișier anterior
report-save = Salvează constatările
report-as = { $format ->
        [html] Raport de tipărit
        [csv] CSV
       *[json] JSON
    }
editor = Afișare
editor-mode = { $mode ->
        [chart] Grafic
        [mapping] Cum a fost citit
        [read] Text
        [text] Editează textul
        [grid] Editează grila
        [gate] La închidere
        [charge] Stocare
       *[details] Detalii
    }
grid-sheet = Foaie
convert = Convertește…
convert-title = Conversie
convert-format-label = Format
convert-as = { $format ->
        [upload] De încărcat (XML sau JSON)
        [xlsx] Registru de calcul (xlsx)
       *[csv] Tabel (CSV)
    }
convert-same = Neschimbată
convert-sender = Cod de participant sau portofoliu
convert-download = Descarcă
convert-open = Deschide aici
forecast-paste = Lipiți puterea în MW de { $side ->
        [buy] cumpărat
       *[sell] vândut
    }
forecast-drop = Șterge prognoza de { $side ->
        [buy] cumpărare
       *[sell] vânzare
    }
forecast-note = Prognoza de { $side ->
        [buy] cumpărare
       *[sell] vânzare
    }: { $note }
live-axis = MW vânduți (+) și cumpărați (−)
live-layer = { $path }: { $side ->
        [buy] cumpără
       *[sell] vinde
    }, { $minutes } min{ $state ->
        [fails] , cu o eroare
       *[sound] { "" }
    }
live-most = Prognoza sau capacitatea de { $side ->
        [buy] cumpărare
       *[sell] vânzare
    }
live-excess = Depășire
change-before = Înainte
change-after = Acum
load-file = { $kind ->
        [rates] Încarcă cursurile BNR
        [schema] Încarcă XSD-ul OPCOM
        [layout] Încarcă o structură
       *[limits] Încarcă limite proprii
    }
save-limits = Salvează limitele proprii
save-layout = Salvează structura
drop-schema = Renunță la XSD
own-limits = Valorile dumneavoastră pentru limite
own-limit-market = Pentru piața
own-limit = Limită
own-limit-value = Valoarea dumneavoastră
own-limit-from = Din ziua de livrare
own-limit-add = Folosește această valoare
learn = Învățarea structurii XML
learn-how = Alegeți fișiere acceptate de OPCOM, ideal o cumpărare și o vânzare cu blocuri legate. Se păstrează numele, codurile și ordinea lor, nu și cifrele. Verificați potrivirile găsite.
learn-pick = Alege fișiere acceptate
learn-keep = Folosește această structură
learn-kept = Fișierele se citesc și se scriu acum în structura dumneavoastră.

## Interfața JavaScript

option-unusable = Opțiunea „{ $name }” nu poate fi folosită: { $cause }
option-unknown = Nu există opțiunea „{ $name }”. Există: { $known }.
option-needed = { $cause } Indicați opțiunea „{ $name }”.
option-several = „{ $name }” primește un singur fișier, dar s-au dat { $count }.
option-format = Formatul de scriere este xml, json, csv sau xlsx.
save-edited-table = Descarcă tabelul modificat
