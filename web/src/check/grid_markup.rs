//! A grid as markup. It can have thousands of cells, so they are no components and have no listeners.

use std::fmt::Write;

use html_escape::encode_double_quoted_attribute as escaped;
use licita_market::Side;
use licita_protocol::edit::Grid;
use licita_protocol::mapping::{ColumnChoice, Mark, PlanChange, SheetMap, TableMap};

use crate::ui::t;
use crate::ui::words::show;

const MOST_CELLS_SHOWN: usize = 8000;

pub fn rows_a_page(grid: &Grid) -> usize {
    (MOST_CELLS_SHOWN / grid.columns.len().max(1)).min(500)
}

/// Writes one page of a grid. With a sheet's map, cells are coloured by role, and the table's columns get pickers.
pub fn markup(grid: &Grid, page: usize, map: Option<(&SheetMap, &TableMap)>, is_read_only: bool) -> String {
    let lock = if is_read_only { " readonly" } else { "" };
    let columns =
        Vec::from_iter(grid.columns.iter().map(|column| escaped(&show(column.clone())).into_owned()));
    let pickers = |at: u32, name: &str, is_across| match map {
        Some((sheet, table)) if table.is_across == is_across && sheet.is_read => {
            pickers(sheet, table, at, name)
        }
        _ => String::new(),
    };
    let mut html = String::from("<table><thead><tr><td>");
    for (name, at) in columns.iter().zip(0..) {
        let _ = write!(html, "<th>{name}{}", pickers(at, name, false));
    }
    html += "<tbody>";
    for (index, row) in grid.rows.iter().enumerate().skip(page * rows_a_page(grid)).take(rows_a_page(grid)) {
        let (label, number) = (escaped(&row.label), row.label.parse::<u32>().unwrap_or(1).saturating_sub(1));
        let _ = write!(html, "<tr><th scope=row>{label}{}", pickers(number, &label, true));
        for (heading, column) in columns.iter().zip(0..) {
            let mark = map.and_then(|(sheet, _)| sheet.mark_at(number, column));
            let _ = write!(html, "<td class=is-{}>", mark.map_or("plain", Mark::name));
            if let Some(Some(text)) = row.cells.get(column as usize) {
                let (size, text) = (text.chars().count().clamp(6, 24), escaped(text));
                let _ = write!(
                    html,
                    r#"<input data-at="{index} {column}" aria-label="{heading} {label}" size={size} value="{text}" autocomplete=off spellcheck=false{lock}>"#
                );
            }
        }
    }
    html + "</table>"
}

/// The pickers of one of a table's columns: its role, and for figures their unit and side.
fn pickers(sheet: &SheetMap, table: &TableMap, at: u32, name: &str) -> String {
    let select = |part: &str, options: Vec<(String, String)>, chosen: &str| {
        let label = t!("mapping-pick", part = part, name = name);
        let mut html = format!(r#"<select data-pick="{part} {at}" aria-label="{label}">"#);
        for (value, words) in options {
            let selected = if value == chosen { " selected" } else { "" };
            let _ = write!(html, r#"<option value="{}"{selected}>{}"#, escaped(&value), escaped(&words));
        }
        html + "</select>"
    };
    let column = table.columns.iter().find(|column| column.at == at);
    let mut unexplained = sheet.areas.iter().filter(|area| area.mark == Mark::Unexplained);
    let is_open =
        unexplained.any(|area| if table.is_across { &area.rows } else { &area.columns }.contains(&at));
    let chosen = column
        .map_or(if is_open { ColumnChoice::Open } else { ColumnChoice::Unread }, |column| column.choice);
    let offered = ColumnChoice::ALL
        .iter()
        .filter(|&&own| own == chosen || ![ColumnChoice::Open, ColumnChoice::Other].contains(&own));
    let roles = offered.map(|own| (own.name().to_owned(), t!("mapping-role", role = own.name())));
    let mut html = select("role", roles.collect(), chosen.name());
    if let Some(column) = column.filter(|column| !column.units.is_empty()) {
        html += &select(
            "unit",
            column.units.iter().map(|unit| (unit.clone(), unit.clone())).collect(),
            &column.unit,
        );
        if column.choice != ColumnChoice::Price {
            let sides = Side::ALL.map(|side| (side.name().to_owned(), t!("side", side = side)));
            let options = [(String::new(), t!("mapping-any-side"))].into_iter().chain(sides);
            html += &select("side", options.collect(), column.side.map_or("", Side::name));
        }
    }
    format!("<div>{html}</div>")
}

/// The change that a picker asks for, given its `data-pick` and its value.
pub fn picked(picker: &str, value: String) -> Option<PlanChange> {
    let (part, at) = picker.split_once(' ')?;
    let at = at.parse().ok()?;
    Some(match part {
        "role" => PlanChange::Role(at, value.parse().ok()?),
        "unit" => PlanChange::Unit(at, value),
        _ => PlanChange::Side(at, Side::named(&value)),
    })
}
