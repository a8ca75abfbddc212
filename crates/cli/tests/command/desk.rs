//! A desk's files: folders, wildcards, several portfolios and the line for the whole set.

use std::fs;
use std::path::Path;

use crate::{Run, fixtures, licita};

/// Makes a folder with a failing file before a passing one, among files that are no offers, and runs `check` in it.
fn check(name: &str, arguments: &str) -> Run {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("desk").join(name);
    fs::create_dir_all(folder.join("day")).unwrap();
    let text = |path: &str| fs::read_to_string(fixtures(path)).unwrap();
    let other = |text: String| text.replace("30XROEXAMPLE---X", "30XROEXAMPLE-2-O");
    for (path, content) in [
        ("day/a.xml", other(text("offers/decimal-comma.xml"))),
        ("day/b.XML", text("offers/full-day.xml")),
        ("day/rates.xml", text("tables/rates.xml")),
        ("day/~$open.xlsx", "lock".into()),
        ("day/notes.docx", "notes".into()),
        ("solar.json", text("stored/participant-3.json")),
        ("wind.json", r#"{"version": 3, "name": "Wind", "code": "30XROEXAMPLE-2-O"}"#.into()),
    ] {
        fs::write(folder.join(path), content).unwrap();
    }
    licita(folder.to_str().unwrap(), ["check", "--at", "any"].into_iter().chain(arguments.split(' ')))
}

#[test]
fn a_folder_gives_its_offers_and_the_text_ends_with_the_whole_set() {
    let run = check("folder", "day");
    assert_eq!((run.code, run.output.lines().last()), (1, Some("1 of 2 ready, 1 with errors")));
    assert!(run.complaints.contains("rates.xml was skipped"), "{}", run.complaints);
}

#[test]
fn a_wildcard_is_expanded_and_one_that_finds_nothing_is_refused() {
    assert_eq!(check("wildcard", "day/b.* --summary").output.lines().last(), Some("1 of 1 ready"));
    let run = check("wildcard", "day/*.csv");
    assert!(run.code == 2 && run.complaints.contains("day/*.csv holds no offer file"), "{}", run.complaints);
}

#[test]
fn a_summary_has_a_line_for_each_file_and_for_each_missing_one() {
    insta::assert_snapshot!(
        check("summary", "day --summary --participant solar.json --participant wind.json").output
    );
    let codes = ["", " --strict"]
        .map(|flag| check("summary", &format!("day/b.XML --participant solar.json{flag}")).code);
    assert_eq!(codes, [0, 1]);
}

#[test]
fn the_csv_report_has_the_separator_of_its_language() {
    for (language, start) in [("en", "\u{feff}file,verdict,"), ("ro", "\u{feff}file;verdict;")] {
        check("report", &format!("day --report report.csv --language {language}"));
        let report =
            fs::read_to_string(Path::new(env!("CARGO_TARGET_TMPDIR")).join("desk/report/report.csv"))
                .unwrap();
        assert!(report.starts_with(start) && report.contains("sha256"), "{report}");
    }
}

/// Makes a fresh folder with two portfolios, and a table of each: one for OPCOM with a slip, and one for BRM.
fn tables(name: &str, code: &str) -> String {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("desk").join(name);
    let _ = fs::remove_dir_all(&folder);
    let table = |mw| format!("Day,2026-03-10\nMinutes,15\nInterval,Side,MW,Price RON/MWh\n1,Sell,{mw},420\n");
    for (path, content) in [
        ("day/solar-sell.csv", table("2.04")),
        ("day/wind-brm-sell.csv", table("3")),
        ("portfolios/solar.json", format!(r#"{{"version": 3, "name": "Solar", "code": "{code}"}}"#)),
        ("portfolios/notes.csv", "not a participant".into()),
        ("portfolios/wind.json", r#"{"version": 3, "name": "Wind", "brm_portfolio": "W-1"}"#.into()),
    ] {
        fs::create_dir_all(folder.join(path).parent().unwrap()).unwrap();
        fs::write(folder.join(path), content).unwrap();
    }
    folder.display().to_string()
}

fn on_tables(folder: &str, arguments: &str) -> Run {
    let common = "day --participant portfolios --at any --rate 5.0950 --quantities steps";
    licita(folder, arguments.split(' ').chain(common.split(' ')))
}

#[test]
fn a_folder_of_participant_files_gives_the_portfolios_and_a_tables_name_its_exchange() {
    let run = on_tables(&tables("named", "30XROEXAMPLE---X"), "check --summary");
    assert!(
        run.output.contains("Solar · OPCOM day-ahead") && run.output.contains("Wind · BRM day-ahead"),
        "{}",
        run.output
    );
}

#[test]
fn a_folder_gives_the_newer_of_a_file_and_its_fixed_copy() {
    let folder = tables("fixed", "30XROEXAMPLE---X");
    assert_eq!(on_tables(&folder, "check --fix --also quantity-decimals").code, 0);
    let run = on_tables(&folder, "check --summary");
    assert_eq!((run.code, run.output.lines().last()), (0, Some("2 of 2 ready")));
    assert!(run.complaints.contains("solar-sell.csv was skipped"), "{}", run.complaints);
    let copy = fs::File::options().write(true).open(Path::new(&folder).join("day/solar-sell.fixed.csv"));
    copy.unwrap().set_modified(std::time::UNIX_EPOCH).unwrap();
    let run = on_tables(&folder, "check --summary");
    assert_eq!(run.output.lines().last(), Some("1 of 2 ready, 1 with errors"));
    assert!(run.complaints.contains("solar-sell.fixed.csv was skipped"), "{}", run.complaints);
}

#[test]
fn a_slip_in_a_portfolios_code_fails_its_tables() {
    let run = on_tables(&tables("slip", "30XROEXAMPLE---Y"), "check --fix --also quantity-decimals");
    assert!(run.code == 1 && run.output.contains("Your settings give 30XROEXAMPLE---Y"), "{}", run.output);
}

#[test]
fn so_does_a_slip_in_a_participant_file_that_has_only_the_code() {
    let folder = tables("only-code", "30XROEXAMPLE---X");
    for (code, is_refused) in [("30XROEXAMPLE---X", false), ("30XROEXAMPLE---Y", true)] {
        fs::write(Path::new(&folder).join("own.json"), format!(r#"{{"version": 1, "code": "{code}"}}"#))
            .unwrap();
        let run = licita(
            &folder,
            "check day/solar-sell.csv --participant own.json --at any --quantities steps".split(' '),
        );
        assert_eq!(run.output.contains("Your settings give"), is_refused, "{}{}", run.output, run.complaints);
    }
}

#[test]
fn a_replaced_file_is_marked_and_not_packed() {
    let folder = tables("replaced", "30XROEXAMPLE---X");
    let day = Path::new(&folder).join("day");
    fs::copy(day.join("wind-brm-sell.csv"), day.join("wind-brm-sell_2.csv")).unwrap();
    let output = on_tables(&folder, "check --summary").output;
    let marked = Vec::from_iter(output.lines().filter(|line| line.contains("Replaced by a later file")));
    assert!(marked.len() == 1 && marked[0].contains("wind-brm-sell.csv"), "{output}");
    let output = on_tables(&folder, "convert --output upload.zip").output;
    assert!(output.contains("wind-brm-sell.csv: Left out") && output.contains("_2.csv: Packed"), "{output}");
}

#[test]
fn a_folder_is_packed_for_upload_without_its_faulty_files() {
    let folder = tables("packed", "30XROEXAMPLE---X");
    let run = on_tables(&folder, "convert --output upload.zip");
    assert!(
        run.code == 1 && run.output.contains("solar-sell.csv: Left out"),
        "{}{}",
        run.output,
        run.complaints
    );
    let archive =
        String::from_utf8_lossy(&fs::read(Path::new(&folder).join("upload.zip")).unwrap()).into_owned();
    assert!(archive.contains("Wind-brm-day-ahead-2026-03-10-sell.json") && !archive.contains("Solar"));
    on_tables(&folder, "check --fix --also quantity-decimals");
    let run = on_tables(&folder, "convert --output upload.zip");
    assert!(run.code == 0 && run.output.contains("2 of 2"), "{}", run.output);
    assert_eq!(on_tables(&folder, "convert --output upload.zip --to-minutes 60").code, 2);
}
