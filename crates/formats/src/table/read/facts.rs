//! Turns all that a table states on one topic into one answer, or into a question for the user.

use licita_findings::{Message, Question, Rule, Severity, msg};
use licita_market::Place;
use licita_market::draft::{Field, Topic};

use super::section::Section;
use crate::table::log::Log;
use crate::table::plan::{Source, Statement};

/// A stated value, with its place and its firmness.
#[derive(Clone, Copy)]
pub struct Stated<T> {
    pub value: T,
    pub place: Place,
    pub from: Source,
}

impl<T> Stated<T> {
    /// Makes a value as firm as one that a heading or a row's own cell states.
    pub const fn firm(value: T, place: Place) -> Self {
        Self { value, place, from: Source::Label }
    }

    pub fn is_firm(&self) -> bool {
        self.from > Source::Loose
    }
}

/// Picks the statements of one kind out of a section's facts.
macro_rules! stated {
    ($section:expr, $variant:ident) => {
        $section.stated(|says| match says {
            crate::table::plan::Statement::$variant(value) => Some(value.clone()),
            _ => None,
        })
    };
}
pub(super) use stated;

impl Section<'_> {
    pub fn stated<T>(&self, pick: impl Fn(&Statement) -> Option<T>) -> Vec<Stated<T>> {
        let stated = self.facts.iter().filter_map(|(fact, place)| {
            Some(Stated { value: pick(&fact.says)?, place: *place, from: fact.from })
        });
        stated.collect()
    }
}

/// Returns the last of the firmest statements. It is for topics that the user is not asked about.
pub fn firmest<T>(stated: Vec<Stated<T>>) -> Field<T> {
    let firmest = stated.into_iter().filter(Stated::is_firm).max_by_key(|own| (own.from.rank(), own.place));
    firmest.map(|own| Field::new(own.value, own.place)).unwrap_or_default()
}

/// Returns the value that the firm statements agree on, or else the given one. If there is neither, it asks
/// the user.
pub fn settle<T: Clone + PartialEq>(
    topic: Topic,
    stated: &[Stated<T>],
    given: Option<T>,
    near: Place,
    log: &mut Log,
) -> Field<T> {
    let mut firm = stated.iter().filter(|own| own.is_firm());
    let Some(first) = firm.next() else {
        let settled = log.settle(topic, Field::default(), given, near);
        doubt_by_loose_words(topic, stated, settled.value.as_ref(), log);
        return settled;
    };
    let Some(other) = firm.find(|other| other.value != first.value) else {
        return log.settle(topic, Field::new(first.value.clone(), first.place), given, near);
    };
    let name = |place: Place| {
        place.cell_name().map_or(msg!("table-sheet-name"), |cell| msg!("table-cell-name", cell = cell))
    };
    let disagreement = msg!(
        "table-facts-disagree",
        topic = name_of(topic),
        one = name(first.place),
        other = name(other.place)
    );
    let place = first.place.max(other.place);
    match given {
        Some(given) => {
            log.answered.insert(topic);
            log.doubt(place, disagreement, msg!("table-answer-followed"));
            Field::new(given, Place::File)
        }
        None => {
            let question = Question::on(topic);
            log.ask(
                Question {
                    text: msg!("ask-after", cause = disagreement, question = question.text),
                    ..question
                },
                place,
            );
            Field::default()
        }
    }
}

fn name_of(topic: Topic) -> Message {
    msg!("table-topic", topic = topic.name())
}

/// Warns of a loose word that contradicts the settled value, though such a word settles nothing itself.
pub fn doubt_by_loose_words<T: PartialEq>(
    topic: Topic,
    stated: &[Stated<T>],
    settled: Option<&T>,
    log: &mut Log,
) {
    if let Some(word) =
        stated.iter().find(|word| !word.is_firm() && settled.is_some_and(|settled| *settled != word.value))
    {
        let rule = if topic == Topic::Side { Rule::SideDoubtful } else { Rule::InvalidValue };
        let message = msg!("table-loose-word", topic = name_of(topic));
        log.report(rule, Severity::Warning, word.place, message, msg!("table-loose-word-hint"));
    }
}
