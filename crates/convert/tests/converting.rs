//! From one format, market, day or resolution to another.
#![cfg(test)]

use std::collections::BTreeMap;

use proptest::prelude::*;

use licita_cases::brm::{brm_block, curves, order};
use licita_cases::tables::table;
use licita_cases::*;

/// With a name, curves and blocks stay in one file.
const TO_BRM: &str = r#""format": "json", "sender": "P", "name": "orders.json""#;
const TO_OPCOM: &str = r#""format": "xml", "sender": "30XROEXAMPLE---X""#;

fn notes(case: &Case, target: &str) -> String {
    let notes = case.convert(target).unwrap().notes;
    notes.iter().map(|note| note.key.trim_start_matches("convert-")).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_target_answers_for_a_silent_table() {
    let silent = case("Interval,Price,Quantity\n5,150,50").answering("currency=RON");
    let asked = |target: &str| {
        Vec::from_iter(silent.convert(target).unwrap().questions.iter().map(|question| question.topic.name()))
    };
    assert_eq!(asked(""), ["day", "minutes", "side"]);
    let target = r#""day": "2026-03-10", "minutes": 15, "side": "buy", "market": "opcom-ida2""#;
    assert_eq!(asked(target), ["sender"]);
    let written = silent
        .converted(&format!("{target}, {TO_OPCOM}"))
        .with(|request| request.files[0].name = "x.xml".into());
    assert_eq!(
        (written.offers().as_str(), written.last().summary.unwrap().market.name()),
        ("buy 5: 150@50", "opcom-ida2")
    );
}

#[test]
fn nothing_that_fails_is_written() {
    let conversion = table("Interval,Price,Quantity\n5,150.005,5.5").convert(TO_OPCOM).unwrap();
    assert!(
        conversion.files.is_empty()
            && conversion.report.files[0]
                .findings
                .iter()
                .any(|finding| finding.cell.as_deref() == Some("B2"))
    );
    assert!(case(plain()).convert(r#""market": "opcom-ida3""#).unwrap().files.is_empty());
    for more in [r#""exclusiveGroup": "g","#, r#""minimumAcceptanceRatio": 0.5,"#] {
        let block = case(order("blocks", &[brm_block("a", "33_QH@-1 34_QH@-1", more)]));
        assert_eq!(block.convert(TO_OPCOM).unwrap_err().key, "convert-block");
    }
    assert_eq!(case(plain()).convert(r#""market": "brm-day-ahead""#).unwrap_err().key, "convert-format");
}

#[test]
fn each_side_gets_its_file_and_euros_become_lei() {
    let both = case("2026-03-10\nHour,Side,Price EUR,MW\n1,buy,10.01,1\n1,sell,20,2");
    let written = both.converted(&format!(r#""name": "out.xml", {TO_OPCOM}"#));
    assert_eq!(
        Vec::from_iter(written.0.files.iter().map(|file| &file.name)),
        ["out-buy.xml", "out-sell.xml"]
    );
    assert_eq!(written.offers(), "sell 1: 101.9@2");
    assert_eq!(both.converted(&format!(r#""side": "buy", {TO_OPCOM}"#)).offers(), "buy 1: 51@1");
    assert_eq!(both.without_rate().convert(TO_OPCOM).unwrap_err().key, "convert-needs-rate");
}

#[test]
fn a_change_of_shape_never_trades_at_a_worse_price() {
    assert_eq!(
        case(plain()).converted(TO_BRM).offers(),
        "sell 1: -2700@0 150@0 150.01@50 200@50 200.01@80 21000@80"
    );
    assert_eq!(
        case(buy(&[step(1, "200@30")])).converted(TO_BRM).offers(),
        "buy 1: 21000@0 200@0 199.99@30 -2700@30"
    );
    assert_eq!(notes(&case(plain()), TO_BRM), "to-points");
    assert_eq!(notes(&case(plain()), r#""format": "json""#), "sender-kept to-points");
    let sloped = case(curves("-2700@-1 100@-1 180@-9 21000@-9"));
    assert_eq!(
        sloped.converted(TO_OPCOM).offers(),
        "sell 35: -2547.5@1 110@2 120@3 130@4 140@5 150@6 160@7 170@8 180@9"
    );
    assert_eq!(notes(&sloped, TO_OPCOM), "ends to-steps unverified");
    let late = case(curves("-2700@0 100@0 100.01@-1 20999.99@-1 21000@-9"));
    assert_eq!(
        (late.converted(TO_OPCOM).offers(), notes(&late, TO_OPCOM)),
        ("sell 35: 100@1".into(), "to-steps beyond unverified".into())
    );
}

#[test]
fn a_clock_change_is_asked_about() {
    let file = case(hourly(sell(&[
        step(2, "2@1"),
        step(3, "3@1"),
        step(4, "4@1"),
        step(24, "24@1"),
        block("B", "Bloc_2_4", "9@1"),
    ])));
    assert_eq!(file.convert(r#""day": "2026-10-25""#).unwrap().questions[0].topic.name(), "clock-change");
    let moved =
        |file: &Case, day, way| file.converted(&format!(r#""day": "{day}", "clock_change": "{way}""#));
    let offers = |day, way| moved(&file, day, way).offers().replace("sell ", "").replace("@1", "");
    assert_eq!(offers("2026-10-25", "repeat"), "2: 2; 3: 3; 4: 3; 5: 4; 25: 24; B 2-5: 9");
    assert_eq!(offers("2026-10-25", "skip"), "2: 2; 3: 3; 5: 4; 25: 24; B 2-5: 9");
    assert_eq!(offers("2026-10-25", "number"), "2: 2; 3: 3; 4: 4; 24: 24; B 2-4: 9");
    assert_eq!(offers("2026-03-29", "skip"), "2: 2; 3: 4; 23: 24; B 2-3: 9");
    assert_eq!(moved(&moved(&file, "2026-10-25", "repeat"), "2026-10-26", "skip").offers(), file.offers());
    assert_eq!(
        notes(&file, r#""day": "2026-03-29", "clock_change": "skip""#),
        "moved hour-lost periods unverified"
    );
}

#[test]
fn a_coarser_interval_has_the_mean() {
    let file = case(sell(&[step(1, "100@10"), step(2, "100@10 200@4"), step(3, "200@4")]));
    assert_eq!(file.converted(r#""minutes": 60"#).offers(), "sell 1: 100@5 200@7");
    assert_eq!(notes(&file, r#""minutes": 60"#), "resolution averaged unverified");
}

#[test]
fn a_period_keeps_its_name() {
    let file = case(sell(&[block("B", "Evening", "410@25")]));
    assert!(
        file.converted(r#""format": "csv""#)
            .converted(r#""day": "2026-03-11""#)
            .text()
            .contains(r#"v="Evening""#)
    );
    assert_eq!(file.convert(TO_BRM).unwrap_err().key, "give");
    let known = table("Block,From,To,Price,MW\nB,69,88,410,25")
        .participant(r#""block_periods": {"Evening": {"minutes": 15, "from": 69, "to": 88}}"#);
    assert!(known.converted(TO_OPCOM).text().contains(r#"v="Evening""#));
}

#[test]
fn every_kind_of_brm_order_goes_through_a_table() {
    let blocks = [
        brm_block("=SUM(A1)", "33_QH@-1 35_QH@-2", r#""minimumAcceptanceRatio": 0.5,"#),
        brm_block("child", "33_QH@-1", r#""linkedTo": "=SUM(A1)","#),
        brm_block("flexible", "05_H@3", r#""exclusiveGroup": "g","#),
        brm_block("in", "02_H@3", r#""isSpreadBlock": true, "linkedTo": "out","#),
        brm_block("out", "20_H@-3", r#""isSpreadBlock": true, "linkedTo": "in","#),
    ];
    let file = case(format!("[{}, {}]", curves("-2700@5 100@5 200@-7 21000@-7"), order("blocks", &blocks)))
        .converted(TO_BRM);
    for format in ["csv", "xlsx"] {
        assert_eq!(file.converted(&format!(r#""format": "{format}""#)).converted(TO_BRM).text(), file.text());
    }
    assert!(file.converted(r#""format": "csv""#).text().contains(",'=SUM(A1)"));
}

/// Hourly, of one side, within both exchanges' scales.
fn any_file() -> impl Strategy<Value = String> {
    let pairs = prop::collection::btree_map(-250_000..2_000_000, 1..5000, 1..6);
    let blocks =
        prop::collection::btree_map("[a-zț=@<&\"';,][a-z0-9 ;,\"<]{0,5}[a-z]", (1..20, 1..4, 1..4000), 0..3);
    (prop::collection::btree_map(1..=24_i64, pairs, 1..4), blocks, any::<bool>()).prop_map(
        |(steps, blocks, sells)| {
            let spell = |pairs: &BTreeMap<i32, i32>| {
                let mut pairs: Vec<_> = pairs
                    .iter()
                    .map(|(price, size)| format!("{}@{}", f64::from(*price) / 100.0, f64::from(*size) / 10.0))
                    .collect();
                if !sells {
                    pairs.reverse();
                }
                pairs.join(" ")
            };
            let steps = steps.iter().map(|(interval, pairs)| step(*interval, &spell(pairs)));
            let blocks = blocks.iter().map(|(name, (first, length, size))| {
                let name = name.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;");
                block(
                    &name,
                    &format!("Bloc_{first:02}_{:02}", first + length),
                    &spell(&[(41_000, *size)].into()),
                )
            });
            hourly(if sells { sell } else { buy }(&Vec::from_iter(steps.chain(blocks))))
        },
    )
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(48))]

    #[test]
    fn a_round_trip_gives_the_same_file(file in any_file()) {
        let (original, written) = (case(file.clone()), case(file).converted(""));
        prop_assert_eq!(written.offers(), original.offers());
        for (there, back) in [
            (r#""format": "csv""#, ""),
            (r#""format": "xlsx""#, ""),
            (TO_BRM, TO_OPCOM),
            (r#""minutes": 15"#, r#""minutes": 60"#),
            (r#""day": "2026-10-25", "clock_change": "repeat""#, r#""day": "2026-03-10", "clock_change": "repeat""#),
        ] {
            prop_assert_eq!(written.converted(there).converted(back).text(), written.text(), "{}", there);
        }
    }
}
