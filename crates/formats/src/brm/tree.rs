//! BRM's JSON as objects whose keys may be in any letter case.

use licita_findings::{Finding, Rule, msg};
use licita_market::Place;

pub(crate) use crate::json::Node;
use crate::json::{Members, check_bounds};
use crate::text::LONGEST_NAME;

/// The most values that a file may have. A day of 200-point curves has 60,000.
const MOST_VALUES: usize = 1_000_000;

pub struct Object<'a> {
    /// The place of its opening brace.
    pub place: Place,
    pub extent: Place,
    pub members: Members<'a>,
}

/// Checks a file's syntax and size, and returns its root value.
pub fn check_syntax(text: &str) -> Result<Node<'_>, Box<Finding>> {
    let root = Node::of_file(text).map_err(|fault| {
        let (message, hint) = if fault.is_truncated {
            (fault.message, msg!("xml-truncated-hint"))
        } else {
            (msg!("brm-syntax"), msg!("syntax-hint"))
        };
        Finding::error(Rule::MalformedFile, fault.place, message, hint)
    })?;
    check_bounds(text, MOST_VALUES).map_err(|message| Finding::too_large(Place::File, message))?;
    Ok(root)
}

impl<'a> Node<'a> {
    /// Returns the start of the source, long enough for any name however it is escaped.
    pub fn beginning(self) -> &'a str {
        &self.source[..self.source.floor_char_boundary(16 * LONGEST_NAME)]
    }

    /// Returns the value as a string. An overlong one gives `None`, since each order of an export could
    /// inherit a copy of its megabytes.
    pub fn text(self) -> Option<String> {
        serde_json::from_str(self.beginning()).ok()
    }

    pub fn object(self) -> Option<Object<'a>> {
        let place = Place::text(self.start..self.start + 1);
        Some(Object { place, extent: self.place(), members: self.members()? })
    }
}

impl<'a> Object<'a> {
    /// Returns every value of a key, in any letter case. A null counts as absent.
    pub fn all<'s>(&'s self, key: &'s str) -> impl Iterator<Item = Node<'a>> + 's {
        let named = self.members.iter().filter(move |(name, _)| name.eq_ignore_ascii_case(key));
        named.map(|(_, node)| *node).filter(|node| !node.is_null())
    }

    pub fn get(&self, key: &str) -> Option<Node<'a>> {
        self.all(key).next()
    }
}
