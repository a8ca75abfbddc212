//! Dates as people write them, in English and Romanian.

use jiff::civil::Date;

use super::Words;

const MONTHS: [&str; 12] = [
    "jan january ian ianuarie",
    "feb february februarie",
    "mar march martie",
    "apr april aprilie",
    "may mai",
    "jun june iun iunie",
    "jul july iul iulie",
    "aug august",
    "sep sept september septembrie",
    "oct october octombrie",
    "nov november noi noiembrie",
    "dec december decembrie",
];

const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday mon tue wed thu fri sat sun \
    luni marti miercuri joi vineri sambata duminica";

/// Whether a word names a month or a day of the week.
pub fn is_calendar_word(word: &str) -> bool {
    MONTHS.iter().chain([&WEEKDAYS]).any(|names| names.split(' ').any(|name| name == word))
}

/// Whether a text names a day without giving its whole date, as "Monday", "tomorrow" and "11.03" do.
pub fn names_day(text: &str) -> bool {
    let words = Words::of(text);
    let is_short_date = |piece: &str| {
        piece.trim_end_matches('.').split_once(['.', '/']).is_some_and(|(day, month)| {
            month.len() == 2 && month.parse().is_ok_and(|month| date("2024", month, day).is_some())
        })
    };
    let has_weekday = words.iter().any(|word| word.len() > 3 && WEEKDAYS.split(' ').any(|name| name == word));
    let has_month = words.numbers().next().is_some() && words.iter().any(is_calendar_word);
    find(text).is_empty()
        && (has_weekday
            || has_month
            || words.has("azi astazi maine poimaine today tomorrow joi")
            || text.contains("D+")
            || text.split(' ').any(is_short_date))
}

/// Returns every date that a text can mean. `10/03/2026` gives two; with points or hyphens the day comes
/// first.
pub fn find(text: &str) -> Vec<Date> {
    let pieces = text.split(|letter: char| !letter.is_ascii_digit() && !"./-".contains(letter));
    let mut dates: Vec<Date> = pieces.flat_map(in_figures).chain(in_words(text)).collect();
    dates.dedup();
    dates
}

fn in_figures(piece: &str) -> Vec<Date> {
    let parts: Vec<&str> = piece.trim_matches(['.', '/', '-']).split(['.', '/', '-']).collect();
    let readings = match parts[..] {
        [year, month, day] if year.len() == 4 => vec![[year, month, day]],
        [first, second, year] if piece.contains('/') => vec![[year, second, first], [year, first, second]],
        [day, month, year] => vec![[year, month, day]],
        [compact] if compact.len() == 8 => vec![[&compact[..4], &compact[4..6], &compact[6..]]],
        _ => Vec::new(),
    };
    readings.into_iter().filter_map(|[year, month, day]| date(year, month.parse().ok()?, day)).collect()
}

fn in_words(text: &str) -> Vec<Date> {
    let words = Words::of(text);
    let words: Vec<&str> =
        words.iter().filter(|word| !["st", "nd", "rd", "th", "of"].contains(word)).collect();
    let month = |word: &str| (1..).zip(MONTHS).find(|(_, names)| names.split(' ').any(|name| name == word));
    let read = |&[first, second, year]: &[&str; 3]| match month(second) {
        Some((month, _)) => date(year, month, first),
        None => date(year, month(first)?.0, second),
    };
    words.array_windows().filter_map(read).collect()
}

fn date(year: &str, month: i8, day: &str) -> Option<Date> {
    let year = year.parse::<i16>().ok()? + if year.len() == 2 { 2000 } else { 0 };
    Date::new(year, month, day.parse().ok()?).ok().filter(|_| (2000..2100).contains(&year))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_every_reading_and_no_other() {
        let found = |text| find(text).iter().map(Date::to_string).collect::<Vec<_>>().join(" ");
        for text in [
            "Ofertă 10.03.2026.",
            "2026-03-10T08:15",
            "10 martie 2026",
            "March 10th, 2026",
            "10-Mar-26",
            "x_20260310",
        ] {
            assert_eq!(found(text), "2026-03-10", "{text}");
        }
        assert_eq!(found("10/03/2026"), "2026-03-10 2026-10-03");
        assert_eq!(found("3/25/2026"), "2026-03-25");
        assert_eq!(found("00:15-00:30, version 1.2.3, 31.02.2026"), "");
    }
}
