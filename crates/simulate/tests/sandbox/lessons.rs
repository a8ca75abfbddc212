use licita_protocol::sandbox::{LessonStep, Translated};
use licita_simulate::lesson::{read_lesson, read_with_goals};

use crate::{file, said};

fn texts(step: &LessonStep) -> impl Iterator<Item = &Translated> {
    step.question
        .iter()
        .flat_map(|question| question.options.iter().chain([&question.text]))
        .chain([&step.text])
}

#[test]
fn every_lesson_is_true_asks_a_question_and_has_both_languages() {
    let index = file("static/lessons/index.txt");
    assert!(index.lines().count() >= 14);
    for name in index.lines() {
        let text = file(&format!("static/lessons/{name}.json"));
        let lesson =
            read_lesson(text.as_bytes()).unwrap_or_else(|reasons| panic!("{name}: {}", said(&reasons)));
        assert_eq!(said(&lesson.false_claims), "", "{name}");
        assert!(text.matches("\"claims\"").count() >= 2, "{name}");
        assert!(lesson.steps.iter().any(|step| step.question.is_some()), "{name}");
        let mut all = lesson.steps.iter().flat_map(texts).chain([&lesson.title, &lesson.summary]);
        assert!(all.all(|text| !text.en.is_empty() && !text.ro.is_empty()), "{name}");
    }
}

#[test]
fn a_false_claim_and_a_broken_step_are_named() {
    let lesson = file("static/lessons/paradoxical-rejection.json");
    let wrong = read_lesson(lesson.replace("-1400", "-1300").as_bytes()).unwrap();
    assert!(
        said(&wrong.false_claims).starts_with("Step 2: For coal the lesson claims (-1300 EUR"),
        "{}",
        said(&wrong.false_claims)
    );
    for (from, to, cause) in [
        ("\"answer\": 3", "\"answer\": 4", "Step 2: The question's answer"),
        ("[70, 70]", "[70, 70, 70]", "Step 2: blocks[0]"),
        ("\"claims\"", "\"clams\"", "unknown field"),
    ] {
        let reasons = said(&read_lesson(lesson.replace(from, to).as_bytes()).unwrap_err());
        assert!(reasons.contains(cause), "{reasons}");
    }
}

#[test]
fn a_false_claim_of_trades_and_a_slip_in_an_event_are_named() {
    let lesson = file("static/lessons/capacity-rises.json");
    let wrong = read_lesson(lesson.replace(r#""hydro", 47"#, r#""hydro", 48"#).as_bytes()).unwrap();
    assert!(said(&wrong.false_claims).starts_with("Step 2: For trades"), "{}", said(&wrong.false_claims));
    let reasons = said(&read_lesson(lesson.replace(r#""mw": 30"#, r#""mv": 30"#).as_bytes()).unwrap_err());
    assert!(reasons.starts_with("Step 2: events[5].capacity.mv"), "{reasons}");
}

#[test]
fn a_goal_must_be_open_at_first_and_reached_by_its_solution() {
    let lesson = file("tests/fixtures/stored/lesson-2.json");
    let (read, goals) = read_with_goals(lesson.as_bytes()).unwrap();
    assert_eq!(
        (said(&read.false_claims), goals.iter().map(Option::is_some).collect()),
        (String::new(), vec![false, false, true])
    );
    for (from, to, cause) in
        [("\"price\": 5", "\"price\": 15", "does not reach"), ("100.2", "100", "before the learner")]
    {
        let problems = said(&read_lesson(lesson.replace(from, to).as_bytes()).unwrap().false_claims);
        assert!(problems.starts_with("Step 3") && problems.contains(cause), "{problems}");
    }
}
