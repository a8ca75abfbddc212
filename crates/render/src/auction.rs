//! An auction's result as scripts get it. Everything is sorted by name, so that the order of the scenario's entries
//! leaves no trace.

use std::collections::BTreeMap;

use licita_formats::auction_result::VERSION;
use licita_formats::json::{self, Number};
use licita_market::book::{BlockStatus, ClearingStatus, PriceMark};
use licita_market::units::{Quantity, Unit};
use licita_protocol::auction::{self as cleared, BlockResult, IntervalResult, Quote, ZoneResult};
use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;

type ByName<'a, T> = BTreeMap<&'a str, T>;

/// What `licita clear` gives. Prices are EUR/MWh, volumes MW and money EUR. Later releases may add fields.
#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
pub(crate) struct AuctionResult<'a> {
    #[schemars(extend("const" = VERSION))]
    version: u32,
    #[schemars(extend("enum" = ClearingStatus::ALL.map(ClearingStatus::name)))]
    status: &'static str,
    welfare: Number,
    /// No valid outcome has more welfare.
    bound: Number,
    welfare_split: WelfareSplit,
    traded_mwh: Number,
    /// The price of each zone in each interval.
    prices: ByName<'a, Vec<Option<Number>>>,
    prices_ron: Option<ByName<'a, Vec<Option<Number>>>>,
    price_marks: Option<ByName<'a, Vec<Option<Mark>>>>,
    mean_prices: ByName<'a, MeanPrices>,
    mean_prices_ron: Option<ByName<'a, MeanPrices>>,
    /// Exports are positive.
    net_positions: ByName<'a, Vec<Number>>,
    sold: ByName<'a, Vec<Number>>,
    bought: ByName<'a, Vec<Number>>,
    rounding_residuals: ByName<'a, Vec<Number>>,
    flows: Vec<Flow<'a>>,
    binding_constraints: Vec<BindingConstraint<'a>>,
    /// The MW that each curve trades.
    curves: ByName<'a, Number>,
    blocks: ByName<'a, Block>,
    certificate: Certificate<'a>,
}

#[derive(Serialize, JsonSchema)]
struct WelfareSplit {
    buyers: Number,
    sellers: Number,
    congestion_rent: Number,
}

#[derive(Serialize, JsonSchema)]
#[schemars(inline, extend("enum" = PriceMark::ALL.map(PriceMark::name)))]
struct Mark(&'static str);

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct MeanPrices {
    base: Option<Number>,
    peak: Option<Number>,
    off_peak: Option<Number>,
    half_hourly: Option<Vec<Option<Number>>>,
    hourly: Option<Vec<Option<Number>>>,
}

#[derive(Serialize, JsonSchema)]
struct Flow<'a> {
    from: &'a str,
    to: &'a str,
    rent: Number,
    values: Vec<Number>,
    congested: &'a [bool],
}

#[derive(Serialize, JsonSchema)]
struct BindingConstraint<'a> {
    name: &'a str,
    interval: u32,
    load: Number,
    shadow_price: Number,
}

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
pub(crate) struct Block {
    #[schemars(extend("enum" = BlockStatus::ALL.map(BlockStatus::name)))]
    status: &'static str,
    limit: Number,
    mean_price: Option<Number>,
    surplus: Option<Number>,
    family_surplus: Option<Number>,
}

/// The unrounded solution.
#[derive(Serialize, JsonSchema)]
struct Certificate<'a> {
    accepted: Vec<&'a str>,
    prices: ByName<'a, Vec<Number>>,
    flows: Vec<ExactFlow<'a>>,
    shadow_prices: Vec<ShadowPrice<'a>>,
    curves: ByName<'a, Number>,
}

#[derive(Serialize, JsonSchema)]
struct ExactFlow<'a> {
    from: &'a str,
    to: &'a str,
    values: Vec<Number>,
}

#[derive(Serialize, JsonSchema)]
struct ShadowPrice<'a> {
    name: &'a str,
    interval: u32,
    value: Number,
}

/// The text of a result file.
pub fn write(result: &cleared::AuctionResult) -> String {
    let has_marks = result.zones.iter().flat_map(|zone| &zone.intervals).any(|at| at.mark.is_some());
    let has_ron = result.zones.iter().any(|zone| zone.base.is_some_and(|base| base.ron.is_some()));
    let (eur, ron) = (|quote: Quote| Some(quote.eur.into()), |quote: Quote| quote.ron.map(Number::from));
    let cleared::WelfareSplit { buyers, sellers, congestion_rent } = result.split;
    let mut flows = Vec::from_iter(result.flows.iter().map(|flow| Flow {
        from: &flow.from,
        to: &flow.to,
        rent: flow.rent.into(),
        values: numbers(&flow.values),
        congested: &flow.congested,
    }));
    flows.sort_by_key(|flow| (flow.from, flow.to));
    let binding_constraints = binding(result).map(|(constraint, _)| BindingConstraint {
        name: &constraint.name,
        interval: constraint.interval,
        load: constraint.load.into(),
        shadow_price: constraint.shadow_price.into(),
    });
    json::write(&AuctionResult {
        version: VERSION,
        status: result.status.name(),
        welfare: result.welfare.into(),
        bound: result.bound.into(),
        welfare_split: WelfareSplit {
            buyers: buyers.into(),
            sellers: sellers.into(),
            congestion_rent: congestion_rent.into(),
        },
        traded_mwh: result.traded.into(),
        prices: series(result, |at| at.price.and_then(eur)),
        prices_ron: has_ron.then(|| series(result, |at| at.price.and_then(ron))),
        price_marks: has_marks.then(|| series(result, |at| at.mark.map(|mark| Mark(mark.name())))),
        mean_prices: by_zone(result, |zone| mean_prices(zone, eur)),
        mean_prices_ron: has_ron.then(|| by_zone(result, |zone| mean_prices(zone, ron))),
        net_positions: series(result, |at| at.net_position.into()),
        sold: series(result, |at| at.sold.into()),
        bought: series(result, |at| at.bought.into()),
        rounding_residuals: series(result, |at| at.rounding_residual.into()),
        flows,
        binding_constraints: binding_constraints.collect(),
        curves: result.curves.iter().map(|curve| (curve.id.as_str(), curve.volume.into())).collect(),
        blocks: result.blocks.iter().map(|own| (own.id.as_str(), block(own))).collect(),
        certificate: certificate(result),
    })
}

fn mean_prices(zone: &ZoneResult, price: fn(Quote) -> Option<Number>) -> MeanPrices {
    let series = |quotes: &[Option<Quote>]| {
        (!quotes.is_empty()).then(|| quotes.iter().map(|quote| quote.and_then(price)).collect())
    };
    MeanPrices {
        base: zone.base.and_then(price),
        peak: zone.peak.and_then(price),
        off_peak: zone.off_peak.and_then(price),
        half_hourly: series(&zone.half_hourly),
        hourly: series(&zone.hourly),
    }
}

pub(crate) fn block(block: &BlockResult) -> Block {
    Block {
        status: block.status.name(),
        limit: block.limit.into(),
        mean_price: block.mean_price.map(Into::into),
        surplus: block.surplus.map(Into::into),
        family_surplus: block.family_surplus.map(Into::into),
    }
}

fn certificate(result: &cleared::AuctionResult) -> Certificate<'_> {
    let exact = &result.certificate;
    let accepted = result.blocks.iter().filter(|block| block.status == BlockStatus::Accepted);
    let mut accepted: Vec<_> = accepted.map(|block| block.id.as_str()).collect();
    accepted.sort_unstable();
    let flows = result.flows.iter().zip(&exact.flows);
    let mut flows = Vec::from_iter(flows.map(|(line, flows)| ExactFlow {
        from: &line.from,
        to: &line.to,
        values: numbers(flows),
    }));
    flows.sort_by_key(|flow| (flow.from, flow.to));
    let shadow_prices =
        binding(result).map(|(own, value)| ShadowPrice { name: &own.name, interval: own.interval, value });
    let (zones, curves) = (result.zones.iter().zip(&exact.prices), result.curves.iter().zip(&exact.curves));
    Certificate {
        accepted,
        prices: zones.map(|(zone, prices)| (zone.zone.as_str(), numbers(prices))).collect(),
        flows,
        shadow_prices: shadow_prices.collect(),
        curves: curves.map(|(curve, &volume)| (curve.id.as_str(), volume.into())).collect(),
    }
}

/// The constraints that bind, each with its unrounded shadow price.
fn binding(result: &cleared::AuctionResult) -> impl Iterator<Item = (&cleared::ConstraintResult, Number)> {
    let constraints = result.constraints.iter().zip(&result.certificate.shadow_prices);
    let mut binding: Vec<_> = constraints.filter(|(_, price)| !price.is_zero()).collect();
    binding.sort_by_key(|&(constraint, _)| (constraint.interval, &constraint.name));
    binding.into_iter().map(|(constraint, &price)| (constraint, price.into()))
}

fn by_zone<T>(result: &cleared::AuctionResult, figure: impl Fn(&ZoneResult) -> T) -> ByName<'_, T> {
    result.zones.iter().map(|zone| (zone.zone.as_str(), figure(zone))).collect()
}

fn series<T>(result: &cleared::AuctionResult, figure: impl Fn(&IntervalResult) -> T) -> ByName<'_, Vec<T>> {
    by_zone(result, |zone| zone.intervals.iter().map(&figure).collect())
}

fn numbers<U: Unit>(quantities: &[Quantity<U>]) -> Vec<Number> {
    quantities.iter().copied().map(Number::from).collect()
}
