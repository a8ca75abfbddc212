//! What the files do not say: rates, VAT, the tariff, and who answers for whose balance.

use leptos::prelude::*;
use licita_kit::fields::{choice_field, date_field, number_field, text_field};
use licita_kit::settings::{parse_rate, rate_field};
use licita_kit::{msg, t};
use licita_market::participant::{Guarantee, Participant};
use licita_market::{DeliveryDay, Price};
use licita_protocol::scenario::OrderCurrency;
use licita_protocol::settle::{Need, SettleTerms};

use super::Office;

pub fn terms(office: Office) -> AnyView {
    // Each field stays while the statement is made anew, so that the focus does.
    let rate_days = Memo::new(move |_| office.rate_days());
    let asks = move |need, is_given: fn(&SettleTerms) -> bool| {
        Memo::new(move |_| office.need() == Some(need) || is_given(&office.request.read().terms))
    };
    let (asks_currency, asks_day) = (
        asks(Need::Currency, |terms| terms.prices_currency.is_some()),
        asks(Need::Day, |terms| terms.day.is_some()),
    );
    let participants =
        Memo::new(move |_| office.stated(|statement| statement.participants.clone()).unwrap_or_default());
    let is_whole_market = Memo::new(move |_| !office.request.read().tradings.is_empty());
    let rates = move || {
        rate_days
            .get()
            .into_iter()
            .map(|day| rate_field(t!("rate-of", day = day), office.settings, day))
            .collect_view()
    };
    view! {
        <section class="panel toolbar terms" aria-label=t!("settle-terms")>
            {move || (is_whole_market.get() && !participants.read().is_empty()).then(|| participant(office, participants.get()))}
            {move || asks_currency.get().then(|| currency(office))}
            {move || asks_day.get().then(|| day(office))}
            {rates}
            {move || is_whole_market.get().then(|| payment_rate(office))}
            {vat(office)}
            {tariff(office)}
            {move || if is_whole_market.get() { party_of_shown(office) } else { own_party(office) }}
        </section>
    }
    .into_any()
}

fn shown(office: Office) -> Option<String> {
    office.stated(|statement| statement.shown.clone())?
}

fn participant(office: Office, names: Vec<String>) -> AnyView {
    let options = names.into_iter().map(|name| (Some(name.clone()), name)).collect();
    choice_field(
        t!("settle-participant"),
        options,
        move || shown(office),
        move |name| office.request.write().terms.participant = name,
    )
}

fn currency(office: Office) -> AnyView {
    let known = OrderCurrency::ALL.map(|currency| (Some(currency), currency.name().to_owned()));
    choice_field(
        t!("settle-currency"),
        [(None, t!("settle-choose"))].into_iter().chain(known).collect(),
        move || office.request.read().terms.prices_currency,
        move |currency| office.request.write().terms.prices_currency = currency,
    )
}

fn day(office: Office) -> AnyView {
    date_field(
        t!("label-day"),
        move || office.request.read().terms.day.map(DeliveryDay::date),
        move |date| {
            let day = date
                .map(|date| DeliveryDay::new(date).ok_or_else(|| msg!("day-out-of-range")))
                .transpose()?;
            office.request.write().terms.day = day;
            Ok(())
        },
    )
}

fn payment_rate(office: Office) -> AnyView {
    let value = move || office.request.read().terms.payment_rate.map(|rate| rate.value());
    number_field(t!("settle-payment-rate"), "RON/EUR", value, move |typed| {
        office.request.write().terms.payment_rate = parse_rate(typed)?;
        Ok(())
    })
}

fn vat(office: Office) -> AnyView {
    number_field(
        t!("settle-vat"),
        "%",
        move || office.request.read().terms.vat,
        move |vat| {
            Guarantee { vat, ..Guarantee::default() }.verify()?;
            office.request.write().terms.vat = vat;
            Ok(())
        },
    )
}

fn tariff(office: Office) -> AnyView {
    let value = move || office.settings.read().participant.tariff.map(Price::value);
    number_field(t!("settle-tariff"), "RON/MWh", value, move |typed| {
        let tariff = typed.map(Price::new);
        Participant { tariff, ..Participant::default() }.verify()?;
        office.settings.write().participant.tariff = tariff;
        Ok(())
    })
}

fn own_party(office: Office) -> AnyView {
    let value = move || office.settings.read().participant.balancing_party.clone().unwrap_or_default();
    text_field(t!("settle-party"), value, move |party| {
        office.settings.write().participant.balancing_party = (!party.is_empty()).then(|| party.to_owned());
        Ok(())
    })
}

fn party_of_shown(office: Office) -> AnyView {
    let value = move || {
        shown(office)
            .and_then(|name| office.request.read().terms.parties.get(&name).cloned())
            .unwrap_or_default()
    };
    text_field(t!("settle-party"), value, move |party| {
        let Some(name) = untrack(|| shown(office)) else { return Ok(()) };
        let parties = &mut office.request.write().terms.parties;
        if party.is_empty() {
            parties.remove(&name)
        } else {
            parties.insert(name, party.to_owned())
        };
        Ok(())
    })
}
