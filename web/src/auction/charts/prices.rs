//! The chart of prices over the day.

use leptos::prelude::*;
use licita_market::{Eur, Price};
use licita_protocol::auction::Forced;
use licita_protocol::sandbox::ZonePrices;
use licita_protocol::timeline::StepResult;

use super::{AuctionState, ChartData};
use crate::ui::chart::{Plot, Scale, Svg};
use crate::ui::t;
use crate::ui::words::show;

const HEIGHT: f64 = 340.0;
/// The number of zone styles in the style sheet.
const ZONE_STYLES: usize = 7;

struct Series {
    name: String,
    class: String,
    prices: Vec<Option<Price<Eur>>>,
}

pub fn draw(auction: AuctionState, data: &ChartData, width: f64) -> Svg {
    let (zone, scenario) = (&data.focus.zone, &data.run.scenario);
    let mut series = match auction.timeline.is_void() {
        true => of_zones(data, &auction.timeline.declared_prices()),
        false => of_zones(data, &data.run.cleared.digest.prices),
    };
    let own = |zones: &[ZonePrices]| Some(zones.iter().find(|known| known.zone == *zone)?.prices.clone());
    let mut add = |name, class: &str, prices: Option<Vec<_>>| {
        if let Some(prices) = prices.filter(|prices| prices.len() == scenario.intervals as usize) {
            series.push(Series { name, class: format!("line {class}"), prices });
        }
    };
    let is_other_day = auction
        .timeline
        .step_result()
        .is_some_and(|step_result| matches!(step_result, StepResult::Void | StepResult::Cleared(1..)));
    let coupled = auction.timeline.steps.get().filter(|_| is_other_day);
    add(
        t!("series-coupled", zone = zone),
        "plain thin dashed",
        coupled.and_then(|steps| own(&steps.timeline.coupled)),
    );
    add(
        t!("series-pinned", zone = zone),
        "plain thin dashed",
        auction.pinned.read().as_ref().and_then(|pinned| own(&pinned.prices)),
    );
    let published = scenario.annotations.published_prices.iter().copied().map(Some).collect();
    add(t!("series-published", zone = scenario.home_zone()), "plain thin dotted", Some(published));
    let inspection = auction.inspection.get().filter(|_| auction.is_forcing.get());
    if let Some(Forced::Cleared(forced)) =
        inspection.as_ref().and_then(|inspection| inspection.block.as_ref()?.forced.as_ref())
    {
        let mut prices = own(&data.run.cleared.digest.prices).unwrap_or_default();
        for change in forced.price_changes.iter().filter(|change| change.zone == *zone) {
            if let Some(price) = prices.get_mut(change.interval as usize - 1) {
                *price = change.after;
            }
        }
        add(t!("series-forced", zone = zone), "alarm dashed", Some(prices));
    }
    chart(data, &series, width)
}

fn of_zones(data: &ChartData, zones: &[ZonePrices]) -> Vec<Series> {
    let series = |(index, zone): (usize, &ZonePrices)| {
        let emphasis = if zone.zone == data.focus.zone { " chosen" } else { "" };
        Series {
            name: zone.zone.clone(),
            class: format!("line zone-{}{emphasis}", index % ZONE_STYLES),
            prices: zone.prices.clone(),
        }
    };
    zones.iter().enumerate().map(series).collect()
}

fn chart(data: &ChartData, series: &[Series], width: f64) -> Svg {
    let mut svg = Svg::new(width, HEIGHT);
    let heights =
        series.iter().flat_map(|series| series.prices.iter().flatten()).map(|&price| data.height(price));
    let plot = day_plot(&mut svg, data, Scale::around(heights));
    // The selected zone is a broad line below the others, so that zones of one price all show.
    let (broad, narrow): (Vec<_>, Vec<_>) =
        series.iter().partition(|series| series.class.ends_with("chosen"));
    for series in broad.into_iter().chain(narrow) {
        let line = plot.steps(series.prices.iter().map(|price| Some(data.height((*price)?))));
        plot.clipped_path(&mut svg, &series.class, &line);
    }
    for (index, clock) in data.run.cleared.clocks.iter().enumerate() {
        let lines = series.iter().filter_map(|series| {
            let price = series.prices.get(index)?.map_or("—".into(), |price| data.price_text(price));
            let mark = data.zone(&series.name).and_then(|zone| zone.intervals.get(index)?.mark);
            Some(format!(
                "\n{}: {price} {}",
                series.name,
                mark.map(|mark| t!("price-mark", mark = mark.name())).unwrap_or_default()
            ))
        });
        plot.draw_column(&mut svg, "target", index)
            .key(index + 1)
            .tip(&(show(clock.clone()) + &lines.collect::<String>()));
    }
    svg.legend(&series.iter().map(|series| (series.class.clone(), series.name.clone())).collect::<Vec<_>>());
    svg
}

/// Draws the axes of a day of prices, and marks the selected interval.
pub(super) fn day_plot(svg: &mut Svg, data: &ChartData, prices: (f64, f64)) -> Plot {
    let plot = Plot::new(svg, (0.0, svg.height), (0.0, data.clocks().len() as f64), prices);
    if data.clocks().len() > 1 {
        plot.draw_column(svg, "cursor", data.column());
    }
    plot.value_axis(svg, data.unit());
    plot.time_axis(svg, data.clocks());
    plot
}
