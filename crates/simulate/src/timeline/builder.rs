//! Collects the steps of a timeline, and the clearing that stands at each.

use licita_findings::{Message, msg};
use licita_market::description::Clause;
use licita_market::{Eur, Money};
use licita_protocol::auction::AuctionResult;
use licita_protocol::sandbox::{Timeline, TimelineStep};
use licita_protocol::timeline::{Played, StepResult, TimelineRequest};
use licita_scenario::scenario::Scenario;

use crate::auction::Clear;
use crate::sandbox::digest;

pub struct TimelineBuilder<'a> {
    pub request: &'a TimelineRequest,
    /// The original book's result on a normal day, which the others are compared with.
    pub coupled: AuctionResult,
    pub timeline: Timeline,
    results: Vec<StepResult>,
    later_clearings: Vec<(Scenario, AuctionResult)>,
}

impl<'a> TimelineBuilder<'a> {
    pub fn new(request: &'a TimelineRequest, coupled: AuctionResult) -> Self {
        let prices = digest(&coupled).prices;
        let timeline = Timeline { steps: Vec::new(), coupled: prices, bids: Vec::new(), welfare_lost: None };
        Self { request, coupled, timeline, results: Vec::new(), later_clearings: Vec::new() }
    }

    /// Adds a step, at which the last one's clearing still stands.
    pub fn step(&mut self, time: &str, code: &str, clause: Clause, sentence: Message) {
        self.results.push(self.results.last().copied().unwrap_or(StepResult::Pending));
        self.timeline.steps.push(TimelineStep {
            time: time.into(),
            code: code.into(),
            sentences: vec![sentence],
            clause: clause.into(),
            prices: None,
        });
    }

    /// Adds a sentence to the last step.
    pub fn say(&mut self, sentence: Message) {
        if let Some(step) = self.timeline.steps.last_mut() {
            step.sentences.push(sentence);
        }
    }

    /// Says whether the book has been edited since the timeline began.
    pub fn say_whether_changed(&mut self) {
        let is_same = self.request.original == self.request.reopened;
        self.say(if is_same { msg!("decoupled-no-changes") } else { msg!("decoupled-changed") });
    }

    /// Returns the result of the edited book on a normal day.
    pub fn clear_reopened(&self, clear: Clear) -> Result<AuctionResult, Vec<Message>> {
        let TimelineRequest { original, reopened, .. } = self.request;
        if original == reopened { Ok(self.coupled.clone()) } else { clear(reopened) }
    }

    /// Makes a book's result stand from the last step on.
    pub fn publish(&mut self, book: &Scenario, result: AuctionResult) {
        if let Some(step) = self.timeline.steps.last_mut() {
            step.prices = Some(digest(&result).prices);
        }
        if *book == self.request.original {
            return self.stand(StepResult::Cleared(0));
        }
        self.later_clearings.push((book.clone(), result));
        self.stand(StepResult::Cleared(self.later_clearings.len()));
    }

    /// Notes that nothing trades from the last step on.
    pub fn void(&mut self) {
        self.stand(StepResult::Void);
    }

    pub fn record_welfare_loss(&mut self, lost: Money<Eur>) {
        self.timeline.welfare_lost = Some(lost.rounded());
        self.say(msg!("exception-welfare-lost", lost = lost.rounded()));
    }

    pub fn finish(self) -> Played<AuctionResult> {
        let mut clearings = vec![(self.request.original.clone(), self.coupled)];
        clearings.extend(self.later_clearings);
        Played { timeline: self.timeline, results: self.results, clearings }
    }

    fn stand(&mut self, step_result: StepResult) {
        if let Some(last) = self.results.last_mut() {
            *last = step_result;
        }
    }
}
