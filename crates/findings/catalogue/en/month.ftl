## The exchanges' notes

as-given = { $text }
note-by-interval = Daily note by interval
note-by-interval-how = The labels and the order are those of OPCOM's note. Intervals in which nothing traded are left out, and so is the tariff.
notes-wrong-kind = This is { $found }, and neither a daily note of OPCOM's nor a list of trades at BRM.
notes-no-table = No daily note was found. It has the headings Nume contract, Cantitate, Pret and Valoare livrare.
notes-no-day = The note's day is not given after “Data”.
notes-no-market = The note's market is not given after “Piata”: PZU, IDA1, IDA2, IDA3 or IDCT.
notes-no-side = This row has figures, but says neither Vanzare nor Cumparare.
notes-no-figure = This row lacks its quantity, its price or its value.
notes-no-interval = “{ $contract }” is not an interval of { $day }.
notes-row-twice = “{ $contract }” is listed twice on this side.
notes-figure = “{ $text }” { $how ->
        [ambiguous] could have decimals or thousands
       *[unreadable] is not a number
    }.
notes-product = The value is not the quantity in MWh times the price.
notes-total = The total in the row of { $cell } is { $stated }, but the rows above it add up to { $found }.
notes-no-total = The note ends without its net total, so it may be cut short.
notes-at-line = Line { $line }: { $problem }
notes-field = “{ $field }” is missing or cannot be read. Licita reads BRM's trades as its API lists them, with the side as Buy or Sell.
notes-trade-twice = Trade { $id } is listed twice.
notes-no-trades = The file lists no trade.
prices-which-day = The date can be read as { $one } or as { $other }. Write it as year-month-day.
prices-series-too-long = A series of prices spans more than { $most } days.

## Sorting the files

month-too-large = A settlement takes at most { $files } files, and { $megabytes } MB in all.
month-too-long = The files run from { $first } to { $last }, and a settlement takes at most { $most } days.
month-skipped = { $path } was skipped: { $role ->
        [quantities] it has quantities alone. If it is a confirmation, add it as one
        [trading] a whole market is settled by itself
       *[other] it holds nothing that is settled here
    }.
month-no-day = Its delivery day cannot be told.
month-whose = It does not say which portfolio it is for. Put the portfolio's name or code in the file's name.
month-which-day = It names no day that has offers. Put its day in the file's name, such as 2026-03-10.
month-confirms-nothing = There are no offers for the auction that it confirms.
month-confirmed-twice = { $other } confirms the same auction. Name the auction of each in the file's name, such as IDA1.
month-notes-twice = { $one } and { $other } are different notes for the same day and market. Keep the one that holds.
month-no-prices = There are no prices for { $market }.
month-no-day-prices = There are no prices.
month-no-offers = There is no offer or note.
month-from-note = { $day } is taken from the exchange's note, without a check against the offers. { $reason }
month-progress = { $stage ->
        [settling] Settling
       *[reading] Reading
    } { $done } of { $total }…
month-flag = { $need ->
        [prices] Give the missing prices with --prices.
        [currency] Give the prices' currency with --prices-currency EUR or --prices-currency RON.
        [rate] Give the National Bank's rates with --rates.
       *[other] Run licita check on a faulty file to see all its errors.
    }
month-flag-of-one-day = { $flag } is for the files of one day and one portfolio, given one by one, or for a whole market.
each-day-price-taker = This is a trial as a price taker: the offers are held against each day's published prices, which they would have moved. It is no forecast and no advice.
each-day-several = Only one day's offers can be tried on every day, and these run from { $first } to { $last }.
each-day-documents = A trial on every day takes no notes and no confirmations.
each-day-no-prices = A trial on every day needs the prices of those days.

## What it comes to

month-headline = { $way ->
        [did-spent] Spent
        [would-earned] Would have earned
        [would-spent] Would have spent
       *[did-earned] Earned
    } { $amount } before VAT
month-traded = { $side ->
        [buy] Bought
       *[sell] Sold
    } { $energy } at { $price }
month-against-base = { $traded }, { $gap } { $way ->
        [below] below
       *[above] above
    } the base price of { $base }.
month-without-base = { $traded }.
month-total = { $way ->
        [pay] To pay
       *[collect] To collect
    }: { $total }, after a tariff of { $tariff } and VAT of { $vat }{ $vat_way ->
        [none] { "" }
        [pay] { " " }to pay
       *[collect] { " " }to collect
    }.
month-period = Days settled: { $settled } of { $count }, from { $first } to { $last }.
month-compared = Over the days that both sets have in full ({ $count }), the first earned { $amount } { $way ->
        [less] less
       *[more] more
    } than the second.
month-notes-agree = The exchange's notes agree with Licita's in every interval of the auctions compared ({ $count }).
month-left-out = Left out of the totals, wholly or in part: { $days }. { $count ->
        [one] { "" }
       *[other] The first reason:{ " " }
    }{ $first }
month-strays = { $count ->
        [one] One file is left out of the totals.
       *[other] { $count } files are left out of the totals. The first:
    } { $first }
month-of-second-set = Second set: { $fault }
month-differences = The exchange's notes differ in { $count ->
        [one] one interval
       *[other] { $count } intervals
    }. By them you get { $amount } { $way ->
        [less] less
       *[more] more
    } than the totals here say.
month-objections = The prices cannot explain { $count ->
        [one] one line
       *[other] { $count } lines
    } of the confirmations.
month-more-warnings = There are { $count } more warnings. The JSON lists them all.
month-from-notes = Notes that are counted as the exchange wrote them, since no offers were given for their trades: { $count }.
month-prices-unused = Days with prices outside this period, which are not used: { $count }.
month-prices-headline = Base price { $base } { $currency }/MWh over { $count ->
        [one] one day
       *[other] { $count } days
    }
month-price-range = The prices run from { $lowest } to { $highest } { $currency }/MWh. Quarter-hours below zero: { $negative }.
month-prices-alone = Add offers to see what they earned.
month-prices-not-shown = These days have no single day-ahead price list in this currency, and are not shown: { $days }.
month-no-day-ahead = No day-ahead prices in a known currency
month-no-notes = Nothing traded, so there is no daily note.

## Tables

month-paper = { $paper ->
        [days] By day
        [portfolios] By portfolio and market
        [summary] Monthly summary
        [invoices] Invoices
        [differences] Differences
        [objections] Objections
        [left-out] Left out
        [prices] Prices by day
       *[price-grid] Prices by interval
    }
month-paper-subject = { $paper ->
        [days] Money is positive where you collect.
        [portfolios] Money is positive where you collect.
        [summary] OPCOM's “Centralizator” (payments procedure, 6.17)
        [invoices] The figures for the month's invoices (payments procedure, 6.17)
        [differences] The exchange's notes against Licita's
        [objections] The confirmations against the prices
        [left-out] None of this is in the totals.
       *[prices] Day-ahead market
    }
month-row-total = Total
month-summary-how = Energy at a negative price is a free delivery, and the money is for the service of taking it off. The tariff is not included.
month-invoices-how = Each invoice goes to RO e-Factura by the 10th of the next month. The invoices for energy also list the MWh at negative prices, with no value. VAT is worked out again on the month's value, and its difference from the daily notes is settled with the invoice. The tariff is invoiced apart, and BRM invoices by its own rules.
month-differences-how = The cause is the likeliest one. A note can be contested within two banking days (payments procedure, 7.6). No filled-in note was seen when this reader was written, so check that yours was read as you expect.
invoice-issuer = { $issuer ->
        [participant] You
       *[opcom] OPCOM
    }
invoice-item = { $item ->
        [sold] Energy sold
        [bought-below-zero] Service: buying at negative prices
        [bought] Energy bought
        [sold-below-zero] Service: selling at negative prices
       *[tariff] Tariff, invoiced apart
    }
difference-cause = { $cause ->
        [volume] Volume
        [price] Price
        [rate] Exchange rate
       *[vat] VAT
    }
day-status = { $status ->
        [settled] Settled
        [partial] Partly left out
        [bad] Left out
       *[missing] Missing
    }
calendar-legend = ✓ settled · ~ partly left out · ✕ left out · ? missing
calendar-weekday = { $weekday ->
        [1] Mo
        [2] Tu
        [3] We
        [4] Th
        [5] Fr
        [6] Sa
       *[7] Su
    }
heat-map = Day-ahead prices by day and interval
calendar = Calendar
calendar-month = { $month ->
        [1] January
        [2] February
        [3] March
        [4] April
        [5] May
        [6] June
        [7] July
        [8] August
        [9] September
        [10] October
        [11] November
       *[12] December
    } { $year }
each-day = Try on every day of the prices
settle-file-count = { $count } files
settle-welcome-month = For a month, drop all its offers, prices and notes at once, or their folders, with the National Bank's rates.
month-chart = Earnings and prices by day
month-series = { $series ->
        [earned] Before VAT
        [achieved] Sold at
        [base] Base price
        [running] Lead over the second set
       *[left-out] Left out
    }
thousand-ron = thousand RON
month-export = { $format ->
        [xlsx] All tables, as a workbook
        [csv] All tables, as CSV
        [html] All tables, as a page
        [json] Everything, as JSON
       *[zip] Daily notes in OPCOM's layout
    }
