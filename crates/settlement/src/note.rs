//! The daily settlement note (day-ahead procedure, 6.6.9–11; intraday procedure, 7.8.18 and 9.1).

use std::collections::BTreeMap;

use licita_market::participant::net_of_vat;
use licita_market::vat::{Supply, Vat};
use licita_market::{Currency, Decimal, DeliveryDay, Energy, Eur, Money, Price, Ron, Side};

use crate::note_row::{Booked, NoteRow};
use crate::{Holder, Ledger, Mechanism, TradePrice};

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
    let note = |(account, trades): (Account, Vec<Booked>)| {
        let (terms, vat) = (terms_of(&account), vat_of(&account));
        Note::new(account, terms, vat, &trades)
    };
    by_account(ledgers).into_iter().map(note).collect()
}

/// Returns the rows of each note that [`notes_with`] draws up, in RON.
#[doc(hidden)]
pub fn note_rows(ledgers: &[Ledger], vat_of: impl Fn(&Account) -> Vat) -> Vec<(Account, Vec<NoteRow>)> {
    let of_account = |(account, trades): (Account, Vec<Booked>)| {
        let rows = NoteRow::all(&trades, vat_of(&account), |quote| quote.ron);
        (account, rows)
    };
    by_account(ledgers).into_iter().map(of_account).collect()
}

fn by_account(ledgers: &[Ledger]) -> BTreeMap<Account, Vec<Booked<'_>>> {
    let mut accounts: BTreeMap<Account, Vec<Booked>> = BTreeMap::new();
    for ledger in ledgers {
        for booked in Booked::all(ledger).filter(|booked| booked.trade.holder != Holder::Residual) {
            let mechanism = Mechanism::of(booked.trade.market);
            let account = Account { day: ledger.day, holder: booked.trade.holder.clone(), mechanism };
            accounts.entry(account).or_default().push(booked);
        }
    }
    accounts
}

impl Note {
    fn new(account: Account, terms: Terms, vat: Vat, trades: &[Booked]) -> Self {
        // The TSO pays no tariff, and gives no guarantee (6.6.6, 6.6.11).
        let terms = if account.holder == Holder::ShippingAgent { Terms::default() } else { terms };
        let terms = Terms { vat: vat.percent(Supply::Purchase), ..terms };
        let ron = Amounts::of(trades, vat, |quote| quote.ron).with_tariff(terms.tariff, vat);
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
        Self::of_rows(&NoteRow::all(trades, vat, price_of))
    }

    /// Adds up a note's rows, which are rounded already.
    #[doc(hidden)]
    pub fn of_rows(rows: &[NoteRow<C>]) -> Self {
        let line = |(item, _): (Item, Side)| {
            let own = || rows.iter().filter(|row| row.item() == item);
            Line {
                item,
                energy: own().map(|row| row.energy).sum(),
                value: own().map(|row| row.value).sum(),
                vat: own().map(|row| row.vat).sum(),
            }
        };
        Self { lines: Item::TRADED.map(line).into() }
    }

    #[doc(hidden)]
    #[must_use]
    pub fn with_tariff(mut self, tariff: Option<Price<C>>, vat: Vat) -> Self {
        if let Some(tariff) = tariff {
            let energy = self.energy(Side::Sell) + self.energy(Side::Buy);
            let value = (-tariff * energy).rounded();
            self.lines.push(Line { item: Item::Tariff, energy, value, vat: vat.due(Supply::Service, value) });
        }
        self
    }

    pub fn energy(&self, side: Side) -> Energy {
        let is_of_side = |line: &&Line<C>| Item::TRADED.contains(&(line.item, side));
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

impl Item {
    const TRADED: [(Self, Side); 4] = [
        (Self::Sold, Side::Sell),
        (Self::SoldBelowZero, Side::Sell),
        (Self::Bought, Side::Buy),
        (Self::BoughtBelowZero, Side::Buy),
    ];

    pub(crate) const fn of_trade(side: Side, is_below_zero: bool) -> Self {
        match (side, is_below_zero) {
            (Side::Sell, false) => Self::Sold,
            (Side::Sell, true) => Self::SoldBelowZero,
            (Side::Buy, false) => Self::Bought,
            (Side::Buy, true) => Self::BoughtBelowZero,
        }
    }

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
