//! Trades with the exchange, which is everyone's counterparty.

use jiff::Timestamp;
use licita_market::description::Description;
use licita_market::{Decimal, DeliveryDay, Energy, Market, Money, Power, Price, Quarters, Resolution, Side};

use crate::{Border, Mechanism, Prices, TradePrice};

/// The trades of one auction, or of one delivery day of continuous trading.
#[derive(Clone, Debug, PartialEq)]
pub struct Ledger {
    /// The market. BRM's trades are in the ledger of the day-ahead auction that it shares with OPCOM.
    pub market: Market,
    pub day: DeliveryDay,
    /// The published prices. For continuous trading they hold only the exchange rate.
    pub prices: Prices,
    pub trades: Vec<Trade>,
    /// The zone's borders, or `None` where only one participant's trades are known and nothing need balance.
    pub borders: Option<Vec<Border>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Trade {
    /// A made-up code, since only the exchange has the real one. `None` for an order that did not trade.
    pub code: Option<String>,
    /// When a continuous trade was concluded.
    pub concluded: Option<Timestamp>,
    pub market: Market,
    pub holder: Holder,
    pub side: Side,
    pub order: Order,
    /// The price. Over several intervals it is the unrounded mean, weighted by what was offered.
    pub price: Price,
    pub legs: Vec<Leg>,
    pub doubt: Option<Doubt>,
}

/// A stretch of a trade at one power and one price.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Leg {
    pub time: Quarters,
    pub power: Power,
    pub price: TradePrice,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
pub enum Holder {
    Participant(String),
    /// The TSO, which buys the zone's export and sells its import.
    ShippingAgent,
    /// The exchange itself, which takes the difference between rounded volumes and the rounded net position.
    Residual,
}

/// The offer that a trade came from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Order {
    pub id: String,
    pub version: Option<i64>,
    pub kind: OrderKind,
    pub resolution: Resolution,
    /// The (price, volume) pairs as they were offered, with prices in `currency`.
    pub pairs: Vec<(Decimal, Power)>,
    pub currency: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OrderKind {
    Steps,
    Points,
    Block,
    Continuous,
    /// No offer at all: the shipping agent's trade, or the residual.
    Implicit,
}

/// Why published prices alone do not settle a trade.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
pub enum Doubt {
    /// A pair is at the price, as far as a rounded price can tell.
    AtThePrice { least: Power, most: Power },
    /// A block that is assumed to be executed, and may have been paradoxically rejected.
    MayBeRejected,
    /// A block that is assumed not to be executed, though the rules would let it be.
    MayBeExecuted,
}

impl Ledger {
    /// Gives each executed trade that lacks a code one that cannot be taken for a real one.
    pub fn numbered(mut self) -> Self {
        let day = self.day;
        let executed = self.trades.iter_mut().filter(|trade| trade.is_executed() && trade.code.is_none());
        for (number, trade) in (1..).zip(executed) {
            trade.code = Some(Trade::code(trade.market, day, number));
        }
        self
    }
}

impl Trade {
    /// Makes up a trade code, such as `SIM-IDA2-20260310-7`.
    pub fn code(market: Market, day: DeliveryDay, number: u32) -> String {
        let acronym = Mechanism::of(market).acronym();
        let session = Description::of(market).session_number().map_or(String::new(), |own| own.to_string());
        format!("SIM-{acronym}{session}-{}-{number}", day.to_string().replace('-', ""))
    }

    /// Creates a trade that follows from no offer. `sale` is negative for a purchase.
    pub fn implicit(market: Market, holder: Holder, resolution: Resolution, sale: Leg) -> Self {
        Self {
            code: None,
            concluded: None,
            market,
            holder,
            side: if sale.power.is_negative() { Side::Buy } else { Side::Sell },
            order: Order::new("", OrderKind::Implicit, resolution, [], ""),
            price: sale.price.ron,
            legs: vec![Leg { power: sale.power.abs(), ..sale }],
            doubt: None,
        }
    }

    pub fn is_executed(&self) -> bool {
        self.legs.iter().any(|leg| !leg.power.is_zero())
    }

    /// Returns the span from the trade's first interval to its last.
    pub fn time(&self) -> Quarters {
        Quarters::around(self.legs.iter().map(|leg| leg.time))
    }

    pub fn energy(&self) -> Energy {
        self.legs.iter().map(Leg::energy).sum()
    }

    /// Returns the exact value in RON, positive where the holder collects.
    pub fn value(&self) -> Money {
        let value: Money = self.legs.iter().map(Leg::value).sum();
        self.side.as_sale(value)
    }

    /// Returns each quarter-hour with the MW sold in it. A purchase is negative.
    pub fn sales(&self) -> impl Iterator<Item = (usize, Power)> {
        let sale = |leg: &Leg| -self.side.signed(leg.power);
        self.legs.iter().flat_map(move |leg| leg.time.indices().map(move |quarter| (quarter, sale(leg))))
    }
}

impl Leg {
    pub fn energy(&self) -> Energy {
        self.power.over_quarters(self.time.count())
    }

    /// Returns the unrounded value in RON.
    pub fn value(&self) -> Money {
        self.price.ron * self.energy()
    }
}

impl Holder {
    pub const fn role(&self) -> &'static str {
        self.into_str()
    }

    pub fn name(&self) -> Option<&str> {
        match self {
            Self::Participant(name) => Some(name),
            Self::ShippingAgent | Self::Residual => None,
        }
    }
}

impl Order {
    pub fn new(
        id: &str,
        kind: OrderKind,
        resolution: Resolution,
        pairs: impl IntoIterator<Item = (Decimal, Power)>,
        currency: &'static str,
    ) -> Self {
        let mut pairs = Vec::from_iter(pairs);
        // A block comes with a pair for each of its intervals, so repeats are merged.
        if kind == OrderKind::Block {
            pairs.dedup();
        }
        Self { id: id.to_owned(), version: None, kind, resolution, pairs, currency }
    }

    /// Returns OPCOM's code for the order's type, or a plain word where OPCOM has none.
    pub const fn type_code(&self) -> &'static str {
        match (self.kind, self.resolution) {
            (OrderKind::Steps, Resolution::Quarter) => "SQB",
            (OrderKind::Steps, Resolution::Half) => "SHHB",
            (OrderKind::Steps, Resolution::Hour) => "SHB",
            (OrderKind::Block, _) => "BLB",
            (OrderKind::Points, _) => "curve",
            (OrderKind::Continuous, _) => "continuous",
            (OrderKind::Implicit, _) => "implicit",
        }
    }
}

impl Doubt {
    /// Returns the least and the most that can have been executed of a curve.
    pub const fn range(self) -> Option<(Power, Power)> {
        match self {
            Self::AtThePrice { least, most } => Some((least, most)),
            Self::MayBeRejected | Self::MayBeExecuted => None,
        }
    }

    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}
