//! An order's annotations and its `owner` say what it is and whose, and its id does not.

use licita_market::offer::Offer;
use licita_market::{Power, Price, Resolution, Side};
use licita_scenario::scenario::{Order, Scenario};
use licita_simulate::auction::{Auction, read_scenario, write_scenario};
use licita_simulate::sandbox::{add_net_export, open_book};

use crate::{file, said, sale};

fn book(curves: &[(&str, u32)]) -> Scenario {
    let curves = curves.iter().map(|&(id, interval)| sale(id, interval)).collect();
    Scenario { curves, ..Scenario::blank(Resolution::Hour, 3) }
}

/// Saves a book and opens it again, which must lose nothing. Returns the version of the file.
#[track_caller]
fn saved_as(book: &Scenario) -> u64 {
    let text = write_scenario(book);
    assert_eq!(read_scenario(text.as_bytes()).unwrap(), *book);
    serde_json::from_str::<serde_json::Value>(&text).unwrap()["version"].as_u64().unwrap()
}

fn ids(book: &Scenario) -> String {
    Vec::from_iter(book.order_ids()).join(" ")
}

fn owners(book: &Scenario) -> String {
    Vec::from_iter(book.owners(None).into_iter().map(|(id, owner)| format!("{id}={owner}"))).join(" ")
}

#[test]
fn a_renamed_curve_still_stands_for_the_neighbours() {
    let mut book = add_net_export(book(&[]), &[10, 0, -20].map(Power::whole)).unwrap().scenario;
    assert_eq!(saved_as(&book), 1);
    book.rename_order("net-export-1", "Hungary");
    assert_eq!((book.net_exports(), saved_as(&book)), ([10, 0, -20].map(Power::whole).into(), 2));
    assert_eq!(ids(&add_net_export(book, &[Power::ZERO]).unwrap().scenario), "");
}

#[test]
fn orders_that_are_only_named_like_the_neighbours_are_a_participants() {
    let mut book = book(&[("net-export-1", 1)]);
    let volumes = vec![Power::whole(1); 2];
    book.add(Order::from_eur(
        "RO",
        &Offer::plain_block("net-export-2".into(), Side::Buy, book.minutes, Price::whole(9), 1, volumes),
    ));
    assert_eq!((book.net_exports(), saved_as(&book)), (Vec::new(), 3));
    let book = add_net_export(book, &[Power::whole(5)]).unwrap().scenario;
    assert_eq!(book.net_exports(), [Power::whole(5); 3]);
    assert_eq!(owners(&book), "net-export-1=net-export-1 net-export-2=net-export-2");
}

#[test]
fn copies_stay_one_series_with_one_owner_whatever_is_renamed_or_removed() {
    let mut book = book(&[("hydro", 1)]);
    book.copy_to_all_intervals("hydro");
    assert_eq!((owners(&book), saved_as(&book)), ("hydro=hydro hydro@2=hydro hydro@3=hydro".into(), 1));
    book.rename_order("hydro", "dam");
    book.rename_order("hydro@3", "night");
    assert_eq!((owners(&book), saved_as(&book)), ("dam=dam hydro@2=dam night=dam".into(), 2));
    book.remove_orders(|id| id == "dam");
    book.copy_to_all_intervals("night");
    assert_eq!(ids(&book), "night dam@1 dam@2");
}

#[test]
fn a_new_curve_does_not_join_the_series_of_a_removed_namesake() {
    let mut book = book(&[("solar", 1)]);
    let namesake = book.curves[0].clone();
    book.copy_to_all_intervals("solar");
    book.remove_orders(|id| id == "solar");
    book.curves.push(namesake);
    book.copy_to_all_intervals("solar");
    assert_eq!((ids(&book), saved_as(&book)), ("solar@2 solar@3 solar solar-2@2 solar-2@3".into(), 3));
}

#[test]
fn version_1_tells_neighbours_and_copies_by_their_ids() {
    let mut old = book(&[("net-export-1", 1), ("net-export-own", 2), ("sun", 1), ("sun@2", 2), ("sun@4", 1)]);
    old.annotations.own.entry("mine.xml".into()).or_default().insert("net-export-own".into());
    let text = write_scenario(&old).replace(r#""version": 3"#, r#""version": 1"#);
    let mut book = read_scenario(text.as_bytes()).unwrap();
    assert_eq!((book.net_exports(), write_scenario(&book)), ([-7, 0, 0].map(Power::whole).into(), text));
    book.copy_to_all_intervals("sun");
    assert_eq!(ids(&book), "net-export-1 net-export-own sun sun@4 sun@2 sun@3");
}

#[test]
fn version_2_opens_whole_and_its_fields_need_that_version() {
    let text = file("tests/fixtures/stored/scenario-2.json");
    let book = read_scenario(text.as_bytes()).unwrap();
    assert_eq!((book.net_exports(), saved_as(&book)), ([30, 0].map(Power::whole).into(), 2));
    assert_eq!(owners(&book), "later=wind net-export-trader=net-export-trader supply=supply wind=wind");
    assert_eq!(Vec::from_iter(&book.annotations.published_curves), ["supply"]);
    let refusal = read_scenario(text.replace(r#""version": 2"#, r#""version": 1"#).as_bytes()).unwrap_err();
    assert!(said(&refusal).contains(r#"needs "version": 2"#), "{}", said(&refusal));
}

#[test]
fn only_a_curve_without_an_owner_can_stand_for_the_neighbours() {
    let text = file("tests/fixtures/stored/scenario-2.json");
    let block =
        r#""blocks": [{"id": "B", "zone": "RO", "side": "buy", "price": 1, "start": 1, "volumes": [1]}],"#;
    let with_block = text.replace(r#""annotations""#, &format!(r#"{block} "annotations""#));
    for (id, more) in [
        ("Hungry", ""),
        ("B", ""),
        ("Hungary", r#", "own": {"mine.xml": ["Hungary"]}"#),
        ("Hungary", r#", "participants": {"Trader": ["Hungary"]}"#),
    ] {
        let faulty = with_block.replace(r#"["Hungary"]"#, &format!(r#"["{id}"]{more}"#));
        let refusal = said(&read_scenario(faulty.as_bytes()).unwrap_err());
        assert!(refusal.contains(&format!("annotations.neighbours: “{id}” cannot")), "{refusal}");
    }
}

#[test]
fn a_published_book_has_the_same_net_export_however_its_curves_are_named() {
    let opened = |name: &str, base| {
        open_book(file(&format!("tests/fixtures/published/{name}")).as_bytes(), base).unwrap().scenario
    };
    let published = opened("order-book.xml", None);
    let mut renamed = published.clone();
    renamed.rename_orders(|id| format!("my {id}"));
    assert_eq!([&published, &renamed].map(saved_as), [1, 3]);
    let exports = |book| opened("prices-en.csv", Some(book)).net_exports();
    let mut with_copies = published.clone();
    with_copies.copy_to_all_intervals("sell-15-5");
    for book in [renamed, with_copies] {
        assert_eq!(exports(book), exports(published.clone()));
    }
}

#[test]
fn a_renamed_curve_does_not_take_over_what_was_said_of_a_missing_one() {
    let mut book = add_net_export(book(&[]), &[Power::whole(5)]).unwrap().scenario;
    book.annotations.own.entry("mine.xml".into()).or_default().insert("gone".into());
    book.rename_order("net-export-1", "gone");
    assert_eq!((book.annotations.is_own("gone"), saved_as(&book)), (false, 2));
}

#[test]
fn a_curve_of_points_counts_in_the_net_export_with_its_largest_total() {
    let mut book = read_scenario(file("tests/fixtures/stored/scenario-2.json").as_bytes()).unwrap();
    book.curves[4].offer.pairs_mut().unwrap().push((Price::whole(300), Power::whole(80)));
    book.annotations.neighbours.insert("supply".into());
    assert_eq!(book.net_exports(), [30, -80].map(Power::whole));
}

fn version_3() -> Scenario {
    read_scenario(file("tests/fixtures/stored/scenario-3.json").as_bytes()).unwrap()
}

#[test]
fn version_3_opens_whole_and_reads_nothing_into_an_id() {
    let book = version_3();
    assert_eq!(
        owners(&book),
        "gas-1=Turbines gas-2=Turbines hydro-1=hydro-1 hydro-2=Dams town-1=Towns town-2=Towns"
    );
    assert_eq!(write_scenario(&book), file("tests/fixtures/stored/scenario-3.json"));
}

#[test]
fn an_older_file_keeps_the_owners_that_its_ids_gave_whatever_is_renamed() {
    let text = file("tests/fixtures/stored/scenario-3.json");
    for version in [1, 2] {
        let older = text.replace(r#""version": 3"#, &format!(r#""version": {version}"#));
        let refusal = said(&read_scenario(older.as_bytes()).unwrap_err());
        assert!(refusal.contains(r#"curves[1].owner: This field needs "version": 3"#), "{refusal}");

        let older = older.replace(r#""owner": "Dams", "#, "").replace(r#""owner": "Turbines", "#, "");
        let mut book = read_scenario(older.as_bytes()).unwrap();
        book.copy_to_all_intervals("hydro-1");
        let expected =
            "gas-1=gas gas-2=gas hydro-1=hydro hydro-1@2=hydro hydro-2=hydro town-1=Towns town-2=Towns";
        assert_eq!((owners(&book), saved_as(&book)), (expected.into(), 1));
        book.rename_order("hydro-2", "wind-2");
        assert_eq!((book.owner_of("wind-2"), saved_as(&book)), (Some("hydro"), 3));
    }
}

#[test]
fn an_owner_is_given_to_all_the_orders_that_are_linked() {
    let mut book = version_3();
    book.copy_to_all_intervals("town-1");
    book.set_owner("town-1@2", Some("Villages"));
    book.set_owner("gas-2", Some("Engines"));
    book.set_owner("hydro-2", None);
    let expected = "gas-1=Engines gas-2=Engines hydro-1=hydro-1 hydro-2=hydro-2 \
                    town-1=Villages town-1@2=Villages town-2=Towns";
    assert_eq!((owners(&book), saved_as(&book)), (expected.into(), 3));
    // The copies have not gone to another owner, so they are replaced and not doubled.
    book.copy_to_all_intervals("town-1");
    assert_eq!(owners(&book), expected);
}

#[test]
fn a_curve_that_stood_for_the_neighbours_goes_back_to_its_owner() {
    for (id, owner) in [("hydro-2", "Dams"), ("town-2", "Towns")] {
        let mut book = version_3();
        book.copy_to_all_intervals(id);
        book.set_net_export(id, true);
        assert_eq!((book.owner_of(id), saved_as(&book)), (None, 3));
        book.copy_to_all_intervals(id);
        assert_eq!((book.curves.len(), book.annotations.neighbours.len()), (5, 2));
        book.set_net_export(id, false);
        assert_eq!(book.owner_of(id), Some(owner));
    }
}

#[test]
fn a_block_takes_the_owner_of_those_that_it_joins() {
    let mut book = version_3();
    for (id, owner) in [("coal", "Mines"), ("oil", "Wells")] {
        let offer =
            Offer::plain_block(id.into(), Side::Sell, book.minutes, Price::whole(9), 1, [Power::whole(1)]);
        book.add(Order::from_eur("RO", &offer)).owner = Some(owner.into());
    }
    let owners =
        |book: &Scenario| ["gas-1", "gas-2", "coal", "oil"].map(|id| book.owner_of(id).unwrap()).join(" ");
    book.relink("coal", |block| block.parent = Some("gas-2".into()));
    book.relink("oil", |block| block.group = Some("peak".into()));
    assert_eq!(owners(&book), "Turbines Turbines Turbines Wells");
    book.relink("gas-1", |block| block.group = Some("peak".into()));
    book.relink("oil", |block| block.group = None);
    assert_eq!(owners(&book), "Wells Wells Wells Wells");
}

#[test]
fn an_owner_reaches_neither_the_users_own_orders_nor_a_namesake() {
    let mut book = version_3();
    book.blocks[0].owner = None;
    book.annotations.own.entry("mine.xml".into()).or_default().insert("gas-1".into());
    book.set_owner("gas-2", Some("Engines"));
    book.copy_to_all_intervals("hydro-1");
    book.remove_orders(|id| id == "hydro-1");
    book.add(sale("hydro-1", 1));
    book.set_owner("hydro-1", Some("Rivers"));
    let owners = ["gas-1", "gas-2", "hydro-1", "hydro-1@2"].map(|id| book.owner_of(id).unwrap());
    assert_eq!(owners, [Scenario::DEFAULT_OWNER, "Engines", "Rivers", "hydro-1"]);
}

#[test]
fn an_older_file_is_saved_as_it_was_written() {
    let text =
        write_scenario(&book(&[(" -1", 1)])).replace(r#""interval": 1"#, r#""minutes": 60, "interval": 1"#);
    assert_eq!(write_scenario(&read_scenario(text.as_bytes()).unwrap()), text);
    assert!(text.contains(r#""version": 1"#));
}

#[test]
fn a_file_that_contradicts_an_owner_or_leaves_it_blank_is_refused() {
    let text = file("tests/fixtures/stored/scenario-3.json");
    for (old, new, expected) in [
        (r#""town-2"]"#, r#""hydro-2"]"#, "“hydro-2” is listed under “Towns”, but its “owner” is “Dams”"),
        (r#""Turbines""#, r#"" ""#, "blocks[0].owner"),
    ] {
        let refusal = said(&Auction::read(text.replace(old, new).as_bytes()).err().unwrap());
        assert!(refusal.contains(expected), "{refusal}");
    }
}
