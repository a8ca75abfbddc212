use std::ops::Neg;

use serde::{Deserialize, Serialize};

use crate::Power;

/// Whether an order buys or sells.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, strum::IntoStaticStr,
)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    Buy,
    Sell,
}

impl Side {
    pub const ALL: [Self; 2] = [Self::Buy, Self::Sell];

    pub const fn name(self) -> &'static str {
        self.into_str()
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|side| side.name() == name)
    }

    /// Gives a size the sign that BRM gives it: a purchase is positive, a sale negative.
    pub fn signed(self, size: Power) -> Power {
        if self == Self::Buy { size } else { -size }
    }

    /// Keeps a sale's figure and negates a purchase's, so that the code for a sale serves both sides.
    #[doc(hidden)]
    pub fn as_sale<T: Neg<Output = T>>(self, figure: T) -> T {
        if self == Self::Sell { figure } else { -figure }
    }

    pub const fn opposite(self) -> Self {
        match self {
            Self::Buy => Self::Sell,
            Self::Sell => Self::Buy,
        }
    }
}
