## Sheets

sheet-too-many-cells = Fișierul conține mai mult decât se citește: { $most } de celule sau 100 MB după dezarhivare.
sheet-open-quote = Aici se deschid ghilimele care nu se mai închid.
sheet-open-quote-hint = Închideți-le sau ștergeți-le. Dacă fișierul este trunchiat, exportați-l din nou.
workbook-other = Aceasta este o arhivă ZIP sau un document de birou, dar nu un registru xlsx.
workbook-other-hint = Dezarhivați-l sau salvați foaia ca xlsx ori CSV.
workbook-broken = Registrul este deteriorat sau trunchiat ({ $cause }).
