//! What an offer earns at published prices.

use licita_findings::Language;
use licita_market::Market;
use licita_protocol::paper::PaperKind;
use licita_protocol::settle::{ExportFormat, SettleRequest};
use licita_statement::open_trading;

use licita_cases::brm::{curve, order};
use licita_cases::settling::*;
use licita_cases::*;

#[test]
fn a_pair_is_executed_in_the_money_and_uncertain_at_the_price() {
    let steps = |pairs| (1..=4).map(|interval| step(interval, pairs)).collect::<Vec<_>>();
    let prices = "99 150 200 201";
    assert_eq!(day(case(sell(&steps("100@40 200@20"))), prices).executed(), "S1=0 S2=10 S3=15? S4=15");
    assert_eq!(day(case(buy(&steps("200@40 100@20"))), prices).executed(), "S1=15 S2=10 S3=10? S4=0");
}

#[test]
fn a_pair_that_may_have_set_the_rounded_price_is_uncertain() {
    // 500 RON is 98.1354 EUR, which is published as 98.14 EUR and so as 500.02 RON.
    let offers = case(sell(&[step(1, "500@4"), step(2, "500@4"), step(3, "500@4"), step(4, "500@4")]));
    assert_eq!(day(offers, "500.02 500.04 499.97 499.96").executed(), "S1=1? S2=1 S3=0? S4=0");
}

#[test]
fn an_hourly_offer_is_judged_on_the_mean_and_paid_by_the_quarter_hour() {
    let offers = case(hourly(sell(&[step(1, "24@10 26@10")])));
    let settlement = day(offers, "-100 0 50 150").settled();
    let lines: Vec<_> = settlement.notes[0]
        .ron
        .lines
        .iter()
        .map(|line| format!("{:?} {}", line.energy.quoted(), line.value.quoted()))
        .collect();
    assert_eq!(lines, ["7.5 500.00", "2.5 -250.00", "0.0 0.00", "0.0 0.00"]);
}

#[test]
fn a_slope_is_read_at_the_price() {
    let crossing = "-2700@30 100@30 400@-30 21000@-30";
    let offers = case(order(
        "curves",
        &["01_QH", "02_QH", "03_QH", "04_QH"].map(|contract| curve(contract, crossing)),
    ));
    // At the floor, the buyer's last point still holds.
    assert_eq!(day(offers, "150 250 333.33 -2700").totals(), "4.175 12.5 20891.65");
}

#[test]
fn a_child_can_carry_its_parent_but_not_the_other_way_round() {
    let family = |parent: &str, child: &str| {
        day(case(sell(&[block("P", "Bloc_1_4", parent), linked("C", "P", "Bloc_5_8", child)])), "400")
            .executed()
    };
    assert_eq!(family("410@10", "380@10"), "P=10? C=10?");
    assert_eq!(family("410@10", "395@10"), "P=0 C=0");
    assert_eq!(family("300@10", "401@10"), "P=10? C=0");
    assert_eq!(family("410@10", "390@10"), "P=10? C=10?");
    assert_eq!(family("400.01@10", "500@10"), "P=0? C=0");
}

#[test]
fn a_group_gives_its_best_block_and_a_spread_both_or_neither() {
    let group = r#""exclusiveGroup": "g","#;
    let rivals =
        brm_blocks(&[("a", "01_QH@-40", group), ("b", "02_QH@-20", group), ("c", "03_QH@-40", group)]);
    assert_eq!(day(rivals, "410 450 390").executed(), "a=0? b=5? c=0");
    let spread = || {
        brm_blocks(&[
            ("in", "01_QH@40", r#""isSpreadBlock": true, "linkedTo": "out","#),
            ("out", "02_QH@-40", r#""isSpreadBlock": true, "linkedTo": "in","#),
        ])
    };
    assert_eq!(day(spread(), "450 460").executed(), "in=10? out=10?");
    assert_eq!(day(spread(), "450 440").executed(), "in=0 out=0");
}

#[test]
fn a_note_keeps_negative_prices_apart_and_rounds_each_interval() {
    let sales: Vec<_> = (1..=4).map(|interval| step(interval, "-100@0.1")).collect();
    let offers = case(sell(&sales))
        .then(buy(&[step(5, "900@100"), step(6, "900@2")]))
        .participant(r#""tariff": 0.45, "guarantee": {"constituted": 100000, "obligations": 1000}"#);
    let settled = day(offers, "0.10 0.10 0.10 -20 600 -50");
    let csv = settled.export(ExportFormat::Csv, Some(PaperKind::Note), Language::English).remove(0).bytes;
    insta::assert_snapshot!(String::from_utf8(csv).unwrap().replace('\r', ""));
    // Three sales of 0.0025 RON are nothing each, though a ban together.
    assert_eq!(settled.totals(), "0.1 25.5 -14975.50");
    // (99,000 − 18,134.30) / 1.21
    assert_eq!(settled.settled().notes[0].guarantee_left().unwrap().quoted().to_string(), "66831.15");
}

#[test]
fn a_notes_line_is_an_interval_of_the_auction_whatever_was_offered_for_it() {
    let value = |settled: Day| settled.settled().totals().net_value.quoted().to_string();
    // 0.025 MWh at 500.16 RON is 12.504 RON.
    let by_hour = |date: &str| case(on(date, hourly(sell(&[step(1, "0@0.1")]))));
    assert_eq!(value(day(by_hour("2026-03-10"), "500.16")), "50.00");
    assert_eq!(value(priced(by_hour("2025-03-10"), table("10/3/2025", 24, "500.16"))), "50.02");
    // A step and a block share their interval's line: 25.01 and 12.50.
    let shared = case(sell(&[step(1, "0@0.1"), block("B", "Bloc_1_2", "0@0.1")]));
    assert_eq!(value(day(shared, "500.16")), "37.51");
    // Each intraday auction has its own section.
    let two_auctions = day(case(plain()), "0").with(|request| {
        request.check.files =
            ["IDA1.xml", "IDA2.xml"].map(|name| file(name, sell(&[step(1, "0@0.1")]))).into();
        request.prices =
            ["IDA1.csv", "IDA2.csv"].map(|name| file(name, table("10/3/2026", 96, "500.16"))).into();
    });
    assert_eq!(value(two_auctions), "25.00");
    // 21% of 12.50 RON is 2.625 RON, four times.
    let bought = day(case(hourly(buy(&[step(1, "900@0.1")]))), "500").settled();
    assert_eq!(bought.totals().vat.quoted().to_string(), "-10.52");
}

#[test]
fn a_block_that_may_be_executed_in_part_is_named() {
    let blocks =
        brm_blocks(&[("half", "01_QH@-40", r#""minimumAcceptanceRatio": 0.5,"#), ("whole", "02_QH@-4", "")]);
    assert!(day(blocks, "500").warnings().contains("settled here as all-or-nothing: half."));
    let scenario = small_market("day.json", r#""annotations": {"divisible": ["B"]},"#, None);
    assert!(scenario.warnings().contains("all-or-nothing: B."));
}

#[test]
fn a_market_that_a_scenario_or_session_cannot_be_is_refused() {
    let intraday = r#""auction": "intraday","#;
    for (head, market, cause) in [
        ("", Market::BrmDayAhead, "cannot be settled as BRM day-ahead"),
        ("", Market::OpcomContinuous, "is a whole day-ahead market"),
        (intraday, Market::OpcomDayAhead, "is an intraday auction"),
    ] {
        let refusal = small_market("day.json", head, Some(market)).refusal();
        assert!(refusal.contains(cause), "{refusal}");
    }
    let given = small_market("IDA1.json", intraday, Some(Market::OpcomIda2));
    assert_eq!(given.settled().ledgers[0].market, Market::OpcomIda2);
    let mut session = file("session.json", r#"{"version": 1, "zones": ["RO"], "events": []}"#);
    session.given.market = Some(Market::OpcomIda1);
    assert_eq!(open_trading(&session, None).unwrap_err()[0].key, "settle-other-market");
}

/// A small scenario, with `head` among its fields.
fn small_market(name: &str, head: &str, market: Option<Market>) -> Day {
    let text = format!(
        r#"{{"version": 1, {head} "day": "2026-03-10", "rate": 5, "minutes": 15, "intervals": 2,
        "price_range": [-500, 4000], "zones": ["RO"],
        "curves": [{{"id": "load", "zone": "RO", "side": "buy", "interval": 1, "steps": [[60, 100]]}}],
        "blocks": [{{"id": "B", "zone": "RO", "side": "sell", "price": 20, "start": 1, "volumes": [10]}}]}}"#
    );
    let mut scenario = file(name, text);
    scenario.given.market = market;
    Day(SettleRequest { tradings: vec![open_trading(&scenario, None).unwrap()], ..SettleRequest::default() })
}

#[test]
fn only_live_and_sound_offers_of_one_day_are_settled() {
    let replaced = day(case(sell(&[step(1, "0@4"), step(2, "0@4")])).then(sell(&[step(3, "0@8")])), "100");
    assert_eq!(replaced.executed(), "S3=2");
    assert!(english().say(&replaced.settled().warnings[0]).contains("replaces offers of file-1.xml (2)"));
    assert!(day(case(sell(&[step(1, "1.234@4")])), "100").refusal().contains("3 decimals"));
    assert!(
        day(case(plain()).then(on("2026-03-11", buy(&[step(1, "9@1")]))), "100")
            .refusal()
            .contains("one day at a time")
    );
    assert_eq!(day(case(plain()).at("2027-01-01T00:00Z"), "175").executed(), "S1=12.5");
}

#[test]
fn notifications_sum_resolutions_and_cumulate_over_intraday_auctions() {
    let named = |name: &str, text: String| file(name, text);
    let request =
        day(case(sell(&[step(50, "0@1")])).then(hourly(sell(&[step(13, "0@20")]))), "100").with(|request| {
            request.check.files.extend([
                named("IDA1.xml", sell(&[step(50, "0@300")])),
                named("IDA3.xml", buy(&[step(50, "999@4000")])),
            ]);
            request
                .prices
                .extend(["p-IDA1", "p-IDA3"].map(|name| named(name, table("10/3/2026", 96, "200"))));
        });
    let settlement = request.settled();
    let told =
        settlement.notifications.iter().map(|own| format!("{} {:?}", own.market.name(), &own.sales[48..50]));
    assert_eq!(
        told.collect::<Vec<_>>(),
        ["opcom-day-ahead [20 MW, 21 MW]", "opcom-ida1 [0 MW, 300 MW]", "opcom-ida3 [0 MW, -3700 MW]"]
    );
    assert_eq!(settlement.notes.len(), 2, "the intraday auctions share a note");
}

#[test]
fn a_schedule_has_every_quarter_hour_of_a_long_day() {
    let offers =
        case(on("2026-10-25", sell(&[step(100, "0@7.5")]))).participant(r#""balancing_party": "R&D <desk>""#);
    let files = priced(offers, table("25/10/2026", 100, "100")).export(
        ExportFormat::Schedules,
        None,
        Language::English,
    );
    assert_eq!(files[0].name, "schedule-opcom-day-ahead-2026-10-25-R-D--desk-.xml");
    let text = String::from_utf8(files[0].bytes.clone()).unwrap();
    licita_formats::xml::Document::parse(&text).ok().unwrap();
    assert_eq!(text.matches("<Point>").count(), 200);
    let zeros = text
        .split("      <Point>\n")
        .filter(|point| !point.contains("<quantity>0.0<") || point.contains("</Period>"));
    insta::assert_snapshot!(zeros.collect::<Vec<_>>().join("      <Point>\n"));
}

#[test]
fn text_from_a_file_stays_text_in_every_export() {
    let settled = day(case(sell(&[block("=SUM(A1)&lt;b&gt;", "Bloc_1_4", "0@1")])), "100");
    let text =
        |format| String::from_utf8(settled.export(format, None, Language::Romanian).remove(0).bytes).unwrap();
    assert!(text(ExportFormat::Csv).contains(";'=SUM(A1)<b>;"));
    assert!(text(ExportFormat::Html).contains("<td>=SUM(A1)&lt;b&gt;<"));
    let workbook = settled.export(ExportFormat::Workbook, None, Language::English).remove(0).bytes;
    let sheets = licita_formats::sheet::read(&workbook).ok().unwrap().0.sheets;
    let names: Vec<_> = sheets.iter().map(|sheet| sheet.name.as_str()).collect();
    assert_eq!(
        names,
        [
            "1 Daily settlement note",
            "2 Trade confirmations",
            "3 Physical notification",
            "4 Daily note by interval"
        ]
    );
    let cells = &sheets[1].rows.last().unwrap().cells;
    assert_eq!((cells[1].text.as_str(), cells[1].is_number()), ("=SUM(A1)<b>", false));
    assert!(cells.iter().any(|cell| cell.text == "100" && cell.is_number()));
    assert!(
        sheets.iter().all(|sheet| sheet.rows.iter().any(|row| row.cells[0].text.contains("A simulation")))
    );
}

#[test]
fn what_may_have_been_misread_is_said_and_what_contradicts_itself_is_refused() {
    let warnings = |settled: Day| settled.warnings();
    let in_mwh =
        case("Day,2026-03-10\nMinutes,15\nSide,Interval,Price (RON/MWh),Quantity (MWh)\nsell,1,0,2.5");
    assert!(day(in_mwh, "100").executed().ends_with("=2.5"));
    assert!(
        warnings(priced(case(plain()), table("10/3/2026", 96, "1").replace("Romania", "Hungary")))
            .contains("Hungary, not for Romania")
    );
    let intraday =
        || day(case(plain()), "100").with(|request| request.check.files = vec![file("IDA1.xml", plain())]);
    assert!(warnings(intraday()).contains("assumed that they are from OPCOM IDA1"));
    let both = day(case(plain()), "100").with(|request| {
        request.check.files.push(file("IDA1.xml", plain()));
        request.prices.push(file("IDA1.csv", table("10/3/2026", 96, "1")));
    });
    assert!(warnings(both).contains("use the rates of 6 March 2026, 9 March 2026"));
    assert!(
        intraday()
            .with(|request| request.terms.day = "2026-03-11".parse().ok())
            .refusal()
            .contains("but 11 March 2026 was given")
    );

    let scenario = |name: &str, kind: &str| {
        let text = String::from_utf8(fixture("settlement/slides.json"))
            .unwrap()
            .replace("\"day\"", &format!("\"auction\": \"{kind}\", \"day\""));
        Day(SettleRequest {
            tradings: vec![open_trading(&file(name, text), None).unwrap()],
            ..SettleRequest::default()
        })
    };
    assert!(scenario("IDA2.json", "day-ahead").refusal().contains("is a day-ahead scenario"));
    assert!(scenario("IDA3.json", "intraday").refusal().contains("before noon"));
    let parties = scenario("IDA2.json", "intraday").with(|request| {
        request.terms.parties =
            ["buyer", "seller"].map(|name| (name.to_owned(), format!("A long name for the {name}"))).into();
    });
    let names: Vec<String> = parties
        .export(ExportFormat::Schedules, None, Language::English)
        .into_iter()
        .map(|file| file.name)
        .collect();
    assert!(names[0] != names[1] && !names[1].ends_with("-2.xml"), "{names:?}");
}

#[test]
fn a_refused_guarantee_is_not_settled_against() {
    let session = r#"{"version": 1, "zones": ["RO"], "events": [
        {"at": "2026-03-10T08:00Z", "guarantee": {"participant": "shop", "eur": 500}},
        {"at": "2026-03-10T07:00Z", "guarantee": {"participant": "shop", "eur": 9000}}]}"#;
    let session = licita_simulate::replay::read_session(session.as_bytes()).unwrap();
    let trading = licita_statement::trade_session("day".into(), &session).unwrap();
    let licita_protocol::settle::Trading::Continuous { guarantees, .. } = trading else {
        panic!("no session")
    };
    assert_eq!(Vec::from_iter(guarantees), [("shop".to_owned(), licita_market::Money::whole(500))]);
}
