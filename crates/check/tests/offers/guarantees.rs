//! What draws on a guarantee, and when it serves.

use licita_check::check_with;
use licita_check::settings::read_participant_with_extras;
use licita_findings::Verdict::{self, Fails, Incomplete, Passes};
use licita_market::Market;
use licita_protocol::check::FileReport;

use licita_cases::brm::{brm_block, order};
use licita_cases::*;

const SUNDAY: &str = "2026-03-15";
const MONDAY: &str = "2026-03-16";
const TUESDAY: &str = "2026-03-17";
const WEDNESDAY: &str = "2026-03-18";
/// The gates for Sunday, Monday and Tuesday are open.
const FRIDAY_AFTERNOON: &str = "2026-03-13T16:00:00+01:00";

/// A purchase that is worth so many RON.
fn purchase(day: &str, value: u32) -> String {
    on(day, hourly(buy(&[step(1, &format!("{value}@1"))])))
}

/// With 1,000 RON available.
fn days(purchases: &[(&str, u32)]) -> Case {
    let files = purchases.iter().map(|&(day, value)| purchase(day, value));
    let empty = case("").with(|request| request.files.clear());
    files.fold(empty, Case::then).participant(r#""guarantee": {"constituted": 1210}"#)
}

/// `fields` are those of a participant file in version 2.
fn report(mut case: Case, fields: &str) -> FileReport {
    let file = format!(r#"{{"version": 2, {fields}}}"#);
    let (participant, extras) = read_participant_with_extras(file.as_bytes()).unwrap();
    case.0.context.participant = Some(participant);
    check_with(&case.0, &extras).unwrap().files.remove(0)
}

/// Purchases of 1,000 RON in these intraday auctions of 10 March.
fn sessions(markets: &[Market]) -> Case {
    let empty = case("").with(|request| request.files.clear());
    markets.iter().fold(empty, |set, &market| {
        let set = set.then(buy(&[step(60, "400@10")]));
        set.with(|request| request.files.last_mut().unwrap().given.market = Some(market))
    })
}

#[test]
fn open_days_share_the_guarantee_in_the_order_of_upload() {
    let verdicts = |purchases: &[(&str, u32)]| days(purchases).at(FRIDAY_AFTERNOON).verdicts();
    assert_eq!(verdicts(&[(SUNDAY, 600), (MONDAY, 400)]), [Passes, Passes]);
    assert_eq!(verdicts(&[(SUNDAY, 600), (MONDAY, 401)]), [Passes, Fails]);
    assert_eq!(verdicts(&[(TUESDAY, 400), (MONDAY, 400), (SUNDAY, 400)]), [Passes, Passes, Fails]);
    let said = days(&[(SUNDAY, 600), (MONDAY, 600)]).said("guarantee-exceeded").remove(1);
    assert!(
        said.contains("1,200.00 RON, including 600.00 RON in your earlier files, since all open"),
        "{said}"
    );
}

#[test]
fn a_replaced_or_refused_file_frees_its_share() {
    let verdicts = |purchases: &[(&str, u32)]| days(purchases).at(FRIDAY_AFTERNOON).verdicts();
    assert_eq!(verdicts(&[(SUNDAY, 900), (SUNDAY, 300), (MONDAY, 700)]), [Passes, Passes, Passes]);
    assert_eq!(verdicts(&[(SUNDAY, 600), (MONDAY, 600), (TUESDAY, 400)]), [Passes, Fails, Passes]);
    // What a refused file would have replaced still counts, and a later reduction comes too late.
    assert_eq!(verdicts(&[(SUNDAY, 600), (SUNDAY, 1100), (MONDAY, 600)]), [Passes, Fails, Fails]);
    assert_eq!(verdicts(&[(SUNDAY, 600), (MONDAY, 600), (SUNDAY, 300)]), [Passes, Fails, Passes]);
}

#[test]
fn days_that_are_not_open_together_share_nothing() {
    assert_eq!(days(&[(TUESDAY, 600), (WEDNESDAY, 600)]).verdicts(), [Passes, Passes]);
    let saturday_afternoon = days(&[(SUNDAY, 600), (MONDAY, 600)]).at("2026-03-14T16:00:00+01:00");
    assert_eq!(
        (saturday_afternoon.outcome().as_str(), saturday_afternoon.verdicts()[1]),
        ("gate-closed", Passes)
    );
    let of_another = purchase(MONDAY, 600).replace(r#"30XROEXAMPLE---X" codingScheme="A01"#, "OTHER");
    assert_eq!(days(&[(SUNDAY, 600)]).then(of_another).verdicts(), [Passes, Passes]);
}

#[test]
fn an_earlier_block_of_unknown_length_leaves_the_later_file_undecided() {
    let set = days(&[]).then(on(SUNDAY, buy(&[block("B", "Special", "10@1")]))).then(purchase(MONDAY, 600));
    assert_eq!(set.verdicts(), [Incomplete, Incomplete]);
}

#[test]
fn brms_limit_serves_all_portfolios_for_one_day() {
    // Each is worth 400 RON, or 78.51 EUR.
    let first = || order("blocks", &[brm_block("a", "09_H@1", "")]);
    let verdicts = |second: String| {
        let limit =
            r#""guarantee": {"vat": 21}, "markets": {"brm-day-ahead": {"guarantee": {"constituted": 79}}}"#;
        case(first()).then(second).participant(limit).verdicts()
    };
    assert_eq!(verdicts(first().replace(r#""P""#, r#""Q""#)), [Passes, Fails]);
    assert_eq!(
        verdicts(first().replace("20260310", "20260311").replace("20260309", "20260310")),
        [Passes; 2]
    );
}

#[test]
fn an_intraday_auction_counts_only_the_days_earlier_sessions() {
    let [first, second, third] = Market::INTRADAY;
    let shared = r#""markets": {"opcom-ida1": {"guarantee": {"constituted": 1500}}}"#;
    let warned = |set: Case| -> Vec<bool> {
        set.participant(shared).said("guarantee-exceeded").iter().map(|said| !said.is_empty()).collect()
    };
    assert_eq!(sessions(&[first, second]).participant(shared).outcome(), "guarantee-exceeded?");
    assert_eq!(warned(sessions(&[first, second])), [false, true]);
    assert_eq!(warned(sessions(&[third, first])), [true, false]);
    assert_eq!(warned(sessions(&[first, second]).at("2026-03-09T21:30:00+01:00")), [false, true]);
    let refused = sessions(&[first, second]).with(|request| {
        request.files[0].bytes = buy(&[step(60, "400.001@10")]).into();
    });
    assert_eq!(warned(refused), [false, false]);

    let owing = r#""markets": {"opcom-ida2": {"guarantee": {"constituted": 1500, "obligations": 1000}}}"#;
    let verdicts = Market::INTRADAY.map(|market| sessions(&[market]).participant(owing).last().verdict);
    assert_eq!(verdicts, [Passes, Fails, Fails]);
}

#[test]
fn vat_is_that_of_the_day_and_the_participant() {
    let available = |day, fields: &str| {
        let fields = format!(r#"{fields} "guarantee": {{"constituted": 1488}}"#);
        report(case(purchase(day, 1)), &fields)
            .summary
            .unwrap()
            .available
            .unwrap()
            .value()
            .normalize()
            .to_string()
    };
    let by_day = ["2015-12-31", "2016-01-01", "2017-01-01", "2025-08-01"].map(|day| available(day, ""));
    assert_eq!(by_day, ["1200", "1240", "1250.42", "1229.75"]);
    assert_eq!(
        ["2026-12-31", "2027-01-01"].map(|day| available(day, r#""dealer": true,"#)),
        ["1488", "1229.75"]
    );

    let intraday = |day_ahead: &str, own: &str| {
        let own = format!(r#""markets": {{"opcom-ida1": {{"guarantee": {{"constituted": 1000 {own}}}}}}}"#);
        report(sessions(&[Market::OpcomIda2]), &format!("{day_ahead} {own}")).verdict
    };
    assert_eq!(intraday("", ""), Fails);
    assert_eq!(intraday(r#""guarantee": {"vat": 0},"#, ""), Passes);
    assert_eq!(intraday(r#""dealer": true, "guarantee": {"vat": 0},"#, r#", "vat": 21"#), Fails);
}

#[test]
fn a_letter_stops_serving_before_it_expires() {
    // Friday's expiry leaves Wednesday as the last trading day, or Tuesday for another bank.
    let with_letter = |file: String, issuer: &str| {
        let letter = format!(r#""letter": {{"expires": "2026-03-20", "opcom_bank": {issuer}}}"#);
        report(case(file), &format!(r#""guarantee": {{"constituted": 9000, {letter}}}"#))
    };
    let verdicts = |issuer| -> [Verdict; 3] {
        ["2026-03-18", "2026-03-19", "2026-03-20"].map(|day| with_letter(purchase(day, 1), issuer).verdict)
    };
    assert_eq!(verdicts("true"), [Passes, Passes, Fails]);
    assert_eq!(verdicts("false"), [Passes, Fails, Fails]);
    assert_eq!(verdicts("null"), [Passes, Incomplete, Fails]);
    let sales =
        ["150@1", "-1@1"].map(|pair| with_letter(on("2026-03-25", sell(&[step(1, pair)])), "true").verdict);
    assert_eq!(sales, [Passes, Fails]);
    let is_noted = |day| {
        with_letter(purchase(day, 1), "true")
            .findings
            .iter()
            .any(|finding| finding.message.key == "letter-ending")
    };
    assert_eq!(["2026-03-11", "2026-03-12"].map(is_noted), [false, true]);

    // The third intraday auction is held on the delivery day itself.
    let letter = r#""letter": {"expires": "2026-03-11", "opcom_bank": true}"#;
    let shared =
        format!(r#""markets": {{"opcom-ida1": {{"guarantee": {{"constituted": 9000, {letter}}}}}}}"#);
    assert_eq!(
        Market::INTRADAY.map(|market| report(sessions(&[market]), &shared).verdict),
        [Passes, Passes, Fails]
    );
}
