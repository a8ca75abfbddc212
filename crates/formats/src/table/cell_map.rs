//! A map from each filled cell of a sheet to an optional note.

use super::plan::{Address, Area};
use crate::sheet::{Cell, Sheet};

pub struct CellMap<'a, T> {
    sheet: &'a Sheet,
    /// The note of each filled cell, in the order of the sheet's rows and cells.
    notes: Vec<Vec<Option<T>>>,
}

impl<'a, T: Copy> CellMap<'a, T> {
    pub fn new(sheet: &'a Sheet) -> Self {
        Self { sheet, notes: sheet.rows.iter().map(|row| vec![None; row.cells.len()]).collect() }
    }

    pub fn get(&self, address: Address) -> Option<T> {
        let (row, cell) = self.position(address)?;
        self.notes[row][cell]
    }

    pub fn set(&mut self, address: Address, note: Option<T>) {
        if let Some((row, cell)) = self.position(address) {
            self.notes[row][cell] = note;
        }
    }

    /// Sets the note of every filled cell in an area. Returns the number of rows and cells visited.
    pub fn fill(&mut self, area: Area, note: T) -> usize {
        self.change(area, |_| Some(note))
    }

    /// Works like [`Self::fill`], but only on the cells that have no note yet.
    pub fn fill_rest(&mut self, area: Area, note: T) -> usize {
        self.change(area, |old| old.or(Some(note)))
    }

    fn change(&mut self, area: Area, change: impl Fn(Option<T>) -> Option<T>) -> usize {
        let start = self.sheet.rows.partition_point(|row| row.number < area.first.row);
        let rows = self.sheet.rows.iter().zip(&mut self.notes).skip(start);
        let mut count = 0;
        for (row, notes) in rows.take_while(|(row, _)| row.number <= area.last.row) {
            let first = row.cells.partition_point(|cell| cell.column < area.first.column);
            let end = row.cells.partition_point(|cell| cell.column <= area.last.column).max(first);
            notes[first..end].iter_mut().for_each(|note| *note = change(*note));
            count += 1 + end - first;
        }
        count
    }

    /// Iterates over the filled cells in reading order. A merged cell comes once, where it starts.
    pub fn cells(&self) -> impl Iterator<Item = (Address, &'a Cell, Option<T>)> {
        self.sheet.rows.iter().zip(&self.notes).flat_map(|(row, notes)| {
            let own = row.cells.iter().zip(notes).filter(|(cell, _)| cell.place == row.place(cell.column));
            own.map(|(cell, note)| (Address { row: row.number, column: cell.column }, cell, *note))
        })
    }

    fn position(&self, address: Address) -> Option<(usize, usize)> {
        let row = self.sheet.rows.binary_search_by_key(&address.row, |row| row.number).ok()?;
        let cell =
            self.sheet.rows[row].cells.binary_search_by_key(&address.column, |cell| cell.column).ok()?;
        Some((row, cell))
    }
}
