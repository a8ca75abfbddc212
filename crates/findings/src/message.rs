use std::borrow::Cow;
use std::fmt::Display;

use jiff::Timestamp;
use jiff::civil::Date;
use licita_market::description::{Clause, Description, Procedure};
use licita_market::ladder::LadderError;
use licita_market::participant::SettingError;
use licita_market::reopening::{Forbidden, Threshold};
use licita_market::storage::StorageError;
use licita_market::time::{BUCHAREST, CET, ClockSpan, clock_time};
use licita_market::units::{Quantity, Unit};
use licita_market::{Decimal, DeliveryDay, Market, Rate, Resolution, Side, StatedCurrency};
use serde::{Deserialize, Serialize};

/// A sentence that is not yet in any language: a catalogue key and its arguments. Build one with [`msg!`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Message {
    pub key: Cow<'static, str>,
    pub arguments: Vec<(Cow<'static, str>, Argument)>,
}

/// Builds a [`Message`], as in `msg!("too-many-pairs", count = 33, most = 32)`.
///
/// The key is a literal so that a test can check every use against both catalogues.
#[macro_export]
macro_rules! msg {
    ($key:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::Message::new($key)$(.with(stringify!($name), $value))*
    };
}

impl Message {
    pub fn new(key: impl Into<Cow<'static, str>>) -> Self {
        Self { key: key.into(), arguments: Vec::new() }
    }

    pub fn with(mut self, name: &'static str, value: impl Into<Argument>) -> Self {
        self.arguments.push((name.into(), value.into()));
        self
    }

    /// Puts the name of the file that it is about before the message.
    #[doc(hidden)]
    #[must_use]
    pub fn in_file(self, name: impl Display) -> Self {
        msg!("in-file", path = name.to_string(), message = self)
    }
}

impl From<Clause> for Message {
    fn from(Clause { procedure, is_annex, number }: Clause) -> Self {
        let procedure = match procedure {
            Procedure::DayAhead6 => "day-ahead-6",
            Procedure::DayAhead7 => "day-ahead-7",
            Procedure::IntradayAuctions | Procedure::Continuous => "intraday",
            Procedure::BrmRules => "brm",
        };
        let section: Argument =
            if is_annex { msg!("clause-annex", annex = number).into() } else { number.into() };
        msg!("clause", procedure = procedure, section = section)
    }
}

impl From<SettingError> for Message {
    fn from(error: SettingError) -> Self {
        match error {
            SettingError::Negative(value) => msg!("participant-negative", value = value),
            SettingError::Vat(vat) => msg!("participant-vat", vat = vat),
            SettingError::Period { from, to } => msg!("participant-period", from = from, to = to),
        }
    }
}

impl From<StorageError> for Message {
    fn from(error: StorageError) -> Self {
        match error {
            StorageError::Efficiency(given) => msg!("storage-efficiency", given = given),
            StorageError::Start(most) => msg!("storage-start", most = most),
            _ => msg!("storage-size"),
        }
    }
}

impl From<LadderError> for Message {
    fn from(error: LadderError) -> Self {
        match error {
            LadderError::Ambiguous(figure) => msg!("ladder-ambiguous", figure = figure),
            LadderError::Shares(total) => msg!("ladder-shares", total = total),
            _ => msg!("ladder-unreadable"),
        }
    }
}

impl From<Forbidden> for Message {
    fn from(forbidden: Forbidden) -> Self {
        match forbidden {
            Forbidden::NotReopened => msg!("second-not-reopened"),
            Forbidden::WrongWay(Threshold::High) => msg!("second-raises"),
            Forbidden::WrongWay(Threshold::Low) => msg!("second-lowers"),
        }
    }
}

/// Lets `?` turn one reason into a list of reasons.
impl From<Message> for Vec<Message> {
    fn from(message: Message) -> Self {
        vec![message]
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Argument {
    /// Text that is shown as it is, and can be used as a selector.
    Text(String),
    /// A whole number, which can choose a plural.
    Count(i32),
    /// A number that is shown with its own decimals and the language's separators.
    Number(Decimal),
    /// A number and its unit.
    Measure(Decimal, Cow<'static, str>),
    Date(Date),
    Message(Message),
    List(Vec<Argument>),
}

/// The most characters that a sentence quotes. Text from a file can be megabytes long.
const LONGEST_TEXT: usize = 160;

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        // Control characters would reach a terminal as commands.
        let visible = text.chars().map(|letter| if letter.is_control() { '\u{fffd}' } else { letter });
        let mut shown: String = visible.take(LONGEST_TEXT).collect();
        if text.chars().nth(LONGEST_TEXT).is_some() {
            shown.push('…');
        }
        Self::Text(shown)
    }
}

macro_rules! arguments {
    ($($source:ty => |$value:ident| $argument:expr;)*) => {$(
        impl From<$source> for Argument {
            fn from($value: $source) -> Self {
                $argument
            }
        }
    )*};
}

arguments! {
    String => |text| text.as_str().into();
    &String => |text| text.as_str().into();
    i32 => |count| Self::Count(count);
    i64 => |count| i32::try_from(count).map_or(Self::Number(count.into()), Self::Count);
    u32 => |count| i64::from(count).into();
    usize => |count| i64::try_from(count).unwrap_or(i64::MAX).into();
    Decimal => |number| Self::Number(number);
    Rate => |rate| Self::Measure(rate.value(), "RON/EUR".into());
    Date => |date| Self::Date(date);
    DeliveryDay => |day| Self::Date(day.date());
    Resolution => |resolution| resolution.minutes().into();
    Side => |side| side.name().into();
    &StatedCurrency => |currency| currency.name().into();
    Message => |message| Self::Message(message);
    Market => |market| Description::of(market).into();
    &Description => |market| msg!("market", market = market.name).into();
    ClockSpan => |span| msg!("clock-span", cet = span.cet, bucharest = span.bucharest).into();
    Timestamp => |instant| msg!(
        "moment",
        date = CET.to_datetime(instant).date(),
        cet = clock_time(&CET, instant),
        bucharest = clock_time(&BUCHAREST, instant),
    ).into();
}

impl<U: Unit> From<Quantity<U>> for Argument {
    fn from(quantity: Quantity<U>) -> Self {
        Self::Measure(quantity.quoted(), U::SYMBOL.into())
    }
}

impl<T: Into<Argument>> From<Vec<T>> for Argument {
    fn from(items: Vec<T>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}
