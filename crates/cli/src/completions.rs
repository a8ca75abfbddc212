//! `licita completions`

use clap::{Args, Command};
use clap_complete::{Shell, generate};

use crate::terminal::{ExitStatus, Failure, Terminal};

/// Print the script with which a shell completes this command
#[derive(Args)]
#[command(
    after_help = "Example: licita completions bash > ~/.local/share/bash-completion/completions/licita"
)]
pub struct Completions {
    shell: Shell,
}

impl Completions {
    pub fn run(&self, mut command: Command, terminal: &Terminal) -> Result<ExitStatus, Failure> {
        // The generator panics on a closed pipe, so it writes to memory.
        let mut script = Vec::new();
        generate(self.shell, &mut command, "licita", &mut script);
        terminal.print(String::from_utf8_lossy(&script).trim_end())?;
        Ok(ExitStatus::Success)
    }
}
