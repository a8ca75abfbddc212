//! Refuses to read a group of figures with the rest where its name suggests the other side.

use licita_findings::msg;
use licita_market::Place;
use licita_market::draft::OfferDraft;

use super::audit::word_doubt;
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
        |(_, text, _): &(Doubt, &str, Place)| vocabulary::side_of_flow(&Words::of(text)) == Some(other);
    if let Some((doubt, text, place)) = doubted_names(section).into_iter().find(suggests_other) {
        // The error takes the place of the warning about the same text.
        let (warning, _) = word_doubt(doubt, text);
        log.findings.retain(|finding| finding.message != warning);
        log.invalid(
            place,
            msg!("table-other-side", text = text, side = other),
            msg!("table-other-side-hint"),
        );
    }
}

/// Lists the texts that may set some of a table's figures apart from the rest of the offer.
fn doubted_names<'a>(section: &Section<'a>) -> Vec<(Doubt, &'a str, Place)> {
    let mut names = Vec::new();
    for fact in &section.table.facts {
        let Statement::Doubt(doubt) = fact.says else { continue };
        let named = |&cell| section.cell_at(cell).map(|cell| (doubt, cell.text.as_str(), cell.place));
        match doubt {
            Doubt::OtherSheet => names.push((doubt, section.sheet.name.as_str(), Place::File)),
            Doubt::OtherRows => names.extend(fact.cell.iter().filter_map(named)),
            Doubt::OtherStep => {
                let headings = section.quantities.iter().flat_map(|column| column.headings.keys());
                names.extend(headings.filter_map(named));
            }
            _ => {}
        }
    }
    names
}
