use std::fs;
use std::path::Path;

use crate::{Run, fixtures, licita};

/// Runs in a folder of its own, in which `@` stands for the fixtures.
fn scratch(name: &str) -> (impl Fn(&str) -> Run, impl Fn(&str) -> String) {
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
