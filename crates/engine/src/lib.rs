//! Licita's use cases, and its public Rust API. Files, the time and rates are passed in.

pub use licita_findings as findings;
pub use licita_formats::text::MOST_BYTES;
pub use licita_market as market;
pub use licita_protocol as protocol;
