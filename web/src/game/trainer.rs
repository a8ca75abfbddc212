//! The trainer's page: the seats, and each round before and after its clearing.

use std::sync::Arc;

use leptos::prelude::*;
use licita_calls::{ExportScores, RoundBook, ShowRound, ShowSeats};
use licita_protocol::game::{Game, RoundReport};

use super::seats::{Cards, only_player};
use super::state::{OpenGame, Stage};
use super::{GameState, bidding, results, seats};
use crate::auction::BookStore;
use crate::ui::controls::{button, menu};
use crate::ui::fields::switch;
use crate::ui::files::{PickButton, download, file_stem, save_json};
use crate::ui::latest::Latest;
use crate::ui::presenting::PresentButton;
use crate::ui::route::Page;
use crate::ui::saved::{Workspace, list_button};
use crate::ui::sharing::{LinkDialog, address_of, copy};
use crate::ui::undo::undo_buttons;
use crate::ui::words::language;
use crate::ui::{attempt, msg, notices, t, worker};

pub fn trainer(game: GameState, books: BookStore) -> AnyView {
    let cards = follow_cards(game);
    let progress =
        Memo::new(move |_| game.get().map_or((0, 0), |own| (own.rounds_played(), own.rounds.len())));
    // A round cannot be seen before the one before it is cleared.
    let stage = Memo::new(move |_| match (game.current.stage.get(), progress.get()) {
        (Stage::Round(round), (played, count)) => {
            Stage::Round(round.min(played).min(count.saturating_sub(1)))
        }
        (stage, _) => stage,
    });
    let stages = move || {
        let (played, count) = progress.get();
        let rounds = (0..count.min(played + 1))
            .map(|round| (Stage::Round(round), t!("game-round", round = round + 1)));
        let options = [(Stage::Seats, t!("game-seats"))].into_iter().chain(rounds).collect();
        switch(t!("game-stages"), options, move || stage.get(), move |stage| game.current.stage.set(stage))
    };
    let shown = Memo::new(move |_| {
        let is_cleared = matches!(stage.get(), Stage::Round(round) if round < progress.get().0);
        (stage.get(), is_cleared, game.list.open_id.get())
    });
    let content = move || {
        let (stage, is_cleared, _) = shown.get();
        untrack(|| match stage {
            Stage::Seats => seats::seats(game, cards),
            Stage::Round(round) if is_cleared => cleared(game, books, round),
            Stage::Round(round) => bidding::bidding(game, cards, round),
        })
    };
    view! {
        {toolbar(game)}
        <div class="game" aria-busy=move || game.is_busy.get().to_string()>
            <div class="stages">{stages}</div>
            {content}
        </div>
    }
    .into_any()
}

fn follow_cards(game: GameState) -> Cards {
    let (cards, latest): (Cards, _) = (RwSignal::default(), Latest::default());
    let seated =
        Memo::new(move |_| game.get().map(|own| (own.secret.clone(), own.title.clone(), own.seats.clone())));
    Effect::new(move |earlier: Option<Option<String>>| {
        let secret = seated.get().map(|(secret, ..)| secret);
        if earlier.flatten() != secret {
            cards.set(Arc::default());
        }
        let call = ShowSeats(Game::clone(&*untrack(|| game.get())?), language());
        latest.call(call, move |answer| {
            let each = answer.map_err(notices::problem).unwrap_or_default().into_iter();
            cards.set(Arc::new(each.map(|(card, detail)| (card, address_of(Page::Game, &detail))).collect()));
        });
        secret
    });
    cards
}

fn toolbar(game: GameState) -> AnyView {
    let title = move || game.get().and_then(|own| own.title.clone()).unwrap_or_else(|| t!("saved-untitled"));
    let save = move || {
        let (Some(own), name) = (untrack(|| game.get()), file_stem(&untrack(title))) else { return };
        attempt(async move { OpenGame::write(&own).await.map(|text| save_json(&name, &text)) });
    };
    let export = move || {
        let (Some(own), name) = (untrack(|| game.get()), file_stem(&untrack(title))) else { return };
        let call = ExportScores(Game::clone(&own), language());
        worker::call_then(call, move |bytes| download(&format!("{name}.csv"), "text/csv", &bytes));
    };
    let downloads = view! {
        {button(t!("game-save"), save)}
        {button(t!("game-export"), export)}
    };
    view! {
        <div class="toolbar filebar" data-saved=move || (!game.list.is_saving.get()).to_string()>
            <h2>{title}</h2>
            {undo_buttons(game.current.history)}
            {button(t!("game-new"), move || game.list.close())}
            {list_button(game.list)}
            <PickButton label=t!("open") take=move |files| game.open(files) />
            {menu(t!("save"), downloads.into_any())}
            <PresentButton />
        </div>
    }
    .into_any()
}

fn cleared(game: GameState, books: BookStore, round: usize) -> AnyView {
    let (report, latest) = (RwSignal::new(None::<(RoundReport, String)>), Latest::default());
    Effect::new(move || {
        let Some(call) = game.get().map(|own| ShowRound(Game::clone(&own), round, language())) else {
            return;
        };
        latest.call(call, move |answer| {
            report.set(answer.map_err(notices::problem).ok().flatten());
        });
    });
    let link = RwSignal::new(None);
    let share = move |_| {
        let Some(address) = report.get_untracked().map(|(_, detail)| address_of(Page::Game, &detail)) else {
            return;
        };
        leptos::task::spawn_local(async move {
            match copy(&address).await {
                true => notices::good_news(msg!("game-results-copied")),
                false => drop(link.try_set(Some(address))),
            }
        });
    };
    let explore = move || {
        let Some(own) = untrack(|| game.get()) else { return };
        worker::call_then(RoundBook(Game::clone(&own), round, language()), move |book| {
            book.into_iter().for_each(|book| books.add(book))
        });
    };
    let is_last_cleared = move || game.get().is_some_and(|own| own.rounds_played() == round + 1);
    let has_next = move || game.get().is_some_and(|own| round + 1 < own.rounds.len());
    let more = view! {
        {button(t!("game-explore"), explore)}
        <button hidden=move || !is_last_cleared() on:click=move |_| game.edit(Game::reopen)>
            {t!("game-reopen")}
        </button>
    };
    view! {
        <div class="row actions">
            <button disabled=move || report.read().is_none() on:click=share>
                {t!("game-results-copy")}
            </button>
            <button
                class="primary"
                data-next
                hidden=move || !has_next()
                on:click=move |_| game.current.stage.set(Stage::Round(round + 1))
            >
                {t!("game-next-round")}
            </button>
            {menu(t!("more"), more.into_any())}
            <LinkDialog link />
        </div>
        {move || report.get().map(|(report, _)| untrack(|| results::results(report, only_player(game))))}
    }
    .into_any()
}
