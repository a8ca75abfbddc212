//! A settlement of many days: what it comes to, its calendar, its charts and its tables.

mod calendar;
mod charts;
mod state;

use std::sync::Arc;

use leptos::prelude::*;
use licita_calls::{ExportMonth, SettleMonth};
use licita_findings::Message;
use licita_protocol::month::{MonthFormat, MonthStatement};
pub use state::{FEW_FILES, MonthState};

use super::SettlementState;
use super::banner::{Banner, Soundness};
use super::papers::{paper, toolbar};
use crate::ui::controls::button;
use crate::ui::fields::switch;
use crate::ui::words::{language, say};
use crate::ui::{files, t, worker};

pub fn view(settlement: SettlementState) -> impl IntoView {
    move || {
        let statement = settlement.month.statement.get()?;
        let has_days = !statement.days.is_empty();
        Some(view! {
            <div class="month">
                {headline(&statement)} {has_days.then(|| calendar::calendar(&statement))}
                {has_days.then(|| charts::earnings(statement.clone()))}
                {(!has_days).then(|| charts::heat_map(statement.clone()))}
            </div>
            {tables(settlement, statement.clone())}
            {(has_days && !statement.heat_map.days.is_empty()).then(|| charts::heat_map(statement))}
        })
    }
}

fn headline(statement: &MonthStatement) -> AnyView {
    let soundness = if !statement.faults.is_empty() {
        Soundness::Partial
    } else if statement.is_uncertain || !statement.warnings.is_empty() {
        Soundness::Doubtful
    } else {
        Soundness::Sound
    };
    let lines = |class: &'static str, lines: &[Message]| {
        lines.iter().map(|line| view! { <p class=class>{say(line)}</p> }).collect_view()
    };
    let content = view! {
        <h2>{say(&statement.headline)}</h2>
        {lines("", &statement.details)}
        {lines("alert", &statement.faults)}
        {lines("alert", &statement.warnings)}
        {lines("caveat", &statement.remarks)}
    };
    view! { <Banner soundness>{content}</Banner> }.into_any()
}

fn tables(settlement: SettlementState, statement: Arc<MonthStatement>) -> AnyView {
    let titles = Vec::from_iter(statement.papers.iter().map(|paper| paper.title.clone()));
    let options = titles.iter().map(|title| (Some(title.clone()), say(title))).collect();
    let chosen = settlement.month.tab;
    let tab = Memo::new(move |_| chosen.get().filter(|own| titles.contains(own)).or(titles.first().cloned()));
    let formats = MonthFormat::ALL
        .into_iter()
        .filter(|&format| format != MonthFormat::Notes || !statement.days.is_empty());
    let export = |format: MonthFormat| {
        button(t!("month-export", format = format.extension()), move || save(settlement, format))
    };
    let exports = formats.map(export).collect();
    let tabs = switch(t!("settle-documents"), options, move || tab.get(), move |own| chosen.set(own));
    let shown = move || {
        statement.papers.iter().find(|own| Some(&own.title) == tab.read().as_ref()).cloned().map(paper)
    };
    view! { <section class="panel papers">{toolbar(tabs, exports)} {shown}</section> }.into_any()
}

fn save(settlement: SettlementState, format: MonthFormat) {
    if let Some(SettleMonth(request, extras)) = untrack(|| settlement.month_call()) {
        worker::call_then(ExportMonth { request, extras, format, language: language() }, |file| {
            files::save(&file)
        });
    }
}
