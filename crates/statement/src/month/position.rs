//! What has been traded so far, from earlier offers and their prices, or from the exchanges' notes.

use std::collections::BTreeMap;

use licita_findings::{Message, msg};
use licita_market::position::{Executed, Traded};
use licita_market::{Decimal, Market, OrderCurrency, Power};
use licita_protocol::check::{CheckRequest, Extras, File};
use licita_protocol::month::MonthRequest;
use licita_settlement::{Mechanism, NoteRow};

use super::one_day::OneDay;
use super::price_book::PriceBook;
use super::runner::Sequential;
use super::sort::{DayFiles, FilesByDay};
use crate::vat;

/// The files that tell what earlier auctions have traded.
pub struct Earlier {
    pub offers: Vec<File>,
    pub prices: Vec<File>,
    pub prices_currency: Option<OrderCurrency>,
    pub notes: Vec<File>,
}

/// Like [`traded`], for files that were read with the answers on the new offers in `check`.
pub fn traded_before(
    check: &CheckRequest,
    Earlier { mut offers, mut prices, prices_currency, mut notes }: Earlier,
    extras: &Extras,
) -> Result<(Vec<Traded>, Vec<Message>), Message> {
    if offers.is_empty() && prices.is_empty() && notes.is_empty() {
        return Ok(Default::default());
    }
    // The market, the side and the resolution that were given are those of the new offer.
    for file in offers.iter_mut().chain(&mut prices).chain(&mut notes) {
        (file.given.market, file.given.side, file.given.minutes) = (None, None, None);
    }
    let mut results = MonthRequest { check: check.clone(), prices, notes, ..MonthRequest::default() };
    results.check.files.splice(..0, offers);
    results.terms.prices_currency = prices_currency;
    traded(&results, extras)
}

/// Returns the trades of each market that has a note, or else offers and prices, with what may make them wrong. It
/// fails on any file of results that it cannot use, since a position that lacks one would pass what it should not.
pub fn traded(request: &MonthRequest, extras: &Extras) -> Result<(Vec<Traded>, Vec<Message>), Message> {
    let runner = &Sequential(|_| {});
    let mut sorted = FilesByDay::offers(&request.check.files, request, extras, runner)?;
    // An offer file that cannot be read has its own verdict.
    sorted.strays.clear();
    let sorted = sorted.with_documents(request, extras, runner);
    let prices = PriceBook::read(request, extras, runner)?;
    let mut faults =
        sorted.strays.iter().map(|stray| &stray.reason).chain(prices.faults.iter().map(|(_, reason)| reason));
    if let Some(fault) = faults.next() {
        return Err(fault.clone());
    }
    let (mut all, mut warnings) = (Vec::new(), Vec::new());
    for ((day, owner), given) in &sorted.days {
        let one = OneDay::new((*day, owner), request, extras, &prices);
        let mut by_market = from_notes(&one, given, &mut warnings)?;
        from_prices(&one, given, &mut by_market, &mut warnings)?;
        all.extend(by_market.into_values());
    }
    if all.is_empty() { Err(msg!("traded-none")) } else { Ok((all, warnings)) }
}

fn from_notes(
    one: &OneDay,
    given: &DayFiles,
    warnings: &mut Vec<Message>,
) -> Result<BTreeMap<Market, Traded>, Message> {
    let mut by_market = BTreeMap::new();
    for note in one.notes(given, warnings).map_err(|refusal| refusal.reason)? {
        // A note without rows says that nothing traded, but of the intraday auctions it does not say in which.
        if note.mechanism != Mechanism::IntradayAuctions {
            traded_in(&mut by_market, one, note.mechanism.first_market());
        }
        for NoteRow { market, side, time, energy, code, .. } in note.rows {
            let time = time.ok_or_else(|| msg!("traded-no-time", code = code.unwrap_or_default()))?;
            let hours = Decimal::new(25 * i64::from(time.count()), 2);
            let power = Power::new(energy.value()).divided_by(hours).unwrap_or_default();
            traded_in(&mut by_market, one, market).executions.push(Executed::new(side, time, power));
        }
    }
    Ok(by_market)
}

fn from_prices(
    one: &OneDay,
    given: &DayFiles,
    by_market: &mut BTreeMap<Market, Traded>,
    warnings: &mut Vec<Message>,
) -> Result<(), Message> {
    let priced =
        given.offers.iter().filter(|own| !by_market.contains_key(&own.market) && one.has_prices(own.market));
    let offers = Vec::from_iter(priced.map(|own| (own.file.clone(), own.market)));
    for &(_, market) in &offers {
        traded_in(by_market, one, market);
    }
    let executed = if offers.is_empty() { &[] } else { &given.executed[..] };
    for settlement in one.settle(offers, executed).map_err(|refusal| refusal.reason)? {
        for (_, trade) in settlement.trades() {
            let traded = traded_in(by_market, one, trade.market);
            traded.is_uncertain |= trade.doubt.is_some();
            for leg in trade.legs.iter().filter(|leg| !leg.power.is_zero()) {
                let executed = traded.executions.push_mut(Executed::new(trade.side, leg.time, leg.power));
                executed.offer = Some((trade.order.id.clone(), trade.order.resolution));
            }
        }
        // A position has no VAT.
        let of_vat = vat::warnings(&settlement, &one.request);
        warnings.extend(settlement.warnings.into_iter().filter(|warning| !of_vat.contains(warning)));
    }
    Ok(())
}

fn traded_in<'a>(
    by_market: &'a mut BTreeMap<Market, Traded>,
    one: &OneDay,
    market: Market,
) -> &'a mut Traded {
    by_market.entry(market).or_insert_with(|| Traded::new(one.owner.portfolio, one.day, market))
}
