## Bytes to text

file-empty = The file is empty.
file-too-large = The file is larger than { $most } MB, the most that Licita reads.
file-binary = This is { $kind ->
        [pdf] a PDF document
        [zip] a ZIP archive (or a workbook or Word document)
        [old-office] an old-style Office file (.xls or .doc), or a password-protected workbook
        [image] a picture
        [archive] a compressed archive
       *[other] a binary file
    }, not text.
encoding-broken = Line { $line } has bytes that are not { $encoding }.
encoding-unknown = The file declares the encoding “{ $encoding }”, which Licita cannot read.
encoding-mismatch = The file declares { $declared } but is saved as { $actual }.
encoding-hint = Save the file as UTF-8, and declare UTF-8 in its first line.
too-large-hint = No real offer comes near this limit. Check that this is the right file.
too-many-offers = The file has more than { $most } offers.
too-many-findings = The check stopped at { $most } findings. At most { $shown } of this file are shown.
set-too-large = One check takes at most { $files } files, with { $megabytes } MB and { $entries } cells, offers and pairs in total. Check fewer at a time.

## Kinds of file

file-kind = { $kind ->
        [opcom-offer] an OPCOM offer
        [brm-orders] a set of BRM orders
        [brm-trades] a list of trades at BRM
        [continuous-orders] a list of orders for continuous trading
        [scenario] an auction scenario
        [result] an auction's result
        [lesson] a lesson
        [game] a classroom game
        [preset] a preset for the classroom game
        [session] a continuous trading session
        [participant] a participant's settings
        [layout] an XML layout
        [plan] a plan for reading tables
        [limits] a list of overridden limits
        [prices] a list of published prices or capacities
        [order-book] OPCOM's published order book
        [rates] the National Bank's exchange rates
        [acknowledgement] an acknowledgement
        [schedule] a schedule
        [schema] an XML schema
        [web-page] a web page
        [xml] an XML document of another kind
        [json] a JSON document of another kind
       *[plain] plain text
    }
wrong-kind = This file holds { $found }, not { $expected }.
unrecognised = This file holds { $found }, not an offer.
unrecognised-hint = Choose the offer file that you mean to upload.
unrecognised-root = This XML document, { $root }, has no offer under any name that Licita knows.
unrecognised-root-hint = If OPCOM accepts such files, load a layout with their element names.
not-for-brm = This is OPCOM's XML, which BRM does not take.
not-for-brm-hint = Choose one of OPCOM's markets. The file was checked for OPCOM.
not-for-continuous = This is an offer for an auction, which continuous trading does not take.
not-for-continuous-hint = Choose one of OPCOM's auctions as the market. The file was checked as an auction's offer.
market-corrected = The file was checked for { $given }, as you asked, though its header names { $stated }.
market-corrected-hint = Make sure that it is the file for this auction.

## XML

syntax-hint = Fix this first: nothing after it could be read.
xml-truncated = The file is cut short: it ends inside { $element }.
xml-truncated-hint = Save or export the file again, and wait until it is written in full.
xml-mismatched-tag = { $found } is closed here, but { $expected } is still open.
xml-opened-here = opened here
xml-outside-root = This stands outside the document's one root element.
xml-no-root = The file has no element at all.
xml-dtd = The file has a document type declaration (DTD), which an offer may not have.
xml-dtd-hint = Remove the DOCTYPE, and write out any value that it defines.
xml-ampersand = An & here does not begin one of XML's escapes. A plain & is written &amp;.
xml-attribute = An attribute here is broken. Each is written once, after a space, as name="value", with straight quotation marks and no < inside.
xml-name = “{ $name }” cannot be the name of an element.
xml-prefix = The namespace prefix “{ $prefix }” is not declared.
xml-character = There is a control character here, which XML does not allow.
xml-syntax = This is not well-formed XML.
xml-late-declaration = The XML declaration must come first, but there is something before it.
xml-late-declaration-hint = Remove the empty lines or spaces at the start of the file.
xml-too-deep = Elements are nested more than { $most } deep.
xml-too-many-elements = The file has more than { $most } elements or attributes.
xml-too-many-attributes = An element has more than { $most } attributes.
xml-too-many-prefixes = More than { $most } namespace prefixes are declared at once.
json-too-many-values = The file has more than { $most } values.

## Reading JSON

json-field = { $path }: { $problem }
json-field-at = Line { $line }, { $path }: { $problem }
json-truncated = The file is cut short: it ends on line { $line } in the middle of its JSON.
json-syntax = The JSON is broken at line { $line }, column { $column }, near “{ $near }”. Look for a missing or spare comma, quotation mark or bracket.
json-expected = Expected { $kind ->
        [text] text in quotation marks
        [flag] true or false
        [number] a number without quotation marks
        [smaller] a smaller number
        [count] a whole number that is not negative
        [figure] a number such as 1210000 or 0.45, with a decimal point and no thousands separator
        [date] a date such as "2026-03-10"
        [day] a delivery day from 2000 to 2099, such as "2026-03-10"
        [minutes] 15, 30 or 60
        [pair] a list of two numbers
        [list] a list in square brackets
       *[object] an object in curly brackets
    }, but found { $found }.
json-not-one-of = “{ $found }” is not allowed here. Use one of: { $choices }.
json-misspelt-value = “{ $found }” is not allowed here. Did you mean “{ $meant }”?
json-missing = This field is missing.
json-repeated = This is given twice.
json-too-many = There are { $count } entries, and Licita reads at most { $most }.
json-misspelt = There is no such field. Did you mean “{ $meant }”?
json-unknown = There is no such field. The fields here are: { $known }.
json-newer-version = The file is of version { $version }, and this Licita reads up to version { $known }. Use a newer Licita.

## Fields and values

field = { $meaning } ({ $name })
field-meaning = { $meaning ->
        [id] the identifier
        [version] the version
        [side] the side
        [sender] the participant's code
        [receiver] the receiver's code
        [created] the time of writing
        [day] the delivery day
        [resolution] the resolution
        [type] the offer's type
        [zone] the zone
        [currency] the currency
        [interval] the interval
        [period] the block's period
        [parent] the parent block
        [auction] the auction
        [portfolio] the portfolio
        [contract] the contract
        [position] the pair's position
        [price] the price
        [quantity] the quantity
       *[element] the element
    }
field-missing = { $owner } lacks { $field }.
field-missing-hint = Add { $name }.
field-missing-hint-stranger = Add { $name }. If { $stranger } is OPCOM's name for it, load a layout that says so.
field-repeated = Here { $field } is given a second time.
field-repeated-hint = Keep one of the two.
field-unstated = The file leaves out { $field } { $count ->
        [one] once
       *[other] { $count } times
    }.
field-unstated-hint = The procedure does not ask for it, but OPCOM's schema may. Compare with a file that OPCOM has accepted.
first-here = first given here
value-empty = No value is given for { $field }.
value-empty-hint = Fill it in, or remove the element if it is not needed.
value-unreadable = “{ $text }” cannot be read as { $field }.
value-respell = Write { $value }: a decimal point, and nothing between the thousands.
value-ambiguous = It could mean { $one } or { $other }. Write the one that you mean, with a decimal point and nothing between the thousands.
value-not-a-number = Write a plain number, such as 150.5, with no unit.
value-too-many-digits = It has more than 28 digits. Write the figure that you mean.
value-too-long = A name or a code has at most { $most } characters.
value-not-whole = Write a whole number, such as 14.
value-not-a-span = Write the day's start and end in UTC, such as 2026-03-09T23:00Z/2026-03-10T23:00Z.
value-not-a-moment = Write a date and time, such as 2026-03-09T08:30:00Z.
value-one-of = Write one of these: { $values }.
position-repeated = Two pairs of this offer have position { $position }.
position-repeated-hint = Number the pairs 1, 2, 3 and so on.
unknown-element = Licita does not recognise { $name } in this place ({ $count ->
        [one] once
       *[other] { $count } times
    } in this file).
unknown-element-hint = If it is misspelt or misplaced, correct it. If OPCOM's schema has it, it may be correct, but its content was not checked.
resolution-unheard-of = No auction trades intervals of { $minutes } min.
resolution-unheard-of-hint = Use 15, 30 or 60 minutes.
side-corrected = The file was checked as a { $given ->
        [buy] buy
       *[sell] sell
    } offer, as you asked, though this code seems to mean { $stated ->
        [buy] buy
       *[sell] sell
    }.
side-corrected-hint = OPCOM goes by the code. The codes that Licita knows are unconfirmed: compare with a file that OPCOM has accepted.
fix-write = Write { $value }
fix-remove = Remove it

## Settings files

settings-no-version = The file does not state its format's version. Add "version": { $newest }.
settings-newer = The file is in version { $version } of its format; this Licita reads up to version { $newest }. Use a newer Licita.
settings-value = The field at line { $line }, column { $column } cannot be used: { $cause }.
layout-bad-name = “{ $name }” cannot be the name of an XML element or attribute.
participant-vat = VAT is a percentage, such as 21, or 0 under reverse charge; { $vat } is neither.
participant-negative = { $value } is negative, but a limit, capacity, guarantee, obligation or tariff cannot be.
participant-no-letter = { $market } has a trading limit, for which a letter's expiry is not checked. Remove this field.
participant-has-extras = The file names a bank's letter or a dealer's status, which this program would leave out. It must read the file with read_participant_with_extras.
participant-period = A block period runs from { $from } to { $to }. Intervals count from 1, and the last cannot come before the first.
