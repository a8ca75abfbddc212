//! The Lessons view: a list, and one lesson at a time.

mod player;

use std::sync::Arc;

use leptos::prelude::*;
use licita_calls::{LessonText, ListLessons, ReadLesson};
use licita_findings::Message;
use licita_protocol::check::File;
use licita_protocol::sandbox::{Lesson, Listed};

use self::player::Player;
use crate::auction::AuctionState;
use crate::ui::files::{PickButton, fetch};
use crate::ui::route::{Page, Route};
use crate::ui::words::language;
use crate::ui::{attempt, notices, sharing, t, worker};

/// A lesson, with the text of its file for saving and sharing.
pub struct Opened {
    lesson: Lesson,
    text: String,
}

#[derive(Clone, Copy)]
pub struct LessonsState {
    list: RwSignal<Vec<Listed>>,
    opened: RwSignal<Option<Arc<Opened>>>,
    step: RwSignal<usize>,
    /// The option chosen for each step's question.
    answers: RwSignal<Vec<Option<u32>>>,
    /// The lesson's own auction, so that a lesson never touches the user's book in the Auction view.
    auction: AuctionState,
}

impl LessonsState {
    pub fn new(route: ReadSignal<Route>) -> Self {
        let lessons = Self {
            list: RwSignal::default(),
            opened: RwSignal::new(None),
            step: RwSignal::new(0),
            answers: RwSignal::default(),
            auction: AuctionState::new(),
        };
        Effect::new(move || match route.get() {
            Route { page: Page::Lessons, detail } if detail.is_empty() => lessons.opened.set(None),
            Route { page: Page::Lessons, detail } => attempt(lessons.open(detail)),
            _ => {}
        });
        lessons
    }

    /// Opens a lesson. `detail` is the name of one of the site's lessons, or a whole lesson packed into a
    /// link.
    async fn open(self, detail: String) -> Result<(), Vec<Message>> {
        let is_name = detail.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '-');
        let bytes = if is_name {
            fetch(&format!("lessons/{detail}.json")).await?
        } else {
            sharing::text_of(detail).await?.into_bytes()
        };
        let text = String::from_utf8_lossy(&bytes).into_owned();
        let lesson = worker::call(&ReadLesson(File { bytes, ..File::default() })).await?;
        notices::problem(lesson.false_claims.clone());
        self.step.set(0);
        self.answers.set(vec![None; lesson.steps.len()]);
        self.opened.set(Some(Arc::new(Opened { lesson, text })));
        Ok(())
    }

    async fn load_list(self) -> Result<(), Vec<Message>> {
        let names = String::from_utf8_lossy(&fetch("lessons/index.txt").await?).into_owned();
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
            Ok(text) => drop(window().location().set_href(&sharing::link_to(Page::Lessons, text).await?)),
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
    let card = |listed: &Listed| {
        view! {
            <li>
                <a class="panel" href=Page::Lessons.link(&listed.name)>
                    <strong>{listed.title.get(language()).to_owned()}</strong>
                    <span>{listed.summary.get(language()).to_owned()}</span>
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
