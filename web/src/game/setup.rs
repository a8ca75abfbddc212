//! The page on which a trainer picks a preset and pastes the names.

use leptos::prelude::*;
use licita_calls::{NewGame, ReadPreset};
use licita_findings::Message;
use licita_market::time::CET;
use licita_protocol::check::File;
use licita_protocol::game::Preset;

use super::GameState;
use super::state::Stage;
use crate::ui::files::{PickButton, fetch, fetch_text};
use crate::ui::saved::list_button;
use crate::ui::words::{language, show};
use crate::ui::{attempt, msg, now, store, t, worker};

pub fn setup(game: GameState) -> AnyView {
    attempt(load_presets(game));
    let (names, chosen) = (RwSignal::new(String::new()), game.chosen_preset);
    let card = move |(index, preset): (usize, &Preset)| {
        view! {
            <label class="panel preset">
                <input
                    type="radio"
                    name="preset"
                    prop:checked=move || chosen.get() == index
                    on:change=move |_| chosen.set(index)
                />
                <strong>{preset.title.get(language()).to_owned()}</strong>
                <span>{preset.summary.get(language()).to_owned()}</span>
            </label>
        }
    };
    let is_alone = move || names.read().trim().is_empty();
    let begin = move |_| {
        let Some(preset) = game.presets.read_untracked().get(chosen.get_untracked()).cloned() else { return };
        attempt(start(game, preset, names.get_untracked()));
    };
    view! {
        <div class="toolbar filebar">
            <h2>{t!("game-heading")}</h2>
            {list_button(game.list)}
            <PickButton label=t!("open") take=move |files| game.open(files) />
        </div>
        <p class="muted">{t!("game-how")}</p>
        <div class="presets" role="radiogroup" aria-label=t!("game-preset")>
            {move || game.presets.read().iter().enumerate().map(card).collect_view()}
        </div>
        <section class="panel names">
            <label class="field">
                <span>{t!("game-names")}</span>
                <textarea
                    rows="6"
                    spellcheck="false"
                    on:input=move |event| names.set(event_target_value(&event))
                />
            </label>
            <div class="row">
                <button class="primary" disabled=move || game.presets.read().is_empty() on:click=begin>
                    {move || if is_alone() { t!("game-start-alone") } else { t!("game-start") }}
                </button>
                <small>{t!("game-empty-seats")}</small>
            </div>
        </section>
    }
    .into_any()
}

async fn load_presets(game: GameState) -> Result<(), Vec<Message>> {
    let mut presets = Vec::new();
    for name in fetch_text("games/index.txt").await?.split_whitespace() {
        let file = File { bytes: fetch(&format!("games/{name}.json")).await?, ..File::default() };
        presets.push(worker::call(&ReadPreset(file)).await?);
    }
    presets.retain(|preset| !game.presets.read_untracked().contains(preset));
    game.presets.write().extend(presets);
    Ok(())
}

async fn start(game: GameState, preset: Preset, names: String) -> Result<(), Vec<Message>> {
    let is_solo = names.trim().is_empty();
    let (names, stage) = if is_solo { (t!("game-you"), Stage::Round(0)) } else { (names, Stage::Seats) };
    let mut secret = [0; 32];
    let drawn = window().crypto().and_then(|crypto| crypto.get_random_values_with_u8_array(&mut secret));
    drawn.map_err(|_| msg!("game-no-randomness"))?;
    let title = format!("{}, {}", preset.title.get(language()), show(CET.to_datetime(now()).date()));
    let mut new = worker::call(&NewGame { preset, names, title, secret }).await?;
    new.is_solo = is_solo;
    game.list.add(new, &store::to_json(&stage)).await
}
