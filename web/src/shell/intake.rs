//! Sends each dropped, picked or pasted file to the view that can use it.

use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_calls::{Purpose, TellPurpose, TellTablePurpose};
use licita_protocol::check::File;

use crate::auction::BookStore;
use crate::check::CheckState;
use crate::game::GameState;
use crate::intraday::SessionStore;
use crate::settings::{SettingsFile, SettingsState};
use crate::settlement::SettlementState;
use crate::ui::route::{Page, Route};
use crate::ui::{notices, worker};

#[derive(Clone, Copy)]
pub struct Intake {
    pub settings: SettingsState,
    pub check: CheckState,
    pub books: BookStore,
    pub sessions: SessionStore,
    pub game: GameState,
    pub settlement: SettlementState,
    /// How many drops still wait for a worker to tell what their files are.
    pub waiting: RwSignal<usize>,
}

impl Intake {
    pub fn take(self, files: Vec<File>) {
        notices::clear();
        let from = Route::current().page;
        *self.waiting.write() += 1;
        spawn_local(async move {
            let mut sorted = Vec::new();
            for file in files {
                let purpose = purpose_of(&file, from).await;
                match SettingsFile::of(purpose) {
                    Some(kind) => self.settings.load(kind, file).await,
                    None => sorted.push((purpose, file)),
                }
            }
            *self.waiting.write() -= 1;
            let all = Vec::from_iter(sorted.iter().map(|(purpose, _)| *purpose));
            let is_result = |purpose: &Purpose| matches!(purpose, Purpose::Prices | Purpose::Note);
            if from == Page::Check
                && !all.is_empty()
                && all.iter().all(is_result)
                && self.check.awaits_results()
            {
                return self.check.add_results(sorted.into_iter().map(|(_, file)| file).collect());
            }
            // The last view that gets a file stays open, and offers matter most.
            for page in Page::TABS.into_iter().rev() {
                let own = sorted.extract_if(.., |(purpose, _)| destination(*purpose, &all, from) == page);
                let files = Vec::from_iter(own.map(|(_, file)| file));
                if !files.is_empty() {
                    self.hand_over(files, page, from == Page::Check && !all.contains(&Purpose::Offer));
                }
            }
        });
    }

    fn hand_over(self, files: Vec<File>, page: Page, is_for_open_offers: bool) {
        if Route::current().page != page {
            page.open("");
        }
        match page {
            Page::Auction => self.books.open(files),
            Page::Intraday => self.sessions.open(files),
            Page::Lessons => crate::lessons::open_file(files),
            Page::Game => self.game.open(files),
            Page::Settlement => {
                if is_for_open_offers && untrack(|| self.check.shown_report()).is_some() {
                    self.check.settle(self.settlement);
                }
                self.settlement.add(files, None);
            }
            Page::Check | Page::Rules | Page::Help => self.check.add(files),
        }
    }
}

/// Asks the small worker first, so that the large one is fetched only for a table.
async fn purpose_of(file: &File, from: Page) -> Purpose {
    match worker::call(&TellPurpose(file.clone())).await {
        Ok(Some(purpose)) => purpose,
        // In a game, plain text is the chat with the bids.
        Ok(None) if from == Page::Game => Purpose::Unknown,
        Ok(None) => worker::call(&TellTablePurpose(file.clone())).await.unwrap_or(Purpose::Unknown),
        Err(_) => Purpose::Unknown,
    }
}

/// The view for a file, given all that came with it and the view that it was dropped on.
fn destination(purpose: Purpose, all: &[Purpose], from: Page) -> Page {
    let is_for_auction = from == Page::Auction || all.contains(&Purpose::Book);
    let has_results = all.contains(&Purpose::Confirmation)
        || all.contains(&Purpose::Note)
        || all.contains(&Purpose::Prices) && !is_for_auction;
    match purpose {
        Purpose::Lesson => Page::Lessons,
        Purpose::Game | Purpose::Preset => Page::Game,
        _ if from == Page::Settlement => from,
        Purpose::Book => Page::Auction,
        Purpose::Session => Page::Intraday,
        Purpose::Prices if !has_results => Page::Auction,
        Purpose::Prices | Purpose::Confirmation | Purpose::Note | Purpose::Offer if has_results => {
            Page::Settlement
        }
        Purpose::Unknown if !matches!(from, Page::Rules | Page::Help) => from,
        _ => Page::Check,
    }
}
