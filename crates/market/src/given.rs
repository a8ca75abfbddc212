//! Facts that the user supplies about a file, where the file does not state them or was misread.

use serde::{Deserialize, Serialize};

use crate::{DeliveryDay, Market, Resolution, Side};

/// The user's answers about one file. The market and the side override what a reader finds. The other fields
/// apply only where a table leaves them open.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Given {
    pub market: Option<Market>,
    pub side: Option<Side>,
    pub day: Option<DeliveryDay>,
    pub minutes: Option<Resolution>,
    /// The currency, `RON` or `EUR`.
    pub currency: Option<String>,
    /// The participant's code at OPCOM, the portfolio at BRM.
    pub sender: Option<String>,
    pub decimal: Option<DecimalMark>,
    pub clock: Option<Clock>,
    pub quantities: Option<Quantities>,
    /// The one sheet of a workbook to read.
    pub sheet: Option<String>,
}

/// Declares an enum whose variants have the same names in serde and on the command line.
macro_rules! named {
    ($(#[$doc:meta])* $type:ident { $($variants:tt)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
        #[derive(strum::IntoStaticStr, strum::VariantArray)]
        #[strum(serialize_all = "kebab-case", const_into_str)]
        #[serde(rename_all = "kebab-case")]
        pub enum $type {
            $($variants)*
        }

        impl $type {
            pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

            pub const fn name(self) -> &'static str {
                self.into_str()
            }

            pub fn named(name: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|known| known.name() == name)
            }
        }
    };
}

named!(DecimalMark { Point, Comma });

named!(
    /// The time zone of a table's times.
    Clock { Cet, Bucharest }
);

named!(Quantities {
    /// Each quantity adds to those before it, as at OPCOM.
    Steps,
    /// Each quantity is the total at its price, as on BRM's curves.
    Totals,
});

named!(
    /// How an offer moves to or from a day on which the clocks change.
    ClockChange {
        /// Each offer keeps its clock time, and the repeated hour is offered twice.
        Repeat,
        /// Each offer keeps its clock time, and only blocks run through the repeated hour.
        Skip,
        /// Each offer keeps its interval number.
        Number,
    }
);

named!(
    /// The subject of a question to the user. Each name is also the name of a command-line flag.
    Topic {
        Side,
        Day,
        Minutes,
        Currency,
        Sender,
        Decimal,
        Clock,
        Quantities,
        Sheet,
        ClockChange,
    }
);

impl Given {
    /// Returns the answer given on a topic, in the form that [`Self::answer`] takes.
    pub fn answer_to(&self, topic: Topic) -> Option<String> {
        match topic {
            Topic::Side => self.side.map(|side| side.name().into()),
            Topic::Day => self.day.map(|day| day.to_string()),
            Topic::Minutes => self.minutes.map(|minutes| minutes.minutes().to_string()),
            Topic::Currency => self.currency.clone(),
            Topic::Sender => self.sender.clone(),
            Topic::Decimal => self.decimal.map(|mark| mark.name().into()),
            Topic::Clock => self.clock.map(|clock| clock.name().into()),
            Topic::Quantities => self.quantities.map(|reading| reading.name().into()),
            Topic::Sheet => self.sheet.clone(),
            Topic::ClockChange => None,
        }
    }

    /// Sets an answer from the text of a command-line flag. Text that cannot be read clears the answer.
    pub fn answer(&mut self, topic: Topic, answer: &str) {
        let text = || Some(answer.trim().to_owned()).filter(|text| !text.is_empty());
        match topic {
            Topic::Side => self.side = Side::named(answer),
            Topic::Day => self.day = answer.parse().ok(),
            Topic::Minutes => self.minutes = answer.parse().ok().and_then(Resolution::from_minutes),
            Topic::Currency => self.currency = text(),
            Topic::Sender => self.sender = text(),
            Topic::Decimal => self.decimal = DecimalMark::named(answer),
            Topic::Clock => self.clock = Clock::named(answer),
            Topic::Quantities => self.quantities = Quantities::named(answer),
            Topic::Sheet => self.sheet = text(),
            Topic::ClockChange => {}
        }
    }
}
