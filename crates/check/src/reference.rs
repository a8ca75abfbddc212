//! The rules and limits that hold for a market on a day.

use licita_findings::{Argument, Message, msg};
use licita_market::description::{Description, LimitUnit};
use licita_market::limits::{AS_OF, Entry, Limits, Override, Source, published};
use licita_market::{DeliveryDay, Eur, Market, Power, Price, Ron};
use licita_protocol::reference::{LimitRow, Reference, RuleRow};
use licita_validate::definitions;
use rust_decimal::prelude::ToPrimitive;

/// Returns the rules and limits of a market on a day. Without a day, it returns the latest.
pub fn reference(market: Market, day: Option<DeliveryDay>, overrides: &[Override]) -> Reference {
    let described = Description::of(market);
    let rules =
        definitions().iter().filter(|definition| (definition.applies)(described)).map(|definition| RuleRow {
            rule: definition.rule,
            clause: definition.clause(described, day),
            example: definition.example.to_owned(),
        });
    let limits = Limits::on(market, day, overrides).entries().iter().copied().map(row).collect();
    Reference { market, day, as_of: AS_OF, limits, rules: rules.collect() }
}

/// Returns every value that a market's limits have had, grouped by limit.
pub fn history(market: Market) -> Vec<LimitRow> {
    published(market).into_iter().map(row).collect()
}

/// Returns the caveat that names the limits which the user has overridden, if there are any.
pub(crate) fn override_caveat(limits: &Limits) -> Option<Message> {
    let overridden = limits.entries().iter().filter(|entry| entry.source == Source::Override);
    let titles: Vec<Message> = overridden.map(|entry| row(*entry).title).collect();
    (!titles.is_empty()).then(|| msg!("caveat-overrides", limits = titles))
}

fn row(entry: Entry) -> LimitRow {
    let count = entry.value.to_i32().unwrap_or_default();
    let figure: Argument = match LimitUnit::of(entry.limit) {
        LimitUnit::PriceEur => Price::<Eur>::new(entry.value).into(),
        LimitUnit::PriceRon => Price::<Ron>::new(entry.value).into(),
        LimitUnit::Megawatts => Power::new(entry.value).into(),
        LimitUnit::TimeOfDay => format!("{:02}:{:02} CET", count / 60, count % 60).into(),
        LimitUnit::Minutes | LimitUnit::Resolution => msg!("minutes", minutes = count).into(),
        LimitUnit::Flag => msg!("limit-flag", flag = count).into(),
        LimitUnit::Percent | LimitUnit::Count => entry.value.into(),
    };
    let title = msg!("limit", limit = entry.limit.name().trim_end_matches("-eur").trim_end_matches("-ron"));
    LimitRow { entry, title, figure, source: msg!("limit-source", source = entry.source.name()) }
}
