//! From a forecast to the files, and from folders to a month.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::{Run, licita};

const SENDER: &str = "--sender 30XROEXAMPLE---X";

fn run(folder: &Path, arguments: &str) -> Run {
    licita(folder.to_str().unwrap(), arguments.split(' '))
}

fn json(run: &Run) -> Value {
    serde_json::from_str(&run.output).unwrap_or_else(|_| panic!("{}", run.complaints))
}

/// Makes a folder in which 10 MW are offered all day from 10 to 12 March, and each day's price is 100 RON.
fn three_days(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("month").join(name);
    let _ = fs::remove_dir_all(&folder);
    ["offers/solar", "prices"].iter().for_each(|own| fs::create_dir_all(folder.join(own)).unwrap());
    fs::write(folder.join("forecast.csv"), "10.04\n".repeat(96)).unwrap();
    for day in 10..=12 {
        let offer = format!(
            "convert forecast.csv --price -10:50%,0:50% --side sell --day 2026-03-{day} {SENDER} -o offers/solar/{day}.xml"
        );
        let written = run(&folder, &offer);
        assert!(
            written.code == 0 && written.output.contains("0.96"),
            "{}{}",
            written.output,
            written.complaints
        );
        let rows: String = (1..=96).map(|quarter| format!("2026-03-{day};{quarter};100\n")).collect();
        let prices = format!("Data;Interval;Pret de Inchidere a Pietei [lei/MWh]\n{rows}");
        fs::write(folder.join(format!("prices/{day}.csv")), prices).unwrap();
    }
    folder
}

#[test]
fn folders_are_settled_and_a_missing_day_gives_exit_code_1() {
    let folder = three_days("folders");
    let whole = run(&folder, "settle offers --prices prices --format json -o month.xlsx --daily-notes notes");
    assert_eq!(
        (whole.code, &json(&whole)["net_value"], &json(&whole)["days"][2]["sold_mwh"]),
        (0, &72_000.0.into(), &240.0.into())
    );
    assert!(folder.join("month.xlsx").exists());
    let checked = run(&folder, "settle offers --prices prices --notes notes");
    assert!(checked.code == 0 && checked.output.starts_with("Earned 72,000.00"), "{}", checked.output);

    fs::remove_file(folder.join("prices/11.csv")).unwrap();
    let short = run(&folder, "settle offers --prices prices");
    assert_eq!(short.code, 1);
    insta::assert_snapshot!(short.output);
}

#[test]
fn files_of_several_days_need_no_folder_and_one_day_has_its_days_too() {
    let folder = three_days("files");
    let two = run(
        &folder,
        "settle offers/solar/10.xml offers/solar/11.xml --prices prices/10.csv --prices prices/11.csv --format json",
    );
    assert_eq!((two.code, &json(&two)["net_value"]), (0, &48_000.0.into()));
    let one = json(&run(&folder, "settle offers/solar/10.xml --prices prices --format json"));
    assert_eq!(
        (&one["days"][0]["net_value"], one["trades"].as_array().map(Vec::len)),
        (&24_000.0.into(), Some(96))
    );
    assert_eq!(run(&folder, "settle offers --prices prices --schedules out").code, 2);
}

#[test]
fn a_trial_says_what_it_is_and_prices_alone_give_a_heat_map() {
    let folder = three_days("trial");
    let trial = run(&folder, "settle offers/solar/10.xml --prices prices --each-day");
    assert!(
        trial.code == 0
            && trial.output.starts_with("Would have earned 72,000.00")
            && trial.output.contains("price taker")
    );
    assert!(
        run(&folder, "settle --prices prices").output.contains(&format!("2026-03-11 {}", "▁".repeat(96)))
    );
}

#[test]
fn an_intraday_offer_is_held_against_what_is_sold_and_a_new_forecast_corrects_it() {
    let folder = three_days("position");
    fs::copy(folder.join("offers/solar/10.xml"), folder.join("ida1.xml")).unwrap();
    let earlier = "--earlier offers/solar/10.xml --prices prices/10.csv";
    let twice = run(&folder, &format!("check ida1.xml --at any --forecast-sell forecast.csv {earlier}"));
    assert!(
        twice.output.contains("position-exceeded") && twice.output.contains("10.04      10.0  0.04"),
        "{}",
        twice.output
    );

    fs::write(folder.join("new.csv"), "12\n".repeat(60) + &"7\n".repeat(36)).unwrap();
    let target = format!("--price 50 --side sell --day 2026-03-10 --market opcom-ida3 {SENDER}");
    let corrected = run(&folder, &format!("convert new.csv {target} {earlier} -o fix.xml"));
    assert!(
        corrected.output.contains("6.0") && corrected.output.contains("27.0"),
        "{}{}",
        corrected.output,
        corrected.complaints
    );
    assert_eq!(
        fs::read_dir(&folder)
            .unwrap()
            .flatten()
            .filter(|file| file.file_name().to_string_lossy().starts_with("fix"))
            .count(),
        2
    );
}
