//! Tells whether a table has a column of prices for each column of quantities.

use licita_market::Side;

use crate::table::plan::{Column, Role, Table};

/// Whether the columns that are kept pair up.
pub fn is_balanced(table: &Table, keeps: impl Fn(&Column) -> bool) -> bool {
    let prices = table.all(Role::Price).filter(|column| keeps(column)).count();
    let quantities: Vec<&Column> =
        table.all(Role::Quantity).filter(|column| keeps(column) && column.interval.is_none()).collect();
    let shares_price = matches!(quantities[..], [one, other] if one.side.is_some() && one.side.map(Side::opposite) == other.side);
    table.is_grid() && prices == 0
        || prices > 0 && prices == quantities.len()
        || prices == 1 && (shares_price || quantities.is_empty() && table.has_interval_columns())
}
