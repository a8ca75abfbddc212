use std::fs;

use serde_json::{Value, json};

use crate::{fixtures, licita};

#[test]
fn the_sample_sessions_give_their_answers() {
    let names = fs::read_dir(fixtures("sessions")).unwrap().map(|entry| entry.unwrap().file_name());
    let names: Vec<String> =
        names.filter_map(|name| Some(name.to_str()?.strip_suffix(".expected.json")?.to_owned())).collect();
    assert!(!names.is_empty());
    for name in names {
        let answer = fs::read(fixtures("sessions").join(format!("{name}.expected.json"))).unwrap();
        let expected: Value = serde_json::from_slice(&answer).unwrap();
        let run = licita("sessions", ["replay", &format!("{name}.json"), "--format", "json"]);
        let result: Value = serde_json::from_str(&run.output).unwrap();
        let trades = |file: &Value| -> Vec<Value> {
            let brief = |trade: &Value| {
                json!([trade["buy"], trade["sell"], trade["price"].as_f64(), trade["volume"].as_f64()])
            };
            file["trades"].as_array().unwrap().iter().map(brief).collect()
        };
        let rejected: Vec<&Value> =
            result["rejected"].as_array().unwrap().iter().map(|order| &order["id"]).collect();
        assert_eq!((trades(&result), &json!(rejected)), (trades(&expected), &expected["rejected"]), "{name}");
        assert_eq!(run.code, i32::from(!rejected.is_empty()), "{name}");
    }
}

#[test]
fn tells_the_story_in_either_language() {
    let story = |file, language| licita("sessions", ["replay", file, "--language", language]).output;
    insta::assert_snapshot!(story("capacity-rises.json", "en") + &story("refusals.json", "ro"));
}

#[test]
fn prints_json() {
    insta::assert_snapshot!(licita("sessions", ["replay", "capacity-rises.json", "--format", "json"]).output);
}

#[test]
fn names_a_file_of_another_kind() {
    let run = licita("offers", ["replay", "full-day.xml"]);
    assert_eq!((run.code, run.output.as_str()), (2, ""));
    assert!(run.complaints.contains("OPCOM"), "{}", run.complaints);
}
