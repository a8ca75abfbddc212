//! Files that are no valid scenario, and files that are although they look odd.

use std::ops::ControlFlow;

use licita_findings::Language;
use licita_simulate::auction::{Auction, read_scenario, write_result};
use serde_json::{Value, json};

use crate::{block, clear, fixture, say, scenario, steps, with};

fn full() -> Value {
    let spread = |leg| with(leg, json!({"spread": "battery"}));
    scenario(json!({
        "minutes": 30,
        "intervals": 2,
        "zones": ["RO", "HU"],
        "lines": [{"from": "RO", "to": "HU", "capacity": [10, 20]}, {"from": "HU", "to": "RO", "capacity": 5}],
        "flow_based": {"zones": ["RO", "HU"], "constraints": [
            {"name": "n", "ptdf": {"RO": 0.5}, "ram": 10},
            {"name": "m", "ptdf": {"RO": -0.5}, "ram": 10, "interval": 2},
        ]},
        "curves": [
            steps("s", "RO", "sell", 1, json!([[30, 50]])),
            {"id": "p", "zone": "RO", "side": "sell", "interval": 2, "points": [[10, 5], [20, 15]]},
            {"id": "h", "zone": "HU", "side": "buy", "minutes": 60, "interval": 1, "points": [[10, 15], [90, 5]]},
        ],
        "blocks": [
            block("a", "sell", 20.0, 1, json!([5, 5])),
            with(block("b", "sell", 20.0, 2, json!([5])), json!({"parent": "a"})),
            spread(block("c", "buy", 20.0, 1, json!([5]))),
            spread(block("d", "sell", 20.0, 2, json!([5]))),
        ],
    }))
}

fn refusal(bytes: &[u8]) -> String {
    say(Language::English, &read_scenario(bytes).unwrap_err())
}

/// The scenario with one field set, or removed if the value is null.
fn changed(pointer: &str, value: &Value) -> Value {
    let (mut scenario, (parent, key)) = (full(), pointer.rsplit_once('/').unwrap());
    match scenario.pointer_mut(parent).unwrap() {
        Value::Array(entries) => entries[key.parse::<usize>().unwrap()] = value.clone(),
        Value::Object(members) if value.is_null() => drop(members.remove(key)),
        object => object[key] = value.clone(),
    }
    scenario
}

#[test]
fn each_fault_is_named_with_its_path() {
    let faults = [
        ("/version", json!(4)),
        ("/version", json!(0)),
        ("/curves/0/interval", json!(4_000_000_000_u32)),
        ("/blocks/0/start", json!(0)),
        ("/version", json!(null)),
        ("/minutes", json!(20)),
        ("/intervals", json!(0)),
        ("/intervals", json!(1.5)),
        ("/intervals", json!(4_000_000_000_u32)),
        ("/day", json!("10.03.2026")),
        ("/rate", json!(0.196)),
        ("/auction", json!("continuous")),
        ("/price_range", json!([4000, -500])),
        ("/price_range", json!([0, 1e9])),
        ("/thresholds", json!([1])),
        ("/treshold", json!([1, 2])),
        ("/Blocks", json!([])),
        ("/weather", json!("fine")),
        ("/zones", json!([])),
        ("/zones/1", json!("RO")),
        ("/zones/1", json!("H\nU")),
        ("/lines/0/to", json!("BG")),
        ("/lines/0/to", json!("RO")),
        ("/lines/1", json!({"from": "RO", "to": "HU", "capacity": 1})),
        ("/lines/0/capacity", json!([10])),
        ("/lines/0/capacity/1", json!(-1)),
        ("/flow_based/zones", json!(["HU"])),
        ("/flow_based/constraints/1/name", json!("n")),
        ("/flow_based/constraints/1/interval", json!(3)),
        ("/flow_based/constraints/0/ptdf/RO", json!(50)),
        ("/curves/0/id", json!("p")),
        ("/curves/0/zone", json!("ro")),
        ("/curves/0/side", json!("offer")),
        ("/curves/0/interval", json!(0)),
        ("/curves/2/interval", json!(2)),
        ("/curves/0/minutes", json!(15)),
        ("/curves/0/currency", json!("RON")),
        ("/curves/0/steps", json!(null)),
        ("/curves/0/points", json!([])),
        ("/curves/0/steps/0", json!([30, 50, 70])),
        ("/curves/0/steps/0/0", json!(4000.01)),
        ("/curves/0/steps/0/0", json!("30,5")),
        ("/curves/0/steps/0/1", json!(-50)),
        ("/curves/0/steps/0/1", json!(1e300)),
        ("/curves/1/points/1/0", json!(5)),
        ("/curves/1/points/1/1", json!(4)),
        ("/curves/2/points/1/1", json!(16)),
        ("/blocks/1/id", json!("s")),
        ("/blocks/0/price", json!(-501)),
        ("/blocks/0/price", json!(null)),
        ("/blocks/0/start", json!(2)),
        ("/blocks/0/volumes", json!([])),
        ("/blocks/0/parent", json!("s")),
        ("/blocks/0/parent", json!("a")),
        ("/blocks/0/parent", json!("b")),
        ("/blocks/0/spread", json!("battery")),
        ("/blocks/3/spread", json!(null)),
        ("/blocks/0/volume", json!(5)),
    ];
    let refused = faults.map(|(pointer, value)| {
        format!("{pointer} = {value}\n{}\n", refusal(changed(pointer, &value).to_string().as_bytes()))
    });
    insta::assert_snapshot!(refused.join("\n"));
}

#[test]
fn a_broken_or_wrong_file_is_named_for_what_it_is() {
    let (text, result) = (full().to_string(), write_result(&clear(&full()).1));
    let files: [&[u8]; 10] = [
        b"",
        b"PK\x03\x04\0\0",
        b"<EnergyOfferMessage/>",
        b"interval;price\n1;30",
        b"[1, 2]",
        br#"{"version": 1, "zones": [], "events": []}"#,
        b"{\"version\": 1,\n \"minutes\": 60,\n}",
        br#"{"version": 1, "minutes": 60, "minutes": 15}"#,
        &text.as_bytes()[..text.len() / 2],
        result.as_bytes(),
    ];
    insta::assert_snapshot!(files.map(refusal).join("\n"));
}

#[test]
fn all_faults_come_at_once_up_to_a_screenful() {
    let curves: Vec<_> = (0..25).map(|id| steps(&id.to_string(), "XX", "sell", 1, json!([]))).collect();
    let said = refusal(scenario(json!({"curves": curves})).to_string().as_bytes());
    assert_eq!((said.lines().count(), said.lines().last()), (21, Some("There are 5 more problems.")));
}

#[test]
fn a_family_has_at_most_a_hundred_generations() {
    let chain = |count: u32| {
        let link = |id: u32| json!({"parent": id.checked_sub(1).map(|parent| parent.to_string())});
        let blocks: Vec<_> =
            (0..count).map(|id| with(block(&id.to_string(), "sell", 5.0, 1, json!([1])), link(id))).collect();
        scenario(json!({"blocks": blocks})).to_string()
    };
    assert!(read_scenario(chain(100).as_bytes()).is_ok());
    assert!(refusal(chain(150).as_bytes()).starts_with("blocks[100].parent: A family"));
}

#[test]
fn a_file_saved_on_windows_reads_the_same() {
    let text = serde_json::to_string_pretty(&with(full(), json!({"title": "Piața de mâine"}))).unwrap();
    let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let wide: Vec<_> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let expected = read_scenario(text.as_bytes()).unwrap();
    assert_eq!(
        [read_scenario(windows.as_bytes()).unwrap(), read_scenario(&wide).unwrap()],
        [expected.clone(), expected]
    );
}

#[test]
fn numbers_are_exact_however_they_are_spelt() {
    let text = fixture("mid-point").to_string();
    let long = format!("[20.{},100]", "0".repeat(40) + "1");
    for spelling in ["[2e1,1.0E+2]", "[20.000,100.0]", &long] {
        assert_eq!(
            read_scenario(text.replace("[20,100]", spelling).as_bytes()),
            read_scenario(text.as_bytes())
        );
    }
    let exact = read_scenario(text.replace("[20,100]", "[20.00000000000000000001,100]").as_bytes()).unwrap();
    assert_eq!(exact.curves[0].offer.pairs()[0].0.value().to_string(), "20.00000000000000000001");
}

/// Whatever is put in any field, the scenario is refused or it clears.
#[test]
fn no_value_in_any_field_breaks_the_engine() {
    fn pointers(value: &Value, at: &str) -> Vec<String> {
        let children: Vec<_> = match value {
            Value::Object(members) => {
                members.iter().map(|(key, child)| (format!("{at}/{key}"), child)).collect()
            }
            Value::Array(entries) => {
                entries.iter().enumerate().map(|(index, child)| (format!("{at}/{index}"), child)).collect()
            }
            _ => Vec::new(),
        };
        children
            .into_iter()
            .flat_map(|(pointer, child)| pointers(child, &pointer).into_iter().chain([pointer]))
            .collect()
    }
    let odd = json!([
        null,
        true,
        "",
        "a",
        "HU",
        [],
        {},
        [[]],
        0,
        1,
        2,
        1e-12,
        1e-7,
        9.999,
        1e5,
        1e7,
        1e9,
        4_294_967_295_u32,
        7.9e27,
        -7.9e27
    ]);
    let mut cleared = 0;
    for pointer in pointers(&full(), "") {
        for value in odd.as_array().unwrap() {
            if let Ok(auction) = Auction::read(changed(&pointer, value).to_string().as_bytes()) {
                let result = auction.clear(|_| ControlFlow::Continue(()));
                assert!(
                    result.is_ok(),
                    "{pointer} = {value}: {}",
                    say(Language::English, &result.unwrap_err())
                );
                cleared += 1;
            }
        }
    }
    assert!(cleared > 200);
}
