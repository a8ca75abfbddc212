//! What was released and is superseded still gives what it gave.
#![cfg(test)]
#![allow(deprecated)]

use std::ops::ControlFlow;

use licita_cases::{case, fixture, plain, sell, step};
use licita_findings::{Catalogue, Language};

use licita_engine::auction::{Auction, Json, block_explanation_json};

#[test]
fn the_light_check_leaves_out_fixes_changes_and_what_is_live() {
    let mut request = case(sell(&[step(1, "100.005@1")])).then(plain()).0;
    request.previous = case(sell(&[step(2, "150@50")])).0.files;
    let mut expected = licita_engine::check::check(&request).unwrap();
    assert!(expected.files[0].findings[0].fix.is_some() && expected.files[1].changes.is_some());
    expected.live.clear();
    for file in &mut expected.files {
        file.changes = None;
        file.findings.iter_mut().for_each(|finding| finding.fix = None);
    }
    assert_eq!(licita_engine::check::check_light(&request).unwrap(), Some(expected));
}

#[test]
fn an_explanation_is_a_json_value_with_exact_numbers() {
    let auction = Auction::read(&fixture("auction/parent-cannot-save-child.json")).unwrap();
    let result = auction.clear(|_| ControlFlow::Continue(())).unwrap();
    let explanation = auction.explain_block(&result, "parent").unwrap();
    let json = block_explanation_json(&explanation, &Catalogue::new(Language::English));
    let Json::Object(members) = &json else { panic!("{json}") };
    assert_eq!(members[0], ("block".into(), "parent".into()));
    assert!(json.to_string().contains(r#""surplus": 1200.00,"#), "{json}");
}
