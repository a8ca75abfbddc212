//! A month's charts: what each day earned and at what price, and the prices as a heat map.

use std::sync::Arc;

use leptos::prelude::*;
use licita_market::{Money, Price, Quarters};
use licita_protocol::month::{HeatMap, MonthDay, MonthStatement};

use crate::ui::chart::{Anchor, Chart, Path, Plot, Scale, Svg, extremes};
use crate::ui::t;
use crate::ui::words::{figure, say, show};

const SHADES: usize = 9;
/// Beyond this many cells, the heat map names only each day's range, since a tip for each would slow the page.
const MOST_TIPS: usize = 6_500;
const PLOT_HEIGHT: f64 = 150.0;

pub fn earnings(statement: Arc<MonthStatement>) -> AnyView {
    view! { <Chart title=t!("month-chart") draw=move |width| draw_days(&statement.days, width) /> }.into_any()
}

pub fn heat_map(statement: Arc<MonthStatement>) -> AnyView {
    view! { <Chart title=t!("heat-map") draw=move |width| draw_prices(&statement.heat_map, width) /> }
        .into_any()
}

fn draw_days(days: &[MonthDay], width: f64) -> Svg {
    let is_compared = days.iter().any(|day| day.against.is_some());
    let mut svg = Svg::new(width, PLOT_HEIGHT * if is_compared { 3.0 } else { 2.0 });
    let plot = |svg: &mut Svg, level: f64, unit: &str, values: &mut dyn Iterator<Item = f64>| {
        let heights = (level * PLOT_HEIGHT, (level + 1.0) * PLOT_HEIGHT);
        let plot = Plot::new(svg, heights, (0.0, days.len() as f64), Scale::around(values));
        plot.value_axis(svg, unit);
        plot
    };
    let name = |series: &str| t!("month-series", series = series);
    let mut legend = vec![("area sell".to_owned(), name("earned"))];
    // Thousands keep the axis' figures short.
    let thousands = |money: Money| money.approximate() / 1000.0;
    let earned = || days.iter().map(|day| thousands(day.totals.net_value));
    let top = plot(&mut svg, 0.0, &t!("thousand-ron"), &mut earned().chain([0.0]));
    let mut bars = Path::default();
    (0..)
        .map(f64::from)
        .zip(earned())
        .for_each(|(left, value)| bars.add_box(top.at(left + 0.12, 0.0), top.at(left + 0.88, value)));
    svg.path("area sell", &bars);

    let prices = |price: fn(&MonthDay) -> Option<Price>| {
        days.iter().map(move |day| price(day).map(Price::approximate))
    };
    let lines = [
        ("line sell", "achieved", prices(|day| day.achieved)),
        ("line plain thin dashed", "base", prices(|day| day.base)),
    ];
    let mut last =
        plot(&mut svg, 1.0, "RON/MWh", &mut lines.iter().flat_map(|line| line.2.clone()).flatten());
    for (class, series, prices) in lines {
        svg.path(class, &last.steps(prices));
        legend.push((class.to_owned(), name(series)));
    }
    if is_compared {
        let leads = || days.iter().map(|day| day.against.map(|(_, lead)| thousands(lead)));
        last = plot(&mut svg, 2.0, &t!("thousand-ron"), &mut leads().flatten().chain([0.0]));
        svg.path("line buy", &last.steps(leads()));
        legend.push(("line buy".to_owned(), name("running")));
    }
    let stride = (44.0 * last.x.per_pixel()).ceil().max(1.0) as usize;
    for (index, day) in days.iter().enumerate() {
        let (corner, opposite) = (top.column(index).0, last.column(index).1);
        if index % stride == 0 {
            svg.text(
                "label",
                (last.x.at(index as f64 + 0.5), opposite.1 + 16.0),
                Anchor::Middle,
                &day.day.date().strftime("%d.%m").to_string(),
            );
        }
        if !day.reasons.is_empty() {
            svg.rect("area fault faint", corner, opposite);
        }
        svg.rect("target", corner, opposite).tip(&tip(day));
    }
    legend.extend(
        days.iter()
            .any(|day| !day.reasons.is_empty())
            .then(|| ("area fault faint".to_owned(), name("left-out"))),
    );
    svg.legend(&legend);
    svg
}

fn tip(day: &MonthDay) -> String {
    let figures = [
        ("earned", day.status.has_totals().then(|| show(day.totals.net_value))),
        ("achieved", day.achieved.map(show)),
        ("base", day.base.map(show)),
        ("running", day.against.map(|(_, lead)| show(lead))),
    ];
    let figures = figures
        .into_iter()
        .filter_map(|(series, text)| Some(format!("{}: {}", t!("month-series", series = series), text?)));
    Vec::from_iter([show(day.day)].into_iter().chain(figures).chain(day.reasons.iter().map(say))).join("\n")
}

fn draw_prices(map: &HeatMap, width: f64) -> Svg {
    let (count, range, unit) = (map.days.len(), map.range(), format!("{}/MWh", map.currency.name()));
    let row = (380.0 / count as f64).clamp(2.0, 22.0).floor();
    let mut svg = Svg::new(width, row * count as f64 + 44.0);
    let plot = Plot::new(&svg, (0.0, svg.height), (0.0, 96.0), (count as f64, 0.0));
    let (mut shades, mut below_zero) = ([(); SHADES].map(|()| Path::default()), Path::default());
    for (line, (_, prices)) in (0..).map(f64::from).zip(&map.days) {
        for (left, _, price) in cells(prices) {
            let path =
                if price < 0.0 { &mut below_zero } else { &mut shades[HeatMap::shade(price, range, SHADES)] };
            path.add_box(plot.at(left, line), plot.at(left + 1.0, line + 1.0));
        }
    }
    svg.path("heat below-zero", &below_zero);
    let mut legend =
        Vec::from_iter((range.0 < 0.0).then(|| ("heat below-zero".to_owned(), "< 0".to_owned())));
    for (shade, path) in shades.iter().enumerate() {
        let class = format!("heat heat-{shade}");
        svg.path(&class, path);
        let price = (range.0 + (range.1 - range.0) * (shade as f64 + 0.5) / SHADES as f64).max(0.0);
        if shade % 2 == 0 {
            legend.push((class, figure(price, 0)));
        }
    }
    if let Some((_, last)) = legend.last_mut() {
        *last += &format!(" {unit}");
    }
    let clocks = Vec::from_iter((0..96).map(|quarter| format!("{:02}:{:02}", quarter / 4, quarter % 4 * 15)));
    plot.time_axis(&mut svg, clocks.iter().map(String::as_str));
    for (index, (day, prices)) in map.days.iter().enumerate() {
        let line = index as f64;
        if index % (16.0 / row).ceil() as usize == 0 {
            let label = day.date().strftime("%d.%m").to_string();
            svg.text("label", (plot.x.from - 6.0, plot.y.at(line + 0.5) + 4.0), Anchor::End, &label);
        }
        let (name, cells) = (show(*day), Vec::from_iter(cells(prices)));
        for own in cells.chunks(if count * 96 > MOST_TIPS { 96 } else { 1 }) {
            let (Some(first), Some(last)) = (own.first(), own.last()) else { continue };
            let Some((low, high)) = extremes(own.iter().map(|cell| cell.2)) else { continue };
            let mut ends = vec![figure(low, 2), figure(high, 2)];
            ends.dedup();
            let clock = day.clock(Quarters { start: first.1, end: last.1 + 1 }).cet;
            let tip = format!("{name}, {clock} CET\n{} {unit}", ends.join(" … "));
            svg.rect("target", plot.at(first.0, line), plot.at(last.0 + 1.0, line + 1.0)).tip(&tip);
        }
    }
    svg.legend(&legend);
    svg
}

/// Returns each price of a day with its column and its quarter-hour.
fn cells(prices: &[Option<f64>]) -> impl Iterator<Item = (f64, u32, f64)> {
    let columns = (0..).map(f64::from).zip(HeatMap::by_clock(prices.len()));
    columns.filter_map(|(left, quarter)| Some((left, quarter? as u32, (*prices.get(quarter?)?)?)))
}
