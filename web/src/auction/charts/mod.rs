//! The linked charts. They draw what the engine says, and pass picks and drags to the auction's state.

mod blocks;
mod choice;
mod curves;
mod domain;
mod indices;
mod network;
mod prices;
mod welfare;

use std::sync::Arc;

use leptos::prelude::*;
use licita_market::{Decimal, Eur, Money, Price, Rate};
use licita_protocol::auction::{AuctionResult, Quote, ZoneResult};
use licita_protocol::sandbox::Focus;

use self::choice::{Choice, Kind};
use self::indices::Indices;
use super::AuctionState;
use super::clearing::Run;
use crate::ui::chart::{Chart, Svg};
use crate::ui::fields::check_field;
use crate::ui::t;
use crate::ui::words::{figure, show};

/// What every chart starts from: a run, the selection, and the currency to show.
pub struct ChartData {
    pub run: Arc<Run>,
    pub focus: Focus,
    /// The rate, if prices are shown in RON.
    rate: Option<Rate>,
}

impl ChartData {
    pub fn of(auction: AuctionState) -> Option<Self> {
        let run = auction.run.get()?;
        let rate = auction.shown_rate();
        let focus = auction.focus.read().within(&run.scenario);
        Some(Self { run, focus, rate })
    }

    pub fn result(&self) -> &AuctionResult {
        &self.run.cleared.result
    }

    pub const fn unit(&self) -> &'static str {
        if self.rate.is_some() { "RON/MWh" } else { "EUR/MWh" }
    }

    /// Returns the figure that the exchange would publish in the shown currency.
    pub fn published(&self, quote: Quote) -> Decimal {
        quote.ron.filter(|_| self.rate.is_some()).map_or(quote.eur.quoted(), Price::quoted)
    }

    /// Returns a price's value on the price axis, which is in the shown currency.
    fn height(&self, price: Price<Eur>) -> f64 {
        self.rate.map_or(price.approximate(), |rate| rate.price_in_ron(price).approximate())
    }

    fn price_text(&self, price: Price<Eur>) -> String {
        let shown = self.rate.map_or(price.rounded().quoted(), |rate| rate.published_in_ron(price).quoted());
        format!("{} {}", show(shown), self.unit())
    }

    fn money_text(&self, money: Money<Eur>) -> String {
        let (amount, unit) = self
            .rate
            .map_or((money.approximate(), "EUR"), |rate| (rate.money_in_ron(money).approximate(), "RON"));
        format!("{} {unit}", figure(amount, 0))
    }

    fn zone(&self, name: &str) -> Option<&ZoneResult> {
        self.result().zones.iter().find(|zone| zone.zone == name)
    }

    /// Returns the column of the selected interval, counted from 0.
    const fn column(&self) -> usize {
        self.focus.interval as usize - 1
    }

    fn clocks(&self) -> impl ExactSizeIterator<Item = &str> {
        self.run.cleared.clocks.iter().map(|clock| clock.cet.as_str())
    }
}

/// A function that draws a chart at a given width.
type Draw = Box<dyn Fn(&ChartData, f64) -> Option<Svg> + Send + Sync>;

#[component]
pub fn Charts(auction: AuctionState) -> impl IntoView {
    let drawing = move |draw: Draw| {
        move |width: f64| {
            ChartData::of(auction).and_then(|data| draw(&data, width)).unwrap_or(Svg::new(width, 260.0))
        }
    };
    let (step, pick) = (move |by| auction.step_interval(by), move |key: String| auction.pick_interval(&key));
    let is_whole = RwSignal::new(false);
    let axis = StoredValue::new(None);
    let zone = Memo::new(move |_| auction.shown().zone);
    let choice = Choice::new(auction);
    let curve_title =
        Signal::derive(move || t!("chart-curves-of", zone = zone.get(), interval = auction.shown().interval));
    let chart = move |kind: Kind| match kind {
        Kind::Prices => view! {
            <Chart
                title=t!("chart-prices")
                draw=drawing(Box::new(move |data, width| Some(prices::draw(auction, data, width))))
                on_pick=pick
                on_step=step
            />
        }
        .into_any(),
        Kind::Blocks => view! {
            <Chart
                title=Signal::derive(move || t!("chart-blocks-of", zone = zone.get()))
                draw=drawing(Box::new(move |data, width| blocks::draw(auction, data, axis, width)))
                on_pick=move |key: String| blocks::pick(auction, &key)
                on_move=move |movement| blocks::drag(auction, &movement)
            />
        }
        .into_any(),
        Kind::Curves => {
            let draw = move |data: &ChartData, width| {
                Some(curves::draw(data, &auction.inspection.get()?.chart, is_whole.get(), width))
            };
            view! {
                <Chart title=curve_title draw=drawing(Box::new(draw)) on_step=step>
                    {check_field(t!("chart-whole"), move || is_whole.get(), move |is| is_whole.set(is))}
                </Chart>
            }
            .into_any()
        }
        Kind::Network => view! {
            <Chart
                title=Signal::derive(move || t!("chart-network", interval = auction.shown().interval))
                draw=drawing(Box::new(move |data, width| Some(network::draw(auction, data, width))))
                on_pick=move |key: String| network::pick(auction, &key)
                on_move=move |movement| network::drag(auction, &movement)
            />
        }
        .into_any(),
        Kind::Domain => {
            let draw = move |data: &ChartData, width| {
                Some(domain::draw(data, auction.inspection.get()?.domain.as_ref()?, width))
            };
            view! { <Chart title=t!("chart-domain") draw=drawing(Box::new(draw)) on_step=step /> }.into_any()
        }
        Kind::Totals => view! {
            <div class="panel totals">
                <Chart
                    title=t!("chart-welfare")
                    draw=drawing(Box::new(|data, width| Some(welfare::draw(data, width))))
                />
                <Indices auction />
            </div>
        }
        .into_any(),
    };
    view! {
        {choice.switch()}
        <div class="charts result">
            <For each=move || choice.kinds.get() key=|kind| *kind let:kind>
                <div class:other=move || choice.chosen.get() != kind>{chart(kind)}</div>
            </For>
        </div>
    }
}
