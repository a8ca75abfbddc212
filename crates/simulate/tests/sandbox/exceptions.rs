use licita_market::{Power, Price};
use licita_protocol::sandbox::{Exception, ShadowBid, Timeline};
use licita_protocol::scenario::Scenario;
use licita_protocol::timeline::TimelineRequest;
use licita_simulate::auction::clear_fully;
use licita_simulate::timeline;

use crate::{default_book, said};

fn timeline(exception: Exception, zone: &str, book: Scenario, bids: Vec<ShadowBid>) -> Timeline {
    let request = TimelineRequest {
        course: exception.into(),
        original: book.clone(),
        reopened: book,
        zone: zone.into(),
        bids,
        earlier_prices: None,
    };
    timeline::play(&request, &mut clear_fully).unwrap().timeline
}

fn text(timeline: &Timeline) -> String {
    timeline.steps.iter().map(|step| said(&step.sentences) + "\n").collect()
}

fn zones(timeline: &Timeline) -> Vec<String> {
    timeline
        .steps
        .iter()
        .find_map(|step| step.prices.clone())
        .unwrap()
        .into_iter()
        .map(|zone| zone.zone)
        .collect()
}

#[test]
fn each_exception_has_its_messages_and_costs_welfare() {
    for (exception, messages) in [
        (Exception::CapacityMissing, "11:15 UMM_02, 11:30 UMM_03"),
        (Exception::PartialDecoupling, "12:40 ExC_03a, 13:05 ExC_04a"),
        (Exception::EarlyPartialDecoupling, "10:00 ExC_03a, 10:30 ExC_05a"),
        (Exception::EarlyFullDecoupling, "10:00 ExC_03b, 10:30 ExC_05b"),
        (Exception::FullDecoupling, "12:45 ExC_02, 13:05 UMM_01a, 13:50 ExC_03b, 14:20 ExC_04b"),
        (Exception::LastResort, "12:45 ExC_02, 13:05 UMM_01a, 13:50 ExC_03b, 14:20 ExC_04b"),
        (Exception::IntradayDecoupling, "15:12 IDA_JOINT_07"),
        (Exception::IntradayCancelled, "15:17:30 IDA_JOINT_08, 15:30 IDA_JOINT_09"),
    ] {
        let timeline = timeline(exception, "RO", default_book(), Vec::new());
        let sent: Vec<_> = timeline
            .steps
            .iter()
            .filter(|step| !step.code.is_empty())
            .map(|step| format!("{} {}", step.time, step.code))
            .collect();
        assert_eq!(sent.join(", "), messages);
        assert!(timeline.welfare_lost.unwrap().is_positive(), "{exception:?}");
    }
}

#[test]
fn the_two_books_part_only_where_romania_clears_alone() {
    let of = |exception, zone| zones(&timeline(exception, zone, default_book(), Vec::new()));
    assert_eq!(of(Exception::FullDecoupling, "BG"), ["RO", "HU", "BG", "RO (BRM)"]);
    assert_eq!(of(Exception::PartialDecoupling, "BG"), ["RO", "HU", "BG"]);
    assert_eq!(of(Exception::CapacityMissing, "RO"), ["RO", "HU", "BG"]);
}

#[test]
fn border_capacity_goes_at_the_lowest_winning_bid() {
    let sold = |bids: &[(i32, i32)]| {
        let bid = |&(price, volume)| ShadowBid {
            from: "BG".into(),
            to: "RO".into(),
            price: Price::whole(price),
            volume: Power::whole(volume),
        };
        text(&timeline(Exception::CapacityMissing, "BG", default_book(), bids.iter().map(bid).collect()))
    };
    assert!(
        sold(&[(2, 100), (9, 300), (5, 150)])
            .contains("BG → RO: up to 400.0 MW sold at up to 5.00 EUR/MWh, for 48,000.00 EUR")
    );
    assert!(sold(&[(9, 300), (5, 100)]).contains("BG → RO: up to 400.0 MW sold at up to 0.00 EUR/MWh"));
}

#[test]
fn the_last_resort_looks_back_to_a_day_of_the_same_kind() {
    let on = |day: &str| {
        text(&timeline(
            Exception::LastResort,
            "RO",
            Scenario { day: day.parse().ok(), ..default_book() },
            Vec::new(),
        ))
    };
    let midweek = on("2026-04-15");
    assert!(midweek.contains("15 April 2026, is a banking day, so the prices declared are those of the last day of the same kind, 14 April"));
    assert!(!midweek.contains("6.11.6"));
    // For a Monday the incident is on a Sunday, and the two clauses disagree.
    let monday = on("2026-03-16");
    assert!(
        monday.contains("same kind, 13 March 2026") && monday.contains("would give 15 March 2026"),
        "{monday}"
    );
    assert!(on("2026-03-15").contains(
        "is not a banking day, so the prices declared are those of the last day of the same kind, 14 March"
    ));
}

#[test]
fn ordinary_prices_call_no_second_auction() {
    let told = text(&timeline(Exception::SecondAuction, "RO", default_book(), Vec::new()));
    assert!(
        told.contains("abolished from delivery day 30 January 2025")
            && told.contains("No price reaches a threshold"),
        "{told}"
    );
}
