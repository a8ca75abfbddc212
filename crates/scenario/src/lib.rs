//! What is simulated: an auction's scenario with its editing and its orders' owners, a session of continuous
//! trading, and the lessons that are made of them.

pub mod annotations;
mod editing;
pub mod exception;
pub mod focus;
pub mod lesson;
mod owners;
pub mod scenario;
pub mod session;
