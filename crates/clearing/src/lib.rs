//! Order book → outcome, its independent verification and its explanation.
//!
//! `docs/auction.md` describes the method. Nothing here reads a clock or iterates in hash order, and floats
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
use crate::model::Model;
pub use crate::publish::publish;
use crate::search::{Stage, Standing};
use crate::verify::Fault;

/// Why there is no outcome.
#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    /// No volumes meet the network's limits, as can happen with a negative margin or a forced block.
    Infeasible,
    /// The search was stopped before it had any valid outcome.
    Stopped,
    /// The solver lost its way in rounding errors.
    Numerical,
    /// The outcome failed its verification, and is withheld.
    Unverified(Vec<Fault>),
}

/// How far a search has come.
pub struct Progress<'a> {
    model: &'a Model<'a>,
    standing: &'a Standing,
}

/// Finds the valid outcome with the greatest welfare.
///
/// `watch` is called often, from the first valid outcome on. If it breaks, the best so far is returned.
pub fn clear(
    book: &OrderBook,
    watch: &mut dyn FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Outcome, Failure> {
    let model = &Model::new(book);
    if model.has_contradictory_limits() {
        return Err(Failure::Infeasible);
    }
    let standing = &search::run(model, &mut |standing| watch(&Progress { model, standing }));
    Progress { model, standing }.outcome()
}

impl Progress<'_> {
    /// That of the best valid outcome so far.
    pub fn welfare(&self) -> Option<Money<Eur>> {
        self.standing.best.as_ref().map(|best| self.money(best.value))
    }

    /// No valid outcome has more welfare.
    pub fn bound(&self) -> Money<Eur> {
        self.money(self.standing.best.iter().fold(self.standing.bound, |bound, best| bound.max(best.value)))
    }

    /// How many sets of block choices have been examined.
    pub fn nodes(&self) -> u64 {
        self.standing.nodes
    }

    /// The best so far, priced and verified. That takes some milliseconds on a large book.
    pub fn outcome(&self) -> Result<Outcome, Failure> {
        let Some(best) = &self.standing.best else {
            return Err(match self.standing.stage {
                Stage::Searching => Failure::Stopped,
                Stage::Proved => Failure::Infeasible,
                Stage::Exhausted => Failure::Numerical,
            });
        };
        let bound = (self.standing.stage != Stage::Proved).then(|| self.bound());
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
