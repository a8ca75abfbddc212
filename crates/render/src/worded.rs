//! A report in words, as scripts get it. These field names are part of the interface.

use licita_findings::{Argument, Catalogue, Rule, Severity, Verdict};
use licita_market::units::{Quantity, Unit};
use licita_market::{Power, Resolution};
use licita_protocol::board::{BoardRow, Missing};
use licita_protocol::check::{self as checked, Report, Reported};
use licita_protocol::live;
use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;

use crate::names::{Interval, MarketName, Minutes, SideName};

/// What `licita check` gives. Exact figures are text. Later releases may add fields.
#[derive(Serialize, JsonSchema)]
#[schemars(rename = "CheckReport")]
pub struct WordedReport<'a> {
    #[schemars(extend("const" = 1))]
    version: u32,
    files: Vec<FileReport<'a>>,
    /// What will be live at each gate.
    live: Vec<Live>,
    /// The files that the portfolios send each day, and that the set lacks.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    missing: Vec<MissingFile<'a>>,
}

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct MissingFile<'a> {
    portfolio: Option<&'a String>,
    market: MarketName,
    side: SideName,
    day: Option<String>,
}

#[derive(Serialize, JsonSchema)]
struct Live {
    day: String,
    markets: Vec<MarketName>,
    totals: Vec<LiveTotal>,
}

#[derive(Serialize, JsonSchema)]
struct LiveTotal {
    interval: Interval,
    buy_mw: String,
    sell_mw: String,
}

#[derive(Serialize, JsonSchema)]
struct FileReport<'a> {
    path: &'a str,
    /// The SHA-256 of the bytes that were checked.
    #[serde(skip_serializing_if = "Option::is_none")]
    sha256: Option<&'a String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    portfolio: Option<&'a String>,
    /// The number of offers that the summary's totals leave out, wholly or in part.
    #[serde(skip_serializing_if = "Option::is_none")]
    left_out: Option<usize>,
    #[schemars(extend("enum" = [Verdict::Passes, Verdict::Incomplete, Verdict::Fails]))]
    verdict: &'static str,
    verdict_meaning: String,
    caveats: Vec<String>,
    findings: Vec<Finding<'a>>,
    not_checked: Vec<NotChecked>,
    summary: Option<Summary<'a>>,
    questions: Vec<Question<'a>>,
    changes: Option<Changes<'a>>,
}

#[derive(Serialize, JsonSchema)]
struct Question<'a> {
    flag: &'static str,
    question: String,
    answers: Vec<&'a str>,
}

#[derive(Serialize, JsonSchema)]
struct Changes<'a> {
    against: &'a str,
    unchanged: u32,
    offers: Vec<Change<'a>>,
}

#[derive(Serialize, JsonSchema)]
struct Change<'a> {
    interval: Interval,
    side: SideName,
    block: Option<&'a str>,
    before: Option<Vec<String>>,
    after: Option<Vec<String>>,
}

#[derive(Serialize, JsonSchema)]
struct Fix<'a> {
    title: String,
    safe: bool,
    values: Vec<Vec<&'a String>>,
}

#[derive(Serialize, JsonSchema)]
struct Finding<'a> {
    rule: &'static str,
    #[schemars(extend("enum" = [Severity::Error, Severity::Warning, Severity::Note]))]
    severity: &'static str,
    #[serde(flatten)]
    location: Location,
    interval: Option<Interval>,
    message: String,
    hint: String,
    clause: String,
    related: Option<Label>,
    sheet: Option<&'a str>,
    cell: Option<&'a str>,
    fix: Option<Fix<'a>>,
}

#[derive(Serialize, JsonSchema)]
struct Label {
    #[serde(flatten)]
    location: Location,
    message: String,
}

#[derive(Serialize, JsonSchema)]
struct NotChecked {
    rule: &'static str,
    needs: String,
    matters: bool,
}

#[derive(Serialize, JsonSchema)]
struct Summary<'a> {
    market: MarketName,
    day: Option<String>,
    sides: Vec<SideName>,
    minutes: Vec<Minutes>,
    sender: Option<&'a str>,
    curves: u32,
    blocks: u32,
    buy_mwh: String,
    sell_mwh: String,
    value_at_risk: String,
    most_due: String,
    available: Option<String>,
    gate_opens: Option<String>,
    gate_closes: Option<String>,
    rate_day: Option<String>,
    rate: Option<String>,
    price_scale: Option<Vec<String>>,
}

#[derive(Serialize, JsonSchema)]
struct Location {
    line: u32,
    column: u32,
    end_line: u32,
    end_column: u32,
}

impl From<checked::Location> for Location {
    fn from(checked::Location { line, column, end_line, end_column }: checked::Location) -> Self {
        Self { line, column, end_line, end_column }
    }
}

/// Where a finding about the whole file is said to be.
const START: Location = Location { line: 1, column: 1, end_line: 1, end_column: 1 };

pub fn word<'a>(report: &'a Report, catalogue: &Catalogue) -> WordedReport<'a> {
    word_rows(report, &[], &[], catalogue)
}

/// Words a report with what its board adds: each file's SHA-256 and portfolio, and the missing files.
pub(crate) fn word_rows<'a>(
    report: &'a Report,
    rows: &'a [BoardRow],
    missing: &'a [Missing],
    catalogue: &Catalogue,
) -> WordedReport<'a> {
    let files =
        report.files.iter().enumerate().map(|(index, file)| word_file(file, rows.get(index), catalogue));
    let missing = missing.iter().map(|file| MissingFile {
        portfolio: file.portfolio_name.as_ref(),
        market: file.market.into(),
        side: file.side.into(),
        day: file.day.map(|day| day.to_string()),
    });
    let live = report.live.iter().map(word_live).collect();
    WordedReport { version: 1, files: files.collect(), live, missing: missing.collect() }
}

fn word_live(live: &live::Live) -> Live {
    let total = |(time, [buy_mw, sell_mw]): (_, [Power; 2])| LiveTotal {
        interval: licita_check::when(live.day, time, Resolution::Quarter).into(),
        buy_mw: exact(buy_mw),
        sell_mw: exact(sell_mw),
    };
    Live {
        day: live.day.to_string(),
        markets: each(&live.markets),
        totals: live.stretches().into_iter().map(total).collect(),
    }
}

fn word_file<'a>(
    file: &'a checked::FileReport,
    row: Option<&'a BoardRow>,
    catalogue: &Catalogue,
) -> FileReport<'a> {
    let finding = |finding: &'a Reported| Finding {
        rule: finding.rule.name(),
        severity: finding.severity.name(),
        location: finding.location.map_or(START, Location::from),
        interval: finding.when.clone().map(Into::into),
        message: catalogue.say(&finding.message),
        hint: catalogue.say(&finding.hint),
        clause: file.clause(finding.rule).map(|clause| catalogue.say(clause)).unwrap_or_default(),
        related: finding
            .related
            .as_ref()
            .map(|(location, label)| Label { location: (*location).into(), message: catalogue.say(label) }),
        sheet: finding.cell.as_ref().and_then(|address| Some(address.rsplit_once('!')?.0)),
        cell: finding.cell.as_ref().and_then(|address| address.rsplit('!').next()),
        fix: finding.fix.as_ref().map(|fix| Fix {
            title: catalogue.say(&fix.title),
            safe: fix.is_safe,
            values: fix.values.iter().map(|(before, after)| vec![before, after]).collect(),
        }),
    };
    let pairs = |pairs: &Option<Vec<Argument>>| {
        Some(pairs.as_ref()?.iter().map(|pair| catalogue.show(pair)).collect())
    };
    let questions = file.table.iter().flat_map(|table| &table.questions).map(|question| Question {
        flag: question.topic.name(),
        question: catalogue.say(&question.text),
        answers: question.choices.iter().map(|(answer, _)| answer.as_str()).collect(),
    });
    let of_cells = file.findings.iter().filter(|finding| finding.asks_about_cells()).map(|finding| {
        let (flag, answers) = match finding.rule {
            Rule::HiddenCells => ("hidden", vec!["read", "skip"]),
            _ => ("unexplained", vec!["skip"]),
        };
        Question { flag, question: catalogue.say(&finding.message), answers }
    });
    let changes = file.changes.as_ref().map(|changes| {
        let offers = changes.offers.iter().map(|change| Change {
            interval: change.when.clone().into(),
            side: change.side.into(),
            block: change.block.as_deref(),
            before: pairs(&change.before),
            after: pairs(&change.after),
        });
        Changes { against: &changes.against, unchanged: changes.unchanged, offers: offers.collect() }
    });
    let gaps = file.not_checked.iter();
    FileReport {
        path: &file.path,
        sha256: row.map(|row| &row.sha256),
        portfolio: row.and_then(|row| row.portfolio_name.as_ref()),
        left_out: row.map(|row| row.left_out),
        verdict: file.verdict.name(),
        verdict_meaning: catalogue.say(&file.meaning()),
        caveats: file.caveats.iter().map(|caveat| catalogue.say(caveat)).collect(),
        findings: file.findings.iter().map(finding).collect(),
        not_checked: gaps
            .map(|gap| NotChecked {
                rule: gap.rule.name(),
                needs: catalogue.say(&gap.needs),
                matters: gap.matters,
            })
            .collect(),
        summary: file.summary.as_ref().map(word_summary),
        questions: questions.chain(of_cells).collect(),
        changes,
    }
}

fn word_summary(summary: &checked::Summary) -> Summary<'_> {
    Summary {
        market: summary.market.into(),
        day: summary.day.map(|day| day.to_string()),
        sides: each(&summary.sides),
        minutes: each(&summary.minutes),
        sender: summary.sender.as_deref(),
        curves: summary.curves,
        blocks: summary.blocks,
        buy_mwh: exact(summary.buy_mwh),
        sell_mwh: exact(summary.sell_mwh),
        value_at_risk: exact(summary.value_at_risk),
        most_due: exact(summary.most_due),
        available: summary.available.map(exact),
        gate_opens: summary.gate.as_ref().map(|gate| gate.opens.to_string()),
        gate_closes: summary.gate.as_ref().map(|gate| gate.closes.to_string()),
        rate_day: summary.rate_day.map(|day| day.to_string()),
        rate: summary.rate.map(|rate| rate.value().to_string()),
        price_scale: summary.scale.map(|(floor, cap)| vec![exact(floor), exact(cap)]),
    }
}

fn exact<U: Unit>(quantity: Quantity<U>) -> String {
    quantity.value().to_string()
}

fn each<T: Copy + Into<Name>, Name>(values: &[T]) -> Vec<Name> {
    values.iter().copied().map(Into::into).collect()
}
