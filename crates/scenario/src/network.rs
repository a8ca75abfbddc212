//! Edits to a scenario's zones, lines and flow-based region.

use licita_market::Power;

use crate::scenario::{Capacity, FlowBased, Line, Scenario};

impl Scenario {
    pub fn line(&self, from: &str, to: &str) -> Option<&Line> {
        self.lines.iter().find(|line| line.from == from && line.to == to)
    }

    /// Sets a line's capacity, and adds the line if there is none.
    pub fn set_capacity(&mut self, from: &str, to: &str, capacity: Capacity) {
        match self.lines.iter_mut().find(|line| line.from == from && line.to == to) {
            Some(line) => line.capacity = capacity,
            None => self.lines.push(Line { from: from.into(), to: to.into(), capacity }),
        }
    }

    /// Joins two zones both ways. A line that is already there keeps its capacity.
    pub fn connect(&mut self, one: &str, other: &str, capacity: Power) {
        for (from, to) in [(one, other), (other, one)] {
            if self.line(from, to).is_none() {
                self.set_capacity(from, to, Capacity::Constant(capacity));
            }
        }
    }

    pub fn rename_zone(&mut self, old: &str, new: &str) {
        let region = self.flow_based.iter_mut().flat_map(|region| {
            let factors = region.constraints.iter_mut().flat_map(|constraint| &mut constraint.ptdf);
            region.zones.iter_mut().chain(factors.map(|(zone, _)| zone))
        });
        let of_lines = self.lines.iter_mut().flat_map(|line| [&mut line.from, &mut line.to]);
        let of_orders = self.curves.iter_mut().chain(&mut self.blocks).map(|order| &mut order.zone);
        self.zones
            .iter_mut()
            .chain(region)
            .chain(of_lines)
            .chain(of_orders)
            .filter(|zone| *zone == old)
            .for_each(|zone| new.clone_into(zone));
    }

    /// Removes the zone and its orders.
    pub fn remove_zone(&mut self, zone: &str) {
        self.remove_where(|order| order.zone == zone);
        self.isolate(zone);
        self.zones.retain(|other| other != zone);
    }

    /// Removes the zone's lines, and takes it out of the flow-based region.
    pub fn isolate(&mut self, zone: &str) {
        self.lines.retain(|line| line.from != zone && line.to != zone);
        self.leave_region(zone);
        self.flow_based.take_if(|region| region.zones.len() < 2);
    }

    pub fn leave_region(&mut self, zone: &str) {
        if let Some(region) = &mut self.flow_based {
            region.zones.retain(|other| other != zone);
            region
                .constraints
                .iter_mut()
                .for_each(|constraint| constraint.ptdf.retain(|(other, _)| other != zone));
        }
    }

    /// Puts a zone into the flow-based region or takes it out. The region exists while it has a zone.
    pub fn set_flow_based(&mut self, zone: &str, is_flow_based: bool) {
        self.leave_region(zone);
        let region = self.flow_based.get_or_insert(FlowBased { zones: Vec::new(), constraints: Vec::new() });
        if is_flow_based {
            region.zones.push(zone.to_owned());
        }
        self.flow_based.take_if(|region| region.zones.is_empty());
    }
}

impl Capacity {
    /// Returns the capacity in an interval, counted from 1.
    pub fn at(&self, interval: u32) -> Power {
        match self {
            Self::Constant(capacity) => *capacity,
            Self::ByInterval(capacities) => {
                capacities.get((interval as usize).wrapping_sub(1)).copied().unwrap_or_default()
            }
        }
    }
}
