//! The exchange's state, and what each command does to it.

use std::collections::{BTreeMap, BTreeSet};

use jiff::Timestamp;
use licita_market::continuous::{BasketRestriction, Contract, Delivery, Order, Rulebook};
use licita_market::{Eur, Money, Power, Price};

use crate::book::{Account, Book};
use crate::grid::Grid;
use crate::names::Names;
use crate::order::{BookOrder, Iceberg};
use crate::ticks::{Cents, MOST_PRICE, nanos, power, tenths, value};
use crate::{Notice, OrderKey, Reason, Refusal, State, Zone};

// These weigh each kind of work in steps, which `Exchange::with_most_steps` limits.
pub(crate) const ORDERS_IN_A_STEP: usize = 256;
pub(crate) const CAPACITIES_IN_A_STEP: usize = 32;
pub(crate) const STEPS_IN_A_TRADE: usize = 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exchange {
    pub(crate) rules: Rulebook,
    pub(crate) zones: Vec<String>,
    pub(crate) ids: Names,
    pub(crate) participants: Names,
    pub(crate) book: Book,
    pub(crate) grid: Grid,
    /// The time of the last command that was carried out.
    pub(crate) clock: Timestamp,
    pub(crate) is_halted: bool,
    pub(crate) last_turn: i64,
    /// The orders that expire at each moment, if they are still live then.
    deadlines: BTreeMap<Timestamp, Vec<OrderKey>>,
    /// Contracts whose capacity has risen, and which may need an auction.
    pub(crate) pending_auctions: BTreeSet<Contract>,
    pub(crate) notices: Vec<Notice>,
    /// The work done so far: trades, undone ones included, auctions, and searches of the book and the grid.
    pub(crate) steps: usize,
    most_steps: usize,
}

#[derive(Clone, Copy, Debug)]
pub enum Command<'a> {
    Enter(&'a Order),
    Basket(BasketRestriction, &'a [&'a Order]),
    /// Changes an order, which loses its time priority (7.8.5). The volume is what is to remain.
    Modify {
        id: &'a str,
        price: Option<Price<Eur>>,
        volume: Option<Power>,
    },
    Cancel(&'a str),
    Hibernate(&'a str),
    /// Puts a hibernated order into the market as a new one.
    Activate(&'a str),
    /// Sets the capacity now available, whatever was used before.
    Capacity {
        from: &'a str,
        to: &'a str,
        delivery: Delivery,
        capacity: Power,
    },
    /// Sets what a participant's active orders and trades may cost in total.
    Guarantee {
        participant: &'a str,
        amount: Money<Eur>,
    },
    /// Halts trading, which hibernates every order (7.9.1); `false` resumes it.
    Halt(bool),
    /// Isolates a zone, which then trades only within itself (7.8.8); `false` couples it again.
    Isolate(&'a str, bool),
    /// Moves the clock and does nothing else.
    Wait,
}

impl Exchange {
    /// Creates an exchange with an empty book.
    ///
    /// Zones past the 65,536th are ignored, and a price scale wider than ±80,000 EUR is narrowed to that.
    pub fn new(zones: &[String], rules: Rulebook) -> Self {
        Self {
            rules: Rulebook { floor: rules.floor.max(-MOST_PRICE), cap: rules.cap.min(MOST_PRICE), ..rules },
            zones: zones.to_vec(),
            ids: Names::default(),
            participants: Names::default(),
            book: Book::default(),
            grid: Grid::new(),
            clock: Timestamp::MIN,
            is_halted: false,
            last_turn: 0,
            deadlines: BTreeMap::new(),
            pending_auctions: BTreeSet::new(),
            notices: Vec::new(),
            steps: 0,
            most_steps: usize::MAX,
        }
    }

    /// Limits the steps of matching, after which it stops for good. A few commands can cause very many steps.
    pub fn with_most_steps(self, most_steps: usize) -> Self {
        Self { most_steps, ..self }
    }

    /// Whether it has run out of steps, so that its book and its last notices are not to be trusted.
    pub const fn is_exhausted(&self) -> bool {
        self.steps.saturating_add(self.grid.written) > self.most_steps
    }

    /// Carries out a command, and returns what was refused: nothing, all of it, or some orders of a basket
    /// with no restriction. What is refused changes nothing, not even the clock.
    #[must_use]
    pub fn apply(&mut self, at: Timestamp, command: Command) -> Vec<Refusal> {
        let (id, outcome) = match command {
            Command::Basket(restriction, orders) => return self.enter_basket(at, restriction, orders),
            Command::Enter(order) => (Some(order.id.as_str()), self.enter(at, order)),
            Command::Modify { id, price, volume } => (Some(id), self.modify(at, id, price, volume)),
            Command::Cancel(id) => (Some(id), self.cancel(at, id)),
            Command::Hibernate(id) => (Some(id), self.hibernate(at, id)),
            Command::Activate(id) => (Some(id), self.activate(at, id)),
            Command::Capacity { from, to, delivery, capacity } => {
                (None, self.set_capacity(at, [from, to], delivery, capacity))
            }
            Command::Guarantee { participant, amount } => (None, self.set_guarantee(at, participant, amount)),
            Command::Halt(is_halted) => (None, self.set_halted(at, is_halted)),
            Command::Isolate(zone, is_isolated) => (None, self.set_isolated(at, zone, is_isolated)),
            Command::Wait => (None, self.advance(at)),
        };
        self.run_auctions();
        Vec::from_iter(outcome.err().map(|reason| Refusal { id: id.map(str::to_owned), reason }))
    }

    /// Takes the notices of what has happened since the last call.
    pub fn take_notices(&mut self) -> impl Iterator<Item = Notice> {
        self.notices.drain(..)
    }

    fn enter(&mut self, at: Timestamp, order: &Order) -> Result<(), Reason> {
        let (contract, zone) = self.admit(at, order)?;
        self.advance(at)?;
        let key = self.register(order, contract, zone);
        if order.is_hibernated {
            self.notices.push(Notice::Hibernated { order: key, is_halt: false });
        } else {
            self.release(key);
        }
        Ok(())
    }

    fn enter_basket(
        &mut self,
        at: Timestamp,
        restriction: BasketRestriction,
        orders: &[&Order],
    ) -> Vec<Refusal> {
        if restriction != BasketRestriction::None {
            let admitted = match self.admit_together(at, restriction, orders) {
                Ok(admitted) => admitted,
                Err(refusals) => return refusals,
            };
            if restriction == BasketRestriction::Linked && self.advance(at).is_ok() {
                let legs = orders.iter().zip(admitted);
                let keys: Vec<_> =
                    legs.map(|(order, (contract, zone))| self.register(order, contract, zone)).collect();
                self.fill_or_kill(&keys);
                self.run_auctions();
                return Vec::new();
            }
        }
        orders.iter().flat_map(|order| self.apply(at, Command::Enter(order))).collect()
    }

    fn modify(
        &mut self,
        at: Timestamp,
        id: &str,
        price: Option<Price<Eur>>,
        volume: Option<Power>,
    ) -> Result<(), Reason> {
        let key = self.admit_change(at, id, price, volume)?;
        self.advance(at)?;
        let old = *self.book.order(key);
        let (price, remaining) = (price.map_or(old.price, Cents::of), volume.map_or(old.remaining, tenths));
        self.book.put(key, BookOrder { state: State::Hibernated, price, remaining, ..old });
        if old.state == State::Active {
            self.release(key);
        }
        Ok(())
    }

    fn cancel(&mut self, at: Timestamp, id: &str) -> Result<(), Reason> {
        let key = self.find(at, id, State::is_live)?;
        self.advance(at)?;
        self.book.set_state(key, State::Cancelled);
        self.notices.push(Notice::Cancelled { order: key, volume: power(self.book.order(key).remaining) });
        Ok(())
    }

    fn hibernate(&mut self, at: Timestamp, id: &str) -> Result<(), Reason> {
        let key = self.find(at, id, |state| state == State::Active)?;
        self.advance(at)?;
        self.book.set_state(key, State::Hibernated);
        self.notices.push(Notice::Hibernated { order: key, is_halt: false });
        Ok(())
    }

    fn activate(&mut self, at: Timestamp, id: &str) -> Result<(), Reason> {
        self.require_trading(at)?;
        let key = self.find(at, id, |state| state == State::Hibernated)?;
        self.advance(at)?;
        self.release(key);
        Ok(())
    }

    fn set_capacity(
        &mut self,
        at: Timestamp,
        border: [&str; 2],
        delivery: Delivery,
        capacity: Power,
    ) -> Result<(), Reason> {
        let (from, to) = self.admit_capacity(border, delivery, capacity)?;
        self.advance(at)?;
        self.grid.set(from, to, delivery, tenths(capacity));
        self.queue_auctions(delivery);
        Ok(())
    }

    fn set_guarantee(&mut self, at: Timestamp, participant: &str, amount: Money<Eur>) -> Result<(), Reason> {
        if amount.is_negative() {
            return Err(Reason::NegativeGuarantee);
        }
        self.advance(at)?;
        let account = self.open_account(participant);
        self.book.accounts[account as usize].guarantee = Some(value(amount));
        Ok(())
    }

    fn set_halted(&mut self, at: Timestamp, is_halted: bool) -> Result<(), Reason> {
        self.advance(at)?;
        self.is_halted = is_halted;
        self.steps = self.steps.saturating_add(self.book.keys().count() / ORDERS_IN_A_STEP);
        for key in self.book.keys() {
            if is_halted && self.book.order(key).state == State::Active {
                self.book.set_state(key, State::Hibernated);
                self.notices.push(Notice::Hibernated { order: key, is_halt: true });
            }
        }
        Ok(())
    }

    fn set_isolated(&mut self, at: Timestamp, zone: &str, is_isolated: bool) -> Result<(), Reason> {
        let zone = self.require_zone(zone)?;
        self.advance(at)?;
        if is_isolated {
            self.grid.isolated.insert(zone);
        } else {
            self.grid.isolated.remove(&zone);
            self.queue_auctions(Delivery::ALWAYS);
        }
        Ok(())
    }

    /// Moves the clock, and ends the orders whose time is up.
    fn advance(&mut self, at: Timestamp) -> Result<(), Reason> {
        self.require_in_order(at)?;
        self.clock = at;
        while let Some(due) = self.deadlines.first_entry().filter(|due| *due.key() <= at) {
            let (at, keys) = due.remove_entry();
            for key in keys {
                let order = *self.book.order(key);
                if order.state.is_live() {
                    self.book.set_state(key, State::Expired);
                    let is_closure = at == self.rules.closure(order.contract);
                    self.notices.push(Notice::Expired {
                        order: key,
                        at,
                        volume: power(order.remaining),
                        is_closure,
                    });
                }
            }
        }
        Ok(())
    }

    /// Records an admitted order. Its id gets the same number as the order itself.
    fn register(&mut self, order: &Order, contract: Contract, zone: Zone) -> OrderKey {
        let closure = self.rules.closure(contract);
        let deadline = order.until.map_or(closure, |until| until.min(closure));
        let account = order.participant.as_deref().map(|participant| self.open_account(participant));
        let delta = order.peak_delta.map(Cents::of).unwrap_or_default();
        self.ids.add(&order.id);
        let key = self.book.add(BookOrder {
            contract,
            zone,
            side: order.side,
            account,
            execution: order.execution,
            iceberg: order.peak.map(|peak| Iceberg { peak: tenths(peak), delta }),
            deadline: nanos(deadline),
            state: State::Hibernated,
            price: Cents::of(order.price),
            remaining: tenths(order.volume),
            shown: 0,
            traded: 0,
            turn: 0,
        });
        self.deadlines.entry(deadline).or_default().push(key);
        key
    }

    fn open_account(&mut self, participant: &str) -> u32 {
        self.participants.number(participant).unwrap_or_else(|| {
            self.book.accounts.push(Account::default());
            self.participants.add(participant)
        })
    }
}
