use licita_market::Money;
use licita_protocol::settle::SettleRequest;
use licita_statement::{settle_with, with_files_cleared_by, write_settlement};

use super::simulate::clear_until;
use super::{Error, Input, Settings};

/// Settles offers against published prices, or a whole simulated market.
#[derive(Clone, Debug)]
#[must_use]
pub struct Settle {
    settings: Settings,
    request: SettleRequest,
}

/// The outcome of a [`Settle`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Settled {
    /// The net value of all the settlement notes before VAT, in RON. It is negative if the participants pay.
    pub net_value: Money,
    /// Warnings about what may make the settlement wrong.
    pub warnings: Vec<String>,
    json: String,
}

impl Settle {
    pub fn new(settings: &Settings) -> Self {
        let request = SettleRequest { check: settings.request.clone(), ..SettleRequest::default() };
        Self { settings: settings.clone(), request }
    }

    /// Adds an offer file, a scenario or a session.
    pub fn file(mut self, file: Input) -> Self {
        self.request.check.files.push(file.0);
        self
    }

    /// Adds the published prices of one auction.
    pub fn prices(mut self, file: Input) -> Self {
        self.request.prices.push(file.0);
        self
    }

    /// Gives the table of quantities that the exchange has confirmed.
    pub fn executed(mut self, file: Input) -> Self {
        self.request.executed = Some(file.0);
        self
    }

    /// Chooses the one participant of a whole market whose notes are wanted.
    pub fn only(mut self, participant: impl Into<String>) -> Self {
        self.request.terms.participant = Some(participant.into());
        self
    }

    pub fn run(&self) -> Result<Settled, Error> {
        self.run_until(|| false)
    }

    /// Settles a scenario on its best outcome by the time that `is_time_up` returns true. It is called often.
    pub fn run_until(&self, mut is_time_up: impl FnMut() -> bool) -> Result<Settled, Error> {
        let request =
            with_files_cleared_by(self.request.clone(), &mut |book| clear_until(book, &mut is_time_up))?;
        let settlement = settle_with(&request, &self.settings.extras).map_err(|refusal| refusal.reason)?;
        let catalogue = self.settings.catalogue();
        let notes = settlement.notes.iter().filter(|note| settlement.is_wanted(&note.account.holder));
        Ok(Settled {
            net_value: notes.map(|note| note.ron.net_value()).sum(),
            warnings: settlement.warnings.iter().map(|warning| catalogue.say(warning)).collect(),
            json: write_settlement(&settlement, &catalogue),
        })
    }
}

impl Settled {
    /// Returns the whole settlement, as `licita settle --format json` prints it.
    pub fn to_json(&self) -> String {
        self.json.clone()
    }
}
