//! Reads each row's time, date, side and kind from its own cells.

use jiff::civil::Date;
use licita_findings::msg;
use licita_market::draft::{Field, PeriodDraft};
use licita_market::{Place, Resolution, Side};

use super::facts::{firmest, stated};
use super::section::Section;
use crate::sheet::{Cell, Words, dates};
use crate::table::log::Log;
use crate::table::plan::{Column, Content, Numbering, OrderKind, Role, Source};
use crate::table::records::{Record, is_zero};
use crate::table::times::{ClockTime, Span, Time};
use crate::table::vocabulary;

/// A row of a table, or one cell of that row where each interval has a column.
#[derive(Clone)]
pub struct Line<'a> {
    pub row: &'a Record<'a>,
    /// The interval's own column, where each interval has one.
    pub slice: Option<&'a Column>,
    pub time: Option<Time>,
    /// The column that says on which clock the time is, and what it marks.
    pub time_column: Option<&'a Column>,
    /// The place of the cell that gives the time.
    pub place: Place,
    /// Whether its time is the last minute of its interval, and not the first.
    pub is_end: bool,
    /// The possible readings of its date.
    pub dates: Vec<Date>,
    pub date_place: Place,
    pub date_source: Source,
    /// Whether the date is the calendar's, and so moves on at midnight on the table's clock.
    pub is_dated_by_clock: bool,
    pub side: Field<Side>,
    pub kind: Option<OrderKind>,
    pub period_name: Option<String>,
    pub resolution: Option<Resolution>,
    /// The line's intervals or named period, which are set last, once the day and the resolution are known.
    pub period: Option<PeriodDraft>,
}

impl Line<'_> {
    pub const fn is_block(&self) -> bool {
        matches!(self.kind, Some(OrderKind::Block | OrderKind::Spread))
    }

    pub const fn is_one_interval(&self) -> bool {
        !self.is_block() || self.slice.is_some()
    }

    pub const fn interval_count(&self) -> i64 {
        match self.period {
            Some(PeriodDraft::Intervals(first, last)) => last.saturating_sub(first).saturating_add(1),
            _ => 1,
        }
    }

    pub fn spans_several(&self) -> bool {
        self.interval_count() != 1 || matches!(self.period, Some(PeriodDraft::Named(_)))
    }

    /// Whether its cell in a column is a merged one that starts elsewhere.
    pub fn is_shared_by_rows(&self, column: Option<&Column>) -> bool {
        column.is_some_and(|column| !column.fills_down && !self.row.owns(column.number()))
    }

    /// The minutes at which a clock time starts.
    pub fn start(&self) -> Option<i64> {
        if let Span::Clock(start, _) = self.time.as_ref()?.span { Some(start.minutes) } else { None }
    }

    /// The minutes of a clock time that has no end.
    pub fn lone_time(&self) -> Option<i64> {
        if let Span::Clock(start, None) = self.time.as_ref()?.span { Some(start.minutes) } else { None }
    }

    pub fn last_number(&self) -> Option<i64> {
        if let Span::Numbers(_, last) = self.time.as_ref()?.span { Some(last) } else { None }
    }
}

pub fn of<'a>(section: &'a Section<'a>, log: &mut Log) -> Vec<Line<'a>> {
    let (kind, interval) = (firmest(stated!(section, Kind)).value, firmest(stated!(section, Interval)));
    let mut periods: Vec<(&Column, &Cell, Time)> = Vec::new();
    for &column in &section.quantities {
        let Some(address) = column.interval else { continue };
        match section.cell_at(address) {
            Some(cell) => periods.extend(read(cell, column, log).map(|time| (column, cell, time))),
            None => log.missing(address.on(section.number), "interval"),
        }
    }
    let mut lines: Vec<Line> = Vec::new();
    for (position, row) in (1..).zip(&section.rows) {
        if is_idle_row(section, row) {
            continue;
        }
        let mut line = Line {
            row,
            slice: None,
            time: None,
            time_column: section.time,
            place: row.place(section.time.map_or(*section.table.span().start(), Column::number)),
            is_end: false,
            dates: Vec::new(),
            date_place: Place::File,
            date_source: Source::Label,
            is_dated_by_clock: false,
            side: Field::default(),
            kind: None,
            period_name: section.cell(row, Role::BlockPeriod).map(|cell| cell.text.clone()),
            resolution: None,
            period: None,
        };
        describe(&mut line, section, kind, !periods.is_empty(), log);
        let slices: Vec<_> =
            periods.iter().filter(|(column, ..)| row.filled(column.number()).is_some()).collect();
        let is_idle = row.figures(section.table).next().is_none();
        match (interval.value, section.time) {
            _ if !slices.is_empty() || !periods.is_empty() && section.time.is_none() => {}
            (Some(number), None) => {
                (line.time, line.place) = (Some(Time::of(Span::Numbers(number, number))), interval.place)
            }
            // A forecast may be a bare list.
            (None, None) if log.content == Content::Forecast => {
                line.time = Some(Time::of(Span::Numbers(position, position)))
            }
            _ => place_in_time(&mut line, section, log),
        }
        date(&mut line, section, log);
        line.resolution = line.resolution.or(line.time.as_ref().and_then(|time| time.resolution));
        lines.extend(slices.iter().map(|&(column, cell, time)| Line {
            slice: Some(column),
            time_column: Some(column),
            place: row.place(column.number()),
            time: Some(time.clone()),
            resolution: time.resolution.or(line.resolution),
            dates: if time.dates.is_empty() { line.dates.clone() } else { time.dates.clone() },
            date_place: if time.dates.is_empty() { line.date_place } else { cell.place },
            is_dated_by_clock: !time.dates.is_empty(),
            ..line.clone()
        }));
        // An idle row still shows the table's resolution, and which pass of a repeated hour the next is in.
        if slices.is_empty()
            && (line.time.is_some() || !is_idle && (periods.is_empty() || section.time.is_some()))
        {
            lines.push(line);
        }
    }
    if lines.array_windows().any(|[one, next]| one.dates != next.dates) {
        lines.iter_mut().for_each(|line| line.is_dated_by_clock = true);
    }
    lines
}

/// Whether a row offers nothing, and has a word such as "idle" in place of its side.
fn is_idle_row<'a>(section: &Section<'a>, row: &Record<'a>) -> bool {
    let is_no_side = |cell: &Cell| vocabulary::side_in_cell(&Words::of(&cell.text)).is_none();
    section.cell(row, Role::Side).is_some_and(is_no_side)
        && section.quantities.iter().all(|column| row.filled(column.number()).is_none_or(is_zero))
}

fn describe<'a>(
    line: &mut Line<'a>,
    section: &Section<'a>,
    of_table: Option<OrderKind>,
    has_periods: bool,
    log: &mut Log,
) {
    let row = line.row;
    if let Some(cell) = section.cell(row, Role::Side) {
        line.side = Field { value: vocabulary::side_in_cell(&Words::of(&cell.text)), place: cell.place };
        if line.side.value.is_none() {
            log.unreadable(cell, "side", msg!("value-one-of", values = "buy, sell, cumpărare, vânzare"));
        }
    }
    if let Some(cell) = section.cell(row, Role::Type) {
        let words = Words::of(&cell.text);
        let side = vocabulary::side_in_cell(&words);
        line.kind = vocabulary::kind(&words);
        match (side, line.side.value) {
            (Some(side), None) if line.side.place == Place::File => line.side = Field::new(side, cell.place),
            (Some(side), Some(own)) if side != own && words.iter().any(|word| word.len() > 1) => {
                log.invalid(cell.place, msg!("table-sides-disagree"), msg!("table-sides-disagree-hint"))
            }
            (None, _) if line.kind.is_none() => {
                log.unreadable(cell, "type", msg!("value-one-of", values = "step, point, block, spread"))
            }
            _ => {}
        }
    }
    let flag =
        |role| section.cell(row, role).map(|cell| vocabulary::flag(&Words::of(&cell.text)) != Some(false));
    let is_marked = [Role::Block, Role::Parent, Role::Group, Role::BlockPeriod]
        .into_iter()
        .any(|role| flag(role) == Some(true));
    let has_names = section.column(Role::Name).or(section.column(Role::Block)).is_some();
    if flag(Role::Spread) == Some(true) {
        line.kind = Some(OrderKind::Spread);
    } else if line.kind.is_none() && (is_marked || has_periods && has_names) {
        line.kind = Some(OrderKind::Block);
    }
    let has_own_kinds = section.column(Role::Block).is_some();
    line.kind = line.kind.or(of_table.filter(|kind| !has_own_kinds || *kind == OrderKind::Point));
    if let Some(cell) = section.cell(row, Role::Minutes) {
        line.resolution = vocabulary::resolution_in_cell(&cell.text);
        if line.resolution.is_none() {
            log.unreadable(cell, "resolution", msg!("value-one-of", values = "15, 30, 60"));
        }
    }
}

/// Parses a cell of times. It leaves out whether the column counts hours, because that is weighed with the
/// other facts of the whole table.
pub fn parse(cell: &Cell, column: &Column) -> Option<Time> {
    Time::read(&cell.text, column.numbers.filter(|numbers| *numbers != Numbering::Hours))
}

/// Works like [`parse`], and reports a cell that it cannot read.
pub fn read(cell: &Cell, column: &Column, log: &mut Log) -> Option<Time> {
    let time = parse(cell, column);
    if time.is_none() {
        log.unreadable(cell, "interval", msg!("table-interval-hint"));
    }
    time
}

fn place_in_time<'a>(line: &mut Line<'a>, section: &Section<'a>, log: &mut Log) {
    let row = line.row;
    let filled =
        |column: Option<&'a Column>| column.and_then(|column| Some((column, row.filled(column.number())?)));
    let (own, from, to) =
        (filled(section.time), filled(section.column(Role::From)), filled(section.column(Role::To)));
    let Some((column, cell)) = (if line.is_block() { from.or(own) } else { own.or(from) }) else {
        // A confirmation may name an offer in place of its time.
        let is_named = log.content == Content::Executed && section.cell(row, Role::Name).is_some();
        if line.period_name.is_none() && !is_named && row.figures(section.table).next().is_some() {
            log.missing(line.place, "interval");
        }
        return;
    };
    (line.place, line.time_column) = (cell.place, Some(column));
    if line.is_block()
        && to.is_none()
        && parse(cell, column).is_none()
        && cell.text.contains(char::is_alphabetic)
    {
        line.period_name = Some(cell.text.clone());
        return;
    }
    line.time = read(cell, column, log);
    // "Interval, To" is a range, where no column says "From".
    let is_start = column.role == Role::From
        || from.is_none()
            && column.role != Role::To
            && (line.is_block() || line.time.as_ref().is_some_and(|time| time.length().is_none()));
    if let Some((to_column, to)) = to.filter(|_| is_start)
        && let Some((start, end)) = line.time.take().zip(read(to, to_column, log))
    {
        line.time =
            start.clone().until(&end).or((column.role != Role::From && !line.is_block()).then_some(start));
        if line.time.is_none() {
            log.unreadable(to, "interval", msg!("table-interval-hint"));
        }
    }
    if let Some(part) =
        section.column(Role::Quarter).or(section.column(Role::Minute)).filter(|_| column.role == Role::Hour)
    {
        line.time = line.time.take().and_then(|hour| within_hour(hour, part, row, log));
    }
}

/// Combines an hour with its quarter from 1 to 4, or with the minutes past it.
fn within_hour(hour: Time, part: &Column, row: &Record, log: &mut Log) -> Option<Time> {
    let Some(cell) = row.filled(part.number()) else {
        log.missing(row.place(part.number()), "interval");
        return None;
    };
    let number = Words::of(&cell.text).numbers().next();
    let minutes = if part.role == Role::Quarter {
        number.filter(|number| (1..=4).contains(number)).map(|number| (number - 1) * 15)
    } else {
        number
    };
    let time = match (hour.span, minutes.filter(|minutes| (0..60).contains(minutes))) {
        (Span::Numbers(first, last), Some(minutes)) if first == last && minutes % 15 == 0 => {
            let number = first.saturating_sub(1).saturating_mul(4).saturating_add(minutes / 15 + 1);
            Some(Span::Numbers(number, number))
        }
        (Span::Clock(start, _), Some(minutes)) => {
            Some(Span::Clock(ClockTime { minutes: start.minutes + minutes, ..start }, None))
        }
        _ => None,
    };
    let resolution = (part.role == Role::Quarter).then_some(Resolution::Quarter);
    if time.is_none() {
        log.unreadable(cell, "interval", msg!("table-interval-hint"));
    }
    time.map(|span| Time { span, resolution, ..hour })
}

fn date<'a>(line: &mut Line<'a>, section: &Section<'a>, log: &mut Log) {
    if let Some(time) = line.time.as_ref().filter(|time| !time.dates.is_empty()) {
        (line.dates, line.date_place, line.is_dated_by_clock) = (time.dates.clone(), line.place, true);
    } else if let Some(cell) = section.cell(line.row, Role::Day) {
        let of_serial =
            || Time::read(&cell.text, Some(Numbering::Days)).map(|time| time.dates).unwrap_or_default();
        (line.dates, line.date_place) = (
            Some(dates::find(&cell.text)).filter(|dates| !dates.is_empty()).unwrap_or_else(of_serial),
            cell.place,
        );
        // A column of weekdays says nothing against the day that is given.
        let is_weekday = Words::of(&cell.text).iter().all(dates::is_calendar_word);
        if line.dates.is_empty() && !is_weekday {
            log.unreadable(cell, "day", msg!("table-day-hint"));
        }
    }
}
