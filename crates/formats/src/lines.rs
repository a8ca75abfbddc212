//! Byte offsets to lines and columns.

/// An index of a text's lines. They end at LF, CRLF or a lone CR, as in XML.
pub struct Lines<'a> {
    text: &'a str,
    starts: Vec<usize>,
    /// The last answer, from which the next goes on: a file may be one line of megabytes.
    cursor: (usize, u32),
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        let bytes = text.as_bytes();
        let ends_line = |&(at, byte): &(usize, &u8)| {
            *byte == b'\n' || *byte == b'\r' && bytes.get(at + 1) != Some(&b'\n')
        };
        let starts = bytes.iter().enumerate().filter(ends_line).map(|(at, _)| at + 1);
        Self { text, starts: [0].into_iter().chain(starts).collect(), cursor: (0, 1) }
    }

    /// Line and column, both from 1. The column counts characters. Fastest for rising offsets.
    pub fn locate(&mut self, offset: usize) -> (u32, u32) {
        let offset = self.text.floor_char_boundary(offset);
        let line = self.starts.partition_point(|&start| start <= offset);
        let start = self.starts.get(line.saturating_sub(1)).copied().unwrap_or(0);
        let count = |from, to| self.text.get(from..to).map_or(0, |part: &str| part.chars().count() as u32);
        let column = match self.cursor {
            (at, column) if (start..=offset).contains(&at) => column + count(at, offset),
            (at, column) if at > offset && self.starts.get(line).is_none_or(|&next| at < next) => {
                column - count(offset, at)
            }
            _ => 1 + count(start, offset),
        };
        self.cursor = (offset, column);
        (line as u32, column)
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
}
