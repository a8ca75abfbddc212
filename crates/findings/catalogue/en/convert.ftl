## Converting

ask-flag = { $question } { $hint }
convert-not-written = Nothing was written. Fix the errors first.
convert-format = { $market } does not take an offer as .{ $extension }. OPCOM's auctions take .xml, and BRM's .json.
convert-continuous = These are orders for continuous trading, which cannot be written as an auction's offer in .{ $extension }.
convert-continuous-hint = Check the file as it is, or convert an offer for an auction.
convert-needs-rate = This conversion needs the National Bank's EUR rate of { $day }. Give the rate, or the bank's file.
convert-nothing = No offer is left to write. Check the side.
convert-differs = Nothing was written, because the converted file would not hold the same offers when read back. Look for unusual characters in names, or a fault in the layout.
convert-block = OPCOM cannot take block { $block }: { $cause ->
        [spread] it is part of a spread
        [group] it is in an exclusive group
        [partial] it may be accepted in part
        [sides] its parent is of the other side
       *[shaped] its quantity changes, or it has a gap
    }. Change it first; it is never left out silently.
convert-block-gone = Nothing of block { $block } would be left. Remove it first, or change its intervals.
convert-currency = Prices were converted from EUR at { $rate }, and rounded to 0.01 RON.
convert-zeros = Pairs of 0 MW were left out: { $count }.
convert-one-side = Only the offers to { $side ->
        [buy] buy
       *[sell] sell
    } were written.
convert-moved = The offer was moved from { $from } to { $to }. Prices in RON stay as they were.
convert-hour-lost = The new day has no place for { $times } CET of { $day }. Any offers for that time were left out.
convert-hour-empty = Nothing is offered for { $times } CET on { $day }, except by blocks that run through it.
convert-resolution = Intervals of { $from } min became intervals of { $to } min, at the same MW.
convert-averaged = The conversion is not exact: where the offers within a new interval differed, the interval has their mean, rounded to 0.1 MW.
convert-to-points = The conversion is not exact: BRM's curves have no steps. Each step became a slope 0.01 RON wide, so a sale trades in full from 0.01 above its price, and a purchase from 0.01 below.
convert-to-steps = The conversion is not exact: OPCOM has no slopes. { $sloped ->
        [0] Each rise of 0.01 RON became one step.
       *[other] Slopes were cut into steps (curves affected: { $sloped }). Each step has the price at which the slope reaches its full quantity, so you may trade less than before.
    }
convert-ends = Quantities that trade at any price were put at the end of OPCOM's scale, { $floor } to { $cap }.
convert-beyond = Some prices lay beyond the new scale, { $floor } to { $cap }. Quantities that would always trade on that scale are now offered at any price; those that could never trade were left out.
convert-netted = BRM keeps one curve for an interval, so what you buy and sell in the same one was netted.
convert-periods = These block periods were named after their intervals: { $names }. OPCOM takes only names that its system holds; define yours in the settings.
convert-several-files = OPCOM takes one side and one resolution in a file, so there are several files. Upload each one.
convert-several-orders = The file holds { $count } orders, as BRM exports them. BRM's API does not take it, since a request holds one curve order or one block list. Add --split for a file each.
convert-several-bodies = BRM's API takes the curves of one resolution, or the blocks, in one request, so there are several files. Send each.
convert-unverified = The XML's element names are not confirmed. Let Licita learn them from a file that OPCOM has accepted, or load OPCOM's schema.
table-word = { $word ->
        [offer] Offer
        [market] Market
        [day] Delivery day
        [sender] Participant
        [type] Type
        [side] Side
        [minutes] Minutes
        [interval] Interval
        [from] From
        [to] To
        [price] Price [RON/MWh]
        [quantity] Quantity [MW]
        [signed] Volume [MW, signed]
        [name] Name
        [parent] Parent
        [group] Exclusive group
        [period] Block period
        [ratio] Acceptance ratio
        [buy] Buy
        [sell] Sell
        [step] Step
        [point] Point
        [spread] Spread
        [blocks] Blocks
       *[block] Block
    }

## Learning a layout

layout-lacks = Your layout was learnt from files that do not show where to write { $field }. Let Licita learn it again from a file that has this field.
layout-lacks-side = Your layout has no code for an offer to { $side ->
        [buy] buy
       *[sell] sell
    }. Let Licita learn it again from a file of each side.
layout-lacks-type = Your layout has no code for a { $kind ->
        [block] block
       *[step] step
    } at { $minutes } min. Let Licita learn it again, with such a file among the others.
learn-no-offers = No offers were found: the files have no offer element that contains an element with a price and a quantity.
learn-too-much = A layout is learnt from at most { $megabytes } MB of files, with { $kinds } kinds of element. Give one or two offer files.
learn-no-element = These files have no value under the name { $name }.
learn-which = Say which element has the role “{ $role }”. On the command line: --name { $role }=ELEMENT.
learn-side = Say whether { $name }, with the code { $code }, buys or sells. On the command line: --side.
learn-code = { $code } { $side ->
        [buy] buys
       *[sell] sells
    }.
learn-one-side = The other side's code is unknown until you add an accepted file of that side.
learn-copied = These values are copied just as they were, so make sure that they do not change from day to day: { $names }.
convert-sender-kept = The sender is still { $code }, though the two exchanges name you differently. Give your participant code for OPCOM, or your portfolio for BRM.
