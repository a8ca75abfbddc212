//! The chart of the flow-based domain of three zones.

use licita_protocol::sandbox::Domain;

use super::ChartData;
use crate::ui::chart::{Anchor, Path, Plot, Svg};
use crate::ui::t;
use crate::ui::words::figure;

pub fn draw(data: &ChartData, domain: &Domain, width: f64) -> Svg {
    let mut svg = Svg::new(width, 300.0);
    let (reach, [across, up, rest]) = ((-domain.reach, domain.reach), &domain.zones);
    let plot = Plot::new(&svg, (0.0, svg.height), reach, reach);
    let at = |&(x, y): &(f64, f64)| plot.at(x, y);
    plot.value_axis(&mut svg, &t!("domain-export", zone = up));
    plot.number_axis(&mut svg, &t!("domain-export", zone = across));
    svg.line("axis", plot.at(0.0, reach.0), plot.at(0.0, reach.1));
    svg.path("area faint buy", &Path::through(domain.corners.iter().map(at)));
    for edge in &domain.edges {
        let (from, to, is_binding) = (at(&edge.ends[0]), at(&edge.ends[1]), edge.shadow_price.is_positive());
        let tip = t!(
            "domain-edge",
            name = &edge.name,
            load = edge.load,
            ram = edge.ram,
            shadow = data.price_text(edge.shadow_price)
        );
        svg.line(if is_binding { "line alarm" } else { "line thin" }, from, to);
        svg.line("line reach", from, to).tip(&tip);
        if is_binding || domain.edges.len() <= 6 {
            let label = (from.0 + 0.25 * (to.0 - from.0), from.1 + 0.25 * (to.1 - from.1) - 5.0);
            svg.text(if is_binding { "halo" } else { "halo label" }, label, Anchor::Middle, &edge.name);
        }
    }
    let (first, second) = domain.outcome;
    let exports = [(across, first), (up, second), (rest, -first - second)]
        .map(|(zone, export)| format!("{zone}: {} MW", figure(export, 0)));
    svg.circle("dot plain", at(&domain.outcome), 6.0).tip(&exports.join("\n"));
    let legend = [("area faint buy", "allowed"), ("line alarm", "binding"), ("area plain", "outcome")];
    svg.legend(&legend.map(|(class, part)| (class.into(), t!("domain-part", part = part))));
    svg
}
