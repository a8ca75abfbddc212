//! The participant file.

use licita_findings::{Message, msg};
use licita_market::participant::{BySide, Participant};
use licita_market::units::Quantity;
use licita_market::{Decimal, Market, Side};

use crate::settings;
use crate::sniff::Kind;

pub fn read(bytes: &[u8]) -> Result<Participant, Message> {
    let participant = settings::read(bytes, Kind::Participant, Participant::VERSION)?;
    verify(&participant)?;
    Ok(participant)
}

/// Refuses figures that would make a verdict meaningless.
pub fn verify(participant: &Participant) -> Result<(), Message> {
    let sides = |figures: BySide| Side::ALL.map(|side| figures.of(side).map(Quantity::value));
    let mut figures = Vec::from(sides(participant.capacity).map(|value| ("capacity", value)));
    for market in Market::ALL {
        let terms = participant.terms(market);
        let guarantee = terms.guarantee.unwrap_or_default();
        figures.extend(sides(terms.volume_limit).map(|value| ("volume_limit", value)));
        figures.extend([("constituted", guarantee.constituted), ("obligations", guarantee.obligations)]);
        // 0.21 for 21% would pass offers that the exchange refuses.
        let is_percentage =
            |vat: &Decimal| vat.is_zero() || (Decimal::ONE..=Decimal::ONE_HUNDRED).contains(vat);
        if let Some(vat) = guarantee.vat.filter(|vat| !is_percentage(vat)) {
            return Err(msg!("participant-vat", vat = vat));
        }
    }
    if let Some((field, Some(value))) =
        figures.into_iter().find(|(_, value)| value.is_some_and(|value| value < Decimal::ZERO))
    {
        return Err(msg!("participant-negative", field = field, value = value));
    }
    match participant.block_periods.iter().find(|(_, period)| period.from == 0 || period.to < period.from) {
        Some((name, period)) => {
            Err(msg!("participant-period", name = name, from = period.from, to = period.to))
        }
        None => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_are_exact_and_the_intraday_auctions_share_a_guarantee() {
        let file = br#"{"version": 1, "guarantee": {"constituted": 3523.79}, "markets": {
            "opcom-ida1": {"guarantee": {"constituted": 900, "obligations": 1}},
            "opcom-ida2": {"guarantee": {"obligations": "250.10"}}}}"#;
        let participant = read(file).unwrap();
        assert_eq!(
            participant.guarantee_for(Market::OpcomDayAhead).constituted,
            Some(Decimal::new(352_379, 2))
        );
        let shared = participant.guarantee_for(Market::OpcomIda3);
        assert_eq!(
            (shared.constituted, shared.obligations),
            (Some(900.into()), Some(Decimal::new(25_010, 2)))
        );
        assert_eq!(participant.guarantee_for(Market::BrmDayAhead).constituted, None);
    }

    #[test]
    fn a_faulty_file_is_refused_with_its_cause() {
        for (file, key) in [
            (r#"{"code": "X"}"#, "settings-no-version"),
            (r#"{"version": 2, "new": 1}"#, "settings-newer"),
            (r#"{"version": 1, "garantee": {}}"#, "settings-value"),
            (r#"{"version": 1, "guarantee": {"vat": 0.21}}"#, "participant-vat"),
            (r#"{"version": 1, "volume_limit": {"sell": -5}}"#, "participant-negative"),
            (
                r#"{"version": 1, "block_periods": {"A": {"minutes": 15, "from": 9, "to": 8}}}"#,
                "participant-period",
            ),
            (r#"{"version": 1, "code": "#, "settings-truncated"),
            (r#"{"version": 1,}"#, "settings-syntax"),
            ("<EnergyOfferMessage/>", "wrong-kind"),
        ] {
            assert_eq!(read(file.as_bytes()).unwrap_err().key, key, "{file}");
        }
    }
}
