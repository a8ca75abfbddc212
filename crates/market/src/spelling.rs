//! Numbers as people write them: decimal commas, thousands separators, a typographer's minus.

use crate::Decimal;
use crate::number::{parse_plain, parse_scientific};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    Certain(Decimal),
    /// A number such as `1,234` or `1.234`, whose mark may be the decimal mark or a thousands separator.
    Ambiguous {
        mark: char,
        as_fraction: Decimal,
        as_thousands: Decimal,
    },
}

pub fn read_number(text: &str) -> Option<Spelling> {
    let text = text.trim().replace(['−', '–'], "-");
    let (sign, digits) = text.split_at(usize::from(text.starts_with(['-', '+'])));
    let is_spacer = |letter: char| letter.is_whitespace() || matches!(letter, '\'' | '’');
    let read = |point: char, is_separator: &dyn Fn(char) -> bool| {
        let (whole, fraction) = digits.split_once(point).unwrap_or((digits, ""));
        let groups: Vec<&str> = whole.split(is_separator).collect();
        let (first, rest) = groups.split_first()?;
        let leads = (1..=3).contains(&first.len()) && !first.starts_with('0');
        let is_grouped = rest.is_empty() || leads && rest.iter().all(|group| group.len() == 3);
        if is_grouped { parse_plain(&format!("{sign}{}.{fraction}", groups.concat())).ok() } else { None }
    };
    let with_point = read('.', &|letter| letter == ',' || is_spacer(letter));
    let with_comma = read(',', &|letter| letter == '.' || is_spacer(letter));
    match (with_point, with_comma) {
        (Some(as_fraction), Some(as_thousands)) if digits.contains('.') => {
            Some(Spelling::Ambiguous { mark: '.', as_fraction, as_thousands })
        }
        (Some(as_thousands), Some(as_fraction)) if digits.contains(',') => {
            Some(Spelling::Ambiguous { mark: ',', as_fraction, as_thousands })
        }
        _ => with_point
            .or(with_comma)
            .or_else(|| parse_scientific(&text.replace(',', ".")).ok())
            .map(Spelling::Certain),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_what_can_mean_one_thing() {
        for (text, value) in [
            ("12,5", "12.5"),
            ("1.234,50", "1234.50"),
            ("1,234.50", "1234.50"),
            ("1\u{a0}234,5", "1234.5"),
            ("1.234.567", "1234567"),
            ("0,125", "0.125"),
            ("1234,567", "1234.567"),
            ("−40", "-40"),
            ("1,5E+03", "1500"),
        ] {
            assert_eq!(read_number(text), Some(Spelling::Certain(value.parse().unwrap())), "{text}");
        }
    }

    #[test]
    fn does_not_guess() {
        let (as_fraction, as_thousands) = (Decimal::new(1234, 3), Decimal::from(1234));
        assert_eq!(read_number("1,234"), Some(Spelling::Ambiguous { mark: ',', as_fraction, as_thousands }));
        assert_eq!(read_number("1.234"), Some(Spelling::Ambiguous { mark: '.', as_fraction, as_thousands }));
        for text in ["1,23,4", "12 5", "1.2,3", "abc", "", "--5"] {
            assert_eq!(read_number(text), None, "{text}");
        }
    }
}
