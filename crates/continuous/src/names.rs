//! Interns names: each gets a number, from 0, in the order of first appearance.

use std::hash::BuildHasher;

use compact_str::CompactString;
use hashbrown::{DefaultHashBuilder, HashTable};

/// A table of names and their numbers.
///
/// A session keeps every id that it has seen, and finding one is the costliest part of a command. So the
/// table is kept small enough for the cache, and stores each hash so that it can grow without reading a name.
#[derive(Clone, Debug, Default)]
pub struct Names {
    table: HashTable<Slot>,
    hasher: DefaultHashBuilder,
    names: Vec<CompactString>,
}

#[derive(Clone, Copy, Debug)]
struct Slot {
    hash: u32,
    number: u32,
}

impl Names {
    pub fn number(&self, name: &str) -> Option<u32> {
        let hash = self.hasher.hash_one(name) as u32;
        let slot =
            self.table.find(widen(hash), |slot| slot.hash == hash && self.name(slot.number) == name)?;
        Some(slot.number)
    }

    pub fn name(&self, number: u32) -> &str {
        self.names.get(number as usize).map_or("", CompactString::as_str)
    }

    /// Adds a name, which must be new, and returns its number.
    pub fn add(&mut self, name: &str) -> u32 {
        let slot = Slot { hash: self.hasher.hash_one(name) as u32, number: self.names.len() as u32 };
        self.table.insert_unique(widen(slot.hash), slot, |slot| widen(slot.hash));
        self.names.push(name.into());
        slot.number
    }
}

impl PartialEq for Names {
    fn eq(&self, other: &Self) -> bool {
        self.names == other.names
    }
}

impl Eq for Names {}

/// Repeats a hash in both halves of 64 bits, because the table reads both its high and its low bits.
fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}
