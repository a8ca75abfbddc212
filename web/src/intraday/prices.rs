//! The chart of a contract's trades in the order in which they were made: price above, volume below.

use leptos::prelude::*;
use licita_market::time::{CET, clock_time};
use licita_protocol::replay::Screen;

use super::{IntradayState, time_of_day};
use crate::ui::chart::{Anchor, Chart, Path, Plot, Scale, Svg};
use crate::ui::t;

const HEIGHT: f64 = 200.0;
/// The share of the height that the largest volume takes.
const BAR_SHARE: f64 = 0.25;

pub fn prices(intraday: IntradayState) -> AnyView {
    let title = move || {
        let name = intraday.screen.read().as_ref().map(|screen| screen.contract.name.clone());
        t!("intraday-prices", contract = name.unwrap_or_default())
    };
    let draw = move |width| intraday.screen.get().map_or(Svg::new(width, 0.0), |screen| draw(&screen, width));
    view! { <Chart title=Signal::derive(title) draw /> }.into_any()
}

fn draw(screen: &Screen, width: f64) -> Svg {
    let Some(turnover) = screen.contract.turnover else {
        let mut svg = Svg::new(width, 50.0);
        svg.text("label", (width / 2.0, 28.0), Anchor::Middle, &t!("intraday-no-trades"));
        return svg;
    };
    let mut svg = Svg::new(width, HEIGHT);
    let (low, high) = (turnover.low.approximate(), turnover.high.approximate());
    let range = Scale::around([low - (high - low) * BAR_SHARE * 1.5, high]);
    let plot = Plot::new(&svg, (0.0, HEIGHT), (0.0, screen.prices.len() as f64), range);
    let clocks: Vec<String> = screen.prices.iter().map(|point| clock_time(&CET, point.at)).collect();
    plot.value_axis(&mut svg, "EUR/MWh");
    plot.time_axis(&mut svg, clocks.iter().map(String::as_str));

    let centre = |index: usize| plot.at(index as f64 + 0.5, screen.prices[index].price.approximate());
    let largest = screen.prices.iter().map(|point| point.volume.approximate()).fold(0.1, f64::max);
    let half_bar = (0.35 / plot.x.per_pixel()).min(12.0);
    let mean = plot.y.at(turnover.mean.approximate());
    svg.line("line thin dashed", (plot.x.from, mean), (plot.x.to, mean));
    svg.path("line plain", &Path::through((0..screen.prices.len()).map(centre)));
    for (index, point) in screen.prices.iter().enumerate() {
        let (x, y) = centre(index);
        let bar = (plot.y.from - plot.y.to) * BAR_SHARE * point.volume.approximate() / largest;
        svg.rect("area block", (x - half_bar, plot.y.from), (x + half_bar, plot.y.from - bar));
        if point.is_auction {
            svg.rect("dot sell", (x - 4.5, y - 4.5), (x + 4.5, y + 4.5));
        } else {
            svg.circle("dot plain", (x, y), 3.5);
        }
        let tip =
            t!("intraday-point", time = time_of_day(point.at), volume = point.volume, price = point.price);
        plot.draw_column(&mut svg, "target", index).tip(&tip);
    }
    let mut legend = vec![
        ("line plain".to_owned(), t!("ticket-price")),
        ("line thin dashed".to_owned(), t!("intraday-mean", mean = turnover.mean)),
        ("area block".to_owned(), t!("intraday-volumes", energy = turnover.energy)),
    ];
    if screen.prices.iter().any(|point| point.is_auction) {
        legend.push(("dot sell".to_owned(), t!("intraday-auction")));
    }
    svg.legend(&legend);
    svg
}
