//! The first release's request for a settlement, which may hold its [`Scenario`].

use std::collections::BTreeMap;

use licita_findings::Message;
use licita_market::{Eur, Market, Money, Rate};
use licita_protocol::auction::AuctionResult;
use licita_protocol::check::{CheckRequest, File};
use licita_protocol::replay::Trade;
use licita_protocol::session::Session;
use licita_protocol::settle::{self as current, Refusal, SettleTerms, Statement};
use licita_statement::Settlement;
use serde::{Deserialize, Serialize};

use super::scenario::Scenario;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct SettleRequest {
    pub check: CheckRequest,
    pub prices: Vec<File>,
    pub executed: Option<File>,
    pub tradings: Vec<Trading>,
    pub terms: SettleTerms,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Trading {
    Auction {
        name: String,
        session: Option<Market>,
        scenario: Box<Scenario>,
        result: Box<AuctionResult>,
    },
    Continuous {
        name: String,
        zones: Vec<String>,
        trades: Vec<Trade>,
        guarantees: BTreeMap<String, Money<Eur>>,
    },
}

impl SettleRequest {
    fn into_current(self) -> current::SettleRequest {
        let Self { check, prices, executed, tradings, terms } = self;
        let tradings = tradings.into_iter().map(Trading::into_current).collect();
        current::SettleRequest { check, prices, executed, tradings, terms }
    }
}

impl Trading {
    pub fn name(&self) -> &str {
        let (Self::Auction { name, .. } | Self::Continuous { name, .. }) = self;
        name
    }

    fn into_current(self) -> current::Trading {
        match self {
            Self::Auction { name, session, scenario, result } => {
                current::Trading::Auction { name, session, scenario: scenario.into_current().into(), result }
            }
            Self::Continuous { name, zones, trades, guarantees } => {
                current::Trading::Continuous { name, zones, trades, guarantees }
            }
        }
    }

    fn of(trading: current::Trading) -> Result<Self, Message> {
        Ok(match trading {
            current::Trading::Auction { name, session, scenario, result } => {
                Self::Auction { name, session, scenario: Scenario::of_file(*scenario)?.into(), result }
            }
            current::Trading::Continuous { name, zones, trades, guarantees } => {
                Self::Continuous { name, zones, trades, guarantees }
            }
        })
    }
}

pub fn settle(request: &SettleRequest) -> Result<Settlement, Refusal> {
    licita_statement::settle(&request.clone().into_current())
}

pub fn statement(request: &SettleRequest) -> Result<Statement, Refusal> {
    licita_statement::statement(&request.clone().into_current())
}

pub fn open_trading(file: &File, rate: Option<Rate>) -> Result<Trading, Vec<Message>> {
    Ok(Trading::of(licita_statement::open_trading(file, rate)?)?)
}

pub fn trade_session(name: String, session: &Session) -> Result<Trading, Message> {
    Trading::of(licita_statement::trade_session(name, session)?)
}

pub fn with_files(request: SettleRequest) -> Result<SettleRequest, Vec<Message>> {
    let current::SettleRequest { check, prices, executed, tradings, terms } =
        licita_statement::with_files(request.into_current())?;
    let tradings = tradings.into_iter().map(Trading::of).collect::<Result<_, _>>()?;
    Ok(SettleRequest { check, prices, executed, tradings, terms })
}
