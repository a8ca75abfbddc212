//! Order book → outcome, its independent verification and its explanation.
//!
//! `docs/contributing/solver.md` describes the method. Nothing here reads a clock or iterates in hash order, and floats
//! meet only operations that IEEE 754 defines exactly, so every platform gives the same outcome.

pub mod accounts;
mod certificate;
pub mod chart;
mod dispatch;
pub mod explain;
mod float;
mod model;
mod prices;
mod publish;
mod search;
mod solver;
mod ties;
pub mod verify;

use std::ops::ControlFlow;

use licita_market::book::{OrderBook, Outcome};
use licita_market::{Eur, Money};

use crate::float::exact;
use crate::model::BookModel;
pub use crate::publish::publish;
pub use crate::search::Condensing;
use crate::search::{SearchState, Stage};
use crate::verify::Fault;

/// Why there is no outcome.
#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    /// No volumes meet the network's limits, as can happen with a negative margin or a forced block.
    Infeasible,
    /// The search was stopped before it had any valid outcome.
    Stopped,
    /// Rounding errors kept the solver from finishing.
    Numerical,
    /// The outcome failed its verification, and is withheld.
    Unverified(Vec<Fault>),
}

/// How far a search has come.
pub struct Progress<'a> {
    model: &'a BookModel<'a>,
    state: &'a SearchState,
}

/// Finds the valid outcome with the greatest welfare.
///
/// `watch` is called often, from the first valid outcome on. If it breaks, the best so far is returned.
pub fn clear(
    book: &OrderBook,
    watch: &mut dyn FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Outcome, Failure> {
    clear_with(book, Condensing::WhenDue, watch)
}

/// Clears as `clear` does, by another way. Tests hold the ways against each other.
pub fn clear_with(
    book: &OrderBook,
    condensing: Condensing,
    watch: &mut dyn FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Outcome, Failure> {
    let model = &BookModel::new(book);
    if model.has_contradictory_limits() {
        return Err(Failure::Infeasible);
    }
    let state = &search::run(model, condensing, &mut |state| watch(&Progress { model, state }));
    Progress { model, state }.outcome()
}

impl Progress<'_> {
    /// Returns the welfare of the best valid outcome so far.
    pub fn welfare(&self) -> Option<Money<Eur>> {
        self.state.best.as_ref().map(|best| self.money(best.value))
    }

    /// Returns an upper bound on the welfare of any valid outcome.
    pub fn bound(&self) -> Money<Eur> {
        self.money(self.state.best.iter().fold(self.state.bound, |bound, best| bound.max(best.value)))
    }

    /// Returns how many nodes of the search tree have been examined.
    pub fn nodes(&self) -> u64 {
        self.state.nodes
    }

    /// Prices and verifies the best outcome so far. That takes some milliseconds on a large book.
    pub fn outcome(&self) -> Result<Outcome, Failure> {
        let Some(best) = &self.state.best else {
            return Err(match self.state.stage {
                Stage::Searching => Failure::Stopped,
                Stage::Proved => Failure::Infeasible,
                Stage::Exhausted => Failure::Numerical,
            });
        };
        let bound = (self.state.stage != Stage::Proved).then(|| self.bound());
        let outcome = publish(self.model.book, certificate::certify(self.model, &best.choice)?, bound);
        match verify::verify(self.model.book, &outcome) {
            faults if faults.is_empty() => Ok(outcome),
            faults => Err(Failure::Unverified(faults)),
        }
    }

    fn money(&self, value: f64) -> Money<Eur> {
        exact::<Eur>(self.model.welfare(value)).rounded()
    }
}
