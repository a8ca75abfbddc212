//! OPCOM's day-ahead market, its three intraday auctions and its continuous market.

use jiff::civil::{Date, date};

use super::change::{FIRST_COUPLED_DAY, FLOOR_FELL, QUARTER_HOURS_BEGAN};
use super::limit::Limit::{self, *};
use super::limit::Source;
use super::{
    Blocks, Change, Curves, Description, Exchange, Families, FileKind, GuaranteeKind, Procedure, Replacement,
    Sender, TradingDay,
};
use crate::book::AuctionKind;
use crate::eic;

const FIRST_INTRADAY_AUCTION: Date = date(2024, 6, 14);

/// The limits that the day-ahead and the intraday auctions have in common.
const OFFERS: &[(Limit, i32)] = &[
    (Pairs, 32),
    (VolumeMw, 99_999),
    (BlockLeastMw, 1),
    (BlockMostMw, 400),
    (Limit::Blocks, 100),
    (LinkedBlocks, 15),
    (Children, 1),
    (Generations, 3),
];

#[rustfmt::skip]
const DAY_AHEAD_LIMITS: &[Change] = &[
    Change::new(FIRST_COUPLED_DAY, Source::Slides2014, &[
        (PriceFloorEur, -500), (PriceCapEur, 3000), (GateCloses, 11 * 60), (FinestMinutes, 60), (CoarsestMinutes, 60),
        (BlockLeastIntervals, 4), (ThresholdLowEur, -150), (ThresholdHighEur, 500), (SecondAuction, 1),
    ]),
    Change::new(FIRST_COUPLED_DAY, Source::DayAheadRevision6, OFFERS),
    Change::new(FIRST_COUPLED_DAY, Source::DayAheadRevision6, &[(DaysAhead, 6), (StrictPrices, 0)]),
    // After a full decoupling the gate reopens by 14:30, for 15 minutes. A second auction's results are due
    // by 14:20.
    Change::new(FIRST_COUPLED_DAY, Source::DayAheadRevision6, &[
        (ReopenedGateCloses, 14 * 60 + 45), (SecondAuctionCloses, 14 * 60 + 20),
    ]),
    // The procedure has these figures; the day on which they began is inferred.
    Change::new(date(2021, 6, 18), Source::DayAheadRevision6, &[
        (GateCloses, 12 * 60), (ThresholdHighEur, 1500), (BlockLeastIntervals, 2),
    ]),
    Change::new(date(2022, 5, 11), Source::ExchangeNotice, &[(PriceCapEur, 4000)]),
    Change::new(date(2022, 12, 8), Source::ExchangeNotice, &[(ThresholdHighEur, 2400)]),
    Change::new(date(2023, 6, 16), Source::ExchangeNotice, &[(ThresholdLowEur, -500)]),
    Change::new(date(2025, 1, 30), Source::ExchangeNotice, &[(SecondAuction, 0)]),
    Change::new(QUARTER_HOURS_BEGAN, Source::DayAheadRevision7, &[(FinestMinutes, 15), (StrictPrices, 1)]),
    Change::new(FLOOR_FELL, Source::OrderBook, &[(PriceFloorEur, -600)]),

    Change::new(FIRST_COUPLED_DAY, Source::FiscalCode, &[(VatPercent, 24), (ReverseCharge, 1)]),
    Change::new(date(2016, 1, 1), Source::FiscalCode, &[(VatPercent, 20)]),
    Change::new(date(2017, 1, 1), Source::FiscalCode, &[(VatPercent, 19)]),
    Change::new(date(2025, 8, 1), Source::FiscalCode, &[(VatPercent, 21)]),
    Change::new(date(2027, 1, 1), Source::Lapsed, &[(ReverseCharge, 0)]),
];

pub const DAY_AHEAD: Description = Description {
    name: "opcom-day-ahead",
    exchange: Exchange::Opcom,
    auction: Some(AuctionKind::DayAhead),
    procedures: &[(Date::MIN, Procedure::DayAhead6), (QUARTER_HOURS_BEGAN, Procedure::DayAhead7)],
    changes: DAY_AHEAD_LIMITS,
    first_hour: 0,
    trading_day: TradingDay::Eve,
    rate_before: TradingDay::Eve,
    waits_for_rate: true,
    file: FileKind::OpcomXml,
    zone: eic::ROMANIA,
    sender: Sender::Participant,
    curves: Curves::Steps,
    blocks: Blocks::Flat,
    families: Families::Chains,
    replacement: Replacement::WholeSide,
    guarantee: GuaranteeKind::OverOpenDays,
    takes_volume_limit: true,
};

const fn intraday(values: &'static [(Limit, i32)]) -> Change {
    Change::new(FIRST_INTRADAY_AUCTION, Source::IntradayRevision5, values)
}

#[rustfmt::skip]
const SESSIONS: &[(Limit, i32)] = &[
    (PriceFloorEur, -9999), (PriceCapEur, 9999), (GateOpenMinutes, 60), (FinestMinutes, 15), (CoarsestMinutes, 15),
    (StrictPrices, 1), (BlockLeastIntervals, 2),
];

pub const IDA_1: Description = Description {
    name: "opcom-ida1",
    auction: Some(AuctionKind::Intraday),
    procedures: &[(Date::MIN, Procedure::IntradayAuctions)],
    changes: &[intraday(OFFERS), intraday(SESSIONS), intraday(&[(GateCloses, 15 * 60)])],
    rate_before: TradingDay::DeliveryDay,
    guarantee: GuaranteeKind::OverSessions,
    ..DAY_AHEAD
};

pub const IDA_2: Description = Description {
    name: "opcom-ida2",
    changes: &[intraday(OFFERS), intraday(SESSIONS), intraday(&[(GateCloses, 22 * 60)])],
    ..IDA_1
};

pub const IDA_3: Description = Description {
    name: "opcom-ida3",
    changes: &[intraday(OFFERS), intraday(SESSIONS), intraday(&[(GateCloses, 10 * 60)])],
    first_hour: 12,
    trading_day: TradingDay::DeliveryDay,
    ..IDA_1
};

/// The continuous market's limits. Revision 4 of the procedure, of 2021, has the same figures.
#[rustfmt::skip]
const CONTINUOUS_LIMITS: &[(Limit, i32)] = &[
    (PriceFloorEur, -9999), (PriceCapEur, 9999), (GateOpens, 15 * 60), (GateLeadMinutes, 60), (OrderMostMw, 999),
    (PeakLeastMw, 5), (BlockMostHours, 30),
];

pub const CONTINUOUS: Description = Description {
    name: "opcom-continuous",
    auction: None,
    procedures: &[(Date::MIN, Procedure::Continuous)],
    changes: &[intraday(CONTINUOUS_LIMITS)],
    // The procedure names no rate for continuous trading, so it is that of the intraday auctions.
    rate_before: TradingDay::DeliveryDay,
    file: FileKind::M7,
    guarantee: GuaranteeKind::Own,
    takes_volume_limit: false,
    ..DAY_AHEAD
};
