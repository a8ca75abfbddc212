//! Reads a result against the book that it claims to clear.

use std::collections::BTreeMap;

use licita_findings::{Message, msg};
use licita_market::book::{BlockStatus, Certificate, ClearingStatus, Line, OrderBook, Outcome, PriceMark};
use licita_market::{Power, Price};

use super::VERSION;
use crate::json::{self, Field, Fields, Json};
use crate::sniff::Kind;

type Read<T> = Result<T, Message>;

/// The figures from which all others follow.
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
    (!field.is_null()).then(|| read(field)).transpose()
}

fn by_name<'n, T>(
    field: Field,
    names: impl Iterator<Item = &'n String>,
    read: impl Fn(Field) -> Read<T>,
) -> Read<Vec<T>> {
    let (fields, mut names) = (field.map()?, names.map(String::as_str).collect::<Vec<_>>());
    let values = names.iter().map(|name| read(fields.required(name)?)).collect::<Read<_>>()?;
    names.sort_unstable();
    let stranger = fields.iter().find(|(key, _)| names.binary_search(key).is_err());
    stranger.map_or(Ok(values), |(_, field)| Err(not_in_scenario(field)))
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

/// Where a result file's derived figures differ from those that `write` gives for its outcome.
///
/// A figure that the file leaves out is no difference, and neither is a field that `write` does not know.
pub fn differences(text: &str, expected: &Json) -> Read<Vec<Message>> {
    let (root, mut found) = (root(text)?, Vec::new());
    let Json::Object(members) = expected else { return Ok(found) };
    for (key, expected) in members.iter().filter(|(key, _)| key != "certificate") {
        root.get(key).map_or(Ok(()), |field| compare(field, expected, &mut found))?;
    }
    Ok(found)
}

fn compare(field: Field, expected: &Json, found: &mut Vec<Message>) -> Read<()> {
    let is_same = match expected {
        Json::Object(members) => {
            let fields = field.map()?;
            for (key, expected) in members {
                fields.get(key).map_or(Ok(()), |field| compare(field, expected, found))?;
            }
            true
        }
        Json::List(entries) => {
            let mut rest = entries.iter();
            let compared = field.list(|field| {
                let entry = rest
                    .next()
                    .map(|next| entries.iter().find(|entry| has_same_name(field, entry)).unwrap_or(next));
                entry.map_or(Ok(()), |entry| compare(field, entry, found))
            })?;
            compared.len() == entries.len()
        }
        Json::Null => field.is_null(),
        Json::Flag(flag) => field.flag().is_ok_and(|other| other == *flag),
        Json::Number(number) => field.number().is_ok_and(|other| other == *number),
        Json::Text(text) => field.text().is_ok_and(|other| other == *text),
        Json::Verbatim(text) => field.source() == text,
    };
    if !is_same {
        found.push(field.path.blame(msg!(
            "result-figure-differs",
            found = field.source(),
            expected = expected.to_string()
        )));
    }
    Ok(())
}

/// Lines and constraints may come in any order. Their first two members name them.
fn has_same_name(field: Field, entry: &Json) -> bool {
    let Json::Object(members) = entry else { return false };
    let Ok(fields) = field.map() else { return false };
    members.iter().take(2).all(|(key, name)| {
        let mut differences = Vec::new();
        fields.get(key).is_some_and(|field| compare(field, name, &mut differences).is_ok())
            && differences.is_empty()
    })
}
