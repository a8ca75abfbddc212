## The rules of continuous trading

rule-block-too-long = Block too long
rule-block-too-long-why = A block of continuous trading spans more hours than the limit. It may pass midnight.
rule-invalid-peak = Invalid peak
rule-invalid-peak-why = The visible part of an iceberg is below the minimum, or larger than the whole order.
rule-invalid-peak-delta = Invalid price delta
rule-invalid-peak-delta-why = Each new slice of an iceberg may only move away from the market: down for a buy, up for a sell. An order with no peak has no delta.
rule-restriction-not-allowed = Terms that do not go together
rule-restriction-not-allowed-why = An iceberg has no execution restriction. A block is all-or-none, and nothing else is. An IOC or FOK order has no validity. An order's type and product must fit its delivery.
rule-invalid-validity = Invalid validity
rule-invalid-validity-why = A good-till-date order ends before it is sent. It is a warning where the date lies after the contract's closure.
rule-invalid-basket = Invalid basket
rule-invalid-basket-why = A linked basket holds an order that is not an active fill-or-kill. In a session, this also marks the correct orders that are refused along with a valid or linked basket.
rule-unknown-order = Unknown order
rule-unknown-order-why = In a session, an event names an order that the exchange never took.
rule-order-state = Order in the wrong state
rule-order-state-why = In a session, an event changes an order that has ended, activates an active one or hibernates a hibernated one.
rule-market-halted = Market halted
rule-market-halted-why = In a session, an order is entered, modified or activated during a halt.
rule-event-out-of-order = Event out of order
rule-event-out-of-order-why = In a session, an event is dated before one that has already happened.

## One order

contract-time = { $date }, { $clock }
order-no-contract = No contract runs from { $start } to { $end }.
order-no-contract-hint = A contract is one quarter-hour, one hour, or a block of whole hours.
order-block-too-long = The block spans { $hours } h; the maximum is { $most } h.
order-block-too-long-hint = Split it in two.
order-not-open = The contract opens only on { $opens }.
order-not-open-hint = Send the order then, or check its delivery day.
order-closed = The contract closed on { $closes }.
order-closed-hint = Check the day, and that you have not entered Romanian time as CET.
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
order-peak-small = The iceberg's peak of { $peak } is below the minimum of { $least }.
order-peak-large = The iceberg's peak of { $peak } is more than its whole quantity, { $volume }.
order-peak-hint = Change the peak, or send a regular order.
order-delta-alone = The order has a price delta, but no peak.
order-delta-sign = The price delta is { $delta }, but the delta of a { $side ->
        [buy] buy cannot be positive
       *[sell] sell cannot be negative
    }.
order-delta-large = The price delta of { $delta } is wider than the whole scale, { $most }.
order-delta-hint = A delta moves each new slice of an iceberg away from the market: down for a buy, up for a sell.
order-iceberg-restricted = An iceberg cannot be { $execution }.
order-iceberg-block = A block trades only whole, so it cannot be an iceberg.
order-block-restricted = A block is all-or-none (AON), and cannot be { $execution }.
order-aon-outside-block = Only a block can be all-or-none (AON). For an hour or a quarter-hour there is FOK.
order-immediate-validity = An order that is { $execution } never rests in the order book, so it cannot have a validity.
order-restriction-hint = Drop or change one of the two.
order-expired = The order is good only until { $until }, which has passed.
order-validity-hint = Give a time between now and the contract's closure, or make the order good for the session.
order-not-linkable = A linked basket takes only active fill-or-kill (FOK) orders.

## M7 messages

m7-namespace = The message is not in M7's namespace.
m7-namespace-hint = Add xmlns="{ $namespace }" to OrdrEntry, unless OPCOM has told you otherwise.
m7-missing = The order lacks { $name }.
m7-no-header = The message has no StandardHeader.
m7-no-header-hint = Add <StandardHeader marketId="…"/> before OrdrList, with the market's id that OPCOM gave you.
m7-account-hint = Write the value that OPCOM gave you for your trading account.
m7-immediate-validity = M7 takes an order that is { $execution } only with validityRes="NON".
m7-immediate-validity-hint = Add validityRes="NON" to the order.
not-for-auction = These are orders for continuous trading, which { $market } does not take.
not-for-auction-hint = Choose continuous trading as the market. The file was checked for it.
m7-unreadable = “{ $text }” cannot be read as { $name }.
m7-cents-hint = Write a whole number of cents: 5025 for 50.25 EUR/MWh.
m7-kilowatts-hint = Write a whole number of kW: 12500 for 12.5 MW.
m7-product = “{ $name }” is not one of the products in OPCOM's procedure.
m7-product-hint = Hours and blocks are XBID_Hour_Power; quarter-hours are XBID_Quarter_Hour_Power.
m7-unknown = Licita does not recognise { $name } in this place.
m7-unknown-hint = If it is misspelt, correct it: capitals count. If M7 has it, it may be correct, but it was not checked.

## Order tables

orders-none = No table of continuous orders was found in this file.
orders-none-hint = The headings are Side, Contract (or Start and End), Price and Quantity, and if needed Id, Day, Execution, Valid until, Peak, Delta, State and Basket.
orders-time-hint = Write a date and time such as 2026-03-10 14:00, or a contract's name such as 14-15_XB.
orders-clock-change-hint = The clocks skip or repeat this time. Mark a repeated one A or B, as in 02:15B.
orders-unknown-word = Licita does not recognise “{ $text }” in this column.
orders-in-lei = This is in RON, but continuous trading is in EUR.
orders-in-lei-hint = Give the prices in EUR/MWh. They are never converted for you.
orders-kilowatts = This column is in kW, but orders are in MW.
orders-energy = This column is headed MWh, but is read as mean MW, which differs for quarter-hours and blocks.
orders-kilowatts-hint = Give the mean power in MW, and say so in the heading.

## A file of orders

orders-empty = The file has no order.
orders-empty-hint = Make sure that it is the right file, and that it was saved.
orders-other = the other order
orders-same-id = Two orders have the identifier { $id }.
orders-same-id-hint = If the order is there twice, remove one: both would trade. Otherwise rename it.
orders-no-balancing = The delivery runs past { $until }, Romanian time, when your balancing ends.
orders-block-short = A block spans at least two whole hours.
orders-block-short-hint = Send it as a regular order, or lengthen it.
orders-not-a-block = The order spans several hours, but its type is not block.
orders-not-an-iceberg = The order has a peak, but its type is not iceberg.
orders-no-peak = The iceberg has no peak.
orders-other-product = The product is for { $product ->
        [quarter] quarter-hours
       *[hour] hours
    }, but the delivery period does not match it.
orders-no-date = The order is good till a date (GTD), but gives none.
orders-no-validity = The order has no validity (NON), which is meant for IOC and FOK orders.
orders-idle-date = The order gives a date, but is not good till a date (GTD), so the date would not end it.
orders-late-date = The order's validity ends after its contract closes, on { $closes }.
orders-basket-hint = Make every order of the basket FOK, or drop the link.
orders-zone = The order is for the area “{ $zone }”, not for Romania.
orders-zone-hint = Romania is { $code }.
orders-own-limit = The quantity { $volume } is over your own limit of { $limit }.
orders-own-limit-hint = The trading system only asks you to confirm such an order. Make sure that you intend it.
orders-over-guarantee = The guarantee runs out at this order. Including any earlier files, your orders are worth an estimated { $value }, or { $lei } at { $rate }. You have { $available } available ({ $basis }).
orders-over-guarantee-hint = The exchange hibernates each order that the guarantee does not cover. Lower the orders' value, or add to continuous trading's share of the guarantee.
needs-known-parts = the meaning of the parts that it did not recognise
needs-delivery = dlvryStart and dlvryEnd, since only the trading system knows what a contractId stands for
orders-first-closure = The first contract closes: { $closes }
caveat-m7 = The format is confirmed only for another exchange on the same system, M7.
caveat-order-table = The table is Licita's own form. The orders' content is checked, not whether ComTrader can import the file.
caveat-orders-value = The orders need { $value } of collateral. Orders and trades already at the exchange count only if you have included them in your obligations.
orders-fail = The exchange would not trade the faulty orders. It would take the others, unless their basket is valid or linked.
