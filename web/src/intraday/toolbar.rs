//! The toolbar that opens, saves and shares a session, and the dialog of its settings.

use leptos::prelude::*;
use licita_calls::{ExportReplay, TradeSession, WriteSession};
use licita_protocol::session::Session;

use super::SessionStore;
use super::state::IntradayState;
use crate::settlement::SettlementState;
use crate::ui::controls::{button, menu};
use crate::ui::dialog::Dialog;
use crate::ui::fields::{non_empty, number_field, text_field, whole_number};
use crate::ui::files::{PickButton, file_stem, save_json};
use crate::ui::presenting::PresentButton;
use crate::ui::route::Page;
use crate::ui::saved::{Workspace, list_button};
use crate::ui::sharing::{LinkDialog, link_to};
use crate::ui::undo::undo_buttons;
use crate::ui::words::language;
use crate::ui::{attempt, msg, t, worker};

pub fn toolbar(sessions: SessionStore, settlement: SettlementState) -> AnyView {
    let intraday = sessions.intraday;
    let (are_settings_open, link) = (RwSignal::new(false), RwSignal::new(None));
    let title = move || intraday.session().title.clone().unwrap_or_else(|| t!("intraday-untitled"));
    let save_as = move |suffix: &str, text: String| save_json(&(file_stem(&untrack(title)) + suffix), &text);
    let text = move || async move { worker::call(&WriteSession(intraday.clone_session())).await };
    let save = move || attempt(async move { text().await.map(|text| save_as("", text)) });
    let share = move || {
        attempt(async move {
            link.try_set(Some(link_to(Page::Intraday, text().await?, untrack(|| intraday.place())).await?));
            Ok(())
        })
    };
    let export = move || {
        let call = ExportReplay { session: intraday.clone_session(), language: language() };
        worker::call_then(call, move |text| save_as("-trades", text));
    };
    let settle = move || {
        // What is settled is what is on screen, so a rewound clock leaves the later events out.
        let mut session = intraday.clone_session();
        session.events.truncate(intraday.step());
        let call = TradeSession { name: untrack(title), session };
        worker::call_then(call, move |trading| settlement.open(trading));
    };
    let new_sessions = view! {
        {button(t!("intraday-sample"), move || sessions.open_sample())}
        {button(t!("intraday-new"), move || sessions.open_blank())}
    };
    let downloads = view! {
        {button(t!("intraday-save"), save)}
        {button(t!("intraday-export"), export)}
    };
    view! {
        <div class="toolbar filebar" data-saved=move || (!sessions.list.is_saving.get()).to_string()>
            <h2>{title}</h2>
            {undo_buttons(intraday.history)}
            {menu(t!("book-new"), new_sessions.into_any())}
            {list_button(sessions.list)}
            <PickButton label=t!("open") take=move |files| sessions.open(files) />
            {menu(t!("save"), downloads.into_any())}
            {button(t!("settle-this"), settle)}
            {button(t!("share"), share)}
            {button(t!("intraday-settings"), move || are_settings_open.set(true))}
            <PresentButton />
            <LinkDialog link />
        </div>
        <Dialog title=t!("intraday-settings") is_open=are_settings_open>
            {settings(intraday)}
        </Dialog>
    }
    .into_any()
}

fn settings(intraday: IntradayState) -> AnyView {
    // The change is verified first, since a session that cannot be read back would be lost at the next visit.
    let change = move |change: &dyn Fn(&mut Session)| {
        let mut session = intraday.clone_session();
        change(&mut session);
        session.verify_head()?;
        intraday.history.write().push(session.into());
        Ok(())
    };
    let title = text_field(
        t!("intraday-title"),
        move || intraday.session().title.clone().unwrap_or_default(),
        move |text| change(&|session| session.title = non_empty(text)),
    );
    let zones = text_field(
        t!("intraday-zones"),
        move || intraday.session().zones.join(", "),
        move |text| {
            change(&|session| {
                session.zones = text.split([',', ';']).map(|zone| zone.trim().to_owned()).collect()
            })
        },
    );
    let gate = number_field(
        t!("intraday-gate"),
        "min",
        move || intraday.session().gate_minutes.map(Into::into),
        move |minutes| {
            let minutes = minutes
                .map(|minutes| whole_number(minutes).ok_or_else(|| msg!("ticket-whole-number")))
                .transpose()?;
            change(&|session| session.gate_minutes = minutes)
        },
    );
    view! { <fieldset>{title}{zones}{gate}</fieldset> }.into_any()
}
