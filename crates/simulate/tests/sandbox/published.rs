use licita_check::take_offers;
use licita_findings::Message;
use licita_market::{Context, DeliveryDay, Power, Price, Rate, Resolution};
use licita_protocol::check::{CheckRequest, Extras, File, OwnOffers};
use licita_protocol::scenario::Scenario;
use licita_simulate::auction::clear_fully;
use licita_simulate::auction::write_scenario;
use licita_simulate::sandbox::{add_all_offers, add_net_export, add_offers, digest, open_book, remarks};

use crate::{default_book, file, said};

fn published(name: &str) -> String {
    file(&format!("tests/fixtures/published/{name}"))
}

fn opened(text: &str, base: Option<Scenario>) -> Result<Scenario, String> {
    open_book(text.as_bytes(), base).map(|changed| changed.scenario).map_err(|reasons| said(&reasons))
}

/// Supply is 5 MW for each EUR/MWh, and demand 400 MW.
fn book() -> Scenario {
    opened(&published("order-book.xml"), None).unwrap()
}

fn offer(name: &str) -> Result<OwnOffers, Message> {
    let file = File {
        name: name.into(),
        bytes: file(&format!("tests/fixtures/offers/{name}")).into(),
        ..File::default()
    };
    let context = Context { rate: Rate::new(5.into()), ..Context::default() };
    take_offers(
        &CheckRequest { files: vec![file], context, ..CheckRequest::default() },
        &Extras::default(),
        0,
    )
}

fn price(scenario: &Scenario, interval: usize) -> String {
    digest(&clear_fully(scenario).unwrap()).prices[0].prices[interval - 1]
        .unwrap()
        .value()
        .normalize()
        .to_string()
}

#[test]
fn an_order_book_keeps_its_blocks_times_links_and_decisions() {
    let book = book();
    let gapped = book.block("101").unwrap();
    assert_eq!((gapped.start(), gapped.volumes().len(), gapped.offer.slices()[4].1), (1, 12, Power::ZERO));
    assert_eq!(book.block("102").unwrap().offer.parent(), Some("101"));
    assert_eq!((book.block("103").unwrap().start(), book.block("103").unwrap().end()), (49, 52));
    assert_eq!([1, 3, 5, 49].map(|interval| price(&book, interval)), ["65", "70", "80", "80"]);
    assert_eq!(
        said(&remarks(&book, &clear_fully(&book).unwrap())),
        "5 of 6 blocks have the same outcome as the exchange recorded.\nThese blocks have a different outcome here: 106.\n\
         One block that the exchange could accept in part is cleared here as all-or-nothing: 106."
    );
    assert_eq!(opened(&write_scenario(&book), None), Ok(book));
}

#[test]
fn a_price_table_in_either_language_gives_the_net_export() {
    let in_ron = Scenario { rate: Rate::new(5.into()), ..book() };
    let english = opened(&published("prices-en.csv"), Some(in_ron.clone())).unwrap();
    assert_eq!(opened(&published("prices-ro.csv"), Some(in_ron.clone())), Ok(english.clone()));
    assert_eq!(opened(&published("prices-ro.csv").to_uppercase(), Some(in_ron.clone())), Ok(english.clone()));
    let as_excel_saves = published("prices-ro.csv").replace("\",\"", ";").replace('"', "").replace('.', ",");
    assert_eq!(opened(&as_excel_saves, Some(in_ron)), Ok(english.clone()));
    assert_eq!(price(&add_net_export(english, &[Power::whole(-100)]).unwrap().scenario, 5), "60");
    assert!(opened(&published("prices-ro.csv"), Some(book())).unwrap_err().contains("rate of 6 March 2026"));
}

#[test]
fn a_published_books_net_export_is_its_own_and_not_the_tables() {
    let with_prices = |book| opened(&published("prices-en.csv"), Some(book)).unwrap();
    let zone = with_prices(book());
    // At 100 EUR the curves net to 100 MW, and the accepted blocks come on top.
    assert_eq!(
        [1, 3, 5, 96].map(|interval| zone.net_exports()[interval - 1]),
        [175, 150, 100, 100].map(Power::whole)
    );
    assert_eq!([1, 3, 5, 96].map(|interval| price(&zone, interval)), ["100"; 4]);
    let with_own = add_offers(book(), &offer("gate-closed.xml").unwrap()).unwrap().scenario;
    assert_eq!(with_prices(with_own).net_exports(), zone.net_exports());

    let mut made_up = book();
    made_up.curves.iter_mut().for_each(|curve| curve.offer.id.insert_str(0, "my-"));
    assert_eq!(with_prices(made_up).net_exports()[94..], [Power::whole(100), Power::whole(-50)]);
}

#[test]
fn a_step_at_the_published_price_still_sets_it() {
    let mut book = book();
    let supply = book.order_mut("sell-15-5").unwrap().offer.pairs_mut().unwrap();
    let point = |price: &str, total| (Price::new(price.parse().unwrap()), Power::whole(total));
    *supply = vec![point("-500", 100), point("100.003", 100), point("100.003", 900), point("4000", 900)];
    let zone = opened(&published("prices-en.csv"), Some(book)).unwrap();
    assert_eq!((zone.net_exports()[4], price(&zone, 5)), (Power::whole(100), "100".into()));
}

/// The capacity from HU to RO in the first and the last hour of `day`. `points` reads `1@50 9@60`.
fn capacity(day: &str, [start, end]: [&str; 2], resolution: &str, points: &str) -> Result<String, String> {
    let point = |point: &str| {
        format!("<Point><position>{}</quantity></Point>", point.replace('@', "</position><quantity>"))
    };
    let document = format!(
        "<Publication_MarketDocument><type>A61</type><TimeSeries><in_Domain.mRID>10YRO-TEL------P</in_Domain.mRID>\
         <out_Domain.mRID>10YHU-MAVIR----U</out_Domain.mRID><curveType>A03</curveType><Period>\
         <timeInterval><start>{start}</start><end>{end}</end></timeInterval><resolution>{resolution}</resolution>\
         {}</Period></TimeSeries></Publication_MarketDocument>",
        points.split(' ').map(point).collect::<String>()
    );
    let day: DeliveryDay = day.parse().unwrap();
    let hours = day.intervals(Resolution::Hour);
    let book =
        opened(&document, Some(Scenario { day: Some(day), ..Scenario::blank(Resolution::Hour, hours) }))?;
    Ok([1, hours].map(|hour| book.line("HU", "RO").unwrap().capacity.at(hour).value().to_string()).join(" "))
}

#[test]
fn days_weeks_months_and_years_follow_the_calendar_across_the_changes_of_the_clocks() {
    let spring = ["2026-03-27T23:00Z", "2026-04-02T22:00Z"];
    let autumn = ["2026-10-23T22:00Z", "2026-10-28T23:00Z"];
    let weeks = ["2026-03-22T23:00Z", "2026-04-12T22:00Z"];
    let years = ["2025-12-31T23:00Z", "2027-12-31T23:00Z"];
    let in_bucharest = ["2026-04-30T21:00Z", "2026-12-31T22:00Z"];
    for (day, span, resolution, expected) in [
        ("2026-03-29", spring, "P1D", "20 20"),
        ("2026-03-30", spring, "P1D", "30 30"),
        ("2026-10-25", autumn, "P1D", "20 20"),
        ("2026-10-26", autumn, "P1D", "30 30"),
        ("2026-03-29", weeks, "P7D", "10 10"),
        ("2026-03-30", weeks, "P1W", "20 20"),
        ("2026-02-28", years, "P1M", "20 20"),
        ("2026-03-31", years, "P1M", "30 30"),
        ("2026-04-01", years, "P1M", "40 40"),
        ("2026-12-31", years, "P1Y", "10 10"),
        ("2027-01-01", years, "P1Y", "20 20"),
        ("2026-05-31", in_bucharest, "P1M", "10 20"),
    ] {
        assert_eq!(
            capacity(day, span, resolution, "1@10 2@20 3@30 4@40").unwrap(),
            expected,
            "{day} {resolution}"
        );
    }
    assert!(capacity("2026-04-03", spring, "P1D", "1@10").unwrap_err().contains("lacks 96 quarter-hours"));
    assert!(capacity("2026-03-29", spring, "P0D", "1@10").unwrap_err().contains("“P0D” cannot be read"));
    assert!(capacity("2026-03-29", spring, "P1Y", "999999@10").is_err());
}

#[test]
fn an_own_partial_block_is_named_at_each_clearing() {
    let text = file("tests/fixtures/offers/brm-blocks.json").replacen(
        r#""minimumAcceptanceRatio": 1"#,
        r#""minimumAcceptanceRatio": 0.5"#,
        1,
    );
    let files = vec![File { name: "blocks.json".into(), bytes: text.into(), ..File::default() }];
    let context = Context { rate: Rate::new(5.into()), ..Context::default() };
    let own = take_offers(&CheckRequest { files, context, ..CheckRequest::default() }, &Extras::default(), 0);
    let book = add_offers(book(), &own.unwrap()).unwrap().scenario;
    assert!(said(&remarks(&book, &clear_fully(&book).unwrap())).ends_with("all-or-nothing: 106, p."));
    assert_eq!(book.without_own().annotations.divisible.len(), 1);
}

#[test]
fn what_does_not_fit_the_book_is_refused_with_its_cause() {
    let (prices, capacities, orders) =
        (published("prices-en.csv"), published("capacities.xml"), published("order-book.xml"));
    for (text, cause) in [
        (
            prices.replace("3/10/2026", "10/3/2026"),
            "are for 3 October 2026, but the order book is for 10 March 2026",
        ),
        (prices.replace("\"Romania\",\"17\"", "\"Romania\",\"18\""), "Interval 18 has two prices."),
        (prices.replace("Euro/MWh", "?"), "whether its prices are in EUR or in RON"),
        (prices.replacen("\"400.0\"", "\"n/a\"", 1), "E7: “n/a” cannot be read"),
        (capacities.replace("A03", "A01"), "From BG to RO, the document lacks 93 quarter-hours"),
        (capacities.replace("A61", "A11"), "holds physical flows (type A11)"),
        (capacities.replace("A61", "A09"), "holds scheduled exchanges (type A09)"),
        (capacities.replace("A61", "B42"), "holds another kind of data (type B42)"),
        (orders[..3000].to_owned(), "cut short"),
        (orders.replace("<BuySell v=\"B\"/>", ""), "BlockOrder lacks BuySell"),
        (file("tests/fixtures/offers/full-day.xml"), "holds an OPCOM offer, not an auction scenario"),
    ] {
        let reason = opened(&text, Some(book())).unwrap_err();
        assert!(reason.contains(cause), "{reason}");
    }
}

#[test]
fn capacities_flow_from_out_to_in_and_take_an_hours_lowest() {
    let book = opened(&published("capacities.xml"), Some(Scenario::blank(Resolution::Hour, 24))).unwrap();
    let at = |from, to, interval| book.line(from, to).unwrap().capacity.at(interval);
    assert_eq!(
        [at("RO", "BG", 8), at("RO", "BG", 24), at("BG", "RO", 1), at("BG", "RO", 2)],
        [900, 600, 650, 700].map(Power::whole)
    );
}

#[test]
fn an_own_offer_trades_moves_the_price_and_can_be_taken_out() {
    // 50 MW at 30 EUR and 30 MW at 40, in the first quarter-hour.
    let checked = offer("gate-closed.xml").unwrap();
    let once = add_offers(book(), &checked).unwrap().scenario;
    let twice = add_offers(once.clone(), &checked).unwrap().scenario;
    assert_eq!(twice, once);
    assert_eq!(price(&once, 1), "49");
    assert!(
        said(&remarks(&once, &clear_fully(&once).unwrap()))
            .starts_with("gate-closed.xml sells 20.0 MWh and buys 0.0 MWh, and collects 980.00 EUR")
    );
    assert_eq!(once.without_own(), Scenario { rate: once.rate, ..book() });
    assert_eq!(offer("five-mistakes.xml").unwrap_err().key, "offers-faulty");
}

#[test]
fn brms_orders_keep_their_slopes_links_groups_and_spreads() {
    let with = |name| add_offers(book(), &offer(name).unwrap()).unwrap().scenario;
    let blocks = with("brm-blocks.json");
    let block = |id| blocks.block(id).unwrap();
    assert_eq!(block("c0").offer.parent(), Some("p"));
    assert!(
        block("in1").offer.spread().is_some() && block("in1").offer.spread() == block("out1").offer.spread()
    );
    assert!(block("x0").offer.group().is_some() && block("x0").offer.group() == block("x4").offer.group());
    assert_eq!(price(&blocks, 1), "65");
    assert_eq!([book(), with("brm-curve.json")].map(|book| price(&book, 35) == "80"), [true, false]);
}

#[test]
fn many_files_of_one_name_keep_their_owners_apart() {
    let of = |owner: &str| {
        let mut own = offer("gate-closed.xml").unwrap();
        own.owner = Some(owner.into());
        own
    };
    let added = add_all_offers(default_book(), vec![of("Ana"), of("Dan"), of("Dan")]).unwrap();
    let (book, notes) = (added.scenario, said(&added.notes));
    assert!(
        notes.starts_with("The offers of 3 files") && notes.matches("matched by number").count() == 1,
        "{notes}"
    );
    assert_eq!(book.annotations.own.len(), 3);
    let owners = book.owners(Some("CODE"));
    for (id, owner) in owners.iter().filter(|(id, _)| book.annotations.is_own(id)) {
        assert!(["Ana", "Dan"].contains(owner) && id.starts_with(owner), "{id}: {owner}");
    }
    assert_eq!(book.without_own().annotations.participants.len(), 0);
}

#[test]
fn an_offer_that_is_finer_than_the_whole_book_is_remarked_on() {
    let remarked = |book: Scenario| {
        let book = add_offers(book, &offer("gate-closed.xml").unwrap()).unwrap().scenario;
        said(&remarks(&book, &clear_fully(&book).unwrap()))
            .contains("Your offers are for 15 minutes, and all other curves for 60")
    };
    let mut hourly = default_book();
    hourly.curves.retain(|curve| curve.start() <= 24);
    for curve in &mut hourly.curves {
        let interval = curve.start();
        curve.offer.resolution = Resolution::Hour;
        curve.move_to(interval);
    }
    hourly.blocks.clear();
    hourly.annotations.at_brm.clear();
    assert_eq!([remarked(hourly), remarked(default_book())], [true, false]);
}
