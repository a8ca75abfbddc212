//! Requests, results and stored documents as plain data: all that the page knows of the engine.

pub mod acceptance;
pub mod auction;
pub mod board;
pub mod check;
pub mod convert;
pub mod edit;
pub mod game;
pub mod goal;
pub mod layout;
pub mod live;
pub mod mapping;
pub mod month;
pub mod outlook;
pub mod paper;
pub mod picture;
pub mod reference;
pub mod replay;
pub mod sandbox;
pub mod settle;
pub mod timeline;
mod when;

pub use licita_market::MOST_BYTES;
pub use licita_scenario::{field, scenario, session};
