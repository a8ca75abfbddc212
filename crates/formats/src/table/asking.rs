//! What a table leaves open is asked, never guessed.

use std::collections::BTreeSet;

use jiff::civil::Date;
use licita_findings::{Finding, MOST_FINDINGS, Message, Question, Rule, Severity, msg};
use licita_market::draft::{Field, Given, Topic};
use licita_market::{Decimal, Market, Place};

use crate::sheet::{Cell, NumberFault, Numbers};

/// What all the parts of one reading share.
pub struct Desk<'a> {
    pub given: &'a Given,
    pub market: Market,
    pub numbers: Numbers,
    pub shares_prices: bool,
    pub lacks_minutes: bool,
    pub findings: Vec<Finding>,
    pub questions: Vec<Question>,
    /// What the user's answers settled.
    pub answered: BTreeSet<Topic>,
}

impl Desk<'_> {
    pub fn report(&mut self, rule: Rule, severity: Severity, place: Place, message: Message, hint: Message) {
        // A cell that serves many rows is reported once.
        let is_new = |other: &Finding| (other.place, &other.message.key) != (place, &message.key);
        if self.findings.len() <= MOST_FINDINGS && self.findings.iter().rev().take(64).all(is_new) {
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

    /// What the table states; else what was given; else it is asked.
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
        let message = msg!("table-overrules", flag = topic.name());
        self.report(Rule::InvalidValue, Severity::Warning, place, message, msg!("table-overrules-hint"));
    }

    pub fn ask_day(&mut self, candidates: &BTreeSet<Date>, place: Place) {
        let choices =
            candidates.iter().take(31).map(|&day| (day.to_string(), msg!("answer-day", day = day))).collect();
        let text = if candidates.is_empty() { Question::on(Topic::Day).text } else { msg!("ask-which-day") };
        self.ask(Question { topic: Topic::Day, text, choices }, place);
    }

    pub fn number(&mut self, cell: &Cell, meaning: &str) -> Option<Decimal> {
        if Numbers::default().read(cell).is_err() && self.given.decimal.is_some() {
            self.answered.insert(Topic::Decimal);
        }
        let fault = match self.numbers.read(cell) {
            Ok(value) => return Some(value),
            Err(fault) => fault,
        };
        match fault {
            NumberFault::Unreadable if cell.text.starts_with(['=', '#']) => {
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
