//! A lesson, ready to be shown. `docs/reference/lessons.md` describes the file that it is read from.

use licita_findings::{Language, Message};
use serde::{Deserialize, Serialize};

use crate::exception::Exception;
use crate::focus::Focus;
use crate::scenario::Scenario;
use crate::session::Session;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    pub title: Translated,
    pub summary: Translated,
    pub steps: Vec<LessonStep>,
    /// The lesson's claims that the engine's results contradict.
    pub false_claims: Vec<Message>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LessonStep {
    /// A question to ask before the text. Until it is answered, the previous step's stage is shown.
    pub question: Option<Question>,
    pub text: Translated,
    pub stage: Stage,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Question {
    pub text: Translated,
    pub options: Vec<Translated>,
    /// The right option, counted from 1.
    pub answer: u32,
}

/// What is on screen beside a step.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[expect(clippy::large_enum_variant, reason = "a lesson has few steps, all of one kind")]
pub enum Stage {
    Auction {
        scenario: Scenario,
        focus: Focus,
        /// The exception whose timeline is shown. Its original book is that of the lesson's first step.
        exception: Option<Exception>,
    },
    /// Continuous trading, seen from a zone.
    Intraday { session: Session, zone: String },
}

/// A text in English and Romanian. Either may be empty, since a trainer may write in one language only.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Translated {
    pub en: String,
    pub ro: String,
}

impl Translated {
    pub fn get(&self, language: Language) -> &str {
        let (wanted, other) =
            if language == Language::Romanian { (&self.ro, &self.en) } else { (&self.en, &self.ro) };
        if wanted.is_empty() { other } else { wanted }
    }
}
