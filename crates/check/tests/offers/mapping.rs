//! Corrections to how a table is read.

use licita_cases::*;
use licita_check::mapping;
use licita_findings::Verdict;
use licita_formats::table::sha256;
use licita_market::Side;
use licita_market::draft::Topic;
use licita_protocol::check::CorrectedPlan;
use licita_protocol::edit::GridRequest;
use licita_protocol::mapping::ColumnChoice::{Hour, Interval, Price, Quantity, QuantityAtPrice, Unread};
use licita_protocol::mapping::{Correction, Mark, PlanChange};

const CRYPTIC: &str = "zx;kk;tt;yy\n29;77;9;309\n34;77;14;314";

fn facts() -> [PlanChange; 4] {
    [(Topic::Side, "sell"), (Topic::Day, "2026-03-10"), (Topic::Currency, "RON"), (Topic::Minutes, "60")]
        .map(|(topic, answer)| PlanChange::Fact(topic, answer.into()))
}

fn plan(text: String, sha256: Option<String>) -> Vec<CorrectedPlan> {
    let mut plan = CorrectedPlan::default();
    (plan.text, plan.sha256) = (text, sha256);
    vec![plan]
}

/// The file as it is read after these changes, and the plan that is kept for later tables.
fn corrected(table: &str, changes: impl IntoIterator<Item = PlanChange>) -> (Case, Vec<CorrectedPlan>) {
    let (mut case, mut kept) = (case(table), Vec::new());
    for change in changes {
        let request = GridRequest { check: case.0.clone(), file: 0 };
        let plans = mapping::correct(&request, &case.1, &Correction { sheet: 0, table: 0, change }).unwrap();
        case.1.corrected_plans = plan(plans.plan, Some(sha256(table.as_bytes())));
        kept = plan(plans.layout, None);
    }
    (case, kept)
}

fn roles() -> [PlanChange; 4] {
    [(0, Quantity), (1, Unread), (2, Hour), (3, Price)].map(|(at, role)| PlanChange::Role(at, role))
}

#[test]
fn a_table_that_nothing_understands_is_read_as_it_is_mapped_in_any_order() {
    assert_eq!(case(CRYPTIC).offers(), "");
    let changes = [roles(), facts()].concat();
    for changes in [changes.clone(), changes.into_iter().rev().collect()] {
        let (case, _) = corrected(CRYPTIC, changes);
        assert_eq!(
            (case.offers().as_str(), case.last().verdict),
            ("sell 9: 309@29; sell 14: 314@34", Verdict::Passes)
        );
        let maps = mapping::maps(&GridRequest { check: case.0, file: 0 }, &case.1).unwrap();
        let marks = [0, 1, 2, 3].map(|column| maps[0].mark_at(1, column).unwrap());
        assert_eq!(marks, [Mark::Quantity, Mark::Unread, Mark::Time, Mark::Price]);
    }
}

#[test]
fn a_column_without_a_role_keeps_the_table_from_passing() {
    let (case, _) = corrected(
        CRYPTIC,
        roles().into_iter().filter(|role| *role != PlanChange::Role(1, Unread)).chain(facts()),
    );
    assert!(case.last().has_open_question());
}

#[test]
fn a_kept_plan_serves_its_layout_alone_and_gives_no_side_or_day() {
    let sided = [
        PlanChange::Role(1, Quantity),
        PlanChange::Side(0, Some(Side::Sell)),
        PlanChange::Side(1, Some(Side::Buy)),
    ];
    for extra in [&[][..], &sided] {
        let (_, kept) = corrected(CRYPTIC, [&roles()[..], &facts(), extra].concat());
        let with_plan =
            |table: &str| case(table).with_extras(|extras| extras.corrected_plans.clone_from(&kept));
        let next = with_plan("zx;kk;tt;yy\n8;5;3;250");
        let mut asked =
            Vec::from_iter(next.last().table.unwrap().questions.into_iter().map(|question| question.topic));
        asked.sort();
        assert_eq!(asked, [Topic::Side, Topic::Day]);
        if extra.is_empty() {
            assert_eq!(next.answering("side=sell day=2026-03-10").offers(), "sell 3: 250@8");
        }
        assert_eq!(with_plan("Sell 2026-03-10\nHour;Price RON;MW\n1;100;5").offers(), "sell 1: 100@5");
    }
}

#[test]
fn a_table_can_run_across_have_its_prices_in_headings_or_be_in_kilowatts() {
    let mapped = |table, changes: &[PlanChange]| corrected(table, [changes, &facts()].concat()).0.offers();
    let across = [
        PlanChange::Turn { is_across: true },
        PlanChange::Role(0, Quantity),
        PlanChange::Role(1, Hour),
        PlanChange::Role(2, Price),
        PlanChange::Unit(0, "kW".into()),
    ];
    assert_eq!(mapped("zx;2900;3400\ntt;9;14\nyy;309;314", &across), "sell 9: 309@2.9; sell 14: 314@3.4");
    let headed = [
        PlanChange::Rows("2".into(), "3".into()),
        PlanChange::Role(0, QuantityAtPrice),
        PlanChange::Role(1, Interval),
    ];
    assert_eq!(mapped("250;tt\n7;14\n8;9", &headed), "sell 14: 250@7; sell 9: 250@8");
}
