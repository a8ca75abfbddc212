//! Learning the XML's layout from files that OPCOM has accepted.

use std::collections::BTreeMap;

pub use licita_findings::learnt::{Learnt, Match};
use serde::{Deserialize, Serialize};

use crate::check::File;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct LearnRequest {
    pub files: Vec<File>,
    /// The element that the user has chosen for each role. An empty name means that the role has none.
    pub named: BTreeMap<String, String>,
}
