//! Learning the XML's layout from files that OPCOM has accepted, with the user's help.

use leptos::prelude::*;
use licita_calls::LearnLayout;
use licita_market::Side;
use licita_protocol::check::File;
use licita_protocol::layout::{LearnRequest, Learnt, Match};

use super::Settings;
use crate::ui::fields::choice_field;
use crate::ui::files::PickButton;
use crate::ui::latest::Latest;
use crate::ui::words::{lines, say};
use crate::ui::{msg, notices, t};

#[component]
pub fn Learn(settings: RwSignal<Settings>) -> impl IntoView {
    let (request, learnt) = (RwSignal::new(LearnRequest::default()), RwSignal::new(None::<Learnt>));
    let latest = Latest::default();
    Effect::new(move || {
        if !request.read().files.is_empty() {
            latest.call_then(LearnLayout(request.get()), move |found| learnt.set(Some(found)));
        }
    });
    let take = move |files: Vec<File>| {
        learnt.set(None);
        request.set(LearnRequest { files, ..LearnRequest::default() });
    };
    let role = move |Match { role, meaning, element, candidates }: Match| {
        let shown = candidates.into_iter().map(|(name, value)| (name.clone(), format!("{name}: {value}")));
        let options = [(String::new(), "–".to_owned())].into_iter().chain(shown).collect();
        let label = format!("{role} · {}", say(&meaning));
        choice_field(
            label,
            options,
            move || element.clone().unwrap_or_default(),
            move |name| drop(request.write().named.insert(role.clone(), name)),
        )
    };
    let side = move |index: usize| {
        let sides = [(None, t!("side-as-read"))]
            .into_iter()
            .chain(Side::ALL.map(|side| (Some(side), t!("side", side = side))))
            .collect();
        let name = request.read_untracked().files[index].name.clone();
        choice_field(
            name,
            sides,
            move || request.read().files.get(index)?.given.side,
            move |side| request.write().files[index].given.side = side,
        )
    };
    let form = move |found: Learnt| {
        let (remarks, layout) = (found.remarks().iter().chain(&found.open).map(say).collect(), found.layout);
        let asks_side = found.open.iter().any(|question| question.key == "learn-side");
        let sides = (0..request.read_untracked().files.len()).filter(|_| asks_side).map(side);
        let is_open = layout.is_none();
        let keep = move |_| {
            settings.write().layout.clone_from(&layout);
            learnt.set(None);
            notices::good_news(msg!("learn-kept"));
        };
        view! {
            {found.matches.into_iter().map(role).chain(sides).collect_view()}
            {lines("notes wide", remarks)}
            <button class="primary" disabled=is_open on:click=keep>
                {t!("learn-keep")}
            </button>
        }
    };
    view! {
        <fieldset>
            <legend>{t!("learn")}</legend>
            <p class="muted wide">{t!("learn-how")}</p>
            <div class="wide">
                <PickButton label=t!("learn-pick") take multiple=true />
            </div>
            {move || learnt.get().map(form)}
        </fieldset>
    }
}
