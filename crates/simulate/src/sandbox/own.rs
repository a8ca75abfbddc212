//! The user's own checked offers in a scenario.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Message, msg};
use licita_market::description::{Description, Exchange};
use licita_market::offer::Offer;
use licita_market::{Price, Side, base_name};
use licita_protocol::check::OwnOffers;
use licita_protocol::sandbox::Changed;
use licita_scenario::scenario::{Order, OrderCurrency, Scenario};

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
    if let Some(late) = checked.offers.iter().find(|offer| offer.time().end > end) {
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
    // BRM's scale in RON is wider than the auction's, as another day's or market's may be.
    let [floor, cap] = scenario.price_ends(OrderCurrency::Ron).map(|end| Price::new(end.value()));
    if checked.offers.iter().flat_map(Offer::prices).any(|price| price < floor || price > cap) {
        notes.push(msg!("own-clamped"));
    }
    for offer in &checked.offers {
        let within = offer.converted(|price| price.max(floor).min(cap));
        scenario.add(Order::from_ron(scenario.home_zone(), &renamed(within, &ids, name)));
    }
    let added: BTreeSet<String> = ids.values().cloned().collect();
    let partial = ids.iter().filter(|((id, _), _)| own.partial_blocks.iter().any(|partial| partial == id));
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

/// Gives an offer its id in the scenario. Its links stay within its file, which is called `name`.
fn renamed(mut offer: Offer, ids: &Ids, name: &str) -> Offer {
    let id = |id: &str, side| ids.get(&(id, side)).cloned();
    offer.id = id(&offer.id, offer.side).unwrap_or_default();
    if let Some(block) = offer.block_mut() {
        let parent = block.parent.take();
        block.parent = parent.and_then(|parent| Side::ALL.into_iter().find_map(|side| id(&parent, side)));
        for shared in [&mut block.group, &mut block.spread].into_iter().flatten() {
            *shared = format!("{name} {shared}");
        }
    }
    offer
}
