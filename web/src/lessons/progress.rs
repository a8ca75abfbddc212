//! How far the learner has come in each lesson.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::ui::store::Document;

/// By the name of one of the site's lessons, or by the SHA-256 of another's file.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct AllProgress(pub BTreeMap<String, Progress>);

impl Document for AllProgress {
    const KEY: &'static str = "licita.lessons";
    const VERSION: u32 = 1;
}

/// Steps count from 0.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    pub step: usize,
    /// Each step whose question is answered, with the option that was chosen.
    pub answers: Vec<(usize, u32)>,
    /// The steps whose goal has been reached.
    pub goals: BTreeSet<usize>,
    pub is_finished: bool,
}

impl Progress {
    pub fn answer(&self, step: usize) -> Option<u32> {
        self.answers.iter().find(|(answered, _)| *answered == step).map(|(_, option)| *option)
    }
}
