//! When a file without errors passes, and when it is incomplete.

use licita_findings::Verdict;
use licita_market::limits::{Limit, Override};
use licita_market::{Market, Rate};

use licita_cases::*;

/// The verdict, and the rules that keep the file from passing.
fn verdict(case: &Case) -> (Verdict, Vec<&'static str>) {
    let report = case.last();
    (report.verdict, report.not_checked.iter().filter(|gap| gap.matters).map(|gap| gap.rule.name()).collect())
}

#[test]
fn what_lacks_an_input_is_listed_though_the_file_passes() {
    let report = case(plain()).without_rate().last();
    assert_eq!(report.verdict, Verdict::Passes);
    let listed: Vec<_> = report.not_checked.iter().map(|gap| gap.rule.name()).collect();
    for rule in
        ["schema-violation", "participant-mismatch", "gate-closed", "no-balancing-party", "volume-limit"]
    {
        assert!(listed.contains(&rule), "{rule}");
    }
    assert_eq!(report.caveats[0].key, "caveat-layout");
}

#[test]
fn what_matters_and_is_unknown_makes_it_incomplete() {
    for (case, rules) in [
        (case(buy(&[step(1, "150@1")])), vec!["guarantee-exceeded"]),
        (case(sell(&[step(1, "20000@1")])).without_rate(), vec!["price-out-of-range"]),
        (case(plain().replace("<Resolution", "<Comment/><Resolution")), vec!["unknown-element"]),
        (case(sell(&[block("B", "Evening", "410@1")])), vec!["volume-limit", "unknown-block-period"]),
        (case(sell(&[block("B", "Bloc_07_22", "410@1")])), vec!["unknown-block-period"]),
    ] {
        assert_eq!(verdict(&case), (Verdict::Incomplete, rules));
    }
}

#[test]
fn a_dated_rate_serves_only_its_own_auction() {
    let with_rate_of = |day: &str| {
        case(sell(&[step(1, "20380@1")])).without_rate().with(|request| {
            request.context.rates.insert(day.parse().unwrap(), Rate::new("5.0950".parse().unwrap()).unwrap());
        })
    };
    assert_eq!(verdict(&with_rate_of("2026-03-06")).0, Verdict::Passes);
    assert_eq!(verdict(&with_rate_of("2026-03-09")).0, Verdict::Incomplete);
}

#[test]
fn dated_obligations_serve_only_their_own_day() {
    let owing_on = |day: &str| {
        let guarantee = format!(
            r#""guarantee": {{"constituted": 1000, "obligations": 990, "obligations_day": "{day}"}}"#
        );
        verdict(&case(buy(&[step(1, "400@1")])).participant(&guarantee))
    };
    assert_eq!(owing_on("2026-03-10").0, Verdict::Fails);
    assert_eq!(owing_on("2026-03-09"), (Verdict::Incomplete, vec!["guarantee-exceeded"]));
}

#[test]
fn an_overridden_limit_is_used_and_said() {
    let own =
        Override { market: Market::OpcomDayAhead, limit: Limit::BlockMostMw, value: 500.into(), from: None };
    let report = case(sell(&[block("B", "Bloc_33_80", "410@450")]))
        .with(|request| request.context.overrides.push(own))
        .last();
    assert_eq!((report.verdict, &*report.caveats[1].key), (Verdict::Passes, "caveat-overrides"));
}

#[test]
fn the_summary_adds_up_what_was_read() {
    let summary =
        case(buy(&[step(1, "600@10 400@10"), block("B", "Bloc_33_80", "100@2.5")])).last().summary.unwrap();
    let figures = [summary.buy_mwh.value(), summary.value_at_risk.value(), summary.most_due.value()];
    assert_eq!(figures, [35.into(), 5500.into(), 5000.into()]);
    assert_eq!(summary.rate_day.unwrap().to_string(), "2026-03-06");
}
