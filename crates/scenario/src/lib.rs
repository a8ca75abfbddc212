//! The inputs of a simulation: auction scenarios with their edits and their orders' owners, sessions of
//! continuous trading, and the lessons that are made of them.

pub mod annotations;
mod copies;
mod editing;
pub mod exception;
pub mod focus;
mod intervals;
pub mod lesson;
mod owners;
pub mod scenario;
pub mod session;
