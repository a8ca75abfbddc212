//! Offer files through `check`.
#![cfg(test)]

mod brm;
mod continuous;
mod doubts;
mod expect;
mod fixing;
mod forecasts;
mod guarantees;
mod habits;
mod layouts;
mod learning;
mod mapping;
mod plans;
mod portfolios;
mod reading;
mod reference;
mod rules;
mod schema;
mod sets;
mod settings;
mod storage;
mod tables;
mod together;
mod verdicts;
mod workbooks;
