//! Finds the side that the name of a file, a block or an order suggests.

use std::collections::BTreeSet;

use licita_findings::{Message, msg};
use licita_market::Side;

/// The whole words for each side in English and Romanian, without diacritics.
const BUYING: &str = "buy buys buying purchase purchases purchasing \
    cump cumpar cumpara cumparare cumpararea cumparari cumpararii cumpararile cumparat achizitie achizitia achizitii";
const SELLING: &str = "sell sells selling sale sales \
    vanz vand vinde vanzare vanzarea vanzari vanzarii vanzarile vandut vinzare vinzari";

const LEGAL_FORMS: &str = "srl sa ltd llc inc plc gmbh ag kft zrt ead eood doo bv";
/// The words that may come between a company's name and its legal form.
const TRADE_WORDS: &str = "energie energy electrica electric electricity power gaz gas trading furnizare supply romania group grup si and";
/// The suppliers whose names contain a word for a side, and are also written without a legal form.
const COMPANIES: [[&str; 2]; 1] = [["cez", "vanzare"]];

/// Returns the side that a name mentions, unless it mentions both. Words in a company's name do not count;
/// `sender` is the name of the participant's own company.
pub fn side_named_in(name: &str, sender: Option<&str>) -> Option<Side> {
    let words = words_of(name);
    let has = |list| {
        (0..words.len()).any(|at| is_among(&words[at], list) && !is_in_company_name(&words, at, sender))
    };
    match (has(BUYING), has(SELLING)) {
        (true, false) => Some(Side::Buy),
        (false, true) => Some(Side::Sell),
        _ => None,
    }
}

/// Returns a message if a file is named for one side and all its offers are on the other.
pub fn misnamed_file(name: &str, sender: Option<&str>, sides: &BTreeSet<Side>) -> Option<Message> {
    let side = side_named_in(name, sender)?.opposite();
    sides.iter().eq([&side]).then(|| msg!("side-by-file-name", name = name, side = side))
}

fn is_in_company_name(words: &[String], at: usize, sender: Option<&str>) -> bool {
    let is_within = |company: &[&str]| {
        let mut starts = (at + 1).saturating_sub(company.len())..=at;
        company.len() > 1
            && starts.any(|start| words.get(start..start + company.len()).is_some_and(|own| own == company))
    };
    let mut after = words[at + 1..].iter().skip_while(|word| is_among(word, TRADE_WORDS));
    let has_legal_form = match after.next().map(String::as_str) {
        // The dots split S.A. and S.R.L. into single letters.
        Some("s") => after.next().is_some_and(|letter| is_among(letter, "a r")),
        form => form.is_some_and(|form| is_among(form, LEGAL_FORMS)),
    };
    let own = words_of(sender.unwrap_or_default());
    has_legal_form
        || COMPANIES.iter().any(|company| is_within(company))
        || is_within(&Vec::from_iter(own.iter().map(String::as_str)))
}

fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

/// Splits a name into lower-case words without diacritics. `SellBlock2` gives `sell` and `block`.
fn words_of(name: &str) -> Vec<String> {
    // A Mac stores a diacritic as a character of its own.
    let letters = name.chars().filter(|letter| !('\u{300}'..='\u{36f}').contains(letter));
    let (mut spaced, mut follows_lower_case) = (String::new(), false);
    for letter in letters {
        if follows_lower_case && letter.is_uppercase() {
            spaced.push(' ');
        }
        follows_lower_case = letter.is_lowercase();
        spaced.extend(letter.to_lowercase().map(|letter| match letter {
            'ă' | 'â' => 'a',
            'î' => 'i',
            'ș' | 'ş' => 's',
            'ț' | 'ţ' => 't',
            _ => letter,
        }));
    }
    let words = spaced.split(|letter: char| !letter.is_alphabetic());
    words.filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_whole_word_names_a_side() {
        for name in ["SELL_1", "SellBlock2", "Vânzare 10.03", "va\u{302}nzari", "vanzare_Alfa_SRL", "10sale"]
        {
            assert_eq!(side_named_in(name, None), Some(Side::Sell), "{name}");
        }
        for name in ["side-cumparare.csv", "CUMPĂRĂRI", "Achiziție", "buy2", "CEZ Vanzare cumparare", "buy_S"]
        {
            assert_eq!(side_named_in(name, None), Some(Side::Buy), "{name}");
        }
    }

    #[test]
    fn a_company_a_part_of_a_word_or_both_sides_name_none() {
        for name in [
            "Russell",
            "wholesale",
            "Salem",
            "Cumpana",
            "buy_and_sell",
            "vanzare-cumparare",
            "CEZ_Vânzare_2026-03-10",
            "Best Buy Energy SRL",
            "Alfa Vanzari S.A.",
        ] {
            assert_eq!(side_named_in(name, None), None, "{name}");
        }
        assert_eq!(side_named_in("Alfa_Sales_evening", Some("ALFA SALES")), None);
        assert_eq!(side_named_in("Sales_evening", Some("ALFA SALES")), Some(Side::Sell));
    }
}
