//! Scales and axes.

use super::svg::Shape;
use super::{Anchor, Path, Svg};
use crate::ui::words::figure;

/// A linear map of the values from `low` to `high` onto the pixels from `from` to `to`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    pub low: f64,
    pub high: f64,
    pub from: f64,
    pub to: f64,
}

/// The area between two axes.
#[derive(Clone, Copy)]
pub struct Plot {
    pub x: Scale,
    pub y: Scale,
}

impl Scale {
    /// Returns a range with round ends around these values, with some margin. A lowest value of zero gets
    /// none.
    pub fn around(values: impl IntoIterator<Item = f64>) -> (f64, f64) {
        let (low, high) = extremes(values).unwrap_or((0.0, 1.0));
        let room = if high > low { (high - low) * 0.05 } else { (high.abs() * 0.1).max(1.0) };
        let (low, high) = (if low == 0.0 { low } else { low - room }, high + room);
        let step = round_step((high - low) / 8.0);
        ((low / step).floor() * step, (high / step).ceil() * step)
    }

    pub fn at(self, value: f64) -> f64 {
        self.from + (value - self.low) / (self.high - self.low) * (self.to - self.from)
    }

    pub fn per_pixel(self) -> f64 {
        (self.high - self.low) / (self.to - self.from).abs()
    }

    /// Returns round values about `spacing` pixels apart, with their labels.
    fn ticks(self, spacing: f64) -> impl Iterator<Item = (f64, String)> {
        let step = round_step(self.per_pixel() * spacing);
        let decimals = (-step.log10()).ceil().max(0.0) as u32;
        let (first, last) =
            ((self.low / step - 1e-9).ceil() as i64, (self.high / step + 1e-9).floor() as i64);
        (first..=last).take(50).map(move |count| (count as f64 * step, figure(count as f64 * step, decimals)))
    }
}

/// Returns the lowest and the highest of these values.
pub fn extremes(values: impl IntoIterator<Item = f64>) -> Option<(f64, f64)> {
    values
        .into_iter()
        .map(|value| (value, value))
        .reduce(|one, other| (one.0.min(other.0), one.1.max(other.1)))
}

/// Rounds up to the next step in the series 1, 2, 5, 10, 20…
fn round_step(least: f64) -> f64 {
    let power = 10_f64.powf(least.max(1e-6).log10().floor());
    [1.0, 2.0, 5.0].into_iter().map(|digit| digit * power).find(|&step| step >= least).unwrap_or(10.0 * power)
}

impl Plot {
    /// Makes a plot between the heights `top` and `bottom` of the chart, less room for the axes' labels.
    pub fn new(
        svg: &Svg,
        (top, bottom): (f64, f64),
        (left, right): (f64, f64),
        (low, high): (f64, f64),
    ) -> Self {
        Self {
            x: Scale { low: left, high: right, from: 54.0, to: svg.width - 14.0 },
            y: Scale { low, high, from: bottom - 22.0, to: top + 22.0 },
        }
    }

    pub fn at(self, x: f64, y: f64) -> (f64, f64) {
        (self.x.at(x), self.y.at(y))
    }

    pub fn clip(self, svg: &mut Svg, draw: impl FnOnce(&mut Svg)) {
        svg.clipped((self.x.from, self.y.to - 1.0), (self.x.to + 1.0, self.y.from + 1.0), draw);
    }

    pub fn clipped_path(self, svg: &mut Svg, class: &str, path: &Path) {
        self.clip(svg, |svg| drop(svg.path(class, path)));
    }

    pub fn value_axis(self, svg: &mut Svg, unit: &str) {
        for (value, label) in self.y.ticks(30.0) {
            let y = self.y.at(value);
            svg.line(if value == 0.0 { "axis" } else { "grid" }, (self.x.from, y), (self.x.to, y));
            svg.text("label", (self.x.from - 6.0, y + 4.0), Anchor::End, &label);
        }
        svg.text("label", (2.0, self.y.to - 10.0), Anchor::Start, unit);
    }

    pub fn number_axis(self, svg: &mut Svg, unit: &str) {
        let end = self.x.to + 12.0 - Svg::text_width(unit) * 1.3;
        let fits =
            |(value, label): &(f64, String)| self.x.at(*value) + Svg::text_width(label) / 2.0 + 6.0 < end;
        self.lower_axis(svg, self.x.ticks(64.0).filter(fits));
        svg.text("label", (self.x.to + 12.0, self.y.from + 16.0), Anchor::End, unit);
    }

    /// Draws the time axis of a plot on which each interval is one unit wide. `clocks` has each interval's
    /// time, such as `08:00–08:15`.
    pub fn time_axis<'a>(self, svg: &mut Svg, clocks: impl ExactSizeIterator<Item = &'a str>) {
        let least = 46.0 * self.x.per_pixel();
        let strides: &[usize] = if clocks.len() > 50 { &[4, 8, 12, 16, 24] } else { &[1, 2, 3, 4, 6, 12] };
        let stride = strides.iter().copied().find(|&stride| stride as f64 >= least).unwrap_or(24);
        let start = |clock: &str| clock.split('–').next().unwrap_or(clock).to_owned();
        self.lower_axis(
            svg,
            clocks.enumerate().step_by(stride).map(|(index, clock)| (index as f64, start(clock))),
        );
        svg.text("label", (self.x.to, self.y.to - 10.0), Anchor::End, "CET");
    }

    /// Returns two opposite corners of an interval's column, which spans the plot's whole height.
    pub fn column(self, index: usize) -> ((f64, f64), (f64, f64)) {
        ((self.x.at(index as f64), self.y.to), (self.x.at(index as f64 + 1.0), self.y.from))
    }

    pub fn draw_column<'a>(self, svg: &'a mut Svg, class: &str, index: usize) -> Shape<'a> {
        let (corner, opposite) = self.column(index);
        svg.rect(class, corner, opposite)
    }

    /// Returns a stepped line with a level for each interval, and a gap where an interval has none.
    pub fn steps(self, heights: impl Iterator<Item = Option<f64>>) -> Path {
        let levels: Vec<_> = heights.zip((0..).map(f64::from)).collect();
        let mut path = Path::default();
        for stretch in levels.split(|(height, _)| height.is_none()) {
            path.add(
                stretch
                    .iter()
                    .filter_map(|&(height, left)| {
                        Some([self.at(left, height?), self.at(left + 1.0, height?)])
                    })
                    .flatten(),
            );
        }
        path
    }

    fn lower_axis(self, svg: &mut Svg, ticks: impl Iterator<Item = (f64, String)>) {
        svg.line("axis", (self.x.from, self.y.from), (self.x.to, self.y.from));
        for (value, label) in ticks {
            let x = self.x.at(value);
            svg.line("axis", (x, self.y.from), (x, self.y.from + 4.0));
            svg.text("label", (x, self.y.from + 16.0), Anchor::Middle, &label);
        }
    }
}
