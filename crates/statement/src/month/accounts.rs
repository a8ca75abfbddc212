//! The notes of all the days of one set of offers, and the days that are left out.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Message, msg};
use licita_market::vat::Vat;
use licita_market::{DeliveryDay, Energy, Money, Price, Ron, Side};
use licita_protocol::check::Extras;
use licita_protocol::month::{DayStatus, MonthRequest};
use licita_protocol::settle::{Need, Refusal, Totals};
use licita_settlement::{Amounts, Item, Mechanism, NoteRow};

use super::differences::Difference;
use super::one_day::OneDay;
use super::price_book::PriceBook;
use super::sort::{Owner, Papers, Sorted};
use super::{Runner, Scope, each_day};
use crate::{Objection, add_up};

/// The most days from the first to the last.
const MOST_DAYS: usize = 1_100;

#[derive(Default)]
pub struct Accounts {
    /// Every day from the first to the last.
    pub days: Vec<DeliveryDay>,
    /// They come in the order of their days.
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

pub struct LeftOut {
    pub day: Option<DeliveryDay>,
    pub owner: Option<String>,
    pub reason: Message,
    pub need: Option<Need>,
    /// Whether a file is missing, and not faulty.
    pub is_missing: bool,
}

impl LeftOut {
    pub const fn stray(day: Option<DeliveryDay>, reason: Message) -> Self {
        Self { day, owner: None, reason, need: None, is_missing: false }
    }

    fn of(day: DeliveryDay, owner: Option<&Owner>, Refusal { reason, need }: Refusal) -> Self {
        let owner = owner.and_then(|owner| owner.name.clone());
        Self { day: Some(day), owner, reason, need, is_missing: need == Some(Need::Prices) }
    }

    fn missing(day: DeliveryDay, owner: Option<&Owner>, reason: Message) -> Self {
        Self { is_missing: true, ..Self::of(day, owner, reason.into()) }
    }
}

impl Accounts {
    pub fn of(
        sorted: Sorted,
        request: &MonthRequest,
        extras: &Extras,
        prices: &PriceBook,
        scope: Scope,
        runner: &impl Runner,
    ) -> Result<Self, Message> {
        let own_day = request.each_day.then(|| each_day::own_day(&sorted, request)).transpose()?;
        let jobs: Vec<((DeliveryDay, &Owner), &Papers)> = match own_day {
            Some(_) => prices
                .days()
                .flat_map(|day| sorted.days.iter().map(move |((_, owner), papers)| ((day, owner), papers)))
                .collect(),
            None => sorted.days.iter().map(|((day, owner), papers)| ((*day, owner), papers)).collect(),
        };
        let dated =
            jobs.iter().map(|((day, _), _)| *day).chain(sorted.strays.iter().filter_map(|stray| stray.day));
        let mut all = Self { days: period(&dated.collect(), prices)?, ..Self::default() };
        let settled = runner.map(true, &jobs, |&(key, papers)| {
            let one = OneDay::new(key, request, extras, prices);
            let offers = match own_day.filter(|&own| own != one.day) {
                Some(_) => each_day::moved(papers, &one)?,
                None => papers.offers.iter().map(|own| (own.file.clone(), own.market)).collect(),
            };
            one.accounts(offers, papers, scope.keeps_rows)
        });
        for (&((day, owner), _), accounts) in jobs.iter().zip(settled) {
            match accounts {
                Ok(accounts) => all.add(day, accounts),
                Err(refusal) => all.left_out.push(LeftOut::of(day, Some(owner), refusal)),
            }
        }
        let keys = BTreeSet::from_iter(jobs.iter().map(|(key, _)| *key));
        all.left_out
            .extend(sorted.strays.iter().map(|stray| LeftOut::stray(stray.day, stray.reason.clone())));
        all.note_missing(&keys, own_day.is_some());
        // A file of prices that cannot be read matters by itself only where no day has said so.
        for (day, reason) in &prices.faults {
            if all.days.is_empty() {
                all.left_out.push(LeftOut::stray(*day, reason.clone()));
            } else if all.left_out.iter().all(|known| known.reason != *reason) {
                all.warnings.push(reason.clone());
            }
        }
        all.left_out.sort_by_key(|left_out| left_out.day);
        Ok(all)
    }

    fn add(&mut self, day: DeliveryDay, mut other: Self) {
        self.settled.insert(day);
        self.entries.append(&mut other.entries);
        self.differences.append(&mut other.differences);
        self.objections.append(&mut other.objections);
        self.compared += other.compared;
        for warning in other.warnings {
            if !self.warnings.contains(&warning) {
                self.warnings.push(warning);
            }
        }
    }

    /// Marks each day without files, and each that an owner lacks between its own first day and its last.
    fn note_missing(&mut self, keys: &BTreeSet<(DeliveryDay, &Owner)>, is_each_day: bool) {
        let mut spans: BTreeMap<&Owner, (DeliveryDay, DeliveryDay)> = BTreeMap::new();
        keys.iter().for_each(|&(day, owner)| spans.entry(owner).or_insert((day, day)).1 = day);
        let strays = BTreeSet::from_iter(
            self.left_out.iter().filter(|own| own.owner.is_none()).filter_map(|own| own.day),
        );
        let reason = if is_each_day { msg!("month-no-day-prices") } else { msg!("month-no-offers") };
        for &day in self.days.iter().filter(|day| !strays.contains(day)) {
            if spans.keys().all(|&owner| !keys.contains(&(day, owner))) {
                self.left_out.push(LeftOut::missing(day, None, reason.clone()));
                continue;
            }
            for (&owner, _) in spans.iter().filter(|(_, (first, last))| (*first..=*last).contains(&day)) {
                self.left_out.extend(
                    (!keys.contains(&(day, owner)))
                        .then(|| LeftOut::missing(day, Some(owner), reason.clone())),
                );
            }
        }
    }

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

/// Returns every day from the first that has a file to the last. The prices of other days of those months widen it,
/// unless most days with prices have no file: such prices were not given for these offers alone.
fn period(dated: &BTreeSet<DeliveryDay>, prices: &PriceBook) -> Result<Vec<DeliveryDay>, Message> {
    let month = |day: &DeliveryDay| day.date().first_of_month();
    let months = BTreeSet::from_iter(dated.iter().map(month));
    let mut all = BTreeSet::from_iter(prices.days().filter(|day| months.contains(&month(day))));
    if all.intersection(dated).count() * 2 <= all.len() {
        all.clear();
    }
    all.extend(dated);
    let Some((&first, &last)) = all.first().zip(all.last()) else { return Ok(Vec::new()) };
    let following = std::iter::successors(Some(first), |day| day.next());
    let days = Vec::from_iter(following.take_while(|&day| day <= last).take(MOST_DAYS + 1));
    if days.len() > MOST_DAYS {
        Err(msg!("month-too-long", first = first, last = last, most = MOST_DAYS))
    } else {
        Ok(days)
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
    price_of(if side == Side::Sell { value } else { -value }, one.0 + other.0)
}

pub fn price_of(value: Money, energy: Energy) -> Option<Price> {
    Price::new(value.value()).divided_by(energy.value()).map(Price::rounded)
}
