//! A physical notification as ENTSO-E's `Schedule_MarketDocument` (IEC 62325-451-2, version 5.2).
//!
//! Transelectrica's own profile was not seen, and the codes of the exchanges' own parties are not known.

use std::io;

use jiff::Timestamp;
use licita_market::{Power, Side, eic};
use licita_settlement::{Holder, Mechanism, Notification};
use quick_xml::Writer;
use quick_xml::events::{BytesComment, BytesDecl, BytesText, Event};
use sha2::{Digest, Sha256};

use crate::xml::escape;

const NAMESPACE: &str = "urn:iec62325.351:tc57wg16:451-2:scheduledocument:5:2";
const ACTIVE_POWER: &str = "8716867000016";
const LONGEST_PARTY: usize = 16;
/// Romania's national coding scheme, which marks a party that has no EIC.
const NATIONAL_SCHEME: &str = "NRO";

type Xml = Writer<Vec<u8>>;

pub fn write(notification: &Notification, created: Timestamp) -> String {
    let mut xml = Writer::new_with_indent(Vec::new(), ' ', 2);
    // Writing to memory cannot fail.
    let _ = document(&mut xml, notification, created);
    String::from_utf8_lossy(&xml.into_inner()).into_owned() + "\n"
}

/// Returns a party's code in the document. A long name is cut, and ends in a hash so that two names stay
/// distinct.
pub fn party_code(party: &Holder) -> String {
    let name = party.name().unwrap_or("PRE-OTS");
    if name.chars().count() <= LONGEST_PARTY {
        return name.to_owned();
    }
    let hash = Sha256::digest(name);
    format!("{}-{:02x}{:02x}", String::from_iter(name.chars().take(LONGEST_PARTY - 5)), hash[0], hash[1])
}

fn document(xml: &mut Xml, notification: &Notification, created: Timestamp) -> io::Result<()> {
    let mechanism = Mechanism::of(notification.market);
    let is_day_ahead = matches!(mechanism, Mechanism::DayAhead | Mechanism::Brm);
    let id = format!(
        "SIMULATION-{}-{}-{}",
        mechanism.acronym(),
        notification.day,
        party_code(&notification.party)
    );
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    let notice = BytesComment::new(" A simulation by Licita. It binds nobody, and is not to be sent. ");
    notice.into_iter().try_for_each(|notice| xml.write_event(Event::Comment(notice)))?;
    xml.create_element("Schedule_MarketDocument").with_attribute(("xmlns", NAMESPACE)).write_inner_content(
        |xml| {
            texts(
                xml,
                [
                    ("mRID", &id),
                    ("revisionNumber", &notification.revision().to_string()),
                    ("type", "A01"),
                    ("process.processType", if is_day_ahead { "A01" } else { "A18" }),
                    ("process.classificationType", "A01"),
                ],
            )?;
            code(
                xml,
                "sender_MarketParticipant.mRID",
                if mechanism == Mechanism::Brm { "BRM" } else { eic::OPCOM },
            )?;
            texts(xml, [("sender_MarketParticipant.marketRole.type", "A11")])?;
            code(xml, "receiver_MarketParticipant.mRID", eic::TRANSELECTRICA)?;
            texts(
                xml,
                [
                    ("receiver_MarketParticipant.marketRole.type", "A04"),
                    ("createdDateTime", &format!("{created:.0}")),
                ],
            )?;
            whole_day(xml, "schedule_Time_Period.timeInterval", notification)?;
            code(xml, "domain.mRID", eic::ROMANIA)?;
            [Side::Sell, Side::Buy].into_iter().try_for_each(|side| series(xml, notification, side))
        },
    )?;
    Ok(())
}

/// Writes the series of the party's net sales to the exchange's own party, or of its net purchases from it.
fn series(xml: &mut Xml, notification: &Notification, side: Side) -> io::Result<()> {
    let (own, exchange) =
        (party_code(&notification.party), format!("PRE-{}", Mechanism::of(notification.market).acronym()));
    let (buyer, seller) = if side == Side::Sell { (exchange, own) } else { (own, exchange) };
    xml.create_element("TimeSeries").write_inner_content(|xml| {
        texts(
            xml,
            [
                ("mRID", side.name()),
                ("version", &notification.revision().to_string()),
                ("businessType", "A02"),
                ("product", ACTIVE_POWER),
                ("objectAggregation", "A03"),
            ],
        )?;
        code(xml, "in_Domain.mRID", eic::ROMANIA)?;
        code(xml, "out_Domain.mRID", eic::ROMANIA)?;
        code(xml, "in_MarketParticipant.mRID", &buyer)?;
        code(xml, "out_MarketParticipant.mRID", &seller)?;
        texts(xml, [("measurement_Unit.name", "MAW")])?;
        xml.create_element("Period").write_inner_content(|xml| {
            whole_day(xml, "timeInterval", notification)?;
            texts(xml, [("resolution", "PT15M")])?;
            for (position, &sale) in (1_u32..).zip(&notification.sales) {
                let quantity = (-side.signed(sale)).max(Power::ZERO).abs().quoted().to_string();
                let point = [("position", &*position.to_string()), ("quantity", &quantity)];
                xml.create_element("Point").write_inner_content(|xml| texts(xml, point))?;
            }
            Ok(())
        })?;
        Ok(())
    })?;
    Ok(())
}

fn whole_day(xml: &mut Xml, name: &str, notification: &Notification) -> io::Result<()> {
    let [start, end] = [0, notification.sales.len()]
        .map(|quarter| format!("{:.0}", notification.instant(quarter)).replace(":00Z", "Z"));
    xml.create_element(name)
        .write_inner_content(|xml| texts(xml, [("start", &start), ("end", &end)]))
        .map(drop)
}

fn code(xml: &mut Xml, name: &str, code: &str) -> io::Result<()> {
    let scheme = if eic::verify(code).is_ok() { "A01" } else { NATIONAL_SCHEME };
    let element = xml.create_element(name).with_attribute(("codingScheme", scheme));
    element.write_text_content(BytesText::from_escaped(escape(code))).map(drop)
}

fn texts<const N: usize>(xml: &mut Xml, elements: [(&str, &str); N]) -> io::Result<()> {
    elements.into_iter().try_for_each(|(name, text)| {
        xml.create_element(name).write_text_content(BytesText::from_escaped(escape(text))).map(drop)
    })
}
