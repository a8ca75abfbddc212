//! The National Bank of Romania's exchange rates: one day's, or a year's.

use std::collections::BTreeMap;

use jiff::civil::Date;
use licita_findings::{Message, msg};
use licita_market::Rate;
use licita_market::number::parse_plain;

use crate::sniff::Kind;
use crate::text::decode;
use crate::xml::Document;

/// Reads the euro's rates, keyed by the day on which each was set.
pub fn read(bytes: &[u8]) -> Result<BTreeMap<Date, Rate>, Message> {
    let text = decode(bytes)?.content;
    let found = Kind::of(&text);
    if found != Kind::Rates {
        return Err(found.instead_of(Kind::Rates));
    }
    let document = Document::parse(text.trim_start()).map_err(|finding| finding.message)?;
    let mut rates = BTreeMap::new();
    for cube in document.root().descendants().filter(|element| element.name().eq_ignore_ascii_case("Cube")) {
        let Some(euro) =
            cube.children().find(|rate| rate.attribute_text("currency").eq_ignore_ascii_case("EUR"))
        else {
            continue;
        };
        let (date, figure) = (cube.attribute_text("date"), euro.text().text);
        // The bank writes a dash for a day without a rate.
        if figure == "-" {
            continue;
        }
        let unreadable = || msg!("rates-unreadable", date = date, rate = figure);
        let rate = parse_plain(&figure.replace(',', ".")).ok().and_then(Rate::new).ok_or_else(unreadable)?;
        if rates.insert(date.parse().map_err(|_| unreadable())?, rate).is_some_and(|other| other != rate) {
            return Err(msg!("rates-twice", date = date));
        }
    }
    if rates.is_empty() { Err(msg!("rates-none")) } else { Ok(rates) }
}
