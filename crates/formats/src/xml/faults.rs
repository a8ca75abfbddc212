//! Turns the XML libraries' errors into findings in the user's language, each with its place.

use std::ops::Range;

use licita_findings::{Finding, Message, Rule, msg};
use licita_market::Place;
use quick_xml::errors::{Error, IllFormedError, SyntaxError};
use uppsala::PullParser;

pub struct OpenTag<'a> {
    pub name: &'a str,
    pub place: Place,
}

/// Makes a finding of the error that quick-xml met in the tag at `start`.
pub fn of_tags(error: &Error, source: &str, start: usize, innermost: Option<&OpenTag>) -> Box<Finding> {
    let here = letter_at(source, start);
    // A lost quotation mark also runs to the end of the file, but over other tags.
    let swallows_tags = source.get(here.end..).is_some_and(|rest| rest.contains('<'));
    match error {
        Error::Syntax(SyntaxError::InvalidBangMarkup) => malformed(here, msg!("xml-syntax")),
        Error::Syntax(
            SyntaxError::UnclosedSingleQuotedAttributeValue | SyntaxError::UnclosedDoubleQuotedAttributeValue,
        ) if swallows_tags => malformed(here, msg!("xml-attribute")),
        Error::Syntax(_) if !swallows_tags => truncated(source, innermost),
        Error::IllFormed(IllFormedError::MismatchedEndTag { expected, found }) => {
            let mut finding = malformed(here, msg!("xml-mismatched-tag", expected = expected, found = found));
            if let Some(tag) = innermost {
                finding.see_also(tag.place, msg!("xml-opened-here"));
            }
            finding
        }
        Error::IllFormed(IllFormedError::UnmatchedEndTag(_)) => malformed(here, msg!("xml-outside-root")),
        Error::IllFormed(IllFormedError::UnclosedReference) => malformed(here, msg!("xml-ampersand")),
        _ => malformed(here, msg!("xml-syntax")),
    }
}

/// Makes a finding of the error that roxmltree met in the text after the first `head` bytes.
pub fn of_tree(error: &roxmltree::Error, source: &str, head: usize) -> Box<Finding> {
    use roxmltree::Error::*;
    let (row, column) =
        ((error.pos().row as usize).saturating_sub(1), (error.pos().col as usize).saturating_sub(1));
    let body = source.get(head..).unwrap_or_default();
    let line_start = head + body.split_inclusive('\n').take(row).map(str::len).sum::<usize>();
    let line = source.get(line_start..).unwrap_or_default();
    let at = line_start + line.chars().take(column).map(char::len_utf8).sum::<usize>();
    let (before, after) = source.split_at_checked(at).unwrap_or_default();
    let message = match error {
        InvalidName(_) if before.ends_with('<') => {
            let name = after.split(['>', '/']).next().and_then(|tag| tag.split_whitespace().next());
            msg!("xml-name", name = name.unwrap_or_default())
        }
        NonXmlChar(..) => msg!("xml-character"),
        MalformedEntityReference(_) if after.starts_with("&#") => msg!("xml-character"),
        UnknownEntityReference(..) | MalformedEntityReference(_) => msg!("xml-ampersand"),
        UnknownNamespace(prefix, _) => msg!("xml-prefix", prefix = prefix),
        InvalidName(_) | InvalidChar(..) | InvalidChar2(..) | InvalidAttributeValue(_) => {
            msg!("xml-attribute")
        }
        DuplicatedAttribute(..) | DuplicatedNamespace(..) => msg!("xml-attribute"),
        UnknownToken(_) => msg!("xml-outside-root"),
        NoRootNode => msg!("xml-no-root"),
        _ => msg!("xml-syntax"),
    };
    malformed(letter_at(source, at), message)
}

/// Checks the declaration or a processing instruction with uppsala, since roxmltree is lax about both.
pub fn of_instruction(source: &str, bytes: Range<usize>) -> Result<(), Box<Finding>> {
    let alone = format!("{}<a/>", source.get(bytes.clone()).unwrap_or_default());
    if PullParser::new(&alone).all(|event| event.is_ok()) {
        Ok(())
    } else {
        Err(malformed(bytes, msg!("xml-syntax")))
    }
}

pub fn dtd(bytes: Range<usize>) -> Box<Finding> {
    Box::new(Finding::error(Rule::MalformedFile, Place::text(bytes), msg!("xml-dtd"), msg!("xml-dtd-hint")))
}

pub fn truncated(source: &str, innermost: Option<&OpenTag>) -> Box<Finding> {
    let end = source.trim_end().len();
    let last_letter = Place::text(source.floor_char_boundary(end.saturating_sub(1))..end);
    let message = msg!("xml-truncated", element = innermost.map_or("xml", |tag| tag.name));
    Box::new(Finding::error(Rule::MalformedFile, last_letter, message, msg!("xml-truncated-hint")))
}

fn letter_at(source: &str, start: usize) -> Range<usize> {
    start..source.ceil_char_boundary(start + 1)
}

pub fn malformed(bytes: Range<usize>, message: Message) -> Box<Finding> {
    Box::new(Finding::error(Rule::MalformedFile, Place::text(bytes), message, msg!("syntax-hint")))
}
