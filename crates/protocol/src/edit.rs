//! Changing an offer file: by its fixes, or by hand.

use serde::{Deserialize, Serialize};

use crate::check::CheckRequest;

/// Answered with the file as changed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct EditRequest {
    pub check: CheckRequest,
    /// Counted from 0, as are all positions here.
    pub file: usize,
    pub change: Change,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Change {
    /// Every safe fix, and those of these rules, until none is left.
    Fixes { also: Vec<licita_findings::Rule> },
    /// The fix of one finding, by its position in the report.
    Fix { finding: usize },
    /// One cell of a [`Grid`].
    Cell { grid: usize, row: usize, column: usize, text: String },
    /// The whole text.
    Source(String),
}

/// Answered with a file's grids.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct GridRequest {
    pub check: CheckRequest,
    pub file: usize,
}

/// A sheet of a table; or the offers of any other file, one a row.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Grid {
    /// Empty but for a workbook's sheets.
    pub name: String,
    pub columns: Vec<licita_findings::Argument>,
    pub rows: Vec<GridRow>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct GridRow {
    pub label: String,
    /// `None` where there is nothing to change.
    pub cells: Vec<Option<String>>,
    /// Columns, each with the position in the report of a finding there.
    pub findings: Vec<(usize, usize)>,
}
