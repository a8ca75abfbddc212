//! The day-ahead auction's days on which the zones stay coupled.

use licita_findings::{Message, msg};
use licita_market::description::Procedure::DayAhead6;
use licita_protocol::timeline::{Course, TimelineRequest};

use super::builder::TimelineBuilder;
use crate::auction::Clear;
use crate::named;

pub fn on_time(builder: &mut TimelineBuilder, clear: Clear) -> Result<(), Vec<Message>> {
    let request = builder.request;
    builder.step("10:30", "", DayAhead6.section("6.5.3"), msg!("day-capacities"));
    if request.course == Course::UpdatedCapacities {
        builder.step("11:00", "", DayAhead6.section("6.5.4, 6.8.5"), msg!("day-capacities-updated"));
        builder.say(updated_capacities(request));
    }
    close_gate(builder);
    builder.step("12:45", "", DayAhead6.section("6.9.1"), msg!("day-preliminary"));
    builder.step("12:57", "", DayAhead6.section("6.5.6, 6.9.2"), msg!("day-results"));
    let result = builder.clear_reopened(clear)?;
    if request.original != request.reopened {
        builder.say(msg!("day-welfare", change = result.welfare - builder.coupled.welfare));
    }
    builder.publish(&request.reopened, result);
    builder.step("14:30", "", DayAhead6.section("6.5.9"), msg!("decoupled-notifications"));
    Ok(())
}

pub fn late(builder: &mut TimelineBuilder, clear: Clear) -> Result<(), Vec<Message>> {
    add_delays(builder);
    builder.step("", "", DayAhead6.section("6.9.4, 6.10.23"), msg!("day-late-results"));
    builder.publish(&builder.request.reopened, builder.clear_reopened(clear)?);
    builder.step("15:00", "", DayAhead6.section("6.10.23"), msg!("day-late-notifications"));
    Ok(())
}

pub fn close_gate(builder: &mut TimelineBuilder) {
    builder.step("12:00", "", DayAhead6.section("6.5.5"), msg!("exception-gate"));
}

/// Adds the messages of a coupling that runs late and fails, up to the decision to decouple.
pub fn add_failure(builder: &mut TimelineBuilder) {
    add_delays(builder);
    builder.step("14:20", "ExC_04b", DayAhead6.section("6.10.21"), msg!("exception-full"));
}

/// Adds the messages of a coupling that runs late, up to the warning that it may fail.
fn add_delays(builder: &mut TimelineBuilder) {
    close_gate(builder);
    builder.step("12:45", "ExC_02", DayAhead6.section("6.9.4, 6.10.18"), msg!("exception-delay"));
    builder.step("13:05", "UMM_01a", DayAhead6.section("6.10.19"), msg!("exception-further-delay"));
    builder.step("13:50", "ExC_03b", DayAhead6.section("6.10.20"), msg!("exception-risk-full"));
}

fn updated_capacities(TimelineRequest { original, reopened, .. }: &TimelineRequest) -> Message {
    let new = reopened.lines.iter().filter(|line| !original.lines.contains(line));
    let gone = original.lines.iter().filter(|line| reopened.line(&line.from, &line.to).is_none());
    let mut changed = Vec::from_iter(new.chain(gone).map(|line| format!("{} → {}", line.from, line.to)));
    if original.flow_based != reopened.flow_based {
        changed.push("flow-based".to_owned());
    }
    if changed.is_empty() {
        msg!("day-capacities-same")
    } else {
        msg!("day-capacities-new", lines = named(changed))
    }
}
