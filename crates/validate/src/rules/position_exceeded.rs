//! What is sold beyond one's output, or bought beyond one's need, is settled as imbalance.

use licita_findings::{Rule, msg};
use licita_market::Side;
use licita_market::profile::{runs, total_power};

use super::{Basis, Definition};
use crate::Upload;
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::PositionExceeded,
    day_ahead: Basis::Practice,
    intraday: Basis::Practice,
    brm: Basis::Practice,
    example: "120 MW on offer over all files, against a forecast of 100 MW",
    check,
};

fn check(file: &Subject, log: &mut Log) {
    let Some(day) = file.day else { return log.lacks(msg!("needs-day")) };
    for side in Side::ALL {
        let own = total_power(file.live_offers(), side, file.session.end);
        let earlier = file.earlier_at_gate().flat_map(Upload::live_offers);
        let excesses = own.iter().zip(total_power(earlier, side, file.session.end)).enumerate().map(
            |(quarter, (&own, earlier))| {
                let (most, basis) = file.context.most(day, side, quarter)?;
                (own.is_positive() && own + earlier > most).then_some((own + earlier, most, basis))
            },
        );
        for (time, (total, most, basis)) in runs(excesses) {
            let message = msg!("position-exceeded", side = side, total = total, most = most, basis = basis);
            log.warning(
                file.largest_at(side, time),
                message,
                msg!("position-exceeded-hint", excess = total - most),
            )
            .during(time);
        }
    }
    if Side::ALL.into_iter().all(|side| file.context.most(day, side, 0).is_none()) {
        log.lacks(msg!("needs-position"));
    }
}
