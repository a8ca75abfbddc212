//! A store's charge and power, over every way in which its offers can be executed.

use licita_cases::brm::{brm_block, order};
use licita_cases::settling::linked;
use licita_cases::{Case, block, buy, case, in_english, sell, step};
use licita_check::board;
use licita_check::settings::read_portfolio;
use licita_market::Energy;
use proptest::prelude::*;

const RULE: &str = "storage-exceeded";

fn with_store(files: Case, more: &str) -> Case {
    files.portfolio(&format!(r#""storage": {{"mw": 20, "mwh": 40, "efficiency": 0.88{more}}}"#))
}

fn hints(case: &Case) -> String {
    let findings = case.reports().into_iter().flat_map(|file| file.findings);
    findings.filter(|finding| finding.rule.name() == RULE).map(|finding| in_english(&finding.hint)).collect()
}

fn hours(first: u32, count: u32, mw: i32) -> String {
    (first * 4 + 1..=(first + count) * 4).map(|quarter| format!("{quarter:02}_QH@{mw} ")).collect()
}

#[test]
fn buying_40_and_selling_100_names_the_worst_case_and_what_a_spread_would_change() {
    let files =
        case(buy(&[block("IN", "Bloc_09_16", "200@20")])).then(sell(&[block("OUT", "Bloc_69_88", "900@20")]));
    let battery = with_store(files, "");
    assert!(battery.outcome().starts_with("storage-exceeded?"));
    let said = battery.said(RULE);
    assert!(said[0].is_empty() && said[1].contains("(OUT), the store lacks 100.0"), "{said:?}");
    let hint = hints(&battery);
    assert!(hint.contains("6.3.20") && hint.contains("would still lack 64.8"), "{hint}");
}

#[test]
fn a_sale_that_its_purchase_would_cover_is_safe_only_as_a_spread() {
    let blocks = |of_in: &str, of_out: &str| {
        let both = [brm_block("IN", &hours(2, 2, 20), of_in), brm_block("OUT", &hours(18, 2, -17), of_out)];
        with_store(case(order("blocks", &both)), "")
    };
    assert!(hints(&blocks("", "")).contains("the charge would be enough"));
    let spread =
        blocks(r#""isSpreadBlock": true, "linkedTo": "OUT","#, r#""isSpreadBlock": true, "linkedTo": "IN","#);
    assert_eq!(spread.outcome(), "");
}

#[test]
fn a_group_allows_one_of_its_sales_and_a_full_store_takes_no_more() {
    let sales =
        |group: &str| [18, 20].map(|hour| brm_block(&format!("H{hour}"), &hours(hour, 2, -20), group));
    let full = |blocks: &[String]| {
        with_store(case(order("blocks", blocks)), r#", "start_mwh": 40"#).said(RULE).concat()
    };
    assert_eq!(full(&sales(r#""exclusiveGroup": "G","#)), "");
    assert!(full(&sales("")).contains("(H18, H20), the store lacks 40.0"), "{}", full(&sales("")));
    assert!(full(&[brm_block("IN", &hours(1, 1, 10), "")]).contains("takes 8.8"));
}

#[test]
fn offers_that_overlap_can_pass_the_stores_power() {
    let file = sell(&[step(33, "100@15"), block("B", "Bloc_33_36", "100@10")]);
    let said = with_store(case(file), r#", "start_mwh": 40"#).said(RULE).concat();
    assert!(said.contains("the curves that sell, B") && said.contains("must give 25.0"), "{said}");
}

#[test]
fn only_the_listed_offers_and_files_are_the_stores() {
    let file = || case(sell(&[step(40, "0@50"), block("BAT1", "Bloc_73_76", "900@10")]));
    let said = |offers: &str| with_store(file(), &format!(r#", "offers": [{offers}]"#)).said(RULE).concat();
    assert!(said(r#""bat*""#).contains("(BAT1), the store lacks 10.0"));
    assert!(said(r#""file-1.xml""#).contains("lacks 22.5"));
    let unlisted = with_store(file(), r#", "offers": ["BATTERY"]"#).last();
    assert!(unlisted.not_checked.iter().any(|gap| gap.rule.name() == RULE));
}

#[test]
fn figures_that_no_store_has_are_refused() {
    for (fields, said) in [
        (r#""mw": 20, "mwh": 40, "efficiency": 88"#, "such as 0.88"),
        (r#""mw": 20, "mwh": 40, "start_mwh": 41"#, "between 0 and"),
        (r#""mw": 0, "mwh": 40"#, "above zero"),
    ] {
        let refusal =
            read_portfolio(format!(r#"{{"version": 1, "storage": {{{fields}}}}}"#).as_bytes()).unwrap_err();
        assert!(in_english(&refusal).contains(said), "{}", in_english(&refusal));
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    /// Each block is its first hour, its MW, and whether it is the child of the one before.
    #[test]
    fn the_band_is_that_of_all_acceptances(
        sides in prop::array::uniform2(prop::collection::vec((0..23_u32, 1..30_i32, any::<bool>()), 1..4)),
    ) {
        let spell = |blocks: &[(u32, i32, bool)], prefix: &str| {
            let one = |(at, &(hour, mw, is_child)): (usize, &(u32, i32, bool))| {
                let (id, period) = (format!("{prefix}{at}"), format!("Bloc_{:02}_{:02}", hour * 4 + 1, hour * 4 + 8));
                match is_child && at > 0 {
                    true => linked(&id, &format!("{prefix}{}", at - 1), &period, &format!("100@{mw}")),
                    false => block(&id, &period, &format!("100@{mw}")),
                }
            };
            Vec::from_iter(blocks.iter().enumerate().map(one))
        };
        let battery = with_store(case(buy(&spell(&sides[0], "B"))).then(sell(&spell(&sides[1], "S"))), r#", "start_mwh": 10"#);
        let band = board::check(&battery.0, &battery.1).unwrap().outlooks.remove(0).charge.unwrap().band;

        // The charge is counted in ten-thousandths of a MWh, in which every figure here is whole.
        let charges = |blocks: &[(u32, i32, bool)], per_quarter: i32, quarter: u32| {
            let is_in = |set: u32, at: usize| set >> at & 1 == 1;
            let is_allowed = |set: &u32| (1..blocks.len()).all(|at| !blocks[at].2 || !is_in(*set, at) || is_in(*set, at - 1));
            let gain = |&(hour, mw, _): &(u32, i32, bool)| mw * per_quarter * (quarter + 1).saturating_sub(hour * 4).min(8) as i32;
            let total = |set| blocks.iter().enumerate().filter(|(at, _)| is_in(set, *at)).map(|(_, own)| gain(own)).sum::<i32>();
            Vec::from_iter((0..1 << blocks.len()).filter(is_allowed).map(total))
        };
        let mut is_exceeded = false;
        for (quarter, found) in (0..).zip(band) {
            let (bought, sold) = (charges(&sides[0], 2_200, quarter), charges(&sides[1], -2_500, quarter));
            let all = || bought.iter().flat_map(|bought| sold.iter().map(move |sold| 100_000 + bought + sold));
            let (least, most) = (all().min().unwrap(), all().max().unwrap());
            prop_assert_eq!(found, (Energy::scaled(least, 4), Energy::scaled(most, 4)));
            is_exceeded |= least < 0 || most > 400_000;
        }
        prop_assert_eq!(battery.said(RULE).concat().contains("worst case"), is_exceeded);
    }
}
