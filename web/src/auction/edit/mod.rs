//! Forms for every part of a book. A field accepts whatever can be read, and the engine reports what is
//! invalid.

mod block;
mod book;
mod curves;
mod network;
mod order;
mod published;

pub use block::{AddBlock, Block};
pub use book::Book;
pub use curves::Curves;
use leptos::prelude::*;
use licita_findings::Message;
use licita_market::Decimal;
use licita_protocol::scenario::Scenario;
pub use network::{Line, Network};
pub use published::Published;

use super::AuctionState;
use crate::ui::fields::{Acceptance, choice_field, non_empty, number_field, text_field, whole_number};
use crate::ui::msg;

type Find<T> = Box<dyn Fn(&Scenario) -> Option<&T> + Send + Sync>;
type FindMut<T> = Box<dyn Fn(&mut Scenario) -> Option<&mut T> + Send + Sync>;

/// A form for one part of a book, such as a block. The part is looked up anew in each version of the book.
struct Form<T: 'static> {
    auction: AuctionState,
    find: StoredValue<Find<T>>,
    find_mut: StoredValue<FindMut<T>>,
}

impl<T> Clone for Form<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Form<T> {}

impl<T> Form<T> {
    fn new(
        auction: AuctionState,
        find: impl Fn(&Scenario) -> Option<&T> + Send + Sync + 'static,
        find_mut: impl Fn(&mut Scenario) -> Option<&mut T> + Send + Sync + 'static,
    ) -> Self {
        Self {
            auction,
            find: StoredValue::new(Box::new(find)),
            find_mut: StoredValue::new(Box::new(find_mut)),
        }
    }

    fn get<V>(self, read: impl FnOnce(&T) -> V) -> Option<V> {
        let scenario = self.auction.scenario();
        self.find.try_with_value(|find| find(&scenario).map(read))?
    }

    fn change(self, change: impl FnOnce(&mut T)) {
        self.auction.edit(|book| self.find_mut.with_value(|find| find(book).map(change).unwrap_or_default()));
    }

    /// Draws a field for a number that may not be left empty.
    fn number(
        self,
        label: String,
        unit: &'static str,
        get: fn(&T) -> Decimal,
        set: fn(&mut T, Decimal),
    ) -> AnyView {
        number_field(
            label,
            unit,
            move || self.get(get),
            move |typed| {
                let value = typed.ok_or_else(|| msg!("value-needed"))?;
                self.change(|part| set(part, value));
                Ok(())
            },
        )
    }

    /// Draws a field for a whole number from 1 to the limit that `most` gives for the book.
    fn count(
        self,
        label: String,
        most: fn(&Scenario) -> u32,
        get: fn(&T) -> u32,
        set: fn(&mut T, u32),
    ) -> AnyView {
        number_field(
            label,
            "",
            move || self.get(get).map(Decimal::from),
            move |typed| {
                let value = whole(typed, most(&self.auction.peek()))?;
                self.change(|part| set(part, value));
                Ok(())
            },
        )
    }

    /// Draws a field for a name. An empty field gives `None`.
    fn name(self, label: String, get: fn(&T) -> &Option<String>, set: fn(&mut T, Option<String>)) -> AnyView {
        text_field(
            label,
            move || self.get(|part| get(part).clone()).flatten().unwrap_or_default(),
            move |text| {
                self.change(|part| set(part, non_empty(text)));
                Ok(())
            },
        )
    }

    fn choice<V: Clone + PartialEq + Send + Sync + 'static>(
        self,
        label: String,
        options: Vec<(V, String)>,
        get: fn(&T) -> V,
        set: fn(&mut T, V),
    ) -> AnyView {
        let options = options.into_iter().map(|(value, name)| (Some(value), name)).collect();
        choice_field(
            label,
            options,
            move || self.get(get),
            move |chosen| {
                if let Some(value) = chosen {
                    self.change(|part| set(part, value));
                }
            },
        )
    }
}

fn whole(typed: Option<Decimal>, most: u32) -> Result<u32, Message> {
    typed
        .and_then(whole_number)
        .filter(|number| (1..=most).contains(number))
        .ok_or_else(|| msg!("value-between", least = 1, most = most))
}

/// Refuses a name that is empty or already taken.
fn require_unused_name<'a>(name: &str, mut taken: impl Iterator<Item = &'a str>) -> Acceptance {
    match name {
        "" => Err(msg!("value-needed")),
        _ if taken.any(|other| other == name) => Err(msg!("name-taken", name = name)),
        _ => Ok(()),
    }
}
