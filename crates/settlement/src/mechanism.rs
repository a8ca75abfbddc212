use licita_market::Market;
use licita_market::book::AuctionKind;
use licita_market::description::{Description, Exchange};

/// A trading mechanism, which is settled and notified apart from the others (intraday procedure, 9.1.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
pub enum Mechanism {
    #[strum(serialize = "opcom-day-ahead")]
    DayAhead,
    #[strum(serialize = "brm-day-ahead")]
    Brm,
    #[strum(serialize = "opcom-ida")]
    IntradayAuctions,
    #[strum(serialize = "opcom-continuous")]
    Continuous,
}

impl Mechanism {
    pub const fn of(market: Market) -> Self {
        let market = Description::of(market);
        match (market.exchange, market.auction) {
            (Exchange::Opcom, None) => Self::Continuous,
            (Exchange::Opcom, Some(AuctionKind::Intraday)) => Self::IntradayAuctions,
            (Exchange::Opcom, Some(AuctionKind::DayAhead)) => Self::DayAhead,
            (Exchange::Brm, _) => Self::Brm,
        }
    }

    /// Returns the mechanism's first market, whose guarantee is the one before any of the note's trades.
    pub const fn first_market(self) -> Market {
        match self {
            Self::DayAhead => Market::OpcomDayAhead,
            Self::Brm => Market::BrmDayAhead,
            Self::IntradayAuctions => Market::OpcomIda1,
            Self::Continuous => Market::OpcomContinuous,
        }
    }

    pub const fn name(self) -> &'static str {
        self.into_str()
    }

    /// Returns the acronym as in the name of the exchange's own balance responsible party, such as PRE-IDA.
    pub const fn acronym(self) -> &'static str {
        match self {
            Self::DayAhead => "PZU",
            Self::Brm => "BRM",
            Self::IntradayAuctions => "IDA",
            Self::Continuous => "IDCT",
        }
    }
}
