//! Continuous trading through the public API.
#![cfg(test)]

mod files;
mod matching;
mod screen;
mod script;
