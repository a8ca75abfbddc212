//! Intraday offers against what earlier markets have traded.

use licita_cases::settling::{english, file, table};
use licita_cases::{Case, block, buy, case, in_english, sell, step};
use licita_findings::Verdict;
use licita_market::participant::Forecast;
use licita_market::{Market, Power, Side};
use licita_protocol::check::File;
use licita_protocol::month::MonthRequest;
use licita_statement::month::traded;

use crate::notes::sample;

const RULE: &str = "position-exceeded";

/// A day-ahead sale of 40 MW in the first two quarter-hours, and then an intraday file, under a forecast of 50 MW.
fn then_intraday(offers: String) -> Case {
    let forecast = Forecast {
        day: "2026-03-10".parse().unwrap(),
        side: Side::Sell,
        quarters: vec![Power::whole(50); 96],
    };
    case(sell(&[step(1, "0@40"), step(2, "0@40")])).then(offers).with(|request| {
        request.files[1].given.market = Some(Market::OpcomIda1);
        request.context.forecasts.push(forecast);
    })
}

fn knowing(case: Case, prices: &[&str], notes: Vec<File>) -> Case {
    let prices = prices.iter().map(|prices| file("prices", table("10/3/2026", 96, prices))).collect();
    let request = MonthRequest { check: case.0.clone(), prices, notes, ..MonthRequest::default() };
    let (traded, _) = traded(&request, &case.1).unwrap_or_else(|reason| panic!("{}", in_english(&reason)));
    case.with_extras(|extras| extras.traded = traded)
}

#[test]
fn selling_the_forecast_twice_is_warned_of_only_where_the_first_sale_traded() {
    let twice = || then_intraday(sell(&[step(1, "0@50"), step(2, "0@50")]));
    let unknown = twice().last();
    assert_eq!(unknown.verdict, Verdict::Incomplete);
    assert!(
        unknown.not_checked.iter().any(|gap| english().say(&gap.needs).contains("earlier auction's prices"))
    );

    let known = knowing(twice(), &["100 -10"], Vec::new());
    let warnings =
        Vec::from_iter(known.last().findings.into_iter().filter(|finding| finding.rule.name() == RULE));
    assert_eq!(
        Vec::from_iter(warnings.iter().map(|own| own.when.as_ref().map(|when| (when.first, when.last)))),
        [Some((1, 1))]
    );
    assert!(
        known.said(RULE)[1].contains("already sold 40.0") && in_english(&warnings[0].hint).contains("40.0")
    );
    assert_eq!(known.verdicts(), [Verdict::Passes; 2]);
}

#[test]
fn what_is_left_of_the_forecast_passes_with_or_without_the_result() {
    let rest = || then_intraday(sell(&[step(1, "0@10")]));
    assert_eq!(
        (rest().last().verdict, knowing(rest(), &["100"], Vec::new()).outcome().as_str()),
        (Verdict::Passes, "")
    );
}

#[test]
fn a_note_says_what_traded_and_a_purchase_gives_room_back() {
    // The note has 40 MW sold in each of the first two quarter-hours, and 10 MW bought in the third.
    let with = |offers: &[String]| {
        let note = vec![file("note", sample("day-ahead.csv"))];
        knowing(then_intraday(sell(offers)).with(|request| drop(request.files.remove(0))), &[], note)
            .said(RULE)
            .concat()
    };
    assert_eq!(with(&[step(2, "0@10"), step(3, "0@60")]), "");
    assert!(with(&[step(2, "0@10.1")]).contains("already sold 40.0"));
    assert!(with(&[step(3, "0@60.1")]).contains("already bought 10.0"));
}

#[test]
fn a_new_forecast_writes_the_corrections_for_the_intervals_still_tradable() {
    let earlier = case(sell(&[step(48, "0@40"), step(49, "0@40"), step(50, "0@40"), step(51, "0@40")]));
    let Case(_, mut extras) = knowing(earlier, &["100"], Vec::new());
    (extras.ladder, extras.merges) = (Some("150".parse().unwrap()), true);
    let figure = |quarter| match quarter {
        48 => "10\n",
        49 => "45.67\n",
        50 => "30.05\n",
        51 => "40\n",
        _ => "0\n",
    };
    let forecast = Case(case((1..=96).map(figure).collect::<String>()).0, extras);
    let target =
        r#""market": "opcom-ida3", "day": "2026-03-10", "side": "sell", "sender": "30XROEXAMPLE---X""#;
    let written = forecast.converted(target).0;
    let offers = |file: &File| case(file.bytes.clone()).offers();
    assert_eq!(Vec::from_iter(written.files.iter().map(offers)), ["buy 50: 150@9.9", "sell 49: 150@5.6"]);
}

#[test]
fn a_store_may_sell_intraday_what_it_has_bought_a_day_ahead() {
    let battery = || {
        let files = case(buy(&[step(9, "900@20"), step(10, "900@20")])).then(sell(&[block(
            "OUT",
            "Bloc_73_76",
            "900@8.8",
        )]));
        files
            .with(|request| request.files[1].given.market = Some(Market::OpcomIda1))
            .portfolio(r#""storage": {"mw": 20, "mwh": 40, "efficiency": 0.88}"#)
    };
    assert_eq!(battery().outcome(), "storage-exceeded?");
    assert_eq!(knowing(battery(), &["100"], Vec::new()).outcome(), "");
    assert_eq!(knowing(battery(), &["1000"], Vec::new()).outcome(), "storage-exceeded?");
}
