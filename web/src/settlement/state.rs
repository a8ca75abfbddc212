//! The files to settle, and the worker's statement on them. The files are never stored: a reload forgets them.

use std::collections::BTreeMap;
use std::sync::Arc;

use jiff::civil::Date;
use leptos::prelude::*;
use licita_calls::{Check, Settle, SettleMonth};
use licita_findings::Message;
use licita_market::participant::Participant;
use licita_protocol::check::{CellAnswer, CorrectedPlan, Extras, File};
use licita_protocol::month::{MonthRequest, MonthStatement, Role};
use licita_protocol::paper::PaperKind;
use licita_protocol::settle::{Need, Refusal, SettleRequest, Statement, Trading};
use serde::{Deserialize, Serialize};

use super::month::{FEW_FILES, MonthState};
use crate::settings::{PortfolioRef, SettingsState};
use crate::ui::answered::AnsweredFile;
use crate::ui::latest::Latest;
use crate::ui::route::Page;
use crate::ui::search::Search;
use crate::ui::store::{self, Document};
use crate::ui::worker;

/// The balance responsible party of each participant of a simulated market, by name.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Parties(pub BTreeMap<String, String>);

impl Document for Parties {
    const KEY: &'static str = "licita.parties";
    const VERSION: u32 = 1;
}

enum Settled {
    Day(Arc<Result<Statement, Refusal>>),
    Month(Arc<MonthStatement>),
}

#[derive(Clone, Copy)]
pub struct SettlementState {
    /// The files and the terms, without the parts that come from the settings.
    pub request: RwSignal<MonthRequest>,
    /// The whole markets, which are settled in place of any files.
    pub tradings: RwSignal<Vec<Trading>>,
    pub month: MonthState,
    /// The answers given in the Check view on the offers' hidden and unexplained cells.
    cells: StoredValue<Vec<CellAnswer>>,
    /// The plans of the offers that the user corrected in the Check view.
    plans: StoredValue<Vec<CorrectedPlan>>,
    pub settings: SettingsState,
    pub parties: RwSignal<Parties>,
    /// The participants of the simulated market, once a statement has named them.
    participants: RwSignal<Vec<String>>,
    /// The position of the portfolio whose terms apply.
    pub portfolio: RwSignal<usize>,
    pub outcome: RwSignal<Option<Arc<Result<Statement, Refusal>>>>,
    pub is_busy: RwSignal<bool>,
    /// The clearing of a scenario that is to be settled.
    pub search: Search,
    /// The chosen kind of document. Without one, the first is shown.
    pub tab: RwSignal<Option<PaperKind>>,
}

impl SettlementState {
    pub fn new(settings: SettingsState) -> Self {
        let settlement = Self {
            request: RwSignal::default(),
            tradings: RwSignal::default(),
            month: MonthState::new(),
            cells: StoredValue::default(),
            plans: StoredValue::default(),
            settings,
            parties: store::persistent(),
            participants: RwSignal::default(),
            portfolio: RwSignal::new(0),
            outcome: RwSignal::new(None),
            is_busy: RwSignal::new(false),
            search: Search::new(),
            tab: RwSignal::new(None),
        };
        let latest = Latest::default();
        Effect::new(move || {
            let (call, month) =
                (Settle(settlement.whole_request(), settlement.extras()), settlement.month_call());
            settlement.month.stop();
            if settlement.is_empty() {
                latest.cancel();
                settlement.month.statement.set(None);
                return settlement.outcome.set(None);
            }
            settlement.is_busy.set(true);
            let settled = async move {
                if let Some(month) = month
                    && let Some(statement) = settlement.month.settle(&month).await?
                {
                    return Ok(Settled::Month(statement.into()));
                }
                worker::call(&call).await.map(|outcome| Settled::Day(outcome.into()))
            };
            latest.ask(settled, move |settled| settlement.show(settled));
        });
        settlement.follow_offers();
        settlement
    }

    fn show(self, settled: Result<Settled, Vec<Message>>) {
        let (outcome, month) = match settled {
            Ok(Settled::Day(outcome)) => (Some(outcome), None),
            Ok(Settled::Month(statement)) => (None, Some(statement)),
            Err(reasons) => (reasons.into_iter().next().map(|reason| Arc::new(Err(reason.into()))), None),
        };
        if let Some(Ok(statement)) = outcome.as_deref()
            && !self.tradings.read_untracked().is_empty()
            && statement.participants != *self.participants.read_untracked()
        {
            // That asks again, now with their parties.
            self.participants.set(statement.participants.clone());
            if statement.participants.iter().any(|name| self.parties.read_untracked().0.contains_key(name)) {
                return;
            }
        }
        self.is_busy.set(false);
        self.outcome.set(outcome);
        self.month.statement.set(month);
    }

    /// Returns the call for a month, unless the files can only be one day's.
    pub fn month_call(self) -> Option<SettleMonth> {
        let mut request = self.request.get();
        let is_one_offer = request.files().all(|(role, _)| [Role::Offer, Role::Prices].contains(&role))
            && request.check.files.len() == 1;
        if request.files().next().is_none() || is_one_offer && !request.each_day {
            return None;
        }
        let (settings, mut extras) = (self.settings.values.get(), self.table_extras());
        extras.portfolios.clone_from(&settings.portfolios);
        request.check = settings.request(request.check.files);
        Some(SettleMonth(request, extras))
    }

    /// Chooses the portfolio that the offers belong to, whenever they change.
    fn follow_offers(self) {
        let (offers, latest) =
            (Memo::new(move |_| self.request.read().check.files.clone()), Latest::default());
        Effect::new(move || {
            let (files, settings, mut extras) =
                (offers.get(), self.settings.values.get_untracked(), untrack(|| self.extras()));
            if !(1..=FEW_FILES).contains(&files.len()) || settings.portfolios.len() < 2 {
                return latest.cancel();
            }
            extras.portfolios.clone_from(&settings.portfolios);
            let call = Check(settings.request(files), extras);
            latest.call(call, move |board| {
                if let Some(index) =
                    board.ok().and_then(|board| board.rows.iter().find_map(|row| row.portfolio))
                {
                    self.portfolio.set(index);
                }
            });
        });
    }

    pub fn own(self) -> PortfolioRef {
        let last = self.settings.values.read().portfolios.len().saturating_sub(1);
        self.settings.portfolio(self.portfolio.get().min(last))
    }

    /// Opens the view on an auction or a session from another view.
    pub fn open(self, trading: Trading) {
        self.close_all();
        self.tradings.set(vec![trading]);
        self.participants.set(Vec::new());
        self.outcome.set(None);
        self.month.statement.set(None);
        Page::Settlement.open("");
    }

    /// Opens the view on offers from the Check view.
    pub fn open_offers(self, offers: Vec<AnsweredFile>, plans: Vec<CorrectedPlan>) {
        self.plans.set_value(plans);
        let cells = offers.iter().filter_map(AnsweredFile::cell_answer).collect();
        let files = offers.into_iter().map(|offer| offer.file).collect();
        self.tradings.set(Vec::new());
        self.change_files(|request| request.check.files = files);
        self.cells.set_value(cells);
        Page::Settlement.open("");
    }

    pub fn is_empty(self) -> bool {
        self.request.read().files().next().is_none() && self.tradings.read().is_empty()
    }

    pub fn close_all(self) {
        self.request.set(MonthRequest::default());
        self.tradings.set(Vec::new());
    }

    pub fn whole_request(self) -> SettleRequest {
        let mut request = self.request.get();
        let mut check = self.settings.values.get().request(request.check.files);
        check.context.participant =
            Some(self.own().get().participant).filter(|own| *own != Participant::default());
        let mut terms = request.terms;
        // The engine refuses a party for someone who does not take part.
        terms.parties = self.parties.get().0;
        terms.parties.retain(|name, _| self.participants.read().contains(name));
        SettleRequest {
            check,
            terms,
            prices: request.prices,
            executed: request.executed.pop(),
            tradings: self.tradings.get(),
        }
    }

    pub fn extras(self) -> Extras {
        let (own, mut extras) = (self.own().get(), self.table_extras());
        (extras.is_dealer, extras.letters) = (own.is_dealer, own.letters);
        extras
    }

    /// Returns what the user has said of how tables are read.
    fn table_extras(self) -> Extras {
        let mut extras = Extras::default();
        extras.corrected_plans = [self.settings.plans.read().for_request(), self.plans.get_value()].concat();
        extras.cells = self.cells.get_value();
        extras
    }

    pub fn offers(self) -> Vec<AnsweredFile> {
        let answers = self.cells.read_value();
        let answered = |file: &File| AnsweredFile::among(file.clone(), &answers);
        self.request.read_untracked().check.files.iter().map(answered).collect()
    }

    /// Reads a part of the statement, if there is a statement.
    pub fn with_statement<T>(self, part: impl FnOnce(&Statement) -> T) -> Option<T> {
        self.outcome.get()?.as_ref().as_ref().ok().map(part)
    }

    pub fn shown_participant(self) -> Option<String> {
        self.with_statement(|statement| statement.shown.clone())?
    }

    pub fn need(self) -> Option<Need> {
        let of_month = self.month.statement.read().as_ref().and_then(|statement| statement.need);
        of_month.or_else(|| self.outcome.get()?.as_ref().as_ref().err()?.need)
    }

    /// Returns the days whose exchange rates the statement uses, or the day whose rate is missing.
    pub fn rate_days(self) -> Vec<Date> {
        match self.need() {
            Some(Need::Rate(day)) => vec![day],
            _ => self.with_statement(|statement| statement.rate_days.clone()).unwrap_or_default(),
        }
    }

    /// Changes the files, and resets the terms that were chosen for the old ones.
    pub fn change_files(self, change: impl FnOnce(&mut MonthRequest)) {
        self.cells.set_value(self.offers().into_iter().filter_map(|offer| offer.cells).collect());
        self.participants.set(Vec::new());
        let mut request = self.request.write();
        let (prices, executed) = (request.prices.clone(), request.executed.clone());
        change(&mut request);
        if request.prices != prices {
            request.terms.prices_currency = None;
        }
        if request.executed != executed {
            self.tab.set(None);
        }
        (request.terms.participant, request.terms.day) = Default::default();
    }
}
