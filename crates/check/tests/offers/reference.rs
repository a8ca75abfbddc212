//! Writes `docs/rules.md` from the rules, or holds it against them.

use std::fmt::Write;

use licita_check::reference::{history, reference};
use licita_findings::{Catalogue, Language, Rule, msg};
use licita_market::Market;
use licita_market::limits::AS_OF;

const MARKETS: [Market; 4] =
    [Market::OpcomDayAhead, Market::OpcomIda1, Market::OpcomContinuous, Market::BrmDayAhead];

const HEAD: &str = "# Rules and limits

<!-- Generated from the rules: UPDATE_DOCS=1 cargo test -p licita-check reference -->

An **error** is something that the exchange would refuse. A **warning** is allowed or unknowable, and probably a
mistake. A **note** is for information. A rule that lacks an input is listed as not checked, with what it needs.

The clauses are those of:

- OPCOM, *Operational procedure regarding functioning of the day-ahead electricity market*, revision 6 (2022), and
  revision 7 (from delivery day 2025-10-01) where a clause is known to have moved;
- OPCOM, *Procedura privind funcționarea pieței intrazilnice de energie electrică*, revision 5;
- BRM, *Operational Rules applicable to DAM*, published with its *Day-Ahead Market Procedure for Electricity*.
";

fn document() -> Result<String, std::fmt::Error> {
    let catalogue = Catalogue::new(Language::English);
    let references = MARKETS.map(|market| reference(market, None, &[]));
    let mut text = format!("{HEAD}\n## Rules\n");
    for &rule in Rule::ALL {
        let (title, description) = (catalogue.say(&rule.title()), catalogue.say(&rule.description()));
        writeln!(text, "\n### {}\n\n**{title}.** {description}\n", rule.name())?;
        let rows = references
            .iter()
            .filter_map(|market| Some((market.market, market.rules.iter().find(|row| row.rule == rule)?)));
        let rows: Vec<_> = rows.collect();
        if let Some((_, row)) = rows.first().filter(|(_, row)| !row.example.is_empty()) {
            writeln!(text, "```\n{}\n```\n", row.example)?;
        }
        let mut clauses: Vec<_> = rows.iter().map(|(_, row)| catalogue.say(&row.clause)).collect();
        clauses.dedup();
        clauses.iter().try_for_each(|clause| writeln!(text, "- {clause}"))?;
    }
    writeln!(text, "\n## Limits\n\n{}", catalogue.say(&msg!("limits-as-of", date = AS_OF)))?;
    writeln!(
        text,
        "The file's delivery day chooses them. IDA2 and IDA3 differ from IDA1 in their gates: 22:00 CET the day\nbefore, and 10:00 CET on the day."
    )?;
    for market in MARKETS {
        writeln!(
            text,
            "\n### {}\n\n| Limit | Name | Figure | From | Source |\n| --- | --- | --- | --- | --- |",
            catalogue.show(&market.into())
        )?;
        for row in history(market) {
            let (title, figure, source) =
                (catalogue.say(&row.title), catalogue.show(&row.figure), catalogue.say(&row.source));
            writeln!(
                text,
                "| {title} | `{}` | {figure} | {} | {source} |",
                row.entry.limit.name(),
                row.entry.since.unwrap()
            )?;
        }
    }
    Ok(text)
}

#[test]
fn the_rule_reference_is_current() {
    licita_cases::assert_current("docs/rules.md", &document().unwrap());
}
