//! The panel that imports what the exchanges publish, and manages the user's own offers.

use leptos::prelude::*;
use licita_market::{Decimal, Power};

use crate::auction::BookStore;
use crate::ui::controls::button;
use crate::ui::files::PickButton;
use crate::ui::grid::grid;
use crate::ui::route::Page;
use crate::ui::{msg, t};

#[component]
pub fn Published(books: BookStore) -> impl IntoView {
    let auction = books.auction;
    let source = move |what: &'static str| {
        view! {
            <div class="card">
                <p>{t!("published-about", what = what)}</p>
                <PickButton label=t!("published-open", what = what) take=move |files| books.open(files) />
            </div>
        }
    };
    let exports =
        move || auction.scenario().net_exports().into_iter().map(|export| vec![export.value()]).collect();
    let set_exports = move |rows: Vec<Vec<Decimal>>| {
        let mut exports: Vec<Power> = rows.concat().into_iter().map(Power::new).collect();
        exports.resize(exports.len().max(1), Power::ZERO);
        let intervals = auction.peek().intervals;
        if ![1, intervals as usize].contains(&exports.len()) {
            return Err(msg!("figures-count", count = exports.len(), intervals = intervals));
        }
        books.set_net_export(exports);
        Ok(())
    };
    let has_no_own = move || auction.scenario().annotations.own.is_empty();
    view! {
        <div class="cards">
            {["book", "prices", "capacities"].map(source).collect_view()} <div class="card">
                <p>{t!("published-own")}" "<a href=Page::Check.link("")>{t!("page", page = "check")}</a></p>
                <div class="row" hidden=has_no_own>
                    {button(t!("own-compare"), move || books.pin_without_own())}
                    {button(t!("own-remove"), move || auction.edit(|book| *book = book.without_own()))}
                </div>
            </div> <div class="card">{grid(t!("net-export"), vec!["MW".into()], exports, set_exports)}</div>
        </div>
    }
}
