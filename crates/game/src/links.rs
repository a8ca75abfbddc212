//! The links that take a seat to a student, and a round's results to all.

use std::fmt::Write;

use licita_findings::{Message, msg};
use licita_formats::link::{pack, unpack};
use licita_protocol::game::{GameLink, Order, QrCode, Results, SeatCard};
use qrcodegen::QrCodeEcc;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::VERSION;
use crate::names::MOST_PLAYERS;
use crate::presets::{MOST_HOURS, MOST_PLANTS, MOST_ROUNDS};
use crate::report::explain;

/// Returns the part of a seat's link that follows `#game/`.
pub fn seat_link(card: &SeatCard) -> String {
    link("seat", card)
}

pub fn results_link(results: &Results) -> String {
    link("results", results)
}

fn link(kind: &str, content: &impl Serialize) -> String {
    format!("{kind}/{}", pack(&serde_json::to_string(content).unwrap_or_default()))
}

pub fn open_link(detail: &str) -> Result<GameLink, Message> {
    let link = match detail.split_once('/') {
        Some(("seat", packed)) => {
            Some(read(packed)?).filter(is_sound_card).map(|card| GameLink::Seat(Box::new(card)))
        }
        Some(("results", packed)) => Some(read(packed)?)
            .filter(are_sound_results)
            .map(|results| GameLink::Results(Box::new(explain(results)))),
        _ => None,
    };
    link.ok_or_else(|| msg!("link-broken"))
}

fn read<T: DeserializeOwned>(packed: &str) -> Result<T, Message> {
    #[derive(Deserialize)]
    struct Versioned {
        version: u32,
    }
    let text = unpack(packed)?;
    match serde_json::from_str(&text) {
        Ok(Versioned { version }) if version > VERSION => Err(msg!("link-newer")),
        _ => serde_json::from_str(&text).map_err(|_| msg!("link-broken")),
    }
}

fn is_sound_card(card: &SeatCard) -> bool {
    (1..=MOST_HOURS).contains(&card.hours.len())
        && (1..=MOST_ROUNDS).contains(&card.rounds.len())
        && card.seat < MOST_PLAYERS + MOST_PLANTS
        && card
            .rounds
            .iter()
            .all(|(forecast, own)| own.len() == card.hours.len() && forecast.zones.len() <= 2)
}

fn are_sound_results(
    Results { round, round_count, hours, forecast, buyers, seats, outcome, .. }: &Results,
) -> bool {
    let mut orders = outcome.seats.iter().flat_map(|seat| &seat.orders);
    (1..=MOST_HOURS).contains(&hours.len())
        && round < round_count
        && *round_count <= MOST_ROUNDS
        && forecast.zones.len() <= 2
        && buyers.len() <= 10
        && seats.len() <= MOST_PLAYERS + MOST_PLANTS
        && seats.len() == outcome.seats.len()
        && outcome.seats.iter().all(|seat| seat.orders.len() <= Order::MOST)
        && orders.all(|own| own.order.last as usize <= hours.len())
}

/// Returns `None` for a text that is too long for a QR code.
pub fn qr_code(text: &str) -> Option<QrCode> {
    let code = qrcodegen::QrCode::encode_text(text, QrCodeEcc::Low).ok()?;
    let mut path = String::new();
    for y in 0..code.size() {
        let row = Vec::from_iter((0..code.size()).map(|x| (x, code.get_module(x, y))));
        for run in row.chunk_by(|one, other| one.1 == other.1) {
            if let [(x, true), ..] = run {
                let _ = write!(path, "M{x} {y}h{0}v1h-{0}z", run.len());
            }
        }
    }
    Some(QrCode { size: code.size(), path })
}
