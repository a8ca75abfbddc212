//! Sheets as the bytes of a CSV file or a workbook, and as text for a failure's report.

use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook, Worksheet, XlsxError};

use super::cells::{Cell, Sheet, Value, width};
use super::habits::{FileKind, Habit, Habits};
use super::style::spell;

/// The file's name, which tells nothing of the offer, and its bytes.
pub fn write(sheets: &[Sheet], habits: &Habits) -> (&'static str, Vec<u8>) {
    match habits.file {
        FileKind::Xlsx => ("desk.xlsx", workbook(sheets, habits).unwrap()),
        FileKind::CommaCsv => ("desk.csv", csv(&sheets[0], ",", habits)),
        FileKind::SemicolonCsv => ("desk.csv", csv(&sheets[0], ";", habits)),
        FileKind::TabCsv => ("desk.csv", csv(&sheets[0], "\t", habits)),
    }
}

/// Every row has all its separators, as a spreadsheet saves it.
fn csv(sheet: &Sheet, separator: &str, habits: &Habits) -> Vec<u8> {
    let field = |cell: &Cell| match shown(cell, habits) {
        text if text.contains(separator) => format!("\"{text}\""),
        text => text,
    };
    let mut text = String::new();
    for row in &sheet.rows {
        let mut fields: Vec<String> = row.iter().map(field).collect();
        fields.resize(width(&sheet.rows), String::new());
        text += &(fields.join(separator) + "\r\n");
    }
    text.into()
}

fn shown(cell: &Cell, habits: &Habits) -> String {
    match &cell.value {
        Value::Empty => String::new(),
        Value::Text(text) => words(text, habits),
        Value::Number(number) => spell(*number, habits),
        Value::Date(date) => date.strftime("%d.%m.%Y").to_string(),
        Value::Time(time) => time.strftime("%H:%M").to_string(),
        Value::Moment(moment) => moment.strftime("%Y-%m-%d %H:%M").to_string(),
        Value::Formula { worth, stored } => format!("={worth}→{stored}"),
        Value::Error => "#N/A".to_owned(),
    }
}

fn words(text: &str, habits: &Habits) -> String {
    if !habits.has(Habit::NoDiacritics) {
        return text.to_owned();
    }
    let plain = |letter| "ăâîșțĂÂÎȘȚŢ".chars().zip("aaistAAISTT".chars()).find(|pair| pair.0 == letter);
    text.chars().map(|letter| plain(letter).map_or(letter, |pair| pair.1)).collect()
}

fn workbook(sheets: &[Sheet], habits: &Habits) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let first_visible = sheets.iter().position(|sheet| !sheet.is_hidden);
    for (at, sheet) in sheets.iter().enumerate() {
        let worksheet = workbook.add_worksheet().set_name(words(&sheet.name, habits))?;
        worksheet
            .set_active(Some(at) == first_visible)
            .set_hidden(sheet.is_hidden)
            .set_formula_result_default("");
        for (row, cells) in (0..).zip(&sheet.rows) {
            for (column, cell) in (0..).zip(cells) {
                write_cell(worksheet, row, column, cell, habits)?;
            }
        }
    }
    workbook.save_to_buffer()
}

fn write_cell(
    sheet: &mut Worksheet,
    row: u32,
    column: u16,
    cell: &Cell,
    habits: &Habits,
) -> Result<(), XlsxError> {
    if cell.merged != (0, 0) {
        let (last_row, last_column) = (row + cell.merged.0 as u32, column + cell.merged.1 as u16);
        sheet.merge_range(row, column, last_row, last_column, "", &Format::new())?;
    }
    if cell.hides_row {
        sheet.set_row_hidden(row)?;
    }
    if cell.hides_column {
        sheet.set_column_hidden(column)?;
    }
    let format = |code: &str| Format::new().set_num_format(code);
    let figure = || cell.unit.map_or_else(Format::new, |unit| format(&format!("0.0#### \"{unit}\"")));
    let mut write_time = |iso: String, code| {
        sheet.write_with_format(row, column, &ExcelDateTime::parse_from_str(&iso)?, &format(code)).map(drop)
    };
    match &cell.value {
        Value::Empty => Ok(()),
        Value::Error => sheet.write(row, column, Formula::new("=NA()").set_result("#N/A")).map(drop),
        _ if habits.has(Habit::AllText) => sheet.write(row, column, shown(cell, habits)).map(drop),
        Value::Text(text) => sheet.write(row, column, words(text, habits)).map(drop),
        Value::Number(number) => sheet
            .write_with_format(row, column, number.to_string().parse::<f64>().unwrap(), &figure())
            .map(drop),
        Value::Formula { worth, stored } => {
            let formula = Formula::new(format!("=ROUND({worth},5)")).set_result(stored);
            sheet.write_with_format(row, column, formula, &figure()).map(drop)
        }
        Value::Date(date) => write_time(date.to_string(), "dd.mm.yyyy"),
        Value::Time(time) => write_time(time.to_string(), "hh:mm"),
        Value::Moment(moment) => write_time(moment.to_string(), "yyyy-mm-dd hh:mm"),
    }
}

/// The sheets with their rows' numbers. Braces hold what a cell's text does not show.
pub fn describe(sheets: &[Sheet], habits: &Habits) -> String {
    let describe_cell = |cell: &Cell| {
        let mut text = shown(cell, habits);
        if let Some(unit) = cell.unit {
            text += &format!("{{{unit}}}");
        }
        if cell.merged != (0, 0) {
            text += &format!("{{merged {}×{}}}", cell.merged.0 + 1, cell.merged.1 + 1);
        }
        if cell.hides_row || cell.hides_column {
            text += if cell.hides_row { "{row hidden}" } else { "{column hidden}" };
        }
        text
    };
    let mut text = String::new();
    for sheet in sheets {
        text += &format!("[{}]{}\n", sheet.name, if sheet.is_hidden { " {hidden}" } else { "" });
        for (number, row) in (1..).zip(&sheet.rows) {
            let cells: Vec<_> = row.iter().map(describe_cell).collect();
            text += &format!("{number:3} {}\n", cells.join("|").trim_end_matches('|'));
        }
    }
    text
}
