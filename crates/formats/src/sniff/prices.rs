//! Tells a table of published prices from a participant's own, which may borrow its headings.

use crate::sheet::Words;

/// The bytes that are searched for a header. A published table's title, indices and header take a tenth of
/// this.
const HEAD: usize = 8000;

/// The kinds of column that a row has, if it is read as a header.
pub struct Header(Vec<Column>);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Column {
    Interval,
    MarketPrice,
    TradedVolume,
    OwnPrice,
    OwnQuantity,
    /// A side, or an offer's name.
    OwnOffer,
}

/// Whether a text starts with a table of published prices.
pub fn is_price_table(text: &str) -> bool {
    let lines = text[..text.floor_char_boundary(HEAD)].split(['\n', '\r']);
    let headers: Vec<Header> = lines.map(|line| Header::of(line.split([',', ';', '\t', '|']))).collect();
    headers
        .iter()
        .find(|header| header.is_of_prices() || header.is_of_offers())
        .is_some_and(Header::is_of_prices)
}

impl Header {
    pub fn of<'a>(headings: impl Iterator<Item = &'a str>) -> Self {
        Self(headings.filter_map(|heading| Column::of(&Words::of(heading))).collect())
    }

    pub fn is_of_offers(&self) -> bool {
        self.has(Column::OwnPrice) && self.has(Column::OwnQuantity)
    }

    /// Whether this is the header of published prices. Beside the traded volume, another quantity is taken as
    /// a column that the user has added.
    fn is_of_prices(&self) -> bool {
        self.has(Column::Interval)
            && self.has(Column::MarketPrice)
            && !self.has(Column::OwnPrice)
            && !self.has(Column::OwnOffer)
            && (self.has(Column::TradedVolume) || !self.has(Column::OwnQuantity))
    }

    fn has(&self, column: Column) -> bool {
        self.0.contains(&column)
    }
}

impl Column {
    fn of(heading: &Words) -> Option<Self> {
        let is_price = heading.has("price pret");
        Some(if heading.has("ropex mcp pip") || is_price && heading.has("clearing inchidere average mediu") {
            Self::MarketPrice
        } else if is_price {
            Self::OwnPrice
        } else if heading.has("traded tranzactionat*") {
            Self::TradedVolume
        } else if heading.has("quantity qty cantitate volum* mw") {
            Self::OwnQuantity
        } else if heading.has("side sens offer oferta") {
            Self::OwnOffer
        } else if heading.starts_with("interval") {
            Self::Interval
        } else {
            return None;
        })
    }
}
