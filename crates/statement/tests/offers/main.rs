//! Offer files and published prices through `settle`.
#![cfg(test)]

mod confirming;
mod month;
mod notes;
mod position;
mod prices;
mod settling;
mod vat;
