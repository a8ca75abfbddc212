//! Why a block is accepted or not, and what forcing it in would do.

use licita_market::book::{
    BlockReason, BlockStatus, BlockSurplus, Forced, ForcedClearing, OrderBook, Outcome, PriceChange,
};
use licita_market::{Eur, Money};

use crate::model::{BookModel, sorted_by};
use crate::verify::{self, Rule, Subject};
use crate::{Failure, accounts, certificate, publish};

/// Explains why a block is accepted or rejected.
pub fn block_reason(book: &OrderBook, outcome: &Outcome, index: usize) -> BlockReason {
    let (block, accepted) = (&book.blocks[index], &outcome.certificate.accepted);
    let surplus = |block| accounts::block_surplus(book, block, &outcome.prices);
    let figure = |block: usize| BlockSurplus {
        block: book.blocks[block].id.clone(),
        surplus: surplus(block).unwrap_or_default().rounded(),
    };
    let is_rival =
        |&other: &usize| accepted[other] && block.group.is_some() && book.blocks[other].group == block.group;
    match outcome.blocks[index] {
        BlockStatus::Accepted if !figure(index).surplus.is_negative() => BlockReason::Gains,
        BlockStatus::Accepted => {
            let family = accounts::family(book, &book.children(), index, accepted);
            let mut by: Vec<_> = family
                .iter()
                .map(|&block| figure(block))
                .filter(|saver| saver.surplus.is_positive())
                .collect();
            by.sort_by(|one, other| (other.surplus, &one.block).cmp(&(one.surplus, &other.block)));
            let together = family.into_iter().filter_map(surplus).sum::<Money<Eur>>().rounded();
            if by.is_empty() { BlockReason::RoundingLoss } else { BlockReason::Saved { by, together } }
        }
        BlockStatus::ParadoxicallyRejected => BlockReason::Paradoxical,
        BlockStatus::Rejected => match (block.parent, (0..accepted.len()).find(is_rival)) {
            (Some(parent), _) if !accepted[parent] => {
                BlockReason::ParentRejected { parent: book.blocks[parent].id.clone() }
            }
            (_, Some(sibling)) => BlockReason::SiblingWon {
                group: block.group.clone().unwrap_or_default(),
                sibling: figure(sibling),
            },
            _ if [Some(index), block.partner].into_iter().flatten().any(|leg| surplus(leg).is_none()) => {
                BlockReason::NoPrice
            }
            _ => BlockReason::DoesNotGain,
        },
    }
}

/// Clears again with the block accepted, and every other block as it is unless a link or group objects.
pub fn force(book: &OrderBook, before: &Outcome, block: usize) -> Result<Forced, Failure> {
    let source = BookModel::new(book);
    let units = &source.model.units;
    let mut choice: Vec<_> =
        units.list.iter().map(|unit| before.certificate.accepted[unit.blocks[0]]).collect();
    let unit = units.legs[block].unit;
    units.accept(&mut choice, unit);
    if !units.allow(&choice) {
        return Ok(Forced::Contradictory);
    }
    let after = match certificate::certify(&source, &choice) {
        Err(Failure::Infeasible) => return Ok(Forced::Undeliverable),
        certificate => publish(book, certificate?, None),
    };
    let (losses, faults): (Vec<_>, Vec<_>) =
        verify::verify(book, &after).into_iter().partition(|fault| fault.rule == Rule::BlockLoses);
    if !faults.is_empty() {
        return Err(Failure::Unverified(faults));
    }

    let (children, accepted) = (book.children(), &after.certificate.accepted);
    let loser = |block: usize| {
        let family = accounts::family(book, &children, block, accepted).into_iter();
        let surplus: Money<Eur> =
            family.filter_map(|member| accounts::block_surplus(book, member, &after.prices)).sum();
        BlockSurplus { block: book.blocks[block].id.clone(), surplus: surplus.rounded() }
    };
    let losing = losses
        .iter()
        .filter_map(|fault| if let Subject::Block(block) = fault.subject { Some(block) } else { None });
    let mut losers: Vec<_> = losing.map(loser).collect();
    losers.sort_by(|one, other| (one.surplus, &one.block).cmp(&(other.surplus, &other.block)));
    let changed_to = |is_accepted: bool| {
        let blocks = sorted_by(&book.blocks, |block| &block.id).into_iter().filter(|&other| other != block);
        let changed = blocks.filter(|&other| {
            accepted[other] == is_accepted && before.certificate.accepted[other] != is_accepted
        });
        changed.map(|other| book.blocks[other].id.clone()).collect()
    };
    Ok(Forced::Cleared(ForcedClearing {
        brought_in: changed_to(true),
        pushed_out: changed_to(false),
        price_changes: price_changes(book, before, &after),
        mean_price: accounts::block_mean_price(book, block, &after.prices).map(|price| price.rounded()),
        losers,
        welfare: after.welfare,
        welfare_change: after.welfare - before.welfare,
    }))
}

fn price_changes(book: &OrderBook, before: &Outcome, after: &Outcome) -> Vec<PriceChange> {
    let mut changes = Vec::new();
    for zone in sorted_by(&book.zones, |name| name) {
        for (interval, (&before, &after)) in (1..).zip(before.prices[zone].iter().zip(&after.prices[zone])) {
            if before != after {
                changes.push(PriceChange { zone: book.zones[zone].clone(), interval, before, after });
            }
        }
    }
    changes
}
