//! A suspended participant may not bid, and neither may the transmission system operator.

use licita_findings::{Rule, Severity, msg};
use licita_market::{Context, Place, eic};

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::NoRightToTrade,
    severities: &[Severity::Error],
    applies: everywhere,
    scope: Scope::Standing,
    depends_on: DependsOn::Market,
    clauses: &[
        DayAhead6.section("6.1.2, 6.3.48 a"),
        IntradayAuctions.section("8.2.52 a"),
        BrmRules.section("II.2(6)"),
        Continuous.section("6.7"),
    ],
    example: r#""suspended": true"#,
    stages: &[Stage::Upload(check), Stage::Orders(check_orders)],
};

fn check(file: &Subject, log: &mut Log) {
    let place = file.draft.sender.place;
    if file.sender() == Some(eic::TRANSELECTRICA) {
        log.error(place, msg!("sender-is-tso", code = eic::TRANSELECTRICA), msg!("sender-is-tso-hint"));
        return;
    }
    check_suspension(file.context, place, log);
}

fn check_orders(file: &OrderFile, log: &mut Log) {
    check_suspension(file.context(), Place::File, log);
}

fn check_suspension(context: &Context, place: Place, log: &mut Log) {
    match context.participant.as_ref().map(|participant| participant.suspended) {
        None => log.lacks(msg!("needs-standing")),
        Some(Some(true)) => {
            log.error(place, msg!("suspended"), msg!("suspended-hint"));
        }
        Some(_) => {}
    }
}
