//! The chart of how welfare is split between buyers, sellers and congestion rent.

use super::ChartData;
use crate::ui::chart::{Anchor, Svg};
use crate::ui::t;

const ROW: f64 = 34.0;

pub fn draw(data: &ChartData, width: f64) -> Svg {
    let (result, mut svg) = (data.result(), Svg::new(width, 4.0 * ROW));
    let parts = [
        ("welfare", "plain", result.welfare),
        ("buyers", "buy", result.split.buyers),
        ("sellers", "sell", result.split.sellers),
        ("rent", "alarm", result.split.congestion_rent),
    ];
    let largest = parts.iter().map(|(.., money)| money.approximate().abs()).fold(1.0, f64::max);
    for ((part, look, money), top) in parts.into_iter().zip((0..).map(|row| f64::from(row) * ROW)) {
        let (name, amount) = (t!("welfare-part", part = part), data.money_text(money));
        svg.text("label", (0.0, top + 14.0), Anchor::Start, &name);
        svg.text("strong", (width - 2.0, top + 14.0), Anchor::End, &amount);
        let length = (width * money.approximate() / largest).max(if money.is_positive() { 2.0 } else { 0.0 });
        svg.rect(&format!("area {look}"), (0.0, top + 19.0), (length, top + 27.0))
            .tip(&format!("{name}: {amount}"));
    }
    svg
}
