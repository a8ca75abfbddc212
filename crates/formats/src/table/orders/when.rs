//! Reads an order's delivery period and validity from their cells.

use std::collections::BTreeSet;

use crate::table::plan::Clock;
use jiff::Timestamp;
use jiff::civil::Date;
use licita_findings::{Question, msg};
use licita_market::DeliveryDay;
use licita_market::continuous::{Delivery, delivery_named};
use licita_market::draft::{Field, Topic};
use licita_market::time::{BUCHAREST, CET, add_days};

use super::header::{Column, Header};
use crate::sheet::{Cell, Row, Words, dates};
use crate::table::log::Log;
use crate::table::times::{ClockTime, DAY, Span, Time};
use crate::table::vocabulary;

/// The dates and the clock that a table states once for all its rows.
pub struct Calendar<'a> {
    header: &'a Header<'a>,
    /// The dates in the table's titles.
    dates: Vec<Date>,
    clock: Option<Clock>,
}

impl<'a> Calendar<'a> {
    pub fn new(header: &'a Header<'a>, titles: &[Row]) -> Self {
        let titles = titles
            .iter()
            .filter(|row| vocabulary::role(&row.cells[0].text) != Some(crate::table::plan::Role::Helper));
        let texts = || titles.clone().flat_map(|row| &row.cells).map(|cell| cell.text.as_str());
        let headings =
            [Column::Start, Column::Contract].into_iter().filter_map(|column| header.heading(column));
        let mut clocks = headings.map(|cell| cell.text.as_str()).chain(texts());
        let clock = clocks.find_map(|text| vocabulary::clock(&Words::of(text)));
        Self { header, dates: texts().flat_map(dates::find).collect(), clock }
    }

    pub fn delivery(&self, row: &Row, log: &mut Log) -> Field<Delivery> {
        let cell = |column| self.header.cell(row, column);
        let place = |column| row.place(self.header.heading(column).map_or(0, |heading| heading.column));
        match (cell(Column::Start), cell(Column::End), cell(Column::Contract)) {
            (Some(start), Some(end), _) => {
                Field { value: self.between(start, end, row, log), place: start.place }
            }
            (_, _, Some(contract)) => Field { value: self.named(contract, row, log), place: contract.place },
            (start, ..) => {
                let lacking = match start {
                    Some(_) => Column::End,
                    None if self.header.heading(Column::Contract).is_some() => Column::Contract,
                    None => Column::Start,
                };
                log.missing(place(lacking), "interval");
                Field::empty(place(lacking))
            }
        }
    }

    /// Reads the end of an order's validity. The cell needs its own date, because a validity often ends on
    /// the day before delivery.
    pub fn until(&self, cell: &Cell, log: &mut Log) -> Option<Timestamp> {
        let is_full = cell.text.contains(':') && !dates::find(&cell.text).is_empty();
        if !is_full {
            return unreadable(cell, log);
        }
        self.moment(cell, None, log)
    }

    fn between(&self, start: &Cell, end: &Cell, row: &Row, log: &mut Log) -> Option<Delivery> {
        let day = self.day(start, row, log)?;
        let first = self.moment(start, Some(day), log)?;
        let last = self.moment(end, Some(day), log)?;
        // A bare time at or before the start is on the next day.
        let is_next_day =
            last <= first && end.text.parse::<Timestamp>().is_err() && dates::find(&end.text).is_empty();
        let last = if is_next_day { self.moment(end, Some(add_days(day, 1)), log)? } else { last };
        Some(Delivery { start: first, end: last })
    }

    /// Reads a delivery period from one cell: OPCOM's contract name, a range of times or an interval's
    /// number.
    fn named(&self, cell: &Cell, row: &Row, log: &mut Log) -> Option<Delivery> {
        if let Some(delivery) = delivery_named(&cell.text, None) {
            return Some(delivery);
        }
        let day = self.day(cell, row, log)?;
        let name = cell.text.to_uppercase();
        if name.ends_with("_XB") || name.ends_with("_L") || name.starts_with('Q') && name.contains(':') {
            // The day is that of delivery, and a T says that the name was written the day before.
            let is_tomorrow = name.trim_start_matches("LINKED_").trim_start_matches('Q').starts_with('T');
            let delivery = delivery_named(&name, Some(add_days(day, -i32::from(is_tomorrow))));
            return delivery.or_else(|| unreadable(cell, log));
        }
        let Some(time) = Time::parse(&cell.text) else { return unreadable(cell, log) };
        match time.span {
            Span::Clock(start, Some(mut end)) => {
                if end.minutes <= start.minutes && end.is_repeat != Some(true) {
                    end.minutes += DAY;
                }
                let [start, end] = [start, end].map(|mark| self.instant(day, mark, time.clock, cell, log));
                Some(Delivery { start: start?, end: end? })
            }
            Span::Numbers(first, last) if first == last => {
                let stated = Field { value: time.resolution, place: cell.place };
                let minutes = log.settle(Topic::Minutes, stated, log.given.minutes, cell.place).value?;
                let (day, number) = (DeliveryDay::new(day)?, u32::try_from(first).unwrap_or(0));
                if !(1..=day.intervals(minutes)).contains(&number) {
                    return unreadable(cell, log);
                }
                let quarters = minutes.span(number, number);
                Some(Delivery { start: day.instant(quarters.start), end: day.instant(quarters.end) })
            }
            _ => unreadable(cell, log),
        }
    }

    /// Returns the day that the cell, its row or the titles state, or else the given one.
    fn day(&self, cell: &Cell, row: &Row, log: &mut Log) -> Option<Date> {
        if let Ok(instant) = cell.text.parse() {
            return Some(CET.to_datetime(instant).date());
        }
        let mut found = dates::find(&cell.text);
        let mut place = cell.place;
        if found.is_empty()
            && let Some(day) = self.header.cell(row, Column::Day)
        {
            (found, place) = (dates::find(&day.text), day.place);
            if found.is_empty() {
                return unreadable(day, log);
            }
        }
        choose(if found.is_empty() { &self.dates } else { &found }, place, log)
    }

    fn moment(&self, cell: &Cell, day: Option<Date>, log: &mut Log) -> Option<Timestamp> {
        if let Ok(instant) = cell.text.parse() {
            return Some(instant);
        }
        let Some(Time { span: Span::Clock(mark, None), dates, clock, .. }) = Time::parse(&cell.text) else {
            return unreadable(cell, log);
        };
        let date = if dates.is_empty() { day? } else { choose(&dates, cell.place, log)? };
        self.instant(date, mark, clock, cell, log)
    }

    fn instant(
        &self,
        date: Date,
        mark: ClockTime,
        clock: Option<Clock>,
        cell: &Cell,
        log: &mut Log,
    ) -> Option<Timestamp> {
        let stated = Field { value: clock.or(self.clock), place: cell.place };
        let zone =
            match log.settle(Topic::Clock, stated, log.given.clock.map(Clock::from), cell.place).value? {
                Clock::Cet => &CET,
                Clock::Bucharest => &BUCHAREST,
                Clock::Utc => &jiff::tz::TimeZone::UTC,
            };
        let (days, minutes) = (mark.minutes / DAY, mark.minutes % DAY);
        let time = add_days(date, days as i32).at((minutes / 60) as i8, (minutes % 60) as i8, 0, 0);
        let reading = zone.to_ambiguous_timestamp(time);
        let instant = match mark.is_repeat {
            Some(true) => reading.later(),
            Some(false) => reading.earlier(),
            None => reading.unambiguous(),
        };
        instant.ok().filter(|&instant| zone.to_datetime(instant) == time).or_else(|| {
            log.unreadable(cell, "interval", msg!("orders-clock-change-hint"));
            None
        })
    }
}

/// Returns the only date, or else the one within a day of the given day. With no dates, it returns the given
/// day. It asks the user if that settles nothing.
fn choose(dates: &[Date], place: licita_market::Place, log: &mut Log) -> Option<Date> {
    let dates: BTreeSet<Date> = dates.iter().copied().collect();
    if dates.len() == 1 {
        return dates.first().copied();
    }
    let given = log.given.day.map(DeliveryDay::date);
    let near = |day| [0, 1, -1].map(|days| add_days(day, days)).into_iter().find(|day| dates.contains(day));
    let chosen = if dates.is_empty() { given } else { given.and_then(near) };
    if chosen.is_some() {
        log.answered.insert(Topic::Day);
    } else if dates.is_empty() {
        log.ask(Question::on(Topic::Day), place);
    } else {
        log.ask_day(&dates, place);
    }
    chosen
}

fn unreadable<T>(cell: &Cell, log: &mut Log) -> Option<T> {
    log.unreadable(cell, "interval", msg!("orders-time-hint"));
    None
}
