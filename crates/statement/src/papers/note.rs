//! The daily settlement note.

use licita_findings::{Argument, Message, msg};
use licita_formats::notes::write::{self as layout, LaidOut};
use licita_formats::sheet::write::Value;
use licita_market::vat::Vat;
use licita_market::{Currency, Money};
use licita_protocol::paper::{Paper, PaperKind, Tone};
use licita_settlement::{Account, Amounts, Item, Line, Note, NoteRow};

use super::{energy, figure, filed_under, given_column, paper, row, subject};
use crate::{Settlement, vat};

/// Returns the note in RON and, for continuous trading, in EUR too.
pub fn papers(note: &Note, vat: Vat) -> impl Iterator<Item = Paper> {
    let mut remarks = Vec::new();
    if note.is_uncertain {
        remarks.push(msg!("note-uncertain"));
    }
    remarks.extend([vat::describe(vat), msg!("note-rounding")]);
    let in_eur = note.eur.as_ref().map(|amounts| in_currency(note, amounts, remarks.clone()));
    remarks.extend(note.terms.tariff.map(|tariff| msg!("note-tariff", tariff = tariff)));
    remarks.extend(note.guarantee_left().map(|left| msg!("note-guarantee-left", left = left)));
    [in_currency(note, &note.ron, remarks)].into_iter().chain(in_eur)
}

/// Returns each wanted note with a row for each interval, as OPCOM lays its own out.
pub fn interval_notes(settlement: &Settlement) -> Vec<Paper> {
    let paper = |(account, rows): (Account, Vec<NoteRow>)| {
        let column = |name: &str| {
            let unit = match name.split(' ').next() {
                Some("Cantitate") => "MWh",
                Some("Pret") => "RON/MWh",
                Some("Valoare" | "Total") => "RON",
                _ => "",
            };
            given_column(name, unit)
        };
        let cell = |value| match value {
            Value::Empty => None,
            Value::Text(text) => Some(text.into()),
            Value::Number(number) => Some(Argument::Number(number)),
        };
        let line = |(cells, is_total): LaidOut| {
            row(if is_total { Tone::Total } else { Tone::Plain }, cells.into_iter().map(cell))
        };
        let market = rows.first().map_or(account.mechanism.first_market(), |row| row.market);
        Paper {
            kind: PaperKind::Note,
            title: msg!("note-by-interval"),
            subject: subject(&account.holder, market, account.day),
            remarks: vec![msg!("note-by-interval-how"), msg!("paper-simulation")],
            columns: layout::header(account.mechanism).into_iter().map(column).collect(),
            rows: layout::body(account.day, account.mechanism, &rows).into_iter().map(line).collect(),
        }
    };
    settlement.note_rows().into_iter().filter(|(_, rows)| !rows.is_empty()).map(paper).collect()
}

fn in_currency<C: Currency>(note: &Note, amounts: &Amounts<C>, remarks: Vec<Message>) -> Paper {
    let sum = |name: Message, traded, value: Money<C>, vat: Money<C>, tone| {
        row(tone, [Some(name.into()), traded, figure(value), figure(vat), figure(value + vat)])
    };
    let line = |line: &Line<C>| {
        let tone = if line.energy.is_zero() && line.item != Item::Tariff { Tone::Idle } else { Tone::Plain };
        sum(msg!("note-item", item = line.item.name()), energy(line.energy), line.value, line.vat, tone)
    };
    let way = if amounts.total().is_negative() { "pay" } else { "collect" };
    let total = sum(msg!("note-total", way = way), None, amounts.before_vat(), amounts.vat(), Tone::Total);
    let columns =
        [("item", ""), ("energy", "MWh"), ("value", C::SYMBOL), ("vat", C::SYMBOL), ("with-vat", C::SYMBOL)];
    let account = &note.account;
    let subject =
        subject(&account.holder, msg!("mechanism", mechanism = account.mechanism.name()), account.day);
    let rows = amounts.lines.iter().map(line).chain([total]).collect();
    filed_under(&account.holder, paper(PaperKind::Note, subject, &columns, rows, remarks))
}
