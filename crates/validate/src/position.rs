//! What a portfolio has traded before an auction, and what that leaves of its forecast or capacity.

use licita_market::position::{Traded, comes_before, total};
use licita_market::storage::Storage;
use licita_market::{Context, DeliveryDay, Market, Power, Side};

use crate::Upload;

/// What a portfolio brings to the delivery day beside its offers.
#[derive(Clone, Default)]
pub struct Holdings<'a> {
    pub storage: Option<&'a Storage>,
    pub traded: Vec<&'a Traded>,
}

/// The MW that are traded before one auction.
pub struct Position<'a> {
    context: &'a Context,
    day: DeliveryDay,
    sold: Vec<Power>,
    bought: Vec<Power>,
    /// Whether the result of any earlier market is known.
    pub is_known: bool,
    pub is_uncertain: bool,
}

impl<'a> Holdings<'a> {
    pub fn before(&self, day: DeliveryDay, auction: Market) -> impl Iterator<Item = &'a Traded> + Clone {
        self.traded.iter().copied().filter(move |traded| traded.comes_before(day, auction))
    }

    pub fn position<'c>(&self, context: &'c Context, day: DeliveryDay, auction: Market) -> Position<'c> {
        let mut before = self.before(day, auction).peekable();
        let [bought, sold] = [Side::Buy, Side::Sell]
            .map(|side| total(before.clone().flat_map(|own| &own.executions), side, day));
        let is_known = before.peek().is_some();
        Position { context, day, sold, bought, is_known, is_uncertain: before.any(|own| own.is_uncertain) }
    }

    /// Whether `other` is for an earlier auction of the file's day, whose result is not known.
    pub(crate) fn is_open_before(&self, other: &Upload, file: &Upload) -> bool {
        let is_its_result =
            |traded: &&Traded| Some(traded.day) == other.day && traded.market == other.draft.market;
        file.shares_day_with(other)
            && comes_before(other.draft.market, file.draft.market)
            && !self.traded.iter().any(is_its_result)
    }
}

impl Position<'_> {
    pub fn traded(&self, side: Side, quarter: usize) -> Power {
        let totals = if side == Side::Sell { &self.sold } else { &self.bought };
        totals.get(quarter).copied().unwrap_or_default()
    }

    pub fn forecast(&self, side: Side, quarter: usize) -> Option<Power> {
        let own = self.context.forecasts.iter().find(|own| own.day == self.day && own.side == side);
        own?.quarters.get(quarter).copied()
    }

    /// Returns how much of a side's forecast or capacity is used up. A trade the other way gives some back, unless
    /// that side's own forecast needs it.
    pub fn used(&self, side: Side, quarter: usize) -> Power {
        let other = side.opposite();
        let spare = self.traded(other, quarter) - self.forecast(other, quarter).unwrap_or_default();
        self.traded(side, quarter) - spare.max(Power::ZERO)
    }

    /// Returns the most that is left to offer on a side.
    pub fn room(&self, side: Side, quarter: usize) -> Option<Power> {
        let (most, _) = self.context.most(self.day, side, quarter)?;
        Some((most - self.used(side, quarter)).max(Power::ZERO))
    }
}
