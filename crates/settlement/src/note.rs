//! The daily settlement note (day-ahead procedure, 6.6.9–11; intraday procedure, 7.8.18 and 9.1).

use std::collections::BTreeMap;

use licita_market::participant::net_of_vat;
use licita_market::{Currency, Decimal, DeliveryDay, Energy, Eur, Money, Price, Ron, Side};

use crate::{Holder, Ledger, Mechanism, Trade, TradePrice};

#[derive(Clone, Debug, PartialEq)]
pub struct Note {
    pub account: Account,
    pub terms: Terms,
    pub ron: Amounts<Ron>,
    /// For continuous trading, which is in EUR. The tariff is not in it.
    pub eur: Option<Amounts<Eur>>,
    /// Whether some trade in it is only assumed.
    pub is_uncertain: bool,
}

/// What gets a note of its own.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Account {
    pub day: DeliveryDay,
    pub holder: Holder,
    pub mechanism: Mechanism,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Terms {
    /// In percent.
    pub vat: Decimal,
    /// For each MWh that is bought or sold.
    pub tariff: Option<Price>,
    /// The guarantee less earlier obligations, VAT not yet taken off.
    pub free_guarantee: Option<Money>,
}

/// A note's lines in one currency.
#[derive(Clone, Debug, PartialEq)]
pub struct Amounts<C: Currency> {
    pub lines: Vec<Line<C>>,
}

/// Money is positive where the holder collects.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line<C: Currency> {
    pub item: Item,
    pub energy: Energy,
    pub value: Money<C>,
    pub vat: Money<C>,
}

/// A negative price pays for the service of taking energy off, which is invoiced apart from the energy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Sold,
    SoldBelowZero,
    Bought,
    BoughtBelowZero,
    Tariff,
}

/// One for each holder, mechanism and day; none for the exchange's own residual.
pub fn notes(ledgers: &[Ledger], terms_of: impl Fn(&Account) -> Terms) -> Vec<Note> {
    let mut accounts: BTreeMap<Account, Vec<&Trade>> = BTreeMap::new();
    for ledger in ledgers {
        for trade in ledger.trades.iter().filter(|trade| trade.holder != Holder::Residual) {
            let mechanism = Mechanism::of(trade.market);
            let account = Account { day: ledger.day, holder: trade.holder.clone(), mechanism };
            accounts.entry(account).or_default().push(trade);
        }
    }
    accounts.into_iter().map(|(account, trades)| Note::new(terms_of(&account), account, &trades)).collect()
}

impl Note {
    fn new(terms: Terms, account: Account, trades: &[&Trade]) -> Self {
        // The TSO pays no tariff, and gives no guarantee (6.6.6, 6.6.11).
        let is_agent = account.holder == Holder::ShippingAgent;
        let terms = if is_agent { Terms { vat: terms.vat, ..Terms::default() } } else { terms };
        let mut ron = Amounts::of(trades, terms.vat, |quote| quote.ron);
        let energy = ron.energy(Side::Sell) + ron.energy(Side::Buy);
        ron.lines
            .extend(terms.tariff.map(|tariff| Line::new(Item::Tariff, energy, -tariff * energy, terms.vat)));
        let eur = (account.mechanism == Mechanism::Continuous)
            .then(|| Amounts::of(trades, terms.vat, |quote| quote.eur.unwrap_or_default()));
        Self { account, terms, ron, eur, is_uncertain: trades.iter().any(|trade| trade.doubt.is_some()) }
    }

    /// What the next auction's offers may be worth while this note is unpaid. Money that is yet to be collected
    /// frees nothing.
    pub fn guarantee_left(&self) -> Option<Money> {
        Some(net_of_vat(self.terms.free_guarantee? + self.ron.total().min(Money::ZERO), self.terms.vat))
    }
}

impl<C: Currency> Amounts<C> {
    pub(crate) fn of(trades: &[&Trade], vat: Decimal, price_of: impl Fn(TradePrice) -> Price<C>) -> Self {
        let line = |(item, side, is_below_zero): (Item, Side, bool)| {
            let (mut energy, mut value) = (Energy::ZERO, Money::ZERO);
            for leg in trades.iter().filter(|trade| trade.side == side).flat_map(|trade| &trade.legs) {
                let price = price_of(leg.price);
                if price.is_negative() == is_below_zero {
                    energy += leg.energy();
                    value += price * leg.energy();
                }
            }
            Line::new(item, energy, if side == Side::Sell { value } else { -value }, vat)
        };
        Self { lines: Item::TRADED.map(line).into() }
    }

    pub fn energy(&self, side: Side) -> Energy {
        let is_of_side =
            |line: &&Line<C>| Item::TRADED.iter().any(|kind| (kind.0, kind.1) == (line.item, side));
        self.lines.iter().filter(is_of_side).map(|line| line.energy).sum()
    }

    /// Of the trades alone, before the tariff and VAT.
    pub fn net_value(&self) -> Money<C> {
        self.lines.iter().filter(|line| line.item != Item::Tariff).map(|line| line.value).sum()
    }

    pub fn before_vat(&self) -> Money<C> {
        self.lines.iter().map(|line| line.value).sum()
    }

    pub fn vat(&self) -> Money<C> {
        self.lines.iter().map(|line| line.vat).sum()
    }

    /// To collect, or to pay if it is negative.
    pub fn total(&self) -> Money<C> {
        self.before_vat() + self.vat()
    }
}

impl<C: Currency> Line<C> {
    fn new(item: Item, energy: Energy, exact: Money<C>, vat: Decimal) -> Self {
        let value = exact.rounded();
        Self { item, energy, value, vat: value.times(vat).times(Decimal::new(1, 2)).rounded() }
    }
}

impl Item {
    const TRADED: [(Self, Side, bool); 4] = [
        (Self::Sold, Side::Sell, false),
        (Self::SoldBelowZero, Side::Sell, true),
        (Self::Bought, Side::Buy, false),
        (Self::BoughtBelowZero, Side::Buy, true),
    ];

    pub const fn name(self) -> &'static str {
        match self {
            Self::Sold => "sold",
            Self::SoldBelowZero => "sold-below-zero",
            Self::Bought => "bought",
            Self::BoughtBelowZero => "bought-below-zero",
            Self::Tariff => "tariff",
        }
    }
}
