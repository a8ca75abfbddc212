//! The VAT of each note, and what the user should know of it.

use licita_findings::{Message, msg};
use licita_market::vat::{Basis, Supply, Vat};
use licita_protocol::check::Extras;
use licita_protocol::settle::SettleRequest;
use licita_settlement::{Account, Item, Note};

use super::Settlement;

/// Returns an account's VAT. The request's rate applies to all, the participant's settings only if `is_own`.
pub fn of(account: &Account, is_own: bool, request: &SettleRequest, extras: &Extras) -> Vat {
    let context = &request.check.context;
    let own = context.participant.as_ref().filter(|_| is_own);
    let given = request.terms.vat.or(own.and_then(|own| own.vat_for(account.mechanism.first_market())));
    Vat::on(Some(account.day), &context.overrides).for_dealer(is_own && extras.is_dealer).unless_given(given)
}

/// Says where the VAT of a wanted note may not be what the exchange will charge.
pub fn warnings(settlement: &Settlement, request: &SettleRequest) -> Vec<Message> {
    let mut warnings = Vec::new();
    for note in settlement.wanted_notes() {
        let by_law = Vat::on(Some(note.account.day), &request.check.context.overrides);
        let warning = match settlement.vat_of(note).basis() {
            Basis::ReverseChargeLapsed => msg!("vat-lapsed"),
            Basis::OwnRate if taxes_sales(note) && by_law.percent(Supply::Sale).is_zero() => {
                msg!("vat-given-on-sales", vat = note.terms.vat)
            }
            _ => continue,
        };
        if !warnings.contains(&warning) {
            warnings.push(warning);
        }
    }
    warnings
}

fn taxes_sales(note: &Note) -> bool {
    note.ron.lines.iter().any(|line| line.item == Item::Sold && !line.vat.is_zero())
}

/// Returns a note's remark on its VAT.
pub fn describe(vat: Vat) -> Message {
    let percent = vat.percent(Supply::Service);
    match (vat.basis(), vat.percent(Supply::Purchase).is_zero()) {
        (Basis::ReverseCharge, true) => msg!("note-vat-dealer", vat = percent),
        (Basis::ReverseCharge, false) => msg!("note-vat-reverse", vat = percent),
        _ => msg!("note-vat", vat = percent),
    }
}
