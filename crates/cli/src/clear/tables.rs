//! A result as text for people.

use licita_engine::findings::{Message, msg};
use licita_engine::market::time::{CET, clock_time};
use licita_engine::market::units::{Quantity, Unit};
use licita_engine::market::{Power, Side};
use licita_protocol::auction::{AuctionResult, BlockStatus, ClearingStatus, PriceMark, Quote, ZoneResult};
use licita_simulate::auction::Auction;

use crate::columns::{aligned, bold};
use crate::terminal::Terminal;

pub fn describe(auction: &Auction, result: &AuctionResult, terminal: &Terminal) -> String {
    let tables = ResultTables { auction, result, terminal };
    let has_ron = result.zones.iter().any(|zone| zone.base.is_some_and(|base| base.ron.is_some()));
    let sections = [
        Some(tables.summary()),
        Some(tables.prices("EUR/MWh", |quote| tables.figure(quote.eur))),
        has_ron.then(|| tables.prices("RON/MWh", |quote| tables.optional(quote.ron))),
        Some(tables.volumes()),
        (!result.flows.is_empty()).then(|| tables.lines()),
        tables.constraints(),
        (!result.blocks.is_empty()).then(|| tables.blocks()),
    ];
    sections.into_iter().flatten().collect::<Vec<_>>().join("\n\n")
}

pub fn status(result: &AuctionResult) -> Message {
    match result.status {
        ClearingStatus::Optimal => msg!("clear-optimal", welfare = result.welfare),
        ClearingStatus::BestFound => {
            msg!("clear-best-found", welfare = result.welfare, gap = result.bound - result.welfare)
        }
    }
}

struct ResultTables<'a> {
    auction: &'a Auction,
    result: &'a AuctionResult,
    terminal: &'a Terminal,
}

impl ResultTables<'_> {
    fn summary(&self) -> String {
        let (result, split) = (self.result, self.result.split);
        let title = self.auction.title().map(|title| bold(&self.terminal.catalogue.show(&title.into())));
        let lines = [
            status(result),
            msg!("clear-split", buyers = split.buyers, sellers = split.sellers, rent = split.congestion_rent),
            msg!("clear-traded", energy = result.traded),
        ];
        title.into_iter().chain(lines.map(|line| self.say(line))).collect::<Vec<_>>().join("\n")
    }

    fn prices(&self, unit: &str, show: impl Fn(Quote) -> String) -> String {
        let zones = &self.result.zones;
        let cell =
            |quote: Option<Quote>, mark| format!("{}{}", quote.map_or("–".to_owned(), &show), symbol(mark));
        let head = [self.say(msg!("clear-interval")), "CET".to_owned()].into_iter();
        let mut rows = vec![head.chain(zones.iter().map(|zone| format!("{} ", zone.zone))).collect()];
        for interval in 0..self.auction.book().intervals {
            let prices =
                zones.iter().map(|zone| cell(zone.intervals[interval].price, zone.intervals[interval].mark));
            rows.push([(interval + 1).to_string(), self.clock(interval)].into_iter().chain(prices).collect());
        }
        let mut add_index = |name, index: fn(&ZoneResult) -> Option<Quote>| {
            let cells = zones.iter().map(|zone| cell(index(zone), None));
            rows.push([self.say(name), String::new()].into_iter().chain(cells).collect());
        };
        add_index(msg!("clear-base"), |zone| zone.base);
        if zones.iter().any(|zone| zone.peak.is_some()) {
            add_index(msg!("clear-peak"), |zone| zone.peak);
            add_index(msg!("clear-off-peak"), |zone| zone.off_peak);
        }
        let mut text = self.table(msg!("clear-prices", unit = unit), &rows, 2);
        for (mark, note) in
            [(PriceMark::Declared, msg!("clear-declared")), (PriceMark::Clipped, msg!("clear-clipped"))]
        {
            if zones.iter().flat_map(|zone| &zone.intervals).any(|interval| interval.mark == Some(mark)) {
                text += &format!("\n{} {}", symbol(Some(mark)), self.say(note));
            }
        }
        text
    }

    fn volumes(&self) -> String {
        let mut rows = vec![self.heads([
            msg!("clear-zone"),
            msg!("clear-sold"),
            msg!("clear-bought"),
            msg!("clear-net-export"),
        ])];
        for zone in &self.result.zones {
            let figures = [zone.sold, zone.bought, zone.sold - zone.bought].map(|energy| self.figure(energy));
            rows.push([zone.zone.clone()].into_iter().chain(figures).collect());
        }
        self.table(msg!("clear-volumes"), &rows, 1)
    }

    fn lines(&self) -> String {
        let heads = [
            msg!("clear-line"),
            msg!("clear-energy"),
            msg!("clear-largest-flow"),
            msg!("clear-congested"),
            msg!("clear-rent"),
        ];
        let mut rows = vec![self.heads(heads)];
        for flow in &self.result.flows {
            rows.push(vec![
                format!("{} → {}", flow.from, flow.to),
                self.figure(self.auction.book().energy(flow.values.iter().copied().sum()).rounded()),
                self.figure(flow.values.iter().copied().max().unwrap_or(Power::ZERO)),
                flow.congested.iter().filter(|&&is_congested| is_congested).count().to_string(),
                self.figure(flow.rent),
            ]);
        }
        self.table(msg!("clear-lines"), &rows, 1)
    }

    fn constraints(&self) -> Option<String> {
        let mut binding: Vec<_> = self
            .result
            .constraints
            .iter()
            .filter(|constraint| constraint.shadow_price.is_positive())
            .collect();
        binding.sort_by_key(|constraint| (&constraint.name, constraint.shadow_price));
        let mut rows =
            vec![self.heads([msg!("clear-constraint"), msg!("clear-congested"), msg!("clear-shadow-price")])];
        for intervals in binding.chunk_by(|one, other| one.name == other.name) {
            let highest = intervals.last()?;
            rows.push(vec![
                highest.name.clone(),
                intervals.len().to_string(),
                self.figure(highest.shadow_price),
            ]);
        }
        (!binding.is_empty()).then(|| self.table(msg!("clear-constraints"), &rows, 1))
    }

    fn blocks(&self) -> String {
        let blocks = &self.result.blocks;
        let words = [
            msg!("clear-block"),
            msg!("clear-zone"),
            msg!("clear-side"),
            msg!("clear-status"),
            msg!("clear-intervals"),
        ];
        let figures =
            [msg!("clear-energy"), msg!("clear-limit"), msg!("clear-mean-price"), msg!("clear-surplus")];
        let mut rows = vec![[self.heads(words), self.heads(figures)].concat()];
        for block in blocks {
            rows.push(vec![
                block.id.clone(),
                block.zone.clone(),
                self.say(if block.side == Side::Sell { msg!("clear-sell") } else { msg!("clear-buy") }),
                self.say(msg!("block-status", status = block.status.name())),
                if block.first == block.last {
                    block.first.to_string()
                } else {
                    format!("{}–{}", block.first, block.last)
                },
                self.figure(block.energy.rounded()),
                self.figure(block.limit),
                self.optional(block.mean_price),
                self.optional(block.surplus),
            ]);
        }
        let accepted = blocks.iter().filter(|block| block.status == BlockStatus::Accepted).count();
        let table = self.table(msg!("clear-blocks", accepted = accepted, count = blocks.len()), &rows, 5);
        match blocks.iter().find(|block| block.status == BlockStatus::ParadoxicallyRejected) {
            Some(block) => format!("{table}\n\n{}", self.say(msg!("clear-explain-hint", id = &block.id))),
            None => table,
        }
    }

    /// Returns the time at which an interval starts. Without a date the clocks are taken not to change.
    fn clock(&self, interval: usize) -> String {
        let quarter = interval as u32 * self.auction.book().resolution.quarters();
        match self.auction.day() {
            Some(day) => clock_time(&CET, day.instant(quarter)),
            None => format!("{:02}:{:02}", quarter / 4, quarter % 4 * 15),
        }
    }

    /// Renders a table. The first `words` columns are aligned left, and the figures after them right.
    fn table(&self, title: Message, rows: &[Vec<String>], words: usize) -> String {
        format!("{}\n{}", bold(&self.say(title)), aligned(rows, |column| column >= words))
    }

    fn heads<const N: usize>(&self, heads: [Message; N]) -> Vec<String> {
        heads.map(|head| self.say(head)).into()
    }

    fn say(&self, message: Message) -> String {
        self.terminal.say(&message)
    }

    fn figure<U: Unit>(&self, quantity: Quantity<U>) -> String {
        self.terminal.catalogue.language().number(quantity.quoted())
    }

    fn optional<U: Unit>(&self, quantity: Option<Quantity<U>>) -> String {
        quantity.map_or("–".to_owned(), |quantity| self.figure(quantity))
    }
}

fn symbol(mark: Option<PriceMark>) -> char {
    match mark {
        Some(PriceMark::Declared) => '*',
        Some(PriceMark::Clipped) => '!',
        Some(PriceMark::None) | None => ' ',
    }
}
