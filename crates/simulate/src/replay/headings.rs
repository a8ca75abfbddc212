//! What an event asks for, in a sentence.

use jiff::Timestamp;
use licita_continuous::Exchange;
use licita_findings::{Argument, Message, msg};
use licita_market::continuous::{Contract, Order};
use licita_scenario::session::{Action, Event};

use super::contracts;

pub fn of(event: &Event, exchange: &Exchange) -> Message {
    match &event.action {
        Action::Order(entered) => order(entered, event.at, exchange),
        Action::Basket { restriction, orders } => {
            let ids: Vec<&String> = orders.iter().flatten().map(|order| &order.id).collect();
            msg!("event-basket", restriction = restriction.name(), ids = ids)
        }
        Action::Modify { id, price, volume } => {
            let changes: Vec<Argument> =
                volume.map(Into::into).into_iter().chain(price.map(Into::into)).collect();
            msg!("event-modify", id = id, changes = changes)
        }
        Action::Cancel(id) => msg!("event-cancel", id = id),
        Action::Hibernate(id) => msg!("event-hibernate", id = id),
        Action::Activate(id) => msg!("event-activate", id = id),
        Action::Capacity { from, to, mw, start, end } => {
            let bounds = [
                start.map(|start| msg!("event-capacity-from", start = start)),
                end.map(|end| msg!("event-capacity-until", end = end)),
            ];
            qualified(msg!("event-capacity", from = from, to = to, mw = *mw), bounds)
        }
        Action::Guarantee { participant, eur } => {
            msg!("event-guarantee", participant = participant, eur = *eur)
        }
        Action::Halt(true) => msg!("event-halt"),
        Action::Halt(false) => msg!("event-resume"),
        Action::Isolate(zone) => msg!("event-isolate", zone = zone),
        Action::Couple(zone) => msg!("event-couple", zone = zone),
    }
}

fn order(order: &Order, at: Timestamp, exchange: &Exchange) -> Message {
    let contract =
        Contract::new(order.delivery).map(|contract| contracts::name(exchange, contract, &order.zone, at));
    let plain = msg!(
        "event-order",
        id = &order.id,
        side = order.side,
        volume = order.volume,
        price = order.price,
        contract = contract.unwrap_or_else(|| "?".to_owned()),
        zone = &order.zone,
    );
    let terms = [
        order.execution.map(|execution| msg!("event-order-execution", execution = execution)),
        order.peak.map(|peak| msg!("event-order-peak", peak = peak)),
        order.peak_delta.map(|delta| msg!("event-order-delta", delta = delta)),
        order.until.map(|until| msg!("event-order-until", until = until)),
    ];
    qualified(plain, terms)
}

fn qualified<const N: usize>(plain: Message, terms: [Option<Message>; N]) -> Message {
    let terms: Vec<Message> = terms.into_iter().flatten().collect();
    if terms.is_empty() { plain } else { msg!("event-qualified", plain = plain, terms = terms) }
}
