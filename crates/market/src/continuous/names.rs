//! OPCOM's names for contracts (7.3.4–7.3.7 and Annex 1).

use jiff::Timestamp;
use jiff::civil::{Date, Time};
use serde::{Deserialize, Serialize};

use super::{Contract, Delivery, Product};
use crate::time::{CET, add_days, clock_time, repeat_mark};

/// Where a contract trades, which its short name shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Listing {
    /// The contract trades in the shared order book.
    Global,
    /// The contract trades locally, while the zone is cut off from the shared order book.
    Linked,
}

impl Contract {
    /// Returns the short name, such as `14-15_XB` or `QT23:45-TT00:00_XB`. Each `T` stands for one day after
    /// the CET day of `now`.
    pub fn short_name(self, now: Timestamp, listing: Listing) -> String {
        let (Delivery { start, end }, is_quarter) = (self.delivery(), self.product() == Product::Quarter);
        let today = CET.to_datetime(now).date();
        let moment = |instant| {
            let days = (1..=2).filter(|&days| CET.to_datetime(instant).date() >= add_days(today, days));
            let clock = clock_time(&CET, instant);
            let clock = if is_quarter { &clock } else { clock.trim_end_matches(":00") };
            format!("{}{clock}{}", "T".repeat(days.count()), repeat_mark(&CET, instant))
        };
        let prefix = match listing {
            Listing::Linked => "Linked_",
            Listing::Global if is_quarter => "Q",
            Listing::Global => "",
        };
        format!("{prefix}{}-{}_XB", moment(start), moment(end))
    }

    /// Returns the long name in CET, such as `20260310 14:00-20260310 15:00`. The repeated hour is marked as
    /// in the short name.
    pub fn long_name(self) -> String {
        let moment = |instant| {
            let date = CET.to_datetime(instant).date();
            let (clock, mark) = (clock_time(&CET, instant), repeat_mark(&CET, instant));
            format!("{:04}{:02}{:02} {clock}{mark}", date.year(), date.month(), date.day())
        };
        format!("{}-{}", moment(self.delivery().start), moment(self.delivery().end))
    }
}

/// Parses a contract's long name, or its short name as written on the CET day `today`.
pub fn delivery_named(name: &str, today: Option<Date>) -> Option<Delivery> {
    let name = name.trim().to_ascii_uppercase().replace('–', "-");
    let name = name.strip_prefix("LINKED_").unwrap_or(&name);
    let name = name.strip_suffix("_XB").or(name.strip_suffix("_L")).unwrap_or(name);
    let (start, end) = name.strip_prefix('Q').unwrap_or(name).split_once('-')?;
    // The procedure itself prints the last quarter of hour 2A as Q02:45-02:00B.
    let start = match (start, end) {
        ("02:45", "02:00B") | ("T02:45", "T02:00B") => &format!("{start}A"),
        _ => start,
    };
    Some(Delivery { start: moment_named(start.trim(), today)?, end: moment_named(end.trim(), today)? })
}

fn moment_named(text: &str, today: Option<Date>) -> Option<Timestamp> {
    let (date, clock) = match text.split_once(' ') {
        Some((date, clock)) => (date.parse::<Date>().ok()?, clock),
        None => {
            let clock = text.trim_start_matches('T');
            (add_days(today?, i32::try_from(text.len() - clock.len()).ok()?), clock)
        }
    };
    let (clock, mark) = clock.split_at(clock.trim_end_matches(['A', 'B']).len());
    let (hour, minute) = clock.split_once(':').unwrap_or((clock, "0"));
    let time = match (hour.parse().ok()?, minute.parse().ok()?) {
        (24, 0) => add_days(date, 1).to_datetime(Time::MIN),
        (hour, minute) => date.to_datetime(Time::new(hour, minute, 0, 0).ok()?),
    };
    let reading = CET.to_ambiguous_timestamp(time);
    let instant = if mark == "B" { reading.later() } else { reading.earlier() }.ok()?;
    // This refuses the hour that March skips, and the one that October repeats unless it is marked.
    (CET.to_datetime(instant) == time && repeat_mark(&CET, instant) == mark).then_some(instant)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::DeliveryDay;

    fn names(day: &str, today: &str, product: Product) -> Vec<String> {
        let now = today.parse::<DeliveryDay>().unwrap().start();
        let contracts = Contract::predefined(day.parse().unwrap(), product);
        contracts.map(|contract| contract.short_name(now, Listing::Global)).collect()
    }

    #[test]
    fn tomorrow_is_t_and_its_midnight_tt() {
        let last = |today, product| names("2026-03-10", today, product).pop().unwrap();
        assert_eq!(last("2026-03-10", Product::Hour), "23-T00_XB");
        assert_eq!(last("2026-03-09", Product::Hour), "T23-TT00_XB");
        assert_eq!(last("2026-03-10", Product::Quarter), "Q23:45-T00:00_XB");
        assert_eq!(last("2026-03-09", Product::Quarter), "QT23:45-TT00:00_XB");
    }

    #[test]
    fn the_clock_changes_are_named_as_in_the_procedure() {
        let (autumn, spring) = ("2026-10-25", "2026-03-29");
        assert_eq!(names(autumn, autumn, Product::Hour)[1..4], ["01-02A_XB", "02A-02B_XB", "02B-03_XB"]);
        assert_eq!(names(spring, spring, Product::Hour)[..3], ["00-01_XB", "01-03_XB", "03-04_XB"]);
        let quarters = names(autumn, autumn, Product::Quarter);
        assert_eq!(quarters[7..9], ["Q01:45-02:00A_XB", "Q02:00A-02:15A_XB"]);
        assert_eq!([&quarters[11], &quarters[15]], ["Q02:45A-02:00B_XB", "Q02:45B-03:00_XB"]);
        assert_eq!(names(spring, spring, Product::Quarter)[7], "Q01:45-03:00_XB");
    }

    #[test]
    fn every_name_reads_back() {
        for day in ["2026-03-10", "2026-03-29", "2026-10-25"].map(|day| day.parse::<DeliveryDay>().unwrap()) {
            let eve = DeliveryDay::new(add_days(day.date(), -1)).unwrap();
            for contract in Product::ALL.into_iter().flat_map(|product| Contract::predefined(day, product)) {
                assert_eq!(delivery_named(&contract.long_name(), None), Some(contract.delivery()));
                for (today, listing) in
                    [(day, Listing::Global), (eve, Listing::Global), (eve, Listing::Linked)]
                {
                    let name = contract.short_name(today.start(), listing);
                    assert_eq!(
                        delivery_named(&name, Some(today.date())),
                        Some(contract.delivery()),
                        "{name}"
                    );
                }
            }
        }
    }

    #[test]
    fn a_doubtful_name_is_not_guessed() {
        for (name, today) in
            [("02-03_XB", "2026-10-25"), ("02-03_XB", "2026-03-29"), ("02A-03_XB", "2026-03-10")]
        {
            assert_eq!(delivery_named(name, today.parse().ok()), None, "{name} on {today}");
        }
        assert_eq!(delivery_named("14-15_XB", None), None);
    }
}
