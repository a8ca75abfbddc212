//! What an ENTSO-E document holds. Prices, capacities, flows and schedules all have the same root.

use licita_findings::{Message, msg};

use super::Node;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Prices,
    Capacities,
}

impl Content {
    /// Tells what a document holds. One that holds neither prices nor capacities is refused, with its type
    /// named.
    pub fn of(root: Node) -> Result<Self, Message> {
        let Some(code) = root.optional("type").map(Node::text) else {
            let point = root.one("TimeSeries")?.one("Period")?.one("Point")?;
            return Ok(if point.optional("quantity").is_some() { Self::Capacities } else { Self::Prices });
        };
        match code {
            "A44" => Ok(Self::Prices),
            "A61" | "A31" => Ok(Self::Capacities),
            _ => Err(msg!("entsoe-other-type", code = code)),
        }
    }
}
