//! The exchanges' notes against ours. The samples are made up, in the layouts of the procedure's annexes.

use licita_cases::brm::{brm_block, order};
use licita_cases::settling::{english, file, table};
use licita_cases::tables::workbook;
use licita_cases::{buy, fixture, sell, step};
use licita_findings::Language;
use licita_market::Rate;
use licita_protocol::check::{Extras, File};
use licita_protocol::month::{MonthFormat, MonthRequest, Role};
use licita_statement::month::role_of;
use serde_json::json;

use crate::month::{column, json_of, offer, prices, settled};

const DAY: &str = "2026-03-10";

pub fn sample(name: &str) -> String {
    String::from_utf8(fixture(&format!("notes/{name}"))).unwrap()
}

fn against(note: impl Into<Vec<u8>>) -> MonthRequest {
    let mut request = MonthRequest {
        prices: vec![prices(DAY, "500 -20 400")],
        notes: vec![file("note", note)],
        ..Default::default()
    };
    request.check.files = vec![
        offer(DAY, sell(&[step(1, "-100@40"), step(2, "-100@40")])),
        offer(DAY, buy(&[step(3, "900@10")])),
    ];
    request
}

fn causes(request: &MonthRequest) -> String {
    let month = json_of(request);
    assert_eq!(month["left_out"], json!([]));
    let found = month["differences"].as_array().unwrap().iter();
    found
        .map(|own| format!("{} {}", own["first_quarter"], own["cause"].as_str().unwrap()))
        .collect::<Vec<_>>()
        .join(", ")
}

#[test]
fn a_note_that_agrees_has_no_difference_however_it_is_saved() {
    let note = sample("day-ahead.csv");
    let with_points =
        note.replace("10.03.2026", "2026-03-10").replace(".000,", "000,").replace(".800,", "800,");
    let with_points = [".758,", ".210,", ".548,"]
        .iter()
        .fold(with_points, |text, group| text.replace(group, &group[1..]))
        .replace(',', ".");
    let unsigned = note.replace(";-1.000", ";1.000").replace(";-210", ";210");
    for saved in [
        note.clone().into_bytes(),
        with_points.replace(';', ",").into(),
        workbook(&[("Nota", &with_points.replace(';', "|"))]),
        unsigned.into(),
    ] {
        assert_eq!(role_of(&saved), Role::Note);
        let request = against(saved);
        assert_eq!((causes(&request).as_str(), &json_of(&request)["warnings"]), ("", &json!([])));
        assert!(settled(&request, &Extras::default()).is_faultless());
    }
}

#[test]
fn each_difference_has_its_likely_cause() {
    let note = sample("day-ahead.csv")
        .replace("10,000;500,00;5.000,00", "7,500;500,00;3.750,00")
        .replace("-20,00;-200,00;-42,00", "-25,00;-250,00;-52,50")
        .replace("400,00;-1.000,00;-210,00", "400,00;-1.000,00;0,00");
    assert_eq!(causes(&against(note.clone())), "1 volume, 2 price, 3 vat");
    assert!(json_of(&against(note))["warnings"].to_string().contains("add up to"));
}

#[test]
fn prices_that_all_differ_by_one_factor_point_to_the_rate() {
    let mut request = against(sample("day-ahead.csv"));
    let in_euros = table("10/3/2026", 96, "100 -4 80").replace("lei/MWh", "EUR/MWh");
    request.prices = vec![file("prices", in_euros)];
    request.check.context.rate = Rate::new("5.0250".parse().unwrap());
    assert_eq!(causes(&request), "1 rate, 2 rate, 3 rate");
}

#[test]
fn a_note_that_is_cut_short_or_unreadable_says_so() {
    let note = sample("day-ahead.csv");
    let said = |note: &str| json_of(&against(note))["warnings"].to_string();
    assert!(said(note.split("CUMPARARE").next().unwrap()).contains("may be cut short"));
    for (from, to, expected) in [
        ("Interval 2;", "Interval 97;", "not an interval"),
        ("Interval 2;", "Interval 1;", "listed twice"),
        ("2,500;400,00", "2,500;#REF!", "is not a number"),
        ("RON;Cumparare;2,500;400", "RON;;2,500;400", "neither Vanzare nor Cumparare"),
        ("2,500;400,00", ";400,00", "lacks its quantity"),
        ("Piata : PZU", "", "market is not given"),
        ("10.03.2026", "", "day is not given"),
    ] {
        let said = said(&note.replace(from, to));
        assert!(said.contains(expected) && said.contains("left out of the totals"), "{said}");
    }
}

#[test]
fn continuous_trades_count_from_their_note_at_the_days_rate() {
    let mut request = against(sample("continuous.csv"));
    assert!(json_of(&request)["left_out"][0]["reason"].as_str().unwrap().contains("rate"));
    request.check.context.rate = Rate::new(5.into());
    let portfolios = json_of(&request)["portfolios"].clone();
    assert_eq!(column(&portfolios, "mechanism"), json!(["opcom-day-ahead", "opcom-continuous"]));
    assert_eq!(
        (column(&portfolios, "net_value"), column(&portfolios, "vat")),
        (json!([3800.0, 1750.0]), json!([-252.0, -52.5]))
    );
}

#[test]
fn notes_alone_are_a_month_and_a_copy_counts_once() {
    let note = file("note", sample("day-ahead.csv"));
    let request = MonthRequest { notes: vec![note.clone(), note], ..MonthRequest::default() };
    assert_eq!(json_of(&request)["total"], 3548.0);
}

#[test]
fn brms_trades_are_held_against_its_orders() {
    let with = |trades: String| {
        let mut request = MonthRequest {
            prices: vec![prices(DAY, "500")],
            notes: vec![file("trades.json", trades)],
            ..Default::default()
        };
        request
            .check
            .files
            .push(file("blocks.json", order("blocks", &[brm_block("B", "33_QH@-10 34_QH@-10", "")])));
        request
    };
    let trades = sample("brm-trades.json");
    assert_eq!((role_of(trades.as_bytes()), causes(&with(trades.clone())).as_str()), (Role::Note, ""));
    assert_eq!(causes(&with(trades.replacen("10.0", "8.0", 1))), "33 volume");
    assert!(
        json_of(&with(trades.replace(r#""Sell""#, "1")))["warnings"]
            .to_string()
            .contains("side as Buy or Sell")
    );
}

#[test]
fn our_own_daily_notes_read_back_without_a_difference() {
    let mut request = MonthRequest { notes: Vec::new(), ..against("") };
    for session in ["IDA1", "IDA2"] {
        let named = |own: File| File { name: format!("{session} {}", own.name), ..own };
        request.check.files.push(named(offer(DAY, sell(&[step(50, "0@1.1")]))));
        request.prices.push(named(prices(DAY, "333.33")));
    }
    request.notes =
        settled(&request, &Extras::default()).export(MonthFormat::Notes, Language::English).unwrap();
    assert_eq!((request.notes.len(), causes(&request).as_str()), (2, ""));
    let statement = settled(&request, &Extras::default()).statement();
    assert!(statement.details.iter().any(|line| english().say(line).contains("auctions compared (3)")));
    assert_eq!(statement.warnings, []);
}
