//! The two rows of tools: for the book as a file, and for how it is shown.

use leptos::prelude::*;
use licita_kit::fields::{Dialog, choice_field, close_menu, switch};
use licita_kit::files::{PickButton, download, file_stem};
use licita_kit::route::Page;
use licita_kit::undo::undo_buttons;
use licita_kit::words::language;
use licita_kit::{msg, notices, t};
use licita_market::Resolution;
use licita_protocol::sandbox::{Exchange, ExportResult, ResultFormat, WriteScenario};
use licita_protocol::scenario::Scenario;
use licita_protocol::settle::Trading;

use super::{Bench, Keeper};
use crate::presenting::PresentButton;
use crate::settlement::Office;
use crate::sharing::{LinkDialog, link_to};
use crate::{attempt, clerk};

#[component]
pub fn FileBar(keeper: Keeper, office: Office) -> impl IntoView {
    let bench = keeper.bench;
    let title = move || bench.scenario().title.clone().unwrap_or_else(|| t!("book-untitled"));
    let stem = move || file_stem(&untrack(title));
    let save = move |_| {
        attempt(async move {
            keeper
                .text()
                .await
                .map(|text| download(&format!("{}.json", stem()), "application/json", text.as_bytes()))
        })
    };
    let export = move |(format, name): (ResultFormat, &'static str)| {
        let click = move |_| {
            let Some(run) = bench.run.get_untracked() else { return };
            let call = ExportResult {
                scenario: Scenario::clone(&run.scenario),
                result: run.cleared.result.clone(),
                format,
                language: language(),
            };
            let (extension, media_type) =
                if format == ResultFormat::Json { ("json", "application/json") } else { ("csv", "text/csv") };
            attempt(async move {
                clerk().call(&call).await.map(|text| {
                    download(&format!("{}-{name}.{extension}", stem()), media_type, text.as_bytes())
                })
            });
        };
        view! { <button disabled=move || !bench.is_current() on:click=click>{t!("export", what = name)}</button> }
    };
    let settle = move |_| {
        let Some(run) = bench.run.get_untracked() else { return };
        let (scenario, result) = (Scenario::clone(&run.scenario).into(), run.cleared.result.clone().into());
        office.open(Trading::Auction { name: untrack(title), session: None, scenario, result });
    };
    let exports = [
        (ResultFormat::Prices, "prices"),
        (ResultFormat::Flows, "flows"),
        (ResultFormat::Orders, "orders"),
        (ResultFormat::Json, "result"),
    ];
    view! {
        <div class="toolbar filebar" data-saved=move || (!keeper.is_saving.get()).to_string()>
            <h2>{title}</h2>
            {undo_buttons(bench.history)}
            <details class="menu" on:click=close_menu>
                <summary>{t!("book-new")}</summary>
                <div>
                    <button on:click=move |_| keeper.open_default()>{t!("book-default")}</button>
                    <button on:click=move |_| keeper.replace(Scenario::blank(Resolution::Hour, 24))>{t!("book-blank")}</button>
                </div>
            </details>
            <PickButton label=t!("open") take=move |files| keeper.open(files) multiple=true />
            <details class="menu" on:click=close_menu>
                <summary>{t!("save")}</summary>
                <div><button on:click=save>{t!("export", what = "book")}</button>{exports.map(export).collect_view()}</div>
            </details>
            <button disabled=move || !bench.is_current() on:click=settle>{t!("settle-this")}</button>
            <Share bench />
            <PresentButton />
        </div>
    }
}

#[component]
fn Share(bench: Bench) -> impl IntoView {
    let (link, is_asking) = (RwSignal::new(None), RwSignal::new(false));
    let share = move |scenario: Scenario| {
        is_asking.set(false);
        attempt(async move {
            link.set(Some(link_to(Page::Auction, clerk().call(&WriteScenario(scenario)).await?).await?));
            Ok(())
        });
    };
    let whole = move || Scenario::clone(&bench.peek());
    let own_files = move || bench.peek().annotations.own.keys().cloned().collect::<Vec<_>>();
    view! {
        <button on:click=move |_| if own_files().is_empty() { share(whole()) } else { is_asking.set(true) }>{t!("share")}</button>
        <Dialog title=t!("share-secret") is_open=is_asking>
            <p>{t!("share-secret-why", files = own_files())}</p>
            <div class="row">
                <button class="primary" on:click=move |_| share(whole().without_own())>{t!("share-without")}</button>
                <button on:click=move |_| share(whole())>{t!("share-with")}</button>
            </div>
        </Dialog>
        <LinkDialog link />
    }
}

#[component]
pub fn ViewBar(bench: Bench) -> impl IntoView {
    let zones = Memo::new(move |_| bench.scenario().zones.clone());
    let clocks = Memo::new(move |_| {
        bench.run.read().as_ref().map(|run| run.cleared.clocks.clone()).unwrap_or_default()
    });
    let zone_field = move || {
        let options = zones.get().into_iter().map(|zone| (zone.clone(), zone)).collect();
        let turn =
            move |zone| bench.select(|focus| (focus.zone, focus.block, focus.line) = (zone, None, None));
        (zones.read().len() > 1)
            .then(|| choice_field(t!("label-zone"), options, move || bench.shown().zone, turn))
    };
    let interval_field = move || {
        let options = clocks
            .get()
            .into_iter()
            .zip(1..)
            .map(|(clock, interval)| (interval, format!("{interval} · {}", clock.cet)))
            .collect();
        let turn = move |interval| bench.select(|focus| focus.interval = interval);
        (clocks.read().len() > 1)
            .then(|| choice_field(t!("label-interval"), options, move || bench.shown().interval, turn))
    };
    let set_currency = move |is_in_ron| {
        if is_in_ron && bench.peek().rate.is_none() {
            notices::problem(msg!("book-needs-rate"))
        } else {
            bench.is_in_ron.set(is_in_ron)
        }
    };
    let is_in_ron = move || bench.is_in_ron.get() && bench.scenario().rate.is_some();
    let rules = [
        (None, t!("rules-none")),
        (Some(Exchange::Opcom), "OPCOM".into()),
        (Some(Exchange::Brm), "BRM".into()),
    ];
    let pin = move |_| {
        let digest = bench.run.read_untracked().as_ref().map(|run| run.cleared.digest.clone());
        bench.pinned.update(|pinned| *pinned = digest.filter(|_| pinned.is_none()));
    };
    view! {
        <div class="toolbar">
            {zone_field}
            {interval_field}
            {switch(t!("label-currency"), vec![(false, "EUR".into()), (true, "RON".into())], is_in_ron, set_currency)}
            {choice_field(t!("rules-held-to"), rules.into(), move || bench.scenario().annotations.rules, move |rules| bench.edit(|book| book.annotations.rules = rules))}
            <button disabled=move || bench.pinned.read().is_none() && !bench.is_current() on:click=pin>
                {move || if bench.pinned.read().is_some() { t!("unpin") } else { t!("pin") }}
            </button>
        </div>
    }
}
