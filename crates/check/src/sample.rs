//! Samples for the next open gate.

use jiff::Timestamp;
use licita_market::draft::DayDraft;
use licita_market::time::CET;
use licita_market::{Decimal, Market};

/// Fills in a template's `{span}`, `{day}`, `{created}`, `{delivery}` and `{trading}`. The last two are dates
/// without hyphens.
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

/// Returns made-up RON prices for a spring day, negative at noon, in the layout of OPCOM's price table.
pub fn sample_prices(now: Timestamp) -> Option<String> {
    const ON_THE_HOUR: [i64; 25] = [
        520, 480, 455, 440, 450, 505, 640, 720, 590, 330, 95, 10, -30, -45, 0, 160, 410, 690, 980, 1150, 930,
        740, 630, 560, 520,
    ];
    let day = Market::OpcomDayAhead.next_day(now)?;
    let row = |quarter: u32| {
        let time = CET.to_datetime(day.instant(quarter));
        let (from, to) = (ON_THE_HOUR[time.hour() as usize], ON_THE_HOUR[time.hour() as usize + 1]);
        let price = Decimal::new(100 * from + 100 * (to - from) * i64::from(time.minute()) / 60, 2);
        format!("Romania,{},{price},PT15M\n", quarter + 1)
    };
    let head = "Trading Zone,Interval,Market Clearing Price (MCP) [RON/MWh],Resolution";
    Some(
        format!("Made-up prices for delivery day: {day}\n\n{head}\n")
            + &(0..day.whole().end).map(row).collect::<String>(),
    )
}
