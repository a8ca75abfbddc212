//! Portfolios: the sets of codes, limits and guarantees that a desk trades under.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::description::{Description, Sender};
use crate::ladder::Recipe;
use crate::letter::Letter;
use crate::participant::{Forecast, Participant};
use crate::storage::Storage;
use crate::{Market, Side};

/// All that a participant file holds. Only files of one portfolio are held against each other.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Portfolio {
    pub name: Option<String>,
    /// Its code at OPCOM, its limits and its guarantees.
    pub participant: Participant,
    /// Its name in BRM's trading system.
    pub brm_code: Option<String>,
    /// Whether it is a dealer for VAT, whose purchases of energy are reverse-charged.
    pub is_dealer: bool,
    /// The banks' letters behind its guarantees.
    pub letters: BTreeMap<Market, Letter>,
    /// The files that it sends each day.
    pub expected: Vec<Expected>,
    /// The store whose charge its offers must keep within bounds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub storage: Option<Storage>,
    /// How its forecast is offered.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub recipe: Option<Recipe>,
    /// Its own forecasts, which no file of settings holds.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub forecasts: Vec<Forecast>,
}

/// A file that a portfolio sends each day.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Expected {
    pub market: Market,
    pub side: Side,
}

impl Expected {
    pub const fn new(market: Market, side: Side) -> Self {
        Self { market, side }
    }
}

impl Portfolio {
    /// What it is shown as: its name, or else one of its codes.
    pub fn label(&self) -> Option<&str> {
        self.names().next()
    }

    /// The code by which a market's files name it.
    pub fn code_at(&self, market: Market) -> Option<&str> {
        let code = match Description::of(market).sender {
            Sender::Participant => &self.participant.code,
            Sender::Portfolio => &self.brm_code,
        };
        code.as_deref().map(str::trim)
    }

    pub fn code_at_mut(&mut self, market: Market) -> &mut Option<String> {
        match Description::of(market).sender {
            Sender::Participant => &mut self.participant.code,
            Sender::Portfolio => &mut self.brm_code,
        }
    }

    /// Whether a text is its name or one of its codes, in any letter case.
    pub fn is_called(&self, text: &str) -> bool {
        self.names().any(|name| words(name) == words(text))
    }

    fn names(&self) -> impl Iterator<Item = &str> {
        let names = [&self.name, &self.participant.code, &self.brm_code].into_iter().flatten();
        names.map(|name| name.trim()).filter(|name| !name.is_empty())
    }
}

/// Finds the portfolio that a sender's code or name stands for in a market.
pub fn of_sender(portfolios: &[Portfolio], market: Market, sender: &str) -> Option<usize> {
    let has_code =
        |own: &Portfolio| own.code_at(market).is_some_and(|code| code.eq_ignore_ascii_case(sender.trim()));
    portfolios.iter().position(has_code).or_else(|| portfolios.iter().position(|own| own.is_called(sender)))
}

/// Finds the one portfolio whose name or code stands in a label, such as the name of a file or a sheet. "Solar 2"
/// is taken over "Solar", but a label that names two unlike portfolios gives none.
pub fn of_label(portfolios: &[Portfolio], label: &str) -> Option<usize> {
    let label = words(label);
    let longest_name = |(index, own): (usize, &Portfolio)| {
        let named = own.names().map(words).filter(|name| name.len() > 2 && label.contains(name.as_str()));
        Some((index, named.max_by_key(String::len)?))
    };
    let found: Vec<(usize, String)> = portfolios.iter().enumerate().filter_map(longest_name).collect();
    let (index, longest) = found.iter().max_by_key(|(_, name)| name.len())?;
    let is_part =
        |(other, name): &(usize, String)| other == index || name != longest && longest.contains(name);
    found.iter().all(is_part).then_some(*index)
}

/// A text's words in lower case and without Romanian marks, with a space around each.
fn words(text: &str) -> String {
    let plain = |letter: char| match letter {
        'ă' | 'â' => 'a',
        'î' => 'i',
        'ș' | 'ş' => 's',
        'ț' | 'ţ' => 't',
        _ if letter.is_alphanumeric() => letter,
        _ => ' ',
    };
    let letters: String = text.to_lowercase().chars().map(plain).collect();
    letters.split_whitespace().fold(" ".to_owned(), |text, word| text + word + " ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_names_one_portfolio_by_whole_words() {
        let named = |name: &str| Portfolio { name: Some(name.into()), ..Portfolio::default() };
        let portfolios = ["Solar", "Solar 2", "Fabrica Brașov", "?"].map(named);
        for (label, found) in [
            ("solar-sell.xml", Some(0)),
            ("2026_SOLAR_2_sell.csv", Some(1)),
            ("oferta fabrica brasov.xlsx", Some(2)),
            ("solarium.csv", None),
            ("Solar si Fabrica Brașov", None),
            ("", None),
        ] {
            assert_eq!(of_label(&portfolios, label), found, "{label}");
        }
    }
}
