verdict = { $verdict ->
        [passes] Passes
        [incomplete] Incomplete
       *[fails] Fails
    }
verdict-meaning = { $verdict ->
        [passes] No errors were found.
        [incomplete] No errors were found, but not everything could be checked.
       *[fails] The exchange would refuse this file. A refused upload leaves your last valid offer live.
    }
severity = { $severity ->
        [error] error
        [warning] warning
       *[note] note
    }
count-errors = { $count ->
        [one] 1 error
       *[other] { $count } errors
    }
count-warnings = { $count ->
        [one] 1 warning
       *[other] { $count } warnings
    }
count-notes = { $count ->
        [one] 1 note
       *[other] { $count } notes
    }
caveat-layout = The XML element names that Licita expects are unconfirmed: OPCOM gives its schema to members only. The offers' content is checked; OPCOM may still refuse the file's form.
caveat-own-layout = The file was read with your own layout. The offers' content is checked; only OPCOM's schema can confirm the file's form.
caveat-overrides = Your own figures replace published limits: { $limits }.
when = { $count ->
        [one] Interval { $first }
       *[other] Intervals { $first }–{ $last }
    }, { $clock }
side = { $side ->
        [buy] Buy
       *[sell] Sell
    }
minutes = { $minutes } min
not-checked = Not checked
not-checked-needs = needs { $needs }
summary-orders = { $curves ->
        [one] 1 interval offer
       *[other] { $curves } interval offers
    }, { $blocks ->
        [one] 1 block
       *[other] { $blocks } blocks
    }
summary-energy = { $side ->
        [buy] Buys
       *[sell] Sells
    } up to { $energy }
summary-risk = Collateral needed: { $value } (estimate); you could owe at most { $most_due }
summary-gate = Gate closure: { $closes }
summary-rate = Rate: { $rate }, { $reason }
rate-reason = { $origin ->
        [given] as you gave it; it should be the one set
       *[dated] set
    } on { $day }, the last banking day before the { $basis ->
        [trading] trading
       *[delivery] delivery
    } day
summary-scale = Price scale: { $floor } to { $cap }
limit = { $limit ->
        [price-floor] Price floor
        [price-cap] Price cap
        [gate-closes] Gate closure
        [gate-open-minutes] Gate open for
        [days-ahead] Days ahead
        [finest-minutes] Finest resolution
        [coarsest-minutes] Coarsest resolution
        [pairs] Pairs in an offer
        [strict-prices] Equal prices refused
        [volume-mw] Volume in an interval
        [block-least-mw] Smallest block
        [block-most-mw] Largest block
        [block-least-intervals] Intervals in a block, at least
        [blocks] Blocks
        [linked-blocks] Linked blocks
        [children] Children (at BRM: blocks in a generation)
        [generations] Generations
        [groups] Exclusive groups
        [group-size] Blocks in a group
        [spreads] Spreads
        [threshold-low] Lower threshold
        [threshold-high] Upper threshold
        [reopened-gate-closes] Latest closure of a reopened gate
        [second-auction-closes] Latest closure in a second auction
        [gate-opens] Opening, the day before
        [gate-lead-minutes] Closure, before delivery
        [order-most-mw] Largest order
        [peak-least-mw] Smallest peak of an iceberg
        [block-most-hours] Hours in a block, at most
        [vat-percent] Standard VAT in percent, on all markets
        [reverse-charge] Reverse charge of VAT, on all markets
       *[second-auction] Second auction
    }
limit-flag = { $flag ->
        [0] no
       *[other] yes
    }
limit-source = { $source ->
        [slides] OPCOM's 2014 presentation of 4M market coupling
        [day-ahead-6] OPCOM day-ahead procedure, revision 6
        [day-ahead-7] OPCOM day-ahead procedure, revision 7 (read from a poor scan)
        [intraday] OPCOM intraday procedure, revision 5
        [brm] BRM day-ahead Operational Rules
        [notice] Exchange notice
        [order-book] OPCOM's published order book
        [trading-system] The trading system's practice
        [unconfirmed] Inferred, unconfirmed
        [fiscal-code] The Fiscal Code (its present wording was not seen)
        [lapsed] Assumed, since no extension is known
       *[override] Your own figure
    }
limits-as-of = Limits as known on { $date }. Exchanges change them by notice.
in-file = { $path }: { $message }
