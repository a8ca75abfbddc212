//! The day's exceptions as timelines: the second auction, decoupling, and a cancelled intraday auction.
//!
//! Times, message codes and clauses are those of OPCOM's procedures. Every price is from a real clearing.

mod decoupling;
mod second_auction;
mod shadow_auction;

use licita_findings::{Message, msg};
use licita_market::calendar::is_banking_day;
use licita_market::time::add_days;
use licita_market::{Eur, Market, Money};
use licita_protocol::auction::{AuctionResult, ClearingStatus};
use licita_protocol::sandbox::{Exception, StepThrough, Timeline, TimelineStep};

use crate::auction::{Clear, clear_fully};
use crate::sandbox::digest;

pub fn step_through(request: &StepThrough) -> Result<Timeline, Vec<Message>> {
    step_through_with(request, &mut clear_fully)
}

#[doc(hidden)]
pub fn step_through_with(request: &StepThrough, clear: Clear) -> Result<Timeline, Vec<Message>> {
    let mut is_proved = true;
    let clear = &mut |scenario: &_| {
        clear(scenario).inspect(|result| is_proved &= result.status == ClearingStatus::Optimal)
    };
    let coupled = clear(&request.original)?;
    let timeline = Timeline {
        steps: Vec::new(),
        coupled: digest(&coupled).prices,
        bids: Vec::new(),
        welfare_lost: None,
    };
    let mut builder = TimelineBuilder { request, coupled, timeline };
    match request.exception {
        Exception::SecondAuction => second_auction::add_steps(&mut builder, clear)?,
        Exception::LastResort => last_resort(&mut builder),
        Exception::IntradayDecoupling | Exception::IntradayCancelled => intraday(&mut builder),
        _ => decoupling::add_steps(&mut builder, clear)?,
    }
    if !is_proved && let Some(first) = builder.timeline.steps.first_mut() {
        first.sentences.push(msg!("exception-unproved"));
    }
    Ok(builder.timeline)
}

/// Collects the steps of a timeline, and holds the coupled result that they are compared with.
struct TimelineBuilder<'a> {
    request: &'a StepThrough,
    coupled: AuctionResult,
    timeline: Timeline,
}

impl TimelineBuilder<'_> {
    /// Adds a step. `section` cites the day-ahead procedure, or the intraday one if it starts with 8.
    fn step(&mut self, time: &str, code: &str, section: &str, sentence: Message) -> &mut TimelineStep {
        let procedure = if section.starts_with('8') { "intraday" } else { "day-ahead-6" };
        let clause = msg!("clause", procedure = procedure, section = section);
        let step = TimelineStep {
            time: time.into(),
            code: code.into(),
            sentences: vec![sentence],
            clause,
            prices: None,
        };
        self.timeline.steps.push_mut(step)
    }

    fn record_welfare_loss(&mut self, lost: Money<Eur>) {
        self.timeline.welfare_lost = Some(lost.rounded());
        let sentence = msg!("exception-welfare-lost", lost = lost.rounded());
        if let Some(step) = self.timeline.steps.last_mut() {
            step.sentences.push(sentence);
        }
    }

    /// Adds the messages of a coupling session that runs late and then fails.
    fn add_failed_coupling(&mut self) {
        self.step("12:00", "", "6.3.36 a", msg!("exception-gate"));
        self.step("12:45", "ExC_02", "6.10.18", msg!("exception-delay"));
        self.step("13:05", "UMM_01a", "6.10.19", msg!("exception-further-delay"));
        self.step("13:50", "ExC_03b", "6.10.20", msg!("exception-risk-full"));
        self.step("14:20", "ExC_04b", "6.10.21", msg!("exception-full"));
    }
}

fn last_resort(builder: &mut TimelineBuilder) {
    builder.add_failed_coupling();
    builder.step("", "", "6.10.43", msg!("exception-no-local"));
    let incident = builder.request.original.day.map(|delivery| Market::OpcomDayAhead.trading_day(delivery));
    let sentence = incident.map_or(msg!("exception-earlier-day-unknown"), |incident| {
        let is_banking = is_banking_day(incident);
        let earlier =
            (1..=31).map(|days| add_days(incident, -days)).find(|&date| is_banking_day(date) == is_banking);
        let kind = if is_banking { "banking" } else { "other" };
        msg!("exception-earlier-day", incident = incident, kind = kind, earlier = earlier.unwrap_or(incident))
    });
    let prices = builder.request.earlier_prices.clone();
    let step = builder.step("", "", "6.11.6", sentence);
    step.sentences.push(if prices.is_some() {
        msg!("exception-earlier-pinned")
    } else {
        msg!("exception-earlier-pin")
    });
    step.prices = prices;
    builder.record_welfare_loss(builder.coupled.welfare);
}

/// Adds the steps of an intraday auction that is decoupled or cancelled, at the times of IDA1.
fn intraday(builder: &mut TimelineBuilder) {
    builder.step("14:00", "", "8.2.40", msg!("exception-intraday-open"));
    builder.step("15:00", "", "8.2.40", msg!("exception-gate"));
    if builder.request.exception == Exception::IntradayDecoupling {
        builder.step("15:12", "IDA_JOINT_07", "8.6.3–4", msg!("exception-intraday-decoupled"));
        builder.step("", "", "8.6.5", msg!("exception-intraday-void"));
    } else {
        builder.step("15:17:30", "IDA_JOINT_08", "8.6.2", msg!("exception-delay"));
        builder.step("15:30", "IDA_JOINT_09", "8.8.2", msg!("exception-intraday-cancelled"));
        builder.step("", "", "8.8.3", msg!("exception-intraday-void"));
    }
    builder.record_welfare_loss(builder.coupled.welfare);
}
