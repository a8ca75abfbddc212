//! Chooses the one auction for which a book is read.

use licita_findings::msg;
use licita_market::description::{Description, Exchange};
use licita_market::{Market, Place, base_name};

use super::facts::{firmest, stated};
use super::section::Section;
use crate::sheet::{Cell, Words};
use crate::table::log::Log;
use crate::table::plan::Role;
use crate::table::vocabulary::results;

/// Returns the given market, or else the table's own, or else the one in the file's name. "IDA1" there even beats
/// "OPCOM" in a title.
pub fn choose(name: &str, sections: &mut [Section], log: &mut Log) -> Market {
    let of_rows = of_rows(sections, log);
    let stated = of_rows.or_else(|| {
        let mut titled = sections.iter().map(|section| firmest(stated!(section, Market)));
        titled.find_map(|own| Some((own.value?, own.place)))
    });
    if let Some(given) = log.given.market {
        if let Some((own, place)) = stated.filter(|(own, _)| !fits(*own, given)) {
            let message = msg!("table-market-overruled", own = own, market = given);
            log.doubt(place, message, msg!("table-overrules-hint"));
        }
        return given;
    }
    let name = base_name(name);
    let (marked, words) = (Market::intraday_mark(name), Words::of(name));
    let of_exchange = (words.has("brm") && !words.has("opcom")).then_some(Market::BrmDayAhead);
    let stated = stated.map(|(own, _)| own).filter(|own| *own != Market::OpcomDayAhead || marked.is_none());
    stated.or(marked).or(of_exchange).unwrap_or_default()
}

/// Whether the stated market agrees with the given one. "OPCOM" agrees with any of its auctions.
fn fits(stated: Market, given: Market) -> bool {
    stated == given || stated == Market::OpcomDayAhead && Description::of(given).exchange == Exchange::Opcom
}

/// Returns the market that a column of markets names. If it names several, only the given market's rows are
/// kept.
fn of_rows(sections: &mut [Section], log: &mut Log) -> Option<(Market, Place)> {
    let cells = sections
        .iter()
        .flat_map(|section| section.rows.iter().filter_map(|row| section.cell(row, Role::Market)));
    let cells: Vec<&Cell> = cells.collect();
    let first = *cells.first()?;
    let Some(other) = cells.iter().find(|cell| Words::of(&cell.text) != Words::of(&first.text)) else {
        let of_exchange = Words::of(&first.text).has("brm").then_some(Market::BrmDayAhead);
        return Some((Market::intraday_mark(&first.text).or(of_exchange)?, first.place));
    };
    let is_meant = |cell: &Cell| Some(results::auction(&cell.text)?.shares_gate_with(log.given.market?));
    let Some(market) = log.given.market.filter(|_| cells.iter().all(|cell| is_meant(cell).is_some())) else {
        let message = msg!("table-two-markets", first = &first.text, other = &other.text);
        log.invalid(other.place, message, msg!("table-two-markets-hint"));
        return None;
    };
    for section in sections {
        let Some(column) = section.column(Role::Market) else { continue };
        section.rows.retain(|row| row.filled(column.number()).and_then(is_meant) != Some(false));
    }
    log.note(first.place, msg!("table-other-markets", market = market), msg!("table-overrules-hint"));
    None
}
