//! The user's answers about table cells that Licita will neither read nor skip without asking.

use serde::{Deserialize, Serialize};

/// What to do about a table's hidden and unexplained cells.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct CellAnswer {
    /// The SHA-256 of the file that the answer applies to. Without one, it applies to every file.
    pub sha256: Option<String>,
    pub hidden: Option<Hidden>,
    /// Whether to leave out the cells that nothing explains.
    pub skips_unexplained: bool,
}

/// What to do about figures in rows or columns that are hidden, struck through or marked as cancelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Hidden {
    Read,
    Skip,
}

/// A plan of a table that the user has corrected.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct CorrectedPlan {
    /// The text of a plan file.
    pub text: String,
    /// The SHA-256 of the file that it is for. Without one it serves any table of its layout, and no other.
    pub sha256: Option<String>,
    /// The sheet that is chosen of that file.
    pub sheet: Option<String>,
}
