questions = Questions on the table
questions-answered = Read with your answers: { $answers }.
questions-kept = Licita remembers the time zone, and whether quantities add up, for tables laid out like this one.
questions-last = { $answer } (as last time)
questions-again = Ask again
cells-read = Read them
cells-skip = Leave them out
cells-explain = If they are part of the offer, say what they hold with the pickers below.
cells-answered = { $answer ->
        [read] hidden or cancelled quantities included
        [skip] hidden or cancelled quantities left out
       *[unexplained] unexplained cells left out
    }
fix-all = { $count ->
        [one] Apply the safe fix
       *[other] Apply { $count } safe fixes
    }
fix-kind = { $kind ->
        [safe] safe
       *[own] changes the offer
    }
save-edited = Download the changed file
compare = Compare with an earlier file
report-save = Save the findings
report-as = { $format ->
        [html] Printable report
        [csv] CSV
       *[json] JSON
    }
editor = View
editor-mode = { $mode ->
        [chart] Chart
        [mapping] How it was read
        [read] Text
        [text] Edit text
        [grid] Edit grid
        [gate] At gate closure
        [charge] Store
       *[details] Details
    }
grid-sheet = Sheet
convert = Convert…
convert-title = Convert
convert-format-label = Format
convert-as = { $format ->
        [upload] To upload (XML or JSON)
        [xlsx] Workbook (xlsx)
       *[csv] Table (CSV)
    }
convert-same = Unchanged
convert-sender = Participant code or portfolio
convert-download = Download
convert-open = Open here
forecast-paste = Paste the MW you mean to { $side ->
        [buy] buy
       *[sell] sell
    }
forecast-drop = Remove the forecast of { $side ->
        [buy] purchases
       *[sell] sales
    }
forecast-note = Forecast of { $side ->
        [buy] purchases
       *[sell] sales
    }: { $note }
live-axis = MW sold (+) and bought (−)
live-layer = { $path }: { $side ->
        [buy] buys
       *[sell] sells
    }, { $minutes } min{ $state ->
        [fails] , with an error
       *[sound] { "" }
    }
live-most = Forecast or capacity to { $side ->
        [buy] buy
       *[sell] sell
    }
live-excess = Excess
change-before = Before
change-after = Now
load-file = { $kind ->
        [rates] Load the BNR rates
        [schema] Load OPCOM's XSD
        [layout] Load a layout
       *[limits] Load own limits
    }
save-limits = Save own limits
save-layout = Save the layout
drop-schema = Forget the XSD
own-limits = Your own figures for the limits
own-limit-market = For the market
own-limit = Limit
own-limit-value = Your figure
own-limit-from = From delivery day
own-limit-add = Use this figure
learn = Learn the XML's layout
learn-how = Choose files that OPCOM has accepted, ideally a buy and a sell with linked blocks. Licita keeps their names, codes and order, but none of their figures. Review what it matched.
learn-pick = Choose accepted files
learn-keep = Use this layout
learn-kept = Files are now read and written in your layout.

## The JavaScript API

option-unusable = The option “{ $name }” cannot be used: { $cause }
option-unknown = There is no option “{ $name }”. There are: { $known }.
option-needed = { $cause } Give the option “{ $name }”.
option-several = “{ $name }” takes one file, and { $count } were given.
option-format = The format to write is xml, json, csv or xlsx.
save-edited-table = Download the changed table
