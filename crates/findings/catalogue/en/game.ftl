## The trainer's page

game-heading = A market for a class
game-how = Each player gets a power plant and bids from a phone. The bids come back as short codes through any chat, and a real auction clears them. Nothing needs a server or an account.
game-preset = What to play
game-names = The players' names, one on each line
game-empty-seats = The computer takes the seats that are left, and bids at cost.
game-start = Start the game
game-start-alone = Play alone
# A saved game with this as its only name is played alone, so the text must stay.
game-you = Player
game-new = New game
game-save = The game, with the seats' keys (JSON)
game-export = The scores (CSV)
game-stages = Parts of the game
game-seats = Seats
game-seat = Seat
game-round = Round { $round }
game-round-of = Round { $round } of { $count }
game-built-in = Computer { $seat }
game-buyers = buyers
game-seats-how = Give each player their own link: open a seat to show its QR code, or print all the codes and cut them apart.
game-print = Print the QR codes
game-save-links = Save all links
game-to-round = Go to the round
game-player = Player
game-link-secret = Whoever has this link can bid for the seat, so give it to this player only.
game-seat-free = The computer bids for this seat. Type a name to give it to a player.
game-seat-before = Previous seat
game-seat-after = Next seat
game-qr = The link as a QR code
game-qr-too-long = This link is too long for a QR code. Send it as text.
game-chat = The chat with the codes
game-chat-how = Paste the whole chat here, as often as you like.
game-bids-in = { $count } of { $players } bids are in{ $missing ->
        [0] { "" }
       *[other] , { $missing } missing
    }
game-missing-rule = A plant without a bid is offered at cost, and its player earns nothing this round. Click a name to bid for it here.
game-bid-for = Bid for { $name }
game-enter-bid = Enter this bid
game-clear = Clear the round
game-bid-and-clear = Bid, and clear the round
game-next-round = Next round
game-results-copy = Copy the link to the results
game-results-copied = The link is copied. Paste it into the chat, for everyone.
game-explore = Open this round in the Auction view
game-reopen = Reopen this round for bids

## What can go wrong

game-none-open = No game is open. Start or open one, and then paste the chat.
game-no-randomness = This browser gives no random numbers, which the seats' keys need.
game-over = All rounds have been played.
game-no-scores = No round has been cleared yet.
game-too-many = A game has at most { $most } players.
game-long-name = The name “{ $name }” is longer than { $most } characters. Put one name on each line.
game-count = The number of entries is { $count }, but must be from { $least } to { $most }.
game-count-exact = The number of entries is { $count }, but must be { $needed }.
game-no-such-plant = No plant has this id.
game-no-such-seat = The game has no seat at position { $seat }.
game-round-skipped = It has an outcome, but a round before it has none.
game-no-codes = The pasted text has no code. A code starts with LICITA1.
game-too-many-codes = The text has more than { $most } codes. Paste only this round's part of the chat.
game-code-damaged = The last code of { $name } is damaged or cut short. { $state ->
        [has-bid] An earlier bid counts unless the code is sent again.
       *[none] Ask for it again.
    }
game-code-forged = A code in the name of { $name } was not made with that seat's link, and is left out.
game-code-refused = The bid of { $name } is left out. { $fault }
game-code-unseated = A code is for seat { $seat }, which the computer has. Give that seat to a player, and paste again.
game-code-stale = Codes for round { $round } do not count in this one: { $names }.
game-codes-left = Codes that { $kind ->
        [foreign] are for another game
        [newer] were made by a newer Licita
       *[unreadable] are too damaged to tell whose they are
    }: { $count }.

## A seat and its bid

game-cost = costs { $cost }
game-start-cost = { $cost } for each start
game-storage = holds { $size }, and gives back { $efficiency }% of what it buys
game-storage-risk = It starts each round empty. OPCOM cannot tie a sale to a purchase: if only the sale trades, each MWh that you lack costs { $price }.
game-round-choose = Round
game-demand = Demand
game-supply = All plants
game-own-mw = Your plant
game-line = The line between the zones carries up to { $capacity } either way.
game-buyers-pay = Buyers pay at most { $price }, and some drop out before that.
game-bid = Bid
game-order = { $kind ->
        [buy-step] Step to buy
        [buy-block] Block to buy
        [sell-block] Block to sell
       *[sell-step] Step to sell
    }
game-first-hour = From
game-last-hour = Through
game-step-or-block = A step is judged in each of its hours, and can trade in part. A block trades in all of its hours or not at all, on their mean price.
game-no-orders = The bid has no orders, so nothing will trade.
game-reset-bid = Offer it all at cost
game-row-incomplete = Give the MW and the price.
game-too-many-orders = A bid has at most { $most } orders.
game-bad-hours = The order's hours are not in this round.
game-cannot-buy = Only a store can buy.
game-no-mw = The MW must be more than zero.
game-over-capacity = { $hour }: the orders add up to { $offered }, but the plant has { $available }.
game-both-sides = { $hour }: a store cannot buy and sell in the same hour.
game-store-empty = { $hour }: the bid sells { $sold }, but the store has at most { $stored } by then.
game-store-full = { $hour }: the store would have to hold { $needed }, but it holds { $size }.
game-make-code = Make the code for round { $round }
game-code = Your code for round { $round }
game-code-copy = Copy the code
game-code-copied = The code is copied. Paste it into the chat.
game-code-by-hand = Press and hold the code to copy it.
game-code-how = Send it to the class's chat. No other player can read it. To change your bid, send a new code: the one that you made last counts.
game-bid-next = Bid for round { $round }
game-open-own-link = To go on, open your own link and choose round { $round }.

## The results

game-merit-order = Merit order
game-blocks-apart = Blocks trade whole or not at all, so accepted ones stand first and rejected ones last.
game-hours = Hour, with its price
game-legend = { $part ->
        [sold] Sold
        [unsold] Not sold
        [setter] Sets the price
        [paradox] Paradoxically rejected
        [block] Block
       *[demand] Demand
    }
game-bar = { $name }: { $kind ->
        [block] a block of
       *[step] a step of
    } { $offered } at { $price }; sold { $traded }
game-set-by = { $count ->
        [one] The offer of { $names } is the last one needed, and sets
       *[other] The offers of { $names } are the last ones needed, and set
    } the price for everyone: { $price }.
game-set-by-buyers = The buyers set the price, { $price }: at that price they would take more than is offered.
game-set-by-nobody = No order trades in part, so the price, { $price }, lies between those that trade and those that do not.
game-line-flow = { $state ->
        [out] The line is out, so each zone has its own price.
        [full] The line is full, with { $flow } from { $from } to { $to }, so the zones can have different prices.
       *[free] The line carries { $flow } from { $from } to { $to } and has room, so both zones have one price.
    }
game-paradoxes = Paradoxically rejected: { $names }.
game-unproved = There were so many blocks that the search was stopped. The outcome is valid, but it or a figure at cost may not be the best.
game-league = League table
game-column = { $column ->
        [rank] Rank
        [name] Name
        [plant] Plant
        [profit] This round
        [at-cost] If bid at cost
        [total] Total
        [total-at-cost] Total if bid at cost
       *[gain] Gain by bidding
    }
game-note = { $note ->
        [missing] no bid
        [paradox] paradox
       *[setter] set price
    }
game-profit-of = { $name }: { $profit }
game-why-missing = No bid came, so the plant was offered at cost and the round does not count.
game-why-paradox = The block for { $hours } at { $limit } was paradoxically rejected. The mean price, { $mean }, would have paid it, but that price was set without it. A block comes whole: accepting it would have moved the prices and pushed out other orders, for less welfare or at a loss to some block.
game-why-rejected = The block for { $hours } at { $limit } was rejected, since the mean price was { $mean }.
game-why-bought = It bought { $bought } for { $cost }.
game-why-sold = It sold { $sold } for { $sales }, and running cost { $cost }.
game-why-nothing = It sold nothing.
game-why-starts = Starting cost { $cost }.
game-why-shortfall = It sold more than it had stored, which cost { $cost }.
game-why-set-price = It set the price{ $of ->
        [1] { "" }
       *[other] { " " }({ $hours })
    }.
game-why-too-dear = It asked more than the price for { $energy }, which stayed unsold although the price was above its cost of { $cost }.
game-why-below-cost = It sold below its cost of { $cost }{ $of ->
        [1] { "" }
       *[other] { " " }({ $hours })
    }.
game-why-at-cost = A bid at cost would have earned { $direction ->
        [same] the same
        [better] { $at_cost }, so this one did { $gain } better
       *[worse] { $at_cost }, so this one did { $gain } worse
    }.
