//! The user's guidance for reading tables: kept plans, and answers on hidden and unexplained cells.

use licita_findings::{Finding, Message, msg};
use licita_market::answers::{CellAnswer, CorrectedPlan};
use licita_market::base_name;
use licita_market::draft::{Given, Topic};
use sha2::{Digest, Sha256};

use super::plan::{self, Content, Plan};
use super::propose;
use crate::refusal::refusal;
use crate::sheet::Book;

#[derive(Default)]
pub struct Guidance {
    plans: Vec<Plan>,
    /// Each corrected plan, with the sheet that it is for.
    corrected: Vec<(Plan, Option<String>)>,
    answers: Vec<CellAnswer>,
}

/// Returns the hash by which a plan or an answer identifies its file.
pub fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

impl Guidance {
    /// Reads the texts of plan files.
    pub fn new(
        plans: &[String],
        corrections: &[CorrectedPlan],
        answers: &[CellAnswer],
    ) -> Result<Self, Message> {
        let plans: Result<Vec<_>, _> = plans.iter().map(|text| plan::file::read(text.as_bytes())).collect();
        let mut corrected = Vec::new();
        for (index, CorrectedPlan { text, sha256, sheet, .. }) in corrections.iter().enumerate() {
            let own = |plan| (Plan { sha256: sha256.clone(), corrected: Some(index), ..plan }, sheet.clone());
            corrected.extend(plan::file::read(text.as_bytes())?.into_iter().map(own));
        }
        Ok(Self { plans: plans?.concat(), corrected, answers: answers.to_vec() })
    }

    /// Returns the plan by which a workbook is read: one that was kept for it, else one in a kept layout,
    /// else a proposed one. The plan's answers are added to `given`.
    pub(crate) fn plan(
        &self,
        name: &str,
        bytes: &[u8],
        book: &Book,
        content: Content,
        given: &mut Given,
    ) -> Result<Plan, Box<Finding>> {
        let sha256 = sha256(bytes);
        let kept: Vec<&Plan> = self.plans.iter().filter(|plan| plan.holds == content).collect();
        let corrected = || self.corrected.iter().filter(|(plan, _)| plan.holds == content);
        let is_own = |plan: &Plan| plan.sha256.as_ref() == Some(&sha256);
        let own =
            corrected().find(|(plan, sheet)| is_own(plan) && *sheet == given.sheet).map(|(plan, _)| plan);
        let own = own.or(kept.iter().copied().find(|plan| is_own(plan)));
        let mut plan = match own.or(kept.iter().copied().find(|plan| plan.sha256.is_none())) {
            Some(own) => own.clone(),
            None if kept.is_empty() => {
                let layouts = corrected().map(|(plan, _)| plan).filter(|plan| plan.sha256.is_none());
                match in_kept_layout(book, &Vec::from_iter(layouts), given) {
                    Ok(plan) => plan,
                    Err(_) => propose::plan(book, content, given.sheet.as_deref(), None)?,
                }
            }
            None => in_kept_layout(book, &kept, given)?,
        };
        for (&topic, answer) in &plan.answers {
            if given.answer_to(topic).is_none() {
                given.answer(topic, answer);
            }
        }
        for answer in
            self.answers.iter().filter(|answer| answer.sha256.as_ref().is_none_or(|own| *own == sha256))
        {
            plan.hidden = answer.hidden.or(plan.hidden);
            if answer.skips_unexplained {
                plan.ignore_unexplained();
            }
        }
        let name = base_name(name).to_owned();
        Ok(Plan { name, sha256: Some(sha256), ..plan })
    }
}

fn in_kept_layout(book: &Book, kept: &[&Plan], given: &Given) -> Result<Plan, Box<Finding>> {
    for &layout in kept {
        let chosen = given.sheet.as_deref().or(layout.answers.get(&Topic::Sheet).map(String::as_str));
        let plan = propose::plan(book, layout.holds, chosen, Some(layout))?;
        if plan.has_tables() {
            // The side, the day and the answer on hidden cells belong to one file, so they are not carried
            // over.
            let mut answers = layout.answers.clone();
            answers.retain(|topic, _| !matches!(topic, Topic::Side | Topic::Day));
            return Ok(Plan { answers, corrected: layout.corrected, ..plan });
        }
    }
    Err(refusal(msg!("plan-misfit"), msg!("plan-misfit-hint")))
}
