//! The prices at which a forecast is offered, and the rest of what turns a forecast into a file.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::curve::{self, Pair};
use crate::spelling::{Spelling, read_number};
use crate::{AsStated, Decimal, Market, Power, Price, Side, StatedPrice};

/// The most steps in a ladder, which is more than any exchange takes for one interval.
const MOST_STEPS: usize = 200;

/// Prices, each with its share of the quantity in percent. It is written `0`, or `0:70%, 300:30%`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Ladder(Vec<(StatedPrice, Decimal)>);

/// Why a text is not a ladder.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LadderError {
    Unreadable,
    /// A figure such as `1.000`, whose mark may set off decimals or thousands.
    Ambiguous(String),
    /// The shares add up to this many percent, and not to 100.
    Shares(Decimal),
}

/// How a portfolio's forecast is offered each day.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Recipe {
    pub side: Side,
    pub price: Ladder,
    pub market: Market,
}

impl Recipe {
    pub const fn new(side: Side, price: Ladder, market: Market) -> Self {
        Self { side, price, market }
    }
}

impl Ladder {
    /// Shares out a quantity, in the side's merit order. The running total is rounded down, so the steps add up to
    /// the rounded whole.
    #[doc(hidden)]
    pub fn steps(&self, side: Side, total: Power) -> Vec<Pair<AsStated>> {
        let shares =
            self.0.iter().map(|&(price, percent)| (price, total.times(percent * Decimal::new(1, 2))));
        let mut totals = curve::sum_of_steps(shares, side);
        curve::running_totals(&mut totals);
        curve::steps_of(totals.into_iter().map(|(price, total)| (price, on_tick(total))))
    }
}

/// Rounds towards zero to the 0.1 MW that the exchanges take.
pub fn on_tick(power: Power) -> Power {
    Power::new(power.value().trunc_with_scale(1))
}

fn figure(text: &str) -> Result<Decimal, LadderError> {
    match read_number(text) {
        Some(Spelling::Certain(value)) => Ok(value),
        Some(Spelling::Ambiguous { .. }) => Err(LadderError::Ambiguous(text.trim().to_owned())),
        None => Err(LadderError::Unreadable),
    }
}

impl FromStr for Ladder {
    type Err = LadderError;

    fn from_str(text: &str) -> Result<Self, LadderError> {
        if !text.contains([':', '%']) {
            return Ok(Self(vec![(Price::new(figure(text)?), Decimal::ONE_HUNDRED)]));
        }
        // A comma may be a decimal mark, so it is the percent sign that ends a step.
        let is_separator = |letter: char| letter.is_whitespace() || matches!(letter, ',' | ';');
        let steps = text.trim_end_matches(is_separator).strip_suffix('%').ok_or(LadderError::Unreadable)?;
        let step = |text: &str| {
            let (price, share) =
                text.trim_start_matches(is_separator).split_once(':').ok_or(LadderError::Unreadable)?;
            let share = Some(figure(share)?).filter(|share| *share > Decimal::ZERO);
            Ok((Price::new(figure(price)?), share.ok_or(LadderError::Unreadable)?))
        };
        let steps: Vec<_> = steps.splitn(MOST_STEPS, '%').map(step).collect::<Result<_, _>>()?;
        let total = steps.iter().fold(Decimal::ZERO, |total, step| total.saturating_add(step.1));
        if total == Decimal::ONE_HUNDRED { Ok(Self(steps)) } else { Err(LadderError::Shares(total)) }
    }
}

impl fmt::Display for Ladder {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Three decimals would read back as ambiguous.
        let spelt = |value: Decimal| {
            let value = value.normalize();
            format!("{value}{}", if value.scale() == 3 { "0" } else { "" })
        };
        let step =
            |&(price, share): &(StatedPrice, Decimal)| format!("{}:{}%", spelt(price.value()), spelt(share));
        match &self.0[..] {
            [(only, _)] => out.write_str(&spelt(only.value())),
            steps => out.write_str(&Vec::from_iter(steps.iter().map(step)).join(", ")),
        }
    }
}

impl TryFrom<String> for Ladder {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        text.parse().map_err(|_| "a price is written as 0, or as 0:70%, 300:30%")
    }
}

impl From<Ladder> for String {
    fn from(ladder: Ladder) -> Self {
        ladder.to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_what_people_type_and_writes_it_back() {
        for (typed, written) in [
            ("0", "0"),
            (" −10,5 ", "-10.5"),
            ("0:70%,300:30%", "0:70%, 300:30%"),
            ("0,5 : 62,5 %; -300,25:37,5%;", "0.5:62.5%, -300.25:37.5%"),
            ("1:33.3330% 2:66.6670%", "1:33.3330%, 2:66.6670%"),
            ("250:100%", "250"),
        ] {
            let ladder: Ladder = typed.parse().unwrap();
            assert_eq!(ladder.to_string(), written);
            assert_eq!(written.parse(), Ok(ladder));
        }
    }

    #[test]
    fn refuses_what_could_be_misread() {
        assert_eq!("1.000".parse::<Ladder>(), Err(LadderError::Ambiguous("1.000".into())));
        assert_eq!("0:70%,300:20%".parse::<Ladder>(), Err(LadderError::Shares(90.into())));
        for text in ["", "free", "0:70,300:30", "0:70%,300", "70%", "0:110%,1:-10%"] {
            assert_eq!(text.parse::<Ladder>(), Err(LadderError::Unreadable), "{text}");
        }
    }

    #[test]
    fn the_steps_add_up_to_the_rounded_whole() {
        let ladder: Ladder = "300:30%, 0:70%".parse().unwrap();
        let step = |price, tenths| (Price::whole(price), Power::scaled(tenths, 1));
        assert_eq!(ladder.steps(Side::Sell, Power::scaled(105, 1)), [step(0, 73), step(300, 32)]);
        assert_eq!(ladder.steps(Side::Buy, Power::scaled(105, 1)), [step(300, 31), step(0, 74)]);
        assert_eq!(ladder.steps(Side::Sell, Power::scaled(1, 1)), [step(300, 1)]);
    }
}
