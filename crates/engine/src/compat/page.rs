//! The first release's calls between the page and its workers.

use licita_findings::Message;
use licita_protocol::check::{CheckRequest, Extras, Report};
pub use licita_simulate::replay::screen as desk;

/// Checks files, and leaves out fixes, changes and live offers. Returns `None` for a table or a schema.
pub fn check_light(request: &CheckRequest) -> Result<Option<Report>, Message> {
    let Some(Report { mut files, .. }) = crate::check::check_markup(request, &Extras::default())? else {
        return Ok(None);
    };
    for file in &mut files {
        file.changes = None;
        file.findings.iter_mut().for_each(|finding| finding.fix = None);
    }
    Ok(Some(Report { files, live: Vec::new() }))
}

/// Implements `Call`: `calls! { Request => Reply, }`.
#[macro_export]
macro_rules! released_calls {
    ($($call:ident => $reply:ty,)*) => {$(
        impl $crate::protocol::call::Call for $call {
            const NAME: &'static str = stringify!($call);
            type Reply = $reply;
        }
    )*};
}

macro_rules! with_serde {
    ($($item:item)*) => {$(
        #[derive(serde::Serialize, serde::Deserialize)]
        $item
    )*};
}

pub mod call {
    use std::collections::BTreeMap;

    use jiff::Timestamp;
    use jiff::civil::Date;
    use licita_findings::{Language, Message, Verdict};
    use licita_market::limits::Override;
    use licita_market::participant::{Forecast, Participant};
    use licita_market::{DeliveryDay, Market, Rate, Side};
    use licita_protocol::check::{CheckRequest, File, Report, ReportFormat};
    use licita_protocol::convert::{Conversion, ConvertRequest};
    use licita_protocol::edit::{EditRequest, Grid, GridRequest};
    use licita_protocol::layout::{LearnRequest, Learnt};
    use licita_protocol::reference::Reference;
    use serde::Serialize;
    use serde::de::DeserializeOwned;

    use crate::compat::offer::CheckedOffers;

    pub trait Call: Serialize + DeserializeOwned {
        const NAME: &'static str;
        type Reply: Serialize + DeserializeOwned;
    }

    pub type Answer<C> = Result<<C as Call>::Reply, Vec<Message>>;

    released_calls! {
        CheckRequest => Report,
        CheckLight => Option<Report>,
        TakeOffers => CheckedOffers,
        Greet => [String; 4],
        CheckEarly => Vec<Told>,
        LookUp => Reference,
        DateSample => String,
        ReadParticipant => Participant,
        WriteParticipant => String,
        ReadLayout => String,
        EditRequest => File,
        GridRequest => Vec<Grid>,
        ConvertRequest => Conversion,
        WriteTemplate => File,
        LearnRequest => Learnt,
        WriteReport => String,
        ReadRates => BTreeMap<Date, Rate>,
        ReadOverrides => Vec<Override>,
        WriteOverrides => String,
        ReadSchema => (),
        ReadForecast => Forecast,
    }

    with_serde! {
        pub struct CheckLight(pub CheckRequest);
        pub struct Greet(pub Language);
        pub struct CheckEarly { pub request: CheckRequest, pub language: Language }
        pub struct Told { pub verdict: Verdict, pub heading: String, pub lines: Vec<String>, pub findings: Vec<[String; 3]> }
        pub struct TakeOffers { pub request: CheckRequest, pub file: u32 }
        pub struct LookUp { pub market: Market, pub day: Option<DeliveryDay>, pub now: Timestamp, pub overrides: Vec<Override> }
        pub struct DateSample { pub template: String, pub now: Timestamp }
        pub struct ReadParticipant(pub File);
        pub struct WriteParticipant(pub Participant);
        pub struct ReadLayout(pub File);
        pub struct ReadRates(pub File);
        pub struct ReadOverrides(pub File);
        pub struct WriteOverrides(pub Vec<Override>);
        pub struct ReadSchema(pub File);
        pub struct ReadForecast { pub text: String, pub day: DeliveryDay, pub side: Side }
        pub struct WriteReport { pub request: CheckRequest, pub format: ReportFormat, pub language: Language }
        pub struct WriteTemplate(pub Timestamp, pub Language);
    }
}

pub mod details {
    use licita_protocol::check::{CheckRequest, Report};

    released_calls! { DetailsRequest => Details, }

    with_serde! {
        pub struct DetailsRequest(pub CheckRequest);
        pub struct Details { report: Report }
    }

    impl From<Report> for Details {
        fn from(report: Report) -> Self {
            Self { report }
        }
    }

    impl From<Details> for Report {
        fn from(details: Details) -> Self {
            details.report
        }
    }
}

pub mod auction {
    released_calls! { ClearFile => String, }

    with_serde! {
        pub struct ClearFile { #[serde(with = "serde_bytes")] pub bytes: Vec<u8>, pub milliseconds: Option<u32> }
    }
}

pub mod replay {
    use jiff::Timestamp;
    use licita_findings::Language;
    use licita_protocol::replay::{Screen, Viewpoint};
    use licita_protocol::session::Session;

    pub type Desk = Screen;

    released_calls! {
        OpenSession => Session,
        WriteSession => String,
        ExportReplay => String,
        LookAt => Option<Screen>,
    }

    with_serde! {
        pub struct OpenSession(#[serde(with = "serde_bytes")] pub Vec<u8>);
        pub struct WriteSession(pub Session);
        pub struct ExportReplay { pub session: Session, pub language: Language }
        pub struct LookAt { pub edition: u32, pub session: Option<Session>, pub viewpoint: Viewpoint, pub now: Timestamp }
    }
}

pub mod sandbox {
    use licita_findings::Language;
    use licita_market::Power;
    use licita_protocol::auction::{AuctionProgress, AuctionResult};
    use licita_protocol::check::File;
    use licita_protocol::sandbox::{Digest, Listed, ResultFormat, Timeline};

    use crate::compat::offer::CheckedOffers;
    use crate::compat::sandbox::{Changed, Cleared, Focus, Inspection, Lesson, StepThrough};
    use crate::compat::scenario::Scenario;

    released_calls! {
        OpenBook => Changed,
        RestoreBook => Scenario,
        AddToBook => Changed,
        WriteScenario => String,
        ClearBook => Cleared,
        ClearWithoutOwn => Digest,
        Inspect => Option<Inspection>,
        ExportResult => String,
        StepThrough => Timeline,
        ReadLesson => Lesson,
        LessonText => String,
        ListLessons => Vec<Listed>,
        PackLink => String,
        UnpackLink => String,
    }

    with_serde! {
        pub struct OpenBook { pub file: File, pub base: Option<Scenario> }
        pub struct RestoreBook(pub String);
        pub struct AddToBook { pub scenario: Scenario, pub addition: Addition }
        pub enum Addition { Offers(CheckedOffers), NetExport(Vec<Power>) }
        pub struct WriteScenario(pub Scenario);
        pub struct ClearBook { pub scenario: Scenario, pub focus: Focus, pub pinned: Option<Digest> }
        pub struct ClearWithoutOwn(pub Scenario);
        pub struct Progress { pub search: AuctionProgress, pub best: Option<Cleared> }
        pub struct Inspect { pub run: u32, pub state: Option<(Scenario, AuctionResult)>, pub focus: Focus, pub pinned: Option<Digest> }
        pub struct ExportResult { pub scenario: Scenario, pub result: AuctionResult, pub format: ResultFormat, pub language: Language }
        pub struct ReadLesson(pub File);
        pub struct LessonText(pub File);
        pub struct ListLessons(pub Vec<File>);
        pub struct PackLink(pub String);
        pub struct UnpackLink(pub String);
    }
}

pub mod settle {
    use jiff::Timestamp;
    use licita_protocol::check::File;
    use licita_protocol::session::Session;
    use licita_protocol::settle::{Export, FileRole, Refusal, Statement};

    use crate::compat::settle::{SettleRequest, Trading};

    released_calls! {
        SettleRequest => Result<Statement, Refusal>,
        ExportSettlement => Vec<File>,
        SortFile => FileRole,
        OpenTrading => Trading,
        TradeSession => Trading,
        SampleDay => [String; 2],
    }

    with_serde! {
        pub struct ExportSettlement { pub request: SettleRequest, pub export: Export }
        pub struct SortFile(pub File);
        pub struct OpenTrading(pub File);
        pub struct TradeSession { pub name: String, pub session: Session }
        pub struct SampleDay { pub template: String, pub now: Timestamp }
    }
}
