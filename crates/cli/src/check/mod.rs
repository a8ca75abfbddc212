//! `licita check`.

mod annotate;
mod options;
mod text;

use std::path::PathBuf;

use clap::Args;
use licita_engine::check::{check, word};
use licita_engine::findings::{Severity, Verdict};
use licita_engine::protocol::check::FileReport;
pub use options::OfferOptions;

use crate::terminal::{Ending, Failure, Format, Terminal};

#[derive(Args)]
#[command(after_help = "Exit codes: 0 no error, 1 an error in some file, 2 the command could not run.")]
pub struct Check {
    /// Offer files in the order of upload, checked together; - is standard input
    #[arg(required = true)]
    files: Vec<PathBuf>,
    #[command(flatten)]
    options: OfferOptions,
    /// An earlier version or yesterday's file, to look for likely slips against
    #[arg(long, value_name = "FILE")]
    previous: Vec<PathBuf>,
    /// Also exit with 1 for a warning or an incomplete verdict
    #[arg(long)]
    strict: bool,
}

impl Check {
    pub fn run(&self, terminal: &Terminal) -> Result<Ending, Failure> {
        let mut request = self.options.request(&self.files)?;
        request.previous = self.options.files(&self.previous)?;
        let report = check(&request)?;
        match terminal.format {
            Format::Json => terminal.print_json(&word(&report, &terminal.catalogue))?,
            Format::Text => terminal.print(&text::render(&report, &terminal.catalogue))?,
        }
        let is_faulted = |file: &FileReport| match file.verdict {
            Verdict::Fails => true,
            Verdict::Incomplete => self.strict,
            Verdict::Passes => self.strict && file.count(Severity::Warning) > 0,
        };
        Ok(if report.files.iter().any(is_faulted) { Ending::Faulted } else { Ending::Success })
    }
}
