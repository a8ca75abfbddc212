//! The `licita` command.

mod book;
mod check;
mod clear;
mod columns;
mod completions;
mod convert;
mod files;
mod help;
mod learn;
mod replay;
mod search;
mod settle;
mod template;
mod terminal;
mod verify;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use licita_engine::findings::Language;

use crate::terminal::{ExitStatus, Failure, Format, Terminal};

const EXAMPLES: &str = "\
Examples:
  licita check sell.xml buy.xml --rate 5.0950
  licita convert desk.xlsx --output sell.xml --side sell
  licita clear day.json --explain coal-peak
  licita settle sell.xml --prices prices.csv --rate 5.0950

A file named - is standard input. NO_COLOR turns colours off. Nothing is sent anywhere.";

/// Check offer files and clear auctions of Romania's power exchanges, OPCOM and BRM.
#[derive(Parser)]
#[command(name = "licita", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Text for people, or JSON for scripts
    #[arg(long, global = true, value_enum, default_value_t)]
    format: Format,
    /// The language of messages: en or ro [default: the locale's]
    #[arg(long, global = true, value_parser = parse_language)]
    language: Option<Language>,
}

#[derive(Subcommand)]
enum Command {
    /// Check offer files against the rules of their auction
    Check(Box<check::Check>),
    Convert(Box<convert::Convert>),
    Template(template::Template),
    Learn(learn::Learn),
    Clear(clear::Clear),
    Verify(verify::Verify),
    Replay(replay::Replay),
    Settle(Box<settle::Settle>),
    Completions(completions::Completions),
}

fn main() -> ExitCode {
    let arguments = Arguments::try_parse()
        .unwrap_or_else(|error| help::in_own_language(error, Arguments::command()).exit());
    let terminal = Terminal::new(arguments.language, arguments.format);
    terminal.exit_code(run(arguments.command, &terminal))
}

fn run(command: Command, terminal: &Terminal) -> Result<ExitStatus, Failure> {
    match command {
        Command::Check(check) => check.run(terminal),
        Command::Convert(convert) => convert.run(terminal),
        Command::Template(template) => template.run(terminal),
        Command::Learn(learn) => learn.run(terminal),
        Command::Clear(clear) => clear.run(terminal),
        Command::Verify(verify) => verify.run(terminal),
        Command::Replay(replay) => replay.run(terminal),
        Command::Settle(settle) => settle.run(terminal),
        Command::Completions(completions) => completions.run(Arguments::command(), terminal),
    }
}

fn parse_language(tag: &str) -> Result<Language, &'static str> {
    Language::from_tag(tag).ok_or("the languages are en and ro")
}
