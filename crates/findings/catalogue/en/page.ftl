## The shell

page = { $page ->
        [check] Check
        [auction] Auction
        [lessons] Lessons
        [game] Game
        [intraday] Intraday
        [settlement] Settlement
        [help] Help
       *[rules] Rules
    }
views = Views
language = Language
theme = Light or dark
footer = Licita runs entirely in this browser. It is independent of OPCOM and BRM, and its verdicts do not bind them.
help-contents = ← All of Help
help-in-english = This page is only in English.
dismiss = Dismiss
close = Close
remove = Remove
undo = Undo
redo = Redo
and-more = … and { $count } more.
chart-export = Save this chart as SVG
pasted = Pasted text { $number }
file-not-opened = { $name } was not opened.
files-opening = Opening the files
file-loaded = { $name } is loaded.
own-file-missing = A part of Licita ({ $name }) could not be loaded. Check the connection; if the site has been updated, reload the page.
worker-unavailable = The part of Licita that computes could not be started. Check the connection; if the site has been updated, reload the page.
worker-crashed = The computation stopped unexpectedly ({ $cause }). Your work is still here: try again.
worker-misunderstood = A value could not be passed on for computing: { $cause }
worker-unknown-call = The worker “{ $worker }” does not know the request “{ $call }”. This is a fault in Licita.
clock-wrong = This computer's date is outside the years 2000 to 2099.
store-failed = This change could not be kept in the browser: its storage is full or blocked, or holds data of a newer Licita. Save to a file what you want to keep.
store-newer = { $key } was stored by a newer Licita. This version leaves it as it is and does not use it.
store-unreadable = Something kept in this browser could not be read. It was set aside in the browser's storage as { $key }.
saved-list = { $kind ->
        [book] My order books
        [session] My sessions
       *[game] My games
    }
saved-name = Name of the one that is open
saved-copy = Go on in a copy
saved-copy-of = { $name } (copy)
saved-untitled = Untitled
saved-none = There are no others yet.
saved-unstored = Not stored: it is lost when this tab closes
saved-remove = Delete { $name }
saved-remove-question = Delete “{ $name }” from this browser? This cannot be undone.
saved-where = They are kept in this browser only. Save to a file what you want to keep for good.
not-a-number = “{ $text }” is not a number.
number-ambiguous = Write { $one } or { $other }.
day-out-of-range = Give a day in the years 2000 to 2099.
label-market = Market
label-day = Delivery day
label-side = Side
label-resolution = Resolution
label-first-interval = First interval
label-last-interval = Last interval
limits = Limits
limit-since = from { $date }

## Settings

settings = Settings
settings-kept = Your settings are kept in this browser and go nowhere else. Every field is optional.
settings-code = Your code at OPCOM
settings-balancing = Balancing covered until
settings-capacity = { $side ->
        [buy] Maximum you can take
       *[sell] Maximum you can deliver
    }
settings-suspended = Suspended from trading
settings-terms = Limits and guarantee
settings-volume-limit = Declared { $side ->
        [buy] buy
       *[sell] sell
    } limit
settings-guarantee = Guarantee
settings-trading-limit = Trading limit, net of VAT
settings-obligations = Obligations
settings-obligations-day = Obligations for delivery day
settings-vat = { $basis ->
        [net] VAT (empty: none is taken off the limit)
       *[gross] VAT (empty: the day's rate)
    }
settings-dealer = I am a dealer for VAT, so my purchases are reverse-charged
settings-expires = Letter of guarantee expires on
settings-issuer = Issued by
settings-bank = { $bank ->
        [opcom] OPCOM's own bank
        [other] Another bank
       *[unknown] Not known
    }
settings-shared-guarantee = The three intraday auctions share one guarantee: enter it once. Include what you traded in earlier sessions in your obligations.
settings-periods = Block periods
settings-add-period = Add a period named
settings-rates = Exchange rates, by the day on which they were set
settings-add-rate = Add the rate of
rate-implausible = A rate is RON for one EUR, such as 5.0950.
settings-files = Files
settings-load = Load a participant file
settings-save = Save the participant file
settings-drop-layout = Use the built-in layout again

## Checking

welcome = Will the exchange accept my offer?
welcome-how = Drop today's files anywhere on this page, or paste one: XML, JSON, Excel or CSV. You see every problem before gate closure.
welcome-private = Your files never leave this browser.
choose-files = Choose files
add-files = Add files
samples = Or try a sample, dated for the next open gate
sample = { $name ->
        [solar-sell] Sell offer: solar park
        [factory-buy] Buy offer: factory
        [desk] A desk's day
       *[with-mistakes] An offer with mistakes
    }
open-files = Open files
close-file = Close { $name }
upload-time = Check as of
gate-now = now
gate-is-reopened = now, gate reopened
gate-ignored = any time
time-none = Gate closed
time-minutes = { $minutes } min { $seconds } s left
time-hours = { $hours } h { $minutes } min left
time-days = { $days } days left
facts = What was read
side-as-read = As the file says
rate-of = Rate of { $day }
try-in-auction = Add to the auction
try-all-in-auction = Add all to the auction
offers-faulty = { $name } has faulty offers. Fix its errors first.
offers-continuous = These are orders for continuous trading, which no auction takes.
offers-unplaced = The intervals of { $offer } are not known. Define its block period first.
fact-energy = { $side ->
        [buy] Buys
       *[sell] Sells
    } at most
fact-risk = Collateral needed (estimate)
fact-most-due = You could owe at most
fact-available = Guarantee available
fact-net-of-vat = net of obligations and VAT
fact-scale = Price scale
fact-rate = Rate: { $reason }
fact-sender = Sender
period-question = Which time does the block period { $name } cover?
findings = Findings
findings-none-match = No finding matches the filter.
findings-filter = Filter
findings-more = Show more ({ $count } left)
line-and-column = Line { $line }, column { $column }
open-settings = Open the settings
source = The file's text
chart-day = The offer over the day
chart-curves = { $side ->
        [buy] Buy
       *[sell] Sell
    } offers
chart-blocks = { $side ->
        [buy] Buy
       *[sell] Sell
    } blocks
template = Download a table to fill in
exchange-files = Rates, schema, layout and limits
settle-this = Settle

## The site itself

update-ready = A new version of Licita is ready. Updating reloads the page, which closes the open offer files.
update-now = Update now
update-later = Later
forget-title = This browser's storage
forget = Forget everything…
forget-what = This removes your portfolios and other settings, the auction, the session, your answers and corrections, and the offline copy of Licita from this browser, and closes the files in all its tabs. It cannot be undone.
forget-confirm = Forget it all now
forget-done = Licita has forgotten everything.
forget-restart = Start again
