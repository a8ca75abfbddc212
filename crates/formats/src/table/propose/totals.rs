//! Checks a table's total against its rows. One that does not add up may count a row that is gone, or miss
//! one.

use licita_market::Decimal;

use super::{CellUse, CellUses, FoundTable};
use crate::sheet::{Numbers, Sheet, Words};
use crate::table::plan::{Column, Purpose, Role};
use crate::table::records::{self, Record};

/// Marks the sums under a sheet's only table that match its quantities in no unit.
pub fn doubt(found: &FoundTable, sheet: &Sheet, uses: &mut CellUses) {
    let (table, Some(last)) = (&found.table, found.rows.last()) else { return };
    let records =
        records::within(sheet, table.runs, found.first_row..=last.number.saturating_add(3), table.span());
    let (rows, under): (Vec<&Record>, Vec<&Record>) =
        records.iter().partition(|record| record.number <= last.number);
    let is_plain_sum = |record: &&&Record| {
        let label = record.cells.first().map(|(_, cell)| Words::of(&cell.text)).unwrap_or_default();
        label.is_only(
            "total suma sum",
            "zi day general cantitate quantity volum volume energie energy mw mwh kw kwh",
        )
    };
    let is_seen = |row: &&Record| {
        row.cells.iter().all(|(at, cell)| !cell.is_struck && !sheet.hides_row(row.address(*at).row))
    };
    let is_simple = rows.len() == found.rows.len() && !table.has_any(&[Role::Side, Role::Active]);
    let Some(total) = under.iter().find(is_plain_sum).filter(|_| is_simple && rows.iter().all(is_seen))
    else {
        return;
    };
    let numbers = Numbers::new(None, records.iter().flat_map(|record| &record.cells).map(|(_, cell)| *cell));
    let sum = |column: &Column| {
        rows.iter().filter_map(|row| row.figure(column, numbers)).fold(Decimal::ZERO, Decimal::saturating_add)
    };
    let whole = table.all(Role::Quantity).map(sum).fold(Decimal::ZERO, Decimal::saturating_add);
    let has_blocks = table.has_any(&[Role::To, Role::Block]);
    for column in table.all(Role::Quantity).filter(|column| column.positive.is_none() && !has_blocks) {
        let Some(stated) = total.figure(column, numbers) else { continue };
        let is_near = |sum: Decimal| {
            stated.saturating_sub(sum).abs()
                <= (stated.abs() / Decimal::from(200)).max(Decimal::new(5, stated.scale().min(20) + 1))
        };
        // It may be in MWh under MW, or in MW under kW, or the other way round.
        let in_any_unit = |sum: Decimal| {
            let ratios = [1, 2, 4, 250, 500, 1000, 2000, 4000].map(Decimal::from);
            ratios.into_iter().any(|ratio| is_near(sum / ratio) || is_near(sum.saturating_mul(ratio)))
        };
        if !in_any_unit(sum(column)) && !in_any_unit(whole) {
            uses.set(total.address(column.number()), Some(CellUse::Other(Purpose::WrongTotal)));
        }
    }
}
