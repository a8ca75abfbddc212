//! A sample of every version of each of our files, which must open in every later release.

use std::ops::ControlFlow;

use licita_check::settings::{
    read_layout, read_overrides, read_participant, read_participant_with_extras, write_participant,
    write_participant_with_extras,
};
use licita_findings::Message;
use licita_market::Market;
use licita_simulate::auction::{Auction, read_scenario, write_scenario};
use licita_simulate::lesson::read_lesson;
use licita_simulate::replay::{read_session, replay, write_session};
use serde_json::Value;

use crate::{file, said};

fn stored(name: &str) -> Vec<u8> {
    file(&format!("tests/fixtures/stored/{name}.json")).into_bytes()
}

/// Every key and value, whatever the spelling of its figures.
fn leaves(bytes: &[u8]) -> Vec<String> {
    fn collect(path: &str, value: &Value, found: &mut Vec<String>) {
        match value {
            Value::Object(members) => {
                members.iter().for_each(|(key, value)| collect(&format!("{path}.{key}"), value, found))
            }
            Value::Array(entries) => entries
                .iter()
                .enumerate()
                .for_each(|(at, value)| collect(&format!("{path}.{at}"), value, found)),
            _ => {
                let text = value.as_str().map_or(value.to_string(), str::to_owned);
                let instant = text.parse::<jiff::Timestamp>().ok().map(|instant| instant.to_string());
                found.push(format!(
                    "{path}={}",
                    text.parse::<f64>().ok().map(|figure| figure.to_string()).or(instant).unwrap_or(text)
                ));
            }
        }
    }
    let mut found = Vec::new();
    collect("", &serde_json::from_slice(bytes).unwrap(), &mut found);
    found
}

#[test]
fn version_1_of_each_file_opens_whole() {
    let scenario = read_scenario(&stored("scenario-1")).unwrap();
    let session = read_session(&stored("session-file-1")).unwrap();
    let participant = read_participant(&stored("participant-1")).unwrap();
    for (name, saved) in [
        ("scenario-1", write_scenario(&scenario)),
        ("session-file-1", write_session(&session)),
        ("participant-1", write_participant(&participant)),
    ] {
        let kept = leaves(saved.as_bytes());
        let lost: Vec<_> = leaves(&stored(name)).into_iter().filter(|leaf| !kept.contains(leaf)).collect();
        // A default need not be written.
        assert!(lost.iter().all(|leaf| leaf == ".auction=day-ahead"), "{name} loses {lost:?}");
    }
    let auction = Auction::new(&scenario).unwrap();
    assert_eq!(auction.verify(&stored("result-1")), Ok(Vec::new()));
    assert_eq!(
        auction.clear(|_| ControlFlow::Continue(())).unwrap().zones[0].intervals[0]
            .price
            .unwrap()
            .eur
            .value(),
        5.into()
    );
    let played = replay(&session).unwrap();
    assert_eq!((played.trades.len(), played.refusals().count()), (1, 0));
    let lesson = read_lesson(&stored("lesson-1")).unwrap();
    assert_eq!((lesson.steps.len(), said(&lesson.false_claims)), (2, String::new()));
    let limits = read_overrides(&stored("limits-1")).unwrap();
    assert_eq!((limits[0].market, limits[0].value), (Market::OpcomDayAhead, (-700).into()));
    assert_eq!(leaves(read_layout(&stored("layout-1")).unwrap().as_bytes()), leaves(&stored("layout-1")));
}

#[test]
fn later_versions_of_the_participant_file_open_whole_or_not_at_all() {
    for name in ["participant-2", "participant-3", "participant-4"] {
        let (participant, extras) = read_participant_with_extras(&stored(name)).unwrap();
        let saved = write_participant_with_extras(&participant, &extras);
        assert_eq!(leaves(saved.as_bytes()), leaves(&stored(name)));
        assert_eq!(read_participant(&stored(name)).unwrap_err().key, "participant-has-extras");
    }
}

#[test]
fn a_newer_version_of_each_is_refused_by_name() {
    type Reader = fn(&[u8]) -> Option<Vec<Message>>;
    let readers: [(&str, Reader); 7] = [
        ("scenario-1", |bytes| read_scenario(bytes).err()),
        ("result-1", |bytes| {
            Auction::read(&stored("scenario-1")).unwrap().verify(bytes).err().map(Vec::from)
        }),
        ("session-file-1", |bytes| read_session(bytes).err().map(Vec::from)),
        ("lesson-1", |bytes| read_lesson(bytes).err()),
        ("participant-1", |bytes| read_participant(bytes).err().map(Vec::from)),
        ("limits-1", |bytes| read_overrides(bytes).err().map(Vec::from)),
        ("layout-1", |bytes| read_layout(bytes).err().map(Vec::from)),
    ];
    for (name, read) in readers {
        let newer = String::from_utf8(stored(name)).unwrap().replacen(
            "\"version\": 1",
            "\"version\": 7, \"novelty\": 1",
            1,
        );
        let refusal = said(&read(newer.as_bytes()).unwrap());
        assert!(refusal.contains("version 7"), "{name}: {refusal}");
    }
}
