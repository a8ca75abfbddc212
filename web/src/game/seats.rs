//! The seats, each with the link and the QR code that take it to its player.

use std::sync::Arc;

use leptos::prelude::*;
use licita_calls::DrawQrCode;
use licita_protocol::game::{QrCode, SeatCard};

use super::GameState;
use super::plant::facts;
use super::state::{Change, Stage};
use crate::ui::controls::{button, primary_button};
use crate::ui::dialog::Dialog;
use crate::ui::fields::text_field;
use crate::ui::files::download;
use crate::ui::sharing::{copy_and_tell, receiver_needs};
use crate::ui::{msg, t, worker};

/// Each seat's card, with its whole link.
pub type Cards = RwSignal<Arc<Vec<(SeatCard, String)>>>;

/// The white border that a scanner needs around a code, in modules.
const QUIET_ZONE: i32 = 4;

pub fn seats(game: GameState, cards: Cards) -> AnyView {
    let (shown, is_open, is_printing) = (RwSignal::new(0), RwSignal::new(false), RwSignal::new(false));
    let name_of = move |seat: usize| game.get()?.seats.get(seat).cloned()?;
    let players =
        move || Vec::from_iter(cards.read().iter().filter(|(card, _)| name_of(card.seat).is_some()).cloned());
    let row = move |(card, _): &(SeatCard, String)| {
        let seat = card.seat;
        let open = move |_| {
            shown.set(seat);
            is_open.set(true);
        };
        view! {
            <li>
                <button class:muted=name_of(seat).is_none() on:click=open>
                    <strong>{card.name.clone()}</strong>
                    <span>{card.plant.name.clone()}</span>
                    <small>{facts(card).join(" · ")}</small>
                </button>
            </li>
        }
    };
    let save_links = move || {
        let lines =
            untrack(players).into_iter().map(|(card, link)| format!("{}\r\n{link}\r\n\r\n", card.name));
        download("seats.txt", "text/plain", String::from_iter(lines).as_bytes());
    };
    let sheet = move || {
        let players = is_printing.get().then(players)?;
        let left = StoredValue::new(players.len());
        let drawn = Callback::new(move |()| {
            *left.write_value() -= 1;
            if left.get_value() == 0 {
                request_animation_frame(|| drop(window().print()));
            }
        });
        Some(
            players
                .into_iter()
                .map(|(card, link)| {
                    view! {
                        <div>
                            <strong>{card.name}</strong>
                            <span>{card.plant.name}</span>
                            {qr_code(link, Some(drawn))}
                        </div>
                    }
                })
                .collect_view(),
        )
    };
    let begin = move || game.current.stage.set(Stage::Round(game.get().map_or(0, |own| own.rounds_played())));
    view! {
        <div class="row actions">
            {button(t!("game-print"), move || is_printing.set(true))}
            {button(t!("game-save-links"), save_links)} {primary_button(t!("game-to-round"), begin)}
        </div>
        <section class="seats">
            <p class="muted">{t!("game-seats-how")}</p>
            {receiver_needs()}
            <ul>{move || cards.read().iter().map(row).collect_view()}</ul>
            <div class="sheet">{sheet}</div>
        </section>
        <Dialog title=t!("game-seat") is_open>
            {one_seat(game, cards, shown)}
        </Dialog>
    }
    .into_any()
}

fn one_seat(game: GameState, cards: Cards, shown: RwSignal<usize>) -> AnyView {
    let name = move || game.get()?.seats.get(shown.get()).cloned()?;
    let link = Memo::new(move |_| name().and(cards.read().get(shown.get()).map(|(_, link)| link.clone())));
    let rename = move |typed: &str| {
        game.change(Change::Rename(shown.get_untracked(), typed.to_owned()));
        Ok(())
    };
    let copy_link = move || {
        let Some(link) = link.get_untracked() else { return };
        copy_and_tell(link, msg!("link-copied"), msg!("link-copy-by-hand"));
    };
    let turn =
        move |by: usize| shown.update(|seat| *seat = (*seat + by) % cards.read_untracked().len().max(1));
    view! {
        <div class="one-seat">
            {move || link.get().map(|link| qr_code(link, None))}
            <div>
                {text_field(t!("game-player"), move || name().unwrap_or_default(), rename)}
                <p>
                    {move || {
                        cards
                            .read()
                            .get(shown.get())
                            .map(|(card, _)| format!("{}: {}", card.plant.name, facts(card).join(" · ")))
                    }}
                </p>
                <p class="muted">
                    {move || if name().is_some() { t!("game-link-secret") } else { t!("game-seat-free") }}
                </p> <div class="row" hidden=move || link.read().is_none()>
                    <input readonly aria-label=t!("link") prop:value=move || link.get().unwrap_or_default() />
                    {button(t!("link-copy"), copy_link)}
                </div>
                <div class="group">
                    {button(
                        t!("game-seat-before"),
                        move || turn(cards.read_untracked().len().saturating_sub(1)),
                    )} {primary_button(t!("game-seat-after"), move || turn(1))}
                </div>
            </div>
        </div>
    }
    .into_any()
}

fn qr_code(link: String, on_drawn: Option<Callback<()>>) -> AnyView {
    let code = RwSignal::new(None);
    worker::call_then(DrawQrCode(link), move |drawn| {
        code.try_set(Some(drawn));
        on_drawn.map(|on_drawn| on_drawn.try_run(()));
    });
    let draw = |code: Option<QrCode>| match code {
        Some(QrCode { size, path }) => {
            let frame = format!("-{QUIET_ZONE} -{QUIET_ZONE} {0} {0}", size + 2 * QUIET_ZONE);
            view! {
                <svg class="qr" viewBox=frame role="img" aria-label=t!("game-qr")>
                    <path d=path />
                </svg>
            }
            .into_any()
        }
        None => view! { <p class="muted">{t!("game-qr-too-long")}</p> }.into_any(),
    };
    (move || code.get().map(draw)).into_any()
}

/// Returns the seat of someone who plays alone, as long as no other seat has got a player.
pub fn only_player(game: GameState) -> Option<usize> {
    let own = game.get().filter(|own| own.is_solo)?;
    let mut taken = (0..own.seats.len()).filter(|&seat| own.seats[seat].is_some());
    taken.next().filter(|_| taken.next().is_none())
}
