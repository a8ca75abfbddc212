//! `licita check`.

mod annotate;
mod fix;
pub mod options;
pub mod paths;
pub mod results;
pub mod text;

use std::path::{Path, PathBuf};

use clap::Args;
use licita_check::board;
use licita_check::edit::fix_all;
use licita_check::portfolios::split_all;
use licita_engine::findings::{Severity, Verdict, msg};
use licita_engine::market::Side;
use licita_engine::protocol::check::{CheckRequest, Extras, File, FileReport, ReportFormat};
use licita_engine::tables::{OtherTables, write_plan};
use licita_render::write_board;
pub use options::{OfferOptions, parse_rate, read_setting};

use crate::files::{Files, Output};
use crate::terminal::{ExitStatus, Failure, Format, Terminal};

#[derive(Args)]
#[command(after_help = "Exit codes: 0 no error, 1 an error in some file, 2 the command could not run.")]
pub struct Check {
    /// Offer files in the order of upload, checked together; a folder or a wildcard gives its files by name, and - is standard input
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// An earlier version or yesterday's file, to look for likely slips against
    #[arg(long, value_name = "FILE")]
    previous: Vec<PathBuf>,
    /// Also exit with 1 for a warning, an incomplete verdict or a missing file
    #[arg(long)]
    strict: bool,
    /// Print only a line for each file, and the total
    #[arg(long)]
    summary: bool,
    /// The MW that you mean to sell in each interval of the day, as a column of a table
    #[arg(long, value_name = "FILE")]
    forecast_sell: Option<PathBuf>,
    /// The same for what you mean to buy
    #[arg(long, value_name = "FILE")]
    forecast_buy: Option<PathBuf>,
    /// Also save the findings: as a printable .html, as .csv or as .json
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    /// Also save how each table was read, as a plan to correct and to give to --plan
    #[arg(long, value_name = "FILE")]
    plan_out: Option<PathBuf>,
    #[command(flatten)]
    results: results::ResultOptions,
    #[command(flatten)]
    options: OfferOptions,
    #[command(flatten)]
    fixes: fix::FixOptions,
}

impl Check {
    pub fn run(&self, terminal: &Terminal) -> Result<ExitStatus, Failure> {
        let flagged =
            [&self.report, &self.plan_out, &self.forecast_buy, &self.forecast_sell].into_iter().flatten();
        let others = flagged
            .chain(&self.previous)
            .chain(self.results.paths())
            .chain(self.options.paths())
            .map(PathBuf::as_path);
        let paths = paths::expand(&self.files, &Vec::from_iter(others), terminal)?;
        let (mut request, mut extras) = self.options.request(&paths, &terminal.files)?;
        request.previous = self.options.files(&self.previous, &terminal.files)?;
        let forecasts = self.forecasts(&terminal.files)?;
        let plan = self.plan(&request, &forecasts, &extras)?;
        match licita_check::forecasts::add(&mut request, &forecasts, &mut extras) {
            Ok(notes) => notes.iter().for_each(|note| terminal.remark(note)),
            Err(refusal) => {
                // The plan is the way to correct the reading of a forecast that is refused.
                terminal.files.write(plan.as_slice())?;
                return Err(refusal.into());
            }
        }
        let mut outputs = Vec::new();
        if self.fixes.fix || self.fixes.diff {
            let mut fixed = fix_all(&request, &extras, &self.fixes.also)?;
            let diff = if self.fixes.diff { fix::diff(&request, &fixed, &extras)? } else { String::new() };
            match terminal.format {
                _ if diff.is_empty() => {}
                Format::Text => terminal.print(&diff)?,
                Format::Json => terminal.print_stderr(&diff),
            }
            if self.fixes.fix {
                outputs = self.fixes.copies(&request, &mut fixed, terminal)?;
                request = fixed;
            } else if diff.is_empty() {
                terminal.remark(&msg!(
                    "fix-none",
                    path = Vec::from_iter(request.files.iter().map(|file| &file.name))
                ));
            }
        }
        split_all(&mut request.files, &extras.portfolios);
        extras.traded = self.results.traded(&request, &self.options, &extras, terminal)?;
        let board = board::check(&request, &extras)?;
        outputs.extend(plan);
        let copies: Vec<String> = outputs.iter().map(Output::name).collect();
        if let Some(path) = &self.report {
            outputs.push(Output::new(path, write_board(&board, report_format(path)?, &terminal.catalogue)));
        }
        terminal.files.write(&outputs)?;
        copies.iter().for_each(|path| terminal.remark(&msg!("wrote", path = path)));
        match terminal.format {
            Format::Text if self.fixes.diff && !self.fixes.fix => {}
            Format::Json => {
                terminal.print(write_board(&board, ReportFormat::Json, &terminal.catalogue).trim_end())?
            }
            Format::Text => {
                terminal.print(&text::render_board(&board, self.summary, self.strict, &terminal.catalogue))?
            }
        }
        let is_faulted = |file: &FileReport| match file.verdict {
            Verdict::Fails => true,
            Verdict::Incomplete => self.strict,
            Verdict::Passes => self.strict && file.count(Severity::Warning) > 0,
        };
        let is_short = self.strict && !board.missing.is_empty();
        Ok(ExitStatus::fault_if(is_short || board.report.files.iter().any(is_faulted)))
    }

    /// Loads the forecast files with their sides. Even unusable ones are read, so that none is written over.
    fn forecasts(&self, files: &Files) -> Result<Vec<(Side, File)>, Failure> {
        let mut forecasts = Vec::new();
        for (side, path) in [(Side::Buy, &self.forecast_buy), (Side::Sell, &self.forecast_sell)] {
            if let Some(path) = path {
                forecasts.push((side, files.load(path, self.options.given())?));
            }
        }
        Ok(forecasts)
    }

    fn plan(
        &self,
        request: &CheckRequest,
        forecasts: &[(Side, File)],
        extras: &Extras,
    ) -> Result<Option<Output>, Failure> {
        let Some(path) = &self.plan_out else { return Ok(None) };
        let mut others = OtherTables::default();
        others.forecasts = forecasts.iter().map(|(_, file)| file.clone()).collect();
        Ok(Some(Output::new(path, write_plan(request, &others, extras)?)))
    }
}

fn report_format(path: &Path) -> Result<ReportFormat, Failure> {
    match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
        Some("html" | "htm") => Ok(ReportFormat::Html),
        Some("csv") => Ok(ReportFormat::Csv),
        Some("json") => Ok(ReportFormat::Json),
        _ => Err(msg!("output-kind", path = path.display().to_string(), kinds = ".html, .csv, .json").into()),
    }
}
