//! Pointer and keyboard input on a chart. Each drawing replaces the shapes, so the canvas handles their
//! events.

use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, PointerEvent, SvgElement};

use super::DragRate;

/// A press that moves less than this many pixels is a click.
const CLICK_TOLERANCE: f64 = 3.0;
const SHIFT_FACTOR: f64 = 10.0;

/// How far a shape has been moved since the gesture began, in the view's own units.
#[derive(Clone, Debug)]
pub struct Movement {
    pub key: String,
    pub across: f64,
    pub up: f64,
    pub phase: Phase,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Begun,
    Moved,
    Ended,
}

#[derive(Clone)]
pub struct Tip {
    pub text: String,
    pub x: i32,
    pub y: i32,
    /// Whether the tooltip opens leftwards, as it does in the right half of the window.
    pub is_flipped: bool,
}

struct Drag {
    movement: Option<Movement>,
    key: String,
    rates: [DragRate; 2],
    origin: (i32, i32),
}

#[derive(Clone, Copy)]
pub struct Gestures {
    pub tip: RwSignal<Option<Tip>>,
    canvas: NodeRef<html::Div>,
    drag: StoredValue<Option<Drag>>,
    on_pick: Option<Callback<String>>,
    on_step: Option<Callback<i32>>,
    on_move: Option<Callback<Movement>>,
}

impl Gestures {
    pub fn new(
        canvas: NodeRef<html::Div>,
        on_pick: Option<Callback<String>>,
        on_step: Option<Callback<i32>>,
        on_move: Option<Callback<Movement>>,
    ) -> Self {
        Self { tip: RwSignal::new(None), canvas, drag: StoredValue::new(None), on_pick, on_step, on_move }
    }

    pub fn press(self, event: &PointerEvent) {
        let Some(key) = target_attribute(event, "data-key").filter(|_| event.button() == 0) else { return };
        if let Some((rates, canvas)) =
            drag_rates(event).filter(|_| self.on_move.is_some()).zip(self.canvas.get_untracked())
        {
            let _ = canvas.set_pointer_capture(event.pointer_id());
            // The canvas holds the focus meanwhile, since giving it back to each new shape forces a layout.
            event.prevent_default();
            let _ = canvas.focus();
            let origin = self.position(event);
            self.drag.set_value(Some(Drag { movement: None, key: key.clone(), rates, origin }));
        }
        if let Some(pick) = self.on_pick {
            pick.run(key);
        }
    }

    pub fn move_pointer(self, event: &PointerEvent) {
        let (x, y) = self.position(event);
        let is_flipped = document().body().is_some_and(|body| event.client_x() > body.client_width() / 2);
        self.tip.set(target_attribute(event, "data-tip").map(|text| Tip { text, x, y, is_flipped }));
        let movement = self.drag.write_value().as_mut().and_then(|drag| {
            let (across, up) = (f64::from(x - drag.origin.0), f64::from(drag.origin.1 - y));
            (drag.movement.is_some() || across.abs().max(up.abs()) >= CLICK_TOLERANCE).then(|| {
                let phase = if drag.movement.is_some() { Phase::Moved } else { Phase::Begun };
                let (across, up) = (across * drag.rates[0].per_pixel, up * drag.rates[1].per_pixel);
                drag.movement.insert(Movement { key: drag.key.clone(), across, up, phase }).clone()
            })
        });
        if let Some(movement) = movement {
            self.send(movement);
        }
    }

    pub fn release(self) {
        let Some(drag) = self.drag.write_value().take() else { return };
        // The arrow keys carry on from the drag.
        if let Some(canvas) = self.canvas.get_untracked() {
            focus_shape(&canvas, &drag.key);
        }
        if let Some(movement) = drag.movement {
            self.send(Movement { phase: Phase::Ended, ..movement });
        }
    }

    pub fn key(self, event: &KeyboardEvent) {
        let key = target_attribute(event, "data-key");
        let (across, up) = match event.key().as_str() {
            "ArrowLeft" => (-1, 0),
            "ArrowRight" => (1, 0),
            "ArrowDown" => (0, -1),
            "ArrowUp" => (0, 1),
            "Enter" | " " if key.is_some() => (0, 0),
            _ => return,
        };
        if let Some((pick, key)) = self.on_pick.zip(key.clone()) {
            pick.run(key);
        }
        if let Some((key, rates)) = key.zip(drag_rates(event)) {
            let factor = if event.shift_key() { SHIFT_FACTOR } else { 1.0 };
            let (across, up) =
                (f64::from(across) * rates[0].per_key * factor, f64::from(up) * rates[1].per_key * factor);
            if across != 0.0 || up != 0.0 {
                for phase in [Phase::Begun, Phase::Ended] {
                    self.send(Movement { key: key.clone(), across, up, phase });
                }
            }
        } else if let Some(step) = self.on_step.filter(|_| across != 0) {
            step.run(across);
        } else if up != 0 {
            return;
        }
        event.prevent_default();
    }

    /// Finds the pointer in the chart's own pixels, which presentation mode enlarges.
    fn position(self, event: &PointerEvent) -> (i32, i32) {
        let zoom = self.canvas.get_untracked().map_or(1.0, |canvas| {
            canvas.get_bounding_client_rect().width() / f64::from(canvas.offset_width().max(1))
        });
        (
            (f64::from(event.client_x()) / zoom).round() as i32,
            (f64::from(event.client_y()) / zoom).round() as i32,
        )
    }

    fn send(self, movement: Movement) {
        if let Some(on_move) = self.on_move {
            on_move.run(movement);
        }
    }
}

pub fn focus_shape(canvas: &Element, key: &str) {
    let Ok(shapes) = canvas.query_selector_all("[tabindex]") else { return };
    let mut shapes =
        (0..shapes.length()).filter_map(|index| shapes.get(index)?.dyn_into::<SvgElement>().ok());
    if let Some(shape) = shapes.find(|shape| shape.get_attribute("data-key").as_deref() == Some(key)) {
        let _ = shape.focus();
    }
}

fn target_attribute(event: &Event, name: &str) -> Option<String> {
    event.target()?.dyn_into::<Element>().ok()?.get_attribute(name)
}

fn drag_rates(event: &Event) -> Option<[DragRate; 2]> {
    let numbers: Vec<f64> =
        target_attribute(event, "data-grip")?.split(' ').map(js_sys::parse_float).collect();
    let ([across, up], []) = numbers.as_chunks() else { return None };
    Some([across, up].map(|&[per_pixel, per_key]| DragRate { per_pixel, per_key }))
}
