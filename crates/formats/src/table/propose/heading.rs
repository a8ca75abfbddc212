//! Works out what a column holds from the cells that head it.

use licita_market::Resolution;

use super::statements;
use crate::sheet::{Cell, Words};
use crate::table::plan::{Address, Column, Content, Doubt, Edge, Fact, Index, Role, Source, Statement};
use crate::table::records::{holds_time, is_value};
use crate::table::units::Unit;
use crate::table::vocabulary;

/// The cells that head one column.
#[derive(Clone)]
pub struct Heading<'a> {
    pub at: u32,
    /// The column's own heading, and the header cells under it.
    pub own: Vec<&'a Cell>,
    /// The group headings above it, which it shares with its neighbours.
    pub groups: Vec<&'a Cell>,
    /// Whether the heading names a helper, but the column holds its table's only quantities.
    pub stands_in: bool,
}

/// Whether a cell can be a heading: it is no figure, time or date.
pub fn is_text(cell: &Cell) -> bool {
    !is_value(cell) && !holds_time(cell) || is_numbered_figure(cell)
}

/// Whether a cell such as `Q1` can head a quantity beside `P1`. Elsewhere `Q1` is the first quarter-hour.
fn is_numbered_figure(cell: &Cell) -> bool {
    cell.text.starts_with(['Q', 'q']) && vocabulary::role(&cell.text) == Some(Role::Quantity)
}

impl<'a> Heading<'a> {
    pub fn new(at: u32, cell: &'a Cell) -> Self {
        Self { own: vec![cell], ..Self::empty(at) }
    }

    pub const fn empty(at: u32) -> Self {
        Self { at, own: Vec::new(), groups: Vec::new(), stands_in: false }
    }

    pub fn own_role(&self, content: Content) -> Option<Role> {
        if self.stands_in {
            return Some(Role::Quantity);
        }
        let first = self.own.first().and_then(|cell| content.role(&cell.text));
        if self.own.len() == 1 {
            return first;
        }
        content.role(&text(&self.own)).or(first).or_else(|| content.role(&self.own.last()?.text))
    }

    /// Builds the column, and adds what its heading says of the whole table to `facts`.
    pub fn column(&self, at: Index, content: Content, facts: &mut Vec<Fact>) -> Column {
        let role = match self.own_role(content).unwrap_or(Role::Unexplained) {
            role if !role.is_figure() && role != Role::Unexplained => role,
            _ if self.groups.iter().any(|cell| is_helper_group(content, cell)) => Role::Helper,
            _ if vocabulary::is_of_other_version(&Words::of(&text(&self.groups))) => Role::Unexplained,
            role => role,
        };
        self.column_as(role, at, facts)
    }

    /// Works like [`Self::column`], for a column whose role is already known.
    pub fn column_as(&self, role: Role, at: Index, facts: &mut Vec<Fact>) -> Column {
        let (own, group_words) = (Words::of(&text(&self.own)), Words::of(&text(&self.groups)));
        let mut column = Column::new(at, role);
        let cells = self.groups.iter().chain(&self.own);
        column.headings =
            cells.filter_map(|cell| Some((Address::of(cell.place)?, cell.text.clone()))).collect();
        let whole = column.heading();
        let words = Words::of(&whole);
        let cell = self.own.first().and_then(|cell| Address::of(cell.place));
        let mut state = |says, from| facts.push(Fact::at(says, cell, from));
        if self.stands_in && !own.has("total* mediu medie average mean") {
            state(Statement::Doubt(Doubt::Helper), Source::Title);
        }
        if role.is_time() {
            column.clock = vocabulary::clock_of_times(&whole);
            let is_end = role == Role::To || own.has("he end ending sfarsit* final");
            column.marks = is_end.then_some(Edge::End).or((role == Role::From).then_some(Edge::Start));
            let is_hourly =
                own.has("he") || own.has("orar") && role != Role::Hour || own.has_phrase("hour", "ending");
            if let Some(minutes) = vocabulary::resolution(&own) {
                state(Statement::Minutes(minutes), Source::Label);
            } else if is_hourly {
                state(Statement::Minutes(Resolution::Hour), Source::Loose);
            }
        }
        if !role.is_figure() {
            return column;
        }
        column.positive = vocabulary::positive_side(&whole);
        if column.positive.is_none() {
            column.side = vocabulary::side_in_heading(&own).or(vocabulary::side_in_heading(&group_words));
        }
        column.cumulated = role == Role::Quantity && own.has("cumul*");
        let units = if role == Role::Price {
            column.currency = vocabulary::currency(&words);
            let of_own = Unit::of_price(&own);
            let of_group = Unit::all_in(&group_words).into_iter().filter(|unit| unit.is_of_price());
            of_own.into_iter().chain(of_group).collect()
        } else {
            Unit::of_quantity(&words)
        };
        column.unit = units.first().copied();
        // With a second unit, the reading finds out whether the two agree.
        for &unit in units.iter().filter(|&&unit| Some(unit) != column.unit) {
            state(Statement::unit(unit), Source::Label);
        }
        if role == Role::Quantity && whole.contains('%') {
            column.role = Role::Helper;
        } else if vocabulary::names_other_scale(&words) {
            column.role = Role::Unexplained;
        }
        if let Some(minutes) = vocabulary::resolution(&own).filter(|_| role == Role::Quantity) {
            state(Statement::Minutes(minutes), Source::Label);
        }
        column
    }
}

/// Whether a cell above several headings says that what is under it is no offer.
pub fn is_helper_group(content: Content, cell: &Cell) -> bool {
    let words = Words::of(&cell.text);
    let is_helper = vocabulary::role(&cell.text) == Some(Role::Helper)
        && !vocabulary::is_second_choice(&words)
        || vocabulary::is_of_results(&words);
    let is_own = content.role(&cell.text) == Some(content.main_figure()) || content.is_named_by(&words);
    is_helper && !is_own && !words.has("ofert* offer*")
}

/// Whether a cell above some of the headings says something of those alone.
pub fn is_group(content: Content, cell: &Cell) -> bool {
    let words = Words::of(&cell.text);
    let names_side = statements::of_text(&cell.text)
        .iter()
        .any(|(says, from)| matches!(says, Statement::Side(_)) && *from > Source::Loose);
    let is_short = words.iter().count() <= 4;
    let has_side = vocabulary::side_in_heading(&words).or(vocabulary::side_by_contrast(&words)).is_some();
    names_side
        || statements::is_plain(&words)
        || is_short && (is_helper_group(content, cell) || vocabulary::is_of_other_version(&words))
        || words.iter().count() == 1 && has_side
}

fn text(cells: &[&Cell]) -> String {
    Vec::from_iter(cells.iter().map(|cell| cell.text.as_str())).join(" ")
}
