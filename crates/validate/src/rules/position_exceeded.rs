//! What is sold beyond one's output, or bought beyond one's need, is settled as imbalance.

use licita_findings::{Rule, Severity, msg};
use licita_market::profile::runs;
use licita_market::{Power, Side};

use super::prelude::*;
use crate::Upload;

pub const RULE: Definition = Definition {
    rule: Rule::PositionExceeded,
    severities: &[Severity::Warning],
    applies: Description::is_auction,
    scope: Scope::AllOffers,
    depends_on: DependsOn::Offer,
    clauses: &[],
    example: "120 MW on offer over all files, against a forecast of 100 MW",
    stages: &[Stage::AtGate(check)],
};

fn check(file: &Subject, log: &mut Log) {
    let Some(day) = file.day else { return log.lacks(msg!("needs-day")) };
    let position = file.holdings.position(file.context, day, file.draft.market);
    for side in Side::ALL {
        if file.context.most(day, side, 0).is_none() {
            continue;
        }
        let excesses = |counts: &dyn Fn(&Upload) -> bool| {
            let excess = |(quarter, (own, total)): (usize, (Power, Power))| {
                let (most, basis) = file.context.most(day, side, quarter)?;
                let (used, room) = (position.used(side, quarter), position.room(side, quarter)?);
                (own.is_positive() && total > room).then_some((total, most, basis, used))
            };
            runs(file.power_with(side, counts).into_iter().enumerate().map(excess))
        };
        let found = excesses(&|other| file.shares_gate_with(other));
        for &(time, (total, most, basis, used)) in &found {
            let mut message =
                msg!("position-exceeded", side = side, total = total, most = most, basis = basis);
            if !used.is_zero() {
                message = msg!(
                    "position-exceeded-after",
                    side = side,
                    total = total,
                    most = most,
                    basis = basis,
                    traded = if used.is_positive() { side } else { side.opposite() },
                    used = used.abs(),
                    source = if position.is_uncertain { "assumed" } else { "known" },
                );
            }
            let hint = msg!("position-exceeded-hint", excess = total + used - most);
            log.warning(file.largest_at(side, time), message, hint).during(time);
        }
        // An earlier auction's offers may or may not have traded, and only its result tells.
        let is_open = |other: &Upload| file.holdings.is_open_before(other, file);
        if found.is_empty()
            && file.accepted().any(is_open)
            && !excesses(&|other| file.shares_gate_with(other) || is_open(other)).is_empty()
        {
            log.undecided(msg!("needs-traded"));
        }
    }
    if Side::ALL.into_iter().all(|side| file.context.most(day, side, 0).is_none()) {
        log.lacks(msg!("needs-position"));
    }
}
