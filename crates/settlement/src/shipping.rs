//! The TSO as shipping agent (day-ahead procedure, 6.4.5 and 6.6.4–7): it trades the net position with the
//! exchange in RON, and settles with its neighbours in EUR, some days later.

use licita_market::vat::Vat;
use licita_market::{Decimal, Energy, Eur, Money, Power, Price, Quarters, Rate};

use crate::note_row::Booked;
use crate::{Amounts, Holder, Ledger};

#[derive(Clone, Debug, PartialEq)]
pub struct Border {
    pub neighbour: Neighbour,
    pub flows: Vec<Flow>,
    /// The congestion rent of a whole flow-based region, which arises at no single border.
    pub shared_rent: Money<Eur>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
pub enum Neighbour {
    Zone(String),
    FlowBasedRegion,
    /// The neighbours that a book only stands in for, and what rounded flows leave of the net position.
    Unnamed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flow {
    pub time: Quarters,
    /// The power exported. An import is negative.
    pub export: Power,
    pub home: Price<Eur>,
    pub abroad: Price<Eur>,
}

/// The shipping agent's day. Money is positive where it collects.
#[derive(Clone, Debug, PartialEq)]
pub struct Shipping {
    pub borders: Vec<BorderAccount>,
    /// The value of its trades with the exchanges, before VAT.
    pub with_exchange: Money,
    pub rate: Rate,
    /// The rate at which it changes its euros.
    pub payment_rate: Rate,
}

/// One border's payments. Energy is paid at the exporting zone's price, so rent arises on the importing side.
#[derive(Clone, Debug, PartialEq)]
pub struct BorderAccount {
    pub neighbour: Neighbour,
    pub exported: Energy,
    pub imported: Energy,
    pub for_exports: Money<Eur>,
    pub for_imports: Money<Eur>,
    /// The congestion rent on imports, which the agent collects and hands on.
    pub rent_at_home: Money<Eur>,
    pub rent_abroad: Money<Eur>,
}

impl Border {
    pub const fn new(neighbour: Neighbour, flows: Vec<Flow>) -> Self {
        Self { neighbour, flows, shared_rent: Money::ZERO }
    }
}

impl Neighbour {
    pub const fn kind(&self) -> &'static str {
        self.into_str()
    }

    pub fn zone(&self) -> Option<&str> {
        match self {
            Self::Zone(zone) => Some(zone),
            Self::FlowBasedRegion | Self::Unnamed => None,
        }
    }
}

impl Shipping {
    /// Settles the shipping agent's day. Returns `None` for a ledger that does not hold a whole market.
    pub fn of(ledger: &Ledger, payment_rate: Option<Rate>) -> Option<Self> {
        let (borders, rate) = (ledger.borders.as_ref()?, ledger.prices.rate?);
        Some(Self {
            borders: borders.iter().map(BorderAccount::of).collect(),
            with_exchange: net_value(ledger, |holder| *holder == Holder::ShippingAgent),
            rate,
            payment_rate: payment_rate.unwrap_or(rate),
        })
    }

    /// Returns what is left in EUR once the neighbours and the rent are paid.
    pub fn euros(&self) -> Money<Eur> {
        self.borders.iter().map(|border| border.for_exports + border.for_imports - border.rent_at_home).sum()
    }

    pub fn rent(&self) -> Money<Eur> {
        self.borders.iter().map(BorderAccount::rent).sum()
    }

    /// Converts euros to RON at the rate of the day of payment.
    pub fn in_ron(&self, money: Money<Eur>) -> Money {
        self.payment_rate.money_in_ron(money).rounded()
    }

    /// Returns the gain or loss from the rate's move between the auction and the payment.
    pub fn exchange_result(&self) -> Money {
        self.in_ron(self.euros()) - self.rate.money_in_ron(self.euros()).rounded()
    }

    /// Returns the result at the auction's own rate, which comes from the rounding of prices in RON.
    pub fn price_rounding(&self) -> Money {
        self.result() - self.exchange_result()
    }

    pub fn result(&self) -> Money {
        self.with_exchange + self.in_ron(self.euros())
    }
}

impl BorderAccount {
    fn of(border: &Border) -> Self {
        let energy = |flow: &Flow| flow.export.over_quarters(flow.time.count());
        let flows =
            |is_export: bool| border.flows.iter().filter(move |flow| flow.export.is_positive() == is_export);
        let value = |is_export: bool, price: fn(&Flow) -> Price<Eur>| {
            flows(is_export).map(|flow| price(flow) * energy(flow)).sum::<Money<Eur>>()
        };
        let spread = |flow: &Flow| flow.abroad - flow.home;
        Self {
            neighbour: border.neighbour.clone(),
            exported: flows(true).map(energy).sum(),
            imported: -flows(false).map(energy).sum::<Energy>(),
            for_exports: value(true, |flow| flow.home).rounded(),
            for_imports: value(false, |flow| flow.abroad).rounded(),
            rent_at_home: value(false, spread).rounded(),
            rent_abroad: (value(true, spread) + border.shared_rent).rounded(),
        }
    }

    pub fn rent(&self) -> Money<Eur> {
        self.rent_at_home + self.rent_abroad
    }

    /// Returns what the market across the border collects for these flows, at its own prices.
    pub fn abroad(&self) -> Money<Eur> {
        -(self.for_exports + self.rent_abroad + self.for_imports)
    }
}

/// Returns the value of these holders' trades before VAT, rounded as each holder's own note is.
pub(crate) fn net_value(ledger: &Ledger, counts: impl Fn(&Holder) -> bool) -> Money {
    let mut trades: Vec<Booked> = Booked::all(ledger).filter(|booked| counts(&booked.trade.holder)).collect();
    trades.sort_by_key(|booked| &booked.trade.holder);
    let accounts = trades.chunk_by(|one, other| one.trade.holder == other.trade.holder);
    accounts.map(|own| Amounts::of(own, Vat::flat(Decimal::ZERO), |quote| quote.ron).net_value()).sum()
}
