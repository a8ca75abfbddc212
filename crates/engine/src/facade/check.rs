use jiff::Timestamp;
use licita_findings::{Catalogue, Language, Rule, Severity, Verdict};
use licita_market::UploadTime;
use licita_protocol::board::Board;
use licita_protocol::check::{FileReport, ReportFormat, Reported};

use super::{Error, Input, Settings};

/// Checks offer files as one set.
#[derive(Clone, Debug)]
#[must_use]
pub struct Check(Settings);

/// The outcome of a [`Check`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Checked {
    /// The files, in the order in which they were given.
    pub files: Vec<CheckedFile>,
    board: Board,
    language: Language,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CheckedFile {
    pub name: String,
    pub verdict: Verdict,
    /// The things that the verdict does not cover.
    pub caveats: Vec<String>,
    /// Its errors, warnings and notes, in reading order.
    pub problems: Vec<Problem>,
    /// The rules that could not be checked, each with the input that it needs.
    pub not_checked: Vec<(Rule, String)>,
}

/// One finding in words.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    pub rule: Rule,
    pub severity: Severity,
    /// The line or row, from 1. It is `None` for the file as a whole.
    pub line: Option<u32>,
    /// The cell of a table, such as `Sell!C14`.
    pub cell: Option<String>,
    pub message: String,
    /// What to do about it.
    pub hint: String,
}

impl Check {
    pub fn new(settings: &Settings) -> Self {
        Self(settings.clone())
    }

    /// Adds the next file in the order of upload.
    pub fn file(mut self, file: Input) -> Self {
        self.0.request.files.push(file.0);
        self
    }

    /// Adds an earlier version, or yesterday's file, to compare with.
    pub fn previous(mut self, file: Input) -> Self {
        self.0.request.previous.push(file.0);
        self
    }

    /// Gives the time of upload. Without one, the gates are not checked.
    pub const fn at(mut self, time: Timestamp) -> Self {
        self.0.request.context.time = UploadTime::At(time);
        self
    }

    /// Runs the check. It fails only if the settings cannot be used or the set is too large.
    pub fn run(&self) -> Result<Checked, Error> {
        Ok(Checked::new(licita_check::board::check(&self.0.request, &self.0.extras)?, &self.0))
    }
}

impl Checked {
    pub(super) fn new(board: Board, settings: &Settings) -> Self {
        let catalogue = settings.catalogue();
        let files = board.report.files.iter().map(|file| checked_file(file, &catalogue)).collect();
        Self { files, board, language: settings.language }
    }

    /// Returns the worst of the files' verdicts. A set without files is incomplete.
    pub fn verdict(&self) -> Verdict {
        self.files.iter().map(|file| file.verdict).min().unwrap_or(Verdict::Incomplete)
    }

    /// Returns the whole report, as `licita check --format json` prints it.
    pub fn to_json(&self) -> String {
        licita_render::write_board(&self.board, ReportFormat::Json, &Catalogue::new(self.language))
    }
}

fn checked_file(file: &FileReport, catalogue: &Catalogue) -> CheckedFile {
    let problem = |finding: &Reported| Problem {
        rule: finding.rule,
        severity: finding.severity,
        line: finding.location.map(|location| location.line),
        cell: finding.cell.clone(),
        message: catalogue.say(&finding.message),
        hint: catalogue.say(&finding.hint),
    };
    CheckedFile {
        name: file.path.clone(),
        verdict: file.verdict,
        caveats: file.caveats.iter().map(|caveat| catalogue.say(caveat)).collect(),
        problems: file.findings.iter().map(problem).collect(),
        not_checked: file.not_checked.iter().map(|gap| (gap.rule, catalogue.say(&gap.needs))).collect(),
    }
}
