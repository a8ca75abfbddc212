## Offer tables

table-none = No offer table was found in this file.
table-none-hint = A table has the headings Interval, Price and Quantity, or a row of prices with the intervals below. The template shows how.
table-sheets-passed-over = No offer table was found on these sheets: { $names }.
table-unreadable = “{ $text }” cannot be read as { $meaning ->
        [price] a price
        [quantity] a quantity
        [interval] an interval
        [side] a side
        [day] a day
        [resolution] a resolution
        [unit] a unit
        [clock] a time zone
        [ratio] an acceptance ratio
        [status] a status
       *[type] a type of offer
    }.
table-missing = This row lacks its { $meaning ->
        [side] side
        [price] price
        [quantity] quantity
       *[interval] interval
    }.
table-missing-hint = Fill in the cell, or clear the row.
table-formula-hint = The formula has no result. Fix it in the spreadsheet, let it calculate, and save again.
table-interval-hint = Write a number such as 33, a time such as 08:00 or 08:00–08:15, or a range such as 33–80.
table-day-hint = Write a date such as 2026-03-10 or 10.03.2026.
table-overrules = The table disagrees with --{ $flag }, and Licita followed the table.
table-overrules-hint = Make sure that this is the right file.
table-unpaired = The columns do not pair up: { $prices } for prices, { $quantities } for quantities.
table-unpaired-sides = A column of prices and its column of quantities are headed with different sides.
table-unpaired-hint = Give each price column one quantity column, and rename any that is not part of the offer.
table-ends = The times run up to the end of the day, so each was read as the end of its interval.
table-ends-hint = If they are starts, remove the last row.
table-other-days = Only the rows for { $day } were read.
table-other-days-hint = Check each other day by itself.
table-time = { $cause ->
        [outside] This time is outside the delivery day, which runs from 00:00 CET (01:00 in Bucharest).
        [skipped] The clocks skip this time on that day.
        [repeated] The clocks show this time twice on that day, and the table does not say which is meant.
       *[misaligned] This time does not fall on the edge of a { $minutes }-minute interval.
    }
table-time-hint = Correct the time, or number the intervals. Mark the repeated hour as in 02:15A and 02:15B.
table-outside-hint = In Bucharest time, the hour from midnight to 01:00 is the last of the previous delivery day. Move its rows to that day's offer, or delete them.
table-step-range = A step is for one interval, but this row spans several.
table-step-range-hint = Write a row for each interval, or make it a block.
table-range-as-block = This row spans several intervals, so it was read as a block: all of it trades, or none.
table-range-as-block-hint = If you intend that, name it in a Block column. If not, write a row for each interval.
table-cumulated = The quantities are cumulative, but at OPCOM each step comes on top of those before.
table-cumulated-hint = Write what each price adds.
table-quantities = The quantities were read as { $reading ->
        [steps] steps that add up, which become a curve when the table is converted
       *[totals] the total at each price, with straight lines between them
    }.
table-quantities-hint = If that is wrong, write step or point in a Type column, or give --quantities.
table-sign = A negative volume sells, but this offer also buys.
table-sign-hint = Give the side either in words or by the sign.
table-column-unknown = The column “{ $heading }” was not read.
table-row-too-long = This row has more cells than the header.
table-row-too-long-hint = A decimal comma splits a figure in a comma-separated file. Save it with semicolons, or as xlsx.
table-row-too-short = This row has fewer cells than the header.
table-row-too-short-hint = The file may be cut short. Download it again.
table-at = { $cell }: { $problem }
table-clock-assumed = The table names no time zone, so its times were read as CET.
table-two-senders = The table is for both { $first } and { $other }.
table-two-senders-hint = Give each a file of its own, or choose one sheet with --sheet.
caveat-table = No exchange takes a table: convert it, and upload the converted file.

## What a plan does not explain

table-unexplained = { $count ->
        [one] Nothing says what “{ $text }” is, so it may be part of { $holds }.
       *[other] Nothing says what the { $count } cells in { $cells } are, so they may be part of { $holds }. The first is “{ $text }”.
    }
table-unexplained-hint = If it is part of { $holds }, give it a heading or a label. If not, leave it out: on the command line, with --unexplained skip.
table-holds = { $content ->
        [forecast] the forecast
        [prices] the prices
        [executed] the confirmation
       *[offers] the offer
    }
table-ignored = { $count ->
        [one] One cell was
       *[other] { $count } cells were
    } left out, as you asked.
table-ignored-hint = Make sure that no offer is among them.
table-lines = { $what ->
        [row] { $count ->
            [one] Row
           *[other] Rows
        }
       *[column] { $count ->
            [one] Column
           *[other] Columns
        }
    } { $names }
table-hidden-how = { $how ->
        [hidden] hidden
       *[struck] struck through or marked as cancelled
    }
table-hidden = { $which }: { $how }, but with quantities. Are they part of { $holds }?
table-hidden-read = { $which }: { $how }, and read as you asked.
table-hidden-skipped = { $which }: { $how }, and left out as you asked.
table-hidden-hint = Show or delete them in the spreadsheet. On the command line, answer with --hidden read|skip.
table-hidden-others = { $count ->
        [one] One hidden cell is not part of the offer, and was
       *[other] { $count } hidden cells are not part of the offer, and were
    } not read.
table-hidden-others-hint = If an offer is among them, show it in the spreadsheet.
table-faulty-others = { $count ->
        [one] One cell beside the offer has
       *[other] { $count } cells beside the offer have
    } an error value, or a formula without a result.
table-disguised-hint = The cell's format shows a different figure from the one that it holds. Give it a plain number format.
table-calculated-by-hand = The workbook calculates only on demand, so its formulas may show old results.
table-calculated-by-hand-hint = Set calculation to automatic in the spreadsheet, and save again.
table-column-numbers = This row was read as column numbers, not as an offer.
table-column-numbers-hint = If it is not an offer, delete it to remove the doubt.
table-active = The column “{ $heading }” does not say whether this row counts.
table-inactive = { $which }: left out, as the column “{ $heading }” says.
table-active-hint = Write yes for a row that is to be sent, and no for one that is not.
table-sheets-hidden = These sheets are hidden, and were not read: { $names }.
table-sheets-unread = These sheets were not read as part of { $holds }: { $names }.
table-sheets-hidden-hint = If one holds the offer, choose it: on the command line, with --sheet.
ask-which-sheet = These sheets may be copies or other versions: { $names }. Which sheet holds the offer?

## What a plan is unsure of

table-other-step = The figures under “{ $text }” were read as further steps of the same offer, though their heading differs.
table-other-step-hint = If they are, number the steps, as in Price 2. If they are of the other side, say so in the heading. If they are not offers, remove them.
table-other-rows = The rows under “{ $text }” were read as part of the same offer as the other rows.
table-other-rows-hint = If they are, remove this text. If they are of the other side, say so in the text. If they are not offers, remove them.
table-other-sheet = The sheet “{ $text }” was read as part of the same offer as the other sheets.
table-other-side = “{ $text }” suggests { $side ->
        [buy] a purchase, but its figures would be sold.
       *[sell] a sale, but its figures would be bought.
    }
table-other-side-hint = Write “Buy” or “Sell” in place of that word. If these figures are not offers, remove them.
table-other-day = “{ $text }” may name another day than the rest of the table.
table-helper-read = “{ $text }” was read as the quantity offered, since no other column holds one.
table-helper-read-hint = If that is right, name the column “Quantity”.
table-hour-numbers = The hours were read as the market's numbers, so hour 8 starts at 07:00 CET, and the last hour is included.
table-group = “{ $text }” was read as the exclusive group of each block, of which only one can trade.
table-group-hint = If it names a generating unit, name the column “Remarks”. If not, name it “Exclusive group”.
table-ratio-percent = “{ $text }” was read as { $percent }%, although its heading is in percent.
table-ratio-percent-hint = Write the figure with its sign, such as 100% or 1%.
table-helpers = These columns seem to be helper columns, and were not read: { $headings }.
table-helpers-hint = If one of them belongs to the offer, put “offered” in its heading.
table-two-markets = The table has rows for both “{ $first }” and “{ $other }”.
table-two-markets-hint = Give each auction a table of its own, or choose one: on the command line, with --market.
table-other-markets = Only the rows for { $market } were read.

## Facts that disagree

ask-after = { $cause } { $question }
table-topic = { $topic ->
        [side] the side
        [minutes] the length of the intervals
        [currency] the currency
       *[clock] the time zone
    }
table-cell-name = cell { $cell }
table-sheet-name = the sheet's name
table-facts-disagree = The table disagrees with itself on { $topic }: compare { $one } with { $other }.
table-answer-followed = Licita followed your answer. Correct the table so that it no longer contradicts itself.
table-loose-word = This text contradicts { $topic } used to read the table. Licita did not follow it.
table-loose-word-hint = Make sure that the offer was read as you mean it.
table-title-side = This title names one side, but every offer under it is of the other.
table-sides-disagree = The side here differs from the rest of its row, or from its heading.
table-sides-disagree-hint = Give the side once.
table-day-bare = The date { $day } was read as the delivery day, though it is not labelled as such.
table-day-bare-hint = Label it “Delivery day”, or confirm it: on the command line, with --day.
table-day-labelled = A title or the sheet's name says { $other }, but the table was read for { $day }, as its label says.
table-days-disagree = This says { $title }, but the rows are dated { $row }.
table-total-differs = This total is not the sum of the quantities that were read.
table-total-differs-hint = Look for a mistyped quantity, or for a row that the total leaves out.
table-results = This table was not read: its title says that it holds results or a forecast.
table-results-hint = If it is an offer, change its title.
table-day-overruled = The table shows the date { $own }, but was read for { $day }, as you said.
table-market-overruled = The table is marked for { $own }, but was read for { $market }, as you said.
table-looks-hourly = The table looks hourly, but was read in intervals of { $minutes } minutes, as you said.
table-looks-hourly-hint = If its rows are hours, say so. A conversion can then split them: on the command line, with --minutes 60 --to-minutes 15.
table-times-disagree = “{ $one }” and “{ $other }” in this row are not the same time.
table-times-disagree-hint = Interval 1 starts at 00:00 CET, which is 01:00 in Bucharest. Correct one of the two columns, or remove it.
ask-clock-of-numbers = The hours are numbered, but the table says that they are in Bucharest time. Does number 1 start at midnight CET, or at midnight in Bucharest?
table-bucharest-numbers = The numbers were counted from midnight in Bucharest, so hour 9 is 08:00–09:00 there, and the market's hour 8.
table-bucharest-numbers-hint = Write clock times, such as 08:00, to leave no doubt.
table-utc-numbers = The intervals are numbered in UTC, which can be read in more than one way.
table-utc-numbers-hint = Write clock times, such as 08:00.

## Units

table-converted = { $meaning ->
        [price] Prices in { $unit } were multiplied by { $factor }, to give prices for one MWh.
       *[quantity] Quantities in { $unit } were multiplied by { $factor }, to give MW.
    }
table-converted-hint = If that is not their unit, correct it in the table.
table-unit-loose = This suggests that the figures are in { $unit }, but no heading gives their unit.
table-units-disagree = The same figures are said to be in { $one } and in { $other }.
table-units-disagree-hint = Correct the one that is wrong.
table-other-unit = A figure in “{ $unit }” cannot be { $meaning ->
        [price] a price
       *[quantity] a quantity
    }.
table-other-unit-hint = Look at the cell's number format, and at whether two columns are swapped.
table-energy-spread = This is in { $unit } and spans several intervals. It could be the energy of each, or of all together.
table-energy-spread-hint = Give it in MW.
table-merged-quantity = One merged cell gives this quantity more than once in its interval.
table-merged-quantity-hint = Unmerge it, and write each quantity in its own cell.
table-repeat-differs = “{ $text }” in { $unit } does not match this row's { $power } over { $minutes } minutes.
table-repeat-differs-hint = Correct one of the two, or the length of the intervals.

## Forecasts

forecast-none = No figures of a forecast were found. Give one column of MW, with or without the intervals before it.
forecast-count = The forecast has { $count } figures. For { $day } it needs a single figure, or one of these counts: { $counts }.
forecast-other-day = The forecast is for { $other }, but the offer is for { $day }.
forecast-gap = The forecast has no figure for { $clock }. It must cover the whole day: write 0 for an interval with no power.
forecast-twice = The time in { $cell } has a figure already.
forecast-outside = The time in { $cell } is outside the delivery day.
forecast-columns = Both “{ $one }” and “{ $other }” could be the forecast. Keep one of them.
forecast-negative = The forecast has “{ $text }”. Give the MW of one side, without a sign.

## Plan files

plan-misfit = The plan does not fit this file: no table has the plan's headings in the plan's columns.
plan-misfit-hint = Read the file without the plan, or make a new plan from it.
plan-no-table = None of these files is a table, so there is no plan to write.
plan-too-many = The file holds more than { $most } plans.
plan-answer = The plan answers “{ $answer }” for { $topic }, which is not a possible answer.
plan-fault = { $cause ->
        [direction] { $at } does not suit the way that its table runs. Going down, rows are numbers and columns are letters; going across, it is the other way round.
        [twice] The plan has two roles for { $at }.
        [unit] The unit at { $at } is not one for that kind of figure.
        [price] The prices of { $at } must be in a column whose role is price.
       *[repeat] { $at } must repeat a column whose role is quantity.
    }
