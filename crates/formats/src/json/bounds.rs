//! Refuses JSON that would take far more memory than its text, before any is allocated.

use licita_findings::{Message, msg};

use crate::xml::MOST_DEPTH;

pub fn check_bounds(text: &str, most_values: usize) -> Result<(), Message> {
    let (mut depth, mut values, mut is_quoted, mut is_escaped) = (0_usize, 0, false, false);
    for byte in text.bytes() {
        match byte {
            _ if is_escaped => is_escaped = false,
            b'\\' => is_escaped = true,
            b'"' => is_quoted = !is_quoted,
            _ if is_quoted => {}
            b'[' | b'{' if depth == MOST_DEPTH => return Err(msg!("xml-too-deep", most = MOST_DEPTH)),
            b'[' | b'{' => (depth, values) = (depth + 1, values + 1),
            b']' | b'}' => depth = depth.saturating_sub(1),
            b',' => values += 1,
            _ => {}
        }
    }
    if values > most_values { Err(msg!("json-too-many-values", most = most_values)) } else { Ok(()) }
}
