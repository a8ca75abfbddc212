//! The error for a whole file that is not what it should be.

use licita_findings::{Finding, Message, Rule};
use licita_market::Place;

pub(crate) fn refusal(message: Message, hint: Message) -> Box<Finding> {
    Box::new(Finding::error(Rule::UnrecognisedFile, Place::File, message, hint))
}
