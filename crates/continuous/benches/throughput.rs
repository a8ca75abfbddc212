//! Events a second on one zone, with books of several depths: `cargo bench -p licita-continuous`.
//!
//! Each run first fills the book, then times a stream that keeps it about as deep. The clock runs over all
//! that the exchange does with a command: the rules, the id, the guarantee, matching and notices.

use std::hint::black_box;
use std::time::Instant;

use fastrand::Rng;
use jiff::{SignedDuration, Timestamp};
use licita_continuous::{Command, Exchange, Notice, State};
use licita_market::continuous::{Contract, Execution, Order, Product, Rulebook};
use licita_market::limits::Limits;
use licita_market::{DeliveryDay, Eur, Market, Money, Power, Price, Side};

const EVENTS: usize = 1_000_000;
const RUNS: usize = 5;
const DEPTHS: [usize; 2] = [10_000, 100_000];
/// Events are copied out this many at a time, off the clock, as a feed would hand them over.
const BATCH: usize = 256;
const PARTICIPANTS: usize = 50;

#[derive(Clone)]
enum Event {
    Enter(Order),
    Modify(String, Price<Eur>),
    Cancel(String),
}

/// Writes a stream by playing it, so that it changes only orders that are still in the book.
struct Stream {
    random: Rng,
    contracts: Vec<Contract>,
    exchange: Exchange,
    /// Some of these have traded since.
    resting: Vec<String>,
    depth: usize,
    events: Vec<(Timestamp, Event)>,
    opening: Timestamp,
}

fn main() -> Result<(), &'static str> {
    let day: DeliveryDay = "2026-03-10".parse()?;
    let whole_day: Vec<Contract> =
        Product::ALL.into_iter().flat_map(|product| Contract::predefined(day, product)).collect();
    println!("contracts  resting  trades  best ns/event  median  best events/s  against the first");
    for contracts in [&whole_day[100..101], &whole_day[..]] {
        let streams = DEPTHS.map(|depth| Stream::write(day, contracts, depth));
        // The depths take turns, so that other work on the machine slows them alike.
        let runs = [(); RUNS].map(|()| streams.each_ref().map(Stream::time));
        let sorted = |index: usize| {
            let mut seconds = runs.map(|run| run[index].0);
            seconds.sort_by(f64::total_cmp);
            seconds
        };
        for (index, depth) in DEPTHS.into_iter().enumerate() {
            let (best, median) = (sorted(index)[0], sorted(index)[RUNS / 2]);
            println!(
                "{:9}  {depth:7}  {:6}  {:13.0}  {:6.0}  {:13.0}  {:.2}",
                contracts.len(),
                runs[0][index].1,
                best * 1e9 / EVENTS as f64,
                median * 1e9 / EVENTS as f64,
                EVENTS as f64 / best,
                best / sorted(0)[0],
            );
        }
    }
    Ok(())
}

fn open(opening: Timestamp) -> Exchange {
    let rules = Rulebook::new(&Limits::on(Market::OpcomContinuous, None, &[]));
    let mut exchange = Exchange::new(&["RO".to_owned()], rules);
    for participant in 0..PARTICIPANTS {
        let (participant, amount) = (&format!("p{participant}"), Money::whole(i32::MAX));
        assert!(exchange.apply(opening, Command::Guarantee { participant, amount }).is_empty());
    }
    exchange
}

fn send(exchange: &mut Exchange, (at, event): &(Timestamp, Event)) {
    let command = match event {
        Event::Enter(order) => Command::Enter(order),
        Event::Modify(id, price) => Command::Modify { id, price: Some(*price), volume: None },
        Event::Cancel(id) => Command::Cancel(id),
    };
    assert!(exchange.apply(*at, command).is_empty(), "a refused event would flatter the figure");
}

impl Stream {
    fn write(day: DeliveryDay, contracts: &[Contract], depth: usize) -> Self {
        let opening = day.start() - SignedDuration::from_hours(9);
        let (random, contracts, exchange) = (Rng::with_seed(1), contracts.to_vec(), open(opening));
        let mut stream =
            Self { random, contracts, exchange, resting: Vec::new(), depth: 0, events: Vec::new(), opening };
        while stream.events.len() < depth + EVENTS {
            let event = match stream.random.u32(..100) {
                _ if stream.depth < depth => stream.passive(),
                0..25 => stream.aggressive(),
                25..55 => stream.change(true),
                _ => stream.change(false),
            };
            stream.play(event);
        }
        let left = stream.exchange.orders().filter(|order| order.state == State::Active).count();
        assert!(left.abs_diff(depth) < depth / 100, "the book did not keep its depth");
        stream
    }

    /// Seconds and trades.
    fn time(&self) -> (f64, usize) {
        let (filling, timed) = self.events.split_at(self.events.len() - EVENTS);
        let mut exchange = open(self.opening);
        filling.iter().for_each(|event| send(&mut exchange, event));
        exchange.take_notices().for_each(drop);
        let (mut seconds, mut trades) = (0.0, 0);
        for batch in timed.chunks(BATCH).map(<[_]>::to_vec) {
            let start = Instant::now();
            for event in &batch {
                send(&mut exchange, event);
                trades += exchange
                    .take_notices()
                    .filter(|notice| matches!(black_box(notice), Notice::Traded(_)))
                    .count();
            }
            seconds += start.elapsed().as_secs_f64();
        }
        (seconds, trades)
    }

    fn play(&mut self, event: Event) {
        let event = (self.opening + SignedDuration::from_millis(self.events.len() as i64), event);
        send(&mut self.exchange, &event);
        let notices: Vec<Notice> = self.exchange.take_notices().collect();
        let mut filled = Vec::new();
        for notice in notices {
            match (notice, &event.1) {
                (Notice::Rested { .. }, Event::Enter(order)) => {
                    self.resting.push(order.id.clone());
                    self.depth += 1;
                }
                (Notice::Cancelled { .. }, _) => self.depth -= 1,
                (Notice::Traded(trade), _) => filled.extend([trade.buy.order, trade.sell.order]),
                _ => {}
            }
        }
        filled.sort_unstable();
        filled.dedup();
        let left_the_book = |key: &&_| {
            let order = self.exchange.order(**key);
            order.state == State::Filled && order.execution.is_none()
        };
        self.depth -= filled.iter().filter(left_the_book).count();
        self.events.push(event);
    }

    /// Up to 50 EUR from the middle, so that it rests. One in ten is an iceberg.
    fn passive(&mut self) -> Event {
        let order = self.order();
        let is_iceberg = order.volume > Power::whole(5) && self.random.u32(..10) == 0;
        Event::Enter(Order { peak: is_iceberg.then_some(Power::whole(5)), ..order })
    }

    /// Priced through the whole other side. One in five is fill-or-kill.
    fn aggressive(&mut self) -> Event {
        let order = self.order();
        let execution =
            if self.random.u32(..5) == 0 { Execution::FillOrKill } else { Execution::ImmediateOrCancel };
        let price = Price::whole(if order.side == Side::Buy { 150 } else { 50 });
        Event::Enter(Order { price, execution: Some(execution), ..order })
    }

    /// Modifies or cancels an order from anywhere in the book.
    fn change(&mut self, is_kept: bool) -> Event {
        loop {
            let id = self.resting.swap_remove(self.random.usize(..self.resting.len()));
            let order = self.exchange.key(&id).map(|key| self.exchange.order(key));
            let Some(side) = order.filter(|order| order.state == State::Active).map(|order| order.side)
            else {
                continue;
            };
            if !is_kept {
                return Event::Cancel(id);
            }
            self.resting.push(id.clone());
            return Event::Modify(id, self.price(side));
        }
    }

    fn price(&mut self, side: Side) -> Price<Eur> {
        let away = self.random.i32(1..=5000);
        Price::scaled(10_000 + if side == Side::Buy { -away } else { away }, 2)
    }

    fn order(&mut self) -> Order {
        let side = if self.random.bool() { Side::Buy } else { Side::Sell };
        Order {
            id: format!("order-{}", self.events.len()),
            participant: Some(format!("p{}", self.random.usize(..PARTICIPANTS))),
            zone: "RO".to_owned(),
            side,
            delivery: self.contracts[self.random.usize(..self.contracts.len())].delivery(),
            price: self.price(side),
            volume: Power::scaled(self.random.i32(1..=200), 1),
            execution: None,
            until: None,
            peak: None,
            peak_delta: None,
            is_hibernated: false,
        }
    }
}
