//! What may not be explained away: a column, row or title that could change the offer is read, or said.

use licita_cases::tables::{table, workbook};
use licita_cases::*;

const HEAD: &str = "Interval;Preț;MW";

/// `+ column: a, b` as a table of two rows with that further column.
fn with_column(heading: &str, [first, second]: [&str; 2]) -> Case {
    table(format!("{HEAD};{heading}\n1;300;10;{first}\n2;310;11;{second}"))
}

fn is_refused(case: &Case) -> bool {
    !case.convert(r#""format": "csv""#).is_ok_and(|conversion| !conversion.files.is_empty())
}

#[test]
fn the_offers_own_column_wins_over_those_beside_it() {
    for (headings, figures) in [
        ("PPA (MW);Cantitate PZU (MW);Preț", "20;10;300"),
        ("Acoperit (MW);Necesar PZU (MW);Preț maxim", "20;10;300"),
        ("Producție (MW);Vânzare PZU (MW);Preț", "30;10;300"),
        ("Preț gaz;Preț minim;Cantitate", "150;300;10"),
        ("Cantitate contract;Preț contract;Cantitate PZU;Preț PZU", "20;450;10;300"),
        ("Putere brută (MW);Cantitate ofertată (MW);Preț contract;Preț ofertă", "12;10;450;300"),
        ("Putere (MW);Cantitate ofertată (MW);Preț", "12;10;300"),
        ("Preț;Cantitate;Preț gaz;Preț CO2;Preț D-1", "300;10;150;70;280"),
        ("Preț;Cantitate;P10;P50;P90", "300;10;8;11;14"),
        ("Preț;Cantitate;Preț PZU;Cantitate PZU", "300;10;400;5"),
        ("Preț (lei/MWh, fără TVA);Putere medie (MW)", "300;10"),
        ("Preț;Cantitate de tranzacționat", "300;10"),
    ] {
        let case = table(format!("Interval;{headings}\n1;{figures}"));
        assert_eq!((case.outcome(), case.offers()), (String::new(), "sell 1: 300@10".into()), "{headings}");
    }
    let said = table("Interval;Preț;Cantitate;Preț gaz\n1;300;10;150").said("unknown-element");
    assert_eq!(said, ["These columns seem to be helper columns, and were not read: Preț gaz."]);
}

#[test]
fn a_column_that_may_be_the_offers_is_a_question() {
    for (headings, figures) in [
        ("Servicii proprii (MW);Producție netă (MW);Preț", "1;10;300"),
        ("Putere CEF (MW);Cantitate totală ofertată (MW);Preț", "4;10;300"),
        ("Preț;Cantitate;Preț modificat", "300;10;350"),
        ("Preț;Cantitate;Cantitate PZU", "300;10;5"),
        ("Preț;Cantitate;Preț rezervă;Cantitate rezervă", "300;10;400;5"),
        ("Price;Wind MW;Solar MW", "300;10;5"),
        ("Piața;300;400", "3;10;7"),
        ("300;400;MAX", "10;7;3"),
    ] {
        assert!(is_refused(&table(format!("Interval;{headings}\n1;{figures}"))), "{headings}");
    }
}

#[test]
fn a_guess_that_is_likely_right_is_followed_with_a_warning() {
    for (text, offers, warning) in [
        (
            "Interval;Wind price;Wind MW;Solar price;Solar MW\n1;300;10;400;5",
            "sell 1: 300@10 400@15",
            "“Solar MW”",
        ),
        (";Hidro;;Termo\nInterval;Preț;MW;Preț;MW\n1;300;10;400;5", "sell 1: 300@10 400@15", "“Termo”"),
        ("Interval;Preț;MW;Preț vânzare;MW vânzare\n1;300;10;400;5", "sell 1: 300@10 400@15", "“MW”"),
        ("Interval;Preț;MW\n1;300;10\nHidro\n2;100;5", "sell 1: 300@10; sell 2: 100@5", "“Hidro”"),
        ("Interval;Preț;Cantitate prognozată\n1;300;10", "sell 1: 300@10", "no other column holds one"),
    ] {
        let case = table(text);
        assert_eq!(case.offers(), offers, "{text}");
        assert!(case.said("invalid-value").iter().any(|said| said.contains(warning)), "{text}");
    }
}

#[test]
fn figures_whose_name_suggests_the_other_side_are_not_written() {
    const FIRST: &str = "Interval|Preț|MW\n1|300|10";
    const SECOND: &str = "Interval|Preț|MW\n2|100|5";
    let layouts: [fn(&str) -> Vec<u8>; 7] = [
        |name| format!("{HEAD}\n1;300;10\n{name}\n2;100;5").into(),
        |name| format!("{HEAD}\n1;300;10\nHidro\n3;300;10\n{name}\n2;100;5").into(),
        |name| format!("{name}\n{HEAD}\n2;100;5\n\nHidro\n{HEAD}\n1;300;10").into(),
        |name| format!("{HEAD}\n{name}\n2;100;5\nHidro\n1;300;10").into(),
        |name| format!(";{name};;Hidro\n{HEAD};Preț;MW\n2;100;5;300;10").into(),
        |name| workbook(&[("Productie", FIRST), (name, SECOND)]),
        |name| workbook(&[(name, SECOND), ("Oferta", FIRST)]),
    ];
    for (number, layout) in layouts.iter().enumerate() {
        let deficit = table(layout("Deficit"));
        let said = deficit.said("invalid-value").join(" ");
        assert!(is_refused(&deficit) && said.contains("“Deficit” suggests a purchase"), "{number}: {said}");
        assert_eq!(said.matches("“Deficit”").count(), 1, "{number}: {said}");
        assert!(!is_refused(&table(layout("Surplus"))), "{number}");
        assert!(is_refused(&table(layout("Surplus")).answering("side=buy")), "{number}");
        assert!(table(layout("Cumpărare")).offers().contains("buy 2: 100@5"), "{number}");
    }
    assert!(is_refused(&table(workbook(&[("Productie", FIRST), ("Consum", SECOND)]))));
}

#[test]
fn steps_that_are_only_numbered_apart_raise_no_doubt() {
    for headings in ["P1;Q1;P2;Q2", "Preț;MW;Preț nivel 2;MW nivel 2", "Preț tranșa I;MW;Preț tranșa II;MW"]
    {
        let case = table(format!("Interval;{headings}\n1;300;10;400;5"));
        assert_eq!(
            (case.outcome(), case.offers()),
            (String::new(), "sell 1: 300@10 400@15".into()),
            "{headings}"
        );
    }
}

#[test]
fn sides_are_known_by_initials_and_by_what_a_plant_does() {
    for headings in ["Preț C;Cant C;Preț V;Cant V", "Preț pompare;MW pompare;Preț turbinare;MW turbinare"]
    {
        let offers = table(format!("Interval;{headings}\n1;200;5;400;10")).offers();
        assert_eq!(offers, "buy 1: 200@5; sell 1: 400@10", "{headings}");
    }
    let offers = with_column("Operațiune PZU", ["Vânzare", "Cumpărare"]).offers();
    assert_eq!(offers, "sell 1: 300@10; buy 2: 310@11");
}

#[test]
fn a_side_is_that_of_the_table_under_it_whatever_stands_beside_or_above() {
    for text in [
        "Sens:;Cumpărare\nInterval;1;2\nPreț;200\nMW;5\n\nSens:;Vânzare\nZi;10.03.2026;10.03.2026\nInterval;3;4\nPreț;400\nMW;10",
        "Ask: MW\nInterval;400;500\n3;10\n\nBid: MW\nInterval;200;100\n1;5",
        "Interval;Ask price;Ask MW\n3;400;10\n\nInterval;Bid price;Bid MW\n1;200;5",
        "Interval;Preț;MW;;Bloc;Sens;De la;Până la;Preț;MW\nCUMPĂRARE\n1;200;5;;X1;buy;9;12;1;1\nVÂNZARE;;;;X2;buy;9;12;1;1\n3;400;10",
    ] {
        let offers = table(text).offers();
        assert!(offers.contains("buy 1: 200@5") && offers.contains("sell 3: 400@10"), "{text}: {offers}");
    }
}

#[test]
fn a_column_that_may_sort_the_rows_is_a_question() {
    for (heading, cells) in [
        ("Acțiune", ["Vânzare surplus", "Cumpărare deficit"]),
        ("Flux", ["Injecție", "Consum"]),
        ("A/V", ["V", "A"]),
        ("Semn", ["+", "-"]),
        ("Operator", ["B", "B"]),
        ("Status", ["Activ", "Ciornă"]),
        ("Anulat", ["", "x"]),
        ("De ofertat", ["x", ""]),
        ("Disponibil", ["DA", "NU"]),
        ("Versiune", ["v1", "v2"]),
        ("Zi", ["Sâmbătă", "Duminică"]),
        ("Piața", ["PZU", "IDA1"]),
        ("Observații", ["10", "11"]),
    ] {
        assert!(is_refused(&with_column(heading, cells)), "{heading}");
    }
    for (heading, cells) in
        [("Tip oră", ["Gol", "Vârf"]), ("Trader", ["AP", "MI"]), ("Verificare", ["OK", ""])]
    {
        assert_eq!(with_column(heading, cells).outcome(), "", "{heading}");
    }
}

#[test]
fn the_given_market_picks_its_rows() {
    let case = with_column("Piața", ["PZU", "IDA1"]).answering("market=opcom-day-ahead");
    assert_eq!(case.offers(), "sell 1: 300@10");
}

#[test]
fn rows_that_may_be_of_another_day_or_trade_are_not_added() {
    for text in [
        ";Azi;;Mâine\nInterval;Preț;MW;Preț;MW\n1;300;10;400;5".to_owned(),
        ";Optimist;;Pesimist\nInterval;Preț;MW;Preț;MW\n1;300;10;400;5".to_owned(),
        format!("{HEAD}\n10 martie\n1;300;10\n11 martie\n2;400;5"),
        format!("{HEAD}\n1;300;10\nANULATE\n2;400;5"),
        format!("{HEAD}\n1;300;10\n\nContracte bilaterale\n{HEAD}\n2;400;5"),
        format!("{HEAD}\n1;300;10\n2;300;10\n\nPeak load;450;20"),
        format!("{HEAD}\n1;300;10\n\nBloc 9-20: 50 MW la 450"),
    ] {
        assert!(is_refused(&table(text.as_str())), "{text}");
    }
    let sheets = |names: [&str; 2]| {
        table(workbook(&[(names[0], "Interval|Preț|MW\n1|300|10"), (names[1], "Interval|Preț|MW\n2|400|5")]))
    };
    for names in [["09.03", "10.03"], ["Luni", "Marți"], ["9", "10"], ["Oferta", "Bilaterale"]] {
        assert!(is_refused(&sheets(names)), "{names:?}");
    }
    assert!(sheets(["Oferta", "Consum"]).said("invalid-value")[0].contains("“Consum”"));
}

#[test]
fn the_delivery_day_is_told_from_the_other_dates() {
    for text in [
        ";10.03.2026;;11.03.2026\nInterval;Preț;MW;Preț;MW\n1;300;10;400;5",
        "Data ofertei;Data livrare;Interval;Preț;MW\n09.03.2026;10.03.2026;1;300;10",
        "Interval;Preț;MW;Livrare\n1;300;10;10.03.2026\n2;400;5;11.03.2026",
        "Ziua licitației: 09.03.2026\nInterval;Preț;MW\n1;300;10",
        "Auction day: 09.03.2026\nInterval;Preț;MW\n1;300;10",
    ] {
        let case = table(text);
        assert_eq!((case.outcome(), case.offers()), (String::new(), "sell 1: 300@10".into()), "{text}");
    }
}

#[test]
fn a_word_that_describes_each_row_makes_none_of_them_a_total() {
    let case = table("Interval;Treapta;Preț;MW\n1;Min;100;20\n;Max;350;80\n2;Min;100;20\n;Max;350;80");
    assert_eq!(case.offers(), "sell 1: 100@20 350@100; sell 2: 100@20 350@100");
}

#[test]
fn a_unit_counts_beside_a_helpers_word_or_a_companys_name() {
    for title in
        ["Prețuri în EUR/MWh fără TVA", "SC Alfa SRL - prețuri în EUR", "Prețurile trebuie să fie în EUR"]
    {
        assert!(table(format!("{title}\n{HEAD}\n1;300;10")).outcome().contains("wrong-currency"), "{title}");
    }
    assert!(is_refused(&table("Putere disponibilă în kW\nInterval;Preț;Cantitate\n1;300;500")));
}
