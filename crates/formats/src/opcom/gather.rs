//! Sorts an element's children by role, and counts those that have none.

use licita_findings::{Finding, MOST_FINDINGS, Rule, Severity, msg};

use super::{Layout, Role, values};
use crate::tally::Tally;
use crate::xml::{Element, Value};

/// The roles that may stand in one kind of element, with their names in a layout.
pub struct Level<'a> {
    fields: Vec<(Role, &'a str)>,
    /// The name of the child that repeats: the offer in a file, or the pair in an offer.
    member: Option<&'a str>,
}

impl<'a> Level<'a> {
    pub fn new(layout: &'a Layout, fields: &[Role], member: Option<Role>) -> Self {
        Self {
            fields: fields.iter().map(|&role| (role, layout.name(role))).collect(),
            member: member.map(|role| layout.name(role)),
        }
    }
}

/// The children of one element, sorted by role.
pub struct Gathered<'a> {
    pub owner: Element<'a>,
    fields: Vec<(Role, Element<'a>)>,
    /// The fields that appear twice with different values, so that neither can be trusted.
    repeated: Vec<Role>,
    pub members: Vec<Element<'a>>,
    pub unknown: Vec<Element<'a>>,
}

impl<'a> Gathered<'a> {
    pub fn get(&self, role: Role) -> Option<Element<'a>> {
        self.fields.iter().find(|(known, _)| *known == role).map(|(_, element)| *element)
    }

    pub fn is_repeated(&self, role: Role) -> bool {
        self.repeated.contains(&role)
    }
}

pub struct Gatherer<'a> {
    pub layout: &'a Layout,
    pub findings: Vec<Finding>,
    unknown: Tally<String>,
    /// The roles that the layout has and the file lacks, but that the procedure does not require.
    unstated: Tally<Role>,
}

impl<'a> Gatherer<'a> {
    pub fn new(layout: &'a Layout) -> Self {
        Self { layout, findings: Vec::new(), unknown: Tally::default(), unstated: Tally::default() }
    }

    pub fn gather(&mut self, owner: Element<'a>, level: &Level) -> Gathered<'a> {
        let mut gathered = Gathered {
            owner,
            fields: Vec::new(),
            repeated: Vec::new(),
            members: Vec::new(),
            unknown: Vec::new(),
        };
        self.descend(owner, level, &mut gathered);
        gathered
    }

    fn descend(&mut self, parent: Element<'a>, level: &Level, gathered: &mut Gathered<'a>) {
        for child in parent.children() {
            if self.is_full() {
                return;
            }
            let is_named = |name: &str| name.eq_ignore_ascii_case(child.name());
            if level.member.is_some_and(is_named) {
                gathered.members.push(child);
            } else if let Some(&(role, _)) = level.fields.iter().find(|(_, name)| is_named(name)) {
                self.add_field(role, child, gathered);
            } else {
                gathered.unknown.push(child);
                // An unknown element may only be a wrapper around known ones.
                self.descend(child, level, gathered);
            }
        }
    }

    fn add_field(&mut self, role: Role, element: Element<'a>, gathered: &mut Gathered<'a>) {
        gathered.unknown.extend(element.descendants());
        let Some(first) = gathered.get(role) else { return gathered.fields.push((role, element)) };
        if self.value(first).text != self.value(element).text && !gathered.is_repeated(role) {
            gathered.repeated.push(role);
        }
        self.report_repeat(role, first, element);
    }

    pub fn report_repeat(&mut self, role: Role, first: Element, again: Element) {
        self.findings.push(values::repeated(self.layout.describe(role), first.place(), again.place()));
    }

    /// Turns into warnings all the findings but the first `kept`.
    pub fn soften_after(&mut self, kept: usize) {
        for finding in self.findings.iter_mut().skip(kept) {
            finding.severity = Severity::Warning;
        }
    }

    pub fn value(&self, element: Element<'a>) -> Value<'a> {
        element.value(&self.layout.value_attribute)
    }

    pub fn note_unknown(&mut self, elements: impl IntoIterator<Item = Element<'a>>) {
        for element in elements.into_iter().filter(|element| !self.layout.copies(element.name())) {
            self.unknown.note(element.name().to_owned(), element.place());
        }
    }

    pub fn note_unstated(&mut self, role: Role, gathered: &Gathered) {
        if gathered.get(role).is_none() && self.layout.states(role) {
            self.unstated.note(role, gathered.owner.place());
        }
    }

    /// Whether the file has so many faults that it is read no further.
    pub const fn is_full(&self) -> bool {
        self.findings.len() > MOST_FINDINGS
    }

    pub fn has_unknown(&self) -> bool {
        !self.unknown.is_empty()
    }

    pub fn finish(mut self) -> Vec<Finding> {
        let unstated =
            |role, count| msg!("field-unstated", field = self.layout.describe(role), count = count);
        self.findings.extend(self.unknown.into_unknown_elements(msg!("unknown-element-hint")));
        self.findings.extend(self.unstated.into_warnings(
            Rule::MissingField,
            unstated,
            msg!("field-unstated-hint"),
        ));
        self.findings
    }
}
