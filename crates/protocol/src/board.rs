//! The day's board: a checked set of files, by portfolio, with what is missing from it.

use licita_findings::{Message, Rule, Severity, Verdict, msg};
use licita_market::{DeliveryDay, Energy, Market, Side};
use serde::{Deserialize, Serialize};

use crate::check::{File, FileReport, RULES_ON_CELLS, Report, Reported};
use crate::outlook::Outlook;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Board {
    pub report: Report,
    /// One for each file of the report.
    pub rows: Vec<BoardRow>,
    pub missing: Vec<Missing>,
    /// One for each of [`Report::live`].
    pub outlooks: Vec<Outlook>,
}

/// What the board knows of a file beside its report.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct BoardRow {
    pub sha256: String,
    /// The position of its portfolio among those of the request.
    pub portfolio: Option<usize>,
    pub portfolio_name: Option<String>,
    /// The position of its gate in [`Report::live`].
    pub gate: Option<usize>,
    /// The number of offers that its totals leave out, wholly or in part.
    pub left_out: usize,
    /// Whether later files replace all its offers.
    pub is_replaced: bool,
    /// The change that all of a rule's fixes make to the energy on offer.
    pub fix_changes: Vec<(Rule, Energy)>,
    /// The position of the corrected plan that it was read by, among those of the request.
    pub corrected_plan: Option<usize>,
}

/// A file that a portfolio sends each day, and that the set lacks.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Missing {
    pub portfolio_name: Option<String>,
    pub market: Market,
    pub side: Side,
    pub day: Option<DeliveryDay>,
    pub closes: Option<jiff::Timestamp>,
}

/// Where a file stands. The most urgent comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
pub enum Status {
    Fails,
    /// It is a table that cannot be judged until the user has answered something.
    Asks,
    Missing,
    Incomplete,
    /// It passes, with warnings that the user wants to count against it.
    Warned,
    Passes,
}

/// The files to upload, packed together.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bundle {
    /// There is no archive if no file is fit for it.
    pub archive: Option<File>,
    /// One for each file of the request.
    pub entries: Vec<BundleEntry>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct BundleEntry {
    pub source: String,
    /// The names of its files in the archive. There are none if it was left out.
    pub written: Vec<String>,
    /// What was changed, or else why it was left out.
    pub notes: Vec<Message>,
}

impl Board {
    /// The line for the whole set, such as "18 of 20 ready, 1 with errors, 1 missing".
    pub fn total(&self, counts_warnings: bool) -> Message {
        let of_file = |file: &FileReport| match Status::of(file) {
            Status::Passes if counts_warnings && file.count(Severity::Warning) > 0 => Status::Warned,
            status => status,
        };
        total(&Vec::from_iter(self.report.files.iter().map(of_file)), self.missing.len())
    }
}

/// The line for files of these statuses, and so many missing ones.
pub fn total(files: &[Status], missing: usize) -> Message {
    let count = |status| {
        if status == Status::Missing { missing } else { files.iter().filter(|&&own| own == status).count() }
    };
    let mut parts = vec![msg!("board-ready", ready = count(Status::Passes), total = files.len() + missing)];
    for status in [Status::Fails, Status::Asks, Status::Incomplete, Status::Warned, Status::Missing] {
        if count(status) > 0 {
            parts.push(msg!("board-count", status = status.name(), count = count(status)));
        }
    }
    msg!("board-total", parts = parts)
}

impl BoardRow {
    /// Says what the file's totals leave out, if they leave out anything.
    pub fn left_out_note(&self) -> Option<Message> {
        (self.left_out > 0).then(|| msg!("totals-left-out", count = self.left_out))
    }
}

impl Missing {
    pub fn describe(&self) -> Message {
        let day = self.day.map_or("–".into(), licita_findings::Argument::from);
        let name = self.portfolio_name.as_deref().unwrap_or("–");
        msg!("board-missing", name = name, market = self.market, side = self.side, day = day)
    }
}

impl Status {
    pub fn of(file: &FileReport) -> Self {
        match file.verdict {
            _ if question_count(file) > 0 => Self::Asks,
            Verdict::Fails => Self::Fails,
            Verdict::Incomplete => Self::Incomplete,
            Verdict::Passes => Self::Passes,
        }
    }

    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}

/// The number of things that the user must say of a table. One answer settles all cells of one kind.
pub fn question_count(file: &FileReport) -> usize {
    let Some(table) = &file.table else { return 0 };
    let asks = |rule| file.findings.iter().any(|finding| finding.rule == rule && finding.asks_about_cells());
    let of_cells = RULES_ON_CELLS.into_iter().filter(|&rule| asks(rule)).count();
    table.questions.len() + of_cells + usize::from(file.findings.iter().any(asks_for_columns))
}

/// Whether a finding only repeats one of its file's questions.
pub fn is_question(file: &FileReport, finding: &Reported) -> bool {
    let mut questions = file.table.iter().flat_map(|table| &table.questions);
    finding.asks_about_cells()
        || asks_for_columns(finding)
        || questions.any(|question| question.text == finding.message)
}

/// Whether a finding says that no table was found, so that the user must point out its columns.
pub fn asks_for_columns(finding: &Reported) -> bool {
    finding.message == msg!("table-none")
}
