//! Any number of days and portfolios. Each portfolio's day is settled by itself, so that one cannot stop the others.

mod accounts;
mod differences;
mod each_day;
mod export;
mod invoices;
mod json;
mod one_day;
mod overview;
mod owner;
mod papers;
mod period;
mod position;
mod price_book;
mod runner;
mod shown_prices;
mod sort;

use std::collections::BTreeSet;

use licita_findings::{Message, msg};
use licita_protocol::check::Extras;
use licita_protocol::month::MonthRequest;
pub use position::{Earlier, traded, traded_before};
pub use runner::{Runner, Sequential, Stage};
pub use sort::role_of;

use self::accounts::Accounts;
use self::price_book::PriceBook;
use self::sort::FilesByDay;

/// The most files in one settlement. A year of five portfolios has about 4,000, and as many again with its notes.
pub const MOST_FILES: usize = 20_000;
/// The most bytes that they may have together.
pub const MOST_BYTES: usize = 400_000_000;

pub struct Month {
    own: Accounts,
    against: Option<Accounts>,
    prices: PriceBook,
    is_each_day: bool,
}

/// What to settle.
#[derive(Clone, Copy, Default)]
pub struct Scope {
    /// Whether to decline files that [`crate::settle_with`] can take: those of one day and one portfolio.
    pub declines_one_day: bool,
    /// Whether to keep each note's rows, which only the export of daily notes needs.
    pub keeps_rows: bool,
}

/// Settles the request. It fails only where the request as a whole cannot be used.
pub fn settle(
    request: &MonthRequest,
    extras: &Extras,
    scope: Scope,
    runner: &impl Runner,
) -> Result<Option<Month>, Message> {
    refuse_too_much(request.files().count(), request.files().map(|(_, file)| file.bytes.len()).sum())?;
    crate::verify_settings(&request.check, &request.terms)?;
    let is_plain = request.notes.is_empty()
        && request.against.is_empty()
        && request.executed.len() < 2
        && !request.each_day;
    let may_decline = scope.declines_one_day && is_plain;
    // A lone file is of one day, so it need not be read here.
    if may_decline && request.check.files.len() == 1 {
        return Ok(None);
    }
    let sorted = FilesByDay::offers(&request.check.files, request, extras, runner)?;
    if may_decline && !request.check.files.is_empty() && sorted.is_of_one_day() {
        return Ok(None);
    }
    let prices = PriceBook::read(request, extras, runner)?;
    if may_decline && request.check.files.is_empty() && BTreeSet::from_iter(prices.days()).len() < 2 {
        return Ok(None);
    }
    let settle = |sorted| Accounts::of(sorted, request, extras, &prices, scope.keeps_rows, runner);
    let own = settle(sorted.with_documents(request, extras, runner))?;
    let against = match &request.against[..] {
        [] => None,
        files => Some(settle(FilesByDay::offers(files, request, extras, runner)?)?),
    };
    if own.days.is_empty() && (against.is_some() || prices.days().next().is_none()) {
        let reason = own.left_out.first().map(|first| first.reason.clone());
        return Err(reason.unwrap_or(msg!("settle-needs-offers")));
    }
    Ok(Some(Month { own, against, prices, is_each_day: request.each_day }))
}

pub fn refuse_too_much(files: usize, bytes: usize) -> Result<(), Message> {
    if files <= MOST_FILES && bytes <= MOST_BYTES {
        Ok(())
    } else {
        Err(msg!("month-too-large", files = MOST_FILES, megabytes = MOST_BYTES / 1_000_000))
    }
}

impl Month {
    /// Whether nothing is left out, and nothing differs from the exchange's documents.
    pub fn is_faultless(&self) -> bool {
        self.own.differences.is_empty()
            && self.own.objections.is_empty()
            && self.against.iter().chain([&self.own]).all(|accounts| accounts.left_out.is_empty())
    }
}
