//! A lesson, ready to be shown. `docs/lessons.md` has the file that it is read from.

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
    /// Its claims that the engine does not bear out.
    pub false_claims: Vec<Message>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LessonStep {
    /// Shown first. Until it is answered, the stage is that of the step before.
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
        /// A timeline to show, whose original book is that of the lesson's first step.
        exception: Option<Exception>,
    },
    /// Continuous trading, seen from a zone.
    Intraday { session: Session, zone: String },
}

/// A trainer may write in one language only.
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
