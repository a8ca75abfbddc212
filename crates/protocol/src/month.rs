//! The settlement of any number of days and portfolios.

use licita_findings::Message;
use licita_market::{DeliveryDay, Money, OrderCurrency, Price};
use serde::{Deserialize, Serialize};

use crate::check::{CheckRequest, File};
use crate::paper::Paper;
use crate::settle::{Need, SettleTerms, Totals};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct MonthRequest {
    /// The offers of all the days. Those of one day come in the order of upload.
    pub check: CheckRequest,
    pub prices: Vec<File>,
    pub executed: Vec<File>,
    /// OPCOM's daily notes and BRM's trades.
    pub notes: Vec<File>,
    /// A second set of offers to compare with.
    pub against: Vec<File>,
    /// Whether one day's offers are tried on every day that has prices.
    pub each_day: bool,
    pub terms: SettleTerms,
}

/// What a file is to a settlement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Role {
    Offer,
    Prices,
    Executed,
    /// A table of quantities alone, which may be a confirmation or a forecast.
    Quantities,
    Note,
    Against,
    Rates,
    Trading,
    /// Settings and the like.
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    pub is_settling: bool,
    pub done: usize,
    pub total: usize,
}

/// The month as the page shows it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MonthStatement {
    pub headline: Message,
    pub details: Vec<Message>,
    /// What is left out of the totals, and what differs from the exchange's documents.
    pub faults: Vec<Message>,
    pub warnings: Vec<Message>,
    pub remarks: Vec<Message>,
    pub is_uncertain: bool,
    /// What would let some day that was left out be settled.
    pub need: Option<Need>,
    /// Every day from the first to the last. It is empty if there are only prices.
    pub days: Vec<MonthDay>,
    pub papers: Vec<Paper>,
    pub heat_map: HeatMap,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MonthDay {
    pub day: DeliveryDay,
    pub status: DayStatus,
    pub totals: Totals,
    /// The mean price of the day's sales.
    pub achieved: Option<Price>,
    pub base: Option<Price>,
    /// Why it is left out, wholly or in part.
    pub reasons: Vec<Message>,
    /// What the second set of offers earned, and by how much the first has led it so far. It is `None` unless both are
    /// settled in full.
    pub against: Option<(Money, Money)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum DayStatus {
    Settled,
    /// Some portfolio or file is left out.
    Partial,
    Bad,
    Missing,
}

/// The day-ahead prices by day and quarter-hour. A day between others that has none is listed without any.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HeatMap {
    pub currency: OrderCurrency,
    pub days: Vec<(DeliveryDay, Vec<Option<f64>>)>,
}

/// A form in which a month is saved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum MonthFormat {
    Workbook,
    Csv,
    Html,
    Json,
    /// A workbook for each daily note.
    Notes,
}

impl Role {
    pub fn name(self) -> &'static str {
        self.into()
    }
}

impl DayStatus {
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub const fn mark(self) -> &'static str {
        match self {
            Self::Settled => "✓",
            Self::Partial => "~",
            Self::Bad => "✕",
            Self::Missing => "?",
        }
    }

    pub const fn has_totals(self) -> bool {
        matches!(self, Self::Settled | Self::Partial)
    }
}

impl MonthFormat {
    pub const ALL: [Self; 5] = [Self::Workbook, Self::Csv, Self::Html, Self::Json, Self::Notes];

    pub const fn extension(self) -> &'static str {
        match self {
            Self::Workbook => "xlsx",
            Self::Csv => "csv",
            Self::Html => "html",
            Self::Json => "json",
            Self::Notes => "zip",
        }
    }
}

impl MonthRequest {
    /// Returns the list that holds the files of a role, if the request has one.
    pub fn files_mut(&mut self, role: Role) -> Option<&mut Vec<File>> {
        Some(match role {
            Role::Offer => &mut self.check.files,
            Role::Prices => &mut self.prices,
            Role::Executed => &mut self.executed,
            Role::Note => &mut self.notes,
            Role::Against => &mut self.against,
            Role::Quantities | Role::Rates | Role::Trading | Role::Other => return None,
        })
    }

    pub fn files(&self) -> impl Iterator<Item = (Role, &File)> {
        let lists = [
            (Role::Offer, &self.check.files),
            (Role::Prices, &self.prices),
            (Role::Executed, &self.executed),
            (Role::Note, &self.notes),
            (Role::Against, &self.against),
        ];
        lists.into_iter().flat_map(|(role, files)| files.iter().map(move |file| (role, file)))
    }
}

impl MonthStatement {
    /// Returns the days by calendar month.
    pub fn months(&self) -> impl Iterator<Item = &[MonthDay]> {
        self.days.chunk_by(|one, other| one.day.date().month() == other.day.date().month())
    }
}

impl HeatMap {
    /// Returns the prices that get the faintest and the strongest shade. A few spikes must not flatten the rest.
    pub fn range(&self) -> (f64, f64) {
        let mut prices = Vec::from_iter(self.days.iter().flat_map(|(_, prices)| prices).flatten().copied());
        prices.sort_by(f64::total_cmp);
        let at = |percent: usize| prices.get(prices.len() * percent / 100).copied().unwrap_or_default();
        (at(1), at(99))
    }

    /// Returns the quarter-hour of a day with so many that starts at each of an ordinary day's 96 times. The hour that
    /// the clocks skip has none, and of the one that they repeat only the first is shown.
    pub fn by_clock(quarters: usize) -> impl Iterator<Item = Option<usize>> {
        (0..96).map(move |slot| match (quarters, slot) {
            (92, 8..12) | (0, _) => None,
            (92, 12..) => Some(slot - 4),
            (100, 12..) => Some(slot + 4),
            _ => Some(slot),
        })
    }

    /// Returns a price's shade from 0 to `shades - 1`.
    pub fn shade(price: f64, (low, high): (f64, f64), shades: usize) -> usize {
        (((price - low) / (high - low) * shades as f64) as usize).min(shades - 1)
    }
}
