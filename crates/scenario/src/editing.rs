//! Edits to a scenario that keep its references valid.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use licita_market::{Decimal, Eur, Power, Price, Resolution};

use crate::annotations::Annotations;
use crate::intervals::price_range_on;
use crate::scenario::{
    AuctionKind, BlockOrder, CurveOrder, OrderCurrency, PriceRange, ROMANIA, Scenario, Shape, home_zone,
};

impl Scenario {
    /// Whether a curve stands for the home zone's neighbours.
    pub fn is_net_export(&self, id: &str) -> bool {
        self.annotations.neighbours.contains(id)
    }

    /// Creates a scenario with Romania as its only zone, the latest price range, and no orders.
    pub fn blank(minutes: Resolution, intervals: u32) -> Self {
        Self {
            title: None,
            auction: AuctionKind::DayAhead,
            day: None,
            rate: None,
            minutes,
            intervals,
            price_range: price_range_on(None).unwrap_or(PriceRange { low: Price::ZERO, high: Price::ZERO }),
            thresholds: None,
            zones: vec![ROMANIA.to_owned()],
            lines: Vec::new(),
            flow_based: None,
            curves: Vec::new(),
            blocks: Vec::new(),
            annotations: Annotations::default(),
        }
    }

    pub fn home_zone(&self) -> &str {
        home_zone(&self.zones)
    }

    pub fn zone_or_home<'a>(&'a self, zone: &'a str) -> &'a str {
        if self.zones.iter().any(|known| known == zone) { zone } else { self.home_zone() }
    }

    /// Returns the scenario's intervals that a curve covers.
    pub fn intervals_of(&self, curve: &CurveOrder) -> RangeInclusive<u32> {
        let (first, last) = curve
            .minutes
            .unwrap_or(self.minutes)
            .span(curve.interval, curve.interval)
            .intervals(self.minutes);
        first..=last
    }

    /// Converts an order's price to EUR, the auction's currency, without rounding.
    pub fn in_eur(&self, price: Decimal, currency: OrderCurrency) -> Price<Eur> {
        self.rate
            .filter(|_| currency == OrderCurrency::Ron)
            .map_or(Price::new(price), |rate| rate.price_in_eur(Price::new(price)))
    }

    /// Returns the lowest and the highest price that an order in this currency may have.
    pub fn price_ends(&self, currency: OrderCurrency) -> [Decimal; 2] {
        let rate = self.rate.filter(|_| currency == OrderCurrency::Ron);
        [self.price_range.low, self.price_range.high]
            .map(|end| rate.map_or(end.value(), |rate| rate.price_in_ron(end).value()))
    }

    /// Returns the home zone's net export in each interval, from the orders that stand for its neighbours.
    /// The list is empty if there are no such orders.
    pub fn net_exports(&self) -> Vec<Power> {
        let mut exports = Vec::new();
        for curve in self.curves.iter().filter(|curve| self.is_net_export(&curve.id)) {
            exports.resize(self.intervals as usize, Power::ZERO);
            let volumes = curve.pairs.iter().map(|pair| pair.1);
            let volume =
                if curve.shape == Shape::Steps { volumes.sum() } else { volumes.max().unwrap_or_default() };
            for (export, _) in exports
                .iter_mut()
                .zip(1..)
                .filter(|(_, interval)| self.intervals_of(curve).contains(interval))
            {
                *export += curve.side.signed(volume);
            }
        }
        exports
    }

    /// Returns a copy without the orders from the user's own offer files.
    pub fn without_own(&self) -> Self {
        let mut without = self.clone();
        without.remove_orders(|id| self.annotations.is_own(id));
        without
    }

    pub fn block(&self, id: &str) -> Option<&BlockOrder> {
        self.blocks.iter().find(|block| block.id == id)
    }

    pub fn block_mut(&mut self, id: &str) -> Option<&mut BlockOrder> {
        self.blocks.iter_mut().find(|block| block.id == id)
    }

    /// Sets the number of intervals, and returns how many orders that removes and how many blocks it cuts short.
    pub fn resize(&mut self, intervals: u32) -> (usize, usize) {
        let is_cut_short = |block: &&BlockOrder| block.start <= intervals && block.end() > intervals;
        let (before, cut_short) = (self.order_ids().count(), self.blocks.iter().filter(is_cut_short).count());
        self.set_intervals(intervals);
        (before - self.order_ids().count(), cut_short)
    }

    pub fn order_ids(&self) -> impl Iterator<Item = &str> {
        self.curves
            .iter()
            .map(|curve| curve.id.as_str())
            .chain(self.blocks.iter().map(|block| block.id.as_str()))
    }

    /// Returns the first of `stem-1`, `stem-2` and so on that no order has as its id.
    pub fn fresh_id(&self, stem: &str) -> String {
        let taken: BTreeSet<&str> = self.order_ids().collect();
        (1..)
            .map(|number| format!("{stem}-{number}"))
            .find(|id| !taken.contains(id.as_str()))
            .unwrap_or_default()
    }

    pub fn rename_order(&mut self, old: &str, new: &str) {
        self.rename_orders(|id| (if id == old { new } else { id }).to_owned());
    }

    /// Gives every order the id that `new_id` makes of its present one.
    pub fn rename_orders(&mut self, new_id: impl Fn(&str) -> String) {
        // An annotation of an order that is gone must not pass to the one that takes its id.
        let present: BTreeSet<String> = self.order_ids().map(str::to_owned).collect();
        let of_blocks =
            self.blocks.iter_mut().flat_map(|block| [Some(&mut block.id), block.parent.as_mut()]).flatten();
        self.curves.iter_mut().map(|curve| &mut curve.id).chain(of_blocks).for_each(|id| *id = new_id(id));
        self.annotations.rekey(|id| present.contains(&id).then(|| new_id(&id)));
    }

    /// Removes the matching orders. Their children and spread partners stay, as plain blocks.
    pub fn remove_orders(&mut self, is_removed: impl Fn(&str) -> bool) {
        self.curves.retain(|curve| !is_removed(&curve.id));
        let removed_spreads: Vec<_> = self
            .blocks
            .extract_if(.., |block| is_removed(&block.id))
            .filter_map(|block| block.spread)
            .collect();
        for block in &mut self.blocks {
            block.parent.take_if(|parent| is_removed(parent));
            block.spread.take_if(|spread| removed_spreads.contains(spread));
        }
        self.annotations.rekey(|id| Some(id).filter(|id| !is_removed(id)));
    }

    /// Like [`remove_orders`](Self::remove_orders), but chooses the orders by more than their ids.
    pub(crate) fn remove_where(
        &mut self,
        is_removed_curve: impl Fn(&CurveOrder) -> bool,
        is_removed_block: impl Fn(&BlockOrder) -> bool,
    ) {
        let curves = self.curves.iter().filter(|curve| is_removed_curve(curve)).map(|curve| &curve.id);
        let blocks = self.blocks.iter().filter(|block| is_removed_block(block)).map(|block| &block.id);
        let ids: BTreeSet<String> = curves.chain(blocks).cloned().collect();
        self.remove_orders(|id| ids.contains(id));
    }
}

impl BlockOrder {
    /// Returns the block's last interval.
    pub fn end(&self) -> u32 {
        (self.start + self.volumes.len() as u32).saturating_sub(1)
    }

    pub fn largest(&self) -> Power {
        self.volumes.iter().copied().max().unwrap_or_default()
    }

    /// Makes the block run from `first` to `last`. New intervals get the volume of the end that they extend.
    pub fn set_span(&mut self, first: u32, last: u32) {
        let volume_at = |interval: u32| {
            self.volumes
                .get((interval.min(self.end()).saturating_sub(self.start)) as usize)
                .copied()
                .unwrap_or_default()
        };
        (self.volumes, self.start) = ((first..=last).map(volume_at).collect(), first);
    }

    /// Scales the block's volumes so that the largest is `size`.
    pub fn set_size(&mut self, size: Power) {
        let largest = self.largest();
        for volume in &mut self.volumes {
            *volume = size
                .times(volume.value())
                .divided_by(largest.value())
                .map_or(size, |scaled| Power::new(scaled.rounded().value().normalize()));
        }
    }
}
