//! Finds an order table's header, and what each column holds.

use crate::sheet::{Cell, Row, Sheet, Words};
use crate::table::plan::Role;
use crate::table::records::is_dash;
use crate::table::vocabulary;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    Id,
    Side,
    Contract,
    Day,
    Start,
    End,
    Price,
    Volume,
    Currency,
    Zone,
    Kind,
    Execution,
    /// The validity: GFS, GTD or the expiry date itself.
    Validity,
    Until,
    Peak,
    Delta,
    State,
    Basket,
    /// A column that is known to be no part of an order.
    Aside,
}

pub struct Header<'a> {
    /// The header's index among the sheet's filled rows.
    pub index: usize,
    pub row: &'a Row,
    pub columns: Vec<(Option<Column>, &'a Cell)>,
}

/// The number of rows that are searched for the header. Titles above a table take a few rows at most.
const MOST_TITLE_ROWS: usize = 30;

/// The words of the headings that only order tables have. The first entry that matches wins.
const OWN_HEADINGS: [(Column, &str); 7] = [
    (Column::Delta, "delta ppd"),
    (Column::Peak, "peak display* vizibil*"),
    (Column::Execution, "execut* exe"),
    (Column::Basket, "basket cos"),
    (Column::Validity, "valid* valabil* gtd"),
    (Column::Execution, "restric*"),
    (Column::State, "state status stare* hibernat* suspendat"),
];

impl<'a> Header<'a> {
    pub fn find(sheet: &'a Sheet) -> Option<Self> {
        sheet.rows.iter().take(MOST_TITLE_ROWS).enumerate().find_map(|(index, row)| {
            let header = Self {
                index,
                row,
                columns: row.cells.iter().map(|cell| (column(&cell.text), cell)).collect(),
            };
            let has = |column| header.heading(column).is_some();
            (has(Column::Price) && has(Column::Volume) && (has(Column::Contract) || has(Column::Start)))
                .then_some(header)
        })
    }

    /// Whether the table has a column or a contract name that only continuous trading has.
    pub fn is_continuous(&self, sheet: &Sheet) -> bool {
        let has_own_column =
            [Column::Execution, Column::Delta, Column::Basket].map(|column| self.heading(column));
        let names_a_contract = |row: &Row| {
            let name = self.cell(row, Column::Contract).map(|cell| cell.text.to_uppercase());
            name.is_some_and(|name| name.ends_with("_XB") || name.ends_with("_L"))
        };
        has_own_column.iter().any(Option::is_some) || sheet.rows.iter().any(names_a_contract)
    }

    pub fn heading(&self, wanted: Column) -> Option<&'a Cell> {
        self.columns.iter().find(|(column, _)| *column == Some(wanted)).map(|(_, cell)| *cell)
    }

    /// Returns a row's cell in a column. A dash counts as an empty cell.
    pub fn cell<'r>(&self, row: &'r Row, column: Column) -> Option<&'r Cell> {
        row.get(self.heading(column)?.column).filter(|cell| !is_dash(cell))
    }
}

fn column(text: &str) -> Option<Column> {
    let words = Words::of(text);
    if words.has("until expir*") && words.has("valid* good expir*")
        || words.has("valid* valabil*") && words.has("date data pana")
    {
        return Some(Column::Until);
    }
    if words.has("pas") && words.has("pret*") {
        return Some(Column::Delta);
    }
    if let Some((column, _)) = OWN_HEADINGS.iter().find(|(_, list)| words.has(list)) {
        return Some(*column);
    }
    Some(match vocabulary::role(text)? {
        Role::Price => Column::Price,
        Role::Quantity => Column::Volume,
        Role::From => Column::Start,
        Role::To => Column::End,
        Role::Interval | Role::Quarter | Role::Hour => Column::Contract,
        Role::Day => Column::Day,
        Role::Side => Column::Side,
        Role::Type => Column::Kind,
        Role::Name => Column::Id,
        Role::Currency => Column::Currency,
        Role::Area => Column::Zone,
        Role::Helper | Role::Remark | Role::Counter | Role::Sender | Role::Portfolio | Role::Market => {
            Column::Aside
        }
        _ => return None,
    })
}
