## The first screen

title = { $page ->
        [check] Licita: check electricity offers for OPCOM and BRM
       *[other] { $name } · Licita
    }
front = Licita checks electricity offers for those who trade on Romania's exchanges, OPCOM and BRM.
front-earn = What did it earn?
front-earn-how = Drop an offer with the published prices to see what traded, and for how much.
front-earn-go = Settle an offer
front-price = How is the price set? Drag the demand.
front-price-how = { $plant } is the last offer needed, so every seller gets { $price }. The figures are made up.
front-plant = { $plant ->
        [wind] Wind
        [nuclear] Nuclear
        [hydro] Hydro
        [gas] Gas
       *[coal] Coal
    }
front-demand = Demand: { $mw } MW
front-auction-go = Open a whole auction
front-lessons-go = Take a lesson
sample-portfolio = { $name ->
        [solar-sell] Solar park
        [factory-buy] Factory
       *[with-mistakes] Hydro plant
    }
sample-caveat = This sample has a made-up portfolio of its own.

## Portfolios

portfolio = Portfolio
portfolios = Portfolios
portfolio-name = Name
portfolio-number = Portfolio { $number }
portfolio-add = Add a portfolio
portfolio-add-sender = Add { $sender } as a portfolio
portfolio-remove = Remove this portfolio
portfolio-remove-confirm = Remove { $name }, with its limits and guarantees?
portfolio-name-taken = Another portfolio already goes by { $name }.
settings-brm-code = Your portfolio at BRM
settings-expected = Files expected each day
settings-load-plan = Load a table's plan
settings-drop-plans = Forget my corrections to tables
field-discard = Discard what I typed

## The board

board-verdict = Verdict
board-file = File
board-collateral = Collateral (est.)
board-gate = To gate closure
board-row-missing = Missing
board-not-checked = Not checked: { $rule }
board-warned = { $count }: { $rule }
board-replaced = Replaced by a later file
board-left-out = The total leaves out offers that have errors.
more = More
close-all = Close all files
close-unsaved = You have changes that are not downloaded. Close and lose them?
bundle = Convert all…
bundle-title = All files, ready for upload
bundle-count = Files in the archive: { $packed } of { $total }
bundle-left-out = Left out
bundle-packed = Packed as { $names }
bundle-flags = An archive takes each offer as it stands. To price, move or add to one, convert it by itself.
bundle-download = Download { $name }

## One file

count-questions = { $count ->
        [one] 1 question
       *[other] { $count } questions
    }
questions-meaning = The table leaves something open. Answer below to get its verdict.
questions-tomorrow = Tomorrow, { $day }
incomplete-meaning = No errors were found, but a check is still open. Enter what it needs below.
needs = What is still needed
fact-of-available = of { $value } available
upload = The file to upload
upload-how = The table has no errors, so it can be converted.
upload-download = Download the { $format }
upload-saved = { $name } was downloaded.
upload-use-convert = Answer this under “Convert”.
error-and-hint = { $error } { $hint }
findings-unfold = Show each of the { $count }
line-range = Lines { $first }–{ $last }
interval-ranges = Intervals { $ranges }
fix-change = changes the offer by { $change }
chart-day-how = Click an interval to see its curve.
rules-search = Search the rules and limits
rules-none-match = No rule of this market matches the search.
fix-rule = { $rule ->
        [quantity-decimals] Round all { $count } quantities
        [price-decimals] Round all { $count } prices
       *[other] Apply all { $count } fixes
    }

## How a table was read

mapping = How the table is read
mapping-question = What do the columns hold?
mapping-question-how = Pick the time, the price and the quantity above the cells.
mapping-kept = Read as you corrected an earlier table of this layout.
mapping-forget = Forget that correction
mapping-stated = Stated in { $cell }
mapping-side = Buys or sells
mapping-currency = Currency
mapping-clock = Times in
mapping-runs = Time runs
mapping-first = From
mapping-last = To
mapping-read-sheet = Read this sheet
mapping-any-side = Any side
mapping-table = Table { $number }
mapping-tables = Tables on this sheet
mapping-way = { $way ->
        [down] down
       *[across] across
    }
mapping-pick = { $part ->
        [role] Role of { $name }
        [unit] Unit of { $name }
       *[side] Side of { $name }
    }
mapping-mark = { $mark ->
        [time] Time
        [price] Price
        [quantity] Quantity
        [fact] Other fact
        [heading] Heading
        [unread] Not read
       *[unexplained] Unexplained
    }
mapping-role = { $role ->
        [open] Choose…
        [unread] Not read
        [interval] Interval
        [hour] Hour (1–24)
        [quarter] Quarter of the hour
        [start] Start time
        [end] End time
        [price] Price
        [quantity] Quantity
        [quantity-at-price] Quantity, price above
        [day] Delivery day
        [side] Side
        [name] Block's name
        [parent] Parent block
        [group] Exclusive group
       *[other] As detected
    }
