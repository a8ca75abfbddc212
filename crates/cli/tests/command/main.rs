//! The command, run as a user runs it.
#![cfg(test)]

mod auction;
mod check;
mod convert;
mod desk;
mod manners;
mod month;
mod plans;
mod replay;
mod settle;
#[cfg(unix)]
mod writing;

use std::path::Path;
use std::process::Command;

pub struct Run {
    pub code: i32,
    pub output: String,
    pub complaints: String,
}

/// Runs `licita` in a folder of `tests/fixtures`.
pub fn licita<'a>(folder: &str, arguments: impl IntoIterator<Item = &'a str>) -> Run {
    let done = Command::new(env!("CARGO_BIN_EXE_licita"))
        .args(arguments)
        .current_dir(fixtures(folder))
        .env("LC_ALL", "C")
        .env("NO_COLOR", "1")
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { code: done.status.code().unwrap(), output: text(done.stdout), complaints: text(done.stderr) }
}

pub fn fixtures(folder: &str) -> std::path::PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/fixtures").join(folder)
}
