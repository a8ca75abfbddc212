//! The flags that say what has been traded already.

use std::path::PathBuf;

use clap::Args;
use licita_engine::protocol::check::{CheckRequest, Extras};
use licita_market::OrderCurrency;
use licita_market::position::Traded;
use licita_statement::month;

use super::options::one_of;
use super::{OfferOptions, paths};
use crate::terminal::{Failure, Terminal};

#[derive(Args)]
#[command(next_help_heading = "What is traded already, for an intraday offer")]
pub struct ResultOptions {
    /// An offer file of an earlier auction; it may be repeated
    #[arg(long, value_name = "FILE")]
    earlier: Vec<PathBuf>,
    /// An earlier auction's published prices, from which its offers' trades are worked out
    #[arg(long, value_name = "FILE")]
    prices: Vec<PathBuf>,
    /// The currency of a price file that does not name it
    #[arg(long, value_name = "CURRENCY", ignore_case = true, value_parser = one_of(&OrderCurrency::ALL, OrderCurrency::name))]
    prices_currency: Option<OrderCurrency>,
    /// OPCOM's daily note, or BRM's trades as JSON, in place of offers and prices
    #[arg(long, value_name = "FILE")]
    notes: Vec<PathBuf>,
}

impl ResultOptions {
    pub fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        self.earlier.iter().chain(&self.prices).chain(&self.notes)
    }

    /// Works out the trades of the earlier offers, and of those among the request's files that have prices.
    pub fn traded(
        &self,
        request: &CheckRequest,
        options: &OfferOptions,
        extras: &Extras,
        terminal: &Terminal,
    ) -> Result<Vec<Traded>, Failure> {
        let load = |arguments: &[PathBuf]| {
            let paths: Vec<_> =
                arguments.iter().map(|own| paths::list(own, &[], false)).collect::<Result<_, _>>()?;
            options.files(&paths.concat(), &terminal.files)
        };
        let earlier = month::Earlier {
            offers: load(&self.earlier)?,
            prices: load(&self.prices)?,
            notes: load(&self.notes)?,
            prices_currency: self.prices_currency,
        };
        let (traded, warnings) = month::traded_before(request, earlier, extras)?;
        warnings.iter().for_each(|warning| terminal.remark(warning));
        Ok(traded)
    }
}
