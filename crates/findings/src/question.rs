use licita_market::draft::{Clock, ClockChange, DecimalMark, Quantities, Topic};
use serde::{Deserialize, Serialize};

use crate::{Message, msg};

/// A question that only the user can answer: on the page, or with the flag that is named after its topic.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Question {
    pub topic: Topic,
    pub text: Message,
    /// Each answer as the flag takes it, with its label. The list is empty where any day or code will do.
    pub choices: Vec<(String, Message)>,
}

impl Question {
    /// Creates the general form of the question on a topic.
    pub fn on(topic: Topic) -> Self {
        let answers: Vec<&str> = match topic {
            Topic::Side => vec!["buy", "sell"],
            Topic::Minutes => vec!["15", "30", "60"],
            Topic::Currency => vec!["RON", "EUR"],
            Topic::Decimal => DecimalMark::ALL.iter().map(|mark| mark.name()).collect(),
            Topic::Clock => Clock::ALL.iter().map(|clock| clock.name()).collect(),
            Topic::Quantities => Quantities::ALL.iter().map(|reading| reading.name()).collect(),
            Topic::ClockChange => ClockChange::ALL.iter().map(|way| way.name()).collect(),
            Topic::Day | Topic::Sender | Topic::Sheet => Vec::new(),
        };
        let choice = |answer: &str| match topic {
            Topic::Minutes => (answer.to_owned(), msg!("minutes", minutes = answer)),
            _ => (answer.to_owned(), msg!("answer", answer = answer)),
        };
        Self {
            topic,
            text: msg!("ask", topic = topic.name()),
            choices: answers.into_iter().map(choice).collect(),
        }
    }

    /// Returns a hint on how to answer the question on the command line.
    pub fn hint(&self) -> Message {
        let answers: Vec<&str> = self.choices.iter().map(|(answer, _)| answer.as_str()).collect();
        let answers = if !answers.is_empty() {
            answers.join("|")
        } else if self.topic == Topic::Day {
            "YYYY-MM-DD".to_owned()
        } else {
            "…".to_owned()
        };
        msg!("ask-hint", flag = self.topic.name(), answers = answers)
    }
}
