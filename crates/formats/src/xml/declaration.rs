//! Checks an XML file's declaration against the file's real encoding.

use licita_findings::{Finding, Fix, Replacement, Rule, msg};
use licita_market::Place;
use quick_xml::Reader;
use quick_xml::events::Event;

use crate::text::Text;

/// Checks an XML file against its declaration, and decodes it again if that names a code page. A fault found
/// here would have the file refused, but does not keep it from being read.
pub fn check_declaration(text: &mut Text, bytes: &[u8]) -> Option<Finding> {
    let body = text.content.trim_start();
    let indent = text.content.len() - body.len();
    let declaration = match Reader::from_str(body).read_event() {
        Ok(Event::Decl(declaration)) => Some(declaration),
        _ => None,
    };
    let label = declaration.as_ref().and_then(|found| Some(found.encoding()?.ok()?.into_owned()));
    let label_place = label.as_ref().and_then(|label| {
        let start = indent + body.find(label.as_str())?;
        Some(Place::text(start..start + label.len()))
    });
    let is_indented = declaration.is_some() && indent > 0;
    if let Err(message) = text.honour_declaration(bytes, label.as_deref()) {
        let actual = text.encoding_name();
        let place = label_place.unwrap_or_default();
        let mut finding = Finding::error(Rule::MalformedFile, place, message, msg!("encoding-hint"));
        // Without a byte order mark, a code page is a guess.
        let is_safe = text.has_byte_order_mark || text.content.is_ascii();
        let is_intact = !text.content.contains('\u{fffd}');
        finding.fixed_by(label_place.filter(|_| is_intact).map(|place| Fix {
            is_safe,
            ..Fix::safe(msg!("fix-write", value = actual), place, Replacement::Text(actual.into()))
        }));
        return Some(finding);
    }
    if !is_indented {
        return None;
    }
    let place = Place::text(0..indent);
    let mut finding = Finding::error(
        Rule::MalformedFile,
        place,
        msg!("xml-late-declaration"),
        msg!("xml-late-declaration-hint"),
    );
    finding.fixed_by(Fix::safe(msg!("fix-remove"), place, Replacement::Text(String::new())));
    Some(finding)
}
