//! The file of a user's own figures for the exchanges' limits.

use std::collections::BTreeSet;

use licita_findings::{Message, msg};
use licita_market::Market;
use licita_market::description::{LimitUnit, MARKETS};
use licita_market::limits::{Limit, Override, published};
use licita_market::participant::Guarantee;
use serde::Serialize;

use crate::json::{Field, write_pretty};
use crate::settings;
use crate::sniff::Kind;

const VERSION: u32 = 1;

#[derive(Serialize)]
struct OverridesFile {
    version: u32,
    overrides: Vec<Override>,
}

pub fn read(bytes: &[u8]) -> Result<Vec<Override>, Message> {
    settings::read_fields(bytes, Kind::Limits, VERSION, &["version", "overrides"], |root| {
        root.required("overrides")?.list(read_one)
    })
}

fn read_one(field: Field) -> Result<Override, Message> {
    let fields = field.object(&["market", "limit", "value", "from"])?;
    let limits: BTreeSet<Limit> =
        MARKETS.iter().copied().flat_map(published).map(|entry| entry.limit).collect();
    let own = Override {
        market: fields.required("market")?.one_of(MARKETS, Market::name)?,
        limit: fields.required("limit")?.one_of(&Vec::from_iter(limits), Limit::name)?,
        value: fields.required("value")?.figure()?,
        from: fields.optional("from", |field| field.spelt("date"))?,
    };
    verify_one(&own).map_err(|(key, problem)| fields.path.key(key).blame(problem))?;
    Ok(own)
}

pub fn write(overrides: &[Override]) -> String {
    write_pretty(&OverridesFile { version: VERSION, overrides: overrides.to_vec() })
}

/// Refuses a figure that would have no effect, or would silently switch a rule off.
pub fn verify(overrides: &[Override]) -> Result<(), Message> {
    overrides.iter().try_for_each(verify_one).map_err(|(_, problem)| problem)
}

/// Verifies one override. An error comes with the name of the faulty field.
fn verify_one(own: &Override) -> Result<(), (&'static str, Message)> {
    let (market, limit, value) = (own.market, own.limit.name(), own.value);
    let entries = published(market);
    let Some(entry) = entries.iter().find(|entry| entry.limit == own.limit) else {
        return Err(("limit", msg!("override-no-such-limit", market = market, limit = limit)));
    };
    let is_one_of = |allowed: &[u32]| allowed.iter().any(|&known| value == known.into());
    let is_count = |most: u32| value.is_integer() && (0.into()..=most.into()).contains(&value);
    let is_usable = match LimitUnit::of(own.limit) {
        LimitUnit::Resolution => is_one_of(&[15, 30, 60]),
        LimitUnit::Flag => is_one_of(&[0, 1]),
        LimitUnit::Percent => Guarantee { vat: Some(value), ..Guarantee::default() }.verify().is_ok(),
        LimitUnit::TimeOfDay | LimitUnit::Minutes => is_count(24 * 60 - 1),
        LimitUnit::PriceEur | LimitUnit::PriceRon if entry.value.is_sign_negative() => value <= 0.into(),
        LimitUnit::PriceEur | LimitUnit::PriceRon | LimitUnit::Megawatts => value > 0.into(),
        LimitUnit::Count => is_count(1_000_000),
    };
    if !is_usable {
        return Err((
            "value",
            msg!("override-unusable", limit = limit, value = value, published = entry.value),
        ));
    }
    Ok(())
}
