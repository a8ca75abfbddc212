//! How much of a curve a price executes.

use licita_market::{Power, Price};

use super::Bid;

/// The power that a curve trades. It is rounded to 0.1 MW, as the exchanges publish volumes.
#[derive(Default)]
pub struct Fill {
    pub least: Power,
    /// This counts all of a pair that is exactly at the price.
    pub assumed: Power,
    pub most: Power,
}

pub fn fill(bid: &Bid) -> Fill {
    if !bid.is_priced() {
        return Fill::default();
    }
    let total_at = |price: Price| bid.offer.traded_at(price).rounded();
    // A higher price is the better one for a seller, and a lower one for a buyer.
    let better = bid.offer.side.as_sale(bid.prices.blur());
    let price = bid.price();
    Fill { least: total_at(price - better), assumed: total_at(price), most: total_at(price + better) }
}
