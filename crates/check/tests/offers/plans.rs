//! A table's plan: written out, corrected, and kept for the next day's workbook.

use licita_check::tables::{OtherTables, read_plan, write_plan};
use licita_protocol::check::{CellAnswer, Hidden};
use serde_json::{Value, json};

use licita_cases::tables::{ANSWERS, asked, table, workbook};
use licita_cases::*;

/// No heading says which of its figures is the price.
const ODD: &str = "Interval;Preț;MW;Rezervat\n1;100;1;7\n2;200;2;8";

fn plan_of(case: &Case) -> Value {
    serde_json::from_str(&write_plan(&case.0, &OtherTables::default(), &case.1).unwrap()).unwrap()
}

fn by(plan: &Value, case: Case) -> Case {
    case.with_extras(|extras| extras.plans.push(read_plan(plan.to_string().as_bytes()).unwrap()))
}

fn columns(plan: &mut Value) -> &mut Value {
    &mut plan["plans"][0]["sheets"][0]["tables"][0]["columns"]
}

/// The plan of [`ODD`], corrected to take its last column for the quantities.
fn corrected() -> Value {
    let mut plan = plan_of(&table(ODD));
    columns(&mut plan)[2] = json!({"at": "C", "role": "helper", "headings": {"C1": "MW"}});
    columns(&mut plan)[3] =
        json!({"at": "D", "role": "quantity", "headings": {"D1": "Rezervat"}, "price": "B"});
    plan
}

#[test]
fn a_plan_holds_the_answers_and_gives_the_same_offers() {
    let text = "Interval;Preț;MW\n1;100;1";
    let planned = by(&plan_of(&table(text)), case(text));
    assert_eq!((planned.outcome().as_str(), planned.offers().as_str()), ("", "sell 1: 100@1"));
}

#[test]
fn a_corrected_plan_is_followed() {
    assert_eq!(table(ODD).outcome(), "unexplained-cell");
    let planned = by(&corrected(), case(ODD));
    assert_eq!(planned.converted(r#""format": "csv""#).offers(), "sell 1: 100@7; sell 2: 200@8");
}

#[test]
fn another_file_takes_the_layout_but_no_rows_side_or_day() {
    let next =
        || by(&corrected(), case("Dispecerat\n\nInterval;Preț;MW;Rezervat\n5;110;1;4\n6;120;1;5\n7;130;1;6"));
    assert_eq!(asked(&next()), "day side");
    let answered = next().answering("side=buy day=2026-03-11");
    assert_eq!(
        (answered.outcome().as_str(), answered.offers().as_str()),
        ("", "buy 5: 110@4; buy 6: 120@5; buy 7: 130@6")
    );
}

#[test]
fn another_file_is_asked_again_about_what_it_hides() {
    let hiding = |price| {
        case(workbook(&[("Offer", &format!("Interval|Price|MW\n1|{price}|1\n!2|200|2"))])).answering(ANSWERS)
    };
    let mut answer = CellAnswer::default();
    answer.hidden = Some(Hidden::Skip);
    let today = hiding(100).with_extras(|extras| extras.cells.push(answer));
    let plan = plan_of(&today);
    assert_eq!(by(&plan, Case(today.0, Default::default())).offers(), "sell 1: 100@1");
    assert_eq!(by(&plan, hiding(110)).outcome(), "hidden-cells");
}

#[test]
fn a_plan_that_does_not_fit_reads_nothing() {
    let swapped = by(&corrected(), table("Interval;MW;Preț;Rezervat\n1;1;100;7"));
    assert_eq!((swapped.outcome().as_str(), swapped.offers().as_str()), ("unrecognised-file", ""));
}

#[test]
fn a_row_that_a_plan_forgets_is_asked_about() {
    let mut plan = corrected();
    plan["plans"][0]["sheets"][0]["tables"][0]["rows"] = json!(["2"]);
    assert_eq!(by(&plan, case(ODD)).outcome(), "unexplained-cell");
}

#[test]
fn a_faulty_plan_is_refused_with_its_cause() {
    for (field, value, cause) in [
        ("price", json!("A"), "The prices of D must be in a column whose role is price."),
        ("unit", json!("/kWh"), "The unit at D is not one for that kind of figure."),
        ("at", json!("B"), "The plan has two roles for B."),
        ("role", json!("quantities"), "quantities"),
        ("colour", json!("red"), "colour"),
    ] {
        let mut plan = corrected();
        columns(&mut plan)[3][field] = value;
        let said = in_english(&read_plan(plan.to_string().as_bytes()).unwrap_err());
        assert!(said.contains(cause), "{said}");
    }
}

#[test]
fn version_1_of_the_plan_file_opens_whole() {
    let stored = fixture("stored/plan-1.json");
    let plan: Value = serde_json::from_slice(&stored).unwrap();
    let planned = by(&plan, case(fixture("stored/plan-1.csv")));
    assert_eq!(planned.offers(), "sell 1: 450@2.5; sell 2: 460@3");
    assert_eq!(plan_of(&planned)["plans"][0]["sheets"], plan["plans"][0]["sheets"]);
    let newer = String::from_utf8(stored).unwrap().replace(r#""version": 1"#, r#""version": 2"#);
    assert!(in_english(&read_plan(newer.as_bytes()).unwrap_err()).contains("version 2"));
}
