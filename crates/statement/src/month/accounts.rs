//! The notes of all the days of one set of offers, and the days that are left out.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::Message;
use licita_market::vat::Vat;
use licita_market::{DeliveryDay, Energy, Money, Price, Ron, Side};
use licita_protocol::month::DayStatus;
use licita_protocol::settle::Totals;
use licita_settlement::{Amounts, Item, Mechanism, NoteRow};

use super::differences::Difference;
use super::owner::{LeftOut, Owner};
use crate::{Objection, add_up, price_of};

#[derive(Default)]
pub struct Accounts {
    /// Every day from the first to the last.
    pub days: Vec<DeliveryDay>,
    /// The daily notes, in the order of their days.
    pub entries: Vec<Entry>,
    /// The days on which something was settled, if only that nothing traded.
    pub settled: BTreeSet<DeliveryDay>,
    pub left_out: Vec<LeftOut>,
    pub differences: Vec<Difference>,
    /// The number of auctions that were held against an exchange's note.
    pub compared: usize,
    pub objections: Vec<(DeliveryDay, Owner, Objection)>,
    pub warnings: Vec<Message>,
}

/// One daily note.
pub struct Entry {
    pub day: DeliveryDay,
    pub owner: Owner,
    pub mechanism: Mechanism,
    pub ron: Amounts<Ron>,
    pub vat: Vat,
    pub uncertain_lines: usize,
    /// Whether it is the exchange's, since no offers were given for its trades.
    pub is_from_note: bool,
    pub rows: Vec<NoteRow>,
}

impl Accounts {
    pub fn on(&self, day: DeliveryDay) -> &[Entry] {
        let start = self.entries.partition_point(|entry| entry.day < day);
        &self.entries[start..self.entries.partition_point(|entry| entry.day <= day)]
    }

    pub fn left_out_on(&self, day: DeliveryDay) -> impl Iterator<Item = &LeftOut> {
        self.left_out.iter().filter(move |left_out| left_out.day == Some(day))
    }

    pub fn status(&self, day: DeliveryDay) -> DayStatus {
        match (self.settled.contains(&day), self.left_out_on(day).next()) {
            (true, None) => DayStatus::Settled,
            (true, Some(_)) => DayStatus::Partial,
            (false, _) if self.left_out_on(day).all(|left_out| left_out.is_missing) => DayStatus::Missing,
            (false, _) => DayStatus::Bad,
        }
    }
}

pub fn by_owner(entries: &[Entry]) -> BTreeMap<(&Owner, Mechanism), Vec<&Entry>> {
    let mut groups: BTreeMap<_, Vec<&Entry>> = BTreeMap::new();
    entries.iter().for_each(|entry| groups.entry((&entry.owner, entry.mechanism)).or_default().push(entry));
    groups
}

pub fn totals<'a>(entries: impl IntoIterator<Item = &'a Entry, IntoIter: Clone>) -> Totals {
    let entries = entries.into_iter();
    let uncertain_lines = entries.clone().map(|entry| entry.uncertain_lines).sum();
    Totals { uncertain_lines, ..add_up(entries.map(|entry| &entry.ron)) }
}

/// Returns the energy, the value and the VAT of one item over these notes.
pub fn sum_of<'a>(entries: impl IntoIterator<Item = &'a Entry>, item: Item) -> (Energy, Money, Money) {
    let lines = entries.into_iter().flat_map(|entry| &entry.ron.lines).filter(|line| line.item == item);
    lines.fold(Default::default(), |(energy, value, vat), line| {
        (energy + line.energy, value + line.value, vat + line.vat)
    })
}

/// Returns the mean price of one side's trades, weighted by their energy.
pub fn mean_price<'a>(entries: impl IntoIterator<Item = &'a Entry> + Clone, side: Side) -> Option<Price> {
    let items = if side == Side::Sell {
        [Item::Sold, Item::SoldBelowZero]
    } else {
        [Item::Bought, Item::BoughtBelowZero]
    };
    let [one, other] = items.map(|item| sum_of(entries.clone(), item));
    let value = one.1 + other.1;
    price_of(side.as_sale(value), one.0 + other.0)
}
