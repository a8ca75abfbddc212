//! A second file does not add to the first: it takes its place, unless it is refused.

use licita_findings::{Rule, Severity, msg};
use licita_market::description::Replacement;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::ReplacesEarlierFile,
    severities: &[Severity::Warning, Severity::Note],
    applies: Description::is_auction,
    scope: Scope::AllOffers,
    depends_on: DependsOn::Offer,
    clauses: &[
        DayAhead6.section("6.3.31"),
        DayAhead7.section("6.3.37–38"),
        IntradayAuctions.section("8.2.36"),
        BrmRules.section("II.2(7)"),
    ],
    example: "two sell files at 15 minutes for one day",
    stages: &[Stage::AtGate(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let place = file.draft.side.place;
    for earlier in file.earlier().filter(|other| file.shares_auction_with(other)) {
        if file.is_refused {
            if earlier.live_items().any(|item| file.replaces(item)) {
                log.note(place, msg!("replaces-nothing", name = earlier.name), msg!("replaces-nothing-hint"));
            }
            continue;
        }
        let count = earlier.items.iter().filter(|item| item.replaced_by == Some(file.index)).count();
        if count == 0 {
            continue;
        }
        let (message, hint) = if file.market.replacement == Replacement::ByInterval {
            (msg!("replaces-curves", name = earlier.name, count = count), msg!("replaces-curves-hint"))
        } else {
            (msg!("replaces-file", name = earlier.name, count = count), msg!("replaces-file-hint"))
        };
        log.warning(place, message, hint);
    }
}
