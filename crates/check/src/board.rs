//! A checked set as the day's board: each file with its portfolio, and the expected files that are missing.

use std::collections::BTreeMap;

use licita_findings::{Message, Replacement, Rule};
use licita_formats::table::sha256;
use licita_market::description::Description;
use licita_market::draft::ShapeDraft;
use licita_market::portfolio::Expected;
use licita_market::{Decimal, DeliveryDay, Energy, Market, Place, Power, Side};
use licita_protocol::board::{Board, BoardRow, Missing};
use licita_protocol::check::{CheckRequest, Extras, FileReport, Report};
use licita_validate::{Item, Named, Upload};

use crate::{Assessed, Readings, assess, guarantees, live, outlook, summary};

/// Checks the files as [`crate::check_with`] does, and lays them out as a board.
pub fn check(request: &CheckRequest, extras: &Extras) -> Result<Board, Message> {
    Ok(of(request, extras, &Readings::of(request, extras)?))
}

/// Like [`check`], but links no spreadsheet or schema code. Returns `None` if the request needs any.
pub fn check_markup(request: &CheckRequest, extras: &Extras) -> Result<Option<Board>, Message> {
    Ok(Readings::of_markup(request, extras)?.map(|readings| of(request, extras, &readings)))
}

fn of(request: &CheckRequest, extras: &Extras, readings: &Readings) -> Board {
    assess(request, extras, readings, |files| {
        let (live, gates) = live::of(&files);
        let report = Report { files: files.iter().map(|file| file.report(request)).collect(), live };
        let outlook = |gate| {
            let first = gates.iter().position(|own| *own == Some(gate));
            first.and_then(|first| outlook::of(&files[first])).unwrap_or_default()
        };
        let outlooks = (0..report.live.len()).map(outlook).collect();
        let rows = Vec::from_iter(files.iter().zip(gates).map(|(file, gate)| row(file, gate, extras)));
        Board { missing: missing(&report.files, &rows, request, extras), report, rows, outlooks }
    })
}

fn row(file: &Assessed, gate: Option<usize>, extras: &Extras) -> BoardRow {
    let portfolio = file.portfolio.and_then(|index| extras.portfolios.get(index));
    let items = file.upload.iter().flat_map(|upload| &upload.items);
    BoardRow {
        sha256: sha256(&file.file.bytes),
        portfolio: file.portfolio,
        portfolio_name: portfolio.and_then(|own| own.label()).map(str::to_owned),
        gate,
        left_out: items.filter(|item| is_left_out(item)).count(),
        is_replaced: file
            .upload
            .is_some_and(|own| !own.is_refused && !own.items.is_empty() && own.live_items().next().is_none()),
        fix_changes: file.upload.map(|upload| fix_changes(file, upload, extras)).unwrap_or_default(),
        corrected_plan: file.reading.table.as_ref().and_then(|table| table.plan.as_ref()?.corrected),
    }
}

/// Whether an offer has a quantity that its sound part lacks.
fn is_left_out(item: &Item) -> bool {
    let offered = item.draft.pairs().iter().filter(|pair| pair.quantity.value != Some(Power::ZERO)).count();
    let counted = item.sound.iter().flat_map(|offer| offer.pairs()).filter(|pair| !pair.1.is_zero()).count();
    counted < offered || item.is_block() && item.sound.is_empty()
}

/// For each rule whose fixes write quantities, by how much they change the most that the file can trade.
fn fix_changes(file: &Assessed, upload: &Upload, extras: &Extras) -> Vec<(Rule, Energy)> {
    let mut written: BTreeMap<Rule, BTreeMap<Place, Decimal>> = BTreeMap::new();
    for finding in &file.findings {
        for edit in finding.fix.iter().flat_map(|fix| &fix.edits) {
            if let Replacement::Number(value) = edit.replacement {
                written.entry(finding.rule).or_default().insert(edit.place, value);
            }
        }
    }
    let energy =
        |upload: &Upload| Side::ALL.map(|side| summary::energy(upload, side)).into_iter().sum::<Energy>();
    let change = |(rule, values): (Rule, BTreeMap<Place, Decimal>)| {
        let mut draft = upload.draft.clone();
        let mut is_changed = false;
        for offer in &mut draft.offers {
            let quantities: Vec<_> = match &mut offer.shape {
                ShapeDraft::Steps { pairs, .. } | ShapeDraft::Points { pairs, .. } => {
                    pairs.iter_mut().map(|pair| &mut pair.quantity).collect()
                }
                ShapeDraft::Block(block) => {
                    block.slices.iter_mut().map(|slice| &mut slice.quantity).collect()
                }
            };
            for quantity in quantities {
                if let Some(&value) = values.get(&quantity.place) {
                    (quantity.value, is_changed) = (Some(Power::new(value)), true);
                }
            }
        }
        let fixed =
            is_changed.then(|| Upload::new(Named::new("", &draft), guarantees(file.context, extras)))?;
        Some((rule, energy(&fixed) - energy(upload)))
    };
    written.into_iter().filter_map(change).collect()
}

fn missing(files: &[FileReport], rows: &[BoardRow], request: &CheckRequest, extras: &Extras) -> Vec<Missing> {
    let mut missing = Vec::new();
    for (index, portfolio) in extras.portfolios.iter().enumerate() {
        for &Expected { market, side, .. } in &portfolio.expected {
            let day = day_of(market, files, request);
            let own = files.iter().zip(rows).filter(|(_, row)| row.portfolio == Some(index));
            let mut summaries = own.filter_map(|(file, _)| file.summary.as_ref());
            if !summaries.any(|file| file.market == market && file.day == day && file.sides.contains(&side)) {
                let described = Description::of(market);
                let gate =
                    |day| described.gate(day, &described.limits(Some(day), &request.context.overrides));
                let (portfolio_name, closes) =
                    (portfolio.label().map(str::to_owned), day.map(|day| gate(day).closes));
                missing.push(Missing { portfolio_name, market, side, day, closes });
            }
        }
    }
    missing
}

/// The day for which a market's files are expected: that of most files for its gate, or else of most files of the
/// set, or else of its next gate.
fn day_of(market: Market, files: &[FileReport], request: &CheckRequest) -> Option<DeliveryDay> {
    let commonest = |is_any_gate: bool| {
        let summaries = files.iter().filter_map(|file| file.summary.as_ref());
        let mut counts: BTreeMap<DeliveryDay, usize> = BTreeMap::new();
        for day in summaries
            .filter(|file| is_any_gate || file.market.shares_gate_with(market))
            .filter_map(|file| file.day)
        {
            *counts.entry(day).or_default() += 1;
        }
        counts.into_iter().max_by_key(|(_, count)| *count).map(|(day, _)| day)
    };
    commonest(false).or_else(|| commonest(true)).or_else(|| market.next_day(request.context.time.instant()?))
}
