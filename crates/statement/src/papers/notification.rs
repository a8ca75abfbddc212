//! Physical notifications, and the net position that they add up to.

use licita_findings::{Argument, Message, msg};
use licita_market::{Energy, Power, Side};
use licita_protocol::paper::{Paper, PaperKind, Tone};
use licita_settlement::{Holder, Mechanism, Notification};

use super::{Cell, energy, figure, filed_under, paper, row, subject};
use crate::Settlement;

pub fn papers(settlement: &Settlement) -> Vec<Paper> {
    let of_parties = settlement.wanted_notifications().filter(|notified| notified.party != Holder::Residual);
    let auctions =
        settlement.notifications.chunk_by(|one, other| (one.day, one.market) == (other.day, other.market));
    let whole = auctions.filter(|_| !settlement.markets.is_empty()).map(net_position);
    of_parties.map(|notified| filed_under(&notified.party, of_party(notified))).chain(whole).collect()
}

fn of_party(notified: &Notification) -> Paper {
    let of_side =
        |side: Side| notified.sales.iter().map(|&sale| (-side.signed(sale)).max(Power::ZERO)).collect();
    let mut remarks = vec![msg!("notification-with", party = Mechanism::of(notified.market).acronym())];
    if notified.revision() > 1 {
        remarks.push(msg!("notification-cumulative"));
    }
    if notified.is_uncertain {
        remarks.push(msg!("note-uncertain"));
    }
    let series = [("sells", of_side(Side::Sell)), ("buys", of_side(Side::Buy))];
    by_quarter(subject(&notified.party, notified.market, notified.day), notified, &series, remarks)
}

fn net_position(notified: &[Notification]) -> Paper {
    let first = &notified[0];
    let sum = |counts: fn(&Holder) -> bool| {
        let sales =
            |quarter| notified.iter().filter(|own| counts(&own.party)).map(|own| own.sales[quarter]).sum();
        (0..first.sales.len()).map(sales).collect::<Vec<Power>>()
    };
    let series = [
        ("parties", sum(|party| party.name().is_some())),
        ("residual", sum(|party| *party == Holder::Residual)),
        (
            "net-position",
            sum(|party| *party == Holder::ShippingAgent).into_iter().map(|sale| -sale).collect(),
        ),
    ];
    let subject = msg!("paper-market", market = first.market, day = first.day);
    let paper = by_quarter(subject, first, &series, vec![msg!("net-position-how")]);
    Paper { title: msg!("paper-column", column = "net-position"), ..paper }
}

fn by_quarter(
    subject: Message,
    timed: &Notification,
    series: &[(&str, Vec<Power>)],
    mut remarks: Vec<Message>,
) -> Paper {
    let is_romanian = timed.is_in_romanian_time();
    let line = |quarter: usize| {
        let clock = timed.clock(quarter);
        let clocks = if is_romanian { [clock.bucharest, clock.cet] } else { [clock.cet, clock.bucharest] };
        let time = [Argument::from(quarter + 1)].into_iter().chain(clocks.map(Argument::from)).map(Some);
        let powers = series.iter().map(|(_, powers)| powers[quarter]);
        let tone = if powers.clone().all(Power::is_zero) { Tone::Idle } else { Tone::Plain };
        row(tone, time.chain(powers.map(figure)))
    };
    let total = |(_, powers): &(&str, Vec<Power>)| {
        energy(powers.iter().map(|power| power.over_quarters(1)).sum::<Energy>())
    };
    let label: [Cell; 3] = [Some(msg!("notification-total").into()), None, None];
    let totals = row(Tone::Total, label.into_iter().chain(series.iter().map(total)));
    let times = if is_romanian { ["interval", "bucharest", "cet"] } else { ["interval", "cet", "bucharest"] };
    let columns: Vec<_> = times
        .map(|name| (name, ""))
        .into_iter()
        .chain(series.iter().map(|&(name, _)| (name, "MW")))
        .collect();
    remarks.push(msg!("notification-clock", clock = times[1]));
    let rows = (0..timed.sales.len()).map(line).chain([totals]).collect();
    paper(PaperKind::Notification, subject, &columns, rows, remarks)
}
