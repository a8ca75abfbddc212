//! Orders are in EUR and the guarantee in RON. The exchange's detailed method is not at hand, so this is an
//! estimate.

use jiff::civil::Date;
use licita_findings::{Finding, Rule, msg};
use licita_market::continuous::draft::OrderDraft;
use licita_market::continuous::value_at_risk;
use licita_market::{Context, DeliveryDay, Eur, Market, Money, Rate};

use super::{Outcome, day_of};
use crate::upload::Cover;

/// What some orders put at risk, and what covers it.
pub struct Exposure {
    pub value: Money<Eur>,
    pub cover: Option<Cover>,
    pub day: Option<DeliveryDay>,
}

/// The day whose rate is taken, and that rate if it is known. The procedure names none for continuous trading,
/// so it is the intraday auctions': the last banking day before delivery.
pub fn rate_for(day: Option<DeliveryDay>, context: &Context) -> (Option<Date>, Option<Rate>) {
    let rate_day = day.map(|day| Market::OpcomIda1.rate_day(day));
    (rate_day, context.rate.or_else(|| context.rates.get(&rate_day?).copied()))
}

impl Exposure {
    pub fn of(orders: &[&OrderDraft], context: &Context) -> Self {
        let day = orders.iter().filter_map(|order| day_of(order)).min();
        let cover =
            context.participant.as_ref().and_then(|own| Cover::new(own, Market::OpcomContinuous, day, None));
        Self { value: orders.iter().filter_map(|order| value(order)).sum(), cover, day }
    }
}

/// A hibernated order is held against the guarantee only when it is activated.
fn value(order: &OrderDraft) -> Option<Money<Eur>> {
    let terms = Some(order.terms()).filter(|_| !order.is_hibernated)?;
    Some(value_at_risk(terms.side?, terms.contract()?, terms.price?, terms.volume?))
}

/// Returns the orders' value. `earlier` is that of the files before.
pub(super) fn check(
    orders: &[&OrderDraft],
    earlier: Money<Eur>,
    context: &Context,
    outcome: &mut Outcome,
) -> Money<Eur> {
    let Exposure { value: own, cover, day } = Exposure::of(orders, context);
    if own.is_zero() {
        return own;
    }
    let Some(cover) = cover else {
        let needs = msg!("needs-guarantee", market = Market::OpcomContinuous, value = own.rounded());
        outcome.lacks(Rule::GuaranteeExceeded, needs, true);
        return own;
    };
    let (rate_day, rate) = rate_for(day, context);
    let [lowest, highest] =
        [Rate::LOWEST_PLAUSIBLE, Rate::HIGHEST_PLAUSIBLE].map(|bound| rate.unwrap_or(bound));
    let mut so_far = earlier;
    let last_straw = orders.iter().find(|order| {
        so_far += value(order).unwrap_or_default();
        !cover.may_cover(lowest.money_in_ron(so_far))
    });
    let total = earlier + own;
    if let Some(order) = last_straw {
        let message = msg!(
            "orders-over-guarantee",
            value = total.rounded(),
            lei = lowest.money_in_ron(total).rounded(),
            rate = lowest,
            available = cover.at_most(),
            basis = cover.basis(),
        );
        outcome.add(Finding::error(
            Rule::GuaranteeExceeded,
            order.price.place,
            message,
            msg!("orders-over-guarantee-hint"),
        ));
    } else if let Some(day) = rate_day.filter(|_| !cover.may_cover(highest.money_in_ron(total))) {
        outcome.lacks(Rule::GuaranteeExceeded, msg!("needs-rate", day = day), true);
    } else if let Some(needs) = cover.doubt(highest.money_in_ron(total)) {
        outcome.lacks(Rule::GuaranteeExceeded, needs, true);
    }
    own
}
