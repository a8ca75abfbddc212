//! A block's period is a name held in OPCOM's system. The participant's settings say what it means; failing
//! that, two numbers at its end are read as its first and last interval.

use std::collections::BTreeSet;

use licita_findings::{Rule, Severity, msg};
use licita_market::description::Blocks;

use super::prelude::*;
use crate::upload::Timing;

pub const RULE: Definition = Definition {
    rule: Rule::UnknownBlockPeriod,
    severities: &[Severity::Warning, Severity::Note],
    applies: |market| market.is_auction() && market.blocks == Blocks::Flat,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[DayAhead6.section("6.3.19"), IntradayAuctions.section("8.2.24")],
    example: r#"<BlockIdentification v="Evening"/>"#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let mut seen = BTreeSet::new();
    let mut doubtful = Vec::new();
    for item in file.blocks() {
        for stretch in &item.stretches {
            match &stretch.timing {
                Timing::UnknownName(name) if seen.insert(name) => {
                    log.warning(
                        stretch.place,
                        msg!("period-unknown", name = name),
                        msg!("period-define-hint", name = name),
                    );
                }
                &Timing::Intervals { first, last, guessed_from: Some(ref name) } if seen.insert(name) => {
                    let hint = msg!("period-define-hint", name = name);
                    let finding = if file.could_be_hours(item, last) {
                        doubtful.push(name);
                        log.warning(
                            stretch.place,
                            msg!("period-perhaps-hours", name = name, first = first, last = last),
                            hint,
                        )
                    } else {
                        log.note(
                            stretch.place,
                            msg!("period-guessed", name = name, first = first, last = last),
                            hint,
                        )
                    };
                    finding.during(stretch.time);
                }
                _ => {}
            }
        }
    }
    doubtful.truncate(10);
    if let Some(needs) = file.unknown_periods() {
        log.undecided(needs);
    } else if !doubtful.is_empty() {
        log.undecided(msg!("needs-periods", names = doubtful));
    }
}
