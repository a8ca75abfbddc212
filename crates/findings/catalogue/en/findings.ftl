## Clauses

clause = { $procedure ->
        [day-ahead-6] OPCOM day-ahead procedure, revision 6
        [day-ahead-7] OPCOM day-ahead procedure, revision 7
        [intraday] OPCOM intraday procedure, revision 5
       *[brm] BRM day-ahead Operational Rules
    }, { $section }
clause-annex = Annex { $annex }
clause-none = Licita's own check, not a rule of the exchange

## What a rule needs

give = To decide this, Licita needs { $needs }.
needs-schema = OPCOM's own schema (XSD), which it gives to its members
needs-layout = a layout that says what the unknown elements are
needs-code = your participant code
needs-day = a readable delivery day
needs-time = the time of upload
needs-standing = your settings, to confirm that you are not suspended
needs-balancing = the last day on which you have a balance responsible party
needs-periods = the intervals of these block periods: { $names }
needs-rate = the National Bank's EUR rate of { $day }
needs-brm-floor = BRM's present floor in RON, as an override of the limits
needs-volume-limit = your own volume limit, if you have declared one (the exchange's { $technical } was checked)
needs-guarantee = your guarantee for { $market }, since the offer needs about { $value } of collateral
needs-obligations = your obligations for this delivery day (those entered are for { $entered }, and were not used)
needs-issuer = to know whether OPCOM's own bank issued your letter of guarantee, since a letter from another bank that expires on { $expires } can be used only up to the trading day { $last }
needs-position = your forecast or capacity
needs-previous = the previous version, or yesterday's file

## Codes

eic-length = { $code } is marked as an EIC, but its length is { $length }. An EIC has 16 characters.
eic-character = { $code } is marked as an EIC, but has “{ $letter }”. An EIC has only capitals, digits and hyphens.
eic-check = { $code } is not a valid EIC: its last character does not match the others.
eic-in-settings = Your settings give { $code } as your code at OPCOM, but that is not a valid EIC.
eic-hint = Copy the code from your registration. Check for a letter O in place of a zero, and count the hyphens.
participant-mismatch = The file is from { $sender }, but your code is { $own }.
participant-mismatch-hint = Put your own code in the file, or check the file with that participant's settings.
zone-wrong = The zone { $zone } is not Romania.
zone-unusual = { $zone } means Romania, but this exchange may not accept that name.
zone-hint = Write { $zone }.
currency-wrong = The currency is { $currency }, but offers are made in RON.
currency-hint = Convert the prices to RON, and write RON. Changing the label alone would leave them wrong.
receiver-wrong = The file is addressed to { $receiver }, but Licita assumes that OPCOM's code is { $opcom }.
receiver-hint = Compare with a file that OPCOM has accepted.

## The day and its gate

day-not-one = The time span runs from { $start } to { $end }, which is not one delivery day.
day-not-one-hint = Give one day from midnight to midnight CET. In UTC that is 23:00 to 23:00 in winter, and 22:00 to 22:00 in summer.
day-half = The time span starts at { $start }, so it is only half a day.
day-half-hint = If the file is for IDA3, choose that market. Otherwise start the span at midnight CET.
day-off = The time span runs from { $start } to { $end }. { $cause ->
        [bucharest] It follows midnight in Bucharest, but a delivery day starts at midnight CET, an hour later.
        [winter-offset] It has the winter offset from UTC, but this day is in summer time.
        [utc] It follows midnight UTC, but a delivery day starts at midnight CET.
        [clock-change] The clocks change on this day, so it does not last 24 hours.
       *[other] A delivery day runs from midnight to midnight CET.
    }
day-off-hint = For { $day } write { $span }, and make sure that your intervals count in CET too.
market-not-yet = No rules of { $market } are known for { $day }: that is before the market began.
market-not-yet-hint = Check the delivery day and the market.
resolution-not-allowed = { $market } does not trade { $minutes }-minute intervals for { $day }.
resolution-not-allowed-hint = Offer at a resolution that it does trade: { $offered } minutes.
resolution-header = The file says { $stated } minutes, but all its offers are of { $own }-minute types.
resolution-header-hint = Set the file's resolution to { $own } minutes, or change the types.
resolution-mixed = This offer is of a { $own }-minute type, in a { $stated }-minute file.
resolution-mixed-hint = Correct its type, or move it to a file of its own resolution.
resolution-here = the file's resolution
period-misaligned = The period { $name } is defined in { $defined }-minute intervals, and does not fill whole { $own }-minute ones.
period-misaligned-hint = Use a period of this file's resolution, or correct its definition in your settings.
family-resolution = Block { $block } is at { $own } minutes, but its parent at { $parent }.
family-resolution-hint = Give the whole family one resolution.
gate-closed = The gate for { $day } closed on { $closes }. The time of upload is { $now }.
gate-closed-hint = Check the delivery day: the next one that can be offered is { $next }.
gate-reopened = The gate closed on { $closes }, and you said that it was reopened. It closes again on { $until } at the latest.
reopened-gate-closed = Even if it was reopened, the gate for { $day } closed on { $until } at the latest. The time of upload is { $now }.
gate-reopened-hint = Keep to the time, the intervals and the changes that the exchange's message allows.
gate-not-open = The gate for { $day } opens on { $opens } at the earliest. The time of upload is { $now }.
gate-not-open-hint = Upload the file then, or check its delivery day.
sender-is-tso = { $code } is Transelectrica, the transmission system operator, which may not bid.
sender-is-tso-hint = Put your own participant code here.
suspended = Your settings say that you are suspended from trading.
suspended-hint = If the exchange has lifted the suspension, update your settings.
balancing-ended = You have a balance responsible party only until { $until }, but the file is for { $day }.
balancing-hint = If your balancing has been renewed, update your settings.
balancing-last-hour = Offer { $offer } reaches into the last CET hour. In Romania that is already the day after { $until }, the last day on which you have a balance responsible party.
balancing-last-hour-hint = Leave out 23:00–24:00 CET. The exchange may also cancel blocks linked to one that covers it.

## Intervals

counted-from-noon = The file starts at noon and counts from 1, so its interval 1 was read as the day's quarter-hour { $first }.
counted-from-noon-hint = OPCOM's way of counting here is unconfirmed: compare with a file that OPCOM has accepted.
interval-outside = Interval { $interval } is not traded: this auction has the { $minutes }-minute intervals { $from } to { $to }.
period-outside = The block runs from interval { $first } to { $last }, but this auction has the { $minutes }-minute intervals { $from } to { $to }.
interval-before-session-hint = { $market } trades only from { $hour }:00 CET. Remove what lies outside.
interval-outside-hint = { $cause ->
        [from-zero] Intervals count from 1, not from 0.
        [short-day] The clocks go forward on this day, so it has 23 hours. Remove an hour and number the rest without a gap.
       *[other] Correct the interval, or remove the offer.
    }
interval-twice = Interval { $interval } is offered twice.
interval-twice-hint = Put all the pairs of an interval in one offer, or correct the number.
block-interval-twice = Block { $block } has this interval twice.
block-interval-twice-hint = Give each interval of a block once.
id-twice = Two offers are called { $id }.
id-twice-hint = Give each offer an identifier of its own.
missing-intervals = Nothing is offered for { $times } CET.
missing-intervals-hint = That is allowed. Make sure that you intend it.

## Pairs, prices and quantities

too-many-pairs = The offer has { $count } pairs; the limit is { $most }.
too-many-pairs-hint = Merge pairs with close prices until there { $excess ->
        [one] is one
       *[other] are { $excess }
    } fewer.
no-offers = The file holds no offer.
no-offers-hint = Add the offers. To withdraw one that is live, cancel it in the exchange's system.
offer-empty = Offer { $offer } has no price and quantity.
offer-empty-hint = Add at least one pair, or remove the offer.
price-decimals = The price { $value } has { $decimals } decimals; 2 are allowed.
quantity-decimals = The quantity { $value } has { $decimals } decimals; 1 is allowed.
decimals-hint = Round it, for instance to { $rounded }.
quantity-negative = The quantity { $value } is negative.
quantity-negative-hint = Write it without a sign. If it is meant for the other side, move it to that side's file.
quantity-zero = This pair offers 0 MW.
quantity-zero-hint = Fill in the quantity, or remove the pair.
price-outside-at-rate = The price { $price } is { $end ->
        [floor] below the floor
       *[cap] above the cap
    } of { $limit } ({ $euro } at { $rate }).
price-outside = The price { $price } is { $end ->
        [floor] below the floor
       *[cap] above the cap
    } of { $limit }.
price-outside-hint = Offer between { $floor } and { $cap }, both allowed.
price-outside-any-rate = The price { $price } is { $end ->
        [floor] below the floor
       *[cap] above the cap
    } of { $euro } at any plausible rate.
price-outside-any-rate-hint = Look for a misplaced decimal point. Give the day's rate to see the exact scale.
price-near-scale = The exchange rate decides whether the price { $price } is within the { $end ->
        [floor] floor
       *[cap] cap
    } of { $euro }.
price-below-known-floor = The price { $price } is below { $limit }, which seems to be BRM's floor. That figure is inferred, not confirmed.
prices-out-of-order = { $price } follows { $before }, but { $kind ->
        [buy] a buy offer's prices must fall
        [sell] a sell offer's prices must rise
       *[points] a curve's prices must rise
    }.
prices-out-of-order-hint = Put the pairs in order, or correct the price.
prices-equal = Two pairs in a row have the price { $price }.
prices-equal-hint = { $kind ->
        [points] For a step, set the second price 0.01 higher.
       *[other] Merge them into one pair with the sum of their quantities.
    }
totals-out-of-order = The volume goes from { $before } at { $low } to { $total } at { $high }: it buys more, or sells less, at the higher price.
totals-out-of-order-hint = Each point holds the total at its price. At BRM a positive volume buys and a negative one sells.
pair-before = the previous pair
fix-sort = Put the pairs in order
curve-end-missing = The curve { $end ->
        [floor] starts
       *[cap] ends
    } at { $price }, not at the { $end ->
        [floor] floor
       *[cap] cap
    } of { $limit }.
curve-end-hint = Add a point at { $limit }, with the volume that you want at that price.
curve-other-floor = The curve starts at { $price }, but BRM's floor for this day seems to be { $limit }. That figure is inferred, not confirmed.
curve-other-floor-hint = Start every curve at { $limit }. If BRM has announced another floor, enter it among your own limits.
curve-changes-side = This curve buys at low prices and sells at high ones.
curve-changes-side-hint = Check the signs. If you intend this, ask BRM whether it accepts both directions in one curve.

## Totals

volume-limit = The { $side ->
        [buy] buy
       *[sell] sell
    } offers { $whose ->
        [own] add up to { $total }, over your limit
        [files] of all your files add up to { $total }, over your limit
       *[exchange] add up to { $total }, over the exchange's limit
    } of { $most }.
volume-limit-hint = Offer { $excess } less here. Steps and blocks count together.
guarantee-exceeded = The offer's estimated value is { $value }{ $others ->
        [none] { "" }
        [days] , including { $standing } in your earlier files, since all open delivery days share one guarantee
       *[some] , including { $standing } in your other files
    }, but only { $available } is available ({ $basis }).
guarantee-basis = { $constituted } less obligations of { $obligations }{ $taxed ->
        [no] { "" }
       *[yes] , net of { $vat }% VAT
    }
guarantee-exceeded-hint = Take { $excess } off the offer's value, or add to the guarantee. The most that this file can really cost is { $most_due }.
guarantee-shared = If the earlier sessions' offers trade, the guarantee may be too small. This session needs { $value } of the { $available } available, and those offers can use up to { $earlier }.
guarantee-shared-hint = Once their results are out, add what they used to your obligations, and check this file alone.
letter-expired = Your bank's letter of guarantee expires on { $expires }, so the last trading day on which you can use it is { $last }. This offer would trade on { $day }.
letter-expired-hint = Have the letter extended or replaced, and enter its new date. Sales at prices of zero or more need no guarantee.
letter-ending = Your bank's letter of guarantee expires on { $expires }, so you can count on it only up to the trading day { $last }.
letter-ending-hint = Have it extended so that OPCOM receives the extension by that day.
position-exceeded = In total you offer to { $side ->
        [buy] buy
       *[sell] sell
    } { $total }, more than your { $basis ->
        [forecast] forecast
       *[capacity] capacity
    } of { $most }.
position-exceeded-hint = If it all trades, { $excess } is left uncovered. Reduce the offers, unless you intend that.

## Blocks

block-volume = Block { $block } is for { $size }; a block must be from { $least } to { $most }.
block-volume-hint-large = Reduce it, or split it into several blocks.
block-volume-hint-small = Give it a positive quantity, or remove it.
block-too-short = Block { $block } spans { $length ->
        [one] one interval
       *[other] { $length } intervals
    }; the minimum is { $least }.
block-too-short-hint = Lengthen its period, or offer the quantity as a step.
too-many-blocks = There are { $count } blocks{ $others ->
        [0] { "" }
       *[other] , { $others } of them in your other files
    }; the limit is { $most }.
too-many-linked = There are { $count } linked blocks, parents included{ $others ->
        [0] { "" }
       *[other] , { $others } of them in your other files
    }; the limit is { $most }.
too-many-linked-brm-hint = No single family is too large. BRM's rules do not say whether the limit is for a family or for a portfolio.
too-many-groups = There are { $count } exclusive groups{ $others ->
        [0] { "" }
       *[other] , { $others } of them in your other files
    }; the limit is { $most }.
too-many-spreads = There are { $count } spreads{ $others ->
        [0] { "" }
       *[other] , { $others } of them in your other files
    }; the limit is { $most }.
remove-some = Remove or merge { $excess ->
        [one] one
       *[other] { $excess }
    }.
unlink-some = Unlink or remove { $excess ->
        [one] one block
       *[other] { $excess } blocks
    }.
family-too-large = The family of { $root } has { $count } blocks; the limit is { $most }.
generation-too-wide = Generation { $generation } of the family of { $root } has { $count } blocks; the limit is { $most }.
group-too-large = The exclusive group { $group } has { $count } blocks; the limit is { $most }.
unknown-parent = Block { $block } is linked to { $parent }, but the file has no block of that name.
unknown-parent-hint = Name a block of this file, letter for letter, or remove the link.
link-cycle = The links go round in a circle: { $cycle }.
link-cycle-hint = Remove the link from the block that should come first.
too-many-children = Block { $parent } has { $count } children; the limit is { $most }.
too-many-children-hint = Make a chain, by linking this block to the other child, or remove the link.
parent-here = the parent
too-many-generations = Block { $block } is in generation { $generation } of the family of { $root }; the limit is { $most }.
too-many-generations-hint = Remove this link, or merge two blocks of the family.
family-starts-here = the family starts here
block-both-sides = Block { $block } buys in one interval and sells in another.
block-both-sides-hint = Check the signs. To buy and sell together, use a spread of two blocks.
family-both-sides = Block { $block } is a { $side ->
        [buy] buy
       *[sell] sell
    }, but its parent { $parent } is not.
family-both-sides-hint = Link only blocks of one side.
block-gap = Block { $block } has a gap.
block-uneven = Block { $block } goes from { $before } to { $size }.
block-not-flat-hint = OPCOM takes one quantity over consecutive intervals. Split it into several blocks, linked if need be.
period-unknown = Licita does not know the intervals of the block period { $name }.
period-guessed = The block period { $name } was read from its name as intervals { $first } to { $last }.
period-perhaps-hours = The block period { $name } was read from its name as intervals { $first } to { $last }, but the numbers could be hours.
period-define-hint = Define { $name } among the block periods of your settings, as OPCOM's system has it.
partial-block = Block { $block } has a minimum acceptance ratio of { $ratio }, but BRM's rules provide only for all-or-nothing blocks.
partial-block-hint = Set it to 1, unless BRM has confirmed that it accepts a lower ratio.
spread-alone = The spread block { $block } names no other block of this file.
spread-one-way = The spread block { $block } names { $other }, but that is not a spread block linked back to it.
spread-one-side = The spread blocks { $block } and { $other } both { $side ->
        [buy] buy
       *[sell] sell
    }.
spread-hint = Pair one buy block with one sell block, each linked to the other.
never-executed = The block { $block } can never trade: it trades only together with { $other }, but their exclusive group { $group } lets only one block trade.
spread-never-executed = The spread of { $other } and { $block } can never trade: its blocks trade together, but their exclusive group { $group } lets only one block trade.
never-executed-hint = Take one of the two out of the group, or remove the link.
order-not-offered = { $market } does not take { $kind ->
        [points] interpolated curves
        [spread] spread blocks
       *[group] exclusive groups
    }.
order-not-offered-hint = Offer it at BRM, or as steps and plain or linked blocks.

## Likely slips

side-by-prices = This is a { $side ->
        [buy] buy
       *[sell] sell
    } file, but the prices of all its offers are in the order used for the other side.
side-by-names = This is a { $side ->
        [buy] buy
       *[sell] sell
    } file, but names such as { $id } suggest the other side.
side-hint = Make sure of the side before anything else. If the file is right and was misread here, set the side yourself.
side-by-file-name = All offers in this file { $side ->
        [buy] buy, but the name “{ $name }” suggests selling.
       *[sell] sell, but the name “{ $name }” suggests buying.
    }
side-by-name = The offer { $name } { $side ->
        [buy] buys, but its name suggests selling.
       *[sell] sells, but its name suggests buying.
    }
side-name-hint = Make sure of the side before anything else; where volumes have a sign, a positive one buys. If the side is right, change the name.
replaces-file = This file replaces { $name }: { $count ->
        [one] its offer
       *[other] its { $count } offers
    } of this side and resolution will be gone.
replaces-file-hint = If you want both to stay live, merge them: give both to `licita convert`.
replaces-curves = This file replaces { $count ->
        [one] one curve
       *[other] { $count } curves
    } of { $name }.
replaces-curves-hint = BRM keeps the last curve for each interval. If you want both to stay live, add them up into one curve.
replaces-nothing = This file would be refused, so the offers of { $name } stay live.
replaces-nothing-hint = Fix its errors if you want it to replace them.
self-crossing = You offer to buy at up to { $buy } and to sell from { $sell }, so you could trade with yourself.
self-crossing-hint = Net the two offers, or keep the buy price below the sell price.
double-block = Block { $block } seems to correct block { $earlier } of { $name }, but a new list of blocks adds to the earlier one, so both can trade.{ $more ->
        [0] { "" }
        [one] { " " }The same goes for one more block of that file.
       *[other] { " " }The same goes for { $more } more blocks of that file.
    }
blocks-add-up = These blocks do not replace those of { $name }: both lists can trade.
double-block-hint = If it is a correction, cancel the earlier block in BRM's trading system, and leave its file out here. All totals here count both.
double-offer = { $name } ({ $market }, { $minutes } minutes) also offers to { $side ->
        [buy] buy
       *[sell] sell
    } { $theirs } at that time. With the { $own } here, { $total } can trade.
double-offer-hint = Both files stay live, and overlap in { $shared ->
        [one] one quarter-hour
       *[other] { $shared } quarter-hours
    }. If they are the same energy, upload only one.
change-currency = Nearly all prices differ from those of { $name } by about the exchange rate: { $currency ->
        [eur] they look like EUR
       *[twice] they look converted to RON twice
    }.
change-currency-hint = Make sure that the prices are in RON.
change-tenfold = { $now } is about { $factor } times { $direction ->
        [up] more
       *[down] less
    } than the { $before } in { $name }.
change-tenfold-hint = Look for a misplaced decimal point, or kW for MW.

## The second auction

needs-reopened-hours = the hours that reached a threshold, if the gate was reopened for a second auction
needs-standing-offer = the file that was live at the first gate closure, as the previous version
second-abolished = The second auction was abolished from delivery day 30 January 2025.
second-refused = The change to { $order } is not allowed: { $reason }
second-refused-hint = Leave this offer as it was in { $name }.
second-not-reopened = it touches an interval that reached no threshold.
second-raises = at some price it sells less or buys more, which would raise a price that is already too high.
second-lowers = at some price it sells more or buys less, which would lower a price that is already too low.
second-misses-threshold = { $side ->
        [buy] a buy offer's quantity may change only at prices above
       *[sell] a sell offer's quantity may change only at prices below
    } the threshold of { $threshold }.
