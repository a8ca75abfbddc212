//! Reads a lesson, and checks each of its claims against a real clearing.

use std::collections::BTreeMap;
use std::fmt::Debug;

use licita_findings::{Message, msg};
use licita_formats::lesson::{self, Claims, StepChecks};
use licita_formats::text;
use licita_market::book::ClearingStatus;
use licita_protocol::auction::{AuctionResult, Forced};
use licita_protocol::goal::{Goal, is_reached};
use licita_protocol::replay::Trade;
use licita_protocol::sandbox::{Lesson, Listed, Stage, Timeline};
use licita_protocol::timeline::{Course, TimelineRequest};
use licita_scenario::scenario::Scenario;

use crate::auction::{Auction, Clear};
use crate::clear_within;
use crate::replay::replay;
use crate::sandbox::intervals_in;
use crate::timeline::play;

/// The nodes of the search that checking the claims about one book may take, so that opening a lesson never waits
/// for long.
const MOST_NODES: u32 = 20_000;

/// Reads a lesson's title and summary, without clearing anything.
pub fn list_lesson(name: String, bytes: &[u8]) -> Result<Listed, Vec<Message>> {
    let (Lesson { title, summary, .. }, _) = lesson::read(bytes)?;
    Ok(Listed { name, title, summary })
}

pub fn lesson_text(bytes: &[u8]) -> Result<String, Vec<Message>> {
    lesson::read(bytes)?;
    Ok(text::decode(bytes).map_err(Message::from)?.content)
}

pub fn read_lesson(bytes: &[u8]) -> Result<Lesson, Vec<Message>> {
    read_with_goals(bytes).map(|(lesson, _)| lesson)
}

/// Reads a lesson, with the goal of each step.
pub fn read_with_goals(bytes: &[u8]) -> Result<(Lesson, Vec<Option<Goal>>), Vec<Message>> {
    let (mut lesson, checks) = lesson::read(bytes)?;
    let (mut original, mut trades_before) = (None, 0);
    for ((step, checks), number) in lesson.steps.iter().zip(&checks).zip(1_u32..) {
        let problems = match &step.stage {
            Stage::Auction { scenario, focus, exception } => {
                let original = *original.get_or_insert(scenario);
                let setting = Setting { original, course: exception.map(Course::from), zone: &focus.zone };
                setting.check(scenario, checks)?
            }
            Stage::Intraday { session, .. } => {
                let trades = replay(session)?.trades;
                let first = std::mem::replace(&mut trades_before, trades.len());
                check_trade_claims(&checks.claims, trades.get(first..).unwrap_or_default())
            }
        };
        let in_step = |problem| msg!("lesson-in-step", step = number, problem = problem);
        lesson.false_claims.extend(problems.into_iter().map(in_step));
    }
    Ok((lesson, checks.into_iter().map(|checks| checks.goal).collect()))
}

/// The timeline that a step's book is cleared in, if any.
struct Setting<'a> {
    original: &'a Scenario,
    course: Option<Course>,
    zone: &'a str,
}

impl Setting<'_> {
    fn check(&self, scenario: &Scenario, checks: &StepChecks) -> Result<Vec<Message>, Vec<Message>> {
        let mut is_proved = true;
        let clear = &mut |scenario: &Scenario| {
            clear_within(&Auction::new(scenario)?, MOST_NODES)
                .inspect(|result| is_proved &= result.status == ClearingStatus::Optimal)
        };
        let (book, result, timeline) = self.last_clearing(scenario, clear)?;
        let mut problems = check_auction_claims(&checks.claims, &book, &result, timeline.as_ref())?;
        if let Some(goal) = &checks.goal {
            if is_reached(goal, &result) {
                problems.push(msg!("lesson-goal-given"));
            }
            if let Some(solved) = &checks.solved
                && !is_reached(goal, &self.last_clearing(solved, clear)?.1)
            {
                problems.push(msg!("lesson-goal-missed"));
            }
        }
        if !is_proved && !problems.is_empty() {
            problems = vec![msg!("lesson-claims-unproved", nodes = MOST_NODES)];
        }
        Ok(problems)
    }

    /// Returns the book and the result that the page shows beside the step.
    fn last_clearing(
        &self,
        scenario: &Scenario,
        clear: Clear,
    ) -> Result<(Scenario, AuctionResult, Option<Timeline>), Vec<Message>> {
        let Some(course) = self.course else { return Ok((scenario.clone(), clear(scenario)?, None)) };
        let (original, reopened, zone) = (self.original.clone(), scenario.clone(), self.zone.to_owned());
        let request =
            TimelineRequest { course, original, reopened, zone, bids: Vec::new(), earlier_prices: None };
        let mut played = play(&request, clear)?;
        let last = played.results.last().map_or(0, |result| result.clearing());
        let (book, result) = played.clearings.swap_remove(last);
        Ok((book, result, Some(played.timeline)))
    }
}

fn check_trade_claims(claims: &Claims, trades: &[Trade]) -> Vec<Message> {
    let mut checker = ClaimChecker(Vec::new());
    let made = trades
        .iter()
        .map(|trade| (trade.buy.order.clone(), trade.sell.order.clone(), trade.price, trade.volume));
    if let Some(claimed) = &claims.trades {
        checker.one("trades", claimed, Some(made.collect()));
    }
    checker.0
}

fn check_auction_claims(
    claims: &Claims,
    scenario: &Scenario,
    result: &AuctionResult,
    timeline: Option<&Timeline>,
) -> Result<Vec<Message>, Vec<Message>> {
    let mut checker = ClaimChecker(Vec::new());
    let block = |id: &str| result.blocks.iter().find(|block| block.id == id);
    let auction = Auction::new(scenario)?;
    checker.each(&claims.prices, |zone| {
        intervals_in(result, zone)?.iter().map(|at| Some(at.price?.eur)).collect()
    });
    checker.each(&claims.curves, |id| Some(result.curves.iter().find(|curve| curve.id == id)?.volume));
    checker.each(&claims.blocks, |id| Some(block(id)?.status));
    checker.each(&claims.mean_prices, |id| block(id)?.mean_price);
    checker.each(&claims.surpluses, |id| block(id)?.surplus);
    checker.each(&claims.forced, |id| {
        let Forced::Cleared(forced) = auction.explain_block(result, id).ok()?.forced? else { return None };
        Some((forced.losers.iter().find(|loser| loser.block == id)?.surplus, forced.mean_price?))
    });
    checker.each(&claims.net_positions, |zone| {
        Some(intervals_in(result, zone)?.iter().map(|at| at.net_position).collect())
    });
    checker.each(&claims.shadow_prices, |name| {
        result.constraints.iter().filter(|own| own.name == name).map(|own| own.shadow_price).max()
    });
    for (name, claimed, found) in [
        ("welfare", claims.welfare, Some(result.welfare)),
        ("congestion_rent", claims.congestion_rent, Some(result.split.congestion_rent)),
        ("welfare_lost", claims.welfare_lost, timeline.and_then(|timeline| timeline.welfare_lost)),
    ] {
        if let Some(claimed) = &claimed {
            checker.one(name, claimed, found.map(|money| money.value()));
        }
    }
    Ok(checker.0)
}

struct ClaimChecker(Vec<Message>);

impl ClaimChecker {
    fn each<T: PartialEq + Debug>(
        &mut self,
        claims: &BTreeMap<String, T>,
        found: impl Fn(&str) -> Option<T>,
    ) {
        claims.iter().for_each(|(name, claimed)| self.one(name, claimed, found(name)));
    }

    fn one<T: PartialEq + Debug>(&mut self, name: &str, claimed: &T, found: Option<T>) {
        if found.as_ref() != Some(claimed) {
            let found = found.map_or("—".into(), |found| format!("{found:?}"));
            self.0.push(msg!(
                "lesson-false-claim",
                name = name,
                claimed = format!("{claimed:?}"),
                found = found
            ));
        }
    }
}
