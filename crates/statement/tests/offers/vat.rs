//! VAT in a settlement note.

use licita_market::Market;
use licita_market::limits::{Limit, Override};
use licita_protocol::check::Extras;
use licita_statement::settle_with;

use licita_cases::settling::{Day, file, priced, table};
use licita_cases::*;

/// One MWh each: sold at 100 and at −100 RON, bought at 200 and at −200, and a tariff of 4 RON in all.
fn trading(date: &str, settings: &str) -> Day {
    let sales = on(date, hourly(sell(&[step(1, "-500@1"), step(2, "-500@1")])));
    let purchases = on(date, hourly(buy(&[step(3, "500@1"), step(4, "500@1")])));
    let offers = case(sales).then(purchases).participant(&format!(r#""tariff": 1{settings}"#));
    priced(offers, table(date, 24, "100 -100 200 -200"))
}

/// Of each line: sold, sold below zero, bought, bought below zero, and the tariff.
fn vat(day: &Day, is_dealer: bool) -> String {
    let mut extras = Extras::default();
    extras.is_dealer = is_dealer;
    let note = settle_with(&day.0, &extras).unwrap().notes.remove(0);
    Vec::from_iter(note.ron.lines.iter().map(|line| line.vat.value().normalize().to_string())).join(" ")
}

#[test]
fn a_sale_carries_none_and_a_purchase_carries_the_days_rate() {
    for (date, expected) in [
        ("2015-06-10", "0 -24 -48 48 -0.96"),
        ("2016-06-10", "0 -20 -40 40 -0.8"),
        ("2025-07-31", "0 -19 -38 38 -0.76"),
        ("2025-08-01", "0 -21 -42 42 -0.84"),
    ] {
        let day = trading(date, "");
        assert_eq!((vat(&day, false).as_str(), day.warnings().as_str()), (expected, ""), "{date}");
    }
}

#[test]
fn a_dealer_pays_it_only_on_services_and_the_tariff() {
    assert_eq!(vat(&trading("2025-08-01", ""), true), "0 -21 0 42 -0.84");
}

#[test]
fn past_the_known_end_of_the_reverse_charge_every_line_carries_it_unless_that_is_overridden() {
    let lapsed = trading("2027-01-05", "");
    assert_eq!(vat(&lapsed, true), "21 -21 -42 42 -0.84");
    assert!(lapsed.warnings().contains("known to run only to 31 December 2026"));
    let own =
        Override { market: Market::OpcomDayAhead, limit: Limit::ReverseCharge, value: 1.into(), from: None };
    let extended = lapsed.with(|request| request.check.context.overrides.push(own));
    assert_eq!((vat(&extended, false).as_str(), extended.warnings().as_str()), ("0 -21 -42 42 -0.84", ""));
}

#[test]
fn a_given_rate_falls_on_every_line_and_the_request_beats_the_setting() {
    let exempt = || trading("2025-08-01", r#", "guarantee": {"vat": 0}"#);
    assert_eq!((vat(&exempt(), false).as_str(), exempt().warnings().as_str()), ("0 0 0 0 0", ""));
    let given = exempt().with(|request| request.terms.vat = Some(9.into()));
    assert_eq!(vat(&given, false), "9 -9 -18 18 -0.36");
    assert!(given.warnings().contains("including energy sold"));
    let fraction = exempt().with(|request| request.terms.vat = "0.21".parse().ok());
    assert!(fraction.refusal().contains("percentage"));
}

#[test]
fn the_day_ahead_markets_setting_serves_for_an_intraday_auction() {
    let intraday = trading("2025-08-01", r#", "guarantee": {"vat": 5}"#).with(|request| {
        request.check.files = vec![file("IDA1.xml", buy(&[step(1, "500@4")]))];
        request.prices = vec![file("IDA1.csv", table("10/3/2026", 96, "100"))];
    });
    assert_eq!(vat(&intraday, false), "0 0 -5 0 -0.05");
}
