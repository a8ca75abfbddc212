use licita_findings::Language;
use licita_game::{
    clear_round, collect_bids, new_game, open_link, read_game, read_preset, rename_seat, report, seat_cards,
    write_game,
};
use licita_protocol::game::GameLink;

use crate::{file, game, said};

fn stored(name: &str) -> String {
    file(&format!("tests/fixtures/stored/{name}"))
}

#[test]
fn names_are_read_as_people_paste_them() {
    let names = |text| Vec::from_iter(game("merit-order", text).seats.into_iter().flatten());
    assert_eq!(
        names("\u{feff}1. Pop\tAna \r\n\r\n2) Ionescu, Dan;\n• Ștefan\n- Ștefan"),
        ["Pop Ana", "Ionescu, Dan", "Ștefan", "Ștefan (2)"]
    );
    assert_eq!(names("Ana, Dan;Ilie\tTeam 7,"), ["Ana", "Dan", "Ilie", "Team 7"]);
    assert_eq!(game("merit-order", &"A\n".repeat(9)).seats.len(), 16);
    let refusal =
        |text: &str| new_game(game("merit-order", "").preset, text, String::new(), [0; 32]).unwrap_err().key;
    assert_eq!([refusal(&"A\n".repeat(61)), refusal(&"A".repeat(61))], ["game-too-many", "game-long-name"]);
    assert_eq!(rename_seat(game("merit-order", "Ana"), 3, " Ana ").unwrap_err().key, "name-taken");
}

#[test]
fn a_faulty_preset_is_refused_at_its_field() {
    let preset = file("static/games/solar-and-batteries.json");
    for (from, to, cause) in [
        ("\"version\": 1", "\"version\": 2", "version 2"),
        ("[0, 35, 90, 0]", "[0, 35, 90]", "rounds[0].sun: The number of entries is 3, but must be 4"),
        ("\"mw\": 180", "\"mw\": 1800", "plants[1].mw"),
        ("\"hours\": [3, 4]", "\"hours\": [4, 3]", "plants[0].hours[0]"),
        ("{\"gas\": 40}", "{\"gaz\": 40}", "available.gaz: No plant"),
        ("{\"RO\": [25", "{\"HU\": [25", "rounds[0].demand"),
        ("is_solar", "solar", "unknown field"),
    ] {
        let refusal = said(&[read_preset(preset.replacen(from, to, 1).as_bytes()).unwrap_err()]);
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn a_faulty_game_is_refused() {
    let text = stored("game-1.json");
    for (from, to, cause) in [
        ("\"version\":1", "\"version\":2", "version 2"),
        ("\"seat\":1", "\"seat\":99", "no seat at position 99"),
        ("\"seats\":[\"Ana\"", "\"seats\":[null,\"Ana\"", "outcome.seats"),
    ] {
        let refusal = said(&[read_game(text.replacen(from, to, 1).as_bytes()).unwrap_err()]);
        assert!(refusal.contains(cause), "{refusal}");
    }
    assert!(said(&[read_game(stored("preset-1.json").as_bytes()).unwrap_err()]).contains("holds a preset"));
}

#[test]
fn version_1_of_the_game_and_of_all_that_goes_with_it_opens_whole() {
    let game = read_game(stored("game-1.json").as_bytes()).unwrap();
    assert_eq!(write_game(&game), stored("game-1.json"));
    assert_eq!(read_preset(stored("preset-1.json").as_bytes()).unwrap(), game.preset);
    let GameLink::Seat(card) = open_link(stored("seat-link-1.txt").trim()).unwrap() else {
        panic!("not a seat")
    };
    assert_eq!(*card, seat_cards(&game, Language::English)[0]);
    let GameLink::Results(opened) = open_link(stored("results-link-1.txt").trim()).unwrap() else {
        panic!("no results")
    };
    assert_eq!(opened.results, report(&game, 0, Language::English).unwrap().results);
    let (game, remarks) = collect_bids(game, stored("bid-code-1.txt").as_bytes(), Language::English).unwrap();
    assert_eq!((game.rounds[1].bids.len(), remarks), (1, Vec::new()));
    assert_eq!(clear_round(game).unwrap().rounds_played(), 2);
}

#[test]
fn a_link_that_is_cut_or_of_no_kind_says_so() {
    let link = stored("seat-link-1.txt");
    for detail in [&link[..link.len() / 2], "seat", "other/z1.A", &link.replace("seat/", "results/")] {
        assert_eq!(open_link(detail).err().unwrap().key, "link-broken");
    }
}
