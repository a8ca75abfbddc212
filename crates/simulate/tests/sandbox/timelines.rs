use licita_market::Power;
use licita_protocol::auction::AuctionResult;
use licita_protocol::scenario::{Capacity, Scenario};
use licita_protocol::timeline::{Course, Played, StepResult, TimelineRequest};
use licita_simulate::auction::clear_fully;
use licita_simulate::sandbox::digest;
use licita_simulate::timeline::play;

use crate::{default_book, said};

fn night() -> Scenario {
    let mut book = default_book();
    book.set_intervals(8);
    book
}

fn played(course: Course, reopened: Scenario) -> Played<AuctionResult> {
    let request = TimelineRequest {
        course,
        original: night(),
        reopened,
        zone: "RO".into(),
        bids: Vec::new(),
        earlier_prices: None,
    };
    play(&request, &mut clear_fully).unwrap()
}

/// Each step as its time, its message's code and its clause.
fn timetable(course: Course) -> String {
    let steps = played(course, night()).timeline.steps.into_iter().map(|step| {
        let clause = said(&[step.clause]);
        let section = clause.splitn(if clause.starts_with("BRM") { 2 } else { 3 }, ", ").last().unwrap();
        format!("{} {} [{section}]", step.time, step.code).split_whitespace().collect::<Vec<_>>().join(" ")
    });
    steps.collect::<Vec<_>>().join("; ")
}

#[test]
fn times_codes_and_clauses_are_the_procedures() {
    for (course, expected) in [
        (
            Course::NormalDay,
            "10:30 [6.5.3]; 12:00 [6.5.5]; 12:45 [6.9.1]; 12:57 [6.5.6, 6.9.2]; 14:30 [6.5.9]",
        ),
        (
            Course::LateResults,
            "12:00 [6.5.5]; 12:45 ExC_02 [6.9.4, 6.10.18]; 13:05 UMM_01a [6.10.19]; 13:50 ExC_03b [6.10.20]; \
             [6.9.4, 6.10.23]; 15:00 [6.10.23]",
        ),
        (
            Course::CapacityMissing,
            "10:30 [6.8.1–2]; 11:15 UMM_02 [6.10.32]; 11:30 UMM_03 [6.10.33]; [6.10.34]; 12:00 [6.10.31]; [6.10.30]; \
             14:30 [6.10.35]",
        ),
        (
            Course::EarlyPartialDecoupling,
            "10:00 ExC_03a [6.10.26]; 10:30 ExC_05a [6.10.27]; [6.10.28]; 12:00 [6.10.28]; [6.10.1, 6.10.28]; \
             14:30 [6.10.28]",
        ),
        (
            Course::BrmCancelled,
            "12:00 [II.2.4(2)]; 12:55 [IV.1(2), IV.1(6)]; [IV.1(1)–(3)]; [IV.1(3)–(4)]; [IV.1(5)]; 15:25 [IV.1(7)]",
        ),
        (
            Course::IntradayNormal,
            "14:00 [8.2.40]; 14:55 [8.4.4]; 14:58 [8.4.3, 8.5.1]; 15:00 [8.2.40]; 15:17:30 [8.6.1]; 15:20 [Annex 3]; \
             15:30 [8.4.6, 8.4.9]",
        ),
        (Course::IntradayEarlyDecoupling, "14:00 [8.2.40]; IDA_JOINT_07 [8.7.1–2, 8.5.2]; [8.7.3]"),
        (
            Course::IntradayCancelled,
            "14:00 [8.2.40]; 15:00 [8.2.40]; 15:17:30 IDA_JOINT_08 [Annex 3]; 15:30 IDA_JOINT_09 [8.8.2]; [8.8.3]",
        ),
    ] {
        assert_eq!(timetable(course), expected);
    }
}

#[test]
fn each_steps_prices_are_those_of_the_book_that_stands_at_it() {
    let mut narrower = night();
    narrower.set_capacity("BG", "RO", Capacity::Constant(Power::whole(10)));
    for &course in Course::ALL {
        let Played { timeline, results, clearings } = played(course, narrower.clone());
        assert_eq!((results.len(), results[0]), (timeline.steps.len(), StepResult::Pending));
        assert_ne!(results.last(), Some(&StepResult::Pending), "{course:?}");
        for (step, step_result) in
            timeline.steps.iter().zip(results).filter(|(step, _)| step.prices.is_some())
        {
            let book = &clearings[step_result.clearing()].0;
            assert_eq!(step.prices, Some(digest(&clear_fully(book).unwrap()).prices), "{course:?}");
        }
    }
    let updated = played(Course::UpdatedCapacities, narrower);
    assert!(said(&updated.timeline.steps[1].sentences).ends_with("These have changed: BG → RO."));
    assert_eq!(updated.results.last(), Some(&StepResult::Cleared(1)));
}

#[test]
fn brm_clears_apart_or_not_at_all() {
    let last_book = |course| played(course, night()).clearings.pop().unwrap().0;
    assert_eq!(last_book(Course::BrmFallback).zones, ["RO", "HU", "BG", "RO (BRM)"]);
    assert!(!last_book(Course::BrmCancelled).order_ids().any(|id| id.starts_with("brm")));
}
