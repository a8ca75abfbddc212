//! Parsing of decimal numbers. A number that cannot be held exactly is an error.

use rust_decimal::Decimal;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberError {
    NotANumber,
    /// The number has more than the 28 digits that a decimal holds exactly.
    TooManyDigits,
}

const MOST_DIGITS: usize = 28;

/// Reads an XML Schema decimal: a sign, digits and one point. Nothing is rounded.
pub fn parse_plain(text: &str) -> Result<Decimal, NumberError> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let digits = || whole.bytes().chain(fraction.bytes());
    if digits().next().is_none() || !digits().all(|byte| byte.is_ascii_digit()) {
        return Err(NumberError::NotANumber);
    }
    let whole = whole.trim_start_matches('0');
    let is_long = whole.len() + fraction.len() > MOST_DIGITS;
    let fraction = if is_long { fraction.trim_end_matches('0') } else { fraction };
    if whole.len() + fraction.len() > MOST_DIGITS {
        return Err(NumberError::TooManyDigits);
    }
    let size =
        whole.bytes().chain(fraction.bytes()).fold(0, |sum, digit| sum * 10 + i128::from(digit - b'0'));
    let signed = if text.starts_with('-') { -size } else { size };
    Decimal::try_from_i128_with_scale(signed, fraction.len() as u32).map_err(|_| NumberError::TooManyDigits)
}

/// Reads a JSON number, which may also have an exponent. Nothing is rounded.
pub fn parse_scientific(text: &str) -> Result<Decimal, NumberError> {
    let Some((digits, exponent)) = text.split_once(['e', 'E']) else { return parse_plain(text) };
    let value = parse_plain(digits)?.normalize();
    let exponent: i32 = exponent.parse().map_err(|_| NumberError::NotANumber)?;
    let scale = i64::from(value.scale()) - i64::from(exponent);
    let exact = || {
        let padding = 10_i128.checked_pow(u32::try_from((-scale).max(0)).ok()?)?;
        let scale = u32::try_from(scale.max(0)).ok()?;
        Decimal::try_from_i128_with_scale(value.mantissa().checked_mul(padding)?, scale).ok()
    };
    exact().ok_or(NumberError::TooManyDigits)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_what_xml_schema_calls_a_decimal() {
        for (text, value) in
            [("150.00", "150.00"), ("+007", "7"), ("-.5", "-0.5"), ("5.", "5"), ("-0.0", "0.0")]
        {
            assert_eq!(parse_plain(text).unwrap().to_string(), value);
        }
        assert_eq!(parse_plain(&format!("1.5{}", "0".repeat(40))).unwrap().to_string(), "1.5");
        for text in ["", ".", "-", "12,5", "1 000", "1_000", "1e3", "NaN", "--1", "1.2.3", "١٢"] {
            assert_eq!(parse_plain(text), Err(NumberError::NotANumber), "{text}");
        }
    }

    #[test]
    fn refuses_what_it_would_have_to_round() {
        assert_eq!(parse_plain(&"9".repeat(40)), Err(NumberError::TooManyDigits));
        assert_eq!(parse_plain(&format!("1.{}1", "0".repeat(30))), Err(NumberError::TooManyDigits));
        assert_eq!(parse_scientific("1e400"), Err(NumberError::TooManyDigits));
        assert_eq!(parse_scientific("1e-400"), Err(NumberError::TooManyDigits));
    }

    #[test]
    fn applies_exponents_exactly() {
        assert_eq!(parse_scientific("2.1E4").unwrap().to_string(), "21000");
        assert_eq!(parse_scientific("-25e-3").unwrap().to_string(), "-0.025");
    }
}
