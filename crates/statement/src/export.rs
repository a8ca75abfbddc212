//! Writes a settlement as files. Text from an input file stays plain text in every format.

use std::collections::BTreeSet;

use licita_findings::{Argument, Catalogue, Message, msg};
use licita_formats::schedule;
use licita_formats::sheet::write::{Table, Value, csv, workbook};
use licita_formats::xml::escape;
use licita_protocol::check::File;
use licita_protocol::paper::{Column, Paper};
use licita_protocol::settle::{Export, ExportFormat};
use licita_settlement::{Holder, Notification};

use super::{Settlement, papers, write_settlement};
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
    papers.retain(|paper| kind.is_none_or(|kind| kind == paper.kind));
    if let Some(kind) = kind.filter(|_| papers.is_empty()) {
        return Err(msg!("settle-no-such-paper", paper = kind.title()));
    }
    let tables = || {
        Vec::from_iter((1..).zip(&papers).map(|(number, paper)| table(number, paper, settlement, &catalogue)))
    };
    let bytes = match format {
        ExportFormat::Workbook => workbook(&tables())?,
        ExportFormat::Csv => csv(&tables(), language),
        ExportFormat::Json => (write_settlement(settlement, &catalogue) + "\n").into_bytes(),
        ExportFormat::Html => {
            let warnings = settlement
                .warnings
                .iter()
                .map(|warning| format!("<p class=warning>{}</p>\n", escape(&catalogue.say(warning))));
            let body: String = warnings.chain(papers.iter().map(|paper| html(paper, &catalogue))).collect();
            printable(&msg!("settle-title"), &body, &catalogue).into_bytes()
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

/// Returns an unused file name. A party's name is the user's text, so only its letters and digits are kept.
fn schedule_name(notified: &Notification, taken: &mut BTreeSet<String>) -> String {
    let party =
        schedule::party_code(&notified.party).replace(|letter: char| !letter.is_ascii_alphanumeric(), "-");
    let stem = format!("schedule-{}-{}-{party}", notified.market.name(), notified.day);
    let mut names = [format!("{stem}.xml")].into_iter().chain((2..).map(|copy| format!("{stem}-{copy}.xml")));
    names.find(|name| taken.insert(name.to_lowercase())).unwrap_or_default()
}

fn table(number: u32, paper: &Paper, settlement: &Settlement, catalogue: &Catalogue) -> Table {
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
    let lines = [&paper.subject]
        .into_iter()
        .chain(&paper.remarks)
        .chain(&settlement.warnings)
        .map(|line| catalogue.say(line));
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
