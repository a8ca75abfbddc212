//! Offers are for the Romanian bidding zone alone.

use licita_findings::{Fix, Replacement, Rule, Severity, msg};
use licita_market::draft::Field;
use licita_market::eic;

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::WrongZone,
    day_ahead: Basis::Clause("6.3.9"),
    intraday: Basis::Clause("8.2.10"),
    brm: Basis::Clause("III.3.1"),
    example: r#"<TradingZone v="10YHU-MAVIR----U"/>"#,
    check,
};

fn check(file: &Subject, log: &mut Log) {
    let romania = if file.market().is_brm() { BRM_AREA } else { eic::ROMANIA };
    for item in file.once_per_place(|offer| offer.zone.place) {
        let Field { value: Some(zone), place } = &item.draft.zone else { continue };
        if zone.text == romania || zone.fault().is_some() {
            continue;
        }
        let is_romania = OTHER_NAMES.iter().any(|name| name.eq_ignore_ascii_case(&zone.text));
        let message = if is_romania {
            msg!("zone-unusual", zone = &zone.text)
        } else {
            msg!("zone-wrong", zone = &zone.text)
        };
        let fix =
            Fix::deliberate(msg!("fix-write", value = romania), *place, Replacement::Text(romania.into()));
        log.report(Severity::error_if(!is_romania), *place, message, msg!("zone-hint", zone = romania))
            .fixed_by(Fix { is_safe: is_romania, ..fix });
    }
}

const BRM_AREA: &str = "TEL";
/// They mean Romania, but the exchange is not known to take them.
const OTHER_NAMES: [&str; 4] = [eic::ROMANIA, BRM_AREA, "RO", "Romania"];
