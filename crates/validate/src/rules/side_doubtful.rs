//! Selling what was meant to be bought is the dearest slip of all, and the exchange may well accept it.

use licita_findings::{Rule, msg};
use licita_market::Side;
use licita_market::draft::Field;

use super::{Basis, Definition};
use crate::Item;
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::SideDoubtful,
    day_ahead: Basis::Practice,
    intraday: Basis::Practice,
    brm: Basis::Absent,
    example: r#"<MessageType v="X01"/> … <OfferIdentification v="SELL_1"/>"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    let Field { value: Some(side), place } = file.draft.side else { return };
    let other = side.opposite();
    let is_all_other = |signs: Vec<Side>| !signs.is_empty() && signs.iter().all(|&sign| sign == other);
    let ids = || {
        file.items
            .iter()
            .filter_map(|item| item.draft.id.value.as_deref())
            .chain(file.draft.title.value.as_deref())
    };
    if is_all_other(file.items.iter().filter_map(Item::price_trend).collect()) {
        log.warning(place, msg!("side-by-prices", side = side), msg!("side-hint"));
    } else if let Some(id) = ids().find(|id| side_named_in(id) == Some(other))
        && is_all_other(
            file.items.iter().filter_map(|item| side_named_in(item.id())).chain([other]).collect(),
        )
    {
        log.warning(place, msg!("side-by-names", side = side, id = id), msg!("side-hint"));
    }
}

fn side_named_in(id: &str) -> Option<Side> {
    let id = id.to_uppercase();
    let has_any = |stems: &[&str]| {
        id.split(|letter: char| !letter.is_alphabetic())
            .any(|word| stems.iter().any(|stem| word.starts_with(stem)))
    };
    match (has_any(&["BUY", "PURCHASE", "CUMP"]), has_any(&["SELL", "SALE", "VANZ", "VÂNZ"])) {
        (true, false) => Some(Side::Buy),
        (false, true) => Some(Side::Sell),
        _ => None,
    }
}
