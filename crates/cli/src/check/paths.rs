//! Turns folders and wildcards into files. Windows hands a command its wildcards as they were typed.

use std::fs;
use std::path::{Path, PathBuf};

use glob::{MatchOptions, glob_with};
use licita_engine::findings::{Message, msg};
use licita_formats::sniff::Kind;
use licita_formats::text;
use same_file::is_same_file;

use crate::terminal::Terminal;

const ENDINGS: [&str; 9] = ["xml", "json", "csv", "tsv", "xlsx", "xlsm", "xlsb", "xls", "ods"];

/// Lists the files that the arguments stand for. A folder and a wildcard give theirs by name, without `others`,
/// which are the files that the command uses for something else.
pub fn expand(arguments: &[PathBuf], others: &[&Path], terminal: &Terminal) -> Result<Vec<PathBuf>, Message> {
    let mut paths = Vec::new();
    for argument in arguments {
        let name = argument.display().to_string();
        let mut found = if argument.is_dir() {
            in_folder(argument)?
        } else if name.contains(['*', '?']) && !argument.exists() {
            matching(&name)?
        } else {
            paths.push(argument.clone());
            continue;
        };
        found.retain(|path| {
            // A spreadsheet keeps a lock file beside a workbook that is open.
            let is_hidden =
                path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(['.', '~']));
            path.is_file()
                && !is_hidden
                && !others.iter().any(|other| is_same_file(path, other).unwrap_or(false))
        });
        found.sort();
        if argument.is_dir() {
            found.retain(|path| may_be_offer(path, terminal));
        }
        if found.is_empty() {
            return Err(msg!("paths-none", path = name));
        }
        paths.extend(found);
    }
    Ok(paths)
}

fn in_folder(folder: &Path) -> Result<Vec<PathBuf>, Message> {
    let entries = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = entries.map_err(|error| {
        msg!("cannot-read", path = folder.display().to_string(), cause = error.to_string())
    })?;
    paths.retain(|path| {
        path.extension().is_some_and(|own| ENDINGS.iter().any(|known| own.eq_ignore_ascii_case(known)))
    });
    Ok(paths)
}

fn matching(pattern: &str) -> Result<Vec<PathBuf>, Message> {
    let unreadable = |cause: String| msg!("cannot-read", path = pattern, cause = cause);
    let options = MatchOptions { case_sensitive: !cfg!(windows), ..MatchOptions::new() };
    // Brackets are part of a name on Windows.
    let found =
        glob_with(&pattern.replace('[', "[[]"), options).map_err(|error| unreadable(error.msg.into()))?;
    found.map(|path| path.map_err(|error| unreadable(error.to_string()))).collect()
}

/// Whether a file of a folder may be an offer. Of one that is surely something else, it says so.
fn may_be_offer(path: &Path, terminal: &Terminal) -> bool {
    let text = terminal.files.read(path).ok().and_then(|bytes| text::decode(&bytes).ok());
    let Some(kind) = text.map(|text| Kind::of(&text.content)).filter(|kind| !kind.may_be_offer()) else {
        return true;
    };
    terminal.remark(&msg!("paths-skipped", path = path.display().to_string(), found = kind.describe()));
    false
}
