use licita_market::{Place, Quarters};
use serde::{Deserialize, Serialize};

use crate::{Fix, Message, Rule, msg};

/// The most findings in one check. Each takes a kilobyte or two on its way to the user, so readers and rules
/// stop just past this number.
pub const MOST_FINDINGS: usize = 200_000;

/// One thing that is wrong with a file, or worth knowing about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub rule: Rule,
    pub severity: Severity,
    pub place: Place,
    /// What is wrong, with the actual figures.
    pub message: Message,
    /// What to do about it.
    pub hint: Message,
    /// The part of the delivery day that it concerns.
    pub time: Option<Quarters>,
    /// A second place in the same file, with a label that says what is there.
    pub related: Option<(Place, Message)>,
    pub fix: Option<Fix>,
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, strum::IntoStaticStr,
)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    /// The exchange would refuse the file.
    Error,
    /// The file probably has a mistake, but the exchange allows it or its answer cannot be known.
    Warning,
    Note,
}

/// A rule that could not be checked, because an input is missing.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct NotChecked {
    pub rule: Rule,
    pub needs: Message,
    /// Whether the file suggests that the rule could be broken. If so, the file cannot pass.
    pub matters: bool,
}

/// The result of checking a file. Verdicts sort from worst to best.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, strum::IntoStaticStr,
)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Fails,
    /// The file has no errors, but a rule that it may break could not be checked.
    Incomplete,
    Passes,
}

impl Finding {
    pub const fn new(rule: Rule, severity: Severity, place: Place, message: Message, hint: Message) -> Self {
        Self { rule, severity, place, message, hint, time: None, related: None, fix: None }
    }

    pub const fn error(rule: Rule, place: Place, message: Message, hint: Message) -> Self {
        Self::new(rule, Severity::Error, place, message, hint)
    }

    /// Refuses a file that is past one of Licita's own limits.
    #[doc(hidden)]
    pub fn too_large(place: Place, message: Message) -> Self {
        Self::error(Rule::InputTooLarge, place, message, crate::msg!("too-large-hint"))
    }

    pub const fn warning(rule: Rule, place: Place, message: Message, hint: Message) -> Self {
        Self::new(rule, Severity::Warning, place, message, hint)
    }

    pub fn during(&mut self, time: impl Into<Option<Quarters>>) -> &mut Self {
        self.time = time.into();
        self
    }

    pub fn see_also(&mut self, place: Place, label: Message) -> &mut Self {
        self.related = Some((place, label));
        self
    }

    pub fn fixed_by(&mut self, fix: impl Into<Option<Fix>>) -> &mut Self {
        self.fix = fix.into();
        self
    }
}

impl Severity {
    pub const ALL: [Self; 3] = [Self::Error, Self::Warning, Self::Note];

    pub const fn name(self) -> &'static str {
        self.into_str()
    }

    pub fn label(self) -> Message {
        msg!("severity", severity = self.name())
    }

    /// Returns a count of findings of this severity, such as "3 errors".
    pub fn counted(self, count: usize) -> Message {
        match self {
            Self::Error => msg!("count-errors", count = count),
            Self::Warning => msg!("count-warnings", count = count),
            Self::Note => msg!("count-notes", count = count),
        }
    }

    pub const fn error_if(is_refused: bool) -> Self {
        if is_refused { Self::Error } else { Self::Warning }
    }
}

impl Verdict {
    pub fn of(findings: &[Finding], not_checked: &[NotChecked]) -> Self {
        if findings.iter().any(|finding| finding.severity == Severity::Error) {
            Self::Fails
        } else if not_checked.iter().any(|rule| rule.matters) {
            Self::Incomplete
        } else {
            Self::Passes
        }
    }

    pub const fn name(self) -> &'static str {
        self.into_str()
    }

    pub fn label(self) -> Message {
        msg!("verdict", verdict = self.name())
    }

    pub fn meaning(self) -> Message {
        msg!("verdict-meaning", verdict = self.name())
    }
}
