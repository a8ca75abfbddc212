//! A replayed session as scripts get it.

use licita_findings::Catalogue;
use licita_formats::json::{self, Number};
use licita_formats::session::moment;
use licita_market::Side;
use licita_market::continuous::OrderState;
use licita_protocol::replay as played;
use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;
use strum::VariantNames;

const VERSION: u32 = 1;

/// What `licita replay` gives. Prices are EUR/MWh, volumes MW. Later releases may add fields.
#[derive(Serialize, JsonSchema)]
pub(crate) struct ReplayResult<'a> {
    #[schemars(extend("const" = VERSION))]
    version: u32,
    trades: Vec<Trade<'a>>,
    rejected: Vec<RejectedOrder<'a>>,
    rejected_events: Vec<Refusal>,
    orders: Vec<Order<'a>>,
    contracts: Vec<Turnover>,
}

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct Trade<'a> {
    number: u32,
    /// The id of the order that buys.
    buy: &'a str,
    sell: &'a str,
    price: Number,
    volume: Number,
    event: usize,
    at: String,
    contract: &'a str,
    start: String,
    end: String,
    buy_zone: &'a str,
    sell_zone: &'a str,
    buyer: Option<&'a String>,
    seller: Option<&'a String>,
    #[schemars(extend("enum" = ["buy", "sell", "auction"]))]
    matched_by: &'static str,
    routes: Vec<Route<'a>>,
    why: String,
}

#[derive(Serialize, JsonSchema)]
struct Route<'a> {
    zones: &'a [String],
    start: String,
    end: String,
    volume: Number,
}

#[derive(Serialize, JsonSchema)]
struct RejectedOrder<'a> {
    id: &'a str,
    #[serde(flatten)]
    refusal: Refusal,
}

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct Refusal {
    rule: &'static str,
    event: Option<usize>,
    message: String,
}

#[derive(Serialize, JsonSchema)]
struct Order<'a> {
    id: &'a str,
    #[schemars(extend("enum" = OrderState::VARIANTS))]
    state: &'static str,
    price: Number,
    traded: Number,
    remaining: Number,
}

#[derive(Serialize, JsonSchema)]
struct Turnover {
    start: String,
    end: String,
    trades: u32,
    mwh: Number,
    mean_price: Number,
    low_price: Number,
    high_price: Number,
    last_price: Number,
}

/// The result as JSON, with its reasons in the catalogue's language.
pub fn write(result: &played::ReplayResult, catalogue: &Catalogue) -> String {
    let (mut rejected, mut rejected_events) = (Vec::new(), Vec::new());
    for (step, refused) in result.refusals() {
        let refusal = Refusal {
            rule: refused.rule.name(),
            event: step.event,
            message: catalogue.say(&refused.message),
        };
        match &refused.id {
            Some(id) => rejected.push(RejectedOrder { id, refusal }),
            None => rejected_events.push(refusal),
        }
    }
    let orders = result.orders.iter().map(|order| Order {
        id: &order.party.order,
        state: order.state.name(),
        price: order.price.into(),
        traded: order.traded.into(),
        remaining: order.remaining.into(),
    });
    json::write(&ReplayResult {
        version: VERSION,
        trades: result.trades.iter().map(|made| trade(made, catalogue)).collect(),
        rejected,
        rejected_events,
        orders: orders.collect(),
        contracts: result.turnover.iter().map(turnover).collect(),
    })
}

fn trade<'a>(trade: &'a played::Trade, catalogue: &Catalogue) -> Trade<'a> {
    let routes = trade.routes.iter().map(|route| Route {
        zones: &route.zones,
        start: moment(route.delivery.start),
        end: moment(route.delivery.end),
        volume: route.volume.into(),
    });
    Trade {
        number: trade.number,
        buy: &trade.buy.order,
        sell: &trade.sell.order,
        price: trade.price.into(),
        volume: trade.volume.into(),
        event: trade.event,
        at: moment(trade.at),
        contract: &trade.name,
        start: moment(trade.contract.delivery().start),
        end: moment(trade.contract.delivery().end),
        buy_zone: &trade.buy.zone,
        sell_zone: &trade.sell.zone,
        buyer: trade.buy.participant.as_ref(),
        seller: trade.sell.participant.as_ref(),
        matched_by: trade.aggressor.map_or("auction", Side::name),
        routes: routes.collect(),
        why: Vec::from_iter(trade.why.iter().map(|sentence| catalogue.say(sentence))).join(" "),
    }
}

fn turnover(turnover: &played::Turnover) -> Turnover {
    Turnover {
        start: moment(turnover.contract.delivery().start),
        end: moment(turnover.contract.delivery().end),
        trades: turnover.trades,
        mwh: turnover.energy.into(),
        mean_price: turnover.mean.into(),
        low_price: turnover.low.into(),
        high_price: turnover.high.into(),
        last_price: turnover.last.into(),
    }
}
