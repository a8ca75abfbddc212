//! Packs a document into a link's fragment: `z1.` and its text, deflated (RFC 1951), in URL-safe Base64.
//! The page may add a slash and the place to open it at.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use licita_findings::{Message, msg};
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

const VERSION: u32 = 1;
/// The most bytes that a link may unpack to. Browsers limit an address to about 2 MB, which holds less than
/// this.
pub const MOST_UNPACKED_BYTES: usize = 20_000_000;

pub fn pack(text: &str) -> String {
    format!("z{VERSION}.{}", URL_SAFE_NO_PAD.encode(compress_to_vec(text.as_bytes(), 8)))
}

pub fn unpack(detail: &str) -> Result<String, Message> {
    let document = detail.split_once('/').map_or(detail, |(document, _)| document);
    let (version, packed) = document
        .strip_prefix('z')
        .and_then(|rest| rest.split_once('.'))
        .ok_or_else(|| msg!("link-broken"))?;
    if version.parse::<u32>().map_err(|_| msg!("link-broken"))? != VERSION {
        return Err(msg!("link-newer"));
    }
    // A link that ends a sentence is often copied with its full stop or bracket.
    let bytes = URL_SAFE_NO_PAD
        .decode(packed.trim_end_matches(['.', ',', ')', '>']))
        .map_err(|_| msg!("link-broken"))?;
    let text =
        decompress_to_vec_with_limit(&bytes, MOST_UNPACKED_BYTES).map_err(|error| match error.status {
            TINFLStatus::HasMoreOutput => msg!("file-too-large", most = MOST_UNPACKED_BYTES / 1_000_000),
            _ => msg!("link-broken"),
        })?;
    String::from_utf8(text).map_err(|_| msg!("link-broken"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_reads_back_and_a_damaged_one_says_so() {
        let text = r#"{"title": "Preț", "zones": ["RO", "HU", "BG"]}"#;
        let link = pack(text);
        assert_eq!(unpack(&format!("{link}).")).unwrap(), text);
        assert_eq!(unpack(&format!("{link}/3")).unwrap(), text);
        assert_eq!(unpack(&link[..link.len() - 9]).unwrap_err().key, "link-broken");
        assert_eq!(unpack(&link.replace("z1.", "z2.")).unwrap_err().key, "link-newer");
        assert_eq!(unpack(&pack(&" ".repeat(MOST_UNPACKED_BYTES + 1))).unwrap_err().key, "file-too-large");
    }
}
