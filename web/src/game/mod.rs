//! The Game view: the trainer's page of a classroom game, a student's seat, and the results that all share.

mod bidding;
mod form;
mod league;
mod merit_order;
mod plant;
mod results;
mod seats;
mod setup;
mod state;
mod student;
mod trainer;

use leptos::prelude::*;
use licita_protocol::game::GameLink;
pub use state::GameState;

use crate::auction::BookStore;
use crate::ui::now;

#[component]
pub fn GameView(game: GameState, books: BookStore) -> impl IntoView {
    let is_playing = Memo::new(move |_| game.list.open_id.read().is_some());
    move || {
        if game.is_at_link.get() {
            return game.link.get().map(|link| {
                untrack(|| match &*link {
                    GameLink::Seat(card) => student::seat(game.own_seats, card.as_ref().clone()),
                    GameLink::Results(report) => student::results(game.own_seats, report.as_ref().clone()),
                })
            });
        }
        let page = |is_playing| {
            untrack(|| if is_playing { trainer::trainer(game, books) } else { setup::setup(game) })
        };
        game.is_loaded.get().then(|| page(is_playing.get()))
    }
}

/// Returns the time as a bid has it: in seconds since 1970.
fn bid_time() -> u32 {
    now().as_second().try_into().unwrap_or(0)
}
