//! BRM's orders, and each of its rules on both sides of its edge.

use licita_cases::brm::*;
use licita_cases::*;

use crate::expect::expect;
use licita_findings::Severity;

const SALE: &str = "-2700@0 300@0 450.5@-20.5 21000@-20.5";

fn list(blocks: impl IntoIterator<Item = String>) -> Case {
    case(order("blocks", &Vec::from_iter(blocks)))
}

fn one(periods: &str, more: &str) -> Case {
    list([brm_block("a", periods, more)])
}

fn linked(number: usize, parent: Option<usize>) -> String {
    brm_block(
        &format!("b{number}"),
        "33_QH@-1",
        &parent.map(|parent| format!(r#""linkedTo": "b{parent}","#)).unwrap_or_default(),
    )
}

#[test]
fn the_form_of_a_file_does_not_change_what_is_read() {
    let clean = curves(SALE);
    assert_eq!(case(clean.clone()).offers(), "sell 35: -2700@0 300@0 450.5@20.5 21000@20.5");
    let cancelled = curves("0@0").replacen('{', r#"{"state": "Cancelled", "#, 1);
    for variant in [
        clean.replace("auctionId", "AuctionID").replace("volume", "Volume"),
        clean.replace("21000", "2.1e4").replace("450.5", r#""450.50""#),
        clean.replacen('{', "\u{feff}{\"comment\": null, \"blocks\": null, ", 1),
        format!(
            r#"{{"curveOrders": [{cancelled}, {}], "blockLists": []}}"#,
            clean.replacen('{', r#"{"anything": 1, "#, 1)
        ),
        format!("[{clean}]"),
    ] {
        assert_eq!(
            (case(variant.clone()).outcome(), case(variant).offers()),
            (String::new(), case(clean.clone()).offers())
        );
    }
}

#[test]
fn one_mistake_gives_one_kind_of_error() {
    let edited = |from, to| case(curves(SALE).replacen(from, to, 1));
    let other_portfolio = format!("[{}, {}]", curves(SALE), curves(SALE).replace(r#""P""#, r#""Q""#));
    let cases = [
        (edited("450.5", "450,5"), "malformed-file"),
        (edited("{", "// draft\n{"), "malformed-file"),
        (edited("\n]}", ""), "malformed-file"),
        (case("[".repeat(999) + &"]".repeat(999)), "input-too-large"),
        (edited("450.5", r#""450,5""#), "invalid-value"),
        (edited("21000", "true"), "invalid-value"),
        (edited(r#""portfolio": "P", "#, ""), "missing-field"),
        (edited(r#""price": 300"#, r#""price": 300, "Price": 3"#), "missing-field"),
        (edited("curvePoints", "points"), "missing-field unknown-element?"),
        (edited("TEL", "NO1"), "wrong-zone"),
        (edited("450.5", "450.555"), "price-decimals"),
        (case(curves(&SALE.replace("20.5", "20.55"))), "quantity-decimals"),
        (edited("21000", "21000.01"), "price-out-of-range"),
        (edited("450.5", "300"), "not-monotonic"),
        (case(curves("-2700@0 21000@5")), "not-monotonic"),
        (case(curves("-2700@-100000 21000@-100000")), "volume-limit"),
        (case(curves("")), "empty-offer"),
        (case(order("curves", &[curve("35_QH", SALE), curve("35_QH", SALE)])), "duplicate-interval"),
        (case(order("curves", &[curve("35_QH", SALE), curve("12_H", SALE)])), "mixed-resolution"),
        (one("33_QH@-1 12_H@-1", ""), "mixed-resolution"),
        (one("33_QH@900 35_QH@0.1", ""), ""),
        (one("33_QH@-900.1", ""), "block-volume"),
        (one("33_QH@1", r#""linkedTo": "nobody","#), "unknown-parent"),
        (one("33_QH@1", r#""minimumAcceptanceRatio": 100,"#), "invalid-value"),
        (list([linked(0, Some(1)), linked(1, Some(0))]), "link-cycle"),
        (list((0..7).map(|at| linked(at, at.checked_sub(1)))), ""),
        (list((0..8).map(|at| linked(at, at.checked_sub(1)))), "too-many-generations"),
        (list((0..8).map(|at| linked(at, (at > 0).then_some(0)))), "too-many-children"),
        (
            list((0..14).map(|at| linked(at, (at > 0).then(|| at.saturating_sub(5))))),
            "too-many-linked-blocks",
        ),
        (list((0..101).map(|at| linked(at, None))), "too-many-blocks"),
        (case(curves(SALE)).at("2026-03-09T11:00:00Z"), "gate-closed"),
        (case(curves(SALE)).at("2026-01-01T11:00:00Z"), "gate-not-open"),
        (case(curves(SALE)).then(curves(SALE)), "replaces-earlier-file?"),
        (case(curves(SALE)).then(order("curves", &[curve("36_QH", SALE)])), ""),
        (case(curves(SALE)).answering("market=opcom-ida1"), "unrecognised-file"),
        (case(other_portfolio), "unknown-element?"),
    ];
    for (number, (case, outcome)) in cases.into_iter().enumerate() {
        assert_eq!(case.outcome(), outcome, "case {}", number + 1);
    }
}

#[test]
fn curves_and_contracts() {
    let in_june = |points| case(curves(points).replace("202603", "202606"));
    expect(
        "curve-ends-missing",
        [
            (case(curves("300@0 21000@-5")), "curve-ends-missing"),
            (case(curves("-2700@0 450@-5")), "curve-ends-missing"),
            (case(curves("-3200@0 21000@-5")), "price-out-of-range"),
            (in_june("-3200@0 21000@-5"), ""),
            (in_june("-2700@0 21000@-5"), "curve-ends-missing?"),
            (in_june("-2699@0 21000@-5"), "curve-ends-missing"),
            (in_june("-3300@0 21000@-5"), "curve-ends-missing? price-out-of-range?"),
        ],
    );
    let two_curves = order("curves", &["35_QH", "36_QH"].map(|contract| curve(contract, "-3300@0 21000@-5")));
    assert_eq!(
        case(two_curves.replace("202603", "202606"))
            .last()
            .findings
            .iter()
            .filter(|finding| finding.severity == Severity::Warning)
            .count(),
        2
    );
    expect("curve-changes-side", [(case(curves("-2700@5 21000@-5")), "curve-changes-side?")]);
    let edited = |from, to| case(curves(SALE).replacen(from, to, 1));
    let wrong = [
        edited("0310-35", "0309-35"),
        edited("35_QH", "97_QH"),
        edited("35_QH", "5_QH"),
        edited("35_QH", "35"),
        edited("BRM_QH", "NOR"),
    ];
    expect("unknown-contract", wrong.map(|case| (case, "unknown-contract")));
}

#[test]
fn what_is_cancelled_is_left_out() {
    let in_state = |name, state: &str| brm_block(name, "33_QH@-1", &format!(r#""state": {state},"#));
    for cancelled in [r#""Cancelled""#, r#""CANCELED""#, "2", r#""2""#] {
        let curve_order = curves(SALE).replacen('{', &format!(r#"{{"State": {cancelled}, "#), 1);
        let of_another = order("blocks", &[in_state("old", cancelled)]).replace(r#""P""#, r#""Q""#);
        let mixed = order("blocks", &[in_state("b", cancelled), in_state("b", "1")]);
        let export =
            case(format!(r#"{{"curveOrders": [{curve_order}], "blockLists": [{of_another}, {mixed}]}}"#));
        assert_eq!((export.outcome(), export.offers()), (String::new(), "sell b 33: 400@1".into()));
        assert!(export.worded("cancelled-order").contains("3 cancelled orders or blocks were left out."));
    }
    expect(
        "cancelled-order",
        [
            (list([in_state("a", r#""ResultsPublished""#), in_state("b", "null")]), ""),
            (list([in_state("b0", "2"), linked(1, Some(0))]), "unknown-parent"),
            (list([in_state("a", r#""Withdrawn""#)]), "cancelled-order?"),
        ],
    );
}

#[test]
fn blocks_that_need_each_other_cannot_share_a_group() {
    let block = |name, link: &str, group: &str| {
        brm_block(name, "33_QH@-1", &format!(r#""linkedTo": "{link}", "exclusiveGroup": "{group}","#))
    };
    let spread = |buy_group, sell_group| {
        [
            block("in", "out", buy_group).replace(": -1}", ": 1}").replace("-33_", "-10_"),
            block("out", "in", sell_group),
        ]
        .map(|leg| leg.replacen('{', r#"{"isSpreadBlock": true, "#, 1))
    };
    expect(
        "never-executed",
        [
            (list([block("p", "", "g"), block("c", "p", "g")]), "never-executed?"),
            (list([block("p", "", "g"), block("c", "p", ""), block("d", "c", "g")]), "never-executed?"),
            (list([block("p", "", ""), block("c", "p", "g"), block("d", "p", "g")]), ""),
            (list([block("p", "", "g"), block("c", "p", "h")]), ""),
            (list(spread("g", "g")), "never-executed?"),
            (list(spread("g", "h")), ""),
            (list(spread("g", "").into_iter().chain([block("c", "out", "g")])), "never-executed?"),
            (list([block("p", "c", "g"), block("c", "p", "g")]), "link-cycle"),
        ],
    );
}

#[test]
fn each_written_file_is_one_request() {
    let hourly = order("curves", &[curve("12_H", SALE)]);
    let all = case(format!("[{}, {hourly}, {}]", curves(SALE), order("blocks", &[linked(0, None)])));
    let written = |target: &str| {
        let files = all.convert(target).unwrap().files;
        Vec::from_iter(files.into_iter().map(|file| {
            let body: serde_json::Map<_, _> = serde_json::from_slice(&file.bytes).unwrap();
            let mut keys: Vec<String> = body.into_iter().map(|(key, _)| key).collect();
            keys.sort();
            format!("{}: {}", file.name, keys.join(" "))
        }))
    };
    assert_eq!(
        written(r#""format": "json""#),
        [
            "brm-day-ahead-2026-03-10-curves-15.json: areaCode auctionId curves portfolio",
            "brm-day-ahead-2026-03-10-curves-60.json: areaCode auctionId curves portfolio",
            "brm-day-ahead-2026-03-10-blocks.json: areaCode auctionId blocks portfolio",
        ]
    );
    assert_eq!(written(r#""format": "json", "name": "all.json""#), ["all.json: blockLists curveOrders"]);
}

#[test]
fn groups_and_spreads() {
    let grouped = |count: usize, groups: usize| {
        list((0..count).map(|at| {
            brm_block(&format!("b{at}"), "33_QH@-1", &format!(r#""exclusiveGroup": "g{}","#, at % groups))
        }))
    };
    expect("group-too-large", [(grouped(24, 1), ""), (grouped(25, 1), "group-too-large")]);
    expect("too-many-groups", [(grouped(20, 10), ""), (grouped(22, 11), "too-many-groups")]);
    let leg = |at: usize, periods: &str| {
        brm_block(
            &format!("b{at}"),
            periods,
            &format!(r#""isSpreadBlock": true, "linkedTo": "b{}","#, at ^ 1),
        )
    };
    let spreads = |count: usize| list((0..2 * count).map(|at| leg(at, ["10_QH@5", "80_QH@-5"][at % 2])));
    expect("too-many-spreads", [(spreads(3), ""), (spreads(4), "too-many-spreads")]);
    expect(
        "invalid-spread",
        [
            (list([leg(0, "10_QH@5"), leg(1, "80_QH@5")]), "invalid-spread"),
            (list([leg(0, "10_QH@5")]), "invalid-spread"),
            (list([leg(0, "10_QH@5"), linked(1, None)]), "invalid-spread"),
        ],
    );
    expect("partial-block", [(one("33_QH@1", r#""minimumAcceptanceRatio": 0.5,"#), "partial-block?")]);
}

#[test]
fn the_trading_limit_is_in_euro_net_of_vat() {
    // 400 RON/MWh × 51.9 MWh / 5.0950 is 4,074.583 EUR, and 4,930.245 with a rate of VAT that is entered with the limit.
    let with = |limit: &str| {
        one("09_H@50 10_H@1.9", "").participant(&format!(
            r#""markets": {{"brm-day-ahead": {{"guarantee": {{"constituted": {limit}}}}}}}"#
        ))
    };
    assert_eq!(
        ["4074.59", "4074.58", r#"4930.25, "vat": 21"#, r#"4930.24, "vat": 21"#]
            .map(|limit| with(limit).outcome()),
        ["", "guarantee-exceeded", "", "guarantee-exceeded"]
    );
}
