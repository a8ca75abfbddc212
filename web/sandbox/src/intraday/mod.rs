//! The Intraday view: a session of continuous trading, at any moment and from any zone.

mod clock;
mod contracts;
mod floor;
mod ladder;
mod lists;
mod operator;
mod prices;
mod ticket;
mod toolbar;

pub use floor::Floor;
use jiff::Timestamp;
use leptos::prelude::*;
use licita_kit::words::language;
use licita_market::time::CET;
use licita_market::units::{Quantity, Unit};

use crate::settlement::Office;

#[component]
pub fn IntradayView(floor: Floor, office: Office) -> impl IntoView {
    view! {
        {toolbar::toolbar(floor, office)}
        {clock::clock(floor)}
        <div class="floor" class:stale=move || floor.is_stale.get()>
            <div class="lane markets">{contracts::contracts(floor)}{operator::capacities(floor)}</div>
            <div class="lane book">{ladder::ladder(floor)}{prices::prices(floor)}</div>
            <div class="lane acting">{ticket::ticket(floor)}{lists::log(floor)}</div>
            <div class="records">{lists::trades(floor)}{lists::orders(floor)}</div>
        </div>
    }
}

/// As much of the view as a lesson needs.
pub fn stage(floor: Floor, lesson: AnyView) -> AnyView {
    view! {
        <div class="floor small">
            <div class="lane telling">{lesson}</div>
            <div class="lane book">{ladder::ladder(floor)}{lists::log(floor)}</div>
            <div class="lane acting">{ticket::ticket(floor)}{operator::capacities(floor)}</div>
        </div>
    }
    .into_any()
}

/// For a cell whose column has the unit.
fn figure<U: Unit>(quantity: Quantity<U>) -> String {
    language().number(quantity.quoted())
}

/// `08:05:00`, in CET.
fn time_of_day(instant: Timestamp) -> String {
    let time = CET.to_datetime(instant);
    format!("{:02}:{:02}:{:02}", time.hour(), time.minute(), time.second())
}

/// A heading over figures, with their unit.
fn number_heading(name: String, unit: &'static str) -> AnyView {
    view! { <th class="number">{name}<small>{unit}</small></th> }.into_any()
}

/// A table that scrolls by itself, which the keyboard must be able to reach.
fn scrolling(label: String, content: AnyView) -> AnyView {
    view! { <div class="scrolling" tabindex="0" role="group" aria-label=label>{content}</div> }.into_any()
}
