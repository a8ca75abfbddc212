//! Turns places into lines and columns, and quarter-hours into clock times.

use licita_findings::{Edit, Finding, Fix};
use licita_formats::Reading;
use licita_formats::lines::Lines;
use licita_market::{DeliveryDay, Place, Quarters, Resolution};
use licita_protocol::check::{FixPreview, Location, Reported, When};
use licita_validate::Upload;

pub fn findings(findings: Vec<Finding>, reading: &Reading, upload: Option<&Upload>) -> Vec<Reported> {
    let source = reading.text.as_ref().map_or("", |text| &text.content);
    let mut lines = Lines::new(source);
    let resolution = upload.map_or(Resolution::Quarter, finest_resolution);
    let report = |finding: Finding| Reported {
        rule: finding.rule,
        severity: finding.severity,
        location: location(finding.place, reading, &mut lines),
        when: upload.and_then(|upload| {
            Some(when(upload.day?, finding.time.or_else(|| upload.time_at(finding.place))?, resolution))
        }),
        message: finding.message,
        hint: finding.hint,
        related: finding
            .related
            .and_then(|(place, label)| Some((location(place, reading, &mut lines)?, label))),
        cell: reading.table.as_ref().and_then(|table| table.book.address(finding.place)),
        fix: finding.fix.and_then(|fix| preview(&fix, reading)),
    };
    findings.into_iter().map(report).collect()
}

pub fn finest_resolution(upload: &Upload) -> Resolution {
    upload.items.iter().filter_map(|item| item.resolution).min().unwrap_or(Resolution::Quarter)
}

pub fn when(day: DeliveryDay, time: Quarters, minutes: Resolution) -> When {
    let ((first, last), clock) = (time.intervals(minutes), day.clock(time));
    When { first, last, minutes, cet: clock.cet, bucharest: clock.bucharest }
}

/// Returns the values that a fix would change, or `None` if it cannot be applied to this file.
fn preview(Fix { title, is_safe, edits }: &Fix, reading: &Reading) -> Option<FixPreview> {
    let shown = |text: &str| text.trim_matches('"').chars().take(80).collect();
    let values =
        |edit: &Edit| Some((shown(reading.value_at(edit.place)?), shown(&reading.written(edit)?.text)));
    let values: Vec<_> = edits.iter().map(values).collect::<Option<_>>()?;
    Some(FixPreview { title: title.clone(), is_safe: *is_safe, values: values.into_iter().take(8).collect() })
}

fn location(place: Place, reading: &Reading, lines: &mut Lines) -> Option<Location> {
    if let (Place::Cell { row, column, .. }, None) = (place, &reading.text) {
        let (line, column) = (row.saturating_add(1), column.saturating_add(1));
        return Some(Location { line, column, end_line: line, end_column: column.saturating_add(1) });
    }
    let bytes = place.bytes().or_else(|| reading.table.as_ref()?.book.bytes(place))?;
    let ((line, column), (end_line, end_column)) = (lines.locate(bytes.start), lines.locate(bytes.end));
    Some(Location { line, column, end_line, end_column })
}
