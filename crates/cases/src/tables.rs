//! Writes small tables and workbooks.

use rust_xlsxwriter::{Format, Formula, Workbook};

use crate::{Case, case};

pub const ANSWERS: &str = "side=sell day=2026-03-10 minutes=15 currency=RON";

pub fn table(text: impl Into<Vec<u8>>) -> Case {
    case(text).answering(ANSWERS)
}

/// Each sheet as a name and lines of cells apart by `|`. `~` makes a number a date or time, `=` a formula, and `!`
/// hides the line that it starts.
pub fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let mut workbook = Workbook::new();
    for (name, text) in sheets {
        let sheet = workbook.add_worksheet().set_name(*name).unwrap().set_hidden(name.starts_with("hidden"));
        for (row, line) in (0..).zip(text.lines()) {
            if line.starts_with('!') {
                sheet.set_row_hidden(row).unwrap();
            }
            let line = line.trim_start_matches('!');
            for (column, cell) in (0..).zip(line.split('|')).filter(|(_, cell)| !cell.is_empty()) {
                let moment = Format::new().set_num_format("dd.mm.yyyy hh:mm");
                match (cell.parse::<f64>(), cell.strip_prefix('~'), cell.split_once('→')) {
                    (Ok(number), ..) => sheet.write(row, column, number),
                    (_, Some(serial), _) => {
                        sheet.write_with_format(row, column, serial.parse::<f64>().unwrap(), &moment)
                    }
                    (.., Some((formula, result))) => {
                        sheet.write(row, column, Formula::new(formula).set_result(result))
                    }
                    _ => sheet.write(row, column, cell),
                }
                .unwrap();
            }
        }
    }
    workbook.save_to_buffer().unwrap()
}

pub fn asked(case: &Case) -> String {
    case.last()
        .table
        .unwrap()
        .questions
        .iter()
        .map(|question| question.topic.name())
        .collect::<Vec<_>>()
        .join(" ")
}
