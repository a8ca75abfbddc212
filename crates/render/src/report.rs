//! A report to keep: printable, for a spreadsheet, or for a script. Text from a file stays text in each.

use licita_findings::{Catalogue, Message, msg};
use licita_formats::sheet::csv_text;
use licita_formats::xml::escape;
use licita_protocol::check::{FileReport, Report, ReportFormat, Reported};

use crate::word;

const STYLE: &str = "body{font:11pt/1.4 system-ui,sans-serif;margin:2em auto;max-width:60em;padding:0 1em;color:#111}\
h2{border-top:2px solid;padding-top:.5em;overflow-wrap:anywhere}table{border-collapse:collapse;width:100%}\
th,td{border-bottom:1px solid #bbb;padding:.3em .5em;text-align:left;vertical-align:top}tr{break-inside:avoid}\
small{color:#555}.error,.fails{color:#a40e26}.warning,.incomplete{color:#7a5200}.passes{color:#116329}\
.number{text-align:right;white-space:nowrap}.idle{color:#666}.uncertain{font-style:italic}.total{font-weight:700}\
table:has(th:nth-child(8)){font-size:8pt}h2,h2+p{break-after:avoid}";

pub fn write(report: &Report, format: ReportFormat, catalogue: &Catalogue) -> String {
    match format {
        ReportFormat::Html => html(report, catalogue),
        ReportFormat::Csv => csv(report, catalogue),
        ReportFormat::Json => {
            serde_json::to_string_pretty(&word(report, catalogue)).unwrap_or_default() + "\n"
        }
    }
}

fn place(finding: &Reported) -> String {
    let position = finding.location.map(|at| format!("{}:{}", at.line, at.column));
    finding.cell.clone().or(position).unwrap_or_default()
}

/// Its columns and codes are the same in every language. The byte order mark tells Excel that it is UTF-8.
fn csv(report: &Report, catalogue: &Catalogue) -> String {
    let say = |message: Option<&Message>| message.map(|message| catalogue.say(message)).unwrap_or_default();
    let mut text =
        "\u{feff}file,verdict,severity,rule,line,column,cell,time,message,hint,clause\r\n".to_owned();
    for file in &report.files {
        let mut row = |rest: Vec<String>| {
            let cells = [file.path.clone(), file.verdict.name().to_owned()]
                .into_iter()
                .chain(rest)
                .chain(std::iter::repeat(String::new()));
            text += &cells.take(11).map(|cell| csv_text(&cell, ',')).collect::<Vec<_>>().join(",");
            text += "\r\n";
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
    text
}

fn html(report: &Report, catalogue: &Catalogue) -> String {
    let files: String = report.files.iter().map(|file| file_html(file, catalogue)).collect();
    printable(&msg!("report-title"), &files, catalogue)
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

fn file_html(file: &FileReport, catalogue: &Catalogue) -> String {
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
    html += &list(summary.map(|line| escape(&line)).chain(file.caveats.iter().map(say)).collect());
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
