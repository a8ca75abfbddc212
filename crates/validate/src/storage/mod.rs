//! A store's charge and power over every way in which its offers can be executed.
//!
//! Prices play no part: any block may be rejected, and any curve may trade anything from nothing to its whole.

mod choices;

use choices::Choices;
use licita_findings::{Message, msg};
use licita_market::offer::Offer;
use licita_market::position::Executed;
use licita_market::storage::Storage;
use licita_market::{Decimal, Energy, Power, Quarters, Side};

use crate::Upload;
use crate::subject::Subject;

/// The decimals of the whole numbers that the search adds up. They hold every legal quantity times an efficiency.
const DECIMALS: u32 = 10;

/// A store with the offers and trades that fill and empty it.
pub struct Schedule<'a> {
    pub storage: &'a Storage,
    pub quarters: u32,
    files: Vec<OwnOffers<'a>>,
    executed: Vec<&'a Executed>,
}

struct OwnOffers<'a> {
    upload: &'a Upload<'a>,
    curves: Vec<&'a Offer>,
    /// All of the file's blocks, since one that is not the store's may be the parent or rival of one that is.
    blocks: Vec<&'a Offer>,
    is_own: Vec<bool>,
    choices: Choices,
}

/// A total that trades add to or take from.
#[derive(Clone, Copy)]
pub enum Measure {
    /// The charge gained by the end of a quarter-hour.
    Charge(u32),
    /// The net MW bought in a quarter-hour.
    Power(u32),
    /// The charge that purchases alone add by the end of a quarter-hour.
    Purchases(u32),
}

/// The offers whose execution gives an extreme.
pub struct WorstCase<'a> {
    pub blocks: Vec<&'a Offer>,
    pub has_curves: bool,
    /// What the purchases among them add to the charge.
    pub purchases: Energy,
}

impl<'a> Schedule<'a> {
    /// Gathers what is live at the file's gate and before it. It gives `None` if the store has no part in that, and
    /// otherwise fails with what is needed.
    pub fn of(file: &Subject<'a>) -> Option<Result<Self, Message>> {
        let (storage, day) = (file.holdings.storage?, file.day?);
        let counts =
            |other: &&Upload| file.shares_gate_with(other) || file.holdings.is_open_before(other, file);
        let mut files = Vec::new();
        for upload in file.accepted().filter(counts) {
            let owns = |offer: &Offer| storage.owns(&offer.id, upload.name);
            if !upload.live_offers().any(owns) {
                continue;
            }
            let (blocks, mut curves): (Vec<_>, Vec<_>) =
                upload.live_offers().partition(|own| own.block().is_some());
            curves.retain(|curve| owns(curve));
            let Some(choices) = Choices::new(&blocks) else { return Some(Err(msg!("needs-fewer-groups"))) };
            let is_own = blocks.iter().map(|block| owns(block)).collect();
            files.push(OwnOffers { upload, curves, blocks, is_own, choices });
        }
        if !files.iter().any(|own| file.shares_gate_with(own.upload)) {
            return None;
        }
        let mut executed = Vec::new();
        for traded in file.holdings.before(day, file.draft.market) {
            let uploads =
                || file.accepted().filter(|own| (own.day, own.draft.market) == (Some(day), traded.market));
            for own in &traded.executions {
                let is_the_stores = match &own.offer {
                    _ if storage.offers.is_empty() => true,
                    None => return Some(Err(msg!("needs-storage-trades"))),
                    Some((id, resolution)) => uploads().any(|upload| {
                        let is_it = |offer: &Offer| {
                            (&offer.id, offer.side, offer.resolution) == (id, own.side, *resolution)
                        };
                        storage.owns(id, upload.name) && upload.live_offers().any(is_it)
                    }),
                };
                if is_the_stores {
                    executed.push(own);
                }
            }
        }
        Some(Ok(Self { storage, quarters: day.whole().end, files, executed }))
    }

    /// Returns the least and the most that the store can hold at the end of each quarter-hour.
    pub fn band(&self) -> Vec<(Energy, Energy)> {
        let charge = |quarter, side| {
            self.storage.start_mwh + Energy::new(self.extreme(Measure::Charge(quarter), side))
        };
        (0..self.quarters).map(|quarter| (charge(quarter, Side::Sell), charge(quarter, Side::Buy))).collect()
    }

    /// Returns a measure's highest value for `Buy`, and its lowest for `Sell`.
    pub fn extreme(&self, measure: Measure, side: Side) -> Decimal {
        let certain =
            self.executed.iter().map(|own| self.weight(measure, own.side, &[(own.time, own.power)]));
        let of_file = |file: &OwnOffers| {
            let curves = self.curve_gains(file, measure, side).fold(0, i64::saturating_add);
            toward(side, curves.saturating_add(file.choices.best(&self.block_gains(file, measure, side))))
        };
        Decimal::new(certain.chain(self.files.iter().map(of_file)).fold(0, i64::saturating_add), DECIMALS)
    }

    /// Returns the offers that give [`Self::extreme`].
    pub fn worst(&self, measure: Measure, side: Side) -> WorstCase<'a> {
        let (Measure::Charge(quarter) | Measure::Power(quarter) | Measure::Purchases(quarter)) = measure;
        let mut worst = WorstCase { blocks: Vec::new(), has_curves: false, purchases: Energy::ZERO };
        let bought = |weight: i64| Energy::new(Decimal::new(weight, DECIMALS));
        for file in &self.files {
            worst.has_curves |= self.curve_gains(file, measure, side).next().is_some();
            let purchases = self.block_gains(file, Measure::Purchases(quarter), Side::Buy);
            for block in file.choices.best_set(&self.block_gains(file, measure, side)) {
                worst.blocks.push(file.blocks[block]);
                worst.purchases += bought(purchases[block]);
            }
        }
        for own in &self.executed {
            worst.purchases +=
                bought(self.weight(Measure::Purchases(quarter), own.side, &[(own.time, own.power)]));
        }
        worst
    }

    /// Returns the last file at a gate in which the store has an offer on a side, or else the last in which it has any.
    pub fn last_file(&self, gate: &Upload, side: Side) -> Option<&'a Upload<'a>> {
        let mut at_gate =
            self.files.iter().rev().filter(|file| gate.shares_gate_with(file.upload)).peekable();
        let last = at_gate.peek().copied();
        let has_side = |file: &&OwnOffers| {
            let blocks = file.blocks.iter().zip(&file.is_own).filter(|(_, is_own)| **is_own);
            blocks.map(|(block, _)| block).chain(&file.curves).any(|offer| offer.side == side)
        };
        at_gate.find(has_side).or(last).map(|file| file.upload)
    }

    /// Returns what each curve that moves a measure a side's way can add to it.
    fn curve_gains(&self, file: &OwnOffers, measure: Measure, side: Side) -> impl Iterator<Item = i64> {
        let gain = move |curve: &&Offer| toward(side, self.weight(measure, curve.side, &curve.power()));
        file.curves.iter().map(gain).filter(|&gain| gain > 0)
    }

    fn block_gains(&self, file: &OwnOffers, measure: Measure, side: Side) -> Vec<i64> {
        let gain = |(offer, &is_own): (&&Offer, &bool)| {
            let slices = offer.block().filter(|_| is_own).map_or(&[][..], |block| &block.slices);
            toward(side, self.weight(measure, offer.side, slices))
        };
        file.blocks.iter().zip(&file.is_own).map(gain).collect()
    }

    fn weight(&self, measure: Measure, side: Side, slices: &[(Quarters, Power)]) -> i64 {
        let value = match measure {
            Measure::Purchases(_) if side == Side::Sell => Decimal::ZERO,
            Measure::Charge(last) | Measure::Purchases(last) => {
                let so_far = |&(time, power): &(Quarters, Power)| {
                    power.over_quarters(time.end.min(last + 1).saturating_sub(time.start))
                };
                self.storage.gain(side, slices.iter().map(so_far).sum()).value()
            }
            Measure::Power(quarter) => {
                let running = slices.iter().filter(|(time, _)| (time.start..time.end).contains(&quarter));
                side.signed(running.map(|&(_, power)| power).sum()).value()
            }
        };
        // The bound is far beyond any real store, and keeps the figure within a whole number.
        let most = Decimal::from(100_000_000);
        let mut scaled = value.clamp(-most, most);
        scaled.rescale(DECIMALS);
        i64::try_from(scaled.mantissa()).unwrap_or_default()
    }
}

/// Turns a weight so that more is further a side's way, and back.
const fn toward(side: Side, weight: i64) -> i64 {
    if matches!(side, Side::Buy) { weight } else { weight.saturating_neg() }
}
