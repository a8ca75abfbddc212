//! Finds the headers in a row: the headings with the groups above them and the units under them.

mod grid;

use std::ops::Range;

use super::heading::{self, Heading, is_text};
use super::statements;
use crate::sheet::{Cell, Words, dates};
use crate::table::plan::{Address, Content, Role, Statement, Table};
use crate::table::records::{Record, holds_time, is_value};
use crate::table::vocabulary::{self, figures};

/// The most rows above a header, and the most under it, that can belong to it.
pub const MOST_FURTHER_ROWS: usize = 2;

/// The head of one table.
pub struct Header {
    /// The table as far as the header tells it, which is without rows.
    pub table: Table,
    /// The number of the first row under it.
    pub first_row: u32,
    /// Cells that belong to it and head no column, such as the numbers of a grid's steps.
    pub others: Vec<Address>,
}

/// A row that may be a header, with its neighbours.
pub struct Surroundings<'r, 'a> {
    pub content: Content,
    pub record: &'r Record<'a>,
    /// The cells that no table has taken in the rows just above, from the nearest.
    pub above: &'r [Record<'a>],
    pub below: &'r [Record<'a>],
    /// A label such as "Price: 0" that stands earlier on the sheet, and its figure.
    pub price_label: Option<(&'a Cell, &'a Cell)>,
}

pub fn find(around: &Surroundings) -> Vec<Header> {
    let mut headers = Vec::new();
    let mut headings: Vec<Heading> = Vec::new();
    for run in around.record.cells.chunk_by(|one, next| one.0 + 1 == next.0).flat_map(grid::split_grids) {
        let run = without_day_label(run);
        if !run.iter().all(|(_, cell)| is_text(cell)) || grid::has_time_headings(run) {
            headers.extend(grid::find(around, run));
        } else if !is_label(run) && !is_title(run) {
            headings.extend(run.iter().map(|&(at, cell)| Heading::new(at, cell)));
        }
    }
    if has_role(&headings, around.content, Role::is_figure) {
        lift_from_above(&mut headings, around);
        drop_groups_of_neighbours(&mut headings, around.content);
        let parts = side_by_side(&headings, around);
        headers.extend(parts.into_iter().filter_map(|part| of_headings(headings[part].to_vec(), around)));
    }
    headers
}

fn has_role(headings: &[Heading], content: Content, fits: impl Fn(Role) -> bool) -> bool {
    headings.iter().filter_map(|heading| heading.own_role(content)).any(fits)
}

fn of_headings<'a>(mut headings: Vec<Heading<'a>>, around: &Surroundings<'_, 'a>) -> Option<Header> {
    let content = around.content;
    trim(&mut headings, content);
    if content == Content::Offers {
        find_stand_in(&mut headings);
    }
    let has = |wanted| has_role(&headings, content, |role| role == wanted);
    let lacks_price = content == Content::Offers && !has(Role::Price);
    let has_time = has_role(&headings, content, Role::is_time);
    // Sides over a row of prices and quantities are group headings, and that row is the header.
    let heads_prices = around.below.first().is_some_and(|next| {
        let is_price = |cell: &Cell| is_text(cell) && content.role(&cell.text) == Some(Role::Price);
        headings
            .iter()
            .any(|heading| (heading.at..=heading.at + 1).any(|at| next.get(at).is_some_and(is_price)))
    });
    // A lone heading of a forecast is as likely its title.
    if headings.len() < 2
        || !has(content.main_figure())
        || content == Content::Prices && !has_time && !has(Role::Day)
        || lacks_price && (around.price_label.is_none() || !has_time || heads_prices)
    {
        return None;
    }
    let last = join_rows_below(&mut headings, around);
    join_groups(&mut headings, around);
    let mut header = Header::of(&headings, last, around);
    if let Some((label, price)) = around.price_label.filter(|_| lacks_price) {
        grid::price_all(&mut header, label, price);
    }
    header.table.columns.iter().any(|column| column.role == content.main_figure()).then_some(header)
}

/// Takes a lone "Total quantity" or "Forecast (MW)" for the offered quantity, where the table has times and a
/// plain price but no other quantity.
fn find_stand_in(headings: &mut [Heading]) {
    let role = |heading: &Heading| heading.own_role(Content::Offers);
    let text = |heading: &Heading| heading.own.first().map_or(String::new(), |cell| cell.text.clone());
    let is_plain_price = |heading: &Heading| {
        role(heading) == Some(Role::Price) && figures::qualifier(&Words::of(&text(heading))).is_empty()
    };
    let lacks_only_quantity = headings.iter().any(is_plain_price)
        && headings.iter().any(|heading| role(heading).is_some_and(Role::is_time))
        && !headings.iter().any(|heading| role(heading) == Some(Role::Quantity));
    let may_stand_in = |heading: &&mut Heading| {
        let text = text(heading);
        role(heading) == Some(Role::Helper)
            && figures::named_by_helper(&text, &Words::of(&text)) == Some(Role::Quantity)
    };
    if lacks_only_quantity
        && let [only] = &mut headings.iter_mut().filter(may_stand_in).collect::<Vec<_>>()[..]
    {
        only.stands_in = true;
    }
}

/// Drops a side or a unit that stands apart from a complete header. It heads a table that starts a row lower.
fn drop_groups_of_neighbours(headings: &mut Vec<Heading>, content: Content) {
    let runs: Vec<&[Heading]> = headings.chunk_by(|one, next| one.at + 1 == next.at).collect();
    let has_pair = |run: &[Heading]| {
        [Role::Price, Role::Quantity].into_iter().all(|wanted| has_role(run, content, |role| role == wanted))
    };
    if runs.iter().any(|run| has_pair(run) && has_role(run, content, Role::is_time)) {
        let is_group = |run: &[Heading]| {
            has_role(run, content, Role::is_figure)
                && !has_pair(run)
                && run.iter().all(|heading| heading.own.iter().all(|cell| heading::is_group(content, cell)))
        };
        *headings = runs.into_iter().filter(|run| !is_group(run)).flatten().cloned().collect();
    }
}

impl Header {
    pub fn of(headings: &[Heading], last: u32, around: &Surroundings) -> Self {
        let (runs, mut facts) = (around.record.runs, Vec::new());
        let column = |heading: &Heading| heading.column(runs.column(heading.at), around.content, &mut facts);
        let columns = headings.iter().map(column).collect();
        Self {
            table: Table { runs, rows: Vec::new(), columns, facts },
            first_row: last + 1,
            others: Vec::new(),
        }
    }
}

/// Whether some cells are one label with its value.
pub fn is_label(cells: &[(u32, &Cell)]) -> bool {
    let mut distinct = cells.to_vec();
    distinct.dedup_by_key(|(_, cell)| cell.place);
    let [(_, label), (_, value)] = distinct[..] else { return false };
    let words = Words::of(&value.text);
    let is_heading = is_text(value)
        && vocabulary::role(&value.text).is_some()
        && !vocabulary::is_only_side(&words)
        && !vocabulary::is_unit(&words);
    let said = statements::of_label(&label.text, &value.text);
    said.is_some_and(|said| {
        !is_heading || label.text.ends_with(':') || said.iter().all(|(says, _)| !is_free_text(says))
    }) && vocabulary::role(&label.text)
        .is_none_or(|role| !role.is_figure() && !role.is_time() || label.text.ends_with(':'))
}

/// Whether the statement's value can be any text, even one that looks like a heading.
const fn is_free_text(says: &Statement) -> bool {
    matches!(says, Statement::Area(_) | Statement::Portfolio(_) | Statement::Sender(_))
}

/// Whether the cells are one text that is merged over several columns, or that holds a label and its value.
fn is_title(cells: &[(u32, &Cell)]) -> bool {
    let is_one = cells.array_windows().all(|[one, next]| one.1.place == next.1.place);
    let has_value = |text: &str| text.split_once(':').is_some_and(|(_, value)| !value.trim().is_empty());
    is_one && cells.first().is_some_and(|(_, cell)| cells.len() > 1 || has_value(&cell.text))
}

/// Returns the cells without a delivery day that stands right after the last heading.
fn without_day_label<'r, 'a>(cells: &'r [(u32, &'a Cell)]) -> &'r [(u32, &'a Cell)] {
    match cells {
        [rest @ .., (_, label), (_, value)] if is_text(label) && statements::is_date(&value.text) => rest,
        [rest @ .., (_, value)]
            if statements::is_date(&value.text) && rest.iter().all(|(_, cell)| is_text(cell)) =>
        {
            rest
        }
        _ => cells,
    }
}

/// Adds the headings that stand higher than the rest, with an empty cell under them.
fn lift_from_above<'a>(headings: &mut Vec<Heading<'a>>, around: &Surroundings<'_, 'a>) {
    for above in around.above.iter().filter(|above| above.distinct().count() > 1 && !is_label(&above.cells)) {
        let role = |cell: &Cell| around.content.role(&cell.text).filter(|_| is_text(cell));
        let is_free =
            |at: u32| around.record.get(at).is_none() && headings.iter().all(|heading| heading.at != at);
        let free: Vec<_> = above.cells.iter().filter(|(at, _)| is_free(*at)).collect();
        if above.cells.iter().any(|(_, cell)| role(cell).is_some_and(Role::is_time)) {
            let lifted =
                free.into_iter().filter(|(_, cell)| role(cell).is_some_and(|role| !role.is_figure()));
            headings.extend(lifted.map(|&(at, cell)| Heading::new(at, cell)));
        }
    }
    headings.sort_by_key(|heading| heading.at);
}

/// Cuts a row of headings where a second table starts.
fn side_by_side(headings: &[Heading], around: &Surroundings) -> Vec<Range<usize>> {
    let roles: Vec<Option<Role>> = headings.iter().map(|heading| heading.own_role(around.content)).collect();
    let is_time = |role: &Option<Role>| role.is_some_and(|role| role.is_time() || role == Role::BlockPeriod);
    let is_figure = |role: &Option<Role>| role.is_some_and(Role::is_figure);
    let has_figures = |roles: &[Option<Role>]| {
        roles.contains(&Some(around.content.main_figure()))
            && (around.content != Content::Offers || roles.contains(&Some(Role::Price)))
    };
    let (mut parts, mut start) = (Vec::new(), 0);
    for at in 1..headings.len() {
        let (left, right) = (&roles[start..at], &roles[at..]);
        let is_apart = headings[at - 1].at + 1 < headings[at].at;
        let is_key = is_time(&roles[at])
            || matches!(roles[at], Some(Role::Block | Role::Name)) && !left.contains(&roles[at]);
        let repeats_first = roles[at].is_some() && roles[at] == roles[start];
        if !(is_apart || repeats_first || is_key) || !has_figures(left) || !has_figures(right) {
            continue;
        }
        let first_time = right.iter().position(is_time);
        let leads_with_time = first_time.is_some() && first_time < right.iter().position(is_figure);
        let is_own_table = match left.iter().position(is_time) {
            Some(time) => {
                (leads_with_time || repeats_first && first_time.is_some())
                    && !repeats_time(
                        &headings[start + time..],
                        first_time.map(|right| at - start - time + right),
                        around,
                    )
            }
            None => repeats_first && !is_figure(&roles[at]),
        };
        if is_own_table {
            parts.push(start..at);
            start = at;
        }
    }
    parts.push(start..headings.len());
    parts
}

/// Whether a wide table only shows its times again, as `Interval, P1, Q1, Interval, P2, Q2` does.
fn repeats_time(headings: &[Heading], again: Option<usize>, around: &Surroundings) -> bool {
    let Some(again) = again else { return false };
    let cells = |at: usize| {
        let column = headings.get(at).map(|heading| heading.at);
        around.below.iter().map(move |record| Some(record.get(column?)?.text.as_str()))
    };
    let number = |at: usize| Words::of(&headings.get(at + 1)?.own.first()?.text).numbers().next();
    cells(0).eq(cells(again)) && number(again) > number(0)
}

/// Drops each run of texts that names no known column, or that heads a helper table with its own times.
fn trim(headings: &mut Vec<Heading>, content: Content) {
    let is_of_table = |run: &[Heading], has_time: bool| {
        let roles = || run.iter().filter_map(|heading| heading.own_role(content));
        let is_helper_table =
            has_time && roles().any(Role::is_time) && !roles().any(Role::is_figure) && run.len() > 1;
        roles().next().is_some() && !is_helper_table
    };
    let (mut kept, mut has_time) = (Vec::new(), false);
    for run in headings.chunk_by(|one, next| one.at + 1 == next.at) {
        if is_of_table(run, has_time) {
            has_time |= has_role(run, content, Role::is_time);
            kept.extend_from_slice(run);
        }
    }
    *headings = kept;
}

/// Takes in the rows of units, sides or translations under the headings, and returns the header's last row.
pub fn join_rows_below<'a>(headings: &mut Vec<Heading<'a>>, around: &Surroundings<'_, 'a>) -> u32 {
    let mut last = around.record.number;
    for record in around.below.iter().take(MOST_FURTHER_ROWS) {
        let (Some(first), Some(end)) = (headings.first(), headings.last()) else { break };
        // The last heading may stand over several columns.
        let reach = (end.at..)
            .take_while(|&at| at == end.at || record.get(at).is_some() && around.record.get(at).is_none());
        let span = first.at..=reach.last().unwrap_or(end.at);
        let is_new = |at: u32| {
            let is_same = |heading: &Heading| {
                heading.own.iter().any(|own| Some(own.place) == record.get(at).map(|cell| cell.place))
            };
            !headings.iter().any(|heading| heading.at == at && is_same(heading))
        };
        let part = record.part(|at| span.contains(&at) && is_new(at));
        if record.number != last + 1
            || !record.cells.iter().any(|(at, _)| span.contains(at))
            || !is_row_of_headings(&part, headings, around.content)
        {
            break;
        }
        for &(at, cell) in &part.cells {
            match headings.binary_search_by_key(&at, |heading| heading.at) {
                Ok(index) => headings[index].own.push(cell),
                Err(index) => {
                    let shared = headings[..index].last().and_then(|left| left.own.first().copied());
                    headings.insert(
                        index,
                        Heading { own: shared.into_iter().chain([cell]).collect(), ..Heading::empty(at) },
                    );
                }
            }
        }
        last = record.number;
    }
    last
}

fn is_row_of_headings(part: &Record, headings: &[Heading], content: Content) -> bool {
    let above = |at: u32| headings.iter().rfind(|heading| heading.at <= at);
    let role_above = |at: u32| above(at).and_then(|heading| heading.own_role(content));
    let is_unit = |cell: &Cell| cell.text == "#" || vocabulary::is_unit(&Words::of(&cell.text));
    // Figures number the steps where one heading stands over several of them.
    let numbers: Option<Vec<u32>> = part.cells.iter().map(|(_, cell)| cell.text.parse().ok()).collect();
    if let Some(numbers) = numbers.filter(|numbers| numbers.len() > 3) {
        let heads = |at: u32| above(at).and_then(|heading| heading.own.first()).map(|cell| cell.place);
        return part.cells.iter().all(|(at, _)| role_above(*at).is_some_and(Role::is_figure))
            && part.cells.array_windows().any(|[one, next]| heads(one.0) == heads(next.0))
            && numbers.array_windows().all(|[one, next]| *next == one + 1 || *next == 1);
    }
    let fits = |&(at, cell): &(u32, &Cell)| {
        let (words, own) = (Words::of(&cell.text), content.role(&cell.text));
        let contradicts = own.is_some()
            && vocabulary::figure_role(&words).is_some_and(|own| {
                let named = above(at)
                    .and_then(|heading| vocabulary::figure_role(&Words::of(&heading.own.first()?.text)));
                named.is_some_and(|named| named != own) || role_above(at).is_some_and(Role::is_time)
            });
        let is_time = holds_time(cell) && role_above(at).is_none_or(|role| !role.is_figure());
        !is_value(cell)
            && is_text(cell)
            && !is_time
            && !contradicts
            && (own.is_some() || statements::is_plain(&words) || !role_above(at).is_some_and(Role::is_figure))
    };
    let under_figures = || part.distinct().filter(|(at, _)| role_above(*at).is_some_and(Role::is_figure));
    let is_divider = under_figures().count() < 2 && !part.cells.iter().any(|(_, cell)| is_unit(cell));
    let names_ends = part.cells.iter().any(|(_, cell)| vocabulary::role(&cell.text) == Some(Role::To));
    part.cells.is_empty()
        || part.cells.iter().all(fits) && (!is_divider || names_ends) && !is_label(&part.cells)
}

/// Gives each heading the cells above it that speak of some columns and not of the whole table.
fn join_groups<'a>(headings: &mut [Heading<'a>], around: &Surroundings<'_, 'a>) {
    let content = around.content;
    let is_figure =
        |heading: &&Heading| heading.own.is_empty() || heading.own_role(content).is_some_and(Role::is_figure);
    let figures: Vec<u32> = headings.iter().filter(is_figure).map(|heading| heading.at).collect();
    let (Some(&first), Some(&last), Some(start), Some(end)) =
        (figures.first(), figures.last(), headings.first(), headings.last())
    else {
        return;
    };
    let span = start.at..=end.at;
    for above in around.above {
        let is_own = |cell: &Cell| {
            headings.iter().any(|heading| heading.own.iter().any(|own| own.place == cell.place))
        };
        let part = above.part(|at| span.contains(&at) && above.get(at).is_some_and(|cell| !is_own(cell)));
        let starts: Vec<(u32, &Cell)> = part.distinct().collect();
        let is_merged = |at: u32, cell: &Cell| part.get(at + 1).is_some_and(|next| next.place == cell.place);
        let divides = starts
            .iter()
            .any(|&(at, cell)| at > first || at == first && is_merged(at, cell) && part.get(last).is_none());
        let is_one_kind =
            |is_kind: fn(&str) -> bool| starts.iter().filter(|(_, cell)| is_kind(&cell.text)).count();
        let has_days = is_one_kind(|text| !dates::find(text).is_empty()) > 1;
        if !divides || is_label(&part.cells) || starts.iter().any(|(_, cell)| is_value(cell)) {
            continue;
        }
        let is_second_side = |cell: &Cell| {
            vocabulary::side(&Words::of(&cell.text)).is_some()
                && is_one_kind(|text| vocabulary::side(&Words::of(text)).is_some()) > 1
        };
        // Short texts that each start a pair name the pairs, whatever their words.
        let name_pairs = figures.len() > 3
            && starts.len() > 1
            && starts.iter().all(|&(at, cell)| {
                figures.contains(&at)
                    && statements::is_short_title(&Words::of(&cell.text))
                    && statements::of_text(&cell.text).is_empty()
            });
        for heading in headings.iter_mut() {
            let Some(&(at, cell)) = starts.iter().rfind(|(at, _)| *at <= heading.at) else { continue };
            // A cell that is not merged stands for the columns up to the next, unless it would leave no offer.
            let covers = part.get(heading.at).is_some()
                || !is_merged(at, cell)
                    && (at > first || !heading::is_helper_group(content, cell) || starts.len() > 1);
            let is_dated = !dates::find(&cell.text).is_empty();
            let is_of_columns = is_second_side(cell) && !is_dated
                || at >= first && heading::is_group(content, cell) && (has_days || !is_dated)
                || is_second_side(cell) && has_days;
            if covers && (is_of_columns || name_pairs) {
                heading.groups.push(cell);
            }
        }
    }
}
