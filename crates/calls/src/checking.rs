use jiff::Timestamp;
use licita_market::limits::Override;
use licita_market::participant::Participant;
use licita_market::{DeliveryDay, Market};
use licita_protocol::check::{CheckRequest, Extras, File, Report};
use licita_protocol::reference::Reference;

/// The worker that checks XML and JSON files. The first verdict waits for its download, so it is kept small.
pub struct Checking;

impl crate::Program for Checking {
    const NAME: &'static str = "checking";
}

calls! {
    Checking:

    /// Checks a set of files. The reply is `None` for a table or a schema, which need [`crate::Check`].
    CheckMarkup(pub CheckRequest, pub Extras) -> Option<Report>;

    /// Lists a market's rules and limits. Without a day, it uses the day of the next gate.
    LookUp {
        pub market: Market,
        pub day: Option<DeliveryDay>,
        pub now: Timestamp,
        pub overrides: Vec<Override>,
    } -> Reference;

    /// Dates a sample offer for the next open gate.
    DateSample { pub template: String, pub now: Timestamp } -> String;

    ReadParticipant(pub File) -> (Participant, Extras);
    WriteParticipant(pub Participant, pub Extras) -> String;

    /// Checks that a file is a layout, and returns its text.
    ReadLayout(pub File) -> String;
}
