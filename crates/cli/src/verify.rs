//! `licita verify`

use std::path::PathBuf;

use clap::Args;
use licita_engine::findings::msg;
use licita_render::write_faults;
use licita_simulate::auction::Auction;

use crate::terminal::{ExitStatus, Failure, Format, Terminal, in_file};

/// Check a result against its scenario, by arithmetic that shares no code with the search
#[derive(Args)]
pub struct Verify {
    /// The scenario file
    scenario: PathBuf,
    /// What `licita clear --format json` printed for it, or - for standard input
    result: PathBuf,
}

impl Verify {
    pub fn run(&self, terminal: &Terminal) -> Result<ExitStatus, Failure> {
        let auction = Auction::read(&terminal.files.read(&self.scenario)?)
            .map_err(|problems| in_file(&self.scenario, problems))?;
        let faults = auction
            .verify(&terminal.files.read(&self.result)?)
            .map_err(|problem| problem.in_file(self.result.display()))?;
        let verdict = if faults.is_empty() {
            msg!("verify-valid")
        } else {
            msg!("verify-invalid", count = faults.len())
        };
        let sentences = faults.iter().map(|fault| terminal.say(fault));
        terminal.print(&match terminal.format {
            Format::Text => sentences.chain([terminal.say(&verdict)]).collect::<Vec<_>>().join("\n"),
            Format::Json => write_faults(&faults, &terminal.catalogue),
        })?;
        Ok(ExitStatus::fault_if(!faults.is_empty()))
    }
}
