//! An auction's book from a scenario or from what OPCOM publishes, with what the flags add to it.

use std::path::PathBuf;

use clap::Args;
use licita_check::take_offers;
use licita_engine::findings::msg;
use licita_engine::market::draft::Given;
use licita_engine::market::number::parse_plain;
use licita_engine::market::{Context, Power};
use licita_engine::protocol::check::{CheckRequest, Extras};
use licita_protocol::sandbox::Changed;
use licita_simulate::sandbox::{self, Book};

use crate::terminal::{Failure, Terminal, in_file};

#[derive(Args)]
#[command(next_help_heading = "What to add to an order book")]
pub struct BookOptions {
    /// The day's published prices (for the net export), ENTSO-E's capacities, or your own offer file
    #[arg(long, value_name = "FILE")]
    add: Vec<PathBuf>,
    /// Romania's net export in MW, for all intervals or for each with commas between; an import is negative
    #[arg(long, value_name = "MW", value_delimiter = ',', allow_hyphen_values = true, value_parser = parse_power)]
    net_export: Vec<Power>,
}

/// The rate and the other settings by which an added offer file is read and checked.
#[derive(Default)]
pub struct OfferSettings {
    pub context: Context,
    pub given: Given,
    pub layout: Option<String>,
    pub extras: Extras,
}

impl BookOptions {
    pub fn adds_something(&self) -> bool {
        !self.add.is_empty() || !self.net_export.is_empty()
    }

    pub fn open(&self, bytes: &[u8], settings: &OfferSettings, terminal: &Terminal) -> Result<Book, Failure> {
        let take = |Changed { scenario, notes, .. }| {
            notes.iter().for_each(|note| terminal.remark(note));
            scenario
        };
        let mut scenario = take(sandbox::open_book(bytes, None)?);
        scenario.rate = settings.context.rate.or(scenario.rate);
        for path in &self.add {
            let file = terminal.files.load(path, settings.given.clone())?;
            let changed = if sandbox::is_published(&file.bytes) {
                sandbox::open_book(&file.bytes, Some(scenario))
            } else {
                let context = Context { rate: scenario.rate, ..settings.context.clone() };
                let request = CheckRequest {
                    files: vec![file],
                    context,
                    layout: settings.layout.clone(),
                    ..CheckRequest::default()
                };
                let own = take_offers(&request, &settings.extras, 0)
                    .map_err(|reason| vec![reason, msg!("see-check", path = path.display().to_string())])?;
                sandbox::add_offers(scenario, &own).map_err(Vec::from)
            };
            scenario = take(changed.map_err(|reasons| in_file(path, reasons))?);
        }
        if !self.net_export.is_empty() {
            scenario = take(sandbox::add_net_export(scenario, &self.net_export)?);
        }
        Book::new(scenario)
    }
}

fn parse_power(text: &str) -> Result<Power, &'static str> {
    parse_plain(text.trim()).map(Power::new).map_err(|_| "give MW with a decimal point, such as -350.5")
}
