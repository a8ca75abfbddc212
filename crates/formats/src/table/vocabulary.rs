//! The English and Romanian words by which a table's parts are known. A `*` ends a stem.

use licita_market::draft::Clock;
use licita_market::{Resolution, Side};

use crate::sheet::Words;

/// What a column holds, or a label names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heading {
    Price,
    Quantity,
    From,
    To,
    Interval,
    Quarter,
    Hour,
    Day,
    Side,
    Type,
    Block,
    BlockPeriod,
    Name,
    Parent,
    Group,
    Spread,
    Ratio,
    Currency,
    Minutes,
    Sender,
    Portfolio,
    Area,
    Market,
    TimeZone,
    /// Known to be no part of an offer.
    Aside,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OrderKind {
    Step,
    Point,
    Block,
    Spread,
}

const ASIDE: &str = "total* valoare value forecast prognoz* capacit* disponibil* comment* observ* obs note* nota \
    curs rate exported export creat* generat* printed updated actualizat* member membru";
const PRICE: &str = "pric* pret*";
const QUANTITY: &str = "cantit* cant quantit* qty volum* putere power energie energy";
const UNITS: &str = "ron lei eur euro mw mwh h kw kwh per cet cest eet eest";
const FILLERS: &str = "de la a al of the livrare delivery oferta ofertei offer order ordin cod code ora time \
    interval intervalul cet cest eet eest ro bucharest bucuresti romaniei local locala min id";

/// The first that fits counts.
const HEADINGS: [(Heading, &str); 21] = [
    (Heading::Price, PRICE),
    (Heading::Quantity, QUANTITY),
    (Heading::Parent, "parent* parinte* link* legat*"),
    (Heading::Group, "group* grup* exclusiv*"),
    (Heading::Spread, "spread"),
    (Heading::Ratio, "mar acceptance acceptare ratio"),
    (Heading::Currency, "currency moneda valuta"),
    (Heading::Minutes, "resolution rezolutie granularit* durata duration"),
    (Heading::Side, "side sens* direction directi*"),
    (Heading::Type, "type tip tipul kind"),
    (Heading::Portfolio, "portfolio portofoliu"),
    (Heading::Sender, "sender participant* eic expeditor"),
    (Heading::Market, "market piata auction licitatie sesiune session"),
    (Heading::Interval, "interval* int period* perioad* mtu isp contract*"),
    (Heading::Quarter, "quarter* sfert* qh"),
    (Heading::Hour, "ora ore orar hour* time timp timestamp cet cest eet eest"),
    (Heading::Day, "day date data zi ziua"),
    (Heading::Area, "area zone zona"),
    (Heading::Block, "block* bloc*"),
    (Heading::Name, "name nume denumire id"),
    (Heading::Aside, "nr no crt pos pozitie position pas step pereche pair treapta"),
];

pub fn heading(text: &str) -> Option<Heading> {
    let words = Words::of(text);
    let is_numbered = |letters| {
        words.starts_with(letters) && words.iter().nth(1).is_some_and(|word| word.parse::<u8>().is_ok())
    };
    let names_a_pair = words.has(PRICE) || words.has(QUANTITY);
    let is_trading_day = words.has("trading tranzactionare") && words.has("day date data zi ziua");
    Some(match () {
        () if words.has(ASIDE) || is_trading_day || text == "#" => Heading::Aside,
        () if words.has("timezone fus clock") || words.has("time") && words.has("zone") => Heading::TimeZone,
        () if !names_a_pair && words.has("block* bloc*") && words.has("period* perioad*") => {
            Heading::BlockPeriod
        }
        () if words.is_only("from start* inceput first prim*", FILLERS)
            || words.starts_with("de") && words.is_only("la", FILLERS) =>
        {
            Heading::From
        }
        () if words.is_only("to end until sfarsit pana last ultim*", FILLERS) || words.is_only("la", "") => {
            Heading::To
        }
        () if words.is_only("minute*", "") => Heading::Minutes,
        () if words.is_only("min", "") => {
            if text.contains('%') {
                Heading::Ratio
            } else {
                Heading::Minutes
            }
        }
        () if is_numbered("p") => Heading::Price,
        () if is_numbered("q c") => Heading::Quantity,
        () => match HEADINGS.iter().find(|(_, list)| words.has(list)) {
            Some((heading, _)) if *heading != Heading::Aside || !words.has(UNITS) => *heading,
            _ if currency(&words).is_some() && words.has("mwh") => Heading::Price,
            _ if words.has("mw mwh kw kwh") => Heading::Quantity,
            _ if words.has(BUY) && words.has(SELL) => Heading::Side,
            _ => return None,
        },
    })
}

const BUY: &str = "buy* purchase* cump* achizit*";
const SELL: &str = "sell* sale sales vanz* vand vinde";

pub fn side(words: &Words) -> Option<Side> {
    one_of(words, [(BUY, Side::Buy), (SELL, Side::Sell)])
}

/// In a cell that holds nothing else, also an initial.
pub fn side_in_cell(words: &Words) -> Option<Side> {
    let initial = one_of(words, [("b c bid", Side::Buy), ("s v ask", Side::Sell)]);
    side(words).or(initial.filter(|_| words.iter().count() == 1))
}

pub fn currency(words: &Words) -> Option<&'static str> {
    one_of(words, [("ron lei leu", "RON"), ("eur euro", "EUR")])
}

pub fn clock(words: &Words) -> Option<Clock> {
    let is_romanian = words.has("eet eest")
        || words.has("ora time timp interval* europe from to la")
            && words.has("ro romania romaniei romanian bucharest bucuresti* local locala");
    let is_central =
        words.has("cet cest") || words.has("europe") && words.has("central brussels berlin oslo paris");
    (is_romanian != is_central).then_some(if is_central { Clock::Cet } else { Clock::Bucharest })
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

/// `15 min`, `PT15M` or `1 h`.
pub fn resolution(words: &Words) -> Option<Resolution> {
    let words: Vec<&str> = words.iter().collect();
    words.array_windows().find_map(|[count, unit]| match *unit {
        "m" | "min" | "mins" | "minute" | "minutes" => Resolution::from_minutes(count.parse().ok()?),
        "h" | "hour" | "ora" if *count == "1" => Some(Resolution::Hour),
        _ => None,
    })
}

/// In a cell that holds nothing else, also a bare number.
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
    let is = |list| words.is_only(list, "");
    (is("yes y da true adevarat x") || is("no n nu false fals 0")).then(|| is("yes y da true adevarat x"))
}

pub fn is_total(words: &Words) -> bool {
    words.starts_with("total* subtotal* grand sum suma medie media average mean max* min minim*")
}

pub fn is_unit(words: &Words) -> bool {
    words.is_only(UNITS, "")
}

fn one_of<T, const N: usize>(words: &Words, meanings: [(&str, T); N]) -> Option<T> {
    let mut found = meanings.into_iter().filter(|(list, _)| words.has(list));
    found.next().filter(|_| found.next().is_none()).map(|(_, meaning)| meaning)
}
