//! OPCOM's published daily order book, `curbe_agregate_RO_YYYYMMDD.xml`, as a scenario.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Message, msg};
use licita_market::book::BlockStatus;
use licita_market::limits::{Limit, Limits};
use licita_market::offer::{Block, Offer, Shape};
use licita_market::{AsStated, Decimal, DeliveryDay, Eur, Market, Power, Price, Resolution, Side};
use licita_scenario::scenario::{Order, PriceRange, Scenario};

use super::{Node, with_root};

pub fn read(bytes: &[u8]) -> Result<Scenario, Message> {
    with_root(bytes, |root| {
        let day = root.one("DocumentTimeInterval")?.day()?;
        root.one("AggregatedOrderTimeSeries")?;
        let periods = root.element.descendants().filter(|element| element.name() == "Resolution");
        let finest = periods
            .filter_map(|element| resolution(Node { element, ..root }).ok())
            .min()
            .unwrap_or(Resolution::Hour);
        let mut book =
            Book { scenario: Scenario::blank(finest, day.intervals(finest)), day, links: Vec::new() };
        root.all("AggregatedOrderTimeSeries").try_for_each(|series| book.series(series))?;
        Ok(book.finish())
    })
}

/// Returns the id that a published curve gets, such as `sell-15-1`.
pub(crate) fn curve_id(side: Side, minutes: Resolution, interval: u32) -> String {
    format!("{}-{}-{interval}", side.name(), minutes.minutes())
}

struct Book {
    scenario: Scenario,
    day: DeliveryDay,
    /// Each block's id, with the ids of the blocks that it links to.
    links: Vec<(String, Vec<String>)>,
}

impl Book {
    fn series(&mut self, series: Node) -> Result<(), Message> {
        if let Some(currency) = series.optional("Currency") {
            currency.parsed(|text| (text == "EUR").then_some(()))?;
        }
        for (name, side) in [("SupplyCurve", Side::Sell), ("DemandCurve", Side::Buy)] {
            series
                .all(name)
                .flat_map(|curve| curve.all("Period"))
                .try_for_each(|period| self.curves(period, side))?;
        }
        series.all("BlockOrder").try_for_each(|block| self.block(block))
    }

    /// Returns a period's resolution and its intervals, each with its number in the day.
    fn intervals<'a>(&self, period: Node<'a>) -> Result<(Resolution, Vec<(u32, Node<'a>)>), Message> {
        let minutes = resolution(period.one("Resolution")?)?;
        let start =
            period.optional("TimeInterval").map(Node::instant).transpose()?.unwrap_or(self.day.start());
        let skipped = (start.as_second() - self.day.start().as_second()) / i64::from(minutes.minutes() * 60);
        let numbered = period.all("Interval").map(|interval| {
            let number = u32::try_from(skipped + i64::from(interval.one("Pos")?.position()?)).ok();
            let number = number.filter(|number| (1..=self.day.intervals(minutes)).contains(number));
            Ok((
                number.ok_or_else(|| interval.blame(msg!("published-outside-day", day = self.day)))?,
                interval,
            ))
        });
        Ok((minutes, numbered.collect::<Result<_, Message>>()?))
    }

    fn curves(&mut self, period: Node, side: Side) -> Result<(), Message> {
        let (minutes, intervals) = self.intervals(period)?;
        for (interval, node) in intervals {
            let point = |point: Node| {
                Ok((Price::new(point.one("PriceAmount")?.number()?), Power::new(point.one("Qty")?.number()?)))
            };
            let mut pairs = node.all("Point").map(point).collect::<Result<Vec<_>, Message>>()?;
            // The price and the total volume fix the order of the points, whatever their numbers say.
            pairs.sort_by_key(|&(price, total)| (price, side.as_sale(total)));
            pairs.dedup();
            if pairs.iter().any(|(_, total)| total.is_positive()) {
                let id = curve_id(side, minutes, interval);
                self.scenario.annotations.published_curves.insert(id.clone());
                // A curve adds up many participants' orders. A settlement takes each side for one participant.
                let owner = format!("{}-{}", side.name(), minutes.minutes());
                self.add(&Offer::curve(id, side, minutes, interval, true, pairs)).owner = Some(owner);
            }
        }
        Ok(())
    }

    fn block(&mut self, block: Node) -> Result<(), Message> {
        let id = block.one("OrderIdentification")?.text().to_owned();
        let mut volumes = vec![Power::ZERO; self.scenario.intervals as usize];
        for period in block.all("Period") {
            let (minutes, intervals) = self.intervals(period)?;
            for (interval, node) in intervals {
                let (first, last) = minutes.span(interval, interval).intervals(self.scenario.minutes);
                volumes
                    .get_mut(first as usize - 1..last as usize)
                    .unwrap_or_default()
                    .fill(Power::new(node.one("Qty")?.number()?.abs()));
            }
        }
        let first = volumes
            .iter()
            .position(|volume| volume.is_positive())
            .ok_or_else(|| block.blame(msg!("offer-empty", offer = &id)))?;
        let last = volumes.iter().rposition(|volume| volume.is_positive()).unwrap_or(first);
        let figure = |name| block.optional(name).map(Node::number).transpose();
        let annotations = &mut self.scenario.annotations;
        if figure("MinimumAcceptanceRatio")?.is_some_and(|ratio| ratio < Decimal::ONE) {
            annotations.divisible.insert(id.clone());
        }
        if let Some(accepted) = figure("ActualAcceptanceRatio")? {
            let is_paradoxical = figure("ParadoxicallyRejected")?.is_some_and(|code| !code.is_zero());
            let rejected =
                if is_paradoxical { BlockStatus::ParadoxicallyRejected } else { BlockStatus::Rejected };
            annotations
                .recorded
                .insert(id.clone(), if accepted.is_zero() { rejected } else { BlockStatus::Accepted });
        }
        let linked = block.all("LinkedOrders").flat_map(|list| list.all("LinkedOrderIdentification"));
        self.links.push((
            id.clone(),
            linked.map(|link| link.text().to_owned()).filter(|link| !link.is_empty()).collect(),
        ));
        let side = block
            .one("BuySell")?
            .parsed(|code| Some(Side::ALL[["B", "S"].iter().position(|known| *known == code)?]))?;
        let (minutes, price) = (self.scenario.minutes, Price::new(block.one("PriceAmount")?.number()?));
        let slices = minutes.with_times(first as u32 + 1, volumes.drain(first..=last));
        let group = block.optional("ExclusiveGroup").map(|group| group.text().to_owned());
        let shape = Shape::Block(Block { price, slices, parent: None, group, spread: None });
        self.add(&Offer { id, side, resolution: minutes, shape });
        Ok(())
    }

    fn add(&mut self, offer: &Offer<Eur>) -> &mut Order {
        self.scenario.add(Order::from_eur(self.scenario.home_zone(), offer))
    }

    fn finish(mut self) -> Scenario {
        self.link_blocks();
        let scenario = &mut self.scenario;
        let limits = Limits::on(Market::OpcomDayAhead, Some(self.day), &[]);
        // The curves' own ends give the price scale even where the table of limits is out of date.
        let offered = scenario
            .orders()
            .flat_map(|order| order.offer.prices().map(|price| scenario.price_in_eur(price, order.currency)));
        let scale =
            [Limit::PriceFloorEur, Limit::PriceCapEur].into_iter().filter_map(|limit| limits.quantity(limit));
        let prices: Vec<Price<Eur>> = offered.chain(scale).collect();
        let (low, high) = (
            prices.iter().min().copied().unwrap_or_default(),
            prices.iter().max().copied().unwrap_or_default(),
        );
        scenario.price_range =
            PriceRange { low: Price::new(low.value().floor()), high: Price::new(high.value().ceil()) };
        (scenario.title, scenario.day) = (Some(format!("OPCOM {}", self.day)), Some(self.day));
        self.scenario
    }

    /// Sets each block's parent or spread. The file does not say which way a link points, so a block is taken
    /// to name its parent, unless some block names several, which can only be children. Two blocks that name
    /// each other are a spread.
    fn link_blocks(&mut self) {
        let names_children = self.links.iter().any(|(_, named)| named.len() > 1);
        let links: BTreeSet<(&str, &str)> = self
            .links
            .iter()
            .flat_map(|(id, named)| named.iter().map(move |other| (id.as_str(), other.as_str())))
            .collect();
        let mut blocks: BTreeMap<String, &mut Block<AsStated>> = self
            .scenario
            .blocks
            .iter_mut()
            .filter_map(|order| Some((order.id().to_owned(), order.offer.block_mut()?)))
            .collect();
        for &(id, other) in &links {
            let is_mutual = links.contains(&(other, id));
            let (child, parent) = if names_children && !is_mutual { (other, id) } else { (id, other) };
            match blocks.get_mut(child) {
                Some(block) if is_mutual => block.spread = Some(id.min(other).to_owned()),
                Some(block) => block.parent = Some(parent.to_owned()),
                None => {}
            }
        }
    }
}

fn resolution(node: Node) -> Result<Resolution, Message> {
    let quarters = node.quarters()?;
    node.parsed(|_| Resolution::from_minutes(quarters * 15))
}
