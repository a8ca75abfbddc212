//! The buttons that fix one finding, or all those of a rule.

use leptos::prelude::*;
use licita_findings::Rule;
use licita_market::Energy;
use licita_protocol::check::{FileReport, Reported};

use super::CheckState;
use super::state::Edit;
use crate::ui::controls::button;
use crate::ui::t;
use crate::ui::words::{say, show};

/// A finding's fix, with its before and after.
pub fn fix_of(check: CheckState, finding: &Reported) -> Option<AnyView> {
    let (fix, wanted) = (finding.fix.as_ref()?, Edit::Fix(Box::new(finding.clone())));
    let values = fix.values.iter().map(|(old, new)| {
        view! {
            <span>
                <del>{old.clone()}</del>
                " → "
                <ins>{new.clone()}</ins>
            </span>
        }
    });
    let view = view! {
        <div class="fix">
            {button(say(&fix.title), move || check.edit(wanted.clone()))} <code>{values.collect_view()}</code>
            <small>{t!("fix-kind", kind = if fix.is_safe { "safe" } else { "own" })}</small>
        </div>
    };
    Some(view.into_any())
}

/// Applies all the fixes of a rule as one step, and says by how much that changes the energy on offer.
pub fn fix_all_of(check: CheckState, file: &FileReport, rule: Rule) -> Option<AnyView> {
    let count = file.findings.iter().filter(|finding| finding.rule == rule && finding.fix.is_some()).count();
    let row = untrack(|| check.shown_row()).filter(|_| count > 1)?;
    // Until the questions are answered, the energy on offer is not known.
    let change = row.fix_changes.iter().find(|(own, _)| *own == rule && !file.has_open_question()).map(
        |&(_, change)| {
            let sign = if change > Energy::ZERO { "+" } else { "" };
            view! { <span>{t!("fix-change", change = format!("{sign}{}", show(change)))}</span> }
        },
    );
    let view = view! {
        <div class="fix all">
            {button(
                t!("fix-rule", rule = rule.name(), count = count),
                move || check.edit(Edit::FixRule(rule)),
            )} {change}
        </div>
    };
    Some(view.into_any())
}
