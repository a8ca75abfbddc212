//! The findings and questions of one reading. What a table leaves open is asked, never guessed.

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::Date;
use licita_findings::{Finding, MOST_FINDINGS, Message, Question, Rule, Severity, msg};
use licita_market::description::Description;
use licita_market::draft::{Field, Given, Topic};
use licita_market::{Decimal, Market, Place};

use super::plan::Content;
use crate::sheet::{Book, Cell, CellKind, NumberFault, Numbers};

/// The state that all steps of one reading share.
pub struct Log<'a> {
    pub given: &'a Given,
    pub content: Content,
    pub market: Market,
    pub numbers: Numbers,
    pub shares_prices: bool,
    pub lacks_minutes: bool,
    pub findings: Vec<Finding>,
    pub questions: Vec<Question>,
    /// The topics that the user's answers settled.
    pub answered: BTreeSet<Topic>,
    /// The factor by which each converted cell's figure was multiplied.
    pub factors: BTreeMap<Place, Decimal>,
}

impl<'a> Log<'a> {
    pub fn new(given: &'a Given, content: Content) -> Self {
        Self {
            given,
            content,
            market: given.market.unwrap_or_default(),
            numbers: Numbers::default(),
            shares_prices: false,
            lacks_minutes: false,
            findings: Vec::new(),
            questions: Vec::new(),
            answered: BTreeSet::new(),
            factors: BTreeMap::new(),
        }
    }

    /// Returns the first error, or else every warning and note. It is for tables that have no report of their
    /// own.
    pub fn outcome(&self, book: &Book) -> Result<Vec<(Severity, Message)>, Message> {
        let placed = |finding: &Finding| match book.address(finding.place) {
            Some(cell) => msg!("table-at", cell = cell, problem = finding.message.clone()),
            None => finding.message.clone(),
        };
        match self.findings.iter().find(|finding| finding.severity == Severity::Error) {
            Some(error) => Err(msg!("ask-after", cause = placed(error), question = error.hint.clone())),
            None => Ok(self.findings.iter().map(|finding| (finding.severity, placed(finding))).collect()),
        }
    }

    pub const fn description(&self) -> &'static Description {
        Description::of(self.market)
    }

    /// Names the content that the book is read for, for use in messages.
    pub fn holds(&self) -> Message {
        msg!("table-holds", content = self.content.name())
    }

    pub fn note(&mut self, place: Place, message: Message, hint: Message) {
        self.report(Rule::UnknownElement, Severity::Note, place, message, hint);
    }

    pub fn doubt(&mut self, place: Place, message: Message, hint: Message) {
        self.report(Rule::InvalidValue, Severity::Warning, place, message, hint);
    }

    pub fn unexplained(&mut self, place: Place, message: Message) {
        let hint = msg!("table-unexplained-hint", holds = self.holds());
        self.report(Rule::UnexplainedCell, Severity::Error, place, message, hint);
    }

    pub fn report(&mut self, rule: Rule, severity: Severity, place: Place, message: Message, hint: Message) {
        // A cell that serves many rows is reported once.
        let is_new = |other: &Finding| (other.place, &other.message.key) != (place, &message.key);
        // A full list still takes one error, so that many warnings cannot hide it.
        let has_room = self.findings.len() <= MOST_FINDINGS
            || severity == Severity::Error
                && self.findings.last().is_some_and(|last| last.severity != severity);
        if has_room && self.findings.iter().rev().take(64).all(is_new) {
            self.findings.push(Finding::new(rule, severity, place, message, hint));
        }
    }

    pub fn invalid(&mut self, place: Place, message: Message, hint: Message) {
        self.report(Rule::InvalidValue, Severity::Error, place, message, hint);
    }

    pub fn unreadable(&mut self, cell: &Cell, meaning: &str, hint: Message) {
        self.invalid(cell.place, msg!("table-unreadable", text = &cell.text, meaning = meaning), hint);
    }

    pub fn missing(&mut self, place: Place, meaning: &str) {
        let message = msg!("table-missing", meaning = meaning);
        self.report(Rule::MissingField, Severity::Error, place, message, msg!("table-missing-hint"));
    }

    pub fn ask(&mut self, question: Question, place: Place) {
        if self.questions.iter().all(|asked| asked.topic != question.topic) {
            let rule = if question.topic == Topic::Decimal { Rule::InvalidValue } else { Rule::MissingField };
            self.findings.push(Finding::error(rule, place, question.text.clone(), question.hint()));
            self.questions.push(question);
        }
    }

    /// Returns the value that the table states, or else the given one. If there is neither, it asks the user.
    pub fn settle<T: PartialEq>(
        &mut self,
        topic: Topic,
        stated: Field<T>,
        given: Option<T>,
        near: Place,
    ) -> Field<T> {
        match (&stated.value, given) {
            (Some(own), Some(given)) if *own != given => self.overrule(topic, stated.place),
            (Some(_), _) => {}
            (None, Some(given)) => {
                self.answered.insert(topic);
                return Field::new(given, Place::File);
            }
            (None, None) => self.ask(Question::on(topic), near),
        }
        stated
    }

    pub fn overrule(&mut self, topic: Topic, place: Place) {
        self.doubt(place, msg!("table-overrules", flag = topic.name()), msg!("table-overrules-hint"));
    }

    pub fn ask_day(&mut self, candidates: &BTreeSet<Date>, place: Place) {
        let choices =
            candidates.iter().take(31).map(|&day| (day.to_string(), msg!("answer-day", day = day))).collect();
        let text = if candidates.is_empty() { Question::on(Topic::Day).text } else { msg!("ask-which-day") };
        self.ask(Question { topic: Topic::Day, text, choices }, place);
    }

    /// Reads a figure, and reports it as unreadable if it is in kW or another scaled unit.
    pub fn number(&mut self, cell: &Cell, meaning: &str) -> Option<Decimal> {
        self.figure(cell, meaning, Numbers::read)
    }

    pub fn number_in_any_unit(&mut self, cell: &Cell, meaning: &str) -> Option<Decimal> {
        self.figure(cell, meaning, Numbers::read_in_any_unit)
    }

    fn figure(
        &mut self,
        cell: &Cell,
        meaning: &str,
        read: fn(Numbers, &Cell) -> Result<Decimal, NumberFault>,
    ) -> Option<Decimal> {
        if self.given.decimal.is_some() && read(Numbers::default(), cell).is_err() {
            self.answered.insert(Topic::Decimal);
        }
        let fault = match read(self.numbers, cell) {
            Ok(value) => return Some(value),
            Err(fault) => fault,
        };
        match fault {
            NumberFault::Unreadable if cell.is_disguised() => {
                self.unreadable(cell, meaning, msg!("table-disguised-hint"))
            }
            NumberFault::Unreadable if cell.kind == CellKind::Error || cell.text.starts_with('=') => {
                self.unreadable(cell, meaning, msg!("table-formula-hint"))
            }
            NumberFault::Unreadable => self.unreadable(cell, meaning, msg!("value-not-a-number")),
            NumberFault::Ambiguous { with_point, with_comma } => {
                let (point, comma) = (with_point.to_string(), with_comma.to_string());
                let text = msg!("ask-decimal-in", text = &cell.text, point = point, comma = comma);
                self.ask(Question { text, ..Question::on(Topic::Decimal) }, cell.place);
            }
        }
        None
    }
}
