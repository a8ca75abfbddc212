//! The flags that say how to read and judge offer files.

use std::path::{Path, PathBuf};

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use jiff::Timestamp;
use licita_engine::findings::{Message, msg};
use licita_engine::market::draft::Given;
use licita_engine::market::number::parse_plain;
use licita_engine::market::{Context, Market, Rate, Side, UploadTime};
use licita_engine::protocol::check::{CheckRequest, File};
use licita_engine::{read_layout, read_participant};

use crate::terminal::{Failure, read};

#[derive(Args)]
pub struct OfferOptions {
    /// The auction [default: told from the file; OPCOM XML with no intraday mark is day-ahead]
    #[arg(long, value_parser = PossibleValuesParser::new(Market::ALL.map(Market::name)).try_map(|name| Market::named(&name).ok_or("")))]
    market: Option<Market>,
    /// The side, where the file does not say it or was misread
    #[arg(long, value_parser = PossibleValuesParser::new(Side::ALL.map(Side::name)).try_map(|name| Side::named(&name).ok_or("")))]
    side: Option<Side>,
    /// The National Bank's rate for the auction, in RON for one EUR
    #[arg(long, value_parser = parse_rate)]
    rate: Option<Rate>,
    /// The time of upload, such as 2026-03-09T11:50:00+01:00, or `any` to skip the gates [default: now]
    #[arg(long, value_name = "TIME", value_parser = parse_time)]
    at: Option<UploadTime>,
    /// The exchange has reopened the day-ahead gate
    #[arg(long)]
    reopened: bool,
    /// Your code, limits, guarantee and block periods, as JSON
    #[arg(long, value_name = "FILE")]
    participant: Option<PathBuf>,
    /// The XML's element names and codes, as JSON, in place of the unconfirmed built-in ones
    #[arg(long, value_name = "FILE")]
    layout: Option<PathBuf>,
}

impl OfferOptions {
    pub fn request(&self, paths: &[PathBuf]) -> Result<CheckRequest, Failure> {
        let context = Context {
            time: self.at.unwrap_or_else(|| UploadTime::Now(Timestamp::now())),
            is_reopened: self.reopened,
            rate: self.rate,
            participant: setting(self.participant.as_deref(), read_participant)?,
            ..Context::default()
        };
        let layout = setting(self.layout.as_deref(), read_layout)?;
        Ok(CheckRequest { files: self.files(paths)?, context, layout, ..CheckRequest::default() })
    }

    pub fn files(&self, paths: &[PathBuf]) -> Result<Vec<File>, Failure> {
        let given = Given { market: self.market, side: self.side, ..Given::default() };
        let load = |path: &PathBuf| {
            Ok(File { name: path.display().to_string(), bytes: read(path)?, given: given.clone() })
        };
        paths.iter().map(load).collect()
    }
}

fn setting<T>(path: Option<&Path>, parse: fn(&[u8]) -> Result<T, Message>) -> Result<Option<T>, Failure> {
    let Some(path) = path else { return Ok(None) };
    let parsed = parse(&read(path)?);
    Ok(Some(parsed.map_err(|message| msg!("in-file", path = path.display().to_string(), message = message))?))
}

fn parse_rate(text: &str) -> Result<Rate, &'static str> {
    parse_plain(&text.replace(',', ".")).map_err(|_| "a rate is a number such as 5.0950")?.try_into()
}

fn parse_time(text: &str) -> Result<UploadTime, &'static str> {
    if text == "any" {
        return Ok(UploadTime::Any);
    }
    text.parse()
        .map(UploadTime::At)
        .map_err(|_| "give a time with its offset, such as 2026-03-09T11:50:00+01:00, or `any`")
}
