//! Offer files through `check`.
#![cfg(test)]

mod build;
mod reading;
mod reference;
mod rules;
mod sets;
mod verdicts;
