//! What Licita still needs for a whole verdict, each with the field to give it in.

use leptos::prelude::*;
use licita_findings::NotChecked;
use licita_market::draft::Topic;
use licita_market::portfolio::Portfolio;
use licita_protocol::board::Status;
use licita_protocol::check::{PeriodQuestion, Summary};

use super::earlier::earlier_results;
use super::{CheckState, ShownReport};
use crate::settings::{
    PortfolioRef, SettingsFile, guarantee_field, issuer_field, load_button, obligations_field, rate_field,
};
use crate::ui::controls::button;
use crate::ui::t;
use crate::ui::words::show;

#[component]
pub fn Needs(check: CheckState, file: ShownReport) -> impl IntoView {
    let gaps = Memo::new(move |_| {
        let file = file.read();
        let mut gaps: Vec<NotChecked> = Vec::new();
        for gap in file.not_checked.iter().filter(|gap| gap.matters && Status::of(&file) != Status::Asks) {
            if gaps.iter().all(|other| other.needs != gap.needs) {
                gaps.push(gap.clone());
            }
        }
        gaps
    });
    let periods = Memo::new(move |_| {
        file.read().summary.as_ref().map(|summary| summary.periods_in_doubt.clone()).unwrap_or_default()
    });
    let need = move |gap: NotChecked| {
        let field = file.read_untracked().summary.as_ref().and_then(|summary| field(check, &gap, summary));
        view! {
            <div class="question" data-need=gap.rule.name() data-next tabindex="-1">
                <span>{t!("give", needs = gap.needs)}</span>
                {field.unwrap_or_else(|| button(t!("open-settings"), move || check.open_settings()))}
            </div>
        }
    };
    view! {
        <section
            class="questions needs"
            hidden=move || gaps.read().is_empty() && periods.read().is_empty()
            aria-label=t!("needs")
        >
            <For each=move || gaps.get() key=|gap| format!("{:?}", gap.needs) children=need />
            {move || periods.get().into_iter().map(|question| ask_period(check, question)).collect_view()}
        </section>
    }
}

/// The stored portfolio of the file in view. Before there is any, the first one is made for it.
fn portfolio(check: CheckState) -> Option<PortfolioRef> {
    let is_first = check.settings.values.read_untracked().portfolios.is_empty();
    let index = untrack(|| check.shown_row())?.portfolio.or(is_first.then_some(0))?;
    check.samples.read_untracked().is_empty().then(|| check.settings.portfolio(index))
}

fn field(check: CheckState, gap: &NotChecked, summary: &Summary) -> Option<AnyView> {
    let Summary { market, day, .. } = *summary;
    Some(match &*gap.needs.key {
        "needs-guarantee" => guarantee_field(portfolio(check)?, market),
        "needs-obligations" => obligations_field(portfolio(check)?, market, day, true),
        "needs-issuer" => issuer_field(portfolio(check)?, market),
        "needs-rate" => {
            let day = summary.rate_day?;
            let field = rate_field(t!("rate-of", day = day), check.settings.values, day);
            (field, load_button(check.settings, SettingsFile::Rates)).into_any()
        }
        "needs-traded" | "needs-storage-trades" => earlier_results(check),
        "needs-portfolio" => add_sender(check, summary).unwrap_or_else(|| portfolio_buttons(check)),
        _ => return None,
    })
}

fn portfolio_buttons(check: CheckState) -> AnyView {
    let choice =
        |(_, name): (usize, String)| button(name.clone(), move || check.answer(Topic::Sender, name.clone()));
    check.settings.values.read_untracked().portfolio_names().into_iter().map(choice).collect_view().into_any()
}

/// A button that makes a portfolio of the file's sender.
pub fn add_sender(check: CheckState, summary: &Summary) -> Option<AnyView> {
    let (sender, mut portfolio) = (summary.sender.clone()?, Portfolio::default());
    *portfolio.code_at_mut(summary.market) = Some(sender.clone());
    let add = move || check.settings.add(portfolio.clone());
    Some(button(t!("portfolio-add-sender", sender = sender), add))
}

fn ask_period(check: CheckState, question: PeriodQuestion) -> AnyView {
    let answers = question.readings.into_iter().map(|(period, clock)| {
        let name = question.name.clone();
        let keep = move || match portfolio(check) {
            Some(own) => own.update(|own| own.participant.block_periods.extend([(name.clone(), period)])),
            None => check.settings.open(None),
        };
        button(show(clock), keep)
    });
    view! {
        <div class="question">
            <strong>{t!("period-question", name = &question.name)}</strong>
            {answers.collect_view()}
        </div>
    }
    .into_any()
}
