//! The two toolbars: one opens, saves and shares the book, and the other sets how it is shown.

use std::collections::BTreeSet;

use leptos::prelude::*;
use licita_calls::ExportResult;
use licita_protocol::sandbox::{Exchange, ResultFormat};
use licita_protocol::scenario::Scenario;
use licita_protocol::settle::Trading;

use super::place::Place;
use super::workspace::BookWorkspace;
use super::{AuctionState, BookStore, timeline};
use crate::settlement::SettlementState;
use crate::ui::controls::{button, menu, primary_button};
use crate::ui::dialog::Dialog;
use crate::ui::fields::{choice_field, named_by_themselves, switch};
use crate::ui::files::{PickButton, download, file_stem, save_json};
use crate::ui::presenting::PresentButton;
use crate::ui::route::Page;
use crate::ui::saved::{Workspace, list_button};
use crate::ui::sharing::{LinkDialog, link_to};
use crate::ui::undo::undo_buttons;
use crate::ui::words::language;
use crate::ui::{attempt, msg, notices, t, worker};

#[component]
pub fn FileBar(books: BookStore, settlement: SettlementState) -> impl IntoView {
    let auction = books.auction;
    let title = move || auction.scenario().title.clone().unwrap_or_else(|| t!("book-untitled"));
    let stem = move || file_stem(&untrack(title));
    let save = move || {
        attempt(
            async move { BookWorkspace::write(&auction.peek()).await.map(|text| save_json(&stem(), &text)) },
        )
    };
    let export = move |(format, name): (ResultFormat, &'static str)| {
        let click = move |_| {
            let Some(run) = auction.run.get_untracked() else { return };
            let call = ExportResult {
                scenario: Scenario::clone(&run.scenario),
                result: run.cleared.result.clone(),
                format,
                language: language(),
            };
            let (extension, media_type) =
                if format == ResultFormat::Json { ("json", "application/json") } else { ("csv", "text/csv") };
            worker::call_then(call, move |text| {
                download(&format!("{}-{name}.{extension}", stem()), media_type, text.as_bytes())
            });
        };
        view! {
            <button disabled=move || !auction.has_result() on:click=click>
                {t!("export", what = name)}
            </button>
        }
    };
    let settle = move |_| {
        let Some(run) = auction.run.get_untracked() else { return };
        let (scenario, result) = (Scenario::clone(&run.scenario).into(), run.cleared.result.clone().into());
        settlement.open(Trading::Auction { name: untrack(title), session: None, scenario, result });
    };
    let exports = [
        (ResultFormat::Prices, "prices"),
        (ResultFormat::Flows, "flows"),
        (ResultFormat::Orders, "orders"),
        (ResultFormat::Json, "result"),
    ];
    let new_books = view! {
        {button(t!("book-default"), move || books.open_sample())}
        {button(t!("book-blank"), move || books.open_blank())}
    };
    let downloads = view! {
        {button(t!("export", what = "book"), save)}
        {exports.map(export).collect_view()}
    };
    view! {
        <div class="toolbar filebar" data-saved=move || (!books.list.is_saving.get()).to_string()>
            <h2>{title}</h2>
            {undo_buttons(auction.history)}
            {menu(t!("book-new"), new_books.into_any())}
            {list_button(books.list)}
            <PickButton label=t!("open") take=move |files| books.open(files) multiple=true />
            {menu(t!("save"), downloads.into_any())}
            <button disabled=move || !auction.has_result() on:click=settle>
                {t!("settle-this")}
            </button>
            <Share auction />
            <PresentButton />
        </div>
    }
}

#[component]
fn Share(auction: AuctionState) -> impl IntoView {
    let (link, is_asking) = (RwSignal::new(None), RwSignal::new(false));
    let original = move || auction.timeline.setup.get_untracked().map(|setup| setup.original);
    let share = move |part: fn(&Scenario) -> Scenario| {
        is_asking.set(false);
        attempt(async move {
            let book = part(&auction.peek());
            let original =
                match original().map(|original| part(&original)).filter(|original| *original != book) {
                    Some(original) => Some(BookWorkspace::write(&original).await?),
                    None => None,
                };
            // The selected block's name would give away a part of what is left out.
            untrack(|| auction.select(|focus| *focus = focus.within(&book)));
            let place = untrack(|| Place::write(auction, original));
            link.try_set(Some(link_to(Page::Auction, BookWorkspace::write(&book).await?, place).await?));
            Ok(())
        });
    };
    let own_files = move || {
        let books = [auction.peek()].into_iter().chain(original());
        Vec::from_iter(BTreeSet::from_iter(books.flat_map(|book| book.annotations.own.clone().into_keys())))
    };
    view! {
        {button(
            t!("share"),
            move || if own_files().is_empty() { share(Scenario::clone) } else { is_asking.set(true) },
        )}
        <Dialog title=t!("share-secret") is_open=is_asking>
            <p>{t!("share-secret-why", files = own_files())}</p>
            <div class="row">
                {primary_button(t!("share-without"), move || share(Scenario::without_own))}
                {button(t!("share-with"), move || share(Scenario::clone))}
            </div>
        </Dialog>
        <LinkDialog link />
    }
}

#[component]
pub fn ViewBar(auction: AuctionState, has_timelines: bool) -> impl IntoView {
    let zones = Memo::new(move |_| auction.book_in_view().zones.clone());
    let clocks = Memo::new(move |_| {
        auction.run.read().as_ref().map(|run| run.cleared.clocks.clone()).unwrap_or_default()
    });
    let zone_field = move || {
        let options = named_by_themselves(zones.get());
        let select = move |zone| auction.select_zone(zone);
        (zones.read().len() > 1)
            .then(|| choice_field(t!("label-zone"), options, move || auction.shown().zone, select))
    };
    let interval_field = move || {
        let options = clocks
            .get()
            .into_iter()
            .zip(1..)
            .map(|(clock, interval)| (interval, format!("{interval} · {}", clock.cet)))
            .collect();
        let select = move |interval| auction.select(|focus| focus.interval = interval);
        (clocks.read().len() > 1)
            .then(|| choice_field(t!("label-interval"), options, move || auction.shown().interval, select))
    };
    let set_currency = move |is_in_ron| {
        if is_in_ron && auction.peek().rate.is_none() {
            notices::problem(msg!("book-needs-rate"))
        } else {
            auction.is_in_ron.set(is_in_ron)
        }
    };
    let is_in_ron = move || auction.is_in_ron.get() && auction.scenario().rate.is_some();
    let rules = [
        (None, t!("rules-none")),
        (Some(Exchange::Opcom), "OPCOM".into()),
        (Some(Exchange::Brm), "BRM".into()),
    ];
    let pin = move |_| {
        let digest = auction.run.read_untracked().as_ref().map(|run| run.cleared.digest.clone());
        auction.pinned.update(|pinned| *pinned = digest.filter(|_| pinned.is_none()));
    };
    view! {
        <div class="toolbar">
            {zone_field} {interval_field}
            {switch(
                t!("label-currency"),
                vec![(false, "EUR".into()), (true, "RON".into())],
                is_in_ron,
                set_currency,
            )}
            {choice_field(
                t!("rules-held-to"),
                rules.into(),
                move || auction.scenario().annotations.rules,
                move |rules| auction.edit(|book| book.annotations.rules = rules),
            )} {has_timelines.then(|| view! { <div class="course">{timeline::course_field(auction)}</div> })}
            <button disabled=move || auction.pinned.read().is_none() && !auction.has_result() on:click=pin>
                {move || if auction.pinned.read().is_some() { t!("unpin") } else { t!("pin") }}
            </button>
        </div>
    }
}
