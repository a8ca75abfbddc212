//! Finds each auction's prices among the price files, and refuses those that cannot settle its offers.

use licita_findings::{Message, msg};
use licita_formats::published::prices::{self, PublishedPrices, Wanted};
use licita_formats::table::Guidance;
use licita_market::offer::Offer;
use licita_market::profile::total_power;
use licita_market::{Decimal, DeliveryDay, Market, Price, Rate, Side, base_name};
use licita_protocol::check::File;
use licita_protocol::settle::{Need, Refusal, SettleRequest};
use licita_scenario::scenario::OrderCurrency;
use licita_settlement::{Indices, Prices, TradePrice};

use super::{Settlement, required_rate};

/// A price file, as it was read.
pub struct PriceList {
    pub name: String,
    pub market: Market,
    pub currency: OrderCurrency,
    pub rate: Option<Rate>,
    /// The indices worked out from the file's prices, in its currency.
    pub indices: Indices,
}

/// A day's prices, with the name of their file.
#[derive(Clone)]
pub struct PriceFile {
    pub name: String,
    pub published: PublishedPrices,
}

impl PriceFile {
    /// A file that does not name its auction may have it in its own name.
    pub fn new(name: &str, mut published: PublishedPrices) -> Self {
        published.market = published.market.or(Self::named_market(name));
        Self { name: name.to_owned(), published }
    }

    pub fn named_market(path: &str) -> Option<Market> {
        Market::intraday_mark(base_name(path))
    }
}

/// The offers that meet at one gate.
pub struct GateOffers<'a> {
    pub day: DeliveryDay,
    pub market: Market,
    pub offers: Vec<&'a Offer>,
    /// Whether this is the only gate, so that a price file need not say which auction it is for.
    pub is_alone: bool,
}

pub fn for_gate(
    settlement: &mut Settlement,
    request: &SettleRequest,
    gate: &GateOffers,
    known: &[PriceFile],
    guidance: &Guidance,
) -> Result<Prices, Refusal> {
    let mut files = known.to_vec();
    for File { name, bytes, given } in &request.prices {
        let wanted = Wanted { day: gate.day, market: gate.market };
        let published = prices::read(bytes, Some(wanted), given, guidance);
        let published = published.map_err(|message| message.in_file(name))?;
        files.push(PriceFile::new(name, published));
    }
    let file = find(&files, gate)?;
    let published = &file.published;
    let in_file = |message: Message| message.in_file(&file.name);
    verify(published, gate).map_err(in_file)?;
    report_gaps(settlement, file, gate);
    let currency = match (published.currency, request.terms.prices_currency) {
        (Some(stated), Some(given)) if stated != given => {
            return Err(in_file(msg!(
                "prices-currency-differs",
                stated = stated.name(),
                given = given.name()
            ))
            .into());
        }
        (stated, given) => stated.or(given),
    };
    let currency = currency
        .ok_or_else(|| Refusal { reason: in_file(msg!("prices-no-currency")), need: Some(Need::Currency) })?;
    settlement.rate_days.insert(gate.market.rate_day(gate.day));
    let conversion = match currency {
        OrderCurrency::Ron => None,
        OrderCurrency::Eur => Some(required_rate(request, gate.market, gate.day)?),
    };
    let quote = |price: Decimal| match conversion {
        Some(rate) => TradePrice::of_eur(Price::new(price), rate),
        None => TradePrice { ron: Price::new(price), eur: None },
    };

    if gate.market.is_intraday() && published.market.is_none() {
        settlement.warnings.push(in_file(msg!("prices-taken-for", market = gate.market)));
    }
    let indices = Indices::of(gate.day, &published.prices);
    settlement
        .warnings
        .extend(published.notes.iter().cloned().chain(differences(published.indices, indices)).map(in_file));
    let [base, peak, off_peak] =
        indices.named().map(|(_, index)| index.map_or("–".into(), licita_findings::Argument::from));
    let unit = currency.name();
    settlement.remarks.push(in_file(msg!(
        "prices-indices",
        base = base,
        peak = peak,
        off_peak = off_peak,
        currency = unit
    )));
    settlement.remarks.extend(conversion.map(|rate| msg!("prices-converted", rate = rate)));
    settlement.prices.push(PriceList {
        name: file.name.clone(),
        market: gate.market,
        currency,
        rate: conversion,
        indices,
    });
    let rate = request.check.context.rate_for(gate.market, gate.day);
    Ok(Prices { quotes: published.prices.iter().map(|price| price.map(quote)).collect(), rate })
}

fn find<'a>(files: &'a [PriceFile], gate: &GateOffers) -> Result<&'a PriceFile, Refusal> {
    let GateOffers { day, market, .. } = *gate;
    let (mut fitting, mut misfit): (Vec<&PriceFile>, _) = (Vec::new(), None);
    for file @ PriceFile { name, published } in files {
        let in_file = |message: Message| message.in_file(name);
        match published.market {
            _ if published.day != day => {
                misfit = Some(in_file(msg!("prices-not-of-day", prices = published.day, day = day)))
            }
            Some(own) if !own.shares_gate_with(market) => {
                misfit.get_or_insert(in_file(msg!("prices-not-of-market", prices = own, market = market)));
            }
            // Among several auctions, a file without an intraday mark is the day-ahead one's.
            None if !gate.is_alone && market.is_intraday() => {
                misfit.get_or_insert(in_file(msg!("prices-of-which-market", market = market)));
            }
            _ => fitting.push(file),
        }
    }
    match (&fitting[..], misfit) {
        ([one, other, ..], _) => {
            Err(msg!("prices-twice", one = &one.name, other = &other.name, market = market).into())
        }
        ([only], _) => Ok(only),
        ([], Some(reason)) => Err(reason.into()),
        ([], None) => Err(Refusal {
            reason: msg!("settle-needs-prices", market = market, day = day),
            need: Some(Need::Prices),
        }),
    }
}

fn verify(published: &PublishedPrices, gate: &GateOffers) -> Result<(), Message> {
    // An intraday auction sets no price where nothing trades.
    if !gate.market.is_intraday() {
        published.require_all()?;
    } else if published.prices.iter().all(Option::is_none) {
        return Err(msg!("prices-none-yet", market = gate.market));
    }
    match gate.offers.iter().map(|offer| offer.resolution).min() {
        Some(finest) if finest < published.minutes => {
            Err(msg!("prices-too-coarse", prices = published.minutes, offer = finest))
        }
        _ => Ok(()),
    }
}

/// Names the offered intervals without a price. Where the file has not even a row, it may be cut short.
fn report_gaps(settlement: &mut Settlement, file: &PriceFile, gate: &GateOffers) {
    let published = &file.published;
    let offered = Side::ALL.map(|side| total_power(gate.offers.iter().copied(), side, gate.day.whole().end));
    let is_offered = |quarter: usize| offered.iter().any(|totals| !totals[quarter].is_zero());
    let [untraded, absent] = [true, false].map(|is_listed| {
        published.gaps(|quarter| is_offered(quarter) && published.listed[quarter] == is_listed)
    });
    let in_file = |message: Message| message.in_file(&file.name);
    if !untraded.is_empty() {
        settlement.remarks.push(in_file(msg!("prices-untraded", market = gate.market, intervals = untraded)));
    }
    if !absent.is_empty() {
        settlement.warnings.push(in_file(msg!("prices-absent", market = gate.market, intervals = absent)));
    }
}

/// Reports each index in the file's header that its prices do not give, which shows that one was changed.
fn differences(stated: Indices, found: Indices) -> impl Iterator<Item = Message> {
    stated.named().into_iter().zip(found.named()).filter_map(|((index, stated), (_, found))| {
        let (stated, found) = stated.zip(found)?;
        // The stated index may be a mean in the other currency, converted, so a small difference is allowed.
        (stated.saturating_sub(found).abs() > Decimal::new(5, 2))
            .then(|| msg!("prices-index-differs", index = index, stated = stated, found = found))
    })
}
