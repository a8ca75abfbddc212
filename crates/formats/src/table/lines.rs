//! Each row's time, side and kind, with what merged cells hand down from the rows above.

use jiff::civil::Date;
use licita_findings::msg;
use licita_market::draft::{Field, PeriodDraft};
use licita_market::{Place, Resolution, Side};

use super::asking::Desk;
use super::columns::filled;
use super::sections::Section;
use super::times::{Mark, Span, Time};
use super::vocabulary::{self, Heading, OrderKind};
use crate::sheet::{Cell, Row, Words, dates};

/// A row; or, where each interval has a column, one cell of it.
#[derive(Clone)]
pub struct Line<'a> {
    pub row: &'a Row,
    /// The quantity under an interval's own column.
    pub slice: Option<&'a Cell>,
    pub time: Option<Time>,
    /// Of the cell that says when.
    pub place: Place,
    pub dates: Vec<Date>,
    pub date_place: Place,
    /// Whether the date is the calendar's, and so moves on at midnight in Bucharest.
    pub is_dated_by_clock: bool,
    pub side: Field<Side>,
    pub kind: Option<OrderKind>,
    pub period_name: Option<String>,
    pub resolution: Option<Resolution>,
    /// Known last of all.
    pub period: Option<PeriodDraft>,
}

impl Line<'_> {
    pub fn is_block(&self) -> bool {
        matches!(self.kind, Some(OrderKind::Block | OrderKind::Spread))
    }

    pub fn is_one_interval(&self) -> bool {
        !self.is_block() || self.slice.is_some()
    }

    /// The minutes of a clock time that has no end.
    pub fn lone_mark(&self) -> Option<i64> {
        if let Span::Clock(start, None) = self.time.as_ref()?.span { Some(start.minutes) } else { None }
    }
}

/// A column of hours, beside intervals that count within each.
#[derive(Clone, Copy)]
struct Hours {
    column: u32,
    /// In this row or the nearest above. `None` if that one cannot be read.
    latest: Option<i32>,
}

pub fn of<'a>(section: &'a Section, desk: &mut Desk) -> Vec<Line<'a>> {
    let mut lines: Vec<Line> = Vec::new();
    let mut above: Option<Line> = None;
    let columns = &section.columns;
    let mut hours = columns
        .get(Heading::Hour)
        .filter(|_| is_within_hour(section))
        .map(|column| Hours { column: column.cell.column, latest: None });
    for &row in &section.rows {
        if let Some(Hours { column, latest }) = &mut hours {
            *latest = filled(row, *column).map_or(*latest, |cell| cell.text.parse().ok());
        }
        let is_idle = columns.figures(row).next().is_none();
        let mut line = Line {
            row,
            slice: None,
            time: None,
            place: row.place(columns.time().map_or(0, |column| column.cell.column)),
            dates: section.facts.days.value.clone().unwrap_or_default(),
            date_place: section.facts.days.place,
            is_dated_by_clock: false,
            side: above.as_ref().map(|above| above.side).unwrap_or_default(),
            kind: None,
            period_name: columns.cell(row, Heading::BlockPeriod).map(|cell| cell.text.clone()),
            resolution: None,
            period: None,
        };
        describe(&mut line, section, desk);
        let filled_periods =
            columns.periods.iter().filter_map(|(head, time)| Some((filled(row, head.column)?, time)));
        let slices: Vec<_> = filled_periods.collect();
        if slices.is_empty() {
            place_in_time(&mut line, section, above.as_ref(), hours, desk);
        }
        date(&mut line, section, above.as_ref(), desk);
        line.resolution = line.resolution.or(line.time.as_ref().and_then(|time| time.resolution));
        lines.extend(slices.iter().map(|&(cell, time)| Line {
            slice: Some(cell),
            place: cell.place,
            time: Some(time.clone()),
            resolution: time.resolution.or(line.resolution),
            dates: if time.dates.is_empty() { line.dates.clone() } else { time.dates.clone() },
            ..line.clone()
        }));
        // An idle row still shows the table's resolution, and which pass of a repeated hour the next is in.
        if slices.is_empty() && (!is_idle || line.time.is_some()) {
            lines.push(line.clone());
        }
        above = Some(line);
    }
    read_hour_ranges(&mut lines);
    let moves_on = lines.array_windows().any(|[one, next]| one.dates != next.dates);
    lines
        .iter_mut()
        .for_each(|line| line.is_dated_by_clock |= moves_on && section.columns.get(Heading::Day).is_some());
    lines
}

fn describe(line: &mut Line, section: &Section, desk: &mut Desk) {
    let (columns, row) = (&section.columns, line.row);
    if let Some(cell) = columns.cell(row, Heading::Side) {
        line.side = Field { value: vocabulary::side_in_cell(&Words::of(&cell.text)), place: cell.place };
        if line.side.value.is_none() {
            desk.unreadable(cell, "side", msg!("value-one-of", values = "buy, sell, cumpărare, vânzare"));
        }
    }
    if let Some(cell) = columns.cell(row, Heading::Type) {
        let words = Words::of(&cell.text);
        let side = vocabulary::side_in_cell(&words).filter(|_| columns.get(Heading::Side).is_none());
        line.kind = vocabulary::kind(&words);
        line.side = side.map_or(line.side, |side| Field::new(side, cell.place));
        if side.is_none() && line.kind.is_none() {
            desk.unreadable(cell, "type", msg!("value-one-of", values = "step, point, block, spread"));
        }
    }
    let flag = |heading| {
        columns.cell(row, heading).map(|cell| vocabulary::flag(&Words::of(&cell.text)) != Some(false))
    };
    let marks = [Heading::Block, Heading::Parent, Heading::Group, Heading::BlockPeriod];
    if flag(Heading::Spread) == Some(true) {
        line.kind = Some(OrderKind::Spread);
    } else if line.kind.is_none()
        && (marks.into_iter().any(|mark| flag(mark) == Some(true)) || !columns.periods.is_empty())
    {
        line.kind = Some(OrderKind::Block);
    }
    let has_own_kinds = columns.get(Heading::Block).is_some();
    line.kind = line.kind.or(section.facts.kind.filter(|kind| !has_own_kinds || *kind == OrderKind::Point));
    if let Some(cell) = columns.cell(row, Heading::Minutes) {
        line.resolution = vocabulary::resolution_in_cell(&cell.text);
        if line.resolution.is_none() {
            desk.unreadable(cell, "resolution", msg!("value-one-of", values = "15, 30, 60"));
        }
    }
}

fn place_in_time(
    line: &mut Line,
    section: &Section,
    above: Option<&Line>,
    hours: Option<Hours>,
    desk: &mut Desk,
) {
    let (columns, row) = (&section.columns, line.row);
    let numbered = |number| Time {
        span: Span::Numbers(number, number),
        dates: Vec::new(),
        clock: None,
        resolution: None,
    };
    let own = columns.time().and_then(|column| filled(row, column.cell.column));
    let (from, to) = (columns.cell(row, Heading::From), columns.cell(row, Heading::To));
    let Some(cell) = (if line.is_block() { from.or(own) } else { own.or(from) }) else {
        let is_continued = |above: &&Line| {
            above.is_block() == line.is_block()
                && !line.is_block()
                && columns.pairs.len() == 1
                && !columns.is_grid
        };
        match (section.facts.interval.value.filter(|_| columns.time().is_none()), above.filter(is_continued))
        {
            (Some(number), _) => {
                (line.time, line.place) = (Some(numbered(number)), section.facts.interval.place)
            }
            (_, Some(above)) => (line.time, line.place) = (above.time.clone(), above.place),
            _ if line.period_name.is_some() => {}
            _ => desk.missing(line.place, "interval"),
        }
        return;
    };
    line.place = cell.place;
    let mut read = |cell: &Cell| {
        let time = Time::parse(&cell.text);
        time.ok_or_else(|| desk.unreadable(cell, "interval", msg!("table-interval-hint"))).ok()
    };
    if line.is_block()
        && to.is_none()
        && Time::parse(&cell.text).is_none()
        && cell.text.contains(char::is_alphabetic)
    {
        line.period_name = Some(cell.text.clone());
        return;
    }
    line.time = read(cell);
    if let Some(to) = to.filter(|_| Some(cell) == from || from.is_none() && line.is_block()) {
        let ends = line.time.take().zip(read(to));
        let is_read = ends.is_some();
        line.time = ends.and_then(|(start, end)| start.until(&end));
        if is_read && line.time.is_none() {
            desk.unreadable(to, "interval", msg!("table-interval-hint"));
        }
    }
    // An hour, and its quarter from 1 to 4.
    if let (Some(hours), Some(Time { span: Span::Numbers(quarter, _), .. })) =
        (hours.filter(|_| Some(cell) == own), line.time.clone())
    {
        line.time = hours.latest.map(|hour| Time {
            resolution: Some(Resolution::Quarter),
            ..numbered((i64::from(hour) - 1) * 4 + quarter)
        });
        if line.time.is_none() {
            desk.missing(row.place(hours.column), "interval");
        }
    }
}

/// Whether the intervals count from 1 to 4 anew in each numbered hour.
fn is_within_hour(section: &Section) -> bool {
    let columns = &section.columns;
    let (Some(time), Some(hour)) = (columns.time(), columns.get(Heading::Hour)) else { return false };
    let numbers = |column: u32| {
        section
            .rows
            .iter()
            .take(200)
            .filter_map(move |row| row.get(column))
            .map(|cell| cell.text.parse::<u32>().ok())
    };
    let is_same = numbers(time.cell.column).eq(numbers(hour.cell.column));
    !is_same
        && numbers(time.cell.column).all(|number| matches!(number, Some(1..=4)))
        && numbers(hour.cell.column).any(|number| number.is_some())
}

fn date(line: &mut Line, section: &Section, above: Option<&Line>, desk: &mut Desk) {
    if let Some(time) = line.time.as_ref().filter(|time| !time.dates.is_empty()) {
        (line.dates, line.date_place, line.is_dated_by_clock) = (time.dates.clone(), line.place, true);
    } else if let Some(cell) = section.columns.cell(line.row, Heading::Day) {
        (line.dates, line.date_place) = (dates::find(&cell.text), cell.place);
        if line.dates.is_empty() && desk.given.day.is_none() {
            desk.unreadable(cell, "day", msg!("table-day-hint"));
        }
    } else if let Some(above) = above {
        (line.dates, line.date_place) = (above.dates.clone(), above.date_place);
    }
}

/// `00-01`, `01-02` and so on are hours on the clock, not pairs of intervals.
fn read_hour_ranges(lines: &mut [Line]) {
    let hour = |line: &Line| match line.time.as_ref()?.span {
        Span::Numbers(from @ 0..24, to) if (from + 1) % 24 == to % 24 && line.is_one_interval() => Some(from),
        _ => None,
    };
    let Some(hours) = lines.iter().map(hour).collect::<Option<Vec<i64>>>() else { return };
    if hours.contains(&0) || hours.array_windows().any(|[one, next]| one + 1 == *next) {
        let mark = |hour: i64| Mark { minutes: hour * 60, is_repeat: None };
        let times = lines.iter_mut().filter_map(|line| line.time.as_mut());
        times.zip(hours).for_each(|(time, hour)| time.span = Span::Clock(mark(hour), Some(mark(hour + 1))));
    }
}
