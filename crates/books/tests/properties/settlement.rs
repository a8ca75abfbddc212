//! Money and schedules of seeded auctions and sessions, on days of 23, 24 and 25 hours.

use std::collections::BTreeSet;

use fastrand::Rng;
use licita_books::awkward;
use licita_market::offer::{Block, Offer, Shape};
use licita_market::{
    Decimal, DeliveryDay, Energy, Eur, Money, Power, Price, Quarters, Rate, Resolution, Side,
};
use licita_protocol::auction::AuctionResult;
use licita_protocol::check::File;
use licita_protocol::settle::{SettleRequest, Trading};
use licita_scenario::scenario::Scenario;
use licita_statement::settlement::execution::{Bid, assume};
use licita_statement::settlement::{Holder, Ledger, Prices, TradePrice};
use licita_statement::{Settlement, open_trading, papers, settle};

use crate::{clear, for_seeds};

fn day_of(seed: u64) -> DeliveryDay {
    ["2026-03-10", "2026-03-29", "2026-10-25"][seed as usize % 3].parse().unwrap()
}

fn rate(random: &mut Rng) -> Option<Rate> {
    Rate::new(Decimal::new(random.i64(49_000..52_000), 4))
}

fn open(text: String) -> Trading {
    open_trading(&File { name: "seeded".into(), bytes: text.into_bytes(), ..File::default() }, None).unwrap()
}

/// Every quarter-hour of the day, with orders at three resolutions and prices on both sides of zero.
fn whole_day(seed: u64) -> Trading {
    let (mut random, day) = (Rng::with_seed(seed), day_of(seed));
    let mut curves = Vec::new();
    for minutes in Resolution::ALL {
        for interval in 1..=day.intervals(minutes) {
            for (zone, side, owner) in [
                ("RO", "sell", "a"),
                ("RO", "sell", "b"),
                ("RO", "buy", "c"),
                ("HU", "buy", "d"),
                ("BG", "sell", "e"),
            ] {
                let (price, volume, minutes) =
                    (10 * random.i32(-4..12), random.u32(1..400), minutes.minutes());
                curves.push(format!(
                    r#"{{"id": "{owner}{minutes}-{interval}", "zone": "{zone}", "side": "{side}", "minutes": {minutes},
                    "interval": {interval}, "points": [[{price}, {}], [{}, {}]]}}"#,
                    if side == "buy" { volume } else { 0 },
                    price + 33,
                    if side == "buy" { 0 } else { volume },
                ));
            }
        }
    }
    open(format!(
        r#"{{"version": 1, "minutes": 15, "intervals": {}, "price_range": [-500, 4000], "zones": ["HU", "RO", "BG"],
        "lines": [{{"from": "RO", "to": "HU", "capacity": 150}}, {{"from": "BG", "to": "RO", "capacity": 90.5}}],
        "curves": [{}], "blocks": [{{"id": "night", "zone": "RO", "side": "sell", "price": -99, "start": 7, "volumes": [5, 0, 7, 7, 7, 7, 7, 7]}}]}}"#,
        day.whole().end,
        curves.join(",")
    ))
}

/// With some of the orders at BRM, and some participants under one party.
fn settled(seed: u64, mut scenario: Scenario, result: &AuctionResult) -> Option<Settlement> {
    let mut random = Rng::with_seed(seed);
    (scenario.day, scenario.rate) = (Some(day_of(seed)), rate(&mut random));
    scenario.annotations.at_brm =
        scenario.order_ids().filter(|_| random.u8(..4) == 0).map(str::to_owned).collect();
    let trading = Trading::Auction {
        name: String::new(),
        session: None,
        scenario: scenario.into(),
        result: result.clone().into(),
    };
    let mut request = SettleRequest { tradings: vec![trading], ..SettleRequest::default() };
    request.terms.payment_rate = rate(&mut random);
    let names = settle(&request)
        .inspect_err(|refusal| assert_eq!(refusal.reason.key, "settle-nothing-traded"))
        .ok()?
        .participants();
    request.terms.parties =
        names.into_iter().map(|name| (name, format!("party {}", random.u8(..3)))).collect();
    settle(&request).ok()
}

/// How many lines these holders' notes round: one for each continuous trade, or each side of an auction's interval.
fn note_lines(ledger: &Ledger, counts: fn(&Holder) -> bool) -> usize {
    let trades = ledger.trades.iter().filter(|trade| counts(&trade.holder));
    if ledger.market.is_continuous() {
        return trades.count();
    }
    let length =
        ledger.trades.iter().map(|trade| trade.order.resolution.quarters() as usize).min().unwrap_or(1);
    let lines = trades.flat_map(|trade| {
        trade.sales().map(move |(quarter, _)| (&trade.holder, trade.market, trade.side, quarter / length))
    });
    lines.collect::<BTreeSet<_>>().len()
}

fn assert_money_sums_to_zero(settlement: &Settlement) {
    for whole in &settlement.markets {
        let (ledger, shipping) = (&settlement.ledgers[whole.ledger], &whole.shipping);
        assert_eq!(
            ledger.trades.iter().map(|trade| trade.value()).sum::<Money>(),
            Money::ZERO,
            "before any rounding"
        );
        let notes = || settlement.notes.iter().filter(|note| note.account.day == ledger.day);
        let of_participants = notes().filter(|note| note.account.holder.name().is_some());
        assert_eq!(
            of_participants.map(|note| note.ron.net_value()).sum::<Money>(),
            whole.balance.participants
        );
        // Half a ban for each line that holds something, and three conversions.
        let lines = note_lines(ledger, |_| true) + 3;
        assert!(whole.balance.sum().abs() <= Money::scaled(5, 3).times(lines.into()), "{:?}", whole.balance);

        // At the auction's own rate the agent keeps only half a ban for each MWh, and its amounts' rounding.
        let own = ledger.trades.iter().filter(|trade| trade.holder == Holder::ShippingAgent);
        let shipped: Energy = own.map(|trade| trade.energy()).sum();
        let cents = Money::<Eur>::scaled(5, 3).times((3 * shipping.borders.len()).into());
        let most = Price::scaled(5, 3) * shipped
            + shipping.rate.money_in_ron(cents)
            + Money::scaled(5, 3)
                .times((note_lines(ledger, |holder| *holder == Holder::ShippingAgent) + 1).into());
        assert!(shipping.price_rounding().abs() <= most, "{shipping:?}");
    }
    assert!(
        papers(settlement)
            .iter()
            .all(|paper| paper.rows.iter().all(|row| row.cells.len() == paper.columns.len()))
    );
}

/// Over both exchanges.
fn notified(settlement: &Settlement, day: DeliveryDay, quarter: usize, counts: fn(&Holder) -> bool) -> Power {
    let own = settlement.notifications.iter().filter(|own| own.day == day && counts(&own.party));
    own.inspect(|own| assert_eq!(own.sales.len(), day.whole().end as usize))
        .map(|own| own.sales[quarter])
        .sum()
}

fn assert_nets_to(settlement: &Settlement, day: DeliveryDay, quarter: usize, net_position: Power) {
    assert_eq!(
        notified(settlement, day, quarter, |party| *party != Holder::ShippingAgent),
        net_position,
        "{day} {quarter}"
    );
    assert_eq!(
        notified(settlement, day, quarter, |party| *party == Holder::ShippingAgent),
        -net_position,
        "{day} {quarter}"
    );
}

/// Tells whether anything traded.
fn assert_auction_adds_up(seed: u64, scenario: &Scenario, result: &AuctionResult) -> bool {
    let Some(settlement) = settled(seed, scenario.clone(), result) else { return false };
    assert_money_sums_to_zero(&settlement);
    let (day, home) = (day_of(seed), result.zones.iter().find(|zone| zone.zone == "RO").unwrap());
    for quarter in day.whole().indices() {
        let published = home.intervals.get(quarter / scenario.minutes.quarters() as usize);
        assert_nets_to(&settlement, day, quarter, published.map_or(Power::ZERO, |at| at.net_position));
        let residual = notified(&settlement, day, quarter, |party| *party == Holder::Residual);
        assert_eq!(-residual.rounded(), published.map_or(Power::ZERO, |at| at.rounding_residual));
    }
    true
}

#[test]
fn an_auctions_money_sums_to_zero_and_its_schedules_to_the_net_position() {
    let traded = std::cell::Cell::new(0);
    for_seeds(0..1500, |seed| {
        let scenario = awkward(seed, 6);
        traded.set(traded.get() + u32::from(assert_auction_adds_up(seed, &scenario, &clear(&scenario).1)));
    });
    assert!(traded.get() > 0);
}

#[test]
fn so_do_those_of_whole_days_and_the_rent_is_the_auctions() {
    for_seeds(0..6, |seed| {
        let Trading::Auction { scenario, result, .. } = whole_day(seed) else { panic!() };
        assert!(assert_auction_adds_up(seed, &scenario, &result));
        let shipping = settled(seed, *scenario, &result).unwrap().markets.remove(0).shipping;
        // A congested line is full, so its flow needs no rounding.
        assert!(
            (shipping.rent() - result.flows.iter().map(|line| line.rent).sum()).abs() <= Money::scaled(2, 2)
        );
        assert!(shipping.rent().is_positive());
        for border in shipping.borders.iter().filter(|border| border.neighbour.zone().is_some()) {
            let zone = result.zones.iter().find(|zone| Some(&*zone.zone) == border.neighbour.zone()).unwrap();
            let own: Money<Eur> = zone
                .intervals
                .iter()
                .map(|at| at.price.unwrap().eur * at.net_position.over_quarters(1))
                .sum();
            assert!((border.abroad() - own).abs() <= Money::scaled(2, 2), "{border:?} {own:?}");
        }
    });
}

/// Orders in three zones for the quarter-hours, hours and blocks at both ends of a day.
fn session(seed: u64) -> Trading {
    let (mut random, day) = (Rng::with_seed(seed), day_of(seed));
    let at = day.start() - jiff::SignedDuration::from_hours(5);
    let borders = [("RO", "HU"), ("HU", "RO"), ("RO", "BG"), ("BG", "RO")];
    let mut events = Vec::from(borders.map(|(from, to)| {
        format!(r#"{{"at": "{at}", "capacity": {{"from": "{from}", "to": "{to}", "mw": 60}}}}"#)
    }));
    let end = day.whole().end as i64;
    let contracts = [(-4, 4), (0, 4), (8, 12), (12, 13), (4, 16), (end - 4, end), (end - 1, end)];
    for number in 0..120 {
        let (first, last) = contracts[random.usize(..contracts.len())];
        let [start, end] =
            [first, last].map(|quarter| day.start() + jiff::SignedDuration::from_mins(15 * quarter));
        events.push(format!(
            r#"{{"at": "{at}", "order": {{"id": "o{number}", "participant": "p{}", "zone": "{}", "side": "{}",
            "start": "{start}", "end": "{end}", "price": {}, "volume": {}}}}}"#,
            random.u8(..4),
            ["RO", "HU", "BG"][random.usize(..3)],
            ["buy", "sell"][random.usize(..2)],
            Decimal::new(random.i64(-3000..5000), 2),
            if last - first > 4 { Decimal::TEN } else { Decimal::new(random.i64(1..300), 1) },
        ));
    }
    open(format!(r#"{{"version": 1, "zones": ["RO", "HU", "BG"], "events": [{}]}}"#, events.join(",")))
}

#[test]
fn a_sessions_money_sums_to_zero_and_its_schedules_count_in_romanian_time() {
    for_seeds(0..60, |seed| {
        let (trading, mut random) = (session(seed), Rng::with_seed(seed));
        let Trading::Continuous { trades, .. } = trading.clone() else { panic!() };
        let mut request = SettleRequest { tradings: vec![trading], ..SettleRequest::default() };
        (request.check.context.rate, request.terms.payment_rate) = (rate(&mut random), rate(&mut random));
        let settlement = settle(&request).unwrap();
        assert_money_sums_to_zero(&settlement);
        assert!(settlement.notes.iter().all(|note| note.eur.is_some()));
        for day in [day_of(seed), day_of(seed).next().unwrap()] {
            let midnight = licita_market::time::BUCHAREST.to_timestamp(day.date().at(0, 0, 0, 0)).unwrap();
            for quarter in day.whole().indices() {
                let instant = midnight + jiff::SignedDuration::from_mins(15 * quarter as i64);
                let running = trades.iter().filter(|trade| {
                    (trade.contract.delivery().start..trade.contract.delivery().end).contains(&instant)
                });
                let export = |zone: &str, volume: Power| if zone == "RO" { volume } else { Power::ZERO };
                let net_position = running
                    .map(|trade| {
                        export(&trade.sell.zone, trade.volume) - export(&trade.buy.zone, trade.volume)
                    })
                    .sum();
                assert_nets_to(&settlement, day, quarter, net_position);
            }
        }
    });
}

/// Up to ten blocks of one quarter-hour, with links, groups and a spread all across each other.
fn tangled_blocks(random: &mut Rng) -> Vec<Offer> {
    let has_spread = random.bool();
    let block = |number: usize| {
        let is_leg = has_spread && number < 2;
        let block = Block {
            price: Price::whole(10 * random.i32(-4..5)),
            slices: vec![(Quarters { start: 0, end: 1 }, Power::whole(4 * random.i32(1..4)))],
            parent: (number > 0 && !is_leg && random.bool()).then(|| random.usize(..number).to_string()),
            group: random.bool().then(|| random.u8(..3).to_string()),
            spread: is_leg.then(String::new),
        };
        Offer {
            id: number.to_string(),
            side: Side::ALL[random.usize(..2)],
            resolution: Resolution::Quarter,
            shape: Shape::Block(block),
        }
    };
    let count = 2 + usize::from(has_spread) + 7;
    (0..count).map(block).collect()
}

/// At a price of zero: the surplus and the energy of a choice, if the rules allow it.
fn worth(offers: &[Offer], is_in: &dyn Fn(usize) -> bool) -> Option<(Money, Energy)> {
    let blocks: Vec<&Block> = offers.iter().map(|offer| offer.block().unwrap()).collect();
    let parent = |at: usize| blocks[at].parent.as_ref().map(|name| name.parse::<usize>().unwrap());
    let chosen: Vec<usize> = (0..offers.len()).filter(|&at| is_in(at)).collect();
    let surplus =
        |&at: &usize| blocks[at].price * offers[at].side.signed(blocks[at].slices[0].1).over_quarters(1);
    for &at in &chosen {
        let heads = if blocks[at].spread.is_some() { vec![0, 1] } else { vec![at] };
        let family = chosen.iter().filter(|&&other| {
            std::iter::successors(Some(other), |&up| parent(up)).any(|up| heads.contains(&up))
        });
        let has_rival = chosen.iter().any(|&other| {
            other != at && blocks[at].group.is_some() && blocks[other].group == blocks[at].group
        });
        if has_rival
            || !heads.iter().copied().chain(parent(at)).all(is_in)
            || family.map(surplus).sum::<Money>().is_negative()
        {
            return None;
        }
    }
    Some((chosen.iter().map(surplus).sum(), chosen.iter().map(|&at| offers[at].energy()).sum()))
}

#[test]
fn the_assumed_blocks_are_the_best_of_all_valid_choices() {
    let prices = Prices { quotes: vec![Some(TradePrice { ron: Price::ZERO, eur: None })], rate: None };
    for_seeds(0..300, |seed| {
        let offers = tangled_blocks(&mut Rng::with_seed(seed));
        let executions = assume(&Vec::from_iter(offers.iter().map(|offer| Bid {
            offer,
            market: Default::default(),
            prices: &prices,
            file: 0,
        })));
        let valid: Vec<(u32, _)> = (0..1 << offers.len())
            .filter_map(|set| Some((set, worth(&offers, &|at| set >> at & 1 == 1)?)))
            .collect();
        let assumed = worth(&offers, &|at| !executions[at].slices[0].1.is_zero());
        assert_eq!(assumed, valid.iter().map(|&(_, worth)| worth).max());
        for (at, _) in executions.iter().enumerate().filter(|(_, execution)| execution.doubt.is_none()) {
            assert!(valid.iter().all(|(set, _)| set >> at & 1 == 0), "block {at} is not certain");
        }
    });
}
