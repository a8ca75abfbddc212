//! Reads a workbook's ZIP archive and the XML in it, within the size limits.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::str::FromStr;

use quick_xml::XmlVersion;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::limited_reader::LimitedReader;
use super::{Result, broken};
use crate::sheet::{MOST_CELLS, too_many_cells};
use crate::text::MOST_BYTES;

/// The most XML tags in an archive, opening and closing ones alike. A cell takes four, and its text four
/// more.
const MOST_TAGS: usize = 10 * MOST_CELLS;
/// The most tags in the styles part. Excel holds 65,000 formats, and each takes far more memory than its
/// text.
const MOST_TAGS_OF_STYLES: usize = 1_000_000;
/// The limit on the styles part's tag count times its longest tag. Each format gets a copy of its number
/// pattern, which may be that tag.
const MOST_BYTES_OF_STYLES: usize = 500_000_000;

pub struct Archive<'a> {
    zip: ZipArchive<LimitedReader<'a>>,
    /// The index of each part, by the name that `plain_name` gives it.
    parts: BTreeMap<String, usize>,
}

/// A step through an XML part. An empty element opens and closes, and names have no prefix.
pub enum Node<'a> {
    Open(&'a str, Tag<'a>),
    Close(&'a str),
    Text(&'a str),
}

#[derive(Clone, Copy)]
pub struct Tag<'a>(&'a BytesStart<'a>);

impl<'a> Archive<'a> {
    /// Opens an archive and measures each part by unpacking it, because the sizes that an archive states may
    /// be false.
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(broken)?;
        let (mut room, mut tag_room, mut parts) = (2 * MOST_BYTES, MOST_TAGS, BTreeMap::new());
        for index in 0..zip.len() {
            let part = zip.by_index(index).map_err(broken)?;
            let name = plain_name(&String::from_utf8_lossy(part.name_raw()));
            let Measure { size, tags, longest_tag } = measure(part.take(room as u64 + 1)).map_err(broken)?;
            let styles_fit = !name.ends_with("styles.xml")
                || tags <= MOST_TAGS_OF_STYLES && tags.saturating_mul(longest_tag) <= MOST_BYTES_OF_STYLES;
            room = room.checked_sub(size).ok_or_else(too_many_cells)?;
            tag_room = tag_room.checked_sub(tags).filter(|_| styles_fit).ok_or_else(too_many_cells)?;
            parts.insert(name, index);
        }
        Ok(Self { zip: ZipArchive::new(LimitedReader::new(bytes)).map_err(broken)?, parts })
    }

    pub fn has(&self, path: &str) -> bool {
        self.parts.contains_key(&plain_name(path))
    }

    fn part(&mut self, path: &str) -> Result<impl BufRead> {
        let index = *self.parts.get(&plain_name(path)).ok_or_else(|| broken(path))?;
        Ok(BufReader::new(self.zip.by_index(index).map_err(broken)?))
    }

    pub fn bytes(&mut self, path: &str) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.part(path)?.read_to_end(&mut bytes).map_err(broken)?;
        Ok(bytes)
    }

    /// Streams an XML part, because its tree could take twenty times its size in memory.
    pub fn walk(&mut self, path: &str, mut visit: impl FnMut(Node) -> Result<()>) -> Result<()> {
        let (mut reader, mut buffer) = (quick_xml::Reader::from_reader(self.part(path)?), Vec::new());
        reader.config_mut().expand_empty_elements = true;
        let mut depth = 0_usize;
        loop {
            buffer.clear();
            match reader.read_event_into(&mut buffer).map_err(broken)? {
                Event::Start(tag) => {
                    depth += 1;
                    visit(Node::Open(tag.local_name().into_inner(), Tag(&tag)))?;
                }
                Event::End(tag) => {
                    depth = depth.saturating_sub(1);
                    visit(Node::Close(tag.local_name().into_inner()))?;
                }
                Event::Text(text) => visit(Node::Text(&text.xml10_content()))?,
                Event::CData(text) => visit(Node::Text(&text.xml10_content()))?,
                Event::GeneralRef(name) => {
                    visit(Node::Text(&unescape(&format!("&{};", name.into_inner())).map_err(broken)?))?;
                }
                Event::Eof if depth > 0 => return Err(broken(path)),
                Event::Eof => return Ok(()),
                _ => {}
            }
        }
    }

    /// The paths of the parts that a workbook's main part refers to, by the references' ids.
    pub fn relations(&mut self, path: &str) -> Result<BTreeMap<String, String>> {
        let mut paths = BTreeMap::new();
        self.walk(path, |node| {
            if let Node::Open("Relationship", tag) = node
                && let (Some(id), Some(target)) = (tag.text("Id"), tag.text("Target"))
            {
                let path = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned);
                paths.insert(id.into_owned(), path);
            }
            Ok(())
        })?;
        Ok(paths)
    }
}

impl<'a> Tag<'a> {
    /// An attribute's value. A `name` without a prefix stands for any prefix.
    pub fn text(self, name: &str) -> Option<Cow<'a, str>> {
        let mut attributes = self.0.attributes();
        let found = attributes.with_checks(false).map_while(|attribute| attribute.ok()).find(|attribute| {
            attribute.key.into_inner() == name || attribute.key.local_name().into_inner() == name
        });
        found?.normalized_value(XmlVersion::Implicit1_0).ok()
    }

    pub fn parsed<T: FromStr>(self, name: &str) -> Option<T> {
        self.text(name)?.trim().parse().ok()
    }

    pub fn is(self, name: &str, values: &[&str]) -> bool {
        self.text(name).is_some_and(|value| values.contains(&&*value))
    }

    pub fn is_set(self, name: &str) -> bool {
        self.is(name, &["1", "true"])
    }
}

/// Normalises a part's name. Excel ignores its case and the direction of its slashes.
fn plain_name(path: &str) -> String {
    path.to_ascii_lowercase().replace('\\', "/")
}

#[derive(Default)]
struct Measure {
    size: usize,
    tags: usize,
    /// The length of the longest tag, including the text after it.
    longest_tag: usize,
}

fn measure(part: impl Read) -> io::Result<Measure> {
    let (mut part, mut measure) = (BufReader::new(part), Measure::default());
    while let length @ 1.. = part.skip_until(b'<')? {
        measure.size += length;
        measure.tags += 1;
        measure.longest_tag = measure.longest_tag.max(length);
    }
    Ok(measure)
}
