//! The Intraday view: a session of continuous trading, at any moment and from any zone.

mod clock;
mod contracts;
mod ladder;
mod lists;
mod operator;
mod prices;
mod state;
mod store;
mod ticket;
mod toolbar;
mod workspace;

use jiff::Timestamp;
use leptos::prelude::*;
use licita_market::time::CET;
use licita_market::units::{Quantity, Unit};
pub use state::IntradayState;
pub use store::SessionStore;

use crate::settlement::SettlementState;
use crate::ui::words::language;

#[component]
pub fn IntradayView(sessions: SessionStore, settlement: SettlementState) -> impl IntoView {
    let intraday = sessions.intraday;
    view! {
        {toolbar::toolbar(sessions, settlement)}
        {clock::clock(intraday)}
        <div class="intraday" class:stale=move || intraday.is_stale.get()>
            <div class="lane markets">{contracts::contracts(intraday)}{operator::capacities(intraday)}</div>
            <div class="lane book">{ladder::ladder(intraday)}{prices::prices(intraday)}</div>
            <div class="lane acting">{ticket::ticket(intraday)}{lists::log(intraday)}</div>
            <div class="records">{lists::trades(intraday)}{lists::orders(intraday)}</div>
        </div>
    }
}

/// Draws as much of the view as a lesson needs.
pub fn stage(intraday: IntradayState, lesson: AnyView) -> AnyView {
    view! {
        <div class="intraday small">
            <div class="lane telling">{lesson}</div>
            <div class="lane book">{ladder::ladder(intraday)}{lists::log(intraday)}</div>
            <div class="lane acting">{ticket::ticket(intraday)}{operator::capacities(intraday)}</div>
        </div>
    }
    .into_any()
}

/// Formats a figure without its unit, for a column whose heading has the unit.
fn figure<U: Unit>(quantity: Quantity<U>) -> String {
    language().number(quantity.quoted())
}

/// Formats an instant as a time of day in CET, such as `08:05:00`.
fn time_of_day(instant: Timestamp) -> String {
    let time = CET.to_datetime(instant);
    format!("{:02}:{:02}:{:02}", time.hour(), time.minute(), time.second())
}

/// Draws the heading of a column of figures, with their unit.
fn number_heading(name: String, unit: &'static str) -> AnyView {
    view! { <th class="number">{name}<small>{unit}</small></th> }.into_any()
}

/// Wraps content in a scrolling box that the keyboard can reach.
fn scrolling(label: String, content: AnyView) -> AnyView {
    view! {
        <div class="scrolling" tabindex="0" role="group" aria-label=label>
            {content}
        </div>
    }
    .into_any()
}
