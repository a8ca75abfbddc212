use std::collections::BTreeMap;

use jiff::Timestamp;
use jiff::civil::Date;
use licita_findings::{Language, Message, Rule};
use licita_market::limits::Override;
use licita_market::participant::Forecast;
use licita_market::portfolio::Portfolio;
use licita_market::position::Traded;
use licita_market::{DeliveryDay, Rate, Side};
use licita_protocol::board::{Board, Bundle};
use licita_protocol::check::{CheckRequest, Extras, File, OwnOffers, ReportFormat};
use licita_protocol::convert::{Conversion, ConvertRequest};
use licita_protocol::edit::{EditRequest, Grid, GridRequest};
use licita_protocol::layout::{LearnRequest, Learnt};
use licita_protocol::mapping::{Corrected, Correction, SheetMap};
use licita_protocol::month::{MonthFormat, MonthRequest, MonthStatement, Role};
use licita_protocol::settle::{Export, Refusal, SettleRequest, Statement};

/// The worker that reads tables and schemas, edits and converts offers, and settles them.
pub struct Documents;

impl crate::Worker for Documents {
    const NAME: &'static str = "documents";
}

calls! {
    Documents:

    /// Checks a set of files of any format.
    Check(pub CheckRequest, pub Extras) -> Board;

    /// Splits a workbook whose sheets are of several portfolios into a file for each sheet.
    SplitBySheet(pub File, pub Vec<Portfolio>) -> Vec<File>;

    /// Checks a set of files, and writes the report as a file.
    WriteReport {
        pub request: CheckRequest,
        pub extras: Extras,
        pub format: ReportFormat,
        pub language: Language,
    } -> String;

    /// Takes the valid offers out of each of the request's files, for an auction.
    TakeOffers(pub CheckRequest, pub Extras) -> Vec<Result<OwnOffers, Message>>;

    EditFile(pub EditRequest, pub Extras) -> File;

    /// Applies all the fixes of one rule, and gives the file's new bytes.
    FixRule(pub GridRequest, pub Extras, pub Rule) -> serde_bytes::ByteBuf;

    /// Says how each sheet of a table was read.
    ShowMaps(pub GridRequest, pub Extras) -> Vec<SheetMap>;

    CorrectPlan(pub GridRequest, pub Extras, pub Correction) -> Corrected;

    /// Gives a file's text, once it is known to be a plan.
    ReadPlan(pub File) -> String;

    /// Gives a file's cells, and the reason why they cannot be typed in, if there is one.
    ShowGrids(pub GridRequest, pub Extras) -> (Vec<Grid>, Option<Message>);

    Convert(pub ConvertRequest, pub Extras) -> Conversion;

    /// Packs a whole set for upload.
    ConvertAll(pub CheckRequest, pub Extras, pub Timestamp) -> Bundle;

    /// Packs files into a zip archive of this name.
    Pack(pub String, pub Vec<File>) -> File;

    /// Writes an empty workbook for the next day-ahead gate.
    WriteTemplate(pub Timestamp, pub Language) -> File;

    /// Reads a pasted forecast, and says what was converted, assumed or left out.
    ReadForecast {
        pub text: String,
        pub day: DeliveryDay,
        pub side: Side,
        pub extras: Extras,
    } -> (Forecast, Vec<Message>);

    LearnLayout(pub LearnRequest) -> Learnt;
    ReadRates(pub File) -> BTreeMap<Date, Rate>;
    ReadOverrides(pub File) -> Vec<Override>;

    /// Writes overrides as a file. It fails if they could not be used.
    WriteOverrides(pub Vec<Override>) -> String;

    /// Tells whether a check could use this XSD.
    ReadSchema(pub File) -> ();

    Settle(pub SettleRequest, pub Extras) -> Result<Statement, Refusal>;
    ExportSettlement { pub request: SettleRequest, pub extras: Extras, pub export: Export } -> Vec<File>;

    /// Tells what a table is for.
    TellTablePurpose(pub File) -> crate::Purpose;

    /// Tells what part a file plays in a settlement.
    SortFile(pub File) -> Role;

    /// Settles many days or portfolios, and tells of its progress. It declines files that [`Settle`] can take.
    SettleMonth(pub MonthRequest, pub Extras) -> Option<MonthStatement>;
    ExportMonth { pub request: MonthRequest, pub extras: Extras, pub format: MonthFormat, pub language: Language } -> File;

    /// Works out what earlier markets have traded, with the warnings on that.
    ReadTraded(pub MonthRequest, pub Extras) -> (Vec<Traded>, Vec<Message>);

    /// Dates a sample offer for the next gate, and makes up prices for its day.
    SampleDay { pub template: String, pub now: Timestamp } -> [String; 2];
}
