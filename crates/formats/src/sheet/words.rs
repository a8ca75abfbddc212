//! Matches the words of headings and labels, whatever their case, diacritics and punctuation.

/// A text's runs of letters and of digits, in lower case and without diacritics: `Preț1 [lei]` is
/// `pret 1 lei`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Words(Vec<String>);

impl Words {
    pub fn of(text: &str) -> Self {
        let mut spaced = String::new();
        let mut last = ' ';
        let is_combining = |letter: &char| ('\u{300}'..='\u{36f}').contains(letter);
        for letter in
            text.replace('€', " eur ").replace('$', " usd ").chars().filter(|letter| !is_combining(letter))
        {
            // `MWh` and `kWh` are one word each, `DeliveryDay` two.
            if letter.is_numeric() != last.is_numeric()
                || letter.is_uppercase()
                    && last.is_lowercase()
                    && !(letter == 'W' && matches!(last, 'k' | 'm'))
            {
                spaced.push(' ');
            }
            spaced.extend(letter.to_lowercase().map(plain));
            last = letter;
        }
        Self(spaced.split_whitespace().map(str::to_owned).collect())
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(String::as_str)
    }

    /// Whether it has one of these space-separated words. One that ends in `*` is a stem.
    pub fn has(&self, list: &str) -> bool {
        self.iter().any(|word| is_among(word, list))
    }

    pub fn starts_with(&self, list: &str) -> bool {
        self.iter().next().is_some_and(|word| is_among(word, list))
    }

    /// Whether it has one of these words, and no word but these and `fillers`.
    pub fn is_only(&self, list: &str, fillers: &str) -> bool {
        self.has(list) && self.iter().all(|word| is_among(word, list) || is_among(word, fillers))
    }

    /// Whether a word of `first` is directly followed by one of `second`. A `de` or `of` between them is
    /// ignored.
    pub fn has_phrase(&self, first: &str, second: &str) -> bool {
        let words: Vec<&str> = self.iter().filter(|word| !is_among(word, "de of")).collect();
        words.array_windows().any(|[one, next]| is_among(one, first) && is_among(next, second))
    }

    /// The words that are neither numbers nor in one of these lists.
    pub fn others<'a>(&'a self, lists: &'a [&str]) -> impl Iterator<Item = &'a str> {
        self.iter().filter(|word| {
            !word.starts_with(char::is_numeric) && !lists.iter().any(|list| is_among(word, list))
        })
    }

    pub fn numbers(&self) -> impl Iterator<Item = i64> {
        self.iter().filter_map(|word| word.parse().ok())
    }
}

/// Whether a word is one of these space-separated words. One that ends in `*` is a stem.
pub fn is_among(word: &str, list: &str) -> bool {
    // Each text cell is compared with hundreds of words, and splitting bytes is faster than splitting a
    // `str`.
    let word = word.as_bytes();
    let mut alike = list.as_bytes().split(|byte| *byte == b' ').filter(|known| known.first() == word.first());
    alike.any(|known| known.strip_suffix(b"*").map_or(known == word, |stem| word.starts_with(stem)))
}

/// Removes a letter's diacritic and turns punctuation into a space. It also knows what Romanian letters
/// become in the wrong code page.
fn plain(letter: char) -> char {
    match letter {
        'ă' | 'â' | 'ã' => 'a',
        'î' => 'i',
        'ș' | 'ş' | 'º' => 's',
        'ț' | 'ţ' | 'þ' => 't',
        _ if letter.is_alphanumeric() => letter,
        _ => ' ',
    }
}
