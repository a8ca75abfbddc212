//! `licita replay`

use std::path::PathBuf;

use clap::Args;
use licita_engine::findings::msg;
use licita_engine::market::time::CET;
use licita_engine::protocol::replay::{Effect, ReplayResult, Step};
use licita_engine::replay::{read_session, replay, write_result};

use crate::terminal::{ExitStatus, Failure, Format, Terminal};

/// Replay a session of continuous intraday trading, with the reason for each trade and refusal
#[derive(Args)]
pub struct Replay {
    /// The session file, or - for standard input
    session: PathBuf,
}

impl Replay {
    pub fn run(&self, terminal: &Terminal) -> Result<ExitStatus, Failure> {
        let session = read_session(&terminal.files.read(&self.session)?)?;
        let result = replay(&session)?;
        terminal.print(&match terminal.format {
            Format::Json => write_result(&result, &terminal.catalogue),
            Format::Text => render_text(session.title.as_deref(), &result, terminal),
        })?;
        Ok(ExitStatus::fault_if(result.refusals().next().is_some()))
    }
}

fn render_text(title: Option<&str>, result: &ReplayResult, terminal: &Terminal) -> String {
    let mut lines = Vec::from_iter(title.map(|title| terminal.catalogue.show(&title.into())));
    let mut last_date = None;
    for step in &result.steps {
        let time = step.at.map(|at| CET.to_datetime(at));
        if let Some(date) = time.map(|time| time.date()).filter(|&date| last_date.replace(date) != Some(date))
        {
            lines.push(terminal.say(&msg!("replay-day", date = date)));
        }
        let clock = time.map(|time| format!("{:02}:{:02}:{:02}", time.hour(), time.minute(), time.second()));
        lines.push(format!("{:8}  {}", clock.unwrap_or_default(), terminal.say(&step.heading)));
        lines.extend(details(step, terminal).iter().map(|line| format!("{:12}{line}", "")));
    }
    lines.push(String::new());
    lines.extend(result.turnover.iter().map(|turnover| {
        terminal.say(&msg!(
            "replay-turnover",
            contract = turnover.contract,
            energy = turnover.energy,
            mean = turnover.mean,
            last = turnover.last,
        ))
    }));
    lines.push(terminal.say(&msg!(
        "replay-totals",
        events = result.steps.len(),
        trades = result.trades.len(),
        refusals = result.refusals().count(),
        live = result.orders.iter().filter(|order| order.state.is_live()).count(),
    )));
    lines.join("\n")
}

fn details(step: &Step, terminal: &Terminal) -> Vec<String> {
    let mut lines = Vec::from_iter(step.note.iter().map(|note| terminal.catalogue.show(&note.into())));
    for effect in &step.effects {
        match effect {
            Effect::Noted(what) => lines.push(terminal.say(what)),
            Effect::Refused(refused) => lines.push(terminal.say(&refused.describe())),
            Effect::Traded { what, why } => {
                lines.push(terminal.say(what));
                lines.extend(why.iter().map(|sentence| format!("  {}", terminal.say(sentence))));
            }
        }
    }
    lines
}
