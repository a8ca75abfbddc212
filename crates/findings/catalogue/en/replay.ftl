## Session files

session-zone-count = A session has from 1 to { $most } zones.
session-too-long = A session has at most { $most } events, counting each order of a basket.
session-too-busy = By event { $event } the session exceeds what Licita can replay: { $effects } trades and other effects, or { $steps } steps of matching. Shorten it.
session-empty-name = A name cannot be empty.
session-gate-minutes = A contract closes from 0 to { $most } minutes before delivery.
session-one-action = An event has exactly one of: { $actions }.
session-empty-basket = The basket has no order.
session-empty-change = Give a new price, a new volume, or both.
session-bad-time = “{ $found }” is not a time with its offset in the years 2000 to 2099, such as 2026-03-10T14:00:00+01:00.

## What an event asks for

event-order = { $id }: { $side ->
        [buy] buy
       *[sell] sell
    } { $volume } of { $contract } at { $price } in { $zone }
event-qualified = { $plain } ({ $terms })
event-order-execution = { $execution ->
        [IOC] immediate or cancel
        [FOK] fill or kill
       *[AON] all or none
    }
event-order-peak = iceberg showing { $peak }
event-order-delta = delta { $delta }
event-order-until = good until { $until }
event-basket = { $restriction ->
        [valid] Valid basket
        [linked] Linked basket
       *[none] Basket
    }: { $ids }
event-modify = Change { $id } to { $changes }
event-cancel = Cancel { $id }
event-hibernate = Hibernate { $id }
event-activate = Activate { $id }
event-capacity = Capacity { $from } → { $to } is now { $mw }
event-capacity-from = for delivery from { $start }
event-capacity-until = until { $end }
event-guarantee = The guarantee of { $participant } is now { $eur }
event-halt = The market is halted
event-resume = Trading resumes; owners must activate their orders again
event-isolate = { $zone } is cut off from the shared order book, and trades alone
event-couple = { $zone } is coupled again
event-unreadable = An event that cannot be read
event-wait = Time passes

## What comes of it

notice-traded = Trade: { $buy } buys { $volume } from { $sell } at { $price }.
notice-rested = { $id } rests in the order book with { $volume } at { $price }.
notice-no-capacity = { $rests } Its price meets that of { $other } in { $zone }, but there is not enough capacity.
notice-other-volume = { $rests } Its price meets that of { $other }, but that block is for { $volume }, and blocks trade only whole.
notice-replenished = { $id } shows a new slice of { $volume } at { $price }, last in the queue at that price.
notice-rest-cancelled = { $id } is immediate-or-cancel, so the { $volume } that found no match is cancelled.
notice-killed = { $id } is fill-or-kill, and only { $available } of its { $volume } could trade, so nothing trades.
notice-killed-with = { $id } is killed too: it is linked to { $culprit }, which cannot trade in full.
notice-uncovered = { $id } is { $state ->
        [killed] killed
       *[hibernated] hibernated
    }: it is worth { $value }, and { $available } of the guarantee is left.
notice-halted = { $id } is hibernated by the halt.
notice-hibernated = { $id } is hibernated: out of the market until it is activated.
notice-cancelled = { $id } is cancelled with { $volume } untraded.
notice-expired = { $id } ended at { $time } CET with { $volume } untraded: { $cause ->
        [closure] its contract closed
       *[validity] its validity ran out
    }.
why-resting-price = { $incoming } came in with a limit of { $limit }. Of the orders that it could match, { $resting } was first by price and then time, and the resting order sets the price: { $price }.
why-auction = Capacity rose, so the orders that crossed met in an auction. All its pairs trade at the mean of the last pair's prices, { $buy } and { $sell }.
why-whole-block = Blocks trade only whole, with a block of the same hours and quantity.
why-routes = The power flows { $routes }, and frees as much capacity the other way.
why-route = { $path } ({ $volume })
why-route-part = { $path } ({ $volume }, { $start }–{ $end } CET)
why-congested = More would have traded, but the capacity ran out.

## Refusals

refused = Refused ({ $rule }): { $reason }
refused-order = { $id } is refused ({ $rule }): { $reason }
refused-out-of-order = The event is dated before one that comes earlier in the file, at { $clock }.
refused-halted = The market is halted.
refused-zone = The session has no zone “{ $zone }”.
refused-duplicate = Another order of the session already has this id.
refused-unknown-order = The exchange has taken no order with this id.
refused-state = The order { $state ->
        [active] is already active
        [hibernated] is already hibernated
        [filled] has traded in full
        [cancelled] was cancelled
        [killed] was removed by its execution restriction
       *[expired] has expired
    }.
refused-with-basket = Its basket is accepted only as a whole, and { $culprit } was refused.
refused-same-zone = A border must join two different zones.
refused-capacity = A capacity must be a multiple of 0.1 MW from 0 to { $most }, and { $capacity } is not.
refused-period = A capacity's period runs from one quarter-hour to a later one.
refused-guarantee = A guarantee cannot be negative.
desk-no-contract = No contract is open at that time.

## The command

replay-day = { $date } (times in CET)
replay-turnover = { $contract }: { $energy } at a mean of { $mean }; last { $last }
replay-totals = Events: { $events }. Trades: { $trades }. Refusals: { $refusals }. Orders still live: { $live }.
