//! The lesson file: a scenario or a session, and steps that change it, ask about it and make claims about it.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Message, msg};
use licita_market::book::BlockStatus;
use licita_market::{Decimal, Eur, Money, Power, Price};
use licita_scenario::exception::Exception;
use licita_scenario::focus::Focus;
use licita_scenario::goal::Goal;
use licita_scenario::lesson::{Lesson, LessonStep, Question, Stage, Translated};
use licita_scenario::scenario::Scenario;
use licita_scenario::session::Session;
use serde::Deserialize;
use serde_json::{Map, Value};

use crate::sniff::Kind;
use crate::{scenario, session, settings};

const VERSION: u32 = 2;
const MOST_STEPS: usize = 50;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct LessonFile {
    #[serde(rename = "version")]
    _version: u32,
    title: Translated,
    #[serde(default)]
    summary: Translated,
    #[serde(default)]
    scenario: Map<String, Value>,
    /// The session, which a lesson on continuous trading has in place of a scenario.
    session: Option<Map<String, Value>>,
    steps: Vec<StepFile>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct StepFile {
    question: Option<Question>,
    text: Translated,
    /// The scenario fields to set. An order is merged with the one of the same id, and a line with the one
    /// between the same zones.
    #[serde(default)]
    change: Map<String, Value>,
    #[serde(default)]
    remove: Vec<String>,
    /// The events to add to the session.
    #[serde(default)]
    events: Vec<Value>,
    focus: Option<Focus>,
    exception: Option<Exception>,
    #[serde(default)]
    claims: Claims,
    goal: Option<Goal>,
    /// A change that reaches the goal, which shows that it can be reached.
    solution: Option<Map<String, Value>>,
}

impl StepFile {
    /// Finds a field that is set, but that only the other kind of lesson would act on.
    fn misplaced_field(&self, is_session: bool) -> Option<&'static str> {
        let of_auctions = [
            ("change", !self.change.is_empty()),
            ("remove", !self.remove.is_empty()),
            ("exception", self.exception.is_some()),
            ("goal", self.goal.is_some()),
            ("solution", self.solution.is_some()),
            ("claims", self.claims != Claims { trades: self.claims.trades.clone(), ..Claims::default() }),
        ];
        let of_sessions =
            [("events", !self.events.is_empty()), ("claims.trades", self.claims.trades.is_some())];
        let others = if is_session { &of_auctions[..] } else { &of_sessions };
        others.iter().find(|(_, is_given)| *is_given).map(|(field, _)| *field)
    }
}

pub type ClaimedTrade = (String, String, Price<Eur>, Power);

/// What a step says of the outcome. Intervals count from 1.
#[derive(Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Claims {
    /// Each zone's price in each interval. In a timeline, these are the final prices.
    pub prices: BTreeMap<String, Vec<Price<Eur>>>,
    pub curves: BTreeMap<String, Power>,
    pub blocks: BTreeMap<String, BlockStatus>,
    pub mean_prices: BTreeMap<String, Price<Eur>>,
    pub surpluses: BTreeMap<String, Money<Eur>>,
    /// What a rejected block would earn if it were forced in, and at what mean price.
    pub forced: BTreeMap<String, (Money<Eur>, Price<Eur>)>,
    pub net_positions: BTreeMap<String, Vec<Power>>,
    pub shadow_prices: BTreeMap<String, Price<Eur>>,
    pub welfare: Option<Decimal>,
    pub congestion_rent: Option<Decimal>,
    pub welfare_lost: Option<Decimal>,
    /// Every trade that the step's own events make, as buy order, sell order, price and volume.
    pub trades: Option<Vec<ClaimedTrade>>,
}

/// What is to be checked of a step.
pub struct StepChecks {
    pub claims: Claims,
    pub goal: Option<Goal>,
    /// The step's scenario with the solution applied.
    pub solved: Option<Scenario>,
}

pub fn read(bytes: &[u8]) -> Result<(Lesson, Vec<StepChecks>), Vec<Message>> {
    let mut file: LessonFile = settings::read(bytes, Kind::Lesson, VERSION)?;
    if !(1..=MOST_STEPS).contains(&file.steps.len()) {
        return Err(msg!("lesson-steps", most = MOST_STEPS).into());
    }
    let is_session = file.session.is_some();
    if is_session && !file.scenario.is_empty() {
        return Err(msg!("lesson-both").into());
    }
    file.scenario.entry("version").or_insert(1.into());
    let (mut steps, mut checks, mut focus) = (Vec::new(), Vec::new(), Focus::default());
    for (step, number) in file.steps.into_iter().zip(1_u32..) {
        let in_step = |problem| msg!("lesson-in-step", step = number, problem = problem);
        if step
            .question
            .as_ref()
            .is_some_and(|asked| !(1..=asked.options.len()).contains(&(asked.answer as usize)))
        {
            return Err(in_step(msg!("lesson-answer")).into());
        }
        if let Some(field) = step.misplaced_field(is_session) {
            return Err(in_step(msg!("lesson-misplaced", field = field)).into());
        }
        if step.solution.is_some() && step.goal.is_none() {
            return Err(in_step(msg!("lesson-solution-alone")).into());
        }
        let all_in_step = |problems: Vec<Message>| Vec::from_iter(problems.into_iter().map(in_step));
        focus = step.focus.unwrap_or(focus);
        let stage = if let Some(head) = &mut file.session {
            Stage::Intraday {
                session: extend_session(head, step.events).map_err(in_step)?,
                zone: focus.zone.clone(),
            }
        } else {
            let scenario = changed(&mut file.scenario, step.change, &step.remove).map_err(all_in_step)?;
            Stage::Auction { scenario, focus: focus.clone(), exception: step.exception }
        };
        steps.push(LessonStep { question: step.question, text: step.text, stage });
        let solved = step.solution.map(|solution| changed(&mut file.scenario.clone(), solution, &[]));
        let solved = solved.transpose().map_err(all_in_step)?;
        checks.push(StepChecks { claims: step.claims, goal: step.goal, solved });
    }
    Ok((Lesson { title: file.title, summary: file.summary, steps, false_claims: Vec::new() }, checks))
}

/// Appends events to a session file and reads it. An unreadable event is refused, since it is the author's
/// mistake and not part of the lesson.
fn extend_session(file: &mut Map<String, Value>, events: Vec<Value>) -> Result<Session, Message> {
    file.entry("version").or_insert(1.into());
    if let Value::Array(so_far) = file.entry("events").or_insert(Value::Array(Vec::new())) {
        so_far.extend(events);
    }
    let session = session::read(&serde_json::to_vec(file).unwrap_or_default())?;
    if let Some(unreadable) = session.events.iter().find_map(|event| event.as_ref().err()) {
        return Err(unreadable.problem.clone());
    }
    Ok(session)
}

/// Changes a scenario file, and reads it as a valid scenario.
fn changed(
    file: &mut Map<String, Value>,
    changes: Map<String, Value>,
    removed: &[String],
) -> Result<Scenario, Vec<Message>> {
    change(file, changes, removed)?;
    let read = scenario::read(&serde_json::to_vec(file).unwrap_or_default())?;
    scenario::order_book(&read).map(|_| read)
}

fn change(
    scenario: &mut Map<String, Value>,
    changes: Map<String, Value>,
    removed: &[String],
) -> Result<(), Message> {
    let mut missing: BTreeSet<&str> = removed.iter().map(String::as_str).collect();
    for list in scenario.values_mut().filter_map(Value::as_array_mut) {
        list.retain(|order| !order["id"].as_str().is_some_and(|id| missing.remove(id)));
    }
    if let Some(id) = missing.pop_first() {
        return Err(msg!("lesson-no-order", id = id));
    }
    for (field, value) in changes {
        match (scenario.get_mut(&field), value) {
            (Some(Value::Array(entries)), Value::Array(changed))
                if ["curves", "blocks", "lines"].contains(&field.as_str()) =>
            {
                merge(entries, changed);
            }
            (_, value) => drop(scenario.insert(field, value)),
        }
    }
    Ok(())
}

fn merge(entries: &mut Vec<Value>, changes: Vec<Value>) {
    let name = |entry: &Value| ["id", "from", "to"].map(|key| entry[key].to_string());
    let mut positions: BTreeMap<_, _> =
        entries.iter().map(name).enumerate().rev().map(|(at, name)| (name, at)).collect();
    for changed in changes {
        let at = *positions.entry(name(&changed)).or_insert(entries.len());
        match (entries.get_mut(at).and_then(Value::as_object_mut), changed) {
            (Some(entry), Value::Object(fields)) => {
                for (key, value) in fields {
                    if value.is_null() {
                        entry.remove(&key);
                    } else {
                        entry.insert(key, value);
                    }
                }
            }
            (_, changed) => entries.push(changed),
        }
    }
}
