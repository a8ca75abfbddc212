//! What was learnt of the XML's layout from files that OPCOM has accepted.

use licita_market::Side;
use serde::{Deserialize, Serialize};

use crate::{Message, msg};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Learnt {
    pub matches: Vec<Match>,
    /// The elements with no known role, which are written unchanged.
    pub copied: Vec<String>,
    /// Each side code, with the side that it was found to mean.
    pub sides: Vec<(String, Side)>,
    /// The questions that the user must still answer.
    pub open: Vec<Message>,
    /// The text of the layout file, once no question is open.
    pub layout: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Match {
    /// The role's name in a layout file.
    pub role: String,
    pub meaning: Message,
    pub element: Option<String>,
    /// The elements found where this one is expected, each with a value.
    pub candidates: Vec<(String, String)>,
}

impl Learnt {
    /// Returns remarks on what was learnt apart from the elements' names.
    pub fn remarks(&self) -> Vec<Message> {
        let sides = self.sides.iter().map(|(code, side)| msg!("learn-code", code = code, side = *side));
        let mut remarks: Vec<Message> = sides.collect();
        if self.sides.len() == 1 {
            remarks.push(msg!("learn-one-side"));
        }
        if !self.copied.is_empty() {
            remarks.push(msg!("learn-copied", names = self.copied.clone()));
        }
        remarks
    }
}
