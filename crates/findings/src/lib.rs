//! The findings and messages that Licita shows its user. A message is a key with typed arguments until it is
//! shown, when a [`Catalogue`] turns it into English or Romanian.

mod catalogue;
mod compat;
mod continuous;
mod finding;
mod fix;
mod in_ron;
#[doc(hidden)]
pub mod learnt;
mod message;
mod question;
mod rule;

pub use catalogue::{Catalogue, Language};
#[doc(hidden)]
#[allow(deprecated)]
pub use compat::Volume;
pub use continuous::Breach;
pub use finding::{Finding, MOST_FINDINGS, NotChecked, Severity, Verdict};
pub use fix::{Edit, Fix, Replacement};
pub use message::{Argument, Message};
pub use question::Question;
pub use rule::Rule;
