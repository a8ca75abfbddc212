//! The findings, grouped by rule with like ones folded together, and what was not checked.

use std::collections::{BTreeMap, BTreeSet};

use leptos::prelude::*;
use licita_findings::{Rule, Severity};
use licita_protocol::board::is_question;
use licita_protocol::check::{FileReport, Reported};

use super::fixes::{fix_all_of, fix_of};
use super::needs::add_sender;
use super::{CheckState, ShownReport};
use crate::ui::controls::quiet_button;
use crate::ui::fields::search_field;
use crate::ui::route::Page;
use crate::ui::t;
use crate::ui::words::{mentions, rule_link, say};

/// An unfolded list starts with this many, and shows five times as many at each asking.
const FIRST_SHOWN: usize = 10;
/// So many like findings are folded into one row.
const FEWEST_FOLDED: usize = 3;
const MOST_RANGES: usize = 6;
/// Fewer findings than this need no filter.
const FEWEST_FILTERED: usize = 5;

/// The findings of one rule and severity, as lists of those that are worded alike.
type Groups = BTreeMap<(Severity, Rule), Vec<Vec<usize>>>;

/// The findings to list. Those that only repeat a question are asked instead.
pub fn listed(file: &FileReport) -> impl Iterator<Item = (usize, &Reported)> {
    file.findings.iter().enumerate().filter(|(_, finding)| !is_question(file, finding))
}

#[component]
pub fn Findings(check: CheckState, file: ShownReport, chosen: RwSignal<Option<usize>>) -> impl IntoView {
    let (hidden, search) = (RwSignal::new(BTreeSet::<Severity>::new()), RwSignal::new(String::new()));
    let toggle = move |severity: Severity| {
        let count = move || listed(&file.read()).filter(|(_, finding)| finding.severity == severity).count();
        view! {
            <button
                class=format!("chip {}", severity.name())
                hidden=move || count() == 0
                aria-pressed=move || (!hidden.read().contains(&severity)).to_string()
                on:click=move |_| hidden.update(|hidden| *hidden = &*hidden ^ &BTreeSet::from([severity]))
            >
                {move || say(&severity.counted(count()))}
            </button>
        }
    };
    let has_filter = Memo::new(move |_| file.read().findings.len() >= FEWEST_FILTERED);
    let groups = move || {
        let groups = match has_filter.get() {
            true => group(&file.read(), &hidden.read(), search.read().trim()),
            false => group(&file.read(), &BTreeSet::new(), ""),
        };
        if groups.is_empty() {
            return view! { <p class="muted empty">{t!("findings-none-match")}</p> }.into_any();
        }
        groups
            .into_iter()
            .map(|(key, lists)| rule_group(check, file, chosen, key, lists))
            .collect_view()
            .into_any()
    };
    view! {
        <div class="toolbar filters" hidden=move || !has_filter.get()>
            {Severity::ALL.map(toggle)}
            {search_field(t!("findings-filter"), search)}
        </div>
        {groups}
    }
}

/// Groups the findings: errors first, then in the order of the rules.
fn group(file: &FileReport, hidden: &BTreeSet<Severity>, search: &str) -> Groups {
    let matches = |finding: &Reported| {
        let when = finding.when.as_ref().map(|when| say(&when.describe())).unwrap_or_default();
        mentions(
            &[finding.rule.name(), &say(&finding.rule.title()), &say(&finding.message), &when].join(" "),
            search,
        )
    };
    let mut groups = Groups::new();
    for (index, finding) in listed(file) {
        if !hidden.contains(&finding.severity) && (search.is_empty() || matches(finding)) {
            let lists = groups.entry((finding.severity, finding.rule)).or_default();
            match lists.iter_mut().find(|like| file.findings[like[0]].message.key == finding.message.key) {
                Some(like) => like.push(index),
                None => lists.push(vec![index]),
            }
        }
    }
    groups
}

fn rule_group(
    check: CheckState,
    file: ShownReport,
    chosen: RwSignal<Option<usize>>,
    (severity, rule): (Severity, Rule),
    lists: Vec<Vec<usize>>,
) -> AnyView {
    let (report, count) = (file.get_untracked(), lists.iter().map(Vec::len).sum::<usize>());
    let rows = lists.into_iter().map(|like| match like.len() {
        ..FEWEST_FOLDED => like
            .iter()
            .map(|&index| row(check, &report.findings[index], index, chosen))
            .collect_view()
            .into_any(),
        _ => folded(check, file, like, chosen),
    });
    let add = report
        .summary
        .as_ref()
        .filter(|_| rule == Rule::ParticipantMismatch)
        .and_then(|summary| add_sender(check, summary));
    view! {
        <article class=format!("rule-group {}", severity.name()) data-rule=rule.name()>
            <header>
                <span class="badge">{say(&severity.label())}</span>
                <h3>{say(&rule.title())}</h3>
                <span class="count">{count}</span>
                {fix_all_of(check, &report, rule)}
                {add}
            </header>
            <ol>{rows.collect_view()}</ol>
            <small>{rule_link(rule)}" · "{report.clause(rule).map(say)}</small>
        </article>
    }
    .into_any()
}

/// One row for like findings: the first of them, where they all are, and the way to each.
fn folded(
    check: CheckState,
    file: ShownReport,
    like: Vec<usize>,
    chosen: RwSignal<Option<usize>>,
) -> AnyView {
    let (report, count, most) = (file.get_untracked(), like.len(), RwSignal::new(0));
    let findings = Vec::from_iter(like.iter().map(|&index| &report.findings[index]));
    let first = finding_button(findings[0], like[0], extent(&findings), chosen);
    let rows = move || {
        like.iter()
            .take(most.get())
            .map(|&index| row(check, &report.findings[index], index, chosen))
            .collect_view()
    };
    let label = move || match most.get() {
        0 => t!("findings-unfold", count = count),
        shown => t!("findings-more", count = count.saturating_sub(shown)),
    };
    view! {
        <li class="folded" hidden=move || most.get() != 0>
            {first}
        </li>
        {rows}
        <li hidden=move || count <= most.get()>
            <button class="quiet" on:click=move |_| most.update(|most| *most = FIRST_SHOWN.max(*most * 5))>
                {label}
            </button>
        </li>
    }
    .into_any()
}

/// Where like findings are, such as "C2 … C33 · Intervals 25–40, 44".
fn extent(findings: &[&Reported]) -> String {
    let (first, last) = (findings[0], findings[findings.len() - 1]);
    let cells = first.cell.as_ref().zip(last.cell.as_ref()).map(|(first, last)| format!("{first} … {last}"));
    let lines = first
        .location
        .zip(last.location)
        .map(|(first, last)| t!("line-range", first = first.line, last = last.line));
    let intervals: BTreeSet<u32> =
        findings.iter().flat_map(|finding| &finding.when).flat_map(|when| when.first..=when.last).collect();
    let range = |run: &[u32]| match run {
        [first, .., last] => format!("{first}–{last}"),
        _ => run[0].to_string(),
    };
    let mut ranges =
        Vec::from_iter(Vec::from_iter(intervals).chunk_by(|one, next| one + 1 == *next).map(range));
    if ranges.len() > MOST_RANGES {
        ranges.splice(MOST_RANGES - 1..ranges.len() - 1, ["…".to_owned()]);
    }
    let when = (!ranges.is_empty()).then(|| t!("interval-ranges", ranges = ranges.join(", ")));
    Vec::from_iter(cells.or(lines).into_iter().chain(when)).join(" · ")
}

fn row(check: CheckState, finding: &Reported, index: usize, chosen: RwSignal<Option<usize>>) -> AnyView {
    let place = finding.location.map(|at| t!("line-and-column", line = at.line, column = at.column));
    let when = finding.when.as_ref().map(|when| say(&when.describe()));
    let whereabouts = Vec::from_iter(finding.cell.clone().or(place).into_iter().chain(when)).join(" · ");
    view! { <li>{finding_button(finding, index, whereabouts, chosen)}{fix_of(check, finding)}</li> }
        .into_any()
}

fn finding_button(
    finding: &Reported,
    index: usize,
    whereabouts: String,
    chosen: RwSignal<Option<usize>>,
) -> AnyView {
    view! {
        <button
            class="finding"
            data-next
            aria-pressed=move || (chosen.get() == Some(index)).to_string()
            on:click=move |_| chosen.set(Some(index))
        >
            <small>{whereabouts}</small>
            <span>{say(&finding.message)}</span>
            <span class="hint">{say(&finding.hint)}</span>
        </button>
    }
    .into_any()
}

#[component]
pub fn NotChecked(check: CheckState, file: ShownReport) -> impl IntoView {
    let rows = move || {
        let row = |gap: &licita_findings::NotChecked| {
            view! {
                <li class:matters=gap.matters>
                    <a href=Page::Rules.link(gap.rule.name())>{say(&gap.rule.title())}</a>
                    ": "
                    {t!("not-checked-needs", needs = gap.needs.clone())}
                </li>
            }
        };
        file.read().not_checked.iter().map(row).collect_view()
    };
    view! {
        <details class="panel not-checked" hidden=move || file.read().not_checked.is_empty()>
            <summary>
                <strong>{t!("not-checked")}</strong>
                " "
                <span class="muted">{move || file.read().not_checked.len()}</span>
            </summary>
            <ul>{rows}</ul>
            {quiet_button(t!("open-settings"), move || check.open_settings())}
        </details>
    }
}
