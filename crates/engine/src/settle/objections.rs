//! What the prices cannot explain of a confirmation, in words.

use licita_findings::{Message, msg};
use licita_formats::table::executed::Confirmation;
use licita_market::{DeliveryDay, Side};
use licita_protocol::check::When;
use licita_settlement::execution::{self, Bid, Execution, Ground, Mismatch};

use super::Settlement;
use crate::check::when;

pub struct Objection {
    pub ground: &'static str,
    /// `None` for a row that fits no offer.
    pub offer: Option<(String, Side, When)>,
    /// Of the confirmation's table; `None` for an offer that it lacks.
    pub row: Option<u32>,
    pub message: Message,
}

pub fn review(
    settlement: &mut Settlement,
    day: DeliveryDay,
    bids: &[Bid],
    Confirmation { rows, passed_over }: Confirmation,
) -> Result<Vec<Execution>, Message> {
    let describe = |bid: usize| {
        let offer = bids[bid].offer;
        msg!(
            "executed-offer",
            id = &offer.id,
            market = bids[bid].market,
            side = offer.side,
            minutes = offer.resolution
        )
    };
    let review = execution::review(bids, &rows).map_err(|mismatch| match mismatch {
        Mismatch::Ambiguous { row, bids: [one, other] } => {
            msg!(
                "at-line",
                line = row,
                problem = msg!("executed-fits-two", one = describe(one), other = describe(other))
            )
        }
        Mismatch::InMwh { row } => msg!("at-line", line = row, problem = msg!("executed-in-mwh")),
        Mismatch::BlocksUnlisted => msg!("executed-blocks-unlisted"),
    })?;
    let objection = |found: &execution::Objection| {
        let bid = found.bid.map(|bid| &bids[bid]);
        Objection {
            ground: found.ground.name(),
            offer: bid.map(|bid| {
                (bid.offer.id.clone(), bid.offer.side, when(day, bid.time(), bid.offer.resolution))
            }),
            row: found.row,
            message: word(found.ground, bid, bids),
        }
    };
    settlement.objections = Some(review.objections.iter().map(objection).collect());
    let lacks_rate =
        rows.iter().any(|row| row.price_eur.is_some()) && bids.iter().any(|bid| bid.prices.rate.is_none());
    settlement.warnings.extend(lacks_rate.then(|| msg!("executed-eur-unchecked")));
    settlement.remarks.extend(
        (!passed_over.is_empty())
            .then(|| msg!("executed-passed-over", columns = Vec::from_iter(passed_over))),
    );
    let rejected: Vec<&String> =
        review.paradoxically_rejected.iter().map(|&bid| &bids[bid].offer.id).collect();
    settlement
        .remarks
        .extend((!rejected.is_empty()).then(|| msg!("executed-paradoxical", blocks = rejected)));
    Ok(review.executions)
}

fn word(ground: Ground, bid: Option<&Bid>, bids: &[Bid]) -> Message {
    let price = bid.map(Bid::price).unwrap_or_default().rounded();
    let id = |bid: usize| &bids[bid].offer.id;
    match ground {
        Ground::NotOffered { power } => msg!("objection-not-offered", power = power),
        Ground::TooLittle { executed, least } => {
            msg!("objection-too-little", executed = executed, least = least, price = price)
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
