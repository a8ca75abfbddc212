//! The builders heed all that the command does.

use licita_engine::findings::Rule;
use licita_engine::market::Side;
use licita_engine::{Check, Input, Settings};

const SALE: &str = "Delivery day;2026-03-10\nHour;Price (lei/MWh);Quantity (MW)\n1;150.55;20\n";

#[test]
fn a_participants_store_is_held_against_its_offers() {
    for (start_mwh, is_exceeded) in [(20, false), (19, true)] {
        let participant =
            format!(r#"{{"version": 4, "storage": {{"mw": 20, "mwh": 40, "start_mwh": {start_mwh}}}}}"#);
        let settings = Settings::new().participant(participant.as_bytes()).unwrap();
        let checked =
            Check::new(&settings).file(Input::new("offer.csv", SALE).side(Side::Sell)).run().unwrap();
        let problems = &checked.files[0].problems;
        assert_eq!(problems.iter().any(|one| one.rule == Rule::StorageExceeded), is_exceeded, "{problems:?}");
    }
}

#[test]
fn continuous_orders_are_refused_as_an_earlier_offer_and_the_reason_says_so() {
    let orders = Input::new("basket.xml", include_str!("../../../tests/fixtures/orders/basket.xml"));
    let check = Check::new(&Settings::new()).file(Input::new("offer.csv", SALE).side(Side::Sell));
    let reason = check.previous(orders).run().unwrap_err().to_string();
    assert_eq!(reason, "basket.xml: These are orders for continuous trading, which no auction takes.");
}
