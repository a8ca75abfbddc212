//! What crosses each of the home zone's borders in a cleared auction.

use std::collections::BTreeMap;

use licita_market::{Eur, Money, Power};
use licita_settlement::{Border, Flow, Neighbour};

use super::ClearedAuction;

impl<'a> ClearedAuction<'a> {
    /// Returns, for each line at `zone`, the zone at its other end and its flows as exports from `zone`.
    fn lines_at(&self, zone: &'a str) -> impl Iterator<Item = (&'a str, Vec<Power>)> {
        self.result.flows.iter().filter_map(move |line| match (line.from == zone, line.to == zone) {
            (true, _) => Some((line.to.as_str(), line.values.clone())),
            (_, true) => Some((line.from.as_str(), line.values.iter().map(|&flow| -flow).collect())),
            _ => None,
        })
    }

    fn minus_line_flows(&self, zone: &'a str, mut exports: Vec<Power>) -> Vec<Power> {
        for (_, flows) in self.lines_at(zone) {
            exports.iter_mut().zip(flows).for_each(|(rest, flow)| *rest += -flow);
        }
        exports
    }

    pub(super) fn borders(&self, net_positions: &[Power]) -> Vec<Border> {
        let home = self.scenario.home_zone();
        let flows = |other: &str, exports: Vec<Power>| {
            let flow = |(at, export)| Flow {
                time: self.time(at),
                export,
                home: self.prices[home][at],
                abroad: self.prices[other][at],
            };
            exports
                .into_iter()
                .enumerate()
                .map(flow)
                .filter(|flow| !flow.export.is_zero())
                .collect::<Vec<_>>()
        };
        let mut by_zone: BTreeMap<&str, Vec<Flow>> = BTreeMap::new();
        self.lines_at(home)
            .for_each(|(other, exports)| by_zone.entry(other).or_default().extend(flows(other, exports)));
        let mut borders: Vec<Border> = by_zone
            .into_iter()
            .map(|(zone, flows)| Border::new(Neighbour::Zone(zone.to_owned()), flows))
            .collect();

        let rest = flows(home, self.minus_line_flows(home, net_positions.to_vec()));
        match self.scenario.flow_based.as_ref().filter(|region| region.zones.iter().any(|zone| zone == home))
        {
            Some(region) => {
                let abroad = region
                    .zones
                    .iter()
                    .flat_map(|zone| flows(zone, self.minus_line_flows(zone, self.published_exports(zone))));
                let shared_rent: Money<Eur> = abroad
                    .map(|flow| (flow.home - flow.abroad) * flow.export.over_quarters(flow.time.count()))
                    .sum();
                borders.push(Border { neighbour: Neighbour::FlowBasedRegion, flows: rest, shared_rent });
            }
            None if rest.is_empty() => {}
            None => borders.push(Border::new(Neighbour::Unnamed, rest)),
        }
        borders
    }
}
