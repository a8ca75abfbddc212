//! What every subcommand shares: its files, its messages and the exit code.

use std::env;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::ValueEnum;
use licita_engine::findings::{Catalogue, Language, Message, msg};
use serde::Serialize;

use crate::files::Files;

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Json,
}

/// How a subcommand ended that was able to run. One that was not returns its reasons as a [`Failure`].
pub enum ExitStatus {
    Success,
    /// It ran, and found fault with the input.
    FaultFound,
}

impl ExitStatus {
    pub const fn fault_if(is_at_fault: bool) -> Self {
        if is_at_fault { Self::FaultFound } else { Self::Success }
    }
}

/// The reasons why a subcommand could not run.
pub type Failure = Vec<Message>;

/// Puts the name of the file that they are about before each of the reasons.
pub fn in_file(path: &Path, reasons: Failure) -> Failure {
    reasons.into_iter().map(|reason| reason.in_file(path.display())).collect()
}

pub struct Terminal {
    pub catalogue: Catalogue,
    pub format: Format,
    pub files: Files,
}

/// Returns the language of the user's locale, if Licita has it.
pub fn locale() -> Option<Language> {
    let set = |name| env::var(name).ok().filter(|value| !value.is_empty());
    Language::from_tag(&["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().find_map(set)?)
}

impl Terminal {
    pub fn new(language: Option<Language>, format: Format) -> Self {
        Self {
            catalogue: Catalogue::new(language.or_else(locale).unwrap_or_default()),
            format,
            files: Files::default(),
        }
    }

    pub fn say(&self, message: &Message) -> String {
        self.catalogue.say(message)
    }

    /// Prints to standard output, with colours only where they are wanted. A closed pipe is no failure.
    pub fn print(&self, text: &str) -> Result<(), Failure> {
        match writeln!(anstream::stdout().lock(), "{text}") {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(msg!("cannot-write", path = "stdout", cause = error.to_string()).into())
            }
            _ => Ok(()),
        }
    }

    /// Prints a message to standard error, so that standard output holds only the result.
    pub fn remark(&self, message: &Message) {
        self.print_stderr(&self.say(message));
    }

    /// Prints to standard error. A failure is ignored, since only the exit code is then left to report with.
    pub fn print_stderr(&self, text: &str) {
        let _ = writeln!(anstream::stderr(), "{text}");
    }

    pub fn print_json(&self, value: &impl Serialize) -> Result<(), Failure> {
        let json = serde_json::to_string_pretty(value);
        self.print(&json.map_err(|error| msg!("cannot-write", path = "stdout", cause = error.to_string()))?)
    }

    pub fn exit_code(&self, outcome: Result<ExitStatus, Failure>) -> ExitCode {
        match outcome {
            Ok(ExitStatus::Success) => ExitCode::SUCCESS,
            Ok(ExitStatus::FaultFound) => ExitCode::from(1),
            Err(reasons) => {
                reasons.iter().for_each(|reason| self.print_stderr(&format!("licita: {}", self.say(reason))));
                ExitCode::from(2)
            }
        }
    }
}
