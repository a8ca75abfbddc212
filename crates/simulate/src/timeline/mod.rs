//! An auction's day as a timeline, whether it goes to plan or not.
//!
//! Times, message codes and clauses are those of the exchanges' procedures. Every price is from a real clearing.

mod builder;
mod coupled;
mod decoupling;
mod intraday;
mod last_resort;
mod second_auction;
mod shadow_auction;

use licita_findings::{Message, msg};
use licita_protocol::auction::{AuctionResult, ClearingStatus};
use licita_protocol::timeline::{Course, Played, TimelineRequest};

use self::builder::TimelineBuilder;
use crate::auction::Clear;

pub fn play(request: &TimelineRequest, clear: Clear) -> Result<Played<AuctionResult>, Vec<Message>> {
    let mut is_proved = true;
    let clear = &mut |scenario: &_| {
        clear(scenario).inspect(|result| is_proved &= result.status == ClearingStatus::Optimal)
    };
    let mut builder = TimelineBuilder::new(request, clear(&request.original)?);
    match request.course {
        Course::NormalDay | Course::UpdatedCapacities => coupled::on_time(&mut builder, clear)?,
        Course::LateResults => coupled::late(&mut builder, clear)?,
        Course::SecondAuction => second_auction::add_steps(&mut builder, clear)?,
        Course::CapacityMissing
        | Course::PartialDecoupling
        | Course::EarlyPartialDecoupling
        | Course::EarlyFullDecoupling
        | Course::FullDecoupling
        | Course::BrmFallback
        | Course::BrmCancelled => decoupling::add_steps(&mut builder, clear)?,
        Course::LastResort => last_resort::add_steps(&mut builder),
        Course::IntradayNormal => intraday::on_time(&mut builder, clear)?,
        Course::IntradayEarlyDecoupling | Course::IntradayDecoupling | Course::IntradayCancelled => {
            intraday::void(&mut builder);
        }
    }
    let mut played = builder.finish();
    if !is_proved && let Some(first) = played.timeline.steps.first_mut() {
        first.sentences.push(msg!("exception-unproved"));
    }
    Ok(played)
}
