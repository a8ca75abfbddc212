//! Selling what was meant to be bought is the costliest mistake, and the exchange may well accept it.

use std::collections::BTreeSet;

use licita_findings::{Message, Rule, Severity, msg};
use licita_market::draft::ShapeDraft;
use licita_market::{Place, Side, base_name};

use super::prelude::*;
use crate::Item;
use crate::side_names::{misnamed_file, side_named_in};

pub const RULE: Definition = Definition {
    rule: Rule::SideDoubtful,
    severities: &[Severity::Warning],
    applies: everywhere,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[],
    example: r#"<MessageType v="X01"/> … <OfferIdentification v="SELL_1"/>"#,
    stages: &[Stage::Upload(check), Stage::Orders(check_orders), Stage::Settlement(|_| true)],
};

fn check(file: &Subject, log: &mut Log) {
    let stated = file.draft.side;
    if let Some(message) = stated.value.and_then(|side| doubt_of_stated_side(file, side)) {
        log.warning(stated.place, message, msg!("side-hint"));
        return;
    }
    let sides: BTreeSet<Side> = file.items.iter().flat_map(sides_of).collect();
    let names = [Some(base_name(file.name)), file.draft.title.value.as_deref()];
    if let Some(message) =
        names.into_iter().flatten().find_map(|name| misnamed_file(name, file.sender(), &sides))
    {
        log.warning(stated.place, message, msg!("side-name-hint"));
        return;
    }
    for item in &file.items {
        let Some(named) = side_named_in(item.id(), file.sender()) else { continue };
        if sides_of(item) == [named.opposite()] {
            let message = msg!("side-by-name", name = item.id(), side = named.opposite());
            log.warning(item.draft.anchor(), message, msg!("side-name-hint")).during(item.time);
        }
    }
}

/// Returns a reason to doubt the side that a file states for all of its offers.
fn doubt_of_stated_side(file: &Subject, side: Side) -> Option<Message> {
    // The prices of a curve of totals rise on either side.
    let steps = file.items.iter().filter(|item| matches!(item.draft.shape, ShapeDraft::Steps { .. }));
    let trends: BTreeSet<Side> = steps.filter_map(Item::price_trend).collect();
    if trends == BTreeSet::from([side.opposite()]) {
        return Some(msg!("side-by-prices", side = side));
    }
    let named =
        |wanted| file.items.iter().find(|item| side_named_in(item.id(), file.sender()) == Some(wanted));
    let misnamed = named(side.opposite()).filter(|_| named(side).is_none())?;
    Some(msg!("side-by-names", side = side, id = misnamed.id()))
}

/// Returns the sides on which an offer trades. A curve with signed volumes may buy, sell or do both.
fn sides_of(item: &Item) -> Vec<Side> {
    match item.draft.side.value {
        Some(side) => vec![side],
        None => item.sound.iter().map(|offer| offer.side).collect(),
    }
}

fn check_orders(file: &OrderFile, log: &mut Log) {
    let sides: BTreeSet<Side> = file.list.orders.iter().filter_map(|order| order.side.value).collect();
    if let Some(message) = misnamed_file(base_name(file.name), None, &sides) {
        log.warning(Place::File, message, msg!("side-name-hint"));
        return;
    }
    for order in &file.list.orders {
        if let (Some(id), Some(side)) = (&order.id.value, order.side.value)
            && side_named_in(id, None) == Some(side.opposite())
        {
            log.warning(order.id.place, msg!("side-by-name", name = id, side = side), msg!("side-name-hint"));
        }
    }
}
