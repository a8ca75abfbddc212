//! Why a book cannot be cleared, told by order and interval, and marked where it can be put right.

use leptos::prelude::*;
use licita_findings::{Argument, Message, Rule};
use licita_protocol::field::{Field, Part};

use super::AuctionState;
use super::clearing::Solver;
use super::state::Tab;
use crate::ui::controls::quiet_button;
use crate::ui::t;
use crate::ui::words::{rule_link, say};

/// A problem, with the field that it is in, unless that is one of the whole book.
type Fault = (Option<Field>, Message);

fn faults(auction: AuctionState) -> Vec<Fault> {
    let Solver::Refused(reasons) = auction.solver.get() else { return Vec::new() };
    if auction.is_current() {
        return Vec::new();
    }
    let (book, focus) = (auction.peek(), auction.focus.get_untracked());
    let locate = |reason: Message| match &reason.arguments[..] {
        [(_, Argument::Text(path)), (_, Argument::Message(problem))] if reason.key == "json-field" => {
            (Field::at(&book, path, &focus), problem.clone())
        }
        _ => (None, reason),
    };
    reasons.into_iter().map(locate).collect()
}

fn faults_of(auction: AuctionState, part: &Part) -> impl Iterator<Item = (Field, Message)> {
    faults(auction)
        .into_iter()
        .filter_map(move |(field, problem)| Some((field.filter(|field| field.part == *part)?, problem)))
}

/// Returns the row and the column of each refused cell in a part's grid.
pub fn refused_cells(auction: AuctionState, part: Part) -> Signal<Vec<(usize, usize)>> {
    Memo::new(move |_| faults_of(auction, &part).filter_map(|(field, _)| field.cell).collect()).into()
}

/// Lists a part's problems, for a place beside its form.
pub fn problems_of(auction: AuctionState, part: Part) -> AnyView {
    let line =
        |(field, problem): (Field, Message)| view! { <span class="fault">{in_row(&field, problem)}</span> };
    (move || faults_of(auction, &part).map(line).collect_view()).into_any()
}

/// Lists all problems, each with a button that brings its field into view.
pub fn list(auction: AuctionState) -> impl IntoView {
    move || {
        let faults = faults(auction);
        let line = |(field, problem): Fault| match field {
            Some(field) => {
                let (name, text) = (name_of(&field), in_row(&field, problem));
                view! { <li>{quiet_button(name, move || go_to(auction, &field))} {text}</li> }.into_any()
            }
            None => view! { <li>{say(&problem)}</li> }.into_any(),
        };
        (!faults.is_empty()).then(|| {
            view! {
                <ul class="refusal" role="alert">
                    {faults.into_iter().map(line).collect_view()}
                </ul>
            }
        })
    }
}

fn in_row(field: &Field, problem: Message) -> String {
    match field.cell {
        Some((row, _)) => t!("grid-row", row = row + 1, problem = problem),
        None => say(&problem),
    }
}

fn name_of(Field { part, focus, .. }: &Field) -> String {
    match part {
        Part::Curve(id) => t!("fault-curve", id = id, zone = &focus.zone, interval = focus.interval),
        Part::Block(id) => t!("block-named", id = id),
        Part::Line(from, to) => format!("{from} → {to}"),
        Part::Constraint(name) => name.clone(),
    }
}

fn go_to(auction: AuctionState, field: &Field) {
    auction.select(|focus| focus.clone_from(&field.focus));
    match field.part {
        Part::Curve(_) => auction.tab.set(Tab::Curves),
        Part::Constraint(_) => auction.tab.set(Tab::Network),
        Part::Block(_) | Part::Line(..) => {}
    }
    request_animation_frame(|| {
        let marked = document().query_selector(".auction :is([aria-invalid=true], .fault)").ok().flatten();
        marked.inspect(|marked| marked.scroll_into_view_with_bool(false));
    });
}

/// Says that an exchange would refuse an order, and why.
pub fn refusal(reasons: &[Message]) -> AnyView {
    view! {
        <div class="refusal">
            <strong>{t!("refused-by-exchange")}</strong>
            {refusal_reasons(reasons)}
        </div>
    }
    .into_any()
}

/// Draws the reasons for which an exchange would refuse an order, each with a link to its rule.
pub fn refusal_reasons(reasons: &[Message]) -> AnyView {
    let reason = |reason: &Message| {
        let rule = reason.arguments.iter().rev().find_map(|argument| match argument {
            (name, Argument::Text(rule)) if name == "rule" => Rule::named(rule),
            _ => None,
        });
        view! { <span class="reason">{say(reason)}" "{rule.map(rule_link)}</span> }
    };
    reasons.iter().map(reason).collect_view().into_any()
}
