//! The chart of one hour's offers in the order of their prices, each under its seat's name.

use licita_protocol::game::{Bar, MeritOrder, Results};

use crate::ui::chart::{Anchor, Path, Plot, Scale, Svg};
use crate::ui::t;
use crate::ui::words::show;

const HEIGHT: f64 = 270.0;
/// The pixels that an upright name takes across.
const NAME_WIDTH: f64 = 11.5;

pub fn draw(results: &Results, order: &MeritOrder, chosen: Option<usize>, width: f64) -> Svg {
    let mut svg = Svg::new(width, HEIGHT);
    let price = order.price.approximate();
    let offered: f64 = order.bars.iter().map(|bar| bar.order.mw.approximate()).sum();
    let wanted = order.demand.last().map_or(0.0, |(total, _)| total.approximate());
    // One very dear offer must not flatten all the others.
    let near = order
        .bars
        .iter()
        .map(|bar| bar.order.price.approximate().min(2.0 * price.abs() + 60.0).max(-price.abs() - 60.0));
    let prices = Scale::around(near.chain([0.0, price * 1.25, 20.0]));
    let plot = Plot::new(&svg, (0.0, HEIGHT), (0.0, offered.max(wanted).max(1.0) * 1.02), prices);
    plot.value_axis(&mut svg, "EUR/MWh");
    plot.number_axis(&mut svg, "MW");

    let starts = order
        .bars
        .iter()
        .scan(0.0, |total, bar| Some(std::mem::replace(total, *total + bar.order.mw.approximate())));
    let bars = Vec::from_iter(starts.zip(&order.bars));
    let name = |bar: &Bar| results.seats.get(bar.seat).map_or("", |seat| &seat.name);
    plot.clip(&mut svg, |svg| {
        bars.iter()
            .for_each(|&(start, bar)| draw_bar(svg, plot, start, bar, name(bar), chosen == Some(bar.seat)));
        let mut from = 0.0;
        let corners = order.demand.iter().flat_map(|(total, limit)| {
            [std::mem::replace(&mut from, total.approximate()), total.approximate()]
                .map(|mw| plot.at(mw, limit.approximate()))
        });
        svg.path("line buy", &Path::through(corners.chain([plot.at(wanted, prices.0)])));
        svg.line("line plain thin dashed", plot.at(0.0, price), plot.at(plot.x.high, price));
    });
    draw_names(&mut svg, plot, &bars, &name, chosen);
    svg.text(
        "halo strong",
        (plot.x.to, plot.y.to - 9.0),
        Anchor::End,
        &format!("{}: {}", t!("label-price"), show(order.price)),
    );
    let has = |test: fn(&Bar) -> bool| order.bars.iter().any(test);
    let legend = [
        ("area sold", "sold", true),
        ("area unsold", "unsold", true),
        ("area setter", "setter", has(|bar| bar.sets_price)),
        ("area unsold paradox", "paradox", has(|bar| bar.is_paradoxical)),
        ("area plain", "block", has(|bar| bar.order.is_block)),
        ("line buy", "demand", true),
    ];
    let shown = legend.into_iter().filter(|entry| entry.2);
    svg.legend(&Vec::from_iter(
        shown.map(|(class, part, _)| (class.to_owned(), t!("game-legend", part = part))),
    ));
    svg
}

fn draw_bar(svg: &mut Svg, plot: Plot, start: f64, bar: &Bar, name: &str, is_chosen: bool) {
    let (level, base) = (plot.y.at(bar.order.price.approximate()), plot.y.at(0.0));
    // An offer at a price of zero must show too.
    let level = if (level - base).abs() < 4.0 { base - 4.0 } else { level };
    let [left, sold, right] =
        [0.0, bar.traded.approximate(), bar.order.mw.approximate()].map(|mw| plot.x.at(start + mw));
    svg.rect(
        if bar.is_paradoxical { "area unsold paradox" } else { "area unsold" },
        (left, level),
        (right, base),
    );
    svg.rect(if bar.sets_price { "area setter" } else { "area sold" }, (left, level), (sold, base));
    let kind = if bar.order.is_block { "block" } else { "step" };
    let tip = t!(
        "game-bar",
        name = name,
        kind = kind,
        offered = bar.order.mw,
        price = bar.order.price,
        traded = bar.traded
    );
    svg.rect(if is_chosen { "target chosen" } else { "target" }, (left, plot.y.to), (right, plot.y.from))
        .key(bar.seat)
        .tip(&tip);
}

/// Names each bar that has room, and always the chosen seat's and the one that sets the price.
fn draw_names<'a>(
    svg: &mut Svg,
    plot: Plot,
    bars: &[(f64, &Bar)],
    name: &dyn Fn(&Bar) -> &'a str,
    chosen: Option<usize>,
) {
    let mut bars = bars.to_vec();
    bars.sort_by_key(|(_, bar)| (!bar.sets_price, chosen != Some(bar.seat), !bar.is_paradoxical));
    let mut taken: Vec<f64> = Vec::new();
    for (start, bar) in bars {
        let middle = plot.x.at(start + bar.order.mw.approximate() / 2.0);
        if taken.iter().all(|other| (other - middle).abs() >= NAME_WIDTH) {
            taken.push(middle);
            let (place, sign) = (
                (middle + 4.0, plot.y.at(0.0).min(plot.y.from) - 7.0),
                if bar.order.is_block { "■ " } else { "" },
            );
            let text = String::from_iter(sign.chars().chain(name(bar).chars().take(24)));
            svg.text(if bar.sets_price { "halo strong" } else { "halo" }, place, Anchor::Start, &text)
                .upright(place);
        }
    }
}
