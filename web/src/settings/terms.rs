//! One market's volume limits and guarantee.

use jiff::civil::Date;
use leptos::prelude::*;
use licita_market::description::{Description, GuaranteeKind, MARKETS};
use licita_market::letter::Letter;
use licita_market::participant::{BySide, Guarantee, MarketTerms};
use licita_market::{DeliveryDay, Market, Power, Side};
use licita_protocol::check::Summary;

use super::Settings;
use crate::ui::fields::{Taken, choice_field, date_field, number_field};
use crate::ui::words::show;
use crate::ui::{msg, now, t};

#[component]
pub fn Terms(settings: RwSignal<Settings>, summary: Option<Summary>) -> impl IntoView {
    let market = RwSignal::new(summary.as_ref().map(|summary| summary.market).unwrap_or_default());
    let shown_day = summary.and_then(|summary| summary.day);
    let markets = MARKETS.iter().map(|&market| (market, show(market))).collect();
    view! {
        <fieldset>
            <legend>{t!("settings-terms")}</legend>
            {choice_field(
                t!("label-market"),
                markets,
                move || market.get(),
                move |chosen| market.set(chosen),
            )}
            {move || fields(settings, market.get(), shown_day)}
        </fieldset>
    }
}

fn fields(settings: RwSignal<Settings>, market: Market, shown_day: Option<DeliveryDay>) -> impl IntoView {
    let terms = move || settings.read().participant.terms(market);
    let guarantee = move || terms().guarantee.unwrap_or_default();
    let keep = move |changed: Guarantee| -> Taken {
        changed.verify()?;
        let changed = (changed != Guarantee::default()).then_some(changed);
        let terms = MarketTerms { guarantee: changed, ..untrack(terms) };
        settings.write().participant.set_terms(market, terms);
        Ok(())
    };
    let set_limits = move |volume_limit| {
        let terms = MarketTerms { volume_limit, ..untrack(terms) };
        settings.write().participant.set_terms(market, terms);
    };
    let set_obligations = move |amount| keep(untrack(guarantee).with_obligations(amount, shown_day, now()));
    let set_day = move |date: Option<Date>| {
        let day = date.and_then(DeliveryDay::new).ok_or_else(|| msg!("day-out-of-range"))?;
        keep(Guarantee { obligations_day: Some(day), ..untrack(guarantee) })
    };
    let kind = Description::of(market).guarantee;
    let (is_limit, unit) = (kind == GuaranteeKind::TradingLimit, kind.currency().name());
    let label = if is_limit { t!("settings-trading-limit") } else { t!("settings-guarantee") };
    view! {
        {power_fields(
            |side| t!("settings-volume-limit", side = side),
            move || terms().volume_limit,
            set_limits,
        )}
        {number_field(
            label,
            unit,
            move || guarantee().constituted,
            move |constituted| keep(Guarantee {
                constituted,
                ..untrack(guarantee)
            }),
        )}
        {number_field(t!("settings-obligations"), unit, move || guarantee().obligations, set_obligations)}
        {date_field(
            t!("settings-obligations-day"),
            move || guarantee().obligations_day.map(DeliveryDay::date),
            set_day,
        )}
        {number_field(
            t!("settings-vat", basis = if is_limit { "net" } else { "gross" }),
            "%",
            move || guarantee().vat,
            move |vat| keep(Guarantee {
                vat,
                ..untrack(guarantee)
            }),
        )}
        {(!is_limit).then(|| letter_fields(settings, market))}
        {(kind == GuaranteeKind::OverSessions)
            .then(|| view! { <p class="muted wide">{t!("settings-shared-guarantee")}</p> })}
    }
}

fn letter_fields(settings: RwSignal<Settings>, market: Market) -> impl IntoView {
    let letter = move || settings.read().letters.get(&market).copied();
    let issuer = move || letter().and_then(|letter| letter.is_from_opcom_bank);
    let set_expiry = move |expires: Option<Date>| {
        match expires.map(|expires| Letter::new(expires, untrack(issuer))) {
            Some(letter) => settings.write().letters.insert(market, letter),
            None => settings.write().letters.remove(&market),
        };
        Ok(())
    };
    let set_issuer = move |issuer| {
        settings.write().letters.entry(market).and_modify(|letter| letter.is_from_opcom_bank = issuer);
    };
    let has_letter = Memo::new(move |_| letter().is_some());
    let issuer_field = move || {
        let banks = [(None, "unknown"), (Some(true), "opcom"), (Some(false), "other")];
        let banks = banks.map(|(issuer, bank)| (issuer, t!("settings-bank", bank = bank)));
        choice_field(t!("settings-issuer"), banks.into(), issuer, set_issuer)
    };
    view! {
        {date_field(t!("settings-expires"), move || letter().map(|letter| letter.expires), set_expiry)}
        {move || has_letter.get().then(issuer_field)}
    }
}

/// One field of MW for each side.
pub fn power_fields(
    label: fn(Side) -> String,
    value: impl Fn() -> BySide + Copy + Send + Sync + 'static,
    set: impl Fn(BySide) + Copy + 'static,
) -> impl IntoView {
    let field = |side| {
        number_field(
            label(side),
            "MW",
            move || value().of(side).map(Power::value),
            move |typed| {
                let mut figures = untrack(value);
                *figures.of_mut(side) = typed.map(Power::new);
                figures.verify()?;
                set(figures);
                Ok(())
            },
        )
    };
    Side::ALL.map(field).collect_view()
}
