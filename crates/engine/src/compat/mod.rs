//! What was released and is superseded. Each item is re-exported under its old path, and nothing here is used.
#![doc(hidden)]
#![deprecated(note = "kept only so that programs written against the first release still compile")]
#![allow(deprecated)]

pub mod json;
pub mod orders;
pub mod page;
