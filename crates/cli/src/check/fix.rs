//! `--fix` and `--diff`.

use std::path::{Path, PathBuf};

use clap::Args;
use licita_engine::check::check_with;
use licita_engine::edit::grids_with;
use licita_engine::findings::{Rule, msg};
use licita_engine::market::Market;
use licita_engine::protocol::check::{CheckRequest, Extras};
use licita_engine::protocol::edit::GridRequest;
use similar::TextDiff;

use super::paths::fixed_copy_path;
use crate::files::Output;
use crate::terminal::{Failure, Terminal};

#[derive(Args)]
#[command(next_help_heading = "Fixes", group = clap::ArgGroup::new("fixing").multiple(true))]
pub struct FixOptions {
    /// Apply the safe fixes to a copy, NAME.fixed.EXT, and report on that copy
    #[arg(long, group = "fixing")]
    pub fix: bool,
    /// Show what --fix would change, and write nothing unless it is given too
    #[arg(long, group = "fixing")]
    pub diff: bool,
    /// Also apply this rule's fixes, which may change a price or a quantity
    #[arg(long, value_name = "RULE", requires = "fixing", value_parser = |name: &str| Rule::named(name).ok_or("no such rule"))]
    pub also: Vec<Rule>,
    /// Where --fix writes, for one file
    #[arg(long, short, value_name = "FILE", requires = "fix")]
    output: Option<PathBuf>,
}

impl FixOptions {
    /// Returns the copies to write of the files that have changed, and gives each its copy's name in `fixed`.
    pub fn copies(
        &self,
        request: &CheckRequest,
        fixed: &mut CheckRequest,
        terminal: &Terminal,
    ) -> Result<Vec<Output>, Failure> {
        if self.output.is_some() && request.files.len() > 1 {
            return Err(msg!("fix-one-output").into());
        }
        let mut copies = Vec::new();
        for (old, new) in request.files.iter().zip(&mut fixed.files) {
            if old == new && self.output.is_none() {
                terminal.remark(&msg!("fix-none", path = &old.name));
                continue;
            }
            let path = self.output.clone().unwrap_or_else(|| fixed_copy_path(Path::new(&old.name)));
            let name = path.display().to_string();
            if self.output.is_some() || !path.exists() {
                copies.push(Output::new(path, new.bytes.clone()));
            } else if terminal.files.read(&path)? == new.bytes {
                terminal.remark(&msg!("fix-already-copied", path = &name));
            } else {
                // An earlier copy may since have been worked on.
                return Err(msg!("fix-exists", path = name).into());
            }
            // The old name may be the only sign that the file is for an intraday auction.
            if self.output.is_some() {
                new.given.market = new.given.market.or(Market::intraday_mark(&old.name));
            }
            new.name = name;
        }
        Ok(copies)
    }
}

/// Returns a unified diff of the files that have changed. A workbook is compared row by row.
pub fn diff(request: &CheckRequest, fixed: &CheckRequest, extras: &Extras) -> Result<String, Failure> {
    let mut text = String::new();
    for (index, (old, _)) in
        request.files.iter().zip(&fixed.files).enumerate().filter(|(_, (old, new))| old.bytes != new.bytes)
    {
        let (before, after) = (lines(request, extras, index)?, lines(fixed, extras, index)?);
        text +=
            &TextDiff::from_lines(&before, &after).unified_diff().header(&old.name, &old.name).to_string();
    }
    Ok(text.trim_end_matches('\n').to_owned())
}

fn lines(request: &CheckRequest, extras: &Extras, file: usize) -> Result<String, Failure> {
    let check = CheckRequest { files: vec![request.files[file].clone()], ..request.clone() };
    let mut text = String::new();
    if let Some(source) = check_with(&check, extras)?.files.pop().and_then(|report| report.source) {
        text = source;
    } else {
        for grid in grids_with(&GridRequest { check, file: 0 }, extras)?.0 {
            for row in grid.rows {
                let cells = Vec::from_iter(row.cells.into_iter().flatten());
                text += &format!("{}!{}\t{}\n", grid.name, row.label, cells.join("\t"));
            }
        }
    }
    Ok(text.replace(|letter: char| letter.is_control() && !letter.is_ascii_whitespace(), "\u{fffd}"))
}
