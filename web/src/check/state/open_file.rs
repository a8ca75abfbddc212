//! One open file, and the rules by which a new file takes the place of an older one.

use std::sync::Arc;

use leptos::prelude::*;
use licita_findings::Verdict;
use licita_protocol::board::{BoardRow, Status};
use licita_protocol::check::{CorrectedPlan, FileReport, Summary};
use licita_protocol::mapping::Corrected;

use crate::ui::answered::{AnsweredFile, sha256};
use crate::ui::undo::History;

/// Tells one open file from every other, whatever their names. A later file has a greater one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct FileId(pub u32);

/// What one undo step holds of a file.
#[derive(Clone, PartialEq, Eq)]
pub struct Version {
    pub bytes: Arc<[u8]>,
    pub corrected: Option<Arc<Corrected>>,
}

pub struct OpenFile {
    pub id: FileId,
    /// The first of the files that came together with it. These never take each other's place.
    pub batch: FileId,
    /// Its own name. It is shown under another while an older file has that one.
    pub came_as: String,
    /// The file as it is now, with all that the user has answered about it.
    pub current: AnsweredFile,
    pub corrected: Option<Arc<Corrected>>,
    pub history: ArcRwSignal<History<Version>>,
    /// Its bytes as they came, and as they were last downloaded.
    pub original: Arc<[u8]>,
    pub saved: Arc<[u8]>,
    /// The version that it took the place of, or the file that it is compared with.
    pub previous: Option<AnsweredFile>,
    /// The last report on it. A file that has just arrived has none.
    pub report: Option<Arc<FileReport>>,
    pub row: Option<BoardRow>,
    /// Whether it has been understood once. From then on it takes no other file's place.
    is_placed: bool,
}

impl OpenFile {
    pub fn new(id: FileId, batch: FileId, mut current: AnsweredFile, others: &[Self]) -> Self {
        let (came_as, bytes) = (current.file.name.clone(), Arc::<[u8]>::from(current.file.bytes.as_slice()));
        let (stem, ending) = came_as.split_at(came_as.rfind('.').unwrap_or(came_as.len()));
        let mut names =
            [came_as.clone()].into_iter().chain((2..).map(|copy| format!("{stem} ({copy}){ending}")));
        current.file.name = names
            .find(|name| others.iter().all(|other| other.current.file.name != *name))
            .unwrap_or_default();
        Self {
            id,
            batch,
            came_as,
            current,
            corrected: None,
            history: ArcRwSignal::new(History::new(Version { bytes: bytes.clone(), corrected: None })),
            original: bytes.clone(),
            saved: bytes,
            previous: None,
            report: None,
            row: None,
            is_placed: false,
        }
    }

    pub fn is_edited(&self) -> bool {
        *self.original != *self.current.file.bytes
    }

    pub fn has_unsaved_edits(&self) -> bool {
        self.is_edited() && *self.saved != *self.current.file.bytes
    }

    /// Returns the name of the file's portfolio, or else its sender's code.
    pub fn owner(&self) -> Option<String> {
        self.row
            .as_ref()?
            .portfolio_name
            .clone()
            .or_else(|| self.report.as_ref()?.summary.as_ref()?.sender.clone())
    }

    pub fn portfolio(&self) -> Option<usize> {
        self.row.as_ref()?.portfolio
    }

    /// Its corrected plan for use in a request, where it names the file by the hash of its present content.
    pub fn corrected_plan(&self) -> Option<CorrectedPlan> {
        let (mut plan, file) = (CorrectedPlan::default(), &self.current.file);
        plan.text.clone_from(&self.corrected.as_ref()?.plan);
        (plan.sha256, plan.sheet) = (Some(sha256(file)), file.given.sheet.clone());
        Some(plan)
    }

    fn understood(&self) -> Option<&Summary> {
        self.report.as_ref().filter(|report| Status::of(report) != Status::Asks)?.summary.as_ref()
    }

    /// Whether it is a new version of an older file. One name is not enough: the two must be for the same upload,
    /// unless the older one is of no use.
    fn supersedes(&self, old: &Self) -> bool {
        let Some(report) = old.report.as_ref().filter(|_| old.id < self.batch && old.came_as == self.came_as)
        else {
            return false;
        };
        let is_same_upload = self.understood().zip(old.understood()).is_some_and(|(new, older)| {
            let slot = |file: &Summary| (file.market, file.day, file.sides.clone(), file.minutes.clone());
            (&new.sender, self.portfolio()) == (&older.sender, old.portfolio())
                && (report.verdict == Verdict::Fails || slot(new) == slot(older))
        });
        let is_copy = old.understood().is_none() && old.original == self.original;
        !old.has_unsaved_edits() && (is_same_upload || is_copy || report.summary.is_none())
    }
}

/// Puts new files in the place of their older versions. Gives the id of each that is gone, with its successor's.
pub fn supersede(files: &mut Vec<OpenFile>) -> Vec<(FileId, FileId)> {
    let mut replaced = Vec::new();
    let mut at = 0;
    while let Some(new) = files.get(at) {
        let found = files[..at].iter().rposition(|old| !new.is_placed && new.supersedes(old));
        let Some(old) = found.map(|position| files.remove(position)) else {
            files[at].is_placed |= files[at].understood().is_some();
            at += 1;
            continue;
        };
        at -= 1;
        let new = &mut files[at];
        replaced.push((old.id, new.id));
        new.current.file.name.clone_from(&old.current.file.name);
        // The engine knows an answer's file by its content, so the answer on a copy could never be taken back.
        let is_answered_copy =
            old.current.cells.is_some() && old.current.file.bytes == new.current.file.bytes;
        if old.understood().is_some() && new.previous.is_none() && !is_answered_copy {
            new.previous = Some(old.current);
        }
    }
    replaced
}
