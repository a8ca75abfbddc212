//! Converts byte offsets to lines and columns.

/// The bytes between two marks. A look-up from a mark scans no more than this, even in a file that is one
/// line of megabytes or millions of empty ones.
const STRIDE: usize = 128;

/// An index of a text's lines. They end at LF, CRLF or a lone CR, as in XML.
pub struct Lines<'a> {
    text: &'a str,
    /// The line and column at every [`STRIDE`]th byte, up to the furthest offset looked up so far.
    marks: Vec<(u32, u32)>,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, marks: vec![(1, 1)] }
    }

    /// Returns the line and column of a byte offset, both counted from 1. The column counts characters.
    pub fn locate(&mut self, offset: usize) -> (u32, u32) {
        let offset = self.text.floor_char_boundary(offset);
        while self.marks.len() <= offset / STRIDE {
            let next = self.marks.len();
            self.marks.push(self.count_from(next - 1, next * STRIDE));
        }
        self.count_from(offset / STRIDE, offset)
    }

    fn count_from(&self, mark: usize, end: usize) -> (u32, u32) {
        let (bytes, (line, column)) = (self.text.as_bytes(), self.marks[mark]);
        let stretch = &bytes[mark * STRIDE..end];
        // Most text is ASCII with LF line ends, which can be counted many bytes at a time.
        if stretch.iter().fold(true, |is_plain, &byte| is_plain & (byte != b'\r') & byte.is_ascii()) {
            let ends = u32::from(stretch.iter().fold(0_u8, |ends, &byte| ends + u8::from(byte == b'\n')));
            let last_line = stretch.iter().rev().take_while(|&&byte| byte != b'\n').count() as u32;
            return (line + ends, last_line + if ends == 0 { column } else { 1 });
        }
        (mark * STRIDE..end).fold((line, column), |(line, column), at| match bytes[at] {
            b'\r' if bytes.get(at + 1) == Some(&b'\n') => (line, column + 1),
            b'\r' | b'\n' => (line + 1, 1),
            _ => (line, column + u32::from(self.text.is_char_boundary(at))),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_every_kind_of_line_end_and_characters_not_bytes() {
        let text = "a\r\nțb\rc\nd";
        let mut lines = Lines::new(text);
        let found = ['d', 'b', 'ț', 'b', 'a', 'c'].map(|letter| lines.locate(text.find(letter).unwrap()));
        assert_eq!(found, [(4, 1), (2, 2), (2, 1), (2, 2), (1, 1), (3, 1)]);
        assert_eq!(lines.locate(999), (4, 2));
    }

    #[test]
    fn counts_across_its_marks_in_any_order() {
        let text = "aț€\r\n".repeat(100) + &"€".repeat(500);
        let mut lines = Lines::new(&text);
        assert_eq!(
            [text.len(), 803, 8 * 16, 8 * 40 + 3].map(|at| lines.locate(at)),
            [(101, 501), (101, 2), (17, 1), (41, 3)]
        );
    }
}
