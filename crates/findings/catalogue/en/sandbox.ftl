## Published files

at-line = Line { $line }: { $problem }
published-missing = { $owner } lacks { $name }.
published-outside-day = This interval is outside { $day }.
book-imported = OPCOM's order book is open (curves: { $curves }, blocks: { $blocks }). It holds no exchange with the neighbours: add the day's price table, or type the net export.
prices-need-table = The file has prices, but not the volumes bought and sold. Give OPCOM's CSV of the same day.
prices-no-table = The file has no table with an interval and a price.
prices-no-currency = The file does not say whether its prices are in EUR or in RON.
prices-no-day = No delivery day was found above the table.
prices-other-day = These prices are for { $prices }, but the order book is for { $book }.
prices-need-rate = The published prices are in RON. To compare with them, give the order book its rate and add the file again.
figures-count = The number of figures is { $count }, but the order book's number of intervals is { $intervals }.
net-export-from-book = The net export is what the order book sells minus what it buys at the published prices, with the blocks that the exchange accepted. The volumes in a price table leave out BRM's trades, so they are not used.
net-export-coarse = The prices are for { $prices } minutes each and the order book is for { $book }, so the net export of each interval is only an estimate.
net-export-needs-rate = The prices are in RON, and the order book is in EUR. Give the order book the rate of { $day }, or add OPCOM's English table.
net-export-added = The net export of { $zone } is in the order book, as orders that trade at any price.
entsoe-other-type = This ENTSO-E document holds { $code ->
        [A09] scheduled exchanges
        [A11] physical flows
        [A25] the results of an allocation
        [A26] capacity that is already allocated or nominated
       *[other] another kind of data
    } (type { $code }). Only prices (A44) and border capacities (A61, A31) can be used.
capacities-are-prices = This ENTSO-E document holds prices, not capacities.
capacities-missing = From { $from } to { $to }, the document lacks { $count ->
        [one] one quarter-hour
       *[other] { $count } quarter-hours
    } of { $day }.
capacities-added = The capacities of { $day } are set for { $borders }.
capacities-new-zones = These zones were added, and have no orders yet: { $zones }.
link-broken = The link is damaged or cut short. Ask for it again, or for the file.
link-newer = The link was made by a newer Licita.

## Own offers, and comparing

own-need-rate = The offer is in RON, and neither it nor the order book has a rate. Give the rate of { $day }.
own-past-end = Offer { $offer } lies past the order book's last interval (number { $intervals }, at { $minutes } minutes).
own-added = { $name } is in the order book of { $zone }, at { $rate } (orders: { $count }).
own-added-all = The offers of { $count } files are in the order book of { $zone }, each under its owner's name.
own-other-day = The offer is for { $offer } and the order book for { $book }; intervals were matched by number.
own-other-market = The offer is for { $market }, but this order book is for another auction. The offer was added anyway.
book-of-other-market = { $name } is not for the market that you chose, { $market }.
own-clamped = Prices outside the order book's range were moved to its ends.
some-named = { $items }{ $rest ->
        [0] { "" }
       *[other] { " " }and { $rest } more
    }
remark-own = { $name } sells { $sold } and buys { $bought }, and { $direction ->
        [pays] pays
       *[collects] collects
    } { $value } in total.
remark-finer = Your offers are for { $own } minutes, and all other curves for { $others }. Those fix only the mean price of each { $others } minutes, so your offers alone shape the prices within it. A real order book has others at { $own } minutes too, and its prices would swing less.
remark-decisions = { $same } of { $total } blocks have the same outcome as the exchange recorded.
remark-differing = These blocks have a different outcome here: { $blocks }.
remark-prices = The prices differ from the published ones by { $mean } on average, and most in interval { $interval }, by { $largest }.
remark-divisible = { $count ->
        [one] One block
       *[other] { $count } blocks
    } that the exchange could accept in part { $count ->
        [one] is
       *[other] are
    } cleared here as all-or-nothing: { $blocks }.
refusal-rule = { $title }.
refusal-steps = BRM takes interpolated curves, not steps.
compare-without-own = Compared with the same order book without your offers:
compare-unproved = The outcome without your offers is valid, but was not proved to be the best. Some of the differences may come from that.
exception-unproved = A search was stopped, so some prices of this timeline are of an outcome that is valid but not proved to be the best.
lesson-claims-unproved = Its claims were not checked, since its order book is not proved within { $nodes } nodes of the search.
compare-money = { $part ->
        [welfare] Welfare
        [buyers] Buyers' surplus
        [sellers] Sellers' surplus
       *[rent] Congestion rent
    }, { $currency }
compare-traded = Traded, MWh
compare-mean = Mean price in { $zone }, { $currency }/MWh
compare-same-prices = No price has moved.
compare-largest = The price moves most in { $zone }, interval { $interval }: from { $before } to { $after }.
compare-flipped = { $change ->
        [in] Now accepted
       *[out] No longer accepted
    }: { $blocks }.
line-flow = In interval { $interval } it carries { $flow } of { $capacity }.
line-congested = It is full, so { $to } stays { $spread } dearer than { $from }. That spread times the flow is the congestion rent.
line-uphill = { $to } is { $spread } cheaper than { $from }, so nothing flows this way.
line-free = Both ends have one price, { $price }, so more capacity would change nothing.
line-day = Over the day it is congested in { $count ->
        [one] one interval
       *[other] { $count } intervals
    }, and earns a rent of { $rent }.

## Lesson files

lesson-steps = A lesson has from 1 to { $most } steps.
lesson-both = A lesson has a scenario or a session, not both.
lesson-misplaced = “{ $field }” holds something that only the other kind of lesson uses. One kind has a scenario, the other a session.
lesson-in-step = Step { $step }: { $problem }
lesson-answer = The question's answer must be the number of one of its options, counted from 1.
lesson-no-order = There is no order { $id } to remove.
lesson-false-claim = For { $name } the lesson claims { $claimed }, but the clearing gives { $found }.
lesson-solution-alone = A solution needs a goal.
lesson-goal-given = Its goal is reached before the learner has changed anything.
lesson-goal-missed = Its solution does not reach its goal.

## The day's exceptions

exception-gate = The gate closes, and the offers become binding.
day-capacities = The capacities between the zones are published.
day-capacities-last-update = The grid operators may update the capacities until now.
day-capacities-updated = The grid operators update the capacities, at this time at the latest. Participants are told, and asked to review their offers.
day-capacities-same = No capacity has changed yet. Change a line, and then any order that would react to it.
day-capacities-new = These have changed: { $lines }.
day-preliminary = The preliminary results go to the grid operators, who check the flows against the capacities.
day-results = The results are final. Prices are published, and participants get their trade confirmations.
day-welfare = Welfare changes by { $change } compared with the order book as it was when this timeline began.
day-late-results = The fault is fixed before 14:20, so the zones stay coupled. The gate does not reopen, and the results are published at once.
day-late-notifications = The physical notifications are due, half an hour later than usual, because ExC_03b was sent.
day-intraday-results = The final results are due.
day-intraday-confirmations = Participants get their trade confirmations, and OPCOM sends the physical notifications.
brm-delay = By now BRM tells participants that the results are late, and that its fallback may apply. It repeats this until there is a result or a decision.
brm-fallback = The coupling has no valid result, so BRM declares its fallback: the markets are decoupled, and it holds a local auction, which must end before 15:25.
brm-fallback-fails = BRM's local auction has not been run in time, so its orders are cancelled (here: { $count }). OPCOM's order book clears without them.
exception-earlier-day-other = That follows 6.10.43. Clause 6.11.6 goes by the day of the incident, { $incident }, and would give { $earlier }. Which of them OPCOM applies is unconfirmed.
exception-intraday-early = Before the gate closes, participants are told that OPCOM cannot take part in this session. No capacities are published.
second-too-late = The gate does not reopen, so the changes to the order book do not count.
exception-delay = The coupling's results are late. Participants do not need to do anything yet.
exception-further-delay = There are still no final results.
exception-risk-full = All markets may be decoupled. Traders update their bids for the shadow auction of border capacity.
exception-full = Full decoupling is declared: every zone will clear by itself.
exception-no-capacities = The capacities are due, but those on the borders of { $zone } are missing.
exception-risk-partial = The borders of { $zone } may be decoupled. Traders update their bids for the shadow auction.
exception-zero-capacity = The coupling goes on, with no capacity on the borders of { $zone }.
exception-partial = Partial decoupling is declared: { $zone } and its borders leave the coupled auction.
exception-no-local = The local auction fails as well, so no trade is made.
exception-earlier-day = The delivery day, { $day }, is { $kind ->
        [banking] a banking day
       *[other] not a banking day
    }, so the prices declared are those of the last day of the same kind, { $earlier }.
exception-earlier-day-unknown = The prices declared are those of the previous banking day, or of the previous non-banking day if the delivery day is one. Give the order book a delivery day to see which.
exception-earlier-pinned = The pinned run stands for that day.
exception-earlier-pin = To see them here, open that day's order book and pin it.
exception-intraday-open = The gate of IDA1 opens for one hour. The other sessions follow the same steps from their own gate times.
exception-intraday-decoupled = An order book has not reached the algorithm, and Romania is decoupled.
exception-intraday-cancelled = The session is cancelled.
exception-intraday-void = There is no local auction. All offers are cancelled, no price is set, and the guarantees are freed for the next session.
exception-welfare-lost = Welfare lost compared with coupling: { $lost }.
second-first-run = The auction is cleared, and its prices are compared with the thresholds, { $low } and { $high }.
second-not-reached = No price reaches a threshold, so this result is final.
second-reopened = A threshold is reached. Within 10 minutes, every exchange reopens its order book for 15 minutes.
second-allowed = In { $count ->
        [one] interval
       *[other] intervals
    } { $intervals } the price is too { $threshold ->
        [high] high: participants may only sell more or at a lower price, and buy less or at a lower price
       *[low] low: participants may only buy more or at a higher price, and sell less or at a higher price
    }.
second-no-changes = Nobody has changed an order. Edit the order book now, and each change is judged here.
second-changes = The gate closes again. A change that is not allowed leaves the order as it was.
second-admitted = Allowed: { $orders }.
second-final = The auction is cleared again. { $count ->
        [0] All prices are now within the thresholds, and are final.
       *[other] Its prices are final, though they still reach a threshold.
    }
second-welfare = Welfare changes by { $change } compared with the first run.
shadow-held = The decoupled borders' capacity is sold separately. The highest bids win, and all pay the price of the lowest winning bid.
shadow-border = { $from } → { $to }: up to { $volume } sold at up to { $price }, for { $income }; used in { $used ->
        [one] one interval
       *[other] { $used } intervals
    }.
shadow-model = The traders are simulated: they use all the capacity that they won wherever the zones' own prices make it pay.
shadow-no-borders = This order book has no such line, so there is nothing to sell.
shadow-meshed = Flow-based borders have no capacity of their own in this order book, so none is sold on them.
decoupled-reopened = The order book reopens for 15 minutes, and any order may change.
decoupled-no-changes = The orders are as they were. Edit the order book to see what a reaction would do.
decoupled-changed = The order book has been changed since this timeline began.
decoupled-local = Romania's local auction is run, with the traders' imports and exports as orders. No second auction follows.
decoupled-rest = The auctions are run without those borders, with the traders' imports and exports as orders.
decoupled-books-apart = OPCOM and BRM clear their order books separately, so { $zone } has two prices. The traders are assumed to use OPCOM.
decoupled-notifications = The physical notifications are due.

## The Auction view

open = Open
save = Save
stop = Stop
back = Back
next = Next
share = Share a link
present = Present
present-stop = Stop presenting
pin = Pin to compare
unpin = Unpin
acceptance-ask-rejected = At what price would it be accepted?
acceptance-ask-accepted = How far could its price go?
stop-with-best = Stop, and use the best so far
force = Force it in
force-stop = Leave it out
force-see-chart = The price chart shows these prices as the line marked “forced in”.
clear-again = Clear again
link = Link
link-holds-all = The link holds the whole document. Nothing is uploaded, and whoever has the link can read it all.
link-from-disk = This Licita runs from a file, so a click on its links, or a scan of their QR codes, opens nothing. The receiver needs a Licita too, as this file or on a site, and pastes the link anywhere on its page.
link-long = It is { $length } characters long, and mail or chat programs may cut it. A file, from “Save”, is safer.
link-too-long = This is too large for a link. Save it as a file instead.
link-copy = Copy the link
link-copied = The link is copied.
link-copy-by-hand = Select the link and copy it with Ctrl+C.
link-opened = The link is open. Your own work is under “{ $kind ->
        [book] My order books
       *[session] My sessions
    }”.
share-secret = This order book holds your own offers
share-secret-why = Whoever gets the link could read every price and quantity of { $files }.
share-without = Share without them
share-with = Share with them
book-untitled = Untitled order book
book-new = New
book-default = A synthetic day in Romania, Hungary and Bulgaria
book-blank = An empty order book
sample-title = RO–HU–BG (synthetic)
sample-name = { $name }
converted-at = The auction is cleared in EUR. Figures in RON are converted at { $rate }.
fault-curve = Curve { $id }, { $zone }, interval { $interval }
chart-choose = Chart to show
chart-kind = { $kind ->
        [prices] Prices
        [blocks] Blocks
        [curves] Curves
        [network] Flows
        [domain] Domain
       *[totals] Totals
    }
book-needs-rate = The order book has no exchange rate. Give one under Order book, below the charts.
book-thresholds = Thresholds, for declared prices
export = { $what ->
        [book] The order book (JSON)
        [prices] Prices and volumes (CSV)
        [flows] Flows (CSV)
        [orders] Orders (CSV)
       *[result] The whole result (JSON)
    }
rules-held-to = Rules
rules-none = None
status-clearing = Clearing…
status-searching = Searching: within { $gap }% of the best possible
status-optimal = ✓ Proved optimal
status-best-found = Valid, not proved optimal: at most { $short } below the best
status-stopped = The search stopped before any result. The results shown are for an earlier order book.
status-refused = The order book cannot be cleared. The results shown are for an earlier one.
editors = Parts of the order book
tab = { $tab ->
        [blocks] Blocks
        [curves] Curves
        [network] Network
        [book] Order book
       *[published] Real data
    }
label-zone = Zone
label-interval = Interval, CET
intervals-cut = The day now ends with interval { $last }. Orders removed: { $removed }. Blocks cut short: { $shortened }. Undo brings them back.
label-intervals = Intervals
label-currency = Currency
label-price = Price
label-limit = Limit price
label-size = Size
label-name = Name
label-title = Title
label-auction = Auction
label-rate = Exchange rate
label-shape = Shape
label-parent = Parent
label-group = Exclusive group
label-spread = Spread
auction-kind = { $kind ->
        [day-ahead] Day-ahead
       *[intraday] Intraday
    }
range-low = { $of ->
        [range] Price floor
       *[thresholds] Lower threshold
    }
range-high = { $of ->
        [range] Price cap
       *[thresholds] Upper threshold
    }
value-needed = A value is needed.
value-between = Give a whole number from { $least } to { $most }.
name-taken = The name { $name } is taken.
grid-cell = { $heading }, row { $row }
grid-row = Row { $row }: { $problem }
grid-too-wide = The pasted cells are { $columns } wide, but there is room for { $room }.
order-owner = Settled under
order-at-brm = In BRM's order book
add-block = Add a { $side ->
        [buy] buy
       *[sell] sell
    } block
add-curve = Add a { $side ->
        [buy] buy
       *[sell] sell
    } curve
add-zone = Add a zone named
add-line = Add a line, both ways
add-constraint = Add a constraint
block-how = Drag a block on the chart, or move it with the arrow keys (Shift: ten times as far).
block-named = Block { $id }
block-more = More
block-shape = Volume in each interval
block-mean = Mean price
block-ties = Family, group or spread
block-badge = { $status ->
        [accepted] Accepted
        [rejected] Rejected
       *[paradoxically-rejected] Paradoxically rejected
    }
block-tip = { $id }: { $side ->
        [buy] buys
       *[sell] sells
    } { $size } at { $limit }
block-handle = { $part ->
        [start] First interval
        [end] Last interval
       *[size] Size
    }: drag, or use the arrow keys
block-column = { $column ->
        [id] Block
        [zone] Zone
        [side] Side
        [intervals] Intervals
        [energy] MWh
        [limit] Limit, { $currency }/MWh
        [mean] Mean price, { $currency }/MWh
        [surplus] Surplus, { $currency }
        [status] Status
       *[recorded] As recorded
    }
zone-column = { $column ->
        [base] Base
        [peak] Peak
        [sold] Sold
       *[bought] Bought
    }
curves-how = The curves of { $zone } in interval { $interval }. Type in a grid, or paste cells into it.
curve-trades = It trades { $volume }.
curve-shape = { $shape ->
        [steps] Steps, which add up
       *[points] Totals, with slopes between
    }
curve-neighbours = Part of the net export
curve-repeat = Copy to all intervals
curve-side = { $side ->
        [buy] Demand
       *[sell] Supply
    }
curve-surplus = { $side ->
        [buy] Buyers'
       *[sell] Sellers'
    } surplus
curve-part = { $part ->
        [exchange] Import or export
        [blocks] Blocks
       *[coarser] Coarser orders
    }
zones = Zones
zone-meshed = Flow-based
zone-remove = Remove, with its orders
lines = Lines
line-from = From
line-to = To
line-capacity = Capacity, for all intervals or for each
constraints = Flow-based constraints in the selected interval
constraint-new = Branch { $number }
constraint-margin = Margin
constraint-interval = Only in interval
price-in = The price in { $zone }
price-mark = ({ $mark ->
        [declared] declared
        [clipped] clipped
       *[none] no trades
    })
remarks = Remarks on this order book
refusals = { $count ->
        [0] The exchange would take every order of { $zone }
        [one] The exchange would refuse one order of { $zone }
       *[other] The exchange would refuse { $count } orders of { $zone }
    }
refused-by-exchange = ⊘ The exchange would refuse this order
refused-short = ⊘ against the rules
compare-pinned-title = Compared with the pinned run
chart-prices = Prices
chart-curves-of = Supply and demand: { $zone }, interval { $interval }
chart-blocks-of = Blocks of { $zone }
chart-network = Flows in interval { $interval }
chart-domain = Flow-based domain
chart-welfare = Welfare
chart-whole = Full range
series-pinned = { $zone }, pinned
series-published = { $zone }, published
series-forced = { $zone }, forced in
series-coupled = { $zone }, on a normal day
network-meshed = flow-based, { $count } binding
network-zone = { $zone }: { $price }; net export { $position }
network-line = { $from } → { $to }: { $flow } of { $capacity }; rent over the day { $rent }. Drag up or down to change the capacity.
network-flow = Flow, MW
network-congested = ! Congested
network-capacity = Capacity
domain-export = { $zone } export, MW
domain-edge = { $name }: { $load } of { $ram }; shadow price { $shadow }
domain-part = { $part ->
        [allowed] Allowed
        [binding] Binding constraint
       *[outcome] Outcome
    }
welfare-part = { $part ->
        [welfare] Total
        [buyers] Buyers' surplus
        [sellers] Sellers' surplus
       *[rent] Congestion rent
    }
published-about = { $what ->
        [book] OPCOM publishes each day's anonymous order book as curbe_agregate_RO_YYYYMMDD.xml. It opens in place of this order book.
        [prices] OPCOM's price table (CSV) of the same day gives the net export of each interval, and prices to compare with.
       *[capacities] An ENTSO-E document of capacities sets the lines between its zones.
    }
published-open = { $what ->
        [book] Open an order book
        [prices] Add a price table
       *[capacities] Add capacities
    }
published-own = To see what your own offer would have traded, check it and choose “Add to the auction”.
own-compare = Compare without my offers
own-remove = Remove my offers
net-export = Net export, for all intervals or for each
exception = { $kind ->
        [normal-day] A normal day
        [updated-capacities] Capacities are updated
        [late-results] A delay that ends well
        [second-auction] Second auction (abolished in 2025)
        [capacity-missing] Partial decoupling: no capacities
        [partial-decoupling] Partial decoupling during the session
        [early-partial-decoupling] Early partial decoupling
        [early-full-decoupling] Early full decoupling
        [full-decoupling] Full decoupling during the session
        [last-resort] No local auction either
        [brm-fallback] BRM's fallback
        [brm-cancelled] BRM's fallback fails
        [intraday-normal] Intraday auction: a normal day
        [intraday-early-decoupling] Intraday auction: early decoupling
        [intraday-decoupling] Intraday auction: decoupling
       *[intraday-cancelled] Intraday auction: cancelled
    }
exception-choose = Timeline
exception-none = None
exception-zone = Zone that is cut off
exception-earlier = Earlier
exception-later = Later
exception-pending = Nothing has been cleared yet at this step. The charts show what a normal day would give.
exception-void = No auction is run, so nothing trades. The dashed line is what a normal day would have given.
exception-edits = How your edits count
exception-restart = Start from the order book as it is now
exception-how = The timeline starts from the order book as it was when you chose it. Your edits since count as changes made while the gate is open, and take you to the last step.
exception-then = Then
shadow-bids = Bids in the shadow auction (made up, and yours to change)

## The Lessons view

lessons-heading = How the market works, one idea at a time
lessons-all = All lessons
lesson-open = Open a lesson file
lesson-save = Save its file
lesson-step = Step { $step } of { $count }
lesson-predict = Predict:
lesson-again = Start again
lesson-begun = At step { $step }
lesson-finished = ✓ Finished
lesson-goal-open = Not there yet. Each change is checked.
lesson-goal-reached = You did it.
see-check = “licita check { $path }” gives the details.
