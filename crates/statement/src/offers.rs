//! Works out the trades of offer files at the published prices.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Finding, Message, Rule, Severity, msg};
use licita_formats::{executed, is_table};
use licita_market::description::Description;
use licita_market::offer::{Offer, Shape};
use licita_market::{
    Currency, Decimal, DeliveryDay, Market, OrderCurrency, Power, Quarters, Side, UploadTime,
};
use licita_protocol::check::Extras;
use licita_protocol::settle::{Need, Refusal, SettleRequest};
use licita_settlement::execution::{Bid, Execution, assume};
use licita_settlement::{Holder, Ledger, Order, OrderKind, Trade};
use licita_validate::{Upload, definition};

use super::prices::{self, GateOffers, PriceFile};
use super::shortfall::{Allowances, is_executed};
use super::{Settlement, objections, refuse_other_day};
use licita_check::{Assessed, Readings, assess};
use licita_simulate::named;

/// The participant's name where neither the files nor the settings give one.
const DEFAULT_SENDER: &str = "participant";

/// An offer that stood at the gate.
struct LiveOffer {
    offer: Offer,
    file: usize,
    market: Market,
    sender: Option<String>,
    version: Option<i64>,
    /// The minimum acceptance ratio of a block that may be executed in part.
    partial_ratio: Option<Decimal>,
}

pub fn add(
    settlement: &mut Settlement,
    request: &SettleRequest,
    extras: &Extras,
    known: &[PriceFile],
) -> Result<(), Refusal> {
    // The auction has run, so every file counts as sent in time.
    let mut check = request.check.clone();
    check.context.time = UploadTime::Any;
    let check = &check;
    let (day, live) = assess(check, extras, &Readings::of(check, extras)?, |files| {
        live_offers(&files, &mut settlement.warnings)
    })?;
    refuse_other_day(request, &check.files[0].name, day)?;
    // Both exchanges' day-ahead offers meet in one auction.
    let gate_of =
        |live: &LiveOffer| if live.market.is_intraday() { live.market } else { Market::OpcomDayAhead };
    let mut gates: BTreeMap<Market, Vec<&LiveOffer>> = BTreeMap::new();
    live.iter().for_each(|live| gates.entry(gate_of(live)).or_default().push(live));
    let (mut prices, guidance) = (BTreeMap::new(), licita_check::guidance(extras)?);
    for (&market, own) in &gates {
        let gate = GateOffers {
            day,
            market,
            offers: own.iter().map(|live| &live.offer).collect(),
            is_alone: gates.len() == 1,
        };
        prices.insert(market, prices::for_gate(settlement, request, &gate, known, &guidance)?);
    }
    if let Some(spare) =
        request.prices.iter().find(|file| settlement.prices.iter().all(|used| used.name != file.name))
    {
        settlement.warnings.push(msg!("prices-unused", name = &spare.name));
    }

    let bids: Vec<Bid> = live
        .iter()
        .map(|live| Bid {
            offer: &live.offer,
            market: live.market,
            prices: &prices[&gate_of(live)],
            file: live.file,
        })
        .collect();
    let ratios = live.iter().enumerate().filter_map(|(bid, live)| Some((bid, live.partial_ratio?)));
    let allowances = Allowances::new(&bids, ratios.collect(), day, &check.context);
    let executions = match &request.executed {
        None => assumed(settlement, &live, &bids, &allowances),
        Some(file) => {
            let in_file = |message: Message| message.in_file(&file.name);
            let confirmation = executed::read(&file.bytes, day, &file.given, &guidance).map_err(in_file)?;
            settlement.warnings.extend(confirmation.warnings.iter().cloned().map(in_file));
            settlement.remarks.extend(confirmation.notes.iter().cloned().map(in_file));
            objections::review(settlement, day, &bids, &allowances, &confirmation).map_err(in_file)?
        }
    };

    let code = check.context.participant.as_ref().and_then(|participant| participant.code.as_deref());
    // A file that names no sender takes the sender of the other files for its exchange.
    let exchange = |live: &LiveOffer| Description::of(live.market).exchange;
    let known: BTreeMap<_, _> =
        live.iter().rev().filter_map(|live| Some((exchange(live), live.sender.as_deref()?))).collect();
    let mut trades: BTreeMap<Market, Vec<Trade>> = BTreeMap::new();
    for ((live, bid), execution) in live.iter().zip(&bids).zip(executions) {
        let name =
            live.sender.as_deref().or(known.get(&exchange(live)).copied()).or(code).unwrap_or(DEFAULT_SENDER);
        settlement.own.insert(name.to_owned());
        let own = trades.entry(gate_of(live)).or_default();
        if bid.is_priced() {
            own.push(trade(live, name, bid, execution));
        }
    }
    for (market, mut trades) in trades {
        trades.sort_by_key(|trade| (trade.order.kind == OrderKind::Block, trade.time().start));
        settlement
            .ledgers
            .push(Ledger { market, day, prices: prices[&market].clone(), trades, borders: None }.numbered());
    }
    Ok(())
}

/// Returns the executions that the prices alone suggest, and notes what the prices cannot tell.
fn assumed(
    settlement: &mut Settlement,
    live: &[LiveOffer],
    bids: &[Bid],
    allowances: &Allowances,
) -> Vec<Execution> {
    let mut executions = assume(bids);
    allowances.add_doubts(&mut executions);
    if bids
        .iter()
        .zip(&executions)
        .any(|(bid, execution)| allowances.is_coarse(bid) && is_executed(execution))
    {
        settlement.remarks.push(msg!("settle-coarse-curves"));
    }
    let partial: Vec<&String> =
        live.iter().filter(|live| live.partial_ratio.is_some()).map(|live| &live.offer.id).collect();
    if !partial.is_empty() {
        settlement.warnings.push(msg!("settle-partial-blocks", blocks = named(partial)));
    }
    executions
}

fn live_offers(
    files: &[Assessed],
    warnings: &mut Vec<Message>,
) -> Result<(DeliveryDay, Vec<LiveOffer>), Refusal> {
    let (mut first, mut live): (Option<(DeliveryDay, &str)>, _) = (None, Vec::new());
    for (index, assessed) in files.iter().enumerate() {
        let name = &assessed.file.name;
        let Some(upload) = assessed.upload.filter(|upload| !upload.is_refused) else {
            warnings.push(leave_out(assessed, files)?);
            continue;
        };
        let day =
            assessed.placed_offers().map_err(|reason| Refusal { reason, need: Some(Need::Mending) })?.day;
        let (first_day, first_name) = *first.get_or_insert((day, name));
        if day != first_day {
            return Err(msg!(
                "settle-two-days",
                one = first_name,
                one_day = first_day,
                other = name,
                other_day = day
            )
            .into());
        }
        warnings.extend(doubts_of_reading(assessed).map(|message| message.in_file(name)));
        let replaced = upload.items.len() - upload.live_items().count();
        if replaced > 0 {
            let warning = msg!("settle-replaced", name = name, count = replaced);
            let is_nobodys = upload.sender().is_none() && assessed.portfolio.is_none();
            warnings.push(if is_nobodys {
                msg!("settle-replaced-unnamed", replaced = warning)
            } else {
                warning
            });
        }
        for item in upload.live_items() {
            let (market, sender, version) =
                (upload.draft.market, upload.sender().map(str::to_owned), item.draft.version);
            live.extend(item.sound.iter().map(|offer| LiveOffer {
                offer: offer.clone(),
                file: index,
                market,
                sender: sender.clone(),
                version,
                partial_ratio: item.draft.partial_ratio(),
            }));
        }
    }
    let (day, _) = first.filter(|_| !live.is_empty()).ok_or_else(|| msg!("settle-needs-offers"))?;
    Ok((day, live))
}

/// Returns each rule's first finding that says the file may have been misread, or may count twice.
fn doubts_of_reading(assessed: &Assessed) -> impl Iterator<Item = Message> {
    let of_reader = assessed.reading.findings.iter().filter(|finding| finding.severity == Severity::Warning);
    let of_offers = assessed
        .findings
        .iter()
        .filter(|finding| definition(finding.rule).is_some_and(|rule| rule.bears_on_trades(finding)));
    let mut rules = BTreeSet::new();
    let doubts = of_reader.chain(of_offers).filter(move |finding| rules.insert(finding.rule));
    doubts.map(|finding| finding.message.clone())
}

/// Returns the warning that a refused file has not traded. Fails where leaving the file out could hide a
/// mistake: no other file was accepted, or its offers are faulty and no accepted version of them is known.
fn leave_out(refused: &Assessed, files: &[Assessed]) -> Result<Message, Refusal> {
    let name = &refused.file.name;
    if refused.reading.orders.is_some() {
        return Err(msg!("settle-continuous-orders", name = name).into());
    }
    let accepted: Vec<&Upload> =
        files.iter().filter_map(|file| file.upload).filter(|upload| !upload.is_refused).collect();
    let fault = refused.findings.iter().find(|finding| Assessed::is_offer_error(finding));
    if let Some(fault) = fault.filter(|fault| !has_accepted_version(refused, fault, &accepted)) {
        let reason = msg!("settle-faulty", name = name, problem = fault.message.clone());
        return Err(Refusal { reason, need: Some(Need::Mending) });
    }
    let error = fault.or_else(|| refused.findings.iter().find(|finding| finding.severity == Severity::Error));
    let problem = error.ok_or_else(|| msg!("offers-faulty", name = name))?.message.clone();
    if accepted.is_empty() {
        return Err(msg!("settle-all-refused", name = name, problem = problem).into());
    }
    Ok(msg!("settle-refused", name = name, problem = problem))
}

/// Whether an accepted file stands in the place of a faulty one. The exchange never sees a table, so one that was not
/// understood says nothing of what was uploaded.
fn has_accepted_version(refused: &Assessed, fault: &Finding, accepted: &[&Upload]) -> bool {
    let reading = refused.reading;
    if reading.table.is_some() && reading.findings.iter().any(|finding| finding.severity == Severity::Error) {
        return false;
    }
    match refused.upload {
        Some(upload) => accepted.iter().any(|other| is_version_of(upload, other)),
        None => fault.rule == Rule::MalformedFile && !is_table(&refused.file.bytes) && !accepted.is_empty(),
    }
}

/// Whether two files are for one auction and side, as far as the refused one tells.
fn is_version_of(refused: &Upload, accepted: &Upload) -> bool {
    let sides = |upload: &Upload| -> BTreeSet<Side> {
        upload.offers().map(|offer| offer.side).chain(upload.draft.side.value).collect()
    };
    let own = sides(refused);
    refused.shares_auction_with(accepted) && (own.is_empty() || !own.is_disjoint(&sides(accepted)))
}

/// Returns an offer as a trade records it. A block has its price once for each of `slices`.
pub fn traded_order<C: Currency>(
    offer: &Offer<C>,
    slices: &[(Quarters, Power)],
    currency: OrderCurrency,
) -> Order {
    let (kind, pairs) = match &offer.shape {
        Shape::Steps { pairs, .. } => (OrderKind::Steps, pairs.clone()),
        Shape::Points { pairs, .. } => (OrderKind::Points, pairs.clone()),
        Shape::Block(block) => {
            (OrderKind::Block, slices.iter().map(|&(_, power)| (block.price, power)).collect())
        }
    };
    let pairs = pairs.into_iter().map(|(price, power)| (price.value(), power));
    Order::new(&offer.id, kind, offer.resolution, pairs, currency.name())
}

fn trade(live: &LiveOffer, name: &str, bid: &Bid, Execution { slices, doubt }: Execution) -> Trade {
    let offer = &live.offer;
    Trade {
        code: None,
        concluded: None,
        market: live.market,
        holder: Holder::Participant(name.to_owned()),
        side: offer.side,
        order: Order { version: live.version, ..traded_order(offer, offer.slices(), OrderCurrency::Ron) },
        price: bid.price(),
        legs: bid.prices.legs(&slices),
        doubt,
    }
}
