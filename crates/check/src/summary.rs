//! What was read of a file, in a few figures.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Catalogue, Message, msg};
use licita_market::description::TradingDay;
use licita_market::offer::Offer;
use licita_market::participant::BlockPeriod;
use licita_market::profile::{total_power, total_value};
use licita_market::{Context, Energy, Resolution, Side};
use licita_protocol::check::{GateTimes, PeriodQuestion, Summary};
use licita_validate::{Timing, Upload};

/// The most questions on block periods. A page cannot usefully ask more at once.
const MOST_QUESTIONS: usize = 20;

pub fn of(upload: &Upload, context: &Context) -> Summary {
    let (market, draft) = (upload.market, upload.draft);
    let sides: BTreeSet<_> = upload.offers().map(|offer| offer.side).chain(draft.side.value).collect();
    let minutes: BTreeSet<_> =
        upload.items.iter().filter_map(|item| item.resolution).chain(draft.resolution.value).collect();
    let blocks = upload.blocks().count();
    let rate_day = upload.day.map(|day| market.rate_day(day));
    let origin = if context.rate.is_some() { "given" } else { "dated" };
    let basis = if market.rate_before == TradingDay::DeliveryDay { "delivery" } else { "trading" };
    let exact_scale = upload.scale.as_ref().filter(|scale| scale.is_exact);
    Summary {
        market: draft.market,
        day: upload.day,
        sides: sides.into_iter().collect(),
        minutes: minutes.into_iter().collect(),
        sender: upload.sender().map(str::to_owned),
        curves: (upload.items.len() - blocks) as u32,
        blocks: blocks as u32,
        buy_mwh: energy(upload, Side::Buy),
        sell_mwh: energy(upload, Side::Sell),
        value_at_risk: total_value(upload.offers(), Offer::value_at_risk).rounded(),
        most_due: total_value(upload.offers(), Offer::most_due).rounded(),
        available: upload.guarantee.as_ref().and_then(|guarantee| guarantee.available()),
        gate: upload.gate().map(|gate| GateTimes {
            opens: gate.opens,
            closes: gate.closes,
            closure: msg!("summary-gate", closes = gate.closes),
        }),
        rate_day,
        rate: upload.rate,
        rate_reason: rate_day.map(|day| msg!("rate-reason", origin = origin, day = day, basis = basis)),
        scale: exact_scale.map(|scale| (scale.floor(), scale.cap())),
        periods_in_doubt: period_questions(upload),
    }
}

/// The most that a file can trade on one side.
pub fn energy(upload: &Upload, side: Side) -> Energy {
    let quarters = total_power(upload.offers(), side, upload.session.end);
    Energy::new(quarters.into_iter().map(|power| power.over_quarters(1)).sum::<Energy>().quoted())
}

fn period_questions(upload: &Upload) -> Vec<PeriodQuestion> {
    let mut questions = BTreeMap::new();
    for (item, stretch) in
        upload.blocks().flat_map(|item| item.stretches.iter().map(move |stretch| (item, stretch)))
    {
        match &stretch.timing {
            Timing::UnknownName(name) => questions.insert(name, Vec::new()),
            &Timing::Intervals { first, last, guessed_from: Some(ref name) }
                if upload.could_be_hours(item, last) =>
            {
                let (from, to) = (first as u32, last as u32);
                // The numbers may be the file's own intervals, hours counted from 1, or hours on the clock.
                let own = item.resolution.map(|minutes| BlockPeriod { minutes, from, to });
                let hours = [from, from + 1].map(|from| BlockPeriod { minutes: Resolution::Hour, from, to });
                questions.insert(
                    name,
                    own.into_iter().chain(hours).filter(|period| (1..=to).contains(&period.from)).collect(),
                )
            }
            _ => None,
        };
    }
    let timed =
        |period: BlockPeriod| Some((period, upload.day?.clock(period.minutes.span(period.from, period.to))));
    let ask = |(name, readings): (&String, Vec<BlockPeriod>)| PeriodQuestion {
        name: name.clone(),
        readings: readings.into_iter().filter_map(timed).collect(),
    };
    questions.into_iter().take(MOST_QUESTIONS).map(ask).collect()
}

/// Returns the summary as lines of text in the catalogue's language.
pub fn describe(summary: &Summary, catalogue: &Catalogue) -> Vec<String> {
    let say = |message: Message| catalogue.say(&message);
    let mut head = vec![catalogue.show(&summary.market.into())];
    head.extend(summary.sides.iter().map(|&side| say(msg!("side", side = side))));
    head.extend(summary.day.map(|day| catalogue.show(&day.into())));
    head.extend(summary.minutes.iter().map(|&minutes| say(msg!("minutes", minutes = minutes))));
    head.push(say(msg!("summary-orders", curves = summary.curves, blocks = summary.blocks)));
    let mut lines = vec![head.join(" · ")];
    lines.extend(
        summary
            .sides
            .iter()
            .map(|&side| say(msg!("summary-energy", side = side, energy = summary.energy(side)))),
    );
    if !summary.value_at_risk.is_zero() {
        lines.push(say(msg!("summary-risk", value = summary.value_at_risk, most_due = summary.most_due)));
    }
    let rate = summary.rate.zip(summary.rate_reason.clone());
    lines.extend(rate.map(|(rate, reason)| say(msg!("summary-rate", rate = rate, reason = reason))));
    lines.extend(summary.scale.map(|(floor, cap)| say(msg!("summary-scale", floor = floor, cap = cap))));
    lines.extend(summary.gate.as_ref().map(|gate| catalogue.say(&gate.closure)));
    lines
}
