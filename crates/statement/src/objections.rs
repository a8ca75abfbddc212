//! What the prices cannot explain of a confirmation, in words.

use std::collections::BTreeMap;

use licita_findings::{Message, msg};
use licita_formats::executed::Confirmation;
use licita_market::offer::Shape;
use licita_market::{DeliveryDay, Price, Side};
use licita_protocol::check::When;
use licita_settlement::execution::{self, Bid, Execution, Ground, Mismatch};

use super::Settlement;
use super::shortfall::{Allowances, Shortfall};
use licita_check::when;
use licita_simulate::named;

pub struct Objection {
    pub ground: &'static str,
    /// The offer's id, side and time, or `None` for a row that fits no offer.
    pub offer: Option<(String, Side, When)>,
    /// The row of the confirmation's table, or `None` for an offer that the table lacks.
    pub row: Option<u32>,
    pub message: Message,
}

pub fn review(
    settlement: &mut Settlement,
    day: DeliveryDay,
    bids: &[Bid],
    allowances: &Allowances,
    confirmation: &Confirmation,
) -> Result<Vec<Execution>, Message> {
    let review = execution::review(bids, &confirmation.rows).map_err(|mismatch| refusal(mismatch, bids))?;
    let (mut objections, mut has_own_prices) = (Vec::new(), false);
    let mut allowed: BTreeMap<Shortfall, Vec<&String>> = BTreeMap::new();
    for found in &review.objections {
        match (found.ground, found.bid) {
            (Ground::TooLittle { .. } | Ground::PartOfBlock, Some(bid))
                if let Some(reason) = allowances.reason(bid, &review.executions[bid]) =>
            {
                allowed.entry(reason).or_default().push(&bids[bid].offer.id);
            }
            (Ground::OtherPrice { confirmed, .. }, Some(bid))
                if confirmation.may_hold_own_prices && was_offered(confirmed, &bids[bid]) =>
            {
                has_own_prices = true;
            }
            _ => objections.push(objection(found, day, bids)),
        }
    }
    settlement.objections = Some(objections);

    let lacks_rate = confirmation.rows.iter().any(|row| row.price_eur.is_some())
        && bids.iter().any(|bid| bid.prices.rate.is_none());
    let unchecked = if lacks_rate {
        Some(msg!("executed-eur-unchecked"))
    } else if has_own_prices {
        Some(msg!("executed-own-prices"))
    } else {
        confirmation.unread_price.as_ref().map(|column| msg!("executed-price-unread", column = column))
    };
    settlement.has_unchecked_prices = unchecked.is_some();
    settlement.warnings.extend(unchecked);
    if !confirmation.passed_over.is_empty() {
        settlement
            .remarks
            .push(msg!("executed-passed-over", columns = Vec::from_iter(&confirmation.passed_over)));
    }
    settlement.remarks.extend(allowed.into_iter().map(|(reason, ids)| match reason {
        Shortfall::Curtailed => msg!("executed-curtailed", offers = named(ids)),
        Shortfall::CoarseCurveRejected => msg!("executed-coarse-rejected", offers = named(ids)),
        Shortfall::PartOfBlock => msg!("executed-part-of-block", blocks = named(ids)),
    }));
    let rejected: Vec<&String> =
        review.paradoxically_rejected.iter().map(|&bid| &bids[bid].offer.id).collect();
    if !rejected.is_empty() {
        settlement.remarks.push(msg!("executed-paradoxical", blocks = rejected));
    }
    Ok(review.executions)
}

fn was_offered(price: Price, bid: &Bid) -> bool {
    match &bid.offer.shape {
        Shape::Steps { pairs, .. } | Shape::Points { pairs, .. } => pairs.iter().any(|pair| pair.0 == price),
        Shape::Block(block) => block.price == price,
    }
}

fn refusal(mismatch: Mismatch, bids: &[Bid]) -> Message {
    let describe = |bid: usize| {
        let Bid { offer, market, .. } = bids[bid];
        msg!("executed-offer", id = &offer.id, market = market, side = offer.side, minutes = offer.resolution)
    };
    match mismatch {
        Mismatch::Ambiguous { row, bids: [one, other] } => {
            let problem = msg!("executed-fits-two", one = describe(one), other = describe(other));
            msg!("at-line", line = row, problem = problem)
        }
        Mismatch::InMwh { row } => msg!("at-line", line = row, problem = msg!("executed-in-mwh")),
        Mismatch::BlocksUnlisted => msg!("executed-blocks-unlisted"),
    }
}

fn objection(found: &execution::Objection, day: DeliveryDay, bids: &[Bid]) -> Objection {
    let bid = found.bid.map(|bid| &bids[bid]);
    Objection {
        ground: found.ground.name(),
        offer: bid
            .map(|bid| (bid.offer.id.clone(), bid.offer.side, when(day, bid.time(), bid.offer.resolution))),
        row: found.row,
        message: describe_ground(found.ground, bid, bids),
    }
}

fn describe_ground(ground: Ground, bid: Option<&Bid>, bids: &[Bid]) -> Message {
    let price = bid.map(Bid::price).unwrap_or_default().rounded();
    let id = |bid: usize| &bids[bid].offer.id;
    match ground {
        Ground::NotOffered { power } => msg!("objection-not-offered", power = power),
        Ground::TooLittle { executed, least } => {
            msg!("objection-too-little", executed = executed, least = least, price = price)
        }
        Ground::TooMuch { executed, .. } if bid.is_some_and(|bid| !bid.is_priced()) => {
            msg!("objection-no-price", executed = executed)
        }
        Ground::TooMuch { executed, most } => {
            msg!("objection-too-much", executed = executed, most = most, price = price)
        }
        Ground::OtherPrice { confirmed, published } => {
            msg!("objection-other-price", confirmed = confirmed, published = published)
        }
        Ground::PartOfBlock => msg!("objection-part-of-block"),
        Ground::AtALoss { loss } => msg!("objection-at-a-loss", loss = loss, price = price),
        Ground::WithoutParent { parent } => msg!("objection-without-parent", parent = id(parent)),
        Ground::WithoutPartner { partner } => msg!("objection-without-partner", partner = id(partner)),
        Ground::WithRival { rival } => msg!("objection-with-rival", rival = id(rival)),
    }
}
