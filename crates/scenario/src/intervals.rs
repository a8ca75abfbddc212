//! Edits to a scenario's day, and to the number and the length of its intervals.

use std::collections::BTreeMap;

use licita_market::limits::{Limit, Limits};
use licita_market::{DeliveryDay, Market, Resolution};

use crate::scenario::{Capacity, Constraint, PriceRange, Scenario};

/// Returns the day-ahead auction's price range on a day, or its latest without one.
pub(crate) fn price_range_on(day: Option<DeliveryDay>) -> Option<PriceRange> {
    range_on(day, Limit::PriceFloorEur, Limit::PriceCapEur)
}

fn thresholds_on(day: Option<DeliveryDay>) -> Option<PriceRange> {
    range_on(day, Limit::ThresholdLowEur, Limit::ThresholdHighEur)
}

fn range_on(day: Option<DeliveryDay>, low: Limit, high: Limit) -> Option<PriceRange> {
    let limits = Limits::on(Market::OpcomDayAhead, day, &[]);
    Some(PriceRange { low: limits.quantity(low)?, high: limits.quantity(high)? })
}

impl Scenario {
    /// Sets the delivery day. A price range or thresholds that were the old day's own become the new day's.
    pub fn set_day(&mut self, day: Option<DeliveryDay>) {
        if price_range_on(self.day) == Some(self.price_range) {
            self.price_range = price_range_on(day).unwrap_or(self.price_range);
        }
        if self.thresholds.is_some() && self.thresholds == thresholds_on(self.day) {
            self.thresholds = thresholds_on(day).or(self.thresholds);
        }
        self.day = day;
    }

    /// Turns the second auction's thresholds off, or on at the figures of the scenario's day.
    pub fn switch_thresholds(&mut self, are_on: bool) {
        self.thresholds = thresholds_on(self.day).filter(|_| are_on);
    }

    /// Sets the number of intervals. New intervals repeat each line's last capacity, and whatever lies past
    /// the new end is cut off.
    pub fn set_intervals(&mut self, intervals: u32) {
        let (count, end) = (intervals as usize, self.minutes.span(1, intervals).end);
        self.intervals = intervals;
        for line in &mut self.lines {
            if let Capacity::ByInterval(capacities) = &mut line.capacity {
                capacities.resize(count, capacities.last().copied().unwrap_or_default());
            }
        }
        self.flow_based.iter_mut().for_each(|region| {
            region.constraints.retain(|constraint| constraint.interval <= Some(intervals))
        });
        for block in self.blocks.iter_mut().filter_map(|block| block.offer.block_mut()) {
            block.slices.retain(|(time, _)| time.end <= end);
        }
        self.remove_where(|order| order.offer.time().end > end || order.offer.power().is_empty());
        self.annotations.published_prices.clear();
    }

    /// Returns the number of intervals in the longest day, which has 25 hours.
    pub fn most_intervals(&self) -> u32 {
        100 / self.minutes.quarters()
    }

    /// Returns the resolutions that the scenario can change to. Orders cannot be made coarser.
    pub fn possible_resolutions(&self) -> Vec<Resolution> {
        let is_empty = self.order_ids().next().is_none();
        Resolution::ALL.into_iter().filter(|&minutes| is_empty || minutes <= self.minutes).collect()
    }

    /// Changes to one of the [possible resolutions](Self::possible_resolutions), and ignores any other.
    pub fn set_resolution(&mut self, minutes: Resolution) {
        if minutes > self.minutes && self.possible_resolutions().contains(&minutes) {
            self.coarsen(minutes);
        }
        self.refine(minutes);
    }

    /// Changes to a finer resolution, and ignores any other. The curves keep their own resolution, so the
    /// auction stays the same.
    pub fn refine(&mut self, minutes: Resolution) {
        let parts = self.minutes.quarters() / minutes.quarters();
        if parts < 2 {
            return;
        }
        fn repeat_each<T: Copy>(figures: &mut Vec<T>, parts: u32) {
            *figures = figures.iter().flat_map(|&figure| (0..parts).map(move |_| figure)).collect();
        }
        let finer = |interval: u32| interval.saturating_sub(1) * parts + 1;
        self.curves.iter_mut().for_each(|curve| curve.repeats_minutes = false);
        self.blocks.iter_mut().for_each(|block| block.cut_by_interval(minutes));
        for line in &mut self.lines {
            if let Capacity::ByInterval(capacities) = &mut line.capacity {
                repeat_each(capacities, parts);
            }
        }
        if let Some(region) = &mut self.flow_based {
            let copies = std::mem::take(&mut region.constraints).into_iter().flat_map(|constraint| {
                let count = if constraint.interval.is_some() { parts } else { 1 };
                (0..count).map(move |part| Constraint {
                    interval: constraint.interval.map(|at| finer(at) + part),
                    ..constraint.clone()
                })
            });
            region.constraints = copies.collect();
        }
        repeat_each(&mut self.annotations.published_prices, parts);
        (self.minutes, self.intervals) = (minutes, self.intervals * parts);
    }

    /// Changes a scenario without orders to a coarser resolution. Each limit becomes the tightest of its parts.
    fn coarsen(&mut self, minutes: Resolution) {
        let parts = minutes.quarters() / self.minutes.quarters();
        for line in &mut self.lines {
            if let Capacity::ByInterval(capacities) = &mut line.capacity {
                *capacities =
                    capacities.chunks(parts as usize).filter_map(|part| part.iter().min().copied()).collect();
            }
        }
        if let Some(region) = &mut self.flow_based {
            let (mut kept, mut places) = (Vec::<Constraint>::new(), BTreeMap::new());
            for mut constraint in std::mem::take(&mut region.constraints) {
                constraint.interval = constraint.interval.map(|interval| interval.div_ceil(parts));
                let place =
                    *places.entry((constraint.name.clone(), constraint.interval)).or_insert(kept.len());
                match kept.get_mut(place) {
                    Some(other) if constraint.ram < other.ram => *other = constraint,
                    Some(_) => {}
                    None => kept.push(constraint),
                }
            }
            region.constraints = kept;
        }
        self.annotations.published_prices.clear();
        (self.minutes, self.intervals) = (minutes, self.intervals.div_ceil(parts));
    }
}
