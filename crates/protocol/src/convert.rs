//! Writing an offer in another format, or for another market, day or resolution.

use jiff::Timestamp;
use licita_findings::{Language, Message, Question};
use licita_market::description::{Description, FileKind};
use licita_market::draft::ClockChange;
use licita_market::{DeliveryDay, Market, Resolution, Side};
use serde::{Deserialize, Serialize};

use crate::check::{CheckRequest, File, Report};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ConvertRequest {
    /// The files and their settings. Only the first file is converted, unless
    /// [`Extras::merges`](crate::check::Extras) is set.
    pub check: CheckRequest,
    pub target: Target,
    pub now: Timestamp,
    /// The language of a table's headings.
    pub language: Language,
}

/// The target of a conversion. A field that is not set keeps the file's own value. One that is set is also
/// used to read a table that does not state it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Target {
    pub format: OfferFormat,
    /// The output's name. The default shows the market, day and side. Several files each get their own
    /// ending. With a name, BRM's orders stay in one file unless
    /// [`Extras::splits_orders`](crate::check::Extras) is set.
    pub name: Option<String>,
    pub market: Option<Market>,
    pub day: Option<DeliveryDay>,
    pub minutes: Option<Resolution>,
    /// The side to write, if the file has both.
    pub side: Option<Side>,
    pub sender: Option<String>,
    pub clock_change: Option<ClockChange>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "lowercase")]
pub enum OfferFormat {
    /// OPCOM's XML.
    #[default]
    Xml,
    /// BRM's JSON.
    Json,
    Csv,
    Xlsx,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Conversion {
    /// The written files. There are none unless all are free of errors and read back as meant.
    pub files: Vec<File>,
    /// Notes on what the conversion changed, and on what to know before uploading.
    pub notes: Vec<Message>,
    /// The questions that must be answered before the offer can be converted.
    pub questions: Vec<Question>,
    /// The report on the written files, or on the input if its errors prevented the conversion.
    pub report: Report,
}

/// A request for an empty table to fill in.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TemplateRequest {
    pub day: DeliveryDay,
    pub minutes: Resolution,
    pub language: Language,
    pub is_workbook: bool,
}

impl OfferFormat {
    pub const ALL: [Self; 4] = [Self::Xml, Self::Json, Self::Csv, Self::Xlsx];

    /// Returns the format in which a market's exchange takes offers.
    pub fn for_upload(market: Market) -> Self {
        match Description::of(market).file {
            FileKind::OpcomXml | FileKind::M7 => Self::Xml,
            FileKind::BrmJson => Self::Json,
        }
    }

    pub const fn extension(self) -> &'static str {
        self.into_str()
    }
}
