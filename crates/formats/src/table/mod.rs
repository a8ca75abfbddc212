//! Tables as participants keep them. Every filled cell is accounted for, in three steps:
//!
//! 1. [`crate::sheet`] gives the grid: the cells as the file holds them.
//! 2. `propose` makes a [plan](plan::Plan), which gives each cell a role. The user may bring one instead.
//! 3. `read` reads the grid by the plan, and asks about what the plan does not explain.

mod budget;
mod cell_map;
mod guidance;
mod log;
pub(crate) mod orders;
pub mod plan;
mod propose;
mod read;
mod records;
mod times;
mod units;
mod vocabulary;
pub mod write;

use std::collections::{BTreeMap, BTreeSet};

pub use guidance::{Guidance, sha256};
use licita_findings::{Finding, Question, msg};
use licita_market::draft::{Draft, Given, Topic};
use licita_market::{Decimal, Place};
use log::Log;
use plan::{Content, Plan};
pub use propose::headings_state_sides;
pub(crate) use propose::{holds_executed, names_executed};
pub use read::executed::Confirmation;
pub(crate) use read::executed::read as read_executed;
pub use read::forecast::Quantities as ForecastQuantities;
pub(crate) use read::forecast::{read as read_forecast, stated as stated_by_forecast};
pub(crate) use read::prices::{PriceRows, read as read_prices, read_all as read_all_prices};

use crate::Reading;
use crate::refusal::refusal;
use crate::sheet::{Book, Numbers, Words};

/// The details of a reading that only a table has.
#[derive(Debug, Default)]
pub struct Tabular {
    pub book: Book,
    pub numbers: Numbers,
    /// The questions for the user. Each is also reported as a finding.
    pub questions: Vec<Question>,
    /// The topics that the user's answers settled.
    pub answered: BTreeSet<Topic>,
    /// A hash of the layout, which is the same for tables that differ only in their figures and dates.
    pub signature: String,
    /// Whether one cell prices several quantities, so that pairs cannot be reordered.
    pub shares_prices: bool,
    /// Whether the table gives no sign of how long its intervals are.
    pub lacks_minutes: bool,
    /// The factor that converted each cell whose figure is not in its offer's unit.
    pub factors: BTreeMap<Place, Decimal>,
    /// The plan by which the table was read. Continuous orders have none.
    pub plan: Option<Plan>,
}

/// Returns the only value of a set, if it has just one.
fn only<T: Ord>(mut values: BTreeSet<T>) -> Option<T> {
    values.pop_first().filter(|_| values.is_empty())
}

/// Reads a book, which holds either an auction's offers or continuous orders.
pub(crate) fn read_book(name: &str, bytes: &[u8], book: Book, given: &Given, guidance: &Guidance) -> Reading {
    let mut with_plan = given.clone();
    let mut log = Log::new(given, Content::Offers);
    let orders = orders::read(&book, &mut log);
    let (mut draft, mut plan) = (None, None);
    if orders.is_none() {
        let planned = guidance.plan(name, bytes, &book, Content::Offers, &mut with_plan);
        log = Log::new(&with_plan, Content::Offers);
        let read = planned.and_then(|own| offers(name, &book, plan.insert(own), &mut log));
        draft = read.unwrap_or_else(|refusal| {
            log.findings = vec![*refusal];
            None
        });
    }
    let Log { given, numbers, findings, questions, answered, shares_prices, lacks_minutes, factors, .. } =
        log;
    if let Some(plan) = &mut plan {
        plan.answers = answered.iter().filter_map(|&topic| Some((topic, given.answer_to(topic)?))).collect();
    }
    let signature = signature(&book);
    let table = Tabular {
        book,
        numbers,
        questions,
        answered,
        signature,
        shares_prices,
        lacks_minutes,
        factors,
        plan,
    };
    Reading { draft, orders, findings, table: Some(table), ..Reading::default() }
}

/// Reads the offers by the plan. Returns `None` if the user must first choose a sheet.
fn offers(name: &str, book: &Book, plan: &Plan, log: &mut Log) -> Result<Option<Draft>, Box<Finding>> {
    let is_doubted = |sheet: &plan::SheetPlan| sheet.ignored == Some(plan::Purpose::Unexplained);
    let is_chosen = |sheet: &plan::SheetPlan| {
        !matches!(sheet.ignored, Some(plan::Purpose::Hidden | plan::Purpose::Ignored))
    };
    if plan.has_tables() {
        if log.given.sheet.is_some() {
            log.answered.insert(Topic::Sheet);
        }
        read::offers(name, book, plan, log).map(Some)
    } else if plan.sheets.iter().any(is_doubted) || !plan.sheets.iter().any(is_chosen) {
        read::audit::ask_sheet(book, Question::on(Topic::Sheet).text, log);
        Ok(None)
    } else {
        Err(refusal(msg!("table-none"), msg!("table-none-hint")))
    }
}

/// Hashes a book's layout, leaving out its figures and dates. Answers are stored under the hash, so it must
/// be the same in every release, which the standard library's hash need not be.
fn signature(book: &Book) -> String {
    let mut layout = String::new();
    for sheet in &book.sheets {
        let cells = sheet.rows.iter().take(20).flat_map(|row| &row.cells).take(20_000);
        let texts = cells.map(|cell| &cell.text).chain([&sheet.name]);
        let words: Vec<Words> = texts.map(|text| Words::of(text)).collect();
        let is_word = |word: &&str| !word.starts_with(char::is_numeric);
        let distinct: BTreeSet<&str> = words.iter().flat_map(Words::iter).filter(is_word).collect();
        layout += &(Vec::from_iter(distinct).join(" ") + "\n");
    }
    sha256(layout.as_bytes()).chars().take(16).collect()
}
