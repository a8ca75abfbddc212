use licita_findings::Catalogue;
use licita_market::{Decimal, Side};
use licita_protocol::replay::{OrderRow, Refused, ReplayResult, Route, Step, Trade, Turnover};

use super::{VERSION, moment};
use crate::json::Json;

/// The result as JSON, with its reasons in the catalogue's language.
pub fn write_result(result: &ReplayResult, catalogue: &Catalogue) -> String {
    let refusals = |names_order: bool| {
        let chosen = result.refusals().filter(|(_, refused)| refused.id.is_some() == names_order);
        Json::list(chosen.map(|(step, refused)| refusal(step, refused, catalogue)))
    };
    Json::object([
        ("version", VERSION.into()),
        ("trades", Json::list(result.trades.iter().map(|made| trade(made, catalogue)))),
        ("rejected", refusals(true)),
        ("rejected_events", refusals(false)),
        ("orders", Json::list(result.orders.iter().map(order))),
        ("contracts", Json::list(result.turnover.iter().map(turnover))),
    ])
    .to_string()
}

fn trade(trade: &Trade, catalogue: &Catalogue) -> Json {
    let why: Vec<String> = trade.why.iter().map(|sentence| catalogue.say(sentence)).collect();
    Json::object([
        ("number", trade.number.into()),
        ("buy", (&trade.buy.order).into()),
        ("sell", (&trade.sell.order).into()),
        ("price", trade.price.into()),
        ("volume", trade.volume.into()),
        ("event", Decimal::from(trade.event).into()),
        ("at", moment(trade.at)),
        ("contract", (&trade.name).into()),
        ("start", moment(trade.contract.delivery().start)),
        ("end", moment(trade.contract.delivery().end)),
        ("buy_zone", (&trade.buy.zone).into()),
        ("sell_zone", (&trade.sell.zone).into()),
        ("buyer", trade.buy.participant.as_ref().into()),
        ("seller", trade.sell.participant.as_ref().into()),
        ("matched_by", trade.aggressor.map_or("auction", Side::name).into()),
        ("routes", Json::list(trade.routes.iter().map(route))),
        ("why", Json::Text(why.join(" "))),
    ])
}

fn route(route: &Route) -> Json {
    Json::object([
        ("zones", Json::list(&route.zones)),
        ("start", moment(route.delivery.start)),
        ("end", moment(route.delivery.end)),
        ("volume", route.volume.into()),
    ])
}

fn refusal(step: &Step, refused: &Refused, catalogue: &Catalogue) -> Json {
    Json::object([
        ("id", refused.id.as_ref().into()),
        ("rule", refused.rule.name().into()),
        ("event", step.event.map(Decimal::from).into()),
        ("message", Json::Text(catalogue.say(&refused.message))),
    ])
}

fn order(order: &OrderRow) -> Json {
    Json::object([
        ("id", (&order.party.order).into()),
        ("state", order.state.name().into()),
        ("price", order.price.into()),
        ("traded", order.traded.into()),
        ("remaining", order.remaining.into()),
    ])
}

fn turnover(turnover: &Turnover) -> Json {
    Json::object([
        ("start", moment(turnover.contract.delivery().start)),
        ("end", moment(turnover.contract.delivery().end)),
        ("trades", turnover.trades.into()),
        ("mwh", turnover.energy.into()),
        ("mean_price", turnover.mean.into()),
        ("low_price", turnover.low.into()),
        ("high_price", turnover.high.into()),
        ("last_price", turnover.last.into()),
    ])
}
