//! Reads and writes the files that configure a check, such as the participant's settings and the rates.

use std::collections::BTreeMap;

use jiff::civil::Date;
use licita_findings::{Message, msg};
use licita_formats::opcom::{Accepted, Layout};
use licita_formats::schema::Schema;
use licita_formats::table::Guidance;
use licita_formats::{forecast, overrides, participant, rates, text};
use licita_market::draft::DecimalMark;
use licita_market::draft::Given;
use licita_market::limits::Override;
use licita_market::participant::{Forecast, Participant};
use licita_market::portfolio::Portfolio;
use licita_market::{DeliveryDay, Rate, Side};
use licita_protocol::check::{Extras, File};
use licita_protocol::layout::{LearnRequest, Learnt};

/// Reads a participant file, but refuses one that has [`Extras`]. [`read_participant_with_extras`] reads any.
pub fn read_participant(bytes: &[u8]) -> Result<Participant, Message> {
    let (participant, extras) = read_participant_with_extras(bytes)?;
    if extras == Extras::default() { Ok(participant) } else { Err(msg!("participant-has-extras")) }
}

/// Reads a participant file, including the settings that belong in [`Extras`].
pub fn read_participant_with_extras(bytes: &[u8]) -> Result<(Participant, Extras), Message> {
    let portfolio = read_portfolio(bytes)?;
    let mut extras = Extras::default();
    (extras.is_dealer, extras.letters) = (portfolio.is_dealer, portfolio.letters.clone());
    let participant = portfolio.participant.clone();
    let is_named = portfolio.name.is_some() || portfolio.brm_code.is_some() || !portfolio.expected.is_empty();
    if is_named || portfolio.storage.is_some() || portfolio.recipe.is_some() {
        extras.portfolios.push(portfolio);
    }
    Ok((participant, extras))
}

/// Reads a participant file as one of the [portfolios](Extras::portfolios) of a check.
pub fn read_portfolio(bytes: &[u8]) -> Result<Portfolio, Message> {
    participant::read(bytes)
}

/// Reads the one participant of a check, or else a portfolio from each of several files.
pub fn read_participants(files: &[File]) -> Result<(Option<Participant>, Extras), Message> {
    if let [only] = files {
        let (participant, extras) =
            read_participant_with_extras(&only.bytes).map_err(|cause| cause.in_file(&only.name))?;
        return Ok((Some(participant), extras));
    }
    let mut extras = Extras::default();
    for file in files {
        let mut portfolio = read_portfolio(&file.bytes).map_err(|cause| cause.in_file(&file.name))?;
        // Without a name or a code, a portfolio goes by the name of its file.
        if portfolio.label().is_none() {
            portfolio.name = Some(file.stem().to_owned());
        }
        extras.portfolios.push(portfolio);
    }
    Ok((None, extras))
}

pub fn write_participant(participant: &Participant) -> String {
    write_participant_with_extras(participant, &Extras::default())
}

/// Writes a participant file, including the dealer status and the banks' letters from `extras`.
pub fn write_participant_with_extras(participant: &Participant, extras: &Extras) -> String {
    let mut portfolio = extras.portfolios.first().cloned().unwrap_or_default();
    portfolio.participant = participant.clone();
    (portfolio.is_dealer, portfolio.letters) = (extras.is_dealer, extras.letters.clone());
    participant::write(&portfolio)
}

/// Verifies a layout file, and returns its text for use in a request.
pub fn read_layout(bytes: &[u8]) -> Result<String, Message> {
    Layout::read(bytes)?;
    Ok(text::decode(bytes)?.content)
}

/// Reads the National Bank's file, and returns the euro's rates by the day on which each was set.
pub fn read_rates(bytes: &[u8]) -> Result<BTreeMap<Date, Rate>, Message> {
    rates::read(bytes)
}

pub fn read_overrides(bytes: &[u8]) -> Result<Vec<Override>, Message> {
    overrides::read(bytes)
}

pub fn write_overrides(overrides: &[Override]) -> String {
    overrides::write(overrides)
}

/// Verifies that a request can use this XSD.
pub fn read_schema(bytes: &[u8]) -> Result<(), Message> {
    Schema::read(bytes).map(drop)
}

pub fn read_forecast(
    bytes: &[u8],
    day: DeliveryDay,
    side: Side,
    decimal: Option<DecimalMark>,
) -> Result<Forecast, Message> {
    let given = Given { decimal, ..Given::default() };
    let (quarters, _) = forecast::read(bytes, day, side, &given, &Guidance::default())?;
    Ok(Forecast { day, side, quarters })
}

pub fn learn_layout(request: &LearnRequest) -> Result<Learnt, Message> {
    let files = request.files.iter();
    let accepted = files.map(|file| Accepted { name: &file.name, bytes: &file.bytes, side: file.given.side });
    licita_formats::opcom::learn(&Vec::from_iter(accepted), &request.named)
}
