//! The Rules view: what is checked, and the limits of one market and day.

use std::collections::BTreeMap;

use leptos::prelude::*;
use licita_calls::{LookUp, RuleBook};
use licita_findings::{Message, Rule};
use licita_market::{DeliveryDay, Market};
use licita_protocol::check::Summary;
use licita_protocol::reference::{LimitRow, RuleRow};

use crate::settings::Settings;
use crate::ui::fields::{date_field, market_field, parse_day, search_field};
use crate::ui::latest::Latest;
use crate::ui::route::Route;
use crate::ui::words::{mentions, say, show};
use crate::ui::{now, t};

#[component]
pub fn RulesView(
    settings: RwSignal<Settings>,
    /// The summary of the file in the Check view, whose market and day come first.
    summary: Signal<Option<Summary>>,
    route: ReadSignal<Route>,
) -> impl IntoView {
    let summary = summary.get_untracked();
    let market = RwSignal::new(summary.as_ref().map(|summary| summary.market).unwrap_or_default());
    let day = RwSignal::new(summary.and_then(|summary| summary.day));
    let (book, search) = (RwSignal::new(None::<RuleBook>), RwSignal::new(String::new()));
    // The rule that a link asks for, until the user chooses another market or day.
    let linked = RwSignal::new(None);
    Effect::new(move || {
        linked.set(Rule::named(&route.read().detail));
        search.set(String::new());
    });
    let latest = Latest::default();
    Effect::new(move || {
        let (overrides, rule) = (settings.read().overrides.clone(), linked.get());
        let call = LookUp { market: market.get(), day: day.get(), now: now(), overrides, rule };
        let take = move |found: RuleBook| {
            *market.write_untracked() = found.reference.market;
            book.set(Some(found));
            request_animation_frame(move || {
                let row =
                    rule.and_then(|rule| document().get_element_by_id(&format!("rule-{}", rule.name())));
                row.inspect(|row| row.scroll_into_view());
            });
        };
        latest.call_then(call, take);
    });
    let shown_day = move || book.read().as_ref().and_then(|found| found.reference.day).map(DeliveryDay::date);
    let set_day = move |date: Option<_>| {
        day.set(parse_day(date)?);
        linked.set(None);
        Ok(())
    };
    let set_market = move |chosen: Market| {
        market.set(chosen);
        linked.set(None);
    };
    view! {
        <div class="toolbar">
            {market_field(t!("label-market"), move || book.with(|_| market.get()), set_market)}
            {date_field(t!("label-day"), shown_day, set_day)} {search_field(t!("rules-search"), search)}
        </div>
        {move || book.read().as_ref().map(|book| reference(book, &search.read(), linked.get()))}
    }
}

fn reference(RuleBook { reference, groups }: &RuleBook, search: &str, linked: Option<Rule>) -> AnyView {
    let mut grouped: BTreeMap<u32, (&Message, Vec<AnyView>)> = BTreeMap::new();
    for (row, (position, title)) in reference.rules.iter().zip(groups) {
        let texts = [
            row.rule.name().to_owned(),
            say(&row.rule.title()),
            say(&row.rule.description()),
            say(&row.clause),
        ];
        if mentions(&texts.join(" "), search) {
            grouped.entry(*position).or_insert((title, Vec::new())).1.push(rule(row, linked));
        }
    }
    let none = grouped.is_empty().then(|| view! { <p class="panel muted">{t!("rules-none-match")}</p> });
    let group = |(title, rules)| {
        view! {
            <section class="panel">
                <h2>{say(title)}</h2>
                {rules}
            </section>
        }
    };
    let limits =
        reference.limits.iter().filter(|row| mentions(&(say(&row.title) + " " + &say(&row.source)), search));
    view! {
        <div class="reference">
            <section class="panel">
                <h2>{t!("limits")}</h2>
                <p class="muted">{t!("limits-as-of", date = reference.as_of)}</p>
                <table>
                    <tbody>{limits.cloned().map(limit).collect_view()}</tbody>
                </table>
            </section>
            <div>{grouped.into_values().map(group).collect_view()}{none}</div>
        </div>
    }
    .into_any()
}

fn limit(row: LimitRow) -> impl IntoView {
    let since = row.entry.since.map(|since| format!(" · {}", t!("limit-since", date = since)));
    view! {
        <tr>
            <th scope="row">{say(&row.title)}<small>{say(&row.source)}{since}</small></th>
            <td class="number">{show(row.figure)}</td>
        </tr>
    }
}

fn rule(row: &RuleRow, linked: Option<Rule>) -> AnyView {
    let name = row.rule.name();
    view! {
        <article class="rule" id=format!("rule-{name}") class:chosen=linked == Some(row.rule)>
            <h3>{say(&row.rule.title())}" "<code>{name}</code></h3>
            <p>{say(&row.rule.description())}</p>
            {(!row.example.is_empty()).then(|| view! { <pre>{row.example.clone()}</pre> })}
            <small>{say(&row.clause)}</small>
        </article>
    }
    .into_any()
}
