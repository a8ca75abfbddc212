//! A file holds one resolution, and so does a family of blocks.

use licita_findings::{Rule, Severity, msg};
use licita_market::draft::Field;

use super::prelude::*;
use crate::upload::Timing;

pub const RULE: Definition = Definition {
    rule: Rule::MixedResolution,
    severities: &[Severity::Error],
    applies: Description::is_auction,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[
        DayAhead6.section("6.3.31"),
        DayAhead7.section("6.3.26, 6.3.37"),
        IntradayAuctions.section("8.2.28"),
        BrmRules.section("III.2"),
    ],
    example: r#"<Resolution v="PT15M"/> … <Type v="SHB"/>"#,
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    check_against_header(file, log);
    for item in &file.items {
        for stretch in &item.stretches {
            let (Timing::Misaligned(name, period), Some(own)) = (&stretch.timing, item.resolution) else {
                continue;
            };
            let message = msg!("period-misaligned", name = name, defined = period.minutes, own = own);
            log.error(stretch.place, message, msg!("period-misaligned-hint"));
        }
        let parent = item.links.parent.map(|parent| &file.items[parent]);
        if let (Some(own), Some(theirs)) = (item.resolution, parent.and_then(|parent| parent.resolution))
            && own != theirs
        {
            let message = msg!("family-resolution", block = item.id(), own = own, parent = theirs);
            log.error(item.draft.anchor(), message, msg!("family-resolution-hint")).during(item.time);
        }
    }
}

fn check_against_header(file: &Subject, log: &mut Log) {
    let Field { value: Some(stated), place: header } = file.draft.resolution else { return };
    let typed = || file.items.iter().map(|item| item.draft.resolution).filter(|field| field.place != header);
    let odd: Vec<_> =
        typed().filter_map(|field| Some((field.value.filter(|&own| own != stated)?, field.place))).collect();
    // Where all the offers agree with each other, the one mistake is the header.
    if let [(own, first), _, ..] = odd[..]
        && typed().all(|field| field.value == Some(own))
    {
        let message = msg!("resolution-header", stated = stated, own = own);
        log.error(header, message, msg!("resolution-header-hint", own = own))
            .see_also(first, msg!("first-here"));
        return;
    }
    for (own, place) in odd {
        log.error(place, msg!("resolution-mixed", stated = stated, own = own), msg!("resolution-mixed-hint"))
            .see_also(header, msg!("resolution-here"));
    }
}
