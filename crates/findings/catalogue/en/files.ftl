## Sheets

sheet-too-many-cells = The file holds more than is read: { $most } cells, or 100 MB unpacked.
sheet-open-quote = A quotation mark opens here and is never closed.
sheet-open-quote-hint = Close or remove it. If the file is cut short, export it again.
workbook-other = This is a ZIP archive or an office document, but not an xlsx workbook.
workbook-other-hint = Unpack it, or save the sheet as xlsx or CSV.
workbook-broken = The workbook is damaged or cut short ({ $cause }).
