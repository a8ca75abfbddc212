//! Writes a day's prices, and settles a case against them.

use licita_findings::{Catalogue, Language};
use licita_protocol::check::File;
use licita_protocol::paper::PaperKind;
use licita_protocol::settle::{Export, ExportFormat, SettleRequest};
use licita_statement::{Settlement, export, settle};

use crate::brm::{brm_block, order};
use crate::{Case, block, case};

pub fn file(name: &str, content: impl Into<Vec<u8>>) -> File {
    File { name: name.into(), bytes: content.into(), ..File::default() }
}

/// OPCOM's Romanian table. `prices` are those of the first intervals; the last holds for the rest of `count`.
pub fn table(day: &str, count: usize, prices: &str) -> String {
    let prices: Vec<&str> = prices.split_whitespace().collect();
    let row = |at: usize| format!("\"Romania\",\"{}\",\"{}\"\n", at + 1, prices[at.min(prices.len() - 1)]);
    let head = r#""Zona de tranzactionare","Interval","Pret de Inchidere a Pietei [lei/MWh]""#;
    format!("\"PIP pentru ziua de livrare: {day}\"\n\n{head}\n{}", (0..count).map(row).collect::<String>())
}

pub struct Day(pub SettleRequest);

pub fn day(offers: Case, prices: &str) -> Day {
    priced(offers, table("10/3/2026", 96, prices))
}

pub fn priced(offers: Case, prices: impl Into<Vec<u8>>) -> Day {
    Day(SettleRequest { check: offers.0, prices: vec![file("prices", prices)], ..SettleRequest::default() })
}

impl Day {
    pub fn with(mut self, change: impl FnOnce(&mut SettleRequest)) -> Self {
        change(&mut self.0);
        self
    }

    pub fn confirmed(self, table: impl Into<Vec<u8>>) -> Self {
        self.with(|request| request.executed = Some(file("confirmed", table)))
    }

    /// Each objection's offer and ground.
    pub fn objections(&self) -> String {
        let found = self.settled().objections.unwrap().into_iter();
        found
            .map(|found| format!("{}:{}", found.offer.map_or("?".into(), |offer| offer.0), found.ground))
            .collect::<Vec<_>>()
            .join(" ")
    }

    pub fn settled(&self) -> Settlement {
        settle(&self.0).unwrap_or_else(|refusal| panic!("{}", english().say(&refusal.reason)))
    }

    pub fn refusal(&self) -> String {
        english().say(&settle(&self.0).err().expect("it is refused").reason)
    }

    pub fn warnings(&self) -> String {
        self.settled().warnings.iter().map(|warning| english().say(warning)).collect()
    }

    pub fn remarks(&self) -> String {
        self.settled().remarks.iter().map(|remark| english().say(remark)).collect()
    }

    /// Each offer's MWh, with `?` if that is uncertain.
    pub fn executed(&self) -> String {
        let trades = self.settled().ledgers.into_iter().flat_map(|ledger| ledger.trades);
        let told = trades.map(|trade| {
            format!(
                "{}={}{}",
                trade.order.id,
                trade.energy().value().normalize(),
                if trade.doubt.is_some() { "?" } else { "" }
            )
        });
        told.collect::<Vec<_>>().join(" ")
    }

    /// Sold, bought, and the net value.
    pub fn totals(&self) -> String {
        let totals = self.settled().totals();
        format!("{} {} {}", totals.sold.quoted(), totals.bought.quoted(), totals.net_value.quoted())
    }

    pub fn export(&self, format: ExportFormat, kind: Option<PaperKind>, language: Language) -> Vec<File> {
        export(
            &self.settled(),
            Export { format, kind, language, now: "2026-03-09T12:30:00Z".parse().unwrap() },
        )
        .unwrap()
    }
}

pub fn english() -> Catalogue {
    Catalogue::new(Language::English)
}

pub fn linked(id: &str, parent: &str, period: &str, pair: &str) -> String {
    block(id, period, pair).replace("<Block>", &format!(r#"<LinkedOffer v="{parent}"/><Block>"#))
}

pub fn brm_blocks(blocks: &[(&str, &str, &str)]) -> Case {
    case(order(
        "blocks",
        &Vec::from_iter(blocks.iter().map(|(name, periods, more)| brm_block(name, periods, more))),
    ))
}
