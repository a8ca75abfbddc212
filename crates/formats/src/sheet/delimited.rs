//! Reads CSV and pasted cells. Fixes need each cell's byte range, which CSV libraries do not give.

use licita_findings::{Finding, Rule, msg};
use licita_market::Place;

use super::{Book, MOST_CELLS, Row, Sheet, needs_guard, too_many_cells};

/// The separators in order of preference. The comma is last, because it may also be a decimal mark.
const SEPARATORS: [char; 4] = ['\t', ';', '|', ','];

pub fn read(text: &str) -> Result<Book, Box<Finding>> {
    let separator = separator(text);
    let (mut rows, mut row, mut count) = (Vec::new(), Row::default(), 0);
    let mut at = 0;
    loop {
        let (value, length) = field(&text[at..], separator).ok_or_else(|| {
            let (message, hint) = (msg!("sheet-open-quote"), msg!("sheet-open-quote-hint"));
            Finding::error(Rule::MalformedFile, Place::text(at..at + 1), message, hint)
        })?;
        row.push(row.extents.len() as u32, unguarded(&value));
        row.extents.push(at..at + length);
        count += 1;
        if count > MOST_CELLS {
            return Err(too_many_cells());
        }
        let rest = &text[at + length..];
        at += length + if rest.starts_with("\r\n") { 2 } else { 1 };
        if !rest.starts_with(separator) {
            let next = Row { number: row.number + 1, ..Row::default() };
            let finished = std::mem::replace(&mut row, next);
            if !finished.cells.is_empty() {
                rows.push(finished);
            }
            if at >= text.len() {
                return Ok(Book {
                    sheets: vec![Sheet { rows, ..Sheet::default() }],
                    separator: Some(separator),
                    ..Book::default()
                });
            }
        }
    }
}

/// Returns the value of the cell that `text` starts with, and the cell's length in bytes. Returns `None` if
/// the cell opens a quotation that never closes.
fn field(text: &str, separator: char) -> Option<(String, usize)> {
    let end_of = |text: &str| text.find([separator, '\n', '\r']).unwrap_or(text.len());
    // `="01"` is how programs keep Excel from changing a value.
    let opening = text.trim_start_matches(' ');
    let Some(mut rest) = opening.strip_prefix('"').or_else(|| opening.strip_prefix("=\"")) else {
        return Some((text[..end_of(text)].to_owned(), end_of(text)));
    };
    let mut value = String::new();
    loop {
        let (part, after) = rest.split_once('"')?;
        value.push_str(part);
        let Some(more) = after.strip_prefix('"') else {
            value.push_str(&after[..end_of(after)]);
            return Some((value, text.len() - after.len() + end_of(after)));
        };
        value.push('"');
        rest = more;
    }
}

fn unguarded(text: &str) -> &str {
    let is_figure = |rest: &str| rest.starts_with(|letter: char| letter.is_ascii_digit());
    text.strip_prefix('\'').filter(|rest| needs_guard(rest) || is_figure(rest)).unwrap_or(text)
}

fn separator(text: &str) -> char {
    let lines: Vec<&str> = text.split(['\n', '\r']).filter(|line| !line.is_empty()).take(500).collect();
    let stated = lines.first().and_then(|line| line.trim_matches('"').strip_prefix("sep=")?.chars().next());
    // A tab that only pads a line separates nothing.
    let has = |line: &str, mark| line.trim().split('"').step_by(2).any(|unquoted| unquoted.contains(mark));
    let counts = SEPARATORS.map(|mark| (mark, lines.iter().filter(|line| has(line, mark)).count()));
    let most = counts.iter().map(|(_, count)| *count).max().unwrap_or(0);
    let common = counts.into_iter().find(|(_, count)| count * 2 > most).map(|(mark, _)| mark);
    stated.filter(|mark| SEPARATORS.contains(mark)).or(common).unwrap_or('\t')
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sheet::CellKind;

    fn cells(text: &str) -> String {
        let book = read(text).unwrap();
        let cells = book.sheets[0].rows.iter().flat_map(|row| &row.cells);
        cells.map(|cell| format!("{}={} ", book.address(cell.place).unwrap(), cell.text)).collect()
    }

    #[test]
    fn finds_the_separator_and_keeps_the_places() {
        assert_eq!(cells("a;b\r\n\r\n1,5; 2,5\r\n"), "A1=a B1=b A3=1,5 B3=2,5 ");
        assert_eq!(cells("x; y\na,b\n\"1;\"\"\n\",'=2\n,3,"), "A1=x; y A2=a B2=b A3=1;\" B3==2 B4=3 ");
        assert_eq!(cells("a\tb\r1,5\t=\"02\""), "A1=a B1=b A2=1,5 B2=02 ");
        let text = "ț;\"b\";c";
        let bytes = read(text).unwrap().bytes(Place::Cell { sheet: 0, row: 0, column: 1 }).unwrap();
        assert_eq!(&text[bytes], "\"b\"");
    }

    #[test]
    fn error_values_are_told_from_texts() {
        let is_error = |text: &str| read(text).unwrap().sheets[0].rows[0].cells[0].kind == CellKind::Error;
        for text in ["#N/A", "#DIV/0!", "#REF!", "#VALOARE!", "#NUME?", "#VĂRSARE!", "#####", "Err:502"] {
            assert!(is_error(text), "{text}");
        }
        for text in ["#", "#1", "#MW", "# Urgent!", "N/A", "Err: none"] {
            assert!(!is_error(text), "{text}");
        }
    }

    #[test]
    fn an_open_quotation_is_malformed() {
        assert_eq!(read("a,b\n1,\"2").unwrap_err().rule, Rule::MalformedFile);
    }
}
