//! The words of the tables that come out of an auction: published prices and executed quantities.

use licita_market::{Market, Side};

use super::{FORECAST, QUANTITY};
use crate::sheet::Words;

pub const EXECUTED: &str =
    "execut* traded transacted tranzactionat* confirm* accept* matched cleared bought sold cumparat* vandut*";
pub const NOT_EXECUTED: &str =
    "offered ofertat* not non un unexecuted neexecutat* rejected respins* remaining rest ramas*";

/// What a heading calls its price, ordered from the least to the most likely to be the auction's.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum PriceName {
    /// A plain "price", which may be the offer's own.
    Plain,
    Market,
    Clearing,
}

impl PriceName {
    /// Classifies a heading. Returns `None` if it names no price, or one that is plainly not the day's
    /// published one.
    pub fn of(heading: &Words) -> Option<Self> {
        let is_price = heading.has("price prices pret pretul preturi");
        let is_of_quantity = !is_price && (heading.has(QUANTITY) || heading.has("mw kw"));
        let is_other = heading.has("offer* ofert* bid ask my our own propriu limit* estim* yesterday ieri");
        if is_of_quantity || is_other || heading.has(FORECAST) || heading.has("value valoare*") {
            None
        } else if heading.has("pip mcp ropex") || is_price && heading.has("clearing closing inchidere") {
            Some(Self::Clearing)
        } else if is_price && heading.has("market piata pietei pzu dam ahead ida opcom average mediu") {
            Some(Self::Market)
        } else {
            let is_bare_auction = heading.is_only("pzu dam ida", "1 2 3 lei ron eur euro mwh kwh");
            let is_bare_unit =
                heading.is_only("lei ron eur euro", "mwh kwh per pe") && heading.has("mwh kwh");
            (is_price || is_bare_auction || is_bare_unit).then_some(Self::Plain)
        }
    }
}

/// The side of a heading such as "Sold volume".
pub fn traded_side(heading: &Words) -> Option<Side> {
    super::one_of(heading, [("bought", Side::Buy), ("sold vandut*", Side::Sell)])
}

/// Whether a status says that its row traded.
pub fn is_executed(status: &Words) -> Option<bool> {
    if status.has("reject* respins* not non no nu unexecuted neexecutat* cancel* anulat*") {
        return Some(false);
    }
    status
        .has("accept* execut* partial* filled matched traded tranzactionat* confirm* ok yes da")
        .then_some(true)
}

/// The auction that a text names. A day-ahead one that is not said to be BRM's is taken for OPCOM's.
pub fn auction(text: &str) -> Option<Market> {
    let words = Words::of(text);
    let day_ahead = if words.has("brm") { Market::BrmDayAhead } else { Market::OpcomDayAhead };
    Market::intraday_mark(text).or(words.has("pzu dam ahead").then_some(day_ahead))
}

/// Works like [`auction`], but returns a day-ahead market only if the text names its exchange.
pub fn market(text: &str) -> Option<Market> {
    auction(text).filter(|market| market.is_intraday() || Words::of(text).has("brm opcom"))
}
