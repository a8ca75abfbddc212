//! Learning the XML's layout from files that OPCOM has accepted.

use std::collections::BTreeMap;

pub use licita_findings::learnt::{Learnt, Match};
use serde::{Deserialize, Serialize};

use crate::check::File;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct LearnRequest {
    pub files: Vec<File>,
    /// The user's own choice of element for a role. An empty name says that there is none.
    pub named: BTreeMap<String, String>,
}
