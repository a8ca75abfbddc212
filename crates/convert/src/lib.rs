//! Converts one offer file into the files to upload. What is written is checked and read back.

pub mod bundle;
mod reshape;
mod retime;
mod slopes;
mod write;

use std::collections::BTreeMap;

use licita_findings::{Finding, Message, Question, Rule, Severity, Verdict, msg};
use licita_formats::{Reading, Writer};
use licita_market::description::{Blocks, Description, MARKETS, Sender};
use licita_market::draft::{ClockChange, Draft, ShapeDraft, Topic};
use licita_market::offer::Shape;
use licita_market::offer_set::{BlockTerms, OfferSet};
use licita_market::portfolio::Portfolio;
use licita_market::{Context, Market, OrderCurrency, Place, Price, UploadTime, eic};
use licita_protocol::check::{CheckRequest, Extras, File};
use licita_protocol::convert::{Conversion, ConvertRequest, Target};
use licita_validate::{DependsOn, definition};
pub use write::template;

use licita_check::{self as check, Readings, assess};

/// Converts the request's first file. It fails where the settings cannot be used, or the target cannot hold
/// the offer. Errors in the offer itself, and open questions, come back in the [`Conversion`].
pub fn convert(request: &ConvertRequest) -> Result<Conversion, Message> {
    convert_with(request, &Extras::default())
}

/// Like [`convert`], but also takes [`Extras`].
pub fn convert_with(request: &ConvertRequest, extras: &Extras) -> Result<Conversion, Message> {
    let layout = check::layout(&request.check)?;
    let writer = &*write::writer(request.target.format, &layout);
    let (input, mut readings) = read(request, extras, writer)?;
    let portfolio = readings.portfolios[0].and_then(|index| extras.portfolios.get(index));
    let request = &of_portfolio(request, extras, portfolio);
    let mut notes = Vec::new();
    if let Some(draft) = &mut readings.files[0].draft {
        price_in_ron(draft, request, writer, &mut notes)?;
    }
    refuse_continuous(&mut readings.files[0], &request.target);
    let set = assess(&input, extras, &readings, |files| {
        let file = files.first()?;
        // The written file has other names, so its check may no longer show this doubt.
        let mut of_side = file.findings.iter().filter(|finding| finding.rule == Rule::SideDoubtful);
        if let Some(doubt) = of_side.find(|finding| !file.reading.findings.contains(finding)) {
            notes.push(doubt.message.clone());
        }
        let is_moved =
            file.upload.is_some_and(|upload| !already_fits_target(upload.draft, upload.day, request, writer));
        // Where the offer stays as it is, an error of its market is best shown at its place in the input.
        let is_excused = |rule| match definition(rule).map(|rule| rule.depends_on) {
            Some(DependsOn::Form) => true,
            Some(DependsOn::Market) => is_moved,
            Some(DependsOn::Offer) | None => false,
        };
        let mut errors = file.findings.iter().filter(|finding| finding.severity == Severity::Error);
        if errors.all(|finding| is_excused(finding.rule)) { file.upload?.offer_set() } else { None }
    });
    let Some(mut set) = set else {
        let questions = readings.files[0].questions().to_vec();
        return Ok(Conversion {
            questions,
            report: check::report(&input, extras, &readings),
            ..Conversion::default()
        });
    };
    notes.extend(reading_notes(&readings.files[0]));
    let questions = retarget(&mut set, request, portfolio, writer, &mut notes)?;
    if !questions.is_empty() {
        return Ok(Conversion { questions, ..Conversion::default() });
    }
    let files = write::files(&set, request, extras, writer, &mut notes)?;
    verify_written(files, &set, request, extras, notes)
}

/// The request with the settings of its file's portfolio.
fn of_portfolio(request: &ConvertRequest, extras: &Extras, portfolio: Option<&Portfolio>) -> ConvertRequest {
    let mut own = request.clone();
    own.check.context = check::portfolios::context_of(&request.check, extras, portfolio).into_owned();
    own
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

fn already_fits_target(
    draft: &Draft,
    day: Option<licita_market::DeliveryDay>,
    request: &ConvertRequest,
    writer: &dyn Writer,
) -> bool {
    let target = &request.target;
    target_market(draft.market, target, writer) == draft.market
        && target.day.is_none_or(|wanted| Some(wanted) == day)
        && target.minutes.is_none_or(|wanted| Some(wanted) == draft.resolution.value)
        && target.side.is_none_or(|wanted| Some(wanted) == draft.side.value)
}

fn target_market(own: Market, target: &Target, writer: &dyn Writer) -> Market {
    let fitting =
        || [own].iter().chain(MARKETS).copied().find(|&market| writer.serves(Description::of(market)));
    target.market.or_else(fitting).unwrap_or(own)
}

/// Reads the file by itself first, and again wherever the target answers a question that the reading raised.
fn read(
    request: &ConvertRequest,
    extras: &Extras,
    writer: &dyn Writer,
) -> Result<(CheckRequest, Readings), Message> {
    let (target, file) = (&request.target, request.check.files.first().ok_or(msg!("file-empty"))?);
    let context = Context { time: UploadTime::Any, ..request.check.context.clone() };
    let mut input = CheckRequest {
        files: vec![file.clone()],
        previous: Vec::new(),
        schema: None,
        context,
        ..request.check.clone()
    };
    let mut readings = Readings::of(&input, extras)?;
    // One answer can bring up the next question.
    for _ in 0..3 {
        let (reading, mut given) = (&readings.files[0], input.files[0].given.clone());
        let own = reading.draft.as_ref().map(|draft| draft.market).unwrap_or_default();
        let wanted = target_market(own, target, writer);
        if own == Market::OpcomDayAhead && wanted != own && (reading.table.is_some() || wanted.is_intraday())
        {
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
    for offer in draft.offers.iter_mut().filter(|offer| offer.stated_currency() == Some(OrderCurrency::Eur)) {
        let rate = request
            .check
            .context
            .rate_for(market, day)
            .ok_or_else(|| msg!("convert-needs-rate", day = market.rate_day(day)))?;
        let prices = match &mut offer.shape {
            ShapeDraft::Steps { pairs, .. } | ShapeDraft::Points { pairs, .. } => {
                pairs.iter_mut().map(|pair| &mut pair.price).collect()
            }
            ShapeDraft::Block(block) => vec![&mut block.price],
        };
        for price in prices {
            price.value = price.value.map(|euro| rate.price_in_ron(Price::new(euro.value())).rounded());
        }
        (offer.currency.value, used) = (Some(OrderCurrency::Ron.name().to_owned()), Some(rate));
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

fn retarget(
    set: &mut OfferSet,
    request: &ConvertRequest,
    portfolio: Option<&Portfolio>,
    writer: &dyn Writer,
    notes: &mut Vec<Message>,
) -> Result<Vec<Question>, Message> {
    let (target, context) = (&request.target, &request.check.context);
    let market = target_market(set.market, target, writer);
    let described = Description::of(market);
    if !writer.serves(described) {
        return Err(msg!("convert-format", market = market, extension = target.format.extension()));
    }
    // The two exchanges name a participant differently.
    let foreign = set.sender.take_if(|_| described.exchange != Description::of(set.market).exchange);
    let own = set.sender.take();
    let registered = context
        .participant
        .as_ref()
        .and_then(|participant| participant.code.clone())
        .filter(|_| described.sender == Sender::Participant);
    let registered = registered.or_else(|| Some(portfolio?.code_at(market)?.to_owned()));
    let sender = target.sender.clone().or(own).or(registered);
    (set.market, set.sender) = (market, sender.map(|code| eic::in_capitals(&code)));
    if let Some(code) = foreign.filter(|_| set.sender.is_none()) {
        notes.push(msg!("convert-sender-kept", code = &code));
        set.sender = Some(code);
    }
    let day = target.day.unwrap_or(set.day);
    let is_uploaded = writer.upload().is_some();
    let changes_length = day.whole() != set.day.whole();
    let mut questions = Vec::new();
    if is_uploaded && set.sender.is_none() {
        questions.push(Question::on(Topic::Sender));
    }
    if changes_length && target.clock_change.is_none() {
        questions.push(Question::on(Topic::ClockChange));
    }
    let needs_intervals = |resolution| {
        changes_length
            || described.blocks == Blocks::Shaped
            || target.minutes.is_some_and(|wanted| wanted != resolution)
    };
    for (offer, block) in set.blocks() {
        if let Some((name, _)) = set.terms_of(offer).period
            && block.slices.is_empty()
            && needs_intervals(offer.resolution)
        {
            return Err(msg!("give", needs = msg!("needs-periods", names = name)));
        }
    }
    if day != set.day {
        retime::to_day(set, day, target.clock_change.unwrap_or(ClockChange::Number), notes);
    }
    if let Some(resolution) = target.minutes {
        retime::to_resolution(set, resolution, notes);
    }
    keep_side(set, target, notes);
    reshape::for_market(set, context, notes)?;
    keep_side(set, target, notes);
    for (offer, block) in set.blocks() {
        if block.slices.is_empty() && set.terms_of(offer).period.is_none() {
            return Err(msg!("convert-block-gone", block = &offer.id));
        }
    }
    if set.offers.is_empty() {
        return Err(msg!("convert-nothing"));
    }
    if is_uploaded && described.blocks == Blocks::Flat {
        reshape::name_periods(set, context.participant.as_ref(), notes);
    }
    Ok(questions)
}

fn keep_side(set: &mut OfferSet, target: &Target, notes: &mut Vec<Message>) {
    let Some(side) = target.side else { return };
    let before = set.offers.len();
    set.offers.retain(|offer| match &offer.shape {
        Shape::Points { pairs, .. } => pairs.iter().any(|point| side.signed(point.1).is_positive()),
        Shape::Steps { .. } | Shape::Block(_) => offer.side == side,
    });
    let note = msg!("convert-one-side", side = side);
    if before != set.offers.len() && !notes.contains(&note) {
        notes.push(note);
    }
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
