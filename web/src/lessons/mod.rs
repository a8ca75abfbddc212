//! The Lessons view: a list, and one lesson at a time.

mod player;
mod progress;

use std::sync::Arc;

use leptos::prelude::*;
use licita_calls::{LessonText, ListLessons, ReadLesson};
use licita_findings::Message;
use licita_protocol::check::File;
use licita_protocol::goal::Goal;
use licita_protocol::sandbox::{Lesson, Listed};

use self::player::Player;
use self::progress::{AllProgress, Progress};
use crate::auction::AuctionState;
use crate::ui::answered::sha256;
use crate::ui::files::{PickButton, fetch, fetch_text};
use crate::ui::route::{Page, Route};
use crate::ui::words::language;
use crate::ui::{attempt, notices, sharing, store, t, worker};

/// A lesson, with the text of its file for saving and sharing.
pub struct Opened {
    lesson: Lesson,
    goals: Vec<Option<Goal>>,
    text: String,
    /// The key of its progress.
    key: String,
}

#[derive(Clone, Copy)]
pub struct LessonsState {
    list: RwSignal<Vec<Listed>>,
    opened: RwSignal<Option<Arc<Opened>>>,
    /// The progress in the open lesson.
    progress: RwSignal<Progress>,
    stored: RwSignal<AllProgress>,
    /// The lesson's own auction, so that a lesson never touches the user's book in the Auction view.
    auction: AuctionState,
}

impl LessonsState {
    pub fn new(route: ReadSignal<Route>) -> Self {
        let lessons = Self {
            list: RwSignal::default(),
            opened: RwSignal::new(None),
            progress: RwSignal::default(),
            stored: store::persistent(),
            auction: AuctionState::new(),
        };
        Effect::new(move || match route.get() {
            Route { page: Page::Lessons, detail } if detail.is_empty() => lessons.opened.set(None),
            Route { page: Page::Lessons, detail } => attempt(lessons.open(detail)),
            _ => {}
        });
        Effect::new(move || {
            let (progress, Some(opened)) = (lessons.progress.get(), lessons.opened.get_untracked()) else {
                return;
            };
            if progress != lessons.stored_progress(&opened.key) {
                lessons.stored.write().0.insert(opened.key.clone(), progress);
            }
        });
        lessons
    }

    fn stored_progress(self, key: &str) -> Progress {
        self.stored.read_untracked().0.get(key).cloned().unwrap_or_default()
    }

    /// Opens a lesson. `detail` is the name of one of the site's lessons or a whole lesson packed into a link,
    /// and then perhaps a slash and the number of a step.
    async fn open(self, detail: String) -> Result<(), Vec<Message>> {
        let (source, step) = detail.split_once('/').unwrap_or((&detail, ""));
        let is_name = source.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '-');
        let bytes = if is_name {
            fetch(&format!("lessons/{source}.json")).await?
        } else {
            sharing::unpack(source).await?.0.into_bytes()
        };
        let (text, file) = (String::from_utf8_lossy(&bytes).into_owned(), File { bytes, ..File::default() });
        let key = if is_name { source.to_owned() } else { sha256(&file) };
        let mut progress = self.stored_progress(&key);
        if let Ok(step @ 1..) = step.parse::<usize>() {
            // The step leaves the address, so that a reload finds the learner's own.
            self.stored.write().0.insert(key, Progress { step: step - 1, ..progress });
            let _ = window().location().replace(&Page::Lessons.link(source));
            return Ok(());
        }
        let (lesson, goals) = worker::call(&ReadLesson(file)).await?;
        notices::problem(lesson.false_claims.clone());
        progress.step = progress.step.min(lesson.steps.len().saturating_sub(1));
        self.opened.set(Some(Arc::new(Opened { lesson, goals, text, key })));
        self.progress.set(progress);
        Ok(())
    }

    async fn load_list(self) -> Result<(), Vec<Message>> {
        let names = fetch_text("lessons/index.txt").await?;
        let mut files = Vec::new();
        for name in names.split_whitespace() {
            files.push(File {
                name: name.to_owned(),
                bytes: fetch(&format!("lessons/{name}.json")).await?,
                ..File::default()
            });
        }
        self.list.set(worker::call(&ListLessons(files)).await?);
        Ok(())
    }
}

/// Opens a lesson file by going to its link, so that the lesson survives a reload and can be shared.
pub fn open_file(files: Vec<File>) {
    let Some(file) = files.into_iter().next() else { return };
    attempt(async move {
        let name = file.name.clone();
        match worker::call(&LessonText(file)).await {
            Ok(text) => drop(
                window().location().set_href(&sharing::link_to(Page::Lessons, text, String::new()).await?),
            ),
            Err(reasons) => notices::problem_with(&name, reasons),
        }
        Ok(())
    });
}

#[component]
pub fn LessonsView(lessons: LessonsState) -> impl IntoView {
    move || match lessons.opened.get() {
        Some(opened) => view! { <Player lessons opened /> }.into_any(),
        None => view! { <List lessons /> }.into_any(),
    }
}

#[component]
fn List(lessons: LessonsState) -> impl IntoView {
    if lessons.list.read_untracked().is_empty() {
        attempt(lessons.load_list());
    }
    let card = move |listed: &Listed| {
        let progress = lessons.stored.read().0.get(&listed.name).cloned().unwrap_or_default();
        let badge = match progress {
            Progress { is_finished: true, .. } => Some(("badge passes", t!("lesson-finished"))),
            Progress { step: step @ 1.., .. } => Some(("badge note", t!("lesson-begun", step = step + 1))),
            _ => None,
        };
        view! {
            <li>
                <a class="panel" href=Page::Lessons.link(&listed.name)>
                    <strong>{listed.title.get(language()).to_owned()}</strong>
                    <span>{listed.summary.get(language()).to_owned()}</span>
                    {badge.map(|(class, text)| view! { <em class=class>{text}</em> })}
                </a>
            </li>
        }
    };
    view! {
        <div class="toolbar filebar">
            <h2>{t!("lessons-heading")}</h2>
            <PickButton label=t!("lesson-open") take=open_file />
        </div>
        <ol class="lessons">{move || lessons.list.read().iter().map(card).collect_view()}</ol>
    }
}
