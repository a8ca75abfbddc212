//! What a student's links open: the seat with its bid, and a round's results.

use leptos::html;
use leptos::prelude::*;
use licita_calls::SealBid;
use licita_protocol::game::{Order, RoundReport, SeatCard};
use serde::{Deserialize, Serialize};

use super::bid_time;
use super::form::{BidForm, Submit};
use super::plant::{forecast, plant};
use crate::ui::controls::primary_button;
use crate::ui::fields::switch;
use crate::ui::latest::Latest;
use crate::ui::route::{Page, Route};
use crate::ui::sharing::copy_and_tell;
use crate::ui::store::Document;
use crate::ui::{msg, t};

const MOST_SEATS: usize = 20;

/// The seats that were opened in this browser, the latest first.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct OwnSeats(Vec<OwnSeat>);

impl Document for OwnSeats {
    const KEY: &'static str = "licita.seats";
    const VERSION: u32 = 1;
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
struct OwnSeat {
    game: String,
    seat: usize,
    /// The detail of its link.
    link: String,
    round: usize,
    /// The orders as they were last typed, with the round that they were for.
    drafts: Vec<(usize, Vec<Order>)>,
    /// The code of the last draft, with its round.
    code: Option<(usize, String)>,
    /// The time in the last code. The next is later, even if the clock has been set back.
    made: u32,
}

/// One of the stored seats.
#[derive(Clone, Copy)]
struct SeatRef {
    seats: RwSignal<OwnSeats>,
    card: StoredValue<SeatCard>,
}

impl SeatRef {
    fn is(self, seat: &OwnSeat) -> bool {
        self.card.with_value(|card| (&seat.game, seat.seat) == (&card.game, card.seat))
    }

    fn get(self) -> OwnSeat {
        self.seats.read().0.iter().find(|seat| self.is(seat)).cloned().unwrap_or_default()
    }

    fn update(self, change: impl FnOnce(&mut OwnSeat)) {
        let mut own = untrack(|| self.get());
        (own.game, own.seat) = self.card.with_value(|card| (card.game.clone(), card.seat));
        change(&mut own);
        let seats = &mut self.seats.write().0;
        seats.retain(|seat| !self.is(seat));
        seats.insert(0, own);
        seats.truncate(MOST_SEATS);
    }
}

pub fn seat(seats: RwSignal<OwnSeats>, card: SeatCard) -> AnyView {
    let (count, own) = (card.rounds.len(), SeatRef { seats, card: StoredValue::new(card.clone()) });
    own.update(|seat| seat.link = Route::current().detail);
    let round = Memo::new(move |_| own.get().round.min(count - 1));
    let options = (0..count).map(|round| (round, (round + 1).to_string())).collect();
    let bid = move || {
        let round = round.get();
        untrack(|| (forecast(&own.card.read_value(), round, true), bid(own, round)))
    };
    view! {
        <div class="student">
            <header>
                <h2>{card.name.clone()}<small>{card.title.clone()}</small></h2>
                <div class="rounds">
                    <small>{t!("game-round-choose")}</small>
                    {switch(
                        t!("game-round-choose"),
                        options,
                        move || round.get(),
                        move |round| own.update(|seat| seat.round = round),
                    )}
                </div>
            </header>
            {plant(&card)}
            {bid}
        </div>
    }
    .into_any()
}

fn bid(own: SeatRef, round: usize) -> AnyView {
    let (earlier, sealing) = (own.get().drafts.into_iter().filter(|(of, _)| *of <= round), Latest::default());
    let start = earlier.max_by_key(|(of, _)| *of).map(|(_, orders)| orders);
    let keep = move |seat: &mut OwnSeat, orders: Vec<Order>| {
        seat.drafts.retain(|(of, _)| *of != round);
        seat.drafts.push((round, orders));
    };
    // A code is for the orders as they were, so any change takes it away.
    let on_change = Callback::new(move |orders: Option<Vec<Order>>| {
        sealing.cancel();
        own.update(|seat| {
            seat.code = None;
            if let Some(orders) = orders {
                keep(seat, orders);
            }
        });
    });
    let send = Callback::new(move |orders: Vec<Order>| {
        let made = bid_time().max(untrack(|| own.get()).made.saturating_add(1));
        let call = SealBid { card: own.card.get_value(), round, made, orders: orders.clone() };
        sealing.call_then(call, move |code| {
            own.update(|seat| {
                keep(seat, orders);
                (seat.code, seat.made) = (Some((round, code)), made);
            });
        });
    });
    let code = Memo::new(move |_| own.get().code.filter(|(of, _)| *of == round).map(|(_, code)| code));
    let submit = Submit { label: t!("game-make-code", round = round + 1), send };
    view! {
        <BidForm card=own.card.get_value() round start submit on_change />
        {move || code.get().map(|code| shown_code(code, round))}
    }
    .into_any()
}

fn shown_code(code: String, round: usize) -> AnyView {
    let (panel, text) = (NodeRef::<html::Section>::new(), code.clone());
    Effect::new(move || panel.get().into_iter().for_each(|panel| panel.scroll_into_view_with_bool(false)));
    let copy_code = move || copy_and_tell(text.clone(), msg!("game-code-copied"), msg!("game-code-by-hand"));
    view! {
        <section class="panel code" node_ref=panel>
            <h3>{t!("game-code", round = round + 1)}</h3>
            <output>{code}</output>
            {primary_button(t!("game-code-copy"), copy_code)}
            <small>{t!("game-code-how")}</small>
        </section>
    }
    .into_any()
}

pub fn results(seats: RwSignal<OwnSeats>, report: RoundReport) -> AnyView {
    let (game, next) = (report.results.game.clone(), report.results.round + 1);
    let has_next = next < report.results.round_count;
    let own = seats.read_untracked().0.iter().find(|seat| seat.game == game).cloned();
    // The seat moves on by itself, since a code for the old round would be of no use.
    for seat in seats.write().0.iter_mut().filter(|seat| has_next && seat.game == game) {
        seat.round = seat.round.max(next);
    }
    let onward = has_next.then(|| match &own {
        Some(own) => view! {
            <a class="button primary" href=Page::Game.link(&own.link)>
                {t!("game-bid-next", round = next + 1)}
            </a>
        }
        .into_any(),
        None => view! { <p class="muted">{t!("game-open-own-link", round = next + 1)}</p> }.into_any(),
    });
    view! {
        <div class="toolbar filebar">
            <h2>{report.results.title.clone()}</h2>
            {onward}
        </div>
        <div class="game">{super::results::results(report, own.map(|own| own.seat))}</div>
    }
    .into_any()
}
