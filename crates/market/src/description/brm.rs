//! BRM's day-ahead market.

use jiff::civil::Date;

use super::change::{FIRST_COUPLED_DAY, FLOOR_FELL, QUARTER_HOURS_BEGAN};
use super::limit::Limit::{self, *};
use super::limit::Source;
use super::{
    Blocks, Change, Curves, Description, Exchange, Families, FileKind, GuaranteeKind, Procedure, Replacement,
    Sender, TradingDay,
};
use crate::book::AuctionKind;

/// BRM's limits. Its rules give no first day, so they are taken to apply throughout, with hourly intervals
/// until the coupled market moved to quarter-hours.
#[rustfmt::skip]
const LIMITS: &[Change] = &[
    Change::new(FIRST_COUPLED_DAY, Source::BrmRules, &[
        (PriceFloorRon, -2700), (PriceCapRon, 21_000), (GateCloses, 12 * 60), (DaysAhead, 60), (FinestMinutes, 60),
        (CoarsestMinutes, 60), (StrictPrices, 1), (VolumeMw, 99_999), (BlockLeastMw, 1), (BlockMostMw, 900),
        (BlockLeastIntervals, 1), (Limit::Blocks, 100), (LinkedBlocks, 13), (Children, 6), (Generations, 7),
        (Groups, 10), (GroupSize, 24), (Spreads, 3), (ReopenedGateCloses, 14 * 60 + 45),
    ]),
    Change::new(FIRST_COUPLED_DAY, Source::TradingSystem, &[(Pairs, 200)]),
    Change::new(QUARTER_HOURS_BEGAN, Source::BrmRules, &[(FinestMinutes, 15)]),
    // Two of BRM's slopes end at this price in OPCOM's published order book. No notice of it was found.
    Change::new(FLOOR_FELL, Source::Unconfirmed, &[(PriceFloorRon, -3200)]),
];

pub const DAY_AHEAD: Description = Description {
    name: "brm-day-ahead",
    exchange: Exchange::Brm,
    auction: Some(AuctionKind::DayAhead),
    procedures: &[(Date::MIN, Procedure::BrmRules)],
    changes: LIMITS,
    first_hour: 0,
    trading_day: TradingDay::Eve,
    rate_before: TradingDay::Eve,
    waits_for_rate: false,
    file: FileKind::BrmJson,
    zone: "TEL",
    sender: Sender::Portfolio,
    curves: Curves::SignedTotals,
    blocks: Blocks::Shaped,
    families: Families::Trees,
    replacement: Replacement::ByInterval,
    guarantee: GuaranteeKind::TradingLimit,
    takes_volume_limit: false,
};
