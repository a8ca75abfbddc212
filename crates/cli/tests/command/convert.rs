use std::fs;
use std::path::Path;

use crate::{Run, fixtures, licita};

/// Runs in a folder of its own, in which `@` stands for the fixtures.
pub fn scratch(name: &str) -> (impl Fn(&str) -> Run, impl Fn(&str) -> String) {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    let (inside, root) = (folder.clone(), fixtures("").display().to_string());
    let run = move |line: &str| {
        let arguments: Vec<String> = line.split(' ').map(|argument| argument.replace('@', &root)).collect();
        licita(folder.to_str().unwrap(), arguments.iter().map(String::as_str))
    };
    (run, move |name: &str| fs::read_to_string(inside.join(name)).unwrap_or_default())
}

#[test]
fn a_table_becomes_a_file_that_passes() {
    let (run, read) = scratch("table");
    let open = run("convert @tables/long.csv --output out.xml");
    assert!(
        open.code == 2
            && ["--day", "--side buy|sell", "--currency"].iter().all(|flag| open.complaints.contains(flag)),
        "{}",
        open.complaints
    );
    let flags = "--market opcom-day-ahead --side sell --day 2026-03-10 --minutes 15 --currency RON --sender 30XROEXAMPLE---X";
    assert_eq!(run(&format!("convert @tables/long.csv --output out.xml {flags}")).code, 0);
    assert_eq!(run("check out.xml --at any --rates @tables/rates.xml --schema @layouts/offer.xsd").code, 0);
    assert!(read("out.xml").contains(r#"<Block><Pos v="2"/><Price v="1200.25"/><Qty v="30.5"/></Block>"#));
    assert_eq!(run("convert out.xml --output out.xml --day 2026-03-11").code, 2);
    assert!(
        run("convert out.xml --output long.xml --day 2026-10-25")
            .complaints
            .contains("--clock-change repeat|skip|number")
    );

    assert_eq!(
        run(&format!(
            "convert @tables/in-euro.csv --output ron.xml {} --rates @tables/rates.xml",
            flags.replace("RON", "EUR")
        ))
        .code,
        0
    );
    assert!(read("ron.xml").contains(r#"v="510.01""#));
    assert_eq!(
        (run("convert @offers/five-mistakes.xml --output bad.xml").code, read("bad.xml")),
        (1, String::new())
    );
}

#[test]
fn fixes_go_to_a_new_file() {
    let (run, read) = scratch("fixes");
    let original = fs::read_to_string(fixtures("offers/decimal-comma.xml")).unwrap();
    fs::write(Path::new(env!("CARGO_TARGET_TMPDIR")).join("fixes/a.xml"), &original).unwrap();
    let diff = run("check a.xml --at any --diff");
    assert!(
        diff.code == 1 && diff.output.contains("\n-    <Block>") && read("a.fixed.xml").is_empty(),
        "{}",
        diff.output
    );
    assert_eq!(run("check a.xml --at any --fix --report report.csv").code, 0);
    assert_eq!((read("a.xml"), read("a.fixed.xml")), (original.clone(), original.replace(',', ".")));
    assert!(read("report.csv").contains("a.fixed.xml,"));
    assert_eq!(run("check a.xml --at any --fix --diff --output a.xml").code, 2);
}

#[test]
fn a_layout_is_learnt_and_a_template_written() {
    let (run, read) = scratch("layout");
    assert!(
        run("learn @layouts/accepted-sell.xml @layouts/accepted-buy.xml --output layout.json")
            .output
            .contains("VZ sells.")
    );
    assert_eq!(run("convert @offers/full-day.xml --output own.xml --layout layout.json").code, 0);
    assert!(read("own.xml").contains("<o:Operatie>VZ</o:Operatie>"));
    assert_eq!([run("template --output t.xlsx").code, run("template --output t.xlsx").code], [0, 2]);
}

#[test]
fn an_order_book_becomes_a_scenario_that_clears_the_same() {
    let (run, _) = scratch("order-book");
    let book = "@published/order-book.xml --add @published/prices-en.csv";
    assert_eq!(run(&format!("convert {book} --output day.json")).code, 0);
    let direct = run(&format!("clear {book} --format json"));
    assert_eq!(direct.code, 0, "{}", direct.complaints);
    assert_eq!(run("clear day.json --format json").output, direct.output);
    assert_eq!(run(&format!("convert {book} --output day.csv")).code, 2);
}

#[test]
fn one_named_json_file_stays_one_unless_it_is_split() {
    let (run, read) = scratch("split");
    let convert = "convert @offers/full-day.xml --sender P --output out.json";
    assert!(run(convert).output.contains("BRM's API does not take it"));
    assert!(read("out.json").contains("blockLists"));
    assert_eq!(run(&format!("{convert} --split")).code, 0);
    let [curves, blocks] = ["out-curves.json", "out-blocks.json"].map(read);
    assert_eq!([&curves, &blocks].map(|body| body.contains(r#""curves""#)), [true, false]);
    assert_eq!([&curves, &blocks].map(|body| body.contains(r#""blocks""#)), [false, true]);
}

#[test]
fn a_doubt_of_the_side_outlives_the_conversion() {
    let (run, _) = scratch("side");
    assert_eq!(run("convert @offers/full-day.xml --output buy.xml").code, 0);
    assert!(run("convert buy.xml --output out.xml").output.contains("suggests buying"));
}

#[test]
fn the_market_is_never_ignored() {
    let (run, read) = scratch("market");
    let book = "convert @published/order-book.xml --rate 5 --output out.json";
    for (line, code, cause) in [
        ("convert @orders/basket.xml --market opcom-ida1 --output out.xml".into(), 1, "continuous trading"),
        (format!("{book} --market opcom-ida1"), 2, "is not for the market"),
        (format!("{book} --add @offers/brm-curve.json --market opcom-day-ahead"), 2, "BRM's orders"),
        (format!("{book} --add @offers/full-day.xml --market brm-day-ahead"), 2, "OPCOM's XML"),
        (format!("{book} --add @orders/basket.xml"), 2, "continuous trading"),
        ("settle @sessions/iceberg.json --market brm-day-ahead --rate 5".into(), 2, "cannot be settled as"),
        ("settle @settlement/slides.json --market opcom-continuous".into(), 2, "cannot be settled as"),
    ] {
        let Run { code: ended, output, complaints } = run(&line);
        assert!(ended == code && (output + &complaints).contains(cause), "{line}: {complaints}");
    }
    assert_eq!(read("out.json") + &read("out.xml"), "");
}

#[test]
fn every_command_takes_a_participant_file_of_the_newest_version() {
    let (run, _) = scratch("participant");
    for line in [
        "check @offers/full-day.xml --at any",
        "convert @offers/full-day.xml --output out.csv",
        "clear @published/order-book.xml --add @offers/gate-closed.xml --rate 5",
        "settle @offers/full-day.xml --prices @published/prices-ro.csv",
    ] {
        let Run { code, complaints, .. } = run(&format!("{line} --participant @stored/participant-2.json"));
        assert_eq!(code, 0, "{line}: {complaints}");
    }
}

#[test]
fn every_command_says_that_a_cancelled_block_is_left_out() {
    let (run, _) = scratch("cancelled");
    for line in [
        "check @offers/brm-export.json --at any",
        "convert @offers/brm-export.json --output out.json",
        "convert @published/order-book.xml --add @offers/brm-export.json --rate 5 --output book.json",
        "settle @offers/brm-export.json --prices @published/prices-ro.csv",
    ] {
        let Run { code, output, complaints } = run(line);
        let said = output + &complaints;
        assert!(code == 0 && said.contains("One cancelled order or block was left out."), "{line}: {said}");
    }
}
