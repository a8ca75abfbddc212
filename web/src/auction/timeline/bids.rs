//! The bids for border capacity in a timeline's shadow auction.

use std::collections::BTreeSet;

use leptos::prelude::*;
use licita_market::{Decimal, Power, Price};
use licita_protocol::sandbox::ShadowBid;

use super::{LAST_STEP, TimelineState};
use crate::ui::grid::grid;
use crate::ui::t;

pub fn bids(state: TimelineState) -> impl IntoView {
    let used =
        Memo::new(move |_| state.steps.get().map(|steps| steps.timeline.bids.clone()).unwrap_or_default());
    let borders =
        Memo::new(move |_| BTreeSet::from_iter(used.get().into_iter().map(|bid| (bid.from, bid.to))));
    view! {
        <details hidden=move || borders.read().is_empty()>
            <summary>{t!("shadow-bids")}</summary>
            {move || borders.get().into_iter().map(|border| of_border(state, border, used)).collect_view()}
        </details>
    }
}

fn of_border(state: TimelineState, (from, to): (String, String), used: Memo<Vec<ShadowBid>>) -> AnyView {
    let title = format!("{from} → {to}");
    let border = StoredValue::new((from, to));
    let is_own = move |bid: &ShadowBid| border.with_value(|(from, to)| (&bid.from, &bid.to) == (from, to));
    let rows = move || {
        used.get().into_iter().filter(is_own).map(|bid| vec![bid.price.value(), bid.volume.value()]).collect()
    };
    let set = move |rows: Vec<Vec<Decimal>>| {
        let (from, to) = border.get_value();
        let own = rows.iter().filter_map(|row| row.first_chunk()).map(|&[price, volume]| ShadowBid {
            from: from.clone(),
            to: to.clone(),
            price: Price::new(price),
            volume: Power::new(volume.abs()),
        });
        let bids = used.get_untracked().into_iter().filter(|bid| !is_own(bid)).chain(own).collect();
        state.change(|setup| setup.bids = bids);
        state.wanted.set(LAST_STEP);
        Ok(())
    };
    grid(title, vec!["EUR/MWh".into(), "MW".into()], rows, set)
}
