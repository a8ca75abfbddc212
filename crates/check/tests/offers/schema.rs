//! A member's XSD. The verdicts are compared with those of `xmllint`, from libxml2.

use std::io::Write;
use std::process::{Command, Stdio};

use licita_check::settings::read_schema;
use licita_findings::Rule;
use licita_protocol::check::File;

use licita_cases::*;

use crate::expect::expect;

fn with_schema(file: &str) -> Case {
    let schema = File { name: "offer.xsd".into(), bytes: fixture("layouts/offer.xsd"), ..File::default() };
    case(file).with(|request| request.schema = Some(schema))
}

/// The line of its first complaint.
fn xmllint(file: &str) -> Option<u32> {
    let schema = format!("{}/../../tests/fixtures/layouts/offer.xsd", env!("CARGO_MANIFEST_DIR"));
    let command = Command::new("xmllint")
        .args(["--nonet", "--noout", "--schema", &schema, "-"])
        .stdin(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn();
    let mut child = command.expect("this test needs xmllint: install libxml2-utils");
    child.stdin.take().unwrap().write_all(file.as_bytes()).unwrap();
    let done = child.wait_with_output().unwrap();
    (!done.status.success())
        .then(|| String::from_utf8(done.stderr).unwrap().split(':').nth(1).unwrap().parse().unwrap())
}

#[test]
fn agrees_with_xmllint() {
    let valid = String::from_utf8(fixture("offers/named-period.xml")).unwrap();
    let pair = r#"<Block><Pos v="1"/><Price v="410.00"/><Qty v="60.0"/></Block>"#;
    let changes = [
        ("", "", false),
        ("410.00", "+410.0000", false),
        (r#"v="70""#, r#"v="100""#, false),
        ("410.00", "410.005", true),
        ("60.0", "-1", true),
        (r#"v="70""#, r#"v="101""#, true),
        (r#"v="RON""#, r#"v="LEI""#, true),
        ("30XROEXAMPLE---X", "30xROEXAMPLE---X", true),
        ("A01", "A02", true),
        (r#"v="B""#, &format!(r#"v="{}""#, "B".repeat(36)), true),
        (r#"<Version v="1"/>"#, "", true),
        (r#"<Version v="1"/>"#, r#"<Version v="1" note="x"/>"#, true),
        (r#"<Version v="1"/>"#, "<Version>1</Version>", true),
        (r#"<Version v="1"/>"#, r#"<Version v="1"/><Extra/>"#, true),
        (r#"<Price v="410.00"/><Qty v="60.0"/>"#, r#"<Qty v="60.0"/><Price v="410.00"/>"#, true),
        ("T08:30:00Z", "T08:30Z", true),
        ("eterra", "other", true),
        (pair, "", true),
    ];
    for (from, to, is_invalid) in changes {
        let file = valid.replacen(from, to, 1);
        let findings = with_schema(&file).last().findings;
        let ours = findings
            .iter()
            .find(|finding| finding.rule == Rule::SchemaViolation)
            .map(|finding| finding.location.unwrap().line);
        assert_eq!((ours.is_some(), xmllint(&file).is_some()), (is_invalid, is_invalid), "{to}");
        // For a child too few or too many, libxml2 points at a child, and we at their offer.
        assert!(ours == xmllint(&file) || from.starts_with('<') && ours == Some(11), "{to}: {ours:?}");
    }
    assert_eq!(xmllint(&with_schema(&plain()).converted("").text()), None);
}

#[test]
fn schema_violation() {
    let valid = case(plain()).converted("").text();
    assert!(with_schema(&valid).last().not_checked.iter().all(|gap| gap.rule != Rule::SchemaViolation));
    expect(
        "schema-violation",
        [
            (with_schema(&valid.replace("RON", "LEI")), "schema-violation"),
            (with_schema(&valid.replace("150.00", "150,00")), "invalid-value"),
        ],
    );
}

#[test]
fn a_schema_that_cannot_be_used_is_refused() {
    let schema = |inner: &str| {
        format!(r#"<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">{inner}</xs:schema>"#)
    };
    for (text, key) in [
        (schema(r#"<xs:include schemaLocation="types.xsd"/>"#), "schema-includes"),
        (schema("<a>"), "xml-mismatched-tag"),
        (plain(), "wrong-kind"),
    ] {
        assert_eq!(read_schema(text.as_bytes()).unwrap_err().key, key);
    }
}
