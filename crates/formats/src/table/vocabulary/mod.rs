//! The English and Romanian words by which a table's parts are known. A `*` ends a stem.

pub mod figures;
pub mod results;
mod units;

use licita_market::{Resolution, Side, StatedCurrency};

use super::plan::{Clock, OrderKind, Role};
use crate::sheet::{UNIT_JOINTS, UNIT_WORDS, Words};

pub const PRICE: &str = "pric* pret*";
pub const QUANTITY: &str = "cantit* cant quantit* qty volum* putere puteri* power energie energy";
pub const FORECAST: &str = "forecast* prognoz* previz*";
/// Words for trades outside the auctions.
const OTHER_MARKET: &str = "bilateral* ppa pccb otc forward echilibrare balancing frr";
/// Words for the figures that a desk keeps beside its offers. Such a column is read only if the table has no
/// other price or quantity.
const SECOND_CHOICE: &str = "productie production generation consum* load vant wind temperat* temp iradi* \
    radiati* irradi* meteo weather nebulozitate cloud* soc stoc* nivel level debit randament efficiency pierderi \
    losses bilateral* contractat* contracted nominaliz* notific* sold rest ramas* remaining estim* expected \
    asteptat* plan planificat* planned actual pzu dam spot piata pietei market max maxim* minim* pmax pmin \
    instalat* installed nominal* rezerva reserve pozitie position export import";
pub const REMARK: &str = "comment* coment* observ* obs note notes nota remark* mentiun* explica* detali* details \
    descri* motiv";
const COUNTER: &str = "nr no crt pos pas step pereche pair treapta index rand row";
const FILLERS: &str = "de la a al of the livrare livrarii delivery oferta ofertei offer order ordin cod code \
    ora hour time interval intervalul cet cest eet eest utc gmt ro bucharest bucuresti romaniei local locala \
    min id";

/// The words for each role. The first entry that matches wins.
const ROLES: [(Role, &str); 17] = [
    (Role::Parent, "parent* parinte* link* legat*"),
    (Role::Group, "group* grup* exclusiv*"),
    (Role::Spread, "spread"),
    (Role::Ratio, "mar acceptance acceptare ratio"),
    (Role::Currency, "currency moneda valuta"),
    (Role::Minutes, "resolution rezolutie granularit* durata duration"),
    (Role::Side, "side sens* direction directie"),
    (Role::Type, "type tip tipul kind"),
    (Role::Portfolio, "portfolio portofoliu"),
    (Role::Sender, "sender participant* eic expeditor"),
    (Role::Market, "market piata auction licitatie sesiune session"),
    (Role::Interval, "interval* int period* perioad* mtu isp contract contracts contractul"),
    (Role::Quarter, "quarter* sfert* qh"),
    (Role::Hour, "ora ore orar hour* he time timp timestamp datetime cet cest eet eest utc gmt"),
    (Role::Day, "day date data zi ziua"),
    (Role::Area, "area zone zona"),
    (Role::Block, "block* bloc*"),
];

/// What a heading or a label names in a table of offers.
pub fn role(text: &str) -> Option<Role> {
    let words = Words::of(text);
    let is_trading_day = words.has("trading tranzactionare") && words.has("day date data zi ziua");
    if words.has(REMARK) {
        return Some(Role::Remark);
    }
    if words.is_only("unit units unitate* um", &format!("m of measure de masura {PRICE} {QUANTITY}"))
        && !words.has_phrase("unit", PRICE)
    {
        return Some(Role::Unit);
    }
    if figures::names_helper(&words)
        || is_trading_day
        || words.has_phrase("nr numar* no number count", "ore hours intervale intervals")
    {
        return Some(Role::Helper);
    }
    if text == "#" {
        return Some(Role::Counter);
    }
    figure_role(&words).or_else(|| other_role(&words, text))
}

/// Whether a heading names a price or a quantity, whatever else it says of it.
pub fn figure_role(words: &Words) -> Option<Role> {
    let is_numbered = |letters| {
        words.starts_with(letters) && words.iter().nth(1).is_some_and(|word| word.parse::<u8>().is_ok())
    };
    if is_numbered("p") || words.has(PRICE) {
        Some(Role::Price)
    } else if is_numbered("q c") || words.has(QUANTITY) {
        Some(Role::Quantity)
    } else {
        None
    }
}

/// The role that a heading has by its unit alone.
pub fn role_of_unit(words: &Words) -> Option<Role> {
    match (words.has("mw mwh kw kwh gw gwh"), currency(words).is_some()) {
        (true, true) => Some(Role::Price),
        (true, false) => Some(Role::Quantity),
        (false, _) => None,
    }
}

fn other_role(words: &Words, text: &str) -> Option<Role> {
    let is_both = |one, other| words.has(one) && words.has(other);
    Some(if words.has("timezone fus clock") || is_both("time", "zone") {
        Role::Clock
    } else if is_both("block* bloc*", "period* perioad*") {
        Role::BlockPeriod
    } else if words.is_only("from start* begin* inceput first prim*", FILLERS)
        || words.starts_with("de") && words.is_only("la", FILLERS)
    {
        Role::From
    } else if words.is_only("to end ending until sfarsit* final pana last ultim*", FILLERS)
        || words.is_only("la", "")
    {
        Role::To
    } else if words.is_only("livrare livrarii delivery", "") {
        Role::Day
    } else if words.is_only("min", "") && text.contains('%') {
        Role::Ratio
    } else if words.is_only("min minut*", "") {
        Role::Minutes
    } else if words.is_only("u", "m") {
        Role::Unit
    } else if words.is_only("activ active enabled include* trimite send status stare* state", "") {
        Role::Active
    } else if words.is_only("v b", "c s") && words.iter().count() == 2 {
        Role::Side
    } else {
        match ROLES.iter().find(|(_, list)| words.has(list)) {
            // "MW / 15 min" and "MWh pe interval" are quantities.
            Some((role, _)) if !role.is_time() || role_of_unit(words).is_none() => *role,
            _ if role_of_unit(words).is_some() => return role_of_unit(words),
            _ if words.has("name nume denumire id") => Role::Name,
            _ if words.is_only(COUNTER, "de of oferta") => Role::Counter,
            _ if is_both(BUY, SELL) => Role::Side,
            _ if is_second_choice(words) => Role::Helper,
            _ if words.is_only(BUY, "") || words.is_only(SELL, "") || words.is_only(STORAGE, "") => {
                Role::Quantity
            }
            _ => return None,
        }
    })
}

/// Whether a heading names a figure that is read as the offer's only if no other column can be.
pub fn is_second_choice(words: &Words) -> bool {
    (words.has(SECOND_CHOICE) || words.has_phrase("so", "c")) && !words.has("ofert* offer* bid ask limit*")
}

/// Whether a label or heading names a figure that a desk keeps beside its offers.
pub fn is_helper(words: &Words) -> bool {
    figures::names_helper(words) || words.has(REMARK) || is_second_choice(words) || is_total(words)
}

pub const BUY: &str = "buy* purchase* cump* rascump* achizit*";
pub const SELL: &str = "sell* sale sales vanz* vand vinde";
const CHARGE: &str = "charge charging incarca* pompare pumping";
const DISCHARGE: &str = "discharg* descarca* turbinare turbining";
pub const STORAGE: &str = "charge charging incarca* pompare pumping discharg* descarca* turbinare turbining";

pub fn side(words: &Words) -> Option<Side> {
    one_of(words, [(BUY, Side::Buy), (SELL, Side::Sell)])
}

/// Returns the side that a heading or a cell names. Storage buys when it charges. This does not suit titles,
/// where "încărcare" is as likely to mean an upload.
pub fn side_in_heading(words: &Words) -> Option<Side> {
    if words.has(BUY) || words.has(SELL) {
        return side(words);
    }
    one_of(words, [(CHARGE, Side::Buy), (DISCHARGE, Side::Sell)])
        .or(words.has("ask asks").then_some(Side::Sell))
}

/// Returns the side that a word such as "deficit" or "production" suggests. It does not settle one.
pub fn side_of_flow(words: &Words) -> Option<Side> {
    let of_flow = [
        ("import* consum* absor* preluare deficit* short", Side::Buy),
        ("export* productie production generation inject* surplus* excedent* long", Side::Sell),
    ];
    one_of(words, of_flow)
}

/// The side of a heading that stands beside its opposite. By itself, a bid or an offer can be of either side.
pub fn side_by_contrast(words: &Words) -> Option<Side> {
    side_of_flow(words).or_else(|| {
        one_of(words, [("bid bids cerere", Side::Buy), ("ask asks offer offers oferta", Side::Sell)])
    })
}

/// The side that a heading gives by an initial, as `Price B` does beside `Price S`.
pub fn side_by_initial(words: &Words) -> Option<Side> {
    one_of(words, [("b c", Side::Buy), ("s v", Side::Sell)])
        .filter(|_| words.numbers().next().is_none() || !words.starts_with("c"))
}

/// Returns the side that a cell names in a column of sides, where an initial is enough.
pub fn side_in_cell(words: &Words) -> Option<Side> {
    let initial = one_of(words, [("b c bid cerere", Side::Buy), ("s v offer", Side::Sell)]);
    side_in_heading(words).or(initial.filter(|_| words.iter().count() == 1))
}

/// Whether a cell says a side and nothing else.
pub fn is_only_side(words: &Words) -> bool {
    side_in_cell(words).is_some() && words.iter().count() == 1
}

/// The side that a heading such as "MW (+ sell, - buy)" gives to positive figures.
pub fn positive_side(text: &str) -> Option<Side> {
    let sides: Vec<Side> = text
        .split(['/', ',', ';'])
        .filter_map(|part| {
            let words = Words::of(part);
            let is_plus = part.contains('+') || words.has("pozitiv* positive plus");
            let is_minus = part.contains(['-', '−', '–']) || words.has("negativ* minus");
            let side = side_in_heading(&words).filter(|_| is_plus != is_minus)?;
            Some(if is_plus { side } else { side.opposite() })
        })
        .collect();
    // A lone hyphen is punctuation.
    let is_explicit =
        sides.len() > 1 || text.contains('+') || Words::of(text).has("pozitiv* positive negativ*");
    sides.first().copied().filter(|first| is_explicit && sides.iter().all(|side| side == first))
}

pub fn currency(words: &Words) -> Option<StatedCurrency> {
    let names = [
        ("ron lei leu bani", "RON"),
        ("eur euro ct cent cents", "EUR"),
        ("usd", "USD"),
        ("huf", "HUF"),
        ("bgn", "BGN"),
        ("gbp", "GBP"),
        ("chf", "CHF"),
    ];
    one_of(words, names).map(StatedCurrency::from)
}

/// Reads a text that is known to be a currency, even if it names none of the usual ones.
pub fn currency_named(text: &str) -> StatedCurrency {
    currency(&Words::of(text)).unwrap_or_else(|| text.into())
}

pub const CLOCKS: &str = "cet cest eet eest utc gmt ro romania romaniei romanian bucharest bucuresti* local locala \
    europe europei central centrale brussels berlin oslo paris";

pub fn clock(words: &Words) -> Option<Clock> {
    let is_romanian = words.has("eet eest")
        || words.has("ora ore* orar hour* time* timp interval* europe from to la start end")
            && words.has("ro romania romaniei romanian bucharest bucuresti* local locala");
    let is_central =
        words.has("cet cest") || words.has("europe*") && words.has("central* brussels berlin oslo paris");
    // "UTC+2" is some local clock, and not UTC.
    let is_universal = words.has("utc gmt") && !words.has_phrase("utc gmt", "1 2 3 01 02 03");
    match (is_central, is_romanian, is_universal) {
        (true, false, false) => Some(Clock::Cet),
        (false, true, false) => Some(Clock::Bucharest),
        (false, false, true) => Some(Clock::Utc),
        _ => None,
    }
}

/// Finds the clock in a text that is known to speak of times, where "local" or "RO" is enough.
pub fn clock_of_times(text: &str) -> Option<Clock> {
    clock(&Words::of(&format!("time {text}")))
}

pub fn kind(words: &Words) -> Option<OrderKind> {
    let kinds = [
        ("spread", OrderKind::Spread),
        ("block* bloc blocuri blb exclusiv* linked legat flexib*", OrderKind::Block),
        ("point* punct* curve* curba curbe", OrderKind::Point),
        ("step* treapta trepte pas simpl* orar orara hourly sqb shhb shb", OrderKind::Step),
    ];
    kinds.into_iter().find(|(list, _)| words.has(list)).map(|(_, kind)| kind)
}

/// Finds a resolution such as `15 min`, `PT15M` or `1 h`.
pub fn resolution(words: &Words) -> Option<Resolution> {
    let words: Vec<&str> = words.iter().filter(|word| *word != "de").collect();
    words.array_windows().find_map(|[count, unit]| match *unit {
        "m" | "min" | "mins" | "minute" | "minutes" => Resolution::from_minutes(count.parse().ok()?),
        "h" | "hour" | "ora" if *count == "1" => Some(Resolution::Hour),
        _ => None,
    })
}

/// Reads a cell that holds only a resolution, where a name or a bare number is enough.
pub fn resolution_in_cell(text: &str) -> Option<Resolution> {
    let words = Words::of(text);
    let named = one_of(
        &words,
        [
            ("qh quarter* sfert*", Resolution::Quarter),
            ("hh", Resolution::Half),
            ("hourly orar orara", Resolution::Hour),
        ],
    );
    resolution(&words)
        .or(named)
        .or_else(|| Resolution::from_minutes(words.numbers().find(|&number| number > 0)?.try_into().ok()?))
}

pub fn flag(words: &Words) -> Option<bool> {
    one_of(words, [("yes y da true adevarat x", true), ("no n nu false fals 0", false)])
        .filter(|_| words.iter().count() == 1)
}

/// Whether a cell says that its row is to be sent, or that it is not.
pub fn is_active(words: &Words) -> Option<bool> {
    if is_cancelled(words) {
        return Some(false);
    }
    flag(words)
        .or(words.is_only("1 ok activ* valid* confirm* trimis* sent aprobat* approved", "").then_some(true))
}

pub fn is_cancelled(words: &Words) -> bool {
    words.starts_with("anulat* cancelled canceled sters* deleted inactiv* retras* withdrawn disabled ignor* suspend* exclus exclusa excluse excluded")
        || words.starts_with("nu not do don") && words.has("trimite* transmite* send oferta* ofertam submit")
}

/// Whether a label says that its row is a sum. "Min" and "Max" can also stand for a price.
pub fn is_sum(words: &Words) -> bool {
    words.starts_with("total* subtotal* grand sum suma medie media average mean")
}

pub fn is_total(words: &Words) -> bool {
    is_sum(words) || words.starts_with("max* min minim*")
}

/// Whether a text gives figures in thousands, or in a unit that is not converted.
pub fn names_other_scale(words: &Words) -> bool {
    let is_multiplied = words.has("mii thousand* milioane million* sute zeci hundred*")
        || words.has_phrase("x", "10 100 1000");
    words.has("twh mva kva gcal gj mj mmbtu kron keur klei")
        || is_multiplied && (words.has(UNIT_WORDS) || figure_role(words).is_some())
}

pub fn is_unit(words: &Words) -> bool {
    words.is_only(UNIT_WORDS, UNIT_JOINTS) || words.is_only("cet cest eet eest utc", "")
}

/// Whether a title or a sheet's name speaks of results or of a forecast.
pub fn is_of_results(words: &Words) -> bool {
    words.starts_with("rezultat* result* executat* executed tranzactii trades confirm* decont* settlement")
        || words.starts_with(FORECAST) && !words.has("ofert* offer* bid*")
}

/// Whether a title or a sheet's name speaks of a version, or of a trade, that may not be the one to send.
pub fn is_of_other_version(words: &Words) -> bool {
    words.has("vechi veche old copie copy backup arhiv* archive* istoric* history ieri yesterday anterior* previous")
        || words.starts_with("exemplu example varianta variant scenariu scenario alternativ* simula*")
        || words.has("optimist* pesimist* pessimist*")
        || is_cancelled(words)
}

/// Whether a title or a sheet's name speaks of trades outside the auctions.
pub fn is_of_other_market(words: &Words) -> bool {
    words.has(OTHER_MARKET) && !words.has("pzu dam ida")
}

fn one_of<T, const N: usize>(words: &Words, meanings: [(&str, T); N]) -> Option<T> {
    let mut found = meanings.into_iter().filter(|(list, _)| words.has(list));
    found.next().filter(|_| found.next().is_none()).map(|(_, meaning)| meaning)
}
