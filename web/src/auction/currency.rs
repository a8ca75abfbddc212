//! Shows the engine's figures, which are in EUR, in the currency that the user has chosen.

use leptos::prelude::*;
use licita_findings::Message;
use licita_market::units::Unit;
use licita_market::{Decimal, Eur, Money, Rate, Ron};

use super::AuctionState;
use crate::ui::words::say;

impl AuctionState {
    /// Returns the rate, if figures are shown in RON.
    pub fn shown_rate(self) -> Option<Rate> {
        self.run.read().as_ref()?.scenario.rate.filter(|_| self.is_in_ron.get())
    }

    pub fn currency(self) -> &'static str {
        if self.shown_rate().is_some() { Ron::SYMBOL } else { Eur::SYMBOL }
    }

    /// Converts a price or a sum of money to the shown currency.
    pub fn converted(self, euros: Decimal) -> Decimal {
        let euros = Money::<Eur>::new(euros);
        self.shown_rate().map_or(euros.rounded().quoted(), |rate| rate.money_in_ron(euros).rounded().quoted())
    }

    pub fn say(self, message: &Message) -> String {
        self.shown_rate().map_or_else(|| say(message), |rate| say(&message.in_ron(rate)))
    }
}

pub fn sentences(auction: AuctionState, messages: &[Message]) -> impl IntoView + use<> {
    messages.iter().map(|message| view! { <p>{auction.say(message)}</p> }).collect_view()
}
