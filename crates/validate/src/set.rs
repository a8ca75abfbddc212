//! A set of files in upload order: how each affects the earlier ones, and what is live at gate closure.

use licita_findings::{Finding, MOST_FINDINGS, NotChecked, Rule, Severity};
use licita_market::continuous::draft::OrderList;
use licita_market::description::Description;
use licita_market::draft::Draft;
use licita_market::storage::Storage;
use licita_market::{Energy, Eur, Money};

use crate::definition::{Scope, Stage};
use crate::log::{Log, Outcome};
use crate::orders::{Exposure, MARKET, OrderFile};
use crate::storage::Schedule;
use crate::subject::Subject;
use crate::{Guarantees, Holdings, Position, Upload, definition, definitions, rules, upload};

/// A draft, and the name by which findings in other files refer to it.
#[derive(Clone, Copy)]
pub struct Named<'a> {
    pub name: &'a str,
    pub draft: &'a Draft,
    pub market: &'a Description,
}

impl<'a> Named<'a> {
    /// Pairs a draft with its name and with the description of the market that it states.
    pub const fn new(name: &'a str, draft: &'a Draft) -> Self {
        Self { name, draft, market: Description::of(draft.market) }
    }
}

/// Files that are checked together. An auction's file is first [uploaded](Self::upload) in its turn, and then
/// [checked at the gate](Self::at_gate). Continuous orders are [sent](Self::send).
pub struct Set<'a> {
    uploads: Vec<Upload<'a>>,
    /// The collateral needed by the continuous orders sent so far.
    at_risk: Money<Eur>,
    /// Earlier versions, or yesterday's files. They are used only for comparison.
    previous: Vec<Upload<'a>>,
    guarantees: Guarantees<'a>,
    holdings: Holdings<'a>,
}

impl<'a> Set<'a> {
    pub fn new(previous: &[Named<'a>], guarantees: Guarantees<'a>) -> Self {
        let previous = previous.iter().map(|named| Upload::new(*named, guarantees)).collect();
        Self {
            uploads: Vec::new(),
            at_risk: Money::ZERO,
            previous,
            guarantees,
            holdings: Holdings::default(),
        }
    }

    #[must_use]
    pub fn with(self, holdings: Holdings<'a>) -> Self {
        Self { holdings, ..self }
    }

    /// Returns what is traded before an upload's auction.
    pub fn position(&self, index: usize) -> Option<Position<'a>> {
        let upload = self.uploads.get(index)?;
        Some(self.holdings.position(self.guarantees.context, upload.day?, upload.draft.market))
    }

    /// Returns the store and the band of its charge, if it has offers at an upload's gate.
    pub fn charge(&self, index: usize) -> Option<(&Storage, Vec<(Energy, Energy)>)> {
        let schedule = Schedule::of(&self.subject(index)?)?.ok()?;
        Some((schedule.storage, schedule.band()))
    }

    pub fn uploads(&self) -> &[Upload<'a>] {
        &self.uploads
    }

    /// Returns the earlier version of an upload, or the previous day's file.
    pub fn predecessor(&self, index: usize) -> Option<&Upload<'_>> {
        rules::predecessor(&self.subject(index)?)
    }

    /// Runs every rule of its market on the next file, against the offers that are live so far, and adds to
    /// the `findings` of its reader. A file with an error is refused, and replaces nothing.
    pub fn upload(&mut self, named: Named<'a>, findings: Vec<Finding>) -> (Vec<Finding>, Vec<NotChecked>) {
        let index = self.uploads.len();
        self.uploads.push(Upload::new(named, self.guarantees));
        let mut outcome = Outcome { findings, ..Outcome::default() };
        if let Some(file) = self.subject(index) {
            run(file.market, &mut outcome, |stage, log| {
                if let Stage::Upload(check) = stage {
                    check(&file, log);
                }
            });
        }
        if let [earlier @ .., upload] = self.uploads.as_mut_slice() {
            for error in outcome.findings.iter().filter(|finding| finding.severity == Severity::Error) {
                if definition(error.rule).is_some_and(|rule| rule.scope == Scope::Gate) {
                    upload.misses_gate = true;
                } else {
                    upload.is_refused = true;
                }
            }
            if !upload.is_refused {
                upload::mark_replaced(earlier, upload);
            }
        }
        (outcome.findings, outcome.not_checked)
    }

    /// Returns the findings on one upload that depend on what is live once all files are in.
    pub fn at_gate(&self, index: usize) -> (Vec<Finding>, Vec<NotChecked>) {
        let mut outcome = Outcome::default();
        if let Some(file) = self.subject(index) {
            run(file.market, &mut outcome, |stage, log| {
                if let Stage::AtGate(check) = stage {
                    check(&file, log);
                }
            });
        }
        (outcome.findings, outcome.not_checked)
    }

    /// Runs the rules of continuous trading on the next file of orders, and adds to its reader's `findings`.
    pub fn send(
        &mut self,
        name: &'a str,
        list: &'a OrderList,
        findings: Vec<Finding>,
    ) -> (OrderFile<'a>, Vec<Finding>, Vec<NotChecked>) {
        let mut outcome = Outcome { findings, ..Outcome::default() };
        let of_one_order =
            |(rule, stage)| if let Stage::Order(check) = stage { Some((rule, check)) } else { None };
        let checks: Vec<_> = stages(Description::of(MARKET)).filter_map(of_one_order).collect();
        let file = OrderFile::new(name, list, self.guarantees, self.at_risk, |order| {
            let before = Some(outcome.findings.len()).filter(|&count| count <= MOST_FINDINGS)?;
            for &(rule, check) in &checks {
                check(order, &mut Log::new(rule, &mut outcome));
            }
            Some(outcome.findings.iter().skip(before).all(|finding| finding.severity != Severity::Error))
        });
        run(file.market, &mut outcome, |stage, log| {
            if let Stage::Orders(check) = stage {
                check(&file, log);
            }
        });
        self.at_risk += Exposure::of(&file).active;
        (file, outcome.findings, outcome.not_checked)
    }

    fn subject(&self, index: usize) -> Option<Subject<'_>> {
        Subject::new(&self.uploads, index, &self.previous, self.guarantees.context, &self.holdings)
    }
}

/// Returns each stage of each of a market's rules.
fn stages(market: &Description) -> impl Iterator<Item = (Rule, Stage)> {
    let rules = definitions().iter().filter(move |definition| (definition.applies)(market));
    rules.flat_map(|definition| definition.stages.iter().map(|&stage| (definition.rule, stage)))
}

/// Calls `visit` for each of a market's stages, with the log of its rule.
fn run(market: &Description, outcome: &mut Outcome, visit: impl Fn(Stage, &mut Log)) {
    for (rule, stage) in stages(market) {
        visit(stage, &mut Log::new(rule, outcome));
    }
}
