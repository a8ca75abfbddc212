//! Buttons, menus and tables. Each is compiled once, where markup with a listener is compiled anew in every place.

use leptos::prelude::*;

pub fn button(label: String, click: impl Fn() + 'static) -> AnyView {
    any_button(None, label, Box::new(click))
}

pub fn primary_button(label: String, click: impl Fn() + 'static) -> AnyView {
    any_button(Some("primary"), label, Box::new(click))
}

pub fn quiet_button(label: String, click: impl Fn() + 'static) -> AnyView {
    any_button(Some("quiet"), label, Box::new(click))
}

fn any_button(class: Option<&'static str>, label: String, click: Box<dyn Fn()>) -> AnyView {
    view! {
        <button class=class on:click=move |_| click()>
            {label}
        </button>
    }
    .into_any()
}

/// Draws a cross that closes or removes something. Its label is for screen readers.
pub fn cross_button(label: String, click: impl Fn() + 'static) -> AnyView {
    cross(label, Box::new(click))
}

fn cross(label: String, click: Box<dyn Fn()>) -> AnyView {
    view! {
        <button class="icon" aria-label=label on:click=move |_| click()>
            "×"
        </button>
    }
    .into_any()
}

/// Draws a drop-down menu of buttons.
pub fn menu(label: String, items: AnyView) -> AnyView {
    view! {
        <details class="menu">
            <summary>{label}</summary>
            <div>{items}</div>
        </details>
    }
    .into_any()
}

pub fn table(headings: AnyView, rows: AnyView) -> AnyView {
    view! {
        <table>
            <thead>
                <tr>{headings}</tr>
            </thead>
            <tbody>{rows}</tbody>
        </table>
    }
    .into_any()
}

/// Draws the heading of a column of figures.
pub fn number_column(heading: String) -> AnyView {
    view! {
        <th scope="col" class="number">
            {heading}
        </th>
    }
    .into_any()
}
