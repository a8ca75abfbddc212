//! Refuses a document that would take far more time or memory than its size, before a tree is built of it.

use std::ops::Range;

use licita_findings::{Finding, Message, msg};
use licita_market::Place;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::SPACES;
use super::faults::{self, OpenTag};

pub const MOST_DEPTH: usize = 64;
/// The most elements in a document, and also the most attributes. The largest legal offer has about 14,000,
/// and a day's published order book about 120,000.
pub const MOST_ELEMENTS: usize = 2_000_000;
pub const MOST_ATTRIBUTES: usize = 64;
const MOST_PREFIXES: usize = 64;

/// Walks the tags, and returns where the declaration ends. It also reports the faults that the tree's parser cannot
/// place or lets pass.
pub fn check(source: &str) -> Result<usize, Box<Finding>> {
    let mut reader = Reader::from_str(source);
    // Each open tag is kept with the number of prefixes that it and its ancestors declare.
    let mut open: Vec<(OpenTag, usize)> = Vec::new();
    let (mut nodes, mut attributes, mut head) = (0, 0, 0);
    loop {
        let start = reader.buffer_position() as usize;
        let innermost = open.last().map(|(tag, _)| tag);
        let event = reader.read_event().map_err(|error| faults::of_tags(&error, source, start, innermost))?;
        let bytes = start..reader.buffer_position() as usize;
        match &event {
            Event::Start(tag) | Event::Empty(tag) => {
                let broken = || faults::malformed(bytes.clone(), msg!("xml-syntax"));
                let (own, prefixes) = count_attributes(tag).ok_or_else(broken)?;
                let prefixes = prefixes + open.last().map_or(0, |(_, around)| *around);
                if open.len() == MOST_DEPTH {
                    return Err(too_large(bytes, msg!("xml-too-deep", most = MOST_DEPTH)));
                } else if own > MOST_ATTRIBUTES {
                    return Err(too_large(bytes, msg!("xml-too-many-attributes", most = MOST_ATTRIBUTES)));
                } else if prefixes > MOST_PREFIXES {
                    return Err(too_large(bytes, msg!("xml-too-many-prefixes", most = MOST_PREFIXES)));
                }
                (nodes, attributes) = (nodes + 1, attributes + own);
                if matches!(event, Event::Start(_)) {
                    let name =
                        source.get(start + 1..start + 1 + tag.name().into_inner().len()).unwrap_or_default();
                    open.push((OpenTag { name, place: Place::text(bytes.clone()) }, prefixes));
                }
            }
            Event::End(_) => drop(open.pop()),
            Event::Comment(_) => nodes += 1,
            Event::PI(instruction) if instruction.target().contains(':') => {
                return Err(faults::malformed(bytes, msg!("xml-syntax")));
            }
            Event::PI(_) => {
                faults::of_instruction(source, bytes.clone())?;
                nodes += 1;
            }
            Event::DocType(_) => return Err(faults::dtd(bytes)),
            Event::Decl(_)
                if source.get(..start).is_some_and(|before| before.trim_start_matches(SPACES).is_empty()) =>
            {
                faults::of_instruction(source, bytes.clone())?;
                head = bytes.end;
            }
            Event::Decl(_) => return Err(faults::malformed(bytes, msg!("xml-late-declaration"))),
            Event::Text(_) | Event::GeneralRef(_) | Event::CData(_) => {}
            Event::Eof => return innermost.map_or(Ok(head), |tag| Err(faults::truncated(source, Some(tag)))),
        }
        if nodes.max(attributes) > MOST_ELEMENTS {
            return Err(too_large(bytes, msg!("xml-too-many-elements", most = MOST_ELEMENTS)));
        }
    }
}

/// Counts a tag's attributes, and those among them that declare a prefix. Returns `None` if a prefix or its
/// namespace is empty, which roxmltree would accept.
fn count_attributes(tag: &BytesStart) -> Option<(usize, usize)> {
    let written = tag.attributes_raw();
    if tag.name().into_inner().starts_with(':') {
        return None;
    }
    // Most tags are too short to pass the limit, so it is enough to count the equals sign of each attribute.
    if written.len() < 4 * MOST_ATTRIBUTES && !written.contains(':') {
        return Some((written.bytes().filter(|&byte| byte == b'=').count().min(MOST_ATTRIBUTES), 0));
    }
    tag.attributes().with_checks(false).map_while(Result::ok).try_fold(
        (0, 0),
        |(all, prefixes), attribute| {
            let name = attribute.key.into_inner();
            let declares = name.starts_with("xmlns:");
            let is_empty = name.starts_with(':') || declares && attribute.value.is_empty();
            (!is_empty).then_some((all + 1, prefixes + usize::from(declares)))
        },
    )
}

fn too_large(bytes: Range<usize>, message: Message) -> Box<Finding> {
    Box::new(Finding::too_large(Place::text(bytes), message))
}
