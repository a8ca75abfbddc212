//! The chart of the zones and the flows between them in the selected interval.

use std::f64::consts::TAU;

use licita_market::Power;
use licita_protocol::scenario::{Capacity, Line};

use super::{AuctionState, ChartData};
use crate::ui::chart::{Anchor, DragRate, Movement, Path, Svg};
use crate::ui::t;
use crate::ui::words::{figure, rounded, show};

type Point = (f64, f64);

/// Half the width and height of a zone's box.
const BOX: Point = (46.0, 27.0);
/// With more lines than this, only those that carry something are labelled.
const FEW_LINES: usize = 6;

pub fn draw(auction: AuctionState, data: &ChartData, width: f64) -> Svg {
    let (book, zones) = (auction.book_in_view(), &data.result().zones);
    let mut svg = Svg::new(
        width,
        match zones.len() {
            2 => 170.0,
            3..=5 => 300.0,
            _ => 420.0,
        },
    );
    let (centre, count) = ((width / 2.0, svg.height / 2.0), zones.len() as f64);
    let radius = (centre.0.min(280.0) - BOX.0 - 4.0, centre.1 - BOX.1 - 4.0);
    let order = zones_around_ring(data);
    let place = |name: &str| {
        let turn = order.iter().position(|zone| *zone == name)? as f64 / count;
        Some(match (zones.len(), turn * TAU) {
            (2, angle) => (centre.0 - radius.0 * angle.cos(), centre.1),
            // A triangle fills the chart only if its base is moved down and out.
            (3, angle) => {
                (centre.0 + radius.0 * angle.sin() / 0.866, centre.1 - radius.1 * angle.cos().signum())
            }
            (_, angle) => (centre.0 + radius.0 * angle.sin(), centre.1 - radius.1 * angle.cos()),
        })
    };
    let meshed: Vec<Point> =
        book.flow_based.iter().flat_map(|region| &region.zones).filter_map(|zone| place(zone)).collect();
    if !meshed.is_empty() {
        let hub = (centre.0, centre.1 + if zones.len() == 3 { 30.0 } else { 0.0 });
        for &at in &meshed {
            svg.line("line tie", hub, at);
        }
        let binding = data
            .result()
            .constraints
            .iter()
            .filter(|row| row.interval == data.focus.interval && row.shadow_price.is_positive());
        svg.text("halo", hub, Anchor::Middle, &t!("network-meshed", count = binding.count()));
    }
    let widest = book
        .lines
        .iter()
        .map(|line| line.capacity.at(data.focus.interval))
        .max()
        .unwrap_or_default()
        .approximate()
        .max(1.0);
    // A key gives the line's position in the book that is edited, which a timeline's step may differ from.
    let edited = auction.scenario();
    for line in &book.lines {
        let index = edited.lines.iter().position(|own| (&own.from, &own.to) == (&line.from, &line.to));
        if let Some(ends) = place(&line.from).zip(place(&line.to)) {
            let index = index.unwrap_or(edited.lines.len());
            draw_line(&mut svg, data, (index, line), ends, widest, book.lines.len() <= FEW_LINES);
        }
    }
    for zone in zones {
        let (Some((x, y)), Some(at)) = (place(&zone.zone), zone.intervals.get(data.column())) else {
            continue;
        };
        let price = at.price.map_or("—".into(), |quote| show(data.published(quote)));
        let position = format!(
            "{}{} MW",
            if at.net_position.is_positive() { "+" } else { "" },
            figure(at.net_position.approximate(), 0)
        );
        let tip = t!(
            "network-zone",
            zone = &zone.zone,
            price = format!("{price} {}", data.unit()),
            position = at.net_position
        );
        let class = if zone.zone == data.focus.zone { "node chosen" } else { "node" };
        svg.rect(class, (x - BOX.0, y - BOX.1), (x + BOX.0, y + BOX.1))
            .key(format_args!("zone {}", zone.zone))
            .tip(&tip)
            .focusable(&tip);
        svg.text("label", (x, y - 12.0), Anchor::Middle, &zone.zone.chars().take(12).collect::<String>());
        svg.text("strong large", (x, y + 5.0), Anchor::Middle, &price);
        svg.text("label", (x, y + 20.0), Anchor::Middle, &position);
    }
    svg.legend(&[
        ("area flow".into(), t!("network-flow")),
        ("area flow alarm".into(), t!("network-congested")),
        ("area pipe".into(), t!("network-capacity")),
    ]);
    svg
}

/// Orders the zones by a walk along their lines, which keeps neighbours together on the ring.
fn zones_around_ring(data: &ChartData) -> Vec<&str> {
    let book = &data.run.scenario;
    let (mut order, mut waiting) = (Vec::new(), Vec::from_iter(book.zones.iter().rev().map(String::as_str)));
    while let Some(zone) = waiting.pop() {
        if !order.contains(&zone) {
            order.push(zone);
            waiting.extend(
                book.lines.iter().rev().filter(|line| line.from == zone).map(|line| line.to.as_str()),
            );
        }
    }
    order
}

/// Draws a line as an arrow. Each direction keeps to its own side, so that the two do not overlap.
fn draw_line(
    svg: &mut Svg,
    data: &ChartData,
    (index, line): (usize, &Line),
    (from, to): (Point, Point),
    widest: f64,
    has_few_lines: bool,
) {
    let cleared = data.result().flows.iter().find(|flow| (&flow.from, &flow.to) == (&line.from, &line.to));
    let flow = cleared.and_then(|cleared| cleared.values.get(data.column()).copied()).unwrap_or_default();
    let is_congested = cleared.is_some_and(|cleared| cleared.congested.get(data.column()) == Some(&true));
    let capacity = line.capacity.at(data.focus.interval);
    let length = (to.0 - from.0).hypot(to.1 - from.1).max(1.0);
    let along = ((to.0 - from.0) / length, (to.1 - from.1) / length);
    let at = |ahead: f64, aside: f64| {
        (from.0 + along.0 * ahead - along.1 * aside, from.1 + along.1 * ahead + along.0 * aside)
    };
    let clear = ((BOX.0 + 10.0) / along.0.abs()).min((BOX.1 + 10.0) / along.1.abs()).min(length / 3.0);
    let arrow = |power: Power| {
        let (half, tip) = (1.0 + 5.0 * (power.approximate() / widest).min(1.0), length - clear);
        let corners = [
            (clear, -half),
            (tip - 12.0, -half),
            (tip - 12.0, -half - 3.0),
            (tip, 0.0),
            (tip - 12.0, half + 3.0),
            (tip - 12.0, half),
            (clear, half),
        ];
        Path::through(corners.map(|(ahead, aside)| at(ahead, aside + 10.0)))
    };
    let rent = cleared.map(|cleared| data.money_text(cleared.rent)).unwrap_or_default();
    let tip =
        t!("network-line", from = &line.from, to = &line.to, flow = flow, capacity = capacity, rent = rent);
    let is_chosen = data.focus.line.as_ref().is_some_and(|(from, to)| (from, to) == (&line.from, &line.to));
    let by_size = DragRate { per_pixel: widest.max(50.0) / 100.0, per_key: 10.0 };
    let class = if is_chosen { "area pipe chosen" } else { "area pipe" };
    svg.path(class, &arrow(capacity.max(Power::new(rounded(widest / 3.0, 0)))))
        .key(format_args!("line {index}"))
        .tip(&tip)
        .focusable(&tip)
        .draggable(DragRate::default(), by_size);
    if flow.is_positive() {
        svg.path(if is_congested { "area flow alarm" } else { "area flow" }, &arrow(flow));
    }
    if has_few_lines || is_chosen || flow.is_positive() {
        let label = format!(
            "{} / {}{}",
            figure(flow.approximate(), 0),
            figure(capacity.approximate(), 0),
            if is_congested { " !" } else { "" }
        );
        let (x, y) = at(length / 2.0, 26.0 + along.1.abs() * (Svg::text_width(&label) / 2.0 - 4.0));
        svg.text(
            if flow.is_positive() { "halo" } else { "halo label" },
            (x, y + 4.0),
            Anchor::Middle,
            &label,
        );
    }
}

pub fn pick(auction: AuctionState, key: &str) {
    let line = |index: &str| {
        auction
            .peek()
            .lines
            .get(index.parse::<usize>().ok()?)
            .map(|line| (line.from.clone(), line.to.clone()))
    };
    match key.split_once(' ') {
        Some(("zone", zone)) => auction.select_zone(zone.to_owned()),
        Some((_, index)) => auction.select_line(line(index)),
        None => {}
    }
}

/// Changes the dragged line's capacity by the same amount in every interval.
pub fn drag(auction: AuctionState, movement: &Movement) {
    auction.drag(movement.phase, |book| {
        let Some(line) = movement
            .key
            .strip_prefix("line ")
            .and_then(|index| book.lines.get_mut(index.parse::<usize>().ok()?))
        else {
            return;
        };
        let capacities = match &mut line.capacity {
            Capacity::Constant(capacity) => std::slice::from_mut(capacity),
            Capacity::ByInterval(capacities) => capacities,
        };
        capacities.iter_mut().for_each(|capacity| {
            *capacity = (*capacity + Power::new(rounded(movement.up, 0))).max(Power::ZERO)
        });
    });
}
