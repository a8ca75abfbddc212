//! The exchanges' procedures, and the clauses that rules and timelines cite.

/// An exchange's procedure or rulebook.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Procedure {
    DayAhead6,
    /// Revision 7 of OPCOM's day-ahead procedure. It is cited only where it renumbers revision 6.
    DayAhead7,
    /// Chapter 8 of OPCOM's intraday procedure.
    IntradayAuctions,
    /// Chapter 7 of OPCOM's intraday procedure.
    Continuous,
    BrmRules,
}

/// A place in a procedure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clause {
    pub procedure: Procedure,
    pub is_annex: bool,
    /// The number as the procedure prints it, or several of them.
    pub number: &'static str,
}

impl Procedure {
    pub const fn section(self, number: &'static str) -> Clause {
        Clause { procedure: self, is_annex: false, number }
    }

    pub const fn annex(self, number: &'static str) -> Clause {
        Clause { procedure: self, is_annex: true, number }
    }
}
