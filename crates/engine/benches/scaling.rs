//! Each main reader on an input and on ten times as much: `cargo bench -p licita-engine --bench scaling`.

#[path = "../tests/bad_input/inputs.rs"]
mod inputs;

use divan::Bencher;
use inputs::*;
use licita_engine::check::{check, word};
use licita_engine::findings::{Catalogue, Language, Rule};
use licita_engine::market::draft::Given;
use licita_engine::market::{Resolution, Side};
use licita_engine::protocol::check::{CheckRequest, File};
use licita_engine::replay::{read_session, replay};
use licita_simulate::auction::Auction;
use licita_simulate::sandbox::{pack_link, unpack_link};
use rust_xlsxwriter::{Workbook, XlsxError};

const TIMES: [usize; 2] = [1, 10];

/// From the bytes to a worded report.
fn checking(bencher: Bencher, bytes: impl Into<Vec<u8>>) {
    let given = Given {
        day: "2026-03-10".parse().ok(),
        side: Some(Side::Sell),
        minutes: Some(Resolution::Quarter),
        currency: Some("RON".into()),
        ..Given::default()
    };
    let file = File { name: "offer".into(), bytes: bytes.into(), given };
    let request = CheckRequest { files: vec![file], ..CheckRequest::default() };
    let catalogue = Catalogue::new(Language::English);
    let is_read = || {
        let report = check(&request).unwrap_or_default();
        divan::black_box(word(&report, &catalogue));
        report.files.iter().any(|file| file.summary.is_some() && file.clause(Rule::InputTooLarge).is_none())
    };
    assert!(is_read());
    bencher.bench_local(is_read);
}

#[divan::bench(args = TIMES)]
fn opcom_pairs(bencher: Bencher, times: usize) {
    checking(bencher, opcom(&repeat(96, "", |offer| steps(offer + 1, 100 * times, "25"))));
}

#[divan::bench(args = TIMES)]
fn opcom_findings_on_one_line(bencher: Bencher, times: usize) {
    checking(bencher, opcom(&repeat(10_000 * times, "", |_| steps(1, 1, "25"))));
}

#[divan::bench(args = TIMES)]
fn opcom_chain_of_blocks(bencher: Bencher, times: usize) {
    let block = |id: usize| {
        format!(
            r#"<EnergyOffer><OfferIdentification v="B{}"/><Type v="BLB15"/><BlockIdentification v="Bloc_33_80"/>
            <LinkedOffer v="B{id}"/><Block><Price v="1"/><Qty v="1"/></Block></EnergyOffer>"#,
            id + 1
        )
    };
    checking(bencher, opcom(&repeat(2_000 * times, "", block)));
}

#[divan::bench(args = TIMES)]
fn brm_points(bencher: Bencher, times: usize) {
    let points = repeat(100 * times, ",", |price| format!(r#"{{"price": {price}, "volume": -5}}"#));
    let curve = |at| {
        format!(r#"{{"contractId": "BRM_QH_DA_1-20260310-{:02}_QH", "curvePoints": [{points}]}}"#, at + 1)
    };
    checking(bencher, brm(&repeat(96, ",", curve)));
}

#[divan::bench(args = TIMES)]
fn m7_orders(bencher: Bencher, times: usize) {
    let order = r#"<Ordr side="BUY" px="8250" qty="12500" dlvryAreaId="10YRO-TEL------P"
        dlvryStart="2026-03-10T13:00:00Z" dlvryEnd="2026-03-10T14:00:00Z"/>"#;
    checking(bencher, m7(&order.repeat(5_000 * times)));
}

#[divan::bench(args = TIMES)]
fn csv_rows(bencher: Bencher, times: usize) {
    checking(bencher, table(10_000 * times));
}

fn as_workbook(csv: &str) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    for (row, line) in (0..).zip(csv.lines()) {
        sheet.write_row(row, 0, line.split(','))?;
    }
    workbook.save_to_buffer()
}

#[divan::bench(args = TIMES)]
fn xlsx_rows(bencher: Bencher, times: usize) {
    checking(bencher, as_workbook(&table(10_000 * times)).unwrap_or_default());
}

fn curves(count: usize) -> String {
    let curve = |id: usize| {
        let (interval, price) = (id % 96 + 1, id % 997);
        format!(
            r#"{{"id": "c{id}", "zone": "RO", "side": "sell", "interval": {interval}, "steps": [[{price}, 5]]}}"#
        )
    };
    scenario(&repeat(count, ",", curve))
}

#[divan::bench(args = TIMES)]
fn scenario_curves(bencher: Bencher, times: usize) {
    let text = curves(10_000 * times);
    bencher.bench(|| assert!(Auction::read(text.as_bytes()).is_ok()));
}

#[divan::bench(args = TIMES)]
fn link_curves(bencher: Bencher, times: usize) {
    let link = pack_link(&curves(10_000 * times));
    bencher.bench(|| assert!(unpack_link(&link).is_ok()));
}

#[divan::bench(args = TIMES)]
fn session_events(bencher: Bencher, times: usize) {
    let text =
        session(&repeat(5_000 * times, ",", |id| order(id, ["buy", "sell"][id % 2], r#""volume": 1"#)));
    bencher.bench(|| assert!(read_session(text.as_bytes()).and_then(|session| replay(&session)).is_ok()));
}

fn main() {
    divan::Divan::default().sample_count(10).config_with_args().main();
}
