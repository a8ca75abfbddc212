//! What the trainer and the students see of a classroom game. Seats and rounds count from 0, and hours from 1.

use licita_findings::Message;
use licita_market::{Decimal, Eur, Money, Power, Price};
pub use licita_scenario::game::*;
use serde::{Deserialize, Serialize};

/// All that a student needs to bid, in the trainer's language. A seat's link holds it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SeatCard {
    pub version: u32,
    /// The game's id.
    pub game: String,
    pub seat: usize,
    /// The key of the seat's codes, which only the trainer has too.
    pub key: String,
    pub title: String,
    pub name: String,
    pub plant: SeatPlant,
    pub hours: Vec<String>,
    /// The most that the buyers pay.
    pub top_price: Price<Eur>,
    /// Each round's forecast, with what the plant can deliver in each hour.
    pub rounds: Vec<(Forecast, Vec<Power>)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SeatPlant {
    pub name: String,
    pub zone: String,
    pub mw: Power,
    pub cost: Price<Eur>,
    pub start_cost: Money<Eur>,
    pub storage: Option<Storage>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Forecast {
    pub title: String,
    pub zones: Vec<ZoneForecast>,
    pub line: Option<Power>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ZoneForecast {
    pub zone: String,
    pub demand: Vec<Power>,
    /// What all its plants other than stores can deliver.
    pub supply: Vec<Power>,
}

/// A reason why a bid cannot be sent, with the position of its order unless it is about the whole bid.
pub type BidFault = (Option<usize>, Message);

/// A cleared round with the standings after it, in the trainer's language. The link to the results holds it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Results {
    pub version: u32,
    pub game: String,
    pub title: String,
    pub round: usize,
    pub round_count: usize,
    pub hours: Vec<String>,
    pub forecast: Forecast,
    /// The buyers' steps, each a price and a percentage of the demand.
    pub buyers: Vec<(Price<Eur>, Decimal)>,
    pub seats: Vec<Standing>,
    pub outcome: Outcome,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Standing {
    pub name: String,
    pub plant: String,
    /// The position of its zone.
    pub zone: usize,
    pub cost: Price<Eur>,
    /// The score of all rounds so far, and what bids at cost would have earned in them.
    pub total: Money<Eur>,
    pub total_at_cost: Money<Eur>,
}

/// Results, with what explains them.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RoundReport {
    pub results: Results,
    /// The merit order of each zone in each hour.
    pub merit_orders: Vec<Vec<MeritOrder>>,
    /// Why each seat earned what it did.
    pub reasons: Vec<Vec<Message>>,
    /// What the whole class should notice.
    pub remarks: Vec<Message>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MeritOrder {
    pub price: Price<Eur>,
    /// The sell orders: accepted blocks, then steps by rising price, then rejected blocks.
    pub bars: Vec<Bar>,
    /// The demand's corners by falling price, each a total and the price down to which it is wanted.
    pub demand: Vec<(Power, Price<Eur>)>,
    pub sentences: Vec<Message>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Bar {
    pub seat: usize,
    pub order: Order,
    pub traded: Power,
    pub is_paradoxical: bool,
    pub sets_price: bool,
}

/// What a link to the Game view holds.
#[derive(Serialize, Deserialize)]
pub enum GameLink {
    Seat(Box<SeatCard>),
    Results(Box<RoundReport>),
}

/// A QR code.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct QrCode {
    /// The number of modules along a side.
    pub size: i32,
    /// The dark modules, as an SVG path.
    pub path: String,
}
