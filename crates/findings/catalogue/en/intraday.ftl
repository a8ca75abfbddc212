## The Intraday view

intraday-untitled = Continuous trading
intraday-new = An empty session
intraday-sample = The sample session
intraday-save = The session (JSON)
intraday-export = Its trades (JSON)
intraday-settings = Session settings
intraday-title = Title
intraday-zones = Zones, with commas between
intraday-gate = Closure before delivery (60 if empty)
intraday-clock = Clock
intraday-clock-beside = { $date } · { $bucharest } Bucharest
intraday-first = To the start
intraday-back = One event back
intraday-forward = One event forward
intraday-last = To the end
intraday-events = Events played
intraday-place = Event { $step } of { $count }
intraday-contracts = Contracts
intraday-contract = Contract
intraday-product = { $product ->
        [quarter] 15 min
        [hour] Hours
       *[block] Blocks
    }
intraday-no-contracts = No contract is open. An order for several hours creates a block.
intraday-bid = Bid
intraday-ask = Ask
intraday-last-price = Last
intraday-depth = Depth
intraday-seen-from = Seen from
intraday-ladder = { $contract } seen from { $zone }
intraday-closes = closes { $time } CET
intraday-not-trading = not trading
intraday-halted = halted
intraday-buy-queue = Buy orders
intraday-sell-queue = Sell orders
intraday-empty-book = This order book is empty.
intraday-spread = Spread { $spread }
intraday-out-of-reach = { $volume } out of reach
intraday-total = { $total } at this price or better
intraday-take-price = Put this price on the ticket
intraday-queued = { $id } in { $zone } shows { $shown }{ $kind ->
        [iceberg] , and hides more
       *[plain] { "" }
    }
intraday-prices = Trades of { $contract }
intraday-no-trades = This contract has not traded yet.
intraday-point = { $time } CET: { $volume } at { $price }
intraday-mean = Mean { $mean }
intraday-volumes = Volume, total { $energy }
intraday-auction = Auction
intraday-log = What happened, and why
intraday-nothing-yet = Nothing has happened yet. Send an order, or step the clock forward.
intraday-trades = Trades
intraday-buyer = Buyer
intraday-seller = Seller
intraday-why = Why?
intraday-earlier-events = Earlier events not listed: { $count }. Rewind the clock to see them.
intraday-earlier-trades = Earlier trades not listed: { $count }. The saved trades have them all.
intraday-latest-orders = The list holds only the latest { $count } orders.
intraday-orders = Live orders
intraday-order = Order
intraday-remaining = Left
intraday-showing = shows { $peak }
intraday-hibernated = hibernated
intraday-change = Change
intraday-hibernate = Hibernate
intraday-activate = Activate
intraday-cancel = Cancel
intraday-capacity = Capacity left
intraday-capacity-for = Throughout the delivery of { $contract }
intraday-no-capacity = No capacity is set, so each zone trades alone.
intraday-isolated = cut off
intraday-guarantee-used = { $participant } uses { $used } of a guarantee of { $guarantee }.

## The operators' controls

operator = Act as the operator
operator-from = From
operator-to = To
operator-mw = Capacity (MW)
operator-this-contract = This delivery only
operator-set-capacity = Set capacity
operator-whose = Guarantee of
operator-eur = Amount (EUR)
operator-set-guarantee = Set guarantee
operator-halt = Halt the market
operator-resume = Resume trading
operator-isolate = Isolate { $zone }
operator-couple = Couple { $zone }

## The ticket

ticket = Order ticket
ticket-title = Order for { $contract } in { $zone }
ticket-changing = Change { $id }
ticket-price = Price
ticket-volume = Quantity
ticket-price-eur = Price (EUR/MWh)
ticket-volume-mw = Quantity (MW)
ticket-execution = Execution
ticket-execution-kind = { $kind ->
        [IOC] IOC: immediate or cancel
        [FOK] FOK: fill or kill
        [AON] AON: all or none
       *[NON] No restriction
    }
ticket-more = Iceberg, block, validity, basket
ticket-more-in-use = in use
ticket-peak = Peak (MW)
ticket-delta = Delta (EUR/MWh)
ticket-block-hours = Block of (hours)
ticket-minutes-valid = Good for (min)
ticket-participant = Participant
ticket-basket = Basket
ticket-basket-kind = { $kind ->
        [none] Independent
        [valid] Valid
        [linked] Linked
       *[off] No basket
    }
ticket-hibernated = Enter it hibernated
ticket-send = { $side ->
        [buy] Buy
       *[sell] Sell
    }
ticket-apply = Apply the change
ticket-leave = Discard the change
ticket-loses-turn = A changed order goes to the back of the queue.
ticket-collected = { $id }: { $side ->
        [buy] buy
       *[sell] sell
    } { $volume } at { $price } in { $zone }
ticket-send-basket = Send the basket ({ $count })
ticket-incomplete = Give a quantity and a price.
ticket-whole-number = Hours and minutes must be whole numbers, and cannot be negative.
