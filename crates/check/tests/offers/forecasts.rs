//! A forecast is read by a plan like any table: its unit, day, clock and order count.

use licita_check::tables::read_forecast;
use licita_market::Side;
use licita_protocol::check::{Extras, File};

use licita_cases::in_english;

/// The MW of each hour's first quarter on 10 March 2026, with the notes; or why it is refused.
fn read(text: &str) -> Result<(Vec<String>, Vec<String>), String> {
    let file = File { bytes: text.into(), ..File::default() };
    let reading = read_forecast(&file, "2026-03-10".parse().unwrap(), Side::Sell, &Extras::default());
    let reading = reading.map_err(|refusal| in_english(&refusal))?;
    let hours =
        reading.forecast.quarters.iter().step_by(4).map(|power| power.value().normalize().to_string());
    Ok((hours.collect(), reading.notes.iter().map(in_english).collect()))
}

fn rows(head: &str, hours: impl Iterator<Item = u32>, row: impl Fn(u32) -> String) -> String {
    hours.fold(head.to_owned(), |text, hour| format!("{text}\n{}", row(hour)))
}

#[test]
fn each_way_of_keeping_it_gives_hour_n_n_megawatts() {
    let expected: Vec<String> = (1..=24).map(|hour| hour.to_string()).collect();
    for text in [
        rows("Prognoză [MW]", 1..=24, |hour| hour.to_string()),
        rows("Ora;Prognoză [kW]", 1..=24, |hour| format!("{hour};{hour}000")),
        rows("Hour;Forecast MW", (1..=24).rev(), |hour| format!("{hour};{hour}")),
        rows("Ora României;MW", 1..=24, |hour| format!("{:02}:00;{hour}", hour % 24)),
        rows("Time (UTC);MW", 1..=24, |hour| format!("{:02}:00;{hour}", (hour + 22) % 24)),
        rows("Hour ending (CET);MW", 1..=24, |hour| format!("{hour:02}:00;{hour}")),
        rows("Ora;Prognoză [MW];Vânt [m/s];Preț estimat", 1..=24, |hour| format!("{hour};{hour};7;450")),
        rows("Data;Ora;MW", 0..48, |at| {
            format!("{:02}.03.2026;{};{}", 9 + at / 24, at % 24 + 1, at.max(23) - 23)
        }),
    ] {
        assert_eq!(read(&text).map(|(hours, _)| hours), Ok(expected.clone()), "{text}");
    }
}

#[test]
fn what_was_converted_or_assumed_is_said() {
    let (_, notes) = read(&rows("Time;kW", 0..24, |hour| format!("{hour:02}:00;500"))).unwrap();
    assert_eq!(
        notes,
        [
            "The table names no time zone, so its times were read as CET.",
            "B1: Quantities in kW were multiplied by 0.001, to give MW."
        ]
    );
}

#[test]
fn one_that_does_not_cover_the_day_once_is_refused() {
    for (text, cause) in [
        (rows("Prognoză pentru 11.03.2026\nOra;MW", 1..=24, |hour| format!("{hour};5")), "is for 11 March"),
        (
            rows("Ora;MW", (1..=24).filter(|hour| *hour != 7), |hour| format!("{hour};5")),
            "no figure for 06:00",
        ),
        (rows("Ora;MW", (1..=24).chain([7]), |hour| format!("{hour};5")), "has a figure already"),
        (rows("Ora;Eolian MW;Solar MW", 1..=24, |hour| format!("{hour};5;6")), "could be the forecast"),
        (rows("Interval", 1..=24, |hour| hour.to_string()), "No figures of a forecast"),
        (rows("MW", 1..=22, |_| "5".to_owned()), "has 22 figures"),
    ] {
        let refusal = read(&text).unwrap_err();
        assert!(refusal.contains(cause), "{refusal}");
    }
}
