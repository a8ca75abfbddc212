//! Fields to type in.

use jiff::civil::Date;
use leptos::html;
use leptos::prelude::*;
use licita_findings::Message;
use licita_market::{Decimal, Rate};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::reading::{parse_number, parse_rate, readings, spell_number, unless_empty};
use crate::ui::controls::{button, quiet_button};
use crate::ui::words::say;
use crate::ui::{msg, t};

/// The result of accepting a typed value. The error says why the value was refused.
pub type Acceptance = Result<(), Message>;

pub fn text_field(
    label: String,
    value: impl Fn() -> String + Send + Sync + 'static,
    set: impl Fn(&str) -> Acceptance + 'static,
) -> AnyView {
    field(label, "text", "", Signal::derive(value), Box::new(set))
}

/// Draws a field for a number. An empty field gives `None`.
pub fn number_field(
    label: String,
    unit: &'static str,
    value: impl Fn() -> Option<Decimal> + Send + Sync + 'static,
    set: impl Fn(Option<Decimal>) -> Acceptance + 'static,
) -> AnyView {
    let text = Signal::derive(move || value().map(spell_number).unwrap_or_default());
    field(label, "number", unit, text, Box::new(move |text| set(unless_empty(text, parse_number)?)))
}

pub fn rate_field(
    label: String,
    value: impl Fn() -> Option<Rate> + Send + Sync + 'static,
    set: impl Fn(Option<Rate>) -> Acceptance + 'static,
) -> AnyView {
    let text = Signal::derive(move || value().map(|rate| spell_number(rate.value())).unwrap_or_default());
    field(label, "number", "RON/EUR", text, Box::new(move |text| set(unless_empty(text, parse_rate)?)))
}

pub fn date_field(
    label: String,
    value: impl Fn() -> Option<Date> + Send + Sync + 'static,
    set: impl Fn(Option<Date>) -> Acceptance + 'static,
) -> AnyView {
    let text = Signal::derive(move || value().map(|date| date.to_string()).unwrap_or_default());
    field(label, "date", "", text, Box::new(move |text| set(unless_empty(text, parse_date)?)))
}

pub fn search_field(label: String, search: RwSignal<String>) -> AnyView {
    view! {
        <input
            type="search"
            placeholder=label.clone()
            aria-label=label
            prop:value=search
            on:input=move |event| search.set(event_target_value(&event))
        />
    }
    .into_any()
}

fn parse_date(text: &str) -> Result<Date, Message> {
    let date = text.parse().ok().filter(|date: &Date| (2000..2100).contains(&date.year()));
    date.ok_or_else(|| msg!("day-out-of-range"))
}

pub fn has_focus(element: &Element) -> bool {
    element.contains(document().active_element().as_deref())
}

/// Takes what is being typed in the open dialog, and tells whether all of its fields are taken. If one is not, it
/// gets the focus.
pub fn take_typed() -> bool {
    let find = |selector| document().query_selector(selector).ok()??.dyn_into::<HtmlElement>().ok();
    find("dialog input:focus").map(|typing| typing.blur());
    find("dialog[open] input:invalid").map(|refused| refused.focus()).is_none()
}

fn field(
    label: String,
    kind: &'static str,
    unit: &'static str,
    value: Signal<String>,
    set: Box<dyn Fn(&str) -> Acceptance>,
) -> AnyView {
    let (input, is_date) = (NodeRef::<html::Input>::new(), kind == "date");
    let (fault, value, set) =
        (RwSignal::new(None), Memo::new(move |_| value.get()), StoredValue::new_local(set));
    let report = move |reason: Option<Message>| {
        if let Some(input) = input.try_get_untracked().flatten() {
            input.set_custom_validity(&reason.as_ref().map(say).unwrap_or_default());
            fault.set(reason);
        }
    };
    let reset = move || {
        input.get_untracked().inspect(|input| input.set_value(&value.get_untracked()));
        report(None);
    };
    let take = move |text: &str| report(set.try_with_value(|set| set(text.trim()).err()).flatten());
    // A date is typed part by part, and writing to its field would start the part anew.
    Effect::new(move || {
        value.track();
        if input.get().is_some_and(|input| !(is_date && has_focus(&input))) {
            reset();
        }
    });
    let changed = move |event| {
        let text = event_target_value(&event);
        if !is_date || parse_date(&text).is_ok() {
            take(&text);
        }
    };
    let left = move |_| {
        let Some(input) = input.try_get_untracked().flatten().filter(|_| is_date) else { return };
        if input.validity().bad_input() {
            report(Some(msg!("day-out-of-range")));
        } else if parse_date(&input.value()).is_err() && input.value() != value.get_untracked() {
            take(&input.value());
        }
    };
    let ways_out = move || {
        fault.read().as_ref()?;
        let typed = input.get_untracked()?;
        let choice = |text: String| {
            let (typed, label) = (typed.clone(), format!("{text} {unit}"));
            let choose = move || {
                typed.set_value(&text);
                take(&text);
            };
            button(label, choose)
        };
        let choices =
            readings(typed.value().trim()).filter(|_| kind == "number").map(|both| both.map(choice));
        Some(view! { <span class="row">{choices} {quiet_button(t!("field-discard"), reset)}</span> })
    };
    view! {
        <div class="field">
            <label class="field">
                <span>{label}</span>
                <span class="entry">
                    <input
                        node_ref=input
                        type=if is_date { "date" } else { "text" }
                        class=kind
                        autocomplete="off"
                        spellcheck="false"
                        aria-invalid=move || fault.read().is_some().to_string()
                        value=value.get_untracked()
                        on:change=changed
                        on:blur=left
                    />
                    <span class="unit">{unit}</span>
                </span>
            </label>
            {fault_line(fault)}
            {ways_out}
        </div>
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
