use jiff::Timestamp;
use licita_market::draft::ClockChange;
use licita_market::{DeliveryDay, Market, Resolution, Side};
use licita_protocol::board::Board;
use licita_protocol::check::CheckRequest;
use licita_protocol::convert::{ConvertRequest, OfferFormat, Target};

use super::{Checked, Error, Input, Settings};
use crate::convert::convert_with;

/// Writes an offer in another format, or for another market, day or resolution. Whatever is not set is kept.
#[derive(Clone, Debug)]
#[must_use]
pub struct Convert {
    settings: Settings,
    file: Input,
    target: Target,
}

/// The outcome of a [`Convert`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Converted {
    /// The files to upload. There are none unless all are free of errors and read back as meant.
    pub files: Vec<WrittenFile>,
    /// Notes on what the conversion changed, and on what to know before uploading.
    pub notes: Vec<String>,
    /// The questions that must be answered before the offer can be converted.
    pub questions: Vec<String>,
    /// The check of the written files, or of the input if its errors prevented the conversion.
    pub checked: Checked,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WrittenFile {
    pub name: String,
    pub bytes: Vec<u8>,
}

impl Convert {
    pub fn new(settings: &Settings, file: Input, format: OfferFormat) -> Self {
        Self { settings: settings.clone(), file, target: Target { format, ..Target::default() } }
    }

    pub const fn market(mut self, market: Market) -> Self {
        self.target.market = Some(market);
        self
    }

    pub const fn day(mut self, day: DeliveryDay) -> Self {
        self.target.day = Some(day);
        self
    }

    pub const fn minutes(mut self, minutes: Resolution) -> Self {
        self.target.minutes = Some(minutes);
        self
    }

    /// Keeps one side of a file that has both.
    pub const fn side(mut self, side: Side) -> Self {
        self.target.side = Some(side);
        self
    }

    /// Gives the participant's code at OPCOM, or the portfolio at BRM.
    pub fn sender(mut self, sender: impl Into<String>) -> Self {
        self.target.sender = Some(sender.into());
        self
    }

    /// Says how the offer moves to or from a day on which the clocks change.
    pub const fn clock_change(mut self, way: ClockChange) -> Self {
        self.target.clock_change = Some(way);
        self
    }

    /// Writes the files, dated `now`. Fails if the settings are unusable or the target cannot hold the offer.
    pub fn run(&self, now: Timestamp) -> Result<Converted, Error> {
        let check = CheckRequest { files: vec![self.file.0.clone()], ..self.settings.request.clone() };
        let request =
            ConvertRequest { check, target: self.target.clone(), now, language: self.settings.language };
        let conversion = convert_with(&request, &self.settings.extras)?;
        let catalogue = self.settings.catalogue();
        let files =
            conversion.files.into_iter().map(|file| WrittenFile { name: file.name, bytes: file.bytes });
        Ok(Converted {
            files: files.collect(),
            notes: conversion.notes.iter().map(|note| catalogue.say(note)).collect(),
            questions: conversion.questions.iter().map(|question| catalogue.say(&question.text)).collect(),
            checked: Checked::new(Board { report: conversion.report, ..Board::default() }, &self.settings),
        })
    }
}
