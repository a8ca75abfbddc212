//! A report for a terminal: each file's findings, then what was read, and the verdict last, where the eye is.

use std::collections::BTreeMap;

use clap::builder::styling::{AnsiColor, Style};
use licita_engine::findings::{Catalogue, Message, Severity, Verdict, msg};
use licita_engine::protocol::check::{FileReport, Report, Summary};

use super::annotate::Annotator;

/// Past this many, a rule's findings take one line each.
const MOST_ANNOTATED: usize = 5;

pub fn render(report: &Report, catalogue: &Catalogue) -> String {
    report.files.iter().map(|file| render_file(file, catalogue)).collect::<Vec<_>>().join("\n\n")
}

fn render_file(file: &FileReport, catalogue: &Catalogue) -> String {
    let say = |message: &Message| catalogue.say(message);
    let (bold, dim) = (Style::new().bold(), Style::new().dimmed());
    let annotator = Annotator::new(file, catalogue);
    let mut seen = BTreeMap::new();
    let (annotated, brief): (Vec<_>, Vec<_>) = file.findings.iter().partition(|finding| {
        *seen.entry(finding.rule).and_modify(|count| *count += 1).or_insert(1) <= MOST_ANNOTATED
    });
    let mut lines: Vec<String> =
        annotated.into_iter().map(|finding| annotator.in_full(finding) + "\n").collect();
    lines.extend(brief.iter().map(|finding| annotator.in_brief(finding)));
    lines.extend(brief.first().map(|_| String::new()));

    lines.push(format!("{bold}{}{bold:#}", file.path));
    lines.extend(
        file.summary.iter().flat_map(|summary| describe(summary, catalogue)).map(|line| format!("  {line}")),
    );
    if !file.not_checked.is_empty() {
        lines.push(format!("  {}:", say(&msg!("not-checked"))));
    }
    for gap in &file.not_checked {
        let style = if gap.matters { AnsiColor::Yellow.on_default() } else { dim };
        let (mark, needs) =
            (if gap.matters { '!' } else { '-' }, say(&msg!("not-checked-needs", needs = gap.needs.clone())));
        lines.push(format!("  {style}{mark} {} {needs}{style:#}", gap.rule.name()));
    }
    lines.extend(file.caveats.iter().map(|caveat| format!("  {}", say(caveat))));

    let colour = match file.verdict {
        Verdict::Fails => AnsiColor::Red,
        Verdict::Incomplete => AnsiColor::Yellow,
        Verdict::Passes => AnsiColor::Green,
    };
    let style = colour.on_default().bold();
    let present = Severity::ALL.into_iter().filter(|&severity| file.count(severity) > 0);
    let counts: Vec<String> = present.map(|severity| say(&severity.counted(file.count(severity)))).collect();
    let counts = if counts.is_empty() { String::new() } else { format!(" ({})", counts.join(", ")) };
    lines.push(format!(
        "  {style}{}{style:#}{counts}. {}",
        say(&file.verdict.label()),
        say(&file.verdict.meaning())
    ));
    lines.join("\n")
}

fn describe(summary: &Summary, catalogue: &Catalogue) -> Vec<String> {
    let say = |message: Message| catalogue.say(&message);
    let mut head = vec![catalogue.show(&summary.market.into())];
    head.extend(summary.sides.iter().map(|&side| say(msg!("side", side = side))));
    head.extend(summary.day.map(|day| catalogue.show(&day.into())));
    head.extend(summary.minutes.iter().map(|&minutes| say(msg!("minutes", minutes = minutes))));
    head.push(say(msg!("summary-orders", curves = summary.curves, blocks = summary.blocks)));
    let mut lines = vec![head.join(" · ")];
    lines.extend(
        summary
            .sides
            .iter()
            .map(|&side| say(msg!("summary-energy", side = side, energy = summary.energy(side)))),
    );
    if !summary.value_at_risk.is_zero() {
        lines.push(say(msg!("summary-risk", value = summary.value_at_risk, most_due = summary.most_due)));
    }
    let rate = summary.rate.zip(summary.rate_reason.clone());
    lines.extend(rate.map(|(rate, reason)| say(msg!("summary-rate", rate = rate, reason = reason))));
    lines.extend(summary.scale.map(|(floor, cap)| say(msg!("summary-scale", floor = floor, cap = cap))));
    lines.extend(summary.gate.as_ref().map(|gate| catalogue.say(&gate.closure)));
    lines
}
