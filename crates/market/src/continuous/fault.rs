//! The rules for a single order. The checker and the matcher both use them, so they cannot disagree.

use jiff::Timestamp;

use super::{Contract, Delivery, Execution, Product, Rulebook};
use crate::{Eur, Power, Price, Side};

/// The terms of an order, as far as they are known. A rule that needs an unknown term is skipped.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Terms {
    pub side: Option<Side>,
    pub delivery: Option<Delivery>,
    pub price: Option<Price<Eur>>,
    pub volume: Option<Power>,
    pub execution: Option<Execution>,
    pub until: Option<Timestamp>,
    pub peak: Option<Power>,
    pub peak_delta: Option<Price<Eur>>,
}

/// Why the exchange refuses an order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    NoSuchContract(Delivery),
    BlockTooLong { hours: u32, most: u32 },
    GateNotOpen { opens: Timestamp },
    GateClosed { closes: Timestamp },
    PriceOutOfRange { price: Price<Eur>, floor: Price<Eur>, cap: Price<Eur> },
    PriceOffTick(Price<Eur>),
    VolumeNegative(Power),
    VolumeZero,
    VolumeTooLarge { volume: Power, most: Power },
    VolumeOffTick(Power),
    PeakTooSmall { peak: Power, least: Power },
    PeakOverVolume { peak: Power, volume: Power },
    PeakOffTick(Power),
    DeltaWithoutPeak,
    DeltaWrongWay { side: Side, delta: Price<Eur> },
    DeltaTooLarge { delta: Price<Eur>, most: Price<Eur> },
    DeltaOffTick(Price<Eur>),
    IcebergRestricted(Execution),
    IcebergBlock,
    BlockRestricted(Execution),
    AllOrNoneOutsideBlock,
    ImmediateWithValidity(Execution),
    AlreadyExpired { until: Timestamp },
}

impl Terms {
    pub fn contract(&self) -> Option<Contract> {
        Contract::new(self.delivery?)
    }

    /// Returns the order's faults, at most one for each term. Without `now`, the gates are not checked.
    pub fn faults(&self, rules: &Rulebook, now: Option<Timestamp>) -> impl Iterator<Item = Fault> + use<> {
        [
            self.contract_fault(rules, now),
            self.price_fault(rules),
            self.volume_fault(rules),
            self.peak_fault(rules),
            self.delta_fault(rules),
            self.restriction_fault(),
            self.validity_fault(now),
        ]
        .into_iter()
        .flatten()
    }

    fn contract_fault(&self, rules: &Rulebook, now: Option<Timestamp>) -> Option<Fault> {
        let Some(contract) = self.contract() else { return self.delivery.map(Fault::NoSuchContract) };
        let (hours, most) = (contract.quarters() / 4, rules.most_block_hours);
        if hours > most {
            return Some(Fault::BlockTooLong { hours, most });
        }
        let (now, gate) = (now?, rules.gate(contract));
        if now >= gate.closes {
            return Some(Fault::GateClosed { closes: gate.closes });
        }
        (now < gate.opens).then_some(Fault::GateNotOpen { opens: gate.opens })
    }

    fn price_fault(&self, &Rulebook { floor, cap, .. }: &Rulebook) -> Option<Fault> {
        let price = self.price?;
        if !(floor..=cap).contains(&price) {
            return Some(Fault::PriceOutOfRange { price, floor, cap });
        }
        (!price.is_on_tick()).then_some(Fault::PriceOffTick(price))
    }

    fn volume_fault(&self, rules: &Rulebook) -> Option<Fault> {
        match self.volume? {
            volume if volume.is_zero() => Some(Fault::VolumeZero),
            volume if volume.is_negative() => Some(Fault::VolumeNegative(volume)),
            volume if volume > rules.most_volume => {
                Some(Fault::VolumeTooLarge { volume, most: rules.most_volume })
            }
            volume => (!volume.is_on_tick()).then_some(Fault::VolumeOffTick(volume)),
        }
    }

    fn peak_fault(&self, rules: &Rulebook) -> Option<Fault> {
        let peak = self.peak?;
        if peak < rules.least_peak || !peak.is_positive() {
            return Some(Fault::PeakTooSmall { peak, least: rules.least_peak });
        }
        match self.volume.filter(|&volume| volume.is_positive() && volume < peak) {
            Some(volume) => Some(Fault::PeakOverVolume { peak, volume }),
            None => (!peak.is_on_tick()).then_some(Fault::PeakOffTick(peak)),
        }
    }

    fn delta_fault(&self, rules: &Rulebook) -> Option<Fault> {
        let delta = self.peak_delta.filter(|delta| !delta.is_zero())?;
        if self.peak.is_none() {
            return Some(Fault::DeltaWithoutPeak);
        }
        if let Some(side) = self.side.filter(|&side| delta.is_positive() == (side == Side::Buy)) {
            return Some(Fault::DeltaWrongWay { side, delta });
        }
        let most = rules.cap - rules.floor;
        if delta.abs() > most {
            return Some(Fault::DeltaTooLarge { delta, most });
        }
        (!delta.is_on_tick()).then_some(Fault::DeltaOffTick(delta))
    }

    fn restriction_fault(&self) -> Option<Fault> {
        let is_block = self.contract().map(|contract| contract.product() == Product::Block);
        match (is_block, self.execution) {
            (Some(true), _) if self.peak.is_some() => Some(Fault::IcebergBlock),
            (_, Some(execution)) if self.peak.is_some() => Some(Fault::IcebergRestricted(execution)),
            (Some(true), Some(execution)) if execution.is_immediate() => {
                Some(Fault::BlockRestricted(execution))
            }
            (Some(false), Some(Execution::AllOrNone)) => Some(Fault::AllOrNoneOutsideBlock),
            _ => None,
        }
    }

    fn validity_fault(&self, now: Option<Timestamp>) -> Option<Fault> {
        let until = self.until?;
        match self.execution {
            // If the restriction itself is wrong, only that mistake is reported.
            Some(execution) if execution.is_immediate() && self.restriction_fault().is_none() => {
                Some(Fault::ImmediateWithValidity(execution))
            }
            _ => (until <= now?).then_some(Fault::AlreadyExpired { until }),
        }
    }
}
