//! Decides whether a command may be carried out. Nothing here changes the exchange.

use std::collections::BTreeSet;

use jiff::Timestamp;
use licita_market::continuous::{BasketRestriction, Contract, Delivery, Execution, Fault, Order, Terms};
use licita_market::{Eur, Power, Price};

use crate::ticks::nanos;
use crate::{Exchange, OrderKey, Reason, Refusal, State, Zone};

/// The largest capacity accepted: far above any real border, and low enough to fit in ticks.
const MOST_CAPACITY: Power = Power::whole(99_999);

impl Exchange {
    pub(crate) fn admit(&self, at: Timestamp, order: &Order) -> Result<(Contract, Zone), Reason> {
        self.require_trading(at)?;
        if self.key(&order.id).is_some() {
            return Err(Reason::DuplicateId);
        }
        let zone = self.require_zone(&order.zone)?;
        self.require_valid_terms(at, &order.terms())?;
        let contract =
            Contract::new(order.delivery).ok_or(Reason::Fault(Fault::NoSuchContract(order.delivery)))?;
        Ok((contract, zone))
    }

    /// Admits every order of a basket, or refuses every one.
    pub(crate) fn admit_together(
        &self,
        at: Timestamp,
        restriction: BasketRestriction,
        orders: &[&Order],
    ) -> Result<Vec<(Contract, Zone)>, Vec<Refusal>> {
        let mut ids = BTreeSet::new();
        let admit = |order: &&Order| {
            let admitted = self.admit(at, order)?;
            let is_linkable = order.execution == Some(Execution::FillOrKill) && !order.is_hibernated;
            if !ids.insert(order.id.clone()) {
                Err(Reason::DuplicateId)
            } else if restriction == BasketRestriction::Linked && !is_linkable {
                Err(Reason::NotLinkable)
            } else {
                Ok(admitted)
            }
        };
        let verdicts: Vec<_> = orders.iter().map(admit).collect();
        let Some(culprit) = verdicts.iter().position(Result::is_err) else {
            return Ok(verdicts.into_iter().flatten().collect());
        };
        let refuse = |(order, verdict): (&&Order, Result<_, Reason>)| Refusal {
            id: Some(order.id.clone()),
            reason: verdict
                .err()
                .unwrap_or_else(|| Reason::BasketRefused { culprit: orders[culprit].id.clone() }),
        };
        Err(orders.iter().zip(verdicts).map(refuse).collect())
    }

    pub(crate) fn admit_change(
        &self,
        at: Timestamp,
        id: &str,
        price: Option<Price<Eur>>,
        volume: Option<Power>,
    ) -> Result<OrderKey, Reason> {
        self.require_trading(at)?;
        let key = self.find(at, id, State::is_live)?;
        self.require_valid_terms(at, &Terms { price, volume, ..Terms::default() })?;
        Ok(key)
    }

    pub(crate) fn admit_capacity(
        &self,
        [from, to]: [&str; 2],
        delivery: Delivery,
        capacity: Power,
    ) -> Result<(Zone, Zone), Reason> {
        let (from, to) = (self.require_zone(from)?, self.require_zone(to)?);
        if from == to {
            Err(Reason::BorderWithItself)
        } else if !(Power::ZERO..=MOST_CAPACITY).contains(&capacity) || !capacity.is_on_tick() {
            Err(Reason::InvalidCapacity { capacity, most: MOST_CAPACITY })
        } else if !delivery.is_whole_quarters() {
            Err(Reason::InvalidPeriod)
        } else {
            Ok((from, to))
        }
    }

    /// Finds an order whose state at `at` is a wanted one. An order that expires by then counts as expired,
    /// although the clock has not yet moved.
    pub(crate) fn find(
        &self,
        at: Timestamp,
        id: &str,
        is_wanted: fn(State) -> bool,
    ) -> Result<OrderKey, Reason> {
        self.require_in_order(at)?;
        let key = self.key(id).ok_or(Reason::UnknownOrder)?;
        let order = self.book.order(key);
        let state =
            if order.state.is_live() && order.deadline <= nanos(at) { State::Expired } else { order.state };
        if is_wanted(state) { Ok(key) } else { Err(Reason::WrongState(state)) }
    }

    pub(crate) fn require_in_order(&self, at: Timestamp) -> Result<(), Reason> {
        if at < self.clock { Err(Reason::OutOfOrder { clock: self.clock }) } else { Ok(()) }
    }

    pub(crate) fn require_trading(&self, at: Timestamp) -> Result<(), Reason> {
        self.require_in_order(at)?;
        if self.is_halted { Err(Reason::Halted) } else { Ok(()) }
    }

    pub(crate) fn require_zone(&self, name: &str) -> Result<Zone, Reason> {
        self.zone(name).ok_or_else(|| Reason::UnknownZone(name.to_owned()))
    }

    fn require_valid_terms(&self, at: Timestamp, terms: &Terms) -> Result<(), Reason> {
        terms.faults(&self.rules, Some(at)).next().map_or(Ok(()), |fault| Err(Reason::Fault(fault)))
    }
}
