//! Files that OPCOM, ENTSO-E and the National Bank really published. They are not ours to pass on, so these tests
//! run only on request, on the folder that `LICITA_REAL_DATA` names.

use std::path::Path;
use std::{env, fs};

use licita_check::settings::read_rates;
use licita_formats::published::{capacities, prices};
use licita_market::{Decimal, DeliveryDay, Market, Power, Resolution};
use licita_protocol::auction::BlockStatus;
use licita_protocol::scenario::Scenario;
use licita_settlement::Indices;
use licita_simulate::sandbox::{digest, open_book};

use crate::said;

fn real(name: &str) -> Vec<u8> {
    fs::read(Path::new(&env::var("LICITA_REAL_DATA").unwrap()).join(name)).unwrap()
}

fn opened(name: &str, base: Option<Scenario>) -> Result<Scenario, String> {
    open_book(&real(name), base).map(|changed| changed.scenario).map_err(|reasons| said(&reasons))
}

#[test]
#[ignore = "needs real data"]
fn price_tables_give_back_the_indices_in_their_heads() {
    for (name, day) in [
        ("files/opcom_prices_2024-02-27_en_hourly.csv", "2024-02-27"),
        ("files/opcom_prices_2025-10-25_en_PT15M.csv", "2025-10-25"),
        ("romania/opcom_prices_2026-03-29_ro.csv", "2026-03-29"),
        ("romania/opcom_prices_2026-08-31_en.csv", "2026-08-31"),
        ("romania/opcom_prices_2026-10-25_ro.csv", "2026-10-25"),
    ] {
        let published = prices::read(&real(name), None, &Default::default(), &Default::default()).unwrap();
        assert_eq!((published.day.to_string().as_str(), &published.notes[..]), (day, &[][..]));
        assert!(published.indices.named().iter().all(|(_, index)| index.is_some()));
        assert_eq!(Indices::of(published.day, &published.prices), published.indices, "{name}");
    }
}

#[test]
#[ignore = "needs real data"]
fn price_documents_cover_their_days_at_the_resolution_that_was_traded() {
    for (name, day, minutes) in [
        ("files/opcom_prices_2025-10-26_en_100_intervals.xml", "2025-10-26", Resolution::Quarter),
        ("files/entsoe_A44_BE_60M_15M_mix.xml", "2024-10-06", Resolution::Quarter),
        ("files/entsoe_A44_BE_60M_15M_mix.xml", "2024-10-08", Resolution::Hour),
        ("files/entsoe_A44_DE_60M_15M_overlap.xml", "2024-10-06", Resolution::Hour),
        ("entsoe/entsoe_A44_ES_2025-09-29_to_10-02.xml", "2025-09-30", Resolution::Hour),
        ("entsoe/entsoe_A44_ES_2025-09-29_to_10-02.xml", "2025-10-01", Resolution::Quarter),
    ] {
        let day: DeliveryDay = day.parse().unwrap();
        let published = prices::read(
            &real(name),
            Some(prices::Wanted { day, market: Market::OpcomDayAhead }),
            &Default::default(),
            &Default::default(),
        )
        .unwrap();
        assert_eq!(
            (published.day, published.minutes, published.require_all()),
            (day, minutes, Ok(())),
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs real data"]
fn the_national_banks_files_give_their_rates() {
    for (name, rate) in
        [("files/bnr_2018-08-24.xml", "4.6377"), ("files/bnr_2026_first_day_only.xml", "5.0905")]
    {
        let rates = read_rates(&real(name)).unwrap();
        assert_eq!(Vec::from_iter(rates.values().map(|rate| rate.value().to_string())), [rate]);
    }
}

#[test]
#[ignore = "needs real data"]
fn capacities_go_by_calendar_day_and_schedules_are_refused() {
    let daily = real("entsoe/entsoe_A61_ES_FR_month_ahead_P1D.xml");
    for (day, expected) in [("2026-03-18", 2150), ("2026-03-31", 2400), ("2026-04-01", 0)] {
        let figures = capacities::read(&daily, day.parse().ok()).unwrap().borders.pop_first().unwrap().1;
        assert_eq!(figures, [Power::whole(expected); 96], "{day}");
    }
    let hourly = capacities::read(&real("entsoe/entsoe_A61_ES_FR_day_ahead.xml"), "2026-03-20".parse().ok());
    let figures = hourly.unwrap().borders.pop_first().unwrap().1;
    assert_eq!([figures[7], figures[8], figures[95]], [1500, 1450, 1450].map(Power::whole));
    let base = Scenario::blank(Resolution::Hour, 24);
    let refusal = opened("entsoe/entsoe_A09_BE_NL_schedules.xml", Some(base)).unwrap_err();
    assert!(refusal.contains("scheduled exchanges (type A09)"), "{refusal}");
}

#[test]
#[ignore = "needs real data"]
fn the_last_hour_of_a_real_book_clears_near_its_published_price() {
    let book = opened("romania/curbe_agregate_RO_20260831_last-hour.xml", None).unwrap();
    let book = opened("romania/opcom_prices_2026-08-31_en.csv", Some(book)).unwrap();
    let result = licita_simulate::auction::clear_fully(&book).unwrap();
    let accepted = result.blocks.iter().filter(|block| block.status == BlockStatus::Accepted);
    assert_eq!(accepted.count(), 13);
    let last_hour = &digest(&result).prices[0].prices[92..];
    let mean = last_hour.iter().map(|price| price.unwrap().value()).sum::<Decimal>() / Decimal::from(4);
    // The net export is rounded to 0.1 MW, which moves a price where the curves are steep.
    assert!((mean - Decimal::new(21_513, 2)).abs() < Decimal::ONE, "{last_hour:?}");
}

#[test]
#[ignore = "needs real data"]
fn mutual_links_in_a_real_book_are_spreads() {
    let book = opened("romania/curbe_agregate_RO_20260831_linked-and-grouped-blocks.xml", None).unwrap();
    assert_eq!(book.blocks.iter().filter(|block| block.offer.spread().is_some()).count(), 6);
    assert!(book.blocks.iter().all(|block| block.offer.parent().is_none()));
    assert!(book.blocks.iter().any(|block| block.offer.group().is_some()));
    assert_eq!(book.annotations.recorded.len(), book.blocks.len());
}
