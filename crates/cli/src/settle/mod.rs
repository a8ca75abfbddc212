//! `licita settle`

mod month;
mod runner;
mod text;

use std::path::PathBuf;

use clap::Args;
use jiff::Timestamp;
use licita_engine::findings::{Message, msg};
use licita_engine::market::number::parse_plain;
use licita_engine::market::{Decimal, Price, Rate};
use licita_engine::protocol::check::{Extras, File};
use licita_engine::protocol::paper::PaperKind;
use licita_engine::tables::{OtherTables, write_plan};
use licita_protocol::month::MonthRequest;
use licita_protocol::scenario::OrderCurrency;
use licita_protocol::settle::{Export, ExportFormat, Refusal, SettleRequest, SettleTerms};
use licita_simulate::auction::Auction;
use licita_statement::{
    Settlement, daily_notes, export, interval_notes, papers, settle_with, with_files_cleared_by,
    write_settlement,
};

use crate::check::options::one_of;
use crate::check::{OfferOptions, parse_rate};
use crate::columns::bold;
use crate::files::{Output, output_format};
use crate::search::{SearchOptions, read_result};
use crate::terminal::{ExitStatus, Failure, Format, Terminal};

/// What did my offer earn? Confirmations, the settlement note and notifications, as a simulation
///
/// Offers are settled against published prices: one day's, or a folder with any number of days and portfolios. A
/// scenario or a session is settled as a whole market, with the TSO as shipping agent.
#[derive(Args)]
#[command(
    after_help = "A day:   licita settle sell.xml buy.xml --prices prices.csv --rate 5.0950 --output note.xlsx\n\
    A month: licita settle offers --prices prices --rates bnr.xml --output month.xlsx\n\n\
    Exit codes: 0 settled, 1 a day is left out or the exchange's figures differ, 2 it could not be settled."
)]
// The gates do not matter once the auction has run.
#[command(mut_args(|flag| if flag.get_id() == "at" || flag.get_id().as_str().starts_with("reopened") { flag.hide(true) } else { flag }))]
pub struct Settle {
    /// Offer files in the order of upload, folders of them, or scenarios and sessions; - is standard input
    #[arg(required_unless_present_any = ["prices", "notes"])]
    files: Vec<PathBuf>,
    /// The published prices: OPCOM's CSV or XML, an ENTSO-E document, or a folder of them. Alone, they give a heat map
    #[arg(long, value_name = "FILE")]
    prices: Vec<PathBuf>,
    /// The currency of a price file that does not name it
    #[arg(long, value_name = "CURRENCY", ignore_case = true, value_parser = one_of(&OrderCurrency::ALL, OrderCurrency::name))]
    prices_currency: Option<OrderCurrency>,
    /// A table of the quantities that the exchange confirmed, or a folder of them, to list what the prices cannot explain
    #[arg(long, value_name = "FILE")]
    executed: Vec<PathBuf>,
    /// OPCOM's daily notes, BRM's trades as JSON, or a folder of them, to list each difference with its likely cause
    #[arg(long, value_name = "FILE")]
    notes: Vec<PathBuf>,
    /// Try one day's offers on every day of the prices, as a price taker
    #[arg(long)]
    each_day: bool,
    /// A second set of offers, as files or a folder, to compare with day by day
    #[arg(long, value_name = "FILE", visible_alias = "compare")]
    against: Vec<PathBuf>,
    /// One rate in percent for every line [default: your setting, or the day's rate on all but energy sold]
    #[arg(long, value_name = "PERCENT", value_parser = parse_figure)]
    vat: Option<Decimal>,
    /// The exchange's tariff in RON for each MWh bought or sold [default: your setting, or none]
    #[arg(long, value_name = "RON", value_parser = parse_figure)]
    tariff: Option<Decimal>,
    /// The rate at which the shipping agent changes its euros [default: the auction's]
    #[arg(long, value_name = "RATE", value_parser = parse_rate)]
    payment_rate: Option<Rate>,
    /// A participant's balance responsible party; it may be repeated [default: each is its own]
    #[arg(long, value_name = "PARTICIPANT=PARTY", value_parser = parse_party)]
    party: Vec<(String, String)>,
    /// Only this participant's documents
    #[arg(long = "for", value_name = "PARTICIPANT")]
    only: Option<String>,
    /// Only documents of this kind
    #[arg(long, value_name = "KIND", value_parser = one_of(&PaperKind::ALL, PaperKind::name))]
    document: Option<PaperKind>,
    /// Also save the documents: as .xlsx, .csv, a printable .html, or .json
    #[arg(long, short, value_name = "FILE")]
    output: Vec<PathBuf>,
    /// Also save each notification in this folder, as an ENTSO-E schedule document
    #[arg(long, value_name = "FOLDER")]
    schedules: Option<PathBuf>,
    /// Also save each daily note in this folder, as a workbook in OPCOM's layout
    #[arg(long, value_name = "FOLDER")]
    daily_notes: Option<PathBuf>,
    /// Also save how each table was read, as a plan to correct and to give to --plan
    #[arg(long, value_name = "FILE")]
    plan_out: Option<PathBuf>,
    /// Settle this result of a scenario, instead of clearing it. With several, give them in the scenarios' order
    #[arg(long, value_name = "FILE")]
    result: Vec<PathBuf>,
    #[command(flatten)]
    search: SearchOptions,
    #[command(flatten)]
    options: OfferOptions,
}

impl Settle {
    pub fn run(&self, terminal: &Terminal) -> Result<ExitStatus, Failure> {
        let (request, extras) = self.month_request(terminal)?;
        if let Some(month) = self.month(&request, &extras, terminal)? {
            return self.report_month(&month, terminal);
        }
        let request = self.request(request, terminal)?;
        let plan = self.plan(&request, &extras)?;
        let settlement = match settle_with(&request, &extras) {
            Ok(settlement) => settlement,
            Err(Refusal { reason, need }) => {
                // The plan is the way to correct the reading of a table that is refused.
                terminal.files.write(plan.as_slice())?;
                let flag = need.map(|need| msg!("settle-flag", need = need.name()));
                return Err([reason].into_iter().chain(flag).collect());
            }
        };
        let text = match terminal.format {
            Format::Json => write_settlement(&settlement, &terminal.catalogue),
            Format::Text => self.render_text(&settlement, terminal)?,
        };
        self.save(&settlement, plan, terminal)?;
        terminal.print(&text)?;
        Ok(ExitStatus::fault_if(settlement.objections.iter().flatten().next().is_some()))
    }

    fn terms(&self) -> SettleTerms {
        SettleTerms {
            prices_currency: self.prices_currency,
            day: self.options.given().day,
            vat: self.vat,
            tariff: self.tariff.map(Price::new),
            payment_rate: self.payment_rate,
            parties: self.party.iter().cloned().collect(),
            participant: self.only.clone(),
        }
    }

    /// Makes the request for one day, and clears any scenario in it.
    fn request(&self, loaded: MonthRequest, terminal: &Terminal) -> Result<SettleRequest, Failure> {
        let (files, MonthRequest { check, prices, mut executed, terms, .. }) = (&terminal.files, loaded);
        let request = SettleRequest { check, prices, executed: executed.pop(), tradings: Vec::new(), terms };
        let mut results = self.result.iter();
        let request = with_files_cleared_by(request, &mut |scenario| {
            let auction = Auction::new(scenario)?;
            match results.next() {
                Some(path) => read_result(&auction, path, files),
                None => self.search.start(terminal).clear(&auction),
            }
        })?;
        match results.next() {
            Some(path) => Err(msg!("settle-result-unused", path = path.display().to_string()).into()),
            None => Ok(request),
        }
    }

    fn plan(&self, request: &SettleRequest, extras: &Extras) -> Result<Option<Output>, Failure> {
        let Some(path) = &self.plan_out else { return Ok(None) };
        let mut others = OtherTables::default();
        (others.prices, others.executed) = (request.prices.clone(), Vec::from_iter(request.executed.clone()));
        Ok(Some(Output::new(path, write_plan(&request.check, &others, extras)?)))
    }

    fn save(
        &self,
        settlement: &Settlement,
        plan: Option<Output>,
        terminal: &Terminal,
    ) -> Result<(), Failure> {
        let files = |format, kind| {
            export(
                settlement,
                Export { format, kind, language: terminal.catalogue.language(), now: Timestamp::now() },
            )
        };
        let mut outputs = Vec::from_iter(plan);
        for path in &self.output {
            let documents =
                files(output_format(path, &ExportFormat::ALL[..4], ExportFormat::extension)?, self.document)?;
            outputs.extend(documents.into_iter().map(|file| Output::new(path, file.bytes)));
        }
        let mut folders = Vec::new();
        if let Some(folder) = &self.schedules {
            folders.push((folder.clone(), files(ExportFormat::Schedules, None)?));
        }
        if let Some(folder) = &self.daily_notes {
            folders.push((folder.clone(), daily_notes(settlement, terminal.catalogue.language())?));
        }
        self.write(outputs, folders, terminal)
    }

    /// Writes single files, and folders of files.
    fn write(
        &self,
        mut outputs: Vec<Output>,
        folders: impl IntoIterator<Item = (PathBuf, Vec<File>)>,
        terminal: &Terminal,
    ) -> Result<(), Failure> {
        let mut paths = Vec::new();
        for (folder, files) in folders {
            outputs.extend(files.into_iter().map(|file| Output::new(folder.join(file.name), file.bytes)));
            paths.push(folder);
        }
        terminal.files.write_with_folders(&paths, &outputs)?;
        outputs.iter().for_each(|output| terminal.remark(&msg!("settle-written", path = output.name())));
        Ok(())
    }

    /// Renders the settlement as text. What matters most comes last, where a terminal leaves it in view.
    fn render_text(&self, settlement: &Settlement, terminal: &Terminal) -> Result<String, Message> {
        let is_of_everyone = !settlement.markets.is_empty() && self.only.is_none();
        let kinds = match self.document {
            Some(kind) => vec![kind],
            None if is_of_everyone => vec![PaperKind::Note, PaperKind::Balance],
            None => vec![PaperKind::Confirmations, PaperKind::Note, PaperKind::Objections],
        };
        let mut papers = papers(settlement);
        if self.document.is_some() {
            papers.extend(interval_notes(settlement));
        }
        let mut sections: Vec<String> = kinds
            .iter()
            .flat_map(|&kind| papers.iter().filter(move |paper| paper.kind == kind))
            .map(|paper| text::table(paper, terminal))
            .collect();
        if let Some(kind) = self.document.filter(|_| sections.is_empty()) {
            return Err(msg!("settle-no-such-paper", paper = kind.title()));
        }
        let totals = settlement.totals();
        let mut lines: Vec<String> = settlement.remarks.iter().map(|remark| terminal.say(remark)).collect();
        lines.extend(settlement.warnings.iter().map(|warning| bold(&terminal.say(warning))));
        lines.extend(totals.details().iter().map(|line| terminal.say(line)));
        if !is_of_everyone {
            lines.push(bold(&terminal.say(&totals.headline())));
        }
        sections.push(lines.join("\n"));
        Ok(sections.join("\n\n"))
    }
}

fn parse_figure(text: &str) -> Result<Decimal, &'static str> {
    parse_plain(&text.trim_end_matches('%').replace(',', "."))
        .map_err(|_| "give a number, such as 21 or 0.45")
}

fn parse_party(text: &str) -> Result<(String, String), &'static str> {
    let names =
        text.rsplit_once('=').filter(|(participant, party)| !participant.is_empty() && !party.is_empty());
    names
        .map(|(participant, party)| (participant.to_owned(), party.to_owned()))
        .ok_or("write it as PARTICIPANT=PARTY")
}
