//! Superseded items of the first release. Each is re-exported under its old path, and Licita uses none.
#![doc(hidden)]
#![deprecated(note = "kept only so that programs written against the first release still compile")]
#![allow(deprecated)]

pub mod draft;
pub mod json;
pub mod offer;
pub mod orders;
pub mod page;
pub mod sandbox;
pub mod scenario;
pub mod scenario_orders;
pub mod settle;
