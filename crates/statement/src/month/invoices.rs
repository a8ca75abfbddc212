//! The figures of a month's invoices (OPCOM's payments procedure, 6.17).

use std::collections::BTreeMap;

use jiff::civil::Date;
use licita_market::{Decimal, Energy, Money, Price};
use licita_settlement::{Item, Mechanism};

use super::accounts::{Entry, sum_of};
use super::owner::Owner;
use crate::price_of;

/// The day of the next month on which an invoice falls due (6.17.7).
const DUE_DAY: i8 = 28;

/// One owner's notes of one mechanism and calendar month.
pub struct Ledger<'a> {
    /// The month's first day.
    pub month: Date,
    pub owner: &'a Owner,
    pub mechanism: Mechanism,
    pub entries: Vec<&'a Entry>,
}

/// An invoice. Its money is what the issuer asks for.
pub struct Invoice {
    pub item: Item,
    pub energy: Energy,
    pub price: Option<Price>,
    pub value: Money,
    /// The rate of VAT, unless it changed during the month.
    pub percent: Option<Decimal>,
    /// The VAT on the month's value.
    pub vat: Money,
    /// By how much that exceeds the VAT of the daily notes, which is settled with the invoice (6.17.2).
    pub vat_adjustment: Money,
}

pub fn ledgers(entries: &[Entry]) -> Vec<Ledger<'_>> {
    let mut ledgers: BTreeMap<(Date, &Owner, Mechanism), Vec<&Entry>> = BTreeMap::new();
    for entry in entries {
        ledgers
            .entry((entry.day.date().first_of_month(), &entry.owner, entry.mechanism))
            .or_default()
            .push(entry);
    }
    ledgers
        .into_iter()
        .map(|((month, owner, mechanism), entries)| Ledger { month, owner, mechanism, entries })
        .collect()
}

impl Ledger<'_> {
    pub fn name(&self) -> String {
        self.month.strftime("%Y-%m").to_string()
    }

    pub fn due(&self) -> Option<Date> {
        self.month.last_of_month().tomorrow().ok()?.with().day(DUE_DAY).build().ok()
    }

    /// Returns the four invoices, and then the tariff's if there is one. BRM invoices by rules of its own.
    pub fn invoices(&self) -> Vec<Invoice> {
        let items = [Item::Sold, Item::BoughtBelowZero, Item::Bought, Item::SoldBelowZero, Item::Tariff];
        let invoices =
            items.into_iter().filter(|_| self.mechanism != Mechanism::Brm).map(|item| self.invoice(item));
        invoices.filter(|invoice| invoice.item != Item::Tariff || !invoice.value.is_zero()).collect()
    }

    fn invoice(&self, item: Item) -> Invoice {
        let percent = |entry: &Entry| entry.vat.percent(item.supply());
        let at_one_rate = Vec::from_iter(self.entries.chunk_by(|one, other| percent(one) == percent(other)));
        let due = |entries: &&[&Entry]| {
            entries[0].vat.due(item.supply(), sum_of(entries.iter().copied(), item).1.abs())
        };
        let (energy, value, daily_vat) = sum_of(self.entries.iter().copied(), item);
        let vat = at_one_rate.iter().map(due).sum();
        Invoice {
            item,
            energy,
            price: price_of(value.abs(), energy),
            value: value.abs(),
            percent: if let [only] = at_one_rate[..] { Some(percent(only[0])) } else { None },
            vat,
            vat_adjustment: vat - daily_vat.abs(),
        }
    }
}

impl Invoice {
    pub const fn issuer(&self) -> &'static str {
        if matches!(self.item, Item::Sold | Item::BoughtBelowZero) { "participant" } else { "opcom" }
    }
}
