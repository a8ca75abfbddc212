//! A session at one moment, as a trader in one zone sees it.

use std::collections::{BTreeMap, BTreeSet};

use jiff::Timestamp;
use licita_continuous::{Exchange, Offered, Zone};
use licita_findings::{Message, msg};
use licita_market::continuous::{Contract, Product};
use licita_market::{DeliveryDay, Power, Side};
use licita_protocol::replay::{
    CapacityLeft, ContractRow, GuaranteeUse, Level, PricePoint, Queued, Screen, Trade, Turnover, Viewpoint,
};
use licita_scenario::session::Session;

use super::player::Player;
use super::{contracts, turnover};

const MOST_QUEUED: usize = 12;

/// Replays a session up to the viewpoint, and returns the trader's screen. `fallback` is the time to show
/// where neither the session nor the viewpoint has one.
pub fn screen(session: &Session, viewpoint: &Viewpoint, fallback: Timestamp) -> Result<Screen, Message> {
    let mut player = Player::new(session)?;
    let step = viewpoint.step.map_or(session.events.len(), |step| step.min(session.events.len()));
    let mut steps = Vec::new();
    for (index, event) in session.events[..step].iter().enumerate() {
        let played = player.play(index, event)?;
        if index + Screen::MOST_ROWS >= step {
            steps.push(played);
        }
    }
    let last_event = Some(player.exchange.clock()).filter(|&clock| clock > Timestamp::MIN);
    let first_event = session.events.iter().flatten().next().map(|event| event.at);
    let now = viewpoint.at.max(last_event).or(first_event).unwrap_or(fallback);
    steps.extend(player.wait(now));

    let exchange = &player.exchange;
    let zone = viewpoint.zone.as_deref().and_then(|name| exchange.zone(name)).unwrap_or(Zone(0));
    let list = ContractList { player: &player, zone, now, turnover: turnover::by_contract(&player.trades) };
    let contracts = list.contracts();
    let first_open_hour =
        || contracts.iter().find(|row| row.is_open && row.contract.product() == Product::Hour);
    let contract = viewpoint
        .contract
        .or_else(|| current_contract(session, step))
        .or_else(|| Some(first_open_hour()?.contract))
        .ok_or_else(|| msg!("desk-no-contract"))?;
    let name = |zone| exchange.zone_name(zone).to_owned();
    let is_isolated = |name: &&String| exchange.zone(name).is_some_and(|zone| exchange.is_isolated(zone));
    let live: Vec<_> = exchange.orders().filter(|order| order.state.is_live()).collect();
    let prices: Vec<_> = player.trades.iter().filter(|trade| trade.contract == contract).map(point).collect();
    Ok(Screen {
        step,
        now,
        zone: name(zone),
        is_halted: exchange.is_halted(),
        isolated: session.zones.iter().filter(is_isolated).cloned().collect(),
        contract: list.row(contract),
        contracts,
        bids: ladder(exchange, contract, Side::Buy, zone),
        asks: ladder(exchange, contract, Side::Sell, zone),
        prices: latest(&prices).to_vec(),
        capacities: exchange
            .capacities(contract.delivery())
            .map(|(from, to, left)| CapacityLeft { from: name(from), to: name(to), left })
            .collect(),
        guarantees: guarantees(exchange),
        orders: latest(&live).iter().map(|&order| player.order_row(order, now)).collect(),
        trades: latest(&player.trades).to_vec(),
        steps,
    })
}

/// Builds the rows of the screen's list of contracts.
struct ContractList<'a> {
    player: &'a Player,
    zone: Zone,
    now: Timestamp,
    turnover: BTreeMap<Contract, Turnover>,
}

impl ContractList<'_> {
    fn contracts(&self) -> Vec<ContractRow> {
        let today = DeliveryDay::containing(self.now);
        let days = today.into_iter().chain(today.and_then(DeliveryDay::next));
        let predefined = days.flat_map(|day| {
            Product::ALL.into_iter().flat_map(move |product| Contract::predefined(day, product))
        });
        let ordered = self.player.exchange.orders().map(|order| order.contract);
        let contracts: BTreeSet<Contract> = predefined.chain(ordered).collect();
        let rows = contracts.into_iter().map(|contract| self.row(contract));
        rows.filter(|row| row.is_open || row.turnover.is_some()).collect()
    }

    fn row(&self, contract: Contract) -> ContractRow {
        let exchange = &self.player.exchange;
        let gate = exchange.rules().gate(contract);
        let best = |side| {
            let depth = exchange.depth(contract, side, self.zone);
            let first = depth.iter().find(|offered| offered.reachable.is_positive())?;
            Some(exchange.order(first.order).price)
        };
        ContractRow {
            contract,
            name: contracts::name(exchange, contract, exchange.zone_name(self.zone), self.now),
            clock: contract.clock(),
            is_open: (gate.opens..gate.closes).contains(&self.now),
            closes: gate.closes,
            bid: best(Side::Buy),
            ask: best(Side::Sell),
            turnover: self.turnover.get(&contract).copied(),
        }
    }
}

fn ladder(exchange: &Exchange, contract: Contract, side: Side, zone: Zone) -> Vec<Level> {
    let depth = exchange.depth(contract, side, zone);
    let price = |offered: &Offered| exchange.order(offered.order).price;
    let queued = |offered: &Offered| {
        let order = exchange.order(offered.order);
        Queued {
            id: order.id.to_owned(),
            zone: order.zone.to_owned(),
            shown: offered.shown,
            is_reachable: offered.reachable.is_positive(),
            is_iceberg: order.peak.is_some(),
        }
    };
    let mut total = Power::ZERO;
    let levels = depth.chunk_by(|one, other| price(one) == price(other)).map(|level| {
        let volume = level.iter().map(|offered| offered.reachable).sum();
        total += volume;
        Level {
            price: price(&level[0]),
            volume,
            total,
            out_of_reach: level.iter().map(|offered| offered.shown - offered.reachable).sum(),
            orders: level.iter().take(MOST_QUEUED).map(queued).collect(),
        }
    });
    levels.take(Screen::MOST_ROWS).collect()
}

fn guarantees(exchange: &Exchange) -> Vec<GuaranteeUse> {
    let uses = exchange.used_guarantees().map(|own| GuaranteeUse {
        participant: own.participant.to_owned(),
        guarantee: own.guarantee,
        used: own.used.rounded(),
    });
    uses.collect()
}

fn point(trade: &Trade) -> PricePoint {
    PricePoint {
        at: trade.at,
        price: trade.price,
        volume: trade.volume,
        is_auction: trade.aggressor.is_none(),
    }
}

fn latest<T>(entries: &[T]) -> &[T] {
    &entries[entries.len().saturating_sub(Screen::MOST_ROWS)..]
}

/// Returns the contract of the last order so far, or else of the first to come.
fn current_contract(session: &Session, step: usize) -> Option<Contract> {
    let (past, future) = session.events.split_at(step);
    let events = past.iter().rev().chain(future).flatten();
    events.flat_map(|event| event.action.orders()).find_map(|order| Contract::new(order.delivery))
}
