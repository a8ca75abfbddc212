//! Whose files a day has, and what of them is left out.

use licita_findings::Message;
use licita_market::DeliveryDay;
use licita_protocol::settle::{Need, Refusal};

/// A portfolio, or a sender that belongs to none.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Owner {
    pub portfolio: Option<usize>,
    pub name: Option<String>,
}

pub struct LeftOut {
    pub day: Option<DeliveryDay>,
    pub owner: Option<String>,
    pub reason: Message,
    pub need: Option<Need>,
    /// Whether a file is missing, and not faulty.
    pub is_missing: bool,
}

impl LeftOut {
    pub const fn stray(day: Option<DeliveryDay>, reason: Message) -> Self {
        Self { day, owner: None, reason, need: None, is_missing: false }
    }

    pub fn of(day: DeliveryDay, owner: Option<&Owner>, Refusal { reason, need }: Refusal) -> Self {
        let owner = owner.and_then(|owner| owner.name.clone());
        Self { day: Some(day), owner, reason, need, is_missing: need == Some(Need::Prices) }
    }

    pub fn missing(day: DeliveryDay, owner: Option<&Owner>, reason: Message) -> Self {
        Self { is_missing: true, ..Self::of(day, owner, reason.into()) }
    }

    pub fn describe(&self) -> Message {
        match &self.owner {
            Some(owner) => self.reason.clone().in_file(owner),
            None => self.reason.clone(),
        }
    }
}
