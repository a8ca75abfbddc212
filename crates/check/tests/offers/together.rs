//! A day's set with its rates, limits and forecast, and the reports on it.

use licita_check::settings::{read_forecast, read_overrides, read_rates, write_overrides};
use licita_check::{check, check_markup};
use licita_findings::{Catalogue, Language};
use licita_market::{Power, Side};
use licita_protocol::check::{File, ReportFormat};

use licita_cases::brm::{curve, order};
use licita_cases::tables::table;
use licita_cases::*;

#[test]
fn each_auction_takes_the_rate_of_its_own_day() {
    let rate = |file: String, market: &str| {
        let case = case(file).without_rate().answering(market);
        let report = case
            .with(|request| request.context.rates = read_rates(&fixture("tables/rates.xml")).unwrap())
            .last();
        (
            report.summary.unwrap().rate.map(|rate| rate.value().to_string()),
            report.caveats.iter().any(|caveat| caveat.key == "caveat-no-rate"),
        )
    };
    assert_eq!(rate(plain(), ""), (Some("5.0950".into()), false));
    assert_eq!(rate(plain(), "market=opcom-ida1"), (Some("5.2000".into()), false));
    assert_eq!(rate(on("2026-03-12", plain()), ""), (None, true));
    assert_eq!(read_rates(b"<DataSet/>").unwrap_err().key, "rates-none");
}

#[test]
fn overrides_are_a_file() {
    let file = |limit: &str, value: i32| {
        format!(
            r#"{{"version": 1, "overrides": [{{"market": "opcom-day-ahead", "limit": "{limit}", "value": {value}}}]}}"#
        )
    };
    let overrides = read_overrides(file("pairs", 1).as_bytes()).unwrap();
    assert_eq!(read_overrides(write_overrides(&overrides).as_bytes()).unwrap(), overrides);
    assert_eq!(
        case(plain()).with(|request| request.context.overrides = overrides).outcome(),
        "too-many-pairs"
    );
}

#[test]
fn a_forecast_is_a_column_of_any_resolution() {
    let read = |text: &str| {
        read_forecast(text.as_bytes(), "2026-03-10".parse().unwrap(), Side::Sell, None)
            .map(|forecast| forecast.quarters)
            .map_err(|fault| Catalogue::new(Language::English).say(&fault))
    };
    let hours = |row: fn(u32) -> String| (1..=24).map(row).collect::<String>();
    let expected = Ok(Vec::from_iter((0..96).map(|quarter| Power::scaled(205 + quarter / 4 * 10, 1))));
    for text in [
        hours(|hour| format!("{},5\n", 19 + hour)),
        hours(|hour| format!("{}.5\t", 19 + hour)),
        format!("MW,\n{}", hours(|hour| format!("{}.5,\n", 19 + hour))),
        format!("Hour,MW\n{}Total,1", hours(|hour| format!("{hour},{}.5\n", 19 + hour))),
        hours(|hour| format!("{:02}:00;{},5\n", hour - 1, 19 + hour)),
        format!("Hour;MW;Remarks\n{}", hours(|hour| format!("{hour};{},5;as planned\n", 19 + hour))),
        hours(|hour| format!("{}.5,{}\n", 19 + hour, if hour == 9 { "" } else { "cloudy" })),
    ] {
        assert_eq!(read(&text), expected, "{text}");
    }
    assert_eq!(read("7.5"), Ok(vec![Power::scaled(75, 1); 96]));
    for (text, cause) in [
        ("1\n2\n3", "has 3 figures"),
        ("1.234", "with a decimal comma"),
        ("1;5;6\n2;5;6", "Nothing says what the 2 cells in B1:B2 are"),
        // Half of the half-hours would pass for a day of hours, and the hours' numbers for MW.
        (&hours(|hour| format!("{0:02}:00;5\n{0:02}:30;n/a\n", hour - 1)), "B2: “n/a” cannot be read"),
        (&hours(|hour| format!("{hour};unknown\n")), "No figures"),
    ] {
        let refusal = read(text).unwrap_err();
        assert!(refusal.contains(cause), "{refusal}");
    }
    let remarked = read(&hours(|_| "1.5\n2.5;peak\n".to_owned())).unwrap();
    assert_eq!(remarked[..4], [15, 15, 25, 25].map(|tenths| Power::scaled(tenths, 1)));
}

#[test]
fn what_is_live_adds_up_over_exchanges_and_resolutions() {
    let at_brm = order("curves", &[curve("01_H", "-2700@-80 21000@-80")]);
    let set = case(sell(&[step(9, "1@1")])).then(plain()).then(at_brm).then(plain()).with(|request| {
        request.files[3].name = "IDA1.xml".into();
        request
            .context
            .forecasts
            .push(read_forecast(b"100", "2026-03-10".parse().unwrap(), Side::Sell, None).unwrap());
    });
    assert_eq!(set.outcome(), "double-offer? position-exceeded? replaces-earlier-file?");
    let live = check(&set.0).unwrap().live;
    let sold = |gate: usize| [0, 1, 8].map(|quarter| live[gate].total(Side::Sell, quarter));
    assert_eq!(
        (live.len(), sold(0), sold(1), live[0].most_sold[0]),
        (2, [160.0, 80.0, 0.0], [80.0, 0.0, 0.0], 100.0)
    );
    assert_eq!(table("Minutes,Interval,Price,MW\n15,1,9,5\n60,1,9,5").outcome(), "double-offer?");
}

#[test]
fn what_changed_is_listed() {
    let before = on("2026-03-09", sell(&[step(1, "150@50"), step(2, "150@50"), step(3, "150@50")]));
    let now = case(sell(&[step(1, "150.00@50"), step(2, "160@50"), block("B", "Bloc_33_80", "410@25")]));
    let changes = now
        .with(|request| request.previous.push(File { bytes: before.into(), ..File::default() }))
        .last()
        .changes
        .unwrap();
    let rows = changes
        .offers
        .iter()
        .map(|change| (change.when.first, change.before.is_some(), change.after.is_some()));
    assert_eq!(
        (changes.unchanged, Vec::from_iter(rows)),
        (1, vec![(2, true, true), (3, true, false), (33, false, true)])
    );
}

#[test]
fn text_from_a_file_stays_text_in_a_report() {
    let file = case(plain().replace("RON", "&lt;script&gt;"))
        .with(|request| request.files[0].name = "=1+1,<b>.xml".into());
    let write =
        |format| licita_render::write(&check(&file.0).unwrap(), format, &Catalogue::new(Language::English));
    let (html, csv) = (write(ReportFormat::Html), write(ReportFormat::Csv));
    assert!(html.contains("is &lt;script&gt;,") && !html.contains("<script") && !html.contains("<b>.xml"));
    assert!(
        csv.lines().skip(1).all(|line| line.starts_with("\"'=1+1,<b>.xml\",fails,"))
            && csv.contains(",error,wrong-currency,8,")
    );
}

/// An offer that has a fix, and a previous version that differs from it.
fn changed_and_fixable() -> Case {
    let previous = case(sell(&[step(1, "100@5")])).0.files;
    case(sell(&[step(1, "100.005@5")]))
        .then(buy(&[step(2, "90@5")]))
        .with(|request| request.previous = previous)
}

#[test]
fn the_check_of_markup_agrees_or_declines() {
    let Case(request, extras) = changed_and_fixable();
    assert_eq!(check_markup(&request, &extras).unwrap(), Some(check(&request).unwrap()));
    assert_eq!(check_markup(&case(plain()).then("Interval,Price").0, &extras).unwrap(), None);
}

#[test]
fn a_report_survives_serde_whole() {
    let report = check(&changed_and_fixable().then("Interval,Price,Quantity\n1,100,5").0).unwrap();
    assert!(report.files[0].findings.iter().any(|finding| finding.fix.is_some()));
    assert!(report.files.iter().any(|file| file.changes.is_some()));
    assert!(report.files[2].has_open_question() && !report.live.is_empty());
    let text = serde_json::to_string(&report).unwrap();
    assert_eq!(report, serde_json::from_str(&text).unwrap());
}
