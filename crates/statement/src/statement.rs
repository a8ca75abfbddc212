//! A settlement as the page shows it.

use licita_market::{Money, Power, Quarters, Side};
use licita_protocol::check::Extras;
use licita_protocol::settle::{Refusal, SettleRequest, Statement, TradedQuarter};

use super::{Settlement, interval_notes, papers, price_of, settle_with};

/// Settles the request and returns what the page shows. Of a whole market, one participant is shown: the one
/// that was asked for, or else the user, or else the first.
pub fn statement(request: &SettleRequest) -> Result<Statement, Refusal> {
    statement_with(request, &Extras::default())
}

/// Like [`statement`], but also takes [`Extras`].
pub fn statement_with(request: &SettleRequest, extras: &Extras) -> Result<Statement, Refusal> {
    let mut settlement = settle_with(request, extras)?;
    let (participants, is_whole_market) = (settlement.participants(), !settlement.markets.is_empty());
    if is_whole_market && settlement.only.is_none() {
        settlement.only =
            participants.iter().find(|name| settlement.own.contains(*name)).or(participants.first()).cloned();
    }
    let mut papers = [papers(&settlement), interval_notes(&settlement)].concat();
    papers.sort_by_key(|paper| paper.kind);
    Ok(Statement {
        participants,
        is_whole_market,
        totals: settlement.totals(),
        objections: settlement.objections.as_ref().map(Vec::len),
        papers,
        quarters: quarters(&settlement),
        rate_days: settlement.rate_days.into_iter().collect(),
        shown: settlement.only,
        warnings: settlement.warnings,
        remarks: settlement.remarks,
    })
}

fn quarters(settlement: &Settlement) -> Vec<TradedQuarter> {
    let own = Vec::from_iter(
        settlement.trades().filter(|(_, trade)| settlement.is_wanted_participant(&trade.holder)),
    );
    let Some(day) = own.iter().map(|&(day, _)| day).min() else { return Vec::new() };
    let published = settlement
        .ledgers
        .iter()
        .find(|ledger| ledger.day == day)
        .map_or(&[][..], |ledger| &ledger.prices.quotes);
    let blank = |start| {
        let price = published.get(start as usize).copied().flatten().map(|quote| quote.ron);
        let clock = day.clock(Quarters { start, end: start + 1 });
        (
            TradedQuarter { clock, price, sold: Power::ZERO, bought: Power::ZERO, is_uncertain: false },
            Money::ZERO,
        )
    };
    let mut quarters: Vec<(TradedQuarter, Money)> = (0..day.whole().end).map(blank).collect();
    for (_, trade) in own.into_iter().filter(|&(own, _)| own == day) {
        for leg in &trade.legs {
            for (quarter, turnover) in quarters.get_mut(leg.time.indices()).unwrap_or_default() {
                if trade.side == Side::Sell {
                    quarter.sold += leg.power;
                } else {
                    quarter.bought += leg.power;
                }
                *turnover += leg.price.ron * leg.power.over_quarters(1);
                quarter.is_uncertain |= trade.doubt.is_some();
            }
        }
    }
    let priced = |(quarter, turnover): (TradedQuarter, Money)| {
        let energy = (quarter.sold + quarter.bought).over_quarters(1);
        TradedQuarter { price: price_of(turnover, energy).or(quarter.price), ..quarter }
    };
    quarters.into_iter().map(priced).collect()
}
