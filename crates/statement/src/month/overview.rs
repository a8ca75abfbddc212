//! What a month comes to: its headline and its calendar.

use std::collections::BTreeSet;

use licita_findings::{Message, msg};
use licita_market::{Decimal, DeliveryDay, Money, Side};
use licita_protocol::month::{DayStatus, MonthDay, MonthStatement};
use licita_protocol::settle::Need;
use licita_simulate::named;

use super::accounts::{Accounts, mean_price, totals};
use super::owner::LeftOut;
use super::price_book::mean;
use super::{Month, papers};

/// The most warnings that are shown. The JSON has them all.
const MOST_WARNINGS: usize = 8;

impl Month {
    pub fn statement(&self) -> MonthStatement {
        let (days, mut warnings) = (self.days(), self.warnings());
        let (headline, details) =
            if days.is_empty() { self.prices_headline() } else { self.trades_headline(&days) };
        if warnings.len() > MOST_WARNINGS {
            let rest = warnings.split_off(MOST_WARNINGS - 1).len();
            warnings.push(msg!("month-more-warnings", count = rest));
        }
        let needs = self.own.left_out.iter().filter_map(|left_out| left_out.need);
        let lacks_currency = self.prices.day_ahead.values().any(|(currency, _)| currency.is_none());
        MonthStatement {
            headline,
            details,
            faults: self.faults(),
            warnings,
            remarks: self.remarks(),
            is_uncertain: totals(&self.own.entries).uncertain_lines > 0,
            need: lacks_currency
                .then_some(Need::Currency)
                .or(needs.min_by_key(|need| !matches!(need, Need::Rate(_)))),
            papers: papers::all(self, &days),
            days,
            heat_map: self.heat_map(),
        }
    }

    pub(super) fn days(&self) -> Vec<MonthDay> {
        let mut lead = Money::ZERO;
        let day = |&day: &DeliveryDay| {
            let (status, entries) = (self.own.status(day), self.own.on(day));
            let totals = totals(entries);
            let is_whole = |other: &&Accounts| [status, other.status(day)] == [DayStatus::Settled; 2];
            let against = self.against.as_ref().filter(is_whole).map(|other| {
                let theirs = super::accounts::totals(other.on(day)).net_value;
                lead += totals.net_value - theirs;
                (theirs, lead)
            });
            let reasons = self.own.left_out_on(day).map(LeftOut::describe).collect();
            MonthDay {
                day,
                status,
                totals,
                achieved: mean_price(entries, Side::Sell),
                base: self.prices.base([day]),
                reasons,
                against,
            }
        };
        self.own.days.iter().map(day).collect()
    }

    fn trades_headline(&self, days: &[MonthDay]) -> (Message, Vec<Message>) {
        let (entries, mut details) = (&self.own.entries, Vec::new());
        let sums = totals(entries);
        for (side, energy) in [(Side::Sell, sums.sold), (Side::Buy, sums.bought)] {
            let Some(price) = mean_price(entries, side) else { continue };
            let traded = msg!("month-traded", side = side, energy = energy, price = price);
            details.push(match self.base() {
                Some(base) => {
                    let way = if price < base { "below" } else { "above" };
                    msg!(
                        "month-against-base",
                        traded = traded,
                        gap = (price - base).abs(),
                        way = way,
                        base = base
                    )
                }
                None => msg!("month-without-base", traded = traded),
            });
        }
        let way_of = |amount: Money| if amount.is_negative() { "pay" } else { "collect" };
        details.push(msg!(
            "month-total",
            way = way_of(sums.total),
            total = sums.total.abs(),
            tariff = sums.tariff.abs(),
            vat = sums.vat.abs(),
            vat_way = if sums.vat.is_zero() { "none" } else { way_of(sums.vat) }
        ));
        if let Some((first, last)) = days.first().zip(days.last()) {
            let (settled, count) = (self.own.settled.len(), days.len());
            details.push(msg!(
                "month-period",
                settled = settled,
                count = count,
                first = first.day,
                last = last.day
            ));
        }
        if self.against.is_some() {
            let compared = Vec::from_iter(days.iter().filter_map(|day| day.against));
            let lead = compared.last().map_or(Money::ZERO, |(_, lead)| *lead);
            let way = if lead.is_negative() { "less" } else { "more" };
            details.push(msg!("month-compared", count = compared.len(), way = way, amount = lead.abs()));
        }
        if self.own.compared > 0 && self.own.differences.is_empty() {
            details.push(msg!("month-notes-agree", count = self.own.compared));
        }
        if sums.uncertain_lines > 0 {
            details.push(msg!("settle-uncertain", count = sums.uncertain_lines));
        }
        let way = if sums.net_value.is_negative() { "spent" } else { "earned" };
        let mood = if self.is_each_day { "would" } else { "did" };
        (msg!("month-headline", way = format!("{mood}-{way}"), amount = sums.net_value.abs()), details)
    }

    fn prices_headline(&self) -> (Message, Vec<Message>) {
        let (currency, days) = self.day_ahead();
        let prices = || days.iter().flat_map(|(_, prices)| prices.iter().flatten().copied());
        let Some(((base, lowest), highest)) = mean(prices()).zip(prices().min()).zip(prices().max()) else {
            return (msg!("month-no-day-ahead"), Vec::new());
        };
        let (count, unit) = (days.len(), currency.name());
        let negative = prices().filter(|price| *price < Decimal::ZERO).count();
        let range = msg!(
            "month-price-range",
            lowest = lowest,
            highest = highest,
            currency = unit,
            negative = negative
        );
        (
            msg!("month-prices-headline", count = count, base = base, currency = unit),
            vec![range, msg!("month-prices-alone")],
        )
    }

    pub(super) fn faults(&self) -> Vec<Message> {
        let mut faults = left_out(&self.own);
        let of_other = self.against.iter().flat_map(left_out);
        faults.extend(of_other.map(|fault| msg!("month-of-second-set", fault = fault)));
        let Accounts { differences, objections, .. } = &self.own;
        if !differences.is_empty() {
            let amount: Money = differences.iter().map(|difference| difference.amount()).sum();
            let way = if amount.is_negative() { "less" } else { "more" };
            faults.push(msg!(
                "month-differences",
                count = differences.len(),
                way = way,
                amount = amount.abs()
            ));
        }
        if !objections.is_empty() {
            faults.push(msg!("month-objections", count = objections.len()));
        }
        faults
    }

    pub(super) fn warnings(&self) -> Vec<Message> {
        let mut warnings = self.own.warnings.clone();
        let of_other = self.against.iter().flat_map(|other| &other.warnings);
        warnings.extend(of_other.filter(|warning| !self.own.warnings.contains(warning)).cloned());
        if self.own.days.is_empty() {
            let shown = BTreeSet::from_iter(self.day_ahead().1.into_iter().map(|(day, _)| day));
            let hidden = Vec::from_iter(self.prices.days().filter(|day| !shown.contains(day)));
            if !hidden.is_empty() {
                warnings.push(msg!("month-prices-not-shown", days = named(hidden)));
            }
        }
        warnings
    }

    pub(super) fn remarks(&self) -> Vec<Message> {
        let unused = self.prices.days().filter(|day| self.own.days.binary_search(day).is_err()).count();
        let from_notes = self.own.entries.iter().filter(|entry| entry.is_from_note).count();
        let remarks = [
            self.is_each_day.then(|| msg!("each-day-price-taker")),
            (from_notes > 0).then(|| msg!("month-from-notes", count = from_notes)),
            (unused > 0 && !self.own.days.is_empty()).then(|| msg!("month-prices-unused", count = unused)),
        ];
        remarks.into_iter().flatten().collect()
    }
}

/// Names the days and counts the files that are left out, each with the first reason.
fn left_out(accounts: &Accounts) -> Vec<Message> {
    let (dated, strays): (Vec<&LeftOut>, Vec<&LeftOut>) =
        accounts.left_out.iter().partition(|own| own.day.is_some());
    let mut faults = Vec::new();
    if let Some(first) = dated.first() {
        let days = Vec::from_iter(BTreeSet::from_iter(dated.iter().filter_map(|own| own.day)));
        faults.push(msg!("month-left-out", count = days.len(), days = named(days), first = first.describe()));
    }
    faults.extend(
        strays.first().map(|first| msg!("month-strays", count = strays.len(), first = first.reason.clone())),
    );
    faults
}
