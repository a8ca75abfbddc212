//! Decodes and encodes text, in the encodings that Windows, Excel and XML editors write.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use licita_findings::{Finding, Message, Rule, msg};
pub use licita_market::MOST_BYTES;
use licita_market::Place;

/// The bytes that the encoding detector sees, from the first that is not ASCII. It is slow from there on, and
/// this many are enough.
const SAMPLE: usize = 4096;

/// The most characters in a name or a code, in any file.
pub const LONGEST_NAME: usize = 200;

pub fn is_too_long(name: &str) -> bool {
    name.chars().nth(LONGEST_NAME).is_some()
}

/// A decoded file, with what is needed to encode it to the same bytes again.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Text {
    pub content: String,
    pub encoding: &'static Encoding,
    pub has_byte_order_mark: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TextError {
    Empty,
    TooLarge,
    Binary(BinaryKind),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
pub enum BinaryKind {
    Pdf,
    Zip,
    OldOffice,
    Image,
    Archive,
    Other,
}

/// Decodes a file, and refuses one that is not text.
pub fn decode(bytes: &[u8]) -> Result<Text, TextError> {
    if bytes.len() > MOST_BYTES {
        return Err(TextError::TooLarge);
    }
    if let Some(kind) = BinaryKind::of(bytes) {
        return Err(TextError::Binary(kind));
    }
    let (content, encoding, _) = likely_encoding(bytes).decode(bytes);
    let is_control = |byte: &u8| *byte < 0x20 && !byte.is_ascii_whitespace();
    let start = content.as_bytes().get(..4096).unwrap_or(content.as_bytes());
    if start.iter().filter(|byte| is_control(byte)).count() * 50 > start.len() {
        return Err(TextError::Binary(BinaryKind::Other));
    }
    if content.trim().is_empty() {
        return Err(TextError::Empty);
    }
    let has_byte_order_mark = Encoding::for_bom(bytes).is_some();
    Ok(Text { content: content.into_owned(), encoding, has_byte_order_mark })
}

/// Guesses the encoding of a file from Romania, in case it has no byte order mark. The detector needs the
/// country: without it, `Preţ` in Windows-1250 reads as Turkish.
fn likely_encoding(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        // `iconv` writes UTF-16 without a mark, and the detector leaves it out. `chardet-rs` knows it, but
        // would add a megabyte to the download that the first verdict waits for.
        [1..=255, 0, _, 0, ..] => UTF_16LE,
        [0, 1..=255, 0, ..] => UTF_16BE,
        _ => {
            let sample = bytes.get(..Encoding::ascii_valid_up_to(bytes) + SAMPLE);
            let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
            detector.feed(sample.unwrap_or(bytes), sample.is_none());
            detector.guess(Some(b"ro"), Utf8Detection::Allow)
        }
    }
}

fn is_utf16(encoding: &Encoding) -> bool {
    encoding == UTF_16LE || encoding == UTF_16BE
}

impl Text {
    /// Returns the name of the encoding, as an XML declaration gives it.
    pub fn encoding_name(&self) -> &'static str {
        if is_utf16(self.encoding) { "UTF-16" } else { self.encoding.name() }
    }

    /// Encodes `content` as this file would store it. Returns `None` if the code page lacks one of the
    /// letters.
    pub fn encode(&self, content: &str) -> Option<Vec<u8>> {
        let marked = format!("{}{content}", if self.has_byte_order_mark { "\u{feff}" } else { "" });
        // The library writes no UTF-16.
        if is_utf16(self.encoding) {
            let unit = if self.encoding == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
            return Some(marked.encode_utf16().flat_map(unit).collect());
        }
        let (bytes, _, lacks_letters) = self.encoding.encode(&marked);
        (!lacks_letters).then(|| bytes.into_owned())
    }

    /// Checks the text against the encoding that an XML declaration names, and decodes it again if that is
    /// another code page.
    pub fn honour_declaration(&mut self, bytes: &[u8], declared: Option<&str>) -> Result<(), Message> {
        let label = declared.unwrap_or(if is_utf16(self.encoding) { "UTF-16" } else { "UTF-8" });
        let ends_with = |ending: &str| label.to_ascii_lowercase().ends_with(ending);
        // A browser takes ASCII for Windows-1252, but an XML parser refuses any byte beyond it.
        let is_ascii = ends_with("ascii");
        let expected =
            match Encoding::for_label_no_replacement(label.as_bytes()).filter(|_| label.trim() == label) {
                None => return Err(msg!("encoding-unknown", encoding = label)),
                Some(_) if is_ascii => UTF_8,
                // Most names of UTF-16 leave the order of its bytes open.
                Some(named) if named == UTF_16LE && self.encoding == UTF_16BE && !ends_with("le") => UTF_16BE,
                Some(named) => named,
            };
        let is_certain = self.has_byte_order_mark || is_utf16(self.encoding) || is_utf16(expected);
        if is_certain && expected != self.encoding {
            return Err(msg!("encoding-mismatch", declared = label, actual = self.encoding.name()));
        }
        let (content, is_broken) = expected.decode_with_bom_removal(bytes);
        if is_broken || is_ascii && !content.is_ascii() {
            let is_fault = |letter: char| if is_ascii { !letter.is_ascii() } else { letter == '\u{fffd}' };
            let line =
                content.chars().take_while(|&letter| !is_fault(letter)).filter(|&letter| letter == '\n');
            return Err(msg!("encoding-broken", line = line.count() + 1, encoding = label));
        }
        if expected != self.encoding {
            (self.content, self.encoding) = (content.into_owned(), expected);
        }
        Ok(())
    }
}

impl BinaryKind {
    fn of(bytes: &[u8]) -> Option<Self> {
        let signatures: [(&[u8], Self); 9] = [
            (b"%PDF-", Self::Pdf),
            (b"PK\x03\x04", Self::Zip),
            (b"\xD0\xCF\x11\xE0", Self::OldOffice),
            (b"\x89PNG", Self::Image),
            (b"\xFF\xD8\xFF", Self::Image),
            (b"GIF8", Self::Image),
            (b"\x1F\x8B", Self::Archive),
            (b"Rar!", Self::Archive),
            (b"7z\xBC\xAF", Self::Archive),
        ];
        signatures.into_iter().find(|(signature, _)| bytes.starts_with(signature)).map(|(_, kind)| kind)
    }

    const fn name(self) -> &'static str {
        self.into_str()
    }
}

impl From<TextError> for Message {
    fn from(error: TextError) -> Self {
        match error {
            TextError::Empty => msg!("file-empty"),
            TextError::TooLarge => msg!("file-too-large", most = MOST_BYTES / 1_000_000),
            TextError::Binary(kind) => msg!("file-binary", kind = kind.name()),
        }
    }
}

impl From<TextError> for Finding {
    fn from(error: TextError) -> Self {
        let (rule, hint) = match error {
            TextError::TooLarge => return Self::too_large(Place::File, error.into()),
            TextError::Empty => (Rule::MalformedFile, msg!("xml-truncated-hint")),
            TextError::Binary(BinaryKind::Other) => (Rule::MalformedFile, msg!("unrecognised-hint")),
            TextError::Binary(_) => (Rule::UnrecognisedFile, msg!("unrecognised-hint")),
        };
        Self::error(rule, Place::File, error.into(), hint)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_reads_back_and_writes_the_same_bytes() {
        let content = "Preţ;Cantitate\r\n150,5;Vânzare";
        for (encoding, has_byte_order_mark) in [
            (UTF_8, false),
            (UTF_8, true),
            (UTF_16LE, false),
            (UTF_16LE, true),
            (UTF_16BE, true),
            (encoding_rs::WINDOWS_1250, false),
        ] {
            let text = Text { content: content.into(), encoding, has_byte_order_mark };
            assert_eq!(decode(&text.encode(content).unwrap()), Ok(text));
        }
    }

    #[test]
    fn one_letter_of_a_romanian_code_page_is_enough() {
        let late = "1;2;3\n".repeat(2000) + "Vânzare";
        for content in ["Preţ", "Ofertă\nOra;Pret", "Pret €/MWh", "1\u{a0}200", "00:00–01:00", "PREŢ", &late]
        {
            assert_eq!(decode(&encoding_rs::WINDOWS_1250.encode(content).0).unwrap().content, content);
        }
    }

    #[test]
    fn a_sample_that_ends_inside_a_letter_is_still_utf_8() {
        let content = "€".repeat(SAMPLE);
        assert_eq!(decode(content.as_bytes()).unwrap().content, content);
    }

    #[test]
    fn names_what_is_not_text() {
        assert_eq!(decode(b"\xEF\xBB\xBF \r\n"), Err(TextError::Empty));
        assert_eq!(decode(b"%PDF-1.7"), Err(TextError::Binary(BinaryKind::Pdf)));
        assert_eq!(decode(&(0..=255).collect::<Vec<u8>>()), Err(TextError::Binary(BinaryKind::Other)));
        assert_eq!(decode(&vec![b' '; MOST_BYTES + 1]), Err(TextError::TooLarge));
    }

    #[test]
    fn a_declaration_must_be_true() {
        let honour = |bytes: &[u8], declared| {
            let mut text = decode(bytes).unwrap();
            text.honour_declaration(bytes, declared).map(|()| text.content).map_err(|message| message.key)
        };
        assert_eq!(honour(b"<a>\xBA</a>", Some("ISO-8859-16")), Ok("<a>ș</a>".into()));
        assert_eq!(honour(b"<a>\xBA</a>", None), Err("encoding-broken".into()));
        assert_eq!(honour(b"<a/>", Some("utf-16")), Err("encoding-mismatch".into()));
        assert_eq!(honour(b"\xFF\xFE<\0a\0/\0>\0", Some("UTF-8")), Err("encoding-mismatch".into()));
        assert_eq!(honour(b"\xFF\xFE<\0a\0/\0>", Some("UTF-16")), Err("encoding-broken".into()));
        assert_eq!(honour(b"\xFF\xFE<\0a\0/\0>\0", Some("UTF-16BE")), Err("encoding-mismatch".into()));
        assert_eq!(honour(b"\xFE\xFF\0<\0a\0/\0>", Some("UTF-16LE")), Err("encoding-mismatch".into()));
        assert_eq!(honour(b"\xFE\xFF\0<\0a\0/\0>", Some("UTF-16")), Ok("<a/>".into()));
        assert_eq!(honour(b"<a/>", Some("US-ASCII")), Ok("<a/>".into()));
        assert_eq!(honour("<a>ă</a>".as_bytes(), Some("US-ASCII")), Err("encoding-broken".into()));
        assert_eq!(honour(b"<a>\xE3</a>", Some("ascii")), Err("encoding-broken".into()));
        assert_eq!(honour(b"<a/>", Some("EBCDIC")), Err("encoding-unknown".into()));
    }
}
