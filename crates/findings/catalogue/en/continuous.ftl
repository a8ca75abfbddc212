## The rules of continuous trading

rule-block-too-long = Block too long
rule-block-too-long-why = A block of continuous trading spans more hours than the limit. It may pass midnight.
rule-invalid-peak = Invalid peak
rule-invalid-peak-why = The visible part of an iceberg is under the least allowed, or over the whole order.
rule-invalid-peak-delta = Invalid price delta
rule-invalid-peak-delta-why = Each new slice of an iceberg may only move away from the market: down for a buy, up for a sell. An order with no peak has no delta.
rule-restriction-not-allowed = Terms that do not go together
rule-restriction-not-allowed-why = An iceberg has no execution restriction. A block is all-or-none, and nothing else is. An IOC or FOK order has no validity. An order's type and product must fit its delivery.
rule-invalid-validity = Invalid validity
rule-invalid-validity-why = A good-till-date order ends before it is sent. It is a warning where the date lies after the contract's closure.
rule-invalid-basket = Invalid basket
rule-invalid-basket-why = A linked basket holds an order that is not an active fill-or-kill. In a session, this also marks the sound orders that fall with a valid or linked basket.
rule-unknown-order = Unknown order
rule-unknown-order-why = In a session, an event names an order that the exchange never took.
rule-order-state = Order in another state
rule-order-state-why = In a session, an event changes an order that has ended, activates an active one or hibernates a hibernated one.
rule-market-halted = Market halted
rule-market-halted-why = In a session, an order is entered, modified or activated during a halt.
rule-event-out-of-order = Event out of order
rule-event-out-of-order-why = In a session, an event is dated before one that has already happened.

## One order

contract-time = { $date }, { $clock }
order-no-contract = No contract runs from { $start } to { $end }.
order-no-contract-hint = A contract is one quarter-hour, one hour, or a block of whole hours.
order-block-too-long = The block spans { $hours } h; the most is { $most } h.
order-block-too-long-hint = Split it in two.
order-not-open = The contract opens only on { $opens }.
order-not-open-hint = Send the order then, or check its delivery day.
order-closed = The contract closed on { $closes }.
order-closed-hint = Check the day, and that the time is not Romanian time taken for CET.
order-price-outside = The price { $price } is off the scale of { $floor } to { $cap }.
order-price-outside-hint = Continuous trading is in EUR. Look for a misplaced decimal point.
order-price-tick = { $price } is not a whole number of cents.
order-volume-tick = { $volume } is not a multiple of 0.1 MW.
order-tick-hint = Round it, for instance to { $rounded }.
order-volume-negative = The quantity { $volume } is negative.
order-volume-negative-hint = Quantities are positive; the side says whether the order buys or sells.
order-volume-zero = The quantity is zero.
order-volume-zero-hint = Order at least 0.1 MW, or remove the order.
order-volume-large = The quantity { $volume } is over the { $most } that one order may have.
order-volume-large-hint = Split it into several orders.
order-peak-small = The iceberg's peak of { $peak } is under the least, { $least }.
order-peak-large = The iceberg's peak of { $peak } is more than its whole quantity, { $volume }.
order-peak-hint = Change the peak, or send a regular order.
order-delta-alone = The order has a price delta, but no peak.
order-delta-sign = The price delta is { $delta }, but that of a { $side ->
        [buy] buy cannot be positive
       *[sell] sell cannot be negative
    }.
order-delta-large = The price delta of { $delta } is wider than the whole scale, { $most }.
order-delta-hint = A delta moves each new slice of an iceberg away from the market: down for a buy, up for a sell.
order-iceberg-restricted = An iceberg cannot be { $execution }.
order-iceberg-block = A block trades only whole, so it cannot be an iceberg.
order-block-restricted = A block is all-or-none (AON), and cannot be { $execution }.
order-aon-outside-block = Only a block can be all-or-none (AON). For an hour or a quarter-hour there is FOK.
order-immediate-validity = An order that is { $execution } never rests in the book, so it cannot have a validity.
order-restriction-hint = Drop or change one of the two.
order-expired = The order is good only until { $until }, which has passed.
order-validity-hint = Give a time between now and the contract's closure, or make the order good for the session.
order-not-linkable = A linked basket takes only active fill-or-kill (FOK) orders.
