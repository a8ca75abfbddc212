//! The daily settlement note.

use licita_findings::{Message, msg};
use licita_market::vat::Vat;
use licita_market::{Currency, Money};
use licita_protocol::paper::{Paper, PaperKind, Row, Tone};
use licita_settlement::{Amounts, Item, Line, Note};

use super::{energy, figure, filed_under, paper, subject};
use crate::vat;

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

fn in_currency<C: Currency>(note: &Note, amounts: &Amounts<C>, remarks: Vec<Message>) -> Paper {
    let row = |name: Message, traded, value: Money<C>, vat: Money<C>, tone| Row {
        cells: vec![Some(name.into()), traded, figure(value), figure(vat), figure(value + vat)],
        tone,
    };
    let line = |line: &Line<C>| {
        let tone = if line.energy.is_zero() && line.item != Item::Tariff { Tone::Idle } else { Tone::Plain };
        row(msg!("note-item", item = line.item.name()), energy(line.energy), line.value, line.vat, tone)
    };
    let way = if amounts.total().is_negative() { "pay" } else { "collect" };
    let total = row(msg!("note-total", way = way), None, amounts.before_vat(), amounts.vat(), Tone::Total);
    let columns =
        [("item", ""), ("energy", "MWh"), ("value", C::SYMBOL), ("vat", C::SYMBOL), ("with-vat", C::SYMBOL)];
    let account = &note.account;
    let subject =
        subject(&account.holder, msg!("mechanism", mechanism = account.mechanism.name()), account.day);
    filed_under(
        &account.holder,
        paper(
            PaperKind::Note,
            subject,
            &columns,
            amounts.lines.iter().map(line).chain([total]).collect(),
            remarks,
        ),
    )
}
