//! The charts of the whole delivery day: the position before a gate, and the band of a store's charge.

use leptos::prelude::*;
use licita_market::{Energy, Power};
use licita_protocol::outlook::{Charge, Outlook, PositionQuarter};

use super::CheckState;
use crate::ui::chart::{Chart, Path, Plot, Scale, Svg};
use crate::ui::t;
use crate::ui::words::show;

#[component]
pub fn PositionStrip(check: CheckState) -> impl IntoView {
    let outlook = Memo::new(move |_| check.shown_outlook().unwrap_or_default());
    let is_known = Memo::new(move |_| !outlook.read().position.is_empty());
    move || {
        is_known.get().then(|| view! { <Chart title=t!("position-strip") draw=move |width| position(&outlook.read(), width) /> })
    }
}

#[component]
pub fn ChargeChart(check: CheckState) -> impl IntoView {
    let outlook = Memo::new(move |_| check.shown_outlook().unwrap_or_default());
    let draw = move |width| {
        let Outlook { clocks, charge, .. } = &*outlook.read();
        charge.as_ref().map_or(Svg::new(width, 0.0), |own| band(own, clocks, width))
    };
    view! {
        <div class="live">
            <Chart title=t!("charge-title") draw />
            <p class="muted">{t!("charge-how")}</p>
        </div>
    }
}

fn position(Outlook { clocks, position, .. }: &Outlook, width: f64) -> Svg {
    let mut svg = Svg::new(width, 180.0);
    let powers = position.iter().flat_map(|own| [own.forecast, Some(own.executed)]).flatten();
    let range = Scale::around(powers.map(Power::approximate).chain([0.0]));
    let plot = Plot::new(&svg, (0.0, svg.height), (0.0, position.len() as f64), range);
    plot.value_axis(&mut svg, &t!("live-axis"));
    plot.time_axis(&mut svg, clocks.iter().map(String::as_str));
    let [mut executed, mut to_sell, mut to_buy] = [(); 3].map(|()| Path::default());
    for (left, own) in (0..).map(f64::from).zip(position) {
        let bar = |path: &mut Path, from: Power, to: Power| {
            path.add_box(plot.at(left + 0.06, from.approximate()), plot.at(left + 0.94, to.approximate()));
        };
        bar(&mut executed, Power::ZERO, own.executed);
        if let Some(forecast) = own.forecast {
            bar(if forecast > own.executed { &mut to_sell } else { &mut to_buy }, own.executed, forecast);
        }
    }
    let name = |series: &str| t!("position-series", series = series);
    let areas = [
        ("area block", executed, name("executed")),
        ("area sell", to_sell, t!("position-open", side = "sell")),
        ("area buy", to_buy, t!("position-open", side = "buy")),
    ];
    let mut legend = vec![("line plain thin".to_owned(), name("forecast"))];
    for (class, path, name) in areas {
        svg.path(class, &path);
        legend.push((class.to_owned(), name));
    }
    svg.path("line plain thin", &plot.steps(position.iter().map(|own| own.forecast.map(Power::approximate))));
    for (index, (clock, &own)) in clocks.iter().zip(position).enumerate() {
        let PositionQuarter { forecast, executed } = own;
        let figures = [("forecast", forecast), ("executed", Some(executed)), ("open", own.open())];
        let lines = figures
            .into_iter()
            .filter_map(|(series, power)| Some(format!("\n{}: {}", name(series), show(power?))));
        plot.draw_column(&mut svg, "target", index).tip(&format!("{clock} CET{}", String::from_iter(lines)));
    }
    svg.legend(&legend);
    svg
}

fn band(Charge { start, capacity, band }: &Charge, clocks: &[String], width: f64) -> Svg {
    let (mut svg, full) = (Svg::new(width, 280.0), capacity.approximate());
    let levels = Vec::from_iter(
        [(*start, *start)].iter().chain(band).map(|(least, most)| (least.approximate(), most.approximate())),
    );
    let range = Scale::around(levels.iter().flat_map(|&(least, most)| [least, most]).chain([0.0, full]));
    let end = band.len() as f64;
    let plot = Plot::new(&svg, (0.0, svg.height), (0.0, end), range);
    plot.value_axis(&mut svg, "MWh");
    plot.time_axis(&mut svg, clocks.iter().map(String::as_str));
    // Each area is the band with both its edges held within a range.
    let within = |low: f64, high: f64| {
        let points = || levels.iter().enumerate().map(|(at, level)| (at as f64, level));
        let upper = points().map(|(at, level)| plot.at(at, level.1.clamp(low, high)));
        let mut path = Path::through(
            upper.chain(points().rev().map(|(at, level)| plot.at(at, level.0.clamp(low, high)))),
        );
        path.close();
        path
    };
    let mut legend = vec![("area buy block".to_owned(), t!("charge-legend", series = "band"))];
    svg.path("area buy block", &within(0.0, full));
    for (low, high) in [(f64::MIN, 0.0), (full, f64::MAX)] {
        svg.path("area fault", &within(low, high));
    }
    for edge in [|level: &(f64, f64)| level.0, |level: &(f64, f64)| level.1] {
        svg.path(
            "line buy thin",
            &Path::through((0..).zip(&levels).map(|(at, level)| plot.at(f64::from(at), edge(level)))),
        );
    }
    for level in [0.0, full] {
        svg.line("line plain thin dashed", plot.at(0.0, level), plot.at(end, level));
    }
    legend.push(("line plain thin dashed".into(), t!("charge-legend", series = "bounds")));
    let is_exceeded = levels.iter().any(|&(least, most)| least < 0.0 || most > full);
    if is_exceeded {
        legend.push(("area fault".into(), t!("charge-legend", series = "excess")));
    }
    for (index, (clock, &(least, most))) in clocks.iter().zip(band).enumerate() {
        let shown = |energy: Energy| Energy::new(energy.value().round_dp(3));
        let tip = t!("charge-tip", clock = clock, least = shown(least), most = shown(most));
        plot.draw_column(&mut svg, "target", index).tip(&tip);
    }
    svg.legend(&legend);
    svg
}
