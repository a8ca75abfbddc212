//! Reads typed numbers and dates.

use jiff::civil::Date;
use licita_findings::{Language, Message};
use licita_market::spelling::{Spelling, read_number};
use licita_market::{Decimal, DeliveryDay, Rate};

use crate::ui::msg;
use crate::ui::words::language;

/// Reads a number with either decimal mark. One such as `5,000` or `300.000` is refused in both languages, since
/// people type both marks for thousands.
pub fn parse_number(text: &str) -> Result<Decimal, Message> {
    match (read_number(text), readings(text)) {
        (Some(Spelling::Certain(value)), _) => Ok(value),
        (_, Some([one, other])) => Err(msg!("number-ambiguous", one = one, other = other)),
        _ => Err(msg!("not-a-number", text = text)),
    }
}

/// The two things that an ambiguous number can mean, each written so that it is ambiguous no more.
pub fn readings(text: &str) -> Option<[String; 2]> {
    let Spelling::Ambiguous { as_fraction, as_thousands, .. } = read_number(text)? else { return None };
    Some([as_fraction.normalize(), as_thousands].map(spell_number))
}

/// Writes a number as [`parse_number`] reads it back.
pub fn spell_number(value: Decimal) -> String {
    let text = value.to_string().replace('.', if language() == Language::Romanian { "," } else { "." });
    if matches!(read_number(&text), Some(Spelling::Ambiguous { .. })) { text + "0" } else { text }
}

/// Converts a typed date to a delivery day.
pub fn parse_day(typed: Option<Date>) -> Result<Option<DeliveryDay>, Message> {
    typed.map(|date| DeliveryDay::new(date).ok_or_else(|| msg!("day-out-of-range"))).transpose()
}

/// Reads a RON/EUR rate, which is never in the thousands.
pub fn parse_rate(text: &str) -> Result<Rate, Message> {
    let (Spelling::Certain(value) | Spelling::Ambiguous { as_fraction: value, .. }) =
        read_number(text).ok_or_else(|| msg!("not-a-number", text = text))?;
    Rate::new(value).ok_or_else(|| msg!("rate-implausible"))
}

pub fn whole_number(value: Decimal) -> Option<u32> {
    u32::try_from(value).ok().filter(|_| value.is_integer())
}

pub fn non_empty(text: &str) -> Option<String> {
    (!text.is_empty()).then(|| text.to_owned())
}

pub fn unless_empty<T>(text: &str, parse: fn(&str) -> Result<T, Message>) -> Result<Option<T>, Message> {
    (!text.is_empty()).then(|| parse(text)).transpose()
}
