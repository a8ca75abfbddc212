//! Checking the largest legal offer file, from its bytes to the report: `cargo bench -p licita-engine`.

use std::fmt::Write;

use divan::Bencher;
use licita_engine::check::check;
use licita_engine::findings::Verdict;
use licita_engine::protocol::check::{CheckRequest, File};

/// 100 intervals of 32 pairs and 100 blocks, `copies` times over: more than one is illegal, and shows the scaling.
fn largest_file(copies: usize) -> Result<String, std::fmt::Error> {
    let mut text = String::from(include_str!("../../../tests/fixtures/offers/long-day.xml"));
    text.truncate(text.find("<EnergyOffer>").unwrap_or_default());
    for number in 0..200 * copies {
        let (kind, time, pairs) = match number % 200 {
            interval @ 0..100 => ("SQB", format!(r#"<Interval v="{}"/>"#, interval + 1), 32),
            _ => ("BLB15", r#"<BlockIdentification v="Bloc_33_80"/>"#.to_owned(), 1),
        };
        writeln!(
            text,
            "<EnergyOffer>\n<OfferIdentification v=\"O{number}\"/>\n<Version v=\"1\"/>\n<Type v=\"{kind}\"/>"
        )?;
        writeln!(text, "<TradingZone v=\"10YRO-TEL------P\"/>\n<Currency v=\"RON\"/>\n{time}")?;
        for pair in 1..=pairs {
            writeln!(
                text,
                r#"<Block><Pos v="{pair}"/><Price v="{}.25"/><Qty v="{}.5"/></Block>"#,
                20 * pair + number % 7,
                pair % 9
            )?;
        }
        text.push_str("</EnergyOffer>\n");
    }
    Ok(text + "</EnergyOfferMessage>\n")
}

#[divan::bench(args = [1, 10], sample_count = 50)]
fn largest_legal_file(bencher: Bencher, copies: usize) {
    let file = File {
        name: "sell.xml".into(),
        bytes: largest_file(copies).unwrap_or_default().into(),
        ..File::default()
    };
    let request = CheckRequest { files: vec![file], ..CheckRequest::default() };
    let verdict = || check(&request).ok()?.files.pop().map(|file| file.verdict);
    assert_eq!(verdict(), Some(if copies == 1 { Verdict::Passes } else { Verdict::Fails }));
    bencher.bench(verdict);
}

fn main() {
    divan::main();
}
