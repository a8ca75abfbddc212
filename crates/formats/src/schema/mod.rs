//! Validates an offer file against a member's own XSD.

mod unfolding;

use std::ops::Range;

use licita_findings::{Finding, MOST_FINDINGS, Message, Rule, msg};
use licita_market::Place;
use uppsala::XsdValidator;

use crate::sniff::Kind;
use crate::splice::spliced;
use crate::text::decode;
use crate::xml::{self, Document, Element, escape};

/// The most bytes in a schema, or in a file that is validated against one. The largest legal offer is under 1
/// MB.
const MOST_BYTES: usize = 2_000_000;
const MOST_UNFOLDED: usize = 50_000;
/// The most bytes that the validator may scan to locate violations. It counts lines from the top for each
/// one, so above this limit they are reported without a place.
const MOST_BYTES_COUNTED: usize = 4_000_000_000;

/// A line and a column, and what is wrong there.
type Fault = (Option<(usize, usize)>, String);

pub struct Schema(XsdValidator);

impl Schema {
    pub fn read(bytes: &[u8]) -> Result<Self, Message> {
        let mut text = decode(bytes)?;
        let found = Kind::of(&text.content);
        if found != Kind::Schema {
            return Err(found.instead_of(Kind::Schema));
        }
        if text.content.len() > MOST_BYTES {
            return Err(msg!("file-too-large", most = MOST_BYTES / 1_000_000));
        }
        xml::check_declaration(&mut text, bytes);
        let source = text.content.trim_start();
        // Our own parser goes first: it refuses a DTD, and bounds the depth.
        let document = Document::parse(source).map_err(|finding| finding.message)?;
        if let Some(other) = document.root().children().find_map(|child| child.attribute("schemaLocation")) {
            return Err(msg!("schema-includes", name = other.text));
        }
        if !unfolding::fits(document.root(), MOST_UNFOLDED) {
            return Err(msg!("schema-too-large", most = MOST_UNFOLDED));
        }
        let source = spliced(source, document.root().descendants().filter_map(spell_out_fixed).collect());
        let validator = uppsala::parse(&source).and_then(|schema| XsdValidator::from_schema(&schema));
        validator.map(Self).map_err(|error| msg!("schema-unusable", cause = error.to_string()))
    }

    /// Lists where a text violates the schema. The text must be well-formed.
    pub fn violations(&self, source: &str) -> Vec<Finding> {
        if source.len() > MOST_BYTES {
            let message = msg!("schema-file-too-large", most = MOST_BYTES / 1_000_000);
            return vec![Finding::too_large(Place::File, message)];
        }
        let body = source.trim_start();
        let faults = self.faults(body).unwrap_or_else(|error| vec![(None, error.to_string())]);
        let first = source.len() - body.len();
        let starts: Vec<usize> =
            [first].into_iter().chain(body.match_indices('\n').map(|(at, _)| first + at + 1)).collect();
        let tag = |(line, column): (usize, usize)| {
            let near =
                source.floor_char_boundary(starts.get(line.checked_sub(1)?)? + column.saturating_sub(1));
            let start = near + source[near..].find('<')?;
            Some(Place::text(start..start + source[start..].find('>')? + 1))
        };
        let finding = |(position, cause): Fault| {
            // The validator spells each name with its namespace, which leaves no room for the fault.
            let cause: String = cause.split(['{', '}']).step_by(2).collect();
            let place = position.and_then(tag).unwrap_or_default();
            Finding::error(
                Rule::SchemaViolation,
                place,
                msg!("schema-violation", cause = cause),
                msg!("schema-violation-hint"),
            )
        };
        faults.into_iter().take(MOST_FINDINGS + 1).map(finding).collect()
    }

    fn faults(&self, body: &str) -> uppsala::XmlResult<Vec<Fault>> {
        // A document that is detached from its text has no line numbers, so this pass counts no lines.
        let unplaced = self.0.validate(&uppsala::parse(body)?.into_static());
        if unplaced.is_empty() || unplaced.len().saturating_mul(body.len()) > MOST_BYTES_COUNTED {
            return Ok(unplaced.into_iter().map(|fault| (None, fault.message)).collect());
        }
        let placed = self.0.validate(&uppsala::parse(body)?);
        Ok(placed.into_iter().map(|fault| (fault.line.zip(fault.column), fault.message)).collect())
    }
}

/// Rewrites an attribute's `fixed` value as a type with that one value, since the validator ignores `fixed`.
fn spell_out_fixed(declaration: Element) -> Option<(Range<usize>, String)> {
    let prefix = declaration.qualified_name().strip_suffix("attribute")?;
    let value =
        escape(declaration.attribute("fixed").filter(|_| declaration.attribute("name").is_some())?.text);
    let base = declaration.attribute("type").map_or(format!("{prefix}string"), |base| escape(base.text));
    let kept = declaration.attributes().filter(|attribute| !["fixed", "type"].contains(&attribute.name));
    let kept =
        declaration.namespaces().chain(kept.map(|attribute| (attribute.name.into(), attribute.value.text)));
    let kept: String = kept.map(|(name, value)| format!(r#" {name}="{}""#, escape(value))).collect();
    let restriction = format!(
        r#"<{prefix}restriction base="{base}"><{prefix}enumeration value="{value}"/></{prefix}restriction>"#
    );
    let spelt = format!(
        "<{prefix}attribute{kept}><{prefix}simpleType>{restriction}</{prefix}simpleType></{prefix}attribute>"
    );
    Some((declaration.extent().bytes()?, spelt))
}
