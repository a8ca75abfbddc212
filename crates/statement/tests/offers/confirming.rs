//! The exchange's confirmation, held against the published prices.

use licita_findings::Language;
use licita_protocol::paper::PaperKind;
use licita_protocol::settle::{ExportFormat, FileRole};
use licita_statement::{papers, role_of};

use licita_cases::brm::{curve, order};
use licita_cases::settling::{Day, brm_blocks, day, english, file, linked, priced, table};
use licita_cases::*;

/// Interval 1 executes 10 MW, interval 2 from 10 to 15, and interval 3 nothing.
fn steps() -> Day {
    day(case(sell(&[1, 2, 3].map(|interval| step(interval, "100@10 200@5")))), "150 200 50")
}

fn family() -> Day {
    day(
        case(sell(&[
            step(1, "0@1"),
            block("P", "Bloc_1_4", "410@10"),
            linked("C", "P", "Bloc_5_8", "300@10"),
        ])),
        "400",
    )
}

#[test]
fn a_curve_must_be_executed_as_far_as_the_price_reaches() {
    for (rows, objections) in [
        ("1,10\n2,12.5\n3,0", ""),
        ("1,10\n2,10", ""),
        ("1,4\n1,6\n2,15", ""),
        ("1,9.9\n2,15.1\n3,0.1", "S1:too-little S2:too-much S3:too-much"),
        ("2,10\n4,7\n5,0", "S1:too-little ?:not-offered"),
    ] {
        assert_eq!(
            steps().confirmed(format!("Interval,Executed MW\n{rows}")).objections(),
            objections,
            "{rows}"
        );
    }
    assert_eq!(
        steps().confirmed("Interval,Quantity,MCP\n1,10,150.01\n2,10,200").objections(),
        "S1:other-price"
    );
}

#[test]
fn the_note_follows_the_confirmation_and_is_then_certain() {
    let confirmed = steps().confirmed("Interval,Executed\n1,8\n2,12");
    assert_eq!(
        (confirmed.executed(), confirmed.totals()),
        ("S1=2 S2=3 S3=0".into(), "5.0 0.0 900.00".into())
    );
}

#[test]
fn a_slope_may_be_rounded_either_way() {
    let sloped = |executed: &str| {
        day(case(order("curves", &[curve("01_QH", "-2700@0 100@0 400@-10 21000@-10")])), "200")
            .confirmed(format!("Contract,Volume\nBRM_QH_DA_1-20260310-01_QH,{executed}"))
    };
    assert_eq!(["-3.3", "-3.4"].map(|executed| sloped(executed).objections()), ["", ""]);
    assert!(sloped("-3.5").objections().ends_with(":too-much"));
}

#[test]
fn blocks_are_held_to_their_families_and_may_be_paradoxically_rejected() {
    for (rows, objections) in [
        ("P,10\nC,10", ""),
        ("P,0\nC,0", ""),
        ("P,10", "P:at-a-loss"),
        ("C,10", "C:without-parent"),
        ("P,10\nC,5", "C:part-of-block"),
    ] {
        assert_eq!(
            family().confirmed(format!("Offer,Executed\nS1,1\n{rows}")).objections(),
            objections,
            "{rows}"
        );
    }
    let remarks = family().confirmed("Offer,Executed\nS1,1").settled().remarks;
    assert!(english().say(remarks.last().unwrap()).ends_with("(paradoxical rejection): P, C."));
    let (group, spread) =
        (r#""exclusiveGroup": "g","#, |other| format!(r#""isSpreadBlock": true, "linkedTo": "{other}","#));
    let blocks = brm_blocks(&[
        ("a", "01_QH@-4", group),
        ("b", "02_QH@-4", group),
        ("in", "03_QH@4", &spread("out")),
        ("out", "04_QH@-4", &spread("in")),
    ]);
    assert_eq!(
        day(blocks, "500").confirmed("Block,MW\na,4\nb,4\nout,4").objections(),
        "a:with-rival out:without-partner"
    );
}

#[test]
fn a_blocks_row_needs_no_time_and_is_no_total() {
    let confirmed = family().confirmed("Offer,Interval,MW\nS1,1,1\nP,,10\nC,,10");
    assert_eq!((confirmed.objections(), confirmed.executed()), (String::new(), "S1=0.25 P=10 C=10".into()));
}

#[test]
fn a_table_reads_the_same_however_it_says_when() {
    for table in [
        "Confirmare\n\nInterval;Sens;Cantitate tranzacționată [MW]\n1;Vânzare;10,0\n2;V;12,5\nTotal;;22,5",
        "Time (CET)\tOffered MW\tExecuted MW\n00:00-00:15\t15\t10\n00:15\t15\t12.5",
        "Ora României,MW\n01:00,10\n01:15–01:30,12.5",
        "Day,From,To,Traded quantity\n10.03.2026,00:00,00:15,10\n2026-03-10,00:15,00:30,12.5",
        "Interval,Executed\n,MW\n1,10\n2,12.5",
        "Interval,Bought volume (MW),Sold volume (MW)\n1,0,10\n2,,12.5",
        "Interval;Cantitate cumparata;Cantitate vanduta\n1;0;10\n2;0;12,5",
        "Interval,Not executed (MW),Executed (MW)\n1,5,10\n2,2.5,12.5",
        "Interval,Accepted (%),Quantity (MW)\n1,67,10\n2,83,12.5",
        "Interval,Quantity (MW),Status\n1,10,Accepted\n2,12.5,Partially executed\n3,15,Rejected",
        "All times EET\nTrading day,2026-03-09\nTime,MW\n01:00,10\n01:15,12.5",
        "Interval,MW\n1-2,10\n2,2.5",
        "Hour,Quarter,MW\n1,1,10\n1,2,12.5",
        "Interval,Executed (kW)\n1,10000\n2,12500",
        "Time,Executed (MWh)\n00:00-00:15,2.5\n00:15-00:30,3.125",
        "Time (UTC),MW\n23:00,10\n23:15,12.5",
        "Interval ending (CET),MW\n00:15,10\n00:30,12.5",
        "Interval,Executed MW,,Interval,Executed MW\n1,10,,2,12.5",
        "Interval,1,2\nExecuted MW,10,12.5",
        "Day,Interval,MW\n2026-03-09,1,7\n2026-03-10,1,10\n2026-03-10,2,12.5",
        "Trade ID,Order type,Interval,MW\n71,Limit,1,10\n72,Limit,2,12.5",
        "Interval,MW\n1,10\n\nMore\nExtra,MW,Interval\nx,12.5,2",
        "Offer ID,Interval,Executed\n9001,1,10\n9002,2,12.5",
    ] {
        assert_eq!(steps().confirmed(table).executed(), "S1=2.5 S2=3.125 S3=0", "{table}");
    }
    let long = || {
        priced(
            case(on("2026-10-25", sell(&[step(12, "0@4"), step(16, "0@8")]))),
            table("25/10/2026", 100, "100"),
        )
    };
    assert_eq!(long().confirmed("Time,MW\n02:45A–03:00,4\n02:45B,8").objections(), "");
    assert!(long().confirmed("Time,MW\n02:45,4").refusal().contains("twice on that day"));
}

#[test]
fn what_could_mean_two_things_is_refused() {
    let both = || day(case(sell(&[step(1, "0@4")])).then(hourly(sell(&[step(1, "0@4")]))), "100");
    for (confirmed, cause) in [
        (
            both().confirmed("Interval,MW\n1,4"),
            "fits both S1 (sell, 15 min, OPCOM day-ahead) and S1 (sell, 60 min",
        ),
        (family().confirmed("Interval,MW\n1,11\n2,10"), "may or may not include those of your blocks"),
        (steps().confirmed("Interval,Executed MWh\n1,2.5"), "in MWh"),
        (steps().confirmed("Interval;MW\n1;1,250"), "is 1250 with a decimal point, and 1.250 with"),
        (steps().confirmed("Interval,MW\n1,ten"), "B2: “ten” cannot be read"),
        (steps().confirmed("Interval,MW\n1,10,5"), "C2: This row has more cells than the header"),
        (steps().confirmed("Day,Interval,MW\n2026-03-11,1,10"), "is for 11 March 2026"),
        (steps().confirmed("Day,2026-03-11\nInterval,MW\n1,10"), "is for 11 March 2026"),
        (steps().confirmed("Confirmare pentru 9 martie 2026\nInterval,MW\n1,10"), "is for 9 March 2026"),
        (steps().confirmed("Interval,Quantity\n1,2.5 MWh"), "in MWh"),
        (steps().confirmed("Interval,Energy traded\n1,2.5"), "in MWh"),
        (steps().confirmed("Interval,Quantity,Unit\n1,2.5,MWh"), "in MWh"),
        (steps().confirmed("Interval,Quantity\n,MWh\n1,2.5"), "in MWh"),
        (steps().confirmed("Interval,MW,P_tr\n1,10,151"), "Nothing says what “151” is"),
        (
            steps().confirmed("Ziua de livrare: 10.03.2026\nDay,Interval,MW\n2026-03-11,1,10"),
            "are dated 11 March",
        ),
        (steps().confirmed("Interval,MW,MCP (HUF)\n1,10,150"), "The prices are in HUF"),
        (steps().confirmed("Interval,Volume,Quantity\n1,10,15"), "either “Volume” or “Quantity”"),
        (steps().confirmed("Interval,Quantity,Accepted\n1,10,1"), "either “Quantity” or “Accepted”"),
        (steps().confirmed("Interval,Quantity,Status\n1,10,pending"), "“pending” cannot be read"),
        (steps().confirmed("Interval,MW\n97,10"), "outside 10 March 2026"),
        (steps().confirmed("Interval,Price\n1,10"), "No header was found"),
        (steps().confirmed(fixture("published/prices-en.csv")), "not a table of executed quantities"),
        (steps().confirmed(plain()), "not a table of executed quantities"),
    ] {
        let refusal = confirmed.refusal();
        assert!(refusal.contains(cause), "{refusal} lacks {cause}");
    }
    assert_eq!(both().confirmed("Interval,Minutes,MW\n1,15,4\n1,60,4").objections(), "");
}

#[test]
fn our_own_confirmations_can_be_corrected_and_read_back() {
    let shaped =
        || day(brm_blocks(&[("a", "01_QH@-4 02_QH@-8 05_QH@-8", ""), ("b", "09_QH@4", "")]), "500 410 450");
    let two_auctions = || {
        day(case(sell(&[step(50, "0@4"), block("B", "Bloc_1_4", "0@1")])), "100").with(|request| {
            request.check.files.push(file("IDA3.xml", sell(&[step(50, "0@8")])));
            request.prices.push(file("IDA3.csv", table("10/3/2026", 48, "200")));
        })
    };
    for settled in [family, steps, shaped, two_auctions] {
        for (format, language) in [
            (ExportFormat::Csv, Language::English),
            (ExportFormat::Csv, Language::Romanian),
            (ExportFormat::Workbook, Language::Romanian),
        ] {
            let kind = (format == ExportFormat::Csv).then_some(PaperKind::Confirmations);
            let table = settled().export(format, kind, language).remove(0).bytes;
            assert_eq!(role_of(&table), FileRole::Executed);
            let confirmed = settled().confirmed(table);
            assert_eq!((confirmed.objections(), confirmed.totals()), (String::new(), settled().totals()));
        }
    }
}

#[test]
fn a_row_may_run_over_several_intervals_and_labels_hold_for_all_rows() {
    let flat = || day(case(sell(&Vec::from_iter((1..=8).map(|interval| step(interval, "0@10"))))), "100");
    for table in [
        "Interval,MW\n1-8,10",
        "From,To,MW\n00:00,02:00,10",
        "Hour,MW\n1,10\n2,10",
        "Ora,MWh\n1,10\n2,10",
        "Minutes,60\nInterval,MW\n1-2,10",
    ] {
        let confirmed = flat().confirmed(table);
        assert_eq!(
            (confirmed.objections(), confirmed.totals()),
            (String::new(), "20.0 0.0 2000.00".into()),
            "{table}"
        );
        assert_eq!(role_of(table.as_bytes()), FileRole::Executed);
    }
    let orders =
        "Side,Start,End,Price,Quantity,Execution\nbuy,2026-03-10 14:00,2026-03-10 15:00,82.50,12.5,IOC";
    assert_eq!(role_of(orders.as_bytes()), FileRole::Offer);
    assert!(flat().confirmed("Side,buy\nInterval,MW\n1-8,10").objections().ends_with("?:not-offered"));
    let remarks = flat().confirmed("Interval,MW,Trader\n1-8,10,X").settled().remarks;
    assert!(english().say(remarks.last().unwrap()).ends_with("were not read: Trader."));
}

#[test]
fn a_confirmed_price_in_euros_is_compared_too() {
    let in_euros = |price: &str| {
        day(case(sell(&[step(1, "0@4")])), "509.50")
            .confirmed(format!("Interval,MW,MCP (EUR/MWh)\n1,4,{price}"))
    };
    assert_eq!(["100", "100.01"].map(|price| in_euros(price).objections()), ["", "S1:other-price"]);
    let unrated = in_euros("1").with(|request| request.check.context.rate = None).settled();
    assert!(english().say(&unrated.warnings[0]).contains("not compared"));
}

#[test]
fn a_plain_price_column_is_compared_or_said_to_be_unchecked() {
    let with = |heading: &str, price: &str| {
        steps().confirmed(format!("Interval,Executed,{heading}\n1,10,{price}\n2,10,200"))
    };
    let right = with("Price (RON/MWh)", "150");
    assert_eq!((right.objections(), right.warnings()), (String::new(), String::new()));
    assert_eq!(with("Preț", "151").objections(), "S1:other-price");
    let own = with("Price", "100");
    assert_eq!(own.objections(), "");
    assert!(own.warnings().contains("holds your offers' own prices"));
    assert!(english().say(&papers(&own.settled())[0].subject).ends_with("Its prices were not checked."));
    assert!(with("Value (RON)", "1").warnings().contains("“Value (RON)” was not read"));
}

#[test]
fn at_an_end_of_the_scale_the_longer_side_may_be_curtailed() {
    let taker = |volume: i32, price: &str| {
        day(case(order("curves", &[curve("01_QH", &format!("-2700@{volume} 21000@{volume}"))])), price)
    };
    // At 5.095 RON for one EUR, the scale runs from −2,547.50 to 20,380 RON.
    for (volume, price, executed, objects) in [
        (100, "20380", 60, false),
        (100, "20380", 0, false),
        (100, "20380", 101, true),
        (100, "20379", 60, true),
        (100, "-2547.50", 60, true),
        (-100, "-2547.50", 60, false),
        (-100, "20380", 60, true),
    ] {
        let confirmed = taker(volume, price).confirmed(format!("Interval,MW\n1,{executed}"));
        assert_eq!(!confirmed.objections().is_empty(), objects, "{volume} {price} {executed}");
        assert_eq!(confirmed.remarks().contains("curtails"), !objects);
    }
    assert!(taker(100, "20380").executed().ends_with("=25?"));
    assert!(taker(100, "20379").executed().ends_with("=25"));
}

#[test]
fn only_a_curve_that_is_coarser_than_the_auction_may_be_rejected_in_the_money() {
    let offer = |date: &str| case(on(date, hourly(sell(&[step(1, "0@10")]))));
    let coarse = |executed: u32| day(offer("2026-03-10"), "100").confirmed(format!("Hour,MW\n1,{executed}"));
    assert_eq!((coarse(0).objections(), coarse(0).executed()), (String::new(), "S1=0".into()));
    assert!(coarse(0).remarks().contains("in the money, but were not executed: S1."));
    assert_eq!(coarse(6).objections(), "S1:too-little");
    let hourly_auction = priced(offer("2025-03-10"), table("10/3/2025", 24, "100"));
    assert_eq!(hourly_auction.confirmed("Hour,MW\n1,0").objections(), "S1:too-little");
    assert!(day(offer("2026-03-10"), "100").remarks().contains("may reject such an offer"));
}

#[test]
fn a_partial_block_may_be_executed_in_one_share_above_its_ratio() {
    for (rows, objections) in [
        ("a,1,24\na,2,12", ""),
        ("a,1,20\na,2,10", ""),
        ("a,1,16\na,2,8", "a:part-of-block"),
        ("a,1,40\na,2,10", "a:part-of-block"),
        ("a,1,48\na,2,24", "a:part-of-block"),
    ] {
        let block = brm_blocks(&[("a", "01_QH@-40 02_QH@-20", r#""minimumAcceptanceRatio": 0.5,"#)]);
        assert_eq!(
            day(block, "500").confirmed(format!("Block,Interval,MW\n{rows}")).objections(),
            objections,
            "{rows}"
        );
    }
}

#[test]
fn an_intraday_interval_without_a_price_is_not_executed() {
    let auction = |prices: String| {
        let offers = sell(&[
            step(1, "-50@4"),
            step(2, "-50@4"),
            block("P", "Bloc_2_3", "-50@4"),
            linked("C", "P", "Bloc_5_6", "0@4"),
        ]);
        priced(case(plain()), prices).with(|request| {
            (request.check.files, request.prices[0].name) =
                (vec![file("IDA1.xml", offers)], "IDA1.csv".into());
        })
    };
    let untraded = || auction(table("10/3/2026", 96, "100 - 100"));
    assert_eq!((untraded().executed(), untraded().warnings()), ("S1=1 C=0".into(), String::new()));
    assert!(untraded().remarks().contains("were not executed: 2."));
    assert_eq!(untraded().confirmed("Offer,MW\nS1,4").objections(), "");
    assert_eq!(untraded().confirmed("Offer,MW\nS1,4\nS2,4\nP,4").objections(), "S2:too-much P:too-much");

    let cut = auction(table("10/3/2026", 96, "100").replace("\"Romania\",\"2\",\"100\"\n", ""));
    assert_eq!(cut.executed(), "S1=1 C=0");
    assert!(cut.warnings().contains("Check that the file is complete."));
    assert!(auction(table("10/3/2026", 96, "-")).refusal().contains("may not have been published yet"));
}
