//! What a number format does to a figure, as far as that bears on its meaning (ECMA-376, part 1, 18.8.31).

use std::cmp::Ordering;
use std::rc::Rc;

/// The most bytes that are read of a format's code. Excel's own limit is 255 characters.
const LONGEST_CODE: usize = 1_000;

/// A number format. The default is `General`.
#[derive(Clone, Default)]
pub struct NumberFormat(Rc<[Section]>);

/// The part of a format that applies to some figures: those that meet its condition, or else the positive
/// ones, the negative ones or zero.
#[derive(Clone, Default)]
pub struct Section {
    pub condition: Option<Condition>,
    /// The text beside the figure, without signs and brackets.
    pub label: Option<Rc<str>>,
    pub shows: Appearance,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Appearance {
    #[default]
    Figure,
    /// The figure divided by this factor, as `0.0,` shows thousands.
    Scaled(f64),
    Moment,
    /// The label alone, if there is one.
    NoFigure,
}

/// A comparison such as `>=1000`.
#[derive(Clone)]
pub struct Condition {
    admits: Vec<Ordering>,
    bound: f64,
}

impl NumberFormat {
    pub fn new(sections: Vec<Section>) -> Self {
        Self(sections.into())
    }

    /// Makes a format that shows every figure with this label beside it.
    pub fn labelled(label: &str) -> Self {
        Self::new(vec![Section { label: Section::label_of(label), ..Section::default() }])
    }

    pub fn is_general(&self) -> bool {
        self.0.is_empty()
    }

    /// Returns a format that a workbook names by number alone. Its currency depends on the reader's locale,
    /// so it gets no currency label.
    pub fn built_in(id: u32) -> Self {
        match id {
            9 | 10 => Self::parse("0%"),
            14..=22 | 27..=36 | 45..=47 | 50..=58 => Self::parse("d"),
            _ => Self::default(),
        }
    }

    pub fn parse(code: &str) -> Self {
        let mut letters = code[..code.floor_char_boundary(LONGEST_CODE)].chars();
        let (mut sections, mut section) = (Vec::new(), SectionCode::default());
        while let Some(letter) = letters.next() {
            let mut until = |end| letters.by_ref().take_while(|next| *next != end).collect::<String>();
            match letter {
                ';' => sections.push(std::mem::take(&mut section)),
                '"' => section.label += &until('"'),
                '[' => section.bracket(&until(']')),
                '\\' => section.label.extend(letters.next()),
                // The next letter only gives the width of a gap, or fills one.
                '_' | '*' => section.label.extend(letters.next().map(|_| ' ')),
                'G' | 'g'
                    if letters.as_str().get(..6).is_some_and(|it| it.eq_ignore_ascii_case("eneral")) =>
                {
                    letters.nth(5);
                    section.letter('0');
                }
                'E' | 'e' if letters.as_str().starts_with(['+', '-']) => {}
                _ => section.letter(letter),
            }
        }
        sections.push(section);
        // A fourth section is for text, as is a last one with `@`.
        sections.truncate(3);
        sections.pop_if(|last| last.is_for_text);
        if code.is_empty() {
            Self::default()
        } else {
            Self(sections.into_iter().map(SectionCode::finish).collect())
        }
    }

    pub fn section(&self, figure: f64) -> Option<&Section> {
        let is_for_it = |(index, section): &(usize, &Section)| match (&section.condition, index) {
            (Some(Condition { admits, bound }), _) => {
                figure.partial_cmp(bound).is_some_and(|order| admits.contains(&order))
            }
            _ if index + 1 == self.0.len() => true,
            (None, 0) => figure > 0.0 || figure == 0.0 && self.0.len() == 2,
            (None, _) => figure < 0.0,
        };
        self.0.iter().enumerate().find(is_for_it).map(|(_, section)| section)
    }
}

impl Section {
    pub fn label_of(text: &str) -> Option<Rc<str>> {
        let label = text.trim_matches(|letter: char| letter.is_whitespace() || "+-−–()".contains(letter));
        (!label.is_empty()).then(|| crate::sheet::shortened(label).into())
    }
}

impl Condition {
    pub fn parse(text: &str) -> Option<Self> {
        let bound = text.trim_start_matches(['<', '=', '>', '!']);
        let admits = match &text[..text.len() - bound.len()] {
            "<" => vec![Ordering::Less],
            "<=" => vec![Ordering::Less, Ordering::Equal],
            "=" => vec![Ordering::Equal],
            ">=" => vec![Ordering::Greater, Ordering::Equal],
            ">" => vec![Ordering::Greater],
            "<>" | "!=" => vec![Ordering::Less, Ordering::Greater],
            _ => return None,
        };
        Some(Self { admits, bound: bound.trim().parse().ok()? })
    }
}

/// A section whose code is still being parsed.
#[derive(Default)]
struct SectionCode {
    condition: Option<Condition>,
    label: String,
    has_digits: bool,
    is_moment: bool,
    is_for_text: bool,
    /// The number of commas since the last digit. Each one that no digit follows divides by 1,000.
    commas: i32,
    /// The commas that stand just before the decimal point.
    commas_before_point: i32,
    /// The label's length at the last digit. A comma that comes after more label text does not scale the
    /// figure.
    label_at_digit: usize,
}

impl SectionCode {
    fn letter(&mut self, letter: char) {
        match letter.to_ascii_lowercase() {
            '0' | '#' | '?' => {
                (self.has_digits, self.commas, self.label_at_digit) = (true, 0, self.label.len())
            }
            ',' if self.has_digits && self.label.len() == self.label_at_digit => self.commas += 1,
            '.' => self.commas_before_point += std::mem::take(&mut self.commas),
            '@' => self.is_for_text = true,
            // After a digit, such letters are a unit that a script left unquoted.
            'd' | 'm' | 'y' | 'h' | 's' if !self.has_digits => self.is_moment = true,
            '/' if self.label.trim().is_empty() => {}
            '1'..='9' | ',' => {}
            _ => self.label.push(letter),
        }
    }

    /// Reads a bracketed currency (`$€-418`), elapsed time (`h`) or condition. Colours are ignored.
    fn bracket(&mut self, text: &str) {
        if let Some(currency) = text.strip_prefix('$') {
            self.label += currency.split('-').next().unwrap_or_default();
        } else if !text.is_empty() && text.chars().all(|letter| "hmsHMS".contains(letter)) {
            self.is_moment = true;
        } else if let Some(condition) = Condition::parse(text) {
            self.condition = Some(condition);
        }
    }

    fn finish(self) -> Section {
        let shows = match self.commas + self.commas_before_point {
            _ if self.is_moment => Appearance::Moment,
            _ if !self.has_digits => Appearance::NoFigure,
            0 => Appearance::Figure,
            commas => Appearance::Scaled(1000_f64.powi(commas)),
        };
        Section { condition: self.condition, label: Section::label_of(&self.label), shows }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn section(code: &str, figure: f64) -> Section {
        NumberFormat::parse(code).section(figure).cloned().unwrap_or_default()
    }

    #[test]
    fn a_label_is_what_stands_beside_the_figure() {
        let accounting = r#"_-* #,##0.00\ "lei"_-;\-* #,##0.00\ "lei"_-;_-* "-"??\ "lei"_-;_-@_-"#;
        for (code, label) in [
            ("#,##0.00\\ [$€-418];[Red]\\-#,##0.00\\ [$€-418]", "€"),
            ("[$EUR] 0.00", "EUR"),
            (accounting, "lei"),
            ("0.00\" lei/MWh\"", "lei/MWh"),
            ("0.0\\ \\k\\W", "kW"),
            ("0.00 lei/MWh", "lei/MWh"),
            ("General\" kW\"", "kW"),
            ("0.0%", "%"),
            ("#,##0.00_);[Red](#,##0.00)", ""),
            ("0.00E+00", ""),
            ("# ?/4", ""),
            ("[$-418]General", ""),
            ("0;@", ""),
            ("@", ""),
            ("", ""),
        ] {
            for figure in [5.0, -5.0, 0.0] {
                let section = section(code, figure);
                assert_eq!(
                    (section.label.as_deref().unwrap_or(""), section.shows),
                    (label, Appearance::Figure),
                    "{code}"
                );
            }
        }
    }

    #[test]
    fn a_figure_may_be_scaled_hidden_or_a_moment() {
        let by_size = "[>=1000]0.0,\" MW\";0\" kW\"";
        for (code, figure, shows) in [
            ("#,##0.0,", 5.0, Appearance::Scaled(1e3)),
            ("0,,.0", 5.0, Appearance::Scaled(1e6)),
            ("0\" MW\",", 5.0, Appearance::Figure),
            (by_size, 1000.0, Appearance::Scaled(1e3)),
            (by_size, 999.0, Appearance::Figure),
            (";;;", 5.0, Appearance::NoFigure),
            ("0;;0", -5.0, Appearance::NoFigure),
            ("0;;0", 5.0, Appearance::Figure),
            ("[h]:mm", 1.0, Appearance::Moment),
            ("[$-418]dd\\.mm\\.yyyy;@", 1.0, Appearance::Moment),
            ("mm:ss.00", 1.0, Appearance::Moment),
        ] {
            assert_eq!(section(code, figure).shows, shows, "{code}");
        }
    }
}
