use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::Message;

macro_rules! rules {
    ($($variant:ident $name:literal,)*) => {
        /// What a finding is about. The names are part of the interface, and never change.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Rule {
            $($variant,)*
        }

        impl Rule {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

rules! {
    MalformedFile "malformed-file",
    UnrecognisedFile "unrecognised-file",
    InputTooLarge "input-too-large",
    SchemaViolation "schema-violation",
    MissingField "missing-field",
    InvalidValue "invalid-value",
    UnknownElement "unknown-element",
    InvalidEic "invalid-eic",
    ParticipantMismatch "participant-mismatch",
    WrongZone "wrong-zone",
    WrongCurrency "wrong-currency",
    WrongReceiver "wrong-receiver",
    InvalidDeliveryDay "invalid-delivery-day",
    ResolutionNotAllowed "resolution-not-allowed",
    MixedResolution "mixed-resolution",
    GateClosed "gate-closed",
    GateNotOpen "gate-not-open",
    NoRightToTrade "no-right-to-trade",
    NoBalancingParty "no-balancing-party",
    IntervalOutOfRange "interval-out-of-range",
    DuplicateInterval "duplicate-interval",
    DuplicateId "duplicate-id",
    TooManyPairs "too-many-pairs",
    EmptyOffer "empty-offer",
    PriceDecimals "price-decimals",
    QuantityDecimals "quantity-decimals",
    NegativeQuantity "negative-quantity",
    ZeroQuantity "zero-quantity",
    PriceOutOfRange "price-out-of-range",
    NotMonotonic "not-monotonic",
    VolumeLimit "volume-limit",
    GuaranteeExceeded "guarantee-exceeded",
    BlockVolume "block-volume",
    BlockTooShort "block-too-short",
    TooManyBlocks "too-many-blocks",
    TooManyLinkedBlocks "too-many-linked-blocks",
    UnknownParent "unknown-parent",
    LinkCycle "link-cycle",
    TooManyChildren "too-many-children",
    TooManyGenerations "too-many-generations",
    MixedSideFamily "mixed-side-family",
    BlockNotFlat "block-not-flat",
    UnknownBlockPeriod "unknown-block-period",
    CurveEndsMissing "curve-ends-missing",
    CurveChangesSide "curve-changes-side",
    UnknownContract "unknown-contract",
    PartialBlock "partial-block",
    TooManyGroups "too-many-groups",
    GroupTooLarge "group-too-large",
    TooManySpreads "too-many-spreads",
    InvalidSpread "invalid-spread",
    OrderNotOffered "order-not-offered",
    SideDoubtful "side-doubtful",
    ReplacesEarlierFile "replaces-earlier-file",
    SelfCrossing "self-crossing",
    MissingIntervals "missing-intervals",
    DoubleOffer "double-offer",
    PositionExceeded "position-exceeded",
    UnusualChange "unusual-change",
    SecondAuctionChange "second-auction-change",
    BlockTooLong "block-too-long",
    InvalidPeak "invalid-peak",
    InvalidPeakDelta "invalid-peak-delta",
    RestrictionNotAllowed "restriction-not-allowed",
    InvalidValidity "invalid-validity",
    InvalidBasket "invalid-basket",
    UnknownOrder "unknown-order",
    OrderState "order-state",
    MarketHalted "market-halted",
    EventOutOfOrder "event-out-of-order",
    NeverExecuted "never-executed",
    CancelledOrder "cancelled-order",
    UnexplainedCell "unexplained-cell",
    HiddenCells "hidden-cells",
    StorageExceeded "storage-exceeded",
}

impl Rule {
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
