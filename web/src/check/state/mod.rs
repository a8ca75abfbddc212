//! The files that are open, and the checking of them. They are never stored: a reload forgets them.

mod answers;
mod earlier;
mod edits;
mod open_file;
mod requests;

use std::sync::Arc;

pub use answers::is_kept;
pub use edits::Edit;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Interval;
use jiff::Timestamp;
use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_calls::{Answer, Check, CheckMarkup, SplitBySheet};
use licita_findings::Message;
use licita_market::portfolio::Portfolio;
use licita_protocol::board::{self, Board, BoardRow, Missing, Status};
use licita_protocol::check::{CheckRequest, Extras, File, FileReport};
use licita_protocol::live::Live;
use licita_protocol::outlook::Outlook;
pub use open_file::{FileId, OpenFile};
pub use requests::{Gate, OwnForecast};

use self::answers::Answers;
use self::earlier::Earlier;
use self::edits::Queue;
use crate::settings::SettingsState;
use crate::ui::answered::AnsweredFile;
use crate::ui::latest::Latest;
use crate::ui::route::Page;
use crate::ui::{confirm, notices, now, store, t, worker};

#[derive(Clone, Copy)]
pub struct CheckState {
    pub settings: SettingsState,
    /// The open files, in the order of upload. Whatever changes one calls [`Self::run`].
    pub(super) files: RwSignal<Vec<OpenFile>>,
    /// The file in view. Without one, the board is.
    pub(super) shown: RwSignal<Option<FileId>>,
    pub(super) gate: RwSignal<Gate>,
    pub(super) forecasts: RwSignal<Vec<OwnForecast>>,
    /// While the open files are samples, these take the place of the user's own portfolios.
    pub(super) samples: RwSignal<Vec<Portfolio>>,
    pub(super) live: RwSignal<Vec<Live>>,
    /// One for each of `live`.
    pub(super) outlooks: RwSignal<Vec<Outlook>>,
    pub(super) earlier: Earlier,
    /// Whether the dialog that offers a forecast is open, and the forecast in it.
    pub(super) is_offering: RwSignal<bool>,
    pub(super) forecast_file: RwSignal<Option<File>>,
    pub(super) missing: RwSignal<Vec<Missing>>,
    /// While it is set, the reports are those of before the last change.
    pub(super) is_checking: RwSignal<bool>,
    pub(super) clock: RwSignal<Timestamp>,
    answers: RwSignal<Answers>,
    queue: StoredValue<Queue>,
    last_id: StoredValue<u32>,
    latest: Latest,
}

impl CheckState {
    pub fn new(settings: SettingsState) -> Self {
        let check = Self {
            settings,
            files: RwSignal::default(),
            shown: RwSignal::new(None),
            gate: RwSignal::new(Gate::Now),
            forecasts: RwSignal::default(),
            samples: RwSignal::default(),
            live: RwSignal::default(),
            outlooks: RwSignal::default(),
            earlier: Earlier::new(),
            is_offering: RwSignal::new(false),
            forecast_file: RwSignal::new(None),
            missing: RwSignal::default(),
            is_checking: RwSignal::new(false),
            clock: RwSignal::new(now()),
            answers: store::persistent(),
            queue: StoredValue::default(),
            last_id: StoredValue::new(0),
            latest: Latest::default(),
        };
        let inputs = move || {
            check.earlier.files.track();
            (settings.values.track(), settings.plans.track(), check.gate.track(), check.forecasts.track())
        };
        Effect::watch(inputs, move |_, _, _| check.recheck(), false);
        Interval::new(1000, move || check.tick()).forget();
        let ask_first = move |event: &web_sys::Event| {
            if check.files.read_untracked().iter().any(OpenFile::has_unsaved_edits) {
                event.prevent_default();
            }
        };
        EventListener::new_with_options(
            &window(),
            "beforeunload",
            EventListenerOptions::enable_prevent_default(),
            ask_first,
        )
        .forget();
        check
    }

    pub fn shown_report(self) -> Option<Arc<FileReport>> {
        self.report_of(self.shown.get()?)
    }

    pub(super) fn shown_row(self) -> Option<BoardRow> {
        let id = self.shown.get()?;
        self.files.read().iter().find(|open| open.id == id)?.row.clone()
    }

    /// The position and the store's charge at the gate of the file in view.
    pub(super) fn shown_outlook(self) -> Option<Outlook> {
        self.outlooks.read().get(self.shown_row()?.gate?).cloned()
    }

    pub(super) fn report_of(self, id: FileId) -> Option<Arc<FileReport>> {
        self.files.read().iter().find(|open| open.id == id)?.report.clone()
    }

    /// Opens the settings at the portfolio of the file in view.
    pub(super) fn open_settings(self) {
        self.settings.open(self.with_shown(OpenFile::portfolio).flatten());
    }

    fn statuses(self) -> Vec<Status> {
        self.files.read().iter().filter_map(|open| open.report.as_deref().map(Status::of)).collect()
    }

    /// The line for the whole set.
    pub(super) fn total(self) -> Message {
        board::total(&self.statuses(), self.missing.read().len())
    }

    pub(super) fn worst(self) -> Status {
        let missing = self.missing.read().first().map(|_| Status::Missing);
        self.statuses().into_iter().chain(missing).min().unwrap_or(Status::Passes)
    }

    /// Finds a file among those of [`Self::request`].
    pub(super) fn position(self, id: FileId) -> Option<usize> {
        self.files.read_untracked().iter().position(|open| open.id == id)
    }

    /// Reads a part of a file, without following it.
    pub(super) fn with_file<T>(self, id: FileId, read: impl FnOnce(&OpenFile) -> T) -> Option<T> {
        self.files.read_untracked().iter().find(|open| open.id == id).map(read)
    }

    pub(super) fn with_shown<T>(self, read: impl FnOnce(&OpenFile) -> T) -> Option<T> {
        self.with_file(self.shown.get_untracked()?, read)
    }

    /// Changes the file in view, and checks again.
    pub(super) fn change_shown(self, change: impl FnOnce(&mut OpenFile)) {
        if let Some(id) = self.shown.get_untracked() {
            self.change(id, change);
        }
    }

    /// Changes a file if it is still open, and checks again.
    pub(super) fn change(self, id: FileId, change: impl FnOnce(&mut OpenFile)) {
        if let Some(open) = self.files.write().iter_mut().find(|open| open.id == id) {
            change(open);
        }
        self.recheck();
    }

    /// Notes that these files have been downloaded as they are now, so that closing them loses nothing.
    pub(super) fn note_saved(self, is_saved: impl Fn(&OpenFile) -> bool) {
        for open in self.files.write_untracked().iter_mut().filter(|open| is_saved(open)) {
            open.saved = open.current.file.bytes.as_slice().into();
        }
    }

    /// Opens the user's files. A workbook whose sheets are of several portfolios opens as a file for each sheet.
    pub fn add(self, files: Vec<File>) {
        let portfolios = self.settings.values.read_untracked().portfolios.clone();
        spawn_local(async move {
            let mut opened = Vec::new();
            for file in files {
                // Every workbook is a zip archive or a compound file, and no other file needs the large worker here.
                let may_split =
                    portfolios.len() > 1 && matches!(file.bytes[..], [b'P', b'K', ..] | [0xD0, 0xCF, ..]);
                let call = SplitBySheet(file, portfolios.clone());
                let sheets = if may_split { worker::call(&call).await.ok() } else { None };
                opened.extend(sheets.unwrap_or(vec![call.0]).into_iter().map(AnsweredFile::from));
            }
            self.open(opened);
        });
    }

    /// Turns to this view, and checks these files beside the open ones. Samples make way for them.
    pub fn open(self, files: Vec<AnsweredFile>) {
        if !self.samples.read_untracked().is_empty() {
            self.start_anew(Vec::new());
        }
        self.push(files);
    }

    pub(super) fn open_samples(self, files: Vec<File>, portfolios: Vec<Portfolio>) {
        // The user's own files may have come while the samples were fetched.
        if self.files.read_untracked().is_empty() {
            self.start_anew(portfolios);
            self.push(files.into_iter().map(AnsweredFile::from).collect());
        }
    }

    fn start_anew(self, samples: Vec<Portfolio>) {
        self.files.write().clear();
        self.shown.set(None);
        self.samples.set(samples);
    }

    fn push(self, files: Vec<AnsweredFile>) {
        Page::Check.open("");
        let batch = FileId(self.last_id.get_value() + 1);
        for current in files {
            *self.last_id.write_value() += 1;
            let open =
                OpenFile::new(FileId(self.last_id.get_value()), batch, current, &self.files.read_untracked());
            self.files.write_untracked().push(open);
        }
        self.recheck();
    }

    /// Closes files, but asks first if that would lose edits.
    pub(super) fn close(self, is_closed: impl Fn(&OpenFile) -> bool) {
        let loses_edits =
            self.files.read_untracked().iter().any(|open| is_closed(open) && open.has_unsaved_edits());
        if loses_edits && !confirm(&t!("close-unsaved")) {
            return;
        }
        self.files.write().retain(|open| !is_closed(open));
        self.shown.set(self.only_file());
        self.recheck();
    }

    fn only_file(self) -> Option<FileId> {
        if let [only] = &self.files.read_untracked()[..] { Some(only.id) } else { None }
    }

    /// Checks the open files as they are now.
    pub(super) fn recheck(self) {
        let ids: Vec<FileId> = self.files.read_untracked().iter().map(|open| open.id).collect();
        self.is_checking.set(!ids.is_empty());
        if ids.is_empty() {
            return self.latest.cancel();
        }
        self.latest.ask(check(self.request(), self.extras(), self.earlier), move |answer| match answer {
            Ok(board) => self.show_board(&ids, board),
            Err(reasons) => self.recover(reasons),
        });
    }

    /// Drops the new files, or else the earlier versions, and tries the others without them. Till that works, their
    /// verdicts stay stale.
    fn recover(self, reasons: Vec<Message>) {
        let mut dropped = self.files.write().extract_if(.., |open| open.report.is_none()).count();
        if dropped == 0 {
            dropped = self.files.write().iter_mut().filter_map(|open| open.previous.take()).count();
        }
        notices::problem(reasons);
        if dropped > 0 {
            self.recheck();
        }
    }

    fn show_board(self, ids: &[FileId], Board { report, rows, missing, outlooks }: Board) {
        if self.recall_answers(ids, &report.files) {
            return self.recheck();
        }
        self.live.set(report.live);
        self.outlooks.set(outlooks);
        self.missing.set(missing);
        let mut arrived = Vec::new();
        for (open, (report, row)) in self.files.write().iter_mut().zip(report.files.into_iter().zip(rows)) {
            if open.report.is_none() {
                arrived.push(open.id);
            }
            // The same report again must not redraw what the user is about to click.
            if open.report.as_deref() != Some(&report) {
                open.report = Some(Arc::new(report));
            }
            open.row = Some(row);
        }
        let (replaced, shown) = (open_file::supersede(&mut self.files.write()), self.shown.get_untracked());
        let successor = replaced.iter().find(|(old, _)| Some(*old) == shown).map(|(_, new)| *new);
        self.shown.set(match arrived[..] {
            [] => successor.or(shown),
            [id] if shown.is_some() => Some(id),
            _ => self.only_file(),
        });
        if replaced.is_empty() { self.is_checking.set(false) } else { self.recheck() }
    }

    /// Moves the clock, and checks again if a gate has opened or closed.
    fn tick(self) {
        let (before, now) = (self.clock.get_untracked(), now());
        self.clock.set(now);
        let has_turned = self.files.read_untracked().iter().any(|open| {
            let gate = open.report.as_ref().and_then(|report| report.summary.as_ref()?.gate.as_ref());
            gate.is_some_and(|gate| {
                [gate.opens, gate.closes].iter().any(|&turn| before < turn && turn <= now)
            })
        });
        if has_turned {
            self.recheck();
        }
    }
}

/// Asks the small worker first, so that the large one is fetched only for a table or a schema.
async fn check(request: CheckRequest, mut extras: Extras, earlier: Earlier) -> Answer<Check> {
    earlier.add_traded(&request, &mut extras).await;
    let call = CheckMarkup(request, extras);
    match worker::call(&call).await? {
        Some(board) => Ok(board),
        None => worker::call(&Check(call.0, call.1)).await,
    }
}
