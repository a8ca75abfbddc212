//! A participant has one offer for each side and interval.

use licita_findings::{Rule, Severity, msg};
use licita_market::draft::Field;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::DuplicateInterval,
    severities: &[Severity::Error],
    applies: Description::is_auction,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[DayAhead6.section("6.3.12"), IntradayAuctions.section("8.2.13"), BrmRules.section("II.2(7)")],
    example: r#"<Interval v="14"/> … <Interval v="14"/>"#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    for item in &file.items {
        let twin = item.twin.and_then(|twin| file.items[twin].draft.curve());
        if let Some(((Field { value: Some(interval), place }, _), (first, _))) = item.draft.curve().zip(twin)
        {
            log.error(place, msg!("interval-twice", interval = interval), msg!("interval-twice-hint"))
                .during(item.time)
                .see_also(first.place, msg!("first-here"));
        }
        let mut slices: Vec<_> =
            item.stretches.iter().filter_map(|stretch| Some((stretch.time?, stretch.place))).collect();
        slices.sort();
        for &[(_, first), (time, place)] in
            slices.array_windows().filter(|[one, next]| one.0.overlaps(next.0))
        {
            log.error(
                place,
                msg!("block-interval-twice", block = item.id()),
                msg!("block-interval-twice-hint"),
            )
            .during(time)
            .see_also(first, msg!("first-here"));
        }
    }
}
