//! Refuses to read a group of figures with the rest where its name suggests the other side.

use licita_findings::msg;
use licita_market::Place;
use licita_market::draft::OfferDraft;

use super::section::Section;
use crate::sheet::Words;
use crate::table::log::Log;
use crate::table::plan::{Doubt, Fact, Source, Statement};
use crate::table::vocabulary;

/// Reports a title, heading or sheet such as "Deficit" whose figures would be sold, or the reverse. A warning
/// would not do, since the file would still be written.
pub fn refuse_other_side(section: &Section, offers: &[OfferDraft], log: &mut Log) {
    let is_users_side = |fact: &Fact| {
        matches!(fact.says, Statement::Side(_)) && fact.cell.is_none() && fact.from == Source::Label
    };
    if section.table.facts.iter().any(is_users_side) {
        return;
    }
    let Some(read_as) = super::common(offers.iter().map(|offer| offer.side)).value else { return };
    let other = read_as.opposite();
    let suggests_other =
        |(text, _): &(&str, Place)| vocabulary::side_of_flow(&Words::of(text)) == Some(other);
    if let Some((text, place)) = doubted_names(section).into_iter().find(suggests_other) {
        log.invalid(
            place,
            msg!("table-other-side", text = text, side = other),
            msg!("table-other-side-hint"),
        );
    }
}

/// Lists the texts that may set some of a table's figures apart from the rest of the offer.
fn doubted_names<'a>(section: &Section<'a>) -> Vec<(&'a str, Place)> {
    let (mut names, mut cells) = (Vec::new(), Vec::new());
    for fact in &section.table.facts {
        match fact.says {
            Statement::Doubt(Doubt::OtherSheet) => names.push((section.sheet.name.as_str(), Place::File)),
            Statement::Doubt(Doubt::OtherRows) => cells.extend(fact.cell),
            Statement::Doubt(Doubt::OtherStep) => {
                cells.extend(section.quantities.iter().flat_map(|column| column.headings.keys()));
            }
            _ => {}
        }
    }
    let cells = cells.into_iter().filter_map(|cell| section.cell_at(cell));
    names.extend(cells.map(|cell| (cell.text.as_str(), cell.place)));
    names
}
