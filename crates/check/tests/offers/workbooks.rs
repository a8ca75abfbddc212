//! Workbooks in the formats that are read but not changed.

use licita_check::edit::edit;
use licita_protocol::edit::{Change, EditRequest};

use licita_cases::*;

const FORMATS: [&str; 3] = ["xls", "xlsb", "ods"];

fn sample(name: &str, format: &str) -> Case {
    case(fixture(&format!("workbooks/{name}.{format}")))
        .answering("side=sell day=2026-03-10 minutes=15 currency=RON")
}

fn refusal(case: &Case, change: Change) -> String {
    edit(&EditRequest { check: case.0.clone(), file: 0, change }).unwrap_err().key.to_string()
}

#[test]
fn each_format_gives_the_same_offers_and_converts() {
    for format in FORMATS {
        let case = sample("offer", format);
        assert_eq!(case.outcome(), sample("offer", "xlsx").outcome(), "{format}");
        for case in [case.converted(r#""format": "xml", "sender": "30XROEXAMPLE---X""#), case] {
            assert_eq!(case.offers(), "sell 1: 150.5@50 1200@80.5; sell 2: 130@70", "{format}");
        }
    }
}

#[test]
fn a_fix_is_offered_in_xlsx_alone_and_refused_elsewhere() {
    let with_fix =
        |format| sample("too-fine", format).last().findings.into_iter().find(|finding| finding.fix.is_some());
    let rule = with_fix("xlsx").unwrap().rule;
    for format in FORMATS {
        let case = sample("too-fine", format);
        assert!(with_fix(format).is_none() && case.outcome().contains(rule.name()), "{format}");
        assert_eq!(refusal(&case, Change::Fixes { also: vec![rule] }), "edit-read-only");
        assert_eq!(
            refusal(&case, Change::Cell { grid: 0, row: 1, column: 1, text: "1".into() }),
            "edit-read-only"
        );
        assert_eq!(refusal(&case, Change::Source("1".into())), "edit-read-only");
    }
}

/// Or else one such workbook would stop the fixing of a whole set.
#[test]
fn a_workbook_with_nothing_to_fix_is_left_as_it_is() {
    for case in FORMATS.map(|format| sample("offer", format)) {
        assert_eq!(case.edited(Change::Fixes { also: Vec::new() }).0.files, case.0.files);
    }
}

#[test]
fn html_and_xml_that_pose_as_a_workbook_are_named() {
    let key = |text: &str| case(text).last().findings[0].message.key.to_string();
    for text in [
        "<!DOCTYPE html><html><body><table><tr><td>Interval<td>Price</table>",
        "\u{feff}\r\n<TABLE border=1><TR><TD>Interval</TD></TR></TABLE>",
        "<meta charset=utf-8><table><tr><td>1</td></tr></table>",
        "MIME-Version: 1.0\r\nX-Document-Type: Workbook\r\n\r\n<html><table><tr><td>1</td></tr></table>",
        r#"<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"/>"#,
        r#"<office:document office:mimetype="application/vnd.oasis.opendocument.spreadsheet"/>"#,
    ] {
        assert_eq!(key(text), "workbook-markup", "{text}");
    }
    assert_eq!(key("<html><body>Please sign in</body></html>"), "unrecognised");
}
