use licita_market::draft::Given;
use licita_market::{DeliveryDay, Market, Resolution, Side};
use licita_protocol::check::File;

/// An input file, with any facts about it that a table may leave unstated.
#[derive(Clone, Debug)]
#[must_use]
pub struct Input(pub(super) File);

impl Input {
    /// Creates an input. Its name matters: it can identify an intraday auction or put the side in doubt.
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self(File { name: name.into(), bytes: bytes.into(), given: Given::default() })
    }

    pub fn market(mut self, market: Market) -> Self {
        self.0.given.market = Some(market);
        self
    }

    pub fn day(mut self, day: DeliveryDay) -> Self {
        self.0.given.day = Some(day);
        self
    }

    pub fn side(mut self, side: Side) -> Self {
        self.0.given.side = Some(side);
        self
    }

    pub fn minutes(mut self, minutes: Resolution) -> Self {
        self.0.given.minutes = Some(minutes);
        self
    }

    /// Gives the participant's code at OPCOM, or the portfolio at BRM.
    pub fn sender(mut self, sender: impl Into<String>) -> Self {
        self.0.given.sender = Some(sender.into());
        self
    }
}
