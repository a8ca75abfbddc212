//! Writes a session file.

use licita_market::Side;
use licita_scenario::session::{Action, Event, Execution, Order, Session, Unreadable};
use serde::Serialize;
use serde_json::value::RawValue;
use serde_with::skip_serializing_none;

use super::{VERSION, moment};
use crate::json::{self, Number};

#[skip_serializing_none]
#[derive(Serialize)]
struct File<'a> {
    version: u32,
    title: Option<&'a String>,
    zones: &'a [String],
    gate_minutes: Option<u32>,
    events: Vec<Entry<'a, EventEntry<'a>>>,
}

/// An event or an order. One that could not be read is written back exactly as it was.
#[derive(Serialize)]
#[serde(untagged)]
enum Entry<'a, T> {
    Read(T),
    Unread(Option<&'a RawValue>),
}

#[skip_serializing_none]
#[derive(Serialize)]
struct EventEntry<'a> {
    at: String,
    #[serde(flatten)]
    action: ActionEntry<'a>,
    note: Option<&'a String>,
}

#[skip_serializing_none]
#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum ActionEntry<'a> {
    Order(OrderEntry<'a>),
    Basket(Basket<'a>),
    Modify(Modification<'a>),
    Cancel(&'a str),
    Hibernate(&'a str),
    Activate(&'a str),
    Capacity(Capacity<'a>),
    Guarantee(Guarantee<'a>),
    Halt(bool),
    Isolate(&'a str),
    Couple(&'a str),
}

#[derive(Serialize)]
struct Basket<'a> {
    restriction: &'static str,
    orders: Vec<Entry<'a, OrderEntry<'a>>>,
}

#[skip_serializing_none]
#[derive(Serialize)]
struct Modification<'a> {
    id: &'a str,
    price: Option<Number>,
    volume: Option<Number>,
}

#[skip_serializing_none]
#[derive(Serialize)]
struct Capacity<'a> {
    from: &'a str,
    to: &'a str,
    mw: Number,
    start: Option<String>,
    end: Option<String>,
}

#[derive(Serialize)]
struct Guarantee<'a> {
    participant: &'a str,
    eur: Number,
}

#[skip_serializing_none]
#[derive(Serialize)]
struct OrderEntry<'a> {
    id: &'a str,
    participant: Option<&'a String>,
    zone: &'a str,
    side: Side,
    start: String,
    end: String,
    price: Number,
    volume: Number,
    execution: Option<&'static str>,
    until: Option<String>,
    peak: Option<Number>,
    peak_delta: Option<Number>,
    hibernated: Option<bool>,
}

/// Writes a file that reads back as this session, with a line for each event.
pub fn write(session: &Session) -> String {
    let Session { title, zones, gate_minutes, events } = session;
    let (title, events) = (title.as_ref(), entries(events, event));
    json::write(&File { version: VERSION, title, zones, gate_minutes: *gate_minutes, events }) + "\n"
}

fn entries<'a, T, E>(entries: &'a [Result<T, Unreadable>], write: fn(&'a T) -> E) -> Vec<Entry<'a, E>> {
    let entry = |entry: &'a Result<T, Unreadable>| match entry {
        Ok(read) => Entry::Read(write(read)),
        Err(unreadable) => Entry::Unread(serde_json::from_str(&unreadable.source).ok()),
    };
    entries.iter().map(entry).collect()
}

fn event(event: &Event) -> EventEntry<'_> {
    let action = match &event.action {
        Action::Order(entered) => ActionEntry::Order(order(entered)),
        Action::Basket { restriction, orders } => {
            ActionEntry::Basket(Basket { restriction: restriction.name(), orders: entries(orders, order) })
        }
        Action::Modify { id, price, volume } => ActionEntry::Modify(Modification {
            id,
            price: price.map(Into::into),
            volume: volume.map(Into::into),
        }),
        Action::Cancel(id) => ActionEntry::Cancel(id),
        Action::Hibernate(id) => ActionEntry::Hibernate(id),
        Action::Activate(id) => ActionEntry::Activate(id),
        Action::Capacity { from, to, mw, start, end } => {
            let (start, end) = (start.map(moment), end.map(moment));
            ActionEntry::Capacity(Capacity { from, to, mw: (*mw).into(), start, end })
        }
        Action::Guarantee { participant, eur } => {
            ActionEntry::Guarantee(Guarantee { participant, eur: (*eur).into() })
        }
        Action::Halt(is_halted) => ActionEntry::Halt(*is_halted),
        Action::Isolate(zone) => ActionEntry::Isolate(zone),
        Action::Couple(zone) => ActionEntry::Couple(zone),
    };
    EventEntry { at: moment(event.at), action, note: event.note.as_ref() }
}

fn order(order: &Order) -> OrderEntry<'_> {
    OrderEntry {
        id: &order.id,
        participant: order.participant.as_ref(),
        zone: &order.zone,
        side: order.side,
        start: moment(order.delivery.start),
        end: moment(order.delivery.end),
        price: order.price.into(),
        volume: order.volume.into(),
        execution: order.execution.map(Execution::name),
        until: order.until.map(moment),
        peak: order.peak.map(Into::into),
        peak_delta: order.peak_delta.map(Into::into),
        hibernated: order.is_hibernated.then_some(true),
    }
}
