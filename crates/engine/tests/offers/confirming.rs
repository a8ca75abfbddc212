//! The exchange's confirmation, held against the published prices.

use licita_engine::findings::Language;
use licita_engine::protocol::paper::PaperKind;
use licita_engine::protocol::settle::{ExportFormat, FileRole};
use licita_engine::settle::role_of;

use crate::brm::{curve, order};
use crate::build::*;
use crate::settling::{Day, brm_blocks, day, english, file, linked, priced, table};

impl Day {
    fn confirmed(self, table: impl Into<Vec<u8>>) -> Self {
        self.with(|request| request.executed = Some(file("confirmed", table)))
    }

    /// Each objection's offer and ground.
    fn objections(&self) -> String {
        let found = self.settled().objections.unwrap().into_iter();
        found
            .map(|found| format!("{}:{}", found.offer.map_or("?".into(), |offer| offer.0), found.ground))
            .collect::<Vec<_>>()
            .join(" ")
    }
}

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
fn a_table_reads_the_same_however_it_says_when() {
    for table in [
        "Confirmare\n\nInterval;Sens;Cantitate tranzacționată [MW]\n1;Vânzare;10,0\n2;V;12,5\nTotal;;22,5",
        "Time (CET)\tOffered MW\tExecuted MW\n00:00-00:15\t15\t10\n00:15\t15\t12.5",
        "Ora României,MW\n01:00,10\n01:15–01:30,12.5",
        "Day,From,To,Traded quantity\n10.03.2026,00:00,00:15,10\n2026-03-10,00:15,00:30,12.5",
        "Interval,Executed\n,MW\n1,10\n2,12.5",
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
        (both().confirmed("Interval,MW\n1,4"), "fits both S1 (sell, 15 min) and S1 (sell, 60 min)"),
        (family().confirmed("Interval,MW\n1,11\n2,10"), "may or may not include those of your blocks"),
        (steps().confirmed("Interval,Executed MWh\n1,2.5"), "The heading says MWh"),
        (steps().confirmed("Interval;MW\n1;1,250"), "could mean 1250 or 1.250"),
        (steps().confirmed("Interval,MW\n1,ten"), "Line 2: “ten” cannot be read"),
        (steps().confirmed("Interval,MW\n1,10,5"), "Line 2: The row does not have as many cells"),
        (steps().confirmed("Day,Interval,MW\n2026-03-11,1,10"), "The row is for 11 March 2026"),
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
    for settled in [family, steps, shaped] {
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
