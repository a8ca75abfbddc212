//! The list of contracts, with their best prices.

use leptos::prelude::*;
use licita_protocol::replay::{ContractRow, Product};

use super::{IntradayState, figure, number_heading, scrolling};
use crate::ui::controls::table;
use crate::ui::fields::switch;
use crate::ui::t;

pub fn contracts(intraday: IntradayState) -> AnyView {
    let product = RwSignal::new(Product::Hour);
    let selected_product =
        Memo::new(move |_| intraday.screen.read().as_ref().map(|screen| screen.contract.contract.product()));
    Effect::new(move || {
        if let Some(selected_product) = selected_product.get() {
            product.set(selected_product);
        }
    });
    let products =
        Product::ALL.map(|product| (product, t!("intraday-product", product = product.name()))).into();
    let rows = intraday.with_screen(move |screen| {
        let listed = screen.contracts.iter().filter(|row| row.contract.product() == product.get());
        let rows: Vec<_> =
            listed.map(|own| row(intraday, own, own.contract == screen.contract.contract)).collect();
        let none = rows.is_empty().then(|| {
            view! {
                <tr>
                    <td colspan="4" class="muted">
                        {t!("intraday-no-contracts")}
                    </td>
                </tr>
            }
        });
        (rows, none).into_any()
    });
    let headings = view! {
        <th>{t!("intraday-contract")}</th>
        {[t!("intraday-bid"), t!("intraday-ask"), t!("intraday-last-price")]
            .map(|name| number_heading(name, "EUR/MWh"))}
    };
    view! {
        <section class="panel contracts">
            <header>
                <h3>{t!("intraday-contracts")}</h3>
                {switch(
                    t!("intraday-contracts"),
                    products,
                    move || product.get(),
                    move |chosen| product.set(chosen),
                )}
            </header>
            {scrolling(t!("intraday-contracts"), table(headings.into_any(), rows))}
        </section>
    }
    .into_any()
}

fn row(intraday: IntradayState, row: &ContractRow, is_chosen: bool) -> AnyView {
    let contract = row.contract;
    let prices = [("buy", row.bid), ("sell", row.ask), ("", row.turnover.map(|turnover| turnover.last))];
    let cells =
        prices.map(|(side, price)| view! { <td class=format!("number {side}")>{price.map(figure)}</td> });
    view! {
        <tr class:chosen=is_chosen on:click=move |_| intraday.viewpoint.write().contract = Some(contract)>
            <th>
                <button
                    class="quiet"
                    class:closed=!row.is_open
                    aria-pressed=is_chosen.to_string()
                    title=crate::ui::words::show(contract)
                >
                    {row.name.clone()}
                </button>
            </th>
            {cells}
        </tr>
    }
    .into_any()
}
