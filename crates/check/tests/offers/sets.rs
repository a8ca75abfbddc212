//! Rules over several files.

use licita_check::check;
use licita_findings::{Catalogue, Language, Verdict};
use licita_market::Side;
use licita_market::reopening::Threshold;
use licita_protocol::check::File;

use licita_cases::brm::{brm_block, curve, order};
use licita_cases::*;

use crate::expect::expect;
use licita_cases::settling::day;

fn cheap_buy(offers: &[String]) -> String {
    buy(offers).replace(r#""410""#, r#""10""#)
}

#[test]
fn counts_run_over_the_files_that_stay_live() {
    expect(
        "too-many-blocks",
        [
            (case(sell(&blocks("A", 100))), ""),
            (case(sell(&blocks("A", 101))), "too-many-blocks"),
            (case(sell(&blocks("A", 60))).then(cheap_buy(&blocks("B", 41))), "too-many-blocks"),
            (case(sell(&blocks("A", 60))).then(sell(&blocks("B", 60))), "replaces-earlier-file?"),
            (case(sell(&blocks("A", 60))).then(on("2026-03-11", cheap_buy(&blocks("B", 60)))), ""),
        ],
    );
    let couples = |count| {
        let children = (0..count).map(|number| child(&format!("C{number}"), &format!("P{number}")));
        blocks("P", count).into_iter().chain(children).collect::<Vec<_>>()
    };
    expect(
        "too-many-linked-blocks",
        [
            (case(sell(&couples(7))), ""),
            (case(sell(&couples(4))).then(cheap_buy(&couples(4))), "too-many-linked-blocks"),
        ],
    );
}

#[test]
fn a_file_replaces_its_own_side_resolution_day_and_sender() {
    let other_sender = plain().replace(r#"30XROEXAMPLE---X" codingScheme="A01"#, "OTHER");
    expect(
        "replaces-earlier-file",
        [
            (case(plain()).then(sell(&[step(2, "150@1")])), "replaces-earlier-file?"),
            (case(plain()).then(buy(&[step(2, "150@1")])), ""),
            (case(plain()).then(hourly(sell(&[step(2, "150@1")]))), ""),
            (case(plain()).then(on("2026-03-11", plain())), ""),
            (case(plain()).then(other_sender), ""),
            (case(plain()).then(plain()).with(|request| request.files[1].name = "IDA1.xml".into()), ""),
        ],
    );
}

#[test]
fn own_offers_meet() {
    expect(
        "self-crossing",
        [
            (case(plain()).then(buy(&[step(1, "150@1")])), "self-crossing?"),
            (case(plain()).then(buy(&[step(1, "149.99@1")])), ""),
            (case(sell(&blocks("A", 1))).then(hourly(buy(&[step(9, "500@1")]))), "self-crossing?"),
        ],
    );
    expect(
        "double-offer",
        [
            (case(plain()).then(hourly(sell(&[step(1, "150@80")]))), "double-offer?"),
            (case(plain()).then(hourly(sell(&[step(1, "150@10")]))), ""),
        ],
    );
    let capacity = r#""capacity": {"sell": 85}"#;
    expect(
        "position-exceeded",
        [
            (case(plain()).participant(capacity), ""),
            (
                case(plain()).then(hourly(sell(&[step(1, "150@10")]))).participant(capacity),
                "position-exceeded?",
            ),
        ],
    );
}

#[test]
fn gaps_are_those_that_no_file_fills() {
    let hours =
        |range: std::ops::RangeInclusive<i64>| range.map(|hour| step(hour, "150@1")).collect::<Vec<_>>();
    let whole = case(hourly(sell(&hours(1..=12)))).then(hourly(buy(&hours(13..=24))));
    assert_eq!(whole.worded("missing-intervals"), "");
    expect("missing-intervals", [(case(hourly(sell(&hours(2..=23)))), "")]);
}

#[test]
fn a_tenfold_price_is_found_and_quoted_in_any_one_currency() {
    let offer = |pairs, currency| sell(&[step(1, pairs)]).replace("RON", currency);
    let said = |before, now| {
        let previous = File { bytes: offer("20@1", before).into(), ..File::default() };
        case(offer("200@1", now))
            .with(|request| request.previous.push(previous))
            .said("unusual-change")
            .concat()
    };
    for currency in ["RON", "EUR"] {
        let expected = format!("200.00 {currency}/MWh is about 10 times more than the 20.00 {currency}/MWh");
        assert!(said(currency, currency).contains(&expected), "{currency}");
    }
    assert_eq!(said("EUR", "RON"), "");
}

#[test]
fn unusual_change() {
    let after = |pairs| {
        let previous =
            File { name: "yesterday.xml".into(), bytes: on("2026-03-09", plain()).into(), ..File::default() };
        case(sell(&[step(1, pairs)])).with(|request| request.previous.push(previous))
    };
    expect(
        "unusual-change",
        [
            (after("170@45 260@35"), ""),
            (after("150@50 2000@30"), "unusual-change?"),
            (after("150@50000 200@3"), "unusual-change?"),
            (after("29.44@50 39.25@30"), "unusual-change?"),
        ],
    );
}

#[test]
fn second_auction_change() {
    let hourly_on = |day, offers: &[String]| on(day, hourly(sell(offers)));
    let reopened = |day, offers: &[String]| {
        let standing = hourly_on(day, &[step(18, "500@10"), step(19, "500@10")]);
        case(hourly_on(day, offers)).with(|request| {
            request.previous.push(File {
                name: "standing.xml".into(),
                bytes: standing.into(),
                ..File::default()
            });
            request.context.reopened_hours = vec![(19, Threshold::High)];
        })
    };
    expect(
        "second-auction-change",
        [
            (reopened("2024-09-03", &[step(18, "500@10"), step(19, "400@10 600@5")]), ""),
            (reopened("2024-09-03", &[step(18, "500@10"), step(19, "600@10")]), "second-auction-change"),
            (reopened("2024-09-03", &[step(19, "500@10")]), "second-auction-change"),
            // The threshold is 2,400 EUR, or 12,228 RON.
            (reopened("2024-09-03", &[step(18, "500@10"), step(19, "500@10 12227.99@5")]), ""),
            (
                reopened("2024-09-03", &[step(18, "500@10"), step(19, "500@10 12228@5")]),
                "second-auction-change",
            ),
            (reopened("2025-01-30", &[step(19, "600@10")]), "second-auction-change?"),
        ],
    );
    let without_rate =
        reopened("2024-09-03", &[step(18, "500@10"), step(19, "500@10 12228@5")]).without_rate();
    assert_eq!((without_rate.outcome(), without_rate.last().verdict.name()), (String::new(), "incomplete"));
}

fn at_brm(contract: &str, mw: u32) -> String {
    order("curves", &[curve(contract, &format!("-2700@-{mw} 21000@-{mw}"))])
}

fn brm_blocks(name: &str, periods: &str) -> String {
    order("blocks", &[brm_block(name, periods, "")])
}

/// The MW that are live for sale in the first quarter-hour.
fn live_sale(set: &Case) -> f64 {
    check(&set.0).unwrap().live[0].total(Side::Sell, 0)
}

#[test]
fn a_refused_file_leaves_the_valid_one_live() {
    let (valid, faulty) = (|| sell(&[step(1, "150@80")]), || sell(&[step(1, "150.001@20")]));
    let set = case(valid()).then(faulty());
    assert_eq!((set.outcome().as_str(), live_sale(&set)), ("price-decimals", 80.0));
    assert!(set.said("replaces-earlier-file")[1].contains("the offers of file-1.xml stay live"));
    assert_eq!(live_sale(&case(valid()).then(faulty().replace("<Type ", "<Kind "))), 80.0);
    assert_eq!(live_sale(&case(valid()).then(valid().replace("</EnergyOfferMessage>", ""))), 80.0);

    let corrected = set.then(sell(&[step(1, "150@20")]));
    let replaced = corrected.said("replaces-earlier-file").remove(2);
    assert!(replaced.contains("file-1.xml") && !replaced.contains("file-2.xml"), "{replaced}");
    assert_eq!(live_sale(&corrected), 20.0);

    let crossing = case(valid()).then(sell(&[step(1, "250.001@80")])).then(buy(&[step(1, "200@1")]));
    assert_eq!(crossing.outcome(), "price-decimals self-crossing?");
    let after_refusal = case(sell(&blocks("A", 60)).replace("RON", "USD")).then(cheap_buy(&blocks("B", 60)));
    assert_eq!(after_refusal.outcome(), "wrong-currency");
}

#[test]
fn a_count_is_that_at_the_time_of_upload() {
    let set = case(sell(&blocks("A", 60))).then(cheap_buy(&blocks("B", 41))).then(sell(&blocks("A", 1)));
    assert_eq!(set.verdicts()[1], Verdict::Fails);
}

#[test]
fn files_past_their_gate_are_judged_together_as_if_sent_in_time() {
    let set = case(plain()).then(sell(&[step(1, "150@20")])).at("2026-03-11T09:00:00Z");
    assert_eq!((set.outcome().as_str(), live_sale(&set)), ("gate-closed replaces-earlier-file?", 20.0));
}

#[test]
fn every_file_is_told_the_one_total() {
    let set = || {
        let files = case(sell(&[step(1, "150@10")])).then(hourly(sell(&[step(1, "150@40")])));
        files.then(at_brm("01_QH", 70)).participant(r#""capacity": {"sell": 100}"#)
    };
    let told = |set: Case| -> Vec<bool> {
        set.said("position-exceeded").iter().map(|said| said.contains("sell 120.0 MW")).collect()
    };
    assert_eq!(told(set()), [true; 3]);
    assert_eq!(set().then(at_brm("01_QH", 50)).said("position-exceeded"), [""; 4]);

    // A refused file adds to no other's total, but is told what it would come to.
    let with_refused = set().then(sell(&[step(1, "150.001@20")]));
    assert!(with_refused.said("position-exceeded")[3].contains("sell 130.0 MW"));
    assert_eq!(told(with_refused), [true, true, true, false]);
}

#[test]
fn an_own_limit_at_brm_counts_all_live_files() {
    let set = |periods| {
        let files = case(at_brm("01_H", 80)).then(brm_blocks("unit", periods));
        files.participant(r#""markets": {"brm-day-ahead": {"volume_limit": {"sell": 100}}}"#)
    };
    let over = "The sell offers of all your files add up to 100.1 MW, over your limit of 100.0 MW.";
    assert_eq!(set("01_H@-20.1").said("volume-limit"), [over; 2]);
    assert_eq!(set("02_QH@-20.1").said("volume-limit"), [over; 2]);
    for within in [set("01_H@-20"), set("02_H@-80"), set("01_H@80")] {
        assert_eq!(within.said("volume-limit"), [""; 2]);
    }
    assert_eq!(set("01_H@-80").then(at_brm("01_H", 20)).said("volume-limit"), [""; 3]);
    // BRM does not know this limit, so a file that is over it by itself still trades.
    assert_eq!(set("01_H@-101").said("volume-limit"), [over.replace("100.1", "181.0").as_str(); 2]);
    assert_eq!(day(set("01_H@-101"), "500").totals(), "181.0 0.0 90500.00");
}

#[test]
fn a_corrected_block_list_is_said_to_add_to_the_old() {
    let first = || brm_blocks("unit", "01_H@-100");
    let after = |second: String| case(first()).then(second);
    for (set, outcome) in [
        (after(brm_blocks("unit", "01_H@-90 02_H@-90")), "double-offer?"),
        (after(brm_blocks("renamed", "01_H@-100").replace("400", "350")), "double-offer?"),
        (after(brm_blocks("renamed", "01_H@-30")), "double-offer?"),
        (after(brm_blocks("other", "02_H@-100")), ""),
        (after(first().replace(r#""P""#, r#""Q""#)), ""),
        (case(first().replace("400", "400.001")).then(first()), "price-decimals"),
    ] {
        assert_eq!(set.outcome(), outcome);
    }
    assert!(after(first()).said("double-offer")[1].ends_with("adds to the earlier one, so both can trade."));
    assert_eq!(live_sale(&after(first())), 200.0);

    let moved = || after(brm_blocks("other", "02_H@-100"));
    assert!(moved().said("double-offer")[1].contains("do not replace those of file-1"));
    assert!(day(moved(), "500").warnings().contains("both lists can trade"));
}

#[test]
fn only_what_stood_at_the_gate_is_settled() {
    let (valid, faulty) = (|| buy(&[step(1, "600@40")]), || buy(&[step(2, "600.001@80")]));
    let too_dear = || buy(&[step(2, "600@80")]);
    let settled = |set: Case| day(set.participant(r#""guarantee": {"constituted": 10000}"#), "500");
    let cut_short = too_dear().replace("</EnergyOfferMessage>", "");
    for refused in [too_dear(), faulty(), cut_short] {
        let after = settled(case(valid()).then(refused.clone()));
        assert_eq!(after.executed(), "S1=10");
        assert_eq!(after.settled().warnings[0].key, "settle-refused");
        assert_eq!(settled(case(refused).then(valid())).executed(), "S1=10");
    }
    assert_eq!(settled(case(valid()).then(too_dear()).at("2026-04-01T09:00:00Z")).executed(), "S1=10");
    assert_eq!(settled(case(too_dear()).then(plain())).executed(), "S1=20");
    assert!(settled(case(too_dear())).refusal().contains("no other offer is live"));
    assert!(settled(case(plain()).then(faulty())).refusal().contains("file-2.xml cannot be settled"));

    let twice = day(case(brm_blocks("unit", "01_H@-1")).then(brm_blocks("unit", "01_H@-1")), "500").settled();
    let english = Catalogue::new(Language::English);
    assert!(twice.warnings.iter().any(|warning| english.say(warning).contains("both can trade")));
}
