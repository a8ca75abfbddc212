//! SVG charts. A view draws on an [`Svg`] for the width that it is given; [`Chart`] shows it, and adds hover
//! values, picking, dragging, the keyboard and export.

mod export;
mod gestures;
mod plot;
mod svg;

pub use gestures::{Movement, Phase};
use leptos::html;
use leptos::prelude::*;
pub use plot::{Plot, Scale, extremes};
pub use svg::{Anchor, DragRate, Path, Svg};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};

use self::gestures::{Gestures, focus_shape};
use crate::ui::t;

#[component]
pub fn Chart(
    #[prop(into)] title: Signal<String>,
    /// Draws the chart at a width. It runs again when the width, or any signal that it reads, changes.
    #[prop(into)]
    draw: Callback<f64, Svg>,
    /// Receives the key of a shape that is clicked, or activated with the keyboard.
    #[prop(optional, into)]
    on_pick: Option<Callback<String>>,
    /// Receives -1 for the left arrow key and 1 for the right.
    #[prop(optional, into)]
    on_step: Option<Callback<i32>>,
    #[prop(optional, into)] on_move: Option<Callback<Movement>>,
    /// The controls beside the title.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let canvas = NodeRef::<html::Div>::new();
    let width = watch_width(canvas);
    let gestures = Gestures::new(canvas, on_pick, on_step, on_move);
    let markup = Memo::new(move |_| {
        let width = Some(width.get()).filter(|&width| width > 0)?;
        Some(draw.run(f64::from(width)).finish(&title.get()))
    });
    Effect::new(move || {
        if let (Some(canvas), Some(markup)) = (canvas.get(), &*markup.read()) {
            keeping_focus(&canvas, || canvas.set_inner_html(markup));
        }
    });
    let save = move |_| {
        if let Some(canvas) = canvas.get_untracked() {
            export::save(&canvas, &title.get_untracked());
        }
    };
    view! {
        <figure class="chart">
            <figcaption>
                <h3>{title}</h3>
                {children.map(|children| children())}
                <button
                    class="quiet export"
                    title=t!("chart-export")
                    aria-label=t!("chart-export")
                    on:click=save
                >
                    "SVG"
                </button>
            </figcaption>
            <div
                class="canvas"
                node_ref=canvas
                role="group"
                aria-label=title
                tabindex=if on_step.is_some() { 0 } else { -1 }
                on:pointerdown=move |event| gestures.press(&event)
                on:pointermove=move |event| gestures.move_pointer(&event)
                on:pointerup=move |_| gestures.release()
                on:pointercancel=move |_| gestures.release()
                on:pointerleave=move |_| gestures.tip.set(None)
                on:keydown=move |event| gestures.key(&event)
            />
            {move || {
                gestures
                    .tip
                    .get()
                    .map(|tip| {
                        view! {
                            <div
                                class="tip"
                                class:flipped=tip.is_flipped
                                style:left=format!("{}px", tip.x)
                                style:top=format!("{}px", tip.y)
                            >
                                {tip.text}
                            </div>
                        }
                    })
            }}
        </figure>
    }
}

/// Follows the canvas's width. Charts are drawn at their real size, so that their type is never scaled.
fn watch_width(canvas: NodeRef<html::Div>) -> Memo<i32> {
    let width = RwSignal::new(0);
    Effect::new(move || {
        let Some(element) = canvas.get() else { return };
        width.set(element.client_width());
        let observed = element.clone();
        let measure = Closure::<dyn Fn()>::new(move || width.set(observed.client_width()));
        let Ok(observer) = ResizeObserver::new(measure.as_ref().unchecked_ref()) else { return };
        observer.observe(&element);
        let alive = StoredValue::new_local((observer, measure));
        on_cleanup(move || alive.try_with_value(|(observer, _)| observer.disconnect()).unwrap_or_default());
    });
    Memo::new(move |_| width.get())
}

/// Redraws and restores the focus, since drawing replaces every shape.
fn keeping_focus(canvas: &Element, redraw: impl FnOnce()) {
    let focused = document().active_element().filter(|active| canvas.contains(Some(active)));
    let key = focused.and_then(|shape| shape.get_attribute("data-key"));
    redraw();
    if let Some(key) = key {
        focus_shape(canvas, &key);
    }
}
