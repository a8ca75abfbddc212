//! Checks a plan against its book: each filled cell must be read, explained or asked about.

use licita_findings::{Message, Question, Rule, Severity, msg};
use licita_market::Place;
use licita_market::draft::Topic;

use crate::sheet::{Book, Cell, Sheet};
use crate::table::budget::TooLarge;
use crate::table::cell_map::CellMap;
use crate::table::log::Log;
use crate::table::plan::{
    Address, Area, Column, Content, Doubt, Plan, Purpose, Role, SheetPlan, Statement, Table,
};
use crate::table::records::{cell_at, is_value};
use crate::table::vocabulary;

/// The most rows and cells that the check visits, so that a plan with overlapping areas takes no longer than
/// a large file.
const MOST_WORK: usize = 10 * crate::sheet::MOST_CELLS;

#[derive(Clone, Copy, PartialEq, Eq)]
enum CellStatus {
    Read,
    /// A helper, a total, a remark or the like.
    Explained,
    /// A cell that the user chose to leave out.
    Ignored,
    Unexplained,
}

pub fn audit(book: &Book, plan: &Plan, log: &mut Log) -> Result<(), TooLarge> {
    if book.is_calculated_by_hand {
        log.doubt(Place::File, msg!("table-calculated-by-hand"), msg!("table-calculated-by-hand-hint"));
    }
    let mut work = 0;
    for (number, sheet, own) in plan.over(book).filter(|(.., own)| own.ignored.is_none()) {
        let statuses = statuses(sheet, own, &mut work)?;
        report_cells(sheet, &statuses, log);
        own.tables.iter().for_each(|table| report_table(table, sheet, number, log));
        let first = |purpose| {
            own.others.iter().find(|other| other.role == purpose).map(|other| other.cells.first.on(number))
        };
        if let Some(place) = first(Purpose::WrongTotal) {
            log.doubt(place, msg!("table-total-differs"), msg!("table-total-differs-hint"));
        }
        if let Some(place) = first(Purpose::Results) {
            log.note(place, msg!("table-results"), msg!("table-results-hint"));
        }
        for other in own.others.iter().filter(|other| other.role == Purpose::ColumnNumbers).take(10) {
            // Three such figures could also be an interval, its price and its quantity.
            let severity = if other.cells.columns().count() > 3 || other.cells.rows().count() > 3 {
                Severity::Note
            } else {
                Severity::Warning
            };
            let (message, hint) = (msg!("table-column-numbers"), msg!("table-column-numbers-hint"));
            log.report(Rule::UnknownElement, severity, other.cells.first.on(number), message, hint);
        }
    }
    report_sheets(book, plan, log);
    Ok(())
}

/// Reports the plan's doubts about a table, and the columns of prices or quantities that it does not read.
fn report_table(table: &Table, sheet: &Sheet, number: u32, log: &mut Log) {
    for fact in &table.facts {
        let Statement::Doubt(doubt) = fact.says else { continue };
        let text = fact.cell.and_then(|cell| cell_at(sheet, cell)).map_or(&sheet.name, |cell| &cell.text);
        let (message, hint) = word_doubt(doubt, text);
        let place = fact.cell.map_or(Place::File, |cell| cell.on(number));
        log.report(Rule::InvalidValue, Severity::error_if(doubt == Doubt::OtherDay), place, message, hint);
    }
    let names_figure = |column: &&Column| vocabulary::figure_role(&column.words()).is_some();
    let rivals: Vec<&Column> = table.all(Role::Helper).filter(names_figure).collect();
    let first = rivals.first().and_then(|column| column.headings.keys().next());
    if let Some(cell) = first.filter(|_| log.content == Content::Offers) {
        let headings = Vec::from_iter(rivals.iter().take(8).map(|column| column.heading()));
        log.note(cell.on(number), msg!("table-helpers", headings = headings), msg!("table-helpers-hint"));
    }
}

/// Returns the message and the hint for a doubt about a text.
pub fn word_doubt(doubt: Doubt, text: &str) -> (Message, Message) {
    match doubt {
        Doubt::OtherStep => (msg!("table-other-step", text = text), msg!("table-other-step-hint")),
        Doubt::OtherRows => (msg!("table-other-rows", text = text), msg!("table-other-rows-hint")),
        Doubt::OtherSheet => (msg!("table-other-sheet", text = text), msg!("table-sheets-hidden-hint")),
        Doubt::OtherDay => (msg!("table-other-day", text = text), msg!("table-day-hint")),
        Doubt::Helper => (msg!("table-helper-read", text = text), msg!("table-helper-read-hint")),
        Doubt::HourNumbers => (msg!("table-hour-numbers"), msg!("table-bucharest-numbers-hint")),
        Doubt::Group => (msg!("table-group", text = text), msg!("table-group-hint")),
    }
}

fn statuses<'a>(
    sheet: &'a Sheet,
    plan: &SheetPlan,
    work: &mut usize,
) -> Result<CellMap<'a, CellStatus>, TooLarge> {
    let mut statuses = CellMap::new(sheet);
    let mut fill = |area: Area, status| {
        *work += 1 + statuses.fill(area, status);
        if *work > MOST_WORK { Err(TooLarge) } else { Ok(()) }
    };
    let other = |purpose| match purpose {
        Purpose::Unexplained => CellStatus::Unexplained,
        Purpose::Ignored => CellStatus::Ignored,
        _ => CellStatus::Explained,
    };
    plan.others.iter().try_for_each(|own| fill(own.cells, other(own.role)))?;
    for table in &plan.tables {
        for column in &table.columns {
            let status = match column.role {
                Role::Unexplained => CellStatus::Unexplained,
                Role::Ignored => CellStatus::Ignored,
                Role::Remark => continue,
                role if role.is_unread() => CellStatus::Explained,
                _ => CellStatus::Read,
            };
            table.rows.iter().try_for_each(|rows| {
                fill(table.runs.area(&rows.numbers(), &(column.number()..=column.number())), status)
            })?;
        }
        table.head_cells().try_for_each(|cell| fill(Area::of(cell), CellStatus::Read))?;
    }
    // A remark that the plan marks as unexplained stays so.
    for table in &plan.tables {
        for column in table.all(Role::Remark) {
            for stretch in &table.rows {
                *work += statuses.fill_rest(
                    table.runs.area(&stretch.numbers(), &(column.number()..=column.number())),
                    CellStatus::Explained,
                );
                if *work > MOST_WORK {
                    return Err(TooLarge);
                }
            }
        }
    }
    Ok(statuses)
}

/// Reports each kind of cell that is not read, at the first such cell.
fn report_cells(sheet: &Sheet, statuses: &CellMap<CellStatus>, log: &mut Log) {
    let cells = |fits: &dyn Fn(&Cell, Option<CellStatus>, bool) -> bool| {
        let is_hidden = |at: Address| sheet.hides_row(at.row) || sheet.hides_column(at.column);
        Vec::from_iter(
            statuses
                .cells()
                .filter(|(at, cell, status)| fits(cell, *status, is_hidden(*at)))
                .map(|(at, cell, _)| (at, cell)),
        )
    };
    let mut unexplained = cells(&|cell, status, _| {
        status == Some(CellStatus::Unexplained) || status.is_none() && is_value(cell)
    });
    // Unexplained cells in the same or neighbouring columns are reported together.
    unexplained.sort_by_key(|(at, _)| (at.column, at.row));
    let mut groups: Vec<_> = unexplained
        .chunk_by(|one, next| one.0.column == next.0.column || one.0.column + 1 == next.0.column)
        .collect();
    groups.truncate(20);
    for group in groups {
        let Some((_, first)) = group.iter().min_by_key(|(at, _)| *at) else { continue };
        let rows = || group.iter().map(|(at, _)| at.row);
        let corner = |row: Option<u32>, cell: Option<&(Address, &Cell)>| Address {
            row: row.unwrap_or(0),
            column: cell.map_or(0, |(at, _)| at.column),
        };
        let area =
            Area { first: corner(rows().min(), group.first()), last: corner(rows().max(), group.last()) };
        log.unexplained(
            first.place,
            msg!(
                "table-unexplained",
                text = &first.text,
                count = group.len(),
                cells = area.to_string(),
                holds = log.holds()
            ),
        );
    }
    let ignored = cells(&|_, status, _| status == Some(CellStatus::Ignored));
    if let Some((_, first)) = ignored.first() {
        log.report(
            Rule::UnexplainedCell,
            Severity::Note,
            first.place,
            msg!("table-ignored", count = ignored.len()),
            msg!("table-ignored-hint"),
        );
    }
    let hidden = cells(&|_, status, is_hidden| is_hidden && status == Some(CellStatus::Explained));
    if let Some((_, first)) = hidden.first() {
        log.report(
            Rule::HiddenCells,
            Severity::Note,
            first.place,
            msg!("table-hidden-others", count = hidden.len()),
            msg!("table-hidden-others-hint"),
        );
    }
    let faulty = cells(&|cell, status, _| cell.is_faulty() && status == Some(CellStatus::Explained));
    if let Some((_, first)) = faulty.first() {
        log.note(first.place, msg!("table-faulty-others", count = faulty.len()), msg!("table-formula-hint"));
    }
}

fn report_sheets(book: &Book, plan: &Plan, log: &mut Log) {
    let filled = || book.sheets.iter().filter(|sheet| !sheet.rows.is_empty());
    let own = |sheet: &Sheet| plan.sheet_for(book, sheet);
    let names = |fits: &dyn Fn(Option<&SheetPlan>) -> bool| {
        Vec::from_iter(filled().filter(|sheet| fits(own(sheet))).map(|sheet| &sheet.name))
    };
    let hidden = names(&|own| own.is_some_and(|own| own.ignored == Some(Purpose::Hidden)));
    if !hidden.is_empty() {
        log.report(
            Rule::HiddenCells,
            Severity::Note,
            Place::File,
            msg!("table-sheets-hidden", names = hidden),
            msg!("table-sheets-hidden-hint"),
        );
    }
    let is_passed_over = |own: &SheetPlan| match own.ignored {
        Some(Purpose::Hidden | Purpose::Unexplained) => false,
        Some(Purpose::Ignored) => log.given.sheet.is_none(),
        _ => own.tables.is_empty() || own.ignored.is_some(),
    };
    let passed_over = names(&|own| own.is_some_and(is_passed_over));
    if !passed_over.is_empty() {
        log.note(
            Place::File,
            msg!("table-sheets-unread", names = passed_over, holds = log.holds()),
            msg!("table-sheets-hidden-hint"),
        );
    }
    let doubted = names(&|own| own.is_none_or(|own| own.ignored == Some(Purpose::Unexplained)));
    if !doubted.is_empty() {
        ask_sheet(book, msg!("ask-which-sheet", names = doubted), log);
    }
}

pub fn ask_sheet(book: &Book, text: Message, log: &mut Log) {
    let choices = book
        .sheets
        .iter()
        .map(|sheet| (sheet.name.clone(), msg!("answer-text", text = &sheet.name)))
        .collect();
    log.ask(Question { topic: Topic::Sheet, text, choices }, Place::File);
}
