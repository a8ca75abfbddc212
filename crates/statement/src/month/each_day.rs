//! Tries one day's offers on other days.

use licita_convert::convert_with;
use licita_findings::{Language, Message, msg};
use licita_market::draft::ClockChange;
use licita_market::{DeliveryDay, UploadTime};
use licita_protocol::check::CheckRequest;
use licita_protocol::convert::{ConvertRequest, OfferFormat, Target};
use licita_protocol::month::MonthRequest;

use super::one_day::{Offered, OneDay};
use super::sort::{DayFiles, FilesByDay, OfferFile};

/// Returns the one day that the offers are for.
pub fn own_day(sorted: &FilesByDay, request: &MonthRequest) -> Result<DeliveryDay, Message> {
    if !request.notes.is_empty() || !request.executed.is_empty() {
        return Err(msg!("each-day-documents"));
    }
    let mut faults = sorted
        .strays
        .iter()
        .map(|stray| &stray.reason)
        .chain(sorted.days.values().flat_map(|own| &own.fault));
    if let Some(fault) = faults.next() {
        return Err(fault.clone());
    }
    let days = || sorted.days.keys().map(|(day, _)| *day);
    match days().min().zip(days().max()) {
        None => Err(msg!("settle-needs-offers")),
        Some((first, last)) if first != last => Err(msg!("each-day-several", first = first, last = last)),
        _ if request.prices.is_empty() => Err(msg!("each-day-no-prices")),
        Some((day, _)) => Ok(day),
    }
}

/// Returns the offers as they would have been sent for another day. They keep their times on the clock.
pub fn moved(given: &DayFiles, to: &OneDay) -> Result<Vec<Offered>, Message> {
    let mut moved = Vec::new();
    for &OfferFile { file, market, has_sender } in &given.offers {
        let mut check = CheckRequest { files: vec![file.clone()], ..to.request.check.clone() };
        check.context.time = UploadTime::Any;
        let target = Target {
            format: if has_sender { OfferFormat::for_upload(market) } else { OfferFormat::Csv },
            name: Some(file.name.clone()),
            day: Some(to.day),
            clock_change: Some(ClockChange::Repeat),
            ..Target::default()
        };
        let request = ConvertRequest { check, target, now: to.day.start(), language: Language::English };
        let conversion = convert_with(&request, &to.extras).map_err(|cause| cause.in_file(&file.name))?;
        if conversion.files.is_empty() {
            return Err(licita_convert::bundle::why_unwritten(&conversion).in_file(&file.name));
        }
        moved.extend(conversion.files.into_iter().map(|file| (file, market)));
    }
    Ok(moved)
}
