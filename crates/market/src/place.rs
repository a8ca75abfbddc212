use std::ops::Range;

/// The position of a value in its file. Places sort in reading order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Place {
    /// The file as a whole, or a value that the user gave beside it.
    #[default]
    File,
    /// A range of bytes in the decoded text.
    Text { start: u32, end: u32 },
    /// A cell of a table. Sheets, rows and columns count from 0.
    Cell { sheet: u32, row: u32, column: u32 },
}

impl Place {
    pub fn text(bytes: Range<usize>) -> Self {
        let narrow = |offset| u32::try_from(offset).unwrap_or(u32::MAX);
        Self::Text { start: narrow(bytes.start), end: narrow(bytes.end) }
    }

    /// Whether `other` lies in this stretch of text, or in this cell's row.
    pub const fn encloses(self, other: Self) -> bool {
        match (self, other) {
            (Self::Text { start, end }, Self::Text { start: inner, .. }) => start <= inner && inner < end,
            (Self::Cell { sheet, row, .. }, Self::Cell { sheet: its_sheet, row: its_row, .. }) => {
                sheet == its_sheet && row == its_row
            }
            _ => false,
        }
    }

    /// Returns the cell's name in a spreadsheet, such as `C14`.
    pub fn cell_name(self) -> Option<String> {
        let Self::Cell { row, column, .. } = self else { return None };
        Some(format!("{}{}", Self::column_name(column), u64::from(row) + 1))
    }

    /// Returns a column's name in a spreadsheet: `A` for 0, `AA` for 26.
    pub fn column_name(column: u32) -> String {
        let before = (column / 26).checked_sub(1).map(Self::column_name).unwrap_or_default();
        format!("{before}{}", char::from(b'A' + (column % 26) as u8))
    }

    pub const fn bytes(self) -> Option<Range<usize>> {
        match self {
            Self::Text { start, end } => Some(start as usize..end as usize),
            Self::File | Self::Cell { .. } => None,
        }
    }
}
