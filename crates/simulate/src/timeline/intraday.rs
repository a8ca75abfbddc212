//! An intraday auction's day, at the times of IDA1.

use licita_findings::{Message, msg};
use licita_market::description::Procedure::IntradayAuctions;
use licita_protocol::timeline::Course;

use super::builder::TimelineBuilder;
use crate::auction::Clear;

pub fn on_time(builder: &mut TimelineBuilder, clear: Clear) -> Result<(), Vec<Message>> {
    builder.step("14:00", "", IntradayAuctions.section("8.2.40"), msg!("exception-intraday-open"));
    builder.step("14:55", "", IntradayAuctions.section("8.4.4"), msg!("day-capacities-last-update"));
    builder.step("14:58", "", IntradayAuctions.section("8.4.3, 8.5.1"), msg!("day-capacities"));
    builder.step("15:00", "", IntradayAuctions.section("8.2.40"), msg!("exception-gate"));
    builder.step("15:17:30", "", IntradayAuctions.section("8.6.1"), msg!("day-preliminary"));
    builder.step("15:20", "", IntradayAuctions.annex("3"), msg!("day-intraday-results"));
    builder.publish(&builder.request.reopened, builder.clear_reopened(clear)?);
    builder.step("15:30", "", IntradayAuctions.section("8.4.6, 8.4.9"), msg!("day-intraday-confirmations"));
    Ok(())
}

/// Adds the steps of an auction that is decoupled or cancelled.
pub fn void(builder: &mut TimelineBuilder) {
    builder.step("14:00", "", IntradayAuctions.section("8.2.40"), msg!("exception-intraday-open"));
    let course = builder.request.course;
    if course != Course::IntradayEarlyDecoupling {
        builder.step("15:00", "", IntradayAuctions.section("8.2.40"), msg!("exception-gate"));
    }
    let section = match course {
        Course::IntradayEarlyDecoupling => {
            builder.step(
                "",
                "IDA_JOINT_07",
                IntradayAuctions.section("8.7.1–2, 8.5.2"),
                msg!("exception-intraday-early"),
            );
            "8.7.3"
        }
        Course::IntradayDecoupling => {
            builder.step(
                "15:12",
                "IDA_JOINT_07",
                IntradayAuctions.section("8.6.3–4"),
                msg!("exception-intraday-decoupled"),
            );
            "8.6.5"
        }
        _ => {
            builder.step("15:17:30", "IDA_JOINT_08", IntradayAuctions.annex("3"), msg!("exception-delay"));
            builder.step(
                "15:30",
                "IDA_JOINT_09",
                IntradayAuctions.section("8.8.2"),
                msg!("exception-intraday-cancelled"),
            );
            "8.8.3"
        }
    };
    builder.step("", "", IntradayAuctions.section(section), msg!("exception-intraday-void"));
    builder.void();
    builder.record_welfare_loss(builder.coupled.welfare);
}
