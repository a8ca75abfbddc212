//! A result as a file.

use licita_findings::Language;
use licita_formats::sheet::csv_text;
use licita_market::Decimal;
use licita_market::units::{Quantity, Unit};
use licita_protocol::auction::{AuctionResult, BlockStatus};
use licita_protocol::sandbox::ResultFormat;
use licita_protocol::scenario::Scenario;

use super::clocks;
use crate::auction::write_result;

enum Cell<'a> {
    Text(&'a str),
    Number(Option<Decimal>),
}

fn figure<'a, U: Unit>(quantity: impl Into<Option<Quantity<U>>>) -> Cell<'a> {
    Cell::Number(quantity.into().map(Quantity::quoted))
}

fn count<'a>(number: u32) -> Cell<'a> {
    Cell::Number(Some(number.into()))
}

/// The language chooses a CSV file's separator and decimal mark, so that its Excel opens it. The headings are fixed.
pub fn export(
    scenario: &Scenario,
    result: &AuctionResult,
    format: ResultFormat,
    language: Language,
) -> String {
    use Cell::Text;
    let clocks = clocks(scenario);
    let times = || clocks.iter().zip(1_u32..).enumerate();
    let mut rows: Vec<Vec<Cell>> = Vec::new();
    let headings = match format {
        ResultFormat::Json => return write_result(result) + "\n",
        ResultFormat::Prices => {
            for zone in &result.zones {
                rows.extend(zone.intervals.iter().zip(times()).map(|(at, (_, (clock, interval)))| {
                    let (eur, ron) = (
                        figure(at.price.map(|quote| quote.eur)),
                        figure(at.price.and_then(|quote| quote.ron)),
                    );
                    let place = [
                        Text(&zone.zone),
                        count(interval),
                        Text(&clock.cet),
                        eur,
                        ron,
                        Text(at.mark.map_or("", |mark| mark.name())),
                    ];
                    place.into_iter().chain([at.sold, at.bought, at.net_position].map(figure)).collect()
                }));
            }
            "zone interval cet price_eur price_ron mark sold_mw bought_mw net_position_mw"
        }
        ResultFormat::Flows => {
            for line in &result.flows {
                rows.extend(times().map(|(at, (clock, interval))| {
                    let (flow, capacity) =
                        (figure(line.values.get(at).copied()), figure(line.capacities.get(at).copied()));
                    vec![Text(&line.from), Text(&line.to), count(interval), Text(&clock.cet), flow, capacity]
                }));
            }
            "from to interval cet flow_mw capacity_mw"
        }
        ResultFormat::Orders => {
            rows.extend(scenario.curves.iter().zip(&result.curves).map(|(curve, cleared)| {
                let time = curve.minutes.unwrap_or(scenario.minutes).span(curve.interval, curve.interval);
                let ((first, last), traded) =
                    (time.intervals(scenario.minutes), cleared.volume.over_quarters(time.count()));
                let head = [
                    Text(&curve.id),
                    Text("curve"),
                    Text(&curve.zone),
                    Text(curve.side.name()),
                    count(first),
                    count(last),
                    figure(traded),
                ];
                head.into_iter().chain(["", "", "", ""].map(Text)).collect()
            }));
            rows.extend(result.blocks.iter().map(|block| {
                let traded =
                    if block.status == BlockStatus::Accepted { block.energy } else { Quantity::ZERO };
                let head = [
                    Text(&block.id),
                    Text("block"),
                    Text(&block.zone),
                    Text(block.side.name()),
                    count(block.first),
                    count(block.last),
                    figure(traded),
                ];
                head.into_iter()
                    .chain([
                        Text(block.status.name()),
                        figure(block.limit),
                        figure(block.mean_price),
                        figure(block.surplus),
                    ])
                    .collect()
            }));
            "id kind zone side first_interval last_interval traded_mwh status limit_eur mean_price_eur surplus_eur"
        }
    };
    let (separator, point) = if language == Language::Romanian { (';', ",") } else { (',', ".") };
    let write = |cell: &Cell| match cell {
        Text(text) => csv_text(text, separator),
        Cell::Number(number) => {
            number.map(|number| number.to_string().replace('.', point)).unwrap_or_default()
        }
    };
    rows.insert(0, headings.split(' ').map(Text).collect());
    let lines = rows
        .iter()
        .map(|row| row.iter().map(write).collect::<Vec<_>>().join(&separator.to_string()) + "\r\n");
    // Without the mark, Excel reads UTF-8 as the system's code page.
    std::iter::once("\u{feff}".to_owned()).chain(lines).collect()
}
