//! The chart of supply and demand in one zone and interval, with the surpluses shaded.

use licita_market::{Power, Price, Side};
use licita_protocol::auction::{CurveChart, SummedCurve};

use super::ChartData;
use crate::ui::chart::{Anchor, Path, Plot, Scale, Svg};
use crate::ui::t;
use crate::ui::words::{figure, show};

/// Curves of up to this many points are shown whole; longer ones around their crossing.
const FEW_POINTS: usize = 40;
const BAND_PIXELS: f64 = 12.0;

type Point = (f64, f64);

pub fn draw(data: &ChartData, chart: &CurveChart, is_whole: bool, width: f64) -> Svg {
    let mut svg = Svg::new(width, 270.0);
    let points = |curve: &SummedCurve| {
        curve
            .points
            .iter()
            .map(|point| (point.volume.approximate(), data.height(point.price)))
            .collect::<Vec<_>>()
    };
    let sides = [
        (Side::Sell, &chart.supply, points(&chart.supply)),
        (Side::Buy, &chart.demand, points(&chart.demand)),
    ];
    let (volume, price) = (chart.volume.approximate(), chart.price.map(|price| data.height(price)));
    let all: Vec<Point> = sides.iter().flat_map(|(_, _, points)| points.iter().copied()).collect();
    let (volumes, prices) = ranges(data, &all, (volume, price), is_whole);
    let plot = Plot::new(&svg, (0.0, svg.height), volumes, prices);
    plot.value_axis(&mut svg, data.unit());
    plot.number_axis(&mut svg, "MW");

    let mut legend = Vec::new();
    plot.clip(&mut svg, |svg| {
        for (side, curve, points) in &sides {
            let at = |point: Point| plot.at(point.0, point.1);
            legend.push((format!("line {}", side.name()), t!("curve-side", side = *side)));
            if let Some(price) = price {
                let fixed = (curve.blocks + curve.coarser_orders + curve.exchange).approximate();
                let own = points.iter().map(|&(total, limit)| {
                    (
                        total.max(fixed).min(volume),
                        if (limit < price) == (*side == Side::Sell) { limit } else { price },
                    )
                });
                let class = format!("area faint {}", side.name());
                svg.path(
                    &class,
                    &Path::through([(fixed, price)].into_iter().chain(own).chain([(volume, price)]).map(at)),
                );
                legend.push((class, t!("curve-surplus", side = *side)));
            }
            svg.path(&format!("line {}", side.name()), &Path::through(points.iter().copied().map(at)));
            bands(svg, plot, *side, curve, &mut legend);
        }
        for &(total, limit) in
            all.iter().filter(|point| (prices.0..=prices.1).contains(&point.1) && point.0 <= volumes.1)
        {
            svg.circle("target", plot.at(total, limit), 5.0).tip(&format!(
                "{} MW · {} {}",
                figure(total, 1),
                figure(limit, 2),
                data.unit()
            ));
        }
    });
    if let Some((shown, height)) = chart.price.zip(price) {
        let (x, y) = plot.at(volume, height);
        let label = format!("{} · {}", data.price_text(shown), show(chart.volume.rounded()));
        svg.path("line thin dashed plain", &Path::through([(plot.x.from, y), (x, y), (x, plot.y.from)]));
        svg.circle("dot plain", (x, y), 5.0).tip(&label);
        svg.text("strong", (plot.x.to, plot.y.to - 9.0), Anchor::End, &label);
    }
    svg.legend(&legend);
    svg
}

/// Draws the volumes that trade at any price as bands: supply's along the bottom, demand's along the top.
fn bands(svg: &mut Svg, plot: Plot, side: Side, curve: &SummedCurve, legend: &mut Vec<(String, String)>) {
    let (edge, inner) = if side == Side::Sell {
        (plot.y.from, plot.y.from - BAND_PIXELS)
    } else {
        (plot.y.to, plot.y.to + BAND_PIXELS)
    };
    let mut start = Power::ZERO;
    for (part, look, size) in [
        ("exchange", "zone-2", curve.exchange),
        ("blocks", "zone-3", curve.blocks),
        ("coarser", "zone-4", curve.coarser_orders),
    ] {
        if size.is_positive() {
            let entry = (format!("area {look}"), t!("curve-part", part = part));
            let (from, to) = (plot.x.at(start.approximate()), plot.x.at((start + size).approximate()));
            svg.rect(&entry.0, (from, edge), (to, inner)).tip(&format!(
                "{}: {}",
                entry.1,
                show(size.rounded())
            ));
            if !legend.contains(&entry) {
                legend.push(entry);
            }
            start += size;
        }
    }
}

/// Chooses the axes' ranges. Curves run to the floor and the cap, and so wide a range would flatten the part
/// near the clearing price.
fn ranges(
    data: &ChartData,
    points: &[Point],
    (volume, price): (f64, Option<f64>),
    is_whole: bool,
) -> (Point, Point) {
    let range = data.run.scenario.price_range;
    let is_inside = |limit: f64| data.height(range.low) < limit && limit < data.height(range.high);
    let is_close = !is_whole && points.len() > FEW_POINTS;
    let reach = 1.5 * price.unwrap_or_default().abs().max(data.height(Price::whole(60)));
    let is_near = |limit: f64| !is_close || price.is_none_or(|price| (limit - price).abs() <= reach);
    let shown = || points.iter().filter(|point| is_whole || is_inside(point.1) && is_near(point.1));
    let widest = shown().map(|point| point.0).fold(volume * 1.1, f64::max);
    let widest = if is_close && volume > 0.0 { widest.min(1.8 * volume) } else { widest };
    let (low, high) = Scale::around(
        shown().filter(|point| point.0 <= widest || !is_close).map(|point| point.1).chain(price),
    );
    let room = if is_whole { 0.0 } else { 0.12 * (high - low) };
    (Scale::around([0.0, widest]), (low - room, high + room))
}
