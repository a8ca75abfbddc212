//! Several portfolios, and the board that their files make.

use licita_cases::*;
use licita_check::board;
use licita_check::portfolios::split_by_sheet;
use licita_check::settings::read_portfolio;
use licita_convert::bundle::bundle;
use licita_findings::{Rule, Verdict};
use licita_protocol::board::Board;

const CODES: [&str; 3] = ["30XROEXAMPLE-1-R", "30XROEXAMPLE-2-O", "30XROEXAMPLE-3-L"];
const TABLE: &str = "Sell offer\nDelivery day;10.03.2026\nHour;Price RON;MW\n1;100;5";

/// Solar has a volume limit of 10 MW, and Wind is expected to sell and to buy.
fn at_desk(case: Case) -> Case {
    let expected =
        r#"[{"market": "opcom-day-ahead", "side": "sell"}, {"market": "opcom-day-ahead", "side": "buy"}]"#;
    let files = [
        format!(
            r#"{{"version": 3, "name": "Solar", "code": "{}", "volume_limit": {{"sell": 10}}}}"#,
            CODES[0].to_lowercase()
        ),
        format!(r#"{{"version": 3, "name": "Wind", "code": "{}", "expected": {expected}}}"#, CODES[1]),
    ];
    case.with_extras(|extras| {
        extras.portfolios = files.map(|file| read_portfolio(file.as_bytes()).unwrap()).into()
    })
}

fn from(sender: usize, pairs: &str) -> String {
    sell(&[step(1, pairs)]).replace("30XROEXAMPLE---X", CODES[sender])
}

fn board_of(case: &Case) -> Board {
    board::check(&case.0, &case.1).unwrap()
}

fn named(case: Case, names: &[&str]) -> Case {
    case.with(|request| {
        request.files.iter_mut().zip(names).for_each(|(file, name)| file.name = (*name).into())
    })
}

#[test]
fn each_file_is_held_against_its_own_portfolio_alone() {
    let case = at_desk(case(from(0, "100@20")).then(from(1, "100@20")).then(from(2, "100@20")));
    let board = board_of(&case);
    assert_eq!(Vec::from_iter(board.rows.iter().map(|row| row.portfolio)), [Some(0), Some(1), None]);
    let rules = |index: usize| {
        let findings = board.report.files[index].findings.iter().map(|finding| finding.rule);
        Vec::from_iter(findings.filter(|&rule| rule != Rule::MissingIntervals).map(Rule::name))
    };
    assert_eq!([0, 1, 2].map(rules), [vec!["volume-limit"], vec![], vec!["participant-mismatch"]]);
    assert_eq!(in_english(&board.total(false)), "1 of 4 ready, 2 with errors, 1 missing");
    assert_eq!(
        in_english(&board.missing[0].describe()),
        "Missing: the buy offer of Wind for OPCOM day-ahead, 10 March 2026"
    );
}

#[test]
fn a_table_finds_its_portfolio_by_its_name_or_a_cell_and_is_incomplete_without() {
    let labelled = format!("Portfolio: wind\n{TABLE}");
    let case = named(at_desk(case(TABLE).then(labelled).then(TABLE)), &["solar_10.03.csv", "a.csv", "b.csv"]);
    assert_eq!(
        Vec::from_iter(board_of(&case).rows.iter().map(|row| row.portfolio)),
        [Some(0), Some(1), None]
    );
    assert_eq!(case.verdicts(), [Verdict::Passes, Verdict::Passes, Verdict::Incomplete]);
}

#[test]
fn a_workbook_with_a_sheet_for_each_portfolio_is_split() {
    let mut book = rust_xlsxwriter::Workbook::new();
    for (name, power) in [("Solar", 4), ("Wind", 30)] {
        let sheet = book.add_worksheet().set_name(name).unwrap();
        sheet.write(0, 0, "Sell offer, delivery day 10.03.2026").unwrap();
        sheet.write_row(1, 0, ["Hour", "Price RON", "MW"]).unwrap().write_row(2, 0, [1, 100, power]).unwrap();
    }
    let mut case = at_desk(case(book.save_to_buffer().unwrap()));
    case.0.files = split_by_sheet(case.0.files.remove(0), &case.1.portfolios);
    let board = board_of(&case);
    let files = board.report.files.iter().zip(&board.rows);
    let read = files.map(|(file, row)| {
        (row.portfolio, file.verdict, file.summary.as_ref().unwrap().sell_mwh.quoted().to_string())
    });
    assert_eq!(
        Vec::from_iter(read),
        [(Some(0), Verdict::Passes, "4.0".into()), (Some(1), Verdict::Passes, "30.0".into())]
    );
}

#[test]
fn a_row_has_the_hash_of_its_file_and_what_rounding_would_change() {
    assert_eq!(
        board_of(&case("abc")).rows[0].sha256,
        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"
    );
    let board = board_of(&case(hourly(sell(&[step(1, "100@1.26"), step(2, "100@2.07"), step(25, "100@9")]))));
    let [(rule, change)] = board.rows[0].fix_changes[..] else { panic!("{:?}", board.rows[0]) };
    assert_eq!(
        (rule, change.quoted().to_string(), board.rows[0].left_out),
        (Rule::QuantityDecimals, "0.07".into(), 1)
    );
}

#[test]
fn an_archive_has_each_sound_file_under_a_name_of_its_own() {
    let case = case(from(0, "100@5")).then(from(1, "100@5")).then(TABLE).then(from(1, "100.001@5"));
    let case = named(at_desk(case), &["offer.xml", "Offer.xml", "wind.csv", "bad.xml"]);
    let bundle = bundle(&case.0, &case.1, "2026-03-09T08:30:00Z".parse().unwrap()).unwrap();
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(bundle.archive.unwrap().bytes)).unwrap();
    let names = Vec::from_iter(archive.file_names().map(|name| name.unwrap().into_owned()));
    assert_eq!(names, ["offer.xml", "Offer-2.xml", "Wind-opcom-day-ahead-2026-03-10-sell.xml"]);
    let [first, _, converted] =
        [0, 1, 2].map(|index| std::io::read_to_string(archive.by_index(index).unwrap()).unwrap());
    assert_eq!(first, from(0, "100@5"));
    assert!(converted.contains(CODES[1]) && converted.contains(r#"<Qty v="5.0"/>"#), "{converted}");
    assert!(
        bundle.entries[3].written.is_empty()
            && in_english(&bundle.entries[3].notes[0]).contains("3 decimals")
    );
}

#[test]
fn the_nights_of_a_solar_day_are_no_warnings_but_a_hole_in_it_is() {
    let table = |hole: u32| {
        let row = |hour: u32| {
            format!("\n{hour};0;{}", if (8..=18).contains(&hour) && hour != hole { 5 } else { 0 })
        };
        case(format!(
            "Sell offer\nDelivery day;10.03.2026\nHour;Price RON;MW{}",
            String::from_iter((1..=24).map(row))
        ))
    };
    assert_eq!([table(0).outcome(), table(12).outcome()], ["", "zero-quantity?"]);
    let file = |hole: i64| {
        case(hourly(sell(&Vec::from_iter(
            (8..=18).filter(|&hour| hour != hole).map(|hour| step(hour, "0@5")),
        ))))
    };
    assert_eq!(
        [0, 12].map(|hole| file(hole).said("missing-intervals").concat()),
        ["", "Nothing is offered for 11:00–12:00 CET."]
    );
}
