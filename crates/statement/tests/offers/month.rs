//! Many days and portfolios at once.

use licita_cases::settling::{english, file, priced, table};
use licita_cases::{Case, block, buy, case, on, sell, step};
use licita_findings::Language;
use licita_market::{Decimal, DeliveryDay, Money, Resolution};
use licita_protocol::check::{Extras, File};
use licita_protocol::month::{MonthFormat, MonthRequest};
use licita_statement::month::{self, Month, Scope, Sequential};
use proptest::prelude::*;
use serde_json::{Value, json};

pub fn offer(day: &str, offers: String) -> File {
    file(&format!("offer-{day}.xml"), on(day, offers))
}

pub fn prices(day: &str, prices: &str) -> File {
    let own: DeliveryDay = day.parse().unwrap();
    let text = table(
        &own.date().strftime("%d/%m/%Y").to_string(),
        own.intervals(Resolution::Quarter) as usize,
        prices,
    );
    file(&format!("prices-{day}.csv"), text)
}

/// The days of March 2026 from the 10th on, each selling 10 MWh at its price.
fn march(daily: &[&str]) -> MonthRequest {
    let mut request = MonthRequest::default();
    for (day, price) in (10..).zip(daily) {
        let day = format!("2026-03-{day}");
        request.check.files.push(offer(&day, sell(&[step(1, "-500@40")])));
        request.prices.push(prices(&day, price));
    }
    request
}

pub fn settled(request: &MonthRequest, extras: &Extras) -> Month {
    let scope = Scope { declines_one_day: false, keeps_rows: true };
    let month = month::settle(request, extras, scope, &Sequential(|_| {}));
    month.unwrap_or_else(|reason| panic!("{}", english().say(&reason))).unwrap()
}

pub fn json_of(request: &MonthRequest) -> Value {
    serde_json::from_str(&settled(request, &Extras::default()).json(&english())).unwrap()
}

pub fn column(list: &Value, field: &str) -> Value {
    list.as_array().unwrap().iter().map(|entry| entry[field].clone()).collect()
}

fn marks(request: &MonthRequest, extras: &Extras) -> String {
    settled(request, extras).statement().days.iter().map(|day| day.status.mark()).collect()
}

#[test]
fn files_in_any_order_are_paired_by_their_days() {
    let mut request = march(&["100", "200", "600 300"]);
    request.prices.reverse();
    request.check.files.rotate_left(1);
    let month = json_of(&request);
    assert_eq!(column(&month["days"], "day"), json!(["2026-03-10", "2026-03-11", "2026-03-12"]));
    assert_eq!(column(&month["days"], "net_value"), json!([1000.0, 2000.0, 6000.0]));
    assert_eq!(
        [&month["net_value"], &month["sold_mwh"], &month["achieved_price"], &month["base_price"]],
        [9000.0, 30.0, 300.0, 201.04]
    );
}

#[test]
fn a_bad_or_missing_day_is_marked_and_left_out() {
    let mut request = march(&["100"; 7]);
    request.check.files[1].bytes.truncate(300);
    request.check.files[2] = offer("2026-03-12", sell(&[step(1, "100@1 50@1")]));
    request.prices.remove(3);
    request.check.files.remove(6);
    request.check.files.remove(4);
    assert_eq!(marks(&request, &Extras::default()), "✓✕✕??✓?");
    let month = json_of(&request);
    assert_eq!(
        (&month["net_value"], column(&month["days"], "day")),
        (&json!(2000.0), json!(["2026-03-10", "2026-03-15"]))
    );
    assert_eq!(column(&month["left_out"], "missing"), json!([false, false, true, true, true]));
    assert!(!settled(&request, &Extras::default()).is_faultless());
    let csv = settled(&request, &Extras::default())
        .export(MonthFormat::Csv, Language::English)
        .unwrap()
        .remove(0)
        .bytes;
    assert!(String::from_utf8(csv).unwrap().contains("Left out of the totals"));
}

#[test]
fn one_portfolios_fault_leaves_the_others_in() {
    let mut request = march(&["100"; 3]);
    let other = |own: &File| {
        file(&own.name, String::from_utf8_lossy(&own.bytes).replace("EXAMPLE---X", "EXAMPLE-2-O"))
    };
    request.check.files.extend([other(&request.check.files[0]), other(&request.check.files[2])]);
    let Case(_, extras) = case("")
        .portfolio(r#""name": "Solar", "code": "30XROEXAMPLE---X", "tariff": 1"#)
        .portfolio(r#""name": "Wind", "code": "30XROEXAMPLE-2-O""#);
    assert_eq!(marks(&request, &extras), "✓~✓");
    let month: Value = serde_json::from_str(&settled(&request, &extras).json(&english())).unwrap();
    assert_eq!(column(&month["portfolios"], "portfolio"), json!(["Solar", "Wind"]));
    assert_eq!(column(&month["portfolios"], "tariff"), json!([-30.0, 0.0]));
    assert_eq!(column(&month["left_out"], "portfolio"), json!(["Wind"]));
}

#[test]
fn one_table_may_hold_the_prices_of_all_the_days() {
    let mut request = march(&["100", "200", "300"]);
    let expected = json_of(&request)["days"].clone();
    let row = |(day, quarter)| format!("2026-03-{day};{quarter};{}\n", (day - 9) * 100);
    let rows: String =
        (10..13).flat_map(|day| (1..=96).map(move |quarter| (day, quarter))).map(row).collect();
    request.prices =
        vec![file("march.csv", format!("Data;Interval;Pret de Inchidere a Pietei [lei/MWh]\n{rows}"))];
    assert_eq!(json_of(&request)["days"], expected);
}

#[test]
fn a_copy_of_the_prices_does_no_harm_and_a_different_one_stops_its_day() {
    let mut request = march(&["100"; 2]);
    request.prices.extend([prices("2026-03-10", "100"), prices("2026-03-11", "101")]);
    assert_eq!(marks(&request, &Extras::default()), "✓✕");
}

#[test]
fn a_confirmation_finds_its_day_by_its_name() {
    let mut request = march(&["100"; 2]);
    request.executed.push(file("confirmed-2026-03-11.csv", "Interval,Side,Executed MW\n1,sell,30\n"));
    let month = json_of(&request);
    assert_eq!(column(&month["days"], "sold_mwh"), json!([10.0, 7.5]));
    assert_eq!(column(&month["objections"], "day"), json!(["2026-03-11"]));
}

#[test]
fn the_four_invoices_have_their_vat_worked_out_on_the_months_value() {
    let mut request = MonthRequest::default();
    request.terms.tariff = Some(licita_market::Price::scaled(45, 2));
    for day in ["2026-03-10", "2026-03-11"] {
        let steps = |first, price: &str| [first, first + 1].map(|at| step(at, &format!("{price}@4")));
        request.check.files.extend([offer(day, sell(&steps(1, "-500"))), offer(day, buy(&steps(3, "900")))]);
        request.prices.push(prices(day, "100 -20 100.02 -10.02"));
    }
    let invoices = json_of(&request)["invoices"].clone();
    assert_eq!(column(&invoices, "issuer"), json!(["participant", "participant", "opcom", "opcom", "opcom"]));
    assert_eq!(
        column(&invoices, "item"),
        json!(["sold", "bought-below-zero", "bought", "sold-below-zero", "tariff"])
    );
    assert_eq!(column(&invoices, "value"), json!([200.0, 20.04, 200.04, 40.0, 3.6]));
    assert_eq!(column(&invoices, "price"), json!([100.0, 10.02, 100.02, 20.0, 0.45]));
    // 21% of 200.04 is 42.01, and of each day's 100.02 it is 21.00.
    assert_eq!(column(&invoices, "vat"), json!([0.0, 4.21, 42.01, 8.4, 0.76]));
    assert_eq!(column(&invoices, "vat_adjustment"), json!([0.0, 0.01, 0.01, 0.0, 0.0]));
}

#[test]
fn one_offer_is_tried_on_every_day_by_the_clock_and_compared_with_another() {
    let evening = |price: &str| offer("2026-03-10", sell(&[step(73, &format!("{price}@4"))]));
    let mut request =
        MonthRequest { each_day: true, against: vec![evening("250")], ..MonthRequest::default() };
    request.check.files.push(evening("0"));
    // The clocks go forward on the 29th, so 18:00 starts its 69th quarter-hour.
    let short_day = format!("{} 500 1", "1 ".repeat(68));
    request.prices =
        vec![prices("2026-03-28", "200"), prices("2026-03-29", &short_day), prices("2026-03-30", "100")];
    let month = json_of(&request);
    assert_eq!(column(&month["days"], "net_value"), json!([200.0, 500.0, 100.0]));
    assert_eq!(column(&month["days"], "running_difference"), json!([200.0, 200.0, 300.0]));
    assert!(month["remarks"][0].as_str().unwrap().contains("price taker"));
}

#[test]
fn prices_alone_give_a_heat_map() {
    let request = MonthRequest {
        prices: vec![prices("2026-10-24", "100"), prices("2026-10-25", "-5 200")],
        ..MonthRequest::default()
    };
    let statement = settled(&request, &Extras::default()).statement();
    assert_eq!(Vec::from_iter(statement.heat_map.days.iter().map(|(_, prices)| prices.len())), [96, 100]);
    assert_eq!(english().say(&statement.headline), "Base price 149.97 RON/MWh over 2 days");
}

#[test]
fn too_many_files_or_too_long_a_period_is_refused() {
    let refusal = |request| {
        month::settle(&request, &Extras::default(), Scope::default(), &Sequential(|_| {})).err().unwrap().key
    };
    assert_eq!(
        refusal(MonthRequest { prices: vec![File::default(); 20_001], ..MonthRequest::default() }),
        "month-too-large"
    );
    let mut request = march(&["100"]);
    request.check.files.push(offer("2036-03-10", sell(&[step(1, "0@1")])));
    assert_eq!(refusal(request), "month-too-long");
}

/// A file with a few curves and perhaps a block, on one side.
fn offers(is_sale: bool) -> impl Strategy<Value = String> {
    let curve = prop::collection::btree_map(-5..15_i32, 1..300_u32, 1..4);
    (prop::collection::btree_map(1..=12_i64, curve, 1..5), prop::option::of(-5..15_i32)).prop_map(
        move |(curves, block_price)| {
            let spell = |(interval, pairs): (i64, std::collections::BTreeMap<i32, u32>)| {
                let mut pairs = Vec::from_iter(
                    pairs.into_iter().map(|(price, mw)| format!("{}@{}.{}", price * 40, mw / 10, mw % 10)),
                );
                if !is_sale {
                    pairs.reverse();
                }
                step(interval, &pairs.join(" "))
            };
            let mut offers = Vec::from_iter(curves.into_iter().map(spell));
            offers.extend(block_price.map(|price| block("B", "Bloc_05_12", &format!("{}@3.3", price * 40))));
            if is_sale { sell(&offers) } else { buy(&offers) }
        },
    )
}

fn day_of_prices() -> impl Strategy<Value = String> {
    prop::collection::vec(-20_000..60_000_i64, 12)
        .prop_map(|bani| bani.iter().map(|&bani| format!("{} ", Decimal::new(bani, 2))).collect())
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(24))]

    #[test]
    fn a_month_is_the_sum_of_its_days(
        first in prop::sample::select(vec!["2026-03-27", "2026-10-23", "2026-12-30"]),
        days in prop::collection::vec((offers(true), offers(false), day_of_prices()), 4),
    ) {
        let mut request = MonthRequest::default();
        request.terms.tariff = Some(licita_market::Price::scaled(45, 2));
        let mut expected = Vec::new();
        let dates = std::iter::successors(first.parse::<DeliveryDay>().ok(), |day| day.next());
        for (day, (sale, purchase, published)) in dates.map(|day| day.to_string()).zip(days) {
            let (files, published) = ([offer(&day, sale), offer(&day, purchase)], prices(&day, &published));
            let alone = priced(case(files[0].bytes.clone()).then(files[1].bytes.clone()).without_rate(), published.bytes.clone());
            expected.push(alone.with(|alone| alone.terms = request.terms.clone()).settled().totals());
            request.check.files.extend(files);
            request.prices.insert(0, published);
        }
        let month = settled(&request, &Extras::default());
        prop_assert_eq!(&Vec::from_iter(month.statement().days.iter().map(|day| day.totals)), &expected);
        let json: Value = serde_json::from_str(&month.json(&english())).unwrap();
        let sum = |of: fn(&licita_protocol::settle::Totals) -> Money| expected.iter().map(of).sum::<Money>().quoted().to_string().parse::<f64>().unwrap();
        prop_assert_eq!([&json["net_value"], &json["vat"], &json["total"]], [sum(|day| day.net_value), sum(|day| day.vat), sum(|day| day.total)]);
    }

    #[test]
    fn a_merged_file_executes_what_its_parts_would(
        parts in prop::collection::btree_set(any::<bool>().prop_flat_map(offers), 2..4),
        published in day_of_prices(),
    ) {
        // The MW sold and bought in each quarter-hour.
        let executed = |files: Case| {
            let mut totals = [[licita_market::Power::ZERO; 96]; 2];
            for trade in &priced(files, table("10/3/2026", 96, &published)).settled().ledgers[0].trades {
                trade.sales().for_each(|(quarter, mw)| totals[trade.side as usize][quarter] += mw);
            }
            totals
        };
        let mut expected = [[licita_market::Power::ZERO; 96]; 2];
        for own in parts.iter().map(|part| executed(case(part.clone()))) {
            expected.as_flattened_mut().iter_mut().zip(own.as_flattened()).for_each(|(sum, &mw)| *sum += mw);
        }
        let all = parts.iter().skip(1).fold(case(parts.first().unwrap().clone()), |all, part| all.then(part.clone()));
        prop_assert_eq!(executed(all.with_extras(|extras| extras.merges = true).converted("")), expected);
    }
}
