//! Saves a chart as a file that looks the same without the page's style sheet.

use leptos::prelude::window;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, XmlSerializer};

use crate::ui::files::{download, file_stem};

const STYLE_PROPERTIES: [&str; 12] = [
    "fill",
    "fill-opacity",
    "stroke",
    "stroke-opacity",
    "stroke-width",
    "stroke-dasharray",
    "stroke-linejoin",
    "opacity",
    "paint-order",
    "font-family",
    "font-size",
    "font-weight",
];
const INTERACTION_ATTRIBUTES: [&str; 6] = ["class", "data-tip", "data-key", "data-grip", "tabindex", "role"];

pub fn save(canvas: &Element, title: &str) {
    if let Some(Ok(text)) = canvas.first_element_child().map(|chart| standalone(&chart)) {
        download(&format!("{}.svg", file_stem(title)), "image/svg+xml", text.as_bytes());
    }
}

fn standalone(chart: &Element) -> Result<String, JsValue> {
    let copy: Element = chart.clone_node_with_deep(true)?.unchecked_into();
    let shapes = "rect, line, circle, path, text";
    let (originals, copies) = (chart.query_selector_all(shapes)?, copy.query_selector_all(shapes)?);
    for (original, copy) in
        (0..originals.length()).filter_map(|index| originals.get(index).zip(copies.get(index)))
    {
        let (Some(style), copy) =
            (window().get_computed_style(original.unchecked_ref())?, copy.unchecked_into::<Element>())
        else {
            continue;
        };
        STYLE_PROPERTIES
            .into_iter()
            .try_for_each(|name| copy.set_attribute(name, &style.get_property_value(name)?))?;
        INTERACTION_ATTRIBUTES.into_iter().try_for_each(|name| copy.remove_attribute(name))?;
    }
    // A dark chart's light type would vanish on the white that viewers put behind a picture.
    if let Some(style) = window().get_computed_style(chart)? {
        let colour = style.get_property_value("background-color")?;
        copy.insert_adjacent_html(
            "afterbegin",
            &format!(r#"<rect width="100%" height="100%" fill="{colour}"/>"#),
        )?;
    }
    XmlSerializer::new()?.serialize_to_string(&copy)
}
