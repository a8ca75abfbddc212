//! Offers are for the Romanian bidding zone alone.

use licita_findings::{Fix, Replacement, Rule, Severity, msg};
use licita_market::draft::Field;
use licita_market::eic;

use super::prelude::*;

pub const RULE: Definition = Definition {
    rule: Rule::WrongZone,
    severities: &[Severity::Error, Severity::Warning],
    applies: everywhere,
    scope: Scope::File,
    depends_on: DependsOn::Offer,
    clauses: &[DayAhead6.section("6.3.9"), IntradayAuctions.section("8.2.10"), BrmRules.section("III.3.1")],
    example: r#"<TradingZone v="10YHU-MAVIR----U"/>"#,
    stages: &[Stage::Upload(check), Stage::Order(check_order)],
};

fn check(file: &Subject, log: &mut Log) {
    let romania = file.market.zone;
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

fn check_order(order: &SentOrder, log: &mut Log) {
    let Field { value: Some(zone), place } = &order.draft.zone else { return };
    // M7 takes only the code.
    let is_by_name = !order.list.is_in_m7_units
        && ["RO", "ROMANIA", "ROMÂNIA", "TEL"].contains(&zone.to_uppercase().as_str());
    if zone != eic::ROMANIA && !is_by_name {
        log.error(*place, msg!("orders-zone", zone = zone), msg!("orders-zone-hint", code = eic::ROMANIA));
    }
}

/// Other names for the Romanian zone, which the exchange is not known to accept.
const OTHER_NAMES: [&str; 4] = [eic::ROMANIA, "TEL", "RO", "Romania"];
