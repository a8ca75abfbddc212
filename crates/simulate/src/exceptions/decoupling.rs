//! Decoupling: borders leave the auction, their capacity is auctioned explicitly, and zones clear separately.

use licita_findings::{Message, msg};
use licita_market::{Eur, Money};
use licita_protocol::sandbox::Exception;
use licita_scenario::scenario::{Line, Scenario};

use super::TimelineBuilder;
use super::shadow_auction::ShadowAuction;
use crate::auction::Clear;
use crate::sandbox::digest;

pub fn add_steps(builder: &mut TimelineBuilder, clear: Clear) -> Result<(), Vec<Message>> {
    let (request, book) = (builder.request, &builder.request.reopened);
    let zone = book.zone_or_home(&request.zone);
    let is_cut = |other: &str| !request.exception.is_partial() || other == zone;
    let mut apart = book.clone();
    book.zones.iter().filter(|zone| is_cut(zone)).for_each(|zone| apart.isolate(zone));
    let borders: Vec<&Line> =
        book.lines.iter().filter(|line| is_cut(&line.from) || is_cut(&line.to)).collect();
    let shadow = ShadowAuction::hold(&apart, &borders, &request.bids, clear)?;
    let is_flow_based = book.flow_based.iter().flat_map(|region| &region.zones).any(|zone| is_cut(zone));
    // Without capacities the zone is still in the coupled auction, and so are both its exchanges.
    let is_local = is_cut(book.home_zone()) && request.exception != Exception::CapacityMissing;
    let is_split = is_local && split_books(&mut apart);

    let (section, is_gate_still_open) = announce(builder, zone);
    let step = builder.step("", "", section, msg!("shadow-held"));
    step.sentences.extend(shadow.sentences.iter().cloned());
    if is_flow_based {
        step.sentences.push(msg!("shadow-meshed"));
    }
    let (time, section, reopens) = match request.exception {
        _ if is_gate_still_open => ("12:00", "6.3.36 a", false),
        Exception::FullDecoupling => ("14:30", "6.10.21", true),
        _ => ("", "6.10.38", true),
    };
    let gate = builder.step(
        time,
        "",
        section,
        if reopens { msg!("decoupled-reopened") } else { msg!("exception-gate") },
    );
    gate.sentences.push(if request.original == *book {
        msg!("decoupled-no-changes")
    } else {
        msg!("decoupled-changed")
    });

    let (result, welfare) = shadow.clear_with_nominations(&apart, clear)?;
    let step = builder.step(
        "",
        "",
        "6.10.3, 6.7.11",
        if is_local { msg!("decoupled-local") } else { msg!("decoupled-rest") },
    );
    if is_split {
        step.sentences.push(msg!("decoupled-books-apart", zone = book.home_zone()));
    }
    step.prices = Some(digest(&result).prices);
    builder.timeline.bids = shadow.bids;
    // The baseline is a coupled run of the same orders, so that only the decoupling is measured.
    let coupled: Money<Eur> =
        if request.original == *book { builder.coupled.welfare } else { clear(book)?.welfare };
    builder.record_welfare_loss(coupled - welfare);
    let (deadline, section) = if request.exception == Exception::FullDecoupling {
        ("15:30", "6.10.24")
    } else {
        ("14:30", "6.10.16")
    };
    if request.exception != Exception::PartialDecoupling {
        builder.step(deadline, "", section, msg!("decoupled-notifications"));
    }
    Ok(())
}

/// Adds the market messages up to the decision to decouple. Returns the clause of the shadow auction, and
/// whether the first gate closure is still to come.
fn announce(builder: &mut TimelineBuilder, zone: &str) -> (&'static str, bool) {
    let (risk, decision) =
        (msg!("exception-risk-partial", zone = zone), msg!("exception-partial", zone = zone));
    match builder.request.exception {
        Exception::CapacityMissing => {
            builder.step("10:30", "", "6.8.1", msg!("exception-no-capacities", zone = zone));
            builder.step("11:15", "UMM_02", "6.10.32", risk);
            builder.step("11:30", "UMM_03", "6.10.33", msg!("exception-zero-capacity", zone = zone));
            ("6.10.34", true)
        }
        Exception::EarlyPartialDecoupling => {
            builder.step("10:00", "ExC_03a", "6.10.26", risk);
            builder.step("10:30", "ExC_05a", "6.10.27", decision);
            ("6.10.28", true)
        }
        Exception::EarlyFullDecoupling => {
            builder.step("10:00", "ExC_03b", "6.10.13", msg!("exception-risk-full"));
            builder.step("10:30", "ExC_05b", "6.10.14", msg!("exception-full"));
            ("6.10.3", true)
        }
        Exception::PartialDecoupling => {
            builder.step("12:00", "", "6.3.36 a", msg!("exception-gate"));
            builder.step("12:40", "ExC_03a", "6.10.39", risk);
            builder.step("13:05", "ExC_04a", "6.10.40", decision);
            ("6.10.41", false)
        }
        _ => {
            builder.add_failed_coupling();
            ("6.10.3", false)
        }
    }
}

/// Moves BRM's orders to a zone of their own, and returns whether there were any.
fn split_books(book: &mut Scenario) -> bool {
    let (home, at_brm) = (book.home_zone().to_owned(), &book.annotations.at_brm);
    let own_zone = format!("{home} (BRM)");
    let curves = book.curves.iter_mut().map(|curve| (&curve.id, &mut curve.zone));
    let orders = curves.chain(book.blocks.iter_mut().map(|block| (&block.id, &mut block.zone)));
    let mut has_moved = false;
    for (id, zone) in orders {
        if *zone == home && at_brm.contains(id) {
            zone.clone_from(&own_zone);
            has_moved = true;
        }
    }
    if has_moved {
        book.zones.push(own_zone);
    }
    has_moved
}
