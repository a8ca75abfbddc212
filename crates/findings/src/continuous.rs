//! The messages for the faults of a continuous order, which checked files and replayed sessions share.

use licita_market::Power;
use licita_market::continuous::{Contract, Execution, Fault};
use licita_market::time::CET;

use crate::{Argument, Message, Rule, msg};

/// A fault as it is reported: the rule, what is wrong, and what to do about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Breach {
    pub rule: Rule,
    pub message: Message,
    pub hint: Message,
}

impl From<Fault> for Breach {
    fn from(fault: Fault) -> Self {
        let (rule, message, hint) = match fault {
            Fault::NoSuchContract(delivery) => (
                Rule::UnknownContract,
                msg!("order-no-contract", start = delivery.start, end = delivery.end),
                msg!("order-no-contract-hint"),
            ),
            Fault::BlockTooLong { hours, most } => (
                Rule::BlockTooLong,
                msg!("order-block-too-long", hours = hours, most = most),
                msg!("order-block-too-long-hint"),
            ),
            Fault::GateNotOpen { opens } => {
                (Rule::GateNotOpen, msg!("order-not-open", opens = opens), msg!("order-not-open-hint"))
            }
            Fault::GateClosed { closes } => {
                (Rule::GateClosed, msg!("order-closed", closes = closes), msg!("order-closed-hint"))
            }
            Fault::PriceOutOfRange { price, floor, cap } => (
                Rule::PriceOutOfRange,
                msg!("order-price-outside", price = price, floor = floor, cap = cap),
                msg!("order-price-outside-hint"),
            ),
            Fault::PriceOffTick(value) | Fault::DeltaOffTick(value) => (
                Rule::PriceDecimals,
                msg!("order-price-tick", price = value),
                msg!("order-tick-hint", rounded = value.rounded()),
            ),
            Fault::VolumeOffTick(value) | Fault::PeakOffTick(value) => (
                Rule::QuantityDecimals,
                msg!("order-volume-tick", volume = value),
                msg!("order-tick-hint", rounded = value.rounded().max(Power::scaled(1, 1))),
            ),
            Fault::VolumeNegative(volume) => (
                Rule::NegativeQuantity,
                msg!("order-volume-negative", volume = volume),
                msg!("order-volume-negative-hint"),
            ),
            Fault::VolumeZero => {
                (Rule::ZeroQuantity, msg!("order-volume-zero"), msg!("order-volume-zero-hint"))
            }
            Fault::VolumeTooLarge { volume, most } => (
                Rule::VolumeLimit,
                msg!("order-volume-large", volume = volume, most = most),
                msg!("order-volume-large-hint"),
            ),
            Fault::PeakTooSmall { peak, least } => (
                Rule::InvalidPeak,
                msg!("order-peak-small", peak = peak, least = least),
                msg!("order-peak-hint"),
            ),
            Fault::PeakOverVolume { peak, volume } => (
                Rule::InvalidPeak,
                msg!("order-peak-large", peak = peak, volume = volume),
                msg!("order-peak-hint"),
            ),
            Fault::DeltaWithoutPeak => {
                (Rule::InvalidPeakDelta, msg!("order-delta-alone"), msg!("order-delta-hint"))
            }
            Fault::DeltaWrongWay { side, delta } => (
                Rule::InvalidPeakDelta,
                msg!("order-delta-sign", side = side, delta = delta),
                msg!("order-delta-hint"),
            ),
            Fault::DeltaTooLarge { delta, most } => (
                Rule::InvalidPeakDelta,
                msg!("order-delta-large", delta = delta, most = most),
                msg!("order-delta-hint"),
            ),
            Fault::IcebergRestricted(execution) => {
                restricted(msg!("order-iceberg-restricted", execution = execution))
            }
            Fault::IcebergBlock => restricted(msg!("order-iceberg-block")),
            Fault::BlockRestricted(execution) => {
                restricted(msg!("order-block-restricted", execution = execution))
            }
            Fault::AllOrNoneOutsideBlock => restricted(msg!("order-aon-outside-block")),
            Fault::ImmediateWithValidity(execution) => {
                restricted(msg!("order-immediate-validity", execution = execution))
            }
            Fault::AlreadyExpired { until } => {
                (Rule::InvalidValidity, msg!("order-expired", until = until), msg!("order-validity-hint"))
            }
        };
        Self { rule, message, hint }
    }
}

fn restricted(message: Message) -> (Rule, Message, Message) {
    (Rule::RestrictionNotAllowed, message, msg!("order-restriction-hint"))
}

impl From<Execution> for Argument {
    fn from(execution: Execution) -> Self {
        execution.name().into()
    }
}

/// Shows a contract as its day and its times in CET and in Bucharest.
impl From<Contract> for Argument {
    fn from(contract: Contract) -> Self {
        let date = CET.to_datetime(contract.delivery().start).date();
        msg!("contract-time", date = date, clock = contract.clock()).into()
    }
}
