//! Each habit of a desk's table, with the offers that it means. `layouts` tries them in combination.

use licita_protocol::check::{CellAnswer, Hidden};
use licita_protocol::edit::Change;

use licita_cases::tables::{ANSWERS, asked, table, workbook};
use licita_cases::*;

/// The offers, where nothing stands in their way and nothing is doubted.
fn quietly(case: &Case) -> String {
    assert_eq!(case.outcome(), "", "{:?}", case.last().findings);
    case.offers()
}

fn is_written(case: &Case) -> bool {
    case.convert(r#""format": "csv""#).is_ok_and(|conversion| !conversion.files.is_empty())
}

fn answered(case: Case, change: impl FnOnce(&mut CellAnswer)) -> Case {
    let mut answer = CellAnswer::default();
    change(&mut answer);
    case.with_extras(|extras| extras.cells.push(answer))
}

#[test]
fn a_stated_unit_is_converted_with_a_note_wherever_it_stands() {
    for text in [
        "Interval;Preț [lei/kWh];Cantitate [kW]\n1;0,45;2500",
        "Interval;Preț;Cantitate\n;lei/kWh;kW\n1;0,45;2500",
        "Prețuri în lei/kWh, cantități în kW\nInterval;Preț;Cantitate\n1;0,45;2500",
        "Interval;Preț;Cantitate\n1;450;2500\n\nNotă: cantitățile sunt în kW",
        "Interval;Preț;Cantitate;UM\n1;450;2500;kW",
        "Interval;Preț;Cantitate\n1;0,45 lei/kWh;2500 kW",
        "Interval;Preț [bani/kWh];Cantitate [MWh]\n1;45;0,625",
        "Interval;Preț;Energie [kWh]\n1;450;625",
    ] {
        let case = table(text);
        assert_eq!(quietly(&case), "sell 1: 450@2.5", "{text}");
        assert!(case.said("invalid-value")[0].contains("were multiplied by"), "{text}");
    }
}

#[test]
fn units_that_disagree_or_only_hint_stop_the_writing() {
    for (text, outcome) in [
        ("Cantități în kW\nInterval;Preț;Cantitate [MW]\n1;450;25", "invalid-value"),
        ("Interval;Preț;MW;MWh\n1;450;10;10", "invalid-value"),
        ("Interval;Preț;Energie\n1;450;10", "unexplained-cell"),
        ("Interval;Preț [mii lei];MW\n1;0,45;10", "missing-field"),
    ] {
        let case = table(text);
        assert!(!is_written(&case), "{text}");
        assert!(case.outcome().contains(outcome) || case.outcome().contains("unexplained-cell"), "{text}");
    }
}

#[test]
fn a_fix_is_written_in_the_cells_own_unit() {
    let case = table("Interval;Preț [lei/kWh];Cantitate [kW]\n1;0,45;2540");
    let rule = case.last().findings.into_iter().find(|finding| finding.fix.is_some()).unwrap().rule;
    let fixed = case.edited(Change::Fixes { also: vec![rule] });
    assert!(fixed.text().ends_with("1;0,45;2500"), "{}", fixed.text());
    assert_eq!(quietly(&fixed), "sell 1: 450@2.5");
}

#[test]
fn tables_side_by_side_and_intervals_across() {
    for text in [
        "Interval;Preț;MW;Interval;Preț;MW\n1;100;1;49;300;3\n2;200;2;50;400;4",
        "Interval;Preț;MW;;Interval;Preț;MW\n1;100;1;;49;300;3\n2;200;2;;50;400;4",
        "Interval;1;2;49;50\nPreț;100;200;300;400\nMW;1;2;3;4",
    ] {
        let offers = "sell 1: 100@1; sell 2: 200@2; sell 49: 300@3; sell 50: 400@4";
        assert_eq!(quietly(&table(text)), offers, "{text}");
    }
}

#[test]
fn a_half_keeps_the_columns_that_have_nothing_in_the_row_of_units() {
    let text = "Hour;Quarter;Price;Quantity;Hour;Quarter;Price;Quantity\n;;RON/MWh;MW;;;RON/MWh;MW\n\
                23;4;100;1;24;2;300;3\n24;1;200;2;24;3;400;4";
    assert_eq!(quietly(&table(text)), "sell 92: 100@1; sell 93: 200@2; sell 94: 300@3; sell 95: 400@4");
}

#[test]
fn hour_24_disagrees_with_the_first_intervals() {
    assert_eq!(table("Hour;Interval;Price;MW\n24;2;100;1\n2;5;200;2").outcome(), "invalid-value");
}

#[test]
fn both_sides_by_any_of_their_names() {
    for text in [
        "Interval;Operațiune;Preț;MW\n1;C;100;1\n2;V;300;3",
        "Interval;Bid price;Bid MW;Ask price;Ask MW\n1;100;1;;\n2;;;300;3",
        "Interval;Preț;Încărcare [MW];Descărcare [MW]\n1;100;1;0\n2;300;0;3",
        "Interval;Price;MW (+ sell, - buy)\n1;100;-1\n2;300;3",
    ] {
        let case = case(text).answering("day=2026-03-10 minutes=15 currency=RON");
        assert_eq!(quietly(&case), "buy 1: 100@1; sell 2: 300@3", "{text}");
    }
}

#[test]
fn a_letterhead_or_a_remark_gives_no_side_and_no_day() {
    let text = "ENERGIE VÂNZĂRI SRL\nConvenția nr. 12 din 15.01.2026\nInterval;Preț lei;MW;Observații\n1;100;1;vânzare slabă";
    assert_eq!(asked(&case(text).answering("minutes=15")), "day side");
    assert_eq!(quietly(&table(text).answering("side=buy")), "buy 1: 100@1");
}

#[test]
fn a_label_beats_a_bare_date() {
    let text = "09.03.2026\nZiua de livrare;10.03.2026\nOra;Sens;Preț lei;MW\n1;vânzare;100;1";
    let written = case(text).converted(r#""format": "csv""#).text();
    assert!(written.contains("2026-03-10") && !written.contains("2026-03-09"), "{written}");
}

#[test]
fn utc_and_hour_ending_times_land_on_their_cet_intervals() {
    let on = |day: &str, text: &str| quietly(&table(text).answering(&format!("day={day} minutes=60")));
    assert_eq!(on("2026-03-10", "Time (UTC);Price;MW\n07:00;100;1"), "sell 9: 100@1");
    assert_eq!(on("2026-07-10", "Time (UTC);Price;MW\n07:00;100;1"), "sell 10: 100@1");
    assert_eq!(on("2026-03-10", "Hour ending (CET);Price;MW\n09:00;100;1"), "sell 9: 100@1");
}

#[test]
fn what_a_desk_keeps_beside_its_offer_does_not_nag() {
    for text in [
        "Nr. crt.;Interval;Prognoză [MW];Preț;MW;Valoare;Observații\n1;1;9;100;1;25;ok\n2;2;9;200;2;100",
        "Interval;Preț;Cantitate;Preț mediu\n1;100;1;150\n2;200;2;150",
        "Interval;Preț;MW\n1;100;1\n2;200;2\nTotal;;3\n\nValoare estimată;125\nÎntocmit de dispecer",
        "Interval;Preț;MW;MWh\n1;100;1;0,25\n2;200;2;0,5",
    ] {
        assert_eq!(quietly(&table(text)), "sell 1: 100@1; sell 2: 200@2", "{text}");
    }
}

#[test]
fn a_total_that_does_not_add_up_is_a_warning() {
    let case = table("Interval;Preț;MW\n1;100;1\n2;200;2\nTotal;;13");
    assert_eq!(case.said("invalid-value"), ["This total is not the sum of the quantities that were read."]);
}

#[test]
fn an_unexplained_figure_stops_the_writing_until_it_is_left_out() {
    for text in ["Interval;Preț;MW;Zeta\n1;100;1;7", "Interval;Preț;MW\n1;100;1\n\n\n;;;;;300;5"] {
        assert_eq!((table(text).outcome().as_str(), is_written(&table(text))), ("unexplained-cell", false));
        let skipped = answered(table(text), |answer| answer.skips_unexplained = true);
        assert_eq!((quietly(&skipped).as_str(), is_written(&skipped)), ("sell 1: 100@1", true));
    }
}

#[test]
fn a_hidden_row_is_neither_read_nor_left_out_unasked() {
    let hiding = || case(workbook(&[("Offer", "Interval|Price|MW\n1|100|1\n!2|200|2")])).answering(ANSWERS);
    assert_eq!((hiding().outcome().as_str(), is_written(&hiding())), ("hidden-cells", false));
    let written = |hidden| {
        answered(hiding(), |answer| answer.hidden = Some(hidden)).converted(r#""format": "csv""#).offers()
    };
    assert_eq!(written(Hidden::Skip), "sell 1: 100@1");
    assert_eq!(written(Hidden::Read), "sell 1: 100@1; sell 2: 200@2");
    let for_another_file = answered(hiding(), |answer| {
        (answer.hidden, answer.sha256) = (Some(Hidden::Skip), Some("0".repeat(64)));
    });
    assert_eq!(for_another_file.outcome(), "hidden-cells");
}

#[test]
fn a_formula_that_was_never_calculated_is_no_zero() {
    let file = workbook(&[("Offer", "Interval|Price|MW\n1|=50*2→0|1")]);
    assert_eq!((table(file.clone()).outcome().as_str(), is_written(&table(file))), ("invalid-value", false));
}

#[test]
fn a_market_that_is_given_against_the_tables_label_is_a_warning() {
    let labelled = || table("Market;BRM\nInterval;Price;MW\n1;100;1");
    assert_eq!(labelled().answering("market=brm-day-ahead").outcome(), "");
    assert_eq!(labelled().answering("market=opcom-day-ahead").outcome(), "invalid-value?");
}
