//! Compares the results of two clearings.

use licita_findings::{Argument, Message, msg};
use licita_market::Eur;
use licita_market::units::{Quantity, Unit};
use licita_protocol::auction::{AuctionResult, BlockStatus};
use licita_protocol::sandbox::{ComparedFigure, Comparison, Digest, ZonePrices};

const MOST_NAMED: usize = 12;

pub fn digest(result: &AuctionResult) -> Digest {
    let prices = result.zones.iter().map(|zone| ZonePrices {
        zone: zone.zone.clone(),
        prices: zone.intervals.iter().map(|interval| Some(interval.price?.eur)).collect(),
    });
    Digest {
        welfare: result.welfare,
        split: result.split,
        traded: result.traded,
        prices: prices.collect(),
        blocks: result.blocks.iter().map(|block| (block.id.clone(), block.status)).collect(),
    }
}

pub fn compare(pinned: &Digest, now: &Digest) -> Comparison {
    let money = |part: &str, of: fn(&Digest) -> Quantity<Eur>| {
        row(msg!("compare-money", part = part, currency = Eur::SYMBOL), of(pinned), of(now))
    };
    let mut rows = vec![
        money("welfare", |run| run.welfare),
        money("buyers", |run| run.split.buyers),
        money("sellers", |run| run.split.sellers),
        money("rent", |run| run.split.congestion_rent),
        row(msg!("compare-traded"), pinned.traded, now.traded),
    ];
    let zones = now
        .prices
        .iter()
        .filter_map(|zone| Some((pinned.prices.iter().find(|other| other.zone == zone.zone)?, zone)));
    let mean_price = |zone: &ZonePrices| mean(zone.prices.iter().flatten().copied());
    rows.extend(zones.clone().filter_map(|(before, after)| {
        let name = msg!("compare-mean", zone = &after.zone, currency = Eur::SYMBOL);
        Some(row(name, mean_price(before)?, mean_price(after)?))
    }));

    let moves = zones.filter(|(before, after)| before.prices.len() == after.prices.len()).flat_map(
        |(before, after)| {
            let pairs = before.prices.iter().zip(&after.prices).zip(1_u32..);
            pairs.filter_map(|((before, now), interval)| Some((&after.zone, interval, (*before)?, (*now)?)))
        },
    );
    let largest = moves
        .reduce(|best, next| if (next.3 - next.2).abs() > (best.3 - best.2).abs() { next } else { best });
    let mut sentences = Vec::new();
    if let Some((zone, interval, before, after)) = largest {
        sentences.push(if before == after {
            msg!("compare-same-prices")
        } else {
            msg!("compare-largest", zone = zone, interval = interval, before = before, after = after)
        });
    }
    for (is_accepted, change) in [(true, "in"), (false, "out")] {
        let is_so = |status: &BlockStatus| (*status == BlockStatus::Accepted) == is_accepted;
        let flipped = now.blocks.iter().filter(|(id, status)| {
            is_so(status) && pinned.blocks.get(*id).is_some_and(|before| !is_so(before))
        });
        let ids: Vec<&String> = flipped.map(|(id, _)| id).collect();
        if !ids.is_empty() {
            sentences.push(msg!("compare-flipped", change = change, blocks = named(ids)));
        }
    }
    Comparison { rows, sentences }
}

/// Lists items for use in a sentence, and cuts a long list short.
pub fn named<T: Into<Argument>>(mut items: Vec<T>) -> Message {
    let rest = items.len().saturating_sub(MOST_NAMED);
    items.truncate(MOST_NAMED);
    msg!("some-named", items = items, rest = rest)
}

fn row<U: Unit>(name: Message, pinned: Quantity<U>, now: Quantity<U>) -> ComparedFigure {
    let [pinned, now, change] =
        [pinned, now, now.rounded() - pinned.rounded()].map(|figure| figure.rounded().quoted());
    ComparedFigure { name, pinned, now, change }
}

/// Returns the plain mean, unrounded, or `None` if there are no figures.
pub fn mean<U: Unit>(figures: impl IntoIterator<Item = Quantity<U>>) -> Option<Quantity<U>> {
    let (sum, count) =
        figures.into_iter().fold((Quantity::ZERO, 0_u32), |(sum, count), figure| (sum + figure, count + 1));
    sum.divided_by(count.into())
}
