//! A seat's plant and a round's forecast.

use leptos::prelude::*;
use licita_market::Power;
use licita_protocol::game::{Forecast, SeatCard};

use crate::ui::controls::{number_column, table};
use crate::ui::t;
use crate::ui::words::{language, show};

/// Describes a plant in a few short phrases.
pub fn facts(SeatCard { plant, rounds, .. }: &SeatCard) -> Vec<String> {
    let mut facts = vec![show(plant.mw), t!("game-cost", cost = plant.cost)];
    if plant.start_cost.is_positive() {
        facts.push(t!("game-start-cost", cost = plant.start_cost));
    }
    if let Some(storage) = plant.storage {
        facts.push(t!("game-storage", size = storage.mwh, efficiency = storage.efficiency));
    }
    if rounds.first().is_some_and(|(forecast, _)| forecast.zones.len() > 1) {
        facts.insert(0, plant.zone.clone());
    }
    facts
}

/// Draws a round's forecast. With `is_own`, it has what the card's plant can deliver too.
pub fn forecast(card: &SeatCard, round: usize, is_own: bool) -> Option<AnyView> {
    let (Forecast { title, zones, line }, available) = card.rounds.get(round)?;
    let row = |name: String, figures: &[Power]| {
        let cells = figures
            .iter()
            .map(|mw| view! { <td class="number">{language().number(mw.value().normalize())}</td> });
        view! {
            <tr>
                <th scope="row">{name}</th>
                {cells.collect_view()}
            </tr>
        }
    };
    let of_zones = zones.iter().flat_map(|zone| {
        let named = |name: String| if zones.len() > 1 { format!("{}: {name}", zone.zone) } else { name };
        [row(named(t!("game-demand")), &zone.demand), row(named(t!("game-supply")), &zone.supply)]
    });
    let headings = view! {
        <th scope="col">"MW"</th>
        {card.hours.iter().cloned().map(number_column).collect_view()}
    };
    let rows = (of_zones.collect_view(), is_own.then(|| row(t!("game-own-mw"), available)));
    let view = view! {
        <section class="panel forecast">
            <small>{t!("game-round-of", round = round + 1, count = card.rounds.len())}</small>
            <h3>{title.clone()}</h3>
            {table(headings.into_any(), rows.into_any())}
            {line.map(|line| view! { <p>{t!("game-line", capacity = line)}</p> })}
            <small>{t!("game-buyers-pay", price = card.top_price)}</small>
        </section>
    };
    Some(view.into_any())
}

pub fn plant(card: &SeatCard) -> AnyView {
    let caveat = card.plant.storage.map(|storage| t!("game-storage-risk", price = storage.shortfall_price));
    view! {
        <section class="panel plant">
            <h3>{card.plant.name.clone()}</h3>
            <p>{facts(card).join(" · ")}</p>
            {caveat.map(|caveat| view! { <small>{caveat}</small> })}
        </section>
    }
    .into_any()
}
