//! A round that takes bids: the trainer pastes the chat, sees who is missing, and clears.

use leptos::html;
use leptos::prelude::*;
use licita_protocol::check::File;
use licita_protocol::game::Order;
use web_sys::ClipboardEvent;

use super::GameState;
use super::form::{BidForm, Submit};
use super::plant::{forecast, plant};
use super::seats::{Cards, only_player};
use super::state::Change;
use crate::ui::controls::primary_button;
use crate::ui::dialog::Dialog;
use crate::ui::files::pasted_text;
use crate::ui::t;
use crate::ui::words::say;

pub fn bidding(game: GameState, cards: Cards, round: usize) -> AnyView {
    let alone = Memo::new(move |_| only_player(game));
    let form = move |seat: usize, submit: Submit| {
        let card = cards.read().get(seat)?.0.clone();
        // The last round's bid is a start for this one.
        let own = untrack(|| game.get())?;
        let start = own.rounds.iter().take(round + 1).rev().find_map(|round| round.bid_of(seat));
        let start = start.map(|bid| bid.orders.clone());
        Some(untrack(|| (plant(&card), view! { <BidForm card=card.clone() round start submit /> })))
    };
    let content = move || match alone.get() {
        Some(seat) => {
            let send = Callback::new(move |orders| {
                game.change(Change::Enter(seat, orders));
                game.change(Change::Clear(round));
            });
            view! {
                <div class="lane">
                    {move || form(
                        seat,
                        Submit {
                            label: t!("game-bid-and-clear"),
                            send,
                        },
                    )}
                </div>
            }
            .into_any()
        }
        None => untrack(|| collecting(game, round, move |seat, submit| form(seat, submit).into_any())),
    };
    let of_round = move || {
        let (card, _) = cards.read().get(alone.get().unwrap_or(0))?.clone();
        forecast(&card, round, alone.read().is_some())
    };
    view! { <div class="bidding">{of_round}{content}</div> }.into_any()
}

fn collecting(
    game: GameState,
    round: usize,
    form: impl Fn(usize, Submit) -> AnyView + Copy + Send + Sync + 'static,
) -> AnyView {
    let (chosen, is_open) = (RwSignal::new(0), RwSignal::new(false));
    let players = Memo::new(move |_| {
        let Some(own) = game.get() else { return Vec::new() };
        let has_bid = |seat| own.rounds.get(round).is_some_and(|round| round.bid_of(seat).is_some());
        Vec::from_iter(
            own.seats
                .iter()
                .enumerate()
                .filter_map(|(seat, name)| Some((seat, name.clone()?, has_bid(seat)))),
        )
    });
    let count = move || {
        let (players, missing) =
            (players.read().len(), players.read().iter().filter(|player| !player.2).count());
        t!("game-bids-in", count = players - missing, players = players, missing = missing)
    };
    let chip = move |(seat, name, has_bid): (usize, String, bool)| {
        let open = move |_| {
            chosen.set(seat);
            is_open.set(true);
        };
        let class = if has_bid { "passes" } else { "missing" };
        view! {
            <li>
                <button class=class title=t!("game-bid-for", name = &name) on:click=open>
                    {if has_bid { "✓ " } else { "… " }}
                    {name.clone()}
                </button>
            </li>
        }
    };
    let chips = move || {
        let mut players = players.get();
        players.sort_by_key(|player| player.2);
        players.into_iter().map(chip).collect_view()
    };
    let chat = NodeRef::<html::Textarea>::new();
    Effect::new(move || drop(chat.get().map(|chat| chat.focus())));
    let collect = move |text: String| {
        game.change(Change::Collect(File { bytes: text.into_bytes(), ..File::default() }))
    };
    // The chat is not shown, since the projector would show it too.
    let paste = move |event: ClipboardEvent| {
        event.prevent_default();
        pasted_text(&event).map(collect);
    };
    let typed = move |_| {
        let Some(chat) = chat.get_untracked().filter(|chat| !chat.value().trim().is_empty()) else { return };
        collect(chat.value());
        chat.set_value("");
    };
    let send = Callback::new(move |orders: Vec<Order>| {
        game.change(Change::Enter(chosen.get_untracked(), orders));
        is_open.set(false);
    });
    let name = move || {
        players.read_untracked().iter().find(|player| player.0 == chosen.get()).map(|player| player.1.clone())
    };
    view! {
        <section class="panel collecting">
            <label class="field">
                <span>{t!("game-chat")}</span>
                <textarea
                    node_ref=chat
                    rows="2"
                    placeholder=t!("game-chat-how")
                    on:paste=paste
                    on:change=typed
                />
            </label>
            <div class="bar">
                <h2 role="status">{count}</h2>
                {primary_button(t!("game-clear"), move || game.change(Change::Clear(round)))}
            </div>
            <ul class="code-remarks" aria-live="polite">
                {move || {
                    game.current
                        .remarks
                        .read()
                        .iter()
                        .map(|remark| view! { <li>{say(remark)}</li> })
                        .collect_view()
                }}
            </ul>
            <ul class="players">{chips}</ul>
            <small>{t!("game-missing-rule")}</small>
        </section>
        <Dialog title=t!("game-bid") is_open>
            <h3>{name}</h3>
            {move || form(
                chosen.get(),
                Submit {
                    label: t!("game-enter-bid"),
                    send,
                },
            )}
        </Dialog>
    }
    .into_any()
}
