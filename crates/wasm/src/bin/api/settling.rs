//! Settling a day or a month.

use licita_check::portfolios::split_all;
use licita_engine::findings::{Message, msg};
use licita_protocol::month::MonthRequest;
use licita_protocol::settle::{Need, Refusal, SettleRequest, SettleTerms};
use licita_simulate::auction::Auction;
use licita_statement::month::{Scope, Sequential};
use licita_statement::{self as settle, settle_with, with_files_cleared_by, write_settlement};

use crate::auction::clear_within;
use crate::options::Options;
use crate::{Call, Outcome};

pub fn day(call @ Call { options, catalogue, .. }: &Call) -> Outcome {
    let terms = SettleTerms {
        payment_rate: options.get("paymentRate")?,
        parties: options.get("parties")?.unwrap_or_default(),
        participant: options.get("only")?,
        ..terms(options)?
    };
    let (check, extras) = options.check_request()?;
    let (prices, executed) = (options.files("prices")?, options.file("executed")?);
    let seconds = options.get("timeLimit")?;
    options.refuse_others()?;
    let request = SettleRequest { check, prices, executed, tradings: Vec::new(), terms };
    let request =
        with_files_cleared_by(request, &mut |book| clear_within(&Auction::new(book)?, seconds, call))?;
    Ok(write_settlement(&settle_with(&request, &extras).map_err(reason)?, catalogue).into())
}

pub fn month(call @ Call { options, catalogue, .. }: &Call) -> Outcome {
    let (check, extras) = options.check_request()?;
    let mut request = MonthRequest {
        check,
        prices: options.answered("prices")?,
        executed: options.answered("executed")?,
        notes: options.answered("notes")?,
        against: options.answered("against")?,
        each_day: options.get("eachDay")?.unwrap_or(false),
        terms: terms(options)?,
    };
    options.refuse_others()?;
    split_all(&mut request.check.files, &extras.portfolios);
    split_all(&mut request.against, &extras.portfolios);
    let runner = &Sequential(|progress| call.report(&progress));
    let month = settle::month::settle(&request, &extras, Scope::default(), runner)?;
    Ok(month.ok_or(msg!("settle-needs-offers"))?.json(catalogue).into())
}

fn terms(options: &Options) -> Result<SettleTerms, Message> {
    Ok(SettleTerms {
        prices_currency: options.get("pricesCurrency")?,
        day: options.get("day")?,
        vat: options.get("vat")?,
        tariff: options.get("tariff")?,
        ..SettleTerms::default()
    })
}

fn reason(Refusal { reason, need }: Refusal) -> Message {
    let name = match need {
        None | Some(Need::Mending) => return reason,
        Some(Need::Currency) => "pricesCurrency",
        Some(need) => need.name(),
    };
    msg!("option-needed", name = name, cause = reason)
}
