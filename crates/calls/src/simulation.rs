use jiff::Timestamp;
use licita_findings::Language;
use licita_market::Power;
use licita_protocol::acceptance::Acceptance;
use licita_protocol::auction::{AuctionProgress, AuctionResult, ClearingStatus};
use licita_protocol::check::{File, OwnOffers};
use licita_protocol::goal::Goal;
use licita_protocol::replay::{Screen, Viewpoint};
use licita_protocol::sandbox::{Changed, Cleared, Digest, Focus, Inspection, Lesson, Listed, ResultFormat};
use licita_protocol::scenario::Scenario;
use licita_protocol::session::Session;
use licita_protocol::settle::Trading;
use licita_protocol::timeline::{Played, TimelineRequest};
use serde::{Deserialize, Serialize};

/// The worker that clears auctions and replays sessions.
pub struct Simulation;

impl crate::Worker for Simulation {
    const NAME: &'static str = "simulation";
}

/// What a long [`ClearBook`] reports a few times a second.
#[derive(Serialize, Deserialize)]
pub struct Progress {
    pub search: AuctionProgress,
    /// The best outcome so far, if it is better than the last one reported.
    pub best: Option<Cleared>,
}

/// A result that a call takes as it is, instead of clearing its scenario.
#[derive(Clone, Serialize, Deserialize)]
pub struct KnownResult {
    pub scenario: Scenario,
    pub result: AuctionResult,
}

/// What a call that takes known results reports of each slow clearing: a few times a second, and at its end.
#[derive(Serialize, Deserialize)]
pub struct Clearing {
    /// `None` at the end.
    pub search: Option<AuctionProgress>,
    /// The best outcome so far, if it is better than the last one reported.
    pub best: Option<KnownResult>,
}

calls! {
    Simulation:

    /// Opens a scenario or a published order book. It can also add prices or capacities to a `base` scenario.
    OpenBook { pub file: File, pub base: Option<Scenario> } -> Changed;

    /// Reads the text of a scenario that was saved in the middle of work, and may not be valid.
    RestoreBook(pub String) -> Scenario;

    WriteScenario(pub Scenario) -> String;
    AddOwnOffers(pub Scenario, pub Vec<OwnOffers>) -> Changed;

    /// Sets the home zone's net export, for each interval or for all. An import is negative.
    SetNetExport(pub Scenario, pub Vec<Power>) -> Changed;

    /// Clears a scenario and explains what is selected. It reports its [`Progress`].
    ClearBook { pub scenario: Scenario, pub focus: Focus, pub pinned: Option<Digest> } -> Cleared;

    /// Clears a scenario that has the curves of the worker's last [`ClearBook`], and so is sent without them. That
    /// spares a drag most of its sending. The reply is `None` if the worker no longer has them.
    ClearWithSameCurves(pub ClearBook) -> Option<Cleared>;

    /// Clears a scenario without the user's own offers, to compare with.
    ClearWithoutOwn(pub Scenario, pub Vec<KnownResult>) -> (Digest, ClearingStatus);

    /// Finds the price at which a block turns. It reports what is known so far.
    FindAcceptance { pub scenario: Scenario, pub result: AuctionResult, pub id: String } -> Acceptance;

    /// Clears a scenario file to a result file as the command does, so the benchmark can compare the two.
    ClearFile { #[serde(with = "serde_bytes")] pub bytes: Vec<u8>, pub milliseconds: u32 } -> String;

    /// Explains a run. The worker is given the run once and keeps it by its number. The reply is `None` if
    /// the worker no longer has it.
    Inspect {
        pub run: u32,
        pub state: Option<(Scenario, AuctionResult)>,
        pub focus: Focus,
        pub pinned: Option<Digest>,
    } -> Option<Inspection>;

    ExportResult {
        pub scenario: Scenario,
        pub result: AuctionResult,
        pub format: ResultFormat,
        pub language: Language,
    } -> String;

    /// Plays a timeline, and explains what is selected in each of its clearings.
    PlayTimeline { pub request: TimelineRequest, pub known: Vec<KnownResult>, pub focus: Focus } -> Played<Cleared>;

    /// Reads a lesson, with the goal of each step.
    ReadLesson(pub File) -> (Lesson, Vec<Option<Goal>>);

    ListLessons(pub Vec<File>) -> Vec<Listed>;

    /// Checks that a file is a lesson, and returns its text.
    LessonText(pub File) -> String;

    OpenSession(#[serde(with = "serde_bytes")] pub Vec<u8>) -> Session;
    WriteSession(pub Session) -> String;

    /// Writes the JSON that `licita replay` prints.
    ExportReplay { pub session: Session, pub language: Language } -> String;

    /// Shows a session. The worker is given the session once and keeps it by its edition number. The reply is
    /// `None` if the worker no longer has it.
    LookAt {
        pub edition: u32,
        pub session: Option<Session>,
        pub viewpoint: Viewpoint,
        /// The time of a session that has none of its own yet.
        pub now: Timestamp,
    } -> Option<Screen>;

    /// Clears a scenario file or replays a session file, for settling.
    OpenTrading(pub File, pub Vec<KnownResult>) -> Trading;

    /// Replays a session, for settling.
    TradeSession { pub name: String, pub session: Session } -> Trading;

    /// Packs a document's text into the detail of a link.
    PackLink(pub String) -> String;

    UnpackLink(pub String) -> String;
}
