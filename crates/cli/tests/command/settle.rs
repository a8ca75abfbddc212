use std::fs;
use std::path::Path;

use serde_json::{Value, json};

use crate::licita;

const OFFER: &str = "settle offer.csv --prices ../published/prices-en.csv";

fn run(arguments: &str) -> crate::Run {
    licita("settlement", arguments.split(' '))
}

fn json_of(arguments: &str) -> Value {
    serde_json::from_str(&run(&format!("{arguments} --format json")).output).unwrap()
}

#[test]
fn an_offer_and_its_prices_give_a_note() {
    let result = json_of(&format!("{OFFER} --rate 5.0950"));
    // 243.75 MWh at 509.50 RON.
    let totals = [&result["sold_mwh"], &result["bought_mwh"], &result["net_value"], &result["uncertain"]];
    assert_eq!(json!(totals), json!([243.75, 0.0, 124_190.63, true]));
    let told = run(&format!("{OFFER} --rate 5.0950"));
    assert_eq!(told.code, 0);
    insta::assert_snapshot!(told.output);
}

#[test]
fn an_objection_ends_with_1_and_a_refusal_with_2_and_its_flag() {
    let objected = run(&format!("{OFFER} --rate 5.0950 --executed confirmed.csv --language ro"));
    assert_eq!(objected.code, 1);
    insta::assert_snapshot!(objected.output);
    for (arguments, flag) in [
        (OFFER, "--rate"),
        ("settle offer.csv", "--prices"),
        ("settle ../offers/five-mistakes.xml", "licita check"),
    ] {
        let refused = run(arguments);
        assert_eq!((refused.code, refused.output.as_str()), (2, ""));
        assert!(refused.complaints.contains(flag), "{}", refused.complaints);
    }
}

/// The figures of the example in OPCOM's 2014 slides on the 4M market coupling.
#[test]
fn the_shipping_agent_gains_or_loses_90_lei_on_a_ban_of_the_rate() {
    for (rate, gain) in [("4.51", 90.0), ("4.49", -90.0), ("4.5", 0.0)] {
        let market = &json_of(&format!("settle slides.json --payment-rate {rate}"))["markets"][0];
        let figures = ["with_exchange", "cross_border_eur", "congestion_rent_eur", "exchange_result"]
            .map(|name| &market[name]);
        assert_eq!(
            json!([figures, market["balance"]["sum"]]),
            json!([[-40_500.0, 9000.0, 400.0, gain], 0.0])
        );
    }
    let documents = ["shipping", "balance"].map(|kind| {
        run(&format!("settle slides.json --payment-rate 4.51 --tariff 1 --document {kind}")).output
    });
    let without_idle_quarters = documents
        .concat()
        .lines()
        .filter(|line| !line.ends_with("0.0        0.0"))
        .collect::<Vec<_>>()
        .join("\n");
    insta::assert_snapshot!(without_idle_quarters);
}

#[test]
fn documents_and_schedules_are_saved() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("settled");
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    let [workbook, schedules] = ["day.xlsx", "schedules"].map(|name| folder.join(name).display().to_string());
    let arguments = [
        "settle",
        "slides.json",
        "--party",
        "seller=both",
        "--party",
        "buyer=both",
        "-o",
        &workbook,
        "--schedules",
        &schedules,
    ];
    assert_eq!(licita("settlement", arguments).code, 0);
    assert!(fs::read(workbook).unwrap().starts_with(b"PK"));
    let netted =
        fs::read_to_string(Path::new(&schedules).join("schedule-opcom-day-ahead-2014-11-20-both.xml"))
            .unwrap();
    assert_eq!(
        (netted.matches("<quantity>200.0<").count(), fs::read_dir(schedules).unwrap().count()),
        (4, 2)
    );
    assert!(run("settle slides.json --for sellr").complaints.contains("There are: buyer, seller"));
}
