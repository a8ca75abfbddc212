//! Decoupling: borders leave the auction, their capacity is auctioned explicitly, and zones clear separately.

use licita_findings::{Message, msg};
use licita_market::description::Clause;
use licita_market::description::Procedure::{BrmRules, DayAhead6};
use licita_protocol::timeline::Course;
use licita_scenario::scenario::{Line, Scenario};

use super::builder::TimelineBuilder;
use super::coupled::{add_failure, close_gate};
use super::shadow_auction::ShadowAuction;
use crate::auction::Clear;

/// What a procedure lays down for the steps after the decision to decouple. A time may be empty.
struct Timetable {
    shadow_auction: Clause,
    gate: (&'static str, Clause),
    /// Whether the gate has closed once already.
    reopens: bool,
    auction: (&'static str, Clause),
    notifications: Option<(&'static str, Clause)>,
}

pub fn add_steps(builder: &mut TimelineBuilder, clear: Clear) -> Result<(), Vec<Message>> {
    let (request, book) = (builder.request, &builder.request.reopened);
    let zone = book.zone_or_home(&request.zone);
    let is_cut = |other: &str| !request.course.is_partial() || other == zone;
    let mut apart = book.clone();
    book.zones.iter().filter(|zone| is_cut(zone)).for_each(|zone| apart.isolate(zone));
    let borders: Vec<&Line> =
        book.lines.iter().filter(|line| is_cut(&line.from) || is_cut(&line.to)).collect();
    let shadow = ShadowAuction::hold(&apart, &borders, &request.bids, clear)?;

    let timetable = announce(builder, zone);
    builder.step("", "", timetable.shadow_auction, msg!("shadow-held"));
    shadow.sentences.iter().for_each(|sentence| builder.say(sentence.clone()));
    if book.flow_based.iter().flat_map(|region| &region.zones).any(|zone| is_cut(zone)) {
        builder.say(msg!("shadow-meshed"));
    }
    let gate = if timetable.reopens { msg!("decoupled-reopened") } else { msg!("exception-gate") };
    builder.step(timetable.gate.0, "", timetable.gate.1, gate);
    builder.say_whether_changed();

    // Without capacities the zone is still in the coupled auction, and so are both its exchanges.
    let is_local = is_cut(book.home_zone()) && request.course != Course::CapacityMissing;
    let auction = if request.course == Course::BrmCancelled {
        apart.remove_orders(|id| book.annotations.at_brm.contains(id));
        msg!("brm-fallback-fails", count = book.annotations.at_brm.len())
    } else if is_local {
        msg!("decoupled-local")
    } else {
        msg!("decoupled-rest")
    };
    builder.step(timetable.auction.0, "", timetable.auction.1, auction);
    if is_local && split_books(&mut apart) {
        builder.say(msg!("decoupled-books-apart", zone = book.home_zone()));
    }
    let (with_traders, result, welfare) = shadow.clear_with_nominations(&apart, clear)?;
    builder.publish(&with_traders, result);
    builder.timeline.bids = shadow.bids;
    // The baseline is a coupled run of the same orders, so that only the decoupling is measured.
    builder.record_welfare_loss(builder.clear_reopened(clear)?.welfare - welfare);
    if let Some((time, clause)) = timetable.notifications {
        builder.step(time, "", clause, msg!("decoupled-notifications"));
    }
    Ok(())
}

/// Adds the market messages up to the decision to decouple, and returns what follows it.
fn announce(builder: &mut TimelineBuilder, zone: &str) -> Timetable {
    let (risk, decision) =
        (msg!("exception-risk-partial", zone = zone), msg!("exception-partial", zone = zone));
    let before_noon = |shadow_auction, gate, auction, notifications| Timetable {
        shadow_auction: DayAhead6.section(shadow_auction),
        gate: ("12:00", DayAhead6.section(gate)),
        reopens: false,
        auction: ("", DayAhead6.section(auction)),
        notifications: Some(("14:30", DayAhead6.section(notifications))),
    };
    match builder.request.course {
        Course::CapacityMissing => {
            builder.step(
                "10:30",
                "",
                DayAhead6.section("6.8.1–2"),
                msg!("exception-no-capacities", zone = zone),
            );
            builder.step("11:15", "UMM_02", DayAhead6.section("6.10.32"), risk);
            builder.step(
                "11:30",
                "UMM_03",
                DayAhead6.section("6.10.33"),
                msg!("exception-zero-capacity", zone = zone),
            );
            before_noon("6.10.34", "6.10.31", "6.10.30", "6.10.35")
        }
        Course::EarlyPartialDecoupling => {
            builder.step("10:00", "ExC_03a", DayAhead6.section("6.10.26"), risk);
            builder.step("10:30", "ExC_05a", DayAhead6.section("6.10.27"), decision);
            before_noon("6.10.28", "6.10.28", "6.10.1, 6.10.28", "6.10.28")
        }
        Course::EarlyFullDecoupling => {
            builder.step("10:00", "ExC_03b", DayAhead6.section("6.10.13"), msg!("exception-risk-full"));
            builder.step("10:30", "ExC_05b", DayAhead6.section("6.10.14"), msg!("exception-full"));
            before_noon("6.10.3", "6.10.14", "6.10.15", "6.10.16")
        }
        Course::PartialDecoupling => {
            close_gate(builder);
            builder.step("12:40", "ExC_03a", DayAhead6.section("6.10.39"), risk);
            builder.step("13:05", "ExC_04a", DayAhead6.section("6.10.40"), decision);
            Timetable {
                shadow_auction: DayAhead6.section("6.10.41"),
                gate: ("", DayAhead6.section("6.10.38")),
                reopens: true,
                auction: ("", DayAhead6.section("6.10.1, 6.10.37")),
                notifications: None,
            }
        }
        course @ (Course::BrmFallback | Course::BrmCancelled) => {
            builder.step("12:00", "", BrmRules.section("II.2.4(2)"), msg!("exception-gate"));
            builder.step("12:55", "", BrmRules.section("IV.1(2), IV.1(6)"), msg!("brm-delay"));
            builder.step("", "", BrmRules.section("IV.1(1)–(3)"), msg!("brm-fallback"));
            Timetable {
                shadow_auction: BrmRules.section("IV.1(3)–(4)"),
                gate: ("", BrmRules.section("IV.1(5)")),
                reopens: true,
                auction: (
                    if course == Course::BrmCancelled { "15:25" } else { "" },
                    BrmRules.section("IV.1(7)"),
                ),
                notifications: None,
            }
        }
        _ => {
            add_failure(builder);
            Timetable {
                shadow_auction: DayAhead6.section("6.10.3"),
                gate: ("14:30", DayAhead6.section("6.10.21")),
                reopens: true,
                auction: ("", DayAhead6.section("6.10.22, 6.7.11")),
                notifications: Some(("15:30", DayAhead6.section("6.10.24"))),
            }
        }
    }
}

/// Moves BRM's orders to a zone of their own, and returns whether there were any.
fn split_books(book: &mut Scenario) -> bool {
    let (home, at_brm) = (book.home_zone().to_owned(), &book.annotations.at_brm);
    let own_zone = format!("{home} (BRM)");
    let mut has_moved = false;
    for order in book.curves.iter_mut().chain(&mut book.blocks) {
        if order.zone == home && at_brm.contains(order.id()) {
            order.zone.clone_from(&own_zone);
            has_moved = true;
        }
    }
    if has_moved {
        book.zones.push(own_zone);
    }
    has_moved
}
