//! The files that set a check up, as against those that it checks.

use licita_findings::Message;
use licita_formats::opcom::Layout;
use licita_formats::{participant, text};
use licita_market::participant::Participant;

pub fn read_participant(bytes: &[u8]) -> Result<Participant, Message> {
    participant::read(bytes)
}

/// The text that a request takes, once it is known to be a layout.
pub fn read_layout(bytes: &[u8]) -> Result<String, Message> {
    Layout::read(bytes)?;
    Ok(text::decode(bytes)?.content)
}
