//! Offer files through `check`.
#![cfg(test)]

mod brm;
mod build;
mod converting;
mod fixing;
mod layouts;
mod reading;
mod reference;
mod rules;
mod schema;
mod sets;
mod tables;
mod together;
mod verdicts;
