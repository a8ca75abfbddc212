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
    let mut is_checked = false;
    for side in Side::ALL {
        let forecast = file
            .context
            .forecasts
            .iter()
            .find(|forecast| Some(forecast.day) == file.day && forecast.side == side);
        let capacity = file.participant().and_then(|participant| participant.capacity.of(side));
        is_checked |= forecast.is_some() || capacity.is_some();
        let own = total_power(file.live_offers(), side, file.session.end);
        let earlier = file.earlier_at_gate().flat_map(Upload::live_offers);
        let excesses = own.iter().zip(total_power(earlier, side, file.session.end)).enumerate().map(
            |(quarter, (&own, earlier))| {
                let planned =
                    forecast.and_then(|forecast| Some((*forecast.quarters.get(quarter)?, "forecast")));
                let (most, basis) =
                    planned.into_iter().chain(capacity.map(|most| (most, "capacity"))).min()?;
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
    if !is_checked {
        log.lacks(msg!("needs-position"));
    }
}
