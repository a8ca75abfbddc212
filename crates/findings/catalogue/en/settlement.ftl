## Price files

prices-none = The document holds no prices.
prices-acknowledgement = This is ENTSO-E's answer that it has no data, not a list of prices. Ask again once they are published.
prices-are-capacities = This ENTSO-E document holds capacities, not prices.
prices-implausible = { $price } cannot be a price for one MWh.
prices-two-currencies = The table gives more than one currency for its prices: { $currencies }. Correct it so that it names only one.
prices-two-columns = Both “{ $one }” and “{ $other }” could hold the published prices. Remove one of the two columns.
prices-past-day = There is no interval { $interval } among the { $count } intervals of { $day }.
prices-repeated = Interval { $interval } has two prices.
prices-missing = Of the { $count } intervals of { $day }, these have no price: { $missing }.
prices-none-yet = No interval of { $market } has a price. Its results may not have been published yet.
prices-untraded = { $market } set no price in these intervals, so your offers for them were not executed: { $intervals }.
prices-absent = These intervals of { $market } are missing, so your offers for them are taken as not executed: { $intervals }. Check that the file is complete.
prices-mixed-resolution = The prices must all be for intervals of one length: 15, 30 or 60 minutes.
prices-several-zones = The document has several zones' prices, and none is Romania's.
prices-other-zone = These prices are for the zone { $zone }, not for Romania.
prices-first-series = The document has several auctions for this day. Number { $sequence } was taken.
prices-other-unit = The prices are for one { $unit }, not for one MWh.
prices-other-currency = The prices are in { $currency }. Only EUR and RON can be settled.
prices-currency-differs = The file says that its prices are in { $stated }, but { $given } was given.
prices-not-of-day = These prices are for { $prices }, but the offers are for { $day }.
prices-not-of-market = These are the prices of { $prices }, but the offers are for { $market }.
prices-of-which-market = Nothing says that these are the prices of { $market }. Put IDA1, IDA2 or IDA3 in the name of each intraday auction's file.
prices-taken-for = Nothing says which auction these prices are from. Licita assumed that they are from { $market }.
prices-from-noon = Licita assumed that its 48 intervals count from noon.
prices-twice = Both { $one } and { $other } have prices for { $market }. Give one.
prices-unused = { $name } fits none of the offers, and was not used.
prices-too-coarse = These prices are for { $prices } minutes each, which cannot settle an offer for { $offer } minutes. Give the prices of that resolution.
prices-indices = base { $base }, peak { $peak } and off-peak { $off_peak } { $currency }/MWh.
prices-index-differs = The file's header gives the { $index ->
        [base] base
        [peak] peak
       *[off_peak] off-peak
    } index as { $stated }, but its prices come to { $found }. One of them may have been changed.
prices-converted = Prices in EUR are converted at { $rate }, and rounded to 0.01 RON.
published-repeated = Position { $position } is given twice.

## Refusals

settle-needs-offers = Give the offers to settle, a scenario, or a session.
settle-needs-prices = The published prices of { $market } for { $day } are needed.
settle-needs-rate = The prices are in EUR, so the National Bank's rate of { $day } is needed.
settle-needs-day = { $name } has no delivery day.
settle-faulty = { $name } cannot be settled until its errors are fixed. The first is: { $problem }
settle-continuous-orders = { $name } holds continuous orders, and a price list does not show their trades. Settle the session in which they traded.
settle-two-days = { $one } is for { $one_day } and { $other } for { $other_day }. Settle one day at a time.
settle-other-day = { $name } is for { $day }, but { $given } was given.
settle-not-intraday = { $name } is a day-ahead scenario. To settle it as { $market }, give it "auction": "intraday".
settle-other-market = This is { $kind ->
        [day-ahead] a whole day-ahead market, in which "annotations.at_brm" lists the orders at BRM
        [intraday] an intraday auction
       *[continuous] a session of continuous trading
    }, so it cannot be settled as { $market }.
settle-before-session = In { $name }, { $order } trades before noon, which { $market } does not. Intervals count from midnight.
settle-mixed = { $name } is a whole market with its own prices. Settle it separately from offers, prices and confirmations.
settle-twice = Both { $one } and { $other } are { $market } for { $day }. If they are different intraday auctions, put IDA1, IDA2 or IDA3 in their names.
settle-nothing-traded = Nothing traded in the home zone, so there is nothing to settle.
settle-no-such-participant = No participant is called “{ $name }”. There are: { $known }.
settle-no-such-paper = This settlement has no such document: { $paper }.
settle-flag = { $need ->
        [prices] Give them with --prices.
        [currency] Give it with --prices-currency EUR or --prices-currency RON.
        [day] Give it with --day.
        [rate] Give it with --rate or --rates.
       *[mending] “licita check” gives the details, and names any flag that a table needs.
    }
settle-written = Written: { $path }

## Warnings and remarks

settle-refused = The exchange would have refused { $name }, so none of its offers is settled. { $problem }
settle-all-refused = The exchange would have refused { $name }, and no other offer is live. { $problem } If the exchange did accept it, correct your settings for that day.
settle-replaced = A later file replaces offers of { $name } ({ $count }), so they are left out.
settle-replaced-unnamed = { $replaced } If the files belong to different portfolios, give the settings of each.
settle-one-rate = You gave one rate, but these auctions use the rates of { $days }.
vat-lapsed = The reverse charge on electricity is known to run only to 31 December 2026, so every line carries VAT here. If it was extended, set your own limit “reverse-charge” to 1.
vat-given-on-sales = The VAT that you entered ({ $vat }%) applies to every line, including energy sold. Under the reverse charge a sale to the exchange carries none: remove the rate to settle it that way.
settle-partial-blocks = These blocks have a minimum acceptance ratio under 1, but are settled here as all-or-nothing: { $blocks }. The exchange's confirmation shows how much was executed.
settle-coarse-curves = Offers with longer intervals than the auction's are taken as executed at their mean price. The algorithm may reject such an offer although it is in the money; the exchange's confirmation shows whether it did.
settle-zone = The zone { $zone } is settled.
settle-result-unused = No scenario is left for the result { $path }. Give one result for each scenario, in the same order.
settle-best-found = The outcome of { $name } is valid, but was not proved to be the best.
settle-continuous-rate = Trades for { $day } are converted at { $rate }, and each price is rounded to 0.01 RON. The procedure names no rate for continuous trading, so Licita assumes the intraday auctions' rate.
settle-headline = { $way ->
        [pay] To pay
       *[collect] To collect
    }: { $amount }
settle-totals = Sold { $sold }, bought { $bought }; { $value } before the tariff and VAT.
settle-uncertain = { $count ->
        [one] One line is
       *[other] { $count } lines are
    } uncertain: prices alone do not show whether a block, or a pair at the clearing price, was executed.

## The exchange's confirmation

executed-wrong-kind = This file holds { $found }, not a table of executed quantities.
executed-no-table = No header was found with an interval or an offer, and an executed quantity in MW.
executed-too-long = The table has over { $most } rows.
executed-two-columns = The table could be read using either “{ $one }” or “{ $other }”. Keep one of the two columns.
executed-passed-over = These columns of the confirmation were not read: { $columns }.
executed-eur-unchecked = The confirmation's prices are in EUR. There is no rate, so they were not compared with the published ones.
executed-other-day = This is for { $other }, but the offers are for { $day }.
executed-offer = { $id } ({ $side ->
        [buy] buy
       *[sell] sell
    }, { $minutes } min, { $market })
executed-fits-two = The row fits both { $one } and { $other }. Add a column “Offer”, “Side”, “Minutes” or “Market”.
executed-in-mwh = The quantity is in MWh, which is not the mean power unless the row is for one hour. Give MW.
executed-blocks-unlisted = The table names no block, so its quantities may or may not include those of your blocks. Give the intervals without them, and give each block a row of its own, with 0 if it was not executed.
executed-own-prices = The confirmation's price column holds your offers' own prices, so the clearing prices were not checked. To check them, add a column “MCP”.
executed-price-unread = The column “{ $column }” was not read, so the confirmation's prices were not checked. To check them, name the column of clearing prices “MCP”.
executed-curtailed = These offers were executed in part or not at all while the price was at the end of the scale, where the exchange curtails them: { $offers }. The share itself cannot be checked.
executed-coarse-rejected = These offers are in the money, but were not executed: { $offers }. Their intervals are longer than the auction's, so the coupled algorithm may reject them (BRM's Operational Rules, III.4.3).
executed-part-of-block = These blocks were executed in part, as their minimum acceptance ratio allows: { $blocks }.
executed-paradoxical = These blocks are in the money, but were not executed. The rules allow that (paradoxical rejection): { $blocks }.
objections-count = { $count ->
        [0] The published prices explain all of the confirmation for { $day }.
        [one] The published prices cannot explain one thing in the confirmation for { $day }.
       *[other] The published prices cannot explain { $count } things in the confirmation for { $day }.
    }
objections-quantities-only = The published prices explain the quantities in the confirmation for { $day }. Its prices were not checked.
objections-due = At OPCOM, objections are due within 20 minutes of the confirmation, and suspend no obligation (day-ahead procedure, 6.12.10–13). The note therefore follows the confirmed quantities, at the published prices.
objection-not-offered = { $power } was executed, but no offer fits this row. It is not in the note.
objection-too-little = { $executed } was executed, but at { $price } at least { $least } should have been.
objection-too-much = { $executed } was executed, but at { $price } at most { $most } could be.
objection-no-price = { $executed } was executed, but the auction set no price for that time. It is not in the note.
objection-other-price = The confirmed price is { $confirmed }, but the published one is { $published }.
objection-part-of-block = The block was executed only in part.
objection-at-a-loss = The block was executed, but at a mean price of { $price } it loses { $loss }, counting its executed family.
objection-without-parent = The block was executed without its parent, { $parent }.
objection-without-partner = The block was executed without { $partner }, the other block of its spread.
objection-with-rival = The block was executed, and so was { $rival }, of the same exclusive group.

## Documents

settle-title = Settlement (simulation)
paper = { $kind ->
        [objections] Objections
        [note] Daily settlement note
        [confirmations] Trade confirmations
        [notification] Physical notification
        [shipping] Shipping agent
       *[balance] Balance
    }
paper-subject = { $name } · { $market } · delivery on { $day }
paper-market = { $market } · delivery on { $day }
paper-simulation = A simulation by Licita. It does not come from an exchange, and binds nobody.
paper-pair = { $power } MW at { $price }
paper-pairs = { $pairs } { $currency }/MWh
paper-column = { $column ->
        [row] Row
        [ground] What the prices cannot explain
        [code] Trade code
        [concluded] Concluded
        [offer] Offer
        [version] Version
        [type] Type
        [side] Side
        [interval] Interval
        [cet] CET
        [bucharest] Bucharest
        [pairs] Offered pairs
        [executed] Executed
        [energy] Energy
        [mcp] MCP
        [price] Price
        [value] Value
        [doubt] Uncertain
        [item] Item
        [vat] VAT
        [with-vat] With VAT
        [sells] Sells
        [buys] Buys
        [parties] Parties' net sale
        [residual] Rounding residual
        [net-position] Net position
        [border] Border
        [exported] Exported
        [imported] Imported
        [for-exports] For exports
        [for-imports] For imports
        [rent-at-home] Rent collected here
        [day] Day
        [month] Month
        [status] Status
        [portfolio] Portfolio
        [market] Market
        [sold] Sold
        [bought] Bought
        [earned] Before VAT
        [tariff] Tariff
        [total] Total
        [achieved] Sold at
        [paid] Bought at
        [base] Base
        [peak] Peak
        [lowest] Lowest
        [highest] Highest
        [second-set] Second set
        [difference] Difference
        [running] Running difference
        [sold-below-zero] Sold below zero
        [bought-below-zero] Bought below zero
        [service] Service
        [issuer] Issued by
        [vat-adjustment] VAT difference
        [due] Due
        [cause] Likely cause
        [ours] Licita
        [theirs] Exchange
        [our-vat] Licita's VAT
        [their-vat] Exchange's VAT
        [reason] Reason
       *[rent-abroad] Rent collected abroad
    }
mechanism = { $mechanism ->
        [opcom-day-ahead] OPCOM day-ahead
        [brm-day-ahead] BRM day-ahead
        [opcom-ida] OPCOM intraday auctions
       *[opcom-continuous] OPCOM continuous intraday
    }
offer-type = { $code ->
        [curve] Curve
       *[other] { $code }
    }
shipping-agent = The TSO as shipping agent
confirmations-exact = A positive value is collected, a negative one paid. The note rounds by interval and not by trade, so its sums can differ by a few bani. The trade codes are made up.
confirmations-uncertain = On uncertain lines, the choice that earns most is assumed. The exchange's confirmation shows what was really executed.
doubt-at-the-price = At the clearing price: { $least } to { $most }
doubt-may-be-rejected = May have been paradoxically rejected
doubt-may-be-executed = May have been executed
note-item = { $item ->
        [sold] Electricity sold at prices of zero or more
        [sold-below-zero] Electricity sold at negative prices: the service of taking it off, received
        [bought] Electricity bought at prices of zero or more
        [bought-below-zero] Electricity bought at negative prices: the service of taking it off, supplied
       *[tariff] Trading tariff
    }
note-total = { $way ->
        [pay] Net to pay
       *[collect] Net to collect
    }
note-uncertain = These figures rest in part on executions that are only assumed.
note-vat = VAT is { $vat }% on every line.
note-vat-reverse = VAT is { $vat }% on energy bought, on services and on the tariff. Energy sold carries none, since the exchange applies the reverse charge. This was not checked against the Fiscal Code's present wording.
note-vat-dealer = VAT is { $vat }% on services and on the tariff. Energy carries none, since you are a dealer and the reverse charge applies. This was not checked against the Fiscal Code's present wording.
note-rounding = Positive amounts are collected, negative ones paid. As in OPCOM's note, the value and VAT of each interval, or of each continuous trade, are rounded before they are added.
note-tariff = The tariff is { $tariff }.
note-guarantee-left = Guarantee left for the next auction while this note is unpaid, net of VAT (an estimate): { $left }.
notification-with = This is the net block exchange with the exchange's own party, PRE-{ $party }, over all resolutions.
notification-cumulative = It includes any earlier intraday auctions of the day that you gave.
notification-clock = { $clock ->
        [bucharest] The day and its intervals count in Romanian time.
       *[cet] The day and its intervals count in CET.
    }
notification-total = Day, in MWh
net-position-how = The parties' net sale and the residual add up to the net position, which the shipping agent exports. The residual is the exchange's own, from rounding volumes to 0.1 MW.
shipping-with-exchange = The net position, traded with the exchange
shipping-euros = Cross-border payments, less the rent handed on: { $euros } at { $rate }
shipping-result = Result
shipping-exchange-result = Of which the gain or loss against the auction's { $rate }
shipping-price-rounding = Of which from rounding prices in RON
shipping-how = The TSO trades in RON at the auction's rate, and changes its euros some days later. VAT is left out here.
borders-title = Cross-border payments
borders-how = Licita assumes that energy is paid for at the exporting zone's price, so the congestion rent arises on the importing side. How the TSOs share it is not modelled.
border-region = The flow-based region
border-unnamed = Unnamed neighbours, and rounding
balance-part = { $part ->
        [participants] Participants
        [residual] The exchange's rounding residual
        [shipping_agent] Shipping agent
        [neighbours] Markets abroad
       *[congestion_rent] Congestion rent
    }
balance-sum = Total (rounding differences only)
balance-how = The amounts are before tariffs and VAT. Positive amounts are collected, negative ones paid.

## The page

settle-welcome = What did my offer earn?
settle-welcome-how = Drop your offer files and the day's published prices: OPCOM's CSV or XML, or an ENTSO-E document. Add the exchange's confirmation to see what the prices cannot explain.
settle-welcome-market = A scenario or a session is settled as a whole market, with the TSO as shipping agent.
settle-sample = A solar park's day, at made-up prices
settle-role = { $role ->
        [note] Note
        [against] Second set
        [offer] Offer
        [prices] Prices
        [executed] Confirmation
       *[trading] Whole market
    }
settle-add = { $role ->
        [note] Add notes
        [against] Compare with…
        [offer] Add offers
        [prices] Add prices
       *[executed] Add the confirmation
    }
settle-files = Files to settle
settle-clear = Close all
settle-terms = Terms
settle-currency = Currency of the prices
settle-choose = Choose…
settle-tariff = Trading tariff
settle-payment-rate = Rate on the day of payment
settle-participant = Participant
settle-party = Balance responsible party
settle-documents = Documents
settle-export = { $format ->
        [xlsx] All documents, as a workbook
        [csv] These documents, as CSV
        [html] All documents, as a page
        [json] Everything, as JSON
       *[xml] Notifications, as ENTSO-E schedules
    }
settle-print = Print
settle-chart = Executed over the day
settle-chart-legend = { $series ->
        [sell] Sold
        [buy] Bought
       *[price] Price
    }
settle-in-check = Open in the Check view
settle-chart-uncertain = { $series }, uncertain
settle-vat = VAT on every line (empty: your setting, or the legal treatment)
