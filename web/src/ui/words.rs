//! The page's language. Changing it draws the views anew, so words are plain strings, not signals.

use std::cell::RefCell;

use leptos::prelude::*;
use licita_findings::{Argument, Catalogue, Language, Message, Rule};
use licita_market::Decimal;

use crate::ui::route::Page;

/// Translates a [`msg!`](crate::ui::msg) into the page's language, as in `t!("count-errors", count = 3)`.
macro_rules! t {
    ($($message:tt)*) => {
        $crate::ui::words::say(&$crate::ui::msg!($($message)*))
    };
}
pub(crate) use t;

thread_local! {
    static CATALOGUE: RefCell<Catalogue> = RefCell::new(Catalogue::for_page(Language::English));
}

/// Draws `content` now, and again whenever the language changes.
pub fn in_language(
    language: Signal<Language>,
    content: impl Fn() -> AnyView + Send + 'static,
) -> impl IntoView {
    let language = Memo::new(move |_| language.get());
    move || {
        // Setting it first spares the parsing of an English one that nobody reads.
        CATALOGUE.set(Catalogue::for_page(language.get()));
        untrack(&content)
    }
}

pub fn language() -> Language {
    CATALOGUE.with_borrow(Catalogue::language)
}

pub fn say(message: &Message) -> String {
    CATALOGUE.with_borrow(|catalogue| catalogue.say(message))
}

/// Says several sentences as one text.
pub fn say_all(messages: &[Message]) -> String {
    Vec::from_iter(messages.iter().map(say)).join(" ")
}

/// Formats a single value in the page's language, such as a figure with its unit, a date or a market.
pub fn show(argument: impl Into<Argument>) -> String {
    let argument = argument.into();
    CATALOGUE.with_borrow(|catalogue| catalogue.show(&argument))
}

/// Formats a chart's figure to the given number of decimals.
pub fn figure(value: f64, decimals: u32) -> String {
    language().number(rounded(value, decimals))
}

pub fn rounded(value: f64, decimals: u32) -> Decimal {
    let decimals = decimals.min(9);
    Decimal::new((value * f64::from(10_u32.pow(decimals))).round() as i64, decimals)
}

/// Draws a list with one sentence in each item.
pub fn lines(class: &'static str, lines: Vec<String>) -> AnyView {
    view! { <ul class=class>{lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul> }
        .into_any()
}

pub fn message_list(class: &'static str, messages: &[Message]) -> AnyView {
    lines(class, messages.iter().map(say).collect())
}

pub fn paragraphs(messages: &[Message]) -> AnyView {
    messages.iter().map(|message| view! { <p>{say(message)}</p> }).collect_view().into_any()
}

/// Whether a text has each word of a search, in any letter case and with or without Romanian marks.
pub fn mentions(text: &str, search: &str) -> bool {
    let plain = |text: &str| {
        let letters = text.to_lowercase().replace(['ă', 'â'], "a").replace('î', "i");
        letters.replace(['ș', 'ş'], "s").replace(['ț', 'ţ'], "t")
    };
    let text = plain(text);
    plain(search).split_whitespace().all(|word| text.contains(word))
}

/// Draws a link to a rule's place in the Rules view.
pub fn rule_link(rule: Rule) -> AnyView {
    view! {
        <a class="rule-link" href=Page::Rules.link(rule.name())>
            {rule.name()}
        </a>
    }
    .into_any()
}
