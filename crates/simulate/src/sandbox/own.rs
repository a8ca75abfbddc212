//! The user's own checked offers in a scenario.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Message, msg};
use licita_market::description::{Description, Exchange};
use licita_market::offer::{self, Offer};
use licita_market::{Decimal, Power, Price, Side, base_name};
use licita_protocol::check::OwnOffers;
use licita_protocol::sandbox::Changed;
use licita_scenario::scenario::{BlockOrder, CurveOrder, OrderCurrency, Scenario, Shape};

/// Adds the offers to the home zone, in place of any that came from a file of the same name.
pub fn add_offers(mut scenario: Scenario, own: &OwnOffers) -> Result<Changed, Message> {
    let checked = &own.checked;
    let name = &label(own);
    let rate = scenario
        .rate
        .or(checked.rate)
        .ok_or_else(|| msg!("own-need-rate", day = checked.market.rate_day(checked.day)))?;
    scenario.rate = Some(rate);
    let earlier = scenario.annotations.own.get(name).cloned().unwrap_or_default();
    scenario.remove_orders(|id| earlier.contains(id));
    if let Some(finest) = checked.offers.iter().map(|offer| offer.resolution).min() {
        scenario.refine(finest);
    }

    let end = scenario.minutes.span(1, scenario.intervals).end;
    let fits = |offer: &Offer| offer.power().iter().all(|(time, _)| time.end <= end);
    if let Some(late) = checked.offers.iter().find(|offer| !fits(offer)) {
        return Err(msg!(
            "own-past-end",
            offer = &late.id,
            intervals = scenario.intervals,
            minutes = scenario.minutes
        ));
    }
    let mut notes = vec![msg!(
        "own-added",
        name = name,
        count = checked.offers.len(),
        zone = scenario.home_zone(),
        rate = rate
    )];
    if let Some(day) = scenario.day.filter(|&day| day != checked.day) {
        notes.push(msg!("own-other-day", offer = checked.day, book = day));
    }

    notes.extend(own.left_out.iter().cloned());
    if Description::of(checked.market).auction != Some(scenario.auction) {
        notes.push(msg!("own-other-market", market = checked.market));
    }

    let ids = unique_ids(&scenario, &checked.offers, own.owner.as_deref());
    let mut importer = OfferImporter { ids, scenario, name, is_clamped: false };
    let added: BTreeSet<String> = checked.offers.iter().map(|offer| importer.add(offer)).collect();
    if importer.is_clamped {
        notes.push(msg!("own-clamped"));
    }
    let mut scenario = importer.scenario;
    let partial =
        importer.ids.iter().filter(|((id, _), _)| own.partial_blocks.iter().any(|partial| partial == id));
    scenario.annotations.divisible.extend(partial.map(|(_, id)| id.clone()));
    if Description::of(checked.market).exchange == Exchange::Brm {
        scenario.annotations.at_brm.extend(added.iter().cloned());
    }
    if let Some(owner) = &own.owner {
        scenario.annotations.participants.entry(owner.clone()).or_default().extend(added.iter().cloned());
    }
    scenario.annotations.own.insert(name.to_owned(), added);
    Ok(Changed { scenario, notes, is_new: false })
}

/// Adds the offers of several files. None replaces another of them, even if their files have one name.
pub fn add_all_offers(scenario: Scenario, files: Vec<OwnOffers>) -> Result<Changed, Message> {
    let mut all = Changed { scenario, notes: Vec::new(), is_new: false };
    let (mut labels, count) = (BTreeSet::new(), files.len());
    for mut own in files {
        let name = own.checked.name.clone();
        for copy in 2.. {
            if labels.insert(label(&own)) {
                break;
            }
            own.checked.name = format!("{name} ({copy})");
        }
        let added = add_offers(all.scenario, &own).map_err(|cause| cause.in_file(&own.checked.name))?;
        all.scenario = added.scenario;
        // The first note only says that the file was added.
        for note in added.notes.into_iter().skip(usize::from(count > 1)) {
            if !all.notes.contains(&note) {
                all.notes.push(note);
            }
        }
    }
    if count > 1 {
        all.notes.insert(0, msg!("own-added-all", count = count, zone = all.scenario.home_zone()));
    }
    Ok(all)
}

/// Returns the name under which a file's offers are listed: its own, after its owner's.
fn label(own: &OwnOffers) -> String {
    let name = base_name(&own.checked.name);
    match &own.owner {
        Some(owner) if !name.starts_with(owner) => format!("{owner}: {name}"),
        _ => name.to_owned(),
    }
}

/// Each offer's id in the scenario, by its own id and side: a curve that buys and sells is two offers.
type Ids<'a> = BTreeMap<(&'a str, Side), String>;

fn unique_ids<'a>(scenario: &Scenario, offers: &'a [Offer], owner: Option<&str>) -> Ids<'a> {
    let mut taken: BTreeSet<String> = scenario.order_ids().map(str::to_owned).collect();
    let mut claim = |id: &str| {
        let id = owner.map_or(id.to_owned(), |owner| format!("{owner}: {id}"));
        let mut candidates = [id.clone()].into_iter().chain((2..).map(|copy| format!("{id} ({copy})")));
        candidates.find(|candidate| taken.insert(candidate.clone())).unwrap_or_default()
    };
    offers.iter().map(|offer| ((offer.id.as_str(), offer.side), claim(&offer.id))).collect()
}

struct OfferImporter<'a> {
    scenario: Scenario,
    ids: Ids<'a>,
    name: &'a str,
    is_clamped: bool,
}

impl OfferImporter<'_> {
    /// Adds an offer, and returns its id in the scenario.
    fn add(&mut self, offer: &Offer) -> String {
        let id = self.ids.get(&(offer.id.as_str(), offer.side)).cloned().unwrap_or_default();
        let (zone, side, minutes) = (self.scenario.home_zone().to_owned(), offer.side, self.scenario.minutes);
        let (time, pairs, shape) = match &offer.shape {
            offer::Shape::Steps { time, pairs } => (time, pairs, Shape::Steps),
            offer::Shape::Points { time, pairs } => (time, pairs, Shape::Points),
            offer::Shape::Block(block) => {
                let start = block.slices.iter().map(|(time, _)| time.intervals(minutes).0).min().unwrap_or(1);
                let mut volumes = Vec::new();
                for (time, power) in &block.slices {
                    let (first, last) = time.intervals(minutes);
                    volumes.resize(volumes.len().max((last - start + 1) as usize), Power::ZERO);
                    volumes[(first - start) as usize..=(last - start) as usize].fill(*power);
                }
                let find = |parent: &String| {
                    Side::ALL.into_iter().find_map(|side| self.ids.get(&(parent.as_str(), side)).cloned())
                };
                let own = |name: &Option<String>| name.as_ref().map(|name| format!("{} {name}", self.name));
                let (parent, group, spread) =
                    (block.parent.as_ref().and_then(find), own(&block.group), own(&block.spread));
                let (price, currency) = (self.within_range(block.price), OrderCurrency::Ron);
                self.scenario.blocks.push(BlockOrder {
                    id: id.clone(),
                    zone,
                    side,
                    price,
                    currency,
                    start,
                    volumes,
                    parent,
                    group,
                    spread,
                });
                return id;
            }
        };
        let pairs = pairs.iter().map(|&(price, power)| (self.within_range(price), power)).collect();
        let (interval, minutes) =
            (time.intervals(offer.resolution).0, Some(offer.resolution).filter(|&own| own != minutes));
        self.scenario.curves.push(CurveOrder {
            id: id.clone(),
            zone,
            side,
            interval,
            minutes,
            currency: OrderCurrency::Ron,
            shape,
            pairs,
        });
        id
    }

    /// Clamps a price to the auction's range. BRM's RON scale is wider, as another day's or market's may be.
    fn within_range(&mut self, price: Price) -> Decimal {
        let [floor, cap] = self.scenario.price_ends(OrderCurrency::Ron);
        let within = price.value().max(floor).min(cap);
        self.is_clamped |= within != price.value();
        within
    }
}
