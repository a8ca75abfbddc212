//! Trade confirmations, with the content of the day-ahead procedure's 6.12.5.

use std::collections::BTreeMap;

use licita_findings::{Argument, Message, msg};
use licita_market::time::CET;
use licita_market::{Decimal, DeliveryDay, Energy, Eur, Market, Money, Power, Price, Quarters, Ron};
use licita_protocol::paper::{Paper, PaperKind, Row, Tone};
use licita_settlement::{Doubt, Holder, Ledger, Leg, OrderKind, Trade};

use super::{Cell, energy, figure, filed_under, paper, row, subject, time_cells};
use crate::Settlement;
use licita_check::when;

pub fn papers(ledger: &Ledger, settlement: &Settlement) -> Vec<Paper> {
    let mut accounts: BTreeMap<(&Holder, Market), Vec<&Trade>> = BTreeMap::new();
    for trade in ledger
        .trades
        .iter()
        .filter(|trade| trade.holder != Holder::Residual && settlement.is_wanted(&trade.holder))
    {
        accounts.entry((&trade.holder, trade.market)).or_default().push(trade);
    }
    accounts
        .into_iter()
        .map(|((holder, market), trades)| {
            filed_under(holder, confirmations(holder, market, ledger.day, &trades))
        })
        .collect()
}

fn confirmations(holder: &Holder, market: Market, day: DeliveryDay, trades: &[&Trade]) -> Paper {
    let price = if market.is_continuous() { "price" } else { "mcp" };
    let columns = [
        ("code", ""),
        ("concluded", ""),
        ("offer", ""),
        ("version", ""),
        ("type", ""),
        ("side", ""),
        ("interval", ""),
        ("cet", ""),
        ("bucharest", ""),
        ("pairs", ""),
        ("executed", "MW"),
        ("energy", "MWh"),
        (price, "EUR/MWh"),
        (price, "RON/MWh"),
        ("value", "RON"),
        ("doubt", ""),
    ];
    let rows = trades.iter().flat_map(|trade| rows(day, trade)).collect();
    let mut remarks = vec![msg!("confirmations-exact")];
    if trades.iter().any(|trade| trade.doubt.is_some()) {
        remarks.push(msg!("confirmations-uncertain"));
    }
    paper(PaperKind::Confirmations, subject(holder, market, day), &columns, rows, remarks)
}

/// Returns a trade's row or, for a block whose power changes, one row for each stretch of equal power.
fn rows(day: DeliveryDay, trade: &Trade) -> Vec<Row> {
    let continues = |leg: &Leg, next: &Leg| {
        !trade.is_executed() || leg.time.end == next.time.start && leg.power == next.power
    };
    let stretches: Vec<&[Leg]> = trade.legs.chunk_by(continues).collect();
    let tone = match (trade.doubt, trade.is_executed()) {
        (Some(_), _) => Tone::Uncertain,
        (None, true) => Tone::Plain,
        (None, false) => Tone::Idle,
    };
    let order = &trade.order;
    let line = |legs: &&[Leg]| {
        let (time, traded) =
            (Quarters::around(legs.iter().map(|leg| leg.time)), legs.iter().map(Leg::energy).sum::<Energy>());
        let value: Money = legs.iter().map(Leg::value).sum();
        let own_mean =
            Price::<Ron>::new(value.value()).divided_by(traded.value()).filter(|_| stretches.len() > 1);
        let in_eur: Option<Price<Eur>> =
            legs[0].price.eur.filter(|_| legs.iter().all(|leg| leg.price == legs[0].price));
        let concluded = trade.concluded.map(|at| format!("{:.0}", CET.to_datetime(at)).replace('T', " "));
        let head: [Cell; 6] = [
            trade.code.as_ref().map(Argument::from),
            concluded.map(Argument::from),
            (order.kind != OrderKind::Implicit).then(|| (&order.id).into()),
            order.version.map(Argument::from),
            matches!(order.kind, OrderKind::Steps | OrderKind::Points | OrderKind::Block)
                .then(|| msg!("offer-type", code = order.type_code()).into()),
            Some(msg!("side", side = trade.side).into()),
        ];
        let tail = [
            pairs(trade),
            figure(legs[0].power),
            energy(traded),
            in_eur.and_then(figure),
            figure(own_mean.unwrap_or(trade.price).rounded()),
            figure(trade.side.as_sale(value).rounded()),
            trade.doubt.map(|doubt| describe(doubt).into()),
        ];
        row(tone, head.into_iter().chain(time_cells(&when(day, time, order.resolution))).chain(tail))
    };
    stretches.iter().map(line).collect()
}

fn pairs(trade: &Trade) -> Cell {
    // Where a curve of BRM's crosses zero, its price has many decimals.
    let pair = |&(price, power): &(Decimal, Power)| {
        msg!("paper-pair", price = Price::<Ron>::new(price).rounded().quoted(), power = power.quoted())
    };
    let listed: Vec<Message> = trade.order.pairs.iter().map(pair).collect();
    (!listed.is_empty()).then(|| msg!("paper-pairs", pairs = listed, currency = trade.order.currency).into())
}

fn describe(doubt: Doubt) -> Message {
    match doubt {
        Doubt::AtThePrice { least, most } => msg!("doubt-at-the-price", least = least.quoted(), most = most),
        Doubt::MayBeRejected => msg!("doubt-may-be-rejected"),
        Doubt::MayBeExecuted => msg!("doubt-may-be-executed"),
    }
}
