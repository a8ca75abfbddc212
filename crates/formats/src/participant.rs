//! The participant file, which holds one portfolio. Version 2 adds `dealer` and a guarantee's `letter`, version 3
//! `name`, `brm_portfolio` and `expected`, and version 4 `storage` and `recipe`.

use std::collections::BTreeMap;

use licita_findings::{Message, msg};
use licita_market::description::{Description, GuaranteeKind, MARKETS};
use licita_market::ladder::{LadderError, Recipe};
use licita_market::letter::Letter;
use licita_market::participant::{BlockPeriod, BySide, Guarantee, MarketTerms, Participant, SettingError};
use licita_market::portfolio::{Expected, Portfolio};
use licita_market::storage::Storage;
use licita_market::{Decimal, Energy, Market, Power, Price, Resolution, Side};
use serde_json::Value;

use crate::json::{Field, Fields, write_pretty};
use crate::settings;
use crate::sniff::Kind;

const VERSION: u32 = 4;

const FIELDS: [&str; 18] = [
    "$schema",
    "version",
    "name",
    "code",
    "brm_portfolio",
    "expected",
    "suspended",
    "dealer",
    "balancing_until",
    "balancing_party",
    "tariff",
    "volume_limit",
    "guarantee",
    "capacity",
    "block_periods",
    "markets",
    "storage",
    "recipe",
];

type Letters = BTreeMap<Market, Letter>;

pub fn read(bytes: &[u8]) -> Result<Portfolio, Message> {
    settings::read_fields(bytes, Kind::Participant, VERSION, &FIELDS, |root| {
        let mut letters = Letters::new();
        let is_dealer = root.optional("dealer", |field| field.flag())?.unwrap_or(false);
        let day_ahead = terms(root, Market::OpcomDayAhead, &mut letters)?;
        let participant = Participant {
            schema: root.optional("$schema", |field| field.text())?,
            version: Participant::VERSION,
            code: root.optional("code", |field| field.text())?,
            suspended: root.optional("suspended", |field| field.flag())?,
            balancing_until: root.optional("balancing_until", |field| field.spelt("date"))?,
            balancing_party: root.optional("balancing_party", |field| field.text())?,
            tariff: root.optional("tariff", amount)?.map(Price::new),
            volume_limit: day_ahead.volume_limit,
            guarantee: day_ahead.guarantee,
            capacity: root.optional("capacity", by_side)?.unwrap_or_default(),
            block_periods: root.optional("block_periods", block_periods)?.unwrap_or_default(),
            markets: root.optional("markets", |field| markets(field, &mut letters))?.unwrap_or_default(),
        };
        let mut portfolio = Portfolio::default();
        (portfolio.participant, portfolio.is_dealer, portfolio.letters) = (participant, is_dealer, letters);
        portfolio.name = root.optional("name", |field| field.text())?;
        portfolio.brm_code = root.optional("brm_portfolio", |field| field.text())?;
        portfolio.expected = root.optional("expected", |field| field.list(expected))?.unwrap_or_default();
        portfolio.storage = root.optional("storage", storage)?;
        portfolio.recipe = root.optional("recipe", recipe)?;
        Ok(portfolio)
    })
}

/// Writes the file in the lowest version that holds everything, so that an older Licita can read it where
/// possible.
pub fn write(portfolio: &Portfolio) -> String {
    let Portfolio { name, participant, brm_code, is_dealer, letters, expected, storage, recipe, .. } =
        portfolio;
    let is_named = name.is_some() || brm_code.is_some() || !expected.is_empty();
    let is_newest = storage.is_some() || recipe.is_some();
    if !is_newest && !is_named && !is_dealer && letters.is_empty() {
        return write_pretty(participant);
    }
    let mut file = serde_json::to_value(participant).unwrap_or_default();
    file["version"] = if is_newest { VERSION } else { 2 + u32::from(is_named) }.into();
    if let Some(storage) = storage {
        file["storage"] = serde_json::to_value(storage).unwrap_or_default();
    }
    if let Some(recipe) = recipe {
        file["recipe"] = serde_json::to_value(recipe).unwrap_or_default();
    }
    for (key, text) in [("name", name), ("brm_portfolio", brm_code)] {
        if let Some(text) = text {
            file[key] = text.as_str().into();
        }
    }
    if !expected.is_empty() {
        file["expected"] = serde_json::to_value(expected).unwrap_or_default();
    }
    if *is_dealer {
        file["dealer"] = Value::Bool(true);
    }
    for (&market, letter) in letters {
        let terms =
            if market == Market::OpcomDayAhead { &mut file } else { &mut file["markets"][market.name()] };
        terms["guarantee"]["letter"] = serde_json::to_value(letter).unwrap_or_default();
    }
    write_pretty(&file)
}

fn expected(field: Field) -> Result<Expected, Message> {
    let fields = field.object(&["market", "side"])?;
    Ok(Expected::new(auction(fields.required("market")?)?, side(&fields)?))
}

fn auction(field: Field) -> Result<Market, Message> {
    field.one_of(
        &Vec::from_iter(MARKETS.iter().copied().filter(|market| !market.is_continuous())),
        Market::name,
    )
}

fn side(fields: &Fields) -> Result<Side, Message> {
    fields.required("side")?.one_of(&Side::ALL, Side::name)
}

fn storage(field: Field) -> Result<Storage, Message> {
    let fields = field.object(&["mw", "mwh", "efficiency", "start_mwh", "offers"])?;
    let (mw, mwh) = (amount(fields.required("mw")?)?, amount(fields.required("mwh")?)?);
    let mut storage = Storage::new(Power::new(mw), Energy::new(mwh));
    storage.efficiency = fields.optional("efficiency", amount)?.unwrap_or(storage.efficiency);
    storage.start_mwh = fields.optional("start_mwh", amount)?.map_or(storage.start_mwh, Energy::new);
    storage.offers = fields.optional("offers", |field| field.list(|name| name.text()))?.unwrap_or_default();
    storage.verify().map_err(|error| field.path.blame(error.into()))?;
    Ok(storage)
}

fn recipe(field: Field) -> Result<Recipe, Message> {
    let fields = field.object(&["side", "price", "market"])?;
    let price = fields.required("price")?;
    let text = price.text().or_else(|_| price.number().map(|number| format!("{number:.4}")))?;
    let ladder = text.parse().map_err(|error: LadderError| price.path.blame(error.into()))?;
    Ok(Recipe::new(side(&fields)?, ladder, fields.optional("market", auction)?.unwrap_or_default()))
}

fn markets(field: Field, letters: &mut Letters) -> Result<BTreeMap<Market, MarketTerms>, Message> {
    let fields = field.object(&Vec::from_iter(MARKETS.iter().map(|market| market.name())))?;
    let mut markets = BTreeMap::new();
    for &market in MARKETS {
        let read = |own: Field| terms(&own.object(&["volume_limit", "guarantee"])?, market, letters);
        if let Some(terms) = fields.optional(market.name(), read)? {
            markets.insert(market, terms);
        }
    }
    Ok(markets)
}

fn terms(fields: &Fields, market: Market, letters: &mut Letters) -> Result<MarketTerms, Message> {
    Ok(MarketTerms {
        volume_limit: fields.optional("volume_limit", by_side)?.unwrap_or_default(),
        guarantee: fields.optional("guarantee", |field| guarantee(field, market, letters))?.flatten(),
    })
}

/// Reads a guarantee and adds its letter to `letters`. One that holds nothing but a letter gives `None`.
fn guarantee(field: Field, market: Market, letters: &mut Letters) -> Result<Option<Guarantee>, Message> {
    let fields = field.object(&["constituted", "obligations", "obligations_day", "vat", "letter"])?;
    let guarantee = Guarantee {
        constituted: fields.optional("constituted", amount)?,
        obligations: fields.optional("obligations", amount)?,
        obligations_day: fields.optional("obligations_day", |field| field.spelt("day"))?,
        vat: fields.optional("vat", vat)?,
    };
    let Some(letter) = fields.optional("letter", |field| letter(field, market))? else {
        return Ok(Some(guarantee));
    };
    letters.insert(market, letter);
    Ok(Some(guarantee).filter(|guarantee| *guarantee != Guarantee::default()))
}

fn letter(field: Field, market: Market) -> Result<Letter, Message> {
    if Description::of(market).guarantee == GuaranteeKind::TradingLimit {
        return Err(field.path.blame(msg!("participant-no-letter", market = market)));
    }
    let fields = field.object(&["expires", "opcom_bank"])?;
    Ok(Letter::new(
        fields.required("expires")?.spelt("date")?,
        fields.optional("opcom_bank", |field| field.flag())?,
    ))
}

fn vat(field: Field) -> Result<Decimal, Message> {
    let vat = field.figure()?;
    Guarantee { vat: Some(vat), ..Guarantee::default() }
        .verify()
        .map_err(|error| field.path.blame(error.into()))?;
    Ok(vat)
}

fn amount(field: Field) -> Result<Decimal, Message> {
    let amount = field.figure()?;
    if amount < Decimal::ZERO {
        Err(field.path.blame(SettingError::Negative(amount).into()))
    } else {
        Ok(amount)
    }
}

fn by_side(field: Field) -> Result<BySide, Message> {
    let fields = field.object(&["buy", "sell"])?;
    Ok(BySide {
        buy: fields.optional("buy", amount)?.map(Power::new),
        sell: fields.optional("sell", amount)?.map(Power::new),
    })
}

fn block_periods(field: Field) -> Result<BTreeMap<String, BlockPeriod>, Message> {
    field.map()?.iter().map(|(name, period)| Ok((name.to_owned(), block_period(period)?))).collect()
}

fn block_period(field: Field) -> Result<BlockPeriod, Message> {
    let fields = field.object(&["minutes", "from", "to"])?;
    let minutes = fields.required("minutes")?;
    let period = BlockPeriod {
        minutes: minutes
            .count()
            .ok()
            .and_then(Resolution::from_minutes)
            .ok_or_else(|| minutes.expected("minutes"))?,
        from: fields.required("from")?.count()?,
        to: fields.required("to")?.count()?,
    };
    period.verify().map_err(|error| field.path.blame(error.into()))?;
    Ok(period)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_are_exact_and_the_intraday_auctions_share_a_guarantee() {
        let file = br#"{"version": 1, "guarantee": {"constituted": 3523.79}, "markets": {
            "opcom-ida1": {"guarantee": {"constituted": 900, "obligations": 1}},
            "opcom-ida2": {"guarantee": {"obligations": "250.10"}}}}"#;
        let participant = read(file).unwrap().participant;
        assert_eq!(
            participant.guarantee_for(Market::OpcomDayAhead).constituted,
            Some(Decimal::new(352_379, 2))
        );
        let shared = participant.guarantee_for(Market::OpcomIda3);
        assert_eq!(
            (shared.constituted, shared.obligations),
            (Some(900.into()), Some(Decimal::new(25_010, 2)))
        );
        assert_eq!(participant.guarantee_for(Market::BrmDayAhead).constituted, None);
    }
}
