//! Changing an offer file: by its fixes, or by hand.

use serde::{Deserialize, Serialize};

use crate::check::CheckRequest;

/// A request to change a file. The reply is the changed file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct EditRequest {
    pub check: CheckRequest,
    /// The index of the file. All indices in this module count from 0.
    pub file: usize,
    pub change: Change,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Change {
    /// Applies every safe fix, and the fixes of the rules in `also`, until none is left.
    Fixes { also: Vec<licita_findings::Rule> },
    /// Applies the fix of one finding, given by its index in the report.
    Fix { finding: usize },
    /// Sets one cell of a [`Grid`].
    Cell { grid: usize, row: usize, column: usize, text: String },
    /// Replaces the whole text.
    Source(String),
}

/// A request for a file's grids.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct GridRequest {
    pub check: CheckRequest,
    pub file: usize,
}

/// An editable view of one sheet of a table, or of any other file's offers with one in each row.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Grid {
    /// The sheet's name. It is empty unless the file is a workbook.
    pub name: String,
    pub columns: Vec<licita_findings::Argument>,
    pub rows: Vec<GridRow>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct GridRow {
    pub label: String,
    /// The text of each cell, or `None` where there is nothing to edit.
    pub cells: Vec<Option<String>>,
    /// The findings in this row, each as its column and its index in the report.
    pub findings: Vec<(usize, usize)>,
}
