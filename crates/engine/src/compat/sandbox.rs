//! The first release's sandbox: whatever holds or takes its [`Scenario`].

use std::collections::BTreeMap;

use licita_findings::{Language, Message};
use licita_market::Power;
use licita_market::time::ClockSpan;
use licita_protocol::auction::{AuctionResult, BlockExplanation, CurveChart};
use licita_protocol::sandbox::{
    self as current, Comparison, Digest, Domain, Exception, Question, ResultFormat, ShadowBid, Timeline,
    Translated, ZonePrices,
};
use licita_protocol::session::Session;
use licita_protocol::timeline::TimelineRequest;
use licita_simulate::auction::clear_fully;
use licita_simulate::{clear_within, lesson, sandbox, timeline};
use serde::{Deserialize, Serialize};

use super::offer::CheckedOffers;
use super::scenario::Scenario;
use crate::auction::Auction;

#[derive(Serialize, Deserialize)]
pub struct Changed {
    pub scenario: Scenario,
    pub notes: Vec<Message>,
    pub is_new: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Focus {
    pub zone: String,
    pub interval: u32,
    pub block: Option<String>,
    pub line: Option<(String, String)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cleared {
    pub result: AuctionResult,
    pub clocks: Vec<ClockSpan>,
    pub digest: Digest,
    pub inspection: Inspection,
    pub refusals: BTreeMap<String, Vec<Message>>,
    pub remarks: Vec<Message>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Inspection {
    pub focus: Focus,
    pub chart: CurveChart,
    pub price: Vec<Message>,
    pub block: Option<BlockExplanation>,
    pub line: Vec<Message>,
    pub domain: Option<Domain>,
    pub comparison: Option<Comparison>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct StepThrough {
    pub exception: Exception,
    pub original: Scenario,
    pub reopened: Scenario,
    pub zone: String,
    pub bids: Vec<ShadowBid>,
    pub earlier_prices: Option<Vec<ZonePrices>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    pub title: Translated,
    pub summary: Translated,
    pub steps: Vec<LessonStep>,
    pub false_claims: Vec<Message>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LessonStep {
    pub question: Option<Question>,
    pub text: Translated,
    pub stage: Stage,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[expect(clippy::large_enum_variant, reason = "it was released so")]
pub enum Stage {
    Auction { scenario: Scenario, focus: Focus, exception: Option<Exception> },
    Intraday { session: Session, zone: String },
}

pub struct Book {
    pub scenario: Scenario,
    pub auction: Auction,
}

impl Changed {
    fn of(current::Changed { scenario, notes, is_new }: current::Changed) -> Self {
        Self { scenario: Scenario::of(scenario), notes, is_new }
    }
}

impl Focus {
    fn of(current::Focus { zone, interval, block, line }: current::Focus) -> Self {
        Self { zone, interval, block, line }
    }

    fn to_current(&self) -> current::Focus {
        let Self { zone, interval, block, line } = self.clone();
        current::Focus { zone, interval, block, line }
    }

    pub fn within(&self, scenario: &Scenario) -> Self {
        Self::of(self.to_current().within(&scenario.to_current()))
    }
}

impl Inspection {
    fn of(inspection: current::Inspection) -> Self {
        let current::Inspection { focus, chart, price, block, line, domain, comparison } = inspection;
        Self { focus: Focus::of(focus), chart, price, block, line, domain, comparison }
    }
}

impl Book {
    pub fn new(scenario: Scenario) -> Result<Self, Vec<Message>> {
        Ok(Self { auction: Auction::new(&scenario)?, scenario })
    }

    fn to_current(&self) -> sandbox::Book {
        sandbox::Book { scenario: self.scenario.to_current(), auction: self.auction.0.clone() }
    }

    pub fn present(
        &self,
        result: AuctionResult,
        focus: &Focus,
        pinned: Option<&Digest>,
    ) -> Result<Cleared, Message> {
        let current::Cleared { result, clocks, digest, inspection, refusals, remarks } =
            self.to_current().present(result, &focus.to_current(), pinned)?;
        Ok(Cleared { result, clocks, digest, inspection: Inspection::of(inspection), refusals, remarks })
    }

    pub fn inspect(
        &self,
        result: &AuctionResult,
        focus: &Focus,
        pinned: Option<&Digest>,
    ) -> Result<Inspection, Message> {
        self.to_current().inspect(result, &focus.to_current(), pinned).map(Inspection::of)
    }
}

pub fn open_book(bytes: &[u8], base: Option<Scenario>) -> Result<Changed, Vec<Message>> {
    let current::Changed { scenario, notes, is_new } =
        sandbox::open_book(bytes, base.map(Scenario::into_current))?;
    let scenario =
        if sandbox::is_published(bytes) { Scenario::of(scenario) } else { Scenario::of_file(scenario)? };
    Ok(Changed { scenario, notes, is_new })
}

pub fn add_net_export(scenario: Scenario, exports: &[Power]) -> Result<Changed, Message> {
    sandbox::add_net_export(scenario.into_current(), exports).map(Changed::of)
}

pub fn add_offers(scenario: Scenario, checked: &CheckedOffers) -> Result<Changed, Message> {
    sandbox::add_offers(scenario.into_current(), &checked.to_current().into()).map(Changed::of)
}

pub fn refusals(scenario: &Scenario) -> BTreeMap<String, Vec<Message>> {
    sandbox::refusals(&scenario.to_current())
}

pub fn remarks(scenario: &Scenario, result: &AuctionResult) -> Vec<Message> {
    sandbox::remarks(&scenario.to_current(), result)
}

pub fn export(
    scenario: &Scenario,
    result: &AuctionResult,
    format: ResultFormat,
    language: Language,
) -> String {
    sandbox::export(&scenario.to_current(), result, format, language)
}

/// Clears a scenario, but stops after 20,000 nodes.
pub fn clear_briefly(scenario: &Scenario) -> Result<AuctionResult, Vec<Message>> {
    clear_within(&Auction::new(scenario)?.0, 20_000)
}

pub fn step_through(request: &StepThrough) -> Result<Timeline, Vec<Message>> {
    let StepThrough { exception, original, reopened, zone, bids, earlier_prices } = request.clone();
    let (original, reopened) = (original.into_current(), reopened.into_current());
    let request =
        TimelineRequest { course: exception.into(), original, reopened, zone, bids, earlier_prices };
    Ok(timeline::play(&request, &mut clear_fully)?.timeline)
}

pub fn read_lesson(bytes: &[u8]) -> Result<Lesson, Vec<Message>> {
    let current::Lesson { title, summary, steps, false_claims } = lesson::read_lesson(bytes)?;
    let step = |current::LessonStep { question, text, stage }| {
        let stage = match stage {
            current::Stage::Auction { scenario, focus, exception } => {
                Stage::Auction { scenario: Scenario::of_file(scenario)?, focus: Focus::of(focus), exception }
            }
            current::Stage::Intraday { session, zone } => Stage::Intraday { session, zone },
        };
        Ok(LessonStep { question, text, stage })
    };
    Ok(Lesson {
        title,
        summary,
        steps: steps.into_iter().map(step).collect::<Result<_, Message>>()?,
        false_claims,
    })
}
