//! Works out from a column's cells the role that its heading does not give, and what its bare numbers mean.

use licita_market::{Decimal, Resolution};

use super::statements::{self, is_day};
use super::texts::{self, are_sides};
use crate::sheet::{Cell, Numbers, Words};
use crate::table::plan::{
    Clock, Column, Direction, Doubt, Edge, Fact, Numbering, Role, Source, Statement, Table,
};
use crate::table::records::{Record, cells, count_up, holds_time, is_value};
use crate::table::times::{Span, Time};
use crate::table::vocabulary;

/// The counts of hours, half-hours and quarter-hours that a day can have.
const DAY_COUNTS: [usize; 9] = [23, 24, 25, 46, 48, 50, 92, 96, 100];

/// Turns a "Period" column that says "peak" or "night" into remarks, if another column has the times.
pub fn set_aside_named_periods(table: &mut Table, rows: &[Record]) {
    let has_times =
        |column: &Column| cells(rows, column.number()).any(|cell| is_value(cell) || holds_time(cell));
    if table.columns.iter().any(|column| column.role.is_time() && has_times(column)) {
        let is_named = |column: &Column| {
            column.role.is_time() && cells(rows, column.number()).next().is_some() && !has_times(column)
        };
        for column in table.columns.iter_mut().filter(|column| is_named(column)) {
            column.role = Role::Remark;
        }
    }
}

/// Finds the column of times where no heading names one.
pub fn find_time(table: &mut Table, rows: &[Record]) {
    if table.time().is_some() || table.has_interval_columns() {
        return;
    }
    let tells_time = |column: &Column| {
        let own = || cells(rows, column.number());
        let is_spelt =
            own().next().is_some_and(|cell| !is_value(cell) && !is_day(&cell.text) && holds_time(cell));
        let is_whole_day = || {
            DAY_COUNTS.contains(&own().count())
                && count_up(own())
                && own().next().is_some_and(|cell| cell.text == "1")
        };
        match column.role {
            Role::Day => own().take(100).any(|cell| cell.text.contains(':')),
            Role::Unexplained | Role::Counter => is_spelt || is_whole_day(),
            _ => false,
        }
    };
    if let Some(column) = table.columns.iter_mut().find(|column| tells_time(column)) {
        column.role = Role::Interval;
        column.clock = vocabulary::clock_of_times(&column.heading());
    }
}

/// Gives each column the role that its cells show, where they show another than its heading.
pub fn refine(table: &mut Table, rows: &[Record]) {
    if table.runs == Direction::Across {
        carry_sides_forward(table, rows);
    }
    choose_day(table, rows);
    for index in 0..table.columns.len() {
        table.columns[index].role = refined(table, &table.columns[index], rows);
    }
    split_hours(table, rows);
    let has_ends = table.column(Role::To).is_some();
    for column in table.columns.iter_mut().filter(|column| column.role.is_time()) {
        let at = column.number();
        let own = || cells(rows, at);
        column.numbers = column.numbers.or(numbering(column.role, column, own()));
        // The hour that begins at 8 is the ninth.
        let are_starts = column.role == Role::From
            && !has_ends
            && own().all(|cell| cell.text.parse().is_ok_and(|hour: u8| hour < 24));
        if are_starts && column.numbers == Some(Numbering::Hours) {
            column.numbers = Some(Numbering::ClockHours);
        }
    }
    read_ends_as_clock_hours(table, rows);
    confirm_hours(table, rows);
    doubt_headings(table);
}

fn refined(table: &Table, column: &Column, rows: &[Record]) -> Role {
    let own = || cells(rows, column.number());
    let any = |fits: fn(&Words) -> bool| own().any(|cell| fits(&Words::of(&cell.text)));
    match column.role {
        Role::Unexplained => by_values(table, column, rows),
        Role::Type | Role::Name | Role::Counter | Role::Market | Role::Quantity | Role::Helper
            if are_sides(table, column, rows) =>
        {
            Role::Side
        }
        // One status for all rows switches none of them off.
        Role::Active
            if !texts::varies(column, rows) && any(|words| vocabulary::is_active(words).is_none()) =>
        {
            Role::Remark
        }
        // "Tip oră" and "Tip energie" are no types of offer.
        Role::Type
            if !any(|words| {
                vocabulary::kind(words).is_some() || vocabulary::side_in_cell(words).is_some()
            }) && !column.words().is_only("type tip tipul kind", "ofert* offer order ordin* de of") =>
        {
            by_values(table, column, rows)
        }
        Role::Market if own().any(is_value) => Role::Helper,
        Role::Helper | Role::Day
            if !own().any(|cell| is_day(&cell.text)) && texts::may_sort_rows(table, column, rows) =>
        {
            Role::Unexplained
        }
        // A decimal comma among commas pushes each quantity into the remarks.
        Role::Remark if rows.len() > 1 && own().filter(|cell| is_value(cell)).count() == rows.len() => {
            Role::Unexplained
        }
        role => role,
    }
}

/// Chooses among several columns of dates. The one that says "delivery" is read. Without one, they must
/// agree.
fn choose_day(table: &mut Table, rows: &[Record]) {
    let is_of_delivery = |column: &Column| column.words().has("livrar* delivery");
    let has_dates =
        |column: &Column| cells(rows, column.number()).any(|cell| statements::is_date(&cell.text));
    let best = table.all(Role::Day).min_by_key(|column| (!has_dates(column), !is_of_delivery(column)));
    let Some(best) = best.cloned() else { return };
    let texts = |column: &Column| cells(rows, column.number()).map(|cell| &cell.text);
    for column in table.columns.iter_mut().filter(|column| column.role == Role::Day && column.at != best.at) {
        let is_rival = has_dates(column) && !is_of_delivery(&best) && !texts(column).eq(texts(&best));
        column.role = if is_rival { Role::Unexplained } else { Role::Helper };
    }
}

fn doubt_headings(table: &mut Table) {
    let counts_hours = |column: &&Column| column.numbers == Some(Numbering::Hours);
    let from = table.column(Role::From).filter(counts_hours).filter(|_| table.column(Role::To).is_some());
    let has_blocks = table.has_any(&[Role::Name, Role::Block, Role::Type, Role::Parent]);
    let is_bare = |column: &&Column| column.words().is_only("grup grupul", "nr");
    let group = table.column(Role::Group).filter(is_bare).filter(|_| !has_blocks);
    let doubts = [(Doubt::HourNumbers, from), (Doubt::Group, group)];
    let facts =
        doubts.into_iter().filter_map(|(doubt, column)| Some(Fact::doubt(doubt, column?.last_heading())));
    table.facts.extend(Vec::from_iter(facts));
}

/// Keeps the hourly resolution that a heading suggests only if the times bear it out. "Interval orar" is also
/// written over quarter-hours.
fn confirm_hours(table: &mut Table, rows: &[Record]) {
    let is_hour = |column: &Column, cell: &Cell| match Time::read(&cell.text, column.numbers) {
        Some(Time { span: Span::Numbers(_, last), .. }) => last <= 25,
        Some(time @ Time { span: Span::Clock(start, _), .. }) => {
            start.minutes % 60 == 0 && time.length().is_none_or(|length| length % 60 == 0)
        }
        None => true,
    };
    let has_parts = table.divides_hours();
    let is_headed = |column: &Column| {
        table
            .facts
            .iter()
            .any(|fact| !fact.is_firm() && fact.cell.is_some_and(|cell| column.headings.contains_key(&cell)))
    };
    let are_hours = !has_parts
        && table.time().is_some_and(|column| {
            is_headed(column) && cells(rows, column.number()).all(|cell| is_hour(column, cell))
        });
    table.facts.retain_mut(|fact| {
        let is_doubted = fact.says == Statement::Minutes(Resolution::Hour) && !fact.is_firm();
        fact.from = if is_doubted { Source::Label } else { fact.from };
        !is_doubted || are_hours
    });
}

/// Gives a side that has a line of its own to the lines that follow, in a table that runs across.
fn carry_sides_forward(table: &mut Table, rows: &[Record]) {
    let mut side = None;
    for column in table.columns.iter_mut().filter(|column| column.role.is_figure()) {
        let is_empty = rows.iter().all(|row| {
            row.get(column.number()).is_none_or(|cell| !row.owns(column.number()) && !is_value(cell))
        });
        if is_empty && vocabulary::figure_role(&column.words()).is_none() {
            (side, column.role) = (column.side.take(), Role::Remark);
        } else {
            column.side = column.side.or(side);
        }
    }
}

fn by_values(table: &Table, column: &Column, rows: &[Record]) -> Role {
    let own = || cells(rows, column.number());
    let all = |fits: fn(&Words) -> bool| own().all(|cell| fits(&Words::of(&cell.text)));
    if own().next().is_none() {
        Role::Remark
    } else if are_sides(table, column, rows) {
        Role::Side
    } else if all(|words| vocabulary::is_unit(words) && vocabulary::clock(words).is_none()) {
        Role::Unit
    } else if all(|words| vocabulary::is_unit(words) && vocabulary::clock(words).is_some()) {
        Role::Clock
    } else if own().all(|cell| is_day(&cell.text))
        && table.column(Role::Day).is_none()
        && column.number() < *table.span().end()
    {
        Role::Day
    } else if own()
        .all(|cell| !is_value(cell) && Time::parse(&cell.text).is_some_and(|time| time.dates.is_empty()))
    {
        Role::Hour
    } else if all(|words| words.iter().count() == 1 && vocabulary::kind(words).is_some())
        && table.column(Role::Type).is_none()
    {
        Role::Type
    } else if texts::may_sort_rows(table, column, rows) {
        Role::Unexplained
    } else if !own().any(is_value) {
        Role::Remark
    } else if is_counter(table, column, rows) {
        Role::Counter
    } else if is_derived(table, column, rows) || names_other_unit(column) {
        Role::Helper
    } else {
        Role::Unexplained
    }
}

fn is_counter(table: &Table, column: &Column, rows: &[Record]) -> bool {
    let is_before_figures = table.columns.iter().all(|other| !other.role.is_figure() || other.at > column.at);
    let own = || cells(rows, column.number());
    is_before_figures
        && count_up(own())
        && own().next().is_some_and(|cell| ["0", "1"].contains(&cell.text.as_str()))
}

/// Whether a heading has a unit that is neither a price's nor a quantity's, such as `%`, `°C` or lei alone.
fn names_other_unit(column: &Column) -> bool {
    let heading = column.heading();
    let words = Words::of(&heading);
    let is_money =
        vocabulary::currency(&words).is_some() && words.iter().count() > 1 && !words.has("mwh kwh mw");
    (heading.contains(['%', '°', '²']) || words.has_phrase("m", "s 2 3") || is_money)
        && !vocabulary::is_of_other_version(&words)
}

/// Whether each figure is its row's price times its quantity, for an hour or a part of one.
fn is_derived(table: &Table, column: &Column, rows: &[Record]) -> bool {
    let (Some(price), Some(quantity)) = (table.column(Role::Price), table.column(Role::Quantity)) else {
        return false;
    };
    let columns = [price, quantity, column];
    let figures = rows.iter().flat_map(|row| columns.into_iter().filter_map(|own| row.get(own.number())));
    let numbers = Numbers::new(None, figures);
    let fits = |parts: i64| {
        rows.iter().filter(|row| row.filled(column.number()).is_some()).all(|row| {
            let [price, quantity, own] = columns.map(|own| row.figure(own, numbers));
            let product =
                price.unwrap_or_default().saturating_mul(quantity.unwrap_or_default()) / Decimal::from(parts);
            own.is_some_and(|own| own.saturating_sub(product).abs() <= Decimal::new(1, 2))
        })
    };
    [1, 2, 4].into_iter().any(fits)
}

/// Tells the quarters or minutes of an hour from the day's intervals.
fn split_hours(table: &mut Table, rows: &[Record]) {
    let hour = table.column(Role::Hour).map(Column::number);
    for column in &mut table.columns {
        let own = || cells(rows, column.number());
        let all_in = |list: &[&str]| {
            let is_listed = |cell: &Cell| list.contains(&cell.text.trim_start_matches(['Q', 'q', ':']));
            hour.is_some_and(|hour| {
                !own().map(|cell| &cell.text).eq(cells(rows, hour).map(|cell| &cell.text))
            }) && own().next().is_some()
                && own().all(is_listed)
        };
        // Beside clock times, intervals 1 to 4 may as well be the day's first.
        let are_hours_whole = hour.is_some_and(|hour| {
            cells(rows, hour).all(|cell| !cell.text.contains(':') || cell.text.ends_with(":00"))
        });
        let minutes = ["0", "00", "15", "30", "45"];
        match column.role {
            Role::Interval | Role::Quarter
                if are_hours_whole
                    && all_in(&["1", "2", "3", "4"])
                    && (column.role == Role::Quarter
                        || hour
                            .is_some_and(|hour| cells(rows, hour).all(|cell| !cell.text.contains(':')))) =>
            {
                column.role = Role::Quarter;
            }
            Role::Minutes | Role::Quarter | Role::Unexplained
                if all_in(&minutes)
                    && own().any(|cell| {
                        !cell.text.ends_with(['5', '0'])
                            || cell.text.ends_with("45")
                            || cell.text.trim_matches(['0', ':']).is_empty()
                    }) =>
            {
                column.role = Role::Minute;
            }
            Role::Quarter => {
                column.role = Role::Interval;
                let cell = column.headings.keys().next().copied();
                table.facts.push(Fact::at(Statement::Minutes(Resolution::Quarter), cell, Source::Label));
            }
            _ => {}
        }
    }
    let is_of_minutes = table.column(Role::Minute).is_some();
    for column in table.columns.iter_mut().filter(|column| is_of_minutes && column.role == Role::Hour) {
        column.numbers = Some(Numbering::ClockHours);
    }
}

/// What the bare numbers among these cells mean under a heading of this role.
pub fn numbering<'a>(
    role: Role,
    column: &Column,
    cells: impl Iterator<Item = &'a Cell>,
) -> Option<Numbering> {
    let cells: Vec<&Cell> = cells.collect();
    let is_fraction = |cell: &&Cell| is_value(cell) && !holds_time(cell);
    if cells.iter().any(is_fraction)
        && cells.iter().all(|cell| {
            Time::read(&cell.text, Some(Numbering::Days))
                .is_some_and(|time| matches!(time.span, Span::Clock(..)))
        })
    {
        return Some(Numbering::Days);
    }
    let span = |cell: &&Cell| match Time::parse(&cell.text)?.span {
        Span::Numbers(first, last) => Some((first, last)),
        Span::Clock(..) => None,
    };
    let spans: Vec<(i64, i64)> = cells.iter().filter_map(span).collect();
    let (lowest, highest) = (spans.iter().map(|span| span.0).min()?, spans.iter().map(|span| span.1).max()?);
    // `00-01`, `01-02` and so on are hours on the clock, not pairs of intervals.
    let are_clock_ranges =
        spans.iter().all(|&(from, to)| (0..24).contains(&from) && (from + 1) % 24 == to % 24)
            && (lowest == 0
                || spans.array_windows().any(|[one, next]| one.1 == next.0)
                || cells.iter().any(|cell| cell.text.starts_with('0')));
    let ends_on_other_clock =
        column.marks == Some(Edge::End) && column.clock.is_some_and(|clock| clock != Clock::Cet);
    let counts_hours = role == Role::Hour || column.words().has("ora ore orar hour hours he");
    if matches!(role, Role::Quarter | Role::Minute) {
        None
    } else if are_clock_ranges || role == Role::Hour && highest <= 25 && (lowest == 0 || ends_on_other_clock)
    {
        Some(Numbering::ClockHours)
    } else if lowest == 0 && DAY_COUNTS.contains(&(highest as usize + 1)) && role == Role::Interval {
        Some(Numbering::IntervalsFromZero)
    } else if counts_hours && highest <= 25 && role != Role::Interval {
        Some(Numbering::Hours)
    } else {
        None
    }
}

/// Reads rows such as "from 8 to 9" and "from 9 to 10" as hours on the clock, since intervals would overlap.
fn read_ends_as_clock_hours(table: &mut Table, rows: &[Record]) {
    let (Some(from), Some(to)) = (table.column(Role::From), table.column(Role::To)) else { return };
    let number = |row: &Record, column: &Column| row.get(column.number())?.text.parse::<u8>().ok();
    let ends: Option<Vec<(u8, u8)>> = rows.iter().map(|row| number(row, from).zip(number(row, to))).collect();
    let are_hours = ends.is_some_and(|ends| {
        ends.iter().all(|&(from, to)| from < 24 && (from + 1) % 24 == to % 24)
            && (ends.iter().any(|ends| ends.0 == 0)
                || ends.array_windows().any(|[one, next]| one.1 == next.0))
    });
    let has_blocks = table.has_any(&[Role::Block, Role::Name]);
    if are_hours && !has_blocks {
        for column in table.columns.iter_mut().filter(|column| matches!(column.role, Role::From | Role::To)) {
            column.numbers = Some(Numbering::ClockHours);
        }
    }
}
