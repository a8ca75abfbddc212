//! The full contents of a participant file.

use std::collections::BTreeMap;

use crate::Market;
use crate::letter::Letter;
use crate::participant::Participant;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Portfolio {
    pub participant: Participant,
    /// Whether the participant is a dealer for VAT, whose purchases of energy are reverse-charged.
    pub is_dealer: bool,
    /// The banks' letters behind its guarantees.
    pub letters: BTreeMap<Market, Letter>,
}
