//! A report to keep: printable, for a spreadsheet, or for a script. Text from a file stays text in each.

use licita_findings::{Catalogue, Message, msg};
use licita_formats::sheet::csv_text;
use licita_formats::sheet::write::csv_separator;
use licita_formats::xml::escape;
use licita_protocol::check::{FileReport, Report, ReportFormat, Reported};

use licita_protocol::board::{self, Board, BoardRow, Missing, Status};

use crate::worded::word_rows;

const CSV_COLUMNS: [&str; 13] = [
    "file",
    "verdict",
    "severity",
    "rule",
    "line",
    "column",
    "cell",
    "time",
    "message",
    "hint",
    "clause",
    "sha256",
    "portfolio",
];

const STYLE: &str = "body{font:11pt/1.4 system-ui,sans-serif;margin:2em auto;max-width:60em;padding:0 1em;color:#111}\
h2{border-top:2px solid;padding-top:.5em;overflow-wrap:anywhere}table{border-collapse:collapse;width:100%}\
th,td{border-bottom:1px solid #bbb;padding:.3em .5em;text-align:left;vertical-align:top}tr{break-inside:avoid}\
small{color:#555}.error,.fails{color:#a40e26}.warning,.incomplete{color:#7a5200}.passes{color:#116329}\
.number{text-align:right;white-space:nowrap}.idle{color:#666}.uncertain{font-style:italic}.total{font-weight:700}\
table:has(th:nth-child(8)){font-size:8pt}h2,h2+p{break-after:avoid}";

pub fn write(report: &Report, format: ReportFormat, catalogue: &Catalogue) -> String {
    write_rows(report, &[], &[], format, catalogue)
}

/// Writes a report with what its board adds: each file's SHA-256 and portfolio, and the missing files.
pub fn write_board(board: &Board, format: ReportFormat, catalogue: &Catalogue) -> String {
    write_rows(&board.report, &board.rows, &board.missing, format, catalogue)
}

fn write_rows(
    report: &Report,
    rows: &[BoardRow],
    missing: &[Missing],
    format: ReportFormat,
    catalogue: &Catalogue,
) -> String {
    match format {
        ReportFormat::Html => html(report, rows, missing, catalogue),
        ReportFormat::Csv => csv(report, rows, missing, catalogue),
        ReportFormat::Json => {
            serde_json::to_string_pretty(&word_rows(report, rows, missing, catalogue)).unwrap_or_default()
                + "\n"
        }
    }
}

fn place(finding: &Reported) -> String {
    let position = finding.location.map(|at| format!("{}:{}", at.line, at.column));
    finding.cell.clone().or(position).unwrap_or_default()
}

/// Writes a row for each finding. The columns and codes are the same in every language, and the separator is the one
/// that the language's Excel expects. The byte order mark tells Excel that it is UTF-8.
fn csv(report: &Report, rows: &[BoardRow], missing: &[Missing], catalogue: &Catalogue) -> String {
    let say = |message: Option<&Message>| message.map(|message| catalogue.say(message)).unwrap_or_default();
    let separator = csv_separator(catalogue.language());
    let mut text = String::from('\u{feff}');
    let mut write = |cells: &[String]| {
        text +=
            &Vec::from_iter(cells.iter().map(|cell| csv_text(cell, separator))).join(&separator.to_string());
        text += "\r\n";
    };
    write(&CSV_COLUMNS.map(str::to_owned));
    for (index, file) in report.files.iter().enumerate() {
        let own =
            rows.get(index).map(|row| [row.sha256.clone(), row.portfolio_name.clone().unwrap_or_default()]);
        let mut row = |rest: Vec<String>| {
            let mut cells = [vec![file.path.clone(), file.verdict.name().to_owned()], rest].concat();
            cells.resize(CSV_COLUMNS.len() - 2, String::new());
            cells.extend(own.clone().unwrap_or_default());
            write(&cells);
        };
        for finding in &file.findings {
            let (line, column) =
                finding.location.map(|at| (at.line.to_string(), at.column.to_string())).unwrap_or_default();
            let when = finding.when.as_ref().map(|when| when.describe());
            let words =
                [when.as_ref(), Some(&finding.message), Some(&finding.hint), file.clause(finding.rule)]
                    .map(say);
            let codes = [
                finding.severity.name().into(),
                finding.rule.name().into(),
                line,
                column,
                finding.cell.clone().unwrap_or_default(),
            ];
            row(codes.into_iter().chain(words).collect());
        }
        for gap in &file.not_checked {
            let needs = catalogue.say(&msg!("not-checked-needs", needs = gap.needs.clone()));
            row(["not-checked", gap.rule.name(), "", "", "", "", &needs].map(str::to_owned).into());
        }
        if file.findings.is_empty() && file.not_checked.is_empty() {
            row(Vec::new());
        }
    }
    for file in missing {
        let (message, name) =
            (catalogue.say(&file.describe()), file.portfolio_name.as_deref().unwrap_or_default());
        write(&["", "missing", "", "", "", "", "", "", &message, "", "", "", name].map(str::to_owned));
    }
    text
}

fn html(report: &Report, rows: &[BoardRow], missing: &[Missing], catalogue: &Catalogue) -> String {
    let total = board::total(&Vec::from_iter(report.files.iter().map(Status::of)), missing.len());
    let mut body = format!("<p><b>{}</b></p>\n", escape(&catalogue.say(&total)));
    for file in missing {
        body += &format!("<p class=warning>{}</p>\n", escape(&catalogue.say(&file.describe())));
    }
    for (index, file) in report.files.iter().enumerate() {
        body += &file_html(file, rows.get(index), catalogue);
    }
    printable(&msg!("report-title"), &body, catalogue)
}

/// A whole page around `body`, which needs no other file.
pub fn printable(title: &Message, body: &str, catalogue: &Catalogue) -> String {
    let title = escape(&catalogue.say(title));
    format!(
        "<!doctype html>\n<html lang=\"{}\"><meta charset=\"utf-8\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n\
         <title>{title}</title><style>{STYLE}</style>\n<h1>{title}</h1>\n{body}</html>\n",
        catalogue.language().code()
    )
}

fn file_html(file: &FileReport, row: Option<&BoardRow>, catalogue: &Catalogue) -> String {
    let say = |message: &Message| escape(&catalogue.say(message));
    let list = |items: Vec<String>| {
        if items.is_empty() { String::new() } else { format!("<ul><li>{}</ul>\n", items.join("<li>")) }
    };
    let (verdict, meaning) = (say(&file.verdict.label()), say(&file.meaning()));
    let mut html = format!(
        "<h2>{}</h2>\n<p><b class={}>{verdict}.</b> {meaning}</p>\n",
        escape(&file.path),
        file.verdict.name()
    );
    let summary = file.summary.iter().flat_map(|summary| licita_check::describe(summary, catalogue));
    let mut lines = Vec::from_iter(summary.map(|line| escape(&line)));
    if let Some(row) = row {
        lines.extend(row.left_out_note().as_ref().map(say));
        lines.extend(row.portfolio_name.as_ref().map(|name| say(&msg!("portfolio-of-file", name = name))));
        lines.push(format!("<small>SHA-256 {}</small>", row.sha256));
    }
    html += &list(lines.into_iter().chain(file.caveats.iter().map(say)).collect());
    if !file.findings.is_empty() {
        let headings =
            [msg!("report-rule"), msg!("report-place"), msg!("report-finding")].map(|heading| say(&heading));
        html += &format!("<table><thead><tr><th>{}<tbody>\n", headings.join("<th>"));
        for finding in &file.findings {
            let when = finding.when.as_ref().map(|when| say(&when.describe())).unwrap_or_default();
            html += &format!(
                "<tr><td><b class={}>{}</b><br>{}<td>{}<br><small>{when}</small><td>{}<br>{}<br><small>{}</small>\n",
                finding.severity.name(),
                say(&finding.severity.label()),
                finding.rule.name(),
                escape(&place(finding)),
                say(&finding.message),
                say(&finding.hint),
                file.clause(finding.rule).map(say).unwrap_or_default(),
            );
        }
        html += "</table>\n";
    }
    if !file.not_checked.is_empty() {
        let needs = |needs: &Message| say(&msg!("not-checked-needs", needs = needs.clone()));
        html += &format!("<h3>{}</h3>\n", say(&msg!("not-checked")));
        html += &list(
            file.not_checked.iter().map(|gap| format!("{} {}", gap.rule.name(), needs(&gap.needs))).collect(),
        );
    }
    html
}
