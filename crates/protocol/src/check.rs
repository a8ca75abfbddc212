//! The request to check offer files, and the report that answers it.

use std::collections::BTreeMap;

use jiff::Timestamp;
use jiff::civil::Date;
use licita_findings::{Argument, Message, NotChecked, Question, Rule, Severity, Verdict, msg};
pub use licita_market::answers::{CellAnswer, CorrectedPlan, Hidden};
use licita_market::description::Description;
use licita_market::draft::Given;
use licita_market::ladder::Ladder;
use licita_market::letter::Letter;
use licita_market::limits::Limit;
use licita_market::offer::Offer;
use licita_market::participant::BlockPeriod;
use licita_market::portfolio::Portfolio;
use licita_market::position::Traded;
use licita_market::time::ClockSpan;
use licita_market::{Context, DeliveryDay, Energy, Market, Money, Price, Rate, Resolution, Side, base_name};
use serde::{Deserialize, Serialize};

use crate::live::Live;
use crate::picture::Picture;
pub use crate::when::When;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct CheckRequest {
    /// The files to check, in the order of upload.
    pub files: Vec<File>,
    /// Earlier versions, or yesterday's files, to compare with.
    pub previous: Vec<File>,
    pub context: Context,
    /// The text of a layout file, in place of the built-in one.
    pub layout: Option<String>,
    /// A member's own XSD, to validate XML files against.
    pub schema: Option<File>,
}

/// Further inputs to a check, a conversion or a settlement. They are passed beside the request, which cannot
/// take new fields without breaking the programs that build one.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Extras {
    /// Whether the participant is a dealer for VAT, whose purchases of energy are reverse-charged.
    pub is_dealer: bool,
    /// The banks' letters behind the participant's guarantees.
    pub letters: BTreeMap<Market, Letter>,
    /// Whether a conversion to BRM's JSON writes each order to its own file even if the target has a name.
    pub splits_orders: bool,
    /// The texts of plan files, by which tables are read.
    pub plans: Vec<String>,
    /// The answers about hidden or unexplained cells. A later answer replaces an earlier one.
    pub cells: Vec<CellAnswer>,
    /// Plans that the user has corrected. Unlike [`Self::plans`], they leave a table that they do not fit alone.
    pub corrected_plans: Vec<CorrectedPlan>,
    /// The portfolios among which each file finds its own. They take the place of the request's participant.
    pub portfolios: Vec<Portfolio>,
    /// The prices at which a conversion offers a table of quantities alone.
    pub ladder: Option<Ladder>,
    /// Whether a conversion merges all the request's files, and does not take only the first.
    pub merges: bool,
    /// What earlier markets have traded, which intraday offers are held against.
    #[doc(hidden)]
    pub traded: Vec<Traded>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
    #[serde(default)]
    pub given: Given,
}

/// The outcome of checking a set of files.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub files: Vec<FileReport>,
    #[serde(default)]
    pub live: Vec<Live>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ReportFormat {
    Html,
    Csv,
    Json,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FileReport {
    pub path: String,
    pub verdict: Verdict,
    /// The things that the verdict does not cover.
    pub caveats: Vec<Message>,
    /// The findings, in reading order.
    pub findings: Vec<Reported>,
    /// The clause on which each rule among the findings is based.
    pub clauses: Vec<(Rule, Message)>,
    pub not_checked: Vec<NotChecked>,
    /// A summary of what was read, or `None` if no offer could be read.
    pub summary: Option<Summary>,
    pub picture: Option<Picture>,
    /// The decoded text that locations refer to. A workbook has none.
    pub source: Option<String>,
    pub table: Option<TableReport>,
    pub changes: Option<Changes>,
}

/// The part of a report that only tables have.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TableReport {
    /// The questions that are still open. Each is also a finding.
    pub questions: Vec<Question>,
    /// The questions that the user's answers have settled.
    pub answered: Vec<Question>,
    /// A key under which to keep answers. Tables that differ only in figures and dates have the same one.
    pub signature: String,
}

/// How a file differs from its previous version, or from yesterday's.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Changes {
    pub against: String,
    pub unchanged: u32,
    pub offers: Vec<OfferChange>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct OfferChange {
    pub when: When,
    pub side: Side,
    pub block: Option<String>,
    /// The previous offer, pair by pair, or `None` if the offer is new.
    pub before: Option<Vec<Argument>>,
    /// The current offer, or `None` if it was removed.
    pub after: Option<Vec<Argument>>,
}

/// A finding, with its place and time as a person would look for them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reported {
    pub rule: Rule,
    pub severity: Severity,
    /// The finding's location, or `None` for the file as a whole.
    pub location: Option<Location>,
    pub when: Option<When>,
    pub message: Message,
    pub hint: Message,
    pub related: Option<(Location, Message)>,
    /// The cell of a table, such as `C14` or `Sell!C14`.
    pub cell: Option<String>,
    pub fix: Option<FixPreview>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FixPreview {
    pub title: Message,
    /// Whether the offer still means the same, so that the fix can be applied together with others.
    pub is_safe: bool,
    /// The first few values that it changes, before and after.
    pub values: Vec<(String, String)>,
}

/// A range in a file. Lines and columns count from 1, columns in characters, and the end is just past the
/// last character. In a workbook they are the cell's row and column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Location {
    pub line: u32,
    pub column: u32,
    pub end_line: u32,
    pub end_column: u32,
}

/// A summary of what was read from a file. Its totals leave out the parts that have an error.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Summary {
    pub market: Market,
    pub day: Option<DeliveryDay>,
    pub sides: Vec<Side>,
    pub minutes: Vec<Resolution>,
    pub sender: Option<String>,
    pub curves: u32,
    pub blocks: u32,
    pub buy_mwh: Energy,
    pub sell_mwh: Energy,
    pub value_at_risk: Money,
    pub most_due: Money,
    /// The available guarantee, if everything that it depends on is known.
    pub available: Option<Money>,
    pub gate: Option<GateTimes>,
    /// The day whose rate applies.
    pub rate_day: Option<Date>,
    pub rate: Option<Rate>,
    pub rate_reason: Option<Message>,
    /// The price floor and cap, if they are known exactly.
    pub scale: Option<(Price, Price)>,
    pub periods_in_doubt: Vec<PeriodQuestion>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct GateTimes {
    pub opens: Timestamp,
    pub closes: Timestamp,
    /// The gate closure, in CET and in Bucharest time.
    pub closure: Message,
}

/// A block period whose name can be read in more than one way, or not at all.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PeriodQuestion {
    pub name: String,
    pub readings: Vec<(BlockPeriod, ClockSpan)>,
}

/// One file's offers, checked and fit to be cleared.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CheckedOffers {
    pub name: String,
    pub market: Market,
    pub day: DeliveryDay,
    pub rate: Option<Rate>,
    pub offers: Vec<Offer>,
}

/// A file's offers to add to an auction, with what a simulation needs to know of them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct OwnOffers {
    pub checked: CheckedOffers,
    /// The ids of the blocks whose minimum acceptance ratio is under 1.
    pub partial_blocks: Vec<String>,
    /// Notes on what the file holds that is not among the offers.
    pub left_out: Vec<Message>,
    /// Whose offers they are. With a name, their ids start with it, and they are settled under it.
    pub owner: Option<String>,
}

impl From<CheckedOffers> for OwnOffers {
    fn from(checked: CheckedOffers) -> Self {
        Self { checked, partial_blocks: Vec::new(), left_out: Vec::new(), owner: None }
    }
}

impl File {
    /// Returns the file's name without its folders.
    pub fn base_name(&self) -> &str {
        base_name(&self.name)
    }

    /// Returns the file's name without its folders and its ending.
    #[doc(hidden)]
    pub fn stem(&self) -> &str {
        let name = self.base_name();
        name.rsplit_once('.').map_or(name, |(stem, _)| stem)
    }
}

impl FileReport {
    /// Explains the verdict. Continuous orders differ, since they are refused one by one and replace nothing.
    pub fn meaning(&self) -> Message {
        let is_continuous = self.summary.as_ref().is_some_and(|summary| summary.market.is_continuous());
        if is_continuous && self.verdict == Verdict::Fails {
            msg!("orders-fail")
        } else {
            self.verdict.meaning()
        }
    }

    /// Whether the file is a table that cannot be read whole until the user has answered something.
    pub fn has_open_question(&self) -> bool {
        self.table.as_ref().is_some_and(|table| !table.questions.is_empty())
            || self.findings.iter().any(Reported::asks_about_cells)
    }

    pub fn count(&self, severity: Severity) -> usize {
        self.findings.iter().filter(|finding| finding.severity == severity).count()
    }

    /// Returns the source's lines as locations count them: each ends with LF, CRLF or a lone CR.
    pub fn lines(&self) -> impl Iterator<Item = &str> {
        self.source.iter().flat_map(|source| source.lines()).flat_map(|line| line.split('\r'))
    }

    pub fn clause(&self, rule: Rule) -> Option<&Message> {
        self.clauses.iter().find(|(known, _)| *known == rule).map(|(_, clause)| clause)
    }
}

/// The rules whose errors ask what to do about a table's cells.
#[doc(hidden)]
pub const RULES_ON_CELLS: [Rule; 2] = [Rule::HiddenCells, Rule::UnexplainedCell];

impl Reported {
    /// Whether the finding asks what to do about hidden or unexplained cells.
    pub fn asks_about_cells(&self) -> bool {
        self.severity == Severity::Error && RULES_ON_CELLS.contains(&self.rule)
    }
}

impl Summary {
    /// Returns the reason for the rate, if the price scale is set in EUR and so depends on the rate.
    pub fn scale_rate_reason(&self) -> Option<&Message> {
        self.rate_reason
            .as_ref()
            .filter(|_| Description::of(self.market).latest(Limit::PriceFloorRon).is_none())
    }

    pub const fn energy(&self, side: Side) -> Energy {
        match side {
            Side::Buy => self.buy_mwh,
            Side::Sell => self.sell_mwh,
        }
    }
}

impl Changes {
    pub fn describe(&self) -> Message {
        msg!("changes", name = &self.against, changed = self.offers.len(), unchanged = self.unchanged)
    }
}
