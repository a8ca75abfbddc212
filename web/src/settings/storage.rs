//! A portfolio's store, and its recipe for forecasts.

use leptos::prelude::*;
use licita_market::storage::Storage;
use licita_market::{Decimal, Energy, Power};

use super::PortfolioRef;
use crate::ui::controls::quiet_button;
use crate::ui::fields::{Acceptance, check_field, number_field, text_field};
use crate::ui::t;

#[component]
pub fn StorageFields(portfolio: PortfolioRef) -> impl IntoView {
    let has_store = Memo::new(move |_| portfolio.get().storage.is_some());
    let set_store = move |has: bool| {
        portfolio.update(|own| own.storage = has.then(|| Storage::new(Power::whole(1), Energy::whole(1))));
    };
    let recipe = move || {
        let recipe = portfolio.get().recipe?;
        let text =
            t!("recipe-kept", side = recipe.side, price = recipe.price.to_string(), market = recipe.market);
        Some(view! {
            <p class="wide">
                {text}" "
                {quiet_button(t!("recipe-forget"), move || portfolio.update(|own| own.recipe = None))}
            </p>
        })
    };
    view! {
        <fieldset>
            <legend>{t!("settings-plant")}</legend>
            <div class="wide">{check_field(t!("settings-storage"), move || has_store.get(), set_store)}</div>
            {move || has_store.get().then(|| fields(portfolio))}
            {recipe}
        </fieldset>
    }
}

fn change(portfolio: PortfolioRef, change: impl FnOnce(&mut Storage)) -> Acceptance {
    let Some(mut storage) = untrack(|| portfolio.get()).storage else { return Ok(()) };
    change(&mut storage);
    storage.verify()?;
    portfolio.update(|own| own.storage = Some(storage));
    Ok(())
}

fn fields(portfolio: PortfolioRef) -> impl IntoView {
    let field = move |name: &str, unit, get: fn(&Storage) -> Decimal, set: fn(&mut Storage, Decimal)| {
        number_field(
            t!("storage-field", field = name),
            unit,
            move || portfolio.get().storage.as_ref().map(get),
            move |typed| change(portfolio, |storage| set(storage, typed.unwrap_or_default())),
        )
    };
    let set_offers = move |text: &str| {
        let names = text.split([',', ';']).map(str::trim).filter(|name| !name.is_empty());
        change(portfolio, |storage| storage.offers = names.map(str::to_owned).collect())
    };
    let offers = move || portfolio.get().storage.map(|own| own.offers.join(", ")).unwrap_or_default();
    (
        field("mw", "MW", |own| own.mw.value(), |own, mw| own.mw = Power::new(mw)),
        field("mwh", "MWh", |own| own.mwh.value(), |own, mwh| own.mwh = Energy::new(mwh)),
        field("efficiency", "", |own| own.efficiency, |own, share| own.efficiency = share),
        field("start", "MWh", |own| own.start_mwh.value(), |own, mwh| own.start_mwh = Energy::new(mwh)),
        text_field(t!("storage-field", field = "offers"), offers, set_offers),
    )
}
