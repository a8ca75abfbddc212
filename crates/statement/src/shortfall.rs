//! Where the rules let an exchange execute less than the published prices suggest.

use std::collections::BTreeMap;

use licita_market::description::MARKETS;
use licita_market::limits::{Limit, Limits};
use licita_market::{Context, Decimal, DeliveryDay, Eur, Market, Power, Price, Quarters, Rate, Side};
use licita_settlement::execution::{Bid, Execution};
use licita_settlement::{Doubt, TradePrice};

/// What the rules allow for one day's bids, which are named by their index.
pub struct Allowances<'a> {
    bids: &'a [Bid<'a>],
    limits: BTreeMap<Market, Limits>,
    /// The minimum acceptance ratio of each block that has one under 1.
    ratios: BTreeMap<usize, Decimal>,
}

/// Why a confirmation may hold less than the prices give.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Shortfall {
    /// At an end of the scale, supply and demand do not meet, and the longer side is cut (BRM's rules, III.4.5).
    Curtailed,
    /// A curve with longer intervals than the auction's was paradoxically rejected (BRM's rules, III.4.3(9)).
    CoarseCurveRejected,
    /// A block was executed in a share that its minimum acceptance ratio allows.
    PartOfBlock,
}

impl<'a> Allowances<'a> {
    pub fn new(
        bids: &'a [Bid<'a>],
        ratios: BTreeMap<usize, Decimal>,
        day: DeliveryDay,
        context: &Context,
    ) -> Self {
        let limits =
            MARKETS.iter().map(|&market| (market, Limits::on(market, Some(day), &context.overrides)));
        Self { bids, limits: limits.collect(), ratios }
    }

    /// Returns the reason, if any, that allows an execution smaller than the prices alone give.
    pub fn reason(&self, index: usize, execution: &Execution) -> Option<Shortfall> {
        let bid = &self.bids[index];
        if let Some(block) = bid.offer.block() {
            let is_allowed = is_even_share(&block.slices, &execution.slices, *self.ratios.get(&index)?);
            return is_allowed.then_some(Shortfall::PartOfBlock);
        }
        if self.may_be_curtailed(bid) {
            Some(Shortfall::Curtailed)
        } else {
            (self.is_coarse(bid) && !is_executed(execution)).then_some(Shortfall::CoarseCurveRejected)
        }
    }

    /// Marks the assumed executions that curtailment may have cut.
    pub fn add_doubts(&self, executions: &mut [Execution]) {
        for (bid, execution) in self.bids.iter().zip(executions) {
            if bid.offer.block().is_none() && is_executed(execution) && self.may_be_curtailed(bid) {
                let assumed = execution.slices.iter().map(|&(_, power)| power).max().unwrap_or_default();
                let most = execution.doubt.and_then(Doubt::range).map_or(assumed, |(_, most)| most);
                execution.doubt = Some(Doubt::AtThePrice { least: Power::ZERO, most });
            }
        }
    }

    /// Whether a bid is a curve with longer intervals than its auction's.
    pub fn is_coarse(&self, bid: &Bid) -> bool {
        let finest = self.auction(bid).and_then(|limits| limits.resolutions().first().copied());
        bid.offer.block().is_none() && finest.is_some_and(|finest| finest < bid.offer.resolution)
    }

    /// Whether a price during the bid's delivery is at the cap, for a purchase, or at the floor, for a sale.
    fn may_be_curtailed(&self, bid: &Bid) -> bool {
        let limit = if bid.offer.side == Side::Buy { Limit::PriceCapEur } else { Limit::PriceFloorEur };
        let Some(end): Option<Price<Eur>> = self.auction(bid).and_then(|limits| limits.quantity(limit))
        else {
            return false;
        };
        // Without the rate, any price that could be the cap or the floor counts as such.
        let end_in_ron = bid.prices.rate.unwrap_or(Rate::LOWEST_PLAUSIBLE).price_in_ron(end);
        let is_at_end = |quote: TradePrice| match quote.eur {
            Some(eur) => eur.is_negative() == end.is_negative() && eur.abs() >= end.abs(),
            None => {
                quote.ron.is_negative() == end.is_negative()
                    && quote.ron.abs() + bid.prices.blur() >= end_in_ron.abs()
            }
        };
        bid.prices.legs(&[(bid.time(), Power::ZERO)]).into_iter().any(|leg| is_at_end(leg.price))
    }

    /// Returns the limits of the coupled auction, whose scale is in EUR whichever exchange took the offer.
    fn auction(&self, bid: &Bid) -> Option<&Limits> {
        self.limits.iter().find(|(market, _)| market.shares_gate_with(bid.market)).map(|(_, limits)| limits)
    }
}

pub fn is_executed(execution: &Execution) -> bool {
    execution.slices.iter().any(|(_, power)| !power.is_zero())
}

/// Whether one share of at least `least`, and at most all, gives every executed volume, once rounded to 0.1 MW.
fn is_even_share(offered: &[(Quarters, Power)], executed: &[(Quarters, Power)], least: Decimal) -> bool {
    let power_in = |slices: &[(Quarters, Power)], quarter: usize| -> Power {
        slices.iter().filter(|(time, _)| time.indices().contains(&quarter)).map(|&(_, power)| power).sum()
    };
    let (mut lowest, mut highest, rounding) = (least, Decimal::ONE, Power::scaled(5, 2));
    for quarter in Quarters::around(offered.iter().map(|&(time, _)| time)).indices() {
        let (whole, part) = (power_in(offered, quarter), power_in(executed, quarter));
        match [part - rounding, part + rounding].map(|end| end.divided_by(whole.value())) {
            [Some(low), Some(high)] => {
                (lowest, highest) = (lowest.max(low.value()), highest.min(high.value()))
            }
            _ if part.is_zero() => {}
            _ => return false,
        }
    }
    lowest <= highest
}
