//! A market that exists only as a description is checked like any other.
#![cfg(test)]

use std::collections::BTreeMap;

use jiff::civil::{Date, date};
use licita_findings::{Rule, Severity};
use licita_market::description::*;
use licita_market::draft::*;
use licita_market::limits::Limit::{CoarsestMinutes, FinestMinutes, GateCloses, GateOpenMinutes, Pairs};
use licita_market::limits::Limit::{PriceCapRon, PriceFloorRon, StrictPrices};
use licita_market::limits::Source;
use licita_market::{Context, Place, Power, Resolution, Side, StatedPrice, UploadTime, book};
use licita_validate::{Guarantees, Named, Set, definition};

/// It sells the evening by the hour on the day itself, on a narrow scale in RON.
const EVENING: Description = Description {
    name: "evening",
    exchange: Exchange::Brm,
    auction: Some(book::AuctionKind::Intraday),
    procedures: &[],
    changes: &[Change::new(
        date(2026, 1, 1),
        Source::Unconfirmed,
        &[
            (PriceFloorRon, 0),
            (PriceCapRon, 1000),
            (GateCloses, 16 * 60),
            (GateOpenMinutes, 120),
            (FinestMinutes, 60),
            (CoarsestMinutes, 60),
            (StrictPrices, 1),
            (Pairs, 2),
        ],
    )],
    first_hour: 18,
    trading_day: TradingDay::DeliveryDay,
    rate_before: TradingDay::DeliveryDay,
    waits_for_rate: false,
    file: FileKind::OpcomXml,
    zone: "RO-EVENING",
    sender: Sender::Portfolio,
    curves: Curves::Steps,
    blocks: Blocks::Flat,
    families: Families::Chains,
    replacement: Replacement::WholeSide,
    guarantee: GuaranteeKind::Own,
    takes_volume_limit: false,
};

const DAY: Date = date(2026, 3, 10);
const IN_TIME: &str = "2026-03-10T14:30:00Z";

fn given<T>(value: T) -> Field<T> {
    Field::new(value, Place::File)
}

fn sale(interval: i64, prices: &[i64]) -> OfferDraft {
    let pair = |&price: &i64| PairDraft {
        price: given(StatedPrice::new(price.into())),
        quantity: given(Power::new(5.into())),
    };
    OfferDraft {
        place: Place::File,
        id: given(format!("sale {interval}")),
        version: None,
        side: given(Side::Sell),
        resolution: given(Resolution::from_minutes(60).unwrap()),
        zone: given(Code { text: "RO-EVENING".into(), is_eic: false }),
        currency: given("RON".into()),
        shape: ShapeDraft::Steps { interval: given(interval), pairs: prices.iter().map(pair).collect() },
    }
}

fn errors(offer: OfferDraft, time: &str) -> Vec<Rule> {
    let day = given(DayDraft::Day(DAY.to_string().parse().unwrap()));
    let draft = Draft { day, offers: vec![offer], ..Draft::default() };
    let context = Context { time: UploadTime::At(time.parse().unwrap()), ..Context::default() };
    let letters = BTreeMap::new();
    let mut set = Set::new(&[], Guarantees { context: &context, is_dealer: false, letters: &letters });
    let (mut findings, _) = set.upload(Named { name: "offer", draft: &draft, market: &EVENING }, Vec::new());
    findings.extend(set.at_gate(0).0);
    findings
        .iter()
        .filter(|finding| finding.severity == Severity::Error)
        .map(|finding| finding.rule)
        .collect()
}

#[test]
fn an_offer_within_its_limits_passes() {
    assert_eq!(errors(sale(19, &[0, 1000]), IN_TIME), []);
}

#[test]
fn each_property_is_held_against_an_offer() {
    assert_eq!(errors(sale(19, &[1001]), IN_TIME), [Rule::PriceOutOfRange]);
    assert_eq!(errors(sale(19, &[1, 2, 3]), IN_TIME), [Rule::TooManyPairs]);
    assert_eq!(errors(sale(18, &[1]), IN_TIME), [Rule::IntervalOutOfRange]);
    assert_eq!(errors(sale(19, &[1]), "2026-03-10T15:00:00Z"), [Rule::GateClosed]);
    assert_eq!(errors(sale(19, &[1]), "2026-03-10T12:59:00Z"), [Rule::GateNotOpen]);
    let by_the_quarter =
        OfferDraft { resolution: given(Resolution::from_minutes(15).unwrap()), ..sale(80, &[1]) };
    assert_eq!(errors(by_the_quarter, IN_TIME), [Rule::ResolutionNotAllowed]);
    let elsewhere = OfferDraft { zone: given(Code { text: "HU".into(), is_eic: false }), ..sale(19, &[1]) };
    assert_eq!(errors(elsewhere, IN_TIME), [Rule::WrongZone]);
}

#[test]
fn it_cites_no_other_markets_clause() {
    assert_eq!(definition(Rule::TooManyPairs).unwrap().clause(&EVENING, None).key, "clause-none");
}
