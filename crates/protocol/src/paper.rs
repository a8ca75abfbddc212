//! A document that consists of one table. The page, a terminal, a printer and a spreadsheet all show it.

use licita_findings::{Argument, Catalogue, Message, msg};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Paper {
    /// The kind of document, by which papers are grouped and sorted.
    pub kind: PaperKind,
    pub title: Message,
    /// The participant, market and day that the document is for.
    pub subject: Message,
    pub remarks: Vec<Message>,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, strum::IntoStaticStr,
)]
#[strum(serialize_all = "kebab-case", const_into_str)]
pub enum PaperKind {
    Objections,
    Note,
    Confirmations,
    Notification,
    Shipping,
    Balance,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Column {
    pub heading: Message,
    /// The unit of the column's figures. It is empty for a column of text.
    pub unit: String,
    /// Whether its cells are long lists.
    pub is_wide: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    pub cells: Vec<Option<Argument>>,
    pub tone: Tone,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
pub enum Tone {
    Plain,
    /// Nothing traded in this row.
    Idle,
    Uncertain,
    Total,
}

impl Column {
    /// Returns the column's heading with its unit.
    pub fn title(&self, catalogue: &Catalogue) -> String {
        let name = catalogue.say(&self.heading);
        if self.unit.is_empty() { name } else { format!("{name} [{}]", self.unit) }
    }
}

impl PaperKind {
    pub const ALL: [Self; 6] = [
        Self::Objections,
        Self::Note,
        Self::Confirmations,
        Self::Notification,
        Self::Shipping,
        Self::Balance,
    ];

    pub const fn name(self) -> &'static str {
        self.into_str()
    }

    pub fn title(self) -> Message {
        msg!("paper", kind = self.name())
    }
}

impl Tone {
    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}
