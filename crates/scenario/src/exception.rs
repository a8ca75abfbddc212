//! The ways in which a day does not go to plan.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case", const_into_str)]
#[serde(rename_all = "kebab-case")]
pub enum Exception {
    #[default]
    SecondAuction,
    /// The capacities of a zone's borders do not arrive in time.
    CapacityMissing,
    /// A zone's exchange fails during the session.
    PartialDecoupling,
    EarlyPartialDecoupling,
    EarlyFullDecoupling,
    FullDecoupling,
    /// Not even the local auction can be run.
    LastResort,
    IntradayDecoupling,
    IntradayCancelled,
}

impl Exception {
    pub const ALL: [Self; 9] = [
        Self::SecondAuction,
        Self::CapacityMissing,
        Self::PartialDecoupling,
        Self::EarlyPartialDecoupling,
        Self::EarlyFullDecoupling,
        Self::FullDecoupling,
        Self::LastResort,
        Self::IntradayDecoupling,
        Self::IntradayCancelled,
    ];

    pub const fn name(self) -> &'static str {
        self.into_str()
    }

    /// Whether the exception decouples one zone rather than all of them.
    pub const fn is_partial(self) -> bool {
        matches!(self, Self::CapacityMissing | Self::PartialDecoupling | Self::EarlyPartialDecoupling)
    }
}
