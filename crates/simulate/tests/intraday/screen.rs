//! What each zone sees.

use jiff::Timestamp;
use licita_protocol::replay::{Level, Screen, Viewpoint};
use licita_simulate::replay;

use crate::script::{capacity, session, time};

fn look(viewpoint: Viewpoint) -> Screen {
    let lines = [
        &capacity("08:00", "HU", "RO", 12),
        "08:01 a HU sell 14:00-15:00 10@50",
        r#"08:02 b HU sell 14:00-15:00 50@51 "peak": 5"#,
        "08:03 c BG sell 14:00-15:00 7@40",
        "08:04 o7 RO sell 14:00-15:00 1@51",
    ];
    replay::screen(&session(&lines), &viewpoint, Timestamp::UNIX_EPOCH).unwrap()
}

/// `price: volume + out of reach`.
fn asks(desk: &Screen) -> Vec<String> {
    let show = |level: &Level| {
        let [price, volume, hidden] = [level.price.value(), level.volume.value(), level.out_of_reach.value()]
            .map(|value| value.normalize());
        format!("{price}: {volume} + {hidden}")
    };
    desk.asks.iter().map(show).collect()
}

#[test]
fn a_zone_sees_what_capacity_lets_through() {
    let from = |zone: &str| look(Viewpoint { zone: Some(zone.into()), ..Viewpoint::default() });
    assert_eq!(asks(&from("RO")), ["40: 0 + 7", "50: 10 + 0", "51: 3 + 3"]);
    assert_eq!(asks(&from("HU")), ["40: 0 + 7", "50: 10 + 0", "51: 5 + 1"]);
    assert_eq!(from("RO").contract.ask.unwrap().value(), 50.into());
    assert_eq!(from("RO").contract.name, "14-15_XB");
}

#[test]
fn the_clock_goes_back_and_forward() {
    assert_eq!(asks(&look(Viewpoint { step: Some(2), ..Viewpoint::default() })), ["50: 10 + 0"]);
    let start = look(Viewpoint { step: Some(0), ..Viewpoint::default() });
    assert_eq!((start.now, start.asks.len()), (time("08:00").parse().unwrap(), 0));
    let closed = look(Viewpoint { at: time("13:00").parse().ok(), ..Viewpoint::default() });
    assert!(closed.asks.is_empty() && !closed.contract.is_open);
    assert_eq!(closed.steps.last().unwrap().effects.len(), 4);
}
