//! Converts offer files and forecasts into the files to upload. What is written is checked and read back.

pub mod bundle;
mod forecast;
mod input;
mod merge;
mod rate;
mod reshape;
mod retarget;
mod retime;
mod slopes;
mod write;

use std::collections::BTreeMap;

use licita_findings::{Message, Verdict, msg};
use licita_market::offer_set::{BlockTerms, OfferSet};
use licita_market::portfolio;
use licita_protocol::check::{CheckRequest, Extras, File};
use licita_protocol::convert::{Conversion, ConvertRequest, Target};
pub use write::template;

use licita_check::{self as check, Readings, assess};

/// Moves the answers that describe what is written from the files to the target. Where the target has a day or a
/// resolution already, the files keep theirs.
pub fn take_target(files: &mut [File], mut target: Target) -> Target {
    let mut given = files.first().map(|file| file.given.clone()).unwrap_or_default();
    (target.market, target.side, target.sender) =
        (given.market.take(), given.side.take(), given.sender.take());
    target.day = target.day.or_else(|| given.day.take());
    target.minutes = target.minutes.or_else(|| given.minutes.take());
    files.iter_mut().for_each(|file| file.given = given.clone());
    target
}

/// Converts the request's first file. It fails where the settings cannot be used, or the target cannot hold
/// the offer. Errors in the offer itself, and open questions, come back in the [`Conversion`].
pub fn convert(request: &ConvertRequest) -> Result<Conversion, Message> {
    convert_with(request, &Extras::default())
}

/// Like [`convert`], but also takes [`Extras`], with which it can price a forecast and merge several files.
pub fn convert_with(request: &ConvertRequest, extras: &Extras) -> Result<Conversion, Message> {
    let layout = check::layout(&request.check)?;
    let writer = &*write::writer(request.target.format, &layout);
    let files = merge::inputs(&request.check, extras)?;
    let mut inputs = Vec::new();
    for file in files {
        inputs.push((file, input::read(file, request, extras, writer)?));
    }
    let found = Vec::from_iter(inputs.iter().map(|(_, (_, readings))| readings.portfolios[0]));
    let of_sender = || {
        let (sender, market) = (request.target.sender.as_ref()?, request.target.market.unwrap_or_default());
        portfolio::of_sender(&extras.portfolios, market, sender)
    };
    let index = merge::portfolio(files, &found)?.or_else(of_sender);
    let portfolio = index.and_then(|index| extras.portfolios.get(index));
    let mut request = request.clone();
    request.check.context = check::portfolios::context_of(&request.check, extras, portfolio).into_owned();

    let pricing = forecast::Pricing::of(&request, extras, index);
    let is_forecast =
        |file, readings: &Readings| pricing.is_some() && forecast::lacks_prices(file, &readings.files[0]);
    // A forecast takes its day and its market from the offers beside it, so those come first.
    inputs.sort_by_key(|(file, (_, readings))| is_forecast(*file, readings));
    let has_forecast = inputs.last().is_some_and(|(file, (_, readings))| is_forecast(*file, readings));
    if has_forecast {
        // The side is the forecast's, and drops no offers.
        request.target.side = None;
    }
    let (mut sets, mut notes): (Vec<(&File, OfferSet)>, Vec<Message>) = Default::default();
    for (file, (input, readings)) in inputs {
        let (mut own_notes, lacks_prices) = (Vec::new(), forecast::lacks_prices(file, &readings.files[0]));
        let taken = match pricing.as_ref().filter(|_| is_forecast(file, &readings)) {
            Some(pricing) => pricing.offers(file, sets.first().map(|(_, set)| set), writer, &mut own_notes),
            None => input::offers(&input, readings, &request, extras, writer, &mut own_notes),
        };
        let in_file = |message: Message| match files {
            [_] => message,
            _ => message.in_file(&file.name),
        };
        match taken.map_err(in_file)? {
            Ok(set) => sets.push((file, set)),
            Err(mut stopped) => {
                if lacks_prices && pricing.is_none() {
                    stopped.notes.push(msg!("convert-needs-price"));
                }
                return Ok(*stopped);
            }
        }
        notes.extend(own_notes.into_iter().map(in_file));
    }
    if extras.ladder.is_some() && !has_forecast {
        return Err(msg!("convert-has-prices", names = Vec::from_iter(files.iter().map(|file| &file.name))));
    }
    merge::share_senders(&mut sets);
    for (_, set) in &mut sets {
        let questions = retarget::retarget(set, &request, portfolio, writer, &mut notes)?;
        if !questions.is_empty() {
            return Ok(Conversion { questions, ..Conversion::default() });
        }
    }
    let set = merge::merge(sets, &mut notes)?;
    let files = write::files(&set, &request, extras, writer, &mut notes)?;
    verify_written(files, &set, &request, extras, notes)
}

fn verify_written(
    files: Vec<File>,
    meant: &OfferSet,
    request: &ConvertRequest,
    extras: &Extras,
    notes: Vec<Message>,
) -> Result<Conversion, Message> {
    let mut output = CheckRequest { files, previous: Vec::new(), ..request.check.clone() };
    // The file name that the user chose must not be taken for the mark of an intraday auction.
    output.files.iter_mut().for_each(|file| file.given.market = Some(meant.market));
    // A plan is for the table that was read, and not for the one that is written.
    let mut without_plans = Extras::default();
    without_plans.portfolios.clone_from(&extras.portfolios);
    let readings = Readings::of(&output, &without_plans)?;
    let report = check::report(&output, extras, &readings);
    if report.files.iter().any(|file| file.verdict == Verdict::Fails) {
        return Ok(Conversion { notes, report, ..Conversion::default() });
    }
    let read: Option<Vec<OfferSet>> = assess(&output, extras, &readings, |files| {
        files.iter().map(|file| file.upload?.offer_set()).collect()
    });
    if !read.is_some_and(|read| are_same(meant, &read)) {
        return Err(msg!("convert-differs"));
    }
    Ok(Conversion { files: output.files, notes, questions: Vec::new(), report })
}

/// Whether the offers read back trade as intended, however they are split over files and whatever their
/// periods are called.
fn are_same(meant: &OfferSet, read: &[OfferSet]) -> bool {
    let content = |sets: &[OfferSet]| {
        let curves = sets.iter().flat_map(OfferSet::curves).map(|(slot, pairs)| (slot, pairs.to_vec()));
        let mut blocks = BTreeMap::new();
        for set in sets {
            for (offer, block) in set.blocks() {
                let BlockTerms { period, ratio } = set.terms_of(offer);
                blocks.insert(
                    offer.id.clone(),
                    (offer.clone(), period.filter(|_| block.slices.is_empty()), ratio),
                );
            }
        }
        (BTreeMap::from_iter(curves), blocks)
    };
    read.iter().all(|set| (set.market, set.day) == (meant.market, meant.day))
        && content(read) == content(std::slice::from_ref(meant))
}
