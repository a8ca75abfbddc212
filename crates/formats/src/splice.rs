//! Splices new values into a text in place of old ones.

use std::ops::Range;

/// A value as its file will hold it, before any quoting.
pub struct Written {
    pub text: String,
    pub form: Form,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Number,
    Text,
    /// Text that is copied from the same file, with its quoting.
    Verbatim,
}

/// Replaces ranges of a text. Where two ranges overlap, only the first is replaced.
pub(crate) fn spliced(source: &str, mut splices: Vec<(Range<usize>, String)>) -> String {
    splices.sort_by_key(|(bytes, _)| (bytes.start, bytes.end));
    let (mut result, mut done) = (String::with_capacity(source.len()), 0);
    for (bytes, new) in splices {
        if let Some(kept) = source.get(done..bytes.start) {
            result.extend([kept, &new]);
            done = bytes.end;
        }
    }
    result + source.get(done..).unwrap_or_default()
}
