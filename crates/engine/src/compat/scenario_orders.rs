//! The first release's curves and blocks of a scenario, which count in intervals.

use licita_market::offer::Offer;
use licita_market::{Decimal, OrderCurrency, Power, Price, Resolution, Side};
use licita_protocol::scenario::Order;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CurveOrder {
    pub id: String,
    pub zone: String,
    pub side: Side,
    pub interval: u32,
    pub minutes: Option<Resolution>,
    pub currency: OrderCurrency,
    pub shape: Shape,
    pub pairs: Vec<(Decimal, Power)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Shape {
    Steps,
    Points,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BlockOrder {
    pub id: String,
    pub zone: String,
    pub side: Side,
    pub price: Decimal,
    pub currency: OrderCurrency,
    pub start: u32,
    pub volumes: Vec<Power>,
    pub parent: Option<String>,
    pub group: Option<String>,
    pub spread: Option<String>,
}

impl Shape {
    pub const fn name(self) -> &'static str {
        match self {
            Self::Steps => "steps",
            Self::Points => "points",
        }
    }
}

impl CurveOrder {
    pub fn steps(id: String, zone: &str, side: Side, interval: u32, pairs: Vec<(Decimal, Power)>) -> Self {
        let (zone, currency) = (zone.to_owned(), OrderCurrency::Eur);
        Self { id, zone, side, interval, minutes: None, currency, shape: Shape::Steps, pairs }
    }

    pub(super) fn into_current(self, finest: Resolution) -> Order {
        let Self { id, zone, side, interval, minutes, currency, shape, pairs } = self;
        let pairs = pairs.into_iter().map(|(price, volume)| (Price::new(price), volume)).collect();
        let offer =
            Offer::curve(id, side, minutes.unwrap_or(finest), interval, shape == Shape::Points, pairs);
        Order { repeats_minutes: minutes == Some(finest), ..Order::new(zone, currency, offer) }
    }

    pub(super) fn of(order: Order, finest: Resolution) -> Self {
        let (interval, Order { zone, currency, offer, repeats_minutes, .. }) = (order.start(), order);
        let shape = if offer.is_sloped() { Shape::Points } else { Shape::Steps };
        let pairs = offer.pairs().iter().map(|&(price, volume)| (price.value(), volume)).collect();
        let minutes = Some(offer.resolution).filter(|&own| own != finest || repeats_minutes);
        Self { id: offer.id, zone, side: offer.side, interval, minutes, currency, shape, pairs }
    }
}

impl BlockOrder {
    pub fn new(id: String, zone: &str, side: Side, price: Decimal, start: u32, volumes: Vec<Power>) -> Self {
        let (zone, currency) = (zone.to_owned(), OrderCurrency::Eur);
        Self { id, zone, side, price, currency, start, volumes, parent: None, group: None, spread: None }
    }

    pub fn end(&self) -> u32 {
        self.start.saturating_add(self.volumes.len() as u32).saturating_sub(1)
    }

    pub fn largest(&self) -> Power {
        self.volumes.iter().copied().max().unwrap_or_default()
    }

    pub fn set_span(&mut self, first: u32, last: u32) {
        self.edit_volumes(|order| order.set_span(first, last));
        self.start = first;
    }

    pub fn set_size(&mut self, size: Power) {
        self.edit_volumes(|order| order.set_size(size));
    }

    fn edit_volumes(&mut self, change: impl FnOnce(&mut Order)) {
        let mut order = self.clone().into_current(Resolution::Quarter);
        change(&mut order);
        self.volumes = order.volumes().collect();
    }

    pub(super) fn into_current(self, minutes: Resolution) -> Order {
        let Self { id, zone, side, price, currency, start, volumes, parent, group, spread } = self;
        let mut offer = Offer::plain_block(id, side, minutes, Price::new(price), start, volumes);
        if let Some(block) = offer.block_mut() {
            (block.parent, block.group, block.spread) = (parent, group, spread);
        }
        Order::new(zone, currency, offer)
    }

    pub(super) fn of(order: Order) -> Self {
        let (start, volumes) = (order.start(), order.volumes().collect());
        let Order { zone, currency, offer, .. } = order;
        let [parent, group, spread] =
            [offer.parent(), offer.group(), offer.spread()].map(|name| name.map(str::to_owned));
        let price = offer.first_price().unwrap_or_default().value();
        Self { id: offer.id, zone, side: offer.side, price, currency, start, volumes, parent, group, spread }
    }
}
