//! Very long numbers in place of each number of each format.

use std::collections::BTreeSet;
use std::fs;
use std::ops::Range;

use crate::readers::READERS;
use crate::root;

/// Whole fields only: not figures in a sentence, a code or a date. Of those after the same text, the first.
fn numbers(text: &str, seen: &mut BTreeSet<String>) -> Vec<Range<usize>> {
    let is_edge = |letter: char| " \t\r\n\"<>[]{},;".contains(letter);
    let words =
        text.split(is_edge).filter(|word| word.ends_with(char::is_numeric) && word.parse::<f64>().is_ok());
    let places = words.map(|word| {
        let start = word.as_ptr().addr() - text.as_ptr().addr();
        start..start + word.len()
    });
    let lead =
        |start: usize| text[..start].chars().rev().filter(|letter| !letter.is_numeric()).take(12).collect();
    let is_field = |place: &Range<usize>| {
        let (before, after) = (&text[..place.start], &text[place.end..]);
        match before.replace("\\\"", "").matches('"').count() % 2 {
            1 => before.ends_with('"') && after.starts_with('"'),
            _ => !before.trim_end_matches(' ').ends_with(char::is_alphabetic),
        }
    };
    places.filter(is_field).filter(|place| seen.insert(lead(place.start))).collect()
}

/// Whether the figure that follows is one that nothing is computed from, such as a total or a version.
fn is_unused(reader: &str, before: &str) -> bool {
    let line = before.lines().last().unwrap_or_default();
    let ends_with = |ends: &[&str]| ends.iter().any(|end| before.ends_with(end));
    match reader {
        "table" | "order-table" => line.starts_with("Total"),
        // The day is given, a time is known without its format, and the rest is the workbook's own bookkeeping.
        "xlsx-parts" => ends_with(&[
            "t=\"s\"><v>",
            "\"A2\" s=\"",
            "\"D2\" s=\"",
            "s=\"2\"><v>",
            "Count=\"",
            "Id=\"",
            "date1904=\"",
        ]),
        // An unknown state gets a warning, and the rest of a cancelled block is left out.
        "brm" => line.contains("\"name\": \"old\""),
        // This counts the spaces in a text.
        "ods-content" => ends_with(&["text:c=\""]),
        "layout" => ends_with(&["\"editie\", \""]),
        "rates" => line.contains("HUF"),
        "forecast" | "priced-forecast" => ends_with(&["\n"]),
        "order-book" => ends_with(&["SeqNr v=\"", "ExclusiveGroup v=\""]),
        "prices" | "settled-prices" | "month-prices" => {
            line.contains("ROPEX") || line.matches("\",\"").count() == 3
        }
        // These are totals, a row without trades, and a trade's code.
        "notes" => {
            let column = line.matches(if line.contains(';') { ';' } else { ',' }).count();
            line.starts_with(['T', 'V', ';'])
                || line.contains(";0,000;")
                || ends_with(&["\"tradeId\": \""])
                || if line.contains(';') {
                    column == 7
                } else {
                    line.contains("EURO") && [5, 8].contains(&column)
                }
        }
        // Any text serves as a secret.
        "game" => ends_with(&["\"secret\":\""]),
        // Only the event is refused, as the reader `session` shows.
        "settled-market" => before.contains("\"events\""),
        // The one keeps no figure, and in the other any bound is legal.
        "learn" | "xsd" => true,
        _ => false,
    }
}

#[test]
fn forty_digits_are_refused_and_twenty_eight_overflow_nothing() {
    let mut taken = Vec::new();
    for reader in READERS {
        let mut seen = BTreeSet::new();
        let texts = reader.seeds(&root()).into_iter().filter_map(|seed| fs::read_to_string(seed).ok());
        for text in texts.filter(|text| (reader.read)(text.as_bytes()).is_ok()) {
            for place in numbers(&text, &mut seen) {
                let (before, after) = (&text[..place.start], &text[place.end..]);
                let read = |number: String| (reader.read)(format!("{before}{number}{after}").as_bytes());
                // The largest that is read may be fine. It must not panic.
                let _ = [read("9".repeat(28)), read(format!("-{}", "9".repeat(28)))];
                if read("9".repeat(40)).is_ok() && !is_unused(reader.name, before) {
                    taken.push((
                        reader.name,
                        before[before.floor_char_boundary(before.len().saturating_sub(30))..].to_owned(),
                    ));
                }
            }
        }
    }
    assert!(taken.is_empty(), "{taken:?}");
}
