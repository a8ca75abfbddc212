//! What sets the price of one zone in one interval.

use licita_market::book::{Curve, OrderBook, Outcome, PriceCause, PriceMark, Segment};
use licita_market::{Decimal, Eur, Money, Power, Price, Side};

use crate::accounts;
use crate::model::sorted_by;
use crate::publish::{Declaration, NO_TRADE};

/// Unrounded prices closer than this are equal.
const SAME_PRICE: Price<Eur> = Price::scaled(1, 6);

/// Explains a zone's price in one interval. The main cause comes first, then its circumstances.
pub fn price_causes(book: &OrderBook, outcome: &Outcome, zone: usize, interval: usize) -> Vec<PriceCause> {
    let mark = outcome.marks[zone][interval];
    match (mark, Declaration::new(book, zone, interval)) {
        (Some(PriceMark::None), _) => return vec![PriceCause::NoTrades],
        (Some(PriceMark::Declared), Some(Declaration { buy, sell, has_buyers, has_sellers })) => {
            return vec![PriceCause::Declared {
                low: buy.rounded(),
                high: sell.rounded(),
                has_buyers,
                has_sellers,
            }];
        }
        _ => {}
    }
    let area = Area::new(book, outcome, zone, interval);
    let mut causes = Vec::new();
    if mark == Some(PriceMark::Clipped) {
        causes.push(PriceCause::Clipped { needed: area.price.rounded() });
    }
    causes.extend(area.marginal_orders());
    let constraints = area.binding_constraints();
    let is_set_elsewhere = causes.is_empty() && !constraints.is_empty();
    if causes.is_empty() && constraints.is_empty() {
        causes.extend(area.open_range());
    }
    causes.extend(area.curtailment());
    let mut others: Vec<_> = area.zones[1..].iter().map(|&zone| book.zones[zone].clone()).collect();
    others.sort();
    if !others.is_empty() {
        causes.push(PriceCause::Coupled { zones: others });
    }
    causes.extend(constraints);
    if is_set_elsewhere {
        causes.extend(area.marginal_elsewhere());
    }
    causes.extend(area.full_lines());
    causes
}

/// A price area: one zone, and the zones that are connected to it and share its price.
struct Area<'a> {
    book: &'a OrderBook,
    outcome: &'a Outcome,
    interval: usize,
    price: Price<Eur>,
    /// The area's zones, beginning with the one asked about.
    zones: Vec<usize>,
    /// Their curves in the interval, finest first, then the first zone's, then by id.
    curves: Vec<(&'a Curve, Power)>,
}

impl<'a> Area<'a> {
    fn new(book: &'a OrderBook, outcome: &'a Outcome, zone: usize, interval: usize) -> Self {
        let price_of = |zone: usize| outcome.certificate.prices[zone][interval];
        let (mut zones, mut next) = (vec![zone], 0);
        while let Some(&member) = zones.get(next) {
            let open_lines = book.lines.iter().filter(|line| line.capacity[interval].is_positive());
            let ends = open_lines.flat_map(|line| [(line.from, line.to), (line.to, line.from)]);
            let meshed =
                book.flow_based_zones.iter().copied().filter(|_| book.flow_based_zones.contains(&member));
            for neighbour in ends.filter_map(|(near, far)| (near == member).then_some(far)).chain(meshed) {
                if !zones.contains(&neighbour) && is_same(price_of(neighbour), price_of(zone)) {
                    zones.push(neighbour);
                }
            }
            next += 1;
        }
        let curves = book.curves.iter().zip(outcome.certificate.curves.iter().copied());
        let mut curves: Vec<_> =
            curves.filter(|(curve, _)| zones.iter().any(|&zone| curve.covers(zone, interval))).collect();
        curves.sort_by_key(|&(curve, _)| (curve.intervals.len(), curve.zone != zone, &curve.id));
        Self { book, outcome, interval, price: price_of(zone), zones, curves }
    }

    /// Returns the partly filled orders, of the finest resolution that has any.
    fn marginal_orders(&self) -> Vec<PriceCause> {
        let (mut causes, mut width) = (Vec::new(), None);
        for &(curve, volume) in &self.curves {
            let Some((segment, filled)) = partial_fill(curve, volume) else { continue };
            if *width.get_or_insert(curve.intervals.len()) != curve.intervals.len() {
                break;
            }
            let share = filled.value().checked_div(segment.volume.value()).unwrap_or_default();
            // A curve's steps at one price are reported as one.
            let is_alike =
                |(other, _): &(&Segment, Power)| (other.first, other.last) == (segment.first, segment.last);
            let alike = || fills(curve, volume).filter(is_alike);
            causes.push(PriceCause::MarginalOrder {
                curve: curve.id.clone(),
                zone: self.book.zones[curve.zone].clone(),
                side: curve.side,
                limit: (segment.first + (segment.last - segment.first).times(share)).rounded(),
                filled: alike().map(|(_, filled)| filled).sum::<Power>().rounded(),
                offered: alike().map(|(segment, _)| segment.volume).sum::<Power>().rounded(),
                is_slope: segment.first != segment.last,
                intervals: curve.intervals.len() as u32,
            });
        }
        causes
    }

    fn marginal_elsewhere(&self) -> Option<PriceCause> {
        let curves = self.book.curves.iter().zip(&self.outcome.certificate.curves);
        let is_meshed =
            |curve: &Curve| self.book.flow_based_zones.iter().any(|&zone| curve.covers(zone, self.interval));
        let marginal =
            curves.filter(|&(curve, &volume)| is_meshed(curve) && partial_fill(curve, volume).is_some());
        let mut curves: Vec<_> = marginal.map(|(curve, _)| curve.id.clone()).collect();
        curves.sort();
        (!curves.is_empty()).then_some(PriceCause::MarginalElsewhere { curves })
    }

    fn finest_own_curves(&self) -> impl Iterator<Item = (&'a Curve, Power)> + '_ {
        self.curves
            .iter()
            .copied()
            .filter(|(curve, _)| curve.zone == self.zones[0] && curve.intervals.len() == 1)
    }

    fn curtailment(&self) -> Option<PriceCause> {
        let range = self.book.price_range;
        let (side, limit) =
            if self.price > range.low { (Side::Buy, range.high) } else { (Side::Sell, range.low) };
        let curves = self.finest_own_curves().filter(|(curve, _)| curve.side == side);
        let at_limit = curves
            .flat_map(|(curve, volume)| fills(curve, volume))
            .filter(|(segment, _)| segment.last == limit);
        let (filled, offered) = at_limit
            .fold((Power::ZERO, Power::ZERO), |(sum, offered), (segment, filled)| {
                (sum + filled, offered + segment.volume)
            });
        (offered - filled > NO_TRADE).then(|| PriceCause::Curtailed {
            side,
            filled: filled.rounded(),
            offered: offered.rounded(),
        })
    }

    /// Returns the range that the zone's own curves leave, and what has moved the price from its middle.
    fn open_range(&self) -> Vec<PriceCause> {
        let (mut low, mut high) = (self.book.price_range.low, self.book.price_range.high);
        for (curve, volume) in self.finest_own_curves() {
            let (at_least, at_most) = price_limits(curve, volume);
            (low, high) = (low.max(at_least.unwrap_or(low)), high.min(at_most.unwrap_or(high)));
        }
        let middle = (low + high).times(Decimal::new(5, 1));
        let is_at_middle = is_same(middle, self.price);
        let range = PriceCause::OpenRange {
            low: low.rounded(),
            high: high.rounded(),
            middle: middle.rounded(),
            is_at_middle,
        };
        let mut causes = vec![range];
        if !is_at_middle {
            causes.extend(self.block_breaking_even().or_else(|| self.order_at_limit()));
        }
        causes
    }

    fn block_breaking_even(&self) -> Option<PriceCause> {
        let (book, certificate, children) = (self.book, &self.outcome.certificate, self.book.children());
        let clip = |row: &Vec<_>| row.iter().map(|&price| Some(book.price_range.clip(price))).collect();
        let prices: Vec<_> = certificate.prices.iter().map(clip).collect();
        let breaks_even = |&block: &usize| {
            let family = accounts::family(book, &children, block, &certificate.accepted);
            let is_here = |&member: &usize| {
                self.zones.contains(&book.blocks[member].zone)
                    && book.blocks[member].volume_in(self.interval).is_positive()
            };
            let surplus = family.iter().filter_map(|&member| accounts::block_surplus(book, member, &prices));
            let energy = family.iter().map(|&member| accounts::block_energy(book, member));
            family.iter().any(is_here) && surplus.sum::<Money<Eur>>() < SAME_PRICE * energy.sum()
        };
        let mut accepted = sorted_by(&book.blocks, |block| &block.id)
            .into_iter()
            .filter(|&block| certificate.accepted[block]);
        accepted
            .find(breaks_even)
            .map(|block| PriceCause::BlockBreaksEven { block: book.blocks[block].id.clone() })
    }

    fn order_at_limit(&self) -> Option<PriceCause> {
        self.curves.iter().find_map(|&(curve, volume)| {
            let prices = &self.outcome.certificate.prices[curve.zone][curve.intervals.clone()];
            let mean = prices.iter().copied().sum::<Price<Eur>>().divided_by(prices.len().into())?;
            let (at_least, at_most) = price_limits(curve, volume);
            let limit = [at_least, at_most].into_iter().flatten().find(|&limit| is_same(limit, mean))?;
            let zone = self.book.zones[curve.zone].clone();
            Some(PriceCause::OrderLimit {
                curve: curve.id.clone(),
                zone,
                side: curve.side,
                limit: limit.rounded(),
            })
        })
    }

    fn binding_constraints(&self) -> Vec<PriceCause> {
        let book = self.book;
        let meshed = self.zones.iter().copied().filter(|zone| book.flow_based_zones.contains(zone));
        let Some(zone) = meshed.min_by_key(|&zone| (zone != self.zones[0], &book.zones[zone])) else {
            return Vec::new();
        };
        let constraints = book.constraints.iter().zip(self.outcome.certificate.shadow_prices.iter().copied());
        let mut binding: Vec<_> = constraints
            .filter(|(constraint, shadow)| constraint.interval == self.interval && *shadow > SAME_PRICE)
            .collect();
        binding.sort_by_key(|&(constraint, _)| &constraint.name);
        let (mut causes, mut system_price) = (Vec::new(), self.price);
        for (constraint, shadow_price) in binding {
            let factor = constraint.factors.iter().find(|&&(other, _)| other == zone);
            let effect = -shadow_price.times(factor.map_or(Decimal::ZERO, |&(_, factor)| factor));
            system_price = system_price - effect;
            let name = constraint.name.clone();
            causes.push(PriceCause::BindingConstraint {
                name,
                shadow_price: shadow_price.rounded(),
                effect: effect.rounded(),
            });
        }
        if !causes.is_empty() {
            causes.insert(0, PriceCause::SystemPrice { price: system_price.rounded() });
        }
        causes
    }

    fn full_lines(&self) -> Vec<PriceCause> {
        let (book, interval) = (self.book, self.interval);
        let price = |zone: usize| self.outcome.certificate.prices[zone][interval];
        let lines = sorted_by(&book.lines, |line| (&book.zones[line.from], &book.zones[line.to])).into_iter();
        lines
            .map(|line| &book.lines[line])
            .filter(|line| self.zones.contains(&line.from) || self.zones.contains(&line.to))
            .filter(|line| {
                line.capacity[interval].is_positive() && price(line.to) - price(line.from) > SAME_PRICE
            })
            .map(|line| PriceCause::FullLine {
                from: book.zones[line.from].clone(),
                to: book.zones[line.to].clone(),
                capacity: line.capacity[interval],
                from_price: book.price_range.clip(price(line.from)).rounded(),
                to_price: book.price_range.clip(price(line.to)).rounded(),
            })
            .collect()
    }
}

fn is_same(one: Price<Eur>, other: Price<Eur>) -> bool {
    (one - other).abs() < SAME_PRICE
}

/// Returns each segment of a curve, with how much of it the volume fills.
fn fills(curve: &Curve, volume: Power) -> impl Iterator<Item = (&Segment, Power)> {
    curve.segments.iter().scan(volume, |left, segment| {
        let filled = segment.volume.min(*left);
        *left = *left - filled;
        Some((segment, filled))
    })
}

fn partial_fill(curve: &Curve, volume: Power) -> Option<(&Segment, Power)> {
    fills(curve, volume).find(|&(segment, filled)| filled > NO_TRADE && segment.volume - filled > NO_TRADE)
}

/// Returns the lowest and highest price that fit a curve whose segments are each full or empty.
fn price_limits(curve: &Curve, volume: Power) -> (Option<Price<Eur>>, Option<Price<Eur>>) {
    let last_full =
        fills(curve, volume).filter(|&(_, filled)| filled > NO_TRADE).last().map(|(segment, _)| segment.last);
    let first_empty =
        fills(curve, volume).find(|&(_, filled)| filled <= NO_TRADE).map(|(segment, _)| segment.first);
    if curve.side == Side::Sell { (last_full, first_empty) } else { (first_empty, last_full) }
}
