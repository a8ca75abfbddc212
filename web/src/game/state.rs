//! The trainer's open game, kept in the browser, and what a student's link holds.

use std::collections::VecDeque;
use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_calls::{
    ClearRound, CollectBids, EnterBid, OpenGameLink, Purpose, ReadGame, ReadPreset, RenameSeat, TellPurpose,
    WriteGame,
};
use licita_findings::Message;
use licita_protocol::check::File;
use licita_protocol::game::{Game, GameLink, Order, Preset};
use serde::{Deserialize, Serialize};

use super::bid_time;
use super::student::OwnSeats;
use crate::ui::latest::Latest;
use crate::ui::route::{Page, Route};
use crate::ui::saved::{SavedList, Workspace};
use crate::ui::undo::History;
use crate::ui::words::language;
use crate::ui::{msg, notices, store, worker};

/// What the trainer has on screen.
#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Stage {
    #[default]
    Seats,
    Round(usize),
}

/// A change that the worker makes. They are made in turn, so that none is made to an outdated game.
pub enum Change {
    Collect(File),
    Enter(usize, Vec<Order>),
    Rename(usize, String),
    /// Clears this round, unless that has been done.
    Clear(usize),
}

#[derive(Clone, Copy)]
pub struct OpenGame {
    pub history: RwSignal<History<Option<Arc<Game>>>>,
    pub stage: RwSignal<Stage>,
    /// What was wrong with the codes of the chat that was pasted last.
    pub remarks: RwSignal<Vec<Message>>,
}

#[derive(Clone, Copy)]
pub struct GameState {
    pub current: OpenGame,
    pub list: SavedList<OpenGame>,
    pub is_loaded: RwSignal<bool>,
    /// The presets to start from: the user's own, and then the site's.
    pub presets: RwSignal<Vec<Preset>>,
    pub chosen_preset: RwSignal<usize>,
    pub is_at_link: Memo<bool>,
    pub link: RwSignal<Option<Arc<GameLink>>>,
    pub own_seats: RwSignal<OwnSeats>,
    pub is_busy: RwSignal<bool>,
    changes: StoredValue<VecDeque<Change>>,
    waiting: RwSignal<Vec<File>>,
}

impl GameState {
    pub fn new(route: ReadSignal<Route>) -> Self {
        let current = OpenGame {
            history: RwSignal::new(History::new(None)),
            stage: RwSignal::default(),
            remarks: RwSignal::default(),
        };
        let game = Self {
            current,
            list: SavedList::new(current),
            is_loaded: RwSignal::new(false),
            presets: RwSignal::default(),
            chosen_preset: RwSignal::new(0),
            is_at_link: Memo::new(move |_| !route.read().detail.is_empty()),
            link: RwSignal::new(None),
            own_seats: store::persistent(),
            is_busy: RwSignal::new(false),
            changes: StoredValue::default(),
            waiting: RwSignal::default(),
        };
        let (latest, has_started) = (Latest::default(), StoredValue::new(false));
        Effect::new(move || {
            let Route { page: Page::Game, detail } = route.get() else { return };
            if !detail.is_empty() {
                game.link.set(None);
                return latest.call(OpenGameLink(detail), move |link| {
                    game.link.set(link.map(Arc::new).map_err(notices::problem).ok());
                });
            }
            if !std::mem::replace(&mut *has_started.write_value(), true) {
                spawn_local(async move {
                    game.list.load();
                    game.list.open_latest().await;
                    game.is_loaded.set(true);
                });
            }
        });
        Effect::new(move || {
            game.waiting.track();
            if game.is_loaded.get() {
                spawn_local(game.take_files(std::mem::take(&mut *game.waiting.write_untracked())));
            }
        });
        game
    }

    pub fn get(self) -> Option<Arc<Game>> {
        self.current.content()
    }

    /// Opens games and presets. Any other file is taken for a chat with bids.
    pub fn open(self, files: Vec<File>) {
        Page::Game.open("");
        self.waiting.write().extend(files);
    }

    pub fn edit(self, change: impl FnOnce(&mut Game)) {
        self.current.edit(change);
    }

    pub fn change(self, change: Change) {
        self.changes.write_value().push_back(change);
        if self.is_busy.get_untracked() {
            return;
        }
        self.is_busy.set(true);
        spawn_local(async move {
            while let Some(change) = self.changes.try_update_value(VecDeque::pop_front).flatten() {
                self.make(change).await.unwrap_or_else(notices::problem);
            }
            self.is_busy.set(false);
        });
    }

    async fn make(self, change: Change) -> Result<(), Vec<Message>> {
        let before = untrack(|| self.get()).filter(|_| self.list.open_id.read_untracked().is_some());
        let before = before.ok_or_else(|| msg!("game-none-open"))?;
        let (game, mut remarks) = (Game::clone(&before), self.current.remarks.get_untracked());
        let after = match change {
            Change::Collect(chat) => {
                let (game, said) = worker::call(&CollectBids(game, chat, language())).await?;
                self.current.stage.set(Stage::Round(game.rounds_played()));
                remarks = said;
                game
            }
            Change::Enter(seat, orders) => {
                worker::call(&EnterBid { game, seat, made: bid_time(), orders }).await?
            }
            Change::Rename(seat, name) => worker::call(&RenameSeat(game, seat, name)).await?,
            Change::Clear(round) if game.open_round() != Some(round) => return Ok(()),
            Change::Clear(_) => {
                remarks.clear();
                worker::call(&ClearRound(game)).await?
            }
        };
        // The user may have undone something, or opened another game.
        if untrack(|| self.get()).is_some_and(|now| Arc::ptr_eq(&now, &before)) {
            self.edit(|game| *game = after);
            self.current.remarks.set(remarks);
        }
        Ok(())
    }

    async fn take_files(self, files: Vec<File>) {
        for file in files {
            let name = file.name.clone();
            self.take_file(file).await.unwrap_or_else(|reasons| notices::problem_with(&name, reasons));
        }
    }

    async fn take_file(self, file: File) -> Result<(), Vec<Message>> {
        match worker::call(&TellPurpose(file.clone())).await? {
            Some(Purpose::Game) => {
                let game = worker::call(&ReadGame(file)).await?;
                let stage = Stage::Round(game.rounds_played());
                self.list.add(game, &store::to_json(&stage)).await?;
            }
            Some(Purpose::Preset) => {
                let preset = worker::call(&ReadPreset(file)).await?;
                self.chosen_preset.set(0);
                self.presets.update(|presets| {
                    presets.retain(|other| *other != preset);
                    presets.insert(0, preset);
                });
                self.list.close();
            }
            _ => self.change(Change::Collect(file)),
        }
        Ok(())
    }
}

impl OpenGame {
    fn edit(self, change: impl FnOnce(&mut Game)) {
        let Some(before) = untrack(|| self.content()) else { return };
        let mut game = Game::clone(&before);
        change(&mut game);
        if game != *before {
            self.history.write().push(Some(Arc::new(game)));
        }
    }
}

impl Workspace for OpenGame {
    type Content = Game;
    type Place = Stage;
    const KIND: &'static str = "game";

    async fn read(text: String) -> Result<Game, Vec<Message>> {
        worker::call(&ReadGame(File { bytes: text.into_bytes(), ..File::default() })).await
    }

    async fn write(game: &Game) -> Result<String, Vec<Message>> {
        worker::call(&WriteGame(game.clone())).await
    }

    async fn read_place(json: &str) -> Stage {
        store::from_json(json).unwrap_or_default()
    }

    fn title(game: &Game) -> Option<String> {
        game.title.clone()
    }

    fn content(self) -> Option<Arc<Game>> {
        self.history.read().present().clone()
    }

    fn place(self) -> String {
        store::to_json(&self.stage.get())
    }

    fn show(self, game: Arc<Game>, stage: Stage) {
        self.history.set(History::new(Some(game)));
        self.stage.set(stage);
        self.remarks.set(Vec::new());
    }

    fn follow(self, game: Arc<Game>) {
        self.history.write().push(Some(game));
    }

    fn rename(self, title: Option<String>) {
        self.edit(|game| game.title = title);
    }
}
