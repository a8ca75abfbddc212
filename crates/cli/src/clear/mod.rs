//! `licita clear`

mod tables;

use std::path::PathBuf;

use clap::Args;
use licita_engine::findings::{Message, msg};
use licita_engine::market::{Context, Rate};
use licita_engine::read_participant_with_extras;
use licita_protocol::auction::{AuctionResult, ClearingStatus};
use licita_protocol::scenario::Scenario;
use licita_simulate::auction::{self, Auction};
use licita_simulate::question::Question;
use licita_simulate::sandbox::{self, Book};

use crate::book::{BookOptions, OfferSettings};
use crate::check::{parse_rate, read_setting};
use crate::search::{SearchOptions, catch_interrupt, read_result};
use crate::terminal::{ExitStatus, Failure, Format, Terminal};

/// Clear an auction: prices, flows, and which orders trade
///
/// Ctrl-C stops the search and prints the best valid outcome so far.
#[derive(Args)]
pub struct Clear {
    /// A scenario, or OPCOM's published order book; or - for standard input
    scenario: PathBuf,
    #[command(flatten)]
    search: SearchOptions,
    /// Start from this result of the scenario, instead of clearing it
    #[arg(long, value_name = "FILE")]
    result: Option<PathBuf>,
    /// Explain a block by its id, or a price as ZONE:INTERVAL or by a curve's id, instead of printing the result
    #[arg(long, value_name = "ID")]
    explain: Vec<String>,
    /// RON for one EUR, for orders and prices in RON [default: the scenario's]
    #[arg(long, value_parser = parse_rate)]
    rate: Option<Rate>,
    /// Your settings, for the block periods of an offer that you add
    #[arg(long, value_name = "FILE")]
    participant: Option<PathBuf>,
    #[command(flatten)]
    book: BookOptions,
}

impl Clear {
    pub fn run(&self, terminal: &Terminal) -> Result<ExitStatus, Failure> {
        let monitor = self.search.start(terminal);
        let (participant, extras) =
            read_setting(self.participant.as_deref(), &terminal.files, read_participant_with_extras)?.unzip();
        let context = Context { rate: self.rate, participant, ..Context::default() };
        let settings =
            OfferSettings { context, extras: extras.unwrap_or_default(), ..OfferSettings::default() };
        let book = self.book.open(&terminal.files.read(&self.scenario)?, &settings, terminal)?;
        let questions =
            self.explain.iter().map(|id| Question::new(&book.auction, id)).collect::<Result<Vec<_>, _>>()?;
        let result = match &self.result {
            Some(path) => read_result(&book.auction, path, &terminal.files)?,
            None => monitor.clear(&book.auction)?,
        };
        terminal.print(&match terminal.format {
            _ if !questions.is_empty() => self.answer(&questions, &book, &result, terminal)?,
            Format::Json => auction::write_result(&result),
            Format::Text => tables::describe(&book.auction, &result, terminal),
        })?;
        let remarks = self.remarks(&book.scenario, &result, terminal)?;
        remarks.iter().for_each(|remark| terminal.remark(remark));
        Ok(ExitStatus::Success)
    }

    /// Compares the result with what was published, and says what the user's offers trade and do to the prices.
    fn remarks(
        &self,
        scenario: &Scenario,
        result: &AuctionResult,
        terminal: &Terminal,
    ) -> Result<Vec<Message>, Failure> {
        let mut remarks = sandbox::remarks(scenario, result);
        if !scenario.annotations.own.is_empty() {
            let without = self.search.start(terminal).clear(&Auction::new(&scenario.without_own())?)?;
            remarks.push(msg!("compare-without-own"));
            remarks.extend(sandbox::compare(&sandbox::digest(&without), &sandbox::digest(result)).sentences);
            if without.status != ClearingStatus::Optimal {
                remarks.push(msg!("compare-unproved"));
            }
        }
        Ok(remarks)
    }

    fn answer(
        &self,
        questions: &[Question],
        book: &Book,
        result: &AuctionResult,
        terminal: &Terminal,
    ) -> Result<String, Failure> {
        catch_interrupt();
        let explain = |question: &Question| {
            let mut monitor = self.search.start(terminal);
            question.answer(book, result, &terminal.catalogue, |id| {
                monitor.poll(|seconds| msg!("acceptance-progress", seconds = seconds, id = id))
            })
        };
        let explanations = questions.iter().map(explain).collect::<Result<Vec<_>, _>>()?;
        Ok(match terminal.format {
            Format::Text => {
                let mut paragraphs = vec![terminal.say(&tables::status(result))];
                paragraphs.extend(explanations.iter().map(|explanation| explanation.sentences().join("\n")));
                paragraphs.join("\n\n")
            }
            Format::Json => auction::write_explanations(result.status, &explanations),
        })
    }
}
