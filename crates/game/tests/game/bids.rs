use licita_game::{check_bid, first_bid};
use licita_protocol::game::Order;

use crate::{block, buy, card, game, said, sell};

fn faults(preset: &str, seat: usize, orders: &[Order]) -> String {
    let card = card(&game(preset, "Ana"), seat);
    let faults = check_bid(&card.plant, &card.rounds[0].1, &card.hours, orders);
    said(&Vec::from_iter(faults.into_iter().map(|(_, fault)| fault)))
}

#[test]
fn a_bid_is_held_to_the_exchanges_rules_and_to_the_plant() {
    for (orders, cause) in [
        (vec![sell("100", "70.001", (1, 4))], "decimals"),
        (vec![sell("100.05", "70", (1, 4))], "decimal"),
        (vec![sell("100", "4000.01", (1, 4))], "must be from −600.00 EUR/MWh to 4,000.00"),
        (vec![sell("0", "70", (1, 4))], "more than zero"),
        (vec![block("100", "70", (2, 2))], "2"),
        (vec![sell("100", "70", (1, 5))], "not in this round"),
        (vec![sell("100", "70", (0, u32::MAX))], "not in this round"),
        (vec![buy("10", "70", 1)], "Only a store"),
        (vec![sell("100", "70", (1, 4)), block("50.1", "90", (3, 4))], "Noon: the orders add up to 150.1 MW"),
        (vec![sell("1", "70", (1, 1)); 13], "at most 12"),
    ] {
        let faults = faults("start-costs", 0, &orders);
        assert!(faults.contains(cause), "{orders:?}: {faults}");
    }
    assert_eq!(faults("start-costs", 0, &[sell("100", "-600", (1, 4)), block("50", "90.55", (3, 4))]), "");
    assert_eq!(faults("start-costs", 0, &[]), "");
}

#[test]
fn a_store_sells_only_what_it_can_have_bought() {
    let faults = |orders: &[Order]| faults("solar-and-batteries", 0, orders);
    assert_eq!(faults(&[buy("50", "20", 3), sell("45", "60", (4, 4))]), "");
    assert!(faults(&[buy("50", "20", 3), sell("45.1", "60", (4, 4))]).contains("at most 45.0 MWh"));
    assert!(
        faults(&[sell("10", "60", (2, 2)), buy("50", "20", 3)]).contains("Morning: the bid sells 10.0 MWh")
    );
    assert!(faults(&[buy("50", "20", 1), buy("20", "20", 3)]).contains("would have to hold 63.0 MWh"));
    assert!(faults(&[buy("50", "20", 3), sell("5", "60", (3, 3))]).contains("same hour"));
}

#[test]
fn a_solar_park_starts_from_what_the_sun_gives() {
    let card = card(&game("solar-and-batteries", "Ana"), 1);
    assert_eq!(
        first_bid(&card.plant, &card.rounds[0].1),
        [sell("63", "0", (2, 2)), sell("162", "0", (3, 3))]
    );
    assert!(faults("solar-and-batteries", 1, &[sell("1", "0", (1, 1))]).contains("the plant has 0.0 MW"));
}
