//! Energy Identification Codes: sixteen characters, the last of which checks the others.

pub const ROMANIA: &str = "10YRO-TEL------P";
pub const TRANSELECTRICA: &str = "10XRO-TEL------2";
/// OPCOM's code, written from memory: no published source confirms it.
pub const OPCOM: &str = "30XROOPCOM-----C";

const ALPHABET: &[u8; 37] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EicError {
    Length(usize),
    Character(char),
    /// The check character does not match the others. Any of the sixteen may be the wrong one.
    Check,
}

pub fn verify(code: &str) -> Result<(), EicError> {
    let value_of = |letter| ALPHABET.iter().position(|&known| char::from(known) == letter);
    let values = code.chars().map(|letter| value_of(letter).ok_or(EicError::Character(letter)));
    let values = values.collect::<Result<Vec<_>, _>>()?;
    let [body @ .., last] =
        <[usize; 16]>::try_from(values).map_err(|values| EicError::Length(values.len()))?;
    let sum: usize = body.iter().zip((2..=16).rev()).map(|(value, weight)| value * weight).sum();
    let check = 36 - (sum + 36) % 37;
    if check == last && ALPHABET[check] != b'-' { Ok(()) } else { Err(EicError::Check) }
}

/// Writes a code in capitals if that makes it an EIC, and leaves any other text as it is.
pub fn in_capitals(code: &str) -> String {
    Some(code.to_ascii_uppercase())
        .filter(|capitals| verify(capitals).is_ok())
        .unwrap_or_else(|| code.to_owned())
}

/// Whether a text has the length and the first two digits of an EIC, and so is surely meant as one.
#[doc(hidden)]
pub fn resembles(text: &str) -> bool {
    text.len() == 16 && text.bytes().take(2).all(|byte| byte.is_ascii_digit())
}

/// Whether a text is surely meant as an EIC, but is none.
#[doc(hidden)]
pub fn is_mistyped(text: &str) -> bool {
    resembles(text) && verify(text).is_err()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn accepts_published_codes() {
        for code in
            [ROMANIA, TRANSELECTRICA, OPCOM, "10YHU-MAVIR----U", "10YCA-BULGARIA-R", "10YCZ-CEPS-----N"]
        {
            assert_eq!(verify(code), Ok(()), "{code}");
        }
    }

    #[test]
    fn names_the_fault() {
        assert_eq!(verify("10YRO-TEL------Q"), Err(EicError::Check));
        assert_eq!(verify("10YRO-TEL-----P"), Err(EicError::Length(15)));
        assert_eq!(verify("10yRO-TEL------P"), Err(EicError::Character('y')));
    }
}
