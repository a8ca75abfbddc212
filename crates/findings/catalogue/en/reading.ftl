## Bytes to text

file-empty = The file is empty.
file-too-large = The file is larger than { $most } MB, the most that is read.
file-binary = This is { $kind ->
        [pdf] a PDF document
        [zip] a ZIP archive (or a workbook or Word document)
        [old-office] an old-style Office file (.xls or .doc), or a password-protected workbook
        [image] a picture
        [archive] a compressed archive
       *[other] a binary file
    }, not text.
encoding-broken = Line { $line } has bytes that are not { $encoding }.
encoding-unknown = The file declares the encoding “{ $encoding }”, which is not read here.
encoding-mismatch = The file declares { $declared } but is saved as { $actual }.
