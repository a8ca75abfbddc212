## Sheets

sheet-too-many-cells = The file holds more than Licita can read: { $most } cells, or 100 MB unpacked.
workbook-too-many-sheets = The workbook has more than { $most } sheets.
table-too-large = The tables are larger than Licita can read: { $columns } filled cells in a row, { $tables } tables, and { $cells } cells under their headings, empty ones included.
sheet-open-quote = A quotation mark opens here and is never closed.
sheet-open-quote-hint = Close or remove it. If the file is cut short, export it again.
workbook-other = This is a ZIP archive or an office document, but not a workbook (xlsx, xls, xlsb or ods).
workbook-other-hint = Unpack it, or save the sheet as xlsx or CSV.
workbook-markup = This table is saved as a web page or as XML, not as a workbook, even if its name ends in .xls.
workbook-markup-hint = Open it in your spreadsheet program and save it as xlsx.
workbook-protected = The file is protected by a password, so it cannot be read.
workbook-protected-hint = Save a copy without the password, or copy the cells and paste them.
workbook-broken = The workbook is damaged or cut short ({ $cause }).

## BRM's JSON

brm-syntax = The JSON is broken here. Look for a missing or spare comma, quotation mark or bracket, or a decimal comma.
brm-field-missing = This lacks { $field }.
brm-unknown-hint = If it is misspelt, correct it: the trading system may ignore it without warning.
brm-not-a-list = Write a list of objects, in square brackets.
brm-not-text = Write a name, in quotation marks.
brm-not-a-ratio = Write a share from 0 to 1. An all-or-nothing block has 1.
brm-other-order = This order is for { $portfolio } in { $auction }, unlike the first, and was not checked.
brm-other-order-hint = Check it in a file of its own, or choose it with --sender and --day.
brm-cancelled = { $count ->
        [one] One cancelled order or block was left out.
       *[other] { $count } cancelled orders or blocks were left out.
    }
brm-cancelled-hint = Cancelled orders and blocks do not trade, so no total includes them.
brm-state-unknown = The state “{ $state }” is not known, so the order is assumed to be live.
brm-state-unknown-hint = If it is no longer live at BRM, remove it or set its state to Cancelled.
brm-auction-unknown = { $id } is not one of BRM's day-ahead auctions.
brm-auction-unknown-hint = Write BRM_QH_DA_1- and the trading day, such as BRM_QH_DA_1-20260309 for delivery on 10 March 2026.
brm-contract-unknown = { $id } is not a contract of this auction.
brm-contract-hint = Write the delivery day, the interval in two digits, and QH, HH or H: BRM_QH_DA_1-20260310-05_QH.
brm-contract-day = { $count ->
        [one] This contract is
       *[other] { $count } contracts are
    } for { $own }, but the auction delivers on { $day }.
brm-contract-day-hint = An auction's id holds the trading day, a contract's the delivery day. If you mean { $own }, the auction is { $id }.
fix-contract-day = Move the contracts to { $day }
brm-resolution-mixed = This is a { $own }-minute contract, in an order that starts with a { $first }-minute one.
brm-resolution-mixed-hint = Give each resolution an order of its own.
not-for-opcom = These are BRM's orders, which OPCOM does not take.
not-for-opcom-hint = Convert the file, or choose BRM's market. It was checked for BRM.

## Rates and limits

rates-unreadable = The EUR rate “{ $rate }” of “{ $date }” cannot be read.
rates-twice = The file has two different EUR rates for { $date }.
rates-none = The file has no rate for EUR.
caveat-no-rate = The rates that you gave do not include the rate of { $day }, which this auction uses. No other day's rate was used in its place.
override-no-such-limit = { $market } has no limit called { $limit }.
override-unusable = { $value } cannot be the limit { $limit }. A published figure for it is { $published }.

## Questions

ask = { $topic ->
        [side] Does this table buy or sell?
        [day] For which delivery day is this table?
        [minutes] How long are this table's intervals?
        [currency] In which currency are the prices?
        [sender] Who sends the offer? OPCOM needs your participant code, BRM your portfolio.
        [decimal] Which is the decimal mark?
        [clock] Are the times CET or Bucharest time?
        [quantities] What do the quantities mean?
        [sheet] Which sheet holds the offer?
       *[clock-change] The clocks change on one of the two days. How should the offer move?
    }
ask-which-day = The table's dates allow more than one delivery day. Which is meant?
ask-decimal-in = “{ $text }” is { $point } with a decimal point, and { $comma } with a decimal comma. Which does this table use?
ask-hint = Licita never guesses this. On the command line, answer with --{ $flag } { $answers }.
answer = { $answer ->
        [buy] Buy
        [sell] Sell
        [point] Point (1,234.5)
        [comma] Comma (1.234,5)
        [cet] CET
        [bucharest] Bucharest time
        [steps] Steps that add up
        [totals] The total at each price
        [repeat] By the clock; offer the repeated hour twice
        [skip] By the clock; leave the repeated hour empty
        [number] Keep the interval numbers
       *[other] { $answer }
    }
answer-day = { $day }
answer-text = { $text }

## A member's schema

caveat-schema = The file's form was checked against your schema, { $name }. A schema does not say what the codes mean, such as which one sells.
schema-includes = The schema draws on another file, { $name }, and no file is ever fetched. Copy that file's definitions into this one.
schema-unusable = The schema cannot be used: { $cause }
schema-too-large = With its groups written out where they are named, the schema has more than { $most } elements, or a group holds itself.
schema-file-too-large = A file of more than { $most } MB is not checked against a schema.
schema-violation = Your schema does not allow this: { $cause }
schema-violation-hint = Correct the file. If Licita wrote it, first let it learn the layout from a file that OPCOM has accepted.

## The gate and changes

live-title = Live at gate closure: { $markets }, { $day }
live-line = { $clock }: buys { $buys }, sells { $sells }
changes = Compared with { $name }: { $changed } changed, { $unchanged } the same
change-pair = { $power } at { $price }
change-slice = { $pair } in { $first }–{ $last }
change-tie = tied to { $name }

## Editing

edit-impossible = That change cannot be made in this file.
edit-undecodable = The file has bytes that are not text, and changing it would lose them. Save it again as UTF-8.
edit-unencodable = The file is saved as { $encoding }, which lacks one of these letters.
edit-read-only = Licita reads xls, xlsb and ods workbooks but does not change them. Correct this one in your spreadsheet program, or save it as xlsx.
edit-shared-formula = Cell { $cell } holds a formula that other cells share. Change it in the spreadsheet.
grid-interval = Interval
grid-price = Price { $pair }
grid-quantity = MW { $pair }
fix-offered = Fix: { $title } ({ $flags })
fix-none = { $path }: no fix to apply.
fix-exists = { $path } exists already, with other content. Remove it, or name a file with --output.
fix-already-copied = { $path } already has these fixes.
fix-one-output = --output works for one file only. Without it, each file gets a copy beside it.
wrote = Wrote { $path }
output-is-input = { $path } is an input, and is never overwritten. Name another file.
output-twice = Two of the files would both be written to { $path }. Give each a name of its own.
output-kind = The name { $path } does not say what to write. End it in one of: { $kinds }.
report-title = Offer check
report-rule = Rule
report-place = Where
report-finding = Finding
