//! An offer file with the user's answers about it, as it passes between views.

use licita_protocol::check::{CellAnswer, File};
use sha2::{Digest, Sha256};

/// A file, with the user's answer on its hidden and unexplained cells.
#[derive(Clone)]
pub struct AnsweredFile {
    pub file: File,
    pub cells: Option<CellAnswer>,
}

impl From<File> for AnsweredFile {
    fn from(file: File) -> Self {
        Self { file, cells: None }
    }
}

impl AnsweredFile {
    /// Pairs a file with the last of `answers` that names its hash.
    pub fn among(file: File, answers: &[CellAnswer]) -> Self {
        let cells = answers.iter().rfind(|answer| answer.sha256 == Some(sha256(&file))).cloned();
        Self { file, cells }
    }

    /// Returns the answer for use in a request, where it names the file by the hash of its present content.
    pub fn cell_answer(&self) -> Option<CellAnswer> {
        let mut answer = self.cells.clone()?;
        answer.sha256 = Some(sha256(&self.file));
        Some(answer)
    }
}

pub fn sha256(file: &File) -> String {
    Sha256::digest(&file.bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}
