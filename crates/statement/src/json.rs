//! A settlement as scripts get it. These field names are part of the interface.

use std::collections::BTreeSet;

use licita_check::when;
use licita_findings::{Catalogue, Message};
use licita_formats::json::{self, Number};
use licita_market::vat::Vat;
use licita_market::{Currency, DeliveryDay, OrderCurrency, Side};
use licita_protocol::settle::Totals;
use licita_render::names::{Interval, MarketName, SideName};
use licita_settlement::{self as settled, Doubt};
use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;

const VERSION: u32 = 1;

/// What `licita settle` gives. Money is RON unless a name says EUR, and positive where it is collected. Later releases may add fields.
#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct Settlement<'a> {
    #[schemars(extend("const" = VERSION))]
    version: u32,
    #[schemars(extend("const" = true))]
    simulation: bool,
    #[serde(flatten)]
    sums: Sums,
    warnings: Vec<String>,
    remarks: Vec<String>,
    /// These are present if a confirmation was given.
    objections: Option<Vec<Objection<'a>>>,
    prices: Vec<PriceList<'a>>,
    notes: Vec<Note<'a>>,
    trades: Vec<Trade<'a>>,
    notifications: Vec<Notification<'a>>,
    markets: Vec<WholeMarket<'a>>,
    days: Vec<DayTotals>,
}

#[derive(Serialize, JsonSchema)]
struct DayTotals {
    day: String,
    #[serde(flatten)]
    sums: Sums,
}

#[derive(Serialize, JsonSchema)]
pub(crate) struct Sums {
    sold_mwh: Number,
    bought_mwh: Number,
    /// The value before the tariff and VAT.
    net_value: Number,
    tariff: Number,
    vat: Number,
    total: Number,
    /// Whether some execution is only assumed.
    uncertain: bool,
}

impl From<Totals> for Sums {
    fn from(totals: Totals) -> Self {
        Self {
            sold_mwh: totals.sold.into(),
            bought_mwh: totals.bought.into(),
            net_value: totals.net_value.into(),
            tariff: totals.tariff.into(),
            vat: totals.vat.into(),
            total: totals.total.into(),
            uncertain: totals.uncertain_lines > 0,
        }
    }
}

#[derive(Serialize, JsonSchema)]
#[schemars(inline, extend("enum" = ["participant", "shipping-agent", "residual"]))]
struct Role(&'static str);

#[derive(Serialize, JsonSchema)]
#[schemars(inline, extend("enum" = OrderCurrency::ALL.map(OrderCurrency::name)))]
struct CurrencyCode(&'static str);

#[derive(Serialize, JsonSchema)]
#[schemars(inline, extend("enum" = ["at-the-price", "may-be-rejected", "may-be-executed"]))]
struct DoubtName(&'static str);

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct Objection<'a> {
    #[schemars(extend("enum" = [
        "not-offered", "too-little", "too-much", "other-price", "part-of-block", "at-a-loss", "without-parent",
        "without-partner", "with-rival",
    ]))]
    ground: &'static str,
    offer: Option<&'a String>,
    side: Option<SideName>,
    interval: Option<Interval>,
    row: Option<u32>,
    message: String,
}

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct PriceList<'a> {
    path: &'a str,
    market: MarketName,
    currency: CurrencyCode,
    rate: Option<Number>,
    base: Option<Number>,
    peak: Option<Number>,
    off_peak: Option<Number>,
}

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct Note<'a> {
    role: Role,
    participant: Option<&'a str>,
    #[schemars(extend("enum" = ["opcom-day-ahead", "brm-day-ahead", "opcom-ida", "opcom-continuous"]))]
    mechanism: &'static str,
    day: String,
    sold_mwh: Number,
    bought_mwh: Number,
    /// The rate on what is bought. Each line has its own.
    vat_percent: Number,
    uncertain: bool,
    guarantee_left: Option<Number>,
    ron: Amounts,
    eur: Option<Amounts>,
}

#[derive(Serialize, JsonSchema)]
struct Amounts {
    net_value: Number,
    vat: Number,
    total: Number,
    lines: Vec<Line>,
}

#[derive(Serialize, JsonSchema)]
struct Line {
    #[schemars(extend("enum" = ["sold", "sold-below-zero", "bought", "bought-below-zero", "tariff"]))]
    item: &'static str,
    mwh: Number,
    value: Number,
    vat_percent: Number,
    vat: Number,
}

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct Trade<'a> {
    role: Role,
    participant: Option<&'a str>,
    /// The code is made up. It is absent if nothing was executed.
    code: Option<&'a String>,
    concluded: Option<String>,
    market: MarketName,
    day: String,
    offer: Option<&'a String>,
    offer_version: Option<i64>,
    #[schemars(extend("enum" = ["SQB", "SHHB", "SHB", "BLB", "curve", "continuous", "implicit"]))]
    r#type: &'static str,
    side: SideName,
    interval: Interval,
    mwh: Number,
    price: Number,
    /// The value is not rounded.
    value: Number,
    uncertain: bool,
    doubt: Option<DoubtName>,
    least_mw: Option<Number>,
    most_mw: Option<Number>,
    pairs: Vec<Vec<Number>>,
    pairs_currency: Option<CurrencyCode>,
    legs: Vec<Leg>,
}

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct Leg {
    first_quarter: u32,
    last_quarter: u32,
    mw: Number,
    price: Number,
    price_eur: Option<Number>,
}

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct Notification<'a> {
    role: Role,
    party: Option<&'a str>,
    market: MarketName,
    day: String,
    #[schemars(extend("enum" = ["cet", "bucharest"]))]
    clock: &'static str,
    start: String,
    uncertain: bool,
    /// The sale in each quarter-hour. A purchase is negative.
    net_sales_mw: Vec<Number>,
}

#[derive(Serialize, JsonSchema)]
struct WholeMarket<'a> {
    market: MarketName,
    day: String,
    rate: Number,
    payment_rate: Number,
    with_exchange: Number,
    cross_border_eur: Number,
    congestion_rent_eur: Number,
    exchange_result: Number,
    price_rounding: Number,
    borders: Vec<Border<'a>>,
    balance: Balance,
}

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct Border<'a> {
    #[schemars(extend("enum" = ["zone", "flow-based-region", "unnamed"]))]
    kind: &'static str,
    zone: Option<&'a str>,
    exported_mwh: Number,
    imported_mwh: Number,
    for_exports_eur: Number,
    for_imports_eur: Number,
    rent_at_home_eur: Number,
    rent_abroad_eur: Number,
}

#[derive(Serialize, JsonSchema)]
struct Balance {
    participants: Number,
    residual: Number,
    shipping_agent: Number,
    neighbours: Number,
    congestion_rent: Number,
    sum: Number,
}

pub fn write(settlement: &crate::Settlement, catalogue: &Catalogue) -> String {
    let said = |messages: &[Message]| messages.iter().map(|message| catalogue.say(message)).collect();
    let trades = settlement.trades().filter(|(_, own)| settlement.is_wanted(&own.holder));
    let objections = settlement.objections.as_ref();
    let days = BTreeSet::from_iter(settlement.ledgers.iter().map(|ledger| ledger.day));
    let of_day = |day: DeliveryDay| DayTotals {
        day: day.to_string(),
        sums: settlement.totals_of(|own| own == day).into(),
    };
    json::write(&Settlement {
        version: VERSION,
        simulation: true,
        sums: settlement.totals().into(),
        days: days.into_iter().map(of_day).collect(),
        warnings: said(&settlement.warnings),
        remarks: said(&settlement.remarks),
        objections: objections.map(|found| found.iter().map(|own| objection(own, catalogue)).collect()),
        prices: settlement.prices.iter().map(price_list).collect(),
        notes: settlement.wanted_notes().map(|own| note(own, settlement.vat_of(own))).collect(),
        trades: trades.map(|(day, own)| trade(day, own)).collect(),
        notifications: settlement.wanted_notifications().map(notification).collect(),
        markets: settlement.markets.iter().map(|own| market(own, &settlement.ledgers[own.ledger])).collect(),
    })
}

fn objection<'a>(objection: &'a crate::Objection, catalogue: &Catalogue) -> Objection<'a> {
    let offer = objection.offer.as_ref();
    Objection {
        ground: objection.ground,
        offer: offer.map(|(id, ..)| id),
        side: offer.map(|(_, side, _)| (*side).into()),
        interval: offer.map(|(.., time)| time.clone().into()),
        row: objection.row,
        message: catalogue.say(&objection.message),
    }
}

fn price_list(list: &crate::PriceList) -> PriceList<'_> {
    PriceList {
        path: &list.name,
        market: list.market.into(),
        currency: CurrencyCode(list.currency.name()),
        rate: list.rate.map(|rate| Number(rate.value())),
        base: list.indices.base.map(Number),
        peak: list.indices.peak.map(Number),
        off_peak: list.indices.off_peak.map(Number),
    }
}

fn note(note: &settled::Note, vat: Vat) -> Note<'_> {
    Note {
        role: Role(note.account.holder.role()),
        participant: note.account.holder.name(),
        mechanism: note.account.mechanism.name(),
        day: note.account.day.to_string(),
        sold_mwh: note.ron.energy(Side::Sell).into(),
        bought_mwh: note.ron.energy(Side::Buy).into(),
        vat_percent: Number(note.terms.vat),
        uncertain: note.is_uncertain,
        guarantee_left: note.guarantee_left().map(Into::into),
        ron: amounts(&note.ron, vat),
        eur: note.eur.as_ref().map(|eur| amounts(eur, vat)),
    }
}

fn amounts<C: Currency>(amounts: &settled::Amounts<C>, vat: Vat) -> Amounts {
    let lines = amounts.lines.iter().map(|line| Line {
        item: line.item.name(),
        mwh: line.energy.into(),
        value: line.value.into(),
        vat_percent: Number(vat.percent(line.item.supply())),
        vat: line.vat.into(),
    });
    Amounts {
        net_value: amounts.net_value().into(),
        vat: amounts.vat().into(),
        total: amounts.total().into(),
        lines: lines.collect(),
    }
}

fn trade(day: DeliveryDay, trade: &settled::Trade) -> Trade<'_> {
    let (order, (least, most)) = (&trade.order, trade.doubt.and_then(Doubt::range).unzip());
    let legs = trade.legs.iter().map(|leg| Leg {
        first_quarter: leg.time.start + 1,
        last_quarter: leg.time.end,
        mw: leg.power.into(),
        price: leg.price.ron.into(),
        price_eur: leg.price.eur.map(Into::into),
    });
    Trade {
        role: Role(trade.holder.role()),
        participant: trade.holder.name(),
        code: trade.code.as_ref(),
        concluded: trade.concluded.map(|time| time.to_string()),
        market: trade.market.into(),
        day: day.to_string(),
        offer: Some(&order.id).filter(|id| !id.is_empty()),
        offer_version: order.version,
        r#type: order.type_code(),
        side: trade.side.into(),
        interval: when(day, trade.time(), order.resolution).into(),
        mwh: trade.energy().into(),
        price: trade.price.rounded().into(),
        value: trade.value().into(),
        uncertain: trade.doubt.is_some(),
        doubt: trade.doubt.map(|doubt| DoubtName(doubt.name())),
        least_mw: least.map(Into::into),
        most_mw: most.map(Into::into),
        pairs: order.pairs.iter().map(|&(price, power)| vec![Number(price), power.into()]).collect(),
        pairs_currency: (!order.pairs.is_empty()).then_some(CurrencyCode(order.currency)),
        legs: legs.collect(),
    }
}

fn notification(notified: &settled::Notification) -> Notification<'_> {
    Notification {
        role: Role(notified.party.role()),
        party: notified.party.name(),
        market: notified.market.into(),
        day: notified.day.to_string(),
        clock: if notified.is_in_romanian_time() { "bucharest" } else { "cet" },
        start: notified.instant(0).to_string(),
        uncertain: notified.is_uncertain,
        net_sales_mw: notified.sales.iter().copied().map(Into::into).collect(),
    }
}

fn market<'a>(market: &'a crate::WholeMarket, ledger: &settled::Ledger) -> WholeMarket<'a> {
    let (shipping, balance) = (&market.shipping, market.balance);
    let borders = shipping.borders.iter().map(|border| Border {
        kind: border.neighbour.kind(),
        zone: border.neighbour.zone(),
        exported_mwh: border.exported.into(),
        imported_mwh: border.imported.into(),
        for_exports_eur: border.for_exports.into(),
        for_imports_eur: border.for_imports.into(),
        rent_at_home_eur: border.rent_at_home.into(),
        rent_abroad_eur: border.rent_abroad.into(),
    });
    WholeMarket {
        market: ledger.market.into(),
        day: ledger.day.to_string(),
        rate: Number(shipping.rate.value()),
        payment_rate: Number(shipping.payment_rate.value()),
        with_exchange: shipping.with_exchange.into(),
        cross_border_eur: shipping.euros().into(),
        congestion_rent_eur: shipping.rent().into(),
        exchange_result: shipping.exchange_result().into(),
        price_rounding: shipping.price_rounding().into(),
        borders: borders.collect(),
        balance: Balance {
            participants: balance.participants.into(),
            residual: balance.residual.into(),
            shipping_agent: balance.shipping_agent.into(),
            neighbours: balance.neighbours.into(),
            congestion_rent: balance.congestion_rent.into(),
            sum: balance.sum().into(),
        },
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_published_schema_is_current() {
        let schema = licita_render::schema::of::<super::Settlement>();
        licita_cases::assert_current("static/schemas/settlement.schema.json", &schema);
    }
}
