//! Requests, results and stored documents as plain data.
#![allow(deprecated)]

pub use licita_protocol::{
    MOST_BYTES, check, convert, edit, layout, live, paper, picture, reference, scenario, session,
};

#[doc(hidden)]
pub use crate::compat::page::{call, details};
#[doc(hidden)]
pub use crate::released_calls as calls;

/// Re-exports each module together with the items that it had in the first release.
macro_rules! with_released {
    ($($module:ident)*) => {$(
        pub mod $module {
            pub use licita_protocol::$module::*;

            #[doc(hidden)]
            pub use crate::compat::page::$module::*;
        }
    )*};
}

with_released!(auction replay sandbox settle);
