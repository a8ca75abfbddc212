//! Starts a game from a preset, and reads and writes the game's file.

use licita_findings::{Message, msg};
use licita_formats::settings;
use licita_formats::sniff::Kind;
use licita_protocol::game::{Game, Preset, Round};

use crate::VERSION;
use crate::bids::verify_bid;
use crate::names::{MOST_PLAYERS, check_length, read_names};
use crate::presets::{self, MOST_PLANTS, at, count};
use crate::seats::Market;

pub fn read_preset(bytes: &[u8]) -> Result<Preset, Message> {
    let preset = settings::read(bytes, Kind::Preset, VERSION)?;
    presets::verify(&preset).map(|()| preset)
}

/// Seats the players, and fills the last set of plants with built-in bidders. `secret` must be random.
pub fn new_game(preset: Preset, names: &str, title: String, secret: [u8; 32]) -> Result<Game, Message> {
    presets::verify(&preset)?;
    let mut seats = Vec::from_iter(read_names(names)?.into_iter().map(Some));
    seats.resize(seats.len().max(1).next_multiple_of(preset.plants.len()), None);
    let (secret, rounds) =
        (data_encoding::HEXLOWER.encode(&secret), vec![Round::default(); preset.rounds.len()]);
    Ok(Game { version: VERSION, title: Some(title), secret, preset, seats, is_solo: false, rounds })
}

pub fn read_game(bytes: &[u8]) -> Result<Game, Message> {
    let game: Game = settings::read(bytes, Kind::Game, VERSION)?;
    presets::verify(&game.preset).map_err(|problem| at("preset", problem))?;
    count("seats", game.seats.len(), 1..=MOST_PLAYERS + MOST_PLANTS)?;
    game.seats.iter().flatten().try_for_each(|name| check_length(name))?;
    count("rounds", game.rounds.len(), game.preset.rounds.len()..=game.preset.rounds.len())?;
    for index in 0..game.rounds.len() {
        verify_round(&game, index).map_err(|problem| at(&format!("rounds[{index}]"), problem))?;
    }
    Ok(game)
}

pub fn write_game(game: &Game) -> String {
    serde_json::to_string(game).unwrap_or_default() + "\n"
}

fn verify_round(game: &Game, index: usize) -> Result<(), Message> {
    let Some((round, market)) = game.rounds.get(index).zip(Market::of(game, index)) else { return Ok(()) };
    count("bids", round.bids.len(), 0..=game.seats.len())?;
    for bid in &round.bids {
        let seat = market.seat(bid.seat)?;
        // A cleared round stands, whatever a later release would say of its bids.
        if round.outcome.is_none() {
            verify_bid(&seat.plant, &seat.available, &[], &bid.orders)?;
        }
    }
    match &round.outcome {
        Some(_) if index >= game.rounds_played() => Err(msg!("game-round-skipped")),
        Some(outcome) => count("outcome.seats", outcome.seats.len(), game.seats.len()..=game.seats.len()),
        None => Ok(()),
    }
}
