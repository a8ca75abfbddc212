//! A reader that fails once an archive's bytes have been read a few times over. Without the limit, a workbook
//! could list one large part as every sheet.

use std::io::{self, Cursor, Read, Seek, SeekFrom};

pub struct LimitedReader<'a> {
    bytes: Cursor<&'a [u8]>,
    left: usize,
}

impl<'a> LimitedReader<'a> {
    pub const fn new(bytes: &'a [u8]) -> Self {
        Self { bytes: Cursor::new(bytes), left: 4 * bytes.len() + 100_000 }
    }
}

impl Read for LimitedReader<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.bytes.read(buffer)?;
        self.left = self.left.checked_sub(count).ok_or_else(|| io::Error::other("sheets share one part"))?;
        Ok(count)
    }
}

impl Seek for LimitedReader<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.bytes.seek(to)
    }
}
