//! The price files that offers are settled against.

use licita_formats::published::prices::read;
use licita_protocol::scenario::OrderCurrency;
use licita_statement::settlement::Indices;

use licita_cases::settling::{file, priced, table};
use licita_cases::*;

fn offer() -> Case {
    case(sell(&[step(1, "-100@4"), step(96, "-100@4")]))
}

fn in_english(table: &str) -> String {
    table.replace("Pret de Inchidere a Pietei [lei/MWh]", "Market Clearing Price (MCP) [Euro/MWh]")
}

fn result_set(day: &str, count: u32) -> String {
    let detail =
        |at| format!("<Detail><Interval>{at}</Interval><Price>{at}</Price><Date>{day}</Date></Detail>");
    format!("<resultset>{}</resultset>", (1..=count).map(detail).collect::<String>())
}

/// `points` reads `1@50 9@60`: position at price.
fn series(head: &str, start: &str, minutes: u32, points: &str) -> String {
    let point = |point: &str| {
        format!("<Point><position>{}</price.amount></Point>", point.replace('@', "</position><price.amount>"))
    };
    let end = start.parse::<jiff::Timestamp>().unwrap() + jiff::SignedDuration::from_hours(24);
    format!(
        "<TimeSeries>{head}<in_Domain.mRID>10YRO-TEL------P</in_Domain.mRID><currency_Unit.name>EUR</currency_Unit.name>\
         <curveType>A03</curveType><Period><timeInterval><start>{start}</start><end>{end}</end></timeInterval>\
         <resolution>PT{minutes}M</resolution>{}</Period></TimeSeries>",
        points.split(' ').map(point).collect::<String>()
    )
}

fn document(series: &[String]) -> String {
    format!("<Publication_MarketDocument>{}</Publication_MarketDocument>", series.concat())
}

const MIDNIGHT: &str = "2026-03-09T23:00Z";

#[test]
fn the_tables_language_decides_its_currency_and_its_date() {
    assert_eq!(priced(offer().without_rate(), table("10/3/2026", 96, "100.01")).totals(), "2.0 0.0 200.02");
    // 100.01 × 5.095 is 509.55095.
    assert_eq!(priced(offer(), in_english(&table("3/10/2026", 96, "100.01"))).totals(), "2.0 0.0 1019.10");
    let swapped = priced(offer(), in_english(&table("10/3/2026", 96, "100")));
    assert_eq!(
        swapped.refusal(),
        "prices: These prices are for 3 October 2026, but the offers are for 10 March 2026."
    );
    assert!(
        priced(offer().without_rate(), in_english(&table("3/10/2026", 96, "1")))
            .refusal()
            .contains("rate of 6 March 2026")
    );
}

#[test]
fn a_table_reads_the_same_however_it_was_saved() {
    let clean = table("10/3/2026", 96, "1234.5 -20.25");
    let excel = clean.replace("\",\"", ";").replace('"', "").replace('.', ",").replace('\n', "\r\n");
    let utf16: Vec<u8> =
        format!("\u{feff}{}", excel.replace(';', "\t")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    let (head, rows) = clean.split_at(clean.find("\"Romania\"").unwrap());
    let reversed = head.to_owned() + &rows.lines().rev().collect::<Vec<_>>().join("\n");
    for saved in [
        clean.clone().into_bytes(),
        excel.into_bytes(),
        format!("{clean}Total,4656,0\n").into_bytes(),
        format!("ROPEX_DAM_Storage Lei/MWh,First 2h,Last 2h,623.39,583.53,PT15M\n{clean}").into_bytes(),
        utf16,
        reversed.into_bytes(),
    ] {
        assert_eq!(priced(offer(), saved).totals(), "2.0 0.0 1214.25");
    }
}

#[test]
fn a_desks_copy_of_the_prices_is_read_in_any_of_its_layouts() {
    let lines = |line: &dyn Fn(u32) -> String| (1..=96).map(|at| line(at) + "\n").collect::<String>();
    let row = |cell: &dyn Fn(u32) -> String| (1..=96).map(|at| format!(";{}", cell(at))).collect::<String>();
    let clock = |at: u32| format!("{:02}:{:02}", at / 4 % 24, at % 4 * 15);
    let halves: String = (1..=48).map(|at| format!("{at};{at};;{0};{0}\n", at + 48)).collect();
    for table in [
        format!("PIP 10.03.2026\nInterval;PIP [lei/kWh]\n{}", lines(&|at| format!("{at};0.{at:03}0"))),
        format!(
            "PIP 10.03.2026\nPrețuri în lei/MWh\nOra (CET);PIP\n{}",
            lines(&|at| format!("{};{at}", clock(at - 1)))
        ),
        format!(
            "PIP 10.03.2026\nOra României;PIP [lei/MWh]\n{}",
            lines(&|at| format!("{};{at}", clock(at + 3)))
        ),
        format!("PIP 10.03.2026\nInterval;PIP [lei/MWh];;Interval;PIP [lei/MWh]\n{halves}"),
        format!("PIP 10.03.2026\nInterval{0}\nPIP [lei/MWh]{0}", row(&|at| at.to_string())),
        format!(
            "Data;Interval;PIP [lei/MWh]\n{}{}",
            lines(&|at| format!("09.03.2026;{at};5")),
            lines(&|at| format!("10.03.2026;{at};{at}"))
        ),
        format!(
            "PIP 10.03.2026\nZona;Interval;PIP [lei/MWh]\n{}{}",
            lines(&|at| format!("Hungary;{at};5")),
            lines(&|at| format!("Romania;{at};{at}"))
        ),
    ] {
        assert_eq!(priced(offer(), table.clone()).totals(), "2.0 0.0 97.00", "{}", &table[..80]);
    }
}

#[test]
fn prices_that_cannot_settle_the_offers_are_refused_with_the_cause() {
    let whole = table("10/3/2026", 96, "100");
    let row = "\"Romania\",\"40\",\"100\"\n";
    let typed = |code: &str| document(&[format!("<type>{code}</type>"), series("", MIDNIGHT, 15, "1@50")]);
    for (prices, cause) in [
        (whole.replace(row, ""), "Of the 96 intervals of 10 March 2026, these have no price: 40."),
        (whole.replace(row, "\"Romania\",\"40\",\"\"\n"), "these have no price: 40."),
        (table("10/3/2026", 92, "100"), "these have no price: 93–96."),
        (table("10/3/2026", 100, "100"), "no interval 97 among the 96"),
        (whole.replace(row, &row.repeat(2)), "Interval 40 has two prices."),
        (whole.replace(row, "Romania,40,100,50\n"), "D43: This row has more cells than the header"),
        (whole.replace(row, "Romania,40\n"), "C43: This row has fewer cells than the header"),
        (whole.replace(row, "Romania,40,100 EUR\n"), "for its prices: EUR, RON"),
        (format!("{whole}\n\n,,,,7\n"), "Nothing says what “7” is, so it may be part of the prices"),
        (whole.replace(row, "Romania,40,n/a\n"), "C43: “n/a” cannot be read"),
        (whole.replace(row, &format!("Romania,40,{}\n", "9".repeat(40))), "cannot be read"),
        (whole.replace(row, &format!("Romania,40,{}\n", "9".repeat(28))), "cannot be a price"),
        (whole.replace(" [lei/MWh]", ""), "does not say whether its prices are in EUR or in RON"),
        (whole.replace("10/3/2026", "azi"), "No delivery day"),
        (table("10/3/2026", 24, "100"), "for 60 minutes each, which cannot settle an offer for 15"),
        (
            whole.replace("PIP", "PIP IDA2"),
            "the prices of OPCOM IDA2, but the offers are for OPCOM day-ahead",
        ),
        (result_set("2026-03-10", 96), "does not say whether its prices are in EUR or in RON"),
        (result_set("2026-03-11", 96), "These prices are for 11 March 2026"),
        (result_set("2026-03-10", 95), "these have no price: 96."),
        (document(&[series("", MIDNIGHT, 15, "2@50")]), "these have no price: 1."),
        (document(&[series("", MIDNIGHT, 15, "1@50").replace("A03", "A01")]), "these have no price: 2–96."),
        (document(&[series("", MIDNIGHT, 15, "1@50").replace("EUR", "BGN")]), "The prices are in BGN."),
        (document(&[series("", MIDNIGHT, 15, "1@50 1@60")]), "Position 1 is given twice."),
        (
            document(&[series("", MIDNIGHT, 15, "1@50"), series("", MIDNIGHT, 15, "1@50 7@1")]),
            "Interval 7 has two prices.",
        ),
        (document(&[series("", "2026-03-10T23:00Z", 15, "1@50")]), "These prices are for 11 March 2026"),
        (typed("A25"), "holds the results of an allocation (type A25)"),
        (typed("A09"), "holds scheduled exchanges"),
        (typed("A61"), "holds capacities, not prices"),
        ("<Acknowledgement_MarketDocument/>".into(), "it has no data"),
        (plain(), "holds an OPCOM offer"),
        (String::new(), "empty"),
    ] {
        let refusal = priced(offer(), prices).refusal();
        assert!(refusal.contains(cause), "{refusal} lacks {cause}");
    }
}

#[test]
fn the_xml_is_read_in_the_currency_that_is_given() {
    let given = |prices: String, currency| {
        priced(offer(), prices).with(|request| request.terms.prices_currency = Some(currency))
    };
    assert_eq!(given(result_set("2026-03-10", 96), OrderCurrency::Ron).totals(), "2.0 0.0 97.00");
    assert_eq!(given(result_set("2026-03-10", 96), OrderCurrency::Eur).totals(), "2.0 0.0 494.22");
    assert!(
        given(table("10/3/2026", 96, "1"), OrderCurrency::Eur)
            .refusal()
            .contains("are in RON, but EUR was given")
    );
}

#[test]
fn the_right_series_is_found_among_zones_days_auctions_and_resolutions() {
    let right = series("", MIDNIGHT, 15, "1@10 96@30");
    let second = "<classificationSequence_AttributeInstanceComponent.position>2</classificationSequence_AttributeInstanceComponent.position>";
    let abroad = |series: &str| series.replace("10YRO-TEL------P", "10YHU-MAVIR----U");
    for other in [
        abroad(&series("", MIDNIGHT, 15, "1@99")),
        series("", "2026-03-08T23:00Z", 15, "1@99"),
        series("", MIDNIGHT, 60, "1@99"),
        series(second, MIDNIGHT, 15, "1@99"),
        series("<contract_MarketAgreement.type>A07</contract_MarketAgreement.type>", MIDNIGHT, 15, "1@99"),
        right.clone(),
    ] {
        assert_eq!(priced(offer(), document(&[other, right.clone()])).totals(), "2.0 0.0 203.80");
    }
    assert!(
        priced(offer(), document(&[abroad(&right)])).warnings().contains("10YHU-MAVIR----U, not for Romania")
    );
}

#[test]
fn an_intraday_auction_needs_its_own_prices_and_only_where_it_was_offered() {
    let ida = |prices: String| {
        priced(offer(), prices)
            .with(|request| request.check.files = vec![file("IDA3.xml", sell(&[step(50, "0@4")]))])
    };
    let afternoon: String = table("10/3/2026", 96, "100")
        .lines()
        .enumerate()
        .filter(|(at, _)| !(3..51).contains(at))
        .map(|(_, line)| format!("{line}\n"))
        .collect();
    assert_eq!(ida(afternoon).totals(), "1.0 0.0 100.00");
    assert!(
        ida(format!("ROPEX_DAM_Base,100\n{}", table("10/3/2026", 96, "100")))
            .refusal()
            .contains("the offers are for OPCOM IDA3")
    );
}

/// OPCOM's results page for the three intraday auctions, as lists of lines. IDA2's price is 200 EUR, and so on.
fn intraday_tables() -> [Vec<String>; 3] {
    [(1, 1), (2, 1), (3, 49)].map(|(auction, first)| {
        let head = [
            format!("IDA {auction}\t\t"),
            format!("Interval\tROPEX_IDA{auction} 15min [EUR/MWh]\tTraded Volume [MW]"),
        ];
        let row = |at| if at == 61 { format!("{at}\t-\t-") } else { format!("{at}\t{auction}00.00\t1.0") };
        head.into_iter().chain((first..=96).map(row)).collect()
    })
}

#[test]
fn one_results_page_serves_each_intraday_auction() {
    let tables = intraday_tables();
    let line =
        |at: usize| Vec::from_iter(tables.iter().filter_map(|table| table.get(at).cloned())).join("\t");
    let side_by_side = Vec::from_iter((0..tables[0].len()).map(line)).join("\n");
    for page in [side_by_side, tables.concat().join("\n")] {
        let earned = |names: &[&str]| {
            let sale = || sell(&[step(60, "0@4"), step(61, "0@4")]);
            let files = names.iter().map(|name| file(name, sale())).collect();
            priced(offer(), format!("Trading for : 03/10/2026\n{page}"))
                .with(|request| request.check.files = files)
                .totals()
        };
        assert_eq!(earned(&["IDA1.xml"]), "1.0 0.0 509.50");
        assert_eq!(earned(&["IDA2.xml"]), "1.0 0.0 1019.00");
        assert_eq!(earned(&["IDA3.xml", "IDA1.xml", "IDA2.xml"]), "3.0 0.0 3057.00");
    }
}

#[test]
fn a_desks_own_prices_are_never_taken_for_the_published_ones() {
    let with_columns = |first: &str, second: &str| {
        let rows: String = (1..=96).map(|at| format!("{at};100;500\n")).collect();
        priced(offer(), format!("Prices 10.03.2026\nInterval;{first} [lei/MWh];{second} [lei/MWh]\n{rows}"))
    };
    for (own, published) in [
        ("Pret oferta", "PIP"),
        ("Pret oferta", "Pret PZU"),
        ("Offer price", "Price"),
        ("Price", "Market Clearing Price"),
        ("Pret", "Pret de inchidere"),
        ("PIP ieri", "PIP"),
        ("Forecast MCP", "MCP"),
    ] {
        assert_eq!(with_columns(own, published).totals(), "2.0 0.0 1000.00", "{own}");
        assert_eq!(with_columns(published, own).totals(), "2.0 0.0 200.00", "{own}");
    }
    assert!(with_columns("PIP RO", "PIP HU").refusal().contains("Both “PIP RO [lei/MWh]” and “PIP HU"));
    assert!(with_columns("Pret oferta", "Pret prognozat").refusal().contains("no table"));
}

#[test]
fn the_peak_follows_the_clock_and_a_head_that_differs_is_said() {
    for (day, count, peak) in [
        ("10/3/2026", 96, "56.50"),
        ("29/3/2026", 92, "52.50"),
        ("25/10/2026", 100, "60.50"),
        ("25/10/2026", 25, "15.50"),
    ] {
        let rising: String = (1..=count).map(|price| format!("{price} ")).collect();
        let published =
            read(table(day, count, &rising).as_bytes(), None, &Default::default(), &Default::default())
                .unwrap();
        assert_eq!(Indices::of(published.day, &published.prices).peak.unwrap().to_string(), peak, "{day}");
    }
    let headed = |base: &str| {
        priced(offer(), format!("ROPEX_DAM_Base (1-24),{base}\n{}", table("10/3/2026", 96, "100")))
    };
    assert_eq!(headed("100.00").warnings(), "");
    assert!(headed("101.00").warnings().contains("base index as 101.00, but its prices come to 100.00"));
}
