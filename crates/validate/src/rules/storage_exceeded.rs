//! An auction accepts each offer by its price, and knows nothing of the store behind it.

use std::ptr;

use licita_findings::{Argument, Message, Rule, Severity, msg};
use licita_market::description::Families;
use licita_market::{Decimal, Energy, Power, Quarters, Side};

use super::prelude::*;
use crate::storage::{Measure, Schedule, WorstCase};

pub const RULE: Definition = Definition {
    rule: Rule::StorageExceeded,
    severities: &[Severity::Warning],
    applies: Description::is_auction,
    scope: Scope::AllOffers,
    depends_on: DependsOn::Offer,
    clauses: &[],
    example: "Buying 40 MWh and selling 100 MWh, with a battery that starts empty",
    stages: &[Stage::AtGate(check)],
};

const MOST_NAMED: usize = 12;

fn check(file: &Subject, log: &mut Log) {
    if file.holdings.storage.is_none() || file.is_refused {
        return;
    }
    let schedule = match Schedule::of(file) {
        None => return log.lacks(msg!("needs-storage-offers")),
        Some(Err(needs)) => return log.undecided(needs),
        Some(Ok(schedule)) => schedule,
    };
    for side in [Side::Sell, Side::Buy] {
        // The warning is about all the files at the gate, and is given once.
        if schedule.last_file(file, side).is_some_and(|last| ptr::eq(last.draft, file.draft)) {
            check_charge(file, &schedule, side, log);
            check_power(file, &schedule, side, log);
        }
    }
}

fn check_charge(file: &Subject, schedule: &Schedule, side: Side, log: &mut Log) {
    let storage = schedule.storage;
    let room = if side == Side::Sell { storage.start_mwh } else { storage.mwh - storage.start_mwh };
    let Some((quarter, excess)) = largest_excess(file, schedule, Measure::Charge, side, room.value()) else {
        return;
    };
    let (excess, worst) = (Energy::new(excess), schedule.worst(Measure::Charge(quarter), side));
    let offers = name(&worst, side);
    let spreads = if file.market.families == Families::Chains { "no" } else { "yes" };
    let (message, hint) = if side == Side::Sell {
        let purchases = Energy::new(schedule.extreme(Measure::Purchases(quarter), Side::Buy));
        let left = excess - (purchases - worst.purchases);
        let effect = match (left == excess, left.is_positive()) {
            (true, _) => msg!("storage-spread-none"),
            (false, true) => msg!("storage-spread-some", left = shown(left)),
            (false, false) => msg!("storage-spread-all"),
        };
        let message = msg!("storage-empty", offers = offers, excess = shown(excess));
        (message, msg!("storage-empty-hint", spreads = spreads, effect = effect))
    } else {
        let message = msg!("storage-full", offers = offers, excess = shown(excess), most = storage.mwh);
        (message, msg!("storage-full-hint", spreads = spreads))
    };
    warn(file, side, quarter, (message, hint), log);
}

fn check_power(file: &Subject, schedule: &Schedule, side: Side, log: &mut Log) {
    let most = schedule.storage.mw;
    if let Some((quarter, excess)) = largest_excess(file, schedule, Measure::Power, side, most.value()) {
        let offers = name(&schedule.worst(Measure::Power(quarter), side), side);
        let total = most + Power::new(excess.normalize());
        let message = msg!("storage-power", offers = offers, side = side, total = total, most = most);
        warn(file, side, quarter, (message, msg!("storage-power-hint")), log);
    }
}

/// Returns the first quarter-hour in which a measure goes furthest past its `room` on a side, and by how much.
fn largest_excess(
    file: &Subject,
    schedule: &Schedule,
    measure: fn(u32) -> Measure,
    side: Side,
    room: Decimal,
) -> Option<(u32, Decimal)> {
    let excess = |quarter| {
        let extreme = schedule.extreme(measure(quarter), side);
        (quarter, if side == Side::Buy { extreme } else { -extreme }.saturating_sub(room))
    };
    let quarters = (file.session.start..schedule.quarters).rev();
    quarters.map(excess).max_by_key(|&(_, excess)| excess).filter(|&(_, excess)| excess > Decimal::ZERO)
}

fn warn(file: &Subject, side: Side, quarter: u32, (message, hint): (Message, Message), log: &mut Log) {
    let time = Quarters { start: quarter, end: quarter + 1 };
    log.warning(file.largest_at(side, time), message, hint).during(time);
}

fn shown(energy: Energy) -> Energy {
    Energy::new(energy.value().normalize())
}

fn name(worst: &WorstCase, side: Side) -> Message {
    let blocks = worst.blocks.iter().take(MOST_NAMED).map(|block| Argument::from(&block.id));
    let curves = worst.has_curves.then(|| msg!("storage-curves", side = side).into());
    let items = Vec::from_iter(curves.into_iter().chain(blocks));
    if items.is_empty() {
        return msg!("storage-if-none");
    }
    let offers = msg!("some-named", items = items, rest = worst.blocks.len().saturating_sub(MOST_NAMED));
    msg!("storage-if", offers = offers)
}
