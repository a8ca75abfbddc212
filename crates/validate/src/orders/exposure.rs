//! The collateral that continuous orders need. Orders are in EUR and the guarantee is in RON. The exchange's
//! detailed method is not available, so this is an estimate.

use jiff::civil::Date;
use licita_findings::{Message, msg};
use licita_market::continuous::draft::OrderDraft;
use licita_market::time::add_days;
use licita_market::{DeliveryDay, Eur, Money, Rate};

use super::{MARKET, OrderFile, SoundOrder, day_of};
use crate::guarantees::{FreeGuarantee, Validity};

/// The value of a file's orders, and how far the guarantee covers it.
pub struct Exposure<'a> {
    pub value: Money<Eur>,
    pub guarantee: Option<FreeGuarantee>,
    /// The day whose rate is taken, and that rate if it is known.
    pub rate_day: Option<Date>,
    pub rate: Option<Rate>,
    /// The value of the orders that stay active: those that the guarantee covers and that have no error.
    pub(crate) active: Money<Eur>,
    pub(crate) first_uncovered: Option<&'a OrderDraft>,
    /// The first order for which the bank's letter of guarantee has expired, with a message that says when.
    pub(crate) first_after_expiry: Option<(&'a OrderDraft, Message)>,
    /// The information that is missing to tell whether the letter is still valid.
    pub(crate) letter_doubt: Option<Message>,
}

impl<'a> Exposure<'a> {
    pub fn of(file: &OrderFile<'a>) -> Self {
        let (context, day) =
            (file.context(), file.sound.iter().filter_map(|order| day_of(order.draft)).min());
        let mut exposure = Self {
            value: file.sound.iter().filter_map(SoundOrder::value).sum(),
            guarantee: file.guarantees.free_for(MARKET, file.market, day, None),
            rate_day: day.map(|day| file.market.rate_day(day)),
            rate: context.rate.or_else(|| context.rate_for(MARKET, day?)),
            active: Money::ZERO,
            first_uncovered: None,
            first_after_expiry: None,
            letter_doubt: None,
        };
        exposure.check_letter(file);
        if exposure.first_after_expiry.is_none() {
            exposure.cover_in_order(file);
        }
        exposure
    }

    fn check_letter(&mut self, file: &OrderFile<'a>) {
        let Some(letter) = file.guarantees.letter(MARKET) else { return };
        let validity = |day| Validity::of(letter, MARKET, day);
        let today = file.context().time.instant().and_then(DeliveryDay::containing).map(DeliveryDay::date);
        for order in file.sound.iter().filter(|order| order.value().is_some()) {
            let Some(delivery) = day_of(order.draft).map(DeliveryDay::date) else { continue };
            // A contract trades on the day before its delivery, and on that day itself.
            let eve = add_days(delivery, -1);
            let (first, last) = today.map_or((eve, delivery), |today| (today.max(eve), today.max(eve)));
            match (validity(first), validity(last)) {
                (Validity::Expired(message), _) => {
                    self.first_after_expiry = Some((order.draft, message));
                    return;
                }
                (_, Validity::Expired(_)) => self.letter_doubt = Some(msg!("needs-time")),
                (_, Validity::Undecided(issuer)) => self.letter_doubt = Some(issuer),
                (_, Validity::Serves) => {}
            }
        }
    }

    fn cover_in_order(&mut self, file: &OrderFile<'a>) {
        let Some(guarantee) = &self.guarantee else {
            self.active = self.value;
            return;
        };
        let lowest = self.rate.unwrap_or(Rate::LOWEST_PLAUSIBLE);
        for (order, value) in file.sound.iter().filter_map(|order| Some((order, order.value()?))) {
            if !guarantee.may_cover(lowest.money_in_ron(file.earlier + self.active + value)) {
                self.first_uncovered.get_or_insert(order.draft);
            } else if order.is_free_of_errors {
                self.active += value;
            }
        }
    }
}
