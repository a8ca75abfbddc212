//! Fields that offer a choice.

use leptos::prelude::*;
use licita_market::Market;
use licita_market::description::MARKETS;
use web_sys::Event;

use crate::ui::words::show;

pub fn check_field(
    label: String,
    value: impl Fn() -> bool + Send + Sync + 'static,
    set: impl Fn(bool) + 'static,
) -> AnyView {
    let input = view! {
        <input type="checkbox" prop:checked=value on:change=move |event| set(event_target_checked(&event)) />
    };
    view! { <label class="check">{input}{label}</label> }.into_any()
}

/// Draws a drop-down list of values with their names.
pub fn choice_field<T: Clone + PartialEq + Send + Sync + 'static>(
    label: String,
    options: Vec<(T, String)>,
    value: impl Fn() -> T + Send + Sync + 'static,
    set: impl Fn(T) + 'static,
) -> AnyView {
    let (names, chosen, choose) = by_index(options, value, set);
    select(label, names, chosen, choose)
}

/// Draws a choice as a row of buttons, which suits a few short names.
pub fn switch<T: Clone + PartialEq + Send + Sync + 'static>(
    label: String,
    options: Vec<(T, String)>,
    value: impl Fn() -> T + Send + Sync + 'static,
    set: impl Fn(T) + 'static,
) -> AnyView {
    let (names, chosen, choose) = by_index(options, value, set);
    buttons(label, names, chosen, choose)
}

pub fn market_field(
    label: String,
    value: impl Fn() -> Market + Send + Sync + 'static,
    set: impl Fn(Market) + 'static,
) -> AnyView {
    choice_field(label, MARKETS.iter().map(|&market| (market, show(market))).collect(), value, set)
}

pub fn named_by_themselves(names: impl IntoIterator<Item = String>) -> Vec<(String, String)> {
    names.into_iter().map(|name| (name.clone(), name)).collect()
}

type Chosen = Signal<Option<usize>>;

/// Turns a choice of values into a choice of indices, so that the views below are not generic and are
/// compiled once.
fn by_index<T: Clone + PartialEq + Send + Sync + 'static>(
    options: Vec<(T, String)>,
    value: impl Fn() -> T + Send + Sync + 'static,
    set: impl Fn(T) + 'static,
) -> (Vec<String>, Chosen, UnsyncCallback<usize>) {
    let (values, names): (Vec<T>, _) = options.into_iter().unzip();
    let known = values.clone();
    let chosen = Signal::derive(move || {
        let value = value();
        known.iter().position(|known| *known == value)
    });
    (
        names,
        chosen,
        UnsyncCallback::new(move |index: usize| values.get(index).cloned().into_iter().for_each(&set)),
    )
}

fn select(label: String, names: Vec<String>, chosen: Chosen, choose: UnsyncCallback<usize>) -> AnyView {
    let option = |(index, name)| {
        view! {
            <option value=index prop:selected=move || chosen.get() == Some(index)>
                {name}
            </option>
        }
    };
    let changed = move |event: Event| {
        if let Ok(index) = event_target_value(&event).parse::<usize>() {
            choose.run(index);
        }
    };
    view! {
        <label class="field">
            <span>{label.clone()}</span>
            <select aria-label=label on:change=changed>
                {names.into_iter().enumerate().map(option).collect_view()}
            </select>
        </label>
    }
    .into_any()
}

fn buttons(label: String, names: Vec<String>, chosen: Chosen, choose: UnsyncCallback<usize>) -> AnyView {
    let button = |(index, name)| {
        view! {
            <button
                aria-pressed=move || (chosen.get() == Some(index)).to_string()
                on:click=move |_| choose.run(index)
            >
                {name}
            </button>
        }
    };
    view! {
        <div class="group" role="group" aria-label=label>
            {names.into_iter().enumerate().map(button).collect_view()}
        </div>
    }
    .into_any()
}
