//! The form in which a market's description lists its limits.

use jiff::civil::{Date, date};
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

use super::limit::{Limit, Source};

/// The day on which the limits were last checked against the exchanges' texts and notices.
pub const AS_OF: Date = date(2026, 12, 25);

// These changes came to the whole coupled market at once.
pub const FIRST_COUPLED_DAY: Date = date(2014, 11, 20);
pub const QUARTER_HOURS_BEGAN: Date = date(2025, 10, 1);
pub const FLOOR_FELL: Date = date(2026, 5, 29);

/// A set of limits from one source, in force from one delivery day on.
#[derive(Clone, Copy, Debug)]
pub struct Change {
    pub(crate) from: Date,
    source: Source,
    values: &'static [(Limit, i32)],
}

/// The value of one limit, with its source and the day from which it applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    pub limit: Limit,
    pub value: Decimal,
    pub since: Option<Date>,
    pub source: Source,
}

/// The unit of a limit's value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LimitUnit {
    PriceEur,
    PriceRon,
    Megawatts,
    /// Minutes after midnight CET.
    TimeOfDay,
    Minutes,
    /// 15, 30 or 60 minutes.
    Resolution,
    /// A flag: 1 for yes and 0 for no.
    Flag,
    Percent,
    Count,
}

impl Change {
    /// Creates a change. The values are whole numbers, except [`Limit::BlockLeastMw`], which is in tenths.
    pub const fn new(from: Date, source: Source, values: &'static [(Limit, i32)]) -> Self {
        Self { from, source, values }
    }

    pub(crate) fn entries(&self) -> impl Iterator<Item = Entry> {
        self.values.iter().map(|&(limit, value)| Entry {
            limit,
            value: Decimal::new(value.into(), u32::from(limit == Limit::BlockLeastMw)),
            since: Some(self.from),
            source: self.source,
        })
    }
}

impl LimitUnit {
    pub const fn of(limit: Limit) -> Self {
        use Limit::*;
        match limit {
            PriceFloorEur | PriceCapEur | ThresholdLowEur | ThresholdHighEur => Self::PriceEur,
            PriceFloorRon | PriceCapRon => Self::PriceRon,
            VolumeMw | BlockLeastMw | BlockMostMw | OrderMostMw | PeakLeastMw => Self::Megawatts,
            GateCloses | GateOpens | ReopenedGateCloses | SecondAuctionCloses => Self::TimeOfDay,
            GateOpenMinutes | GateLeadMinutes => Self::Minutes,
            FinestMinutes | CoarsestMinutes => Self::Resolution,
            StrictPrices | SecondAuction | ReverseCharge => Self::Flag,
            VatPercent => Self::Percent,
            DaysAhead | Pairs | BlockLeastIntervals | Blocks | LinkedBlocks | Children | Generations
            | Groups | GroupSize | Spreads | BlockMostHours => Self::Count,
        }
    }
}
