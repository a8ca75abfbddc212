//! Writes an auction's result as JSON or CSV.

use licita_findings::Language;
use licita_formats::sheet::write::{Table, Value, csv};
use licita_market::units::{Quantity, Unit};
use licita_protocol::auction::{AuctionResult, BlockStatus};
use licita_protocol::sandbox::ResultFormat;
use licita_scenario::scenario::Scenario;

use super::clocks;
use crate::auction::write_result;

fn figure<U: Unit>(quantity: impl Into<Option<Quantity<U>>>) -> Value {
    quantity.into().map_or(Value::Empty, |quantity| Value::Number(quantity.quoted()))
}

fn count(number: u32) -> Value {
    Value::Number(number.into())
}

fn text(text: &str) -> Value {
    Value::Text(text.to_owned())
}

/// Returns the text of a result file. The language chooses a CSV file's separator and decimal mark, so that
/// Excel in that language opens it. The headings are the same in every language.
pub fn export(
    scenario: &Scenario,
    result: &AuctionResult,
    format: ResultFormat,
    language: Language,
) -> String {
    let clocks = clocks(scenario);
    let mut rows: Vec<Vec<Value>> = Vec::new();
    let headings = match format {
        ResultFormat::Json => return write_result(result) + "\n",
        ResultFormat::Prices => {
            for zone in &result.zones {
                for ((at, clock), interval) in zone.intervals.iter().zip(&clocks).zip(1..) {
                    rows.push(vec![
                        text(&zone.zone),
                        count(interval),
                        text(&clock.cet),
                        figure(at.price.map(|quote| quote.eur)),
                        figure(at.price.and_then(|quote| quote.ron)),
                        text(at.mark.map_or("", |mark| mark.name())),
                        figure(at.sold),
                        figure(at.bought),
                        figure(at.net_position),
                    ]);
                }
            }
            "zone interval cet price_eur price_ron mark sold_mw bought_mw net_position_mw"
        }
        ResultFormat::Flows => {
            for line in &result.flows {
                for (at, clock) in clocks.iter().enumerate() {
                    rows.push(vec![
                        text(&line.from),
                        text(&line.to),
                        count(at as u32 + 1),
                        text(&clock.cet),
                        figure(line.values.get(at).copied()),
                        figure(line.capacities.get(at).copied()),
                    ]);
                }
            }
            "from to interval cet flow_mw capacity_mw"
        }
        ResultFormat::Orders => {
            rows.extend(scenario.curves.iter().zip(&result.curves).map(|(curve, cleared)| {
                let time = curve.offer.time();
                let ((first, last), traded) =
                    (time.intervals(scenario.minutes), cleared.volume.over_quarters(time.count()));
                let head = [
                    text(curve.id()),
                    text("curve"),
                    text(&curve.zone),
                    text(curve.offer.side.name()),
                    count(first),
                    count(last),
                    figure(traded),
                ];
                head.into_iter().chain(["", "", "", ""].map(text)).collect()
            }));
            for block in &result.blocks {
                let traded =
                    if block.status == BlockStatus::Accepted { block.energy } else { Quantity::ZERO };
                rows.push(vec![
                    text(&block.id),
                    text("block"),
                    text(&block.zone),
                    text(block.side.name()),
                    count(block.first),
                    count(block.last),
                    figure(traded),
                    text(block.status.name()),
                    figure(block.limit),
                    figure(block.mean_price),
                    figure(block.surplus),
                ]);
            }
            "id kind zone side first_interval last_interval traded_mwh status limit_eur mean_price_eur surplus_eur"
        }
    };
    let header = headings.split(' ').map(str::to_owned).collect();
    let table = Table { name: String::new(), labels: Vec::new(), header, rows };
    String::from_utf8(csv(&[table], language)).unwrap_or_default()
}
