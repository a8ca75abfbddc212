//! `licita convert`.

use std::collections::BTreeMap;
use std::path::PathBuf;

use clap::Args;
use jiff::Timestamp;
use licita_check::portfolios::split_all;
use licita_engine::check::word;
use licita_engine::convert::convert_with;
use licita_engine::findings::{Message, msg};
use licita_engine::market::draft::ClockChange;
use licita_engine::market::{DeliveryDay, Ladder, Resolution, UploadTime};
use licita_engine::protocol::check::{CheckRequest, Extras};
use licita_engine::protocol::convert::{ConvertRequest, OfferFormat, Target};
use licita_market::description::Description;
use licita_protocol::board::{Bundle, BundleEntry};
use licita_simulate::auction::write_scenario;
use licita_simulate::sandbox::is_published;
use serde::Serialize;

use crate::book::{BookOptions, OfferSettings};
use crate::check::options::{one_of, parse_minutes};
use crate::check::results::ResultOptions;
use crate::check::{OfferOptions, paths, text};
use crate::files::{Output, output_format};
use crate::terminal::{ExitStatus, Failure, Format, Terminal};

/// Write an offer as OPCOM's XML, BRM's JSON or a table, or move it to another day or resolution
///
/// A forecast becomes an offer with --price. Several inputs are merged. OPCOM's published order book becomes a scenario.
#[derive(Args)]
#[command(
    after_help = "--market, --day, --minutes, --side and --sender describe what is written. They also answer for a table \
    that does not say. The gates are checked only with --at.\n\n\
    Exit codes: 0 written, 1 an offer has an error and was not written, 2 the command could not run."
)]
pub struct Convert {
    /// Offer files, tables or forecasts; - is standard input
    #[arg(required = true)]
    inputs: Vec<PathBuf>,
    /// The price for a table of quantities alone: 0, or a ladder such as 0:70%,300:30% [default: your recipe's]
    #[arg(long, value_name = "PRICE", allow_hyphen_values = true)]
    price: Option<String>,
    /// Its ending chooses the format: .xml, .json, .csv or .xlsx; or .zip, to pack each input for upload
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
    /// The day to move to, where --day answers for the table
    #[arg(long, value_name = "DAY")]
    to_day: Option<DeliveryDay>,
    /// The resolution to move to, where --minutes answers for the table
    #[arg(long, value_name = "MINUTES", value_parser = parse_minutes)]
    to_minutes: Option<Resolution>,
    /// To or from a day of 23 or 25 hours: go by the clock and repeat or skip the extra hour, or go by number
    #[arg(long, value_name = "WAY", value_parser = one_of(ClockChange::ALL, ClockChange::name))]
    clock_change: Option<ClockChange>,
    /// For .json: a file for each request to BRM's API, such as OUT-curves.json and OUT-blocks.json
    #[arg(long)]
    split: bool,
    #[command(flatten)]
    results: ResultOptions,
    #[command(flatten)]
    options: OfferOptions,
    #[command(flatten)]
    book: BookOptions,
}

#[derive(Serialize)]
struct Outcome<'a, R> {
    written: Vec<&'a str>,
    notes: Vec<String>,
    #[serde(flatten)]
    report: R,
}

impl Convert {
    pub fn run(&self, terminal: &Terminal) -> Result<ExitStatus, Failure> {
        if self.output.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("zip")) {
            return self.write_archive(terminal);
        }
        let (request, extras) = self.request(terminal)?;
        if self.book.adds_something() || is_published(&request.check.files[0].bytes) {
            return self.write_book(request.check, extras, terminal);
        }
        let conversion = convert_with(&request, &extras)?;
        if !conversion.questions.is_empty() {
            let reasons = conversion
                .questions
                .iter()
                .map(|question| msg!("ask-flag", question = question.text.clone(), hint = question.hint()));
            return Err(reasons.collect());
        }
        let outputs = conversion.files.iter().map(|file| Output::new(&file.name, file.bytes.clone()));
        terminal.files.write(&Vec::from_iter(outputs))?;
        let notes: Vec<String> = conversion.notes.iter().map(|note| terminal.say(note)).collect();
        let written: Vec<&str> = conversion.files.iter().map(|file| file.name.as_str()).collect();
        if terminal.format == Format::Json {
            terminal.print_json(&Outcome {
                written,
                notes,
                report: word(&conversion.report, &terminal.catalogue),
            })?;
        } else {
            let ending =
                if written.is_empty() { msg!("convert-not-written") } else { msg!("wrote", path = written) };
            let notes: String = notes.iter().map(|note| format!("- {note}\n")).collect();
            terminal.print(&format!(
                "{}\n\n{notes}{}",
                text::render(&conversion.report, &terminal.catalogue),
                terminal.say(&ending)
            ))?;
        }
        Ok(ExitStatus::fault_if(conversion.files.is_empty()))
    }

    /// Packs a day's files for upload, each as it stands, and names those that are left out.
    fn write_archive(&self, terminal: &Terminal) -> Result<ExitStatus, Failure> {
        let changes_offers = self.price.is_some() || self.to_day.is_some() || self.to_minutes.is_some();
        let adds_files = self.book.adds_something() || self.results.paths().next().is_some();
        if changes_offers || adds_files || self.clock_change.is_some() {
            return Err(msg!("bundle-flags").into());
        }
        let settings = Vec::from_iter(self.options.paths().map(PathBuf::as_path));
        let inputs = paths::expand(&self.inputs, &settings, terminal)?;
        let (mut request, mut extras) = self.options.request(&inputs, &terminal.files)?;
        (request.context.time, extras.splits_orders) =
            (self.options.at.unwrap_or(UploadTime::Any), self.split);
        split_all(&mut request.files, &extras.portfolios);
        let Bundle { archive, entries } =
            licita_convert::bundle::bundle(&request, &extras, Timestamp::now())?;
        let outputs = Vec::from_iter(archive.map(|archive| Output::new(&self.output, archive.bytes)));
        terminal.files.write(&outputs)?;
        let packed = entries.iter().filter(|entry| !entry.written.is_empty()).count();
        let mut notes = Vec::from_iter(entries.iter().flat_map(entry_lines).map(|line| terminal.say(&line)));
        notes.push(terminal.say(&msg!("bundle-count", packed = packed, total = entries.len())));
        let written = Vec::from_iter(outputs.iter().map(Output::name));
        match terminal.format {
            Format::Json => terminal.print_json(&BTreeMap::from([("written", written), ("notes", notes)]))?,
            Format::Text => {
                notes.extend(written.iter().map(|path| terminal.say(&msg!("wrote", path = path))));
                terminal.print(&notes.join("\n"))?;
            }
        }
        Ok(ExitStatus::fault_if(packed < entries.len()))
    }

    fn write_book(
        &self,
        check: CheckRequest,
        extras: Extras,
        terminal: &Terminal,
    ) -> Result<ExitStatus, Failure> {
        output_format(&self.output, &[OfferFormat::Json], OfferFormat::extension)?;
        if check.files.len() > 1 {
            return Err(msg!("merge-books").into());
        }
        let settings = OfferSettings {
            context: check.context,
            given: self.options.given(),
            layout: check.layout,
            extras,
        };
        let book = self.book.open(&check.files[0].bytes, &settings, terminal)?;
        if let Some(market) = settings
            .given
            .market
            .filter(|market| Description::of(*market).auction != Some(book.scenario.auction))
        {
            return Err(msg!("book-of-other-market", name = &check.files[0].name, market = market).into());
        }
        terminal.files.write(&[Output::new(&self.output, write_scenario(&book.scenario))])?;
        let written = [self.output.display().to_string()];
        match terminal.format {
            Format::Json => terminal.print_json(&BTreeMap::from([("written", written)]))?,
            Format::Text => terminal.print(&terminal.say(&msg!("wrote", path = Vec::from(written))))?,
        }
        Ok(ExitStatus::Success)
    }

    fn request(&self, terminal: &Terminal) -> Result<(ConvertRequest, Extras), Failure> {
        let format = output_format(&self.output, &OfferFormat::ALL, OfferFormat::extension)?;
        let (mut check, mut extras) = self.options.request(&self.inputs, &terminal.files)?;
        (extras.splits_orders, extras.merges) = (self.split, true);
        extras.ladder = self.price.as_deref().map(str::parse::<Ladder>).transpose().map_err(Message::from)?;
        let earlier = CheckRequest { files: Vec::new(), ..check.clone() };
        extras.traded = self.results.traded(&earlier, &self.options, &extras, terminal)?;
        check.context.time = self.options.at.unwrap_or(UploadTime::Any);
        let target = Target {
            format,
            name: Some(self.output.display().to_string()),
            day: self.to_day,
            minutes: self.to_minutes,
            clock_change: self.clock_change,
            ..Target::default()
        };
        let target = licita_convert::take_target(&mut check.files, target);
        let language = terminal.catalogue.language();
        Ok((ConvertRequest { check, target, now: Timestamp::now(), language }, extras))
    }
}

/// Says what became of a file in an archive, and what was changed in it or why it was left out.
fn entry_lines(entry: &BundleEntry) -> Vec<Message> {
    let fate = if entry.written.is_empty() {
        msg!("bundle-left-out")
    } else {
        msg!("bundle-packed", names = entry.written.clone())
    };
    let lines = [fate].into_iter().chain(entry.notes.iter().cloned());
    lines.map(|line| line.in_file(&entry.source)).collect()
}
