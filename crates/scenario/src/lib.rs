//! The inputs of a simulation: auction scenarios with their edits and their orders' owners, sessions of
//! continuous trading, the lessons that are made of them, and the classroom game.

pub mod annotations;
mod copies;
pub mod course;
mod editing;
pub mod exception;
pub mod field;
pub mod focus;
pub mod game;
pub mod goal;
mod intervals;
pub mod lesson;
mod network;
mod order;
mod owners;
pub mod scenario;
pub mod session;
