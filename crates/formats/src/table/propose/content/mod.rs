//! What differs between the tables of offers, of a forecast, of published prices and of executed quantities.

mod executed;
mod forecast;
mod prices;

use super::loose::Loose;
use super::{CellUse, CellUses, pairs};
use crate::sheet::{Sheet, Words};
use crate::table::plan::{Column, Content, Fact, Purpose, Role, SheetPlan, Source, Statement, Table};
use crate::table::records::{Record, cell_at, is_value};
use crate::table::vocabulary::{self, FORECAST, results};

pub use self::executed::names_execution;

/// The most words in a heading. A longer text is a sentence, whatever words it has.
const MOST_WORDS: usize = 14;

impl Content {
    /// What a heading names in a book that is read for this content.
    pub(super) fn role(self, text: &str) -> Option<Role> {
        let words = Words::of(text);
        if words.iter().count() > MOST_WORDS {
            return None;
        }
        match self {
            Self::Offers => vocabulary::role(text),
            Self::Forecast => forecast::role(text, &words),
            Self::Prices => prices::role(text, &words),
            Self::Executed => executed::role(text, &words),
        }
    }

    /// The figure without which a table is not of this content.
    pub(super) const fn main_figure(self) -> Role {
        if matches!(self, Self::Prices) { Role::Price } else { Role::Quantity }
    }

    /// Whether a title or a sheet's name that would set a table of offers aside names this very content.
    pub(super) fn is_named_by(self, words: &Words) -> bool {
        match self {
            Self::Offers => false,
            Self::Forecast => words.has(FORECAST),
            Self::Prices | Self::Executed => vocabulary::is_of_results(words) && !words.has(FORECAST),
        }
    }

    /// Decides which of a table's columns of figures are read, and sets the others aside.
    pub(super) fn choose_figures(
        self,
        table: &mut Table,
        rows: &[Record],
        is_hidden: impl Fn(&Column) -> bool,
    ) {
        match self {
            Self::Offers => pairs::pair_up(table, is_hidden),
            Self::Forecast => forecast::choose(table),
            Self::Prices => prices::choose(table),
            Self::Executed => executed::choose(table, rows),
        }
    }

    /// Adjusts what the texts outside the tables state to this content, since they are first read as if for
    /// offers.
    pub(super) fn reread_titles(self, loose: &mut Loose, sheet: &Sheet, uses: &mut CellUses) {
        if self != Self::Offers {
            for text in &mut loose.texts {
                if text.table_purpose == Some(Purpose::Results) {
                    text.table_purpose = None;
                }
            }
        }
        match self {
            Self::Offers => doubt_days_of_forecasts(&mut loose.facts, sheet),
            Self::Forecast => forecast::firm_up_units(&mut loose.facts),
            Self::Prices => {
                prices::explain_indices(sheet, uses);
                prices::keep_what_is_of_prices(&mut loose.facts, sheet);
                self.find_auctions(&mut loose.facts, uses);
            }
            Self::Executed => self.find_auctions(&mut loose.facts, uses),
        }
    }

    /// Replaces the facts on the market with the auctions that any text outside the tables names. "OPCOM"
    /// alone does not say which auction's results these are.
    fn find_auctions(self, facts: &mut Vec<Fact>, uses: &CellUses) {
        facts.retain(|fact| !matches!(fact.says, Statement::Market(_)));
        let texts = uses.cells().filter(|(_, cell, usage)| *usage != Some(CellUse::Table) && !is_value(cell));
        let named = texts.filter_map(|(at, cell, _)| self.auction_in(&cell.text).map(|says| (says, at)));
        facts.extend(named.take(64).map(|(says, at)| Fact::at(says, Some(at), Source::Title)));
    }

    /// The auction whose results a title or a sheet's name announces.
    pub(super) fn auction_in(self, text: &str) -> Option<Statement> {
        let market = if self == Self::Prices { results::auction(text) } else { results::market(text) };
        market.map(Statement::Market)
    }

    pub(super) const fn is_result(self) -> bool {
        matches!(self, Self::Prices | Self::Executed)
    }

    /// Sets aside the other tables and sheets in a book of results, which often holds much else.
    pub(super) fn set_other_tables_aside(self, sheets: &mut [SheetPlan]) {
        if self == Self::Executed {
            executed::keep_named_tables(sheets);
        }
        if !self.is_result() {
            return;
        }
        let is_other = |sheet: &&mut SheetPlan| sheet.ignored.is_none() && sheet.tables.is_empty();
        for sheet in sheets.iter_mut().filter(is_other) {
            let name = std::mem::take(&mut sheet.name);
            *sheet = SheetPlan { name, ignored: Some(Purpose::Calculation), ..SheetPlan::default() };
        }
    }
}

/// Weakens the date in a forecast's title. Above an offer, it may be the day on which the forecast was made.
fn doubt_days_of_forecasts(facts: &mut [Fact], sheet: &Sheet) {
    for fact in
        facts.iter_mut().filter(|fact| matches!(fact.says, Statement::Day(_)) && fact.from == Source::Title)
    {
        let words = fact.cell.and_then(|cell| cell_at(sheet, cell)).map(|cell| Words::of(&cell.text));
        if words.is_some_and(|words| words.has(FORECAST) && !words.has("ofert* offer*")) {
            fact.from = Source::Bare;
        }
    }
}

/// Turns some columns into helpers, and drops the facts that came from their headings.
fn set_aside(table: &mut Table, is_aside: impl Fn(&Column) -> bool) {
    for column in table.columns.iter_mut().filter(|column| is_aside(column)) {
        table.facts.retain(|fact| fact.cell.is_none_or(|cell| !column.headings.contains_key(&cell)));
        *column =
            Column { headings: std::mem::take(&mut column.headings), ..Column::new(column.at, Role::Helper) };
    }
}
