//! A settlement's documents.

mod confirmations;
mod market;
mod note;
mod notification;

use licita_findings::{Argument, Message, msg};
use licita_formats::notes::write::to_the_kwh;
use licita_market::units::{Quantity, Unit};
use licita_market::{DeliveryDay, Energy};
use licita_protocol::check::When;
use licita_protocol::paper::{Column, Paper, PaperKind, Row, Tone};
use licita_settlement::Holder;

pub use self::note::interval_notes;
use super::{Objection, Settlement};

pub(crate) type Cell = Option<Argument>;

/// Returns the documents of the wanted participants, then the shipping agent's and the whole market's.
pub fn papers(settlement: &Settlement) -> Vec<Paper> {
    let day = settlement.ledgers.first().map(|ledger| ledger.day);
    let mut papers = Vec::new();
    if let Some((found, day)) = settlement.objections.as_ref().zip(day) {
        papers.push(objections(found, day, settlement.has_unchecked_prices));
    }
    for whole in &settlement.markets {
        papers.extend(market::papers(whole, &settlement.ledgers[whole.ledger]));
    }
    for note in settlement.wanted_notes() {
        papers.extend(note::papers(note, settlement.vat_of(note)));
    }
    for ledger in &settlement.ledgers {
        papers.extend(confirmations::papers(ledger, settlement));
    }
    papers.extend(notification::papers(settlement));
    papers.sort_by_key(|paper| paper.kind);
    papers
}

fn objections(found: &[Objection], day: DeliveryDay, has_unchecked_prices: bool) -> Paper {
    let line = |objection: &Objection| {
        let offer = objection.offer.as_ref();
        let time = offer.map_or([None, None, None], |(.., time)| time_cells(time));
        let head = [
            objection.row.map(Argument::from),
            offer.map(|(id, ..)| id.into()),
            offer.map(|&(_, side, _)| msg!("side", side = side).into()),
        ];
        row(Tone::Plain, head.into_iter().chain(time).chain([Some(objection.message.clone().into())]))
    };
    let columns = ["row", "offer", "side", "interval", "cet", "bucharest", "ground"].map(|name| (name, ""));
    let subject = if found.is_empty() && has_unchecked_prices {
        msg!("objections-quantities-only", day = day)
    } else {
        msg!("objections-count", count = found.len(), day = day)
    };
    let remarks = if found.is_empty() { Vec::new() } else { vec![msg!("objections-due")] };
    paper(PaperKind::Objections, subject, &columns, found.iter().map(line).collect(), remarks)
}

/// Builds a document. Each column is a name and a unit, and one that no row fills is left out.
pub(crate) fn paper(
    kind: PaperKind,
    subject: Message,
    columns: &[(&str, &str)],
    mut rows: Vec<Row>,
    mut remarks: Vec<Message>,
) -> Paper {
    let is_filled: Vec<bool> =
        (0..columns.len()).map(|at| rows.iter().any(|row| row.cells[at].is_some())).collect();
    for row in &mut rows {
        let mut keeps = is_filled.iter();
        row.cells.retain(|_| keeps.next() == Some(&true));
    }
    let column = |(&(name, unit), _): (&(&str, &str), _)| Column {
        heading: msg!("paper-column", column = name),
        unit: unit.to_owned(),
        is_wide: name == "pairs",
    };
    remarks.push(msg!("paper-simulation"));
    let columns = columns.iter().zip(is_filled).filter(|(_, is_filled)| *is_filled).map(column).collect();
    Paper { kind, title: kind.title(), subject, remarks, columns, rows }
}

/// Files a document under [`PaperKind::Shipping`] if it is the shipping agent's, so that those stay together.
fn filed_under(holder: &Holder, paper: Paper) -> Paper {
    if *holder == Holder::ShippingAgent { Paper { kind: PaperKind::Shipping, ..paper } } else { paper }
}

fn subject(holder: &Holder, market: impl Into<Argument>, day: DeliveryDay) -> Message {
    let name = holder.name().map_or(msg!("shipping-agent").into(), Argument::from);
    msg!("paper-subject", name = name, market = market, day = day)
}

/// Returns a column whose heading is the same in every language.
pub(crate) fn given_column(heading: &str, unit: &str) -> Column {
    Column { heading: msg!("as-given", text = heading), unit: unit.to_owned(), is_wide: false }
}

pub(crate) fn row(tone: Tone, cells: impl IntoIterator<Item = Cell>) -> Row {
    Row { cells: cells.into_iter().collect(), tone }
}

pub(crate) fn figure<U: Unit>(quantity: Quantity<U>) -> Cell {
    Some(Argument::Number(quantity.quoted()))
}

pub(crate) fn energy(energy: Energy) -> Cell {
    Some(Argument::Number(to_the_kwh(energy)))
}

fn time_cells(time: &When) -> [Cell; 3] {
    let interval = if time.first == time.last {
        time.first.into()
    } else {
        format!("{}–{}", time.first, time.last).into()
    };
    [Some(interval), Some((&time.cet).into()), Some((&time.bucharest).into())]
}
