//! What was learnt of the XML's layout from files that OPCOM has accepted.

use licita_market::Side;
use serde::{Deserialize, Serialize};

use crate::{Message, msg};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Learnt {
    pub matches: Vec<Match>,
    /// Elements of no known role, which are written as they stood.
    pub copied: Vec<String>,
    /// What each code was found to mean.
    pub sides: Vec<(String, Side)>,
    /// What the user must still say.
    pub open: Vec<Message>,
    /// The layout file, once nothing is open.
    pub layout: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Match {
    /// As a layout file names it.
    pub role: String,
    pub meaning: Message,
    pub element: Option<String>,
    /// The elements that stand where this one should, each with a value.
    pub candidates: Vec<(String, String)>,
}

impl Learnt {
    /// What else was learnt, beside the names.
    pub fn remarks(&self) -> Vec<Message> {
        let sides = self.sides.iter().map(|(code, side)| msg!("learn-code", code = code, side = *side));
        let one_side = (self.sides.len() == 1).then(|| msg!("learn-one-side"));
        let copied = (!self.copied.is_empty()).then(|| msg!("learn-copied", names = self.copied.clone()));
        sides.chain(one_side).chain(copied).collect()
    }
}
