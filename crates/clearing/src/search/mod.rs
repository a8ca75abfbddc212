//! Branch and cut over the blocks: the best choice for which prices exist.
//!
//! The relaxation ignores that blocks must not lose. A whole choice that it proposes is judged, and if
//! some block loses, a conflict is learnt that rules out that choice and as many like it as can be shown.

mod block_ties;
mod branching;
mod conflict;
mod conflict_pool;
mod examine;
mod extremes;
mod frontier;
mod income;
mod joint_losses;
mod neighbourhood;
mod node;
mod repair;
mod rounds;
mod subset_sum;
mod tree;
mod volume_limits;
mod volume_splits;

use std::ops::ControlFlow;

use self::branching::PseudoCosts;
use self::conflict_pool::ConflictPool;
use crate::dispatch::Dispatch;
use crate::model::{BookModel, Kind, Model};
use crate::prices::{self, Verdict};
use crate::solver::{Ending, Workspace};

/// A node that cannot beat the best outcome by this many EUR is not searched. `optimal` promises 0.01.
const PROOF_TOLERANCE: f64 = 0.005;

/// How far the search has come. Its values are in the program's terms: `Model::welfare` converts them.
#[derive(Clone)]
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

/// The moment at which the search goes over to a condensed model, if there is one.
#[derive(Clone, Copy)]
pub enum Condensing {
    /// The search goes over once it has shown that the book is not an easy one.
    WhenDue,
    AtOnce,
    Never,
}

type Watch<'w> = &'w mut dyn FnMut(&SearchState) -> ControlFlow<()>;

struct Search<'a, 'w> {
    model: &'a Model,
    watch: Watch<'w>,
    state: SearchState,
    /// Choices that are worth no more than this are left to a later round.
    aim: f64,
    work: Workspace,
    /// The dispatch on which whole choices are judged.
    dispatch: Dispatch<'a>,
    /// Where the model is condensed, the dispatch of the book itself, which has the last word on an outcome.
    original: Option<Dispatch<'a>>,
    /// The decisions that hold for the rest of the search.
    settled: Vec<Option<bool>>,
    /// For each variable, whether an outcome better than the best could need a price outside the range.
    may_be_clipped: Vec<bool>,
    conflicts: ConflictPool,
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

pub fn run(source: &BookModel, condensing: Condensing, watch: Watch) -> SearchState {
    let state = SearchState { best: None, bound: f64::INFINITY, nodes: 0, stage: Stage::Searching };
    let mut search = Search::new(&source.model, watch, state);
    search.try_choice(&vec![false; source.model.units.list.len()]);
    if search.explore(condensing).is_continue() {
        search.state.stage =
            if search.unjudged <= search.cutoff() { Stage::Proved } else { Stage::Exhausted };
        search.state.bound = search.unjudged;
        search.break_ties(source);
    }
    search.state
}

impl<'a, 'w> Search<'a, 'w> {
    fn new(model: &'a Model, watch: Watch<'w>, state: SearchState) -> Self {
        let count = model.units.list.len();
        Self {
            model,
            watch,
            state,
            aim: f64::NEG_INFINITY,
            work: Workspace::default(),
            dispatch: Dispatch::new(model),
            original: None,
            settled: vec![None; count],
            may_be_clipped: model.kinds.iter().map(|&kind| kind == Kind::Port).collect(),
            conflicts: ConflictPool::default(),
            repair_work: 0,
            neighbourhood_work: 0,
            pseudo_costs: PseudoCosts::new(count),
            unjudged: f64::NEG_INFINITY,
        }
    }

    /// Returns the value that a node's bound must exceed to be worth searching.
    fn cutoff(&self) -> f64 {
        let margin = PROOF_TOLERANCE / self.model.hours;
        self.state.best.as_ref().map_or(f64::NEG_INFINITY, |best| best.value + margin).max(self.aim)
    }

    fn report(&mut self) -> ControlFlow<()> {
        (self.watch)(&self.state)
    }

    /// Judges a choice that obeys the links and groups, and keeps it if it is the best so far.
    fn try_choice(&mut self, choice: &[bool]) -> Trial {
        let to_beat = self.state.best.as_ref().map_or(f64::NEG_INFINITY, |best| best.value);
        let trial = match (judge(&mut self.dispatch, choice, &mut self.work), &mut self.original) {
            (Trial::Valid(value), Some(original)) if value > to_beat => {
                judge(original, choice, &mut self.work)
            }
            (trial, _) => trial,
        };
        if let Trial::Valid(value) = trial
            && value > to_beat
        {
            let mut choice = choice.to_vec();
            self.model.units.prefer_earlier(&mut choice);
            self.state.best = Some(Best { choice, value });
        }
        trial
    }
}

fn judge(dispatch: &mut Dispatch, choice: &[bool], work: &mut Workspace) -> Trial {
    dispatch.choose(choice);
    match dispatch.solve(work) {
        Ending::Optimal => {}
        Ending::Infeasible => return Trial::Undeliverable,
        _ => return Trial::Unknown,
    }
    match prices::judge(dispatch, work) {
        Verdict::Valid => Trial::Valid(dispatch.solver.bound(work)),
        Verdict::Losers(losers) => Trial::Losers(losers),
        Verdict::Unknown => Trial::Unknown,
    }
}
