//! Writes SVG as text, which is far quicker than making thousands of nodes. Every string is escaped.

use std::fmt::{Display, Write};

use html_escape::encode_double_quoted_attribute_to_string as escape;

/// The approximate width of a letter in a chart's font, for laying out labels.
const LETTER_WIDTH: f64 = 6.6;
const LEGEND_ROW: f64 = 20.0;

pub struct Svg {
    pub width: f64,
    pub height: f64,
    markup: String,
}

#[derive(Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// How far a pixel of dragging, or an arrow key, moves a shape along one axis, in the view's own units.
#[derive(Clone, Copy, Default)]
pub struct DragRate {
    pub per_pixel: f64,
    pub per_key: f64,
}

/// An element that is being written. Dropping it closes the tag.
pub struct Shape<'a> {
    markup: &'a mut String,
    content: Option<&'a str>,
}

#[derive(Default)]
pub struct Path(String);

impl Svg {
    pub const fn new(width: f64, height: f64) -> Self {
        Self { width, height, markup: String::new() }
    }

    pub fn text_width(text: &str) -> f64 {
        text.chars().count() as f64 * LETTER_WIDTH
    }

    /// Draws a rectangle, whose corners may come in any order.
    pub fn rect(&mut self, class: &str, (x, y): (f64, f64), (other_x, other_y): (f64, f64)) -> Shape<'_> {
        let (width, height) = ((other_x - x).abs(), (other_y - y).abs());
        self.shape(
            "rect",
            class,
            &[("x", x.min(other_x)), ("y", y.min(other_y)), ("width", width), ("height", height)],
        )
    }

    pub fn line(&mut self, class: &str, (x1, y1): (f64, f64), (x2, y2): (f64, f64)) -> Shape<'_> {
        self.shape("line", class, &[("x1", x1), ("y1", y1), ("x2", x2), ("y2", y2)])
    }

    pub fn circle(&mut self, class: &str, (x, y): (f64, f64), radius: f64) -> Shape<'_> {
        self.shape("circle", class, &[("cx", x), ("cy", y), ("r", radius)])
    }

    pub fn path(&mut self, class: &str, path: &Path) -> Shape<'_> {
        let mut shape = self.shape("path", class, &[]);
        shape.attribute("d", &path.0);
        shape
    }

    pub fn text<'a>(
        &'a mut self,
        class: &str,
        (x, y): (f64, f64),
        anchor: Anchor,
        text: &'a str,
    ) -> Shape<'a> {
        let mut shape = self.shape("text", class, &[("x", x), ("y", y)]);
        shape.attribute("text-anchor", ["start", "middle", "end"][anchor as usize]);
        shape.content = Some(text);
        shape
    }

    /// Clips what `draw` adds to the rectangle between these corners.
    pub fn clipped(&mut self, (x, y): (f64, f64), (right, bottom): (f64, f64), draw: impl FnOnce(&mut Self)) {
        let (width, height) = (right - x, bottom - y);
        let frame = format!(r#"x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}""#);
        let _ = write!(self.markup, r#"<svg {frame} viewBox="{x:.1} {y:.1} {width:.1} {height:.1}">"#);
        draw(self);
        self.markup.push_str("</svg>");
    }

    /// Adds rows of samples and names below the chart. A class that starts with `line` is shown as one.
    pub fn legend(&mut self, entries: &[(String, String)]) {
        let mut x = f64::INFINITY;
        for (class, name) in entries {
            let width = Self::text_width(name) + 40.0;
            if x + width > self.width + 14.0 {
                (x, self.height) = (4.0, self.height + LEGEND_ROW);
            }
            let y = self.height - 8.0;
            if class.starts_with("line") {
                self.line(class, (x, y), (x + 18.0, y));
            } else {
                self.rect(class, (x + 2.0, y - 5.0), (x + 16.0, y + 5.0));
            }
            self.text("label", (x + 23.0, y + 4.0), Anchor::Start, name);
            x += width;
        }
    }

    pub(super) fn finish(self, title: &str) -> String {
        let (width, height) = (self.width, self.height);
        let mut text =
            format!(r#"<svg viewBox="0 0 {width} {height:.0}" width="{width}" height="{height:.0}"><desc>"#);
        escape(title, &mut text);
        text + "</desc>" + &self.markup + "</svg>"
    }

    fn shape(&mut self, tag: &str, class: &str, numbers: &[(&str, f64)]) -> Shape<'_> {
        let _ = write!(self.markup, "<{tag}");
        for (name, value) in numbers {
            let _ = write!(self.markup, r#" {name}="{}""#, Coordinate(*value));
        }
        let mut shape = Shape { markup: &mut self.markup, content: None };
        shape.attribute("class", class);
        shape
    }
}

impl Shape<'_> {
    /// Sets the shape's tooltip.
    pub fn tip(&mut self, text: &str) -> &mut Self {
        self.attribute("data-tip", text)
    }

    /// Turns the shape about a point, so that its text reads upwards.
    pub fn upright(&mut self, (x, y): (f64, f64)) -> &mut Self {
        self.attribute("transform", &format!("rotate(-90 {} {})", Coordinate(x), Coordinate(y)))
    }

    /// Sets the key that a click on the shape reports.
    pub fn key(&mut self, key: impl Display) -> &mut Self {
        self.attribute("data-key", &key.to_string())
    }

    /// Lets the keyboard focus the shape, and gives it an accessible name.
    pub fn focusable(&mut self, name: &str) -> &mut Self {
        self.attribute("tabindex", "0").attribute("role", "button").attribute("aria-label", name)
    }

    /// Lets dragging and the arrow keys move the shape. Rightwards and upwards are positive.
    pub fn draggable(&mut self, across: DragRate, up: DragRate) -> &mut Self {
        self.attribute(
            "data-grip",
            &format!("{} {} {} {}", across.per_pixel, across.per_key, up.per_pixel, up.per_key),
        )
    }

    fn attribute(&mut self, name: &str, value: &str) -> &mut Self {
        let _ = write!(self.markup, r#" {name}=""#);
        escape(value, self.markup);
        self.markup.push('"');
        self
    }
}

impl Drop for Shape<'_> {
    fn drop(&mut self) {
        let Some(text) = self.content else { return self.markup.push_str("/>") };
        self.markup.push('>');
        escape(text, self.markup);
        self.markup.push_str("</text>");
    }
}

impl Path {
    pub fn through(points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        let mut path = Self::default();
        path.add(points);
        path
    }

    /// Adds a separate line through these points.
    pub fn add(&mut self, points: impl IntoIterator<Item = (f64, f64)>) -> &mut Self {
        for (index, (x, y)) in points.into_iter().enumerate() {
            let _ =
                write!(self.0, "{}{} {}", if index == 0 { 'M' } else { 'L' }, Coordinate(x), Coordinate(y));
        }
        self
    }

    pub fn add_box(&mut self, (left, top): (f64, f64), (right, bottom): (f64, f64)) {
        self.add([(left, top), (right, top), (right, bottom), (left, bottom)]).close();
    }

    pub fn close(&mut self) {
        self.0.push('Z');
    }
}

/// A coordinate, written to a tenth of a pixel and never so far off that a browser gives up on the shape.
struct Coordinate(f64);

impl Display for Coordinate {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let tenths = (self.0.clamp(-1e6, 1e6) * 10.0).round() as i32;
        write!(out, "{}{}.{}", if tenths < 0 { "-" } else { "" }, tenths.abs() / 10, tenths.abs() % 10)
    }
}
