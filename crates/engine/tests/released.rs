//! What was released and is superseded still gives what it gave.
#![cfg(test)]
#![allow(deprecated)]

use std::ops::ControlFlow;

use licita_cases::{case, fixture, plain, sell, step};
use licita_findings::{Catalogue, Language};

use licita_engine::auction::{Auction, Json, block_explanation_json, read_scenario, write_scenario};
use licita_engine::market::{Power, Resolution, Side};
use licita_engine::protocol::check::File;
use licita_engine::protocol::sandbox::{Exception, Focus, StepThrough};
use licita_engine::protocol::scenario::{CurveOrder, Scenario};
use licita_engine::protocol::settle::SettleRequest;
use licita_engine::{sandbox, settle};

#[test]
fn the_light_check_leaves_out_fixes_changes_and_what_is_live() {
    let mut request = case(sell(&[step(1, "100.005@1")])).then(plain()).0;
    request.previous = case(sell(&[step(2, "150@50")])).0.files;
    let mut expected = licita_engine::check::check(&request).unwrap();
    assert!(expected.files[0].findings[0].fix.is_some() && expected.files[1].changes.is_some());
    expected.live.clear();
    for file in &mut expected.files {
        file.changes = None;
        file.findings.iter_mut().for_each(|finding| finding.fix = None);
    }
    assert_eq!(licita_engine::check::check_light(&request).unwrap(), Some(expected));
}

#[test]
fn an_explanation_is_a_json_value_with_exact_numbers() {
    let auction = Auction::read(&fixture("auction/parent-cannot-save-child.json")).unwrap();
    let result = auction.clear(|_| ControlFlow::Continue(())).unwrap();
    let explanation = auction.explain_block(&result, "parent").unwrap();
    let json = block_explanation_json(&explanation, &Catalogue::new(Language::English));
    let Json::Object(members) = &json else { panic!("{json}") };
    assert_eq!(members[0], ("block".into(), "parent".into()));
    assert!(json.to_string().contains(r#""surplus": 1200.00,"#), "{json}");
}

#[test]
fn a_scenario_tells_the_neighbours_by_their_ids_and_settles_so() {
    let mut scenario = Scenario::blank(Resolution::Hour, 1);
    (scenario.day, scenario.rate) = ("2026-03-10".parse().ok(), licita_engine::market::Rate::new(5.into()));
    let export = format!("{}1", Scenario::NET_EXPORT);
    for (id, side, price, volume) in [("hydro-7", Side::Sell, 20, 100), (&export, Side::Buy, 4000, 30)] {
        scenario.curves.push(CurveOrder::steps(
            id.into(),
            "RO",
            side,
            1,
            vec![(price.into(), Power::whole(volume))],
        ));
    }
    assert_eq!(scenario.net_exports(), [Power::whole(30)]);
    assert_eq!(Vec::from_iter(scenario.owners(None)), [("hydro-7", "hydro")]);

    let scenario = sandbox::add_net_export(scenario, &[Power::whole(40)]).unwrap().scenario;
    let text = write_scenario(&scenario);
    assert!(text.contains(r#""version": 1"#) && read_scenario(text.as_bytes()).unwrap() == scenario);
    let mut request = SettleRequest::default();
    request.check.files.push(File { name: "day.json".into(), bytes: text.into_bytes(), ..File::default() });
    let settlement = settle::settle(&settle::with_files(request).unwrap()).unwrap();
    assert_eq!(settlement.participants(), ["hydro"]);
    assert_eq!(settlement.totals().sold.value(), 40.into());

    let mut book = sandbox::Book::new(scenario).unwrap();
    let result = book.auction.clear(|_| ControlFlow::Continue(())).unwrap();
    let focus = book.present(result, &Focus::default(), None).unwrap().inspection.focus;
    assert_eq!((focus.zone.as_str(), focus.interval), ("RO", 1));
    book.scenario.rename_order(&export, "trader");
    assert_eq!((book.scenario.net_exports(), book.scenario.curves.len()), (Vec::new(), 2));
}

#[test]
fn a_file_that_the_scenario_cannot_hold_is_refused_as_newer() {
    let bytes = fixture("stored/scenario-2.json");
    let file = File { bytes: bytes.clone(), ..File::default() };
    for refusal in [
        read_scenario(&bytes).err(),
        sandbox::open_book(&bytes, None).err(),
        settle::open_trading(&file, None).err(),
    ] {
        assert_eq!(refusal.unwrap()[0].key, "json-newer-version");
    }
    assert!(Auction::read(&bytes).is_ok());
}

#[test]
fn a_scenario_lists_the_owners_that_a_later_file_names() {
    let scenario = read_scenario(&fixture("stored/scenario-3.json")).unwrap();
    let owners = Vec::from_iter(scenario.owners(None).into_values());
    assert_eq!(owners, ["Turbines", "Turbines", "hydro-1", "Dams", "Towns", "Towns"]);
}

#[test]
fn a_scenarios_orders_are_read_and_edited_by_their_intervals() {
    let mut scenario = read_scenario(&fixture("stored/scenario-3.json")).unwrap();
    scenario.refine(Resolution::Half);
    let (curve, block) = (&scenario.curves[1], &scenario.blocks[1]);
    assert_eq!(
        (curve.interval, curve.minutes, scenario.intervals_of(curve)),
        (2, Some(Resolution::Hour), 3..=4)
    );
    assert_eq!((block.start, block.end(), block.parent.as_deref()), (3, 4, Some("gas-1")));

    let block = scenario.block_mut("gas-2").unwrap();
    block.volumes[1] = Power::whole(10);
    block.set_span(2, 4);
    block.set_size(Power::whole(4));
    assert_eq!((block.start, &block.volumes[..]), (2, &[2, 2, 4].map(Power::whole)[..]));
    scenario.curves[0].minutes = Some(scenario.minutes);
    assert_eq!(read_scenario(write_scenario(&scenario).as_bytes()).unwrap(), scenario);

    scenario.curves[0].interval = 0;
    scenario.blocks[1].volumes.clear();
    let mut edited = scenario.clone();
    edited.rename_zone("HU", "BG");
    assert_eq!((Auction::new(&edited).err().unwrap().len(), edited), (2, scenario));
}

#[test]
fn an_offer_is_in_ron_without_saying_so() {
    use licita_engine::market::offer::Offer;
    use licita_engine::market::offer::Shape::*;
    use licita_engine::market::{Money, Price, profile};

    let shape =
        Steps { time: Resolution::Hour.span(1, 1), pairs: vec![(Price::whole(600), Power::whole(10))] };
    let offer = Offer { id: "buy".into(), side: Side::Buy, resolution: Resolution::Hour, shape };
    assert_eq!(offer.first_price().unwrap().value(), 600.into());
    assert_eq!(profile::total_value([&offer, &offer], Offer::value_at_risk), Money::whole(12_000));
    assert_eq!(profile::total_power([&offer], Side::Buy, 5)[3..], [10, 0].map(Power::whole));
}

#[test]
fn an_exception_is_stepped_through_from_the_coupled_prices() {
    let original = read_scenario(&fixture("auction/parent-cannot-save-child.json")).unwrap();
    let result = Auction::new(&original).unwrap().clear(|_| ControlFlow::Continue(())).unwrap();
    let (exception, reopened, zone) = (Exception::ALL[0], original.clone(), original.home_zone().to_owned());
    let request = StepThrough { exception, original, reopened, zone, bids: Vec::new(), earlier_prices: None };
    let timeline = licita_engine::exceptions::step_through(&request).unwrap();
    assert_eq!((timeline.coupled, timeline.steps.is_empty()), (sandbox::digest(&result).prices, false));
}
