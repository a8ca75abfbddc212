//! The participant file.

use licita_findings::Message;
use licita_market::participant::Participant;

use crate::settings;
use crate::sniff::Kind;

pub fn read(bytes: &[u8]) -> Result<Participant, Message> {
    let participant: Participant = settings::read(bytes, Kind::Participant, Participant::VERSION)?;
    participant.verify()?;
    Ok(participant)
}

#[cfg(test)]
mod tests {
    use licita_market::{Decimal, Market};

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
