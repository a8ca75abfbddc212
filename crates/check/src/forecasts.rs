//! Finds the day and the portfolio that a forecast's file is for.

use licita_findings::Message;
use licita_market::Side;
use licita_protocol::check::{CheckRequest, Extras, File};

use crate::board;
use crate::tables::read_forecast;

/// Adds the forecasts to the request, for the delivery day of the last file. Returns the notes on reading them.
pub fn add(
    request: &mut CheckRequest,
    forecasts: &[(Side, File)],
    extras: &mut Extras,
) -> Result<Vec<Message>, Message> {
    let mut notes = Vec::new();
    if forecasts.is_empty() {
        return Ok(notes);
    }
    let board = board::check(request, extras)?;
    let mut files = board.report.files.iter().zip(&board.rows).rev();
    let Some((day, portfolio)) =
        files.find_map(|(file, row)| Some((file.summary.as_ref()?.day?, row.portfolio)))
    else {
        return Ok(notes);
    };
    for (side, file) in forecasts {
        let reading = read_forecast(file, day, *side, extras).map_err(|cause| cause.in_file(&file.name))?;
        notes.extend(reading.notes.into_iter().map(|note| note.in_file(&file.name)));
        match portfolio.and_then(|index| extras.portfolios.get_mut(index)) {
            Some(portfolio) => portfolio.forecasts.push(reading.forecast),
            None => request.context.forecasts.push(reading.forecast),
        }
    }
    Ok(notes)
}
