//! Edits to a scenario that keep its references valid.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use licita_market::offer::Offer;
use licita_market::{Eur, Power, Price, Resolution, StatedPrice};

use crate::annotations::Annotations;
use crate::intervals::price_range_on;
use crate::scenario::{AuctionKind, Order, OrderCurrency, PriceRange, ROMANIA, Scenario, home_zone};

impl Scenario {
    /// Whether a curve stands for the home zone's neighbours.
    pub fn is_net_export(&self, id: &str) -> bool {
        self.annotations.neighbours.contains(id)
    }

    /// Puts an order into BRM's book, or into OPCOM's.
    pub fn set_at_brm(&mut self, id: &str, is_at_brm: bool) {
        if is_at_brm {
            self.annotations.at_brm.insert(id.to_owned());
        } else {
            self.annotations.at_brm.remove(id);
        }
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

    /// Returns the curves, and then the blocks.
    pub fn orders(&self) -> impl Iterator<Item = &Order> {
        self.curves.iter().chain(&self.blocks)
    }

    pub fn orders_mut(&mut self) -> impl Iterator<Item = &mut Order> {
        self.curves.iter_mut().chain(&mut self.blocks)
    }

    /// Adds an order to the curves or to the blocks.
    pub fn add(&mut self, mut order: Order) -> &mut Order {
        if order.offer.block().is_none() {
            return self.curves.push_mut(order);
        }
        order.cut_by_interval(self.minutes);
        self.blocks.push_mut(order)
    }

    /// Returns the scenario's intervals that an order covers.
    pub fn intervals_of(&self, order: &Order) -> RangeInclusive<u32> {
        let (first, last) = order.offer.time().intervals(self.minutes);
        first..=last
    }

    /// Converts an order's price to EUR, the auction's currency, without rounding.
    pub fn price_in_eur(&self, price: StatedPrice, currency: OrderCurrency) -> Price<Eur> {
        let rate = self.rate.filter(|_| currency == OrderCurrency::Ron);
        rate.map_or(Price::new(price.value()), |rate| rate.price_in_eur(Price::new(price.value())))
    }

    /// Returns an order's offer with its prices in EUR.
    pub fn offer_in_eur(&self, order: &Order) -> Offer<Eur> {
        order.offer.converted(|price| self.price_in_eur(price, order.currency))
    }

    /// Returns the lowest and the highest price that an order in this currency may have.
    pub fn price_ends(&self, currency: OrderCurrency) -> [StatedPrice; 2] {
        let rate = self.rate.filter(|_| currency == OrderCurrency::Ron);
        [self.price_range.low, self.price_range.high]
            .map(|end| rate.map_or(end.stated(), |rate| rate.price_in_ron(end).stated()))
    }

    /// Returns the home zone's net export in each interval, from the orders that stand for its neighbours.
    /// The list is empty if there are no such orders.
    pub fn net_exports(&self) -> Vec<Power> {
        let mut exports = Vec::new();
        for curve in self.curves.iter().filter(|curve| self.is_net_export(curve.id())) {
            exports.resize(self.intervals as usize, Power::ZERO);
            let volume: Power = curve.offer.power().into_iter().map(|(_, most)| most).sum();
            for (export, _) in exports
                .iter_mut()
                .zip(1..)
                .filter(|(_, interval)| self.intervals_of(curve).contains(interval))
            {
                *export += curve.offer.side.signed(volume);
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

    pub fn block(&self, id: &str) -> Option<&Order> {
        self.blocks.iter().find(|block| block.id() == id)
    }

    /// Finds a curve or a block. The blocks are fewer, and so come first.
    pub fn order(&self, id: &str) -> Option<&Order> {
        self.blocks.iter().chain(&self.curves).find(|order| order.id() == id)
    }

    pub fn order_mut(&mut self, id: &str) -> Option<&mut Order> {
        self.blocks.iter_mut().chain(&mut self.curves).find(|order| order.id() == id)
    }

    /// Sets the number of intervals, and returns how many orders that removes and how many blocks it cuts short.
    pub fn resize(&mut self, intervals: u32) -> (usize, usize) {
        let is_cut_short = |block: &&Order| block.start() <= intervals && block.end() > intervals;
        let (before, cut_short) = (self.order_ids().count(), self.blocks.iter().filter(is_cut_short).count());
        self.set_intervals(intervals);
        (before - self.order_ids().count(), cut_short)
    }

    pub fn order_ids(&self) -> impl Iterator<Item = &str> {
        self.orders().map(Order::id)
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
        for Order { offer, .. } in self.orders_mut() {
            offer.id = new_id(&offer.id);
            if let Some(block) = offer.block_mut() {
                block.parent = block.parent.as_deref().map(&new_id);
            }
        }
        self.annotations.rekey(|id| present.contains(&id).then(|| new_id(&id)));
    }

    /// Removes the matching orders. Their children and spread partners stay, as plain blocks.
    pub fn remove_orders(&mut self, is_removed: impl Fn(&str) -> bool) {
        self.curves.retain(|curve| !is_removed(curve.id()));
        let removed = Vec::from_iter(self.blocks.extract_if(.., |block| is_removed(block.id())));
        let spreads: BTreeSet<&str> = removed.iter().filter_map(|block| block.offer.spread()).collect();
        for block in self.blocks.iter_mut().filter_map(|block| block.offer.block_mut()) {
            block.parent.take_if(|parent| is_removed(parent));
            block.spread.take_if(|spread| spreads.contains(spread.as_str()));
        }
        self.annotations.rekey(|id| Some(id).filter(|id| !is_removed(id)));
    }

    /// Like [`remove_orders`](Self::remove_orders), but chooses the orders by more than their ids.
    pub(crate) fn remove_where(&mut self, is_removed: impl Fn(&Order) -> bool) {
        let removed = self.orders().filter(|order| is_removed(order));
        let ids: BTreeSet<String> = removed.map(|order| order.id().to_owned()).collect();
        self.remove_orders(|id| ids.contains(id));
    }
}
