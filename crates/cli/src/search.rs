//! Handles the time limit, the progress line and Ctrl-C while the search runs.

use std::io::{self, IsTerminal, Write};
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use licita_engine::auction::Running;
use licita_engine::findings::msg;

use crate::terminal::Terminal;

const REDRAW: Duration = Duration::from_millis(200);
/// What a shell reports for a command that Ctrl-C has ended.
const INTERRUPTED: i32 = 130;

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub struct SearchMonitor<'a> {
    terminal: &'a Terminal,
    start: Instant,
    limit: Option<Duration>,
    /// When to draw next, if there is a terminal to draw on.
    next_draw: Option<Duration>,
    has_drawn: bool,
}

impl<'a> SearchMonitor<'a> {
    pub fn start(terminal: &'a Terminal, limit: Option<Duration>) -> Self {
        let next_draw = io::stderr().is_terminal().then_some(REDRAW);
        Self { terminal, start: Instant::now(), limit, next_draw, has_drawn: false }
    }

    /// Makes the first Ctrl-C stop the search, and a second one end the command.
    pub fn catch_interrupt(&self) {
        // Without a handler Ctrl-C just ends the command, which is no reason not to clear.
        let _ = ctrlc::set_handler(|| {
            if IS_INTERRUPTED.swap(true, Ordering::Relaxed) {
                std::process::exit(INTERRUPTED);
            }
        });
    }

    pub fn poll(&mut self, running: &Running) -> ControlFlow<()> {
        let elapsed = self.start.elapsed();
        if self.next_draw.is_some_and(|next| elapsed >= next) {
            let progress = running.progress();
            let seconds = u32::try_from(elapsed.as_secs()).unwrap_or(u32::MAX);
            let line = match progress.welfare {
                Some(welfare) => msg!("clear-progress", seconds = seconds, gap = progress.bound - welfare),
                None => msg!("clear-progress-none", seconds = seconds),
            };
            draw(&self.terminal.say(&line));
            (self.next_draw, self.has_drawn) = (Some(elapsed + REDRAW), true);
        }
        let is_over =
            IS_INTERRUPTED.load(Ordering::Relaxed) || self.limit.is_some_and(|limit| elapsed >= limit);
        if is_over { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    pub fn finish(self) {
        if self.has_drawn {
            draw("");
        }
    }
}

fn draw(line: &str) {
    // Progress that cannot be shown is not worth failing for.
    let _ = write!(io::stderr(), "\r{line:<79}\r");
}
