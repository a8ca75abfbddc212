//! `licita template`.

use std::path::PathBuf;

use clap::Args;
use jiff::Timestamp;
use licita_engine::convert::template;
use licita_engine::findings::{Question, msg};
use licita_engine::market::draft::Topic;
use licita_engine::market::{DeliveryDay, Market, Resolution};
use licita_engine::protocol::convert::{OfferFormat, TemplateRequest};

use crate::check::options::parse_minutes;
use crate::files::{Output, output_format};
use crate::terminal::{ExitStatus, Failure, Terminal};

/// Write an empty offer table to fill in
#[derive(Args)]
pub struct Template {
    /// An .xlsx or .csv file that does not exist yet
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
    /// The delivery day [default: that of the next day-ahead gate]
    #[arg(long)]
    day: Option<DeliveryDay>,
    /// The length of an interval: 15, 30 or 60
    #[arg(long, default_value = "15", value_parser = parse_minutes)]
    minutes: Resolution,
}

impl Template {
    pub fn run(&self, terminal: &Terminal) -> Result<ExitStatus, Failure> {
        let format =
            output_format(&self.output, &[OfferFormat::Xlsx, OfferFormat::Csv], OfferFormat::extension)?;
        let path = self.output.display().to_string();
        // It may be the template of yesterday, filled in.
        if self.output.exists() {
            return Err(msg!("fix-exists", path = path).into());
        }
        let day = self
            .day
            .or_else(|| Market::OpcomDayAhead.next_day(Timestamp::now()))
            .ok_or_else(|| Question::on(Topic::Day).hint())?;
        let bytes = template(&TemplateRequest {
            day,
            minutes: self.minutes,
            language: terminal.catalogue.language(),
            is_workbook: format == OfferFormat::Xlsx,
        })?;
        terminal.files.write(&[Output::new(&self.output, bytes)])?;
        terminal.remark(&msg!("wrote", path = path));
        Ok(ExitStatus::Success)
    }
}
