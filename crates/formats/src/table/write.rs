//! Writes orders as a table with a row for each pair, and makes empty tables to fill in.

use licita_findings::{Catalogue, Message, msg};
use licita_market::description::Description;
use licita_market::offer_set::OfferSet;
use licita_market::{DeliveryDay, Power, Price, Resolution, Side};

use crate::format::{Part, WriteOptions, Writer};
use crate::sheet::write::{Table, Value, csv, workbook};

pub struct Csv;
pub struct Workbook;

impl Writer for Csv {
    fn extension(&self) -> &'static str {
        "csv"
    }

    fn write(
        &self,
        set: &OfferSet,
        options: &WriteOptions,
        _: &mut Vec<Message>,
    ) -> Result<Vec<Part>, Message> {
        Ok(Part::only(csv(&[of_offers(set, &Catalogue::new(options.language))], options.language)))
    }
}

impl Writer for Workbook {
    fn extension(&self) -> &'static str {
        "xlsx"
    }

    fn write(
        &self,
        set: &OfferSet,
        options: &WriteOptions,
        _: &mut Vec<Message>,
    ) -> Result<Vec<Part>, Message> {
        workbook(&[of_offers(set, &Catalogue::new(options.language))]).map(Part::only)
    }
}

/// Builds the table of a set's offers. For BRM the volumes have the sign of their side, as BRM's own do.
fn of_offers(set: &OfferSet, catalogue: &Catalogue) -> Table {
    let word = |word: &str| catalogue.say(&msg!("table-word", word = word));
    let text = |text: Option<&String>| text.cloned().map_or(Value::Empty, Value::Text);
    let count = |count: Option<u32>| count.map_or(Value::Empty, |count| Value::Number(count.into()));
    let is_signed = Description::of(set.market).signs_volumes();
    let start =
        |kind, side: Option<Side>, resolution: Resolution, (first, last), (price, size): (Price, Power)| {
            vec![
                Value::Text(word(kind)),
                text(side.filter(|_| !is_signed).map(|side| word(side.name())).as_ref()),
                count(Some(resolution.minutes())),
                count(first),
                count(last),
                Value::Number(price.quoted()),
                Value::Number(side.filter(|_| is_signed).map_or(size, |side| side.signed(size)).quoted()),
            ]
        };
    let mut rows = Vec::new();
    for ((resolution, side, time), pairs) in set.curves() {
        let (kind, (interval, _)) =
            (if side.is_some() { "step" } else { "point" }, time.intervals(resolution));
        rows.extend(pairs.iter().map(|&pair| start(kind, side, resolution, (Some(interval), None), pair)));
    }
    for (offer, block) in set.blocks() {
        let (terms, kind) = (set.terms_of(offer), if block.spread.is_some() { "spread" } else { "block" });
        let (period, unplaced) = terms.period.filter(|_| block.slices.is_empty()).unzip();
        let slices = block.slices.iter().map(|(time, size)| (Some(time.intervals(offer.resolution)), *size));
        for (span, size) in slices.chain(unplaced.map(|size| (None, size))) {
            let mut row = start(kind, Some(offer.side), offer.resolution, span.unzip(), (block.price, size));
            row.extend(
                [Some(&offer.id), offer.link_among(&set.offers), block.group.as_ref(), period.as_ref()]
                    .map(text),
            );
            row.extend(terms.ratio.map(Value::Number));
            rows.push(row);
        }
    }
    let quantity = if is_signed { "signed" } else { "quantity" };
    let mut header = Vec::from(
        [
            "type", "side", "minutes", "interval", "to", "price", quantity, "name", "parent", "group",
            "period", "ratio",
        ]
        .map(word),
    );
    for column in (0..header.len()).rev() {
        if rows.iter().all(|row| row.get(column).is_none_or(|value| *value == Value::Empty)) {
            header.remove(column);
            rows.iter_mut().filter(|row| column < row.len()).for_each(|row| drop(row.remove(column)));
        }
    }
    let labels = [
        ("market", Some(set.market.name().to_owned())),
        ("day", Some(set.day.to_string())),
        ("sender", set.sender.clone()),
    ];
    Table {
        name: word("offer"),
        labels: labels.map(|(label, value)| (word(label), text(value.as_ref()))).into(),
        header,
        rows,
    }
}

/// Builds three empty sheets: one for selling, one for buying, and one for blocks.
pub fn templates(day: DeliveryDay, resolution: Resolution, catalogue: &Catalogue) -> [Table; 3] {
    let word = |word: &str| catalogue.say(&msg!("table-word", word = word));
    let labels = vec![
        (word("day"), Value::Text(day.to_string())),
        (word("minutes"), Value::Number(resolution.minutes().into())),
        (word("sender"), Value::Empty),
    ];
    let steps = |side: Side| {
        let pairs = (1..=4).flat_map(|pair| {
            ["price", "quantity"].map(|heading| word(heading).replace(" [", &format!(" {pair} [")))
        });
        let row = |interval: u32| {
            vec![
                Value::Number(interval.into()),
                Value::Text(day.clock(resolution.span(interval, interval)).cet),
            ]
        };
        Table {
            name: word(side.name()),
            labels: [(word("side"), Value::Text(word(side.name())))]
                .into_iter()
                .chain(labels.clone())
                .collect(),
            header: [word("interval"), "CET".to_owned()].into_iter().chain(pairs).collect(),
            rows: (1..=day.intervals(resolution)).map(row).collect(),
        }
    };
    let header = ["block", "side", "from", "to", "price", "quantity", "parent", "group"].map(word).into();
    [steps(Side::Sell), steps(Side::Buy), Table { name: word("blocks"), labels, header, rows: Vec::new() }]
}
