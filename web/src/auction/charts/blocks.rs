//! The chart of the selected zone's blocks, each draggable and drawn at its limit over the day's prices.

use leptos::prelude::*;
use licita_market::offer::Block;
use licita_market::{Eur, Power, Price, Side};
use licita_protocol::auction::{BlockResult, BlockStatus};
use licita_protocol::scenario::{Order, OrderCurrency, Scenario};

use super::prices::day_plot;
use super::{AuctionState, ChartData};
use crate::auction::tables::{status_name, status_sign};
use crate::ui::chart::{Anchor, DragRate, Movement, Path, Plot, Scale, Svg};
use crate::ui::t;
use crate::ui::words::{rounded, show};

/// With more blocks than this they are drawn thinner, and only the selected one has its mean price.
const FEW_BLOCKS: usize = 4;
/// With more blocks than this, only the selected one is labelled.
const MOST_LABELLED: usize = 12;
const LABEL_HEIGHT: f64 = 14.0;
const THINNEST: f64 = 6.0;

/// The range of the price axis, stored so that it holds still during a drag.
pub type Axis = StoredValue<Option<(f64, f64)>>;

/// A block as the book has it now, and as the run in view decided it.
struct DrawnBlock<'a> {
    order: &'a Order,
    cleared: Option<&'a BlockResult>,
    height: f64,
}

impl DrawnBlock<'_> {
    fn status(&self) -> Option<BlockStatus> {
        self.cleared.map(|cleared| cleared.status)
    }
}

pub fn draw(auction: AuctionState, data: &ChartData, axis: Axis, width: f64) -> Option<Svg> {
    let (book, zone) = (auction.book_in_view(), data.zone(&data.focus.zone)?);
    let own = book.blocks.iter().filter(|order| order.zone == zone.zone);
    let mut blocks: Vec<DrawnBlock> = own
        .map(|order| DrawnBlock {
            order,
            cleared: data.result().blocks.iter().find(|block| block.id == order.id()),
            height: data.height(limit(&book, order)),
        })
        .collect();
    let is_chosen = |block: &DrawnBlock| data.focus.block.as_deref() == Some(block.order.id());
    blocks.sort_by_key(is_chosen);

    let prices: Vec<_> =
        zone.intervals.iter().map(|interval| Some(data.height(interval.price?.eur))).collect();
    if auction.drag_origin.read().is_none() || axis.read_value().is_none() {
        axis.set_value(Some(price_range(data, &prices, &blocks)));
    }
    let mut svg = Svg::new(width, 340.0);
    let plot = day_plot(&mut svg, data, axis.get_value()?);
    for (index, clock) in data.run.cleared.clocks.iter().enumerate() {
        plot.draw_column(&mut svg, "target", index)
            .key(format_args!("interval {}", index + 1))
            .tip(&show(clock.clone()));
    }
    plot.clipped_path(&mut svg, "line plain thin", &plot.steps(prices.iter().copied()));
    let largest =
        blocks.iter().map(|block| block.order.largest()).max().unwrap_or_default().approximate().max(0.1);
    let is_crowded = blocks.len() > FEW_BLOCKS;
    let layout =
        BlockLayout { data, book: &book, plot, largest, thickest: if is_crowded { 12.0 } else { 22.0 } };
    let has_links = layout.links(&mut svg, &blocks);
    for block in &blocks {
        layout.block(&mut svg, block, is_chosen(block), is_chosen(block) || !is_crowded);
    }
    let mut named: Vec<&DrawnBlock> =
        blocks.iter().filter(|block| is_chosen(block) || blocks.len() <= MOST_LABELLED).collect();
    named
        .sort_by_key(|block| (!is_chosen(block), block.status() != Some(BlockStatus::ParadoxicallyRejected)));
    layout.labels(&mut svg, &named, &blocks);
    let mut legend = legend_of(&blocks);
    legend.extend([
        ("line plain thin".into(), t!("label-price")),
        ("line plain dotted".into(), t!("block-mean")),
    ]);
    if has_links {
        legend.push(("line tie".into(), t!("block-ties")));
    }
    svg.legend(&legend);
    Some(svg)
}

fn limit(book: &Scenario, block: &Order) -> Price<Eur> {
    book.price_in_eur(block.offer.first_price().unwrap_or_default(), block.currency)
}

/// Returns an entry for each side and status that is drawn, in the look that it is drawn in.
fn legend_of(blocks: &[DrawnBlock]) -> Vec<(String, String)> {
    let looks = Side::ALL.into_iter().flat_map(|side| BlockStatus::ALL.map(|status| (side, status)));
    let is_drawn = |&(side, status): &(Side, BlockStatus)| {
        blocks.iter().any(|block| block.order.offer.side == side && block.status() == Some(status))
    };
    let entry = |(side, status): (Side, BlockStatus)| {
        let name = format!(
            "{} {}: {}",
            status_sign(status),
            t!("side", side = side),
            status_name(status).to_lowercase()
        );
        (format!("order {} {}", side.name(), status.name()), name)
    };
    looks.filter(is_drawn).map(entry).collect()
}

/// Finds a range around the prices and the block limits near them. A block outside it is drawn at the edge.
fn price_range(data: &ChartData, prices: &[Option<f64>], blocks: &[DrawnBlock]) -> (f64, f64) {
    let (low, high) = Scale::around(prices.iter().flatten().copied());
    let reach = (high - low).max(data.height(Price::whole(120)));
    let near = blocks
        .iter()
        .map(|block| block.height)
        .filter(|height| (low - reach..=high + reach).contains(height));
    let (low, high) = Scale::around(prices.iter().flatten().copied().chain(near));
    (low - 0.1 * (high - low), high + 0.1 * (high - low))
}

struct BlockLayout<'a> {
    data: &'a ChartData,
    book: &'a Scenario,
    plot: Plot,
    largest: f64,
    thickest: f64,
}

impl BlockLayout<'_> {
    /// Returns a block's left end, right end and vertical position, in pixels.
    fn place(&self, block: &DrawnBlock) -> (f64, f64, f64) {
        let (x, y) = (self.plot.x, self.plot.y);
        (
            x.at(f64::from(block.order.start()) - 1.0) + 1.0,
            x.at(f64::from(block.order.end())) - 1.0,
            y.at(block.height.max(y.low).min(y.high)),
        )
    }

    fn half_thickness(&self, volume: Power) -> f64 {
        if volume.is_positive() {
            (THINNEST + (self.thickest - THINNEST) * volume.approximate() / self.largest) / 2.0
        } else {
            0.5
        }
    }

    /// Joins each block to its parent, and to the one before it in its group or spread. Returns whether any
    /// line was drawn.
    fn links(&self, svg: &mut Svg, blocks: &[DrawnBlock]) -> bool {
        let middle = |block: &DrawnBlock| {
            let (left, right, y) = self.place(block);
            (left.midpoint(right), y)
        };
        let mut links = Vec::new();
        for (index, block) in blocks.iter().enumerate() {
            let shares = |name: fn(&Order) -> Option<&str>| {
                blocks[..index]
                    .iter()
                    .rfind(|other| name(block.order).is_some() && name(other.order) == name(block.order))
            };
            let parent = blocks.iter().find(|other| block.order.offer.parent() == Some(other.order.id()));
            links.extend(
                [parent, shares(|order| order.offer.group()), shares(|order| order.offer.spread())]
                    .into_iter()
                    .flatten()
                    .map(|other| (middle(block), middle(other))),
            );
        }
        for &(from, to) in &links {
            svg.line("line tie", from, to);
        }
        !links.is_empty()
    }

    /// Labels each of the `named` blocks above it, below it or beside it, clear of every block and label. Where
    /// there is no room, only the tooltip names it, but the first is always labelled.
    fn labels(&self, svg: &mut Svg, named: &[&DrawnBlock], all: &[DrawnBlock]) {
        let extent = |block: &DrawnBlock| {
            let ((left, right, y), half) = (self.place(block), self.half_thickness(block.order.largest()));
            [left, right, y - half, y + half]
        };
        let mut taken: Vec<[f64; 4]> = all.iter().map(extent).collect();
        let (x, y) = (self.plot.x, self.plot.y);
        for (index, block) in named.iter().enumerate() {
            let (label, [left, right, top, bottom]) = (self.label(block), extent(block));
            // The signs are wider than letters.
            let width = Svg::text_width(&label) + 6.0;
            let starts = [left + 2.0, left.midpoint(right) - width / 2.0, right - width];
            let starts = starts.map(|start| start.min(x.to - width).max(x.from));
            let level = top.midpoint(bottom) + LABEL_HEIGHT / 2.0;
            let over_or_under = starts
                .into_iter()
                .flat_map(|start| [(start, top - 1.0), (start, bottom + LABEL_HEIGHT + 1.0)]);
            let places = over_or_under.chain([(left - width - 3.0, level), (right + 3.0, level)]);
            let places = Vec::from_iter(places.map(|(x, y)| [x, x + width, y - LABEL_HEIGHT, y]));
            let is_free = |own: &&[f64; 4]| {
                let is_apart = |other: &[f64; 4]| {
                    own[1] <= other[0] || other[1] <= own[0] || own[3] <= other[2] || other[3] <= own[2]
                };
                x.from <= own[0]
                    && own[1] <= svg.width
                    && y.to - 4.0 <= own[2]
                    && own[3] <= y.from
                    && taken.iter().all(is_apart)
            };
            if let Some(&place) = places.iter().find(is_free).or(places.first().filter(|_| index == 0)) {
                svg.text("halo", (place[0], place[3] - 3.0), Anchor::Start, &label);
                taken.push(place);
            }
        }
    }

    fn label(&self, block: &DrawnBlock) -> String {
        let beyond = match block.height {
            height if height > self.plot.y.high => " ▲",
            height if height < self.plot.y.low => " ▼",
            _ => "",
        };
        let refused = if self.data.run.cleared.refusals.contains_key(block.order.id()) { " ⊘" } else { "" };
        format!("{} {}{beyond}{refused}", block.status().map_or("", status_sign), block.order.id())
    }

    fn block(&self, svg: &mut Svg, block: &DrawnBlock, is_chosen: bool, has_mean: bool) {
        let (order, plot, (left, right, y)) = (block.order, self.plot, self.place(block));
        let (side, status) = (order.offer.side.name(), block.status());
        let mean = block.cleared.and_then(|cleared| cleared.mean_price);
        if let Some(level) = mean.filter(|_| has_mean).map(|mean| plot.y.at(self.data.height(mean))) {
            let middle = left.midpoint(right);
            let mut tie = Path::through([(left, level), (right, level)]);
            tie.add([(middle, level), (middle, y)]);
            plot.clipped_path(svg, &format!("line dotted {side}"), &tie);
        }
        let edge = |sign: f64| {
            let each = order.volumes().zip(order.start()..).flat_map(move |(volume, interval)| {
                [interval - 1, interval].map(|at| {
                    (plot.x.at(f64::from(at)).min(right).max(left), y + sign * self.half_thickness(volume))
                })
            });
            each.collect::<Vec<_>>()
        };
        let mut outline = Path::through(edge(-1.0).into_iter().chain(edge(1.0).into_iter().rev()));
        outline.close();

        let limit = self.data.price_text(limit(self.book, order));
        let mut tip =
            t!("block-tip", id = order.id(), side = order.offer.side, size = order.largest(), limit = limit);
        if let Some(mean) = mean {
            tip += &format!("\n{}: {}", t!("block-mean"), self.data.price_text(mean));
        }
        if let Some(status) = status {
            tip += &format!("\n{}", status_name(status));
        }
        // A drag moves the price in the block's own currency.
        let shown_per_own = self.data.height(self.book.price_in_eur(Price::whole(1), order.currency));
        let by_interval = DragRate { per_pixel: plot.x.per_pixel(), per_key: 1.0 };
        let by_price = DragRate {
            per_pixel: plot.y.per_pixel() / shown_per_own,
            per_key: if order.currency == OrderCurrency::Ron { 5.0 } else { 1.0 },
        };
        let class = format!(
            "order {side} {}{}",
            status.map_or("rejected", BlockStatus::name),
            if is_chosen { " chosen" } else { "" }
        );
        svg.path(&class, &outline)
            .key(format_args!("body {}", order.id()))
            .tip(&tip)
            .focusable(&tip)
            .draggable(by_interval, by_price);

        let half = self.half_thickness(order.largest());
        if is_chosen {
            let by_size =
                DragRate { per_pixel: order.largest().approximate().max(10.0) / 40.0, per_key: 1.0 };
            for (part, at, across, up) in [
                ("start", (left, y), by_interval, DragRate::default()),
                ("end", (right, y), by_interval, DragRate::default()),
                ("size", (left + 0.75 * (right - left), y - half), DragRate::default(), by_size),
            ] {
                let name = t!("block-handle", part = part);
                svg.circle(&format!("handle {part}"), at, 5.5)
                    .key(format_args!("{part} {}", order.id()))
                    .tip(&name)
                    .focusable(&name)
                    .draggable(across, up);
            }
        }
    }
}

pub fn pick(auction: AuctionState, key: &str) {
    match key.split_once(' ') {
        Some(("interval", number)) => auction.pick_interval(number),
        Some((_, id)) => auction.select_block(id),
        None => {}
    }
}

pub fn drag(auction: AuctionState, movement: &Movement) {
    let Some((part, id)) = movement.key.split_once(' ') else { return };
    auction.drag(movement.phase, |book| {
        let intervals = book.intervals;
        let Some([floor, cap]) = book.block(id).map(|block| book.price_ends(block.currency)) else { return };
        let Some(block) = book.order_mut(id) else { return };
        let moved = |interval: u32| interval.saturating_add_signed(movement.across.round() as i32);
        match part {
            "start" => block.set_span(moved(block.start()).min(block.end()).max(1), block.end()),
            "end" => block.set_span(block.start(), moved(block.end()).min(intervals).max(block.start())),
            "size" => block
                .set_size((block.largest() + Power::new(rounded(movement.up, 0))).max(Power::scaled(1, 1))),
            _ => {
                let latest = (intervals + 1).saturating_sub(block.volumes().len() as u32);
                block.move_to(moved(block.start()).min(latest).max(1));
                if let Some(Block { price, .. }) = block.offer.block_mut() {
                    *price = (*price + Price::new(rounded(movement.up, 0))).min(cap).max(floor);
                }
            }
        }
    });
}
