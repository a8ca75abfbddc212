//! Forecasts with a price, and several files merged.
#![cfg(test)]

use licita_cases::brm::{brm_block, order};
use licita_cases::settling::linked;
use licita_cases::{Case, block, buy, case, hourly, in_english, on, sell, step};
use licita_market::draft::Topic;

const TARGET: &str = r#""day": "2026-03-10", "side": "sell", "sender": "30XROEXAMPLE---X""#;

/// An hourly forecast whose hours from the ninth on have these figures, and all others 0.
fn forecast(figures: &[&str]) -> String {
    let row = |hour: usize| {
        format!("{hour};{}\n", hour.checked_sub(9).and_then(|at| figures.get(at)).unwrap_or(&"0"))
    };
    format!("Ora;Prognoza (MW)\n{}", (1..=24).map(row).collect::<String>())
}

fn priced(case: Case, ladder: &str) -> Case {
    merged(case).with_extras(|extras| extras.ladder = Some(ladder.parse().unwrap()))
}

fn merged(case: Case) -> Case {
    case.with_extras(|extras| extras.merges = true)
}

fn notes(case: &Case, target: &str) -> String {
    case.convert(target).unwrap().notes.iter().map(in_english).collect::<Vec<_>>().join(" ")
}

fn refusal(case: &Case, target: &str) -> String {
    in_english(&case.convert(target).unwrap_err())
}

#[test]
fn quantities_are_rounded_down_and_held_to_the_capacity_and_the_loss_is_said() {
    let solar =
        priced(case(forecast(&["0,09", "10,37", "52"])), "0").participant(r#""capacity": {"sell": 50}"#);
    assert_eq!(solar.converted(TARGET).offers(), "sell 10: 0@10.3; sell 11: 0@50");
    let notes = notes(&solar, TARGET);
    for said in ["60.3", "of the forecast's 62.46", "2.16", "above your capacity of 50.0", "0.16"] {
        assert!(notes.contains(said), "{said}: {notes}");
    }
}

#[test]
fn a_ladder_shares_each_quantity_out_in_the_sides_order() {
    let forecast = priced(case(forecast(&["10,5", "0,1"])), "0:70%,300:30%");
    assert_eq!(forecast.converted(TARGET).offers(), "sell 9: 0@7.3 300@10.5; sell 10: 300@0.1");
    let bought = forecast.converted(&TARGET.replace("sell", "buy"));
    assert_eq!(bought.offers(), "buy 9: 300@3.1 0@10.5; buy 10: 0@0.1");
}

#[test]
fn a_bare_column_in_any_spelling_gives_the_same_file() {
    let column = |figure: &str| {
        (1..=96).map(|at| if at == 40 { format!("{figure}\r\n") } else { "0\r\n".into() }).collect::<String>()
    };
    for text in [column("12.5"), column("12,5"), format!("kW\n{}", column("12500"))] {
        assert_eq!(priced(case(text), "-10").converted(TARGET).offers(), "sell 40: -10@12.5");
    }
}

#[test]
fn an_interval_without_a_figure_offers_nothing_and_is_named() {
    let blank = priced(case(forecast(&["5"]).replace(";0\n", ";\n")), "0");
    assert_eq!(blank.converted(TARGET).offers(), "sell 9: 0@5");
    assert!(notes(&blank, TARGET).contains("no figure for 00:00–08:00, 09:00–24:00 CET"));

    // The numbers of a few intervals do not tell their length, even if the last is 24.
    let few = priced(case("Interval,MW\n23,5\n24,6\n"), "0");
    assert!(refusal(&few, TARGET).contains("--minutes"), "{}", refusal(&few, TARGET));
    let notes = notes(&few, &format!(r#"{TARGET}, "minutes": 15"#));
    assert!(notes.contains("00:00–05:30, 06:00–24:00") && notes.contains("2.75"), "{notes}");
}

#[test]
fn a_longer_interval_offers_its_lowest_quarter_hour() {
    let column: String =
        (1..=96).map(|at| format!("{}\n", if (5..=8).contains(&at) { at } else { 0 })).collect();
    let (forecast, target) = (priced(case(column), "0"), format!(r#"{TARGET}, "minutes": 60"#));
    assert_eq!(forecast.converted(&target).offers(), "sell 2: 0@5");
    assert!(notes(&forecast, &target).contains("lowest quarter-hour"));
}

#[test]
fn the_day_and_the_side_are_asked_unless_the_table_or_a_recipe_has_them() {
    let open = priced(case(forecast(&["5"])), "0").convert("").unwrap();
    assert_eq!(
        Vec::from_iter(open.questions.iter().map(|question| question.topic)),
        [Topic::Day, Topic::Side]
    );
    let dated = format!("Ziua de livrare;10.03.2026\n{}", forecast(&["5"]));
    let kept =
        case(dated).portfolio(r#""code": "30XROEXAMPLE---X", "recipe": {"side": "sell", "price": 25}"#);
    assert_eq!(kept.converted("").offers(), "sell 9: 25@5");
    assert!(refusal(&kept, r#""day": "2026-03-11""#).contains("The forecast is for 10 March 2026"));
}

#[test]
fn a_price_never_overrides_a_tables_own() {
    let table = priced(case("Interval,Price (RON),MW\n96,100,5\n"), "0");
    assert!(refusal(&table, TARGET).contains("only for a table of quantities alone"));
    assert!(refusal(&priced(case(forecast(&["0,05"])), "0"), TARGET).contains("nothing to offer"));
}

#[test]
fn equal_prices_add_up_and_each_side_and_resolution_gets_one_file() {
    let files = case(sell(&[step(1, "0@5 100@1")]))
        .then(sell(&[step(1, "50@2 100@3")]))
        .then(buy(&[step(2, "10@4")]))
        .then(hourly(sell(&[step(3, "7@7")])));
    let written = merged(files).converted("");
    let each = |file| {
        Case(
            licita_protocol::check::CheckRequest { files: vec![file], ..written.0.clone() },
            Default::default(),
        )
        .offers()
    };
    let mut offers = Vec::from_iter(written.0.files.iter().cloned().map(each));
    offers.sort();
    assert_eq!(offers, ["buy 2: 10@4", "sell 1: 0@5 50@7 100@11", "sell 3: 7@7"]);
    assert_eq!(written.outcome(), "");
}

#[test]
fn a_forecast_joins_a_battery_and_takes_its_day_and_sender() {
    let battery =
        case(hourly(buy(&[step(3, "100@20")]))).then(hourly(sell(&[step(9, "0@20")]))).then(forecast(&["5"]));
    let written = priced(battery, "0").converted(r#""side": "sell""#);
    assert_eq!((written.0.files.len(), written.offers().as_str()), (2, "sell 9: 0@25"));
}

#[test]
fn blocks_and_groups_of_one_name_stay_apart() {
    let family = |mw: u32| {
        sell(&[block("A", "Bloc_33_40", &format!("1@{mw}")), linked("B", "A", "Bloc_41_48", "2@1")])
    };
    let text = merged(case(family(1)).then(family(2))).converted("").text();
    assert!(text.contains(r#"<LinkedOffer v="A"/>"#) && text.contains(r#"<LinkedOffer v="A_2"/>"#), "{text}");

    let group = |mw: u32| {
        order(
            "blocks",
            &["X", "Y"].map(|name| brm_block(name, &format!("33_QH@-{mw}"), r#""exclusiveGroup": "G","#)),
        )
    };
    let text = merged(case(group(1)).then(group(2))).converted(r#""format": "json""#).text();
    assert_eq!((text.matches(r#""G""#).count(), text.matches(r#""G_2""#).count()), (2, 2), "{text}");
}

#[test]
fn too_many_pairs_is_an_error_and_nothing_is_written() {
    let pairs = |from: u32| {
        sell(&[step(1, &(from..from + 17).map(|price| format!("{price}@1 ")).collect::<String>())])
    };
    let conversion = merged(case(pairs(0)).then(pairs(100))).convert("").unwrap();
    assert!(conversion.files.is_empty());
    assert!(
        conversion.report.files[0].findings.iter().any(|finding| finding.rule.name() == "too-many-pairs")
    );
}

#[test]
fn unlike_files_and_a_file_given_twice_are_refused() {
    let one = sell(&[step(1, "0@5")]);
    for (other, said) in [
        (one.clone(), "would double its offers"),
        (on("2026-03-11", one.clone()), "the other for 11 March 2026"),
        (one.replace("30XROEXAMPLE---X", "30XROEXAMPLE-2-O"), "the other from 30XROEXAMPLE-2-O"),
    ] {
        let refusal = refusal(&merged(case(one.clone()).then(other)), "");
        assert!(refusal.contains(said), "{refusal}");
    }
}

#[test]
fn a_price_in_euro_is_converted_and_one_in_another_currency_is_refused() {
    let in_currency =
        |name: &str| priced(case(forecast(&["10"])), "100").answering(&format!("currency={name}"));
    assert_eq!(in_currency("lei").converted(TARGET).offers(), "sell 9: 100@10");
    assert_eq!(in_currency("EUR").converted(TARGET).offers(), "sell 9: 509.5@10");
    assert_eq!(refusal(&in_currency("USD"), TARGET), "The currency is USD, but offers are made in RON.");
}
