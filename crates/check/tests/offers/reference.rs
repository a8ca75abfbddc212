//! Writes `docs/reference/rules.md` from the rules, or holds it against them.

use std::fmt::Write;

use licita_check::reference::{history, reference};
use licita_findings::{Catalogue, Language, Rule, msg};
use licita_market::Market;
use licita_market::description::MARKETS;
use licita_market::limits::AS_OF;
use licita_validate::definition;

/// The other intraday auctions have the limits of the first, but for their gates.
const WITH_OWN_LIMITS: [Market; 4] =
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
    let references = Vec::from_iter(MARKETS.iter().map(|&market| reference(market, None, &[])));
    let mut index = "| Rule | Name | Severity |\n| --- | --- | --- |\n".to_owned();
    let mut entries = String::new();
    for &rule in Rule::ALL {
        let (title, description) = (catalogue.say(&rule.title()), catalogue.say(&rule.description()));
        let (name, definition) = (rule.name(), definition(rule).unwrap());
        let severities = definition.severities.iter().map(|severity| catalogue.say(&severity.label()));
        let severities = Vec::from_iter(severities).join(" or ");
        writeln!(index, "| [{title}](#{name}) | `{name}` | {severities} |")?;
        writeln!(entries, "\n### {name}\n\n**{title}** ({severities}). {description}\n")?;
        if !definition.example.is_empty() {
            writeln!(entries, "```\n{}\n```\n", definition.example)?;
        }
        let mut clauses: Vec<(String, Vec<String>)> = Vec::new();
        for reference in &references {
            let Some(row) = reference.rules.iter().find(|row| row.rule == rule) else { continue };
            let (clause, market) = (catalogue.say(&row.clause), catalogue.show(&reference.market.into()));
            match clauses.iter_mut().find(|(known, _)| *known == clause) {
                Some((_, markets)) => markets.push(market),
                None => clauses.push((clause, vec![market])),
            }
        }
        writeln!(entries, "| Market | Clause |\n| --- | --- |")?;
        for (clause, markets) in clauses {
            writeln!(entries, "| {} | {clause} |", markets.join(", "))?;
        }
    }
    let mut text = format!(
        "{HEAD}\nThe [limits](#limits) follow the rules.\n\n## Index\n\n{index}\n## Rules\n{entries}"
    );
    writeln!(text, "\n## Limits\n\n{}", catalogue.say(&msg!("limits-as-of", date = AS_OF)))?;
    writeln!(
        text,
        "The file's delivery day chooses them. IDA2 and IDA3 differ from IDA1 in their gates: 22:00 CET the day\nbefore, and 10:00 CET on the day."
    )?;
    for market in WITH_OWN_LIMITS {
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
    licita_cases::assert_current("docs/reference/rules.md", &document().unwrap());
}
