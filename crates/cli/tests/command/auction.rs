use std::path::Path;

use serde_json::{Value, json};

use crate::{Run, licita};

fn run(line: &str) -> Run {
    licita("auction", line.split(' '))
}

fn printed_json(line: &str) -> Value {
    serde_json::from_str(&run(line).output).unwrap()
}

#[test]
fn clear_prints_tables() {
    let lines = [
        "clear coupling-congested.json",
        "clear flow-based.json",
        "clear one-side-missing.json",
        "clear dropping-the-loser-is-wrong.json --language ro",
    ];
    insta::assert_snapshot!(lines.map(|line| format!("$ licita {line}\n{}", run(line).output)).join("\n"));
}

#[test]
fn clear_prints_the_result_file() {
    insta::assert_snapshot!(run("clear parent-cannot-save-child.json --format json").output);
}

#[test]
fn explanations_come_as_sentences_and_as_data() {
    let line = "clear paradoxical-rejection.json --explain coal --explain RO:2 --explain s1";
    assert!(run(line).output.contains("“coal” then loses 1,400.00 EUR."));
    let explanations = &printed_json(&format!("{line} --format json"))["explanations"];
    assert_eq!(explanations[0]["forced"]["losers"], json!([{"block": "coal", "surplus": -1400.0}]));
    assert_eq!(explanations[0]["forced"]["welfare_change"].as_f64(), Some(3600.0));
    assert_eq!(explanations[1]["causes"][0]["kind"], "marginal-order");
    assert_eq!(
        [&explanations[1]["causes"][0]["curve"], &explanations[2]["causes"][0]["curve"]],
        ["s2", "s1"]
    );
}

#[test]
fn a_blocks_explanation_has_the_price_at_which_it_turns() {
    // With the block in, the price falls to 10.
    let line = "clear paradoxical-rejection.json --explain coal";
    assert!(run(line).output.contains("accepted at a limit of 10.00 EUR/MWh, and not yet at 10.01 EUR/MWh."));
    let acceptance = |more: &str| {
        printed_json(&format!("{line} --format json{more}"))["explanations"][0]["acceptance"].clone()
    };
    assert_eq!(
        acceptance(""),
        json!({"currency": "EUR", "accepted_at": 10.0, "rejected_at": 10.01, "proved": true})
    );
    assert_eq!(acceptance(" --time-limit 0")["proved"], false);
    assert!(run(&format!("{line} --time-limit 0")).output.contains("Not finished"));
}

#[test]
fn clear_and_settle_share_their_limit_and_their_result() {
    let (book, dated) = ("slides-blocks.json", "--day 2026-03-10 --format json");
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let mut scenario: Value =
        serde_json::from_slice(&std::fs::read(crate::fixtures("auction").join(book)).unwrap()).unwrap();
    scenario["rate"] = json!(5);
    let (path, result) = (folder.join("rated.json"), folder.join("stopped.json"));
    std::fs::write(&path, scenario.to_string()).unwrap();
    let with = |command: &str, flags: &str, given: Option<&Path>| {
        let given = given.into_iter().flat_map(|path| ["--result", path.to_str().unwrap()]);
        licita("auction", [command, path.to_str().unwrap()].into_iter().chain(flags.split(' ')).chain(given))
    };
    let stopped = with("clear", "--time-limit 0 --format json", None).output;
    std::fs::write(&result, &stopped).unwrap();
    assert_eq!(with("clear", "--format json", Some(&result)).output, stopped);

    let (proved, limited) =
        (with("settle", dated, None), with("settle", &format!("{dated} --time-limit 0"), None));
    assert!(proved.code == 0 && !proved.output.contains("not proved"), "{}", proved.complaints);
    assert!(limited.output.contains("was not proved to be the best"));
    assert_eq!(with("settle", dated, Some(&result)).output, limited.output);

    let twice = with("settle", &format!("{dated} --result {}", result.display()), Some(&result));
    assert!(twice.code == 2 && twice.complaints.contains("No scenario is left"));
    std::fs::write(&result, run("clear spread.json --format json").output).unwrap();
    assert_eq!(with("settle", dated, Some(&result)).code, 2);
}

#[test]
fn a_time_limit_gives_a_valid_outcome_and_its_bound() {
    let result = printed_json("clear slides-blocks.json --time-limit 0 --format json");
    assert_eq!(result["status"], "best-found");
    assert!(result["welfare"].as_f64() < Some(7_720_400.0) && result["bound"].as_f64() >= Some(7_720_400.0));
}

#[test]
fn what_cannot_be_cleared_exits_with_two() {
    for (line, complaint) in [
        ("clear missing.json", "Cannot read missing.json"),
        ("clear spread.json --explain nobody", "There is no order “nobody”"),
        ("clear spread.json --explain RO:3", "There is no interval 3"),
        ("clear spread.json --time-limit soon", "give a number of seconds"),
        (
            "verify spread.json spread.json",
            "spread.json: This file holds an auction scenario, not an auction's result.",
        ),
    ] {
        let run = run(line);
        assert!(
            run.code == 2 && run.output.is_empty() && run.complaints.contains(complaint),
            "{}",
            run.complaints
        );
    }
}

#[test]
fn verify_passes_a_result_and_fails_a_changed_one() {
    let result = run("clear spread.json --format json").output;
    for (name, text, code) in [("right", result.clone(), 0), ("wrong", result.replace("120.00", "121.00"), 1)]
    {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}-result.json"));
        std::fs::write(&path, text).unwrap();
        let run = licita("auction", ["verify", "spread.json", path.to_str().unwrap(), "--format", "json"]);
        let report: Value = serde_json::from_str(&run.output).unwrap();
        assert_eq!((run.code, &report["valid"]), (code, &json!(code == 0)));
    }
}
