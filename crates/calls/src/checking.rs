use jiff::Timestamp;
use licita_findings::{Message, Rule};
use licita_market::limits::Override;
use licita_market::portfolio::Portfolio;
use licita_market::{DeliveryDay, Market};
use licita_protocol::board::Board;
use licita_protocol::check::{CheckRequest, Extras, File};
use licita_protocol::reference::Reference;
use serde::{Deserialize, Serialize};

/// The worker that checks XML and JSON files. The first verdict waits for its download, so it is kept small.
pub struct Checking;

impl crate::Worker for Checking {
    const NAME: &'static str = "checking";
}

/// What a dropped file is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Purpose {
    Offer,
    /// A scenario, or OPCOM's published order book.
    Book,
    Session,
    Lesson,
    Game,
    /// A preset for a game.
    Preset,
    /// Published prices or capacities.
    Prices,
    Confirmation,
    /// A daily note of OPCOM's, or a list of trades at BRM.
    Note,
    Portfolio,
    Rates,
    Schema,
    Layout,
    Limits,
    Plan,
    /// The view that it was dropped on says what is wrong with it.
    Unknown,
}

/// A market's rules and limits.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RuleBook {
    pub reference: Reference,
    /// The position and the title of each rule's group.
    pub groups: Vec<(u32, Message)>,
}

calls! {
    Checking:

    /// Checks a set of files. The reply is `None` for a table or a schema, which need [`crate::Check`].
    CheckMarkup(pub CheckRequest, pub Extras) -> Option<Board>;

    /// Tells what a file is for. It declines with `None` for a table, which takes [`crate::TellTablePurpose`].
    TellPurpose(pub File) -> Option<Purpose>;

    /// Lists a market's rules and limits. Without a day, it uses the day of the next gate.
    LookUp {
        pub market: Market,
        pub day: Option<DeliveryDay>,
        pub now: Timestamp,
        pub overrides: Vec<Override>,
        /// A rule that must be among them. If it does not hold in the market, another market is taken.
        pub rule: Option<Rule>,
    } -> RuleBook;

    /// Dates a sample offer for the next open gate.
    DateSample { pub template: String, pub now: Timestamp } -> String;

    ReadPortfolio(pub File) -> Portfolio;
    WritePortfolio(pub Portfolio) -> String;

    /// Checks that a file is a layout, and returns its text.
    ReadLayout(pub File) -> String;
}
