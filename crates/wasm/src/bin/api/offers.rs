//! Checking, fixing and converting offer files.

use licita_check::edit::fix_all;
use licita_check::portfolios::split_all;
use licita_check::{board, forecasts};
use licita_convert::{convert_with, take_target};
use licita_engine::findings::{Message, Question, Rule, msg};
use licita_engine::market::{LadderError, Side, UploadTime};
use licita_engine::protocol::check::{CheckRequest, Extras, File, ReportFormat};
use licita_engine::protocol::convert::{ConvertRequest, OfferFormat, Target};
use licita_render::{write, write_board};
use licita_statement::month::{Earlier, traded_before};

use crate::options::{Options, clock};
use crate::{Answer, Call, Outcome};

pub fn check(call: &Call) -> Outcome {
    let (request, extras) = call.options.check_request()?;
    report(request, extras, call)
}

pub fn fix(call: &Call) -> Outcome {
    let (request, extras) = call.options.check_request()?;
    let also: Vec<Rule> = call.options.get("also")?.unwrap_or_default();
    let fixed = fix_all(&request, &extras, &also)?;
    Ok(Answer { files: fixed.files.clone(), ..report(fixed, extras, call)? })
}

fn report(mut request: CheckRequest, mut extras: Extras, call: &Call) -> Outcome {
    let options = &call.options;
    request.previous = options.answered("previous")?;
    let mut forecasts = Vec::new();
    for (side, name) in [(Side::Buy, "forecastBuy"), (Side::Sell, "forecastSell")] {
        if let Some(file) = options.file(name)? {
            forecasts.push((side, File { given: options.given()?, ..file }));
        }
    }
    let mut remarks = forecasts::add(&mut request, &forecasts, &mut extras)?;
    split_all(&mut request.files, &extras.portfolios);
    remarks.extend(add_traded(&request, &mut extras, options)?);
    options.refuse_others()?;
    let json = write_board(&board::check(&request, &extras)?, ReportFormat::Json, &call.catalogue);
    Ok(Answer { remarks: call.say(&remarks), ..json.into() })
}

pub fn convert(call @ Call { options, catalogue, .. }: &Call) -> Outcome {
    let (mut check, mut extras) = options.check_request()?;
    let ladder = options.get::<String>("price")?.map(|price| price.parse()).transpose();
    extras.ladder = ladder.map_err(|error: LadderError| {
        msg!("option-unusable", name = "price", cause = Message::from(error))
    })?;
    (extras.splits_orders, extras.merges) = (options.get("split")?.unwrap_or(false), true);
    let mut remarks = add_traded(&CheckRequest { files: Vec::new(), ..check.clone() }, &mut extras, options)?;
    if matches!(check.context.time, UploadTime::Now(_)) {
        check.context.time = UploadTime::Any;
    }
    let format: Option<OfferFormat> = options.get("format")?;
    let mut target = Target {
        name: options.get("name")?,
        day: options.get("toDay")?,
        minutes: options.get("toMinutes")?,
        clock_change: options.get("clockChange")?,
        ..Target::default()
    };
    options.refuse_others()?;
    target.format =
        format.ok_or_else(|| msg!("option-needed", name = "format", cause = msg!("option-format")))?;
    let target = take_target(&mut check.files, target);
    let request = ConvertRequest { check, target, now: clock(), language: catalogue.language() };
    let conversion = convert_with(&request, &extras)?;
    if !conversion.questions.is_empty() {
        return Err(conversion.questions.iter().map(needed).collect());
    }
    remarks.extend(conversion.notes);
    let json = write(&conversion.report, ReportFormat::Json, catalogue);
    Ok(Answer { json, files: conversion.files, remarks: call.say(&remarks) })
}

fn needed(question: &Question) -> Message {
    let name = question.topic.name().replace("clock-change", "clockChange");
    msg!("option-needed", name = name, cause = question.text.clone())
}

/// Adds what earlier auctions have traded, and returns the warnings on it.
fn add_traded(
    request: &CheckRequest,
    extras: &mut Extras,
    options: &Options,
) -> Result<Vec<Message>, Message> {
    let earlier = Earlier {
        offers: options.answered("earlier")?,
        prices: options.answered("prices")?,
        notes: options.answered("notes")?,
        prices_currency: options.get("pricesCurrency")?,
    };
    let (traded, warnings) = traded_before(request, earlier, extras)?;
    extras.traded = traded;
    Ok(warnings)
}
