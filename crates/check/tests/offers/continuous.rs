//! Checking M7 messages and order tables.

use licita_check::settings::{read_participant, read_participant_with_extras};
use licita_check::{check, check_with};
use licita_findings::{Severity, Verdict};
use licita_market::draft::Clock;
use licita_market::{Context, Market, Rate, UploadTime};
use licita_protocol::check::{CheckRequest, File, FileReport};

const M7: &str = include_str!("../../../../tests/fixtures/orders/basket.xml");
const TABLE: &str = include_str!("../../../../tests/fixtures/orders/table.csv");
const TABEL: &str = include_str!("../../../../tests/fixtures/orders/tabel.csv");

fn reports(texts: &[&str], adjust: impl FnOnce(&mut CheckRequest)) -> Vec<FileReport> {
    let file = |text: &&str| File { name: "orders".into(), bytes: text.as_bytes().into(), ..File::default() };
    let mut request = CheckRequest { files: texts.iter().map(file).collect(), ..CheckRequest::default() };
    request.context.time = UploadTime::At("2026-03-10T08:00Z".parse().unwrap());
    adjust(&mut request);
    check(&request).unwrap().files
}

/// Each finding as `rule:line`, a warning with `?` after it.
fn found(report: &FileReport) -> String {
    let findings = report.findings.iter().map(|finding| {
        let mark = if finding.severity == Severity::Error { "" } else { "?" };
        format!("{}:{}{mark}", finding.rule.name(), finding.location.map_or(0, |location| location.line))
    });
    findings.collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn expect_of_edits(text: &str, edits: &[(&str, &str, &str)]) {
    for (from, to, expected) in edits {
        assert!(text.contains(from), "{from}");
        assert_eq!(found(&reports(&[&text.replacen(from, to, 1)], |_| {})[0]), *expected, "{from} → {to}");
    }
}

#[test]
fn the_same_orders_read_the_same_in_every_form() {
    let all = [M7, TABLE, TABEL]
        .map(|text| reports(&[text], |request| request.context.rate = Rate::new(5.into())).remove(0));
    for report in &all {
        assert_eq!((found(report), report.verdict), (String::new(), Verdict::Incomplete));
        assert_eq!(report.summary, all[0].summary);
    }
    let summary = all[0].summary.as_ref().unwrap();
    let figures = [summary.buy_mwh.value(), summary.sell_mwh.value(), summary.value_at_risk.value()];
    assert_eq!(figures.map(|figure| figure.normalize().to_string()), ["52.5", "61", "5206.25"]);
    assert_eq!((summary.market, summary.curves, summary.blocks), (Market::OpcomContinuous, 3, 1));
}

#[test]
fn one_mistake_in_a_message_gives_one_finding() {
    expect_of_edits(
        M7,
        &[
            (r#"px="8250""#, r#"px="999900""#, ""),
            (r#"px="8250""#, r#"px="999901""#, "price-out-of-range:4"),
            (r#"px="8250""#, r#"px="82.50""#, "invalid-value:4"),
            (r#"px="8250""#, r#"Px="8250""#, "missing-field:4 unknown-element:4?"),
            (r#"qty="12500""#, r#"qty="12550""#, "quantity-decimals:4"),
            (r#"qty="12500""#, r#"qty="999100""#, "volume-limit:4"),
            (r#"qty="12500""#, r#"qty="0""#, "zero-quantity:4"),
            (r#"qty="12500""#, r#"qty="-100""#, "negative-quantity:4"),
            (r#"side="BUY""#, r#"side="buy""#, "invalid-value:4"),
            ("10YRO-TEL------P", "10YHU-MAVIR----U", "wrong-zone:4"),
            ("T13:00:00Z", "T13:00:00", "invalid-value:4"),
            ("T13:00:00Z", "T13:30:00Z", "unknown-contract:4"),
            ("T13:00:00Z", "T13:45:00Z", "unknown-contract:4"),
            ("T13:00:00Z", "T12:00:00Z", "unknown-contract:4"),
            ("XBID_Hour_Power", "Intraday_Power_D", "unknown-contract:4?"),
            (r#"="NON" validityRes="GFS""#, r#"="FOK" validityRes="GFS""#, "restriction-not-allowed:4"),
            (r#"="NON" validityRes="GFS""#, r#"="AON" validityRes="GFS""#, "restriction-not-allowed:4"),
            (r#"="GFS""#, r#"="GTD""#, "missing-field:4"),
            (r#"displayQty="5000""#, r#"displayQty="4900""#, "invalid-peak:6"),
            (r#"displayQty="5000""#, r#"displayQty="five""#, "invalid-value:6"),
            (r#"displayQty="5000""#, "", "missing-field:6"),
            (r#"type="I""#, r#"type="O""#, "restriction-not-allowed:6"),
            (r#"type="I""#, r#"type="I" ordrExeRestriction="IOC""#, "restriction-not-allowed:6"),
            (r#"ppd="50""#, r#"ppd="-50""#, "invalid-peak-delta:6"),
            ("T11:00:00Z", "T08:00:00Z", "invalid-validity:6"),
            ("T11:00:00Z", "T16:15:00Z", "invalid-validity:6?"),
            ("T23:00:00Z", "T20:00:00Z", "block-too-short:7"),
            ("10T23:00:00Z", "12T02:00:00Z", "block-too-long:7"),
            ("10T23:00:00Z", "11T00:00:00Z", "gate-not-open:7"),
            ("T19:00:00Z", "T09:00:00Z", "gate-closed:7"),
            ("AON", "NON", "restriction-not-allowed:7"),
            ("VALID", "LNKD", "invalid-basket:4 invalid-basket:5 invalid-basket:6 invalid-basket:7"),
            (r#""quarter""#, r#""hour""#, "duplicate-id:5?"),
            (r#"="IOC" validityRes="NON""#, r#"="IOC""#, "restriction-not-allowed:5"),
            (r#"="NON" validityRes="GFS""#, r#"="FOK""#, "restriction-not-allowed:4"),
            (r#"<StandardHeader marketId="EXAMPLE"/>"#, "", "missing-field:2"),
            (r#"acctId="A1""#, "", "missing-field:4"),
            (r#"acctId="A1""#, r#"acctId=" ""#, "invalid-value:4"),
            (r#"clearingAcctType="P""#, "", "missing-field:4"),
            (r#"type="O""#, "", ""),
            (r#"type="I""#, "", "restriction-not-allowed:6"),
            (r#"type="B""#, "", "unknown-contract:7"),
            (r#""hour""#, r#""sell-14""#, "side-doubtful:4?"),
            ("</OrdrEntry>", "", "malformed-file:8"),
        ],
    );
}

#[test]
fn one_mistake_in_a_table_gives_one_finding() {
    expect_of_edits(
        TABLE,
        &[
            ("82.50", "82.505", "price-decimals:2"),
            ("82.50", "", "missing-field:2"),
            ("82.50,12.5,,,,,", "82,50,12,5,,,,,x", "invalid-value:2"),
            ("EUR/MWh", "lei/MWh", "wrong-currency:1"),
            ("State\n", "State\n,,,,EUR/MWh,MW,,,,,\n", ""),
            ("State\n", "State\n,,,,lei,MW,,,,,\n", "wrong-currency:2"),
            ("hibernated\n", "hibernated\n,,,,,86.5,Total,,,,\n", ""),
            ("(MW)", "(kW)", "invalid-value:1"),
            (",buy", ",hold", "invalid-value:2"),
            ("IOC", "ICO", "invalid-value:3"),
            ("2026-03-10 12:00", "12:00", "invalid-value:4"),
            ("2026-03-11 00:00", "00:00", ""),
            ("2026-03-11 00:00", "24:00", ""),
            ("2026-03-10 14:00,2026-03-10 15:00", "2026-10-25 02:00,2026-10-25 03:00", "invalid-value:2"),
            ("Start (CET),End (CET)", "Start,End", "missing-field:2"),
            ("State", "Colour", "unknown-element:1?"),
            (
                "quarter,sell,2026-03-10 15:15,2026-03-10 15:30",
                "q,sell,2026-03-10 14:00,15:00",
                "self-crossing:2?",
            ),
        ],
    );
    expect_of_edits(
        TABEL,
        &[("Ordine pentru 10.03.2026", "Ordine", "missing-field:3"), ("T14-T15", "T14-T", "invalid-value:3")],
    );
}

#[test]
fn romanian_times_are_an_hour_ahead() {
    let text = "Side,Day,Start,End,Price,Quantity\nsell,2026-03-10,11:00,12:00,1,1\n";
    let on = |clock| {
        found(
            &reports(&[text], |request| {
                (request.files[0].given.market, request.files[0].given.clock) =
                    (Some(Market::OpcomContinuous), Some(clock));
            })[0],
        )
    };
    assert_eq!((on(Clock::Cet), on(Clock::Bucharest)), (String::new(), "gate-closed:2".into()));
}

#[test]
fn continuous_trading_has_its_own_share_of_the_guarantee() {
    // The active orders need 1,041.25 EUR of collateral: 6,299.5625 RON at 5 RON/EUR with 21% VAT.
    let verdicts = |texts: &[&str], constituted: &str, rate: Option<i32>| -> Vec<Verdict> {
        let own = format!(
            r#""markets": {{"opcom-continuous": {{"guarantee": {{"constituted": {constituted}}}}}}}"#
        );
        let settings = format!(r#"{{"version": 1, "guarantee": {{"constituted": 9000000}}, {own}}}"#);
        let reports = reports(texts, |request| {
            request.context.participant = Some(read_participant(settings.as_bytes()).unwrap());
            request.context.rate = rate.and_then(|rate| Rate::new(rate.into()));
        });
        reports.iter().map(|report| report.verdict).collect()
    };
    assert_eq!(verdicts(&[M7], "6299.57", Some(5)), [Verdict::Passes]);
    assert_eq!(verdicts(&[M7], "6299.56", Some(5)), [Verdict::Fails]);
    assert_eq!(verdicts(&[M7, TABLE], "7000", Some(5)), [Verdict::Passes, Verdict::Fails]);
    let without_rate = ["5000", "7000", "9000"].map(|constituted| verdicts(&[M7], constituted, None)[0]);
    assert_eq!(without_rate, [Verdict::Fails, Verdict::Incomplete, Verdict::Passes]);
}

/// The verdicts at 5 RON/EUR and without VAT. `guarantee` holds the fields of continuous trading's.
fn under_guarantee(texts: &[&str], guarantee: &str, time: UploadTime) -> Vec<Verdict> {
    let markets = format!(r#""markets": {{"opcom-continuous": {{"guarantee": {{{guarantee}}}}}}}"#);
    let settings = format!(r#"{{"version": 2, "dealer": true, {markets}}}"#);
    let (participant, extras) = read_participant_with_extras(settings.as_bytes()).unwrap();
    let file = |text: &&str| File { bytes: text.as_bytes().into(), ..File::default() };
    let context =
        Context { time, rate: Rate::new(5.into()), participant: Some(participant), ..Context::default() };
    let request =
        CheckRequest { files: texts.iter().map(file).collect(), context, ..CheckRequest::default() };
    check_with(&request, &extras).unwrap().files.iter().map(|report| report.verdict).collect()
}

#[test]
fn an_order_that_does_not_stay_active_uses_no_guarantee() {
    // The orders of one file need 5,206.25 RON.
    let verdicts = |texts: &[&str]| under_guarantee(texts, r#""constituted": 5206.25"#, UploadTime::Any);
    assert_eq!(verdicts(&[M7, M7]), [Verdict::Passes, Verdict::Fails]);
    let too_dear = "Ordine pentru 10.03.2026\nId;Sens;Contract;Preț;Cantitate\na;cumpărare;T14-T15_XB;9000;1";
    assert_eq!(verdicts(&[too_dear, M7]), [Verdict::Fails, Verdict::Passes]);
}

#[test]
fn a_letter_serves_continuous_trading_one_day_less() {
    let verdict = |expires: &str, time| {
        let letter =
            format!(r#""constituted": 9000, "letter": {{"expires": "{expires}", "opcom_bank": true}}"#);
        under_guarantee(&[M7], &letter, time)[0]
    };
    let at = |time: &str| UploadTime::At(time.parse().unwrap());
    let expiries = ["2026-03-11", "2026-03-12", "2026-03-13"];
    let verdicts = |time| expiries.map(|expires| verdict(expires, time));
    assert_eq!(verdicts(at("2026-03-09T20:00:00Z")), [Verdict::Fails, Verdict::Passes, Verdict::Passes]);
    assert_eq!(verdicts(at("2026-03-10T05:00:00Z")), [Verdict::Fails, Verdict::Fails, Verdict::Passes]);
    assert_eq!(verdicts(UploadTime::Any), [Verdict::Fails, Verdict::Incomplete, Verdict::Passes]);
}

#[test]
fn a_participant_needs_standing_and_balancing() {
    let settings = br#"{"version": 1, "suspended": true, "balancing_until": "2026-03-10",
        "markets": {"opcom-continuous": {"volume_limit": {"sell": 50}}}}"#;
    let report =
        reports(&[M7], |request| request.context.participant = read_participant(settings).ok()).remove(0);
    assert_eq!(found(&report), "no-right-to-trade:0 volume-limit:6? no-balancing-party:7");
}
