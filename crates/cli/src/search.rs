//! Handles the time limit, the progress line and Ctrl-C while the search runs.

use std::io::{self, IsTerminal, Write};
use std::ops::ControlFlow;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use clap::Args;
use licita_engine::findings::{Message, msg};
use licita_protocol::auction::AuctionResult;
use licita_simulate::auction::Auction;

use crate::files::Files;
use crate::terminal::{Failure, Terminal, in_file};

pub const REDRAW: Duration = Duration::from_millis(200);
/// What a shell reports for a command that Ctrl-C has ended.
const INTERRUPTED: i32 = 130;

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

#[derive(Args)]
pub struct SearchOptions {
    /// Stop each search after this long, with the best valid outcome so far
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    time_limit: Option<Duration>,
}

pub struct SearchMonitor<'a> {
    terminal: &'a Terminal,
    start: Instant,
    limit: Option<Duration>,
    /// When to draw next, if there is a terminal to draw on.
    next_draw: Option<Duration>,
    has_drawn: bool,
}

impl SearchOptions {
    /// Starts the clock of one search.
    pub fn start<'a>(&self, terminal: &'a Terminal) -> SearchMonitor<'a> {
        let next_draw = io::stderr().is_terminal().then_some(REDRAW);
        SearchMonitor { terminal, start: Instant::now(), limit: self.time_limit, next_draw, has_drawn: false }
    }
}

impl SearchMonitor<'_> {
    pub fn clear(mut self, auction: &Auction) -> Result<AuctionResult, Failure> {
        catch_interrupt();
        auction.clear(|running| {
            self.poll(|seconds| {
                let progress = running.progress();
                match progress.welfare {
                    Some(welfare) => {
                        msg!("clear-progress", seconds = seconds, gap = progress.bound - welfare)
                    }
                    None => msg!("clear-progress-none", seconds = seconds),
                }
            })
        })
    }

    /// Draws the line that `progress` gives for the seconds so far, if it is due. Breaks once the search must stop.
    pub fn poll(&mut self, progress: impl FnOnce(u32) -> Message) -> ControlFlow<()> {
        let elapsed = self.start.elapsed();
        if self.next_draw.is_some_and(|next| elapsed >= next) {
            draw(&self.terminal.say(&progress(u32::try_from(elapsed.as_secs()).unwrap_or(u32::MAX))));
            (self.next_draw, self.has_drawn) = (Some(elapsed + REDRAW), true);
        }
        let is_over =
            IS_INTERRUPTED.load(Ordering::Relaxed) || self.limit.is_some_and(|limit| elapsed >= limit);
        if is_over { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

impl Drop for SearchMonitor<'_> {
    fn drop(&mut self) {
        if self.has_drawn {
            draw("");
        }
    }
}

/// Reads the result of an earlier search, which stands in for a new one.
pub fn read_result(auction: &Auction, path: &Path, files: &Files) -> Result<AuctionResult, Failure> {
    auction.read_result(&files.read(path)?).map_err(|faults| in_file(path, faults))
}

/// Makes the first Ctrl-C stop this search and all that follow, and a second one end the command.
pub fn catch_interrupt() {
    // Without a handler Ctrl-C just ends the command, which is no reason not to clear.
    let _ = ctrlc::set_handler(|| {
        if IS_INTERRUPTED.swap(true, Ordering::Relaxed) {
            std::process::exit(INTERRUPTED);
        }
    });
}

pub fn draw(line: &str) {
    // Progress that cannot be shown is not worth failing for.
    let _ = write!(io::stderr(), "\r{line:<79}\r");
}

fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds =
        text.replace(',', ".").parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.ok_or("give a number of seconds, such as 10 or 0.5")
}
