//! Reads and writes the plan file, which holds the plans of one or more workbooks or CSV files.

use licita_findings::{Message, msg};
use licita_market::draft::Given;
use serde::{Deserialize, Serialize};

use super::{Column, Plan, Reference, Role, Statement, Table};
use crate::json::write_pretty;
use crate::settings;
use crate::sniff::Kind;
use crate::table::budget::SizeBudget;

const VERSION: u32 = 1;
/// The most plans in a plan file. Each input file is tried against each plan.
const MOST_PLANS: usize = 200;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct PlanFile {
    version: u32,
    plans: Vec<Plan>,
}

pub fn read(bytes: &[u8]) -> Result<Vec<Plan>, Message> {
    let PlanFile { plans, .. } = settings::read(bytes, Kind::Plan, VERSION)?;
    if plans.len() > MOST_PLANS {
        return Err(msg!("plan-too-many", most = MOST_PLANS));
    }
    for plan in &plans {
        for (&topic, answer) in &plan.answers {
            let mut given = Given::default();
            given.answer(topic, answer);
            given
                .answer_to(topic)
                .ok_or_else(|| msg!("plan-answer", topic = topic.name(), answer = answer))?;
        }
        plan.sheets.iter().flat_map(|sheet| &sheet.tables).try_for_each(verify)?;
    }
    Ok(plans)
}

pub fn write(plans: Vec<Plan>) -> String {
    write_pretty(&PlanFile { version: VERSION, plans })
}

/// Refuses a table that cannot be read, or that would be read in a way that its author did not mean.
fn verify(table: &Table) -> Result<(), Message> {
    let fault = |cause: &str, at: String| Err(msg!("plan-fault", cause = cause, at = at));
    if let Some(rows) = table.rows.iter().find(|rows| rows.first != table.runs.row(rows.first.number())) {
        return fault("direction", rows.to_string());
    }
    let is_misplaced = |says: &Statement| match says {
        Statement::PriceUnit(unit) | Statement::QuantityUnit(unit) => Statement::unit(*unit) != *says,
        _ => false,
    };
    if let Some(fact) = table.facts.iter().find(|fact| is_misplaced(&fact.says)) {
        return fault("unit", fact.cell.unwrap_or_default().to_string());
    }
    SizeBudget::admit_row(table.columns.len())?;
    let has_role = |at, role| table.column_at(at).is_some_and(|column: &Column| column.role == role);
    for (index, column) in table.columns.iter().enumerate() {
        let cause = if column.at != table.runs.column(column.number()) {
            "direction"
        } else if table.columns[..index].iter().any(|other| other.at == column.at) {
            "twice"
        } else if column.role.is_unread() {
            continue;
        } else if column.unit.is_some_and(|unit| unit.is_of_price() != (column.role == Role::Price)) {
            "unit"
        } else if matches!(column.price, Some(Reference::Column(at)) if !has_role(at, Role::Price)) {
            "price"
        } else if column.role == Role::Repeat && !column.of.is_some_and(|at| has_role(at, Role::Quantity)) {
            "repeat"
        } else {
            continue;
        };
        return fault(cause, column.at.to_string());
    }
    Ok(())
}
