//! What a set of files adds up to at each gate.

use std::collections::BTreeSet;

use licita_findings::Verdict;
use licita_market::profile::total_power;
use licita_market::{Context, Power, Resolution, Side};
use licita_protocol::live::{Layer, Live};
use licita_validate::Upload;

use super::Assessed;
use super::locate::when;

pub fn of(files: &[Assessed], context: &Context) -> Vec<Live> {
    let mut gates: Vec<Vec<(&Assessed, &Upload)>> = Vec::new();
    for (file, upload) in files.iter().filter_map(|file| Some((file, file.upload?))) {
        let meets = |(_, other): &(_, &Upload)| upload.shares_gate_with(other);
        match gates.iter_mut().find(|gate| gate.iter().all(meets)) {
            Some(gate) => gate.push((file, upload)),
            None => gates.push(vec![(file, upload)]),
        }
    }
    gates.iter().filter_map(|gate| at_gate(gate, context)).collect()
}

fn at_gate(files: &[(&Assessed, &Upload)], context: &Context) -> Option<Live> {
    let (_, first) = files.first()?;
    let (day, session) = (first.day?, first.session);
    let mut layers = Vec::new();
    for (file, upload) in files {
        let kinds: BTreeSet<_> = upload.live_offers().map(|offer| (offer.side, offer.resolution)).collect();
        for (side, minutes) in kinds {
            let totals = total_power(
                upload.live_offers().filter(|offer| offer.resolution == minutes),
                side,
                session.end,
            );
            let mw = totals.into_iter().skip(session.start as usize).map(Power::approximate).collect();
            let (path, fails) = (upload.name.to_owned(), file.verdict() == Verdict::Fails);
            layers.push(Layer { path, market: upload.draft.market, side, minutes, fails, mw });
        }
    }
    if layers.is_empty() {
        return None;
    }
    let most = |side| {
        session
            .indices()
            .filter_map(|quarter| Some(context.most(day, side, quarter)?.0.approximate()))
            .collect()
    };
    let quarter = |at: u32| when(day, Resolution::Quarter.span(at + 1, at + 1), Resolution::Quarter);
    Some(Live {
        day,
        markets: BTreeSet::from_iter(layers.iter().map(|layer| layer.market)).into_iter().collect(),
        quarters: (session.start..session.end).map(quarter).collect(),
        layers,
        most_bought: most(Side::Buy),
        most_sold: most(Side::Sell),
    })
}
