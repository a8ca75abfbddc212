//! Files as they really come, and files that are no offer.

use licita_findings::{Catalogue, Language, Rule};
use licita_market::Market;
use proptest::prelude::*;

use licita_cases::*;

use crate::expect::expect;

fn faulty() -> String {
    sell(&[step(1, "150.005@50 200@30"), block("B", "Bloc_33_80", "410@25"), child("C", "B")])
}

fn wide(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{}", text.replace("UTF-8", "UTF-16")).encode_utf16().flat_map(unit).collect()
}

/// `<Name v="1"/>` to `<Name> 1 </Name>`.
fn values_as_text(file: &str) -> String {
    let rewrite = |tag: &str| match tag
        .split_once(" v=\"")
        .and_then(|(name, rest)| Some((name, rest.split_once("\"/>")?)))
    {
        Some((name, (value, after))) if !value.contains('"') => format!("{name}> {value} </{name}>{after}"),
        _ => tag.to_owned(),
    };
    file.split('<').map(rewrite).collect::<Vec<_>>().join("<")
}

#[test]
fn the_form_of_a_file_does_not_change_what_is_read() {
    let clean = faulty();
    let resolution = "<Resolution v=\"PT15M\"/>\n";
    let prefixed = clean
        .replace("</", "\0")
        .replace('<', "<o:")
        .replace('\0', "</o:")
        .replace("<o:?", "<?")
        .replace("xmlns", "xmlns:o");
    let mut windows = clean.replace("UTF-8", "windows-1250").into_bytes();
    windows.extend(b"<!-- pre\xFE -->");
    let variants: [Vec<u8>; 12] = [
        clean.replace('\n', "\r\n").into(),
        clean.replace('\n', "").into(),
        clean.replace('"', "'").into(),
        clean.replace("Qty", "QTY").into(),
        format!("\u{feff}{clean}").into(),
        clean
            .replace(resolution, "")
            .replace("</EnergyOfferMessage", &format!("{resolution}</EnergyOfferMessage"))
            .into(),
        clean
            .replace(r#"<Currency v="RON"/>"#, "")
            .replace(resolution, &format!(r#"{resolution}<Currency v="RON"/>"#))
            .into(),
        values_as_text(&clean).into(),
        prefixed.into(),
        wide(&clean, u16::to_le_bytes),
        wide(&clean, u16::to_be_bytes),
        windows,
    ];
    let expected = case(clean).last();
    for (number, variant) in variants.into_iter().enumerate() {
        let case = case(variant);
        assert_eq!(case.outcome(), "price-decimals", "variant {number}");
        let report = case.last();
        assert_eq!(
            (&report.summary, &report.picture),
            (&expected.summary, &expected.picture),
            "variant {number}"
        );
    }
}

#[test]
fn a_layout_renames_everything_without_a_rebuild() {
    let renamed = faulty()
        .replace("EnergyOfferMessage", "Oferte")
        .replace("Price", "Pret")
        .replace("X02", "V")
        .replace(" v=", " val=");
    assert_ne!(case(renamed.clone()).outcome(), "price-decimals");
    let layout = r#"{"version": 1, "value_attribute": "val", "elements": {"root": "Oferte", "price": "Pret"}, "sides": {"V": "sell"}}"#;
    assert_eq!(
        case(renamed).with(|request| request.layout = Some(layout.into())).outcome(),
        "price-decimals"
    );
}

#[test]
fn unknown_element() {
    let wrapped = faulty()
        .replace("<EnergyOffer>", "<List><EnergyOffer>")
        .replace("</EnergyOffer>", "</EnergyOffer></List>");
    expect("unknown-element", [(case(wrapped), "price-decimals unknown-element?")]);
}

#[test]
fn an_intraday_session_is_told_from_the_head_or_the_name() {
    let market = |case: Case| case.last().summary.unwrap().market;
    let marked = || case(plain().replace("<Resolution", r#"<Session v="IDA2"/><Resolution"#));
    assert_eq!((market(marked()), marked().outcome()), (Market::OpcomIda2, String::new()));
    let named = |name: &str| case(plain()).with(|request| request.files[0].name = name.into());
    assert_eq!(market(named("sell_ida1.xml")), Market::OpcomIda1);
    assert_eq!(market(named("IDA1/sell.xml")), Market::OpcomDayAhead);
}

#[test]
fn a_bad_file_is_refused_with_its_cause() {
    let clean = plain();
    let mut not_utf8 = clean.clone().into_bytes();
    not_utf8.extend(b"<!-- \xFE -->");
    expect(
        "malformed-file",
        [
            (case(""), "malformed-file"),
            (case(&clean[..400]), "malformed-file"),
            (case((0..=255).collect::<Vec<u8>>()), "malformed-file"),
            (
                case(clean.replacen("\n", "\n<!DOCTYPE a [<!ENTITY e SYSTEM 'file.txt'>]>", 1)),
                "malformed-file",
            ),
            (case(clean.replace("</Block>", "")), "malformed-file"),
            (case(clean.replace("UTF-8", "UTF-16")), "malformed-file"),
            (case(not_utf8), "malformed-file"),
            (case(format!("\n{}", faulty())), "malformed-file price-decimals"),
        ],
    );
    expect(
        "unrecognised-file",
        [
            (case("%PDF-1.7"), "unrecognised-file"),
            (case("<DataSet><Body/></DataSet>"), "unrecognised-file"),
            (case("<Acknowledgement_MarketDocument/>"), "unrecognised-file"),
            (case("<Invoice/>"), "unrecognised-file"),
            (case(r#"{"version": 1, "zones": []}"#), "unrecognised-file"),
        ],
    );
    expect("input-too-large", [(case("<a>".repeat(100)), "input-too-large")]);
}

proptest! {
    #[test]
    fn every_cut_of_a_file_is_malformed(length in 0..faulty().trim_end().len()) {
        prop_assert_eq!(case(&faulty()[..length]).outcome(), "malformed-file");
    }

    #[test]
    fn any_damage_gives_a_report_that_can_be_worded(
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..4_usize, "[<>&\"'/0-9eE,.ț -]{0,3}|9{28}"), 1..5),
    ) {
        let mut bytes = faulty().into_bytes();
        for (at, removed, inserted) in edits {
            let at = at.index(bytes.len());
            bytes.splice(at..(at + removed).min(bytes.len()), inserted.bytes());
        }
        let report = case(bytes).participant(r#""guarantee": {"constituted": 1}"#).last();
        let catalogue = Catalogue::new(Language::Romanian);
        for finding in &report.findings {
            prop_assert!(catalogue.has(&finding.message.key) && !catalogue.say(&finding.hint).is_empty());
            prop_assert!(finding.location.is_none_or(|at| at.line as usize <= report.lines().count() + 1));
        }
    }
}

#[test]
fn a_file_that_is_cut_short_is_held_against_its_own_markets_rules() {
    let cited = |name: &str, text: &str| {
        let report = case(text).with(|request| request.files[0].name = name.into()).last();
        in_english(report.clause(Rule::MalformedFile).unwrap())
    };
    let xml = "<EnergyOfferMessage><EnergyOffer>";
    assert!(cited("sell.xml", xml).ends_with("6.3.50"));
    assert!(cited("sell-IDA2.xml", xml).ends_with("8.2.54"));
    assert!(cited("sell.json", r#"{"auctionId": "#).ends_with("II.2(1)"));
    assert!(!cited("orders.xml", "<OrdrEntry><OrdrList>").contains("day-ahead"));
}
