//! The day on which not even the local auction can be run, so that an earlier day's prices are declared.

use jiff::civil::Date;
use licita_findings::msg;
use licita_market::Market;
use licita_market::calendar::is_banking_day;
use licita_market::description::Procedure::DayAhead6;
use licita_market::time::add_days;

use super::builder::TimelineBuilder;
use super::coupled::add_failure;

pub fn add_steps(builder: &mut TimelineBuilder) {
    add_failure(builder);
    builder.step("", "", DayAhead6.section("6.10.43"), msg!("exception-no-local"));
    builder.void();
    add_declared_day(builder);
    let prices = builder.request.earlier_prices.clone();
    builder.say(if prices.is_some() {
        msg!("exception-earlier-pinned")
    } else {
        msg!("exception-earlier-pin")
    });
    if let Some(step) = builder.timeline.steps.last_mut() {
        step.prices = prices;
    }
    builder.record_welfare_loss(builder.coupled.welfare);
}

/// Names the day whose prices are declared. Clause 6.10.43 goes by the day that the incident affects, and
/// 6.11.6 by the day on which it occurs, so both are given where they differ.
fn add_declared_day(builder: &mut TimelineBuilder) {
    let clause = DayAhead6.section("6.10.43, 6.11.6");
    let Some(day) = builder.request.original.day else {
        return builder.step("", "", clause, msg!("exception-earlier-day-unknown"));
    };
    let (delivery, incident) = (day.date(), Market::OpcomDayAhead.trading_day(day));
    let last_like = |model: Date| {
        let mut earlier = (1..=31).map(|days| add_days(delivery, -days));
        earlier.find(|&date| is_banking_day(date) == is_banking_day(model)).unwrap_or(incident)
    };
    let kind = if is_banking_day(delivery) { "banking" } else { "other" };
    let declared = msg!("exception-earlier-day", day = delivery, kind = kind, earlier = last_like(delivery));
    builder.step("", "", clause, declared);
    if last_like(incident) != last_like(delivery) {
        builder.say(msg!("exception-earlier-day-other", incident = incident, earlier = last_like(incident)));
    }
}
