//! The page's calls to its workers, with a module for each worker. Only the page and the workers use it.
//!
//! Each call is a type of its own, not a variant of one enum, so that the small program carries the code of only
//! those that it answers.

use licita_findings::Message;
use serde::Serialize;
use serde::de::DeserializeOwned;

/// A kind of worker.
pub trait Worker: 'static {
    /// The name by which the page starts it.
    const NAME: &'static str;
}

/// A request to a worker. It changes nothing, so it can be sent again after a crash.
pub trait Call: Serialize + DeserializeOwned + 'static {
    const NAME: &'static str;
    /// The worker that answers it.
    type Worker: Worker;
    type Reply: Serialize + DeserializeOwned;
}

/// A reply, or the reasons why there is none.
pub type Answer<C> = Result<<C as Call>::Reply, Vec<Message>>;

/// Declares a worker's calls: `calls! { Worker: Name(pub Field) -> Reply; }`.
macro_rules! calls {
    ($worker:ident: $($(#[$doc:meta])* $name:ident $fields:tt -> $reply:ty;)*) => {$(
        calls!(@struct $(#[$doc])* #[derive(serde::Serialize, serde::Deserialize)] $name $fields);

        impl crate::Call for $name {
            const NAME: &'static str = stringify!($name);
            type Worker = $worker;
            type Reply = $reply;
        }
    )*};
    (@struct $(#[$attribute:meta])* $name:ident ($($fields:tt)*)) => {
        $(#[$attribute])* pub struct $name($($fields)*);
    };
    (@struct $(#[$attribute:meta])* $name:ident {$($fields:tt)*}) => {
        $(#[$attribute])* pub struct $name {$($fields)*}
    };
}

mod checking;
mod documents;
mod game;
mod simulation;

pub use checking::*;
pub use documents::*;
pub use game::*;
pub use simulation::*;
