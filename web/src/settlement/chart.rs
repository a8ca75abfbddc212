//! The chart of the price over the day, above the volumes executed at it.

use leptos::prelude::*;
use licita_market::{Power, Price};
use licita_protocol::settle::TradedQuarter;

use crate::ui::chart::{Chart, Path, Plot, Scale, Svg};
use crate::ui::t;
use crate::ui::words::show;

const HEIGHT: f64 = 310.0;
const VOLUME_PLOT_TOP: f64 = 160.0;

pub fn chart(quarters: Vec<TradedQuarter>) -> impl IntoView {
    view! { <Chart title=t!("settle-chart") draw=move |width| draw(&quarters, width) /> }
}

fn draw(quarters: &[TradedQuarter], width: f64) -> Svg {
    let mut svg = Svg::new(width, HEIGHT);
    let day = (0.0, quarters.len() as f64);
    let prices = || quarters.iter().map(|quarter| quarter.price.map(Price::approximate));
    let above = Plot::new(&svg, (0.0, VOLUME_PLOT_TOP + 14.0), day, Scale::around(prices().flatten()));
    above.value_axis(&mut svg, "RON/MWh");
    svg.path("line plain", &above.steps(prices()));

    // Sales go up and purchases down, so that colour is not all that tells them apart.
    let heights = |quarter: &TradedQuarter| [quarter.sold.approximate(), -quarter.bought.approximate()];
    let below = Plot::new(
        &svg,
        (VOLUME_PLOT_TOP, HEIGHT),
        day,
        Scale::around(quarters.iter().flat_map(heights).chain([0.0])),
    );
    below.value_axis(&mut svg, "MW");
    below.time_axis(&mut svg, quarters.iter().map(|quarter| quarter.clock.cet.as_str()));
    let mut legend = vec![("line plain".to_owned(), t!("settle-chart-legend", series = "price"))];
    for (side, name) in ["sell", "buy"].into_iter().enumerate() {
        for is_uncertain in [false, true] {
            let (mut bars, mut is_drawn) = (Path::default(), false);
            for (left, quarter) in
                (0..).map(f64::from).zip(quarters).filter(|(_, own)| own.is_uncertain == is_uncertain)
            {
                let height = heights(quarter)[side];
                is_drawn |= height != 0.0;
                bars.add_box(below.at(left + 0.1, height), below.at(left + 0.9, 0.0));
            }
            if is_drawn {
                let class = format!("area {name}{}", if is_uncertain { " block" } else { "" });
                svg.path(&class, &bars);
                let series = t!("settle-chart-legend", series = name);
                legend.push((
                    class,
                    if is_uncertain { t!("settle-chart-uncertain", series = series) } else { series },
                ));
            }
        }
    }
    for (index, quarter) in quarters.iter().enumerate() {
        let power = |name: &str, power: Power| {
            (!power.is_zero())
                .then(|| format!("{}: {}", t!("settle-chart-legend", series = name), show(power)))
        };
        let lines = [
            Some(show(quarter.clock.clone())),
            quarter.price.map(show),
            power("sell", quarter.sold),
            power("buy", quarter.bought),
        ];
        svg.rect("target", above.column(index).0, below.column(index).1)
            .tip(&lines.into_iter().flatten().collect::<Vec<_>>().join("\n"));
    }
    svg.legend(&legend);
    svg
}
