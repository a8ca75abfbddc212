//! The courses that an auction's day can take, each of which has a timeline.

use serde::{Deserialize, Serialize};

use crate::exception::Exception;

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr, strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "kebab-case")]
pub enum Course {
    NormalDay,
    /// The grid operators change the capacities before the gate closes.
    UpdatedCapacities,
    /// The coupling runs late, but ends well.
    LateResults,
    SecondAuction,
    CapacityMissing,
    PartialDecoupling,
    EarlyPartialDecoupling,
    EarlyFullDecoupling,
    FullDecoupling,
    LastResort,
    /// A full decoupling, as BRM's rules tell it.
    BrmFallback,
    /// The same, where BRM cannot run its local auction in time.
    BrmCancelled,
    IntradayNormal,
    IntradayEarlyDecoupling,
    IntradayDecoupling,
    IntradayCancelled,
}

impl Course {
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

    pub const fn name(self) -> &'static str {
        self.into_str()
    }

    /// Whether one zone is decoupled rather than all of them.
    pub const fn is_partial(self) -> bool {
        matches!(self, Self::CapacityMissing | Self::PartialDecoupling | Self::EarlyPartialDecoupling)
    }
}

impl From<Exception> for Course {
    fn from(exception: Exception) -> Self {
        match exception {
            Exception::SecondAuction => Self::SecondAuction,
            Exception::CapacityMissing => Self::CapacityMissing,
            Exception::PartialDecoupling => Self::PartialDecoupling,
            Exception::EarlyPartialDecoupling => Self::EarlyPartialDecoupling,
            Exception::EarlyFullDecoupling => Self::EarlyFullDecoupling,
            Exception::FullDecoupling => Self::FullDecoupling,
            Exception::LastResort => Self::LastResort,
            Exception::IntradayDecoupling => Self::IntradayDecoupling,
            Exception::IntradayCancelled => Self::IntradayCancelled,
        }
    }
}
