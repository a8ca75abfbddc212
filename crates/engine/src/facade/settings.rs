use licita_findings::{Catalogue, Language};
use licita_market::Rate;
use licita_protocol::check::{CheckRequest, Extras, File};

use super::Error;
use crate::tables::read_plan;
use crate::{read_layout, read_overrides, read_participant_with_extras, read_rates, read_schema};

/// Everything that a check, a conversion or a settlement depends on apart from its files.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Settings {
    pub(super) request: CheckRequest,
    pub(super) extras: Extras,
    pub(super) language: Language,
}

impl Settings {
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses the language of all sentences in the results.
    pub const fn language(mut self, language: Language) -> Self {
        self.language = language;
        self
    }

    /// Gives the rate in RON for a euro, whatever the day.
    pub const fn rate(mut self, rate: Rate) -> Self {
        self.request.context.rate = Some(rate);
        self
    }

    /// Adds the National Bank's file of rates, from which each auction takes its own.
    pub fn rates(mut self, bytes: &[u8]) -> Result<Self, Error> {
        self.request.context.rates.extend(read_rates(bytes)?);
        Ok(self)
    }

    /// Reads the participant's file.
    pub fn participant(mut self, bytes: &[u8]) -> Result<Self, Error> {
        let (participant, own) = read_participant_with_extras(bytes)?;
        self.request.context.participant = Some(participant);
        (self.extras.is_dealer, self.extras.letters) = (own.is_dealer, own.letters);
        self.extras.portfolios = own.portfolios;
        Ok(self)
    }

    /// Reads a file of figures that take the place of published limits.
    pub fn limits(mut self, bytes: &[u8]) -> Result<Self, Error> {
        self.request.context.overrides = read_overrides(bytes)?;
        Ok(self)
    }

    /// Reads a layout of OPCOM's XML.
    pub fn layout(mut self, bytes: &[u8]) -> Result<Self, Error> {
        self.request.layout = Some(read_layout(bytes)?);
        Ok(self)
    }

    /// Reads a member's own XSD, to validate XML files against.
    pub fn schema(mut self, bytes: &[u8]) -> Result<Self, Error> {
        read_schema(bytes)?;
        self.request.schema = Some(File { bytes: bytes.into(), ..File::default() });
        Ok(self)
    }

    /// Adds a plan file, which says how a table is read and answers any question about it.
    pub fn plan(mut self, bytes: &[u8]) -> Result<Self, Error> {
        self.extras.plans.push(read_plan(bytes)?);
        Ok(self)
    }

    pub(super) fn catalogue(&self) -> Catalogue {
        Catalogue::new(self.language)
    }
}
