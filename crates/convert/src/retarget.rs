//! Gives offers the market, sender, day, resolution and side of the target.

use licita_findings::{Message, Question, msg};
use licita_formats::Writer;
use licita_market::description::{Blocks, Description, MARKETS, Sender};
use licita_market::draft::{ClockChange, Topic};
use licita_market::offer::Shape;
use licita_market::offer_set::OfferSet;
use licita_market::portfolio::Portfolio;
use licita_market::{Market, eic};
use licita_protocol::convert::{ConvertRequest, Target};

use crate::{reshape, retime};

pub fn target_market(own: Market, target: &Target, writer: &dyn Writer) -> Market {
    let fitting =
        || [own].iter().chain(MARKETS).copied().find(|&market| writer.serves(Description::of(market)));
    target.market.or_else(fitting).unwrap_or(own)
}

/// Changes the set, and returns the questions that are still open.
pub fn retarget(
    set: &mut OfferSet,
    request: &ConvertRequest,
    portfolio: Option<&Portfolio>,
    writer: &dyn Writer,
    notes: &mut Vec<Message>,
) -> Result<Vec<Question>, Message> {
    let (target, context) = (&request.target, &request.check.context);
    let market = target_market(set.market, target, writer);
    let described = Description::of(market);
    if !writer.serves(described) {
        return Err(msg!("convert-format", market = market, extension = target.format.extension()));
    }
    // The two exchanges name a participant differently.
    let foreign = set.sender.take_if(|_| described.exchange != Description::of(set.market).exchange);
    let own = set.sender.take();
    let registered = context
        .participant
        .as_ref()
        .and_then(|participant| participant.code.clone())
        .filter(|_| described.sender == Sender::Participant);
    let registered = registered.or_else(|| Some(portfolio?.code_at(market)?.to_owned()));
    let sender = target.sender.clone().or(own).or(registered);
    (set.market, set.sender) = (market, sender.map(|code| eic::in_capitals(&code)));
    if let Some(code) = foreign.filter(|_| set.sender.is_none()) {
        notes.push(msg!("convert-sender-kept", code = &code));
        set.sender = Some(code);
    }
    let day = target.day.unwrap_or(set.day);
    let is_uploaded = writer.upload().is_some();
    let changes_length = day.whole() != set.day.whole();
    let mut questions = Vec::new();
    if is_uploaded && set.sender.is_none() {
        questions.push(Question::on(Topic::Sender));
    }
    if changes_length && target.clock_change.is_none() {
        questions.push(Question::on(Topic::ClockChange));
    }
    let needs_intervals = |resolution| {
        changes_length
            || described.blocks == Blocks::Shaped
            || target.minutes.is_some_and(|wanted| wanted != resolution)
    };
    for (offer, block) in set.blocks() {
        if let Some((name, _)) = set.terms_of(offer).period
            && block.slices.is_empty()
            && needs_intervals(offer.resolution)
        {
            return Err(msg!("give", needs = msg!("needs-periods", names = name)));
        }
    }
    if day != set.day {
        retime::to_day(set, day, target.clock_change.unwrap_or(ClockChange::Number), notes);
    }
    if let Some(resolution) = target.minutes {
        retime::to_resolution(set, resolution, notes);
    }
    keep_side(set, target, notes);
    reshape::for_market(set, context, notes)?;
    keep_side(set, target, notes);
    for (offer, block) in set.blocks() {
        if block.slices.is_empty() && set.terms_of(offer).period.is_none() {
            return Err(msg!("convert-block-gone", block = &offer.id));
        }
    }
    if set.offers.is_empty() {
        return Err(msg!("convert-nothing"));
    }
    if is_uploaded && described.blocks == Blocks::Flat {
        reshape::name_periods(set, context.participant.as_ref(), notes);
    }
    Ok(questions)
}

fn keep_side(set: &mut OfferSet, target: &Target, notes: &mut Vec<Message>) {
    let Some(side) = target.side else { return };
    let before = set.offers.len();
    set.offers.retain(|offer| match &offer.shape {
        Shape::Points { pairs, .. } => pairs.iter().any(|point| side.signed(point.1).is_positive()),
        Shape::Steps { .. } | Shape::Block(_) => offer.side == side,
    });
    let note = msg!("convert-one-side", side = side);
    if before != set.offers.len() && !notes.contains(&note) {
        notes.push(note);
    }
}
