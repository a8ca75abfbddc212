//! The sandbox's use cases: building a book from what is published, and telling what its clearing means.

pub(crate) mod compare;
mod domain;
mod export;
mod import;
mod net_export;
mod own;
mod refusals;
pub(crate) mod remarks;

pub use compare::{compare, digest};
pub use export::export;
pub(crate) use import::price_taker;
pub use import::{add_net_export, is_published, open_book};
use jiff::civil::{Date, date};
use licita_findings::{Message, msg};
pub use licita_formats::link::{pack as pack_link, unpack as unpack_link};
use licita_market::time::ClockSpan;
use licita_market::{DeliveryDay, Eur, Price};
use licita_protocol::auction::{AuctionResult, IntervalResult};
use licita_protocol::sandbox::{Cleared, Digest, Focus, Inspection};
use licita_scenario::scenario::Scenario;
pub use own::{add_all_offers, add_offers};
pub use refusals::refusals;
pub use remarks::remarks;

use crate::auction::Auction;

/// A day of 24 hours, whose clock times are shown for a book that has no day.
const ORDINARY_DAY: Date = date(2026, 1, 15);

/// A valid scenario, for clearing and for asking about its results.
pub struct Book {
    pub scenario: Scenario,
    pub auction: Auction,
}

impl Book {
    pub fn new(scenario: Scenario) -> Result<Self, Vec<Message>> {
        Ok(Self { auction: Auction::new(&scenario)?, scenario })
    }

    /// Bundles a result with everything that the page shows beside it.
    pub fn present(
        &self,
        result: AuctionResult,
        focus: &Focus,
        pinned: Option<&Digest>,
    ) -> Result<Cleared, Message> {
        Ok(Cleared {
            clocks: clocks(&self.scenario),
            digest: digest(&result),
            inspection: self.inspect(&result, focus, pinned)?,
            refusals: refusals(&self.scenario),
            remarks: remarks(&self.scenario, &result),
            result,
        })
    }

    pub fn inspect(
        &self,
        result: &AuctionResult,
        focus: &Focus,
        pinned: Option<&Digest>,
    ) -> Result<Inspection, Message> {
        let scenario = &self.scenario;
        let focus = focus.within(scenario);
        Ok(Inspection {
            chart: self.auction.chart(result, &focus.zone, focus.interval)?,
            price: self.auction.explain_price(result, &focus.zone, focus.interval)?.sentences,
            block: focus.block.as_ref().map(|id| self.auction.explain_block(result, id)).transpose()?,
            line: focus
                .line
                .as_ref()
                .and_then(|(from, to)| explain_line(result, from, to, focus.interval))
                .unwrap_or_default(),
            domain: domain::of(scenario, result, focus.interval),
            comparison: pinned.map(|pinned| compare(pinned, &digest(result))),
            focus,
        })
    }
}

fn clocks(scenario: &Scenario) -> Vec<ClockSpan> {
    let Some(day) = scenario.day.or(DeliveryDay::new(ORDINARY_DAY)) else { return Vec::new() };
    (1..=scenario.intervals).map(|interval| day.clock(scenario.minutes.span(interval, interval))).collect()
}

pub(crate) fn intervals_in<'a>(result: &'a AuctionResult, zone: &str) -> Option<&'a [IntervalResult]> {
    Some(&result.zones.iter().find(|known| known.zone == zone)?.intervals)
}

pub(crate) fn price_at(result: &AuctionResult, zone: &str, interval: u32) -> Option<Price<Eur>> {
    Some(intervals_in(result, zone)?.get(interval.checked_sub(1)? as usize)?.price?.eur)
}

fn explain_line(result: &AuctionResult, from: &str, to: &str, interval: u32) -> Option<Vec<Message>> {
    let (line, at) =
        (result.flows.iter().find(|line| line.from == from && line.to == to)?, interval as usize - 1);
    let mut sentences = vec![msg!(
        "line-flow",
        flow = *line.values.get(at)?,
        capacity = *line.capacities.get(at)?,
        interval = interval
    )];
    if let Some((start, end)) = price_at(result, from, interval).zip(price_at(result, to, interval)) {
        sentences.push(match end - start {
            spread if spread.is_positive() => msg!("line-congested", to = to, from = from, spread = spread),
            spread if spread.is_negative() => msg!("line-uphill", to = to, from = from, spread = -spread),
            _ => msg!("line-free", price = start),
        });
    }
    let congested = line.congested.iter().filter(|is| **is).count();
    sentences.push(msg!("line-day", count = congested, rent = line.rent));
    Some(sentences)
}
