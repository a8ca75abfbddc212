//! The classroom game, played through its public functions.
#![cfg(test)]

mod bids;
mod codes;
mod files;
mod rounds;

use std::fs;
use std::path::Path;

use licita_findings::{Catalogue, Language, Message};
use licita_game::{new_game, read_preset, seat_cards};
use licita_market::{Power, Price, Side};
use licita_protocol::game::{Game, Order, SeatCard};

/// By its path from the root of the checkout.
fn file(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)).unwrap()
}

fn game(preset: &str, names: &str) -> Game {
    let preset = read_preset(file(&format!("static/games/{preset}.json")).as_bytes()).unwrap();
    new_game(preset, names, "Test".into(), [7; 32]).unwrap()
}

fn card(game: &Game, seat: usize) -> SeatCard {
    seat_cards(game, Language::English).remove(seat)
}

fn sell(mw: &str, price: &str, (first, last): (u32, u32)) -> Order {
    let (mw, price) = (Power::new(mw.parse().unwrap()), Price::new(price.parse().unwrap()));
    Order { side: Side::Sell, is_block: false, first, last, mw, price }
}

fn buy(mw: &str, price: &str, hour: u32) -> Order {
    Order { side: Side::Buy, ..sell(mw, price, (hour, hour)) }
}

fn block(mw: &str, price: &str, hours: (u32, u32)) -> Order {
    Order { is_block: true, ..sell(mw, price, hours) }
}

fn said(messages: &[Message]) -> String {
    let catalogue = Catalogue::new(Language::English);
    messages.iter().map(|message| catalogue.say(message)).collect::<Vec<_>>().join("\n")
}
