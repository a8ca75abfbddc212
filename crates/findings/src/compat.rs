//! The first release's API for parts of the catalogue. Only this crate can give `Catalogue` a method.
#![doc(hidden)]
#![deprecated(note = "there is one catalogue: use `Catalogue::new`")]
#![allow(deprecated)]

use crate::{Catalogue, Language};

pub struct Volume {
    is_first: bool,
}

impl Volume {
    pub const CHECKING: Self = Self { is_first: true };
    pub const SIMULATION: Self = Self { is_first: false };
    pub const ALL: &[Self] = &[Self::CHECKING, Self::SIMULATION];

    pub const fn sources(&self, language: Language) -> &'static [&'static str] {
        let (checking, simulation) = language.sources().split_at(9);
        if self.is_first { checking } else { simulation }
    }
}

impl Catalogue {
    /// Gives the whole catalogue, whichever volumes are asked for.
    #[doc(hidden)]
    pub fn with(language: Language, _volumes: &[Volume]) -> Self {
        Self::new(language)
    }
}
