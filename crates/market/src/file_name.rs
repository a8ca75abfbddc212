//! A file's name, which may tell its market, its side or its owner.

/// Returns a file's name without its folders, which may be named for anything.
pub fn base_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}
