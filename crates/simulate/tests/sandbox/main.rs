//! The sandbox's use cases.
#![cfg(test)]

mod editing;
mod exceptions;
mod ids;
mod lessons;
mod published;
mod real;
mod stored;
mod timelines;

use std::fs;
use std::path::Path;

use licita_findings::{Catalogue, Language, Message};
use licita_market::offer::Offer;
use licita_market::{OrderCurrency, Power, Price, Resolution, Side};
use licita_protocol::scenario::{Order, Scenario};
use licita_simulate::sandbox::open_book;

/// By its path from the root of the checkout.
fn file(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)).unwrap()
}

fn default_book() -> Scenario {
    open_book(file("static/samples/ro-hu-bg.json").as_bytes(), None).unwrap().scenario
}

fn said(messages: &[Message]) -> String {
    let catalogue = Catalogue::new(Language::English);
    messages.iter().map(|message| catalogue.say(message)).collect::<Vec<_>>().join("\n")
}

/// Builds an hourly curve in EUR that sells 7 MW at 5.
fn sale(id: &str, interval: u32) -> Order {
    let pairs = vec![(Price::whole(5), Power::whole(7))];
    Order::from_eur("RO", &Offer::curve(id.into(), Side::Sell, Resolution::Hour, interval, false, pairs))
}

fn set_price(book: &mut Scenario, block: &str, currency: OrderCurrency, price: &str) {
    let order = book.order_mut(block).unwrap();
    order.currency = currency;
    order.offer.block_mut().unwrap().price = Price::new(price.parse().unwrap());
}
