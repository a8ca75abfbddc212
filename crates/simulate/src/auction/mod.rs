//! Clearing an auction, verifying a result and explaining it.

mod acceptance;
mod faults;
pub(crate) mod node_limit;
mod report;
mod sentences;

use std::ops::ControlFlow;

use licita_clearing::{self as clearing, chart, explain};
use licita_findings::{Message, msg};
use licita_formats::auction_result;
pub use licita_formats::scenario::write as write_scenario;
use licita_formats::{scenario, text};
use licita_market::book::{BlockStatus, ClearingStatus, CurveChart, OrderBook, Outcome};
use licita_market::{Decimal, DeliveryDay, Eur, Money, Rate};
use licita_protocol::auction::{AuctionProgress, AuctionResult, BlockExplanation, PriceExplanation};
pub use licita_render::auction::write as write_result;
pub use licita_render::{WordedExplanation, write_explanations};
use licita_scenario::scenario::Scenario;

pub use self::acceptance::find_acceptance;

/// A way to clear the books that a settlement or a timeline needs: with what limits, and from what results.
pub type Clear<'a> = &'a mut dyn FnMut(&Scenario) -> Result<AuctionResult, Vec<Message>>;

/// Clears a scenario, however long its proof takes.
pub fn clear_fully(scenario: &Scenario) -> Result<AuctionResult, Vec<Message>> {
    Auction::new(scenario)?.clear(|_| ControlFlow::Continue(()))
}

/// Reads a scenario file and checks that it is valid.
pub fn read_scenario(bytes: &[u8]) -> Result<Scenario, Vec<Message>> {
    let scenario = scenario::read(bytes)?;
    scenario::order_book(&scenario)?;
    Ok(scenario)
}

/// Returns the percentage by which `bound` exceeds `welfare`, or `None` if the welfare is zero.
pub fn gap_percent(welfare: Money<Eur>, bound: Money<Eur>) -> Option<Decimal> {
    let gap = (bound - welfare).times(Decimal::ONE_HUNDRED).divided_by(welfare.value().abs())?;
    gap.value().round_sf(2).map(|gap| gap.normalize())
}

/// A valid scenario, ready to be cleared. Keep it to ask about its result.
#[derive(Clone)]
pub struct Auction {
    book: OrderBook,
    title: Option<String>,
    day: Option<DeliveryDay>,
    rate: Option<Rate>,
}

/// A search under way.
pub struct Running<'a> {
    auction: &'a Auction,
    progress: &'a clearing::Progress<'a>,
}

impl Auction {
    /// Prepares a scenario for clearing. An invalid one is refused, with the path of each faulty field.
    pub fn new(scenario: &Scenario) -> Result<Self, Vec<Message>> {
        let book = scenario::order_book(scenario)?;
        Ok(Self { book, title: scenario.title.clone(), day: scenario.day, rate: scenario.rate })
    }

    pub fn read(bytes: &[u8]) -> Result<Self, Vec<Message>> {
        Self::new(&scenario::read(bytes)?)
    }

    pub fn book(&self) -> &OrderBook {
        &self.book
    }

    pub fn title(&self) -> Option<&str> {
        self.title.as_deref()
    }

    pub fn day(&self) -> Option<DeliveryDay> {
        self.day
    }

    /// Clears the auction, and returns the verified outcome with the greatest welfare.
    ///
    /// `watch` is called up to many thousand times a second, from the first valid outcome on. If it breaks,
    /// the best outcome so far is returned as `best-found`.
    pub fn clear(
        &self,
        mut watch: impl FnMut(&Running) -> ControlFlow<()>,
    ) -> Result<AuctionResult, Vec<Message>> {
        self.report(clearing::clear(&self.book, &mut |progress| watch(&Running { auction: self, progress })))
    }

    /// Returns a result file's faults, or none if it is valid. Fails if it is not a result of this scenario.
    pub fn verify(&self, bytes: &[u8]) -> Result<Vec<Message>, Message> {
        let text = text::decode(bytes)?.content;
        let outcome = auction_result::read(&text, &self.book)?;
        match clearing::verify::verify(&self.book, &outcome) {
            faults if faults.is_empty() => {
                auction_result::differences(&text, &write_result(&report::report(self, outcome)))
            }
            faults => Ok(faults.iter().map(|fault| faults::describe(&self.book, fault)).collect()),
        }
    }

    /// Reads a result file of this scenario. One that does not pass `verify` is refused, with its faults.
    pub fn read_result(&self, bytes: &[u8]) -> Result<AuctionResult, Vec<Message>> {
        match self.verify(bytes)? {
            faults if faults.is_empty() => {
                let text = text::decode(bytes).map_err(Message::from)?.content;
                Ok(report::report(self, auction_result::read(&text, &self.book)?))
            }
            faults => Err(faults),
        }
    }

    /// Returns the supply and demand curves of a zone in one interval. Intervals are counted from 1.
    pub fn chart(&self, result: &AuctionResult, zone: &str, interval: u32) -> Result<CurveChart, Message> {
        let (zone, interval) = self.locate(zone, interval)?;
        Ok(chart::curves(&self.book, &self.outcome(result)?, zone, interval))
    }

    pub fn explain_price(
        &self,
        result: &AuctionResult,
        zone: &str,
        interval: u32,
    ) -> Result<PriceExplanation, Message> {
        let ((index, offset), outcome) = (self.locate(zone, interval)?, self.outcome(result)?);
        let causes = explain::price_causes(&self.book, &outcome, index, offset);
        let price = outcome.prices[index][offset];
        let sentences = sentences::for_price(&self.book, zone, interval, price, &causes);
        Ok(PriceExplanation { zone: zone.to_owned(), interval, price, causes, sentences })
    }

    /// Explains a block's status. If it was not accepted, this clears the curves again with it forced in.
    pub fn explain_block(&self, result: &AuctionResult, id: &str) -> Result<BlockExplanation, Message> {
        let index = self.book.blocks.iter().position(|block| block.id == id);
        let (index, outcome) =
            (index.ok_or_else(|| msg!("auction-no-such-block", id = id))?, self.outcome(result)?);
        let block = report::block(&self.book, &outcome, &self.book.children(), index);
        let reason = explain::block_reason(&self.book, &outcome, index);
        let forced =
            (block.status != BlockStatus::Accepted).then(|| explain::force(&self.book, &outcome, index));
        let forced = forced.transpose().map_err(|_| msg!("auction-numerical"))?;
        let partner = self.book.blocks[index].partner.map(|partner| self.book.blocks[partner].id.as_str());
        let sentences = sentences::for_block(&block, partner, &reason, forced.as_ref());
        Ok(BlockExplanation { block, reason, forced, sentences })
    }

    fn report(&self, outcome: Result<Outcome, clearing::Failure>) -> Result<AuctionResult, Vec<Message>> {
        outcome
            .map(|outcome| report::report(self, outcome))
            .map_err(|failure| faults::explain_failure(&self.book, &failure))
    }

    fn outcome(&self, result: &AuctionResult) -> Result<Outcome, Message> {
        if !result.certificate.fits(&self.book) {
            return Err(msg!("verify-shape"));
        }
        let bound = (result.status == ClearingStatus::BestFound).then_some(result.bound);
        Ok(clearing::publish(&self.book, result.certificate.clone(), bound))
    }

    /// Returns the indices of a zone and an interval in the book.
    pub(crate) fn locate(&self, zone: &str, interval: u32) -> Result<(usize, usize), Message> {
        let book = &self.book;
        let unknown =
            || msg!("scenario-unknown-zone", zone = zone, zones = book.zones.iter().collect::<Vec<_>>());
        let zone = book.zones.iter().position(|name| name == zone).ok_or_else(unknown)?;
        let offset = (interval as usize).checked_sub(1).filter(|&offset| offset < book.intervals);
        let offset = offset
            .ok_or_else(|| msg!("scenario-bad-interval", interval = interval, count = book.intervals))?;
        Ok((zone, offset))
    }
}

impl Running<'_> {
    pub fn progress(&self) -> AuctionProgress {
        let (welfare, bound) = (self.progress.welfare(), self.progress.bound());
        let nodes = u32::try_from(self.progress.nodes()).unwrap_or(u32::MAX);
        AuctionProgress {
            welfare,
            bound,
            gap_percent: welfare.and_then(|welfare| gap_percent(welfare, bound)),
            nodes,
        }
    }

    /// Returns the best outcome so far, priced and verified. That takes milliseconds on a large book, so ask
    /// only when the welfare has changed and some time has passed.
    pub fn result(&self) -> Result<AuctionResult, Vec<Message>> {
        self.auction.report(self.progress.outcome())
    }
}
