//! OPCOM links blocks of one side only. At BRM a block itself has one side.

use licita_findings::{Rule, Severity, msg};
use licita_market::Power;
use licita_market::description::Families;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::MixedSideFamily,
    severities: &[Severity::Error],
    applies: Description::is_auction,
    scope: Scope::Order,
    depends_on: DependsOn::Offer,
    clauses: &[
        DayAhead6.section("6.3.20"),
        IntradayAuctions.section("8.2.25"),
        BrmRules.section("III.2.2(3)"),
    ],
    example: "a buy block with a sell block as its parent",
    stages: &[Stage::Upload(check)],
};

fn check(file: &Subject, log: &mut Log) {
    for item in file.blocks() {
        if file.market.signs_volumes() {
            let first = |has_sign: fn(Power) -> bool| {
                item.draft.quantities().find(|(quantity, _)| has_sign(*quantity))
            };
            if let Some(((_, buys), (_, sells))) = first(Power::is_positive).zip(first(Power::is_negative)) {
                log.error(
                    buys.max(sells),
                    msg!("block-both-sides", block = item.id()),
                    msg!("block-both-sides-hint"),
                )
                .during(item.time);
            }
        }
        if file.market.families == Families::Chains
            && let Some(parent) = item.links.parent.map(|parent| &file.items[parent])
            && let Some(side) =
                item.draft.side.value.filter(|side| parent.draft.side.value == Some(side.opposite()))
        {
            let message = msg!("family-both-sides", block = item.id(), side = side, parent = parent.id());
            log.error(item.link_place(), message, msg!("family-both-sides-hint"))
                .during(item.time)
                .see_also(parent.draft.anchor(), msg!("parent-here"));
        }
    }
}
