//! An offer is at least one price with its quantity.

use licita_findings::{Rule, msg};
use licita_market::Place;

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::EmptyOffer,
    day_ahead: Basis::Clause("6.3.4"),
    intraday: Basis::Clause("8.2.5"),
    brm: Basis::Clause("III.2"),
    example: r#"<EnergyOffer>…<Interval v="1"/></EnergyOffer>"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    if file.items.is_empty() {
        log.error(Place::File, msg!("no-offers"), msg!("no-offers-hint"));
    }
    for item in
        file.items.iter().filter(|item| item.draft.pairs().is_empty() && item.draft.slices().is_empty())
    {
        log.error(item.draft.anchor(), msg!("offer-empty", offer = item.id()), msg!("offer-empty-hint"))
            .during(item.time);
    }
}
