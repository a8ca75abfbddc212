//! Fields for what the files do not say: rates, VAT, the tariff, and the balance responsible parties.

use leptos::prelude::*;
use licita_market::participant::{Guarantee, Participant};
use licita_market::{DeliveryDay, Price};
use licita_protocol::scenario::OrderCurrency;
use licita_protocol::settle::{Need, SettleTerms};

use super::SettlementState;
use crate::settings::{SettingsFile, load_button, rate_field};
use crate::ui::fields::{
    self, check_field, choice_field, date_field, non_empty, number_field, parse_day, text_field,
};
use crate::ui::t;

pub fn terms(settlement: SettlementState) -> AnyView {
    // Memos keep each field in place while the statement is made anew, so that it keeps the focus.
    let rate_days = Memo::new(move |_| settlement.rate_days());
    let asks = move |need, is_given: fn(&SettleTerms) -> bool| {
        Memo::new(move |_| settlement.need() == Some(need) || is_given(&settlement.request.read().terms))
    };
    let (asks_currency, asks_day) = (
        asks(Need::Currency, |terms| terms.prices_currency.is_some()),
        asks(Need::Day, |terms| terms.day.is_some()),
    );
    let participants = Memo::new(move |_| {
        settlement.with_statement(|statement| statement.participants.clone()).unwrap_or_default()
    });
    let is_whole_market = Memo::new(move |_| !settlement.tradings.read().is_empty());
    let is_month = Memo::new(move |_| settlement.month.statement.read().is_some());
    let has_offers = Memo::new(move |_| !settlement.request.read().check.files.is_empty());
    let names = Memo::new(move |_| settlement.settings.values.read().portfolio_names());
    let portfolio = move || {
        let choose = move |index| settlement.portfolio.set(index);
        (names.read().len() > 1 && !is_month.get())
            .then(|| choice_field(t!("portfolio"), names.get(), move || settlement.portfolio.get(), choose))
    };
    let rates = move || {
        rate_days
            .get()
            .into_iter()
            .map(|day| rate_field(t!("rate-of", day = day), settlement.settings.values, day))
            .collect_view()
    };
    view! {
        <section class="panel toolbar terms" aria-label=t!("settle-terms")>
            {move || {
                (is_whole_market.get() && !participants.read().is_empty())
                    .then(|| participant(settlement, participants.get()))
            }}
            {portfolio}
            {move || asks_currency.get().then(|| currency(settlement))}
            {move || asks_day.get().then(|| day(settlement))}
            {rates}
            {move || {
                (is_month.get() && !rate_days.read().is_empty())
                    .then(|| load_button(settlement.settings, SettingsFile::Rates))
            }}
            {move || is_whole_market.get().then(|| payment_rate(settlement))}
            {vat(settlement)}
            {move || (!is_month.get() || names.read().len() < 2).then(|| tariff(settlement))}
            {move || {
                (!is_month.get())
                    .then(|| {
                        if is_whole_market.get() { party_of_shown(settlement) } else { own_party(settlement) }
                    })
            }}
            {move || has_offers.get().then(|| each_day(settlement))}
        </section>
    }
    .into_any()
}

fn each_day(settlement: SettlementState) -> AnyView {
    let value = move || settlement.request.read().each_day;
    check_field(t!("each-day"), value, move |is| settlement.request.write().each_day = is)
}

fn participant(settlement: SettlementState, names: Vec<String>) -> AnyView {
    let options = names.into_iter().map(|name| (Some(name.clone()), name)).collect();
    choice_field(
        t!("settle-participant"),
        options,
        move || settlement.shown_participant(),
        move |name| settlement.request.write().terms.participant = name,
    )
}

fn currency(settlement: SettlementState) -> AnyView {
    let known = OrderCurrency::ALL.map(|currency| (Some(currency), currency.name().to_owned()));
    choice_field(
        t!("settle-currency"),
        [(None, t!("settle-choose"))].into_iter().chain(known).collect(),
        move || settlement.request.read().terms.prices_currency,
        move |currency| settlement.request.write().terms.prices_currency = currency,
    )
}

fn day(settlement: SettlementState) -> AnyView {
    date_field(
        t!("label-day"),
        move || settlement.request.read().terms.day.map(DeliveryDay::date),
        move |date| {
            let day = parse_day(date)?;
            settlement.request.write().terms.day = day;
            Ok(())
        },
    )
}

fn payment_rate(settlement: SettlementState) -> AnyView {
    let value = move || settlement.request.read().terms.payment_rate;
    fields::rate_field(t!("settle-payment-rate"), value, move |rate| {
        settlement.request.write().terms.payment_rate = rate;
        Ok(())
    })
}

fn vat(settlement: SettlementState) -> AnyView {
    number_field(
        t!("settle-vat"),
        "%",
        move || settlement.request.read().terms.vat,
        move |vat| {
            Guarantee { vat, ..Guarantee::default() }.verify()?;
            settlement.request.write().terms.vat = vat;
            Ok(())
        },
    )
}

fn tariff(settlement: SettlementState) -> AnyView {
    let value = move || settlement.own().get().participant.tariff.map(Price::value);
    number_field(t!("settle-tariff"), "RON/MWh", value, move |typed| {
        let tariff = typed.map(Price::new);
        Participant { tariff, ..Participant::default() }.verify()?;
        settlement.own().update(|own| own.participant.tariff = tariff);
        Ok(())
    })
}

fn own_party(settlement: SettlementState) -> AnyView {
    let value = move || settlement.own().get().participant.balancing_party.clone().unwrap_or_default();
    text_field(t!("settle-party"), value, move |party| {
        settlement.own().update(|own| own.participant.balancing_party = non_empty(party));
        Ok(())
    })
}

fn party_of_shown(settlement: SettlementState) -> AnyView {
    let value = move || {
        settlement
            .shown_participant()
            .and_then(|name| settlement.parties.read().0.get(&name).cloned())
            .unwrap_or_default()
    };
    text_field(t!("settle-party"), value, move |party| {
        let Some(name) = untrack(|| settlement.shown_participant()) else { return Ok(()) };
        let parties = &mut settlement.parties.write().0;
        if party.is_empty() {
            parties.remove(&name)
        } else {
            parties.insert(name, party.to_owned())
        };
        Ok(())
    })
}
