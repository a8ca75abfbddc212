//! Reads a result file, which `docs/reference/scenario-format.md` describes, against the book that it claims to clear.

use std::collections::BTreeMap;

use licita_findings::{Message, msg};
use licita_market::book::{BlockStatus, Certificate, ClearingStatus, Line, OrderBook, Outcome, PriceMark};
use licita_market::number::parse_plain;
use licita_market::{Power, Price};

use crate::json::{self, Field, Fields, Node};
use crate::sniff::Kind;

pub const VERSION: u32 = 1;

type Read<T> = Result<T, Message>;

/// Reads the outcome's primary figures, from which all the others are derived.
pub fn read(text: &str, book: &OrderBook) -> Read<Outcome> {
    let root = root(text)?;
    let mark = |field: Field| nullable(field, |field| field.one_of(&PriceMark::ALL, PriceMark::name));
    let status = |field: Field| field.map()?.required("status")?.one_of(&BlockStatus::ALL, BlockStatus::name);
    let marks = root.optional("price_marks", |field| by_zone(field, book, mark))?;
    Ok(Outcome {
        status: root.required("status")?.one_of(&ClearingStatus::ALL, ClearingStatus::name)?,
        welfare: root.required("welfare")?.quantity()?,
        bound: root.required("bound")?.quantity()?,
        prices: by_zone(root.required("prices")?, book, |field| nullable(field, |field| field.quantity()))?,
        marks: marks.unwrap_or_else(|| vec![vec![None; book.intervals]; book.zones.len()]),
        net_positions: by_zone(root.required("net_positions")?, book, |field| field.quantity())?,
        flows: flows(root.required("flows")?, book)?,
        curves: curves(root.required("curves")?, book)?,
        blocks: by_name(root.required("blocks")?, book.blocks.iter().map(|block| &block.id), status)?,
        certificate: certificate(
            &root.get("certificate").ok_or_else(|| msg!("result-no-certificate"))?.map()?,
            book,
        )?,
    })
}

fn root(text: &str) -> Read<Fields<'_>> {
    json::object_file(text, Kind::AuctionResult, VERSION, &["welfare", "prices", "net_positions"])
}

fn certificate(fields: &Fields, book: &OrderBook) -> Read<Certificate> {
    let blocks: BTreeMap<_, _> =
        book.blocks.iter().enumerate().map(|(index, block)| (&block.id, index)).collect();
    let mut accepted = vec![false; book.blocks.len()];
    fields.required("accepted")?.list(|id| {
        accepted[*blocks.get(&id.text()?).ok_or_else(|| not_in_scenario(id))?] = true;
        Ok(())
    })?;
    let places = book.constraints.iter().enumerate();
    let constraints: BTreeMap<_, _> =
        places.map(|(index, limit)| ((&limit.name, limit.interval + 1), index)).collect();
    let mut shadow_prices = vec![Price::ZERO; book.constraints.len()];
    fields.required("shadow_prices")?.list(|entry| {
        let fields = entry.map()?;
        let key = (&fields.required("name")?.text()?, fields.required("interval")?.count()? as usize);
        shadow_prices[*constraints.get(&key).ok_or_else(|| not_in_scenario(entry))?] =
            fields.required("value")?.quantity()?;
        Ok(())
    })?;
    Ok(Certificate {
        accepted,
        prices: by_zone(fields.required("prices")?, book, |field| field.quantity())?,
        curves: curves(fields.required("curves")?, book)?,
        flows: flows(fields.required("flows")?, book)?,
        shadow_prices,
    })
}

fn not_in_scenario(field: Field) -> Message {
    field.path.blame(msg!("result-not-in-scenario"))
}

fn nullable<T>(field: Field, read: impl Fn(Field) -> Read<T>) -> Read<Option<T>> {
    if field.is_null() { Ok(None) } else { read(field).map(Some) }
}

fn by_name<'n, T>(
    field: Field,
    names: impl Iterator<Item = &'n String>,
    read: impl Fn(Field) -> Read<T>,
) -> Read<Vec<T>> {
    let (fields, mut names) = (field.map()?, names.map(String::as_str).collect::<Vec<_>>());
    let values = names.iter().map(|name| read(fields.required(name)?)).collect::<Read<_>>()?;
    names.sort_unstable();
    let unknown = fields.iter().find(|(key, _)| names.binary_search(key).is_err());
    unknown.map_or(Ok(values), |(_, field)| Err(not_in_scenario(field)))
}

fn by_interval<T>(field: Field, book: &OrderBook, read: impl Fn(Field) -> Read<T>) -> Read<Vec<T>> {
    match field.list(read)? {
        values if values.len() == book.intervals => Ok(values),
        values => {
            Err(field.path.blame(msg!("result-length", count = values.len(), intervals = book.intervals)))
        }
    }
}

fn by_zone<T>(field: Field, book: &OrderBook, read: impl Fn(Field) -> Read<T>) -> Read<Vec<Vec<T>>> {
    by_name(field, book.zones.iter(), |row| by_interval(row, book, &read))
}

fn curves(field: Field, book: &OrderBook) -> Read<Vec<Power>> {
    by_name(field, book.curves.iter().map(|curve| &curve.id), |field| field.quantity())
}

fn flows(field: Field, book: &OrderBook) -> Read<Vec<Vec<Power>>> {
    let mut flows = vec![None; book.lines.len()];
    field.list(|entry| {
        let fields = entry.map()?;
        let (from, to) = (fields.required("from")?.text()?, fields.required("to")?.text()?);
        let line =
            book.lines.iter().position(|line| book.zones[line.from] == from && book.zones[line.to] == to);
        let values = by_interval(fields.required("values")?, book, |field| field.quantity())?;
        match flows[line.ok_or_else(|| not_in_scenario(entry))?].replace(values) {
            Some(_) => Err(entry.path.blame(msg!("json-repeated"))),
            None => Ok(()),
        }
    })?;
    let missing = |line: &Line| {
        field.path.blame(msg!(
            "result-missing-line",
            from = &book.zones[line.from],
            to = &book.zones[line.to]
        ))
    };
    flows.into_iter().zip(&book.lines).map(|(values, line)| values.ok_or_else(|| missing(line))).collect()
}

/// Lists where a result file's derived figures differ from those of the `expected` file.
///
/// A figure that the file leaves out is no difference, and neither is a field that the expected one lacks.
pub fn differences(text: &str, expected: &str) -> Read<Vec<Message>> {
    let (root, mut found) = (root(text)?, Vec::new());
    let members = Node::members_of_file(expected).map_err(|fault| fault.message)?;
    for (key, expected) in members.into_iter().filter(|(key, _)| key != "certificate") {
        if let Some(field) = root.get(&key) {
            compare(field, expected, &mut found)?;
        }
    }
    Ok(found)
}

fn compare(field: Field, expected: Node, found: &mut Vec<Message>) -> Read<()> {
    let is_same = if let Some(members) = expected.members() {
        let fields = field.map()?;
        for (key, expected) in members {
            if let Some(field) = fields.get(&key) {
                compare(field, expected, found)?;
            }
        }
        true
    } else if let Some(entries) = expected.list() {
        let named: BTreeMap<_, _> =
            entries.iter().filter_map(|&entry| Some((name_of(entry)?, entry))).collect();
        let mut rest = entries.iter();
        let compared = field.list(|field| {
            let same_name = name_of(field.node()).and_then(|name| named.get(&name));
            rest.next().map_or(Ok(()), |next| compare(field, *same_name.unwrap_or(next), found))
        })?;
        compared.len() == entries.len()
    } else if let Ok(text) = serde_json::from_str::<String>(expected.source) {
        field.text().is_ok_and(|other| other == text)
    } else {
        field.source() == expected.source
            || field.number().is_ok_and(|own| Ok(own) == parse_plain(expected.source))
    };
    if !is_same {
        let differs = msg!("result-figure-differs", found = field.source(), expected = expected.source);
        found.push(field.path.blame(differs));
    }
    Ok(())
}

/// Returns the fields that identify a line or a constraint, since these may come in any order.
fn name_of(entry: Node) -> Option<[Option<String>; 4]> {
    let members = entry.members()?;
    Some(["from", "to", "name", "interval"].map(|key| {
        let (_, value) = members.iter().find(|member| member.0 == key)?;
        let number = || Some(parse_plain(value.source).ok()?.normalize().to_string());
        serde_json::from_str(value.source).ok().or_else(number)
    }))
}
