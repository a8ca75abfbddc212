//! A layout learnt from accepted files, none of whose names are the built-in ones.

use licita_check::settings::learn_layout;
use licita_protocol::check::File;
use licita_protocol::layout::{LearnRequest, Learnt};

use licita_cases::*;

fn learn(files: &[Vec<u8>], named: &[(&str, &str)]) -> Learnt {
    let files = files.iter().map(|bytes| File { bytes: bytes.clone(), ..File::default() }).collect();
    learn_layout(&LearnRequest {
        files,
        named: named.iter().map(|&(role, name)| (role.into(), name.into())).collect(),
    })
    .unwrap()
}

fn accepted(side: &str) -> Vec<u8> {
    fixture(&format!("layouts/accepted-{side}.xml"))
}

#[test]
fn a_learnt_layout_reads_and_writes() {
    assert_eq!(case(accepted("sell")).outcome(), "unrecognised-file");
    let learnt = learn(&[accepted("sell"), accepted("buy")], &[]);
    assert_eq!(
        (&learnt.open, &learnt.copied),
        (&Vec::new(), &vec!["Canal".to_owned()]),
        "{:?}",
        learnt.matches
    );
    let layout = learnt.layout.unwrap();
    assert!(["123.45", "EXAMPLE", "EXEMPLU"].iter().all(|secret| !layout.contains(secret)));
    let with_layout = |file: Vec<u8>| case(file).with(|request| request.layout = Some(layout.clone()));

    let read = with_layout(accepted("sell"));
    assert_eq!(read.outcome(), "");
    assert_eq!(
        read.offers(),
        "sell 5: 123.45@10 234.56@17.5; sell 6: 123.45@11; sell C 33-80: 345.67@5; sell D 33-40: 345.67@5"
    );

    let ours = buy(&[step(1, "150@50"), block("P", "Bloc_33_80", "410@1"), child("C", "P")]);
    let written = with_layout(ours.clone().into()).converted("");
    assert_eq!(written.offers(), case(ours).offers());
    insta::assert_snapshot!("written-in-a-learnt-layout", written.text());
}

#[test]
fn what_the_files_do_not_show_is_asked_or_refused() {
    let rounded = String::from_utf8(accepted("buy"))
        .unwrap()
        .replace("99.99", "99")
        .replace("11.11", "11")
        .into_bytes();
    assert_eq!(learn(std::slice::from_ref(&rounded), &[]).layout, None);
    let named = [("price", "Tarif"), ("interval", "Sfert"), ("offer_type", "Gen"), ("offer_id", "Cheie")];
    let layout = learn(&[rounded], &named).layout;
    assert_eq!(
        case(accepted("buy")).with(|request| request.layout = layout.clone()).offers(),
        "buy 9: 99.99@1 11.11@3"
    );
    assert_eq!(
        case(plain()).with(|request| request.layout = layout).convert("").unwrap_err().key,
        "layout-lacks-side"
    );
}

#[test]
fn a_file_can_show_that_the_codes_are_the_other_way_round() {
    let swapped = plain().replace("X02", "X01");
    let layout = learn(&[swapped.clone().into()], &[]).layout;
    assert_eq!(case(swapped).with(|request| request.layout = layout).offers(), "sell 1: 150@50 200@80");
}
