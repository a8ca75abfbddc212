//! `licita settle`

use std::path::{Path, PathBuf};

use clap::Args;
use jiff::Timestamp;
use licita_engine::auction::Auction;
use licita_engine::findings::{Message, msg};
use licita_engine::market::number::parse_plain;
use licita_engine::market::{Decimal, Price, Rate};
use licita_engine::protocol::check::Extras;
use licita_engine::protocol::paper::{Paper, PaperKind};
use licita_engine::protocol::scenario::OrderCurrency;
use licita_engine::protocol::settle::{Export, ExportFormat, Refusal, SettleRequest, SettleTerms};
use licita_engine::settle::{
    Settlement, export, papers, settle_with, with_files_cleared_by, write_settlement,
};
use licita_engine::tables::{OtherTables, write_plan};

use crate::check::options::one_of;
use crate::check::{OfferOptions, parse_rate};
use crate::columns::{aligned, bold};
use crate::files::Output;
use crate::search::{SearchOptions, read_result};
use crate::terminal::{ExitStatus, Failure, Format, Terminal};

/// What did my offer earn? Confirmations, the settlement note and notifications, as a simulation
///
/// Offers are settled against published prices. A scenario or a session is settled as a whole market, with the
/// TSO as shipping agent.
#[derive(Args)]
#[command(
    after_help = "Example: licita settle sell.xml buy.xml --prices prices.csv --rate 5.0950 --output note.xlsx\n\n\
    Exit codes: 0 settled, 1 the prices cannot explain the confirmation, 2 it could not be settled."
)]
// The gates do not matter once the auction has run.
#[command(mut_args(|flag| if flag.get_id() == "at" || flag.get_id().as_str().starts_with("reopened") { flag.hide(true) } else { flag }))]
pub struct Settle {
    /// Offer files in the order of upload, or scenarios and sessions; - is standard input
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// The published prices: OPCOM's CSV or XML, or an ENTSO-E document. One for each auction
    #[arg(long, value_name = "FILE")]
    prices: Vec<PathBuf>,
    /// The currency of a price file that does not name it
    #[arg(long, value_name = "CURRENCY", ignore_case = true, value_parser = one_of(&OrderCurrency::ALL, OrderCurrency::name))]
    prices_currency: Option<OrderCurrency>,
    /// A table of the quantities that the exchange confirmed, to list what the prices cannot explain
    #[arg(long, value_name = "FILE")]
    executed: Option<PathBuf>,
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
        let (request, extras) = self.request(terminal)?;
        let plan = self.plan(&request, &extras)?;
        let settlement = match settle_with(&request, &extras) {
            Ok(settlement) => settlement,
            Err(Refusal { reason, need }) => {
                // The plan is the way to correct the reading of a table that is refused.
                terminal.files.write(plan.as_slice())?;
                let flag = need.map(|need| msg!("settle-flag", need = need.name()));
                return Err(Failure([reason].into_iter().chain(flag).collect()));
            }
        };
        let text = match terminal.format {
            Format::Json => write_settlement(&settlement, &terminal.catalogue),
            Format::Text => self.render_text(&settlement, terminal)?,
        };
        self.save(&settlement, plan, terminal)?;
        terminal.print(&text)?;
        Ok(if settlement.objections.iter().flatten().next().is_some() {
            ExitStatus::FaultFound
        } else {
            ExitStatus::Success
        })
    }

    fn request(&self, terminal: &Terminal) -> Result<(SettleRequest, Extras), Failure> {
        let files = &terminal.files;
        let (check, extras) = self.options.request(&self.files, files)?;
        let terms = SettleTerms {
            prices_currency: self.prices_currency,
            day: check.files.first().and_then(|file| file.given.day),
            vat: self.vat,
            tariff: self.tariff.map(Price::new),
            payment_rate: self.payment_rate,
            parties: self.party.iter().cloned().collect(),
            participant: self.only.clone(),
        };
        let prices = self.options.files(&self.prices, files)?;
        let executed = self.options.files(self.executed.as_slice(), files)?.pop();
        let request = SettleRequest { check, prices, executed, tradings: Vec::new(), terms };
        let mut results = self.result.iter();
        let request = with_files_cleared_by(request, &mut |scenario| {
            let auction = Auction::new(scenario)?;
            match results.next() {
                Some(path) => read_result(&auction, path, files),
                None => self.search.start(terminal).clear(&auction),
            }
        });
        let request = request.map_err(Failure)?;
        match results.next() {
            Some(path) => Err(msg!("settle-result-unused", path = path.display().to_string()).into()),
            None => Ok((request, extras)),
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
            let documents = files(format_of(path)?, self.document)?;
            outputs.extend(documents.into_iter().map(|file| Output::new(path, file.bytes)));
        }
        if let Some(folder) = &self.schedules {
            let schedules = files(ExportFormat::Schedules, None)?;
            outputs.extend(schedules.into_iter().map(|file| Output::new(folder.join(file.name), file.bytes)));
            terminal.files.write_with_folder(folder, &outputs)?;
        } else {
            terminal.files.write(&outputs)?;
        }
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
        let papers = papers(settlement);
        let mut sections: Vec<String> = kinds
            .iter()
            .flat_map(|&kind| papers.iter().filter(move |paper| paper.kind == kind))
            .map(|paper| table(paper, terminal))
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

/// Renders a document as a table. The offered pairs are too wide for a terminal, so only files have them.
fn table(paper: &Paper, terminal: &Terminal) -> String {
    let catalogue = &terminal.catalogue;
    let shown: Vec<usize> = (0..paper.columns.len()).filter(|&at| !paper.columns[at].is_wide).collect();
    let head = shown.iter().map(|&at| paper.columns[at].title(catalogue)).collect();
    let rows = paper.rows.iter().map(|row| {
        shown
            .iter()
            .map(|&at| row.cells[at].as_ref().map(|cell| catalogue.show(cell)).unwrap_or_default())
            .collect()
    });
    let rows: Vec<Vec<String>> = [head].into_iter().chain(rows).collect();
    let body = aligned(&rows, |column| !paper.columns[shown[column]].unit.is_empty());
    let remarks = paper.remarks.iter().map(|remark| terminal.say(remark));
    let lines =
        [bold(&terminal.say(&paper.title)), terminal.say(&paper.subject), body].into_iter().chain(remarks);
    lines.filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n")
}

fn format_of(path: &Path) -> Result<ExportFormat, Message> {
    let extension = path.extension().unwrap_or_default();
    let known = ExportFormat::ALL.into_iter().find(|format| {
        *format != ExportFormat::Schedules && extension.eq_ignore_ascii_case(format.extension())
    });
    known.ok_or_else(|| {
        msg!("output-kind", path = path.display().to_string(), kinds = ".xlsx, .csv, .html, .json")
    })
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
