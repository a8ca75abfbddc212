//! Writes a settlement as files. Text from an input file stays plain text in every format.

use std::collections::BTreeSet;

use licita_findings::{Argument, Catalogue, Language, Message, msg};
use licita_formats::notes::write as layout;
use licita_formats::schedule;
use licita_formats::sheet::write::{Table, Value, csv, workbook};
use licita_formats::xml::escape;
use licita_market::DeliveryDay;
use licita_protocol::check::File;
use licita_protocol::paper::{Column, Paper};
use licita_protocol::settle::{Export, ExportFormat};
use licita_settlement::{Account, Holder, Mechanism, NoteRow, Notification};

use super::{Settlement, interval_notes, papers, write_settlement};
use licita_render::printable;

/// The longest title in a sheet's name. Excel allows 31 characters, and the sheet's number takes some.
const LONGEST_SHEET_NAME: usize = 24;

/// Exports a settlement as one file or, for schedules, as one file for each notification.
pub fn export(
    settlement: &Settlement,
    Export { format, kind, language, now }: Export,
) -> Result<Vec<File>, Message> {
    let catalogue = Catalogue::new(language);
    let mut papers = papers(settlement);
    // Scripts read the CSV, so it keeps to the tables that they know.
    if format != ExportFormat::Csv {
        papers.extend(interval_notes(settlement));
    }
    papers.retain(|paper| kind.is_none_or(|kind| kind == paper.kind));
    if let Some(kind) = kind.filter(|_| papers.is_empty()) {
        return Err(msg!("settle-no-such-paper", paper = kind.title()));
    }
    let bytes = match format {
        ExportFormat::Json => (write_settlement(settlement, &catalogue) + "\n").into_bytes(),
        ExportFormat::Workbook | ExportFormat::Csv | ExportFormat::Html => {
            write_papers(&papers, &settlement.warnings, format, &catalogue)?
        }
        ExportFormat::Schedules => {
            let notified =
                settlement.wanted_notifications().filter(|notified| notified.party != Holder::Residual);
            let mut taken = BTreeSet::new();
            let file = |notified| File {
                name: schedule_name(notified, &mut taken),
                bytes: schedule::write(notified, now).into_bytes(),
                ..File::default()
            };
            return Ok(notified.map(file).collect());
        }
    };
    let day = settlement.ledgers.first().map(|ledger| format!("-{}", ledger.day)).unwrap_or_default();
    let name = format!("{}{day}.{}", kind.map_or("settlement", |kind| kind.name()), format.extension());
    Ok(vec![File { name, bytes, ..File::default() }])
}

/// Writes papers as a workbook, as CSV, or else as a page.
pub(crate) fn write_papers(
    papers: &[Paper],
    warnings: &[Message],
    format: ExportFormat,
    catalogue: &Catalogue,
) -> Result<Vec<u8>, Message> {
    let tables =
        || Vec::from_iter((1..).zip(papers).map(|(number, paper)| table(number, paper, warnings, catalogue)));
    match format {
        ExportFormat::Workbook => workbook(&tables()),
        ExportFormat::Csv => Ok(csv(&tables(), catalogue.language())),
        _ => {
            let warning = |warning| format!("<p class=warning>{}</p>\n", escape(&catalogue.say(warning)));
            let body: String = warnings
                .iter()
                .map(warning)
                .chain(papers.iter().map(|paper| html(paper, catalogue)))
                .collect();
            Ok(printable(&msg!("settle-title"), &body, catalogue).into_bytes())
        }
    }
}

/// Writes each wanted note as a workbook in OPCOM's layout.
pub fn daily_notes(settlement: &Settlement, language: Language) -> Result<Vec<File>, Message> {
    let (catalogue, mut taken) = (Catalogue::new(language), BTreeSet::new());
    let file = |(account, rows): (Account, Vec<NoteRow>)| {
        daily_note(
            account.holder.name().unwrap_or_default(),
            (account.day, account.mechanism),
            &rows,
            &catalogue,
            &mut taken,
        )
    };
    settlement.note_rows().into_iter().map(file).collect()
}

pub(crate) fn daily_note(
    holder: &str,
    (day, mechanism): (DeliveryDay, Mechanism),
    rows: &[NoteRow],
    catalogue: &Catalogue,
    taken: &mut BTreeSet<String>,
) -> Result<File, Message> {
    let mut labels = vec![(catalogue.say(&msg!("paper-simulation")), Value::Empty)];
    labels.extend(layout::head(holder, day, mechanism, rows));
    let table = Table {
        name: mechanism.acronym().to_owned(),
        labels,
        header: layout::header(mechanism).into_iter().map(str::to_owned).collect(),
        rows: layout::body(day, mechanism, rows).into_iter().map(|(cells, _)| cells).collect(),
    };
    let name = unused_name(&format!("note-{}-{day}-{holder}", mechanism.name()), "xlsx", taken);
    Ok(File { name, bytes: workbook(&[table])?, ..File::default() })
}

/// Returns an unused file name. A party's name is the user's text, so only its letters and digits are kept.
fn unused_name(stem: &str, extension: &str, taken: &mut BTreeSet<String>) -> String {
    let stem = stem.replace(|letter: char| !letter.is_ascii_alphanumeric(), "-");
    let copies = (2..).map(|copy| format!("{stem}-{copy}.{extension}"));
    let mut names = [format!("{stem}.{extension}")].into_iter().chain(copies);
    names.find(|name| taken.insert(name.to_lowercase())).unwrap_or_default()
}

fn schedule_name(notified: &Notification, taken: &mut BTreeSet<String>) -> String {
    let party = schedule::party_code(&notified.party);
    unused_name(&format!("schedule-{}-{}-{party}", notified.market.name(), notified.day), "xml", taken)
}

fn table(number: u32, paper: &Paper, warnings: &[Message], catalogue: &Catalogue) -> Table {
    let value = |cell: &Option<Argument>| match cell {
        None => Value::Empty,
        Some(Argument::Number(number)) => Value::Number(*number),
        Some(Argument::Count(count)) => Value::Number((*count).into()),
        Some(words) => Value::Text(catalogue.show(words)),
    };
    let title = catalogue.say(&paper.title);
    let short: String = title
        .chars()
        .filter(|letter| letter.is_alphanumeric() || *letter == ' ')
        .take(LONGEST_SHEET_NAME)
        .collect();
    let lines =
        [&paper.subject].into_iter().chain(&paper.remarks).chain(warnings).map(|line| catalogue.say(line));
    Table {
        name: format!("{number} {}", short.trim()),
        labels: [title].into_iter().chain(lines).map(|line| (line, Value::Empty)).collect(),
        header: paper.columns.iter().map(|column| column.title(catalogue)).collect(),
        rows: paper.rows.iter().map(|row| row.cells.iter().map(value).collect()).collect(),
    }
}

fn html(paper: &Paper, catalogue: &Catalogue) -> String {
    let say = |message: &Message| escape(&catalogue.say(message));
    let class = |column: &Column| if column.unit.is_empty() { "" } else { " class=number" };
    let head: String = paper
        .columns
        .iter()
        .map(|column| format!("<th{}>{}", class(column), escape(&column.title(catalogue))))
        .collect();
    let mut html = format!(
        "<h2>{}</h2>\n<p>{}</p>\n<table><thead><tr>{head}<tbody>\n",
        say(&paper.title),
        say(&paper.subject)
    );
    for row in &paper.rows {
        html += &format!("<tr class={}>", row.tone.name());
        for (cell, column) in row.cells.iter().zip(&paper.columns) {
            html += &format!(
                "<td{}>{}",
                class(column),
                cell.as_ref().map(|cell| escape(&catalogue.show(cell))).unwrap_or_default()
            );
        }
        html += "\n";
    }
    html + "</table>\n"
        + &paper
            .remarks
            .iter()
            .map(|remark| format!("<p><small>{}</small></p>\n", say(remark)))
            .collect::<String>()
}
