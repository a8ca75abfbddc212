//! Offer files and published prices through `settle`.
#![cfg(test)]

mod confirming;
mod prices;
mod settling;
mod vat;
