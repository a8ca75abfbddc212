//! A cleared auction's home zone as trades: the participants', the shipping agent's, and the residual.

mod borders;

use std::collections::BTreeMap;

use licita_findings::msg;
use licita_market::description::{Description, Exchange};
use licita_market::{Eur, Market, Power, Price, Quarters};
use licita_protocol::auction::{AuctionResult, BlockStatus, ClearingStatus};
use licita_protocol::settle::{Need, Refusal, SettleRequest};
use licita_scenario::scenario::{AuctionKind, Order, Scenario};
use licita_settlement::{Holder, Ledger, OrderKind, Prices, Trade, TradePrice};

use super::offers::traded_order;
use super::{Settlement, refuse_other_day, required_rate};
use licita_simulate::partial_blocks;

struct ClearedAuction<'a> {
    scenario: &'a Scenario,
    result: &'a AuctionResult,
    market: Market,
    /// The prices, by zone and interval.
    prices: BTreeMap<&'a str, Vec<Price<Eur>>>,
}

pub fn add(
    settlement: &mut Settlement,
    request: &SettleRequest,
    name: &str,
    session: Option<Market>,
    scenario: &Scenario,
    result: &AuctionResult,
) -> Result<(), Refusal> {
    let day = scenario.day.or(request.terms.day);
    let day =
        day.ok_or_else(|| Refusal { reason: msg!("settle-needs-day", name = name), need: Some(Need::Day) })?;
    refuse_other_day(request, name, day)?;
    if scenario.intervals > day.intervals(scenario.minutes) {
        let reason =
            msg!("figures-count", count = day.intervals(scenario.minutes), intervals = scenario.intervals);
        return Err(Refusal { reason, need: Some(Need::Day) });
    }
    let market = match (scenario.auction, session) {
        (AuctionKind::DayAhead, None | Some(Market::OpcomDayAhead)) => Market::OpcomDayAhead,
        (AuctionKind::DayAhead, Some(market)) if market.is_intraday() => {
            return Err(msg!("settle-not-intraday", name = name, market = market).into());
        }
        (AuctionKind::Intraday, None) => {
            scenario.title.as_deref().and_then(Market::intraday_mark).unwrap_or(Market::OpcomIda1)
        }
        (AuctionKind::Intraday, Some(market)) if market.is_intraday() => market,
        (kind, Some(market)) => {
            let kind = if kind == AuctionKind::DayAhead { "day-ahead" } else { "intraday" };
            let message = msg!("settle-other-market", kind = kind, market = market);
            return Err(message.in_file(name).into());
        }
    };
    let rate = match scenario.rate {
        Some(rate) => rate,
        None => {
            settlement.rate_days.insert(market.rate_day(day));
            required_rate(request, market, day)?
        }
    };
    let outcome = ClearedAuction::new(scenario, result, market).ok_or_else(|| msg!("verify-shape"))?;
    if result.status == ClearingStatus::BestFound {
        settlement.warnings.push(msg!("settle-best-found", name = name));
    }
    settlement.warnings.extend(partial_blocks(scenario));
    settlement
        .remarks
        .extend([msg!("settle-zone", zone = scenario.home_zone()), msg!("prices-converted", rate = rate)]);

    let quote =
        |&eur| std::iter::repeat_n(Some(TradePrice::of_eur(eur, rate)), scenario.minutes.quarters() as usize);
    let prices = Prices {
        quotes: outcome.prices[scenario.home_zone()].iter().flat_map(quote).collect(),
        rate: Some(rate),
    };
    let code = request.check.context.participant.as_ref().and_then(|participant| participant.code.as_deref());
    let owners = scenario.owners(code);
    let own_ids = scenario.annotations.own.values().flatten();
    settlement.own.extend(own_ids.filter_map(|id| owners.get(id.as_str())).map(|&own| own.to_owned()));
    let mut trades = outcome.trades(&prices, &owners);
    trades.sort_by_key(|trade| (trade.order.kind == OrderKind::Block, trade.time().start));
    if let Some(early) = trades.iter().find(|trade| !market.session(day).contains(trade.time())) {
        return Err(
            msg!("settle-before-session", name = name, order = &early.order.id, market = market).into()
        );
    }
    let net_positions = outcome.net_positions();
    trades.extend(outcome.implicit_trades(&prices, &trades, &net_positions));
    settlement.ledgers.push(
        Ledger { market, day, prices, trades, borders: Some(outcome.borders(&net_positions)) }.numbered(),
    );
    Ok(())
}

impl<'a> ClearedAuction<'a> {
    /// Returns `None` if the result is not of this scenario.
    fn new(scenario: &'a Scenario, result: &'a AuctionResult, market: Market) -> Option<Self> {
        let count = scenario.intervals as usize;
        let zones = result.zones.iter().zip(&result.certificate.prices).map(|(zone, supporting)| {
            // A zone that power only passes through has no published price in an intraday auction.
            let prices = zone
                .intervals
                .iter()
                .zip(supporting)
                .map(|(at, own)| at.price.map_or(own.rounded(), |quote| quote.eur));
            (zone.zone.as_str(), Vec::from_iter(prices))
        });
        let prices: BTreeMap<_, _> = zones.filter(|(_, prices)| prices.len() == count).collect();
        let ends = result.flows.iter().flat_map(|line| [line.from.as_str(), &line.to]);
        let meshed = scenario.flow_based.iter().flat_map(|region| &region.zones).map(String::as_str);
        let curves = result.curves.iter().map(|curve| curve.id.as_str());
        let blocks = result.blocks.iter().map(|block| block.id.as_str());
        let fits = ends.chain(meshed).chain([scenario.home_zone()]).all(|zone| prices.contains_key(zone))
            && result.flows.iter().all(|line| line.values.len() == count)
            && scenario.order_ids().eq(curves.chain(blocks));
        fits.then_some(Self { scenario, result, market, prices })
    }

    /// Returns the quarter-hours of an interval. Intervals are counted from 0.
    fn time(&self, interval: usize) -> Quarters {
        self.scenario.minutes.span(interval as u32 + 1, interval as u32 + 1)
    }

    /// Returns the trades of the orders in `owners`, which are those of the home zone's participants.
    fn trades(&self, prices: &Prices, owners: &BTreeMap<&str, &str>) -> Vec<Trade> {
        let scenario = self.scenario;
        let trade = |order: &Order, slices: &[(Quarters, Power)]| {
            let is_at_brm = !self.market.is_intraday() && scenario.annotations.at_brm.contains(order.id());
            let trade = Trade {
                code: None,
                concluded: None,
                market: if is_at_brm { Market::BrmDayAhead } else { self.market },
                holder: Holder::Participant((*owners.get(order.id())?).to_owned()),
                side: order.offer.side,
                order: traded_order(&order.offer, slices, order.currency),
                price: prices.mean(slices),
                legs: prices.legs(slices),
                doubt: None,
            };
            Some(trade).filter(Trade::is_executed)
        };
        let curves = scenario.curves.iter().zip(&self.result.curves);
        let curves =
            curves.filter_map(|(curve, cleared)| trade(curve, &[(curve.offer.time(), cleared.volume)]));
        let accepted = scenario
            .blocks
            .iter()
            .zip(&self.result.blocks)
            .filter(|(_, cleared)| cleared.status == BlockStatus::Accepted);
        let blocks = accepted.filter_map(|(block, _)| {
            let slices = block.offer.slices().iter().copied();
            trade(block, &Vec::from_iter(slices.filter(|(_, volume)| !volume.is_zero())))
        });
        curves.chain(blocks).collect()
    }

    fn published_exports(&self, zone: &str) -> Vec<Power> {
        let intervals =
            self.result.zones.iter().filter(|own| own.zone == zone).flat_map(|own| &own.intervals);
        intervals.map(|at| at.net_position).collect()
    }

    /// Returns the home zone's net positions, including what the orders that stand for its neighbours traded.
    fn net_positions(&self) -> Vec<Power> {
        let scenario = self.scenario;
        let mut exports = self.published_exports(scenario.home_zone());
        let curves = scenario.curves.iter().zip(&self.result.curves);
        for (curve, cleared) in curves
            .filter(|(curve, _)| curve.zone == scenario.home_zone() && scenario.is_net_export(curve.id()))
        {
            let own = (1..)
                .zip(&mut exports)
                .filter(|(interval, _)| scenario.intervals_of(curve).contains(interval));
            own.for_each(|(_, export)| *export += curve.offer.side.signed(cleared.volume));
        }
        exports
    }

    /// Returns the shipping agent's trades and the residual. The agent takes BRM's own net position from BRM,
    /// and the rest of the zone's from OPCOM.
    fn implicit_trades(&self, prices: &Prices, trades: &[Trade], net_positions: &[Power]) -> Vec<Trade> {
        let [at_opcom, at_brm] = [Exchange::Opcom, Exchange::Brm].map(|exchange| {
            let mut sales = vec![Power::ZERO; prices.quotes.len()];
            for (quarter, sale) in trades
                .iter()
                .filter(|trade| Description::of(trade.market).exchange == exchange)
                .flat_map(Trade::sales)
            {
                sales[quarter] += sale;
            }
            sales
        });
        let mut implicit = Vec::new();
        for (interval, &net_position) in net_positions.iter().enumerate() {
            let (time, minutes) = (self.time(interval), self.scenario.minutes);
            let (opcom, brm) = (at_opcom[time.start as usize], at_brm[time.start as usize]);
            for (market, holder, sale) in [
                (self.market, Holder::ShippingAgent, brm - net_position),
                (Market::BrmDayAhead, Holder::ShippingAgent, -brm),
                (self.market, Holder::Residual, net_position - opcom - brm),
            ] {
                let legs = prices.legs(&[(time, sale)]).into_iter().filter(|leg| !leg.power.is_zero());
                implicit.extend(legs.map(|leg| Trade::implicit(market, holder.clone(), minutes, leg)));
            }
        }
        implicit
    }
}
