//! `licita clear`

mod tables;
mod watch;

use std::path::PathBuf;
use std::time::Duration;

use clap::Args;
use licita_engine::auction::{self, Auction, WordedExplanation};
use licita_engine::findings::{Message, msg};
use licita_engine::market::{Context, Rate};
use licita_engine::protocol::auction::AuctionResult;
use licita_engine::protocol::scenario::Scenario;
use licita_engine::read_participant_with_extras;
use licita_engine::sandbox::{self, Book};

use self::watch::SearchMonitor;
use crate::book::{BookOptions, OfferSettings};
use crate::check::{parse_rate, read_setting};
use crate::terminal::{ExitStatus, Failure, Format, Terminal};

/// Clear an auction: prices, flows, and which orders trade
///
/// Ctrl-C stops the search and prints the best valid outcome so far.
#[derive(Args)]
pub struct Clear {
    /// A scenario, or OPCOM's published order book; or - for standard input
    scenario: PathBuf,
    /// Stop after this long with the best valid outcome so far
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    time_limit: Option<Duration>,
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

enum Question<'a> {
    Block(&'a str),
    Price { zone: &'a str, interval: u32 },
}

impl Clear {
    pub fn run(&self, terminal: &Terminal) -> Result<ExitStatus, Failure> {
        let mut monitor = SearchMonitor::start(terminal, self.time_limit);
        let (participant, extras) =
            read_setting(self.participant.as_deref(), &terminal.files, read_participant_with_extras)?.unzip();
        let context = Context { rate: self.rate, participant, ..Context::default() };
        let settings =
            OfferSettings { context, extras: extras.unwrap_or_default(), ..OfferSettings::default() };
        let Book { scenario, auction } =
            self.book.open(&terminal.files.read(&self.scenario)?, &settings, terminal)?;
        let questions =
            self.explain.iter().map(|id| Question::new(&auction, id)).collect::<Result<Vec<_>, _>>()?;
        monitor.catch_interrupt();
        let result = auction.clear(|running| monitor.poll(running));
        monitor.finish();
        let result = result.map_err(Failure)?;
        terminal.print(&match terminal.format {
            _ if !questions.is_empty() => answer(&questions, &auction, &result, terminal)?,
            Format::Json => auction::write_result(&result),
            Format::Text => tables::describe(&auction, &result, terminal),
        })?;
        remarks(&scenario, &result).map_err(Failure)?.iter().for_each(|remark| terminal.remark(remark));
        Ok(ExitStatus::Success)
    }
}

/// Compares the result with what was published, and says what the user's offers trade and do to the prices.
fn remarks(scenario: &Scenario, result: &AuctionResult) -> Result<Vec<Message>, Vec<Message>> {
    let mut remarks = sandbox::remarks(scenario, result);
    if !scenario.annotations.own.is_empty() {
        let without = sandbox::digest(&sandbox::clear_briefly(&scenario.without_own())?);
        remarks.push(msg!("compare-without-own"));
        remarks.extend(sandbox::compare(&without, &sandbox::digest(result)).sentences);
    }
    Ok(remarks)
}

impl<'a> Question<'a> {
    /// Resolves an `--explain` argument. This runs before the search, so that a typo costs no waiting.
    fn new(auction: &'a Auction, id: &'a str) -> Result<Self, Message> {
        let book = auction.book();
        if book.blocks.iter().any(|block| block.id == id) {
            return Ok(Self::Block(id));
        }
        if let Some(curve) = book.curves.iter().find(|curve| curve.id == id) {
            return Ok(Self::Price {
                zone: &book.zones[curve.zone],
                interval: curve.intervals.start as u32 + 1,
            });
        }
        let place =
            id.rsplit_once(':').and_then(|(zone, interval)| Some((zone, interval.parse::<u32>().ok()?)));
        match place.filter(|&(zone, _)| book.zones.iter().any(|name| name == zone)) {
            Some((zone, interval)) if (1..=book.intervals).contains(&(interval as usize)) => {
                Ok(Self::Price { zone, interval })
            }
            Some((_, interval)) => {
                Err(msg!("scenario-bad-interval", interval = interval, count = book.intervals))
            }
            None => Err(msg!("clear-nothing-to-explain", id = id, example = format!("{}:1", book.zones[0]))),
        }
    }
}

fn answer(
    questions: &[Question],
    auction: &Auction,
    result: &AuctionResult,
    terminal: &Terminal,
) -> Result<String, Message> {
    let catalogue = &terminal.catalogue;
    let explain = |question: &Question| match *question {
        Question::Block(id) => {
            Ok(WordedExplanation::of_block(&auction.explain_block(result, id)?, catalogue))
        }
        Question::Price { zone, interval } => {
            Ok(WordedExplanation::of_price(&auction.explain_price(result, zone, interval)?, catalogue))
        }
    };
    let explanations = questions.iter().map(explain).collect::<Result<Vec<_>, Message>>()?;
    Ok(match terminal.format {
        Format::Text => {
            let mut paragraphs = vec![terminal.say(&tables::status(result))];
            paragraphs.extend(explanations.iter().map(|explanation| explanation.sentences().join("\n")));
            paragraphs.join("\n\n")
        }
        Format::Json => auction::write_explanations(result.status, &explanations),
    })
}

fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds =
        text.replace(',', ".").parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.ok_or("give a number of seconds, such as 10 or 0.5")
}
