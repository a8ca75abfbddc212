//! The small values that several outputs share, as their schemas describe them.

use licita_market::description::MARKETS;
use licita_market::{Market, Resolution, Side};
use licita_protocol::check::When;
use schemars::JsonSchema;
use serde::Serialize;

#[derive(Serialize, JsonSchema)]
#[schemars(inline, extend("enum" = Vec::from_iter(MARKETS.iter().map(|market| market.name()))))]
pub struct MarketName(&'static str);

#[derive(Serialize, JsonSchema)]
#[schemars(inline, extend("enum" = Side::ALL.map(Side::name)))]
pub struct SideName(&'static str);

#[derive(Serialize, JsonSchema)]
#[schemars(inline, extend("enum" = Resolution::ALL.map(Resolution::minutes)))]
pub struct Minutes(u32);

#[derive(Serialize, JsonSchema)]
pub struct Interval {
    first: u32,
    last: u32,
    minutes: Minutes,
    cet: String,
    bucharest: String,
}

impl From<Market> for MarketName {
    fn from(market: Market) -> Self {
        Self(market.name())
    }
}

impl From<Side> for SideName {
    fn from(side: Side) -> Self {
        Self(side.name())
    }
}

impl From<Resolution> for Minutes {
    fn from(resolution: Resolution) -> Self {
        Self(resolution.minutes())
    }
}

impl From<When> for Interval {
    fn from(When { first, last, minutes, cet, bucharest }: When) -> Self {
        Self { first, last, minutes: minutes.into(), cet, bucharest }
    }
}
