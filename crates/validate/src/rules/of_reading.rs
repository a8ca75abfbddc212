//! The rules on a file's form. A reader reports them as it goes, so they have no check of their own.

use licita_findings::{Rule, Severity};
use licita_market::description::FileKind;

use super::prelude::*;

/// A file must be well formed. The exchange tests the file itself before any offer in it.
pub const MALFORMED_FILE: Definition = Definition {
    rule: Rule::MalformedFile,
    severities: &[Severity::Error],
    applies: everywhere,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[DayAhead6.section("6.3.50"), IntradayAuctions.section("8.2.54"), BrmRules.section("II.2(1)")],
    example: r#"<Price v="150.00/>"#,
    stages: &[Stage::Reading],
};

/// A file must be an offer file. Minutes before the gate, the wrong file is easily picked.
pub const UNRECOGNISED_FILE: Definition = Definition {
    rule: Rule::UnrecognisedFile,
    severities: &[Severity::Error, Severity::Warning],
    applies: everywhere,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[DayAhead6.section("6.3.50"), IntradayAuctions.section("8.2.54"), BrmRules.section("II.2(1)")],
    example: r#"<DataSet xmlns="http://www.bnr.ro/xsd">"#,
    stages: &[Stage::Reading],
};

/// A file must be within Licita's own limits on size and nesting, which keep time and memory bounded.
pub const INPUT_TOO_LARGE: Definition = Definition {
    rule: Rule::InputTooLarge,
    severities: &[Severity::Error],
    applies: everywhere,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[],
    example: "",
    stages: &[Stage::Reading],
};

/// A value must be readable. One that is not is never guessed.
pub const INVALID_VALUE: Definition = Definition {
    rule: Rule::InvalidValue,
    severities: &[Severity::Error, Severity::Warning, Severity::Note],
    applies: everywhere,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[
        DayAhead6.section("6.3.23–24"),
        DayAhead7.section("6.3.28–29"),
        IntradayAuctions.section("8.2.28–29"),
        BrmRules.section("II.2(1)"),
        Continuous.section("7.5"),
    ],
    example: r#"<Qty v="12,5"/>"#,
    stages: &[Stage::Reading],
};

/// A figure that no heading or label explains may be part of the offer. The table reader asks about it.
pub const UNEXPLAINED_CELL: Definition = Definition {
    rule: Rule::UnexplainedCell,
    severities: &[Severity::Error, Severity::Note],
    applies: Description::is_auction,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[],
    example: "Interval;Price;MW;Extra\n1;150;10;5",
    stages: &[Stage::Reading],
};

/// A hidden quantity may be withdrawn, or only filtered out. The table reader asks which.
pub const HIDDEN_CELLS: Definition = Definition {
    rule: Rule::HiddenCells,
    severities: &[Severity::Error, Severity::Note],
    applies: Description::is_auction,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[],
    example: "Interval;Price;MW;Remarks\n1;150;10;cancelled",
    stages: &[Stage::Reading],
};

/// BRM's exports also list the orders that were cancelled. The reader leaves them out, and says so.
pub const CANCELLED_ORDER: Definition = Definition {
    rule: Rule::CancelledOrder,
    severities: &[Severity::Warning, Severity::Note],
    applies: |market| market.file == FileKind::BrmJson,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[],
    example: r#""state": "Cancelled""#,
    stages: &[Stage::Reading, Stage::Settlement(|_| true)],
};
