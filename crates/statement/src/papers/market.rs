//! The shipping agent's account, and where a whole market's money goes.

use licita_findings::{Argument, Message, msg};
use licita_market::Money;
use licita_protocol::paper::{Paper, PaperKind, Tone};
use licita_settlement::{BorderAccount, Ledger, Neighbour, Shipping};

use super::{energy, figure, paper, row};
use crate::WholeMarket;

pub fn papers(WholeMarket { shipping, balance, .. }: &WholeMarket, ledger: &Ledger) -> Vec<Paper> {
    let subject = || msg!("paper-market", market = ledger.market, day = ledger.day);
    let line = |name: Message, amount: Money, tone| row(tone, [Some(name.into()), figure(amount)]);
    let columns = [("item", ""), ("value", "RON")];

    let euros = msg!("shipping-euros", euros = shipping.euros(), rate = shipping.payment_rate);
    let account = vec![
        line(msg!("shipping-with-exchange"), shipping.with_exchange, Tone::Plain),
        line(euros, shipping.in_ron(shipping.euros()), Tone::Plain),
        line(msg!("shipping-result"), shipping.result(), Tone::Total),
        line(msg!("shipping-exchange-result", rate = shipping.rate), shipping.exchange_result(), Tone::Plain),
        line(msg!("shipping-price-rounding"), shipping.price_rounding(), Tone::Plain),
    ];
    let parts =
        balance.named().map(|(part, amount)| line(msg!("balance-part", part = part), amount, Tone::Plain));
    let parts = parts.into_iter().chain([line(msg!("balance-sum"), balance.sum(), Tone::Total)]).collect();
    let mut papers = vec![
        paper(PaperKind::Shipping, subject(), &columns, account, vec![msg!("shipping-how")]),
        paper(PaperKind::Balance, subject(), &columns, parts, vec![msg!("balance-how")]),
    ];
    if !shipping.borders.is_empty() {
        papers.push(borders(shipping, subject()));
    }
    papers
}

fn borders(shipping: &Shipping, subject: Message) -> Paper {
    let line = |border: &BorderAccount| {
        let name: Argument = match &border.neighbour {
            Neighbour::Zone(zone) => zone.into(),
            Neighbour::FlowBasedRegion => msg!("border-region").into(),
            Neighbour::Unnamed => msg!("border-unnamed").into(),
        };
        let money =
            [border.for_exports, border.for_imports, border.rent_at_home, border.rent_abroad].map(figure);
        row(
            Tone::Plain,
            [Some(name), energy(border.exported), energy(border.imported)].into_iter().chain(money),
        )
    };
    let columns = [
        ("border", ""),
        ("exported", "MWh"),
        ("imported", "MWh"),
        ("for-exports", "EUR"),
        ("for-imports", "EUR"),
        ("rent-at-home", "EUR"),
        ("rent-abroad", "EUR"),
    ];
    let rows = shipping.borders.iter().map(line).collect();
    let paper = paper(PaperKind::Shipping, subject, &columns, rows, vec![msg!("borders-how")]);
    Paper { title: msg!("borders-title"), ..paper }
}
