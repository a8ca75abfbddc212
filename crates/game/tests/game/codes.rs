use licita_findings::Language;
use licita_game::{clear_round, collect_bids, new_game, seal};
use licita_protocol::game::{Game, Order, SeatCard};

use crate::{block, buy, card, game, said, sell};

fn class() -> Game {
    game("merit-order", "Ana\nBogdan\nCarmen")
}

fn code(game: &Game, seat: usize, round: usize, made: u32, price: &str) -> String {
    seal(&card(game, seat), round, made, &[sell("50", price, (1, 1))]).unwrap()
}

/// Returns each bid as its seat and first price, and the remarks.
fn collected(game: &Game, chat: &str) -> (Vec<(usize, String)>, String) {
    let (game, remarks) = collect_bids(game.clone(), chat.as_bytes(), Language::English).unwrap();
    let bids = game.rounds[game.rounds_played()].bids.iter();
    (bids.map(|bid| (bid.seat, bid.orders[0].price.value().to_string())).collect(), said(&remarks))
}

#[test]
fn every_kind_of_order_comes_back_as_it_was_sent() {
    let game = game("solar-and-batteries", "Ana");
    let orders = [buy("49.9", "-599.99", 1), block("0.1", "4000", (2, 4)), sell("12.3", "-0.01", (4, 4))];
    for orders in [&orders[..], &[], &[buy("0.1", "1", 1); Order::MOST]] {
        let code = seal(&card(&game, 0), 0, 9, orders).unwrap();
        let (game, remarks) = collect_bids(game.clone(), code.as_bytes(), Language::English).unwrap();
        assert_eq!((&game.rounds[0].bids[0].orders[..], remarks), (orders, Vec::new()));
    }
    assert!(code(&class(), 0, 0, 9, "80").len() < 70);
}

#[test]
fn codes_are_picked_out_of_a_messy_chat() {
    let game = class();
    let [ana, bogdan, carmen] = [0, 1, 2].map(|seat| code(&game, seat, 0, 5, "80"));
    let (bogdan, carmen) =
        (bogdan.to_lowercase().replace('-', "\u{2011}"), carmen.replacen('A', "A\u{200b}", 2));
    let chat =
        format!("[10:02] Ana: LICITAȚIE! licitatie 1-2, *{ana}*\r\n> {ana}\nBogdan:{bogdan}{carmen}1204 ✓✓");
    assert_eq!(
        collected(&game, &chat),
        ([0, 1, 2].map(|seat| (seat, "80".to_owned())).into(), String::new())
    );
    let utf16 = Vec::from_iter([0xfeff].into_iter().chain(chat.encode_utf16()).flat_map(u16::to_le_bytes));
    assert_eq!(collect_bids(game.clone(), &utf16, Language::English).unwrap().0.rounds[0].bids.len(), 3);
    assert!(collected(&game, "Good morning").1.contains("has no code"));
}

#[test]
fn the_code_made_last_counts_wherever_it_stands() {
    let game = class();
    let (early, late) = (code(&game, 0, 0, 5, "80"), code(&game, 0, 0, 6, "90"));
    for chat in [format!("{early} {late}"), format!("{early} {late} {early}")] {
        assert_eq!(collected(&game, &chat).0, [(0, "90".to_owned())]);
    }
    let (with_late, _) = collect_bids(game, late.as_bytes(), Language::English).unwrap();
    assert_eq!(collected(&with_late, &early).0, [(0, "90".to_owned())]);
}

#[test]
fn no_change_to_a_code_gives_another_bid() {
    let game = class();
    let code = code(&game, 1, 0, 5, "80");
    for at in "LICITA1-".len()..code.len() {
        let other = if &code[at..=at] == "2" { "3" } else { "2" };
        for changed in [format!("{}{other}{}", &code[..at], &code[at + 1..]), code[..at].to_owned()] {
            let (bids, remarks) = collected(&game, &changed);
            assert!(bids.is_empty() && remarks.contains("damaged"), "{changed}: {remarks}");
        }
    }
    assert!(
        collected(&game, &code[..code.len() - 4])
            .1
            .starts_with("The last code of Bogdan is damaged or cut short. Ask")
    );
    assert_eq!(collected(&game, &format!("{} {code}", &code[..code.len() - 4])).1, "");
}

#[test]
fn a_code_serves_one_game_seat_and_round() {
    let game = class();
    let forged = seal(&SeatCard { seat: 1, ..card(&game, 0) }, 0, 5, &[sell("50", "4000", (1, 1))]).unwrap();
    let other = new_game(game.preset.clone(), "Dan", "Other".into(), [8; 32]).unwrap();
    let mut greedy = card(&game, 2);
    greedy.rounds[0].1[0] = greedy.plant.mw + greedy.plant.mw;
    for (chat, remark) in [
        (forged, "A code in the name of Bogdan was not made with that seat's link"),
        (code(&other, 0, 0, 5, "80"), "are for another game: 1"),
        (code(&game, 0, 1, 5, "80"), "Codes for round 2 do not count in this one: Ana"),
        (code(&game, 5, 0, 5, "80"), "seat 6, which the computer has"),
        (code(&game, 0, 0, 5, "80").replace("LICITA1", "LICITA2"), "newer Licita"),
        (seal(&greedy, 0, 5, &[sell("200", "1", (1, 1))]).unwrap(), "The bid of Carmen is left out"),
    ] {
        let (bids, remarks) = collected(&game, &chat);
        assert!(bids.is_empty() && remarks.contains(remark), "{remarks}");
    }
}

#[test]
fn last_rounds_codes_are_named_only_where_the_new_one_is_missing() {
    let game = clear_round(class()).unwrap();
    let chat = [(0, 0), (1, 0), (0, 1)].map(|(seat, round)| code(&game, seat, round, 5, "80")).join("\n");
    assert_eq!(collected(&game, &chat).1, "Codes for round 1 do not count in this one: Bogdan.");
}

#[test]
fn a_flood_of_codes_is_refused() {
    let refusal =
        collect_bids(class(), "LICITA1-A-1-1-A ".repeat(20_001).as_bytes(), Language::English).unwrap_err();
    assert_eq!(refusal.key, "game-too-many-codes");
}
