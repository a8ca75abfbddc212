//! Romania's banking days: those on which the National Bank sets an exchange rate.

use jiff::civil::{Date, Weekday};

use crate::time::add_days;

/// The public holidays with a fixed date: month, day, and the first year in which each was a holiday.
const FIXED_HOLIDAYS: [(i8, i8, i16); 12] = [
    (1, 1, 0),
    (1, 2, 0),
    (1, 6, 2024),
    (1, 7, 2024),
    (1, 24, 2017),
    (5, 1, 0),
    (6, 1, 2017),
    (8, 15, 0),
    (11, 30, 0),
    (12, 1, 0),
    (12, 25, 0),
    (12, 26, 0),
];

/// Good Friday, Easter Monday and Whit Monday: days from Orthodox Easter, and the first year as a holiday.
const MOVING_HOLIDAYS: [(i32, i16); 3] = [(-2, 2018), (1, 0), (50, 0)];

pub fn is_banking_day(date: Date) -> bool {
    let year = date.year();
    let easter = orthodox_easter(year);
    let is_weekend = matches!(date.weekday(), Weekday::Saturday | Weekday::Sunday);
    let is_fixed = |&(month, day, since)| (month, day) == (date.month(), date.day()) && year >= since;
    let is_moving =
        |&(days, since)| year >= since && easter.map(|easter| add_days(easter, days)) == Some(date);
    !(is_weekend || FIXED_HOLIDAYS.iter().any(is_fixed) || MOVING_HOLIDAYS.iter().any(is_moving))
}

pub fn last_banking_day_before(date: Date) -> Date {
    (1..=31).map(|days| add_days(date, -days)).find(|&day| is_banking_day(day)).unwrap_or(date)
}

/// Finds Easter by the Julian computus, and adds the 13 days between the calendars from 1900 to 2099.
fn orthodox_easter(year: i16) -> Option<Date> {
    let number = i32::from(year);
    let to_full_moon = (19 * (number % 19) + 15) % 30;
    let to_sunday = (2 * (number % 4) + 4 * (number % 7) - to_full_moon + 34) % 7;
    Some(add_days(Date::new(year, 3, 22).ok()?, to_full_moon + to_sunday + 13))
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    #[test]
    fn knows_orthodox_easter() {
        for easter in
            [date(2017, 4, 16), date(2021, 5, 2), date(2024, 5, 5), date(2026, 4, 12), date(2027, 5, 2)]
        {
            assert_eq!(orthodox_easter(easter.year()), Some(easter));
        }
    }

    #[test]
    fn a_holiday_counts_from_its_first_year() {
        assert!(is_banking_day(date(2023, 1, 6)) && !is_banking_day(date(2025, 1, 6)));
        assert!(is_banking_day(date(2017, 4, 14)) && !is_banking_day(date(2018, 4, 6)));
        assert!(is_banking_day(date(2016, 6, 1)) && !is_banking_day(date(2017, 6, 1)));
        assert!(!is_banking_day(date(2025, 6, 9)), "Whit Monday");
    }

    #[test]
    fn looks_back_over_weekends_and_holidays() {
        assert_eq!(last_banking_day_before(date(2026, 3, 9)), date(2026, 3, 6));
        assert_eq!(last_banking_day_before(date(2026, 4, 14)), date(2026, 4, 9));
        assert_eq!(last_banking_day_before(date(2026, 1, 5)), date(2025, 12, 31));
    }
}
