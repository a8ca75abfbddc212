//! The controls that open and close the files to settle.

use leptos::prelude::*;
use licita_calls::SampleDay;
use licita_protocol::check::File;
use licita_protocol::settle::{FileRole, SettleRequest};

use super::SettlementState;
use crate::ui::files::{PickButton, fetch};
use crate::ui::{attempt, now, t, worker};

pub fn welcome(settlement: SettlementState) -> AnyView {
    let sample = move |_| {
        attempt(async move {
            let template = String::from_utf8_lossy(&fetch("samples/solar-sell.xml").await?).into_owned();
            let [offer, prices] = worker::call(&SampleDay { template, now: now() }).await?;
            let file = |name: &str, text: String| {
                vec![File { name: name.into(), bytes: text.into_bytes(), ..File::default() }]
            };
            settlement.change_files(|request| {
                (request.check.files, request.prices) =
                    (file("solar-sell.xml", offer), file("made-up-prices.csv", prices));
            });
            Ok(())
        })
    };
    view! {
        <section class="welcome">
            <h2>{t!("settle-welcome")}</h2>
            <p>{t!("settle-welcome-how")}</p>
            <PickButton
                label=t!("choose-files")
                take=move |files| settlement.add(files, None)
                multiple=true
                primary=true
            />
            <p class="muted">{t!("settle-welcome-market")}" "{t!("welcome-private")}</p>
        </section>
        <section class="samples">
            <h3>{t!("samples")}</h3>
            <button on:click=sample>{t!("settle-sample")}</button>
        </section>
    }
    .into_any()
}

pub fn files(settlement: SettlementState) -> AnyView {
    let chips = move || {
        let request = settlement.request.read();
        let files = [
            (FileRole::Offer, &request.check.files[..]),
            (FileRole::Prices, &request.prices[..]),
            (FileRole::Executed, request.executed.as_slice()),
        ];
        let files = files
            .into_iter()
            .flat_map(|(role, files)| files.iter().map(move |file| (role, file.name.as_str())));
        let tradings = request.tradings.iter().map(|trading| (FileRole::Trading, trading.name()));
        files.chain(tradings).map(|(role, name)| chip(settlement, role, name.to_owned())).collect_view()
    };
    let pick = |role: FileRole| {
        // A scenario or the bank's rates may come through the first button too.
        let take = move |files| settlement.add(files, Some(role).filter(|role| *role != FileRole::Offer));
        view! { <PickButton label=t!("settle-add", role = role.name()) take multiple=role != FileRole::Executed /> }
    };
    view! {
        <div class="files">
            <ul aria-label=t!("settle-files")>{chips}</ul>
            <div class="toolbar">
                {[FileRole::Offer, FileRole::Prices, FileRole::Executed].map(pick).collect_view()}
                <button on:click=move |_| {
                    settlement.request.set(SettleRequest::default())
                }>{t!("settle-clear")}</button>
            </div>
        </div>
    }
    .into_any()
}

fn chip(settlement: SettlementState, role: FileRole, name: String) -> AnyView {
    let (label, shown) = (t!("close-file", name = &name), name.clone());
    let close = move |_| {
        settlement.change_files(|request| match role {
            FileRole::Offer => request.check.files.retain(|file| file.name != name),
            FileRole::Prices => request.prices.retain(|file| file.name != name),
            FileRole::Executed => request.executed = None,
            FileRole::Trading | FileRole::Rates => request.tradings.retain(|trading| trading.name() != name),
        })
    };
    view! {
        <li>
            <span class="tab">
                <span>
                    <strong>{shown}</strong>
                    <small>{t!("settle-role", role = role.name())}</small>
                </span>
            </span>
            <button class="icon" aria-label=label on:click=close>
                "×"
            </button>
        </li>
    }
    .into_any()
}
