//! Checking offer files: what is asked, and the report that comes back.

use jiff::Timestamp;
use jiff::civil::Date;
use licita_findings::{Message, NotChecked, Rule, Severity, Verdict, msg};
use licita_market::draft::Given;
use licita_market::participant::BlockPeriod;
use licita_market::time::ClockSpan;
use licita_market::{Context, DeliveryDay, Energy, Market, Money, Price, Rate, Resolution, Side};
use serde::{Deserialize, Serialize};

use crate::picture::Picture;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct CheckRequest {
    /// In the order of upload.
    pub files: Vec<File>,
    /// Earlier versions, or yesterday's files, to compare with.
    pub previous: Vec<File>,
    pub context: Context,
    /// The text of a layout file, in place of the built-in one.
    pub layout: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
    #[serde(default)]
    pub given: Given,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub files: Vec<FileReport>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FileReport {
    pub path: String,
    pub verdict: Verdict,
    /// What the verdict does not vouch for.
    pub caveats: Vec<Message>,
    /// In reading order.
    pub findings: Vec<Reported>,
    /// What each rule among the findings rests on.
    pub clauses: Vec<(Rule, Message)>,
    pub not_checked: Vec<NotChecked>,
    /// `None` where no offer could be read.
    pub summary: Option<Summary>,
    pub picture: Option<Picture>,
    /// The decoded text in which locations count.
    pub source: Option<String>,
}

/// A finding, with its place and time as a person would look for them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reported {
    pub rule: Rule,
    pub severity: Severity,
    /// `None` for the file as a whole.
    pub location: Option<Location>,
    pub when: Option<When>,
    pub message: Message,
    pub hint: Message,
    pub related: Option<(Location, Message)>,
}

/// Lines and columns count from 1, columns in characters. The end is just past the last character.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Location {
    pub line: u32,
    pub column: u32,
    pub end_line: u32,
    pub end_column: u32,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct When {
    pub first: u32,
    pub last: u32,
    pub minutes: Resolution,
    pub cet: String,
    pub bucharest: String,
}

/// What was read. Sums leave out the parts that have an error.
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
    /// Of the guarantee, where all that it depends on is known.
    pub available: Option<Money>,
    pub gate: Option<GateTimes>,
    /// The day whose rate applies.
    pub rate_day: Option<Date>,
    pub rate: Option<Rate>,
    pub rate_reason: Option<Message>,
    /// Floor and cap, where they are known exactly.
    pub scale: Option<(Price, Price)>,
    pub periods_in_doubt: Vec<PeriodQuestion>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct GateTimes {
    pub opens: Timestamp,
    pub closes: Timestamp,
    /// The closure on both clocks.
    pub closure: Message,
}

/// A block period whose name can be read in more than one way, or not at all.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PeriodQuestion {
    pub name: String,
    pub readings: Vec<(BlockPeriod, ClockSpan)>,
}

impl FileReport {
    pub fn count(&self, severity: Severity) -> usize {
        self.findings.iter().filter(|finding| finding.severity == severity).count()
    }

    /// The source's lines as locations count them: ended by LF, CRLF or a lone CR.
    pub fn lines(&self) -> impl Iterator<Item = &str> {
        self.source.iter().flat_map(|source| source.lines()).flat_map(|line| line.split('\r'))
    }

    pub fn clause(&self, rule: Rule) -> Option<&Message> {
        self.clauses.iter().find(|(known, _)| *known == rule).map(|(_, clause)| clause)
    }
}

impl Summary {
    pub const fn energy(&self, side: Side) -> Energy {
        match side {
            Side::Buy => self.buy_mwh,
            Side::Sell => self.sell_mwh,
        }
    }
}

impl When {
    pub fn describe(&self) -> Message {
        msg!(
            "when",
            count = self.last.saturating_sub(self.first) + 1,
            first = self.first,
            last = self.last,
            clock = ClockSpan { cet: self.cet.clone(), bucharest: self.bucharest.clone() },
        )
    }
}
