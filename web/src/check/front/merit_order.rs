//! A small auction to drag: made-up power plants meet one demand.

use leptos::prelude::*;
use licita_market::curve::{marginal_step, running_totals};
use licita_market::{Power, Price};

use crate::ui::chart::{Anchor, Chart, DragRate, Movement, Phase, Plot, Svg};
use crate::ui::t;
use crate::ui::words::{figure, show};

/// Each kind of plant, with its price in RON/MWh and its MW, the cheapest first.
const PLANTS: [(&str, u32, u32); 5] = [
    ("wind", 20, 1800),
    ("nuclear", 110, 1400),
    ("hydro", 380, 1800),
    ("gas", 620, 1500),
    ("coal", 840, 1000),
];
const ALL_MW: f64 = 7500.0;
/// The demand keeps to the middle of steps of this size. On the very end of an offer, a range of prices would clear.
const STEP_MW: f64 = 100.0;
const HEIGHT: f64 = 190.0;

#[component]
pub fn MeritOrder() -> impl IntoView {
    let (demand, start) = (RwSignal::new(5350.0), StoredValue::new(0.0));
    let drag = move |Movement { across, phase, .. }: Movement| {
        if phase == Phase::Begun {
            start.set_value(demand.get_untracked());
        }
        let steps = ((start.get_value() + across) / STEP_MW).floor().clamp(0.0, ALL_MW / STEP_MW - 1.0);
        demand.set((steps + 0.5) * STEP_MW);
    };
    let mut ladder = PLANTS.map(|(_, price, mw)| (Price::new(price.into()), Power::new(mw.into())));
    running_totals(&mut ladder);
    let marginal =
        move || marginal_step(&ladder, Power::new((demand.get() as u32).into())).unwrap_or(PLANTS.len() - 1);
    view! {
        <Chart
            title=t!("front-price")
            draw=move |width: f64| draw(width, demand.get(), marginal())
            on_move=drag
        />
        <p role="status">
            {move || {
                t!(
                    "front-price-how", plant = t!("front-plant", plant = PLANTS[marginal()].0), price = show(ladder[marginal()].0)
                )
            }}
        </p>
    }
}

fn draw(width: f64, demand: f64, marginal: usize) -> Svg {
    let mut svg = Svg::new(width, HEIGHT);
    let plot = Plot::new(&svg, (0.0, HEIGHT), (0.0, ALL_MW), (0.0, 1000.0));
    plot.value_axis(&mut svg, "RON/MWh");
    plot.number_axis(&mut svg, "MW");
    let (mut left, clearing) = (0.0, f64::from(PLANTS[marginal].1));
    svg.rect("cursor", plot.at(0.0, 0.0), plot.at(demand, clearing));
    for (plant, price, mw) in PLANTS {
        let (price, right) = (f64::from(price), left + f64::from(mw));
        svg.rect("area sell block", plot.at(left, 0.0), plot.at(right, price));
        svg.rect("area sell", plot.at(left, 0.0), plot.at(demand.clamp(left, right), price));
        let (x, y) = plot.at((left + right) / 2.0, price);
        svg.text("halo", (x, y - 5.0), Anchor::Middle, &t!("front-plant", plant = plant));
        left = right;
    }
    svg.line("line plain dashed thin", plot.at(0.0, clearing), plot.at(demand, clearing));
    let ((x, top), bottom) = (plot.at(demand, 1000.0), plot.y.from);
    svg.line("line buy", (x, top), (x, bottom));
    svg.circle("dot buy", (x, top), 7.0);
    let label = t!("front-demand", mw = figure(demand, 0));
    let (anchor, shift) = if x > width * 0.6 { (Anchor::End, -12.0) } else { (Anchor::Start, 12.0) };
    svg.text("strong halo", (x + shift, top + 4.0), anchor, &label);
    let rate = DragRate { per_pixel: plot.x.per_pixel(), per_key: STEP_MW };
    svg.rect("target", (x - 22.0, top - 12.0), (x + 22.0, bottom))
        .key("demand")
        .focusable(&label)
        .draggable(rate, DragRate::default());
    svg
}
