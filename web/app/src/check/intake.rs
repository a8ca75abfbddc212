//! Getting files in, and choosing among them.

use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_findings::Message;
use licita_kit::fields::choice_field;
use licita_kit::files::{PickButton, download, fetch};
use licita_kit::words::{language, say, show};
use licita_kit::{notices, now, t};
use licita_protocol::call::{DateSample, WriteTemplate};
use licita_protocol::check::File;

use super::Desk;
use super::desk::{Gate, OpenFile};
use super::verdict::{countdown, mark};
use crate::{checker, workshop};

pub const SAMPLES: [&str; 3] = ["solar-sell.xml", "factory-buy.xml", "with-mistakes.xml"];

#[component]
pub fn Welcome(desk: Desk) -> impl IntoView {
    view! {
        <section class="welcome">
            <h2>{t!("welcome")}</h2>
            <p>{t!("welcome-how")}</p>
            <PickButton label=t!("choose-files") take=move |files| desk.add(files) multiple=true primary=true />
            <p class="muted">{t!("welcome-private")}</p>
        </section>
        <section class="samples">
            <h3>{t!("samples")}</h3>
            {sample_buttons(desk)}
        </section>
    }
}

fn sample_buttons(desk: Desk) -> impl IntoView {
    let open = move |name: &'static str| {
        spawn_local(async move {
            match sample(name).await {
                Ok(file) => desk.add(vec![file]),
                Err(reasons) => notices::problem(reasons),
            }
        });
    };
    let button = |name: &'static str| view! { <button on:click=move |_| open(name)>{t!("sample", name = name.trim_end_matches(".xml"))}</button> };
    let template = move |_| {
        spawn_local(async {
            match workshop().call(&WriteTemplate(now(), language())).await {
                Ok(file) => download(&file.name, "application/octet-stream", &file.bytes),
                Err(reasons) => notices::problem(reasons),
            }
        });
    };
    view! { {SAMPLES.map(button).collect_view()}<button on:click=template>{t!("template")}</button> }
}

pub async fn sample(name: &str) -> Result<File, Vec<Message>> {
    let template = String::from_utf8_lossy(&fetch(&format!("samples/{name}")).await?).into_owned();
    let text = checker().call(&DateSample { template, now: now() }).await?;
    Ok(File { name: name.to_owned(), bytes: text.into_bytes(), ..File::default() })
}

#[component]
pub fn FileTabs(desk: Desk) -> impl IntoView {
    let gates = [
        (Gate::Now, t!("gate-now")),
        (Gate::Reopened, t!("gate-is-reopened")),
        (Gate::Ignored, t!("gate-ignored")),
    ];
    view! {
        <div class="files">
            <ul aria-label=t!("open-files")>{move || desk.files.read().iter().filter_map(|open| tab(desk, open)).collect_view()}</ul>
            <div class="toolbar">
                {choice_field(t!("upload-time"), gates.into(), move || desk.gate.get(), move |gate| desk.gate.set(gate))}
                <PickButton label=t!("add-files") take=move |files| desk.add(files) multiple=true />
                <details class="menu">
                    <summary>{t!("samples-short")}</summary>
                    <div>{sample_buttons(desk)}</div>
                </details>
            </div>
        </div>
    }
}

fn tab(desk: Desk, open: &OpenFile) -> Option<impl IntoView + use<>> {
    let (id, report) = (open.id, open.report.as_ref()?);
    let mut details = vec![say(&report.verdict.label())];
    details.extend(report.summary.as_ref().map(|summary| show(summary.market)));
    let closes = report.summary.as_ref().and_then(|summary| Some(summary.gate.as_ref()?.closes));
    let time_left = move || closes.map(|closes| format!(" · {}", countdown(desk.clock.get(), closes)));
    Some(view! {
        <li class=report.verdict.name()>
            <button class="tab" aria-pressed=move || (desk.shown.get() == Some(id)).to_string() on:click=move |_| desk.shown.set(Some(id))>
                {mark(report.verdict)}
                <span><strong>{report.path.clone()}</strong><small>{details.join(" · ")}{time_left}</small></span>
            </button>
            <button class="icon" aria-label=t!("close-file", name = &report.path) on:click=move |_| desk.remove(id)>"×"</button>
        </li>
    })
}
