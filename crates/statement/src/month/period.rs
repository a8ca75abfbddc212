//! Settles every day of a period, and finds the days that are missing from it.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Message, msg};
use licita_market::DeliveryDay;
use licita_protocol::check::Extras;
use licita_protocol::month::MonthRequest;

use super::accounts::Accounts;
use super::each_day;
use super::one_day::OneDay;
use super::owner::{LeftOut, Owner};
use super::price_book::PriceBook;
use super::runner::{Runner, Stage};
use super::sort::{DayFiles, FilesByDay};

/// The most days from the first to the last.
const MOST_DAYS: usize = 1_100;

impl Accounts {
    pub fn of(
        sorted: FilesByDay,
        request: &MonthRequest,
        extras: &Extras,
        prices: &PriceBook,
        keeps_rows: bool,
        runner: &impl Runner,
    ) -> Result<Self, Message> {
        let own_day = request.each_day.then(|| each_day::own_day(&sorted, request)).transpose()?;
        let jobs: Vec<((DeliveryDay, &Owner), &DayFiles)> = match own_day {
            Some(_) => prices
                .days()
                .flat_map(|day| sorted.days.iter().map(move |((_, owner), given)| ((day, owner), given)))
                .collect(),
            None => sorted.days.iter().map(|((day, owner), given)| ((*day, owner), given)).collect(),
        };
        let dated =
            jobs.iter().map(|((day, _), _)| *day).chain(sorted.strays.iter().filter_map(|stray| stray.day));
        let mut all = Self { days: period(&dated.collect(), prices)?, ..Self::default() };
        let settled = runner.map(Stage::Settling, &jobs, |&(key, given)| {
            let one = OneDay::new(key, request, extras, prices);
            let offers = match own_day.filter(|&own| own != one.day) {
                Some(_) => each_day::moved(given, &one)?,
                None => given.offers.iter().map(|own| (own.file.clone(), own.market)).collect(),
            };
            one.accounts(offers, given, keeps_rows)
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
            for (&owner, &(first, last)) in &spans {
                if (first..=last).contains(&day) && !keys.contains(&(day, owner)) {
                    self.left_out.push(LeftOut::missing(day, Some(owner), reason.clone()));
                }
            }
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
