use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::Message;

/// What a finding is about. The names are part of the interface, and never change.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, strum::IntoStaticStr, strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[non_exhaustive]
pub enum Rule {
    MalformedFile,
    UnrecognisedFile,
    InputTooLarge,
    SchemaViolation,
    MissingField,
    InvalidValue,
    UnknownElement,
    InvalidEic,
    ParticipantMismatch,
    WrongZone,
    WrongCurrency,
    WrongReceiver,
    InvalidDeliveryDay,
    ResolutionNotAllowed,
    MixedResolution,
    GateClosed,
    GateNotOpen,
    NoRightToTrade,
    NoBalancingParty,
    IntervalOutOfRange,
    DuplicateInterval,
    DuplicateId,
    TooManyPairs,
    EmptyOffer,
    PriceDecimals,
    QuantityDecimals,
    NegativeQuantity,
    ZeroQuantity,
    PriceOutOfRange,
    NotMonotonic,
    VolumeLimit,
    GuaranteeExceeded,
    BlockVolume,
    BlockTooShort,
    TooManyBlocks,
    TooManyLinkedBlocks,
    UnknownParent,
    LinkCycle,
    TooManyChildren,
    TooManyGenerations,
    MixedSideFamily,
    BlockNotFlat,
    UnknownBlockPeriod,
    CurveEndsMissing,
    CurveChangesSide,
    UnknownContract,
    PartialBlock,
    TooManyGroups,
    GroupTooLarge,
    TooManySpreads,
    InvalidSpread,
    OrderNotOffered,
    SideDoubtful,
    ReplacesEarlierFile,
    SelfCrossing,
    MissingIntervals,
    DoubleOffer,
    PositionExceeded,
    UnusualChange,
    SecondAuctionChange,
    BlockTooLong,
    InvalidPeak,
    InvalidPeakDelta,
    RestrictionNotAllowed,
    InvalidValidity,
    InvalidBasket,
    UnknownOrder,
    OrderState,
    MarketHalted,
    EventOutOfOrder,
    NeverExecuted,
    CancelledOrder,
    UnexplainedCell,
    HiddenCells,
    StorageExceeded,
}

impl Rule {
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

    pub const fn name(self) -> &'static str {
        self.into_str()
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|rule| rule.name() == name)
    }

    /// Returns the short title that heads the rule's findings.
    pub fn title(self) -> Message {
        Message::new(format!("rule-{}", self.name()))
    }

    /// Returns a description of when the rule is broken, and why that matters.
    pub fn description(self) -> Message {
        Message::new(format!("rule-{}-why", self.name()))
    }
}

impl Serialize for Rule {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

impl<'de> Deserialize<'de> for Rule {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::named(&String::deserialize(deserializer)?).ok_or_else(|| de::Error::custom("no such rule"))
    }
}
