//! The verifier's faults and the search's failures, in words.

use licita_clearing::Failure;
use licita_clearing::verify::{Fault, Rule, Subject};
use licita_findings::{Message, msg};
use licita_market::book::OrderBook;

/// The most faults listed for a failed clearing, which is enough for a bug report.
const MOST_FAULTS: usize = 5;

pub(super) fn explain_failure(book: &OrderBook, failure: &Failure) -> Vec<Message> {
    match failure {
        Failure::Infeasible => vec![msg!("auction-infeasible")],
        Failure::Stopped => vec![msg!("auction-stopped")],
        Failure::Numerical => vec![msg!("auction-numerical")],
        Failure::Unverified(faults) => {
            let faults = faults.iter().take(MOST_FAULTS).map(|fault| describe(book, fault));
            [msg!("auction-unverified")].into_iter().chain(faults).collect()
        }
    }
}

pub(super) fn describe(book: &OrderBook, fault: &Fault) -> Message {
    let Fault { rule, subject, found, allowed } = *fault;
    let problem = match rule {
        Rule::Shape => return msg!("verify-shape"),
        Rule::Welfare => return msg!("verify-welfare", found = found, allowed = allowed),
        Rule::Bound => return msg!("verify-bound", found = found, allowed = allowed),
        Rule::CurveVolume => msg!("verify-curve-volume", found = found, allowed = allowed),
        Rule::ProRata => msg!("verify-pro-rata", found = found, allowed = allowed),
        Rule::MostVolume => msg!("verify-most-volume", found = found),
        Rule::Balance => msg!("verify-balance", found = found),
        Rule::LineCapacity => msg!("verify-line-capacity", found = found, allowed = allowed),
        Rule::LinePrices => msg!("verify-line-prices", found = found),
        Rule::LoopFlow => msg!("verify-loop-flow"),
        Rule::Overload => msg!("verify-overload", found = found, allowed = allowed),
        Rule::ShadowPrice => msg!("verify-shadow-price", found = found),
        Rule::FlowBasedPrice => msg!("verify-flow-based-price", found = found, allowed = allowed),
        Rule::BlockLink => msg!("verify-block-link"),
        Rule::BlockLoses => msg!("verify-block-loses", loss = -found),
        Rule::BlockStatus => msg!("verify-block-status"),
        Rule::PublishedPrice => msg!("verify-published-price", found = found, allowed = allowed),
        Rule::PriceMark => msg!("verify-price-mark"),
        Rule::PublishedVolume => msg!("verify-published-volume", found = found, allowed = allowed),
    };
    let in_interval = |name: &str, interval: usize| {
        msg!("verify-in-interval", name = name, interval = interval + 1, problem = problem.clone())
    };
    match subject {
        Subject::Outcome => problem,
        Subject::Interval(interval) => msg!("verify-interval", interval = interval + 1, problem = problem),
        Subject::Zone { zone, interval } => in_interval(&book.zones[zone], interval),
        Subject::Line { line, interval } => in_interval(
            &format!("{} → {}", book.zones[book.lines[line].from], book.zones[book.lines[line].to]),
            interval,
        ),
        Subject::Constraint(index) => {
            in_interval(&book.constraints[index].name, book.constraints[index].interval)
        }
        Subject::Curve(curve) => msg!("verify-curve", id = &book.curves[curve].id, problem = problem),
        Subject::Block(block) => msg!("verify-block", id = &book.blocks[block].id, problem = problem),
    }
}
