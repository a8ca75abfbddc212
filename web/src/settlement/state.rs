//! The files to settle, and the worker's statement on them. The files are never stored: a reload forgets them.

use std::collections::BTreeMap;
use std::sync::Arc;

use jiff::civil::Date;
use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_calls::{Check, OpenTrading, Settle, SortFile};
use licita_findings::Message;
use licita_market::participant::Participant;
use licita_protocol::check::{CellAnswer, CorrectedPlan, Extras, File};
use licita_protocol::paper::PaperKind;
use licita_protocol::settle::{FileRole, Need, Refusal, SettleRequest, Statement, Trading};
use serde::{Deserialize, Serialize};

use crate::settings::{PortfolioRef, SettingsFile, SettingsState};
use crate::ui::answered::AnsweredFile;
use crate::ui::latest::Latest;
use crate::ui::route::Page;
use crate::ui::search::Search;
use crate::ui::store::{self, Document};
use crate::ui::{notices, worker};

/// The balance responsible party of each participant of a simulated market, by name.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Parties(pub BTreeMap<String, String>);

impl Document for Parties {
    const KEY: &'static str = "licita.parties";
    const VERSION: u32 = 1;
}

#[derive(Clone, Copy)]
pub struct SettlementState {
    /// The request, without the parts that come from the settings.
    pub request: RwSignal<SettleRequest>,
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
            let call = Settle(settlement.whole_request(), settlement.extras());
            if settlement.is_empty() {
                latest.cancel();
                return settlement.outcome.set(None);
            }
            settlement.is_busy.set(true);
            latest.ask(async move { worker::call(&call).await }, move |answer| {
                if let Ok(Ok(statement)) = &answer
                    && !settlement.request.read_untracked().tradings.is_empty()
                    && statement.participants != *settlement.participants.read_untracked()
                {
                    // That asks again, now with their parties.
                    settlement.participants.set(statement.participants.clone());
                    if statement
                        .participants
                        .iter()
                        .any(|name| settlement.parties.read_untracked().0.contains_key(name))
                    {
                        return;
                    }
                }
                settlement.is_busy.set(false);
                settlement.outcome.set(answer.map(Arc::new).map_err(notices::problem).ok());
            });
        });
        settlement.follow_offers();
        settlement
    }

    /// Chooses the portfolio that the offers belong to, whenever they change.
    fn follow_offers(self) {
        let (offers, latest) =
            (Memo::new(move |_| self.request.read().check.files.clone()), Latest::default());
        Effect::new(move || {
            let (files, settings, mut extras) =
                (offers.get(), self.settings.values.get_untracked(), untrack(|| self.extras()));
            if files.is_empty() || settings.portfolios.len() < 2 {
                return latest.cancel();
            }
            extras.portfolios.clone_from(&settings.portfolios);
            let call = Check(settings.request(files), extras);
            latest.ask(async move { worker::call(&call).await }, move |board| {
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
        self.request.set(SettleRequest { tradings: vec![trading], ..SettleRequest::default() });
        self.participants.set(Vec::new());
        self.outcome.set(None);
        Page::Settlement.open("");
    }

    /// Opens the view on offers from the Check view.
    pub fn open_offers(self, offers: Vec<AnsweredFile>, plans: Vec<CorrectedPlan>) {
        self.plans.set_value(plans);
        let cells = offers.iter().filter_map(AnsweredFile::cell_answer).collect();
        let files = offers.into_iter().map(|offer| offer.file).collect();
        self.change_files(|request| (request.check.files, request.tradings) = (files, Vec::new()));
        self.cells.set_value(cells);
        Page::Settlement.open("");
    }

    pub fn is_empty(self) -> bool {
        let request = self.request.read();
        request.check.files.is_empty()
            && request.prices.is_empty()
            && request.executed.is_none()
            && request.tradings.is_empty()
    }

    pub fn whole_request(self) -> SettleRequest {
        let request = self.request.get();
        let mut check = self.settings.values.get().request(request.check.files);
        check.context.participant =
            Some(self.own().get().participant).filter(|own| *own != Participant::default());
        let mut terms = request.terms;
        // The engine refuses a party for someone who does not take part.
        terms.parties = self.parties.get().0;
        terms.parties.retain(|name, _| self.participants.read().contains(name));
        SettleRequest { check, terms, ..request }
    }

    pub fn extras(self) -> Extras {
        let (own, mut extras) = (self.own().get(), Extras::default());
        (extras.is_dealer, extras.letters) = (own.is_dealer, own.letters);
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

    pub fn need(self) -> Option<Need> {
        self.outcome.get()?.as_ref().as_ref().err()?.need
    }

    /// Returns the days whose exchange rates the statement uses, or the day whose rate is missing.
    pub fn rate_days(self) -> Vec<Date> {
        match self.need() {
            Some(Need::Rate(day)) => vec![day],
            _ => self.with_statement(|statement| statement.rate_days.clone()).unwrap_or_default(),
        }
    }

    /// Adds files. Without a `role`, the worker detects the role of each.
    pub fn add(self, files: Vec<File>, role: Option<FileRole>) {
        spawn_local(async move {
            for file in files {
                let name = file.name.clone();
                self.take(file, role).await.unwrap_or_else(|reasons| notices::problem_with(&name, reasons));
            }
        });
    }

    /// Changes the files, and resets the terms that were chosen for the old ones.
    pub fn change_files(self, change: impl FnOnce(&mut SettleRequest)) {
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

    async fn take(self, file: File, role: Option<FileRole>) -> Result<(), Vec<Message>> {
        let role = match role {
            Some(role) => role,
            None => worker::call(&SortFile(file.clone())).await?,
        };
        let name = file.name.clone();
        match role {
            FileRole::Rates => self.settings.load(SettingsFile::Rates, file).await,
            FileRole::Trading => {
                let trading = self.search.run(|known| OpenTrading(file.clone(), known)).await?;
                self.change_files(|request| {
                    request.tradings.retain(|other| other.name() != name);
                    request.tradings.push(trading);
                    (request.check.files, request.prices, request.executed) = Default::default();
                });
            }
            FileRole::Offer | FileRole::Prices | FileRole::Executed => self.change_files(|request| {
                request.tradings.clear();
                let same_kind = match role {
                    FileRole::Executed => {
                        request.executed = Some(file);
                        return;
                    }
                    FileRole::Prices => &mut request.prices,
                    _ => &mut request.check.files,
                };
                same_kind.retain(|other| other.name != name);
                same_kind.push(file);
            }),
        }
        Ok(())
    }
}
