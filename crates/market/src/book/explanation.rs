//! Why a price is what it is, and why a block is accepted or not. Intervals here count from 1.

use serde::{Deserialize, Serialize};

use crate::{Eur, Money, Power, Price, Side};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum PriceCause {
    /// Nothing traded in an intraday auction.
    NoTrades,
    /// The price is the mean of two figures. Each is the best offer of one side, or else a threshold.
    Declared { low: Price<Eur>, high: Price<Eur>, has_buyers: bool, has_sellers: bool },
    /// The price that supports the volumes is `needed`, which is outside the price range.
    Clipped { needed: Price<Eur> },
    /// These other zones have the same price, since nothing between them is congested.
    Coupled { zones: Vec<String> },
    /// An order is partly filled at its limit: `filled` of the `offered` MW of one step or slope. If it
    /// covers several `intervals`, its limit fixes the mean of their prices.
    MarginalOrder {
        curve: String,
        zone: String,
        side: Side,
        limit: Price<Eur>,
        filled: Power,
        offered: Power,
        is_slope: bool,
        intervals: u32,
    },
    /// Orders at the end of the price range get only this share of their volume.
    Curtailed { side: Side, filled: Power, offered: Power },
    /// The zone's own curves allow any price from `low` to `high`.
    OpenRange { low: Price<Eur>, high: Price<Eur>, middle: Price<Eur>, is_at_middle: bool },
    /// The price has moved from the middle of the open range so that this block makes no loss.
    BlockBreaksEven { block: String },
    /// The price has moved from the middle of the open range, and stops at this order's limit.
    OrderLimit { curve: String, zone: String, side: Side, limit: Price<Eur> },
    /// A line is full, so the prices at its ends differ.
    FullLine { from: String, to: String, capacity: Power, from_price: Price<Eur>, to_price: Price<Eur> },
    /// The price that a flow-based zone would have if it loaded no constraint.
    SystemPrice { price: Price<Eur> },
    /// These orders trade in part in other flow-based zones, and so set the system and shadow prices.
    MarginalElsewhere { curves: Vec<String> },
    /// A flow-based constraint binds, and adds `effect` to the zone's price.
    BindingConstraint { name: String, shadow_price: Price<Eur>, effect: Price<Eur> },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum BlockReason {
    /// Accepted, and it makes no loss on its own.
    Gains,
    /// Accepted at a loss that its spread partner or its descendants cover.
    Saved {
        by: Vec<BlockSurplus>,
        together: Money<Eur>,
    },
    /// Accepted: it breaks even at the unrounded prices, and loses only by their rounding.
    RoundingLoss,
    /// Rejected: it would not gain at these prices, counting its spread partner.
    DoesNotGain,
    ParentRejected {
        parent: String,
    },
    SiblingWon {
        group: String,
        sibling: BlockSurplus,
    },
    /// Rejected although it would gain at these prices.
    Paradoxical,
    /// Rejected, and one of its intervals has no price.
    NoPrice,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BlockSurplus {
    pub block: String,
    pub surplus: Money<Eur>,
}

/// What happens if a rejected block is accepted and the other blocks stay as they are.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Forced {
    /// The curves and the network cannot take its volume.
    Undeliverable,
    /// Accepting it would take two blocks of one exclusive group.
    Contradictory,
    Cleared(ForcedClearing),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ForcedClearing {
    /// The block's ancestors and spread partners, which must be accepted with it.
    pub brought_in: Vec<String>,
    /// The other blocks of its exclusive group and those that depend on them, which must be rejected.
    pub pushed_out: Vec<String>,
    pub price_changes: Vec<PriceChange>,
    /// The block's volume-weighted mean price once it is accepted.
    pub mean_price: Option<Price<Eur>>,
    /// Each accepted block that then loses money, with the surplus of its family.
    pub losers: Vec<BlockSurplus>,
    pub welfare: Money<Eur>,
    pub welfare_change: Money<Eur>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PriceChange {
    pub zone: String,
    pub interval: u32,
    pub before: Option<Price<Eur>>,
    pub after: Option<Price<Eur>>,
}
