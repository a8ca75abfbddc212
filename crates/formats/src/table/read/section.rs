//! A table of the plan, laid over its sheet.

use std::collections::BTreeMap;

use licita_market::Place;

use crate::sheet::{Book, Cell, Sheet};
use crate::table::budget::{SizeBudget, TooLarge};
use crate::table::plan::{Address, Column, Fact, Plan, Reference, Role, Table};
use crate::table::records::{self, Record};

pub struct Section<'a> {
    pub sheet: &'a Sheet,
    /// The sheet's index in its book.
    pub number: u32,
    pub table: &'a Table,
    /// The table's own facts and, on topics where it has none, those of the sheets without tables.
    pub facts: Vec<(&'a Fact, Place)>,
    /// The table's rows. A cell that fills down appears in each row that it serves.
    pub rows: Vec<Record<'a>>,
    /// The columns of quantities that are read.
    pub quantities: Vec<&'a Column>,
    /// The column that gives each row's time.
    pub time: Option<&'a Column>,
    /// The first column of each role.
    firsts: BTreeMap<Role, &'a Column>,
}

/// Lays each of the plan's tables over its sheet.
pub fn of<'a>(book: &'a Book, plan: &'a Plan) -> Result<Vec<Section<'a>>, TooLarge> {
    let place =
        |number: u32| move |fact: &'a Fact| (fact, fact.cell.map_or(Place::File, |cell| cell.on(number)));
    let general: Vec<_> =
        plan.over(book).flat_map(|(number, _, own)| own.facts.iter().map(place(number))).take(256).collect();
    let (mut sections, mut budget) = (Vec::new(), SizeBudget::default());
    for (number, sheet, own) in plan.over(book).filter(|(.., own)| own.ignored.is_none()) {
        for table in &own.tables {
            budget.add_table(table.columns.len() + table.facts.len() / 20)?;
            let mut rows = Vec::new();
            for stretch in &table.rows {
                let more = records::within(sheet, table.runs, stretch.numbers(), table.span());
                budget.add_rows(more.len().max(1), table.columns.len())?;
                rows.extend(more);
            }
            rows.sort_by_key(|row| row.number);
            rows.dedup_by_key(|row| row.number);
            fill_down(table, &mut rows);
            let is_open = |(fact, _): &&(&Fact, Place)| {
                !table.facts.iter().any(|own| own.from >= fact.from && own.says.is_on_topic_of(&fact.says))
            };
            sections.push(Section {
                sheet,
                number,
                table,
                facts: table
                    .facts
                    .iter()
                    .map(place(number))
                    .chain(general.iter().filter(is_open).copied())
                    .collect(),
                rows,
                quantities: table.all(Role::Quantity).collect(),
                time: table.time(),
                firsts: table.columns.iter().rev().map(|column| (column.role, column)).collect(),
            });
        }
    }
    Ok(sections)
}

fn fill_down(table: &Table, rows: &mut [Record]) {
    for at in table.columns.iter().filter(|column| column.fills_down).map(Column::number) {
        let mut latest = None;
        for row in rows.iter_mut() {
            match (row.cells.binary_search_by_key(&at, |(own, _)| *own), latest) {
                (Ok(_), _) => latest = row.filled(at),
                (Err(index), Some(cell)) => row.cells.insert(index, (at, cell)),
                (Err(_), None) => {}
            }
        }
    }
}

impl<'a> Section<'a> {
    pub fn column(&self, role: Role) -> Option<&'a Column> {
        self.firsts.get(&role).copied()
    }

    /// The cell of a row in the column of this role. A dash is as good as empty.
    pub fn cell(&self, row: &Record<'a>, role: Role) -> Option<&'a Cell> {
        row.filled(self.column(role)?.number())
    }

    pub fn cell_at(&self, address: Address) -> Option<&'a Cell> {
        records::cell_at(self.sheet, address)
    }

    /// The price of a row's quantity in this column, and where it should stand.
    pub fn price(&self, row: &Record<'a>, quantity: &Column) -> Option<(Option<&'a Cell>, Place)> {
        Some(match quantity.price? {
            Reference::Column(at) => (row.filled(at.number()), row.place(at.number())),
            Reference::Cell(cell) => (self.cell_at(cell), cell.on(self.number)),
        })
    }

    /// Every cell from which the decimal mark can be told.
    pub fn all_figures(&self) -> impl Iterator<Item = &'a Cell> {
        let prices = self.quantities.iter().filter_map(|column| self.cell_at(column.price?.cell()?));
        let repeats = self
            .table
            .all(Role::Repeat)
            .flat_map(|column| self.rows.iter().filter_map(|row| row.get(column.number())));
        self.rows.iter().flat_map(|row| row.figures(self.table)).chain(prices).chain(repeats)
    }

    /// Returns the place for a finding about a column: its heading, or else its first cell.
    pub fn place_of(&self, column: &Column) -> Place {
        let head = column.price.and_then(Reference::cell).or(column.interval);
        let heading = column.last_heading().or(head).map(|cell| cell.on(self.number));
        heading.or_else(|| Some(self.rows.first()?.place(column.number()))).unwrap_or_default()
    }

    /// Leaves out rows, whose numbers must ascend, and columns of quantities.
    pub fn leave_out(&mut self, rows: &[u32], columns: &[u32]) {
        self.rows.retain(|row| rows.binary_search(&row.number).is_err());
        self.quantities.retain(|column| !columns.contains(&column.number()));
    }
}
