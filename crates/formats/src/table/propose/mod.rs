//! Proposes a plan for a book. All guessing is done here, and what cannot be explained is marked so.
//!
//! On each sheet, headers are found first and take the rows under them. Every cell that is left is then given a
//! purpose, and what those cells say goes to the tables that they stand by.

mod across;
mod balance;
mod body;
mod content;
mod dividers;
mod header;
mod heading;
mod kept;
mod list;
mod loose;
mod pairs;
mod rivals;
mod rows;
mod scan;
mod scope;
mod sheets;
mod statements;
mod texts;
mod totals;
mod values;

pub use kept::headings_state_sides;
use licita_market::Side;

use super::budget::{SizeBudget, TooLarge};
use super::cell_map::CellMap;
use super::plan::{
    Area, Content, Direction, Fact, OtherCells, Plan, Purpose, SheetPlan, Source, Statement, Table,
};
use super::records;
use crate::sheet::{Book, Sheet, Words};

/// What a cell is taken for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum CellUse {
    Table,
    Other(Purpose),
}

/// What each filled cell of a sheet has been taken for so far.
type CellUses<'a> = CellMap<'a, CellUse>;

/// A table that has been found, but has not yet been given its titles.
#[derive(Clone)]
struct FoundTable {
    table: Table,
    /// The number of the first row under its header.
    first_row: u32,
    rows: Vec<FoundRow>,
}

#[derive(Clone, Copy)]
struct FoundRow {
    number: u32,
    /// Whether its time is no later than that of the row before.
    starts_again: bool,
    follows_total: bool,
}

/// Proposes a plan for a book, or for its one chosen sheet. With a kept plan, only tables of that layout are
/// found.
pub fn plan(
    book: &Book,
    content: Content,
    chosen: Option<&str>,
    kept: Option<&Plan>,
) -> Result<Plan, TooLarge> {
    let (mut budget, mut plans) = (SizeBudget::default(), Vec::new());
    let chosen = chosen.filter(|_| book.separator.is_none());
    let has_asks = book.sheets.iter().any(|sheet| {
        let texts = sheet.rows.iter().flat_map(|row| &row.cells).map(|cell| &cell.text).chain([&sheet.name]);
        texts
            .filter(|text| text.contains(['k', 'K']))
            .map(|text| Words::of(text))
            .any(|words| words.has("ask asks") && statements::is_plain(&words))
    });
    for sheet in &book.sheets {
        let kept_sheet = kept.and_then(|kept| kept.sheets.iter().find(|known| known.name == sheet.name));
        let ignored_by_user = kept_sheet
            .and_then(|known| known.ignored)
            .filter(|purpose| *purpose == Purpose::Ignored && chosen.is_none());
        plans.push(match sheets::left_out(sheet, chosen).or(ignored_by_user) {
            Some(purpose) => {
                SheetPlan { name: sheet.name.clone(), ignored: Some(purpose), ..SheetPlan::default() }
            }
            None => {
                let mut uses = CellUses::new(sheet);
                let found = match kept {
                    None => find_tables(sheet, content, &mut uses, &mut budget)?,
                    Some(kept) => {
                        let known = kept
                            .sheets
                            .iter()
                            .filter(|known| kept_sheet.is_none_or(|own| own.name == known.name));
                        let candidates =
                            kept::candidates(sheet, known.flat_map(|known| &known.tables), &mut budget)?;
                        reserve_headers(&candidates, &mut uses);
                        candidates
                            .iter()
                            .map(|candidate| body::follow(candidate, sheet, content, &mut uses))
                            .collect()
                    }
                };
                let mut plan = sheet_plan(sheet, content, has_asks, found, uses);
                if let Some(known) = kept_sheet {
                    kept::ignore_again(&mut plan, known);
                }
                plan
            }
        });
    }
    content.set_other_tables_aside(&mut plans);
    if chosen.is_none() {
        sheets::classify(&mut plans, content);
    }
    Ok(Plan { holds: content, sheets: plans, ..Plan::default() })
}

/// Whether a book has a table that says that it is of executed quantities, or that can be nothing else.
pub fn holds_executed(book: &Book) -> bool {
    let has_tables = |content| plan(book, content, None, None).map(|plan| plan.has_tables());
    names_executed(book)
        || matches!(has_tables(Content::Executed), Ok(true))
            && matches!(has_tables(Content::Offers), Ok(false))
}

/// Whether a book says in its own words that its quantities are executed ones.
pub fn names_executed(book: &Book) -> bool {
    plan(book, Content::Executed, None, None)
        .is_ok_and(|plan| plan.sheets.iter().flat_map(|sheet| &sheet.tables).any(content::names_execution))
}

fn find_tables<'a>(
    sheet: &'a Sheet,
    content: Content,
    uses: &mut CellUses<'a>,
    budget: &mut SizeBudget,
) -> Result<Vec<FoundTable>, TooLarge> {
    let mut found = Vec::new();
    for area in across::areas(sheet, content) {
        let records = records::within(sheet, Direction::Across, area.columns(), area.rows());
        for candidate in scan::candidates(&records, content, budget)? {
            found.extend(body::propose(&candidate, sheet, content, uses));
        }
    }
    let mut records = records::within(sheet, Direction::Down, 0..=u32::MAX, 0..=u32::MAX);
    if !found.is_empty() {
        records =
            records.iter().map(|record| record.part(|at| uses.get(record.address(at)).is_none())).collect();
    }
    let mut candidates = scan::candidates(&records, content, budget)?;
    if content == Content::Forecast && candidates.is_empty() && found.is_empty() {
        candidates.extend(list::candidate(sheet));
    }
    reserve_headers(&candidates, uses);
    for candidate in &candidates {
        let own = body::propose(candidate, sheet, content, uses);
        if own.is_empty() {
            candidate.heading_cells().for_each(|cell| uses.set(cell, None));
        }
        found.extend(own);
    }
    Ok(found)
}

/// Keeps a table from taking its neighbour's headings for cells of its own.
fn reserve_headers(candidates: &[scan::Candidate], uses: &mut CellUses) {
    for cell in candidates.iter().flat_map(scan::Candidate::heading_cells) {
        uses.set(cell, Some(CellUse::Table));
    }
}

fn sheet_plan<'a>(
    sheet: &'a Sheet,
    content: Content,
    has_asks: bool,
    found: Vec<FoundTable>,
    mut uses: CellUses<'a>,
) -> SheetPlan {
    if let [only] = &found[..] {
        totals::doubt(only, sheet, &mut uses);
    }
    let mut loose = loose::explain(sheet, has_asks, &mut uses);
    content.reread_titles(&mut loose, sheet, &mut uses);
    let mut found = scope::cut(found, &loose);
    if has_asks {
        found.iter_mut().for_each(|own| pairs::take_bids_as_purchases(&mut own.table));
    }
    let mut of_name = statements::of_sheet(&sheet.name);
    if has_asks && statements::is_bid(&sheet.name) {
        of_name.push((Statement::Side(Side::Buy), Source::Title));
    }
    if content.is_result() {
        of_name.retain(|(says, _)| !matches!(says, Statement::Market(_)));
        of_name.extend(content.auction_in(&sheet.name).map(|says| (says, Source::Title)));
    }
    let of_name = of_name.into_iter().map(|(says, from)| Fact::at(says, None, from));
    let purposes = scope::assign(&mut found, &loose, &Vec::from_iter(of_name));
    if content == Content::Offers {
        dividers::doubt(&mut found, &loose, sheet);
    }
    let has_plain_table = purposes.contains(&None);
    let mut tables = Vec::new();
    for (found, purpose) in found.into_iter().zip(purposes) {
        match purpose.filter(|_| has_plain_table) {
            Some(purpose) => {
                uses.fill(found.area(), CellUse::Other(purpose));
            }
            None => {
                let numbers = Vec::from_iter(found.rows.iter().map(|row| row.number));
                tables.push(Table { rows: found.table.runs.stretches(&numbers), ..found.table });
            }
        }
    }
    let facts = if tables.is_empty() { sheets::shared_facts(loose.facts, &sheet.name) } else { Vec::new() };
    SheetPlan { name: sheet.name.clone(), ignored: None, tables, others: others(&uses), facts }
}

/// Returns the cells that no table takes, joined into rectangles where that is easy.
fn others(uses: &CellUses) -> Vec<OtherCells> {
    let mut runs: Vec<OtherCells> = Vec::new();
    for (cell, _, usage) in uses.cells() {
        let Some(CellUse::Other(role)) = usage else { continue };
        match runs.last_mut() {
            Some(run)
                if run.role == role
                    && (run.cells.last.row, run.cells.last.column + 1) == (cell.row, cell.column) =>
            {
                run.cells.last = cell
            }
            _ => runs.push(OtherCells { cells: Area::of(cell), role }),
        }
    }
    runs.sort_by_key(|run| (run.cells.first.column, run.cells.last.column, run.cells.first.row));
    runs.dedup_by(|next, kept| {
        let joins = next.role == kept.role
            && next.cells.columns() == kept.cells.columns()
            && kept.cells.last.row + 1 == next.cells.first.row;
        if joins {
            kept.cells.last = next.cells.last;
        }
        joins
    });
    runs.sort_by_key(|run| run.cells.first);
    runs
}

impl FoundTable {
    /// Returns the area of the table's rows, or the last row of its header if it has none.
    fn area(&self) -> Area {
        let number = |row: Option<&FoundRow>| row.map_or(self.first_row.saturating_sub(1), |row| row.number);
        self.table.runs.area(&(number(self.rows.first())..=number(self.rows.last())), &self.table.span())
    }
}
