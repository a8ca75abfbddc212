//! What the versioned JSON settings files share: the participant's, a layout, and overrides of limits.

use licita_findings::{Message, msg};
use serde::de::DeserializeOwned;

use crate::json::{Fields, Node, Path, check_bounds, document};
use crate::lines::Lines;
use crate::sniff::Kind;
use crate::text::decode;

/// Returns the most bytes and the most values that a kind of file may have. Settings get less, since offers
/// are checked against every part of them.
const fn limits(kind: Kind) -> (usize, usize) {
    if matches!(kind, Kind::Lesson | Kind::Plan | Kind::Game) {
        (5_000_000, 500_000)
    } else {
        (1_000_000, 5_000)
    }
}

/// Decodes a file, and checks that it is of the `expected` kind and within that kind's limits.
fn checked_text(bytes: &[u8], expected: Kind) -> Result<String, Message> {
    let text = decode(bytes)?.content;
    let found = Kind::of(&text);
    if found != expected && found != Kind::Json {
        return Err(found.instead_of(expected));
    }
    let (most_bytes, most_values) = limits(expected);
    if bytes.len() > most_bytes {
        return Err(msg!("file-too-large", most = most_bytes / 1_000_000));
    }
    check_bounds(&text, most_values)?;
    Ok(text)
}

fn check_version(version: Option<u32>, newest: u32) -> Result<(), Message> {
    match version {
        None | Some(0) => Err(msg!("settings-no-version", newest = newest)),
        Some(version) if version > newest => Err(msg!("settings-newer", version = version, newest = newest)),
        Some(_) => Ok(()),
    }
}

/// Reads a file of the `expected` kind, in any version up to `newest`.
pub fn read<T: DeserializeOwned>(bytes: &[u8], expected: Kind, newest: u32) -> Result<T, Message> {
    let text = checked_text(bytes, expected)?;
    let root = Node::of_file(&text).map_err(|fault| fault.message)?;
    let version = root.members().into_iter().flatten().find(|(key, _)| key == "version");
    check_version(version.and_then(|(_, version)| version.source.parse().ok()), newest)?;
    // A map would silently keep the last of two equal keys.
    if let Some((key, value)) = root.repeated_key() {
        let (line, _) = Lines::new(&text).locate(value.start);
        return Err(msg!("json-field-at", line = line, path = &*key, problem = msg!("json-repeated")));
    }
    serde_json::from_str(&text).map_err(explain)
}

/// Reads a settings file field by field, so that an error gives its field and line. Any field that is not
/// `known` is refused.
pub fn read_fields<T>(
    bytes: &[u8],
    expected: Kind,
    newest: u32,
    known: &[&str],
    read: impl FnOnce(&Fields) -> Result<T, Message>,
) -> Result<T, Message> {
    let text = checked_text(bytes, expected)?;
    if !text.trim_start().starts_with('{') {
        return Err(Kind::Json.instead_of(expected));
    }
    let root = document(&text, Path::Typed(&text))?;
    let version = root.optional("version", |field| field.count())?;
    // A newer version may have other fields, and a version that is missing may only be misspelt.
    if version.is_none_or(|version| version <= newest) {
        root.refuse_others(known)?;
    }
    check_version(version, newest)?;
    read(&root)
}

fn explain(error: serde_json::Error) -> Message {
    let (line, column) = (error.line(), error.column());
    let text = error.to_string();
    let cause = text.rsplit_once(" at line ").map_or(text.as_str(), |(cause, _)| cause);
    msg!("settings-value", line = line, column = column, cause = cause)
}
