//! Writes offers as the trading system's JSON.

use licita_market::offer::{Block, Offer};
use licita_market::offer_set::OfferSet;
use licita_market::{Decimal, Resolution};
use serde::Serialize;

use super::{AREA, Contract, auction_id};
use crate::json::{Number, write_to_depth};

/// The depth at which a body's points and periods stand. Each gets a line that a finding can point at.
const DEPTH: usize = 4;

/// The body of one API request: the curves of one resolution, or the blocks.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Body<'a> {
    /// The resolution of its curves, if it has curves.
    #[serde(skip)]
    pub resolution: Option<Resolution>,
    auction_id: String,
    portfolio: &'a str,
    area_code: &'static str,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    curves: Vec<Curve>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    blocks: Vec<BlockEntry<'a>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Curve {
    contract_id: String,
    curve_points: Vec<Point>,
}

#[derive(Serialize)]
struct Point {
    price: Number,
    volume: Number,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct BlockEntry<'a> {
    name: &'a str,
    price: Number,
    minimum_acceptance_ratio: Number,
    linked_to: Option<&'a String>,
    exclusive_group: Option<&'a String>,
    is_spread_block: bool,
    periods: Vec<Period>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Period {
    contract_id: String,
    volume: Number,
}

impl Body<'_> {
    pub fn text(&self) -> String {
        write_to_depth(self, DEPTH) + "\n"
    }
}

/// Writes several bodies in one text, as the trading system exports them. The API does not take it.
pub fn export(bodies: Vec<Body>) -> String {
    #[derive(Serialize)]
    #[serde(rename_all = "camelCase")]
    struct Export<'a> {
        curve_orders: Vec<Body<'a>>,
        block_lists: Vec<Body<'a>>,
    }
    let (curve_orders, block_lists) = bodies.into_iter().partition(|body| body.resolution.is_some());
    write_to_depth(&Export { curve_orders, block_lists }, DEPTH + 2) + "\n"
}

pub fn bodies(set: &OfferSet) -> Vec<Body<'_>> {
    let portfolio = set.sender.as_deref().unwrap_or_default();
    let body = |resolution, curves, blocks| Body {
        resolution,
        auction_id: auction_id(set.day),
        portfolio,
        area_code: AREA,
        curves,
        blocks,
    };
    let of_curves =
        Resolution::ALL.map(|resolution| body(Some(resolution), curves(set, resolution), Vec::new()));
    let of_blocks = body(None, Vec::new(), set.blocks().map(|(offer, own)| block(set, offer, own)).collect());
    let all = of_curves.into_iter().chain([of_blocks]);
    all.filter(|body| !body.curves.is_empty() || !body.blocks.is_empty()).collect()
}

fn curves(set: &OfferSet, resolution: Resolution) -> Vec<Curve> {
    let own = set.curves().filter(|((own, ..), _)| *own == resolution);
    own.map(|((.., time), points)| Curve {
        contract_id: Contract { day: set.day, interval: time.intervals(resolution).0, resolution }
            .to_string(),
        curve_points: points
            .iter()
            .map(|point| Point { price: point.0.into(), volume: point.1.into() })
            .collect(),
    })
    .collect()
}

fn block<'a>(set: &'a OfferSet, offer: &'a Offer, block: &'a Block) -> BlockEntry<'a> {
    let mut periods = Vec::new();
    for &(time, size) in &block.slices {
        let (first, last) = time.intervals(offer.resolution);
        periods.extend((first..=last).map(|interval| Period {
            contract_id: Contract { day: set.day, interval, resolution: offer.resolution }.to_string(),
            volume: offer.side.signed(size).into(),
        }));
    }
    BlockEntry {
        name: &offer.id,
        price: block.price.into(),
        minimum_acceptance_ratio: Number(set.terms_of(offer).ratio.unwrap_or(Decimal::ONE)),
        linked_to: offer.link_among(&set.offers),
        exclusive_group: block.group.as_ref(),
        is_spread_block: block.spread.is_some(),
        periods,
    }
}
