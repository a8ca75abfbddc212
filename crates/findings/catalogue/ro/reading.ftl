## Bytes to text

file-empty = Fișierul este gol.
file-too-large = Fișierul depășește { $most } MB, cât se poate citi.
file-binary = Fișierul este { $kind ->
        [pdf] un document PDF
        [zip] o arhivă ZIP (sau un registru Excel ori un document Word)
        [old-office] un document Office de tip vechi (.xls sau .doc) ori un registru protejat cu parolă
        [image] o imagine
        [archive] o arhivă comprimată
       *[other] binar
    }, nu text.
encoding-broken = Linia { $line } conține octeți care nu sunt { $encoding }.
encoding-unknown = Fișierul declară codificarea „{ $encoding }”, care nu poate fi citită aici.
encoding-mismatch = Fișierul declară { $declared }, dar este salvat ca { $actual }.
