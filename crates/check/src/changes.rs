//! What differs from the previous version, or from yesterday's file.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Argument, msg};
use licita_market::offer::{Offer, Shape};
use licita_market::{Quarters, Side};
use licita_protocol::check::{Changes, OfferChange};
use licita_validate::Upload;

use super::locate::when;

/// What matches an offer across two files: a block's name or a curve's time, and the side.
type Key<'a> = (Option<&'a str>, Option<Quarters>, Side);

pub fn of(now: &Upload, before: &Upload) -> Option<Changes> {
    let (day, new, old) = (now.day?, by_key(now), by_key(before));
    // An offer with an error has not been removed.
    let faulty = now
        .items
        .iter()
        .filter(|item| item.sound.is_empty() && item.draft.quantities().any(|(size, _)| !size.is_zero()));
    let (names, times): (BTreeSet<_>, BTreeSet<_>) = faulty.map(|item| (Some(item.id()), item.time)).unzip();
    let is_faulty = |(name, time, _): &Key| names.contains(name) || times.contains(time);
    let keys: BTreeSet<&Key> =
        new.keys().chain(old.keys().filter(|key| new.contains_key(key) || !is_faulty(key))).collect();
    let shape = |offers: &BTreeMap<Key, &Offer>, key| offers.get(key).map(|offer| offer.shape.clone());
    let change = |key: &Key| {
        let offer = new.get(key).or(old.get(key))?;
        if offer.power().is_empty() {
            return None;
        }
        let time = offer.time();
        let [before, after] = [&old, &new].map(|offers| offers.get(key).map(|offer| describe(offer)));
        Some(OfferChange {
            when: when(day, time, offer.resolution),
            side: key.2,
            block: key.0.map(str::to_owned),
            before,
            after,
        })
    };
    let offers: Vec<_> = keys
        .iter()
        .filter(|key| shape(&new, **key) != shape(&old, **key))
        .filter_map(|key| change(key))
        .collect();
    Some(Changes { against: before.name.to_owned(), unchanged: (keys.len() - offers.len()) as u32, offers })
}

fn by_key<'a>(upload: &'a Upload) -> BTreeMap<Key<'a>, &'a Offer> {
    let key = |offer: &'a Offer| match offer.shape {
        Shape::Steps { time, .. } | Shape::Points { time, .. } => (None, Some(time), offer.side),
        Shape::Block(_) => (Some(offer.id.as_str()), None, offer.side),
    };
    upload.offers().map(|offer| (key(offer), offer)).collect()
}

fn describe(offer: &Offer) -> Vec<Argument> {
    let pair = |price, power| msg!("change-pair", price = price, power = power).into();
    match &offer.shape {
        Shape::Steps { pairs, .. } | Shape::Points { pairs, .. } => {
            pairs.iter().map(|&(price, power)| pair(price, power)).collect()
        }
        Shape::Block(block) => {
            let stretch = |run: &[(Quarters, _)]| {
                let (first, last) = Quarters { start: run[0].0.start, end: run[run.len() - 1].0.end }
                    .intervals(offer.resolution);
                msg!("change-slice", pair = pair(block.price, run[0].1), first = first, last = last).into()
            };
            let runs = block.slices.chunk_by(|one, next| one.0.end == next.0.start && one.1 == next.1);
            let ties = [&block.parent, &block.group, &block.spread].into_iter().flatten();
            runs.map(stretch).chain(ties.map(|name| msg!("change-tie", name = name).into())).collect()
        }
    }
}
