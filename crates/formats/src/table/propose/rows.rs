//! Sorts the rows under a header into the table's own, totals, calculations, and texts that are left for later.

use std::collections::BTreeSet;

use licita_market::Decimal;

use super::header::is_label;
use super::statements;
use crate::sheet::{Cell, Numbers, Words};
use crate::table::plan::{Column, Content, OrderKind, Purpose, Role, Table};
use crate::table::records::{Record, count_up, holds_time, is_dash, is_value};
use crate::table::vocabulary::{self, figures::names_helper};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RowKind {
    /// A row with a time.
    Timed,
    /// A row with figures, but no time that can be read.
    Untimed,
    Other(Purpose),
    /// A title, a label or a remark.
    Text,
}

impl RowKind {
    pub const fn is_read(self) -> bool {
        matches!(self, Self::Timed | Self::Untimed)
    }
}

fn time_cell<'a>(table: &Table, row: &Record<'a>) -> Option<&'a Cell> {
    let keys = table
        .time()
        .into_iter()
        .chain(table.column(Role::From))
        .chain(table.column(Role::Quarter))
        .chain(table.column(Role::Minute));
    keys.into_iter().find_map(|column| row.filled(column.number()))
}

/// Whether a row names a block, or a block's period.
fn is_named(table: &Table, row: &Record) -> bool {
    let columns =
        [Role::Name, Role::Block, Role::BlockPeriod].into_iter().filter_map(|role| table.column(role));
    columns.into_iter().any(|column| row.filled(column.number()).is_some())
}

/// Whether a row has a time, which no header and no title has.
pub fn is_timed(table: &Table, row: &Record) -> bool {
    time_cell(table, row).is_some_and(|cell| {
        // A date on a line of its own heads the rows of its day.
        let is_divider = || statements::is_day(&cell.text) && !row.figures(table).any(is_value);
        holds_time(cell) && !is_divider()
    })
}

pub fn classify(table: &Table, rows: &[Record], content: Content) -> Vec<RowKind> {
    // A column that has words beside the times describes each row, and labels no total.
    let timed = rows.iter().filter(|row| is_timed(table, row)).take(200);
    let worded = timed.flat_map(|row| &row.cells).filter(|(_, cell)| !is_value(cell) && !is_dash(cell));
    let is_unread = |at: &u32| table.role_of(*at).is_some_and(Role::is_unread);
    let described: BTreeSet<u32> = worded.map(|(at, _)| *at).filter(is_unread).collect();
    let mut kinds: Vec<RowKind> = rows.iter().map(|row| kind(table, row, &described)).collect();
    if let ([first, _, ..], Some(kind)) = (rows, kinds.first_mut())
        && numbers_columns(table, first)
    {
        *kind = RowKind::Other(Purpose::ColumnNumbers);
    }
    if table.time().is_some() {
        find_unlabelled_totals(table, rows, &mut kinds);
        find_calculations(table, rows, content, &mut kinds);
    }
    kinds
}

fn kind(table: &Table, row: &Record, described: &BTreeSet<u32>) -> RowKind {
    let is_free_text = |at: u32| {
        use Role::{Block, Group, Helper, Name, Parent, Remark, Unexplained};
        let free = [Remark, Name, Block, Parent, Group, Unexplained, Helper];
        let is_first = at == *table.span().start();
        table.role_of(at).is_some_and(|role| free.contains(&role)) && !is_first
    };
    let labels = || {
        row.cells
            .iter()
            .filter(|(at, cell)| !is_free_text(*at) && !is_value(cell))
            .map(|(at, cell)| (at, Words::of(&cell.text)))
            .filter(|(at, words)| !described.contains(at) || vocabulary::is_sum(words))
            .map(|(_, words)| words)
    };
    let has_values = row.figures(table).any(is_value);
    let is_keyed = is_named(table, row);
    if is_timed(table, row) {
        // "Total, 1–24" has a time too.
        let is_sum = labels().any(|words| words.is_only("total subtotal", "zi day general"));
        // A labelled figure under the table may stand in the column of times.
        let is_labelled = !has_values
            && row.cells.first().is_some_and(|(_, cell)| vocabulary::is_helper(&Words::of(&cell.text)));
        return if is_sum {
            RowKind::Other(Purpose::Total)
        } else if is_labelled {
            RowKind::Text
        } else {
            RowKind::Timed
        };
    }
    // In the column of prices, "max" stands for a price.
    let is_price = |words: &Words| {
        table
            .all(Role::Price)
            .any(|column| row.get(column.number()).is_some_and(|cell| Words::of(&cell.text) == *words))
    };
    if is_label(&row.cells) {
        RowKind::Text
    } else if !has_values
        && time_cell(table, row).is_some_and(is_value)
        && row.figures(table).next().is_some()
    {
        RowKind::Untimed
    } else if !has_values {
        RowKind::Text
    } else if is_keyed && time_cell(table, row).is_none() && !labels().any(|words| vocabulary::is_sum(&words))
    {
        RowKind::Untimed
    } else if labels()
        .any(|words| vocabulary::is_sum(&words) || vocabulary::is_total(&words) && !is_price(&words))
    {
        RowKind::Other(Purpose::Total)
    } else if labels().any(|words| vocabulary::is_helper(&words) && !is_price(&words)) && !is_keyed {
        // "Peak load" with a price and a quantity may be a block.
        let has_pair = row.has_value(table, Role::Price) && row.has_value(table, Role::Quantity);
        let may_be_offer = has_pair && !labels().any(|words| names_helper(&words));
        RowKind::Other(if may_be_offer { Purpose::Unexplained } else { Purpose::Calculation })
    } else {
        RowKind::Untimed
    }
}

/// Whether a row only numbers the columns, as official forms do under their headings.
fn numbers_columns(table: &Table, row: &Record) -> bool {
    let cells = || row.cells.iter().map(|&(_, cell)| cell);
    let headed = table.columns.iter().filter(|column| !column.headings.is_empty()).count();
    row.cells.len() >= headed.max(3)
        && !table.is_grid()
        && count_up(cells())
        && cells().next().is_some_and(|cell| ["0", "1", "(0)", "(1)"].contains(&cell.text.as_str()))
}

/// Marks as totals the rows without a time whose quantities are the sums of those above.
fn find_unlabelled_totals(table: &Table, rows: &[Record], kinds: &mut [RowKind]) {
    let numbers = Numbers::new(None, rows.iter().flat_map(|row| row.figures(table)));
    let quantities: Vec<&Column> = table.all(Role::Quantity).collect();
    // Each column has two sums: one since the last total, and one since the top.
    let mut sums = vec![[Decimal::ZERO; 2]; quantities.len()];
    let mut count = 0;
    for index in 0..rows.len() {
        let row = &rows[index];
        if kinds[index] == RowKind::Untimed && time_cell(table, row).is_none() && !is_named(table, row) {
            let own = || {
                quantities
                    .iter()
                    .zip(&sums)
                    .filter_map(|(column, sums)| Some((row.figure(column, numbers)?, sums)))
            };
            // A total of quarter-hours may be in MWh.
            let adds_up = |which: usize, parts: i64| {
                own().all(|(value, sums)| {
                    (value.saturating_mul(parts.into()).saturating_sub(sums[which])).abs()
                        < Decimal::new(5, 2)
                })
            };
            let has_price = table.all(Role::Price).any(|column| row.filled(column.number()).is_some());
            let is_last = !kinds[index + 1..].first().is_some_and(|next| next.is_read()) || !has_price;
            let is_sum =
                own().next().is_some() && (adds_up(0, 1) || adds_up(1, 1) || !has_price && adds_up(1, 4));
            if is_sum && is_last && (count > 1 || !has_price) {
                // With a price beside it, it could also be one more step of the interval above.
                let is_certain =
                    !has_price || are_prices_summed_up(table, &rows[..=index], &kinds[..index], numbers);
                kinds[index] = RowKind::Other(if is_certain { Purpose::Total } else { Purpose::Unexplained });
            }
        }
        match kinds[index] {
            RowKind::Timed | RowKind::Untimed => {
                count += 1;
                for (column, sums) in quantities.iter().zip(&mut sums) {
                    *sums =
                        sums.map(|sum| sum.saturating_add(row.figure(column, numbers).unwrap_or_default()));
                }
            }
            RowKind::Other(Purpose::Total) => sums.iter_mut().for_each(|sums| sums[0] = Decimal::ZERO),
            _ => {}
        }
    }
}

/// Whether the last row's first price is the sum or the mean of those above, plain or weighted.
fn are_prices_summed_up(table: &Table, rows: &[Record], kinds: &[RowKind], numbers: Numbers) -> bool {
    let (Some(price), Some(quantity), Some((last, above))) =
        (table.column(Role::Price), table.column(Role::Quantity), rows.split_last())
    else {
        return false;
    };
    // In a table whose steps continue without a time, one more such row is no surprise.
    if kinds
        .iter()
        .any(|kind| matches!(kind, RowKind::Untimed | RowKind::Other(Purpose::Unexplained | Purpose::Total)))
    {
        return false;
    }
    let read = above.iter().zip(kinds).filter(|(_, kind)| kind.is_read());
    let pairs: Vec<(Decimal, Decimal)> =
        read.filter_map(|(row, _)| row.figure(price, numbers).zip(row.figure(quantity, numbers))).collect();
    let sum = |of: fn(&(Decimal, Decimal)) -> Decimal| {
        pairs.iter().map(of).fold(Decimal::ZERO, Decimal::saturating_add)
    };
    let readings = [
        Some(sum(|pair| pair.0)),
        sum(|pair| pair.0).checked_div(pairs.len().into()),
        sum(|pair| pair.0.saturating_mul(pair.1)).checked_div(sum(|pair| pair.1)),
    ];
    last.figure(price, numbers).is_some_and(|own| {
        readings.into_iter().flatten().any(|reading| reading.saturating_sub(own).abs() <= Decimal::new(1, 2))
    })
}

/// Marks as text the rows under the last timed one that do not continue the table. They are later judged like
/// any cell outside a table.
fn find_calculations(table: &Table, rows: &[Record], content: Content, kinds: &mut [RowKind]) {
    let Some(last) = kinds.iter().rposition(|kind| *kind == RowKind::Timed) else { return };
    let mut has_ended = false;
    for index in last + 1..rows.len() {
        let row = &rows[index];
        let is_labelled_figure = row.figures(table).filter(|cell| is_value(cell)).count() == 1
            && row.cells.first().is_some_and(|(_, cell)| {
                !is_value(cell)
                    && !cell.text.contains(|letter: char| letter.is_ascii_digit())
                    && !vocabulary::is_only_side(&Words::of(&cell.text))
            });
        has_ended |= !kinds[index - 1].is_read() || rows[index - 1].number + 1 < row.number;
        // A block's row in a confirmation has only its name and one figure.
        let is_loose = if is_named(table, row) {
            is_labelled_figure && content == Content::Offers
        } else {
            has_ended || is_labelled_figure
        };
        if kinds[index] == RowKind::Untimed && is_loose {
            kinds[index] = RowKind::Text;
        }
    }
}

/// Decides in which columns an empty cell repeats the one above.
pub fn fill_down(table: &mut Table, rows: &[Record]) {
    let continues = continues_times(table, rows);
    let has_parts = table.divides_hours();
    for column in &mut table.columns {
        let at = column.number();
        let has_gaps = rows.iter().any(|row| row.filled(at).is_none());
        // Where the same side is written twice in a row, an empty cell is a slip.
        let is_said_once = || {
            rows.array_windows().all(|[one, next]| {
                !(one.owns(at)
                    && next.owns(at)
                    && one.get(at).map(|cell| &cell.text) == next.get(at).map(|cell| &cell.text))
            })
        };
        column.fills_down = has_gaps
            && match column.role {
                Role::Day | Role::Currency | Role::Unit | Role::Clock | Role::Minutes => true,
                Role::Side => is_said_once(),
                Role::Hour if has_parts => true,
                role => role.is_time() && continues,
            };
    }
}

/// Whether the rows without a time are further steps of the interval above, beyond doubt.
fn continues_times(table: &Table, rows: &[Record]) -> bool {
    let is_untimed = |row: &Record| time_cell(table, row).is_none();
    let is_block = |row: &Record| {
        let kind = table
            .column(Role::Type)
            .and_then(|column| vocabulary::kind(&Words::of(&row.get(column.number())?.text)));
        is_named(table, row) || matches!(kind, Some(OrderKind::Block | OrderKind::Spread))
    };
    let is_apart = rows.array_windows().any(|[one, next]| is_untimed(next) && one.number + 1 < next.number);
    let number = |row: &Record| time_cell(table, row)?.text.parse::<i32>().ok().map(i64::from);
    let timed: Vec<(i64, Option<i64>)> = (0..)
        .zip(rows)
        .filter(|(_, row)| !is_untimed(row))
        .map(|(index, row)| (index, number(row)))
        .collect();
    // Between 4 and 6, a row without a number is more likely 5.
    let only_fill_gaps = timed.len() > 1
        && timed.array_windows().all(|[one, next]| {
            next.0 == one.0 + 1
                || one.1.zip(next.1).is_some_and(|(first, second)| second - first == next.0 - one.0)
        })
        && timed.last().is_some_and(|last| last.0 + 1 == rows.len() as i64);
    // One such row under a long list is more likely a mean or a total.
    let is_lone_last =
        timed.len() > 3 && timed.len() + 1 == rows.len() && rows.last().is_some_and(is_untimed);
    let has_steps_across = table.all(Role::Price).count() != 1 && table.column(Role::Side).is_none();
    !(is_apart
        || only_fill_gaps
        || is_lone_last
        || has_steps_across
        || rows.iter().any(|row| is_untimed(row) && is_block(row)))
}
