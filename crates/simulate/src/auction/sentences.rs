//! Puts the explanations of prices and blocks into sentences.

use licita_findings::{Message, msg};
use licita_market::book::OrderBook;
use licita_market::{Eur, Price};
use licita_protocol::auction::{
    BlockReason, BlockResult, BlockSurplus, Forced, ForcedClearing, PriceCause, PriceChange,
};

/// The most items that the sentences list. The explanation's data has them all.
const MOST_LISTED: usize = 5;

pub(super) fn for_price(
    book: &OrderBook,
    zone: &str,
    interval: u32,
    price: Option<Price<Eur>>,
    causes: &[PriceCause],
) -> Vec<Message> {
    let heading = price.map(|price| msg!("why-price", zone = zone, interval = interval, price = price));
    let mut sentences: Vec<_> = heading.into_iter().collect();
    let orders = causes.iter().filter(|cause| matches!(cause, PriceCause::MarginalOrder { .. })).count();
    let mut order = 0;
    for cause in causes {
        if let PriceCause::MarginalOrder { .. } = cause {
            order += 1;
            if order == MOST_LISTED + 1 {
                sentences.push(msg!("why-more-orders", count = orders - MOST_LISTED));
            }
            if order > MOST_LISTED {
                continue;
            }
        }
        sentences.push(for_cause(book, cause.clone()));
    }
    sentences
}

fn for_cause(book: &OrderBook, cause: PriceCause) -> Message {
    match cause {
        PriceCause::NoTrades => msg!("why-no-trades"),
        PriceCause::Declared { low, high, has_buyers, has_sellers } => {
            let offers = match (has_buyers, has_sellers) {
                (true, true) => "both",
                (true, false) => "buy",
                (false, true) => "sell",
                (false, false) => "none",
            };
            msg!("why-declared", offers = offers, low = low, high = high)
        }
        PriceCause::Clipped { needed } => msg!("why-clipped", needed = needed),
        PriceCause::Coupled { zones } => msg!("why-coupled", zones = zones),
        PriceCause::MarginalOrder { curve, zone, side, limit, intervals: intervals @ 2.., .. } => {
            let minutes = intervals * book.resolution.minutes();
            msg!(
                "why-coarser-order",
                curve = curve,
                zone = zone,
                side = side,
                limit = limit,
                minutes = minutes,
                count = intervals
            )
        }
        PriceCause::MarginalOrder { curve, zone, side, filled, offered, is_slope: true, .. } => {
            msg!("why-slope", curve = curve, zone = zone, side = side, filled = filled, offered = offered)
        }
        PriceCause::MarginalOrder { curve, zone, side, limit, filled, offered, .. } => {
            msg!(
                "why-step",
                curve = curve,
                zone = zone,
                side = side,
                limit = limit,
                filled = filled,
                offered = offered
            )
        }
        PriceCause::Curtailed { side, filled, offered } => {
            msg!("why-curtailed", side = side, filled = filled, offered = offered)
        }
        PriceCause::OpenRange { low, high, is_at_middle: true, .. } => {
            msg!("why-middle", low = low, high = high)
        }
        PriceCause::OpenRange { low, high, middle, .. } => {
            msg!("why-off-middle", low = low, high = high, middle = middle)
        }
        PriceCause::BlockBreaksEven { block } => msg!("why-breaks-even", block = block),
        PriceCause::OrderLimit { curve, zone, side, limit } => {
            msg!("why-order-limit", curve = curve, zone = zone, side = side, limit = limit)
        }
        PriceCause::FullLine { from, to, capacity, from_price, to_price } => {
            msg!(
                "why-full-line",
                from = from,
                to = to,
                capacity = capacity,
                cheaper = from_price,
                dearer = to_price
            )
        }
        PriceCause::MarginalElsewhere { curves } => msg!("why-marginal-elsewhere", curves = curves),
        PriceCause::SystemPrice { price } => msg!("why-system-price", price = price),
        PriceCause::BindingConstraint { name, shadow_price, effect } => {
            let direction = if effect.is_zero() {
                "none"
            } else if effect.is_positive() {
                "up"
            } else {
                "down"
            };
            msg!(
                "why-constraint",
                name = name,
                shadow = shadow_price,
                direction = direction,
                effect = effect.abs()
            )
        }
    }
}

pub(super) fn for_block(
    block: &BlockResult,
    partner: Option<&str>,
    reason: &BlockReason,
    forced: Option<&Forced>,
) -> Vec<Message> {
    let mut sentences = vec![msg!(
        "why-block",
        id = &block.id,
        side = block.side,
        energy = block.energy,
        zone = &block.zone,
        status = block.status.name()
    )];
    if let (Some(mean), Some(surplus)) = (block.mean_price, block.surplus) {
        sentences.push(msg!("why-block-figures", limit = block.limit, mean = mean, surplus = surplus));
    }
    if let (Some(partner), Some(together)) = (partner, block.family_surplus) {
        sentences.push(msg!("why-spread", partner = partner, together = together));
    }
    sentences.push(match reason {
        BlockReason::Gains => msg!("why-gains"),
        BlockReason::Saved { by, together } => {
            let saver =
                |saver: &BlockSurplus| msg!("why-saver", block = &saver.block, surplus = saver.surplus);
            msg!(
                "why-saved",
                savers = by.iter().take(MOST_LISTED).map(saver).collect::<Vec<_>>(),
                together = *together
            )
        }
        BlockReason::RoundingLoss => msg!("why-rounding-loss"),
        BlockReason::DoesNotGain => msg!("why-does-not-gain"),
        BlockReason::ParentRejected { parent } => msg!("why-parent-rejected", parent = parent),
        BlockReason::SiblingWon { group, sibling } => {
            msg!("why-sibling-won", group = group, sibling = &sibling.block, surplus = sibling.surplus)
        }
        BlockReason::Paradoxical => msg!("why-paradoxical"),
        BlockReason::NoPrice => msg!("why-no-price"),
    });
    match forced {
        None => {}
        Some(Forced::Undeliverable) => sentences.push(msg!("forced-undeliverable")),
        Some(Forced::Contradictory) => sentences.push(msg!("forced-contradictory")),
        Some(Forced::Cleared(clearing)) => sentences.extend(for_forced(clearing)),
    }
    sentences
}

fn for_forced(forced: &ForcedClearing) -> Vec<Message> {
    let mut sentences: Vec<_> =
        forced.mean_price.map(|mean| msg!("forced-mean-price", mean = mean)).into_iter().collect();
    if !forced.brought_in.is_empty() {
        sentences.push(msg!("forced-brings-in", blocks = forced.brought_in.clone()));
    }
    if !forced.pushed_out.is_empty() {
        sentences.push(msg!("forced-pushes-out", blocks = forced.pushed_out.clone()));
    }
    let moves =
        forced.price_changes.iter().filter_map(|change| Some((change, change.before?, change.after?)));
    let largest = moves.min_by_key(|&(_, before, after)| -(after - before).abs());
    if let Some((PriceChange { zone, interval, .. }, before, after)) = largest {
        let count = forced.price_changes.len();
        sentences.push(msg!(
            "forced-prices",
            count = count,
            zone = zone,
            interval = *interval,
            before = before,
            after = after
        ));
    }
    let loses = |loser: &BlockSurplus| msg!("forced-loser", block = &loser.block, loss = loser.surplus.abs());
    sentences.extend(forced.losers.iter().take(MOST_LISTED).map(loses));
    if let Some(count @ 1..) = forced.losers.len().checked_sub(MOST_LISTED) {
        sentences.push(msg!("forced-more-losers", count = count));
    }
    let change = forced.welfare_change;
    sentences.push(match (change.is_positive(), forced.losers.is_empty()) {
        (true, false) => msg!("forced-welfare-barred", change = change),
        (true, true) => msg!("forced-welfare-missed", change = change),
        (false, _) if change.is_zero() => msg!("forced-welfare-same"),
        (false, _) => msg!("forced-welfare-falls", change = change.abs()),
    });
    sentences
}
