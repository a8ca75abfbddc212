//! Form fields. Each keeps what was typed until it can be read, and says why it cannot.

use jiff::civil::Date;
use leptos::html;
use leptos::prelude::*;
use licita_findings::{Language, Message};
use licita_market::spelling::{Spelling, read_number};
use licita_market::{Decimal, DeliveryDay, Rate};
use web_sys::Event;

use crate::ui::words::{language, say};
use crate::ui::{msg, t};

/// The result of accepting a typed value. The error says why the value was refused.
pub type Taken = Result<(), Message>;

/// Reads a number typed in the page's language. Either decimal mark is accepted, except where the other
/// language's mark could be a thousands separator.
pub fn parse_number(text: &str) -> Result<Decimal, Message> {
    match read_number(text).ok_or_else(|| msg!("not-a-number", text = text))? {
        Spelling::Certain(value) => Ok(value),
        Spelling::Ambiguous { mark, as_fraction, .. } if mark == decimal_mark() => Ok(as_fraction),
        Spelling::Ambiguous { as_fraction, as_thousands, .. } => {
            Err(msg!("number-ambiguous", one = spell_number(as_fraction), other = spell_number(as_thousands)))
        }
    }
}

/// Writes a number as [`parse_number`] reads it back.
pub fn spell_number(value: Decimal) -> String {
    value.to_string().replace('.', decimal_mark().encode_utf8(&mut [0; 4]))
}

/// Converts a typed date to a delivery day.
pub fn parse_day(typed: Option<Date>) -> Result<Option<DeliveryDay>, Message> {
    typed.map(|date| DeliveryDay::new(date).ok_or_else(|| msg!("day-out-of-range"))).transpose()
}

/// Converts a typed number to a RON/EUR rate.
pub fn parse_rate(typed: Option<Decimal>) -> Result<Option<Rate>, Message> {
    typed.map(|value| Rate::new(value).ok_or_else(|| msg!("rate-implausible"))).transpose()
}

fn decimal_mark() -> char {
    if language() == Language::Romanian { ',' } else { '.' }
}

pub fn text_field(
    label: String,
    value: impl Fn() -> String + Send + Sync + 'static,
    set: impl Fn(&str) -> Taken + 'static,
) -> AnyView {
    field(label, "text", "", Signal::derive(value), Box::new(set))
}

/// Draws a field for a number. An empty field gives `None`.
pub fn number_field(
    label: String,
    unit: &'static str,
    value: impl Fn() -> Option<Decimal> + Send + Sync + 'static,
    set: impl Fn(Option<Decimal>) -> Taken + 'static,
) -> AnyView {
    let text = Signal::derive(move || value().map(spell_number).unwrap_or_default());
    field(
        label,
        "number",
        unit,
        text,
        Box::new(move |text| set((!text.is_empty()).then(|| parse_number(text)).transpose()?)),
    )
}

pub fn date_field(
    label: String,
    value: impl Fn() -> Option<Date> + Send + Sync + 'static,
    set: impl Fn(Option<Date>) -> Taken + 'static,
) -> AnyView {
    let text = Signal::derive(move || value().map(|date| date.to_string()).unwrap_or_default());
    field(label, "date", "", text, Box::new(move |text| set(text.parse().ok())))
}

fn field(
    label: String,
    kind: &'static str,
    unit: &'static str,
    value: Signal<String>,
    set: Box<dyn Fn(&str) -> Taken>,
) -> AnyView {
    let fault = RwSignal::new(None::<Message>);
    let value = Memo::new(move |_| value.get());
    Effect::watch(move || value.track(), move |(), _, _| fault.set(None), false);
    let changed = move |event: Event| drop(fault.try_set(set(event_target_value(&event).trim()).err()));
    view! {
        <label class="field">
            <span>{label}</span>
            <span class="entry">
                <input
                    type=if kind == "date" { "date" } else { "text" }
                    class=kind
                    autocomplete="off"
                    spellcheck="false"
                    aria-invalid=move || fault.read().is_some().to_string()
                    prop:value=value
                    on:change=changed
                />
                <span class="unit">{unit}</span>
            </span>
            {fault_line(fault)}
        </label>
    }
    .into_any()
}

/// Shows why a typed value was refused, for as long as `fault` holds a reason.
pub fn fault_line(fault: RwSignal<Option<Message>>) -> impl IntoView {
    move || {
        let fault = fault.get()?;
        Some(view! {
            <span class="fault" role="alert">
                {say(&fault)}
            </span>
        })
    }
}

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

/// Closes a menu when one of its buttons is clicked.
pub fn close_menu(event: web_sys::MouseEvent) {
    let choice = event_target::<web_sys::Element>(&event).closest("button").ok().flatten();
    if let Some(menu) = choice.and_then(|choice| choice.closest("details").ok()?) {
        let _ = menu.remove_attribute("open");
    }
}

/// A modal dialog, whose content exists only while it is open.
#[component]
pub fn Dialog(title: String, is_open: RwSignal<bool>, children: ChildrenFn) -> impl IntoView {
    let dialog = NodeRef::<html::Dialog>::new();
    Effect::new(move || match (dialog.get(), is_open.get()) {
        (Some(dialog), true) => drop(dialog.show_modal()),
        (Some(dialog), false) => dialog.close(),
        (None, _) => {}
    });
    view! {
        <dialog node_ref=dialog aria-label=title.clone() on:close=move |_| is_open.set(false)>
            <header>
                <h2>{title.clone()}</h2>
                <button on:click=move |_| is_open.set(false)>{t!("close")}</button>
            </header>
            {move || is_open.get().then(|| untrack(|| children()))}
        </dialog>
    }
}
