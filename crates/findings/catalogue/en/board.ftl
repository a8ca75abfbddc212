## A set of files, and its portfolios

board-total = { $parts }
board-ready = { $ready } of { $total } ready
board-count = { $status ->
        [fails] { $count } with errors
        [asks] { $count } with questions
        [incomplete] { $count } incomplete
        [warned] { $count } with warnings
       *[missing] { $count } missing
    }
board-missing = Missing: the { $side ->
        [buy] buy
       *[sell] sell
    } offer of { $name } for { $market }, { $day }
totals-left-out = The totals leave out all or part of { $count ->
        [one] 1 offer that has an error
       *[other] { $count } offers that have errors
    }.
portfolio-of-file = Portfolio: { $name }
portfolio-unknown = The sender { $sender } is none of your portfolios.
portfolio-unknown-hint = Correct the sender's code, or add a portfolio with this code.
needs-portfolio = to know which of your portfolios this file belongs to
bundle-has-questions = The table has open questions.
paths-none = { $path } holds no offer file.
paths-skipped = { $path } was skipped, since it is { $found }.
paths-fixed = { $path } was skipped, since { $newer } is newer.
settle-one-portfolio = A settlement is for one portfolio. Give one participant file.
mapping-no-heading = This column has no heading to take its price from.
mapping-rows = Give the first and the last, in that order, such as { $example }.
rules-group = { $group ->
        [file] The file and its form
        [order] Each offer
        [all] All offers together
        [standing] Your right to trade and your guarantee
       *[gate] Gate closure and other files
    }
