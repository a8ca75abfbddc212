//! Clearing an auction, verifying a result and explaining it.

use licita_engine::findings::{Message, msg};
use licita_protocol::auction::AuctionResult;
use licita_render::{write_explanations, write_faults};
use licita_simulate::auction::{Auction, write_result};
use licita_simulate::question::Question;
use licita_simulate::sandbox::{Book, open_book};
use licita_wasm::timing::{Deadline, Reports};

use crate::options::Options;
use crate::{Call, Outcome};

pub fn clear(call: &Call) -> Outcome {
    let (book, seconds) = (book(&call.options)?, call.options.get("timeLimit")?);
    call.options.refuse_others()?;
    Ok(write_result(&clear_within(&book.auction, seconds, call)?).into())
}

pub fn verify(Call { options, catalogue, .. }: &Call) -> Outcome {
    let (book, result) = (book(options)?, options.file("result")?.unwrap_or_default());
    options.refuse_others()?;
    let faults = book.auction.verify(&result.bytes).map_err(|cause| cause.in_file(&result.name))?;
    Ok(write_faults(&faults, catalogue).into())
}

pub fn explain(call @ Call { options, catalogue, .. }: &Call) -> Outcome {
    let (book, given, seconds) = (book(options)?, options.file("result")?, options.get("timeLimit")?);
    let ids: Vec<String> = options.get("ids")?.unwrap_or_default();
    options.refuse_others()?;
    let unusable = |cause| msg!("option-unusable", name = "ids", cause = cause);
    let questions = ids.iter().map(|id| Question::new(&book.auction, id).map_err(unusable));
    let questions = questions.collect::<Result<Vec<_>, _>>()?;
    let result = match &given {
        Some(file) => book
            .auction
            .read_result(&file.bytes)
            .map_err(|faults| Vec::from_iter(faults.into_iter().map(|fault| fault.in_file(&file.name))))?,
        None => clear_within(&book.auction, seconds, call)?,
    };
    let answer = |question: &Question| {
        let deadline = Deadline::after(seconds);
        question.answer(&book, &result, catalogue, |_| deadline.stop_if_passed())
    };
    let explanations = questions.iter().map(answer).collect::<Result<Vec<_>, _>>()?;
    Ok(write_explanations(result.status, &explanations).into())
}

pub fn clear_within(
    auction: &Auction,
    seconds: Option<f64>,
    call: &Call,
) -> Result<AuctionResult, Vec<Message>> {
    let (deadline, mut reports) = (Deadline::after(seconds), Reports::from_the_start());
    auction.clear(|running| {
        reports.if_due(|| call.report(&running.progress()))?;
        deadline.stop_if_passed()
    })
}

fn book(options: &Options) -> Result<Book, Vec<Message>> {
    let (bytes, rate) = (options.input()?, options.get("rate")?);
    let mut scenario = open_book(&bytes, None)?.scenario;
    scenario.rate = rate.or(scenario.rate);
    Book::new(scenario)
}
