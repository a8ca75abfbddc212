//! Shows the engine's figures, which are in EUR, in the currency that the user has chosen.

use leptos::prelude::*;
use licita_findings::{Argument, Message};
use licita_market::units::{Currency, Unit};
use licita_market::{Decimal, Eur, Money, Price, Rate, Ron};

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
        self.shown_rate().map_or_else(|| say(message), |rate| say(&in_ron(message, rate)))
    }
}

pub fn sentences(auction: AuctionState, messages: &[Message]) -> impl IntoView + use<> {
    messages.iter().map(|message| view! { <p>{auction.say(message)}</p> }).collect_view()
}

fn in_ron(message: &Message, rate: Rate) -> Message {
    let each = message.arguments.iter().map(|(name, argument)| match &**name {
        "currency" => (name.clone(), Ron::SYMBOL.into()),
        _ => (name.clone(), argument_in_ron(argument, rate)),
    });
    Message { key: message.key.clone(), arguments: each.collect() }
}

fn argument_in_ron(argument: &Argument, rate: Rate) -> Argument {
    match argument {
        Argument::Measure(value, unit) if unit == Eur::PER_MWH => {
            rate.published_in_ron(Price::new(*value)).into()
        }
        Argument::Measure(value, unit) if unit == Eur::SYMBOL => {
            rate.money_in_ron(Money::new(*value)).rounded().into()
        }
        Argument::Message(message) => in_ron(message, rate).into(),
        Argument::List(items) => {
            Argument::List(items.iter().map(|item| argument_in_ron(item, rate)).collect())
        }
        other => other.clone(),
    }
}
