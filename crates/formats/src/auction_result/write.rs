use licita_market::book::BlockStatus;
use licita_protocol::auction::{AuctionResult, BlockResult, FlowResult, IntervalResult, Quote, ZoneResult};

use super::VERSION;
use crate::json::Json;

/// Everything is sorted by name, so that the order of the scenario's entries leaves no trace.
pub fn write(result: &AuctionResult) -> Json {
    let has_marks =
        result.zones.iter().flat_map(|zone| &zone.intervals).any(|interval| interval.mark.is_some());
    let has_ron = result.zones.iter().any(|zone| zone.base.is_some_and(|base| base.ron.is_some()));
    let series = |figure: &dyn Fn(&IntervalResult) -> Json| {
        by_zone(result, |_, zone| Json::list(zone.intervals.iter().map(figure)))
    };
    let (eur, ron) = (|quote: Quote| quote.eur.into(), |quote: Quote| quote.ron.into());
    let split = result.split;
    Json::object([
        ("version", VERSION.into()),
        ("status", result.status.name().into()),
        ("welfare", result.welfare.into()),
        ("bound", result.bound.into()),
        (
            "welfare_split",
            Json::object([
                ("buyers", split.buyers.into()),
                ("sellers", split.sellers.into()),
                ("congestion_rent", split.congestion_rent.into()),
            ]),
        ),
        ("traded_mwh", result.traded.into()),
        ("prices", series(&|interval| interval.price.map(eur).into())),
        ("prices_ron", has_ron.then(|| series(&|interval| interval.price.map(ron).into())).into()),
        (
            "price_marks",
            has_marks.then(|| series(&|interval| interval.mark.map(|mark| mark.name()).into())).into(),
        ),
        ("mean_prices", by_zone(result, |_, zone| mean_prices(zone, eur))),
        ("mean_prices_ron", has_ron.then(|| by_zone(result, |_, zone| mean_prices(zone, ron))).into()),
        ("net_positions", series(&|interval| interval.net_position.into())),
        ("sold", series(&|interval| interval.sold.into())),
        ("bought", series(&|interval| interval.bought.into())),
        ("rounding_residuals", series(&|interval| interval.rounding_residual.into())),
        ("flows", by_line(result, |_, flow| flow_figures(flow))),
        ("binding_constraints", binding_constraints(result)),
        ("curves", by_curve(result, |curve| result.curves[curve].volume.into())),
        (
            "blocks",
            sorted_map(
                result.blocks.iter().map(|block| (block.id.as_str(), Json::object(block_figures(block)))),
            ),
        ),
        ("certificate", certificate(result)),
    ])
}

fn mean_prices(zone: &ZoneResult, price: impl Fn(Quote) -> Json) -> Json {
    let series = |quotes: &[Option<Quote>]| {
        (!quotes.is_empty()).then(|| Json::list(quotes.iter().map(|quote| quote.map(&price))))
    };
    Json::object([
        ("base", zone.base.map(&price).into()),
        ("peak", zone.peak.map(&price).into()),
        ("off_peak", zone.off_peak.map(&price).into()),
        ("half_hourly", series(&zone.half_hourly).into()),
        ("hourly", series(&zone.hourly).into()),
    ])
}

fn flow_figures(flow: &FlowResult) -> Vec<(&'static str, Json)> {
    vec![
        ("rent", flow.rent.into()),
        ("values", Json::list(flow.values.iter().copied())),
        ("congested", Json::list(flow.congested.iter().copied())),
    ]
}

pub(super) fn block_figures(block: &BlockResult) -> Vec<(&'static str, Json)> {
    vec![
        ("status", block.status.name().into()),
        ("limit", block.limit.into()),
        ("mean_price", block.mean_price.into()),
        ("surplus", block.surplus.into()),
        ("family_surplus", block.family_surplus.into()),
    ]
}

fn binding_constraints(result: &AuctionResult) -> Json {
    by_binding_constraint(result, |index| {
        let constraint = &result.constraints[index];
        vec![("load", constraint.load.into()), ("shadow_price", constraint.shadow_price.into())]
    })
}

fn certificate(result: &AuctionResult) -> Json {
    let certificate = &result.certificate;
    let accepted = result.blocks.iter().filter(|block| block.status == BlockStatus::Accepted);
    let mut accepted: Vec<_> = accepted.map(|block| &block.id).collect();
    accepted.sort();
    Json::object([
        ("accepted", Json::list(accepted)),
        (
            "prices",
            by_zone(result, |zone, _| {
                Json::list(certificate.prices.get(zone).into_iter().flatten().copied())
            }),
        ),
        (
            "flows",
            by_line(result, |line, _| {
                vec![("values", Json::list(certificate.flows.get(line).into_iter().flatten().copied()))]
            }),
        ),
        (
            "shadow_prices",
            by_binding_constraint(result, |index| vec![("value", certificate.shadow_prices[index].into())]),
        ),
        ("curves", by_curve(result, |curve| certificate.curves.get(curve).copied().into())),
    ])
}

fn sorted_map<'k>(members: impl Iterator<Item = (&'k str, Json)>) -> Json {
    let mut members: Vec<_> = members.collect();
    members.sort_by_key(|&(key, _)| key);
    Json::map(members)
}

fn by_zone(result: &AuctionResult, figures: impl Fn(usize, &ZoneResult) -> Json) -> Json {
    sorted_map(
        result.zones.iter().enumerate().map(|(index, zone)| (zone.zone.as_str(), figures(index, zone))),
    )
}

fn by_curve(result: &AuctionResult, figure: impl Fn(usize) -> Json) -> Json {
    sorted_map(result.curves.iter().enumerate().map(|(index, curve)| (curve.id.as_str(), figure(index))))
}

fn by_line(
    result: &AuctionResult,
    figures: impl Fn(usize, &FlowResult) -> Vec<(&'static str, Json)>,
) -> Json {
    let mut lines: Vec<_> = result.flows.iter().enumerate().collect();
    lines.sort_by_key(|&(_, flow)| (&flow.from, &flow.to));
    Json::list(lines.into_iter().map(|(index, flow)| {
        Json::object(
            [("from", (&flow.from).into()), ("to", (&flow.to).into())]
                .into_iter()
                .chain(figures(index, flow)),
        )
    }))
}

fn by_binding_constraint(
    result: &AuctionResult,
    figures: impl Fn(usize) -> Vec<(&'static str, Json)>,
) -> Json {
    let constraints = result.constraints.iter().zip(&result.certificate.shadow_prices).enumerate();
    let mut binding: Vec<_> = constraints.filter(|(_, (_, shadow_price))| !shadow_price.is_zero()).collect();
    binding.sort_by_key(|&(_, (constraint, _))| (constraint.interval, &constraint.name));
    Json::list(binding.into_iter().map(|(index, (constraint, _))| {
        let head = [("name", (&constraint.name).into()), ("interval", constraint.interval.into())];
        Json::object(head.into_iter().chain(figures(index)))
    }))
}
