//! Finds the limit price at which a block turns from accepted to rejected, by clearing again at other prices.
//!
//! A less demanding price adds welfare to every choice that holds the block and makes none of them invalid, and it
//! leaves the other choices as they are. So there is one such price, and halving finds it.

use std::ops::ControlFlow;

use licita_findings::{Message, msg};
use licita_market::book::{BlockStatus, ClearingStatus};
use licita_market::{Decimal, Eur, Money, Price, Side};
use licita_protocol::acceptance::Acceptance;
use licita_protocol::auction::AuctionResult;
use licita_scenario::scenario::Scenario;

use super::Auction;

const CENT: Decimal = Decimal::from_parts(1, 0, 0, false, 2);
/// Welfare that is more than this above a bound is above it whatever the rounding.
const ROUNDING: Money<Eur> = Money::scaled(2, 2);
/// Until the block has turned, each price is this many times as far from the last as the one before.
const STRIDE: u8 = 4;

/// Searches for the price at which the block `id` turns. `result` is the scenario's as it stands.
///
/// `watch` is called often, with what is known so far. If it breaks, that is the answer.
pub fn find_acceptance(
    scenario: &Scenario,
    result: &AuctionResult,
    id: &str,
    mut watch: impl FnMut(&Acceptance) -> ControlFlow<()>,
) -> Result<Acceptance, Vec<Message>> {
    let block = scenario.block(id).ok_or_else(|| msg!("auction-no-such-block", id = id))?;
    let (is_accepted, limit) = (accepts(result, id), block.offer.first_price().unwrap_or_default().value());
    let mut known = Acceptance {
        is_accepted,
        currency: block.currency,
        accepted_at: is_accepted.then_some(limit),
        rejected_at: (!is_accepted).then_some(limit),
        is_finished: false,
        is_start_proved: result.status == ClearingStatus::Optimal,
    };
    let [lowest, highest] = scenario.price_ends(block.currency).map(Price::value);
    let end = if (block.offer.side == Side::Sell) == is_accepted { highest } else { lowest };
    // Without the block, its price changes nothing: whatever beats that welfare holds the block.
    let mut most_without = (!is_accepted).then_some(result.bound);
    let (mut changed, mut stride) = (scenario.clone(), Decimal::ONE);
    while let Some(price) = next_price(&known, end, stride) {
        if watch(&known).is_break() {
            return Ok(known);
        }
        if let Some(block) = changed.order_mut(id).and_then(|order| order.offer.block_mut()) {
            block.price = Price::new(price);
        }
        let holds_block = |welfare: Money<Eur>| most_without.is_some_and(|most| welfare > most + ROUNDING);
        let mut is_stopped = false;
        let trial = Auction::new(&changed)?.clear(|running| {
            is_stopped = watch(&known).is_break();
            let is_over = is_stopped || running.progress.welfare().is_some_and(holds_block);
            if is_over { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        if is_stopped {
            return Ok(known);
        }
        match trial? {
            trial if trial.status != ClearingStatus::Optimal && !holds_block(trial.welfare) => {
                return Ok(known);
            }
            trial if accepts(&trial, id) => known.accepted_at = Some(price),
            trial => (known.rejected_at, most_without) = (Some(price), Some(trial.bound)),
        }
        stride = stride.saturating_mul(STRIDE.into());
    }
    Ok(Acceptance { is_finished: true, ..known })
}

fn accepts(result: &AuctionResult, id: &str) -> bool {
    result.blocks.iter().any(|block| block.id == id && block.status == BlockStatus::Accepted)
}

/// Returns the next price to try, in whole cents: halfway if the block has turned, and else a stride towards `end`.
fn next_price(known: &Acceptance, end: Decimal, stride: Decimal) -> Option<Decimal> {
    let cents_above = |price: Decimal| (price / CENT).floor() + Decimal::ONE;
    let cents_below = |price: Decimal| (price / CENT).ceil() - Decimal::ONE;
    let (least, most, wanted) = match (known.accepted_at, known.rejected_at) {
        (Some(one), Some(other)) => {
            (cents_above(one.min(other)), cents_below(one.max(other)), (one + other) / Decimal::TWO)
        }
        (one, other) => match one.or(other)? {
            from if end > from => {
                (cents_above(from), (end / CENT).floor(), from.saturating_add(stride).min(end))
            }
            from => ((end / CENT).ceil(), cents_below(from), from.saturating_sub(stride).max(end)),
        },
    };
    (least <= most).then(|| (wanted / CENT).round().clamp(least, most) * CENT)
}
