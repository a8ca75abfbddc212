//! Renders a report for a terminal: each file's findings, what was read, and the verdict last, in plain view.

use std::collections::BTreeMap;

use clap::builder::styling::{AnsiColor, Style};
use licita_engine::check::describe;
use licita_engine::findings::{Argument, Catalogue, Message, Severity, Verdict, msg};
use licita_engine::protocol::check::{FileReport, OfferChange, Report};
use licita_engine::protocol::live::Live;
use licita_market::Power;
use licita_market::profile::runs;
use licita_protocol::board::{Board, BoardRow};
use licita_protocol::outlook::{Outlook, PositionQuarter};

use super::annotate::Annotator;
use crate::columns::{aligned, bold};

/// The most findings of one rule that are shown with their source. The rest take one line each.
const MOST_ANNOTATED: usize = 5;
/// The most changes listed. The JSON has them all.
const MOST_CHANGES: usize = 12;

pub fn render(report: &Report, catalogue: &Catalogue) -> String {
    render_files(report, &[], catalogue)
}

/// Renders a set in full or `in_brief`, and ends with a line for all of it.
pub fn render_board(board: &Board, in_brief: bool, counts_warnings: bool, catalogue: &Catalogue) -> String {
    let mut lines = Vec::new();
    if in_brief {
        let files = board.report.files.iter().zip(&board.rows);
        lines.extend(files.map(|(file, row)| render_line(file, row, catalogue)));
    } else {
        lines.extend(
            board
                .report
                .live
                .iter()
                .zip(&board.outlooks)
                .filter_map(|(live, own)| render_position(live, own, catalogue)),
        );
        lines.push(render_files(&board.report, &board.rows, catalogue) + "\n");
    }
    lines.extend(board.missing.iter().map(|file| catalogue.say(&file.describe())));
    lines.push(bold(&catalogue.say(&board.total(counts_warnings))));
    lines.join("\n")
}

fn render_files(report: &Report, rows: &[BoardRow], catalogue: &Catalogue) -> String {
    let files =
        report.files.iter().enumerate().map(|(index, file)| render_file(file, rows.get(index), catalogue));
    let is_of_several = |live: &&Live| live.layers.iter().any(|layer| layer.path != live.layers[0].path);
    let gates = report.live.iter().filter(is_of_several).map(|live| render_live(live, catalogue));
    gates.chain(files).collect::<Vec<_>>().join("\n\n")
}

/// Renders a file as one line: its name, its verdict and what it offers.
fn render_line(file: &FileReport, row: &BoardRow, catalogue: &Catalogue) -> String {
    let mut parts = vec![render_verdict(file, catalogue)];
    if row.is_replaced {
        parts.push(catalogue.say(&msg!("board-replaced")));
    }
    parts.extend(row.portfolio_name.as_ref().map(|name| catalogue.show(&name.into())));
    if let Some(summary) = &file.summary {
        parts.push(catalogue.show(&summary.market.into()));
        parts.extend(summary.day.map(|day| catalogue.show(&day.into())));
        let energy =
            |&side| catalogue.say(&msg!("summary-energy", side = side, energy = summary.energy(side)));
        parts.extend(summary.sides.iter().map(energy));
    }
    format!("{}: {}", file.path, parts.join(" · "))
}

fn render_verdict(file: &FileReport, catalogue: &Catalogue) -> String {
    let colour = match file.verdict {
        Verdict::Fails => AnsiColor::Red,
        Verdict::Incomplete => AnsiColor::Yellow,
        Verdict::Passes => AnsiColor::Green,
    };
    let style = colour.on_default().bold();
    let present = Severity::ALL.into_iter().filter(|&severity| file.count(severity) > 0);
    let counts =
        Vec::from_iter(present.map(|severity| catalogue.say(&severity.counted(file.count(severity)))));
    let counts = if counts.is_empty() { String::new() } else { format!(" ({})", counts.join(", ")) };
    format!("{style}{}{style:#}{counts}", catalogue.say(&file.verdict.label()))
}

/// Renders a gate's totals, with a line for each stretch of the day in which they stay the same.
fn render_live(live: &Live, catalogue: &Catalogue) -> String {
    let mut text = bold(&catalogue.say(&msg!("live-title", markets = live.markets.clone(), day = live.day)));
    for (time, [buys, sells]) in live.stretches() {
        let clock = live.day.clock(time);
        text +=
            &format!("\n  {}", catalogue.say(&msg!("live-line", clock = clock, buys = buys, sells = sells)));
    }
    text
}

/// Renders the position before a gate, with a line for each stretch of the day in which it stays the same.
fn render_position(live: &Live, outlook: &Outlook, catalogue: &Catalogue) -> Option<String> {
    let heads = ["forecast", "executed", "open"]
        .map(|series| catalogue.say(&msg!("position-series", series = series)));
    let mut rows = vec![Vec::from_iter(["CET".to_owned()].into_iter().chain(heads))];
    let is_empty = |own: &PositionQuarter| own.executed.is_zero() && own.forecast.is_none_or(Power::is_zero);
    for (time, own) in runs(outlook.position.iter().map(|own| Some(*own).filter(|own| !is_empty(own)))) {
        let figure = |power: Option<Power>| {
            power.map_or("–".into(), |own| catalogue.language().number(own.quoted()))
        };
        let figures = [own.forecast, Some(own.executed), own.open()].map(figure);
        rows.push([live.day.clock(time).cet].into_iter().chain(figures).collect());
    }
    let title = bold(&catalogue.say(&msg!("position-title", markets = live.markets.clone(), day = live.day)));
    (rows.len() > 1).then(|| format!("{title}\n{}\n", aligned(&rows, |column| column > 0)))
}

fn render_change(change: &OfferChange, catalogue: &Catalogue) -> String {
    let pairs = |pairs: &Option<Vec<Argument>>| {
        pairs.clone().map_or("–".into(), |pairs| catalogue.show(&Argument::List(pairs)))
    };
    let name = change.block.as_ref().map(|name| catalogue.show(&name.into()) + ", ").unwrap_or_default();
    format!(
        "    {name}{}: {} → {}",
        catalogue.say(&change.when.describe()),
        pairs(&change.before),
        pairs(&change.after)
    )
}

fn render_file(file: &FileReport, row: Option<&BoardRow>, catalogue: &Catalogue) -> String {
    let say = |message: &Message| catalogue.say(message);
    let annotator = Annotator::new(file, catalogue);
    let mut seen = BTreeMap::new();
    let (annotated, brief): (Vec<_>, Vec<_>) = file.findings.iter().partition(|finding| {
        *seen.entry(finding.rule).and_modify(|count| *count += 1).or_insert(1) <= MOST_ANNOTATED
    });
    let mut lines: Vec<String> =
        annotated.into_iter().map(|finding| annotator.in_full(finding) + "\n").collect();
    lines.extend(brief.iter().map(|finding| annotator.in_brief(finding)));
    if !brief.is_empty() {
        lines.push(String::new());
    }

    lines.push(bold(&file.path));
    lines.extend(
        file.summary.iter().flat_map(|summary| describe(summary, catalogue)).map(|line| format!("  {line}")),
    );
    if let Some(row) = row {
        let portfolio = row.portfolio_name.as_ref().map(|name| msg!("portfolio-of-file", name = name));
        lines.extend(portfolio.iter().chain(&row.left_out_note()).map(|line| format!("  {}", say(line))));
    }
    if let Some(changes) = &file.changes {
        lines.push(format!("  {}", say(&changes.describe())));
        lines.extend(changes.offers.iter().take(MOST_CHANGES).map(|change| render_change(change, catalogue)));
        if changes.offers.len() > MOST_CHANGES {
            lines.push("    …".to_owned());
        }
    }
    if !file.not_checked.is_empty() {
        lines.push(format!("  {}:", say(&msg!("not-checked"))));
    }
    for gap in &file.not_checked {
        let (mark, style) =
            if gap.matters { ('!', AnsiColor::Yellow.on_default()) } else { ('-', Style::new().dimmed()) };
        let needs = say(&msg!("not-checked-needs", needs = gap.needs.clone()));
        lines.push(format!("  {style}{mark} {} {needs}{style:#}", gap.rule.name()));
    }
    lines.extend(file.caveats.iter().map(|caveat| format!("  {}", say(caveat))));

    lines.push(format!("  {}. {}", render_verdict(file, catalogue), say(&file.meaning())));
    lines.join("\n")
}
