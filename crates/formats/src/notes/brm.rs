//! The trades of BRM's day-ahead auction, as the API of its trading system lists them for each order.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Message, msg};
use licita_market::number::parse_scientific;
use licita_market::{AsStated, Decimal, DeliveryDay, Market, OrderCurrency, Power, Price, Side};
use licita_settlement::{Mechanism, NoteRow};

use super::ExchangeNote;
use crate::brm::Contract;
use crate::brm::tree::{Node, Object, check_syntax};
use crate::lines::Lines;

pub fn read(text: &str) -> Result<Vec<ExchangeNote>, Message> {
    let root = check_syntax(text).map_err(|finding| finding.message)?;
    let mut notes: BTreeMap<(DeliveryDay, Option<String>, OrderCurrency), Vec<NoteRow<AsStated>>> =
        BTreeMap::new();
    let mut ids = BTreeSet::new();
    for node in root.list().unwrap_or(vec![root]) {
        let at = |node: Node, problem| {
            msg!("notes-at-line", line = Lines::new(text).locate(node.start).0, problem = problem)
        };
        let order = node.object().ok_or_else(|| at(node, lacks("trades")))?;
        let trades = order.get("trades").and_then(Node::list).ok_or_else(|| at(node, lacks("trades")))?;
        let named = word(&order, "currencyCode").map(|name| OrderCurrency::named(&name.to_uppercase()));
        let currency =
            named.unwrap_or(Some(OrderCurrency::Ron)).ok_or_else(|| at(node, lacks("currencyCode")))?;
        for node in trades {
            let trade = node.object().ok_or_else(|| at(node, lacks("contractId")))?;
            if word(&trade, "status").is_some_and(|status| status.to_lowercase().starts_with("cancel")) {
                continue;
            }
            let (day, row) = row(&trade).map_err(|problem| at(node, problem))?;
            if let Some(id) = row.code.clone().filter(|id| !ids.insert((id.clone(), day, row.time))) {
                return Err(at(node, msg!("notes-trade-twice", id = id)));
            }
            notes.entry((day, word(&order, "portfolio"), currency)).or_default().push(row);
        }
    }
    if notes.is_empty() {
        return Err(msg!("notes-no-trades"));
    }
    let note = |((day, holder, currency), rows)| ExchangeNote {
        day,
        mechanism: Mechanism::Brm,
        holder,
        currency,
        rows,
        has_vat: false,
        warnings: Vec::new(),
    };
    Ok(notes.into_iter().map(note).collect())
}

fn row(trade: &Object) -> Result<(DeliveryDay, NoteRow<AsStated>), Message> {
    let contract = word(trade, "contractId").and_then(|id| Contract::parse(&id));
    let is_in_day = |own: &Contract| (1..=own.day.intervals(own.resolution)).contains(&own.interval);
    let Contract { day, interval, resolution } =
        contract.filter(is_in_day).ok_or_else(|| lacks("contractId"))?;
    // The side may come as a number, but which number is a sale is not documented.
    let side = word(trade, "side")
        .and_then(|side| Side::named(&side.to_lowercase()))
        .ok_or_else(|| lacks("side"))?;
    let energy = Power::new(number(trade, "volume")?.abs()).over_quarters(resolution.quarters());
    let (time, price) = (resolution.span(interval, interval), Price::new(number(trade, "price")?));
    let mut row = NoteRow::new(Market::BrmDayAhead, side, Some(time), energy, price);
    row.code = word(trade, "tradeId");
    Ok((day, row))
}

fn word(object: &Object, key: &str) -> Option<String> {
    Some(object.get(key)?.text()?.trim().to_owned())
}

fn number(object: &Object, key: &str) -> Result<Decimal, Message> {
    object
        .get(key)
        .and_then(|node| parse_scientific(node.source.trim_matches('"')).ok())
        .ok_or_else(|| lacks(key))
}

fn lacks(key: &str) -> Message {
    msg!("notes-field", field = key)
}
