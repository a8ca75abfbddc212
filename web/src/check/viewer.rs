//! The file itself, beside its findings: as a chart, as cells, as text, or among the others at its gate.

use leptos::prelude::*;
use licita_findings::Rule;
use licita_protocol::board::Status;
use licita_protocol::check::FileReport;

use super::charts::Charts;
use super::editor::text_editor;
use super::facts::details;
use super::grid::GridView;
use super::live::AtTheGate;
use super::outlook::ChargeChart;
use super::source::Source;
use super::{CheckState, ShownReport};
use crate::ui::fields::switch;
use crate::ui::t;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Tab {
    Chart,
    Cells,
    Text,
    EditText,
    Gate,
    Charge,
    Details,
}

impl Tab {
    /// The tab in which a file's findings can be pointed at.
    const fn of_findings(file: &FileReport) -> Self {
        match (&file.table, &file.source) {
            (Some(_), _) => Self::Cells,
            (None, Some(_)) => Self::Text,
            (None, None) => Self::Details,
        }
    }
}

#[component]
pub fn Viewer(check: CheckState, file: ShownReport, chosen: RwSignal<Option<usize>>) -> impl IntoView {
    let tabs = Memo::new(move |_| {
        let has_store = check.shown_outlook().is_some_and(|outlook| outlook.charge.is_some());
        tabs_of(&file.read(), check.shown_row().is_some_and(|row| row.gate.is_some()), has_store)
    });
    let picked = RwSignal::new(None::<Tab>);
    let tab = Memo::new(move |_| {
        let (file, is_there) = (file.read(), |tab: &Tab| tabs.read().iter().any(|(own, _)| own == tab));
        let is_sound = matches!(Status::of(&file), Status::Passes | Status::Incomplete)
            || !check.samples.read().is_empty();
        let is_overdrawn = file.findings.iter().any(|finding| finding.rule == Rule::StorageExceeded);
        let has_position = check.shown_outlook().is_some_and(|outlook| !outlook.position.is_empty());
        let wanted = [
            picked.get(),
            (is_sound && is_overdrawn).then_some(Tab::Charge),
            (is_sound && has_position).then_some(Tab::Gate),
            is_sound.then_some(Tab::Chart),
        ];
        wanted.into_iter().flatten().find(is_there).unwrap_or(Tab::of_findings(&file))
    });
    Effect::new(move || {
        let file = file.read_untracked();
        let has_place = chosen.get().and_then(|index| file.findings.get(index)?.location).is_some();
        if has_place && !matches!(tab.get_untracked(), Tab::Cells | Tab::Text | Tab::EditText) {
            picked.set(Some(Tab::of_findings(&file)));
        }
    });
    let content = move || match tab.get() {
        Tab::Chart => view! { <Charts file chosen /> }.into_any(),
        Tab::Cells => view! { <GridView check file chosen /> }.into_any(),
        Tab::Text => view! { <Source file chosen /> }.into_any(),
        Tab::EditText => text_editor(check, file, chosen),
        Tab::Gate => view! { <AtTheGate check /> }.into_any(),
        Tab::Charge => view! { <ChargeChart check /> }.into_any(),
        Tab::Details => details(check, file),
    };
    // The tab must not turn under the user's hands when the verdict does.
    let stay = move || picked.set(Some(tab.get_untracked()));
    view! {
        <section class="panel viewer" on:focusin=move |_| stay() on:input=move |_| stay()>
            {move || switch(
                t!("editor"),
                tabs.get(),
                move || tab.get(),
                move |chosen| picked.set(Some(chosen)),
            )}
            {content}
        </section>
    }
}

fn tabs_of(file: &FileReport, has_gate: bool, has_store: bool) -> Vec<(Tab, String)> {
    let (is_table, has_text) = (file.table.is_some(), file.source.is_some());
    let tabs = [
        (Tab::Chart, "chart", file.picture.is_some()),
        (Tab::Cells, "mapping", is_table),
        (Tab::Text, "read", has_text && !is_table),
        (Tab::Cells, "grid", has_text && !is_table),
        (Tab::EditText, "text", has_text),
        (Tab::Gate, "gate", has_gate),
        (Tab::Charge, "charge", has_store),
        (Tab::Details, "details", true),
    ];
    tabs.into_iter()
        .filter(|(.., is_there)| *is_there)
        .map(|(tab, name, _)| (tab, t!("editor-mode", mode = name)))
        .collect()
}
