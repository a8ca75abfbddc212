//! Settles one owner's day from its offers, and holds it against the exchange's notes.

use std::collections::BTreeSet;

use licita_findings::{Message, msg};
use licita_formats::notes::ExchangeNote;
use licita_market::vat::Vat;
use licita_market::{DeliveryDay, Market, OrderCurrency, Price, Ron, StatedCurrency};
use licita_protocol::check::{CheckRequest, Extras, File};
use licita_protocol::month::MonthRequest;
use licita_protocol::settle::{Need, Refusal, SettleRequest, SettleTerms};
use licita_settlement::{Account, Amounts, Holder, Mechanism, NoteRow};

use super::accounts::{Accounts, Entry};
use super::differences;
use super::owner::Owner;
use super::price_book::PriceBook;
use super::sort::DayFiles;
use crate::{PriceFile, Settlement, required_rate, settle_at, vat};

/// An owner's day, with the settings that it is settled by.
pub struct OneDay<'a> {
    pub day: DeliveryDay,
    pub owner: &'a Owner,
    /// The request without files.
    pub request: SettleRequest,
    pub extras: Extras,
    prices: &'a PriceBook,
}

/// An exchange's note, with its rows in RON.
pub struct NoteInRon {
    pub mechanism: Mechanism,
    pub rows: Vec<NoteRow>,
    has_vat: bool,
}

/// An offer file, with its market.
pub type Offered = (File, Market);

impl<'a> OneDay<'a> {
    pub fn new(
        (day, owner): (DeliveryDay, &'a Owner),
        month: &MonthRequest,
        extras: &Extras,
        prices: &'a PriceBook,
    ) -> Self {
        let portfolio = owner.portfolio.and_then(|index| extras.portfolios.get(index));
        let check = CheckRequest {
            context: licita_check::portfolios::context_of(&month.check, extras, portfolio).into_owned(),
            layout: month.check.layout.clone(),
            schema: month.check.schema.clone(),
            ..CheckRequest::default()
        };
        let SettleTerms { prices_currency, vat, tariff, .. } = month.terms;
        let terms = SettleTerms { prices_currency, vat, tariff, ..SettleTerms::default() };
        let mut extras = extras.clone();
        extras.portfolios = Vec::from_iter(portfolio.cloned());
        extras.is_dealer |= portfolio.is_some_and(|own| own.is_dealer);
        Self {
            day,
            owner,
            request: SettleRequest { check, terms, ..SettleRequest::default() },
            extras,
            prices,
        }
    }

    /// Returns the accounts of this day alone.
    pub fn accounts(
        &self,
        offers: Vec<Offered>,
        given: &DayFiles,
        keeps_rows: bool,
    ) -> Result<Accounts, Refusal> {
        let mut accounts = Accounts::default();
        let notes = self.notes(given, &mut accounts.warnings)?;
        let mut offered = BTreeSet::from_iter(offers.iter().map(|(_, market)| *market));
        let has_note = |market: &Market| notes.iter().any(|note| note.mechanism == Mechanism::of(*market));
        if let Some(fault) = &given.fault {
            return Err(fault.clone().into());
        }
        let settlements = match self.settle(offers, &given.executed) {
            Ok(settlements) => settlements,
            // The exchange's own account needs no offers or prices.
            Err(refusal) if offered.iter().all(has_note) => {
                accounts.warnings.push(msg!("month-from-note", day = self.day, reason = refusal.reason));
                offered.clear();
                Vec::new()
            }
            Err(refusal) => return Err(refusal),
        };
        let is_converted = settlements.iter().flat_map(|own| &own.prices).any(|prices| prices.rate.is_some());
        for settlement in settlements {
            self.record(settlement, keeps_rows || !notes.is_empty(), &mut accounts);
        }
        let ours = Vec::from_iter(accounts.entries.iter().flat_map(|entry| entry.rows.iter().cloned()));
        for NoteInRon { mechanism, rows, has_vat } in notes {
            let (theirs, mut rows): (Vec<_>, Vec<_>) =
                rows.into_iter().partition(|row| offered.contains(&row.market));
            for &market in offered.iter().filter(|market| Mechanism::of(**market) == mechanism) {
                let notes = differences::Notes { ours: &ours, theirs: &theirs, has_vat, is_converted };
                accounts.differences.extend(notes.compare(self.day, self.owner, market));
                accounts.compared += 1;
            }
            if !rows.is_empty() {
                let vat = self.vat(mechanism);
                if !has_vat {
                    rows = rows.into_iter().map(|row| row.rounded_with(vat)).collect();
                }
                let ron = Amounts::of_rows(&rows).with_tariff(self.tariff(), vat);
                accounts.entries.push(Entry { rows, is_from_note: true, ..self.entry(mechanism, ron, vat) });
            }
        }
        if !keeps_rows {
            accounts.entries.iter_mut().for_each(|entry| entry.rows = Vec::new());
        }
        Ok(accounts)
    }

    /// Settles the offers. One confirmation covers them all, unless its name says which auction it is for.
    pub fn settle(&self, mut offers: Vec<Offered>, executed: &[&File]) -> Result<Vec<Settlement>, Refusal> {
        let mut settlements = Vec::new();
        for (index, file) in executed.iter().enumerate() {
            let named = PriceFile::named_market(&file.name);
            let gate = named.or((executed.len() > 1).then_some(Market::OpcomDayAhead));
            let is_confirmed =
                |(_, market): &mut Offered| gate.is_none_or(|gate| gate.shares_gate_with(*market));
            let own = Vec::from_iter(offers.extract_if(.., is_confirmed));
            if own.is_empty() {
                let twin = executed[..index].iter().find(|twin| PriceFile::named_market(&twin.name) == named);
                let cause = twin.map_or(msg!("month-confirms-nothing"), |twin| {
                    msg!("month-confirmed-twice", other = &twin.name)
                });
                return Err(cause.in_file(&file.name).into());
            }
            settlements.push(self.settle_together(own, Some(file))?);
        }
        if !offers.is_empty() {
            settlements.push(self.settle_together(offers, None)?);
        }
        Ok(settlements)
    }

    fn settle_together(&self, offers: Vec<Offered>, executed: Option<&File>) -> Result<Settlement, Refusal> {
        let (files, markets): (Vec<File>, Vec<Market>) = offers.into_iter().unzip();
        let mut request = SettleRequest { executed: executed.cloned(), ..self.request.clone() };
        request.check.files = files;
        let prices = self.prices.of(self.day, &markets);
        if let Some(&market) = markets.iter().find(|&&market| !self.has_prices(market)) {
            let unread = self.prices.faults.iter().find(|(day, _)| *day == Some(self.day));
            return Err(match unread {
                Some((_, reason)) => reason.clone().into(),
                None => {
                    Refusal { reason: msg!("month-no-prices", market = market), need: Some(Need::Prices) }
                }
            });
        }
        settle_at(&request, &self.extras, &prices)
    }

    pub fn has_prices(&self, market: Market) -> bool {
        !self.prices.of(self.day, &[market]).is_empty()
    }

    fn record(&self, settlement: Settlement, keeps_rows: bool, accounts: &mut Accounts) {
        let mut rows = if keeps_rows { settlement.note_rows() } else { Vec::new() };
        for note in &settlement.notes {
            let own = settlement.trades().map(|(_, trade)| trade).filter(|own| {
                (&own.holder, Mechanism::of(own.market)) == (&note.account.holder, note.account.mechanism)
            });
            accounts.entries.push(Entry {
                uncertain_lines: own.filter(|trade| trade.doubt.is_some()).count(),
                rows: rows
                    .extract_if(.., |(account, _)| *account == note.account)
                    .flat_map(|(_, rows)| rows)
                    .collect(),
                ..self.entry(note.account.mechanism, note.ron.clone(), settlement.vat_of(note))
            });
        }
        let objections = settlement.objections.into_iter().flatten();
        accounts.objections.extend(objections.map(|objection| (self.day, self.owner.clone(), objection)));
        accounts.warnings.extend(settlement.warnings);
    }

    /// Returns one note for each mechanism, in RON.
    pub fn notes(&self, given: &DayFiles, warnings: &mut Vec<Message>) -> Result<Vec<NoteInRon>, Refusal> {
        let mut notes: Vec<(&str, NoteInRon)> = Vec::new();
        for (name, note) in &given.notes {
            warnings.extend(note.warnings.iter().map(|warning| warning.clone().in_file(name)));
            let note = self.in_ron(note)?;
            let Some((first, known)) = notes.iter_mut().find(|(_, known)| known.mechanism == note.mechanism)
            else {
                notes.push((name, note));
                continue;
            };
            // The same note may come twice, and each intraday auction's or each order's may come by itself.
            let overlaps = |row: &NoteRow| {
                known
                    .rows
                    .iter()
                    .any(|own| own.market == row.market && (own.code.is_none() || own.code == row.code))
            };
            if !note.rows.iter().any(overlaps) {
                known.rows.extend(note.rows);
            } else if known.rows != note.rows {
                return Err(msg!("month-notes-twice", one = *first, other = *name).into());
            }
        }
        Ok(notes.into_iter().map(|(_, note)| note).collect())
    }

    /// Keeps a note's own figures if it is in RON. One in EUR is worked out anew at the day's rate, without VAT.
    fn in_ron(&self, note: &ExchangeNote) -> Result<NoteInRon, Refusal> {
        let (currency, is_in_ron) =
            (StatedCurrency::from(note.currency), note.currency == OrderCurrency::Ron);
        let mut rows = Vec::new();
        for stated in &note.rows {
            let rate =
                (!is_in_ron).then(|| required_rate(&self.request, stated.market, self.day)).transpose()?;
            let Some(price) = currency.to_ron(stated.price, rate) else { continue };
            let row =
                rows.push_mut(NoteRow::new(stated.market, stated.side, stated.time, stated.energy, price));
            row.code.clone_from(&stated.code);
            if let Some(amounts) = currency.ron_amount(stated.value).zip(currency.ron_amount(stated.vat)) {
                (row.value, row.vat) = amounts;
            }
        }
        Ok(NoteInRon { mechanism: note.mechanism, rows, has_vat: note.has_vat && is_in_ron })
    }

    fn vat(&self, mechanism: Mechanism) -> Vat {
        let account = Account { day: self.day, holder: Holder::Participant(String::new()), mechanism };
        vat::of(&account, true, &self.request, &self.extras)
    }

    fn tariff(&self) -> Option<Price> {
        self.request.terms.tariff.or_else(|| self.request.check.context.participant.as_ref()?.tariff)
    }

    fn entry(&self, mechanism: Mechanism, ron: Amounts<Ron>, vat: Vat) -> Entry {
        let (day, owner) = (self.day, self.owner.clone());
        Entry { day, owner, mechanism, ron, vat, uncertain_lines: 0, is_from_note: false, rows: Vec::new() }
    }
}
