//! The list of contracts, with their best prices.

use leptos::prelude::*;
use licita_kit::fields::switch;
use licita_kit::t;
use licita_protocol::replay::{ContractRow, Product};

use super::{Floor, figure, number_heading, scrolling};

pub fn contracts(floor: Floor) -> AnyView {
    let product = RwSignal::new(Product::Hour);
    let in_play = Memo::new(move |_| floor.desk.read().as_ref().map(|desk| desk.contract.contract.product()));
    Effect::new(move || in_play.get().into_iter().for_each(|in_play| product.set(in_play)));
    let products =
        Product::ALL.map(|product| (product, t!("intraday-product", product = product.name()))).into();
    let rows = floor.showing(move |desk| {
        let listed = desk.contracts.iter().filter(|row| row.contract.product() == product.get());
        let rows: Vec<_> =
            listed.map(|own| row(floor, own, own.contract == desk.contract.contract)).collect();
        let none = rows
            .is_empty()
            .then(|| view! { <tr><td colspan="4" class="muted">{t!("intraday-no-contracts")}</td></tr> });
        (rows, none).into_any()
    });
    let table = view! {
        <table>
            <thead>
                <tr>
                    <th>{t!("intraday-contract")}</th>
                    {[t!("intraday-bid"), t!("intraday-ask"), t!("intraday-last-price")].map(|name| number_heading(name, "EUR/MWh"))}
                </tr>
            </thead>
            <tbody>{rows}</tbody>
        </table>
    };
    view! {
        <section class="panel contracts">
            <header>
                <h3>{t!("intraday-contracts")}</h3>
                {switch(t!("intraday-contracts"), products, move || product.get(), move |chosen| product.set(chosen))}
            </header>
            {scrolling(t!("intraday-contracts"), table.into_any())}
        </section>
    }
    .into_any()
}

fn row(floor: Floor, row: &ContractRow, is_chosen: bool) -> AnyView {
    let contract = row.contract;
    let prices = [("buy", row.bid), ("sell", row.ask), ("", row.turnover.map(|turnover| turnover.last))];
    let cells =
        prices.map(|(side, price)| view! { <td class=format!("number {side}")>{price.map(figure)}</td> });
    view! {
        <tr class:chosen=is_chosen on:click=move |_| floor.viewpoint.write().contract = Some(contract)>
            <th>
                <button class="quiet" class:closed=!row.is_open aria-pressed=is_chosen.to_string() title=licita_kit::words::show(contract)>
                    {row.name.clone()}
                </button>
            </th>
            {cells}
        </tr>
    }
    .into_any()
}
