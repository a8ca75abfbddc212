//! What happens past each limit of `docs/reference/limits.md`, and just within some.

use std::io::{Cursor, Write};

use licita_engine::check::check;
use licita_engine::edit::grids;
use licita_engine::findings::{Rule, Verdict, msg};
use licita_engine::protocol::check::{CheckRequest, File, FileReport};
use licita_engine::protocol::edit::GridRequest;
use licita_simulate::auction::read_scenario;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::inputs::*;
use crate::readers::workbook;
use crate::{outcome, reader};

fn set(files: &[impl AsRef<[u8]>]) -> CheckRequest {
    let file = |bytes: &[u8]| File { name: "large".into(), bytes: bytes.into(), ..File::default() };
    CheckRequest {
        files: files.iter().map(|bytes| file(bytes.as_ref())).collect(),
        ..CheckRequest::default()
    }
}

fn report(bytes: impl AsRef<[u8]>) -> FileReport {
    check(&set(&[bytes])).unwrap().files.remove(0)
}

/// The key of the finding that comes first, which must refuse the file for its size.
fn refusal(bytes: impl AsRef<[u8]>) -> String {
    let report = report(bytes);
    assert_eq!((report.verdict, report.findings[0].rule), (Verdict::Fails, Rule::InputTooLarge));
    assert!(report.findings.len() <= 1_001);
    report.findings[0].message.key.to_string()
}

#[track_caller]
fn refuses(name: &str, text: &str, key: &str) {
    let keys = outcome(reader(name), text.as_bytes());
    assert!(keys.iter().any(|found| found == key), "{:?}", &keys[..keys.len().min(5)]);
}

fn sheet(rows: &str) -> String {
    format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")
}

#[test]
fn a_hundred_thousand_findings_on_one_line_each_have_their_place() {
    let text = opcom(&repeat(80, "", |offer| steps(offer + 1, 1_250, "125")));
    let findings = report(&text).findings;
    let places = findings.iter().filter(|finding| finding.rule == Rule::PriceDecimals);
    let columns: Vec<_> = places.map(|finding| finding.location.unwrap().column as usize).collect();
    let prices = text.lines().last().unwrap().match_indices("<Price v=\"");
    assert_eq!(columns.len(), 100_000);
    assert!(prices.map(|(at, tag)| at + tag.len() + 1).eq(columns));
}

#[test]
fn readers_and_rules_stop_at_too_many_findings() {
    for text in [
        opcom(&"<EnergyOffer/>".repeat(110_000)),
        opcom(&repeat(200_001, "", |name| format!("<u{name}/>"))),
        opcom(&steps(1, 200_001, "125")),
        brm(&repeat(110_000, ",", |_| "{}".into())),
        m7(&"<Ordr/>".repeat(40_000)),
        "Interval,Price,Quantity\n".to_owned() + &"1,x,y\n".repeat(110_000),
    ] {
        assert_eq!(refusal(text), "too-many-findings");
    }
}

#[test]
fn the_files_of_a_set_share_the_room_for_findings() {
    let (many, few) = (m7(&"<Ordr/>".repeat(20_000)), m7("<Ordr/>"));
    let files = check(&set(&[&many, &many, &few])).unwrap().files;
    let is_cut = |file: &FileReport| file.findings[0].rule == Rule::InputTooLarge;
    assert_eq!(files.iter().map(is_cut).collect::<Vec<_>>(), [false, true, false]);
}

#[test]
fn a_set_is_limited_in_files_bytes_and_entries() {
    assert_eq!(check(&set(&["<a/>"; 200])).unwrap().files.len(), 200);
    let (large, full) = (vec![b'<'; 40_000_000], "a,b\n".repeat(40) + &"1,".repeat(500_000));
    for request in [set(&["<a/>"; 201]), set(&[&large; 3]), set(&[&full; 2])] {
        assert_eq!(check(&request).unwrap_err().key, "set-too-large");
    }
}

#[test]
fn markup_is_limited() {
    let order = r#"<Ordr side="BUY" px="1" qty="100" dlvryAreaId="A" contractId="1" acctId="A" clearingAcctType="P"/>"#;
    let attributes = |name: &str| repeat(64, " ", |number| format!("{name}{number}='u'"));
    for (text, key) in [
        (m7(&order.repeat(100_001)), "too-many-offers"),
        (opcom(&format!("<a {}><a xmlns:q='u'/></a>", attributes("xmlns:p"))), "xml-too-many-prefixes"),
        (opcom(&format!("<a {}/>", attributes("a")).repeat(32_000)), "xml-too-many-elements"),
        (brm(&("0,".repeat(1_000_000) + "0")), "json-too-many-values"),
        (brm(&("[".repeat(100_000) + &"]".repeat(100_000))), "xml-too-deep"),
    ] {
        assert_eq!(refusal(text), key);
    }
}

#[test]
fn a_long_name_is_not_handed_down() {
    let zone = |length| opcom(&format!(r#"<TradingZone v="{}"/>{}"#, "Z".repeat(length), steps(1, 1, "5")));
    let is_refused =
        |text: String| report(text).findings.iter().any(|found| found.hint.key == "value-too-long");
    assert_eq!([200, 201].map(zone).map(is_refused), [false, true]);
    assert!(is_refused(brm("").replace("TEL", &"Z".repeat(201))));
    refuses(
        "session",
        &session(&order(1, "buy", r#""volume": 1"#)).replace("buy1", &"b".repeat(201)),
        "value-too-long",
    );
}

#[test]
fn tables_are_limited() {
    let grid = format!("Interval,{}\n", repeat(900, ",", |price| (price + 200).to_string()));
    for text in [
        "Interval".to_owned() + &",Price,Quantity".repeat(500),
        "Interval,Price,Quantity\n1,1,1\n".repeat(2_002),
        format!("Interval{}\n", ",Price,Quantity".repeat(499)).repeat(60),
        grid + &"1,1\n".repeat(1_200),
    ] {
        assert_eq!(refusal(text), "table-too-large");
    }
    assert_eq!(refusal(table(333_334)), "sheet-too-many-cells");
}

#[test]
fn an_editor_gets_only_the_first_rows_of_a_sparse_sheet() {
    let text = format!("a{}b\n{}", ",".repeat(399), "c,d\n".repeat(6_000));
    let grids = grids(&GridRequest { check: set(&[text]), file: 0 }).unwrap();
    assert_eq!((grids[0].columns.len(), grids[0].rows.len()), (400, 5_000));
}

#[test]
fn a_shared_text_or_formula_is_not_copied_in_full() {
    let cells = r#"<row><c t="s"><v>0</v></c><c><f t="shared" si="0" ref="B1:B2">FORMULA</f></c></row>
        <row><c t="s"><v>0</v></c><c><f t="shared" si="0"/></c></row>"#;
    let parts = format!("{}\x0c<sst><si><t>{}</t></si></sst>", sheet(cells), "ț".repeat(100_000));
    let check = set(&[workbook(parts.replace("FORMULA", "A1+1").as_bytes())]);
    let rows = grids(&GridRequest { check, file: 0 }).unwrap().remove(0).rows;
    let cut = "ț".repeat(300) + "…";
    assert_eq!(Vec::from_iter(rows.iter().flat_map(|row| &row.cells).flatten()), [&cut, "=A1+1", &cut, "=…"]);
}

#[test]
fn workbooks_are_limited() {
    let listed = |count| {
        let sheets = repeat(count, "", |at| format!(r#"<sheet name="S{at}" r:id="rId1"/>"#));
        let parts = format!(
            "{}\x0c<sst></sst>\x0c<a></a>\x0c<workbook><sheets>{sheets}</sheets></workbook>",
            sheet(&" ".repeat(100_000))
        );
        workbook(parts.replace("<a></a>", "<styleSheet></styleSheet>").as_bytes())
    };
    assert_eq!(refusal(listed(1_001)), "workbook-too-many-sheets");
    assert_eq!(
        [2, 100].map(|count| report(listed(count)).findings[0].message.key.to_string()),
        ["table-none", "workbook-broken"]
    );

    let styles = format!(r#"<numFmt formatCode="{}"/>{}"#, "0".repeat(100_000), "<xf/>".repeat(5_000));
    assert_eq!(refusal(workbook(format!("\x0c\x0c{styles}").as_bytes())), "sheet-too-many-cells");

    // Copies of one packed part, each well within the limit.
    let mut packed = ZipWriter::new(Cursor::new(Vec::new()));
    packed.start_file("part", SimpleFileOptions::DEFAULT).unwrap();
    packed.write_all(&vec![b' '; 1_000_000]).unwrap();
    let mut part = ZipArchive::new(packed.finish().unwrap()).unwrap();
    let mut bomb = ZipWriter::new_append(Cursor::new(workbook(b""))).unwrap();
    for copy in 0..101 {
        bomb.raw_copy_file_rename(part.by_index_raw(0).unwrap(), format!("part{copy}")).unwrap();
    }
    assert_eq!(refusal(bomb.finish().unwrap().into_inner()), "sheet-too-many-cells");
}

#[test]
fn our_own_json_is_limited() {
    let deep = "[".repeat(100_000) + &"]".repeat(100_000);
    refuses("scenario", &scenario(&deep), "xml-too-deep");
    refuses("session", &session(&deep), "xml-too-deep");
    refuses("scenario", &scenario(&"0,".repeat(5_000_000)), "json-too-many-values");
    refuses(
        "limits",
        &format!(r#"{{"version": 1, "overrides": [{}]}}"#, "0,".repeat(5_000)),
        "json-too-many-values",
    );
    refuses(
        "layout",
        &format!(r#"{{"version": 1, "namespace": "{}"}}"#, "n".repeat(1_000_000)),
        "file-too-large",
    );
    refuses(
        "lesson",
        &format!(r#"{{"version": 1, "title": "{}"}}"#, "t".repeat(5_000_000)),
        "file-too-large",
    );
}

#[test]
fn a_scenario_counts_the_problems_that_it_does_not_list() {
    let problems = read_scenario(scenario(&repeat(10_000, ",", |_| "0".into())).as_bytes()).unwrap_err();
    assert_eq!(problems[20..], [msg!("auction-more-problems", count = 9_980)]);
}

#[test]
fn sessions_are_limited() {
    refuses("session", &session(&repeat(100_001, ",", |_| "0".into())), "session-too-long");
    let basket =
        format!(r#"{{"at": "2026-03-10T07:00Z", "basket": {{"orders": [{}0]}}}}"#, "0,".repeat(1_000));
    refuses("session", &session(&basket), "json-too-many");
    let icebergs = repeat(1_200, ",", |id| order(id, ["buy", "sell"][id % 2], r#""volume": 999, "peak": 5"#));
    refuses("session", &session(&icebergs), "session-too-busy");
    // Each of these trades with the whole book, and is undone.
    let book = repeat(2_000, ",", |id| order(id, "sell", r#""volume": 0.1"#));
    let killed = repeat(1_001, ",", |id| order(id, "buy", r#""volume": 999, "execution": "FOK""#));
    refuses("session", &session(&format!("{book},{killed}")), "session-too-busy");
    // Each new period gets a copy of every border.
    let capacity = |from: usize, to: usize, period: String| {
        format!(
            r#"{{"at": "2026-03-10T07:00Z", "capacity": {{"from": "Z{from}", "to": "Z{to}", "mw": 1{period}}}}}"#
        )
    };
    let borders = repeat(2_500, ",", |at| capacity(at / 50, 50 + at % 50, String::new()));
    let period = |at: usize| {
        format!(r#", "end": "20{}-{:02}-{}T00:00Z""#, 30 + at / 100, 1 + at / 10 % 10, 10 + at % 10)
    };
    let periods = repeat(2_000, ",", |at| capacity(0, 1, period(at)));
    let zones = repeat(100, ",", |zone| format!(r#""Z{zone}""#));
    refuses(
        "session",
        &session(&format!("{borders},{periods}")).replace(r#""RO""#, &zones),
        "session-too-busy",
    );
}

#[test]
fn schemas_and_learning_are_limited() {
    refuses("xsd", &format!("<schema>{}</schema>", " ".repeat(2_000_000)), "file-too-large");
    let schema = set(&[include_bytes!("../../../../tests/fixtures/layouts/offer.xsd")]).files.pop();
    let against_schema = |body: &str| {
        check(&CheckRequest { schema: schema.clone(), ..set(&[opcom(body)]) })
            .unwrap()
            .files
            .remove(0)
            .findings
    };
    assert!(
        against_schema(&" ".repeat(2_000_000))
            .iter()
            .any(|found| found.message.key == "schema-file-too-large")
    );
    let strange = steps(1, 1, "5").replace(
        "<Type",
        &format!("<OfferIdentification {}/><Type", repeat(60, " ", |at| format!("a{at}=''"))),
    );
    let violations = |count| {
        let findings = against_schema(&(strange.repeat(count) + &" ".repeat(1_500_000)));
        findings.into_iter().find(|found| found.rule == Rule::SchemaViolation).unwrap()
    };
    assert_eq!([1, 100].map(|count| violations(count).location.is_some()), [true, false]);
    let kinds =
        repeat(20, "", |outer| format!("<a{outer}>{}</a{outer}>", repeat(20, "", |at| format!("<b{at}/>"))));
    refuses("learn", &opcom(&kinds), "learn-too-much");
}
