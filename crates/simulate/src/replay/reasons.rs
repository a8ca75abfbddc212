//! Why each thing happened, in sentences.

use licita_continuous::{Cause, Exchange, Notice, Obstacle, Reason, Refusal, Route, Trade};
use licita_findings::{Breach, Message, Rule, msg};
use licita_market::continuous::Product;
use licita_market::time::{CET, clock_time};
use licita_protocol::replay::Refused;

pub fn notice(notice: &Notice, exchange: &Exchange) -> Message {
    let id = |key| exchange.order(key).id;
    match *notice {
        Notice::Traded(ref trade) => msg!(
            "notice-traded",
            buy = id(trade.buy.order),
            sell = id(trade.sell.order),
            volume = trade.volume,
            price = trade.price,
        ),
        Notice::Rested { order, price, volume, obstacle } => {
            let rests = msg!("notice-rested", id = id(order), volume = volume, price = price);
            match obstacle {
                None => rests,
                Some(Obstacle::Capacity { other }) => {
                    msg!(
                        "notice-no-capacity",
                        rests = rests,
                        other = id(other),
                        zone = exchange.order(other).zone
                    )
                }
                Some(Obstacle::BlockVolume { other, volume }) => {
                    msg!("notice-other-volume", rests = rests, other = id(other), volume = volume)
                }
            }
        }
        Notice::Replenished { order, price, volume } => {
            msg!("notice-replenished", id = id(order), volume = volume, price = price)
        }
        Notice::RestCancelled { order, volume } => {
            msg!("notice-rest-cancelled", id = id(order), volume = volume)
        }
        Notice::Killed { order, volume, available } => {
            msg!("notice-killed", id = id(order), volume = volume, available = available)
        }
        Notice::KilledWith { order, culprit } => {
            msg!("notice-killed-with", id = id(order), culprit = id(culprit))
        }
        Notice::Uncovered { order, value, available, state } => msg!(
            "notice-uncovered",
            id = id(order),
            state = state.name(),
            value = value.rounded(),
            available = available.rounded(),
        ),
        Notice::Hibernated { order, is_halt: true } => msg!("notice-halted", id = id(order)),
        Notice::Hibernated { order, is_halt: false } => msg!("notice-hibernated", id = id(order)),
        Notice::Cancelled { order, volume } => msg!("notice-cancelled", id = id(order), volume = volume),
        Notice::Expired { order, at, volume, is_closure } => msg!(
            "notice-expired",
            id = id(order),
            volume = volume,
            time = clock_time(&CET, at),
            cause = if is_closure { "closure" } else { "validity" },
        ),
    }
}

pub fn trade(trade: &Trade, exchange: &Exchange) -> Vec<Message> {
    let mut why = vec![match trade.cause {
        Cause::Incoming(side) => {
            let (incoming, resting) = (trade.party(side), trade.party(side.opposite()));
            msg!(
                "why-resting-price",
                incoming = exchange.order(incoming.order).id,
                limit = incoming.limit,
                resting = exchange.order(resting.order).id,
                price = resting.limit,
            )
        }
        Cause::Auction { last_buy, last_sell } => msg!("why-auction", buy = last_buy, sell = last_sell),
    }];
    if trade.contract.product() == Product::Block {
        why.push(msg!("why-whole-block"));
    }
    if !trade.routes.is_empty() {
        let routes: Vec<Message> = trade.routes.iter().map(|taken| route(taken, trade, exchange)).collect();
        why.push(msg!("why-routes", routes = routes));
    }
    if trade.is_congested {
        why.push(msg!("why-congested"));
    }
    why
}

fn route(route: &Route, trade: &Trade, exchange: &Exchange) -> Message {
    let path = Vec::from_iter(route.zones.iter().map(|&zone| exchange.zone_name(zone))).join(" → ");
    if route.delivery == trade.contract.delivery() {
        return msg!("why-route", path = path, volume = route.volume);
    }
    let [start, end] = [route.delivery.start, route.delivery.end].map(|instant| clock_time(&CET, instant));
    msg!("why-route-part", path = path, volume = route.volume, start = start, end = end)
}

pub fn refusal(Refusal { id, reason }: Refusal) -> Refused {
    let (rule, message) = match reason {
        Reason::Fault(fault) => {
            let Breach { rule, message, .. } = fault.into();
            (rule, message)
        }
        Reason::OutOfOrder { clock } => (Rule::EventOutOfOrder, msg!("refused-out-of-order", clock = clock)),
        Reason::Halted => (Rule::MarketHalted, msg!("refused-halted")),
        Reason::UnknownZone(zone) => (Rule::WrongZone, msg!("refused-zone", zone = zone)),
        Reason::DuplicateId => (Rule::DuplicateId, msg!("refused-duplicate")),
        Reason::UnknownOrder => (Rule::UnknownOrder, msg!("refused-unknown-order")),
        Reason::WrongState(state) => (Rule::OrderState, msg!("refused-state", state = state.name())),
        Reason::NotLinkable => (Rule::InvalidBasket, msg!("order-not-linkable")),
        Reason::BasketRefused { culprit } => {
            (Rule::InvalidBasket, msg!("refused-with-basket", culprit = culprit))
        }
        Reason::BorderWithItself => (Rule::WrongZone, msg!("refused-same-zone")),
        Reason::InvalidCapacity { capacity, most } => {
            (Rule::InvalidValue, msg!("refused-capacity", capacity = capacity, most = most))
        }
        Reason::InvalidPeriod => (Rule::InvalidValue, msg!("refused-period")),
        Reason::NegativeGuarantee => (Rule::InvalidValue, msg!("refused-guarantee")),
    };
    Refused { id, rule, message }
}
