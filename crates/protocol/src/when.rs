//! A run of delivery intervals, with its clock times.

use licita_findings::{Message, msg};
use licita_market::Resolution;
use licita_market::time::ClockSpan;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct When {
    pub first: u32,
    pub last: u32,
    pub minutes: Resolution,
    pub cet: String,
    pub bucharest: String,
}

impl When {
    pub fn describe(&self) -> Message {
        msg!(
            "when",
            count = self.last.saturating_sub(self.first) + 1,
            first = self.first,
            last = self.last,
            clock = ClockSpan { cet: self.cet.clone(), bucharest: self.bucharest.clone() },
        )
    }
}
