use licita_findings::Language;
use licita_market::{Power, Price, Resolution};
use licita_protocol::auction::BlockStatus;
use licita_protocol::sandbox::{Exchange, Focus, ResultFormat, Stage};
use licita_protocol::scenario::{Capacity, Scenario};
use licita_scenario::scenario::OrderCurrency;
use licita_simulate::auction::clear_fully;
use licita_simulate::lesson::read_lesson;
use licita_simulate::sandbox::{Book, compare, digest, export, refusals};

use crate::{default_book, file, said, sale, set_price};

#[test]
fn the_default_book_shows_every_status() {
    let result = clear_fully(&default_book()).unwrap();
    for status in BlockStatus::ALL {
        assert!(result.blocks.iter().any(|block| block.status == status), "{status:?}");
    }
}

#[test]
fn finer_intervals_are_the_same_auction() {
    let mut finer = default_book();
    finer.refine(Resolution::Quarter);
    assert_eq!(clear_fully(&finer).unwrap().welfare, clear_fully(&default_book()).unwrap().welfare);
}

#[test]
fn edits_leave_a_valid_book() {
    let mut book = default_book();
    book.rename_zone("BG", "GR");
    book.rename_order("gas-evening", "gas");
    assert_eq!(book.block("gas-evening-more").unwrap().offer.parent(), Some("gas"));
    book.remove_orders(|id| ["gas", "battery-charge"].contains(&id));
    book.remove_zone("HU");
    book.set_intervals(19);
    let block = book.order_mut("smelter").unwrap();
    block.offer.block_mut().unwrap().slices[0].1 = Power::whole(60);
    block.set_span(1, 8);
    block.set_size(Power::whole(30));
    assert_eq!([0, 7].map(|index| block.offer.slices()[index].1), [15, 30].map(Power::whole));
    assert!(!book.annotations.at_brm.contains("battery-charge"));
    assert_eq!(clear_fully(&book).unwrap().zones.len(), 2);
}

#[test]
fn copies_replace_earlier_ones_and_stay_the_users_own() {
    let mut book = Scenario::blank(Resolution::Hour, 3);
    book.add(sale("solar", 2));
    book.annotations.own.entry("mine.xml".into()).or_default().insert("solar".into());
    book.copy_to_all_intervals("solar");
    book.curves[2].offer.pairs_mut().unwrap()[0].0 = Price::whole(9);
    for _ in 0..2 {
        book.copy_to_all_intervals("solar@3");
    }
    let curves = book
        .curves
        .iter()
        .map(|curve| format!("{} {} {}", curve.id(), curve.start(), curve.offer.pairs()[0].0.value()));
    assert_eq!(curves.collect::<Vec<_>>(), ["solar@3 3 9", "solar@1 1 9", "solar@2 2 9"]);
    assert_eq!(book.without_own().curves, []);
}

#[test]
fn copying_keeps_the_curves_that_are_only_named_like_copies() {
    let mut book = Scenario::blank(Resolution::Hour, 3);
    for (id, interval) in [("solar", 1), ("solar@300", 1), ("solar@2", 2)] {
        book.add(sale(id, interval));
    }
    for _ in 0..2 {
        book.copy_to_all_intervals("solar");
    }
    assert_eq!(Vec::from_iter(book.order_ids()), ["solar", "solar@300", "solar@2", "solar@5", "solar@3"]);
}

#[test]
fn zones_are_joined_both_ways_and_a_region_ends_with_its_last_zone() {
    let mut book = Scenario::blank(Resolution::Hour, 1);
    book.zones.push("HU".into());
    book.set_capacity("RO", "HU", Capacity::Constant(Power::whole(7)));
    book.connect("RO", "HU", Power::whole(100));
    assert_eq!(Vec::from_iter(book.lines.iter().map(|line| line.capacity.at(1))), [7, 100].map(Power::whole));
    book.set_flow_based("HU", true);
    book.set_flow_based("HU", true);
    assert_eq!(book.flow_based.as_ref().unwrap().zones, ["HU"]);
    book.set_flow_based("HU", false);
    assert!(book.flow_based.is_none());
}

#[test]
fn a_coarser_book_keeps_the_tightest_capacity_of_each_hour() {
    let mut book = Scenario::blank(Resolution::Quarter, 8);
    book.zones.push("HU".into());
    book.set_capacity(
        "RO",
        "HU",
        Capacity::ByInterval([5, 4, 6, 7, 90, 80, 70, 85].map(Power::whole).into()),
    );
    book.set_resolution(Resolution::Hour);
    assert_eq!(
        (book.intervals, &book.lines[0].capacity),
        (2, &Capacity::ByInterval([4, 70].map(Power::whole).into()))
    );
    clear_fully(&book).unwrap();
}

#[test]
fn the_price_range_follows_the_day_unless_it_was_changed() {
    let (mut book, day) = (Scenario::blank(Resolution::Hour, 24), |text: &str| text.parse().ok());
    assert_eq!(book.price_range.low, Price::whole(-600));
    book.set_day(day("2026-05-28"));
    assert_eq!(book.price_range.low, Price::whole(-500));
    book.price_range.high = Price::whole(900);
    book.set_day(day("2026-05-29"));
    assert_eq!([book.price_range.low, book.price_range.high], [-500, 900].map(Price::whole));
}

#[test]
fn each_exchange_refuses_what_it_does_not_take() {
    let mut book = default_book();
    assert!(refusals(&book).is_empty());
    book.order_mut("lignite").unwrap().set_size(Power::whole(450));
    book.annotations.rules = Some(Exchange::Opcom);
    let at_opcom = refusals(&book);
    assert!(said(&at_opcom["lignite"]).contains("a block must be from 0.1 MW to 400.0 MW"));
    assert!(said(&at_opcom["brm-buy-1"]).contains("does not take interpolated curves"));
    assert!(said(&at_opcom["battery-charge"]).contains("does not take spread blocks"));
    assert!(["ro-load-1", "gas-evening-more", "pump-noon"].iter().all(|id| !at_opcom.contains_key(*id)));
    book.annotations.rules = Some(Exchange::Brm);
    let at_brm = refusals(&book);
    assert!(said(&at_brm["ro-load-1"]).contains("not steps"));
    assert!(
        ["lignite", "brm-buy-1", "battery-charge"].iter().all(|id| !at_brm.contains_key(*id)),
        "{at_brm:?}"
    );
}

#[test]
fn an_order_in_euros_is_refused_in_euros() {
    let mut book = default_book();
    book.annotations.rules = Some(Exchange::Opcom);
    set_price(&mut book, "gas-evening-more", OrderCurrency::Eur, "150.005");
    let reason = said(&refusals(&book)["gas-evening-more"]);
    assert!(reason.contains("150.005 EUR/MWh"), "{reason}");
}

#[test]
fn an_order_in_euros_is_held_against_the_scale_in_euros() {
    let refusal = |exchange, id: &str, price: i32| {
        let mut book = default_book();
        (book.annotations.rules, book.price_range.high) = (Some(exchange), Price::whole(5000));
        set_price(&mut book, "gas-evening-more", OrderCurrency::Eur, &price.to_string());
        refusals(&book).get(id).map(|reasons| said(reasons)).unwrap_or_default()
    };
    assert_eq!(refusal(Exchange::Opcom, "gas-evening-more", 4000), "");
    assert!(refusal(Exchange::Opcom, "gas-evening-more", 4001).to_lowercase().contains("scale"));
    assert!(refusal(Exchange::Brm, "brm-buy-1", 100).to_lowercase().contains("end"));
}

#[test]
fn a_comparison_names_what_flipped() {
    let mut dearer = default_book();
    set_price(&mut dearer, "lignite", OrderCurrency::Eur, "300");
    let [before, after] = [default_book(), dearer].map(|book| digest(&clear_fully(&book).unwrap()));
    let comparison = compare(&before, &after);
    assert!(said(&comparison.sentences).contains("No longer accepted: lignite"));
    assert_eq!(comparison.rows[0].change, (after.welfare - before.welfare).value());
    assert_eq!(said(&compare(&before, &before).sentences), "No price has moved.");
}

#[test]
fn a_name_in_a_csv_stays_text() {
    let mut book = default_book();
    book.rename_order("old-coal", "=1+1; x");
    let text = export(&book, &clear_fully(&book).unwrap(), ResultFormat::Orders, Language::Romanian);
    assert!(text.contains("\r\n\"'=1+1; x\";block;RO;sell;25;88;0,0;rejected;185,00;"), "{text}");
}

#[test]
fn the_outcome_lies_on_the_binding_edge_of_its_domain() {
    let lesson = read_lesson(file("static/lessons/flow-based.json").as_bytes()).unwrap();
    let Stage::Auction { scenario, .. } = lesson.steps[1].stage.clone() else { panic!("not an auction") };
    let result = clear_fully(&scenario).unwrap();
    let domain =
        Book::new(scenario).unwrap().inspect(&result, &Focus::default(), None).unwrap().domain.unwrap();
    assert_eq!(domain.outcome, (300.0, 600.0));
    let load = |(romania, hungary): (f64, f64)| 0.5 * romania + 0.25 * hungary;
    assert!(domain.edges[0].ends.iter().all(|&end| (load(end) - 300.0).abs() < 1e-9));
    assert!(domain.corners.len() >= 3 && domain.corners.iter().all(|&corner| load(corner) < 300.001));
}

#[test]
fn only_a_book_without_orders_becomes_coarser() {
    let mut book = Scenario::blank(Resolution::Quarter, 96);
    book.set_resolution(Resolution::Hour);
    assert_eq!((book.minutes, book.intervals, book.most_intervals()), (Resolution::Hour, 24, 25));
    book.add(sale("sell", 1));
    book.set_resolution(Resolution::Quarter);
    book.set_resolution(Resolution::Hour);
    assert_eq!((book.possible_resolutions(), book.intervals), (vec![Resolution::Quarter], 96));
}

#[test]
fn thresholds_are_switched_on_at_the_last_figures_in_force() {
    let mut book = Scenario::blank(Resolution::Hour, 24);
    book.switch_thresholds(true);
    assert_eq!(
        book.thresholds.map(|ends| (ends.low, ends.high)),
        Some((Price::whole(-500), Price::whole(2400)))
    );
    book.switch_thresholds(false);
    assert_eq!(book.thresholds, None);
}

#[test]
fn the_marginal_step_of_a_merit_order_gives_the_clearing_price() {
    use licita_market::{Power, Price, curve};
    let mut ladder =
        [(20, 180), (110, 140), (380, 180)].map(|(price, mw)| (Price::whole(price), Power::whole(mw)));
    curve::running_totals(&mut ladder);
    for demand in (5..500).step_by(10) {
        let book = format!(
            r#"{{"version": 1, "minutes": 60, "intervals": 1, "price_range": [-500, 3000], "zones": ["RO"], "curves": [
              {{"id": "plants", "zone": "RO", "side": "sell", "interval": 1, "steps": [[20, 180], [110, 140], [380, 180]]}},
              {{"id": "load", "zone": "RO", "side": "buy", "interval": 1, "steps": [[3000, {demand}]]}}]}}"#
        );
        let scenario = licita_simulate::sandbox::open_book(book.as_bytes(), None).unwrap().scenario;
        let result = clear_fully(&scenario).unwrap();
        let step = curve::marginal_step(&ladder, Power::whole(demand)).unwrap();
        assert_eq!(
            result.zones[0].intervals[0].price.unwrap().eur.value(),
            ladder[step].0.value(),
            "{demand}"
        );
    }
}
