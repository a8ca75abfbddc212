//! Parses an element's text into a typed value, or says what is wrong with it.

use jiff::Timestamp;
use jiff::civil::DateTime;
use licita_findings::{Finding, Fix, Message, Replacement, Rule, msg};
use licita_market::draft::DayDraft;
use licita_market::number::{NumberError, parse_plain};
use licita_market::spelling::{Spelling, read_number};
use licita_market::units::{Quantity, Unit};
use licita_market::{Decimal, Place};

use crate::text::{LONGEST_NAME, is_too_long};

/// Why a value could not be read.
pub struct Unreadable {
    hint: Message,
    /// The figure that was plainly meant.
    correction: Option<Decimal>,
}

impl From<Message> for Unreadable {
    fn from(hint: Message) -> Self {
        Self { hint, correction: None }
    }
}

impl Unreadable {
    /// Makes the error for a `field` that holds this `text`, with a fix if there is a correction.
    pub fn into_finding(self, field: Message, text: &str, place: Place) -> Finding {
        let message = msg!("value-unreadable", field = field, text = text);
        let mut finding = Finding::error(Rule::InvalidValue, place, message, self.hint);
        if let Some(value) = self.correction {
            let title = msg!("fix-write", value = value.to_string());
            finding.fixed_by(Fix::safe(title, place, Replacement::Number(value)));
        }
        finding
    }
}

/// Makes the error for a `field` that is given twice.
pub fn repeated(field: Message, first: Place, again: Place) -> Finding {
    let message = msg!("field-repeated", field = field);
    let mut finding = Finding::error(Rule::MissingField, again, message, msg!("field-repeated-hint"));
    finding.see_also(first, msg!("first-here"));
    finding
}

/// Reads a name or a code. Its length is limited, since each offer that inherits it or links to it holds a
/// copy.
pub fn name(text: &str) -> Result<String, Unreadable> {
    if is_too_long(text) {
        Err(msg!("value-too-long", most = LONGEST_NAME).into())
    } else {
        Ok(text.to_owned())
    }
}

pub fn quantity<U: Unit>(text: &str) -> Result<Quantity<U>, Unreadable> {
    parse_plain(text).map(Quantity::new).map_err(|error| match (error, read_number(text)) {
        (NumberError::TooManyDigits, _) => msg!("value-too-many-digits").into(),
        (_, Some(Spelling::Certain(value))) => {
            Unreadable { hint: msg!("value-respell", value = value.to_string()), correction: Some(value) }
        }
        (_, Some(Spelling::Ambiguous { as_fraction, as_thousands, .. })) => {
            msg!("value-ambiguous", one = as_fraction.to_string(), other = as_thousands.to_string()).into()
        }
        (_, None) => msg!("value-not-a-number").into(),
    })
}

pub fn whole(text: &str) -> Result<i64, Unreadable> {
    text.parse().map_err(|_| {
        let exact = match read_number(text) {
            Some(Spelling::Certain(value)) if value.is_integer() => Some(value.normalize()),
            _ => None,
        };
        let correction = exact.filter(|value| value.to_string() != text);
        Unreadable { hint: msg!("value-not-whole"), correction }
    })
}

pub fn span(text: &str) -> Result<DayDraft, Unreadable> {
    let instant = |text: &str| text.trim().parse::<Timestamp>().ok();
    let ends =
        text.split_once('/').and_then(|(start, end)| Some(DayDraft::Span(instant(start)?, instant(end)?)));
    ends.ok_or_else(|| msg!("value-not-a-span").into())
}

pub fn moment(text: &str) -> Result<(), Unreadable> {
    let is_moment = text.parse::<Timestamp>().is_ok() || text.parse::<DateTime>().is_ok();
    if is_moment { Ok(()) } else { Err(msg!("value-not-a-moment").into()) }
}

/// Parses a duration such as `PT15M`, `PT1H` or `P1D` into minutes.
pub fn minutes(text: &str) -> Result<u32, Unreadable> {
    let units = [("PT", "M", 1), ("PT", "H", 60), ("P", "D", 24 * 60)];
    let read = |(prefix, suffix, length): (&str, &str, u32)| {
        text.strip_prefix(prefix)?.strip_suffix(suffix)?.parse::<u32>().ok()?.checked_mul(length)
    };
    units
        .into_iter()
        .find_map(read)
        .ok_or_else(|| msg!("value-one-of", values = "PT15M, PT30M, PT60M").into())
}
