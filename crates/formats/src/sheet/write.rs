//! Writes rows of values as CSV or as a workbook. Text stays text in both.

use licita_findings::{Language, Message, msg};
use licita_market::Decimal;
use rust_xlsxwriter::{Format, FormatBorder, Workbook, XlsxError};

use super::csv_text;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Value {
    #[default]
    Empty,
    Text(String),
    Number(Decimal),
}

pub struct Table {
    pub name: String,
    /// The labels above the header, each with its value.
    pub labels: Vec<(String, Value)>,
    pub header: Vec<String>,
    pub rows: Vec<Vec<Value>>,
}

/// Returns the separator that Excel expects in a language.
pub fn csv_separator(language: Language) -> char {
    if language == Language::Romanian { ';' } else { ',' }
}

/// Writes CSV as Excel expects it in that language: Romanian has semicolons and decimal commas. An empty line
/// separates the tables.
pub fn csv(tables: &[Table], language: Language) -> Vec<u8> {
    let separator = csv_separator(language);
    let point = if separator == ',' { "." } else { "," };
    let cell = |value: &Value| match value {
        Value::Empty => String::new(),
        Value::Text(text) => csv_text(text, separator),
        Value::Number(number) => number.to_string().replace('.', point),
    };
    let line =
        |row: Vec<Value>| row.iter().map(cell).collect::<Vec<_>>().join(&separator.to_string()) + "\r\n";
    let text = |table: &Table| {
        let labels =
            table.labels.iter().map(|(label, value)| vec![Value::Text(label.clone()), value.clone()]);
        let gap = (!table.labels.is_empty()).then(Vec::new);
        let header = table.header.iter().cloned().map(Value::Text).collect();
        labels.chain(gap).chain([header]).chain(table.rows.iter().cloned()).map(line).collect::<String>()
    };
    // Without a byte order mark, Excel reads UTF-8 as the system's code page.
    format!("\u{feff}{}", tables.iter().map(text).collect::<Vec<_>>().join("\r\n")).into_bytes()
}

pub fn workbook(tables: &[Table]) -> Result<Vec<u8>, Message> {
    let mut workbook = Workbook::new();
    let written = tables
        .iter()
        .try_for_each(|table| add_sheet(&mut workbook, table))
        .and_then(|()| workbook.save_to_buffer());
    written.map_err(|error| msg!("cannot-write", path = "xlsx", cause = error.to_string()))
}

fn add_sheet(workbook: &mut Workbook, table: &Table) -> Result<(), XlsxError> {
    let sheet = workbook.add_worksheet().set_name(&table.name)?;
    let bold = Format::new().set_bold();
    let heading = bold.clone().set_background_color("#E8EDF4").set_border_bottom(FormatBorder::Thin);
    let top = table.labels.len() as u32 + 1;
    for (row, (label, _)) in (0..).zip(&table.labels) {
        sheet.write_string_with_format(row, 0, label, &bold)?;
    }
    for (column, text) in (0..).zip(&table.header) {
        let texts = table.rows.iter().filter_map(|row| match row.get(usize::from(column))? {
            Value::Text(text) => Some(text),
            Value::Empty | Value::Number(_) => None,
        });
        let widest = texts.chain([text]).map(|text| text.chars().count()).max().unwrap_or(0);
        sheet
            .write_string_with_format(top, column, text, &heading)?
            .set_column_width(column, widest.clamp(14, 60) as f64 + 2.0)?;
    }
    let labels = (0..).zip(&table.labels).map(|(row, (_, value))| (row, 1, value));
    let cells = (top + 1..)
        .zip(&table.rows)
        .flat_map(|(row, values)| (0..).zip(values).map(move |(column, value)| (row, column, value)));
    for (row, column, value) in labels.chain(cells) {
        match value {
            Value::Empty => continue,
            Value::Text(text) => sheet.write_string(row, column, text)?,
            Value::Number(number) => {
                let decimals = format!("0.{}", "0".repeat(number.scale() as usize));
                let format = Format::new().set_num_format(decimals.trim_end_matches('.'));
                sheet.write_number_with_format(row, column, number.as_f64(), &format)?
            }
        };
    }
    sheet.set_freeze_panes(top + 1, 0).map(drop)
}
