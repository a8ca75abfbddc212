//! The first release's superseded methods. Only this crate can give `Market` a method.

use crate::Market;
use crate::description::{Description, Exchange};

impl Market {
    #[deprecated = "A market has many properties, and its exchange decides few of them."]
    #[doc(hidden)]
    pub const fn is_brm(self) -> bool {
        matches!(Description::of(self).exchange, Exchange::Brm)
    }
}
