//! The plans by which tables are read, and the forecasts that are read by one.

use licita_findings::{Message, msg};
use licita_formats::published::prices;
use licita_formats::table;
use licita_formats::table::plan::{self, Plan};
use licita_formats::{executed, forecast, text};
use licita_market::participant::Forecast;
use licita_market::{DeliveryDay, Side};
use licita_protocol::check::{CheckRequest, Extras, File};

use crate::Readings;

/// The tables given to a command that hold something other than offers.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct OtherTables {
    pub forecasts: Vec<File>,
    pub prices: Vec<File>,
    pub executed: Vec<File>,
}

/// A forecast, with what was converted, assumed or left out in reading it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ForecastReading {
    pub forecast: Forecast,
    pub notes: Vec<Message>,
}

/// Verifies a plan file, and returns its text as [`Extras::plans`] takes it.
pub fn read_plan(bytes: &[u8]) -> Result<String, Message> {
    plan::file::read(bytes)?;
    Ok(text::decode(bytes)?.content)
}

/// Writes the plan file that says how each table among these files is read.
pub fn write_plan(request: &CheckRequest, others: &OtherTables, extras: &Extras) -> Result<String, Message> {
    let readings = Readings::of(request, extras)?;
    let mut plans: Vec<Plan> = readings.files.into_iter().filter_map(|reading| reading.table?.plan).collect();
    let guidance = crate::guidance(extras)?;

    for File { name, bytes, given } in &others.forecasts {
        plans.push(forecast::plan(name, bytes, given, &guidance).map_err(|cause| cause.in_file(name))?);
    }
    for File { name, bytes, .. } in &others.prices {
        plans.extend(prices::plan(name, bytes, &guidance).map_err(|cause| cause.in_file(name))?);
    }
    for File { name, bytes, .. } in &others.executed {
        plans.push(executed::plan(name, bytes, &guidance).map_err(|cause| cause.in_file(name))?);
    }
    if plans.is_empty() { Err(msg!("plan-no-table")) } else { Ok(plan::file::write(plans)) }
}

/// Reads one side's forecast for one day. Of the file's answers, it uses the decimal mark and the clock.
pub fn read_forecast(
    file: &File,
    day: DeliveryDay,
    side: Side,
    extras: &Extras,
) -> Result<ForecastReading, Message> {
    let (quarters, notes) = forecast::read(&file.bytes, day, side, &file.given, &crate::guidance(extras)?)?;
    Ok(ForecastReading { forecast: Forecast { day, side, quarters }, notes })
}

/// Returns the SHA-256 hash by which plans and answers identify a file.
pub fn sha256(bytes: &[u8]) -> String {
    table::sha256(bytes)
}
