//! Hands a session's events to the exchange, and keeps what comes back.

use jiff::Timestamp;
use licita_continuous::{self as continuous, Cause, Command, Exchange, Notice, OrderView, Reason, Refusal};
use licita_findings::{Message, msg};
use licita_market::Market;
use licita_market::continuous::{BasketRestriction, Delivery, Order, Rulebook};
use licita_market::limits::Limits;
use licita_protocol::replay::{Effect, OrderRow, Party, Refused, Route, Step, Trade};
use licita_scenario::session::{Action, Event, Session, Unreadable};

use super::{contracts, headings, reasons};

/// The most effects in a session, since each is kept with its message. One iceberg order can cause hundreds.
const MOST_EFFECTS: usize = 200_000;
const MOST_STEPS: usize = 5_000_000;

pub struct Player {
    pub exchange: Exchange,
    pub trades: Vec<Trade>,
    effects: usize,
}

impl Player {
    pub fn new(session: &Session) -> Result<Self, Message> {
        session.verify_head()?;
        let published = Rulebook::new(&Limits::on(Market::OpcomContinuous, None, &[]));
        let rules =
            Rulebook { lead_minutes: session.gate_minutes.unwrap_or(published.lead_minutes), ..published };
        Ok(Self {
            exchange: Exchange::new(&session.zones, rules).with_most_steps(MOST_STEPS),
            trades: Vec::new(),
            effects: 0,
        })
    }

    pub fn play(&mut self, index: usize, event: &Result<Event, Unreadable>) -> Result<Step, Message> {
        let (at, heading, note, effects) = match event {
            Ok(event) => (
                Some(event.at),
                headings::of(event, &self.exchange),
                event.note.clone(),
                self.act(index, event.at, &event.action),
            ),
            Err(unreadable) => (None, msg!("event-unreadable"), None, refuse_unreadable(unreadable)),
        };
        self.effects += effects.len();
        if self.effects > MOST_EFFECTS || self.exchange.is_exhausted() {
            return Err(msg!(
                "session-too-busy",
                event = index + 1,
                effects = MOST_EFFECTS,
                steps = MOST_STEPS
            ));
        }
        Ok(Step { event: Some(index), at, heading, note, effects })
    }

    /// Advances the clock after the last event. Returns `None` if nothing happened in that time.
    pub fn wait(&mut self, at: Timestamp) -> Option<Step> {
        let effects = self.send(0, at.max(self.exchange.clock()), Command::Wait);
        let step = Step { event: None, at: Some(at), heading: msg!("event-wait"), note: None, effects };
        if step.effects.is_empty() { None } else { Some(step) }
    }

    fn act(&mut self, index: usize, at: Timestamp, action: &Action) -> Vec<Effect> {
        let command = match action {
            Action::Basket { restriction, orders } => return self.basket(index, at, *restriction, orders),
            Action::Order(order) => Command::Enter(order),
            Action::Modify { id, price, volume } => Command::Modify { id, price: *price, volume: *volume },
            Action::Cancel(id) => Command::Cancel(id),
            Action::Hibernate(id) => Command::Hibernate(id),
            Action::Activate(id) => Command::Activate(id),
            Action::Capacity { from, to, mw, start, end } => {
                let always = Delivery::ALWAYS;
                let delivery =
                    Delivery { start: start.unwrap_or(always.start), end: end.unwrap_or(always.end) };
                Command::Capacity { from, to, delivery, capacity: *mw }
            }
            Action::Guarantee { participant, eur } => Command::Guarantee { participant, amount: *eur },
            Action::Halt(is_halted) => Command::Halt(*is_halted),
            Action::Isolate(zone) => Command::Isolate(zone, true),
            Action::Couple(zone) => Command::Isolate(zone, false),
        };
        self.send(index, at, command)
    }

    fn basket(
        &mut self,
        index: usize,
        at: Timestamp,
        restriction: BasketRestriction,
        orders: &[Result<Order, Unreadable>],
    ) -> Vec<Effect> {
        let Some(unreadable) = orders.iter().find_map(|order| order.as_ref().err()) else {
            return self.send(
                index,
                at,
                Command::Basket(restriction, &Vec::from_iter(orders.iter().flatten())),
            );
        };
        let culprit = unreadable.ids.first().map_or("?", String::as_str);
        let each = |order: &Result<Order, Unreadable>| match order {
            Err(unreadable) => refuse_unreadable(unreadable),
            Ok(order) if restriction == BasketRestriction::None => {
                self.send(index, at, Command::Enter(order))
            }
            Ok(order) => {
                let reason = Reason::BasketRefused { culprit: culprit.to_owned() };
                vec![Effect::Refused(reasons::refusal(Refusal { id: Some(order.id.clone()), reason }))]
            }
        };
        orders.iter().flat_map(each).collect()
    }

    fn send(&mut self, index: usize, at: Timestamp, command: Command) -> Vec<Effect> {
        if self.trades.len() > MOST_EFFECTS {
            return Vec::new();
        }
        let refusals = self.exchange.apply(at, command);
        let notices: Vec<Notice> = self.exchange.take_notices().take(MOST_EFFECTS + 1).collect();
        let effects = notices.into_iter().map(|notice| {
            let what = reasons::notice(&notice, &self.exchange);
            let Notice::Traded(trade) = notice else { return Effect::Noted(what) };
            let why = reasons::trade(&trade, &self.exchange);
            self.trades.push(self.trade_row(index, at, &trade, why.clone()));
            Effect::Traded { what, why }
        });
        effects
            .chain(refusals.into_iter().map(|refusal| Effect::Refused(reasons::refusal(refusal))))
            .collect()
    }

    pub fn order_row(&self, order: OrderView, now: Timestamp) -> OrderRow {
        let OrderView { side, contract, state, price, remaining, traded, execution, peak, .. } = order;
        let name = contracts::name(&self.exchange, contract, order.zone, now);
        OrderRow {
            party: party(order),
            side,
            contract,
            name,
            state,
            price,
            remaining,
            traded,
            execution,
            peak,
        }
    }

    fn trade_row(&self, event: usize, at: Timestamp, trade: &continuous::Trade, why: Vec<Message>) -> Trade {
        let [buy, sell] = [trade.buy, trade.sell].map(|side| party(self.exchange.order(side.order)));
        let route = |route: &continuous::Route| Route {
            zones: route.zones.iter().map(|&zone| self.exchange.zone_name(zone).to_owned()).collect(),
            delivery: route.delivery,
            volume: route.volume,
        };
        Trade {
            number: self.trades.len() as u32 + 1,
            event,
            at,
            contract: trade.contract,
            name: contracts::name(&self.exchange, trade.contract, &buy.zone, at),
            buy,
            sell,
            price: trade.price,
            volume: trade.volume,
            aggressor: match trade.cause {
                Cause::Incoming(side) => Some(side),
                Cause::Auction { .. } => None,
            },
            routes: trade.routes.iter().map(route).collect(),
            why,
        }
    }
}

fn party(order: OrderView) -> Party {
    Party {
        order: order.id.to_owned(),
        participant: order.participant.map(str::to_owned),
        zone: order.zone.to_owned(),
    }
}

/// Refuses an unreadable event, once for each order that it names.
fn refuse_unreadable(unreadable: &Unreadable) -> Vec<Effect> {
    let refused =
        |id| Effect::Refused(Refused { id, rule: unreadable.rule, message: unreadable.problem.clone() });
    match unreadable.ids.as_slice() {
        [] => vec![refused(None)],
        ids => ids.iter().cloned().map(Some).map(refused).collect(),
    }
}
