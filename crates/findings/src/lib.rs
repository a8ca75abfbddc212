//! What Licita tells its user. A message stays a key with typed arguments until the edge, where a
//! [`Catalogue`] words it in English or Romanian.

mod catalogue;
mod message;

pub use catalogue::{Catalogue, Language};
pub use message::{Argument, Message};
