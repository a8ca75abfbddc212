//! Writes a scenario file. A field that has its default is left out.

use std::collections::{BTreeMap, BTreeSet};

use licita_market::book::BlockStatus;
use licita_market::curve::Pair;
use licita_market::{AsStated, Decimal, DeliveryDay, Power, Resolution, Side};
use licita_scenario::annotations::{Annotations, Exchange};
use licita_scenario::scenario::{
    AuctionKind, Capacity, Constraint, Line, Order, OrderCurrency, PriceRange, Scenario,
};
use serde::{Serialize, Serializer};
use serde_with::skip_serializing_none;

use super::{version_1, version_2};
use crate::json::{self, Number};

#[skip_serializing_none]
#[derive(Serialize)]
struct File<'a> {
    version: u32,
    title: Option<&'a String>,
    auction: Option<AuctionKind>,
    day: Option<DeliveryDay>,
    rate: Option<Number>,
    minutes: Resolution,
    intervals: u32,
    price_range: [Number; 2],
    thresholds: Option<[Number; 2]>,
    zones: &'a [String],
    lines: Vec<LineEntry<'a>>,
    flow_based: Option<Region<'a>>,
    curves: Vec<OrderEntry<'a>>,
    blocks: Vec<OrderEntry<'a>>,
    annotations: Option<&'a Notes<'a>>,
}

#[derive(Serialize)]
struct LineEntry<'a> {
    from: &'a str,
    to: &'a str,
    capacity: Figures,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Figures {
    One(Number),
    ByInterval(Vec<Number>),
}

#[derive(Serialize)]
struct Region<'a> {
    zones: &'a [String],
    constraints: Vec<ConstraintEntry<'a>>,
}

#[skip_serializing_none]
#[derive(Serialize)]
struct ConstraintEntry<'a> {
    name: &'a str,
    interval: Option<u32>,
    ram: Number,
    #[serde(serialize_with = "by_zone")]
    ptdf: &'a [(String, Decimal)],
}

#[skip_serializing_none]
#[derive(Serialize)]
struct OrderEntry<'a> {
    id: &'a str,
    owner: Option<&'a str>,
    zone: &'a str,
    side: Side,
    minutes: Option<Resolution>,
    interval: Option<u32>,
    price: Option<Number>,
    currency: Option<OrderCurrency>,
    steps: Option<Vec<[Number; 2]>>,
    points: Option<Vec<[Number; 2]>>,
    parent: Option<&'a str>,
    group: Option<&'a str>,
    spread: Option<&'a str>,
    start: Option<u32>,
    volumes: Option<Vec<Number>>,
}

#[skip_serializing_none]
#[derive(Default, PartialEq, Serialize)]
struct Notes<'a> {
    rules: Option<Exchange>,
    own: Option<&'a BTreeMap<String, BTreeSet<String>>>,
    participants: Option<&'a BTreeMap<String, BTreeSet<String>>>,
    at_brm: Option<&'a BTreeSet<String>>,
    neighbours: Option<&'a BTreeSet<String>>,
    copies: Option<&'a BTreeMap<String, BTreeSet<String>>>,
    published_curves: Option<&'a BTreeSet<String>>,
    recorded: Option<&'a BTreeMap<String, BlockStatus>>,
    divisible: Option<&'a BTreeSet<String>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    published_prices: Vec<Number>,
}

/// Writes a file that reads back as this scenario, with a line for each order. It has the lowest version that
/// holds everything, so that an older Licita can read it where possible.
pub fn write(scenario: &Scenario) -> String {
    let range = |range: PriceRange| [range.low.value(), range.high.value()].map(Number);
    let version = lowest_version(scenario);
    let mut annotations = notes(&scenario.annotations);
    if version == 1 {
        (annotations.neighbours, annotations.copies, annotations.published_curves) = (None, None, None);
    }
    let file = File {
        version,
        title: scenario.title.as_ref(),
        auction: stated(&scenario.auction).copied(),
        day: scenario.day,
        rate: scenario.rate.map(|rate| Number(rate.value())),
        minutes: scenario.minutes,
        intervals: scenario.intervals,
        price_range: range(scenario.price_range),
        thresholds: scenario.thresholds.map(range),
        zones: &scenario.zones,
        lines: scenario.lines.iter().map(line).collect(),
        flow_based: scenario.flow_based.as_ref().map(|region| Region {
            zones: &region.zones,
            constraints: region.constraints.iter().map(constraint).collect(),
        }),
        curves: scenario.curves.iter().map(|curve| order(curve, scenario.minutes, version)).collect(),
        blocks: scenario.blocks.iter().map(|block| order(block, scenario.minutes, version)).collect(),
        annotations: stated(&annotations),
    };
    json::write(&file) + "\n"
}

/// Returns the lowest version of the file that can hold a scenario.
pub fn lowest_version(scenario: &Scenario) -> u32 {
    if !version_2::holds(scenario) {
        3
    } else if version_1::holds(scenario) {
        1
    } else {
        2
    }
}

/// Returns the value, unless it is the default.
fn stated<T: Default + PartialEq>(value: &T) -> Option<&T> {
    Some(value).filter(|value| **value != T::default())
}

fn volumes(volumes: impl Iterator<Item = Power>) -> Vec<Number> {
    volumes.map(|volume| Number(volume.value())).collect()
}

fn by_zone<S: Serializer>(factors: &[(String, Decimal)], out: S) -> Result<S::Ok, S::Error> {
    out.collect_map(factors.iter().map(|(zone, factor)| (zone, Number(*factor))))
}

fn line(Line { from, to, capacity }: &Line) -> LineEntry<'_> {
    let capacity = match capacity {
        Capacity::Constant(capacity) => Figures::One(Number(capacity.value())),
        Capacity::ByInterval(capacities) => Figures::ByInterval(volumes(capacities.iter().copied())),
    };
    LineEntry { from, to, capacity }
}

fn constraint(Constraint { name, ptdf, ram, interval }: &Constraint) -> ConstraintEntry<'_> {
    ConstraintEntry { name, interval: *interval, ram: Number(ram.value()), ptdf }
}

fn order(order: &Order, finest: Resolution, version: u32) -> OrderEntry<'_> {
    let (offer, is_block) = (&order.offer, order.offer.block().is_some());
    let pair = |(price, volume): &Pair<AsStated>| [price.value(), volume.value()].map(Number);
    let pairs = |is_sloped| {
        (!is_block && offer.is_sloped() == is_sloped).then(|| offer.pairs().iter().map(pair).collect())
    };
    OrderEntry {
        id: &offer.id,
        owner: order.owner.as_deref().filter(|_| version >= 3),
        zone: &order.zone,
        side: offer.side,
        minutes: Some(offer.resolution).filter(|&own| own != finest || order.repeats_minutes),
        interval: (!is_block).then(|| order.start()),
        price: offer.block().map(|block| Number(block.price.value())),
        currency: stated(&order.currency).copied(),
        steps: pairs(false),
        points: pairs(true),
        parent: offer.parent(),
        group: offer.group(),
        spread: offer.spread(),
        start: is_block.then(|| order.start()),
        volumes: is_block.then(|| volumes(order.volumes())),
    }
}

fn notes(notes: &Annotations) -> Notes<'_> {
    Notes {
        rules: notes.rules,
        own: stated(&notes.own),
        participants: stated(&notes.participants),
        at_brm: stated(&notes.at_brm),
        neighbours: stated(&notes.neighbours),
        copies: stated(&notes.copies),
        published_curves: stated(&notes.published_curves),
        recorded: stated(&notes.recorded),
        divisible: stated(&notes.divisible),
        published_prices: notes.published_prices.iter().map(|price| Number(price.value())).collect(),
    }
}
