//! What the user says of a file, where the file does not say it or was misread.

use serde::{Deserialize, Serialize};

use crate::{DeliveryDay, Market, Resolution, Side};

/// The market and the side win over what a reader would make out. The rest is for what a table leaves open.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Given {
    pub market: Option<Market>,
    pub side: Option<Side>,
    pub day: Option<DeliveryDay>,
    pub minutes: Option<Resolution>,
    /// `RON` or `EUR`.
    pub currency: Option<String>,
    /// The participant's code at OPCOM, the portfolio at BRM.
    pub sender: Option<String>,
    pub decimal: Option<DecimalMark>,
    pub clock: Option<Clock>,
    pub quantities: Option<Quantities>,
    /// The one sheet of a workbook to read.
    pub sheet: Option<String>,
}

/// An enum whose variants are known by name, to serde and to a command line alike.
macro_rules! named {
    ($(#[$doc:meta])* $type:ident { $($(#[$about:meta])* $variant:ident $name:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
        pub enum $type {
            $($(#[$about])* #[serde(rename = $name)] $variant,)*
        }

        impl $type {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            pub fn named(name: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|known| known.name() == name)
            }
        }
    };
}

named!(DecimalMark { Point "point", Comma "comma", });

named!(
    /// Whose clock a table's times are on.
    Clock { Cet "cet", Bucharest "bucharest", }
);

named!(Quantities {
    /// Each comes on top of those before, as at OPCOM.
    Steps "steps",
    /// Each is the total at its price, as on BRM's curves.
    Totals "totals",
});

named!(
    /// How an offer moves to or from a day on which the clocks change.
    ClockChange {
        /// Each keeps its time on the clock, and the repeated hour is offered twice.
        Repeat "repeat",
        /// Each keeps its time on the clock, and only blocks run through the repeated hour.
        Skip "skip",
        /// Each keeps its interval's number.
        Number "number",
    }
);

named!(
    /// What a user can be asked. Each name is also that of the command's flag.
    Topic {
        Side "side",
        Day "day",
        Minutes "minutes",
        Currency "currency",
        Sender "sender",
        Decimal "decimal",
        Clock "clock",
        Quantities "quantities",
        Sheet "sheet",
        ClockChange "clock-change",
    }
);

impl Given {
    /// As [`Self::answer`] takes it.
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

    /// Takes an answer as a flag would give it. One that cannot be read takes the earlier answer back.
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
