//! Finds the parts of a sheet whose intervals run across, with the headings in a column.

use super::header;
use super::heading::is_text;
use crate::sheet::{Cell, Row, Sheet};
use crate::table::plan::{Address, Area, Content, Role};
use crate::table::records::{cells_within, holds_time, is_value};

/// The most lines that a table can have above its line of times, such as one for its day.
const MOST_LINES_ABOVE: usize = 2;

pub fn areas(sheet: &Sheet, content: Content) -> Vec<Area> {
    let (mut areas, mut next) = (Vec::new(), 0);
    for (index, row) in sheet.rows.iter().enumerate() {
        let Some(lines) = AcrossTable::at(row, content).filter(|_| index >= next) else { continue };
        let Some(end) = lines.end(&sheet.rows, index) else { continue };
        let is_line = |at: &usize| {
            let line = &sheet.rows[*at];
            let own = lines.figures(line).iter().filter(|cell| cell.place == line.place(cell.column));
            line.number + 1 == sheet.rows[at + 1].number
                && lines.roles(line).next().is_some()
                && own.count() > 1
        };
        let start = (next..index).rev().take(MOST_LINES_ABOVE).take_while(is_line).last().unwrap_or(index);
        let has_groups =
            lines.label > 0 && sheet.rows[start..=end].iter().any(|line| line.get(lines.label - 1).is_some());
        areas.push(Area {
            first: Address { row: sheet.rows[start].number, column: lines.label - u32::from(has_groups) },
            last: Address { row: sheet.rows[end].number, column: lines.last },
        });
        next = end + 1;
    }
    areas
}

/// The rows of a table that runs across, each with its heading at the left.
struct AcrossTable {
    content: Content,
    /// The column of the headings. A side may stand before it, and a unit after it.
    label: u32,
    last: u32,
    /// Whether the times cannot be the prices of a grid that runs down.
    are_times_certain: bool,
}

impl AcrossTable {
    fn at(row: &Row, content: Content) -> Option<Self> {
        let (label, last) = times_in(row, content)?;
        let times = || cells_within(row, &(label + 1..=last)).iter().filter(|cell| !is_text(cell));
        let are_times_certain = times().all(|cell| !is_value(cell))
            || times().all(|cell| cell.text.parse::<u8>().is_ok_and(|number| number <= 100));
        Some(Self { content, label, last, are_times_certain })
    }

    fn roles(&self, row: &Row) -> impl Iterator<Item = Role> {
        let headings = cells_within(row, &(self.label.saturating_sub(1)..=self.label + 1)).iter();
        headings.filter(|cell| is_text(cell)).filter_map(|cell| self.content.role(&cell.text))
    }

    fn figures<'r>(&self, row: &'r Row) -> &'r [Cell] {
        cells_within(row, &(self.label + 1..=self.last))
    }

    /// Returns the index of the table's last row, if the rows under the times hold all the figures that it
    /// needs.
    fn end(&self, rows: &[Row], times: usize) -> Option<usize> {
        let (mut end, mut found) = (times, Vec::new());
        for (at, line) in rows.iter().enumerate().skip(times + 1) {
            let (roles, has_figures) =
                (Vec::from_iter(self.roles(line)), self.figures(line).iter().any(is_value));
            // In a grid, a price stands in place of a heading, with "price" before the first.
            let is_priced = line.get(self.label).is_some_and(|cell| !is_text(cell));
            let is_of_grid = is_priced
                && self.content == Content::Offers
                && self.are_times_certain
                && (roles.contains(&Role::Price) || found.contains(&Role::Price));
            let is_next_table =
                found.contains(&self.content.main_figure()) && times_in(line, self.content).is_some();
            let is_title = !has_figures && line.distinct().count() == 2 && is_label(line);
            let is_apart = line.number > rows[at - 1].number + 2;
            if is_next_table
                || found.contains(&self.content.main_figure()) && (is_title || roles.contains(&Role::Day))
                || is_apart
                || is_priced && !is_of_grid
                || roles.is_empty() && !is_priced && line.distinct().count() < 2
            {
                break;
            }
            let is_under_gap =
                line.number > rows[at - 1].number + 1 && !roles.iter().any(|role| role.is_figure());
            if is_of_grid
                || line.distinct().count() > 1 && (has_figures || line.cells.len() > 2) && !is_under_gap
            {
                end = at;
                if has_figures || is_of_grid {
                    found.extend(roles);
                }
                if is_of_grid {
                    found.push(Role::Quantity);
                }
            }
        }
        (found.contains(&self.content.main_figure())
            && (self.content != Content::Offers || found.contains(&Role::Price)))
        .then_some(end)
    }
}

fn is_label(row: &Row) -> bool {
    header::is_label(&Vec::from_iter(row.cells.iter().map(|cell| (cell.column, cell))))
}

/// Finds a heading that is followed by times. Returns its column and the last column of that run of cells.
fn times_in(row: &Row, content: Content) -> Option<(u32, u32)> {
    let is_time = |cell: &Cell| holds_time(cell) || is_value(cell);
    let first = row.cells.iter().position(is_time).filter(|&first| first > 0)?;
    let label = row.cells[first.saturating_sub(2)..first]
        .iter()
        .rfind(|cell| content.role(&cell.text).is_some_and(Role::is_time))?;
    let run = row.cells[first..].chunk_by(|one, next| one.column + 1 == next.column).next()?;
    (run.iter().filter(|cell| is_time(cell)).count() > 1 && run.first()?.column <= label.column + 2)
        .then_some((label.column, run.last()?.column))
}
