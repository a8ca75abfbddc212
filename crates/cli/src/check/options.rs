//! The flags that say how to read and judge offer files.

use std::path::{Path, PathBuf};

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use jiff::Timestamp;
use licita_engine::MOST_BYTES;
use licita_engine::check::MOST_BYTES_IN_A_SET;
use licita_engine::findings::Message;
use licita_engine::market::draft::{Clock, DecimalMark, Given, Quantities};
use licita_engine::market::number::parse_plain;
use licita_engine::market::reopening::Threshold;
use licita_engine::market::{Context, DeliveryDay, Market, Rate, Resolution, Side, UploadTime};
use licita_engine::protocol::check::{CellAnswer, CheckRequest, Extras, File, Hidden};
use licita_engine::tables::read_plan;
use licita_engine::{read_layout, read_overrides, read_rates};
use licita_market::description::MARKETS;

use super::paths;
use crate::files::Files;
use crate::terminal::Failure;

#[derive(Args)]
pub struct OfferOptions {
    /// The auction [default: told from the file; OPCOM XML with no intraday mark is day-ahead]
    #[arg(long, value_parser = one_of(MARKETS, Market::name))]
    market: Option<Market>,
    /// The side, where the file does not say it or was misread
    #[arg(long, value_parser = one_of(&Side::ALL, Side::name))]
    side: Option<Side>,
    /// The National Bank's rate for the auction, in RON for one EUR
    #[arg(long, value_parser = parse_rate)]
    rate: Option<Rate>,
    /// The National Bank's XML of one day or a year, from which each auction's rate is picked
    #[arg(long, value_name = "FILE", conflicts_with = "rate")]
    rates: Option<PathBuf>,
    /// The time of upload, such as 2026-03-09T11:50:00+01:00, or `any` to skip the gates [default: now]
    #[arg(long, value_name = "TIME", value_parser = parse_time)]
    pub at: Option<UploadTime>,
    /// The exchange has reopened the day-ahead gate
    #[arg(long)]
    reopened: bool,
    /// The hours of a second auction that reached the upper threshold, such as 19,20; give --previous too
    #[arg(long, value_name = "HOURS", value_delimiter = ',', value_parser = clap::value_parser!(u32).range(1..=25))]
    reopened_high: Vec<u32>,
    /// The hours that reached the lower threshold
    #[arg(long, value_name = "HOURS", value_delimiter = ',', value_parser = clap::value_parser!(u32).range(1..=25))]
    reopened_low: Vec<u32>,
    /// Your code, limits, guarantee and block periods, as JSON; give one for each portfolio, or a folder of them
    #[arg(long, value_name = "FILE")]
    participant: Vec<PathBuf>,
    /// You are a dealer for VAT, so the energy that you buy is reverse-charged
    #[arg(long)]
    dealer: bool,
    /// The XML's element names and codes, as JSON, in place of the unconfirmed built-in ones
    #[arg(long, value_name = "FILE")]
    layout: Option<PathBuf>,
    /// OPCOM's XSD, which it gives to its members, for a real schema check
    #[arg(long, value_name = "FILE", visible_alias = "xsd")]
    schema: Option<PathBuf>,
    /// Your own figures for the exchanges' limits, as JSON
    #[arg(long, value_name = "FILE")]
    limits: Option<PathBuf>,
    #[command(flatten)]
    table: TableOptions,
}

#[derive(Args)]
#[command(next_help_heading = "What a table does not say")]
struct TableOptions {
    /// The delivery day, such as 2026-03-10
    #[arg(long)]
    day: Option<DeliveryDay>,
    /// The length of an interval: 15, 30 or 60
    #[arg(long, value_parser = parse_minutes)]
    minutes: Option<Resolution>,
    /// The currency of the prices
    #[arg(long, ignore_case = true, value_parser = ["RON", "LEI", "EUR"])]
    currency: Option<String>,
    /// Your participant code at OPCOM, or portfolio at BRM
    #[arg(long, value_name = "CODE")]
    sender: Option<String>,
    /// The decimal mark, for a figure such as 1,234
    #[arg(long, value_parser = one_of(DecimalMark::ALL, DecimalMark::name))]
    decimal: Option<DecimalMark>,
    /// The clock that times are on
    #[arg(long, value_parser = one_of(Clock::ALL, Clock::name))]
    clock: Option<Clock>,
    /// Whether quantities add up, or each is the total at its price, as on BRM's curves
    #[arg(long, value_parser = one_of(Quantities::ALL, Quantities::name))]
    quantities: Option<Quantities>,
    /// The one sheet to read [default: all that are visible]
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// Whether quantities that are hidden, struck through or marked as cancelled are part of the offer
    #[arg(long, value_name = "WAY", value_parser = one_of(&[Hidden::Read, Hidden::Skip], |way| if way == Hidden::Read { "read" } else { "skip" }))]
    hidden: Option<Hidden>,
    /// Leave out the figures that no heading or label explains
    #[arg(long, value_name = "WAY", value_parser = ["skip"])]
    unexplained: Option<String>,
    /// Read tables by this plan, as --plan-out writes it; it may be repeated
    #[arg(long, value_name = "FILE")]
    plan: Vec<PathBuf>,
}

impl OfferOptions {
    pub fn request(&self, paths: &[PathBuf], files: &Files) -> Result<(CheckRequest, Extras), Failure> {
        let high = self.reopened_high.iter().map(|&hour| (hour, Threshold::High));
        let reopened_hours: Vec<_> =
            high.chain(self.reopened_low.iter().map(|&hour| (hour, Threshold::Low))).collect();
        let mut participants = Vec::new();
        for argument in &self.participant {
            let pattern = if argument.is_dir() { argument.join("*.json") } else { argument.clone() };
            participants.extend(self.files(&paths::list(&pattern, &[], false)?, files)?);
        }
        let (participant, mut extras) = licita_check::settings::read_participants(&participants)?;
        let context = Context {
            time: self.at.unwrap_or_else(|| UploadTime::Now(Timestamp::now())),
            is_reopened: self.reopened || !reopened_hours.is_empty(),
            reopened_hours,
            rate: self.rate,
            participant,
            rates: read_setting(self.rates.as_deref(), files, read_rates)?.unwrap_or_default(),
            overrides: read_setting(self.limits.as_deref(), files, read_overrides)?.unwrap_or_default(),
            ..Context::default()
        };
        let layout = read_setting(self.layout.as_deref(), files, read_layout)?;
        let schema = self.files(self.schema.as_slice(), files)?.pop();
        let request = CheckRequest {
            files: self.files(paths, files)?,
            context,
            layout,
            schema,
            ..CheckRequest::default()
        };
        extras.is_dealer |= self.dealer;
        for path in &self.table.plan {
            extras.plans.extend(read_setting(Some(path), files, read_plan)?);
        }
        let answer = extras.cells.push_mut(CellAnswer::default());
        (answer.hidden, answer.skips_unexplained) = (self.table.hidden, self.table.unexplained.is_some());
        Ok((request, extras))
    }

    /// The files that the flags name.
    pub fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        let settings = [&self.rates, &self.layout, &self.schema, &self.limits].into_iter().flatten();
        settings.chain(&self.participant).chain(&self.table.plan)
    }

    pub fn given(&self) -> Given {
        let table = &self.table;
        Given {
            market: self.market,
            side: self.side,
            day: table.day,
            minutes: table.minutes,
            currency: table.currency.as_ref().map(|name| name.to_uppercase()),
            sender: table.sender.clone(),
            decimal: table.decimal,
            clock: table.clock,
            quantities: table.quantities,
            sheet: table.sheet.clone(),
        }
    }

    pub fn files(&self, paths: &[PathBuf], files: &Files) -> Result<Vec<File>, Failure> {
        let (mut loaded, mut bytes) = (Vec::new(), 0);
        // The check refuses a larger set, so the rest of it need not be loaded.
        for path in paths {
            let file = files.load(path, self.given())?;
            bytes += loaded.push_mut(file).bytes.len().min(MOST_BYTES);
            if bytes > MOST_BYTES_IN_A_SET {
                break;
            }
        }
        Ok(loaded)
    }
}

/// Returns the parser for a flag that takes one of these values by its name.
pub fn one_of<T: Copy + Send + Sync>(
    all: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let names = PossibleValuesParser::new(all.iter().copied().map(name));
    names.try_map(move |given| {
        all.iter().copied().find(|&value| name(value).eq_ignore_ascii_case(&given)).ok_or("")
    })
}

pub fn parse_minutes(text: &str) -> Result<Resolution, &'static str> {
    text.parse::<u32>().unwrap_or(0).try_into()
}

pub fn read_setting<T>(
    path: Option<&Path>,
    files: &Files,
    parse: impl FnOnce(&[u8]) -> Result<T, Message>,
) -> Result<Option<T>, Failure> {
    let Some(path) = path else { return Ok(None) };
    let parsed = parse(&files.read(path)?);
    Ok(Some(parsed.map_err(|message| message.in_file(path.display()))?))
}

pub fn parse_rate(text: &str) -> Result<Rate, &'static str> {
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
