//! What surrounds the views, and the state that each of them keeps.

mod header;
mod intake;
mod preferences;
mod update;

use leptos::prelude::*;

use self::header::Header;
use self::intake::Intake;
use self::update::UpdateOffer;
use crate::auction::{AuctionView, BookStore};
use crate::check::{CheckState, CheckView};
use crate::game::{GameState, GameView};
use crate::help::HelpView;
use crate::intraday::{IntradayView, SessionStore};
use crate::lessons::{LessonsState, LessonsView};
use crate::rules::RulesView;
use crate::settings::{SettingsDialogs, SettingsState};
use crate::settlement::{SettlementState, SettlementView};
use crate::ui::notices::{self, Notices};
use crate::ui::route::{Page, Route};
use crate::ui::words::in_language;
use crate::ui::{files, t};

#[component]
pub fn App() -> impl IntoView {
    let (preferences, route, offered) = (preferences::follow(), Route::watch(), update::watch());
    let page = Memo::new(move |_| route.read().page);
    // A view's state is made here, so that it outlives a change of view or of language.
    let settings = SettingsState::new();
    let check = CheckState::new(settings);
    let books = BookStore::new(route);
    let sessions = SessionStore::new(route);
    let lessons = LessonsState::new(route);
    let game = GameState::new(route);
    let settlement = SettlementState::new(settings);
    let waiting = RwSignal::new(0);
    let intake = Intake { settings, check, books, sessions, game, settlement, waiting };
    files::accept(move |files| intake.take(files));
    let take = Callback::new(move |files| intake.take(files));
    Effect::new(move || notices::keep_those_of(page.get()));
    let summary = Signal::derive(move || check.shown_report()?.summary.clone());
    let to_check = Callback::new(move |offers| check.open(offers));
    let current_view = move || match page.get() {
        Page::Check => view! { <CheckView check books settlement take /> }.into_any(),
        Page::Auction => view! { <AuctionView books settlement /> }.into_any(),
        Page::Lessons => view! { <LessonsView lessons /> }.into_any(),
        Page::Game => view! { <GameView game books /> }.into_any(),
        Page::Intraday => view! { <IntradayView sessions settlement /> }.into_any(),
        Page::Settlement => view! { <SettlementView settlement to_check /> }.into_any(),
        Page::Rules => view! { <RulesView settings=settings.values summary route /> }.into_any(),
        Page::Help => view! { <HelpView route /> }.into_any(),
    };
    in_language(Signal::derive(move || preferences.read().language()), move || {
        // The title goes into the browser's history, so it names no file.
        Effect::new(move || {
            document().set_title(&t!(
                "title",
                page = page.get().name(),
                name = t!("page", page = page.get().name())
            ))
        });
        view! {
            <Header page preferences settings />
            <Show when=move || { waiting.get() > 0 }>
                <progress class="opening" aria-label=t!("files-opening")></progress>
            </Show>
            <UpdateOffer offered />
            <main data-view=move || page.get().name()>{current_view}</main>
            <SettingsDialogs state=settings summary />
            <Notices />
            <footer>{t!("footer")}</footer>
        }
        .into_any()
    })
}
