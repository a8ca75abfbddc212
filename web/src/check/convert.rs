//! Writing the file in view for upload, or for another market, day or resolution.

use leptos::prelude::*;
use licita_findings::{Message, Severity};
use licita_market::description::MARKETS;
use licita_market::draft::{ClockChange, Topic};
use licita_market::{DeliveryDay, Market, Resolution};
use licita_protocol::board::Status;
use licita_protocol::check::{File, FileReport};
use licita_protocol::convert::{Conversion, OfferFormat, Target};

use super::questions::ask;
use super::upload::{conversion, refusal, save_all};
use super::verdict::mark;
use super::{CheckState, ShownReport, cells};
use crate::ui::controls::{button, primary_button};
use crate::ui::dialog::Dialog;
use crate::ui::fields::{
    check_field, choice_field, date_field, non_empty, parse_day, take_typed, text_field,
};
use crate::ui::latest::Latest;
use crate::ui::words::{lines, message_list, say, show};
use crate::ui::{attempt, t, worker};

#[component]
pub fn ConvertDialog(
    check: CheckState,
    file: ShownReport,
    is_open: RwSignal<bool>,
    merges: RwSignal<bool>,
) -> impl IntoView {
    view! {
        <Dialog title=t!("convert-title") is_open>
            {form(check, file, is_open, merges)}
        </Dialog>
    }
}

fn form(check: CheckState, file: ShownReport, is_open: RwSignal<bool>, merges: RwSignal<bool>) -> AnyView {
    let (own_market, own_day) = file
        .read_untracked()
        .summary
        .as_ref()
        .map(|summary| (summary.market, summary.day))
        .unwrap_or_default();
    let target = RwSignal::new(Target {
        format: OfferFormat::for_upload(own_market),
        market: Some(own_market),
        day: own_day,
        ..Target::default()
    });
    let fellows = Memo::new(move |_| {
        check.files_for(check.shown_row().and_then(|row| row.portfolio), own_market, own_day)
    });
    let call = move || {
        let mut call = conversion(check, target.get());
        if merges.get() {
            (call.0.check.files, call.1.merges) = (fellows.get(), true);
        }
        call
    };
    let merge_field = move || {
        let names = Vec::from_iter(fellows.get().into_iter().map(|file| file.name));
        let field = (names.len() > 1).then(|| {
            check_field(t!("merge-these", names = names), move || merges.get(), move |is| merges.set(is))
        });
        field.map(|field| view! { <div class="wide">{field}</div> })
    };
    let outcome = RwSignal::new(None::<Result<Conversion, Vec<Message>>>);
    let latest = Latest::default();
    Effect::new(move || {
        let call = call();
        file.track();
        outcome.set(None);
        latest.call(call, move |answer| outcome.set(Some(answer)));
    });
    let set = move |market: Option<Market>, format: Option<OfferFormat>| {
        target.update(|target| {
            (target.market, target.format) =
                (market, format.unwrap_or(OfferFormat::for_upload(market.unwrap_or_default())))
        });
    };
    let table_format = move || {
        Some(target.read().format).filter(|format| matches!(format, OfferFormat::Xlsx | OfferFormat::Csv))
    };
    let auctions = MARKETS.iter().filter(|market| !market.is_continuous());
    let markets = auctions.map(|&market| (Some(market), show(market))).collect();
    let formats = [None, Some(OfferFormat::Xlsx), Some(OfferFormat::Csv)]
        .map(|format| (format, t!("convert-as", format = format.map_or("upload", OfferFormat::extension))))
        .into();
    let resolutions = [(None, t!("convert-same"))]
        .into_iter()
        .chain(Resolution::ALL.map(|minutes| (Some(minutes), t!("minutes", minutes = minutes))))
        .collect();
    let set_day = move |date: Option<_>| {
        let day = parse_day(date)?;
        target.update(|target| (target.day, target.clock_change) = (day, None));
        Ok(())
    };
    let set_sender = move |code: &str| {
        target.write().sender = non_empty(code);
        Ok(())
    };
    let answer = UnsyncCallback::new(move |(topic, answer): (Topic, String)| match topic {
        Topic::ClockChange => target.write().clock_change = ClockChange::named(&answer),
        _ => check.answer(topic, answer),
    });
    let result = move || match outcome.get() {
        None => view! { <p class="muted">"…"</p> }.into_any(),
        Some(Err(reasons)) => message_list("refusal", &reasons),
        Some(Ok(conversion)) if !conversion.questions.is_empty() => {
            let shown = conversion.questions.into_iter().map(|question| match question.topic {
                Topic::Sender => lines("question", vec![say(&question.text)]),
                _ => ask(check, question, answer),
            });
            shown.collect_view().into_any()
        }
        Some(Ok(Conversion { report, .. })) if report.files.iter().any(FileReport::has_open_question) => {
            report.files.iter().flat_map(|report| cells::questions(check, report)).collect_view().into_any()
        }
        Some(Ok(conversion)) => outcome_of(check, conversion, is_open),
    };
    // It converts anew, since leaving a field for this button changes the target only a moment before the click.
    let download = move || {
        let (id, call) = (check.shown.get_untracked(), untrack(call));
        if take_typed() {
            attempt(async move {
                let files = worker::call(&call).await?.files;
                if !files.is_empty() {
                    save_all(files).await?;
                    check.note_saved(|open| Some(open.id) == id);
                }
                Ok(())
            });
        }
    };
    view! {
        <fieldset>
            {merge_field}
            {choice_field(
                t!("label-market"),
                markets,
                move || target.read().market,
                move |market| set(market, untrack(table_format)),
            )}
            {choice_field(
                t!("convert-format-label"),
                formats,
                table_format,
                move |format| set(target.get_untracked().market, format),
            )} {date_field(t!("label-day"), move || target.read().day.map(DeliveryDay::date), set_day)}
            {choice_field(
                t!("label-resolution"),
                resolutions,
                move || target.read().minutes,
                move |minutes| target.write().minutes = minutes,
            )}
            {text_field(
                t!("convert-sender"),
                move || target.read().sender.clone().unwrap_or_default(),
                set_sender,
            )} {primary_button(t!("convert-download"), download)}
        </fieldset>
        <div class="conversion" aria-live="polite">
            {result}
        </div>
    }
    .into_any()
}

/// Shows the files that a conversion wrote, or why it wrote none.
pub fn outcome_of(check: CheckState, conversion: Conversion, is_open: RwSignal<bool>) -> AnyView {
    if conversion.files.is_empty() {
        return message_list("refusal", &refusal(&conversion));
    }
    let Conversion { files, notes, report, .. } = conversion;
    let rows =
        files.into_iter().zip(&report.files).map(|(file, report)| written(check, file, report, is_open));
    (rows.collect_view(), message_list("notes", &notes)).into_any()
}

fn written(check: CheckState, file: File, report: &FileReport, is_open: RwSignal<bool>) -> AnyView {
    let warnings = report
        .findings
        .iter()
        .filter(|finding| finding.severity == Severity::Warning)
        .map(|finding| say(&finding.message));
    let gaps =
        report.not_checked.iter().filter(|gap| gap.matters).map(|gap| t!("give", needs = gap.needs.clone()));
    let details: Vec<String> =
        [say(&report.verdict.label()) + "."].into_iter().chain(warnings.take(2)).chain(gaps).collect();
    let name = file.name.clone();
    let open = move || {
        is_open.set(false);
        check.add(vec![file.clone()]);
    };
    view! {
        <div class=format!(
            "written {}",
            report.verdict.name(),
        )>
            {mark(Status::of(report))} <span>
                <strong>{name}</strong>
                <small>{details.join(" ")}</small>
            </span> {button(t!("convert-open"), open)}
        </div>
    }
    .into_any()
}
