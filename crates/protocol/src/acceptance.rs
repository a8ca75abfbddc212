//! The limit price at which a block turns from accepted to rejected.

use licita_findings::{Argument, Message, msg};
use licita_market::{Decimal, Eur, Price, Ron};
use licita_scenario::scenario::OrderCurrency;
use serde::{Deserialize, Serialize};

/// What clearing the auction again at other limit prices has shown of one block.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Acceptance {
    /// Whether the block is accepted at its own price.
    pub is_accepted: bool,
    pub currency: OrderCurrency,
    /// The most demanding price at which it is known to be accepted.
    pub accepted_at: Option<Decimal>,
    /// The least demanding price at which it is known to be rejected.
    pub rejected_at: Option<Decimal>,
    /// Whether no price is left to try.
    pub is_finished: bool,
    /// Whether the result at the block's own price is proved optimal.
    pub is_start_proved: bool,
}

impl Acceptance {
    pub const fn is_proved(&self) -> bool {
        self.is_finished && self.is_start_proved
    }

    pub fn sentences(&self) -> Vec<Message> {
        let price = |price: Decimal| match self.currency {
            OrderCurrency::Ron => Argument::from(Price::<Ron>::new(price)),
            OrderCurrency::Eur => Argument::from(Price::<Eur>::new(price)),
        };
        let answer = match (self.accepted_at.map(price), self.rejected_at.map(price), self.is_finished) {
            (Some(accepted), Some(rejected), true) if self.is_accepted => {
                msg!("acceptance-up-to", accepted = accepted, rejected = rejected)
            }
            (Some(accepted), Some(rejected), true) => {
                msg!("acceptance-from", accepted = accepted, rejected = rejected)
            }
            (Some(accepted), Some(rejected), false) => {
                msg!("acceptance-between", accepted = accepted, rejected = rejected)
            }
            (Some(accepted), None, true) => msg!("acceptance-always", accepted = accepted),
            (Some(accepted), None, false) => msg!("acceptance-at-least", accepted = accepted),
            (None, Some(rejected), true) => msg!("acceptance-never", rejected = rejected),
            (None, Some(rejected), false) => msg!("acceptance-not-yet", rejected = rejected),
            (None, None, _) => return Vec::new(),
        };
        let mut sentences = vec![answer];
        if !self.is_start_proved {
            sentences.push(msg!("acceptance-unproved"));
        }
        sentences
    }
}
