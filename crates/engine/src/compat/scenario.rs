//! The first release's scenario. Like version 1 of the file, it tells what an order is, and whose, by its id.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Bound::{Included, Unbounded};
use std::ops::RangeInclusive;

use licita_findings::{Message, msg};
use licita_formats::scenario::{lowest_version, version_1, version_2};
use licita_market::book::BlockStatus;
use licita_market::{Decimal, DeliveryDay, Eur, Power, Price, Rate, Resolution};
use licita_protocol::sandbox::{self, Exchange};
use licita_protocol::scenario::{
    self as current, AuctionKind, Capacity, FlowBased, Line, OrderCurrency, PriceRange,
};
use licita_simulate::auction;
use serde::{Deserialize, Serialize};

use super::scenario_orders::{BlockOrder, CurveOrder};
use crate::auction::Auction;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scenario {
    pub title: Option<String>,
    pub auction: AuctionKind,
    pub day: Option<DeliveryDay>,
    pub rate: Option<Rate>,
    pub minutes: Resolution,
    pub intervals: u32,
    pub price_range: PriceRange,
    pub thresholds: Option<PriceRange>,
    pub zones: Vec<String>,
    pub lines: Vec<Line>,
    pub flow_based: Option<FlowBased>,
    pub curves: Vec<CurveOrder>,
    pub blocks: Vec<BlockOrder>,
    pub annotations: Annotations,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Annotations {
    pub rules: Option<Exchange>,
    pub own: BTreeMap<String, BTreeSet<String>>,
    pub participants: BTreeMap<String, BTreeSet<String>>,
    pub at_brm: BTreeSet<String>,
    pub recorded: BTreeMap<String, BlockStatus>,
    pub divisible: BTreeSet<String>,
    pub published_prices: Vec<Price<Eur>>,
}

/// Builds a scenario of either type from one of the other.
macro_rules! rebuild {
    ($from:ident as $scenario:path, $annotations:path { $($rest:tt)* }, $curve:expr, $block:expr) => {{
        use {$annotations as Notes, $scenario as Target};
        let notes = $from.annotations;
        Target {
            title: $from.title,
            auction: $from.auction,
            day: $from.day,
            rate: $from.rate,
            minutes: $from.minutes,
            intervals: $from.intervals,
            price_range: $from.price_range,
            thresholds: $from.thresholds,
            zones: $from.zones,
            lines: $from.lines,
            flow_based: $from.flow_based,
            curves: $from.curves.into_iter().map($curve).collect(),
            blocks: $from.blocks.into_iter().map($block).collect(),
            annotations: Notes {
                rules: notes.rules,
                own: notes.own,
                participants: notes.participants,
                at_brm: notes.at_brm,
                recorded: notes.recorded,
                divisible: notes.divisible,
                published_prices: notes.published_prices,
                $($rest)*
            },
        }
    }};
}

impl Scenario {
    pub(super) fn into_current(self) -> current::Scenario {
        let (minutes, old) = (self.minutes, self);
        version_2::migrate(version_1::migrate(rebuild!(
            old as current::Scenario,
            sandbox::Annotations { ..Default::default() },
            |curve| curve.into_current(minutes),
            |block| block.into_current(minutes)
        )))
    }

    pub(super) fn to_current(&self) -> current::Scenario {
        self.clone().into_current()
    }

    pub(super) fn of(scenario: current::Scenario) -> Self {
        let minutes = scenario.minutes;
        rebuild!(
            scenario as self::Scenario,
            self::Annotations {},
            |curve| CurveOrder::of(curve, minutes),
            BlockOrder::of
        )
    }

    /// Refuses a file that this type would misread, as the first release did.
    pub(super) fn of_file(scenario: current::Scenario) -> Result<Self, Message> {
        if !version_1::holds(&scenario) {
            return Err(msg!("json-newer-version", version = lowest_version(&scenario), known = 1));
        }
        if version_2::holds(&scenario) {
            return Ok(Self::of(scenario));
        }
        // The owners that the ids do not imply are listed instead.
        let mut old = Self::of(scenario.clone());
        let implied = old.to_current();
        let implied = implied.owners(None);
        // A child would inherit what is listed for its parent, so it is listed too.
        let children = scenario.blocks.iter().filter(|block| block.offer.parent().is_some());
        let children: BTreeSet<&str> = children.map(current::Order::id).collect();
        for (id, owner) in scenario.owners(None) {
            if implied.get(id) != Some(&owner) || children.contains(id) && !old.annotations.is_own(id) {
                old.annotations.participants.entry(owner.to_owned()).or_default().insert(id.to_owned());
            }
        }
        Ok(old)
    }

    /// Returns the times and the prices alone, which are cheap to copy.
    fn without_orders(&self) -> current::Scenario {
        let blank = current::Scenario::blank(self.minutes, self.intervals);
        current::Scenario { rate: self.rate, price_range: self.price_range, ..blank }
    }

    fn edit(&mut self, change: impl FnOnce(&mut current::Scenario)) {
        // The successor of a block without volumes has no time, and so no start.
        let empty = self.blocks.iter().filter(|block| block.volumes.is_empty());
        let starts: BTreeMap<String, u32> = empty.map(|block| (block.id.clone(), block.start)).collect();
        let mut scenario = std::mem::replace(self, Self::of(self.without_orders())).into_current();
        change(&mut scenario);
        *self = Self::of(scenario);
        for block in &mut self.blocks {
            block.start = starts.get(&block.id).copied().unwrap_or(block.start);
        }
    }
}

/// Declares the methods that change a scenario as their successors do.
macro_rules! edits {
    ($($name:ident($($argument:ident: $type:ty),*);)*) => {$(
        pub fn $name(&mut self, $($argument: $type),*) {
            self.edit(|scenario| scenario.$name($($argument),*));
        }
    )*};
}

impl Scenario {
    pub const NET_EXPORT: &str = version_1::NET_EXPORT;

    edits! {
        set_capacity(from: &str, to: &str, capacity: Capacity);
        rename_order(old: &str, new: &str);
        remove_orders(is_removed: impl Fn(&str) -> bool);
        rename_zone(old: &str, new: &str);
        remove_zone(zone: &str);
        isolate(zone: &str);
        leave_region(zone: &str);
        set_intervals(intervals: u32);
        refine(minutes: Resolution);
    }

    pub fn blank(minutes: Resolution, intervals: u32) -> Self {
        Self::of(current::Scenario::blank(minutes, intervals))
    }

    pub fn home_zone(&self) -> &str {
        current::home_zone(&self.zones)
    }

    pub fn zone_or_home<'a>(&'a self, zone: &'a str) -> &'a str {
        if self.zones.iter().any(|known| known == zone) { zone } else { self.home_zone() }
    }

    pub fn intervals_of(&self, curve: &CurveOrder) -> RangeInclusive<u32> {
        self.without_orders().intervals_of(&curve.clone().into_current(self.minutes))
    }

    pub fn in_eur(&self, price: Decimal, currency: OrderCurrency) -> Price<Eur> {
        self.without_orders().price_in_eur(Price::new(price), currency)
    }

    pub fn price_ends(&self, currency: OrderCurrency) -> [Decimal; 2] {
        self.without_orders().price_ends(currency).map(Price::value)
    }

    pub fn net_exports(&self) -> Vec<Power> {
        self.to_current().net_exports()
    }

    pub fn without_own(&self) -> Self {
        Self::of(self.to_current().without_own())
    }

    pub fn block(&self, id: &str) -> Option<&BlockOrder> {
        self.blocks.iter().find(|block| block.id == id)
    }

    pub fn block_mut(&mut self, id: &str) -> Option<&mut BlockOrder> {
        self.blocks.iter_mut().find(|block| block.id == id)
    }

    pub fn line(&self, from: &str, to: &str) -> Option<&Line> {
        self.lines.iter().find(|line| line.from == from && line.to == to)
    }

    pub fn order_ids(&self) -> impl Iterator<Item = &str> {
        let curves = self.curves.iter().map(|curve| curve.id.as_str());
        curves.chain(self.blocks.iter().map(|block| block.id.as_str()))
    }

    pub fn fresh_id(&self, stem: &str) -> String {
        let taken: BTreeSet<&str> = self.order_ids().collect();
        (1..)
            .map(|number| format!("{stem}-{number}"))
            .find(|id| !taken.contains(id.as_str()))
            .unwrap_or_default()
    }

    pub fn owners<'a>(&'a self, code: Option<&'a str>) -> BTreeMap<&'a str, &'a str> {
        // The result must borrow from this scenario. Every name in it starts one of these texts.
        let shared = self.blocks.iter().flat_map(|block| [&block.group, &block.spread]).flatten();
        let named = shared.chain(self.annotations.participants.keys()).map(String::as_str);
        let code = code.unwrap_or(current::Scenario::DEFAULT_OWNER);
        let texts: BTreeSet<&str> = self.order_ids().chain(named).chain([code]).collect();
        let borrowed =
            |name: &str| texts.range::<str, _>((Included(name), Unbounded)).next()?.get(..name.len());
        let scenario = self.to_current();
        let owners = scenario.owners(Some(code)).into_iter();
        owners.filter_map(|(id, owner)| borrowed(id).zip(borrowed(owner))).collect()
    }
}

impl Annotations {
    pub fn is_own(&self, id: &str) -> bool {
        self.own.values().any(|ids| ids.contains(id))
    }
}

impl Auction {
    #[doc(hidden)]
    pub fn new(scenario: &Scenario) -> Result<Self, Vec<Message>> {
        auction::Auction::new(&scenario.to_current()).map(Self)
    }
}

pub fn read_scenario(bytes: &[u8]) -> Result<Scenario, Vec<Message>> {
    Ok(Scenario::of_file(auction::read_scenario(bytes)?)?)
}

pub fn write_scenario(scenario: &Scenario) -> String {
    auction::write_scenario(&scenario.to_current())
}
