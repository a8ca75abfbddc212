//! The styles of an OpenDocument spreadsheet: number formats, struck-out fonts and what is hidden.

use std::collections::{BTreeMap, BTreeSet};

use crate::sheet::too_many_cells;
use crate::sheet::workbook::Result;
use crate::sheet::workbook::archive::{Node, Tag};
use crate::sheet::workbook::number_format::{Appearance, Condition, NumberFormat, Section};
use crate::sheet::workbook::stored::Style;
use crate::text::is_too_long;

/// The most styles in a workbook. Excel holds 65,000.
const MOST_STYLES: usize = 200_000;
/// The longest chain of parent styles that is followed, since a chain may be circular.
const MOST_ANCESTORS: usize = 16;
/// The most conditions in a format: one each for positive figures, negative figures and zero.
const MOST_CONDITIONS: usize = 3;

#[derive(Default)]
pub struct Styles {
    cell_styles: BTreeMap<String, CellStyle>,
    formats: BTreeMap<String, Format>,
    /// The family and the name of each style that hides a sheet, or gives a row or column no size.
    hiding: BTreeSet<(String, String)>,
    /// A cache of the cell styles that were looked up, with what they inherit.
    resolved: BTreeMap<String, Style>,
    open: Open,
}

#[derive(Default)]
enum Open {
    #[default]
    Nothing,
    Style {
        family: String,
        name: String,
    },
    Format {
        name: String,
        format: Format,
        label: String,
        is_in_label: bool,
    },
}

struct CellStyle {
    parent: Option<String>,
    format: Option<String>,
    is_struck: Option<bool>,
}

#[derive(Default)]
struct Format {
    /// The section for figures that meet no condition. A format for text has none.
    own: Option<Section>,
    /// Each condition, with the name of the format for the figures that meet it.
    others: Vec<(Condition, String)>,
}

impl Styles {
    pub fn visit(&mut self, node: &Node) -> Result<()> {
        let name_in =
            |tag: Tag, attribute| tag.text(attribute).filter(|name| !is_too_long(name)).map(String::from);
        match (node, &mut self.open) {
            (&Node::Open("style", tag), _) => {
                let (family, name) = name_in(tag, "family").zip(name_in(tag, "name")).unwrap_or_default();
                if family == "table-cell" {
                    let (parent, format) =
                        (name_in(tag, "parent-style-name"), name_in(tag, "data-style-name"));
                    self.cell_styles.insert(name.clone(), CellStyle { parent, format, is_struck: None });
                }
                self.open = Open::Style { family, name };
            }
            (&Node::Open("text-properties", tag), Open::Style { family, name }) if family == "table-cell" => {
                if let Some(style) = self.cell_styles.get_mut(name) {
                    style.is_struck = tag.text("text-line-through-style").map(|line| line != "none");
                }
            }
            (&Node::Open(_, tag), Open::Style { family, name }) if hides(tag) => {
                self.hiding.insert((family.clone(), name.clone()));
            }
            (Node::Close("style"), _) => self.open = Open::Nothing,
            (&Node::Open(kind, tag), Open::Nothing) if is_format(kind) => {
                let shows = if matches!(kind, "date-style" | "time-style") {
                    Appearance::Moment
                } else {
                    Appearance::NoFigure
                };
                let own = (kind != "text-style").then(|| Section { shows, ..Section::default() });
                let (name, format) =
                    (name_in(tag, "name").unwrap_or_default(), Format { own, others: Vec::new() });
                self.open = Open::Format { name, format, label: String::new(), is_in_label: false };
            }
            (&Node::Open("map", tag), Open::Format { format, .. })
                if format.others.len() < MOST_CONDITIONS =>
            {
                let condition =
                    tag.text("condition").and_then(|it| Condition::parse(it.strip_prefix("value()")?.trim()));
                format.others.extend(condition.zip(name_in(tag, "apply-style-name")));
            }
            (&Node::Open(part, tag), Open::Format { format, is_in_label, .. }) => {
                *is_in_label = matches!(part, "text" | "currency-symbol" | "embedded-text");
                if let ("number" | "scientific-number" | "fraction", Some(own)) = (part, &mut format.own) {
                    let divisor = tag.parsed("display-factor").filter(|divisor| *divisor != 1.0);
                    own.shows = divisor.map_or(Appearance::Figure, Appearance::Scaled);
                }
            }
            (Node::Text(text), Open::Format { label, is_in_label: true, .. }) => label.push_str(text),
            (Node::Close(kind), Open::Format { name, format, label, .. }) if is_format(kind) => {
                if let Some(own) = &mut format.own {
                    own.label = Section::label_of(label);
                }
                self.formats.insert(std::mem::take(name), std::mem::take(format));
                self.open = Open::Nothing;
            }
            (Node::Close(_), Open::Format { is_in_label, .. }) => *is_in_label = false,
            _ => {}
        }
        let count = self.cell_styles.len() + self.formats.len() + self.hiding.len();
        if count > MOST_STYLES { Err(too_many_cells()) } else { Ok(()) }
    }

    /// Whether the style of a sheet, row or column hides it.
    pub fn hides(&self, family: &str, tag: Tag) -> bool {
        tag.text("style-name")
            .is_some_and(|name| self.hiding.contains(&(family.to_owned(), name.into_owned())))
    }

    /// Returns the cell style that an attribute names, or `None` if the tag lacks the attribute.
    pub fn of_cells(&mut self, tag: Tag, attribute: &str) -> Option<Style> {
        let name = tag.text(attribute)?;
        if let Some(style) = self.resolved.get(&*name) {
            return Some(style.clone());
        }
        let Some(own) = self.cell_styles.get(&*name) else { return Some(Style::default()) };
        let parent = |style: &&CellStyle| self.cell_styles.get(style.parent.as_ref()?);
        let line = || std::iter::successors(Some(own), parent).take(MOST_ANCESTORS);
        let format = line().find_map(|style| style.format.as_ref()).and_then(|name| self.formats.get(name));
        let style = Style {
            format: format.map(|format| self.number_format(format)).unwrap_or_default(),
            is_struck: line().find_map(|style| style.is_struck).unwrap_or(false),
        };
        self.resolved.insert(name.into_owned(), style.clone());
        Some(style)
    }

    fn number_format(&self, format: &Format) -> NumberFormat {
        let conditional = format.others.iter().filter_map(|(condition, name)| {
            Some(Section { condition: Some(condition.clone()), ..self.formats.get(name)?.own.clone()? })
        });
        NumberFormat::new(conditional.chain(format.own.clone()).collect())
    }
}

fn is_format(element: &str) -> bool {
    let kinds = ["number", "currency", "percentage", "date", "time", "text"];
    element.strip_suffix("-style").is_some_and(|kind| kinds.contains(&kind))
}

/// Whether the properties of a sheet, row or column keep it from being seen.
fn hides(properties: Tag) -> bool {
    let is_zero = |name| {
        properties
            .text(name)
            .is_some_and(|length| length.trim_end_matches(char::is_alphabetic).parse() == Ok(0.0))
    };
    properties.is("table:display", &["false"])
        || is_zero("column-width")
        || is_zero("row-height") && !properties.is_set("use-optimal-row-height")
}
