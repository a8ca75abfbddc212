//! The npm package's program. Each function gives the JSON that the command of its name prints, and
//! `npm/api.js` wraps them in the public API.

mod options;

use std::ops::ControlFlow;

use js_sys::{Array, Object};
use licita_engine::auction::{Auction, write_result};
use licita_engine::findings::{Catalogue, Message};
use licita_engine::protocol::auction::AuctionResult;
use licita_engine::protocol::check::ReportFormat;
use licita_engine::protocol::scenario::Scenario;
use licita_engine::protocol::settle::{SettleRequest, SettleTerms};
use licita_engine::sandbox::open_book;
use licita_engine::{replay as replaying, settle as settling};
use licita_wasm::now;
use wasm_bindgen::prelude::*;

use crate::options::Options;

type Outcome = Result<String, Vec<Message>>;

#[wasm_bindgen]
pub fn check(options: Object) -> Result<String, Array> {
    run(options, |options, catalogue| {
        let (mut request, extras) = options.check_request()?;
        request.previous = options.offers("previous")?;
        options.refuse_others()?;
        Ok(licita_render::write_board(
            &licita_check::board::check(&request, &extras)?,
            ReportFormat::Json,
            catalogue,
        ))
    })
}

#[wasm_bindgen]
pub fn clear(options: Object) -> Result<String, Array> {
    run(options, |options, _| {
        let (bytes, rate) = (options.input()?, options.get("rate")?);
        let seconds = options.get("timeLimit")?;
        options.refuse_others()?;
        let mut scenario = open_book(&bytes, None)?.scenario;
        scenario.rate = rate.or(scenario.rate);
        Ok(write_result(&clear_within(&scenario, seconds)?))
    })
}

fn clear_within(scenario: &Scenario, seconds: Option<f64>) -> Result<AuctionResult, Vec<Message>> {
    let end = seconds.map_or(f64::INFINITY, |seconds| now() + 1000.0 * seconds);
    Auction::new(scenario)?
        .clear(|_| if now() < end { ControlFlow::Continue(()) } else { ControlFlow::Break(()) })
}

#[wasm_bindgen]
pub fn replay(options: Object) -> Result<String, Array> {
    run(options, |options, catalogue| {
        let bytes = options.input()?;
        options.refuse_others()?;
        Ok(replaying::write_result(&replaying::replay(&replaying::read_session(&bytes)?)?, catalogue))
    })
}

#[wasm_bindgen]
pub fn settle(options: Object) -> Result<String, Array> {
    run(options, |options, catalogue| {
        let terms = SettleTerms {
            prices_currency: options.get("pricesCurrency")?,
            day: options.get("day")?,
            vat: options.get("vat")?,
            tariff: options.get("tariff")?,
            payment_rate: options.get("paymentRate")?,
            parties: options.get("parties")?.unwrap_or_default(),
            participant: options.get("only")?,
        };
        let ((check, extras), prices, executed) =
            (options.check_request()?, options.files("prices")?, options.files("executed")?.pop());
        let seconds = options.get("timeLimit")?;
        options.refuse_others()?;
        let request = SettleRequest { check, prices, executed, tradings: Vec::new(), terms };
        let request = settling::with_files_cleared_by(request, &mut |book| clear_within(book, seconds))?;
        Ok(settling::write_settlement(
            &settling::settle_with(&request, &extras).map_err(|refusal| refusal.reason)?,
            catalogue,
        ))
    })
}

/// Runs one call. On failure it returns the reasons as sentences in the chosen language.
fn run(options: Object, work: impl FnOnce(&Options, &Catalogue) -> Outcome) -> Result<String, Array> {
    let options = Options::new(options);
    let language = options.get("language");
    let catalogue = Catalogue::new(language.clone().ok().flatten().unwrap_or_default());
    let outcome = language.map_err(Vec::from).and_then(|_| work(&options, &catalogue));
    outcome.map_err(|reasons| reasons.iter().map(|reason| JsValue::from(catalogue.say(reason))).collect())
}

fn main() {}
