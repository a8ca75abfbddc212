//! Fixes and edits.

use std::io::{Cursor, Read};

use licita_check::edit::grids;
use licita_findings::Rule;
use licita_protocol::edit::{Change, GridRequest};
use proptest::prelude::*;

use licita_cases::brm::curves;
use licita_cases::tables::{table, workbook};
use licita_cases::*;

fn safe() -> Change {
    Change::Fixes { also: Vec::new() }
}

#[test]
fn safe_fixes_leave_the_rest_byte_for_byte() {
    let file = |span, pairs| {
        sell(&[step(1, pairs), step(2, "1.005@1")])
            .replace(SPAN, span)
            .replace('\n', " <!-- ț -->\r\n")
            .replace("UTF-8", "UTF-16")
    };
    let wide = |text: String| {
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>()
    };
    let fixed = case(wide(file("2026-03-09T22:00Z/2026-03-10T22:00Z", "200.0@30 150,5@50"))).edited(safe());
    assert_eq!(fixed.0.files[0].bytes, wide(file(SPAN, "150.5@50 200.0@30")));
    assert_eq!(fixed.outcome(), "price-decimals");

    let fixed = case(curves(r#"21000@-5 -2700@"-0,5""#).replace("35_QH", "5_QH")).edited(safe());
    assert_eq!(fixed.text(), curves("-2700@-0.5 21000@-5").replace("35_QH", "05_QH"));

    let fixed = table("Interval; Preț;MW;Obs\r\n1;200,0;30;a\r\n1;-1.500,5;50;b").edited(safe());
    assert_eq!(fixed.text(), "Interval; Preț;MW;Obs\r\n1;-1.500,5;50;a\r\n1;200,0;30;b");
}

#[test]
fn a_fix_that_changes_a_figure_is_chosen_by_itself() {
    let faulty = table("Interval,Price,MW\n1,\"150,005\",\"5,25\"");
    let fixes: Vec<_> = faulty
        .last()
        .findings
        .into_iter()
        .enumerate()
        .filter_map(|(at, finding)| Some((at, finding.fix?)))
        .collect();
    assert_eq!(
        (fixes[0].1.is_safe, &fixes[0].1.values),
        (false, &vec![("150,005".to_owned(), "150,01".to_owned())])
    );
    assert_eq!(faulty.edited(safe()).text(), faulty.text());
    assert_eq!(
        faulty.edited(Change::Fix { finding: fixes[0].0 }).text(),
        "Interval,Price,MW\n1,\"150,01\",\"5,25\""
    );

    let signed = table("Interval;Price;MW\n1;100,0;-5,25").answering("market=brm-day-ahead");
    assert!(signed.edited(Change::Fixes { also: vec![Rule::QuantityDecimals] }).text().ends_with(";-5,3"));
}

#[test]
fn a_price_that_serves_many_rows_is_not_sorted_for_one() {
    let grid = table("Interval;-2700;21000;300\n1;0;-9;-5\n2;0;-8;-4").answering("market=brm-day-ahead");
    assert_eq!((grid.outcome(), grid.edited(safe()).text()), ("not-monotonic".into(), grid.text()));
}

#[test]
fn a_workbook_is_changed_in_its_cells_alone() {
    let faulty = table(workbook(&[
        ("Notes", "keep|=1+1→2"),
        ("Offer", "Interval|Price|MW\n1|200|30\n1|=301/2→150.5|5.25"),
    ]));
    let fixed = faulty.edited(Change::Fixes { also: vec![Rule::QuantityDecimals] });
    assert_eq!((fixed.outcome().as_str(), fixed.offers().as_str()), ("", "sell 1: 150.5@5.3 200@35.3"));
    let parts = |case: &Case| {
        let mut archive = zip::ZipArchive::new(Cursor::new(case.0.files[0].bytes.clone())).unwrap();
        Vec::from_iter((0..archive.len()).map(|index| {
            let mut bytes = Vec::new();
            archive.by_index(index).unwrap().read_to_end(&mut bytes).unwrap();
            bytes
        }))
    };
    assert_eq!(parts(&faulty).iter().zip(parts(&fixed)).filter(|(old, new)| *old != new).count(), 1);
}

#[test]
fn a_cell_of_the_grid_is_a_value_of_the_file() {
    let file = case(sell(&[step(1, "150@50 200@30"), block("B", "Bloc_33_80", "410@25")]));
    let grid = grids(&GridRequest { check: file.0.clone(), file: 0 }).unwrap().remove(0);
    assert_eq!(
        (grid.rows[1].label.as_str(), grid.rows[0].cells[3].as_deref()),
        ("B 08:00–20:00", Some("200"))
    );
    let typed = |text: &str| file.edited(Change::Cell { grid: 0, row: 0, column: 3, text: text.into() });
    assert_eq!(typed("210,5").text(), file.text().replace(r#""200""#, r#""210.5""#));
    assert_eq!(typed(r#""/><x a=""#).outcome(), "invalid-value");
}

#[test]
fn a_cell_keeps_its_own_quotation_marks() {
    let file = table("Interval,Price,MW\n1,\"\"\"x\",5");
    let grid = grids(&GridRequest { check: file.0, file: 0 }).unwrap().remove(0);
    assert_eq!(grid.rows[1].cells[1].as_deref(), Some("\"x"));
}

proptest! {
    #[test]
    fn fixing_twice_changes_nothing(
        pairs in prop::collection::vec(("-?[0-9]{1,5}([.,][0-9]{1,3})?", "-?[0-9]{1,2}([.,][0-9]{1,2})?"), 1..6),
        format in 0..3,
        is_thorough: bool,
    ) {
        let spelt = |spell: fn(&str, &str) -> String| pairs.iter().map(|(price, quantity)| spell(price, quantity)).collect::<String>();
        let file = match format {
            0 => case(sell(&[step(1, &spelt(|price, quantity| format!("{price}@{quantity} ")))]).replace("T23:", "T22:")),
            1 => case(curves(&spelt(|price, quantity| format!("\"{price}\"@\"{quantity}\" ")))),
            _ => table(format!("Interval;Price;MW\n{}", spelt(|price, quantity| format!("1;{price};{quantity}\n")))),
        };
        let change = || Change::Fixes { also: if is_thorough { Rule::ALL.into() } else { Vec::new() } };
        let once = file.edited(change());
        prop_assert_eq!(once.edited(change()).text(), once.text());
        prop_assert!(once.last().findings.iter().filter_map(|finding| finding.fix.as_ref()).all(|fix| !fix.is_safe && !is_thorough));
    }
}
