//! Turns folders and wildcards into files. Windows hands a command its wildcards as they were typed.

use std::fs;
use std::path::{Path, PathBuf};

use glob::{MatchOptions, glob_with};
use licita_engine::findings::{Message, msg};
use licita_formats::sniff::Kind;
use licita_formats::text;
use same_file::is_same_file;

use crate::files::cannot_read;
use crate::terminal::Terminal;

const ENDINGS: [&str; 9] = ["xml", "json", "csv", "tsv", "xlsx", "xlsm", "xlsb", "xls", "ods"];

/// How many levels of folders are searched, which is enough for portfolio, year, month and day.
const DEEPEST: u32 = 4;

/// Lists the files that the arguments stand for. A folder and a wildcard give theirs by name, without `others`,
/// which are the files that the command uses for something else.
pub fn expand(arguments: &[PathBuf], others: &[&Path], terminal: &Terminal) -> Result<Vec<PathBuf>, Message> {
    let mut paths = Vec::new();
    for argument in arguments {
        let mut found = list(argument, others, false)?;
        if argument.is_dir() {
            let outdated = Vec::from_iter(found.iter().filter_map(|path| older_of_fixed(path, terminal)));
            found.retain(|path| !outdated.contains(path) && may_be_offer(path, terminal));
        }
        if found.is_empty() {
            return Err(msg!("paths-none", path = argument.display().to_string()));
        }
        paths.extend(found);
    }
    Ok(paths)
}

/// Whether an argument is a folder or a wildcard.
pub fn is_list(argument: &Path) -> bool {
    argument.is_dir() || argument.to_string_lossy().contains(['*', '?']) && !argument.exists()
}

/// Lists the files that one argument stands for, by name. With `is_deep` it looks into a folder's own folders too.
pub fn list(argument: &Path, others: &[&Path], is_deep: bool) -> Result<Vec<PathBuf>, Message> {
    if !is_list(argument) {
        return Ok(vec![argument.to_owned()]);
    }
    let name = argument.display().to_string();
    let mut found = if argument.is_dir() {
        in_folder(argument, if is_deep { DEEPEST } else { 0 })?
    } else {
        matching(&name)?
    };
    found.retain(|path| {
        path.is_file()
            && !is_hidden(path)
            && !others.iter().any(|other| is_same_file(path, other).unwrap_or(false))
    });
    found.sort();
    if found.is_empty() { Err(msg!("paths-none", path = name)) } else { Ok(found) }
}

/// A spreadsheet keeps a lock file beside a workbook that is open.
fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(['.', '~']))
}

fn in_folder(folder: &Path, depth: u32) -> Result<Vec<PathBuf>, Message> {
    let entries = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let entries: Vec<PathBuf> = entries.map_err(|error| cannot_read(folder, error))?;
    let mut paths = Vec::new();
    for path in entries {
        if depth > 0 && path.is_dir() && !path.is_symlink() && !is_hidden(&path) {
            paths.extend(in_folder(&path, depth - 1)?);
        } else if path
            .extension()
            .is_some_and(|own| ENDINGS.iter().any(|known| own.eq_ignore_ascii_case(known)))
        {
            paths.push(path);
        }
    }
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

pub fn fixed_copy_path(path: &Path) -> PathBuf {
    let extension = path.extension().map(|extension| format!(".{}", extension.display())).unwrap_or_default();
    let stem =
        path.file_stem().filter(|stem| *stem != "-").map_or("offer".into(), |stem| stem.to_string_lossy());
    path.with_file_name(format!("{stem}.fixed{extension}"))
}

/// If a file has a copy from `--fix`, returns the older of the two, and says that it is skipped.
fn older_of_fixed(path: &Path, terminal: &Terminal) -> Option<PathBuf> {
    let changed = |path: &Path| path.metadata().and_then(|own| own.modified()).ok();
    let (original, copy) = (path.to_owned(), fixed_copy_path(path));
    let (older, newer) = if changed(&copy)? >= changed(path)? { (original, copy) } else { (copy, original) };
    terminal.remark(&msg!(
        "paths-fixed",
        path = older.display().to_string(),
        newer = newer.display().to_string()
    ));
    Some(older)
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
