//! Restates a message's figures in RON. An auction's are in EUR.

use licita_market::units::{Currency, Unit};
use licita_market::{Eur, Money, Price, Rate, Ron};

use crate::{Argument, Message};

impl Message {
    /// Returns the message with its prices and sums in EUR converted to RON.
    #[doc(hidden)]
    #[must_use]
    pub fn in_ron(&self, rate: Rate) -> Self {
        let each = self.arguments.iter().map(|(name, argument)| match &**name {
            "currency" => (name.clone(), Ron::SYMBOL.into()),
            _ => (name.clone(), argument_in_ron(argument, rate)),
        });
        Self { key: self.key.clone(), arguments: each.collect() }
    }
}

fn argument_in_ron(argument: &Argument, rate: Rate) -> Argument {
    match argument {
        Argument::Measure(value, unit) if unit == Eur::PER_MWH => {
            rate.published_in_ron(Price::new(*value)).into()
        }
        Argument::Measure(value, unit) if unit == Eur::SYMBOL => {
            rate.money_in_ron(Money::new(*value)).rounded().into()
        }
        Argument::Message(message) => message.in_ron(rate).into(),
        Argument::List(items) => {
            Argument::List(items.iter().map(|item| argument_in_ron(item, rate)).collect())
        }
        other => other.clone(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn euros_are_converted_at_any_depth_and_lei_are_left() {
        let with = |price: Argument, sum: Argument| {
            let inner = Message::new("inner").with("sums", vec![sum]).with("lei", Price::<Ron>::whole(7));
            Message::new("outer").with("price", price).with("inner", inner)
        };
        let in_eur = with(Price::<Eur>::whole(100).into(), Money::<Eur>::whole(-2).into());
        let in_ron = with(Price::<Ron>::scaled(50_950, 2).into(), Money::<Ron>::scaled(-1019, 2).into());
        assert_eq!(in_eur.in_ron(Rate::new("5.0950".parse().unwrap()).unwrap()), in_ron);
    }
}
