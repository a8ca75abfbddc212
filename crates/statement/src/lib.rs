//! After the trade: confirmations, settlement notes, physical notifications and the shipping agent's account.

mod auction;
mod export;
mod json;
pub mod month;
mod objections;
mod offers;
mod opening;
mod papers;
mod prices;
mod session;
mod shortfall;
mod statement;
mod vat;

use std::collections::{BTreeMap, BTreeSet};

pub use export::daily_notes;
pub use export::export;
use jiff::civil::Date;
pub use json::write as write_settlement;
use licita_findings::{Message, msg};
use licita_formats::overrides;
use licita_market::description::Description;
use licita_market::participant::{Guarantee, Participant};
use licita_market::vat::Vat;
use licita_market::{Decimal, DeliveryDay, Energy, Market, Money, Price, Rate, Ron, Side};
use licita_protocol::check::{CheckRequest, Extras};
use licita_protocol::settle::{Need, Refusal, SettleRequest, SettleTerms, Totals, Trading};
pub use licita_settlement as settlement;
use licita_settlement::{
    Account, Amounts, Balance, Holder, Ledger, Note, NoteRow, Notification, Shipping, Terms, Trade,
};
pub use objections::Objection;
pub use opening::{
    open_trading, open_trading_with, role_of, trade_session, with_files, with_files_cleared_by,
};
pub use papers::interval_notes;
pub use papers::papers;
use prices::PriceFile;
pub use prices::PriceList;
pub use statement::{statement, statement_with};

use licita_check::guarantees;

#[derive(Default)]
pub struct Settlement {
    pub ledgers: Vec<Ledger>,
    pub notes: Vec<Note>,
    pub notifications: Vec<Notification>,
    /// One entry for each ledger that holds a whole market.
    pub markets: Vec<WholeMarket>,
    /// The objections to the exchange's confirmation, or `None` if no confirmation was given.
    pub objections: Option<Vec<Objection>>,
    pub prices: Vec<PriceList>,
    /// Reasons why the settlement may be wrong.
    pub warnings: Vec<Message>,
    pub remarks: Vec<Message>,
    /// The participant whose documents were asked for, or `None` for all.
    pub only: Option<String>,
    /// The participants that stand for the user, and so get the user's settings.
    own: BTreeSet<String>,
    parties: BTreeMap<String, String>,
    /// The guarantees that a session of continuous trading sets.
    guarantees: BTreeMap<Account, Money>,
    rate_days: BTreeSet<Date>,
    /// The VAT of each note.
    vat: BTreeMap<Account, Vat>,
    /// Whether the confirmation has prices that could not be compared with the published ones.
    has_unchecked_prices: bool,
}

pub struct WholeMarket {
    /// The index of its ledger in [`Settlement::ledgers`].
    pub ledger: usize,
    pub shipping: Shipping,
    pub balance: Balance,
}

pub fn settle(request: &SettleRequest) -> Result<Settlement, Refusal> {
    settle_with(request, &Extras::default())
}

/// Like [`settle`], but also takes [`Extras`].
pub fn settle_with(request: &SettleRequest, extras: &Extras) -> Result<Settlement, Refusal> {
    settle_at(request, extras, &[])
}

/// Settles at the request's prices, and at those that are `known` already.
fn settle_at(request: &SettleRequest, extras: &Extras, known: &[PriceFile]) -> Result<Settlement, Refusal> {
    if extras.portfolios.len() > 1 {
        return Err(msg!("settle-one-portfolio").into());
    }
    let terms = &request.terms;
    let participant = verify_settings(&request.check, terms)?;

    let mut settlement =
        Settlement { own: participant.code.iter().cloned().collect(), ..Settlement::default() };
    settlement.add_trades(request, extras, known)?;
    if request.check.context.rate.is_some() && settlement.rate_days.len() > 1 {
        settlement
            .warnings
            .push(msg!("settle-one-rate", days = Vec::from_iter(settlement.rate_days.iter().copied())));
    }
    settlement.only = terms.participant.clone();
    let known = settlement.participants();
    if let Some(unknown) = terms.parties.keys().chain(&terms.participant).find(|name| !known.contains(name)) {
        return Err(msg!(
            "settle-no-such-participant",
            name = unknown,
            known = licita_simulate::named(known)
        )
        .into());
    }
    let own_party = participant
        .balancing_party
        .iter()
        .flat_map(|party| settlement.own.iter().map(|own| (own.clone(), party.clone())));
    settlement.parties = own_party.chain(terms.parties.clone()).collect();

    let terms_of = |account: &Account| {
        let market = account.mechanism.first_market();
        let context = &request.check.context;
        let guarantee = if settlement.is_own(&account.holder) {
            let rate = context.rate_for(market, account.day);
            guarantees(context, extras).free_for(market, Description::of(market), Some(account.day), rate)
        } else {
            None
        };
        let free = guarantee.and_then(|guarantee| guarantee.free());
        let free_guarantee = free.or(settlement.guarantees.get(account).copied());
        Terms { tariff: participant.tariff, free_guarantee, ..Terms::default() }
    };
    let vat_of = |account: &Account| vat::of(account, settlement.is_own(&account.holder), request, extras);
    let notes = licita_settlement::notes_with(&settlement.ledgers, terms_of, vat_of);
    settlement.vat = notes.iter().map(|note| (note.account.clone(), vat_of(&note.account))).collect();
    settlement.notes = notes;
    let warnings = vat::warnings(&settlement, request);
    settlement.warnings.extend(warnings);
    settlement.notifications =
        licita_settlement::notifications(&settlement.ledgers, |name| settlement.party_of(name).to_owned());
    let whole = |(index, ledger): (usize, &Ledger)| {
        let shipping = Shipping::of(ledger, terms.payment_rate)?;
        Some(WholeMarket { ledger: index, balance: Balance::of(ledger, &shipping), shipping })
    };
    settlement.markets = settlement.ledgers.iter().enumerate().filter_map(whole).collect();
    Ok(settlement)
}

/// Checks the settings, and returns the participant's with the request's tariff.
fn verify_settings(check: &CheckRequest, terms: &SettleTerms) -> Result<Participant, Message> {
    let mut participant = check.context.participant.clone().unwrap_or_default();
    participant.tariff = terms.tariff.or(participant.tariff);
    Guarantee { vat: terms.vat, ..Guarantee::default() }.verify()?;
    participant.verify()?;
    overrides::verify(&check.context.overrides)?;
    Ok(participant)
}

/// Refuses a request whose day differs from the one that the file states.
fn refuse_other_day(request: &SettleRequest, name: &str, day: DeliveryDay) -> Result<(), Refusal> {
    match request.terms.day {
        Some(given) if given != day => {
            Err(msg!("settle-other-day", name = name, day = day, given = given).into())
        }
        _ => Ok(()),
    }
}

fn add_up<'a>(notes: impl Iterator<Item = &'a Amounts<Ron>>) -> Totals {
    notes.fold(Totals::default(), |totals, note| Totals {
        sold: totals.sold + note.energy(Side::Sell),
        bought: totals.bought + note.energy(Side::Buy),
        net_value: totals.net_value + note.net_value(),
        tariff: totals.tariff + note.before_vat() - note.net_value(),
        vat: totals.vat + note.vat(),
        total: totals.total + note.total(),
        ..totals
    })
}

/// Returns the mean price of an energy with this value, rounded.
fn price_of(value: Money, energy: Energy) -> Option<Price> {
    Price::new(value.value()).divided_by(energy.value()).map(Price::rounded)
}

/// Returns the exchange rate for a market's delivery day, or asks for it.
fn required_rate(request: &SettleRequest, market: Market, day: DeliveryDay) -> Result<Rate, Refusal> {
    request.check.context.rate_for(market, day).ok_or_else(|| {
        let day = market.rate_day(day);
        Refusal { reason: msg!("settle-needs-rate", day = day), need: Some(Need::Rate(day)) }
    })
}

impl Settlement {
    fn add_trades(
        &mut self,
        request: &SettleRequest,
        extras: &Extras,
        known: &[PriceFile],
    ) -> Result<(), Refusal> {
        if request.tradings.is_empty() {
            return offers::add(self, request, extras, known);
        }
        if !request.check.files.is_empty() || !request.prices.is_empty() || request.executed.is_some() {
            return Err(msg!("settle-mixed", name = request.tradings[0].name()).into());
        }
        let mut seen = BTreeMap::new();
        for trading in &request.tradings {
            let earlier = self.ledgers.len();
            match trading {
                Trading::Auction { name, session, scenario, result } => {
                    auction::add(self, request, name, *session, scenario, result)
                }
                Trading::Continuous { zones, trades, guarantees, .. } => {
                    session::add(self, request, zones, trades, guarantees)
                }
            }?;
            let held = self.ledgers[earlier..]
                .iter()
                .flat_map(|ledger| ledger.trades.iter().map(|trade| (ledger.day, trade.market)));
            for (day, market) in held.collect::<BTreeSet<_>>() {
                if let Some(other) = seen.insert((day, market), trading.name()) {
                    return Err(msg!(
                        "settle-twice",
                        one = other,
                        other = trading.name(),
                        market = market,
                        day = day
                    )
                    .into());
                }
            }
        }
        if self.participants().is_empty() {
            return Err(msg!("settle-nothing-traded").into());
        }
        Ok(())
    }

    /// Returns the participants' names in sorted order.
    pub fn participants(&self) -> Vec<String> {
        let names = self.trades().filter_map(|(_, trade)| trade.holder.name());
        names.collect::<BTreeSet<_>>().into_iter().map(str::to_owned).collect()
    }

    pub fn party_of<'a>(&'a self, participant: &'a str) -> &'a str {
        self.parties.get(participant).map_or(participant, String::as_str)
    }

    /// Whether a holder's documents were asked for. The shipping agent's always are.
    pub fn is_wanted(&self, holder: &Holder) -> bool {
        holder.name().zip(self.only.as_ref()).is_none_or(|(name, only)| name == only)
    }

    /// Returns the notifications of the wanted participants' parties, the shipping agent and the residual.
    pub fn wanted_notifications(&self) -> impl Iterator<Item = &Notification> {
        let party = self.only.as_deref().map(|only| self.party_of(only));
        self.notifications
            .iter()
            .filter(move |notified| notified.party.name().zip(party).is_none_or(|(own, party)| own == party))
    }

    /// Returns the totals of the participants whose documents were asked for.
    pub fn totals(&self) -> Totals {
        self.totals_of(|_| true)
    }

    fn totals_of(&self, is_chosen: impl Fn(DeliveryDay) -> bool) -> Totals {
        let is_counted = |day, holder: &Holder| is_chosen(day) && self.is_wanted_participant(holder);
        let notes = self.notes.iter().filter(|note| is_counted(note.account.day, &note.account.holder));
        let uncertain =
            self.trades().filter(|(day, trade)| is_counted(*day, &trade.holder) && trade.doubt.is_some());
        Totals { uncertain_lines: uncertain.count(), ..add_up(notes.map(|note| &note.ron)) }
    }

    /// Returns every trade with its delivery day.
    fn trades(&self) -> impl Iterator<Item = (DeliveryDay, &Trade)> {
        self.ledgers.iter().flat_map(|ledger| ledger.trades.iter().map(|trade| (ledger.day, trade)))
    }

    fn wanted_notes(&self) -> impl Iterator<Item = &Note> {
        self.notes.iter().filter(|note| self.is_wanted(&note.account.holder))
    }

    fn is_wanted_participant(&self, holder: &Holder) -> bool {
        holder.name().is_some() && self.is_wanted(holder)
    }

    fn vat_of(&self, note: &Note) -> Vat {
        self.vat.get(&note.account).copied().unwrap_or(Vat::flat(note.terms.vat))
    }

    /// Returns the rows of each wanted note.
    fn note_rows(&self) -> Vec<(Account, Vec<NoteRow>)> {
        let vat_of = |account: &Account| self.vat.get(account).copied().unwrap_or(Vat::flat(Decimal::ZERO));
        let mut notes = licita_settlement::note_rows(&self.ledgers, vat_of);
        notes.retain(|(account, _)| self.is_wanted_participant(&account.holder));
        notes
    }

    fn is_own(&self, holder: &Holder) -> bool {
        holder.name().is_some_and(|name| self.own.contains(name))
    }
}
