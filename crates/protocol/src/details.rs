//! The parts of a report that are left out when it is serialised. The page's first download neither makes nor
//! shows them, and so carries no code for them.

use serde::{Deserialize, Serialize};

use crate::check::{Changes, CheckRequest, FixPreview, Report, TableReport};
use crate::live::Live;

#[derive(Serialize, Deserialize)]
pub struct DetailsRequest(pub CheckRequest);

/// A whole report on its way between two programs.
#[derive(Serialize, Deserialize)]
pub struct Details {
    report: Report,
    live: Vec<Live>,
    files: Vec<FileDetails>,
}

#[derive(Serialize, Deserialize)]
struct FileDetails {
    table: Option<TableReport>,
    changes: Option<Changes>,
    fixes: Vec<Option<FixPreview>>,
}

impl From<Report> for Details {
    fn from(mut report: Report) -> Self {
        let files = report.files.iter_mut().map(|file| FileDetails {
            table: file.table.take(),
            changes: file.changes.take(),
            fixes: file.findings.iter_mut().map(|finding| finding.fix.take()).collect(),
        });
        Self { files: files.collect(), live: std::mem::take(&mut report.live), report }
    }
}

impl From<Details> for Report {
    fn from(Details { mut report, live, files }: Details) -> Self {
        for (file, FileDetails { table, changes, fixes }) in report.files.iter_mut().zip(files) {
            (file.table, file.changes) = (table, changes);
            file.findings.iter_mut().zip(fixes).for_each(|(finding, fix)| finding.fix = fix);
        }
        Self { live, ..report }
    }
}
