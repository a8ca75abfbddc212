//! Reads a scenario file and checks its fields and types. `validate` checks their values.

use licita_findings::{Message, msg};
use licita_market::offer::{Block, Offer, Shape};
use licita_market::{AsStated, DeliveryDay, Power, Price, Rate, Resolution, Side};
use licita_scenario::scenario::{
    AuctionKind, Capacity, Constraint, FlowBased, Line, Order, OrderCurrency, PriceRange, Scenario,
};

use super::problems::Problems;
use super::validate::MOST_INTERVALS;
use super::{VERSION, annotations, version_1, version_2};
use crate::json::{self, Field, Fields};
use crate::sniff::Kind;
use crate::text;

const FIELDS: [&str; 15] = [
    "version",
    "title",
    "auction",
    "day",
    "rate",
    "minutes",
    "intervals",
    "price_range",
    "thresholds",
    "zones",
    "lines",
    "flow_based",
    "curves",
    "blocks",
    "annotations",
];

pub fn read(bytes: &[u8]) -> Result<Scenario, Vec<Message>> {
    let mut problems = Problems::default();
    match read_document(bytes, &mut problems) {
        Ok(scenario) if problems.is_empty() => Ok(scenario),
        Ok(_) => Err(problems.into()),
        Err(problem) => {
            problems.lead_with(problem);
            Err(problems.into())
        }
    }
}

fn read_document(bytes: &[u8], problems: &mut Problems) -> Result<Scenario, Message> {
    let content = text::decode(bytes)?.content;
    let root =
        json::object_file(&content, Kind::Scenario, VERSION, &["minutes", "intervals", "price_range"])?;
    root.refuse_others(&FIELDS)?;
    let version = root.required("version")?.count()?;
    let minutes = resolution(root.required("minutes")?)?;
    let scenario = Scenario {
        title: root.optional("title", |field| field.text())?,
        auction: root
            .optional("auction", |field| field.one_of(&AuctionKind::ALL, AuctionKind::name))?
            .unwrap_or_default(),
        day: root.optional("day", day)?,
        rate: root.optional("rate", rate)?,
        minutes,
        intervals: root.required("intervals")?.count()?,
        price_range: price_range(root.required("price_range")?)?,
        thresholds: root.optional("thresholds", price_range)?,
        zones: root.required("zones")?.list(|zone| zone.text())?,
        lines: entries(&root, "lines", line, problems)?,
        flow_based: root.optional("flow_based", |field| flow_based(field, problems))?,
        curves: entries(&root, "curves", |field| curve(field, minutes, version), problems)?,
        blocks: entries(&root, "blocks", |field| block(field, minutes, version), problems)?,
        annotations: root
            .optional("annotations", |field| annotations::read(field, version))?
            .unwrap_or_default(),
    };
    // An order that could not be read would seem to be missing.
    if problems.is_empty() {
        annotations::check_owners(&scenario)?;
    }
    Ok(match version {
        1 => version_2::migrate(version_1::migrate(scenario)),
        2 => version_2::migrate(scenario),
        _ => scenario,
    })
}

/// Reads the entries of an optional list. An unreadable entry adds a problem, and does not stop the rest.
fn entries<T>(
    fields: &Fields,
    key: &str,
    read: impl Fn(Field) -> Result<T, Message>,
    problems: &mut Problems,
) -> Result<Vec<T>, Message> {
    let mut entries = Vec::new();
    let take = |field: Field| match read(field) {
        Ok(entry) => entries.push(entry),
        Err(problem) => problems.add(|| problem),
    };
    fields.optional(key, |list| list.each(take))?;
    Ok(entries)
}

fn day(field: Field) -> Result<DeliveryDay, Message> {
    let text = field.text()?;
    text.parse().map_err(|_| field.path.blame(msg!("scenario-bad-day", found = &text)))
}

fn rate(field: Field) -> Result<Rate, Message> {
    let number = field.number()?;
    Rate::new(number).ok_or_else(|| field.path.blame(msg!("scenario-bad-rate", found = number)))
}

fn resolution(field: Field) -> Result<Resolution, Message> {
    Resolution::from_minutes(field.count()?).ok_or_else(|| {
        field.path.blame(msg!("json-not-one-of", found = field.source(), choices = Resolution::ALL.to_vec()))
    })
}

fn price_range(field: Field) -> Result<PriceRange, Message> {
    field.pair().map(|(low, high)| PriceRange { low: Price::new(low), high: Price::new(high) })
}

fn line(field: Field) -> Result<Line, Message> {
    let fields = field.object(&["from", "to", "capacity"])?;
    let capacity = fields.required("capacity")?;
    let capacity = if capacity.is_list() {
        Capacity::ByInterval(capacity.list(|entry| entry.quantity())?)
    } else {
        Capacity::Constant(capacity.quantity()?)
    };
    Ok(Line { from: fields.required("from")?.text()?, to: fields.required("to")?.text()?, capacity })
}

fn flow_based(field: Field, problems: &mut Problems) -> Result<FlowBased, Message> {
    let fields = field.object(&["zones", "constraints"])?;
    let zones = fields.required("zones")?.list(|zone| zone.text())?;
    Ok(FlowBased { zones, constraints: entries(&fields, "constraints", constraint, problems)? })
}

fn constraint(field: Field) -> Result<Constraint, Message> {
    let fields = field.object(&["name", "ptdf", "ram", "interval"])?;
    let factors = fields.required("ptdf")?.map()?;
    let ptdf = factors
        .iter()
        .map(|(zone, factor)| Ok((zone.to_owned(), factor.number()?)))
        .collect::<Result<_, Message>>()?;
    Ok(Constraint {
        name: fields.required("name")?.text()?,
        ptdf,
        ram: fields.required("ram")?.quantity()?,
        interval: fields.optional("interval", |field| field.count())?,
    })
}

fn curve(field: Field, finest: Resolution, version: u32) -> Result<Order, Message> {
    let fields = field
        .object(&["id", "owner", "zone", "side", "interval", "minutes", "currency", "steps", "points"])?;
    let pairs = |field: Field| field.pairs(|price, volume| (Price::new(price), Power::new(volume)));
    let (is_sloped, pairs) = match (fields.optional("steps", pairs)?, fields.optional("points", pairs)?) {
        (Some(pairs), None) => (false, pairs),
        (None, Some(pairs)) => (true, pairs),
        _ => return Err(field.path.blame(msg!("scenario-steps-or-points"))),
    };
    let minutes = fields.optional("minutes", resolution)?;
    let curve = order(&fields, version, |id, side| {
        let interval = interval(fields.required("interval")?)?;
        Ok(Offer::curve(id, side, minutes.unwrap_or(finest), interval, is_sloped, pairs))
    })?;
    Ok(Order { repeats_minutes: minutes == Some(finest), ..curve })
}

fn block(field: Field, minutes: Resolution, version: u32) -> Result<Order, Message> {
    let fields = field.object(&[
        "id", "owner", "zone", "side", "price", "currency", "start", "volumes", "parent", "group", "spread",
    ])?;
    let name = |key| fields.optional(key, |field| field.text());
    order(&fields, version, |id, side| {
        let (price, start) = (fields.required("price")?.quantity()?, interval(fields.required("start")?)?);
        let slices = minutes.with_times(start, fields.required("volumes")?.list(|volume| volume.quantity())?);
        let block =
            Block { price, slices, parent: name("parent")?, group: name("group")?, spread: name("spread")? };
        Ok(Offer { id, side, resolution: minutes, shape: Shape::Block(block) })
    })
}

/// Reads the fields that curves and blocks share. `offer` reads the rest.
fn order(
    fields: &Fields,
    version: u32,
    offer: impl FnOnce(String, Side) -> Result<Offer<AsStated>, Message>,
) -> Result<Order, Message> {
    let (id, zone) = (fields.required("id")?.text()?, fields.required("zone")?.text()?);
    let offer = offer(id, fields.required("side")?.one_of(&Side::ALL, Side::name)?)?;
    let currency =
        fields.optional("currency", |field| field.one_of(&OrderCurrency::ALL, OrderCurrency::name))?;
    let owner = fields.optional("owner", |field| match version {
        1 | 2 => Err(field.path.blame(msg!("scenario-needs-version", version = 3))),
        _ => field.text(),
    })?;
    Ok(Order { owner, ..Order::new(zone, currency.unwrap_or_default(), offer) })
}

/// Reads an interval's number. Validation refuses one outside the day, unless it is too large to be a time.
fn interval(field: Field) -> Result<u32, Message> {
    match field.count()? {
        found if found > u32::MAX / 8 => Err(field.path.blame(msg!(
            "scenario-out-of-range",
            found = found,
            least = 1,
            most = MOST_INTERVALS
        ))),
        number => Ok(number),
    }
}
