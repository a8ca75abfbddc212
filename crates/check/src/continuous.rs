//! What a report says of a file of continuous orders, beside its findings.

use std::collections::BTreeSet;

use licita_findings::{Message, msg};
use licita_market::continuous::draft::OrderDraft;
use licita_market::continuous::{Contract, Product};
use licita_market::limits::Limits;
use licita_market::{Energy, Resolution, Side};
use licita_protocol::check::{GateTimes, Summary};
use licita_validate::orders::{Exposure, MARKET, OrderFile, day_of, rulebook};

use crate::reference::override_caveat;

/// Returns the file's summary, and the caveats on what its verdict does not cover.
pub fn describe(file: &OrderFile) -> (Summary, Vec<Message>) {
    let (list, context) = (file.list, file.context());
    let days: BTreeSet<_> = list.orders.iter().filter_map(day_of).collect();
    let rules = rulebook(days.first().copied(), context);
    let sound: Vec<&OrderDraft> = file.sound.iter().map(|order| order.draft).collect();
    let contracts = || list.orders.iter().filter_map(|order| order.terms().contract());
    let blocks = contracts().filter(|contract| contract.product() == Product::Block).count();
    let exposure = Exposure::of(file);
    let Exposure { rate_day, rate, .. } = exposure;
    let at_risk = rate.map(|rate| rate.money_in_ron(exposure.value).rounded()).unwrap_or_default();
    let origin = if context.rate.is_some() { "given" } else { "dated" };
    let summary = Summary {
        market: MARKET,
        day: days.first().copied().filter(|_| days.len() == 1),
        sides: BTreeSet::from_iter(list.orders.iter().filter_map(|order| order.side.value))
            .into_iter()
            .collect(),
        minutes: BTreeSet::from_iter(contracts().map(resolution)).into_iter().collect(),
        sender: None,
        curves: (list.orders.len() - blocks) as u32,
        blocks: blocks as u32,
        buy_mwh: energy(&sound, Side::Buy),
        sell_mwh: energy(&sound, Side::Sell),
        value_at_risk: at_risk,
        most_due: at_risk,
        available: exposure.guarantee.and_then(|guarantee| guarantee.available()),
        gate: contracts().min().map(|first| rules.gate(first)).map(|gate| GateTimes {
            opens: gate.opens,
            closes: gate.closes,
            closure: msg!("orders-first-closure", closes = gate.closes),
        }),
        rate_day,
        rate,
        rate_reason: rate_day.map(|day| msg!("rate-reason", origin = origin, day = day, basis = "delivery")),
        scale: None,
        periods_in_doubt: Vec::new(),
    };
    let limits = Limits::on(MARKET, days.first().copied(), &context.overrides);
    let mut caveats = vec![if list.is_in_m7_units { msg!("caveat-m7") } else { msg!("caveat-order-table") }];
    if exposure.value.is_positive() {
        caveats.push(msg!("caveat-orders-value", value = exposure.value.rounded()));
    }
    caveats.extend(override_caveat(&limits));
    (summary, caveats)
}

fn resolution(contract: Contract) -> Resolution {
    if contract.product() == Product::Quarter { Resolution::Quarter } else { Resolution::Hour }
}

fn energy(orders: &[&OrderDraft], side: Side) -> Energy {
    let own = orders.iter().map(|order| order.terms()).filter(|terms| terms.side == Some(side));
    let energies = own.filter_map(|terms| Some(terms.volume?.over_quarters(terms.contract()?.quarters())));
    Energy::new(energies.sum::<Energy>().quoted())
}
