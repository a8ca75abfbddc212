//! A browser compiles WebAssembly as it first runs, which would make the first verdict several times slower than
//! the next. So while the page waits for a file, it checks and draws the samples where nobody sees it.

use gloo::timers::future::TimeoutFuture;
use leptos::prelude::*;
use licita_kit::route::{Page, Route};
use licita_protocol::call::CheckLight;
use licita_protocol::check::CheckRequest;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, ShadowRootInit, ShadowRootMode};

use super::intake::{SAMPLES, sample};
use super::{CheckView, Desk};
use crate::checker;

/// Enough for the browser to optimise what a large file spends its time in.
const CHECKS: usize = 12;
/// Long enough for a frame, in which the charts are drawn.
const PAUSE_MILLISECONDS: u32 = 30;

/// It gives way as soon as there is real work. A failure is left for that work to tell.
pub async fn rehearse(desk: Desk) -> Option<()> {
    let is_idle =
        || (desk.files.read_untracked().is_empty() && Route::current().page == Page::Check).then_some(());
    for name in SAMPLES {
        TimeoutFuture::new(PAUSE_MILLISECONDS).await;
        is_idle()?;
        let file = sample(name).await.ok()?;
        let call = CheckLight(CheckRequest { files: vec![file.clone()], ..desk.request() });
        let mut report = None;
        for _ in 0..CHECKS {
            is_idle()?;
            report = checker().call(&call).await.ok()?;
        }
        let (reports, (host, stage)) = (report?.files, hidden_stage()?);
        let drawn = leptos::mount::mount_to(stage, move || {
            let desk = Desk::showing(file, reports);
            view! { <CheckView desk /> }
        });
        TimeoutFuture::new(PAUSE_MILLISECONDS).await;
        drop(drawn);
        host.remove();
    }
    Some(())
}

/// Laid out with the page's styles, but closed to the eye, the keyboard, screen readers and scripts.
fn hidden_stage() -> Option<(Element, HtmlElement)> {
    let (host, stage) = (document().create_element("div").ok()?, document().create_element("main").ok()?);
    host.set_class_name("rehearsal");
    host.set_attribute("inert", "").ok()?;
    let shadow = host.attach_shadow(&ShadowRootInit::new(ShadowRootMode::Closed)).ok()?;
    let styles = document().query_selector_all("link[rel=stylesheet]").ok()?;
    for style in (0..styles.length()).filter_map(|index| styles.get(index)?.clone_node().ok()) {
        shadow.append_child(&style).ok()?;
    }
    shadow.append_child(&stage).ok()?;
    document().body()?.append_child(&host).ok()?;
    Some((host, stage.unchecked_into()))
}
