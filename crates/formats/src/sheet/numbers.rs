//! A table's figures, read by the one decimal mark that the table uses.

use licita_market::Decimal;
use licita_market::draft::DecimalMark;
use licita_market::number::parse_scientific;

use super::{Cell, Words};
use licita_market::spelling::{Spelling, read_number};

#[derive(Clone, Copy, Debug, Default)]
pub struct Numbers {
    mark: Option<DecimalMark>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberFault {
    Unreadable,
    /// A figure such as `1,234`, in a table that does not show its decimal mark.
    Ambiguous {
        with_point: Decimal,
        with_comma: Decimal,
    },
}

/// The words of which units are made, as in `lei/kWh` or `MWh/h`.
pub const UNIT_WORDS: &str =
    "mw mwh kw kwh gw gwh ron lei leu bani eur euro ct cent cents usd huf bgn gbp chf";
/// The words that may join unit words, or follow them.
pub const UNIT_JOINTS: &str = "h per pe";
/// The units that show that a figure is not in MW, or is not a price for one MWh.
const SCALED_UNITS: &str = "kw kwh gw gwh bani ct cent cents";

impl Numbers {
    /// Takes the mark that was given, or else the one that all the unambiguous figures agree on.
    pub fn new<'a>(given: Option<DecimalMark>, figures: impl IntoIterator<Item = &'a Cell>) -> Self {
        let mut shown = figures
            .into_iter()
            .filter(|cell| !cell.is_number())
            .filter_map(|cell| mark_in(&split(&cell.text).0));
        Self { mark: given.or_else(|| shown.next().filter(|&first| shown.all(|mark| mark == first))) }
    }

    /// Whether a cell reads as a figure with either decimal mark.
    pub fn is_figure(cell: &Cell) -> bool {
        Self::default().read_in_any_unit(cell) != Err(NumberFault::Unreadable)
    }

    /// Returns the unit that is typed beside a cell's figure and the one that its format shows, or an empty
    /// string.
    pub fn unit_of(cell: &Cell) -> String {
        let typed = if cell.is_number() { String::new() } else { split(&cell.text).1 };
        format!("{typed} {}", cell.format.as_deref().unwrap_or_default()).trim().to_owned()
    }

    pub const fn mark(self) -> Option<DecimalMark> {
        self.mark
    }

    /// Reads a figure, and refuses one that says it is in kW or the like.
    pub fn read(self, cell: &Cell) -> Result<Decimal, NumberFault> {
        if Words::of(&Self::unit_of(cell)).has(SCALED_UNITS) {
            return Err(NumberFault::Unreadable);
        }
        self.read_in_any_unit(cell)
    }

    /// Reads a figure without converting it. The caller must take account of [its unit](Self::unit_of).
    pub fn read_in_any_unit(self, cell: &Cell) -> Result<Decimal, NumberFault> {
        let spelling = if cell.is_number() {
            parse_scientific(&cell.text).ok().map(Spelling::Certain)
        } else {
            read_number(&split(&cell.text).0)
        };
        let (with_point, with_comma) = match spelling.ok_or(NumberFault::Unreadable)? {
            Spelling::Certain(value) => return Ok(without_residue(value)),
            Spelling::Ambiguous { mark: '.', as_fraction, as_thousands } => (as_fraction, as_thousands),
            Spelling::Ambiguous { as_fraction, as_thousands, .. } => (as_thousands, as_fraction),
        };
        match self.mark {
            Some(DecimalMark::Point) => Ok(with_point),
            Some(DecimalMark::Comma) => Ok(with_comma),
            None => Err(NumberFault::Ambiguous { with_point, with_comma }),
        }
    }

    /// Writes a figure with this table's decimal mark.
    pub fn spell(self, value: Decimal) -> String {
        let text = value.to_string();
        if self.mark == Some(DecimalMark::Comma) { text.replace('.', ",") } else { text }
    }
}

/// Splits a text into its figure and its unit. An accountant's brackets or trailing minus become a sign.
fn split(text: &str) -> (String, String) {
    let is_of_unit =
        |letter: char| letter.is_alphabetic() || letter.is_whitespace() || "/€$%".contains(letter);
    let rest = text.trim_start_matches(is_of_unit);
    let figure = rest.trim_end_matches(is_of_unit);
    let unit = format!("{} {}", &text[..text.len() - rest.len()], &rest[figure.len()..]);
    let unit = unit.trim();
    if !matches!(unit, "" | "%") && !Words::of(&unit.to_lowercase()).is_only(UNIT_WORDS, UNIT_JOINTS) {
        return (text.to_owned(), String::new());
    }
    let negative =
        figure.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).or(figure.strip_suffix('-'));
    (negative.map_or_else(|| figure.to_owned(), |inner| format!("-{inner}")), unit.to_lowercase())
}

fn mark_in(text: &str) -> Option<DecimalMark> {
    let Spelling::Certain(_) = read_number(text)? else { return None };
    let last = text.chars().rfind(|letter| matches!(letter, '.' | ','))?;
    let groups_thousands = text.matches(last).count() > 1;
    Some(if (last == '.') != groups_thousands { DecimalMark::Point } else { DecimalMark::Comma })
}

/// Rounds away floating-point residue, such as 0.30000000000000004 for 0.3. Nobody types eight decimals so
/// close to a round figure.
fn without_residue(value: Decimal) -> Decimal {
    let near = value.round_dp(3);
    let of_single_precision = value.abs().saturating_mul(Decimal::new(1, 7)).min(Decimal::new(1, 4));
    let tolerance = of_single_precision.max(Decimal::new(1, 9));
    if value.scale() >= 8 && value.saturating_sub(near).abs() <= tolerance { near.normalize() } else { value }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn first(texts: &[&str]) -> Option<String> {
        let cells: Vec<Cell> = texts.iter().copied().map(Cell::of_text).collect();
        Numbers::new(None, &cells).read(&cells[0]).ok().map(|value| value.to_string())
    }

    #[test]
    fn the_other_figures_settle_a_doubtful_one_only_if_they_agree() {
        assert_eq!(first(&["1,234", "12,5"]).unwrap(), "1.234");
        assert_eq!(first(&["1,234", "12.5"]).unwrap(), "1234");
        assert_eq!(first(&["1.234", "1.000.000"]).unwrap(), "1234");
        assert_eq!(first(&["1,234", "12", "2,500"]), None);
        assert_eq!(first(&["1,234", "12,5", "1.5"]), None);
    }

    #[test]
    fn drops_units_and_residue_but_no_real_decimal() {
        for (text, value) in [
            ("150,50 lei/MWh", "150.50"),
            ("(5)", "-5"),
            ("5-", "-5"),
            ("0.30000000000000004", "0.3"),
            ("0.0999999999999943", "0.1"),
            ("12.300000190734863", "12.3"),
            ("0.33333333333", "0.33333333333"),
            ("150.00001", "150.00001"),
        ] {
            assert_eq!(first(&[text]).unwrap(), value);
        }
    }
}
