use licita_findings::Language;
use licita_game::{check_bid, clear_round, enter_bid, report, round_book, scores_csv, seat_cards};
use licita_market::{Money, Power, Price};
use licita_protocol::game::{Bidder, Game, Order, Outcome, PriceSetter};
use licita_simulate::auction::clear_fully;

use crate::{block, buy, file, game, said, sell};

fn play(game: Game, bids: &[(usize, &[Order])]) -> Game {
    let enter =
        |game, (seat, orders): &(usize, &[Order])| enter_bid(game, *seat, 1, orders.to_vec()).unwrap();
    clear_round(bids.iter().fold(game, enter)).unwrap()
}

fn outcome(game: &Game) -> &Outcome {
    game.rounds[game.rounds_played() - 1].outcome.as_ref().unwrap()
}

fn reasons(game: &Game, seat: usize) -> String {
    said(&report(game, game.rounds_played() - 1, Language::English).unwrap().reasons[seat])
}

#[test]
fn asking_more_pays_the_price_setter_and_everyone_below() {
    // 552 MW are wanted. 490 MW cost less than Ana's gas at 78, and the next offer is coal at 95.
    let game = play(
        game("merit-order", "Ana\nBogdan\nCarmen"),
        &[(0, &[sell("120", "94", (1, 1))]), (1, &[sell("100", "35", (1, 1))])],
    );
    let Outcome { prices, seats, .. } = outcome(&game);
    assert_eq!(prices[0][0], (Price::whole(94), PriceSetter::Seats(vec![0])));
    assert_eq!((seats[0].score(), seats[0].at_cost), (Money::whole(62 * 16), Money::ZERO));
    assert_eq!((seats[1].score(), seats[1].at_cost), (Money::whole(100 * 59), Money::whole(100 * 59)));
    assert_eq!([seats[2].bidder, seats[3].bidder], [Bidder::Missing, Bidder::BuiltIn]);
    assert!(
        reasons(&game, 0)
            .ends_with("A bid at cost would have earned 0.00 EUR, so this one did 992.00 EUR better.")
    );
    let merit_order = &report(&game, 0, Language::English).unwrap().merit_orders[0][0];
    assert!(said(&merit_order.sentences).starts_with("The offer of Ana is the last one needed"));
}

#[test]
fn a_missed_round_earns_nothing_and_is_empty_in_the_scores() {
    let game = play(game("merit-order", "=Ana\nBogdan"), &[(0, &[sell("120", "94", (1, 1))])]);
    assert!(outcome(&game).seats[1].accounts.profit().is_positive());
    let csv = String::from_utf8(scores_csv(&game, Language::English).unwrap()).unwrap();
    assert!(csv.contains(",'=Ana,Gas plant,992.00,992.00,0.00,992.00\r\n"), "{csv}");
    assert!(csv.contains(",Bogdan,Hydro plant,,0.00,5900.00,-5900.00\r\n"), "{csv}");
}

#[test]
fn each_start_costs_money() {
    let game = play(game("start-costs", "Ana"), &[(0, &[sell("10", "0", (1, 1)), sell("10", "0", (3, 4))])]);
    let accounts = outcome(&game).seats[0].accounts;
    assert_eq!((accounts.start_costs, accounts.running_costs), (Money::whole(12_000), Money::whole(30 * 70)));
}

#[test]
fn a_block_that_would_sink_its_own_price_is_explained() {
    // At night 493 MW are wanted, and 480 MW cost 60 or less.
    let game = play(game("start-costs", "Ana"), &[(0, &[block("150", "85", (1, 2))])]);
    assert!(outcome(&game).seats[0].orders[0].is_paradoxical, "{}", reasons(&game, 0));
    assert!(
        reasons(&game, 0)
            .starts_with("The block for Night–Morning at 85.00 EUR/MWh was paradoxically rejected.")
    );
    assert!(
        said(&report(&game, 0, Language::English).unwrap().remarks)
            .starts_with("Paradoxically rejected: Ana")
    );
}

#[test]
fn a_store_pays_for_a_sale_whose_purchase_failed() {
    let game =
        play(game("solar-and-batteries", "Ana"), &[(0, &[buy("50", "-100", 3), sell("45", "0", (4, 4))])]);
    let seat = &outcome(&game).seats[0];
    let evening = outcome(&game).prices[0][3].0 - Price::whole(5 + 400);
    assert_eq!(seat.score(), evening * Power::whole(45).over_quarters(4));
    assert!(seat.at_cost.is_positive());
}

#[test]
fn a_full_line_parts_the_prices() {
    let first = play(game("two-zones", "Ana"), &[]);
    let second = play(first.clone(), &[]);
    assert_eq!(outcome(&first).prices[0][0].0, outcome(&first).prices[1][0].0);
    assert!(outcome(&second).prices[0][0].0 < outcome(&second).prices[1][0].0);
    assert_eq!(outcome(&second).flows, [Power::whole(53)]);
}

#[test]
fn every_preset_can_be_played_to_its_end_by_any_class() {
    for name in file("static/games/index.txt").lines() {
        for size in [1, 9, 40, 60] {
            let mut game =
                game(name, &Vec::from_iter((0..size).map(|seat| format!("Player {seat}"))).join("\n"));
            let (cards, mut prices) = (seat_cards(&game, Language::Romanian), Vec::new());
            while let Some(round) = game.open_round() {
                game = clear_round(game).unwrap();
                let outcome = outcome(&game);
                assert!(outcome.is_proved, "{name}, {size}, {round}");
                for (card, seat) in cards.iter().zip(&outcome.seats) {
                    let orders = Vec::from_iter(seat.orders.iter().map(|own| own.order));
                    assert_eq!(
                        check_bid(&card.plant, &card.rounds[round].1, &card.hours, &orders),
                        [],
                        "{name}"
                    );
                    assert!(card.plant.storage.is_some() || !seat.accounts.profit().is_negative(), "{name}");
                }
                let again = clear_fully(&round_book(&game, round, Language::Romanian).unwrap()).unwrap();
                assert_eq!(again.zones[0].intervals[0].price.unwrap().eur, outcome.prices[0][0].0);
                prices.push(outcome.prices.clone());
            }
            assert!(
                prices.windows(2).all(|pair| pair[0] != pair[1]),
                "{name}, {size}: a round changes nothing"
            );
            assert_eq!(clear_round(game).unwrap_err()[0].key, "game-over");
        }
    }
}
