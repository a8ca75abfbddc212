//! Offer tables as people keep them.

use licita_convert::template;
use licita_findings::Language;
use licita_market::{Market, Resolution};
use licita_protocol::convert::TemplateRequest;
use licita_protocol::edit::Change;
use proptest::prelude::*;

use licita_cases::tables::*;
use licita_cases::*;

use crate::expect::expect;

const OFFERS: &str = "sell 1: 150.5@50 1200@80.5; sell 2: 130@70";

#[test]
fn every_way_of_keeping_a_table_gives_the_same_offers() {
    let clean = "Interval,Price,Quantity\n1,150.5,50\n1,1200,30.5\n2,130,70\n";
    let texts = [
        clean,
        "OFERTĂ\n\nINTERVAL;PREŢ (lei/MWh);Cantitate\r\n1;150,50;50\r\n\r\n1;1.200,00;30,5\r\n2;130;70\r\nTOTAL;;150,5",
        "sep=;\nNr. crt.;Cantitate;Pret;Interval;Observatii\n1;50;150,5;1;a\n2;70;130;2\n3;30,5;1 200;1\n;150,5",
        "interval\tprice\tqty\n\t[RON/MWh]\t[MW]\n1\t150.5 lei\t50 MW\n\t1,200\t30.500000000000004\n2\t130\t70\n3\t\t",
        "Interval,Price 1,Qty 1,Price 2,Qty 2,Total MW\n1,150.5,50,\"1,200.00\",30.5,80.5\n2,130,70,-,,70",
        "Interval;Pas 1;;Pas 2\n;Preț;MW;Preț;MW\n1;150,5;50;1200;30,5\n2;130;70;;0",
        "Prices\t-2250\t130\t150.5\t1200\t13500\t\nInterval 1\t\t\t50\t30.5\t\tQuantities\nInterval 2\t0\t70\nInterval 3",
        ";130;150,5;1200\nQ1;;50;30,5\nQ2;70",
        "Sell Offer Int.1\n#\tQuantity\tPrice\n\t[MWh/h]\t[RON/MWh]\n1\t50\t150.5\n2\t30.5\t1200\nSell Offer Int.2\n#\tQuantity\tPrice\n1\t70\t130",
        "Ora CET;Preț;Cantitate\n00:00;150,5;50\n0:00:00;1200;30,5\n12:15 AM;130;70",
        "De la (ora României);Până la;Preț;Cantitate\n01:00;01:15;150,5;50\n01:00;01:15;1200;30,5\n01:15;01:30;130;70",
        "Time,Price,Volume\n2026-03-09T23:00Z,150.5,50\n2026-03-10T00:00+01:00,1200,30.5\n2026-03-09T23:15:00Z,130,70",
        "Ora;Sfert;Preț;Cantitate\n1;1;150,5;50\n;1;1200;30,5\n;2;130;70",
        "Date;Interval;Price;MW\n10.03.2026;1;150,5;50\n;1;1200;30,5\n10.03.2026;2;130;70\n11.03.2026;2;1;1",
    ];
    let mut files: Vec<Vec<u8>> = texts.map(Vec::from).into();
    files.push(format!("\u{feff}{}", texts[1]).encode_utf16().flat_map(u16::to_le_bytes).collect());
    files.push(b"Interval;Pre\xFE;Cantitate v\xE2nzare\n1;150,5;50\n1;1200;30,5\n2;130;70".into());
    files.push(workbook(&[
        ("Notes", "Call the desk|3"),
        ("Offer", "\n|Zi de livrare|~46091\n|Ora CET|Preț|MW\n|~0|150.5|=100/2→50\n|~0|1.200,00|30.499999999999996\n|~0.0104166666|130|70"),
        ("hidden", &clean.replace(',', "|")),
    ]));
    for (number, file) in files.into_iter().enumerate() {
        let case = table(file);
        assert_eq!((case.outcome().as_str(), case.offers().as_str()), ("", OFFERS), "table {}", number + 1);
    }
}

#[test]
fn a_table_that_says_all_needs_no_answer() {
    let labelled = "Oferta de cumpărare, 10 martie 2026\nCurs EUR;5,0950\nRezoluție:;15 minute\nInterval;130;150,5\nMoneda: lei\n1;5;7";
    assert_eq!(case(labelled).offers(), "buy 1: 150.5@7 130@12");
    let by_side = "Delivery day: 2026-03-10\n;Buy;;Sell\nHour;Price RON;MW;Price RON;MW\n1;10;1;20;2";
    assert_eq!(case(by_side).offers(), "buy 1: 10@1; sell 1: 20@2");
    let divided = "10.03.2026\nOra;Preț lei;MW\nVânzare\n1;20;2\nCumpărare\n1;10;1";
    assert_eq!(case(divided).offers(), "sell 1: 20@2; buy 1: 10@1");
}

#[test]
fn what_is_ambiguous_is_asked() {
    let bare = case("Interval,Price,Quantity\n1,\"1,234\",5");
    assert_eq!(asked(&bare), "day minutes decimal side currency");
    let answered = bare.answering(ANSWERS);
    assert_eq!((asked(&answered), answered.outcome()), ("decimal".into(), "invalid-value".into()));
    assert_eq!(answered.answering("decimal=point").offers(), "sell 1: 1234@5");

    let timed = || table("Time,Price,Quantity\n08:00,1,1");
    assert_eq!(asked(&timed()), "clock");
    assert_eq!(
        [timed().answering("clock=cet").offers(), timed().answering("clock=bucharest").offers()],
        ["sell 33: 1@1", "sell 29: 1@1"]
    );

    let slashed = case("Sell offer 10/03/2026\nHour,Price RON,MW\n1,1,1");
    assert_eq!((asked(&slashed), slashed.outcome()), ("day".into(), "missing-field".into()));
    assert_eq!(slashed.answering("day=2026-10-03").outcome(), "");
}

#[test]
fn clock_times_follow_the_day() {
    let on = |day: &str, rows: &str| {
        table(format!("Ora CET;Preț;MW\n{}", rows.replace(' ', ";1;1\n") + ";1;1"))
            .answering(&format!("day={day}"))
    };
    let intervals = |case: Case| case.offers().replace("sell ", "").replace(": 1@1", "") + &case.outcome();
    assert_eq!(intervals(on("2026-03-29", "01:45-03:00 03:00-03:15")), "8; 9");
    assert_eq!(intervals(on("2026-03-29", "02:15")), "interval-out-of-range");
    assert_eq!(intervals(on("2026-10-25", "02:30 02:45 02:00 02:45 03:00")), "11; 12; 13; 16; 17");
    assert_eq!(intervals(on("2026-10-25", "02:45A-02:00B 02:15B-02:30B")), "12; 14");
    assert_eq!(intervals(on("2026-10-25", "02:15")), "invalid-value");
    assert_eq!(intervals(on("2026-03-10", "00:15 00:30 24:00")), "1; 2; 96");
    assert_eq!(intervals(on("2026-03-10", "08:10")), "invalid-value");
    let local = |rows: &str| table(format!("Ora RO;Preț;MW\n{rows}"));
    assert_eq!(intervals(local("23:45;1;1\n00:45;1;1")), "92; 96");
    assert_eq!(intervals(local("00:00;1;1\n01:00;1;1")), "1interval-out-of-range");
}

#[test]
fn nothing_is_misread_in_silence() {
    for (text, outcome) in [
        ("Interval,Price,Quantity\n1,150,5,50", "invalid-value unexplained-cell"),
        ("Interval,Price,Quantity\n1,15O,50", "invalid-value"),
        ("Interval,Price,Quantity\n1,#REF!,50", "invalid-value"),
        ("Interval,Price,Quantity\nl4,150,50", "invalid-value"),
        ("Interval,Price,Quantity\n1,150", "missing-field"),
        ("Interval,Price,Quantity\n1,150,\"5", "malformed-file"),
        ("Interval,Price,Quantity", "empty-offer"),
        ("Price,Quantity\n150,5", "missing-field"),
        ("Interval,Price,Quantity,Quantity\n1,150,5,6", "missing-field"),
        ("Interval,Price,Cumulated quantity\n1,150,5", "invalid-value"),
        ("Interval,Price [EUR],Quantity\n1,150,5", "wrong-currency invalid-value?"),
        ("Interval,Price,Quantity\n33-80,150,5", "invalid-value?"),
        ("Interval,Side,Price,Quantity\n1,buy,-5,5", "invalid-value?"),
        ("Interval,100,2OO,300\n1,5,5,5", "invalid-value"),
        ("Interval,100,200\n1,5,5\n1,5,5", "duplicate-interval"),
        ("Dear colleague,\nsee you at 12.", "unrecognised-file"),
    ] {
        assert_eq!(table(text).outcome(), outcome, "{text}");
    }
}

#[test]
fn findings_point_at_the_sheet_and_cell() {
    let file = workbook(&[("Notes", "x"), ("Vânzare", "Title\n\n|Interval|Price|MW\n|1|150.005|5")]);
    let finding = table(file)
        .last()
        .findings
        .into_iter()
        .find(|finding| finding.rule.name() == "price-decimals")
        .unwrap();
    assert_eq!(
        (finding.cell.unwrap().as_str(), finding.location.unwrap().line, finding.when.unwrap().first),
        ("Vânzare!C4", 4, 1)
    );
}

#[test]
fn blocks_in_a_table() {
    let blocks = |rows: &str| table(format!("Bloc;Sens;De la;Până la;Preț;MW;Părinte;Grup\n{rows}"));
    assert_eq!(
        blocks("A;V;33;80;410;25\nB;;40;41;400;5;A").offers(),
        "sell A 33-80: 410@25; sell B 40-41: 400@5"
    );
    expect(
        "block-not-flat",
        [
            (blocks("A;V;33;34;410;25\nA;V;35;36;410;25"), ""),
            (blocks("A;V;33;34;410;25\nA;V;35;36;410;30"), "block-not-flat"),
            (blocks("A;V;33;34;410;25\nA;V;36;37;410;25"), "block-not-flat"),
        ],
    );
    let signed =
        licita_cases::brm::order("blocks", &[licita_cases::brm::brm_block("a", "33_QH@1 34_QH@-1", "")]);
    expect(
        "mixed-side-family",
        [
            (blocks("A;V;33;34;410;25\nB;C;33;34;4;5;A"), "mixed-side-family"),
            (case(signed), "mixed-side-family"),
        ],
    );
    expect("order-not-offered", [(blocks("A;V;33;34;410;25;;g"), "order-not-offered")]);
}

#[test]
fn brms_workbook() {
    let head = |kind| {
        format!(
            "Type|{kind}\nExported At|~46090.4\nTime Zone|CET\nMember|Example SRL\nPortfolio|P1\nArea|TEL\nCurrency|RON\n\n"
        )
    };
    let curves = head("Curve")
        + "Period|-2700|300|450.5|21000\n08:30 - 08:45|||-20.5|-20.5\n08:45 - 09:00|5|5\n09:00 - 09:15";
    let blocks = head("Block")
        + "Name|From|To|Volume|Price|Min.%|Link|Exclusive Group|20:00 - 20:15|20:15 - 20:30\n\
           flat|18:00|19:00|-10|400|100\nshaped||||410|100|flat||-3|-4";
    let case = case(workbook(&[("P1 Curve", &curves), ("P1 Block", &blocks)]));
    assert_eq!(asked(&case), "day");
    let case = case.answering("day=2026-03-10");
    assert_eq!((case.outcome(), case.last().summary.unwrap().market), (String::new(), Market::BrmDayAhead));
    assert_eq!(
        case.offers(),
        "sell 35: -2700@0 300@0 450.5@20.5 21000@20.5; buy 36: 21000@0 450.5@0 300@5 -2700@5; \
         sell flat 73-76: 400@10; sell shaped 81: 410@3; sell shaped 82: 410@4"
    );
}

#[test]
fn the_template_reads_once_it_is_filled_in() {
    for (language, is_workbook) in
        Language::ALL.into_iter().flat_map(|language| [(language, true), (language, false)])
    {
        let request = TemplateRequest {
            day: "2026-10-25".parse().unwrap(),
            minutes: Resolution::Quarter,
            language,
            is_workbook,
        };
        let empty = case(template(&request).unwrap());
        assert_eq!(empty.outcome(), "empty-offer");
        let cell = |column, text: &str| Change::Cell { grid: 0, row: 104, column, text: text.into() };
        let filled = empty.edited(cell(2, "150,5")).edited(cell(3, "7"));
        assert_eq!((filled.outcome().as_str(), filled.offers().as_str()), ("", "sell 100: 150.5@7"));
    }
}

proptest! {
    #[test]
    fn any_table_gives_a_report(rows in prop::collection::vec(prop::collection::vec(
        "|-|Interval|Ora RO|De la|Până la|Preț|MW|Bloc|Tip|Data|Sens|buy|point|[0-9]{1,2}|-?[0-9.,]{1,5}|9{18}|9{28}|[0-2][0-9]:[03]0[AB]?|25[.]10[.]2026|1-99999999999|\"", 1..7), 1..7),
        is_brm: bool,
    ) {
        let rows: Vec<_> = rows.iter().map(|row| row.join(";")).collect();
        for head in ["", "Interval;Preț;MW;Bloc;Până la\n", "Ora CET;100;200\n"] {
            let case = table(format!("{head}{};", rows.join("\n"))).answering("day=2026-10-25");
            let case = if is_brm { case.answering("market=brm-day-ahead") } else { case };
            prop_assert!(case.last().findings.iter().all(|finding| finding.location.is_none_or(|at| at.line as usize <= rows.len() + 1)));
        }
    }

    #[test]
    fn a_damaged_workbook_gives_a_report(at: prop::sample::Index, byte: u8) {
        let mut bytes = workbook(&[("Offer", "Interval|Price|MW\n1|150|5")]);
        *at.get_mut(&mut bytes) = byte;
        let case = table(bytes);
        prop_assert!(case.offers() == "sell 1: 150@5" || !case.outcome().is_empty());
    }
}

#[test]
fn a_small_figure_under_a_heading_in_percent_is_doubted() {
    for (heading, ratio, is_doubted) in [("MAR %", "1", true), ("MAR %", "100", false), ("MAR", "1", false)] {
        let case = table(format!("Bloc;De la;Până la;Preț;MW;{heading}\nA;33;80;410;25;{ratio}"));
        let has_doubt = case.last().findings.iter().any(|own| own.message.key == "table-ratio-percent");
        assert_eq!(has_doubt, is_doubted, "{heading}: {ratio}");
    }
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_row(0, 0, ["Bloc", "De la", "Până la", "Preț", "MW", "MAR %"]).unwrap();
    sheet.write(1, 0, "A").unwrap().write_row(1, 1, [33, 80, 410, 25]).unwrap();
    sheet.write_with_format(1, 5, 1, &rust_xlsxwriter::Format::new().set_num_format("0%")).unwrap();
    assert_eq!(table(book.save_to_buffer().unwrap()).outcome(), "");
}
