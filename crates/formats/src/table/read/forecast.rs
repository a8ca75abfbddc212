//! Reads a plan's tables as MW for each quarter-hour of one day.

use std::collections::BTreeSet;

use jiff::civil::Date;
use licita_findings::{Message, msg};
use licita_market::draft::{Given, PeriodDraft};
use licita_market::profile::runs;
use licita_market::{DeliveryDay, Power, Quarters, Resolution, Side};

use super::figures::Figures;
use super::{Part, day, resolution};
use crate::sheet::Book;
use crate::table::log::Log;
use crate::table::only;
use crate::table::plan::{Content, Plan, Source};

/// The MW of each quarter-hour of a day.
pub struct Quantities {
    pub quarters: Vec<Power>,
    /// The table's shortest interval.
    pub resolution: Option<Resolution>,
    /// The stretches for which the table has no figure.
    pub gaps: Vec<Quarters>,
    /// What was converted, assumed or left out.
    pub notes: Vec<Message>,
}

/// Returns the day and the side that the tables state, where they state just one.
pub fn stated(
    book: &Book,
    plan: &Plan,
    given: &Given,
) -> Result<(Option<DeliveryDay>, Option<Side>), Message> {
    let mut log = Log::new(given, Content::Forecast);
    let sections = super::sections(book, plan, &mut log)?;
    let parts = super::parts(&sections, &mut log);
    let of_columns = sections.iter().flat_map(|section| &section.quantities).filter_map(|column| column.side);
    let of_lines = parts.iter().flat_map(|part| &part.lines).filter_map(|line| line.side.value);
    Ok((only(dates(&parts)).and_then(DeliveryDay::new), only(of_columns.chain(of_lines).collect())))
}

fn dates(parts: &[Part]) -> BTreeSet<Date> {
    let lines = parts.iter().flat_map(|part| &part.lines);
    lines.filter(|line| line.date_source > Source::Bare).flat_map(|line| &line.dates).copied().collect()
}

/// Reads one side's quantities. They must cover the `needed` part of the day, and count as 0 elsewhere. Where nothing
/// is needed, a table of only some intervals takes its resolution from `given`, or asks for it.
pub fn read(
    book: &Book,
    plan: &Plan,
    given: &Given,
    (day, needed): (DeliveryDay, Quarters),
    side: Side,
) -> Result<Quantities, Message> {
    let (minutes, given) = (given.minutes, Given { day: Some(day), minutes: None, ..given.clone() });
    let mut log = Log::new(&given, Content::Forecast);
    let sections = super::sections(book, plan, &mut log)?;
    let mut parts = super::parts(&sections, &mut log);
    let lines = || parts.iter().flat_map(|part| &part.lines);
    let dates = dates(&parts);
    if let Some(&other) = dates.first().filter(|_| !dates.contains(&day.date())) {
        return Err(msg!("forecast-other-day", other = other, day = day));
    }
    let is_list = matches!(&parts[..], [only] if only.section.time.is_none());
    let count = lines().count();
    // A forecast covers the day, so its count of intervals tells the resolution. Any other count shows up as
    // a gap.
    let last = resolution::last_number(&parts);
    let by_count = Resolution::ALL.into_iter().find(|&own| Some(day.intervals(own).into()) == last);
    if is_list && count != 1 && by_count.is_none() {
        return Err(miscount(count, day));
    }
    day::settle(&mut parts, &mut log);
    let is_partial =
        needed.count() == 0 && !is_list && (by_count.is_none() || last > i64::try_from(count).ok());
    let assumed = if is_partial { minutes } else { last.map(|_| by_count.unwrap_or(Resolution::Quarter)) };
    resolution::settle(&mut parts, Some(day), assumed, &mut log);
    super::place(&mut parts, Some(day), &mut log);
    let mut quarters = vec![None; day.whole().end as usize];
    let filled =
        parts.iter().try_for_each(|part| fill(&mut quarters, part, side, is_list && count == 1, &mut log));
    let notes = log.outcome(book)?.into_iter().map(|(_, note)| note).collect();
    filled?;
    if quarters.iter().all(Option::is_none) {
        return Err(msg!("forecast-none"));
    }
    if let Some(gap) = needed.indices().find(|&quarter| quarters.get(quarter) == Some(&None)) {
        let clock = day.clock(Resolution::Quarter.span(gap as u32 + 1, gap as u32 + 1));
        return Err(msg!("forecast-gap", clock = clock));
    }
    let resolution = parts.iter().flat_map(|part| &part.lines).filter_map(|line| line.resolution).min();
    let gaps =
        runs(quarters.iter().map(|own| own.is_none().then_some(()))).into_iter().map(|(time, ())| time);
    Ok(Quantities {
        gaps: gaps.collect(),
        quarters: quarters.into_iter().map(Option::unwrap_or_default).collect(),
        resolution,
        notes,
    })
}

fn miscount(count: usize, day: DeliveryDay) -> Message {
    let counts = Resolution::ALL.map(|resolution| day.intervals(resolution));
    msg!("forecast-count", count = count, day = day, counts = Vec::from(counts))
}

fn fill(
    quarters: &mut [Option<Power>],
    part: &Part,
    side: Side,
    is_for_whole_day: bool,
    log: &mut Log,
) -> Result<(), Message> {
    let section = part.section;
    let has_sides = section.quantities.iter().any(|column| column.side == Some(side));
    let columns: Vec<_> =
        section.quantities.iter().filter(|column| !has_sides || column.side == Some(side)).collect();
    let column = match columns[..] {
        [only] => only,
        [one, other, ..] => {
            return Err(msg!("forecast-columns", one = one.heading(), other = other.heading()));
        }
        [] => return Ok(()),
    };
    let mut figures = Figures::new(section);
    for line in part.lines.iter().filter(|line| line.side.value.is_none_or(|own| own == side)) {
        let (Some(cell), Some(PeriodDraft::Intervals(first, last)), Some(resolution)) =
            (line.row.filled(column.number()), &line.period, line.resolution)
        else {
            continue;
        };
        let Some(power) = figures.quantity(line, column, cell, log).value else { continue };
        if power.is_negative() {
            return Err(msg!("forecast-negative", text = &cell.text));
        }
        let size = i64::from(resolution.quarters());
        let edge = |interval: i64| usize::try_from(interval.saturating_mul(size)).ok();
        let span = if is_for_whole_day {
            Some(0..quarters.len())
        } else {
            edge(first.saturating_sub(1)).zip(edge(*last)).map(|(start, end)| start..end)
        };
        let cell = line.place.cell_name().unwrap_or_default();
        let own = span
            .and_then(|span| quarters.get_mut(span))
            .ok_or_else(|| msg!("forecast-outside", cell = &cell))?;
        if own.iter().any(Option::is_some) {
            return Err(msg!("forecast-twice", cell = cell));
        }
        own.fill(Some(power));
    }
    Ok(())
}
