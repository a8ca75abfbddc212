# The page's wording of the messages that name a flag of the command.

ask-hint = Licita never guesses this.
learn-which = Say which element has the role “{ $role }”.
learn-side = Say whether { $name }, with the code { $code }, buys or sells.
brm-other-order-hint = Check it in a file of its own.
convert-several-orders = The file holds { $count } orders, as BRM exports them. BRM's API does not take it, since a request holds one curve order or one block list.
table-quantities-hint = If that is wrong, write step or point in a Type column.
table-two-senders-hint = Give each a file or a sheet of its own.
table-unexplained-hint = If it is part of { $holds }, say what its column holds under “How it was read”. If not, leave it out.
table-hidden-hint = Say whether to read them, or show or delete them in the spreadsheet.
table-sheets-hidden-hint = If one holds the offer, choose “Read this sheet” under “How it was read”.
table-two-markets-hint = Give each auction a table of its own, or choose the market above.
table-day-bare-hint = Label it “Delivery day”, or confirm the day under “How it was read”.
table-looks-hourly-hint = If its rows are hours, choose 60 minutes under “How it was read”. “Convert” can then split them.
table-overrules = The table disagrees with your answer, and Licita followed the table.
replaces-file-hint = If you want both to stay live, choose “Merge…” above.
convert-needs-price = If this table is a forecast, with quantities alone, choose “Offer as a forecast…”.
