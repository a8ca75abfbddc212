//! A cleared round as the class sees it.

use licita_findings::{Language, msg};
use licita_market::{Eur, Money};
use licita_protocol::game::{Game, Results, RoundReport, SeatOutcome, Standing};

use crate::VERSION;
use crate::keys::game_id;
use crate::merit_order::merit_order;
use crate::reasons::{paradoxes, reasons};
use crate::seats::{Market, Seat, hour_names, seat_names, title};

/// Returns `None` for a round that has not been cleared.
pub fn report(game: &Game, round: usize, language: Language) -> Option<RoundReport> {
    results(game, round, language).map(explain)
}

pub fn results(game: &Game, round: usize, language: Language) -> Option<Results> {
    let (market, outcome) = (Market::of(game, round)?, game.rounds.get(round)?.outcome.clone()?);
    let standing = |(index, (Seat { model, plant, .. }, name)): (usize, (&Seat, String))| {
        let total = |figure: fn(&SeatOutcome) -> Money<Eur>| {
            let so_far = game.rounds.iter().take(round + 1);
            so_far.filter_map(|round| round.outcome.as_ref()?.seats.get(index)).map(figure).sum()
        };
        Standing {
            name,
            plant: model.name.get(language).to_owned(),
            zone: game.preset.zones.iter().position(|zone| *zone == plant.zone).unwrap_or(0),
            cost: plant.cost,
            total: total(SeatOutcome::score),
            total_at_cost: total(|seat| seat.at_cost),
        }
    };
    Some(Results {
        version: VERSION,
        game: game_id(game),
        title: title(game, language),
        round,
        round_count: game.rounds.len(),
        hours: hour_names(game, language),
        forecast: market.forecast(language),
        buyers: game.preset.buyers.clone(),
        seats: market.seats.iter().zip(seat_names(game, language)).enumerate().map(standing).collect(),
        outcome,
    })
}

pub fn explain(results: Results) -> RoundReport {
    let of_zone = |zone| {
        (1..=results.hours.len() as u32).filter_map(|hour| merit_order(&results, zone, hour)).collect()
    };
    let mut remarks = Vec::from_iter(paradoxes(&results));
    if !results.outcome.is_proved {
        remarks.push(msg!("game-unproved"));
    }
    RoundReport {
        merit_orders: (0..results.forecast.zones.len()).map(of_zone).collect(),
        reasons: (0..results.seats.len()).map(|seat| reasons(&results, seat).unwrap_or_default()).collect(),
        remarks,
        results,
    }
}
