//! The offer over the day, and one interval's curve.

use leptos::prelude::*;
use licita_market::Side;
use licita_protocol::picture::{Column, Picture, Trace, TraceKind};

use super::ShownReport;
use crate::ui::chart::{Chart, Path, Plot, Scale, Svg, extremes};
use crate::ui::t;
use crate::ui::words::{figure, say};

const HEIGHT: f64 = 270.0;

#[component]
pub fn Charts(file: ShownReport, chosen: RwSignal<Option<usize>>) -> impl IntoView {
    let picked = RwSignal::new(None::<usize>);
    let column = Memo::new(move |_| {
        let file = file.read();
        let picture = file.picture.as_ref()?;
        let first =
            || picture.traces.iter().find(|trace| trace.kind != TraceKind::Block).or(picture.traces.first());
        Some(
            picked
                .get()
                .or_else(|| Some(first()?.start as usize))?
                .min(picture.columns.len().saturating_sub(1)),
        )
    });
    Effect::new(move || {
        let file = file.read_untracked();
        let when = chosen.get().and_then(|index| file.findings.get(index)?.when.as_ref());
        let at = when.and_then(|when| {
            file.picture.as_ref()?.columns.iter().position(|column| column.when.first == when.first)
        });
        at.inspect(|_| picked.set(at));
    });
    let drawing = move |draw: fn(&Picture, Option<usize>, f64) -> Svg| {
        move |width: f64| {
            file.read()
                .picture
                .as_ref()
                .zip(column.get())
                .map_or(Svg::new(width, 0.0), |(picture, column)| {
                    draw(picture, picked.get().and(Some(column)), width)
                })
        }
    };
    let has_pick = Memo::new(move |_| picked.read().is_some());
    let step = move |by: i32| {
        picked.set(column.get_untracked().map(|column| column.saturating_add_signed(by as isize)))
    };
    let curve_title = move || {
        let file = file.read();
        let shown =
            file.picture.as_ref().zip(column.get()).and_then(|(picture, column)| picture.columns.get(column));
        shown.map(|column| say(&column.when.describe())).unwrap_or_default()
    };
    view! {
        <div class="offer-charts" hidden=move || column.read().is_none()>
            <Chart
                title=t!("chart-day")
                draw=drawing(day)
                on_pick=move |key: String| picked.set(key.parse().ok())
                on_step=step
            >
                <small hidden=has_pick>{t!("chart-day-how")}</small>
            </Chart>
            {move || {
                has_pick
                    .get()
                    .then(|| {
                        view! { <Chart title=Signal::derive(curve_title) draw=drawing(curve) on_step=step /> }
                    })
            }}
        </div>
    }
}

fn sides(picture: &Picture) -> Vec<Side> {
    Side::ALL.into_iter().filter(|&side| picture.traces.iter().any(|trace| trace.side == side)).collect()
}

fn covering(picture: &Picture, column: usize) -> impl Iterator<Item = &Trace> {
    picture.traces.iter().filter(move |trace| (trace.start..trace.end).contains(&(column as u32)))
}

/// Each price at which a trace's total changes. A sloped curve's flat ends at the floor and cap are left out.
fn telling_prices(trace: &Trace) -> impl Iterator<Item = f64> {
    let differs = |one: usize, other: usize| {
        trace.totals.get(one).zip(trace.totals.get(other)).is_some_and(|(one, other)| one != other)
    };
    let is_telling = move |&index: &usize| {
        trace.kind != TraceKind::Points || differs(index, index + 1) || differs(index, index.wrapping_sub(1))
    };
    (0..trace.prices.len()).filter(is_telling).map(|index| trace.prices[index])
}

/// MW above, prices below: a slip in either stands out from its neighbours.
fn day(picture: &Picture, shown: Option<usize>, width: f64) -> Svg {
    let mut svg = Svg::new(width, HEIGHT);
    let (sides, count) = (sides(picture), picture.columns.len() as f64);
    // Where a file has both sides, buys hang below the axis.
    let sign = |side: Side| if side == Side::Buy && sides.len() > 1 { -1.0 } else { 1.0 };
    let totals = picture.columns.iter().flat_map(|column| {
        sides.iter().map(|&side| sign(side) * (column.stack(side).curves + column.stack(side).blocks))
    });
    let volumes = Plot::new(&svg, (0.0, HEIGHT / 2.0), (0.0, count), Scale::around(totals.chain([0.0])));
    let prices = Plot::new(
        &svg,
        (HEIGHT / 2.0 + 2.0, HEIGHT),
        (0.0, count),
        Scale::around(picture.traces.iter().flat_map(telling_prices)),
    );
    for (plot, unit) in [(volumes, "MW"), (prices, "RON/MWh")] {
        if let Some(index) = shown {
            plot.draw_column(&mut svg, "cursor", index);
        }
        plot.value_axis(&mut svg, unit);
        plot.time_axis(&mut svg, picture.columns.iter().map(|column| column.when.cet.as_str()));
    }
    let mut legend = Vec::new();
    for &side in &sides {
        let [mut curve_bars, mut block_bars, mut curve_prices, mut block_prices] = Default::default();
        for (column, left) in picture.columns.iter().zip((0..).map(f64::from)) {
            let (stack, bar) =
                (column.stack(side), |edge: f64, power: f64| volumes.at(left + edge, sign(side) * power));
            Path::add_box(&mut block_bars, bar(0.08, 0.0), bar(0.92, stack.blocks));
            Path::add_box(&mut curve_bars, bar(0.08, stack.blocks), bar(0.92, stack.blocks + stack.curves));
        }
        for trace in picture.traces.iter().filter(|trace| trace.side == side) {
            let path: &mut Path =
                if trace.kind == TraceKind::Block { &mut block_prices } else { &mut curve_prices };
            for price in telling_prices(trace) {
                path.add([
                    prices.at(f64::from(trace.start) + 0.08, price),
                    prices.at(f64::from(trace.end) - 0.08, price),
                ]);
            }
        }
        let (curves, blocks) = classes(side);
        svg.path(&format!("area {curves}"), &curve_bars);
        svg.path(&format!("area {blocks}"), &block_bars);
        svg.path(&format!("line {curves}"), &curve_prices);
        svg.path(&format!("line {blocks}"), &block_prices);
        for (is_block, class) in [(false, curves), (true, blocks)] {
            if picture
                .traces
                .iter()
                .any(|trace| trace.side == side && (trace.kind == TraceKind::Block) == is_block)
            {
                legend.push((format!("area {class}"), kind_name(side, is_block)));
            }
        }
    }
    for (index, column) in picture.columns.iter().enumerate() {
        svg.rect("target", volumes.column(index).0, prices.column(index).1)
            .key(index)
            .tip(&column_tip(picture, column, index, &sides));
    }
    svg.legend(&legend);
    svg
}

const fn classes(side: Side) -> (&'static str, &'static str) {
    match side {
        Side::Buy => ("buy", "buy block"),
        Side::Sell => ("sell", "sell block"),
    }
}

fn kind_name(side: Side, is_block: bool) -> String {
    if is_block { t!("chart-blocks", side = side) } else { t!("chart-curves", side = side) }
}

fn column_tip(picture: &Picture, column: &Column, index: usize, sides: &[Side]) -> String {
    let mut lines = vec![say(&column.when.describe())];
    for &side in sides {
        for (is_block, power) in [(false, column.stack(side).curves), (true, column.stack(side).blocks)] {
            let traces = covering(picture, index)
                .filter(|trace| trace.side == side && (trace.kind == TraceKind::Block) == is_block);
            let range = extremes(traces.flat_map(telling_prices)).map(|(low, high)| {
                if low == high {
                    figure(low, 2)
                } else {
                    format!("{} … {}", figure(low, 2), figure(high, 2))
                }
            });
            let prices = range.map(|range| format!(", {range} RON/MWh")).unwrap_or_default();
            if power > 0.0 {
                lines.push(format!("{}: {} MW{prices}", kind_name(side, is_block), figure(power, 1)));
            }
        }
    }
    lines.join("\n")
}

fn curve(picture: &Picture, column: Option<usize>, width: f64) -> Svg {
    let column = column.unwrap_or_default();
    let mut svg = Svg::new(width, HEIGHT);
    let traces = || covering(picture, column);
    let volumes = Scale::around(traces().flat_map(|trace| trace.totals.iter().copied()).chain([0.0]));
    let plot = Plot::new(&svg, (0.0, HEIGHT), volumes, Scale::around(traces().flat_map(telling_prices)));
    plot.value_axis(&mut svg, "RON/MWh");
    plot.number_axis(&mut svg, "MW");
    let mut legend = Vec::new();
    for trace in traces() {
        let is_block = trace.kind == TraceKind::Block;
        let class = if is_block { classes(trace.side).1 } else { classes(trace.side).0 };
        let pairs = || trace.prices.iter().copied().zip(trace.totals.iter().copied());
        let corners = pairs().zip([0.0].iter().chain(&trace.totals)).enumerate().flat_map(
            |(index, ((price, total), &before))| {
                let is_step = trace.kind != TraceKind::Points || index == 0;
                is_step.then(|| plot.at(before, price)).into_iter().chain([plot.at(total, price)])
            },
        );
        plot.clipped_path(&mut svg, &format!("line {class}"), &Path::through(corners));
        for (price, total) in pairs().filter(|(price, _)| (plot.y.low..=plot.y.high).contains(price)) {
            let tip = format!("{}\n{} MW · {} RON/MWh", trace.id, figure(total, 1), figure(price, 2));
            svg.circle(&format!("dot {class}"), plot.at(total, price), 3.5).tip(&tip);
        }
        let entry = (format!("line {class}"), kind_name(trace.side, is_block));
        if !legend.contains(&entry) {
            legend.push(entry);
        }
    }
    svg.legend(&legend);
    svg
}
