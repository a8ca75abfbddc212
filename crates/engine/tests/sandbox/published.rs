use licita_engine::auction::write_scenario;
use licita_engine::check::take_offers;
use licita_engine::findings::Message;
use licita_engine::market::{Context, Power, Rate};
use licita_engine::protocol::check::CheckedOffers;
use licita_engine::protocol::check::{CheckRequest, File};
use licita_engine::protocol::scenario::Scenario;
use licita_engine::sandbox::{add_net_export, add_offers, clear_briefly, digest, open_book, remarks};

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

fn offer(name: &str) -> Result<CheckedOffers, Message> {
    let file = File {
        name: name.into(),
        bytes: file(&format!("tests/fixtures/offers/{name}")).into(),
        ..File::default()
    };
    let context = Context { rate: Rate::new(5.into()), ..Context::default() };
    take_offers(&CheckRequest { files: vec![file], context, ..CheckRequest::default() }, 0)
}

fn price(scenario: &Scenario, interval: usize) -> String {
    digest(&clear_briefly(scenario).unwrap()).prices[0].prices[interval - 1]
        .unwrap()
        .value()
        .normalize()
        .to_string()
}

#[test]
fn an_order_book_keeps_its_blocks_times_links_and_decisions() {
    let book = book();
    let gapped = book.block("101").unwrap();
    assert_eq!((gapped.start, gapped.volumes.len(), gapped.volumes[4]), (1, 12, Power::ZERO));
    assert_eq!(book.block("102").unwrap().parent.as_deref(), Some("101"));
    assert_eq!((book.block("103").unwrap().start, book.block("103").unwrap().end()), (49, 52));
    assert_eq!([1, 3, 5, 49].map(|interval| price(&book, interval)), ["65", "70", "80", "80"]);
    assert_eq!(
        said(&remarks(&book, &clear_briefly(&book).unwrap())),
        "5 of 6 blocks are accepted or not as the exchange recorded.\nDecided otherwise here: 106.\n\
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
    assert_eq!([5, 96].map(|interval| price(&english, interval)), ["100", "70"]);
    assert_eq!(english.net_exports()[94..], [Power::whole(100), Power::whole(-50)]);
    assert_eq!(price(&add_net_export(english, &[Power::whole(-100)]).unwrap().scenario, 5), "60");
}

#[test]
fn what_does_not_fit_the_book_is_refused_with_its_cause() {
    let (prices, capacities, orders) =
        (published("prices-en.csv"), published("capacities.xml"), published("order-book.xml"));
    for (text, cause) in [
        (
            prices.replace("3/10/2026", "10/3/2026"),
            "are for 3 October 2026, but the book is for 10 March 2026",
        ),
        (prices.replace("\"Romania\",\"17\"", "\"Romania\",\"18\""), "Interval 18 has two prices."),
        (prices.replace("Euro/MWh", "?"), "whether its prices are in EUR or in RON"),
        (prices.replacen("\"400.0\"", "\"n/a\"", 1), "Line 7: “n/a” cannot be read"),
        (capacities.replace("A03", "A01"), "From BG to RO, the document lacks 93 quarter-hours"),
        (capacities.replace("quantity", "price.amount"), "holds prices, not capacities"),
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
    let book = opened(&published("capacities.xml"), Some(Scenario { day: None, ..default_book() })).unwrap();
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
        said(&remarks(&once, &clear_briefly(&once).unwrap()))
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
    assert_eq!(block("c0").parent.as_deref(), Some("p"));
    assert!(block("in1").spread.is_some() && block("in1").spread == block("out1").spread);
    assert!(block("x0").group.is_some() && block("x0").group == block("x4").group);
    assert_eq!(price(&blocks, 1), "65");
    assert_eq!([book(), with("brm-curve.json")].map(|book| price(&book, 35) == "80"), [true, false]);
}
