use licita_findings::{Breach, Finding, MOST_FINDINGS, Message, NotChecked, Rule, Severity};
use licita_market::Place;
use licita_market::continuous::Fault;

/// The rules' findings on one file, and the rules that could not be checked.
#[derive(Default)]
pub struct Outcome {
    pub findings: Vec<Finding>,
    pub not_checked: Vec<NotChecked>,
}

/// The log in which one rule records its findings.
pub struct Log<'a> {
    rule: Rule,
    outcome: &'a mut Outcome,
}

impl<'a> Log<'a> {
    pub const fn new(rule: Rule, outcome: &'a mut Outcome) -> Self {
        Self { rule, outcome }
    }

    pub fn report(
        &mut self,
        severity: Severity,
        place: Place,
        message: Message,
        hint: Message,
    ) -> &mut Finding {
        self.outcome.findings.truncate(MOST_FINDINGS);
        self.outcome.findings.push_mut(Finding::new(self.rule, severity, place, message, hint))
    }

    pub fn error(&mut self, place: Place, message: Message, hint: Message) -> &mut Finding {
        self.report(Severity::Error, place, message, hint)
    }

    pub fn warning(&mut self, place: Place, message: Message, hint: Message) -> &mut Finding {
        self.report(Severity::Warning, place, message, hint)
    }

    pub fn note(&mut self, place: Place, message: Message, hint: Message) -> &mut Finding {
        self.report(Severity::Note, place, message, hint)
    }

    /// Reports a fault of a continuous order as an error, in the words that a replay uses too.
    pub fn fault(&mut self, place: Place, fault: Fault) -> &mut Finding {
        let Breach { message, hint, .. } = fault.into();
        self.error(place, message, hint)
    }

    /// Records that the rule lacks an input, although nothing in the file suggests that it is broken.
    pub fn lacks(&mut self, needs: Message) {
        self.outcome.not_checked.push(NotChecked { rule: self.rule, needs, matters: false });
    }

    /// Records that the rule lacks an input on which the verdict depends.
    pub fn undecided(&mut self, needs: Message) {
        self.outcome.not_checked.push(NotChecked { rule: self.rule, needs, matters: true });
    }
}
