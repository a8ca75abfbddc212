//! The answers to what a table leaves open, and which of them are kept for later tables of its layout.

use std::collections::BTreeMap;

use leptos::prelude::*;
use licita_findings::Question;
use licita_market::draft::{Given, Topic};
use licita_protocol::check::FileReport;
use serde::{Deserialize, Serialize};

use super::{CheckState, FileId};
use crate::ui::store::Document;

/// The user's earlier answers, by the signature of a table's layout.
#[derive(Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Answers(BTreeMap<String, BTreeMap<Topic, String>>);

impl Document for Answers {
    const KEY: &'static str = "licita.answers";
    const VERSION: u32 = 1;
}

/// What becomes of an answer when a later table has the same layout.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reuse {
    /// It is a habit of the layout, and is not asked again.
    Applied,
    /// Two tables that look alike can differ in it, with nothing to show the slip. It is asked, and pointed out.
    Suggested,
    /// The answer holds for one file only, and is not kept.
    Forgotten,
}

const fn reuse(topic: Topic) -> Reuse {
    match topic {
        Topic::Clock | Topic::Quantities => Reuse::Applied,
        Topic::Minutes | Topic::Currency | Topic::Sender | Topic::Decimal | Topic::Sheet => Reuse::Suggested,
        Topic::Side | Topic::Day | Topic::ClockChange => Reuse::Forgotten,
    }
}

/// Whether an answer on this topic is given to later tables without asking.
pub fn is_kept(topic: Topic) -> bool {
    reuse(topic) == Reuse::Applied
}

impl CheckState {
    pub fn answer(self, topic: Topic, answer: String) {
        self.change_shown(|open| open.current.file.given.answer(topic, &answer));
        if let Some(signature) = self.signature().filter(|_| reuse(topic) != Reuse::Forgotten) {
            self.answers.write().0.entry(signature).or_default().insert(topic, answer);
        }
    }

    pub fn suggestion(self, topic: Topic) -> Option<String> {
        let signature = self.signature().filter(|_| reuse(topic) == Reuse::Suggested)?;
        self.answers.read_untracked().0.get(&signature)?.get(&topic).cloned()
    }

    pub fn forget_answers(self) {
        if let Some(signature) = self.signature() {
            self.answers.write().0.remove(&signature);
        }
        self.change_shown(|open| {
            open.current.file.given = Given { market: open.current.file.given.market, ..Given::default() };
            open.current.cells = None;
        });
    }

    /// Gives open questions the answers that hold for their layout. Tells whether there were any.
    pub(super) fn recall_answers(self, ids: &[FileId], reports: &[FileReport]) -> bool {
        let (answers, mut is_any) = (self.answers.read_untracked(), false);
        for open in self.files.write_untracked().iter_mut() {
            let table = ids
                .iter()
                .zip(reports)
                .find(|(id, _)| **id == open.id)
                .and_then(|(_, report)| report.table.as_ref());
            let Some(table) = table else { continue };
            let Some(kept) = answers.0.get(&table.signature) else { continue };
            let given = &mut open.current.file.given;
            let before = given.clone();
            for &Question { topic, .. } in &table.questions {
                if let Some(answer) = kept.get(&topic)
                    && reuse(topic) == Reuse::Applied
                    && before.answer_to(topic).is_none()
                {
                    given.answer(topic, answer);
                }
            }
            is_any |= *given != before;
        }
        is_any
    }

    fn signature(self) -> Option<String> {
        Some(untrack(|| self.shown_report())?.table.as_ref()?.signature.clone())
    }
}
