//! What a participant's guarantee can cover.

use licita_findings::{Argument, Message, msg};
use licita_market::limits::standard_vat;
use licita_market::participant::{Participant, net_of_vat, vat_factor};
use licita_market::{Decimal, DeliveryDay, Eur, Market, Money, Rate, Ron};

/// (constituted − obligations) / (1 + VAT), in RON. BRM's limit is in EUR, and goes by the day's rate.
pub struct Cover {
    constituted: Decimal,
    obligations: Decimal,
    vat: Decimal,
    is_in_eur: bool,
    rate: Option<Rate>,
    /// Why less may be available than [`Self::at_most`].
    stale_obligations: Option<Message>,
    needs_rate: Message,
}

impl Cover {
    pub fn new(
        participant: &Participant,
        market: Market,
        day: Option<DeliveryDay>,
        rate: Option<Rate>,
    ) -> Option<Self> {
        let guarantee = participant.guarantee_for(market);
        let other_day =
            guarantee.obligations.and(guarantee.obligations_day).filter(|&entered| Some(entered) != day);
        Some(Self {
            constituted: guarantee.constituted?,
            obligations: guarantee.obligations.filter(|_| other_day.is_none()).unwrap_or_default(),
            vat: guarantee.vat.unwrap_or_else(|| standard_vat(day)),
            is_in_eur: market.is_brm(),
            rate,
            stale_obligations: other_day.map(|entered| msg!("needs-obligations", entered = entered)),
            needs_rate: day.map_or(msg!("needs-day"), |day| msg!("needs-rate", day = market.rate_day(day))),
        })
    }

    /// Rounded down to the ban, so that an offer of this value is covered.
    pub fn at_most(&self) -> Money {
        net_of_vat(self.gross(Rate::HIGHEST_PLAUSIBLE), self.vat)
    }

    /// Constituted less obligations, in RON, where both are known.
    pub fn free(&self) -> Option<Money> {
        self.is_exact().then(|| self.gross(Rate::HIGHEST_PLAUSIBLE))
    }

    /// Whether [`Self::at_most`] is all known, not only a ceiling.
    pub const fn is_exact(&self) -> bool {
        self.stale_obligations.is_none() && (self.rate.is_some() || !self.is_in_eur)
    }

    /// Multiplies instead of dividing, to be exact at the last ban.
    pub(crate) fn may_cover(&self, value: Money) -> bool {
        value.times(vat_factor(self.vat)) <= self.gross(Rate::HIGHEST_PLAUSIBLE)
    }

    /// What is needed to be sure of a value that it may cover.
    pub(crate) fn doubt(&self, value: Money) -> Option<Message> {
        let hangs_on_rate = value.times(vat_factor(self.vat)) > self.gross(Rate::LOWEST_PLAUSIBLE);
        self.stale_obligations.clone().or_else(|| hangs_on_rate.then(|| self.needs_rate.clone()))
    }

    pub(crate) fn basis(&self) -> Message {
        let amount = |value| -> Argument {
            if self.is_in_eur { Money::<Eur>::new(value).into() } else { Money::<Ron>::new(value).into() }
        };
        msg!(
            "guarantee-basis",
            constituted = amount(self.constituted),
            obligations = amount(self.obligations),
            vat = self.vat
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
