//! Checks that a preset can be played.

use std::ops::RangeInclusive;

use licita_findings::{Message, msg};
use licita_market::Decimal;
use licita_protocol::game::{Plant, Preset, RoundPlan};

/// More hours would not fit on a phone.
pub const MOST_HOURS: usize = 8;
pub const MOST_PLANTS: usize = 12;
pub const MOST_ROUNDS: usize = 12;
/// OPCOM takes no larger block.
const MOST_MW: i64 = 400;

pub fn verify(preset: &Preset) -> Result<(), Message> {
    count("hours", preset.hours.len(), 1..=MOST_HOURS)?;
    count("zones", preset.zones.len(), 1..=2)?;
    count("buyers", preset.buyers.len(), 1..=10)?;
    count("plants", preset.plants.len(), 1..=MOST_PLANTS)?;
    count("rounds", preset.rounds.len(), 1..=MOST_ROUNDS)?;
    figure("cost_step", preset.cost_step.value(), 0..=10)?;
    for (index, (price, percent)) in preset.buyers.iter().enumerate() {
        figure(&format!("buyers[{index}][0]"), price.value(), -500..=4000)?;
        figure(&format!("buyers[{index}][1]"), *percent, 0..=100)?;
    }
    if preset.zones.len() == 2 && preset.zones.first() == preset.zones.last() {
        return Err(at("zones[1]", msg!("json-repeated")));
    }
    for (index, plant) in preset.plants.iter().enumerate() {
        verify_plant(preset, plant, &format!("plants[{index}]"))?;
    }
    for (index, round) in preset.rounds.iter().enumerate() {
        verify_round(preset, round, &format!("rounds[{index}]"))?;
    }
    Ok(())
}

fn verify_plant(preset: &Preset, plant: &Plant, path: &str) -> Result<(), Message> {
    let field = |name: &str| format!("{path}.{name}");
    if preset.plants.iter().filter(|other| other.id == plant.id).count() > 1 {
        return Err(at(&field("id"), msg!("json-repeated")));
    }
    plant.zone.iter().try_for_each(|zone| known_zone(preset, &field("zone"), zone))?;
    figure(&field("mw"), plant.mw.value(), 1..=MOST_MW)?;
    figure(&field("cost"), plant.cost.value(), -100..=1000)?;
    figure(&field("start_cost"), plant.start_cost.value(), 0..=1_000_000)?;
    if let Some(storage) = plant.storage {
        figure(&field("storage.mwh"), storage.mwh.value(), 1..=10_000)?;
        figure(&field("storage.efficiency"), storage.efficiency, 10..=100)?;
        figure(&field("storage.shortfall_price"), storage.shortfall_price.value(), 0..=10_000)?;
        count("hours", preset.hours.len(), 2..=MOST_HOURS)?;
    }
    if let Some((first, last)) = plant.hours {
        let hours = preset.hours.len() as i64;
        figure(&field("hours[0]"), first.into(), 1..=hours - 1)?;
        figure(&field("hours[1]"), last.into(), i64::from(first) + 1..=hours)?;
    }
    Ok(())
}

fn verify_round(preset: &Preset, round: &RoundPlan, path: &str) -> Result<(), Message> {
    let hourly = |path: &str, percentages: &[Decimal], most: i64| {
        count(path, percentages.len(), preset.hours.len()..=preset.hours.len())?;
        percentages.iter().try_for_each(|&percent| figure(path, percent, 0..=most))
    };
    round.demand.keys().try_for_each(|zone| known_zone(preset, &format!("{path}.demand"), zone))?;
    for zone in &preset.zones {
        hourly(&format!("{path}.demand.{zone}"), round.demand.get(zone).map_or(&[], Vec::as_slice), 300)?;
    }
    if !round.sun.is_empty() || preset.plants.iter().any(|plant| plant.is_solar) {
        hourly(&format!("{path}.sun"), &round.sun, 100)?;
    }
    for (id, &percent) in &round.available {
        let path = format!("{path}.available.{id}");
        if preset.plants.iter().all(|plant| plant.id != *id) {
            return Err(at(&path, msg!("game-no-such-plant")));
        }
        figure(&path, percent, 0..=100)?;
    }
    figure(&format!("{path}.line"), round.line, 0..=100)
}

fn known_zone(preset: &Preset, path: &str, zone: &String) -> Result<(), Message> {
    match preset.zones.contains(zone) {
        true => Ok(()),
        false => Err(at(path, msg!("scenario-unknown-zone", zone = zone, zones = preset.zones.clone()))),
    }
}

pub fn count(path: &str, count: usize, allowed: RangeInclusive<usize>) -> Result<(), Message> {
    let (least, most) = allowed.clone().into_inner();
    match allowed.contains(&count) {
        true => Ok(()),
        false if least == most => Err(at(path, msg!("game-count-exact", count = count, needed = least))),
        false => Err(at(path, msg!("game-count", count = count, least = least, most = most))),
    }
}

fn figure(path: &str, found: Decimal, allowed: RangeInclusive<i64>) -> Result<(), Message> {
    let (least, most) = allowed.into_inner();
    match (Decimal::from(least)..=Decimal::from(most)).contains(&found) {
        true => Ok(()),
        false => Err(at(path, msg!("scenario-out-of-range", found = found, least = least, most = most))),
    }
}

pub fn at(path: &str, problem: Message) -> Message {
    msg!("json-field", path = path, problem = problem)
}
