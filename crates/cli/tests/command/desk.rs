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
