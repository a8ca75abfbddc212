//! The daily settlement note (day-ahead procedure, 6.6.9–11; intraday procedure, 7.8.18 and 9.1).

use std::collections::BTreeMap;

use licita_market::limits::Limits;
use licita_market::participant::net_of_vat;
use licita_market::vat::{Supply, Vat};
use licita_market::{
    Currency, Decimal, DeliveryDay, Energy, Eur, Market, Money, Price, Resolution, Ron, Side,
};

use crate::{Holder, Ledger, Mechanism, Trade, TradePrice};

#[derive(Clone, Debug, PartialEq)]
pub struct Note {
    pub account: Account,
    pub terms: Terms,
    pub ron: Amounts<Ron>,
    /// The amounts in EUR, for continuous trading only. They leave out the tariff.
    pub eur: Option<Amounts<Eur>>,
    /// Whether some trade in it is only assumed.
    pub is_uncertain: bool,
}

/// The day, holder and mechanism that one note covers.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Account {
    pub day: DeliveryDay,
    pub holder: Holder,
    pub mechanism: Mechanism,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Terms {
    /// The VAT rate in percent. In a [`Note`] it is the rate on purchases, which a guarantee must also cover.
    pub vat: Decimal,
    /// The exchange's tariff for each MWh that is bought or sold.
    pub tariff: Option<Price>,
    /// The guarantee less earlier obligations, before VAT is taken off.
    pub free_guarantee: Option<Money>,
}

/// A note's lines in one currency.
#[derive(Clone, Debug, PartialEq)]
pub struct Amounts<C: Currency> {
    pub lines: Vec<Line<C>>,
}

/// One line of a note. Money is positive where the holder collects.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line<C: Currency> {
    pub item: Item,
    pub energy: Energy,
    pub value: Money<C>,
    pub vat: Money<C>,
}

/// What a line is for. A negative price pays for the service of taking energy off, which is invoiced apart
/// from the energy.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
pub enum Item {
    Sold,
    SoldBelowZero,
    Bought,
    BoughtBelowZero,
    Tariff,
}

/// Draws up a note for each holder, mechanism and day, but none for the exchange's own residual.
///
/// [`Terms::vat`] applies to every line.
pub fn notes(ledgers: &[Ledger], terms_of: impl Fn(&Account) -> Terms) -> Vec<Note> {
    notes_with(ledgers, &terms_of, |account| Vat::flat(terms_of(account).vat))
}

/// Draws up the same notes as [`notes`], with the VAT of each supply in place of [`Terms::vat`].
pub fn notes_with(
    ledgers: &[Ledger],
    terms_of: impl Fn(&Account) -> Terms,
    vat_of: impl Fn(&Account) -> Vat,
) -> Vec<Note> {
    let mut accounts: BTreeMap<Account, Vec<Booked>> = BTreeMap::new();
    for ledger in ledgers {
        for booked in Booked::all(ledger).filter(|booked| booked.trade.holder != Holder::Residual) {
            let mechanism = Mechanism::of(booked.trade.market);
            let account = Account { day: ledger.day, holder: booked.trade.holder.clone(), mechanism };
            accounts.entry(account).or_default().push(booked);
        }
    }
    let note = |(account, trades): (Account, Vec<Booked>)| {
        let (terms, vat) = (terms_of(&account), vat_of(&account));
        Note::new(account, terms, vat, &trades)
    };
    accounts.into_iter().map(note).collect()
}

/// A trade, with the length of its auction's intervals.
#[derive(Clone, Copy)]
pub(crate) struct Booked<'a> {
    pub trade: &'a Trade,
    interval: Resolution,
}

/// A row of OPCOM's note, which is rounded by itself (payments procedure, annexes 2–4).
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Row {
    Interval { auction: Market, number: u32 },
    ContinuousTrade(usize),
}

impl<'a> Booked<'a> {
    pub(crate) fn all(ledger: &'a Ledger) -> impl Iterator<Item = Self> {
        let mut lengths: Vec<Resolution> = ledger.trades.iter().map(|trade| trade.order.resolution).collect();
        // A real auction has the day's finest intervals whatever was offered. A simulated one has its own.
        if ledger.borders.is_none() {
            lengths.extend(Limits::on(ledger.market, Some(ledger.day), &[]).resolutions());
        }
        let interval = lengths.into_iter().min().unwrap_or(Resolution::Quarter);
        ledger.trades.iter().map(move |trade| Self { trade, interval })
    }
}

impl Note {
    fn new(account: Account, terms: Terms, vat: Vat, trades: &[Booked]) -> Self {
        // The TSO pays no tariff, and gives no guarantee (6.6.6, 6.6.11).
        let terms = if account.holder == Holder::ShippingAgent { Terms::default() } else { terms };
        let terms = Terms { vat: vat.percent(Supply::Purchase), ..terms };
        let mut ron = Amounts::of(trades, vat, |quote| quote.ron);
        if let Some(tariff) = terms.tariff {
            let energy = ron.energy(Side::Sell) + ron.energy(Side::Buy);
            ron.lines.push(Line::adding(Item::Tariff, &[(energy, -tariff * energy)], vat));
        }
        let eur = (account.mechanism == Mechanism::Continuous)
            .then(|| Amounts::of(trades, vat, |quote| quote.eur.unwrap_or_default()));
        let is_uncertain = trades.iter().any(|booked| booked.trade.doubt.is_some());
        Self { account, terms, ron, eur, is_uncertain }
    }

    /// Returns what the next auction's offers may be worth while this note is unpaid. Money that is yet to be
    /// collected frees nothing.
    pub fn guarantee_left(&self) -> Option<Money> {
        Some(net_of_vat(self.terms.free_guarantee? + self.ron.total().min(Money::ZERO), self.terms.vat))
    }
}

impl<C: Currency> Amounts<C> {
    pub(crate) fn of(trades: &[Booked], vat: Vat, price_of: impl Fn(TradePrice) -> Price<C>) -> Self {
        let line = |(item, side, is_below_zero): (Item, Side, bool)| {
            let mut rows: BTreeMap<Row, (Energy, Money<C>)> = BTreeMap::new();
            for (index, &Booked { trade, interval }) in trades.iter().enumerate() {
                let legs = trade.legs.iter().filter(|_| trade.side == side);
                for leg in legs.filter(|leg| price_of(leg.price).is_negative() == is_below_zero) {
                    let energy = leg.power.over_quarters(1);
                    let value = price_of(leg.price) * energy;
                    for quarter in leg.time.start..leg.time.end {
                        let row = if trade.market.is_continuous() {
                            Row::ContinuousTrade(index)
                        } else {
                            Row::Interval { auction: trade.market, number: quarter / interval.quarters() }
                        };
                        let sums = rows.entry(row).or_default();
                        sums.0 += energy;
                        sums.1 += if side == Side::Sell { value } else { -value };
                    }
                }
            }
            Line::adding(item, &Vec::from_iter(rows.into_values()), vat)
        };
        Self { lines: Item::TRADED.map(line).into() }
    }

    pub fn energy(&self, side: Side) -> Energy {
        let is_of_side =
            |line: &&Line<C>| Item::TRADED.iter().any(|kind| (kind.0, kind.1) == (line.item, side));
        self.lines.iter().filter(is_of_side).map(|line| line.energy).sum()
    }

    /// Returns the value of the trades alone, before the tariff and VAT.
    pub fn net_value(&self) -> Money<C> {
        self.lines.iter().filter(|line| line.item != Item::Tariff).map(|line| line.value).sum()
    }

    pub fn before_vat(&self) -> Money<C> {
        self.lines.iter().map(|line| line.value).sum()
    }

    pub fn vat(&self) -> Money<C> {
        self.lines.iter().map(|line| line.vat).sum()
    }

    /// Returns the amount to collect, VAT included. A negative amount is to be paid.
    pub fn total(&self) -> Money<C> {
        self.before_vat() + self.vat()
    }
}

impl<C: Currency> Line<C> {
    /// Sums rows into a line. Each row's exact value is rounded first, and then the VAT on it.
    fn adding(item: Item, rows: &[(Energy, Money<C>)], vat: Vat) -> Self {
        let share = vat.percent(item.supply()).saturating_mul(Decimal::new(1, 2));
        let values = || rows.iter().map(|(_, exact)| exact.rounded());
        Self {
            item,
            energy: rows.iter().map(|&(energy, _)| energy).sum(),
            value: values().sum(),
            vat: values().map(|value| value.times(share).rounded()).sum(),
        }
    }
}

impl Item {
    const TRADED: [(Self, Side, bool); 4] = [
        (Self::Sold, Side::Sell, false),
        (Self::SoldBelowZero, Side::Sell, true),
        (Self::Bought, Side::Buy, false),
        (Self::BoughtBelowZero, Side::Buy, true),
    ];

    /// Returns the kind of supply that the item is for VAT.
    pub const fn supply(self) -> Supply {
        match self {
            Self::Sold => Supply::Sale,
            Self::Bought => Supply::Purchase,
            Self::SoldBelowZero | Self::BoughtBelowZero | Self::Tariff => Supply::Service,
        }
    }

    pub const fn name(self) -> &'static str {
        self.into_str()
    }
}
