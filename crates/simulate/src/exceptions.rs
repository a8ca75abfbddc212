//! The day's exceptions as timelines: the second auction, decoupling, and a cancelled intraday auction.

use licita_findings::Message;
use licita_protocol::sandbox::{StepThrough, Timeline};

use crate::auction::clear_fully;
use crate::timeline::play;

pub fn step_through(request: &StepThrough) -> Result<Timeline, Vec<Message>> {
    Ok(play(&request.clone().into(), &mut clear_fully)?.timeline)
}
