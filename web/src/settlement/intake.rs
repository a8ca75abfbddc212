//! The controls that open and close the files to settle.

use leptos::prelude::*;
use licita_calls::SampleDay;
use licita_protocol::check::File;
use licita_protocol::month::Role;

use super::SettlementState;
use crate::ui::controls::{button, cross_button};
use crate::ui::files::{PickButton, fetch_text};
use crate::ui::{attempt, now, t, worker};

/// The most files of one role that are listed by name.
const MOST_NAMED: usize = 6;

pub fn welcome(settlement: SettlementState) -> AnyView {
    let sample = move || {
        attempt(async move {
            let template = fetch_text("samples/solar-sell.xml").await?;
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
            <p>{t!("settle-welcome-month")}</p>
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
            {button(t!("settle-sample"), sample)}
        </section>
    }
    .into_any()
}

pub fn files(settlement: SettlementState) -> AnyView {
    let chips = move || {
        let (request, mut chips) = (settlement.request.read(), Vec::new());
        let files = Vec::from_iter(request.files());
        for own in files.chunk_by(|one, other| one.0 == other.0) {
            let role = own[0].0;
            if own.len() > MOST_NAMED {
                chips.push(chip(settlement, role, None, t!("settle-file-count", count = own.len())));
            } else {
                chips.extend(
                    own.iter()
                        .map(|(_, file)| chip(settlement, role, Some(file.name.clone()), file.name.clone())),
                );
            }
        }
        let tradings = settlement.tradings.read();
        let names = tradings.iter().map(|trading| trading.name().to_owned());
        chips.extend(names.map(|name| chip(settlement, Role::Trading, Some(name.clone()), name)));
        chips
    };
    let pick = |role: Role| {
        // A scenario or the bank's rates may come through the first button too.
        let take = move |files| settlement.add(files, Some(role).filter(|role| *role != Role::Offer));
        view! { <PickButton label=t!("settle-add", role = role.name()) take multiple=true /> }
    };
    view! {
        <div class="files">
            <ul aria-label=t!("settle-files")>{chips}</ul>
            <div class="toolbar">
                {[Role::Offer, Role::Prices, Role::Executed, Role::Note, Role::Against]
                    .map(pick)
                    .collect_view()} {button(t!("settle-clear"), move || settlement.close_all())}
            </div>
        </div>
    }
    .into_any()
}

/// One file or, without a `name`, all the files of a role.
fn chip(settlement: SettlementState, role: Role, name: Option<String>, shown: String) -> AnyView {
    let label = t!(
        "close-file",
        name = if name.is_some() { shown.clone() } else { t!("settle-role", role = role.name()) }
    );
    let close = move || {
        let stays = |own: &str| name.as_ref().is_some_and(|name| own != name);
        settlement.change_files(|request| {
            request.files_mut(role).into_iter().for_each(|list| list.retain(|file| stays(&file.name)))
        });
        settlement.tradings.write().retain(|trading| role != Role::Trading || stays(trading.name()));
    };
    view! {
        <li>
            <span class="tab">
                <span>
                    <strong>{shown}</strong>
                    <small>{t!("settle-role", role = role.name())}</small>
                </span>
            </span>
            {cross_button(label, close)}
        </li>
    }
    .into_any()
}
