//! Dates a sample file for the next open gate.

use jiff::Timestamp;
use licita_market::Market;
use licita_market::draft::DayDraft;

/// Fills a template's `{span}`, `{day}`, `{created}`, `{delivery}` and `{trading}`; the last two without hyphens.
pub fn date_sample(template: &str, now: Timestamp) -> Option<String> {
    let market = Market::intraday_mark(template).unwrap_or_default();
    let day = market.next_day(now)?;
    let values = [
        ("{span}", DayDraft::spell(day.start(), day.end())),
        ("{day}", day.to_string()),
        ("{created}", format!("{now:.0}")),
        ("{delivery}", day.to_string().replace('-', "")),
        ("{trading}", market.trading_day(day).to_string().replace('-', "")),
    ];
    Some(values.iter().fold(template.to_owned(), |text, (gap, value)| text.replace(gap, value)))
}
