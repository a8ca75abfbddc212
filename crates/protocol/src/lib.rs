//! Requests, results and stored documents as plain data: all that the page knows of the engine.

pub mod auction;
pub mod check;
pub mod edit;
pub mod live;
pub mod picture;
pub mod reference;
pub mod replay;
pub mod scenario;
pub mod session;
