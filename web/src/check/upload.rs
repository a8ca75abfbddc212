//! The last step for a table: the file that the exchange takes.

use leptos::prelude::*;
use licita_calls::{Convert, Pack};
use licita_findings::{Message, Severity};
use licita_market::description::{Description, Sender};
use licita_market::draft::Topic;
use licita_market::{Market, UploadTime};
use licita_protocol::board::Status;
use licita_protocol::check::File;
use licita_protocol::convert::{Conversion, ConvertRequest, OfferFormat, Target};

use super::{CheckState, ShownReport};
use crate::ui::files::save;
use crate::ui::words::{language, message_list};
use crate::ui::{attempt, msg, now, t, worker};

#[component]
pub fn Upload(check: CheckState, file: ShownReport) -> impl IntoView {
    let market =
        Memo::new(move |_| file.read().summary.as_ref().map(|summary| summary.market).unwrap_or_default());
    let is_ready = move || {
        let file = file.read();
        file.table.is_some()
            && !market.get().is_continuous()
            && matches!(Status::of(&file), Status::Passes | Status::Incomplete)
    };
    let has_sender = move || {
        let own = check.shown_row().and_then(|row| check.portfolios().into_iter().nth(row.portfolio?));
        own.is_some_and(|own| own.code_at(market.get()).is_some())
            || file.read().summary.as_ref().is_some_and(|summary| summary.sender.is_some())
    };
    let sender = RwSignal::new(String::new());
    // The class of the lines that say how the last download went, and those lines.
    let said = RwSignal::new(None::<(&'static str, Vec<Message>)>);
    Effect::watch(move || file.track(), move |(), _, _| said.set(None), false);
    let download = move |_| {
        let typed = Some(sender.get_untracked().trim().to_owned())
            .filter(|typed| !typed.is_empty() && !untrack(has_sender));
        let format = OfferFormat::for_upload(market.get_untracked());
        let (id, call) = (
            check.shown.get_untracked(),
            conversion(check, Target { format, sender: typed, ..Target::default() }),
        );
        attempt(async move {
            let conversion = worker::call(&call).await?;
            if conversion.files.is_empty() {
                said.try_set(Some(("refusal", refusal(&conversion))));
                return Ok(());
            }
            let name = save_all(conversion.files).await?;
            check.note_saved(|open| Some(open.id) == id);
            said.try_set(Some((
                "notes",
                [vec![msg!("upload-saved", name = name)], conversion.notes].concat(),
            )));
            Ok(())
        });
    };
    let sender_label = move || match Description::of(market.get()).sender {
        Sender::Participant => t!("settings-code"),
        Sender::Portfolio => t!("settings-brm-code"),
    };
    view! {
        <section class="panel upload" hidden=move || !is_ready() aria-label=t!("upload")>
            <span>{t!("upload-how")}</span>
            <label class="field" hidden=has_sender>
                <span>{sender_label}</span>
                <input
                    data-next
                    autocomplete="on"
                    name="sender"
                    spellcheck="false"
                    on:input=move |event| sender.set(event_target_value(&event))
                />
            </label>
            <button class="primary" data-next on:click=download>
                {move || download_label(market.get())}
            </button>
            <div role="status">{move || said.get().map(|(class, said)| message_list(class, &said))}</div>
        </section>
    }
}

pub fn download_label(market: Market) -> String {
    t!("upload-download", format = OfferFormat::for_upload(market).extension().to_uppercase())
}

/// The call that converts the file in view.
pub fn conversion(check: CheckState, target: Target) -> Convert {
    let mut request =
        ConvertRequest { check: check.shown_request(), target, now: now(), language: language() };
    // The gate is for the day of upload to judge.
    request.check.context.time = UploadTime::Any;
    Convert(request, check.extras())
}

/// Says why a conversion wrote nothing.
pub fn refusal(conversion: &Conversion) -> Vec<Message> {
    match conversion.questions.first() {
        Some(question) if question.topic == Topic::Sender => vec![question.text.clone()],
        Some(question) => vec![question.text.clone(), msg!("upload-use-convert")],
        None => {
            let findings = conversion.report.files.iter().flat_map(|file| &file.findings);
            let errors = findings.filter(|finding| finding.severity == Severity::Error).take(5);
            let lines = errors.map(|error| {
                msg!("error-and-hint", error = error.message.clone(), hint = error.hint.clone())
            });
            [msg!("convert-not-written")].into_iter().chain(lines).collect()
        }
    }
}

/// Saves one file as it is, and several as one archive, since browsers block a series of downloads. Gives its name.
pub async fn save_all(files: Vec<File>) -> Result<String, Vec<Message>> {
    let file = match <[File; 1]>::try_from(files) {
        Ok([only]) => only,
        Err(files) => worker::call(&Pack("offers.zip".into(), files)).await?,
    };
    save(&file);
    Ok(file.name)
}
