//! The page's language. Changing it draws the views anew, so words are plain strings, not signals.

use std::cell::RefCell;

use leptos::prelude::*;
use licita_findings::{Argument, Catalogue, Language, Message, Volume};
use licita_market::Decimal;

/// `t!("count-errors", count = 3)`: a [`msg!`](crate::msg) in the page's language.
#[macro_export]
macro_rules! t {
    ($($message:tt)*) => {
        $crate::words::say(&$crate::msg!($($message)*))
    };
}

thread_local! {
    static CATALOGUE: RefCell<Catalogue> = RefCell::new(Catalogue::with(Language::English, &[]));
}

/// Draws `content` now, and again whenever the language changes.
pub fn in_language(
    language: Signal<Language>,
    volumes: &'static [Volume],
    content: impl Fn() -> AnyView + Send + 'static,
) -> impl IntoView {
    let language = Memo::new(move |_| language.get());
    move || {
        CATALOGUE.set(Catalogue::with(language.get(), volumes));
        untrack(&content)
    }
}

pub fn language() -> Language {
    CATALOGUE.with_borrow(Catalogue::language)
}

pub fn say(message: &Message) -> String {
    CATALOGUE.with_borrow(|catalogue| catalogue.say(message))
}

/// A figure with its unit, a date or a market by itself.
pub fn show(argument: impl Into<Argument>) -> String {
    let argument = argument.into();
    CATALOGUE.with_borrow(|catalogue| catalogue.show(&argument))
}

/// A chart's figure, to so many decimals.
pub fn figure(value: f64, decimals: u32) -> String {
    language().number(rounded(value, decimals))
}

pub fn rounded(value: f64, decimals: u32) -> Decimal {
    let decimals = decimals.min(9);
    Decimal::new((value * f64::from(10_u32.pow(decimals))).round() as i64, decimals)
}
