//! The part of validation that converts a scenario's curves and blocks into the order book's.

use std::collections::BTreeMap;

use licita_findings::msg;
use licita_market::book::{Block, Curve, Segment};
use licita_market::{Eur, Power, Price, Side, StatedPrice};
use licita_scenario::scenario::{Order, OrderCurrency};

use super::validate::Check;
use crate::json::Path;

/// The most generations in a family of blocks. Each block's surplus counts for all its ancestors, so the time
/// grows with the square of their number.
const MOST_GENERATIONS: usize = 100;
const HIGHEST_VOLUME: Power = Power::whole(10_000_000);

impl<'a> Check<'a> {
    pub fn curves(&mut self) -> Vec<Curve> {
        self.scenario.curves.iter().enumerate().map(|(index, curve)| self.curve(index, curve)).collect()
    }

    fn curve(&mut self, index: usize, order: &'a Order) -> Curve {
        let (scenario, list) = (self.scenario, Path::Root.key("curves"));
        let path = list.index(index);
        self.order("curves", index, order);
        let minutes = order.offer.resolution;
        if minutes < scenario.minutes {
            self.refuse(
                path.key("minutes"),
                msg!("scenario-finer-order", minutes = minutes, finest = scenario.minutes),
            );
        }
        let width = (minutes.quarters() / scenario.minutes.quarters()).max(1);
        let start =
            self.interval(path.key("interval"), order.start(), scenario.intervals / width) * width as usize;
        Curve {
            id: order.id().to_owned(),
            zone: self.zone(path.key("zone"), &order.zone),
            side: order.offer.side,
            intervals: start..start + width as usize,
            segments: self
                .segments(path.key(if order.offer.is_sloped() { "points" } else { "steps" }), order),
        }
    }

    fn segments(&mut self, list: Path, order: &Order) -> Vec<Segment> {
        let mut segments = Vec::with_capacity(order.offer.pairs().len());
        for (index, &(price, volume)) in order.offer.pairs().iter().enumerate() {
            let path = list.index(index);
            let price = self.price(path.index(0), price, order.currency);
            self.between(path.index(1), volume, Power::ZERO, HIGHEST_VOLUME);
            segments.push(Segment { first: price, last: price, volume });
        }
        match (order.offer.is_sloped(), order.offer.side) {
            (false, Side::Sell) => segments.sort_by_key(|step| (step.first, step.volume)),
            (false, Side::Buy) => segments.sort_by_key(|step| (std::cmp::Reverse(step.first), step.volume)),
            (true, side) => {
                self.check_points(list, order);
                if side == Side::Buy {
                    segments.reverse();
                }
                // Each segment still holds a cumulative volume. Working backwards turns it into the increase
                // over the one before.
                for index in (1..segments.len()).rev() {
                    segments[index].first = segments[index - 1].last;
                    segments[index].volume = segments[index].volume - segments[index - 1].volume;
                }
            }
        }
        segments.retain(|segment| !segment.volume.is_zero());
        segments
    }

    fn check_points(&mut self, list: Path, order: &Order) {
        for (index, pair) in (1..).zip(order.offer.pairs().windows(2)) {
            let ((price_before, before), (price, total)) = (pair[0], pair[1]);
            if price < price_before {
                return self.refuse(
                    list.index(index),
                    msg!("scenario-points-order", price = price.value(), before = price_before.value()),
                );
            }
            if (order.offer.side == Side::Sell && total < before)
                || (order.offer.side == Side::Buy && total > before)
            {
                let problem = msg!(
                    "scenario-points-direction",
                    side = order.offer.side,
                    total = total,
                    before = before
                );
                return self.refuse(list.index(index), problem);
            }
        }
    }

    pub fn blocks(&mut self) -> Vec<Block> {
        let (orders, list) = (&self.scenario.blocks, Path::Root.key("blocks"));
        let mut blocks: Vec<_> =
            orders.iter().enumerate().map(|(index, block)| self.block(index, block)).collect();
        let mut spreads = BTreeMap::<_, Vec<usize>>::new();
        for (index, order) in orders.iter().enumerate() {
            if let Some(parent) = order.offer.parent() {
                let found = self.ids.get(parent).filter(|(list, _)| *list == "blocks");
                blocks[index].parent = found.map(|&(_, parent)| parent);
                if found.is_none() {
                    self.refuse(
                        list.index(index).key("parent"),
                        msg!("scenario-unknown-parent", parent = parent),
                    );
                }
            }
            if let Some(spread) = order.offer.spread() {
                spreads.entry(spread).or_default().push(index);
            }
        }
        for (name, legs) in spreads {
            match legs[..] {
                [one, other] => (blocks[one].partner, blocks[other].partner) = (Some(other), Some(one)),
                _ => {
                    let problem = msg!("scenario-spread-legs", spread = name, count = legs.len());
                    self.refuse(list.index(legs[legs.len() - 1]).key("spread"), problem);
                }
            }
        }
        self.check_cycles(list, &blocks);
        self.check_depth(list, &blocks);
        blocks
    }

    fn block(&mut self, index: usize, order: &'a Order) -> Block {
        let (intervals, list) = (self.scenario.intervals, Path::Root.key("blocks"));
        let path = list.index(index);
        self.order("blocks", index, order);
        // A block without volumes has no start either.
        let has_start = order.volumes().len() > 0;
        let start = if has_start { self.interval(path.key("start"), order.start(), intervals) } else { 0 };
        let volumes = path.key("volumes");
        if start + order.volumes().len() > intervals as usize {
            let problem =
                msg!("scenario-block-length", last = start + order.volumes().len(), intervals = intervals);
            self.refuse(volumes, problem);
        } else if order.volumes().all(Power::is_zero) {
            self.refuse(volumes, msg!("scenario-block-empty"));
        }
        for (index, volume) in order.volumes().enumerate() {
            self.between(volumes.index(index), volume, Power::ZERO, HIGHEST_VOLUME);
        }
        Block {
            id: order.id().to_owned(),
            zone: self.zone(path.key("zone"), &order.zone),
            side: order.offer.side,
            price: self.price(
                path.key("price"),
                order.offer.first_price().unwrap_or_default(),
                order.currency,
            ),
            start,
            volumes: order.volumes().collect(),
            parent: None,
            group: order.offer.group().map(str::to_owned),
            partner: None,
        }
    }

    fn check_cycles(&mut self, list: Path, blocks: &[Block]) {
        let mut first_visitor = vec![None; blocks.len()];
        for start in 0..blocks.len() {
            let mut next = Some(start);
            while let Some(block) = next.filter(|&block| first_visitor[block].is_none()) {
                (first_visitor[block], next) = (Some(start), blocks[block].parent);
            }
            if let Some(block) = next.filter(|&block| first_visitor[block] == Some(start)) {
                self.refuse(
                    list.index(block).key("parent"),
                    msg!("scenario-cycle", block = &blocks[block].id),
                );
            }
        }
    }

    fn check_depth(&mut self, list: Path, blocks: &[Block]) {
        let ancestry = |block: usize| std::iter::successors(Some(block), |&block| blocks[block].parent);
        let is_first_too_deep =
            |&block: &usize| ancestry(block).take(MOST_GENERATIONS + 2).count() == MOST_GENERATIONS + 1;
        if let Some(block) = (0..blocks.len()).find(is_first_too_deep) {
            self.refuse(list.index(block).key("parent"), msg!("scenario-too-deep", most = MOST_GENERATIONS));
        }
    }

    /// Checks what curves and blocks share. `key` names the order's list.
    fn order(&mut self, key: &'static str, index: usize, order: &'a Order) {
        let (list, offer) = (Path::Root.key(key), &order.offer);
        let path = list.index(index);
        self.name(path.key("id"), &offer.id);
        let (first_key, first) = *self.ids.entry(&offer.id).or_insert((key, index));
        if (first_key, first) != (key, index) {
            self.repeated(path.key("id"), &offer.id, Path::Root.key(first_key).index(first));
        }
        if order.currency == OrderCurrency::Ron && self.scenario.rate.is_none() {
            self.refuse(path.key("currency"), msg!("scenario-needs-rate"));
        }
        for (key, name) in
            [("owner", order.owner.as_deref()), ("group", offer.group()), ("spread", offer.spread())]
        {
            if let Some(name) = name {
                self.name(path.key(key), name);
            }
        }
    }

    fn price(&mut self, path: Path, price: StatedPrice, currency: OrderCurrency) -> Price<Eur> {
        let (range, price) = (self.scenario.price_range, price.value());
        match (currency, self.scenario.rate) {
            (OrderCurrency::Eur, _) => {
                self.between(path, Price::new(price), range.low, range.high);
                Price::new(price)
            }
            (OrderCurrency::Ron, Some(rate)) => {
                // The exchange quotes its limits in RON rounded, and an order at them is legal.
                let (low, high) = (rate.price_in_ron(range.low), rate.price_in_ron(range.high));
                self.between(path, Price::new(price), low.min(low.rounded()), high.max(high.rounded()));
                range.clip(rate.price_in_eur(Price::new(price)))
            }
            (OrderCurrency::Ron, None) => range.low,
        }
    }
}
