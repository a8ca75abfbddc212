//! What a set of files adds up to at each gate.

use std::collections::BTreeSet;

use licita_findings::Verdict;
use licita_market::profile::total_power;
use licita_market::{Power, Resolution, Side};
use licita_protocol::live::{Layer, Live};
use licita_validate::Upload;

use super::Assessed;
use super::locate::when;

/// Returns what is live at each gate of each portfolio, and the position of each file's gate among those.
pub fn of(files: &[Assessed]) -> (Vec<Live>, Vec<Option<usize>>) {
    let mut gates: Vec<Vec<(&Assessed, &Upload)>> = Vec::new();
    let mut gate_of = vec![None; files.len()];
    for (position, file) in files.iter().enumerate() {
        let Some(upload) = file.upload else { continue };
        let meets =
            |(own, other): &(&Assessed, &Upload)| own.group == file.group && upload.shares_gate_with(other);
        let gate = gates.iter().position(|gate| gate.iter().all(meets)).unwrap_or(gates.len());
        gates.resize_with(gates.len().max(gate + 1), Vec::new);
        gates[gate].push((file, upload));
        gate_of[position] = Some(gate);
    }
    let live: Vec<Option<Live>> = gates.iter().map(|gate| at_gate(gate)).collect();
    let position = |gate: usize| live[gate].as_ref().map(|_| live[..gate].iter().flatten().count());
    let positions = gate_of.into_iter().map(|gate| position(gate?)).collect();
    (live.into_iter().flatten().collect(), positions)
}

fn at_gate(files: &[(&Assessed, &Upload)]) -> Option<Live> {
    let (Assessed { in_set, .. }, first) = files.first()?;
    let position = in_set.and_then(|(set, index)| set.position(index))?;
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
        session.indices().filter_map(|quarter| Some(position.room(side, quarter)?.approximate())).collect()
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
