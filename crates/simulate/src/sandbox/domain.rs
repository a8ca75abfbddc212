//! The flow-based domain of three zones, which has two dimensions and so can be drawn.

use licita_protocol::auction::AuctionResult;
use licita_protocol::sandbox::{Domain, DomainEdge};
use licita_scenario::scenario::Scenario;

use super::intervals_in;

type Point = (f64, f64);

/// The points for which `across`·x + `up`·y ≤ `limit`.
#[derive(Clone, Copy)]
struct HalfPlane {
    across: f64,
    up: f64,
    limit: f64,
}

pub fn of(scenario: &Scenario, result: &AuctionResult, interval: u32) -> Option<Domain> {
    let region = scenario.flow_based.as_ref()?;
    let zones: [String; 3] = region.zones.clone().try_into().ok()?;
    let outcome =
        (flow_based_export(result, &zones[0], interval)?, flow_based_export(result, &zones[1], interval)?);
    let holding =
        region.constraints.iter().filter(|constraint| constraint.interval.is_none_or(|own| own == interval));
    let planes: Vec<_> = holding
        .map(|constraint| {
            let factor = |zone: &String| {
                constraint.ptdf.iter().find(|(own, _)| own == zone).map_or(0.0, |(_, factor)| factor.as_f64())
            };
            // The third zone exports what the other two import.
            let [first, second, third] = zones.each_ref().map(factor);
            (
                &constraint.name,
                HalfPlane { across: first - third, up: second - third, limit: constraint.ram.approximate() },
            )
        })
        .collect();
    let within = |reach| planes.iter().fold(square(reach), |corners, (_, plane)| plane.cut(&corners).0);
    let extent = |points: &[Point]| {
        points.iter().fold(0.0_f64, |most, point| most.max(point.0.abs()).max(point.1.abs()))
    };
    // An unbounded domain is drawn to a few times the distance of its nearest constraint or of the outcome.
    let distances = planes
        .iter()
        .map(|(_, plane)| plane.limit.abs() / plane.across.abs().max(plane.up.abs()))
        .filter(|far| far.is_finite());
    let horizon = (2.5 * distances.reduce(f64::min).unwrap_or(0.0).max(extent(&[outcome]))).max(10.0);
    let reach = (1.15 * extent(&within(horizon)).max(extent(&[outcome]))).max(10.0);
    let edges = planes.iter().filter_map(|(name, plane)| {
        let cleared = result
            .constraints
            .iter()
            .find(|cleared| cleared.name == **name && cleared.interval == interval)?;
        let ends = plane.cut(&square(reach)).1.try_into().ok()?;
        Some(DomainEdge {
            name: cleared.name.clone(),
            ends,
            load: cleared.load,
            ram: cleared.ram,
            shadow_price: cleared.shadow_price,
        })
    });
    Some(Domain { reach, corners: within(reach), edges: edges.collect(), outcome, zones })
}

/// Returns a zone's net position, less what it sends over lines.
fn flow_based_export(result: &AuctionResult, zone: &str, interval: u32) -> Option<f64> {
    let at = interval as usize - 1;
    let position = intervals_in(result, zone)?.get(at)?.net_position;
    let over_lines = result.flows.iter().filter_map(|line| match *line.values.get(at)? {
        flow if line.from == zone => Some(flow),
        flow => (line.to == zone).then_some(-flow),
    });
    Some((position - over_lines.sum()).approximate())
}

fn square(reach: f64) -> Vec<Point> {
    vec![(-reach, -reach), (reach, -reach), (reach, reach), (-reach, reach)]
}

impl HalfPlane {
    /// Clips a convex polygon. Returns the corners of what is left, and the points where its sides were cut.
    fn cut(self, corners: &[Point]) -> (Vec<Point>, Vec<Point>) {
        let excess = |point: Point| self.across * point.0 + self.up * point.1 - self.limit;
        let (mut kept, mut crossings) = (Vec::new(), Vec::new());
        for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            if excess(from) <= 0.0 {
                kept.push(from);
            }
            if (excess(from) <= 0.0) != (excess(to) <= 0.0) {
                let share = excess(from) / (excess(from) - excess(to));
                let crossing = (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1));
                crossings.push(crossing);
                kept.push(crossing);
            }
        }
        (kept, crossings)
    }
}
