//! Forms for every part of a book. A field accepts whatever can be read, and the engine reports what is
//! invalid.

mod block;
mod book;
mod curves;
mod network;
mod published;

pub use block::{AddBlock, Block};
pub use book::Book;
pub use curves::Curves;
use leptos::prelude::*;
use licita_findings::Message;
use licita_market::{Decimal, Side};
use licita_protocol::scenario::{Order, OrderCurrency, Scenario};
pub use network::{Line, Network};
pub use published::Published;

use super::AuctionState;
use crate::ui::controls::button;
use crate::ui::fields::{
    Acceptance, check_field, choice_field, non_empty, number_field, text_field, whole_number,
};
use crate::ui::{msg, t};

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

impl Form<Order> {
    fn of_order(auction: AuctionState, id: &str) -> Self {
        let (id, id_mut) = (id.to_owned(), id.to_owned());
        Self::new(auction, move |book| book.order(&id), move |book| book.order_mut(&id_mut))
    }

    fn side(self) -> AnyView {
        let sides = Side::ALL.map(|side| (side, t!("side", side = side))).into();
        self.choice(t!("label-side"), sides, |order| order.offer.side, |order, side| order.offer.side = side)
    }

    fn currency(self) -> AnyView {
        let currencies = OrderCurrency::ALL.map(|currency| (currency, currency.name().to_owned())).into();
        self.choice(
            t!("label-currency"),
            currencies,
            |order| order.currency,
            |order, new| order.currency = new,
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

/// Draws a tick box for something that the book says of an order.
fn mark_field(
    auction: AuctionState,
    id: StoredValue<String>,
    label: String,
    get: fn(&Scenario, &str) -> bool,
    set: fn(&mut Scenario, &str, bool),
) -> impl IntoView {
    check_field(
        label,
        move || id.try_with_value(|id| get(&auction.scenario(), id)).unwrap_or_default(),
        move |is_ticked| auction.edit(|book| set(book, &id.read_value(), is_ticked)),
    )
}

/// Draws the field for an order's owner. Only the home zone is settled, and the user's own offers are theirs.
fn owner_field(auction: AuctionState, id: StoredValue<String>) -> impl IntoView {
    let is_open = Memo::new(move |_| {
        let book = auction.scenario();
        let is_open = |order: &Order| order.zone == book.home_zone() && !book.annotations.is_own(order.id());
        id.try_with_value(|id| book.order(id).is_some_and(is_open)).unwrap_or_default()
    });
    let owner = move || id.try_with_value(|id| auction.scenario().owner_of(id).map(str::to_owned)).flatten();
    let set = move |name: &str| {
        auction.edit(|book| book.set_owner(&id.read_value(), non_empty(name).as_deref()));
        Ok(())
    };
    move || is_open.get().then(|| text_field(t!("order-owner"), move || owner().unwrap_or_default(), set))
}

/// Draws the fields that curves and blocks share. `renamed` receives the order's new id.
fn order_fields(
    auction: AuctionState,
    id: StoredValue<String>,
    renamed: impl Fn(&str) + 'static,
) -> impl IntoView {
    let rename = move |name: &str| {
        require_unused_name(name, auction.peek().order_ids().filter(|other| *other != *id.read_value()))?;
        auction.edit(|book| book.rename_order(&id.read_value(), name));
        renamed(name);
        Ok(())
    };
    view! {
        {text_field(t!("label-name"), move || id.try_get_value().unwrap_or_default(), rename)}
        {owner_field(auction, id)}
        {mark_field(
            auction,
            id,
            t!("order-at-brm"),
            |book, id| book.annotations.at_brm.contains(id),
            Scenario::set_at_brm,
        )}
        {button(
            t!("remove"),
            move || auction.edit(|book| book.remove_orders(|other| other == *id.read_value())),
        )}
    }
}
