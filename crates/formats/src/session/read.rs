//! Reads a session file. An unreadable event does not stop the others: it is refused in its turn.

use jiff::Timestamp;
use licita_findings::{Argument, Message, Rule, msg};
use licita_market::{DeliveryDay, Side};
use licita_scenario::session::{
    Action, BasketRestriction, Delivery, Event, Execution, Order, Session, Unreadable,
};

use super::VERSION;
use crate::json::{self, Field, Fields};
use crate::sniff::Kind;
use crate::text::{self, LONGEST_NAME, is_too_long};

const MOST_EVENTS: usize = 100_000;
const MOST_IN_A_BASKET: usize = 1_000;

/// The keys of an event. The last eleven are the actions, of which an event has exactly one.
const EVENT_FIELDS: [&str; 13] = [
    "at",
    "note",
    "order",
    "basket",
    "modify",
    "cancel",
    "hibernate",
    "activate",
    "capacity",
    "guarantee",
    "halt",
    "isolate",
    "couple",
];
const ORDER_FIELDS: [&str; 13] = [
    "id",
    "participant",
    "zone",
    "side",
    "start",
    "end",
    "price",
    "volume",
    "execution",
    "until",
    "peak",
    "peak_delta",
    "hibernated",
];

pub fn read(bytes: &[u8]) -> Result<Session, Message> {
    let content = text::decode(bytes)?.content;
    let root = json::object_file(&content, Kind::Session, VERSION, &["events"])?;
    let mut entries = 0;
    // Each order of a basket counts towards the limit.
    let mut counted = |event: Result<Event, Unreadable>| {
        entries += match &event {
            Ok(Event { action: Action::Basket { orders, .. }, .. }) => orders.len(),
            _ => 1,
        };
        if entries > MOST_EVENTS { Err(msg!("session-too-long", most = MOST_EVENTS)) } else { Ok(event) }
    };
    root.refuse_others(&["version", "title", "zones", "gate_minutes", "events"])?;
    let session = Session {
        title: root.optional("title", |field| field.text())?,
        zones: root.required("zones")?.list(name)?,
        gate_minutes: root.optional("gate_minutes", |field| field.count())?,
        events: root
            .required("events")?
            .list(|field| counted(event(field).map_err(|problem| unreadable(field, problem))))?,
    };
    session.verify_head()?;
    Ok(session)
}

fn event(field: Field) -> Result<Event, Message> {
    let fields = field.object(&EVENT_FIELDS)?;
    let actions = &EVENT_FIELDS[2..];
    let mut given = fields.iter().filter(|(key, field)| actions.contains(key) && !field.is_null());
    let (Some((key, body)), None) = (given.next(), given.next()) else {
        return Err(field.path.blame(msg!("session-one-action", actions = actions.to_vec())));
    };
    Ok(Event {
        at: moment(fields.required("at")?)?,
        action: action(key, body)?,
        note: fields.optional("note", |field| field.text())?,
    })
}

fn action(key: &str, body: Field) -> Result<Action, Message> {
    Ok(match key {
        "order" => Action::Order(order(body)?),
        "basket" => basket(&body.object(&["restriction", "orders"])?)?,
        "modify" => modification(&body.object(&["id", "price", "volume"])?)?,
        "cancel" => Action::Cancel(name(body)?),
        "hibernate" => Action::Hibernate(name(body)?),
        "activate" => Action::Activate(name(body)?),
        "capacity" => {
            let fields = body.object(&["from", "to", "mw", "start", "end"])?;
            Action::Capacity {
                from: name(fields.required("from")?)?,
                to: name(fields.required("to")?)?,
                mw: fields.required("mw")?.quantity()?,
                start: fields.optional("start", moment)?,
                end: fields.optional("end", moment)?,
            }
        }
        "guarantee" => {
            let fields = body.object(&["participant", "eur"])?;
            let participant = name(fields.required("participant")?)?;
            Action::Guarantee { participant, eur: fields.required("eur")?.quantity()? }
        }
        "halt" => Action::Halt(body.flag()?),
        "isolate" => Action::Isolate(name(body)?),
        _ => Action::Couple(name(body)?),
    })
}

fn order(field: Field) -> Result<Order, Message> {
    let fields = field.object(&ORDER_FIELDS)?;
    Ok(Order {
        id: name(fields.required("id")?)?,
        participant: fields.optional("participant", name)?,
        zone: name(fields.required("zone")?)?,
        side: fields.required("side")?.one_of(&Side::ALL, Side::name)?,
        delivery: Delivery {
            start: moment(fields.required("start")?)?,
            end: moment(fields.required("end")?)?,
        },
        price: fields.required("price")?.quantity()?,
        volume: fields.required("volume")?.quantity()?,
        execution: fields.optional("execution", execution)?.flatten(),
        until: fields.optional("until", moment)?,
        peak: fields.optional("peak", |field| field.quantity())?,
        peak_delta: fields.optional("peak_delta", |field| field.quantity())?,
        is_hibernated: fields.optional("hibernated", |field| field.flag())?.unwrap_or(false),
    })
}

fn execution(field: Field) -> Result<Option<Execution>, Message> {
    let choices: Vec<_> = Execution::ALL.into_iter().map(Some).chain([None]).collect();
    field.one_of(&choices, |choice| choice.map_or("NON", Execution::name))
}

fn basket(fields: &Fields) -> Result<Action, Message> {
    let restriction = fields
        .optional("restriction", |field| field.one_of(&BasketRestriction::ALL, BasketRestriction::name))?;
    let orders = fields
        .required("orders")?
        .at_most(MOST_IN_A_BASKET)?
        .each(|field| order(field).map_err(|problem| unreadable(field, problem)))?;
    if orders.is_empty() {
        return Err(fields.path.blame(msg!("session-empty-basket")));
    }
    Ok(Action::Basket { restriction: restriction.unwrap_or_default(), orders })
}

fn modification(fields: &Fields) -> Result<Action, Message> {
    let id = name(fields.required("id")?)?;
    match (
        fields.optional("price", |field| field.quantity())?,
        fields.optional("volume", |field| field.quantity())?,
    ) {
        (None, None) => Err(fields.path.blame(msg!("session-empty-change"))),
        (price, volume) => Ok(Action::Modify { id, price, volume }),
    }
}

fn name(field: Field) -> Result<String, Message> {
    match field.text()? {
        name if name.trim().is_empty() => Err(field.path.blame(msg!("session-empty-name"))),
        name if is_too_long(&name) => Err(field.path.blame(msg!("value-too-long", most = LONGEST_NAME))),
        name => Ok(name),
    }
}

/// Reads an instant. A time without an offset could be Central European or Romanian, so it is refused.
fn moment(field: Field) -> Result<Timestamp, Message> {
    let text = field.text()?;
    let instant = text.trim().parse().ok().filter(|&instant| DeliveryDay::containing(instant).is_some());
    instant.ok_or_else(|| field.path.blame(msg!("session-bad-time", found = &text)))
}

fn unreadable(field: Field, problem: Message) -> Unreadable {
    let is_missing = |(_, argument): &(_, Argument)| *argument == msg!("json-missing").into();
    let rule = if problem.arguments.iter().any(is_missing) { Rule::MissingField } else { Rule::InvalidValue };
    Unreadable { ids: named_orders(field), rule, problem, source: field.source().to_owned() }
}

/// Collects the order ids in an event or an order, as far as it can be read.
fn named_orders(field: Field) -> Vec<String> {
    let Ok(fields) = field.map() else { return Vec::new() };
    let of = |(key, field): (&str, Field)| match key {
        "id" | "cancel" | "hibernate" | "activate" => Vec::from_iter(field.text()),
        "order" | "modify" => own_id(field),
        "basket" => {
            let ids = field
                .map()
                .and_then(|basket| basket.required("orders")?.at_most(MOST_IN_A_BASKET)?.each(own_id));
            ids.unwrap_or_default().concat()
        }
        _ => Vec::new(),
    };
    fields.iter().flat_map(of).collect()
}

fn own_id(field: Field) -> Vec<String> {
    Vec::from_iter(field.map().and_then(|fields| fields.required("id")?.text()))
}
