use std::fmt;

use licita_findings::{Catalogue, Language, Message};

/// The reasons why a call failed. A faulty offer is not an error, but a [`Problem`](crate::Problem).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    reasons: Vec<Message>,
}

impl Error {
    /// Returns each reason as a sentence. `Display` gives the English ones, one on each line.
    pub fn reasons(&self, language: Language) -> Vec<String> {
        let catalogue = Catalogue::new(language);
        self.reasons.iter().map(|reason| catalogue.say(reason)).collect()
    }
}

impl From<Vec<Message>> for Error {
    fn from(reasons: Vec<Message>) -> Self {
        Self { reasons }
    }
}

impl From<Message> for Error {
    fn from(reason: Message) -> Self {
        vec![reason].into()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.reasons(Language::English).join("\n"))
    }
}

impl std::error::Error for Error {}
