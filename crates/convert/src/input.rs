//! Takes the offers out of a file that is to be converted.

use licita_findings::{Finding, Message, Rule, Severity, msg};
use licita_formats::{Reading, Writer};
use licita_market::draft::{Draft, ShapeDraft, Topic};
use licita_market::offer_set::OfferSet;
use licita_market::{Context, Market, Place, Price, StatedCurrency, UploadTime};
use licita_protocol::check::{CheckRequest, Extras, File};
use licita_protocol::convert::{Conversion, ConvertRequest, Target};
use licita_validate::{DependsOn, Upload, definition};

use crate::rate::required_rate;
use crate::retarget::target_market;
use licita_check::{self as check, Readings, assess};

/// A file's offers, or else the questions and the errors that keep them from being converted.
pub type OffersOrObstacles = Result<OfferSet, Box<Conversion>>;

/// Takes the offers that [`read`] has read.
pub fn offers(
    input: &CheckRequest,
    mut readings: Readings,
    request: &ConvertRequest,
    extras: &Extras,
    writer: &dyn Writer,
    notes: &mut Vec<Message>,
) -> Result<OffersOrObstacles, Message> {
    if let Some(draft) = &mut readings.files[0].draft {
        price_in_ron(draft, request, writer, notes)?;
    }
    refuse_continuous(&mut readings.files[0], &request.target);
    let set = assess(input, extras, &readings, |files| {
        let file = files.first()?;
        // The written file has other names, so its check may no longer show this doubt.
        let mut of_side = file.findings.iter().filter(|finding| finding.rule == Rule::SideDoubtful);
        if let Some(doubt) = of_side.find(|finding| !file.reading.findings.contains(finding)) {
            notes.push(doubt.message.clone());
        }
        let is_moved =
            file.upload.is_some_and(|upload| !already_fits_target(upload, &request.target, writer));
        // Where the offer stays as it is, an error of its market is best shown at its place in the input.
        let is_excused = |rule| match definition(rule).map(|rule| rule.depends_on) {
            Some(DependsOn::Form) => true,
            Some(DependsOn::Market) => is_moved,
            Some(DependsOn::Offer) | None => false,
        };
        let mut errors = file.findings.iter().filter(|finding| finding.severity == Severity::Error);
        if errors.all(|finding| is_excused(finding.rule)) { file.upload?.offer_set() } else { None }
    });
    let Some(set) = set else {
        let (questions, report) =
            (readings.files[0].questions().to_vec(), check::report(input, extras, &readings));
        return Ok(Err(Box::new(Conversion { questions, report, ..Conversion::default() })));
    };
    notes.extend(reading_notes(&readings.files[0]));
    Ok(Ok(set))
}

/// Adds an error to a file of continuous orders, which cannot become an auction offer even if they are valid.
fn refuse_continuous(reading: &mut Reading, target: &Target) {
    if reading.orders.is_some()
        && reading.findings.iter().all(|finding| finding.rule != Rule::UnrecognisedFile)
    {
        let (message, hint) = (
            msg!("convert-continuous", extension = target.format.extension()),
            msg!("convert-continuous-hint"),
        );
        reading.findings.push(Finding::error(Rule::UnrecognisedFile, Place::File, message, hint));
    }
}

fn already_fits_target(upload: &Upload, target: &Target, writer: &dyn Writer) -> bool {
    let draft = upload.draft;
    target_market(draft.market, target, writer) == draft.market
        && target.day.is_none_or(|wanted| Some(wanted) == upload.day)
        && target.minutes.is_none_or(|wanted| Some(wanted) == draft.resolution.value)
        && target.side.is_none_or(|wanted| Some(wanted) == draft.side.value)
}

/// Reads the file by itself first, and again wherever the target answers a question that the reading raised.
pub fn read(
    file: &File,
    request: &ConvertRequest,
    extras: &Extras,
    writer: &dyn Writer,
) -> Result<(CheckRequest, Readings), Message> {
    let target = &request.target;
    let context = Context { time: UploadTime::Any, ..request.check.context.clone() };
    let mut input = CheckRequest {
        files: vec![file.clone()],
        context,
        layout: request.check.layout.clone(),
        ..CheckRequest::default()
    };
    let mut readings = Readings::of(&input, extras)?;
    // One answer can bring up the next question.
    for _ in 0..3 {
        let (reading, mut given) = (&readings.files[0], input.files[0].given.clone());
        let own = reading.draft.as_ref().map(|draft| draft.market).unwrap_or_default();
        let wanted = target_market(own, target, writer);
        // A file that names no market has the default one.
        if own == Market::default() && wanted != own && (reading.table.is_some() || wanted.is_intraday()) {
            given.market = given.market.or(Some(wanted));
        }
        let is_asked = |topic| reading.questions().iter().any(|question| question.topic == topic);
        given.day = given.day.or(target.day.filter(|_| is_asked(Topic::Day)));
        given.side = given.side.or(target.side.filter(|_| is_asked(Topic::Side)));
        // A table that states no resolution gets its market's only one, unless the user has named one.
        let is_silent = reading.table.as_ref().is_some_and(|table| table.lacks_minutes);
        given.minutes = given.minutes.or(target.minutes.filter(|_| is_silent));
        if given == input.files[0].given {
            break;
        }
        input.files[0].given = given;
        readings = Readings::of(&input, extras)?;
    }
    Ok((input, readings))
}

fn price_in_ron(
    draft: &mut Draft,
    request: &ConvertRequest,
    writer: &dyn Writer,
    notes: &mut Vec<Message>,
) -> Result<(), Message> {
    let market = target_market(draft.market, &request.target, writer);
    let Some(day) = request.target.day.or_else(|| licita_validate::intended_day(draft.day.value?)) else {
        return Ok(());
    };
    let mut used = None;
    for offer in draft.offers.iter_mut().filter(|offer| *offer.currency() == StatedCurrency::Eur) {
        let rate = required_rate(&request.check.context, market, day)?;
        let prices = match &mut offer.shape {
            ShapeDraft::Steps { pairs, .. } | ShapeDraft::Points { pairs, .. } => {
                pairs.iter_mut().map(|pair| &mut pair.price).collect()
            }
            ShapeDraft::Block(block) => vec![&mut block.price],
        };
        for price in prices {
            let in_ron = price.value.and_then(|price| StatedCurrency::Eur.to_ron(price, Some(rate)));
            price.value = in_ron.map(Price::stated);
        }
        (offer.currency.value, used) = (Some(StatedCurrency::Ron), Some(rate));
    }
    notes.extend(used.map(|rate| msg!("convert-currency", rate = rate)));
    Ok(())
}

/// Returns notes on what the written file does not show: the reader's findings and any steps of 0 MW.
fn reading_notes(reading: &Reading) -> Vec<Message> {
    let offers = reading.draft.iter().flat_map(|draft| &draft.offers);
    let steps = offers.filter(|offer| matches!(offer.shape, ShapeDraft::Steps { .. }));
    let zeros = steps.flat_map(|offer| offer.quantities()).filter(|(size, _)| size.is_zero()).count();
    let mut doubts: Vec<Message> = reading.findings.iter().map(|finding| finding.message.clone()).collect();
    doubts.dedup();
    if zeros > 0 {
        doubts.push(msg!("convert-zeros", count = zeros));
    }
    doubts
}
