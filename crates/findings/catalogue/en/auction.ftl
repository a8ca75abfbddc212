## Scenarios

scenario-bad-day = “{ $found }” is not a delivery day. Write it as 2026-03-10.
scenario-bad-rate = { $found } cannot be the rate. Give the RON for one EUR, such as 5.0950.
scenario-bad-range = Give the lower price and then a higher one, both in whole cents.
scenario-bad-name = A name needs 1 to { $most } characters, and no line breaks or other control characters.
scenario-bad-interval = There is no interval { $interval }: intervals count from 1, and there { $count ->
        [one] is only one
       *[other] are { $count }
    } of this length.
scenario-out-of-range = { $found } is out of range: it must be from { $least } to { $most }.
scenario-too-many = There are { $count }, and at most { $most } can be cleared.
scenario-too-many-constraints = At most { $most } constraints can apply in one interval.
scenario-no-zones = A scenario needs at least one zone.
scenario-unknown-zone = There is no zone “{ $zone }”. The zones are: { $zones }.
scenario-repeated = “{ $name }” is a duplicate: it already appears at { $first }.
scenario-line-to-itself = A line cannot end in the zone where it starts.
scenario-capacity-length = The list’s length is { $count }. Give one number, or one for each interval ({ $intervals }).
scenario-not-flow-based = “{ $zone }” is not among the flow-based zones.
scenario-steps-or-points = A curve needs either “steps” or “points”, and not both.
scenario-finer-order = An order of { $minutes } minutes is finer than the scenario’s intervals of { $finest }.
scenario-points-order = Points go by rising price, but { $price } follows { $before }.
scenario-points-direction = { $side ->
        [sell] A sell curve cannot fall
       *[buy] A buy curve cannot rise
    } as the price rises, but { $total } follows { $before }.
scenario-not-a-neighbour = “{ $id }” cannot stand for the neighbours. Only a curve of the scenario can, and not one that “own” or “participants” lists.
scenario-two-owners = “{ $id }” is listed under “{ $listed }”, but its “owner” is “{ $owner }”. Keep one of the two.
scenario-needs-version = This field needs "version": { $version } at the top of the scenario.
scenario-needs-rate = An order in RON needs the scenario’s “rate”.
scenario-block-length = The block runs to interval { $last }, but the scenario ends with { $intervals }.
scenario-block-empty = A block needs volume in at least one interval.
scenario-unknown-parent = There is no block “{ $parent }”.
scenario-cycle = The links form a cycle: “{ $block }” is its own ancestor.
scenario-too-deep = A family of linked blocks can have at most { $most } generations.
scenario-spread-legs = A spread has exactly two blocks, but “{ $spread }” has { $count }.

## Clearing

auction-more-problems = { $count ->
        [one] There is one more problem.
       *[other] There are { $count } more problems.
    }
auction-infeasible = There is no valid outcome: the orders cannot meet the flow-based constraints that have a negative “ram”.
auction-stopped = The search was stopped before it had found a valid outcome.
auction-numerical = The solver could not finish because of rounding errors. This is a fault of Licita: please report it with the scenario.
auction-unverified = The outcome failed its verification and is withheld. This is a fault of Licita: please report it with the scenario.
auction-no-such-block = There is no block “{ $id }”.
block-status = { $status ->
        [accepted] accepted
        [rejected] rejected
       *[paradoxically-rejected] paradoxically rejected
    }

## Why a price

why-price = The price of { $zone } in interval { $interval } is { $price }.
why-no-trades = Nothing trades in this zone and interval, so the intraday auction sets no price (OPCOM’s intraday procedure, 8.3.7).
why-declared = Nothing trades, so the price is declared as the mean of { $offers ->
        [both] the highest buy offer, { $low }, and the lowest sell offer, { $high }
        [buy] the highest buy offer, { $low }, and the upper threshold, { $high }
        [sell] the lower threshold, { $low }, and the lowest sell offer, { $high }
       *[none] the two thresholds, { $low } and { $high }
    } (OPCOM’s day-ahead procedure, 6.11.5 and Annex 3).
why-clipped = The volumes would need a price of { $needed }. That is outside the range, so the price is clipped.
why-step = It is set by the { $side ->
        [sell] sell
       *[buy] buy
    } order “{ $curve }” in { $zone }: its step at { $limit } trades { $filled } of { $offered }.
why-slope = It is set on a slope of the { $side ->
        [sell] sell
       *[buy] buy
    } order “{ $curve }” in { $zone }: { $filled } of that slope’s { $offered } trades.
why-coarser-order = The { $minutes }-minute { $side ->
        [sell] sell
       *[buy] buy
    } order “{ $curve }” in { $zone } trades in part, which fixes the mean of its { $count } prices at { $limit }.
why-more-orders = { $count ->
        [one] One more order trades in part.
       *[other] { $count } more orders trade in part.
    }
why-curtailed = { $side ->
        [sell] Supply at the lowest price exceeds demand
       *[buy] Demand at the highest price exceeds supply
    }, so it is cut pro rata: { $filled } of { $offered } trades.
why-middle = The zone’s curves allow any price from { $low } to { $high }, so the price is the middle of that range.
why-off-middle = The zone’s curves allow any price from { $low } to { $high }. The price is as near to the middle, { $middle }, as the other zones and orders allow.
why-breaks-even = It has moved just far enough for the block “{ $block }” not to lose money.
why-order-limit = It can go no further than { $limit }, a limit of the { $side ->
        [sell] sell
       *[buy] buy
    } order “{ $curve }” in { $zone }.
why-coupled = No congestion separates the zone from { $zones }, so they share this price.
why-full-line = The line from { $from } to { $to } is full at { $capacity }, so their prices differ: { $cheaper } and { $dearer }.
why-system-price = In the flow-based region, a zone that loaded no constraint would have a price of { $price }.
why-marginal-elsewhere = Those figures are set by the orders that trade in part in the region’s other zones: { $curves }.
why-constraint = The constraint “{ $name }” binds with a shadow price of { $shadow }, which { $direction ->
        [up] raises this price by { $effect }
        [down] lowers this price by { $effect }
       *[none] is already part of that price: this zone has no factor on it, but it limits what the other zones can send or take
    }.

## Why a block

why-block = The block “{ $id }” offers to { $side ->
        [sell] sell
       *[buy] buy
    } { $energy } in { $zone }, and is { $status ->
        [accepted] accepted
        [rejected] rejected
       *[paradoxically-rejected] paradoxically rejected
    }.
why-block-figures = Its limit is { $limit } and its volume-weighted mean price { $mean }: a surplus of { $surplus }.
why-spread = It forms a spread with “{ $partner }”, and is judged on their joint surplus of { $together }.
why-gains = It loses no money, and belongs to the best combination of blocks found.
why-saved = Alone it would lose money. It is saved by { $savers }: together they have a surplus of { $together }.
why-saver = “{ $block }” ({ $surplus })
why-rounding-loss = It breaks even at the unrounded prices. The small loss comes from rounding them to the cent.
why-does-not-gain = It would gain nothing at these prices.
why-parent-rejected = It can be accepted only with its parent “{ $parent }”, which is rejected.
why-sibling-won = Only one block of the group “{ $group }” can be accepted, and “{ $sibling }” won, with a surplus of { $surplus }.
why-paradoxical = It is in the money at these prices, but these prices were set without it.
why-no-price = One of its intervals has no price, since nothing trades there.
acceptance-from = If nobody else changes an order, it would be accepted at a limit of { $accepted }, and not yet at { $rejected }. Other blocks may then fare differently.
acceptance-up-to = If nobody else changes an order, it would still be accepted at a limit of { $accepted }, and no longer at { $rejected }.
acceptance-always = If nobody else changes an order, it would be accepted at any limit, even { $accepted }.
acceptance-never = If nobody else changes an order, it would be accepted at no limit, not even { $rejected }.
acceptance-between = Not finished: it is accepted at a limit of { $accepted } and rejected at { $rejected }, and the prices between are untried.
acceptance-at-least = Not finished: it is accepted at a limit of { $accepted }, and the prices beyond are untried.
acceptance-not-yet = Not finished: it is rejected at a limit of { $rejected }, and the prices beyond are untried.
acceptance-unproved = The result at its own limit is not proved optimal, so this is not proved either.
acceptance-progress = { $seconds } s: trying other limits for “{ $id }”. Ctrl-C stops the search.
forced-undeliverable = It cannot be forced in: the other orders and the network cannot take its volume.
forced-contradictory = It cannot be forced in: it needs two blocks of one exclusive group.
forced-mean-price = If it is forced in and the curves are cleared again, its mean price is { $mean }.
forced-brings-in = These blocks have to come in with it: { $blocks }.
forced-pushes-out = These blocks have to leave: { $blocks }.
forced-prices = { $count ->
        [one] One price changes:
       *[other] { $count } prices change, most of all
    } that of { $zone } in interval { $interval }, from { $before } to { $after }.
forced-loser = “{ $block }” then loses { $loss }.
forced-more-losers = { $count ->
        [one] One more block loses money.
       *[other] { $count } more blocks lose money.
    }
forced-welfare-barred = Welfare would rise by { $change }, but no block may be accepted at a loss.
forced-welfare-missed = Welfare would rise by { $change } and no block would lose: the search was stopped before it found this.
forced-welfare-same = Welfare would stay the same.
forced-welfare-falls = Welfare would fall by { $change }.

## Verifying a result

result-no-certificate = The result has no “certificate”, the unrounded solution that verifying needs.
result-not-in-scenario = The scenario has no such entry.
result-length = The list’s length is { $count }, but the scenario’s number of intervals is { $intervals }.
result-missing-line = The line from { $from } to { $to } is missing.
result-figure-differs = It is given as { $found }, but the outcome makes it { $expected }.
verify-valid = The result is valid: it balances, its prices support it, no block loses, and its figures follow. That no other choice of blocks is better is not checked here.
verify-invalid = The result is not valid: { $count ->
        [one] one fault
       *[other] { $count } faults
    }.
verify-shape = The result belongs to another scenario: it has other zones, intervals or orders.
verify-welfare = The welfare is given as { $found } EUR, but the volumes yield { $allowed } EUR.
verify-bound = The bound is given as { $found } EUR, but the welfare and the status do not let it go beyond { $allowed } EUR.
verify-interval = Interval { $interval }: { $problem }
verify-in-interval = { $name }, interval { $interval }: { $problem }
verify-curve = Curve “{ $id }”: { $problem }
verify-block = Block “{ $id }”: { $problem }
verify-curve-volume = it trades { $found } MW, but its price calls for { $allowed } MW.
verify-pro-rata = its step at the price trades { $found } MW, but its pro-rata share is { $allowed } MW.
verify-most-volume = { $found } MW more could trade at the price.
verify-balance = supply, demand and flows are out of balance by { $found } MW.
verify-line-capacity = the flow is { $found } MW, past its limit of { $allowed } MW.
verify-line-prices = the prices at its ends differ by { $found } EUR/MWh, which does not fit its flow.
verify-loop-flow = power flows both ways or round a loop.
verify-overload = the load is { $found } MW, over the margin of { $allowed } MW.
verify-shadow-price = its shadow price of { $found } EUR/MWh is negative, or the constraint does not bind.
verify-flow-based-price = the price is { $found } EUR/MWh, but the shadow prices make it { $allowed } EUR/MWh.
verify-block-link = it is accepted without its parent or its spread partner, or with another block of its group.
verify-block-loses = it is accepted at a loss of { $loss } EUR.
verify-block-status = its status does not follow from the certificate and the prices.
verify-published-price = the published price, { $found } EUR/MWh, is not { $allowed } EUR/MWh rounded to the cent.
verify-price-mark = the price is wrongly given, left out or marked (declared, clipped or none).
verify-published-volume = the published volume, { $found } MW, is not { $allowed } MW rounded to 0.1 MW.

## The clear command

clear-progress = { $seconds } s: within { $gap } of the best possible. Ctrl-C stops the search.
clear-progress-none = { $seconds } s: no valid outcome yet.
clear-optimal = The result is proved optimal, with a welfare of { $welfare }.
clear-best-found = The result is valid, but not proved optimal: the welfare is { $welfare }, and at most { $gap } more is possible.
clear-split = Buyers get { $buyers }, sellers { $sellers }, and the congestion rent is { $rent }.
clear-traded = { $energy } is traded.
clear-prices = Prices, { $unit }
clear-interval = Interval
clear-base = Base
clear-peak = Peak
clear-off-peak = Off-peak
clear-declared = Declared from the thresholds, since nothing trades.
clear-clipped = Clipped to the price range.
clear-volumes = Volumes, MWh
clear-zone = Zone
clear-sold = Sold
clear-bought = Bought
clear-net-export = Net export
clear-lines = Lines
clear-line = Line
clear-energy = MWh
clear-largest-flow = Largest flow, MW
clear-congested = Congested intervals
clear-rent = Rent, EUR
clear-constraints = Binding flow-based constraints
clear-constraint = Constraint
clear-shadow-price = Highest shadow price, EUR/MWh
clear-blocks = Blocks: { $accepted } of { $count } accepted; prices in EUR/MWh
clear-block = Block
clear-side = Side
clear-sell = sell
clear-buy = buy
clear-status = Status
clear-intervals = Intervals
clear-limit = Limit
clear-mean-price = Mean price
clear-surplus = Surplus, EUR
clear-explain-hint = To see why a block in the money is rejected, add: --explain { $id }
clear-nothing-to-explain = There is no order “{ $id }”. Give the id of a block or a curve, or a zone and an interval such as { $example }.
