//! Finds what a path in a scenario file, such as `curves[3].steps[0][1]`, stands for.

use crate::focus::Focus;
use crate::scenario::Scenario;

/// A field of an order, a line or a constraint.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    pub part: Part,
    /// The selection that brings the part into view.
    pub focus: Focus,
    /// The row and the column in the part's list of figures, counted from 0.
    pub cell: Option<(usize, usize)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Part {
    Curve(String),
    Block(String),
    Line(String, String),
    Constraint(String),
}

impl Field {
    /// Returns `None` for a field of the scenario as a whole. `focus` is the selection so far.
    pub fn at(scenario: &Scenario, path: &str, focus: &Focus) -> Option<Self> {
        let mut indices = path.split('[').skip(1).filter_map(|rest| rest.split_once(']')?.0.parse().ok());
        let index: usize = indices.next()?;
        let cell = indices.next().map(|row| (row, indices.next().unwrap_or(0)));
        let mut focus = Focus { block: None, line: None, ..focus.clone() };
        let part = match path.split_once('[')?.0 {
            "curves" => {
                let curve = scenario.curves.get(index)?;
                (focus.zone, focus.interval) = (curve.zone.clone(), *scenario.intervals_of(curve).start());
                Part::Curve(curve.id().to_owned())
            }
            "blocks" => {
                let block = scenario.blocks.get(index)?;
                (focus.zone, focus.interval) = (block.zone.clone(), block.start());
                focus.block = Some(block.id().to_owned());
                Part::Block(block.id().to_owned())
            }
            "lines" => {
                let line = scenario.lines.get(index)?;
                focus.line = Some((line.from.clone(), line.to.clone()));
                Part::Line(line.from.clone(), line.to.clone())
            }
            "flow_based.constraints" => {
                let constraint = scenario.flow_based.as_ref()?.constraints.get(index)?;
                focus.interval = constraint.interval.unwrap_or(focus.interval);
                Part::Constraint(constraint.name.clone())
            }
            _ => return None,
        };
        Some(Self { part, focus, cell })
    }
}
