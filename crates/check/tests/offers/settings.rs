//! What is said of a faulty participant or limits file.

use licita_check::settings::{read_overrides, read_participant_with_extras};
use licita_findings::{Catalogue, Language, Message};

/// Each file's fault in both languages, under the file.
fn faults(files: &[String], read: fn(&[u8]) -> Option<Message>) -> String {
    let catalogues = Language::ALL.map(Catalogue::new);
    let tell = |file: &String| {
        let fault = read(file.as_bytes()).unwrap_or_else(|| panic!("{file} is read"));
        let [english, romanian] = catalogues.each_ref().map(|catalogue| catalogue.say(&fault));
        format!("{}\n  {english}\n  {romanian}\n", file.replace('\n', " ↵ "))
    };
    files.iter().map(tell).collect()
}

#[test]
fn participant_faults() {
    let fields = [
        r#""garantee": {}"#,
        r#""colour": 1"#,
        r#""code": 30"#,
        r#""suspended": "no""#,
        r#""balancing_until": "31.12.2026""#,
        r#""tariff": "0,45""#,
        r#""volume_limit": 200"#,
        r#""volume_limit": {"sell": -5}"#,
        "\"capacity\": {\"sell\": 5,\n\"sell\": 6}",
        r#""guarantee": {"constituted": "1.210.000"}"#,
        r#""guarantee": {"obligations_day": "2026-02-30"}"#,
        r#""guarantee": {"letter": {"opcom_bank": true}}"#,
        "\"markets\": {\"opcom-ida1\": {\n\"guarantee\": {\n\"vat\": 0.21}}}",
        r#""markets": {"opcom-ida-1": {}}"#,
        r#""markets": {"brm-day-ahead": {"guarantee": {"letter": {"expires": "2026-06-30"}}}}"#,
        r#""block_periods": {"A": {"minutes": 20, "from": 1, "to": 8}}"#,
        r#""block_periods": {"A": {"minutes": 15, "from": 9, "to": 8}}"#,
        r#""block_periods": {"A": {"minutes": 15, "from": 9}}"#,
        r#""tariff": 0,45"#,
    ];
    let whole = [
        r#"{"code": "X"}"#,
        r#"{"versoin": 1}"#,
        r#"{"version": "1"}"#,
        r#"{"version": 3, "new": 1}"#,
        r#"{"version": 1, "code": "#,
        "[1]",
        "<EnergyOfferMessage/>",
    ];
    let files = fields
        .map(|field| format!("{{\"version\": 2,\n{field}}}"))
        .into_iter()
        .chain(whole.map(String::from));
    insta::assert_snapshot!(faults(&Vec::from_iter(files), |bytes| read_participant_with_extras(bytes).err()));
}

#[test]
fn limits_faults() {
    let sound = r#"{"market": "opcom-day-ahead", "limit": "pairs", "value": 20, "from": "2026-06-01"}"#;
    let changes = [
        ("opcom-day-ahead", "opcom"),
        ("opcom-day-ahead", "opcom_day_ahead"),
        ("pairs", "price-flor-eur"),
        ("pairs", "groups"),
        ("pairs", "price-floor-eur"),
        ("20,", "-1,"),
        ("20,", "true,"),
        (r#""value": 20,"#, ""),
        ("from", "form"),
        ("2026-06-01", "1 June"),
    ];
    let files = changes.map(|(right, wrong)| {
        format!("{{\"version\": 1, \"overrides\": [\n{sound},\n{}]}}", sound.replacen(right, wrong, 1))
    });
    let told = faults(&files, |bytes| read_overrides(bytes).err()).replace(sound, "…");
    insta::assert_snapshot!(told);
}
