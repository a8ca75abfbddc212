//! What a participant's guarantee can cover.

use std::collections::BTreeMap;

use jiff::civil::Date;
use licita_findings::{Argument, Message, msg};
use licita_market::description::{Description, GuaranteeKind};
use licita_market::letter::Letter;
use licita_market::participant::{net_of_vat, vat_factor};
use licita_market::vat::{Supply, Vat};
use licita_market::{Context, Decimal, DeliveryDay, Eur, Market, Money, Rate, Ron};

/// The context of a check, with the other settings that affect the participant's guarantees.
#[derive(Clone, Copy)]
pub struct Guarantees<'a> {
    pub context: &'a Context,
    /// Whether the participant's purchases of energy are reverse-charged.
    pub is_dealer: bool,
    pub letters: &'a BTreeMap<Market, Letter>,
}

impl Guarantees<'_> {
    /// Returns the guarantee available in a market on a delivery day, or `None` if none was entered for it.
    pub fn free_for(
        self,
        entered_for: Market,
        market: &Description,
        day: Option<DeliveryDay>,
        rate: Option<Rate>,
    ) -> Option<FreeGuarantee> {
        let participant = self.context.participant.as_ref()?;
        let guarantee = participant.guarantee_for(entered_for);
        let is_trading_limit = market.guarantee == GuaranteeKind::TradingLimit;
        let other_day =
            guarantee.obligations.and(guarantee.obligations_day).filter(|&entered| Some(entered) != day);
        let vat = if is_trading_limit {
            // A trading limit is already net of VAT, unless a rate was entered with the limit itself.
            guarantee.vat.unwrap_or_default()
        } else {
            let by_law = Vat::on(day, &self.context.overrides).for_dealer(self.is_dealer);
            by_law.unless_given(participant.vat_for(entered_for)).percent(Supply::Purchase)
        };
        Some(FreeGuarantee {
            constituted: guarantee.constituted?,
            obligations: guarantee.obligations.filter(|_| other_day.is_none()).unwrap_or_default(),
            vat,
            is_in_eur: is_trading_limit,
            rate,
            stale_obligations: other_day.map(|entered| msg!("needs-obligations", entered = entered)),
            needs_rate: day.map_or(msg!("needs-day"), |day| msg!("needs-rate", day = market.rate_day(day))),
        })
    }

    pub(crate) fn letter(self, market: Market) -> Option<Letter> {
        Letter::serving(market, self.letters)
    }
}

/// Whether a bank's letter of guarantee covers purchases on some trading day.
pub enum Validity {
    Serves,
    /// The answer depends on the letter's issuer, which the message asks for.
    Undecided(Message),
    /// The letter no longer covers purchases, and the message says since when.
    Expired(Message),
}

impl Validity {
    pub fn of(letter: Letter, market: Market, trading_day: Date) -> Self {
        let last_days = letter.last_days(market);
        if trading_day > *last_days.end() {
            let (expires, last) = (letter.expires, *last_days.end());
            Self::Expired(msg!("letter-expired", expires = expires, last = last, day = trading_day))
        } else if trading_day > *last_days.start() {
            Self::Undecided(msg!("needs-issuer", expires = letter.expires, last = *last_days.start()))
        } else {
            Self::Serves
        }
    }
}

/// The available guarantee in RON: (constituted − obligations) / (1 + VAT). BRM's limit is in EUR and already
/// net of VAT, and is converted at the day's rate.
pub struct FreeGuarantee {
    constituted: Decimal,
    obligations: Decimal,
    vat: Decimal,
    is_in_eur: bool,
    rate: Option<Rate>,
    /// A request for new obligations, if those entered are for another day. Less than [`Self::at_most`] may
    /// then be available.
    stale_obligations: Option<Message>,
    needs_rate: Message,
}

impl FreeGuarantee {
    /// Returns the most that is available, rounded down to the ban so that an offer of this value is covered.
    pub fn at_most(&self) -> Money {
        net_of_vat(self.gross(Rate::HIGHEST_PLAUSIBLE), self.vat)
    }

    /// Returns [`Self::at_most`] if that is the exact amount.
    pub fn available(&self) -> Option<Money> {
        self.is_exact().then(|| self.at_most())
    }

    /// Returns the constituted guarantee less the obligations, in RON, if both are known.
    pub fn free(&self) -> Option<Money> {
        self.is_exact().then(|| self.gross(Rate::HIGHEST_PLAUSIBLE))
    }

    /// Whether [`Self::at_most`] is the exact amount, rather than only a ceiling.
    const fn is_exact(&self) -> bool {
        self.stale_obligations.is_none() && (self.rate.is_some() || !self.is_in_eur)
    }

    /// Whether the guarantee may cover a value. It multiplies instead of dividing, to be exact to the ban.
    pub(crate) fn may_cover(&self, value: Money) -> bool {
        value.times(vat_factor(self.vat)) <= self.gross(Rate::HIGHEST_PLAUSIBLE)
    }

    /// Returns the input that is missing to be sure that a value is covered, given that it may be.
    pub(crate) fn doubt(&self, value: Money) -> Option<Message> {
        let depends_on_rate = value.times(vat_factor(self.vat)) > self.gross(Rate::LOWEST_PLAUSIBLE);
        self.stale_obligations.clone().or_else(|| depends_on_rate.then(|| self.needs_rate.clone()))
    }

    pub(crate) fn basis(&self) -> Message {
        let amount = |value| -> Argument {
            if self.is_in_eur { Money::<Eur>::new(value).into() } else { Money::<Ron>::new(value).into() }
        };
        msg!(
            "guarantee-basis",
            constituted = amount(self.constituted),
            obligations = amount(self.obligations),
            vat = self.vat,
            taxed = if self.vat.is_zero() { "no" } else { "yes" },
        )
    }

    fn gross(&self, assumed: Rate) -> Money {
        let free = self.constituted.saturating_sub(self.obligations);
        if self.is_in_eur {
            self.rate.unwrap_or(assumed).money_in_ron(Money::new(free))
        } else {
            Money::new(free)
        }
    }
}
