## From a forecast to the file

ladder-unreadable = Give one price, such as 0, or prices with their shares, such as 0:70%, 300:30%.
ladder-ambiguous = “{ $figure }” could have decimals or thousands. Write it without a thousands separator.
ladder-shares = The shares add up to { $total }%, and must add up to 100%.
convert-has-prices = A price was given, but it is only for a table of quantities alone, and there is none: { $names }.
convert-needs-price = If this table is a forecast, with quantities alone, give its price with --price.
forecast-gaps = The forecast has no figure for { $times } CET, so nothing is offered then.
forecast-offered = { $offered } of the forecast's { $whole } are offered to { $side ->
        [buy] buy
       *[sell] sell
    }; { $lost } are left out.
forecast-priced = The price is { $price } ({ $currency }/MWh).
forecast-lost-capacity = { $lost } are left out because they are above your capacity of { $most }.
forecast-lost-rounding = { $lost } are left out by { $how ->
        [lowest] offering each interval's lowest quarter-hour, rounded down to 0.1 MW
       *[down] rounding down to 0.1 MW
    }.
forecast-all-zero = There is nothing to offer: the forecast is under 0.1 MW in every interval of this auction.
forecast-all-traded = There is nothing to correct: what is traded is within 0.1 MW of the forecast in every interval of this auction.
forecast-nothing-traded = No earlier trades were given, so the whole forecast is offered.
forecast-traded = Traded already on { $markets }: { $sold } sold and { $bought } bought{ $source ->
        [assumed] , as far as the prices tell
       *[known] { "" }
    }.
forecast-corrected = To meet the forecast's { $whole } in the intervals of this auction, { $sold } are offered to sell and { $bought } to buy.

## Merging

merge-done = { $count } files were merged. Quantities at the same price were added up.
merge-renamed = { $name } uses names that an earlier file has too, so they were changed: { $names }.
merge-twice = { $one } and { $other } are the same file, and merging them would double its offers.
merge-too-many = At most { $most } files can be merged at once.
merge-portfolios = { $one } and { $other } belong to different portfolios, so they cannot be merged.
merge-unlike = { $one } and { $other } cannot be merged: { $what ->
        [market] one is for { $own } and the other for { $theirs }
        [day] one is for { $own } and the other for { $theirs }
       *[sender] one is from { $own } and the other from { $theirs }
    }.
merge-books = Only offers can be merged. To add a file to an order book, give it with --add.

## The position

position-exceeded-after = You offer to { $side ->
        [buy] buy
       *[sell] sell
    } { $total }, and have already { $traded ->
        [buy] bought
       *[sell] sold
    } { $used }{ $source ->
        [assumed] { " " }(as far as the prices tell)
       *[known] { "" }
    }. Together that is more than your { $basis ->
        [forecast] forecast
       *[capacity] capacity
    } of { $most }.
needs-traded = the earlier auction's prices or note, to know what is traded already
traded-none = These files say nothing of what is traded. Give an earlier auction's offers with its prices, or the exchange's note for the day.
traded-no-time = The note does not say when trade { $code } is delivered, so the position cannot be worked out. Name its contract by its CET times, such as 08:00-08:15.
position-title = Net MW sold before { $markets }, { $day }
position-series = { $series ->
        [forecast] Forecast
        [executed] Executed
       *[open] Open
    }

## Storage

storage-size = A store's MW and MWh must be above zero.
storage-efficiency = The efficiency is the share that a store gives back, above 0 and at most 1, such as 0.88. It cannot be { $given }.
storage-start = The charge at the start must be between 0 and the store's { $most }.
needs-storage-offers = an offer of your store, and none at this gate is on its list
needs-storage-trades = the earlier offers and their prices, since a note does not say which trades are your store's
needs-fewer-groups = fewer exclusive groups that links tie together
storage-curves = the curves that { $side ->
        [buy] buy
       *[sell] sell
    }
storage-if = If only these are executed ({ $offers })
storage-if-none = Even if none of these offers is executed
storage-empty = { $offers }, the store lacks { $excess } by the end of this interval. That is the worst case.
storage-full = { $offers }, the store takes { $excess } more than its { $most } by the end of this interval. That is the worst case.
storage-power = { $offers }, the store must { $side ->
        [buy] take
       *[sell] give
    } { $total }, more than its { $most }.
storage-empty-hint = { $spreads ->
        [no] OPCOM cannot link a purchase to a sale (day-ahead procedure, 6.3.20), so a sale can be executed without the purchase that it needs. At BRM a spread executes both or neither.
       *[yes] A spread executes a purchase and a sale together, or neither.
    } { $effect }
storage-spread-all = With the purchases tied to these sales, the charge would be enough here.
storage-spread-some = With the purchases tied to these sales, the store would still lack { $left }, so sell less or buy more.
storage-spread-none = That would not help here, since no further purchase comes earlier. Sell less, or buy first.
storage-full-hint = { $spreads ->
        [no] OPCOM cannot link a purchase to a sale (day-ahead procedure, 6.3.20), so a purchase can be executed without the sale that makes room for it. Buy less, or use a spread at BRM, which executes both or neither.
       *[yes] Buy less, or tie the purchase to an earlier sale by a spread, which executes both or neither.
    }
storage-power-hint = Reduce the offers that overlap here, or at BRM put them in one exclusive group.
forecast-offer = Offer a forecast…
forecast-this = Offer as a forecast…
forecast-title = From a forecast to the file
forecast-area = Paste the forecast: MW for each interval of the day
forecast-pasted = pasted forecast
forecast-pick = Choose a file
forecast-of = Forecast of
forecast-side = { $side ->
        [buy] Consumption, to buy
       *[sell] Production, to sell
    }
forecast-price = Price in RON/MWh, or a ladder
forecast-how = Paste a forecast and give its price: 0, or a ladder such as 0:70%, 300:30%. Once you download the file, the price stays with the portfolio for tomorrow. For an intraday auction, add the earlier results, and Licita writes the sale and the purchase that correct your position.
forecast-results-unusable = Nothing is written while the earlier results cannot be used. Correct them or remove them.
recipe-kept = Its forecast is offered to { $side ->
        [buy] buy
       *[sell] sell
    } on { $market } at { $price } (RON/MWh).
recipe-forget = Forget this
merge = Merge…
merge-these = Merge into one file for each side and resolution: { $names }
merge-with = Merge with { $names }
earlier-add = Add earlier results
earlier-drop = Remove them
position-strip = Position before this auction
live-left = Left to { $side ->
        [buy] buy
       *[sell] sell
    }
position-open = { $side ->
        [buy] Open: to buy
       *[sell] Open: to sell
    }
settings-plant = Store and forecast
settings-storage = This portfolio has a store, such as a battery
storage-field = { $field ->
        [mw] Power
        [mwh] Capacity
        [efficiency] Round-trip efficiency, such as 0.88
        [start] Charge at the start of the day
       *[offers] Its offers or files, if not all
    }
charge-title = The store's charge, over every way the offers can be executed
charge-how = Any block may be rejected, and any curve may trade in part. Links, groups and spreads are respected; prices play no part.
charge-legend = { $series ->
        [band] Possible charge
        [bounds] Empty and full
       *[excess] Cannot be delivered
    }
charge-tip = After { $clock } CET: from { $least } to { $most }
