//! Each rule of OPCOM's auctions, on both sides of its edge.

use licita_findings::{Catalogue, Language, Rule};
use licita_market::description::{Description, FileKind};
use licita_market::reopening::Threshold;
use licita_market::{Market, Side, UploadTime};

use licita_cases::brm::{brm_block, curves, order};
use licita_cases::*;

use crate::expect::expect;

fn edited(from: &str, to: &str) -> Case {
    assert!(plain().contains(from), "{from}");
    case(plain().replacen(from, to, 1))
}

fn on_market(market: Market, case: Case) -> Case {
    case.with(|request| request.files[0].given.market = Some(market))
}

#[test]
fn missing_field() {
    expect(
        "missing-field",
        [
            (edited(r#"<Qty v="30"/>"#, ""), "missing-field"),
            (edited(r#"<MessageType v="X02"/>"#, ""), "missing-field"),
            (edited(r#"<Resolution v="PT15M"/>"#, ""), "missing-field"),
            (edited(r#"<Interval v="1"/>"#, ""), "missing-field"),
            (edited(r#"<Type v="SQB"/>"#, ""), "missing-field"),
            (edited(&format!(r#"<MessageTimeInterval v="{SPAN}"/>"#), ""), "missing-field"),
            (edited("<Qty", r#"<Price v="900"/><Qty"#), "missing-field"),
            (edited("<Qty", "<Quantity"), "missing-field unknown-element?"),
            (edited(r#"<Currency v="RON"/>"#, ""), "missing-field?"),
            (case(sell(&[block("B", "Bloc_33_80", "410@5 420@5")])), "missing-field"),
        ],
    );
}

#[test]
fn invalid_value() {
    expect(
        "invalid-value",
        [
            (edited(r#""200""#, r#""12,5""#), "invalid-value"),
            (edited(r#""200""#, r#""1,234""#), "invalid-value"),
            (edited(r#""200""#, r#""2e2""#), "invalid-value"),
            (edited(r#""200""#, r#""NaN""#), "invalid-value"),
            (edited(r#""200""#, r#""""#), "invalid-value"),
            (edited(r#""200""#, &format!(r#""{}""#, "9".repeat(40))), "invalid-value"),
            (edited(r#"Interval v="1""#, r#"Interval v="1.0""#), "invalid-value"),
            (edited(r#"Pos v="2""#, r#"Pos v="1""#), "invalid-value"),
            (edited("X02", "X03"), "invalid-value"),
            (
                edited("X02", "X03").with(|request| request.files[0].given.side = Some(Side::Sell)),
                "invalid-value?",
            ),
            (edited("SQB", "SQ"), "invalid-value"),
            (edited(SPAN, "10.03.2026"), "invalid-value"),
            (case(sell(&[child("B", "")])), "invalid-value?"),
        ],
    );
}

#[test]
fn codes() {
    expect(
        "invalid-eic",
        [
            (
                edited("EXAMPLE---X", "EXAMPLE---Y").participant(r#""code": "30XROEXAMPLE---X""#),
                "invalid-eic",
            ),
            (edited("EXAMPLE---X", "EXAMPLE--X"), "invalid-eic"),
            (edited("OPCOM-----C", "opcom-----C"), "invalid-eic"),
            (edited(r#"30XROEXAMPLE---X" codingScheme="A01""#, r#"OWN_NAME""#), ""),
        ],
    );
    expect(
        "participant-mismatch",
        [
            (case(plain()).participant(r#""code": "30XROSOMEONE---A""#), "participant-mismatch"),
            (case(plain()).participant(r#""code": "30XROEXAMPLE---X""#), ""),
        ],
    );
    expect(
        "wrong-zone",
        [
            (edited("10YRO-TEL------P", "10YHU-MAVIR----U"), "wrong-zone"),
            (edited("10YRO-TEL------P", "RO"), "wrong-zone?"),
        ],
    );
    expect("wrong-currency", [(edited("RON", "EUR"), "wrong-currency"), (edited("RON", "LEI"), "")]);
    expect("wrong-receiver", [(edited("30XROOPCOM-----C", "10XRO-TEL------2"), "wrong-receiver?")]);
}

#[test]
fn a_price_is_quoted_in_the_currency_that_its_offer_states() {
    for (currency, unit) in [("RON", " RON/MWh"), ("EUR", " EUR/MWh"), ("USD", "")] {
        let offer = case(sell(&[step(1, "150.005@1 100@1")]).replace("RON", currency));
        for rule in ["price-decimals", "not-monotonic"] {
            let said = &offer.said(rule)[0];
            assert!(said.contains(&format!("150.005{unit}")), "{said}");
            assert_eq!(said.contains("RON"), currency == "RON", "{said}");
        }
        let findings = offer.reports().remove(0).findings;
        let fix =
            findings.into_iter().find(|finding| finding.rule == Rule::PriceDecimals).unwrap().fix.unwrap();
        assert_eq!(Catalogue::new(Language::English).say(&fix.title), format!("Write 150.01{unit}"));
    }
}

#[test]
fn invalid_delivery_day() {
    let afternoon = || case(sell(&[step(49, "150@1")]).replace(SPAN, "2026-03-10T11:00Z/2026-03-10T23:00Z"));
    expect(
        "invalid-delivery-day",
        [
            (edited(SPAN, "2026-03-09T22:00Z/2026-03-10T22:00Z"), "invalid-delivery-day"),
            (edited(SPAN, "2026-07-09T23:00Z/2026-07-10T23:00Z"), "invalid-delivery-day"),
            (edited(SPAN, "2026-03-10T00:00Z/2026-03-11T00:00Z"), "invalid-delivery-day"),
            (edited(SPAN, "2026-10-24T22:00Z/2026-10-25T22:00Z"), "invalid-delivery-day"),
            (edited(SPAN, "2026-03-09T23:00Z/2026-03-11T23:00Z"), "invalid-delivery-day"),
            (edited(SPAN, "2026-03-10T23:00Z/2026-03-09T23:00Z"), "invalid-delivery-day"),
            (edited(SPAN, "2026-03-10T00:00:00+01:00/2026-03-11T00:00:00+01:00"), ""),
            (afternoon(), "invalid-delivery-day"),
            (on_market(Market::OpcomIda3, afternoon()), ""),
        ],
    );
}

#[test]
fn resolutions() {
    expect(
        "resolution-not-allowed",
        [
            (case(on("2025-09-30", plain())), "resolution-not-allowed"),
            (case(on("2025-10-01", plain())), ""),
            (edited("PT15M", "PT5M"), "resolution-not-allowed"),
            (on_market(Market::OpcomIda1, case(hourly(plain()))), "resolution-not-allowed"),
            (on_market(Market::OpcomIda1, case(on("2024-06-13", plain()))), "resolution-not-allowed"),
            (case(plain().replace("PT15M", "PT30M").replace("SQB", "SHHB")), ""),
        ],
    );
    let late = || sell(&[step(50, "150@1"), step(51, "150@1")]);
    let evening = r#""block_periods": {"Evening": {"minutes": 15, "from": 70, "to": 88}}"#;
    expect(
        "mixed-resolution",
        [
            (case(late().replacen("SQB", "SHB", 1)), "mixed-resolution"),
            (case(late().replace("PT15M", "PT60M")), "mixed-resolution"),
            (case(hourly(sell(&[block("B", "Evening", "410@1")]))).participant(evening), "mixed-resolution"),
        ],
    );
}

#[test]
fn gates() {
    let reopened = |time| case(plain()).at(time).with(|request| request.context.is_reopened = true);
    expect(
        "gate-closed",
        [
            (case(plain()).at("2026-03-09T11:59:59+01:00"), ""),
            (case(plain()).at("2026-03-09T12:00:00+01:00"), "gate-closed"),
            (case(on("2021-06-17", hourly(plain()))).at("2021-06-16T11:00:00+02:00"), "gate-closed"),
            (reopened("2026-03-09T13:10:00+01:00"), ""),
            (reopened("2026-03-09T14:44:59+01:00"), ""),
            (reopened("2026-03-09T14:45:00+01:00"), "gate-closed"),
            (
                case(on("2024-09-03", hourly(plain())))
                    .at("2024-09-02T14:20:00+02:00")
                    .with(|request| request.context.is_reopened = true)
                    .with(|request| request.context.reopened_hours = vec![(1, Threshold::High)]),
                "gate-closed",
            ),
            (on_market(Market::OpcomIda2, case(plain())).at("2026-03-09T22:00:00+01:00"), "gate-closed"),
        ],
    );
    let early = UploadTime::Now("2026-02-20T10:00:00Z".parse().unwrap());
    expect(
        "gate-not-open",
        [
            (case(plain()).at("2026-03-06T12:59:00+02:00"), "gate-not-open"),
            (case(plain()).at("2026-03-06T13:00:00+02:00"), ""),
            (case(plain()).with(|request| request.context.time = early), "gate-not-open?"),
            (on_market(Market::OpcomIda1, case(plain())).at("2026-03-09T13:59:00+01:00"), "gate-not-open"),
        ],
    );
}

#[test]
fn standing() {
    expect(
        "no-right-to-trade",
        [
            (case(plain()).participant(r#""suspended": true"#), "no-right-to-trade"),
            (edited("30XROEXAMPLE---X", "10XRO-TEL------2"), "no-right-to-trade"),
        ],
    );
    let until = |day: &str, file: String| case(file).participant(&format!(r#""balancing_until": "{day}""#));
    expect(
        "no-balancing-party",
        [
            (until("2026-03-10", sell(&[step(92, "150@1")])), ""),
            (until("2026-03-10", sell(&[block("B", "Bloc_80_93", "150@1")])), "no-balancing-party"),
            (until("2026-03-10", hourly(sell(&[step(24, "150@1")]))), "no-balancing-party"),
            (until("2026-10-25", on("2026-10-25", sell(&[step(96, "150@1")]))), ""),
            (until("2026-03-29", on("2026-03-29", sell(&[step(89, "150@1")]))), "no-balancing-party"),
            (until("2026-03-09", plain()), "no-balancing-party"),
            (until("2026-03-11", sell(&[step(96, "150@1")])), ""),
        ],
    );
}

#[test]
fn intervals() {
    let one = |day, interval| case(on(day, sell(&[step(interval, "150@1")])));
    let from_noon = case(
        sell(&[step(1, "150@1"), step(48, "150@1")]).replace(SPAN, "2026-03-10T11:00Z/2026-03-10T23:00Z"),
    );
    expect(
        "interval-out-of-range",
        [
            (one("2026-03-10", 0), "interval-out-of-range"),
            (one("2026-03-10", i64::MAX), "interval-out-of-range"),
            (one("2026-03-29", 93), "interval-out-of-range"),
            (one("2026-10-25", 100), ""),
            (case(hourly(sell(&[step(25, "150@1")]))), "interval-out-of-range"),
            (case(sell(&[block("B", "Bloc_90_97", "150@1")])), "interval-out-of-range"),
            (on_market(Market::OpcomIda3, one("2026-03-29", 45)), ""),
            (on_market(Market::OpcomIda3, one("2026-10-25", 52)), "interval-out-of-range"),
            (on_market(Market::OpcomIda3, from_noon), ""),
        ],
    );
    let again = step(14, "150@60").replace("S14", "AGAIN");
    let twice = case(sell(&[step(14, "150@60"), again])).participant(r#""volume_limit": {"sell": 100}"#);
    expect("duplicate-interval", [(twice, "duplicate-interval")]);
    expect(
        "duplicate-id",
        [(case(sell(&[step(1, "150@1"), block("S1", "Bloc_33_80", "410@1")])), "duplicate-id")],
    );
}

#[test]
fn pairs() {
    let ladder =
        |count| case(sell(&[step(1, &(1..=count).map(|price| format!("{price}@1 ")).collect::<String>())]));
    expect("too-many-pairs", [(ladder(32), ""), (ladder(33), "too-many-pairs")]);
    expect(
        "empty-offer",
        [
            (ladder(0), "empty-offer"),
            (case(sell(&[block("B", "Bloc_33_80", "")])), "empty-offer"),
            (case(sell(&[])), "empty-offer"),
        ],
    );
    let one = |pairs| case(sell(&[step(1, pairs)]));
    expect(
        "price-decimals",
        [
            (one("150.005@1"), "price-decimals"),
            (one("20380.004@1"), "price-decimals"),
            (one("150.0100@1"), ""),
        ],
    );
    expect(
        "quantity-decimals",
        [
            (one("150@5.25"), "quantity-decimals"),
            (one("150@5.200"), ""),
            (case(sell(&[block("B", "Bloc_33_80", "410@0.05")])), "quantity-decimals"),
        ],
    );
    expect("negative-quantity", [(one("150@-5"), "negative-quantity")]);
    expect("zero-quantity", [(one("150@-0.0"), "zero-quantity?")]);
}

#[test]
fn price_out_of_range() {
    let one = |pairs| case(sell(&[step(1, pairs)]));
    let odd_rate = |pairs| {
        one(pairs)
            .with(|request| request.context.rate = "5.09501".parse().ok().and_then(licita_market::Rate::new))
    };
    expect(
        "price-out-of-range",
        [
            (one("-2547.50@1 20380@1"), ""),
            (one("-2547.51@1"), "price-out-of-range"),
            (one("150@1 200000@1 250@1"), "price-out-of-range"),
            (odd_rate("-2547.51@1"), ""),
            (case(sell(&[block("B", "Bloc_33_80", "20380.01@1")])), "price-out-of-range"),
            (one("-2000@1 16000@1").without_rate(), ""),
            (one("16000.01@1").without_rate(), "price-out-of-range?"),
            (one("-3500@1").without_rate(), "price-out-of-range?"),
            (one("28000.01@1").without_rate(), "price-out-of-range"),
            (case(on("2022-05-10", hourly(sell(&[step(1, "15285.01@1")])))), "price-out-of-range"),
            (on_market(Market::OpcomIda1, one("50944.91@1")), ""),
        ],
    );
}

#[test]
fn not_monotonic() {
    let swapped = plain().replace(r#"Pos v="1""#, r#"Pos v="3""#);
    expect(
        "not-monotonic",
        [
            (case(sell(&[step(1, "100@1 200@1 190@1")])), "not-monotonic"),
            (case(buy(&[step(1, "300@1 200@1 250@1")])), "not-monotonic"),
            (case(sell(&[step(1, "150@1 150.00@1")])), "not-monotonic"),
            (case(on("2025-09-30", hourly(sell(&[step(1, "150@1 150@1")])))), "not-monotonic?"),
            (case(swapped.clone()), "not-monotonic side-doubtful?"),
            (case(swapped.replace("X02", "X01")), ""),
        ],
    );
    const TABLE: &str = "Interval,Price (RON/MWh),Quantity (MW)\n1,900,100\n";
    let named = |name: &str, file: String| case(file).with(|request| request.files[0].name = name.into());
    expect(
        "side-doubtful",
        [
            (case(buy(&[step(1, "150@1 200@1")])), "not-monotonic side-doubtful?"),
            (case(buy(&[step(1, "150@1").replace("S1", "Vanzare_1")])), "side-doubtful?"),
            (
                case(plain().replace("X02", "X01"))
                    .with(|request| request.files[0].given.side = Some(Side::Sell)),
                "side-doubtful?",
            ),
            (
                case(sell(&[block("sell 1", "Bloc_33_80", "410@1"), block("buy 1", "Bloc_33_80", "410@1")])),
                "side-doubtful?",
            ),
            (case(order("blocks", &[brm_block("SELL_1", "33_QH@5", "")])), "side-doubtful?"),
            (case(order("blocks", &[brm_block("SELL_1", "33_QH@-5", "")])), ""),
            (named("desk/Cumpărare.xml", plain()), "side-doubtful?"),
            (named("buy.json", curves("-2700@0 21000@-5")), "side-doubtful?"),
            (
                named("buy.csv", TABLE.into()).answering("side=sell day=2026-03-10 minutes=60"),
                "side-doubtful?",
            ),
            (named("buy/offer.xml", plain()), ""),
            (named("buy-and-sell.xml", plain()), ""),
            (named("CEZ_Vanzare.xml", buy(&[step(1, "150@1")])), ""),
        ],
    );
}

#[test]
fn a_file_is_held_to_the_chosen_market() {
    let marked = || case(plain().replace("<MessageType", r#"<MessageIdentification v="IDA2"/><MessageType"#));
    assert_eq!(on_market(Market::OpcomIda2, marked()).outcome(), "");
    assert_eq!(on_market(Market::OpcomIda1, marked()).outcome(), "unrecognised-file?");
    for market in Market::ALL {
        let is_refused = |file: Vec<u8>| {
            on_market(market, case(file)).outcome().split(' ').any(|rule| rule == "unrecognised-file")
        };
        assert_eq!(
            [plain().into(), curves("-2700@0 21000@-5").into(), fixture("orders/basket.xml")].map(is_refused),
            [FileKind::OpcomXml, FileKind::BrmJson, FileKind::M7]
                .map(|kind| Description::of(market).file != kind),
            "{market:?}"
        );
    }
}

#[test]
fn volume_limit() {
    let limited =
        |offers: &[String]| case(sell(offers)).participant(r#""volume_limit": {"sell": 100, "buy": 1}"#);
    expect(
        "volume-limit",
        [
            (limited(&[step(40, "150@50 200@30"), block("B", "Bloc_33_80", "410@20")]), ""),
            (limited(&[step(40, "150@50 200@30"), block("B", "Bloc_33_80", "410@20.1")]), "volume-limit"),
            (limited(&[block("B", "Bloc_33_80", "410@101")]), "volume-limit"),
            (limited(&[block("B", "Bloc_33_80", "410@401")]), "block-volume"),
            (limited(&[step(1, "150@100")]).then(hourly(sell(&[step(1, "150@10")]))), ""),
            (case(sell(&[step(1, "150@99999")])), ""),
            (case(sell(&[step(1, "150@99999 160@0.1")])), "volume-limit"),
        ],
    );
}

#[test]
fn guarantee_exceeded() {
    let covered = |file: String, amount: &str| {
        case(file).participant(&format!(r#""guarantee": {{"constituted": {amount}}}"#))
    };
    let quarter = || buy(&[step(1, "600@10 400@10")]);
    expect(
        "guarantee-exceeded",
        [
            (covered(quarter(), "3025"), ""),
            (covered(quarter(), "3024.99"), "guarantee-exceeded"),
            (covered(on("2025-07-31", hourly(quarter())), "11900"), ""),
            (covered(on("2025-08-01", hourly(quarter())), "11900"), "guarantee-exceeded"),
            (covered(quarter(), r#"2500, "vat": 0"#), ""),
            (covered(sell(&[block("B", "Bloc_33_36", "-100@10")]), "1209"), "guarantee-exceeded"),
            (covered(plain(), "0"), ""),
            (covered(buy(&[step(1, "200000@10")]), "3025"), "price-out-of-range"),
            (covered(quarter(), "3025").then(sell(&[step(2, "-1@1")])), "guarantee-exceeded"),
            (covered(quarter(), "3025").then(quarter()), "replaces-earlier-file?"),
        ],
    );
}

#[test]
fn block_sizes() {
    let one = |period, pair| case(sell(&[block("B", period, pair)]));
    expect(
        "block-volume",
        [
            (one("Bloc_33_80", "410@400"), ""),
            (one("Bloc_33_80", "410@400.1"), "block-volume"),
            (one("Bloc_33_80", "410@0"), "block-volume"),
            (one("Bloc_33_80", "410@-5"), "block-volume"),
        ],
    );
    let three_hours = |day| case(on(day, hourly(sell(&[block("B", "Bloc_07_09", "410@1")]))));
    expect(
        "block-too-short",
        [
            (one("Bloc_33_33", "410@1"), "block-too-short"),
            (one("Bloc_33_34", "410@1"), ""),
            (three_hours("2021-06-17"), "block-too-short"),
            (three_hours("2021-06-18"), ""),
        ],
    );
    let in_hours = r#""block_periods": {"Bloc_07_22": {"minutes": 60, "from": 7, "to": 22}}"#;
    expect(
        "unknown-block-period",
        [
            (one("Evening", "410@1"), "unknown-block-period?"),
            (one("Bloc_07_22", "410@1"), "unknown-block-period?"),
            (one("Bloc_07_22", "410@1").participant(in_hours), ""),
            (one("Bloc_33_80", "410@1"), ""),
        ],
    );
}

#[test]
fn families() {
    let family = |links: &[(&str, &str)]| {
        let children = links.iter().map(|(id, parent)| child(id, parent));
        case(sell(&blocks("A", 1).into_iter().chain(children).collect::<Vec<_>>()))
    };
    expect(
        "unknown-parent",
        [
            (family(&[("B", "a0")]), "unknown-parent"),
            (case(sell(&[step(1, "1@1"), child("B", "S1")])), "unknown-parent"),
        ],
    );
    expect(
        "link-cycle",
        [
            (family(&[("B", "B")]), "link-cycle"),
            (family(&[("B", "C"), ("C", "D"), ("D", "E"), ("E", "B"), ("F", "B")]), "link-cycle"),
        ],
    );
    expect("too-many-children", [(family(&[("B", "A0"), ("C", "A0")]), "too-many-children")]);
    expect(
        "too-many-generations",
        [
            (family(&[("C", "B"), ("B", "A0")]), ""),
            (family(&[("E", "D"), ("D", "C"), ("C", "B"), ("B", "A0")]), "too-many-generations"),
        ],
    );
}
