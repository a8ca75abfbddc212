//! The table of each zone's price indices and traded energy.

use leptos::prelude::*;
use licita_protocol::auction::Quote;

use super::{AuctionState, ChartData};
use crate::auction::tables::number;
use crate::ui::t;
use crate::ui::words::show;

#[component]
pub fn Indices(auction: AuctionState) -> impl IntoView {
    move || {
        let data = ChartData::of(auction)?;
        let quote = |quote: Option<Quote>| view! { <td class="number">{quote.map_or("—".into(), |quote| show(data.published(quote)))}</td> };
        let has_peak = data.result().zones.iter().any(|zone| zone.peak.is_some());
        let rows = data.result().zones.iter().map(|zone| {
            view! {
                <tr>
                    <th scope="row">{zone.zone.clone()}</th>
                    {quote(zone.base)}
                    {has_peak.then(|| quote(zone.peak))}
                    {number(zone.sold)}
                    {number(zone.bought)}
                </tr>
            }
        });
        let heading = |name: &str, unit: &'static str| {
            view! {
                <th scope="col" class="number">
                    {t!("zone-column", column = name)}
                    <small>{unit}</small>
                </th>
            }
        };
        Some(view! {
            <table class="indices">
                <thead>
                    <tr>
                        <th scope="col">{t!("label-zone")}</th>
                        {heading("base", data.unit())}
                        {has_peak.then(|| heading("peak", data.unit()))}
                        {heading("sold", "MWh")}
                        {heading("bought", "MWh")}
                    </tr>
                </thead>
                <tbody>{rows.collect_view()}</tbody>
            </table>
        })
    }
}
