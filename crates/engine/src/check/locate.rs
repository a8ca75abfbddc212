//! Places to lines and columns, and quarter-hours to clock times.

use licita_findings::Finding;
use licita_formats::lines::Lines;
use licita_market::{DeliveryDay, Place, Quarters, Resolution};
use licita_protocol::check::{Location, Reported, When};
use licita_validate::Upload;

pub fn findings(findings: Vec<Finding>, source: &str, upload: Option<&Upload>) -> Vec<Reported> {
    let mut lines = Lines::new(if findings.is_empty() { "" } else { source });
    let resolution = upload.map_or(Resolution::Quarter, finest_resolution);
    let report = |finding: Finding| Reported {
        rule: finding.rule,
        severity: finding.severity,
        location: location(finding.place, &mut lines),
        when: upload.and_then(|upload| {
            Some(when(upload.day?, finding.time.or_else(|| upload.time_at(finding.place))?, resolution))
        }),
        message: finding.message,
        hint: finding.hint,
        related: finding.related.and_then(|(place, label)| Some((location(place, &mut lines)?, label))),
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

fn location(place: Place, lines: &mut Lines) -> Option<Location> {
    let bytes = place.bytes()?;
    let ((line, column), (end_line, end_column)) = (lines.locate(bytes.start), lines.locate(bytes.end));
    Some(Location { line, column, end_line, end_column })
}
