//! Branch and cut over the blocks: the best choice for which prices exist.
//!
//! The relaxation ignores that blocks must not lose. A whole choice that it proposes is judged, and if
//! some block loses, a conflict is learnt that rules out that choice and as many like it as can be shown.

mod block_ties;
mod branching;
mod conflict;
mod extremes;
mod income;
mod neighbourhood;
mod node;
mod repair;
mod tree;

use std::ops::ControlFlow;
use std::rc::Rc;

use self::branching::PseudoCosts;
use self::node::Node;
use crate::dispatch::Dispatch;
use crate::model::Model;
use crate::prices::{self, Verdict};
use crate::solver::{Ending, Row, Workspace};

/// A node that cannot beat the best outcome by this many EUR is not searched. `optimal` promises 0.01.
const PROOF_TOLERANCE: f64 = 0.005;

/// How far the search has come. Its values are in the program's terms: `Model::welfare` converts them.
pub struct SearchState {
    pub best: Option<Best>,
    pub bound: f64,
    pub nodes: u64,
    pub stage: Stage,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    Searching,
    Proved,
    /// Nothing is left to search, but some choice that might be better could not be judged.
    Exhausted,
}

#[derive(Clone)]
pub struct Best {
    /// For each unit, whether it is accepted.
    pub choice: Vec<bool>,
    pub value: f64,
}

type Watch<'w> = &'w mut dyn FnMut(&SearchState) -> ControlFlow<()>;

struct Search<'a, 'w> {
    model: &'a Model<'a>,
    watch: Watch<'w>,
    state: SearchState,
    work: Workspace,
    /// The dispatch on which whole choices are judged.
    dispatch: Dispatch<'a>,
    /// The decisions that hold for the rest of the search.
    settled: Vec<Option<bool>>,
    /// For each variable, whether an outcome better than the best could need a price outside the range.
    may_be_clipped: Vec<bool>,
    conflicts: Vec<Rc<Row>>,
    /// The iterations that have gone into repairing choices.
    repair_work: u64,
    /// The iterations that have gone into dives around the best outcome.
    neighbourhood_work: u64,
    pseudo_costs: PseudoCosts,
    /// The greatest value of a choice that could not be judged, and so stays in the bound.
    unjudged: f64,
}

/// The result of judging a whole choice.
enum Trial {
    Valid(f64),
    Undeliverable,
    Losers(Vec<usize>),
    Unknown,
}

pub fn run(model: &Model, watch: Watch) -> SearchState {
    let count = model.units.list.len();
    let extremes = (count > 0 && model.is_monotone()).then(|| extremes::program(model));
    let mut search = Search {
        model,
        watch,
        state: SearchState { best: None, bound: f64::INFINITY, nodes: 0, stage: Stage::Searching },
        work: Workspace::default(),
        dispatch: Dispatch::new(model),
        settled: vec![None; count],
        may_be_clipped: (0..model.roles.len()).map(|variable| model.is_port(variable)).collect(),
        conflicts: Vec::new(),
        repair_work: 0,
        neighbourhood_work: 0,
        pseudo_costs: PseudoCosts::new(count),
        unjudged: f64::NEG_INFINITY,
    };
    search.try_choice(&vec![false; count]);
    let root = Node::root(&search.dispatch, extremes.as_ref(), &mut search.work);
    search.state.bound = root.bound;
    if search.explore(root).is_continue() {
        search.state.stage =
            if search.unjudged <= search.cutoff() { Stage::Proved } else { Stage::Exhausted };
        search.state.bound = search.unjudged;
        search.break_ties();
    }
    search.state
}

impl Search<'_, '_> {
    /// Returns the value that a node's bound must exceed to be worth searching.
    fn cutoff(&self) -> f64 {
        let margin = PROOF_TOLERANCE / self.model.hours;
        self.state.best.as_ref().map_or(f64::NEG_INFINITY, |best| best.value + margin)
    }

    fn report(&mut self) -> ControlFlow<()> {
        (self.watch)(&self.state)
    }

    /// Judges a choice that obeys the links and groups, and keeps it if it is the best so far.
    fn try_choice(&mut self, choice: &[bool]) -> Trial {
        let trial = self.judge(choice);
        if let Trial::Valid(value) = trial
            && self.state.best.as_ref().is_none_or(|best| value > best.value)
        {
            self.state.best = Some(Best { choice: choice.to_vec(), value });
        }
        trial
    }

    fn judge(&mut self, choice: &[bool]) -> Trial {
        self.dispatch.choose(choice);
        match self.dispatch.solve(&mut self.work) {
            Ending::Optimal => {}
            Ending::Infeasible => return Trial::Undeliverable,
            _ => return Trial::Unknown,
        }
        match prices::judge(&self.dispatch, &mut self.work) {
            Verdict::Valid => Trial::Valid(self.dispatch.solver.bound(&mut self.work)),
            Verdict::Losers(losers) => Trial::Losers(losers),
            Verdict::Unknown => Trial::Unknown,
        }
    }
}
