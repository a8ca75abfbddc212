//! What was read of the file: its totals at a glance, and the details behind them.

use leptos::prelude::*;
use licita_market::Side;
use licita_market::description::MARKETS;
use licita_protocol::board::Status;
use licita_protocol::check::Summary;

use super::tools::gate_field;
use super::{CheckState, ShownReport};
use crate::settings::{SettingsFile, load_button, rate_field};
use crate::ui::fields::choice_field;
use crate::ui::t;
use crate::ui::words::{say, show};

/// A name, its value, and a remark on it.
type Fact = (String, String, String);

#[component]
pub fn Facts(check: CheckState, file: ShownReport) -> impl IntoView {
    let (summary, row) =
        (Memo::new(move |_| file.read().summary.clone()), Memo::new(move |_| check.shown_row()));
    let market = move || summary.read().as_ref().map(|summary| summary.market);
    let side = move || {
        summary
            .read()
            .as_ref()
            .and_then(|summary| <[Side; 1]>::try_from(summary.sides.clone()).ok())
            .map(|[side]| side)
    };
    let markets = MARKETS.iter().map(|&market| (Some(market), show(market))).collect();
    let sides = Side::ALL
        .map(|side| (Some(side), t!("side", side = side)))
        .into_iter()
        .chain([(None, t!("side-as-read"))]);
    let figures = move || {
        summary
            .read()
            .as_ref()
            .map(|summary| list(figures(summary, row.get().and_then(|row| row.portfolio_name))))
    };
    // Totals of a table that is half understood would mislead.
    let is_hidden = move || summary.read().is_none() || Status::of(&file.read()) == Status::Asks;
    view! {
        <section class="panel facts" hidden=is_hidden aria-label=t!("facts")>
            <dl>{figures}</dl>
            <div class="toolbar">
                {choice_field(
                    t!("label-market"),
                    markets,
                    market,
                    move |market| check.change_shown(|open| open.current.file.given.market = market),
                )}
                {choice_field(
                    t!("label-side"),
                    sides.collect(),
                    side,
                    move |side| check.change_shown(|open| open.current.file.given.side = side),
                )} {gate_field(check)}
            </div>
            {move || {
                row.get()?.left_out_note().map(|note| view! { <small class="left-out">{say(&note)}</small> })
            }}
        </section>
    }
}

fn figures(summary: &Summary, portfolio: Option<String>) -> Vec<Fact> {
    let minutes = Vec::from_iter(summary.minutes.iter().map(|&minutes| t!("minutes", minutes = minutes)));
    let orders = t!("summary-orders", curves = summary.curves, blocks = summary.blocks);
    let sender = summary.sender.as_ref().map(show);
    let mut facts = Vec::from_iter(match portfolio {
        Some(name) => {
            Some((t!("portfolio"), show(&name), sender.filter(|code| *code != name).unwrap_or_default()))
        }
        None => sender.map(|code| (t!("fact-sender"), code, String::new())),
    });
    facts.push((t!("label-day"), summary.day.map_or("—".into(), show), minutes.join(", ")));
    for &side in &summary.sides {
        facts.push((t!("fact-energy", side = side), show(summary.energy(side)), orders.clone()));
    }
    let available = summary.available.map(|available| t!("fact-of-available", value = available));
    facts.push((t!("fact-risk"), show(summary.value_at_risk), available.unwrap_or_default()));
    facts
}

/// The figures that few need, with the rate that some depend on.
pub fn details(check: CheckState, file: ShownReport) -> AnyView {
    let facts = move || {
        let mut facts = Vec::new();
        if let Some(summary) = &file.read().summary {
            facts.push((t!("fact-most-due"), show(summary.most_due), String::new()));
            facts.extend(
                summary
                    .available
                    .map(|available| (t!("fact-available"), show(available), t!("fact-net-of-vat"))),
            );
            facts.extend(summary.scale.map(|(floor, cap)| {
                let rate = summary.scale_rate_reason().map(|reason| t!("fact-rate", reason = say(reason)));
                (
                    t!("fact-scale"),
                    format!("{} … {}", show(floor.quoted()), show(cap)),
                    rate.unwrap_or_default(),
                )
            }));
        }
        facts.extend(check.shown_row().map(|row| ("SHA-256".to_owned(), String::new(), row.sha256)));
        list(facts)
    };
    let rate_day = Memo::new(move |_| file.read().summary.as_ref()?.rate_day);
    view! {
        <div class="details">
            <dl>{facts}</dl>
            <div class="toolbar">
                {move || {
                    rate_day.get().map(|day| rate_field(t!("rate-of", day = day), check.settings.values, day))
                }} {load_button(check.settings, SettingsFile::Rates)}
            </div>
        </div>
    }
    .into_any()
}

fn list(facts: Vec<Fact>) -> AnyView {
    let fact = |(name, value, remark)| {
        view! {
            <div>
                <dt>{name}</dt>
                <dd>{value}<small>{remark}</small></dd>
            </div>
        }
    };
    facts.into_iter().map(fact).collect_view().into_any()
}
