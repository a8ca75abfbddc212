//! The terms that a participant has agreed with the exchanges, which no offer file states.

use std::collections::BTreeMap;

use jiff::Timestamp;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::description::{Description, GuaranteeKind, MARKETS};
use crate::{Decimal, DeliveryDay, Market, Money, Power, Price, Resolution, Side};

/// The participant file. Its top-level limit and guarantee are those of OPCOM's day-ahead market.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Participant {
    /// The JSON Schema that an editor should use for the file.
    #[serde(rename = "$schema", skip_serializing_if = "Option::is_none")]
    pub schema: Option<String>,
    pub version: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub code: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub suspended: Option<bool>,
    /// The last day, in Romanian time, on which the participant has a balance responsible party.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub balancing_until: Option<Date>,
    /// The balance responsible party's code or name, for physical notifications.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub balancing_party: Option<String>,
    /// What the exchange charges for each MWh that is bought or sold.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tariff: Option<Price>,
    #[serde(skip_serializing_if = "BySide::is_empty")]
    pub volume_limit: BySide,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub guarantee: Option<Guarantee>,
    /// The most that the participant can take or deliver, over all markets.
    #[serde(skip_serializing_if = "BySide::is_empty")]
    pub capacity: BySide,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub block_periods: BTreeMap<String, BlockPeriod>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub markets: BTreeMap<Market, MarketTerms>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct MarketTerms {
    #[serde(skip_serializing_if = "BySide::is_empty")]
    pub volume_limit: BySide,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub guarantee: Option<Guarantee>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct BySide {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub buy: Option<Power>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sell: Option<Power>,
}

/// A participant's guarantee. It is in RON at OPCOM. At BRM it is the trading limit, in EUR.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Guarantee {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub constituted: Option<Decimal>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub obligations: Option<Decimal>,
    /// The delivery day for which the obligations were entered. If it is set, they apply to no other day.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub obligations_day: Option<DeliveryDay>,
    /// The VAT on every supply, in percent. Without it, [`crate::vat::Vat::on`] decides.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub vat: Option<Decimal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct BlockPeriod {
    pub minutes: Resolution,
    pub from: u32,
    pub to: u32,
}

/// A figure that would make a verdict meaningless.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SettingError {
    Negative(Decimal),
    /// The VAT is not a percentage, such as 0.21 for 21%. That would pass offers that the exchange refuses.
    Vat(Decimal),
    Period {
        from: u32,
        to: u32,
    },
}

impl Participant {
    pub const VERSION: u32 = 1;

    pub fn verify(&self) -> Result<(), SettingError> {
        let own = MarketTerms { volume_limit: self.volume_limit, guarantee: self.guarantee };
        for terms in self.markets.values().chain([&own]) {
            terms.volume_limit.verify()?;
            terms.guarantee.iter().try_for_each(Guarantee::verify)?;
        }
        self.capacity.verify()?;
        refuse_negative([self.tariff.map(Price::value)])?;
        self.block_periods.values().try_for_each(BlockPeriod::verify)
    }

    /// Returns the terms that are set for this market itself.
    pub fn terms(&self, market: Market) -> MarketTerms {
        let own = self.markets.get(&market).copied().unwrap_or_default();
        if market != Market::OpcomDayAhead {
            return own;
        }
        let limit = |side| own.volume_limit.of(side).or(self.volume_limit.of(side));
        MarketTerms {
            volume_limit: BySide { buy: limit(Side::Buy), sell: limit(Side::Sell) },
            guarantee: own.guarantee.or(self.guarantee),
        }
    }

    pub fn set_terms(&mut self, market: Market, terms: MarketTerms) {
        self.markets.remove(&market);
        if market == Market::OpcomDayAhead {
            (self.volume_limit, self.guarantee) = (terms.volume_limit, terms.guarantee);
        } else if terms != MarketTerms::default() {
            self.markets.insert(market, terms);
        }
    }

    /// Returns the guarantee that this market draws on. The intraday auctions share one, so a session that
    /// gives no figure of its own takes it from the latest earlier session that does, or else from a later
    /// one. A later session's obligations are not taken, since they include trades that this one has yet to
    /// make.
    pub fn guarantee_for(&self, market: Market) -> Guarantee {
        let given = markets_sharing_guarantee(market).into_iter().filter_map(|other| {
            let guarantee = self.terms(other).guarantee?;
            let without_obligations = Guarantee { obligations: None, obligations_day: None, ..guarantee };
            Some(if other > market { without_obligations } else { guarantee })
        });
        given.fold(Guarantee::default(), |near, far| {
            let owed = if near.obligations.is_some() { near } else { far };
            Guarantee { constituted: near.constituted.or(far.constituted), vat: near.vat.or(far.vat), ..owed }
        })
    }

    /// Returns the rate of VAT that was entered for this market. Tax status belongs to the participant, so a
    /// market without a rate of its own takes the day-ahead market's.
    pub fn vat_for(&self, market: Market) -> Option<Decimal> {
        self.guarantee_for(market).vat.or(self.guarantee_for(Market::OpcomDayAhead).vat)
    }

    pub fn block_period(&self, name: &str) -> Option<BlockPeriod> {
        let in_any_case = || self.block_periods.iter().find(|(known, _)| known.eq_ignore_ascii_case(name));
        self.block_periods.get(name).or_else(|| Some(in_any_case()?.1)).copied()
    }
}

/// Returns the markets that share this market's guarantee, in the order in which their settings are tried.
pub(crate) fn markets_sharing_guarantee(market: Market) -> Vec<Market> {
    let is_shared = |market: Market| Description::of(market).guarantee == GuaranteeKind::OverSessions;
    let shares = |other: &Market| *other == market || is_shared(market) && is_shared(*other);
    let mut markets: Vec<Market> = MARKETS.iter().copied().filter(shares).collect();
    markets.sort_by_key(|&other| (other > market, std::cmp::Reverse(other)));
    markets
}

impl Default for Participant {
    fn default() -> Self {
        Self {
            schema: None,
            version: Self::VERSION,
            code: None,
            suspended: None,
            balancing_until: None,
            balancing_party: None,
            tariff: None,
            volume_limit: BySide::default(),
            guarantee: None,
            capacity: BySide::default(),
            block_periods: BTreeMap::new(),
            markets: BTreeMap::new(),
        }
    }
}

impl Guarantee {
    /// Sets the obligations. They change daily, so they are kept with a delivery day: `day`, or tomorrow.
    pub fn with_obligations(
        self,
        obligations: Option<Decimal>,
        day: Option<DeliveryDay>,
        now: Timestamp,
    ) -> Self {
        let obligations_day = obligations.and(day.or_else(|| DeliveryDay::containing(now)?.next()));
        Self { obligations, obligations_day, ..self }
    }

    pub fn verify(&self) -> Result<(), SettingError> {
        let is_percentage =
            |vat: &Decimal| vat.is_zero() || (Decimal::ONE..=Decimal::ONE_HUNDRED).contains(vat);
        if let Some(vat) = self.vat.filter(|vat| !is_percentage(vat)) {
            return Err(SettingError::Vat(vat));
        }
        refuse_negative([self.constituted, self.obligations])
    }
}

/// Returns the value of offers that `free` covers together with their VAT, rounded down to the ban.
pub fn net_of_vat(free: Money, vat: Decimal) -> Money {
    Money::new(free.divided_by(vat_factor(vat)).unwrap_or_default().value().trunc_with_scale(2))
}

/// Turns a rate of VAT in percent into a factor: 21 gives 1.21.
pub fn vat_factor(vat: Decimal) -> Decimal {
    Decimal::ONE.saturating_add(vat.saturating_mul(Decimal::new(1, 2)))
}

impl BlockPeriod {
    pub const fn verify(&self) -> Result<(), SettingError> {
        let Self { from, to, .. } = *self;
        if from == 0 || to < from { Err(SettingError::Period { from, to }) } else { Ok(()) }
    }
}

fn refuse_negative<const N: usize>(figures: [Option<Decimal>; N]) -> Result<(), SettingError> {
    let negative = figures.into_iter().flatten().find(|figure| *figure < Decimal::ZERO);
    negative.map_or(Ok(()), |figure| Err(SettingError::Negative(figure)))
}

impl BySide {
    pub fn verify(&self) -> Result<(), SettingError> {
        refuse_negative([self.buy, self.sell].map(|figure| figure.map(Power::value)))
    }

    pub const fn of(&self, side: Side) -> Option<Power> {
        match side {
            Side::Buy => self.buy,
            Side::Sell => self.sell,
        }
    }

    pub const fn of_mut(&mut self, side: Side) -> &mut Option<Power> {
        match side {
            Side::Buy => &mut self.buy,
            Side::Sell => &mut self.sell,
        }
    }

    const fn is_empty(&self) -> bool {
        self.buy.is_none() && self.sell.is_none()
    }
}

/// The participant's own forecast for one day: the MW that it means to buy or sell in each quarter-hour.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Forecast {
    pub day: DeliveryDay,
    pub side: Side,
    pub quarters: Vec<Power>,
}
